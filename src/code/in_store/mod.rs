//! Numbers that carry a price or a weight.

mod example;
mod named;

use std::str::FromStr;

use rust_decimal::Decimal;

use super::{Code, Symbology, check_digit};
use crate::amount::{Price, Quantity};
use crate::base::diagnostic::{Diagnostic, Sentence, input_error, quote, sentence, suggest};
use crate::base::error::{Error, Result};
use crate::base::remedy::{named, set};
use crate::field::Field;
use named::Named;

/// The places of a price, a weight, either of them, or a count.
const VALUE_LETTERS: [char; 4] = ['P', 'W', 'N', 'Q'];

// GS1's weighting tables for the verifier digit, under GS1's names for them.
const TWO_MINUS: [u8; 10] = [0, 2, 4, 6, 8, 9, 1, 3, 5, 7];
const THREE: [u8; 10] = [0, 3, 6, 9, 2, 5, 8, 1, 4, 7];
const FIVE_PLUS: [u8; 10] = [0, 5, 1, 6, 2, 7, 3, 8, 4, 9];
const FIVE_MINUS: [u8; 10] = [0, 5, 9, 4, 8, 3, 7, 2, 6, 1];

/// What a code carries beside the item number.
#[derive(Clone, Copy, PartialEq)]
enum Measure {
    Price,
    Weight,
    Count,
}

/// Where the item number and a price or weight stand in an in-store EAN-13.
///
/// Parsed from one of [`InStoreLayout::names`], or from a pattern of thirteen places such as
/// `28IIIIVWWWWWC`: fixed digits, `I` for the item, `V` for the verifier, `P` for the price, `W`
/// for kilograms or `Q` for pieces, and `C` for the check digit. A weight has three decimals, and a price those of its
/// currency or else two, unless a point in the pattern says otherwise. Odoo's patterns, such as `21.....{NNDDD}`, work too.
///
/// `se-price` and `se-weight` move to the next prefix, which has one decimal fewer, when a value is too large.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct InStoreLayout {
    /// Twelve places. `N` is a price or a weight, whichever is given.
    places: String,
    /// `None` leaves them to the price's currency.
    decimals: Option<u32>,
    /// The patterns for values that are too large for this one, in rising order.
    larger: &'static [String],
    named: Option<&'static Named>,
}

impl InStoreLayout {
    /// The named layouts.
    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::descriptions().map(|(name, _)| name)
    }

    /// The name of each named layout, with a few words for a menu, such as `The price, as in Germany`.
    pub fn descriptions() -> impl Iterator<Item = (&'static str, &'static str)> {
        named::ALL.iter().map(|named| (named.name.as_str(), named.description.as_str()))
    }

    /// What the user should know before printing such codes. A typed pattern goes by the first named one that is the same.
    pub(crate) fn warning(&self) -> Option<Diagnostic> {
        let is_the_same = |named: &&Named| {
            let layout = named.pattern.parse::<Self>();
            layout.is_ok_and(|layout| layout.places == self.places && layout.decimals == self.decimals)
        };
        Some(self.named.or_else(|| named::ALL.iter().find(is_the_same))?.licensed?.warning())
    }

    /// Whether its codes hold a number of pieces, which [`InStoreLayout::code`] then takes in place of the weight.
    pub(crate) fn holds_a_count(&self) -> bool {
        self.places.contains('Q')
    }

    /// The code for this item number, with whichever of the price and the weight the layout holds.
    ///
    /// # Errors
    ///
    /// Fails if the value that the layout holds is missing, or if that value or the item number does not fit
    /// its places.
    pub fn code(&self, item: &str, price: Option<&Price>, weight: Option<Quantity>) -> Result<Code> {
        let kilograms = weight.and_then(Quantity::kilograms);
        let measure = match self.places.chars().find(|place| VALUE_LETTERS.contains(place)) {
            Some('P') => Measure::Price,
            Some('Q') => Measure::Count,
            Some('N') if kilograms.is_none() && price.is_some() => Measure::Price,
            _ => Measure::Weight,
        };
        let amount = price.filter(|_| measure == Measure::Price).map(Price::amount);
        let needs =
            |error: Error, field: &'static Field| error.with_remedy(named(field.key())).in_field(field);
        let value = match measure {
            Measure::Price => amount.ok_or_else(|| needs(input_error!(InStoreNeedsPrice), &Field::Price)),
            Measure::Weight => {
                kilograms.ok_or_else(|| needs(input_error!(InStoreNeedsWeight), &Field::Weight))
            }
            Measure::Count => weight
                .and_then(Quantity::pieces)
                .ok_or_else(|| needs(input_error!(InStoreNeedsCount), &Field::Quantity)),
        }?;
        let decimals = self.decimals.or_else(|| price?.minor_digits(None)).unwrap_or(2);
        if let [next, larger @ ..] = self.larger
            && value >= self.largest(decimals) + Decimal::new(1, decimals)
        {
            return Self { larger, ..next.parse()? }.code(item, price, weight);
        }
        let item = self.item_digits(item)?;
        let value = self.value_digits(value, decimals, measure)?;
        let mut item_digits = item.chars();
        let mut value_digits = value.chars();
        let digit = |place: char| match place {
            'I' => item_digits.next(),
            'P' | 'W' | 'N' | 'Q' => value_digits.next(),
            'V' => verifier(&value),
            fixed => Some(fixed),
        };
        let data: String = self.places.chars().filter_map(digit).collect();
        let code = match data.strip_prefix('0').filter(|_| self.named.is_some_and(|named| named.is_upc_a)) {
            Some(data) => Code::new(Symbology::UpcA, check_digit::completed(data)),
            None => Code::new(Symbology::Ean13, check_digit::completed(&data)),
        };
        Ok(Code { price_inside: amount.map(Box::new), ..code })
    }

    /// The fixed digits at its start.
    fn prefix(&self) -> &str {
        self.places.split(char::is_alphabetic).next().unwrap_or_default()
    }

    fn count(&self, letters: &[char]) -> usize {
        self.places.matches(letters).count()
    }

    fn item_digits(&self, item: &str) -> Result<String> {
        let item = item.trim();
        let room = self.count(&['I']);
        if (1..=room).contains(&item.len()) && item.bytes().all(|digit| digit.is_ascii_digit()) {
            return Ok(format!("{item:0>room$}"));
        }
        Err(input_error!(NotAnItemNumber, text = quote(item), max = room))
    }

    fn largest(&self, decimals: u32) -> Decimal {
        Decimal::new(10_i64.pow(self.count(&VALUE_LETTERS) as u32) - 1, decimals)
    }

    fn value_digits(&self, value: Decimal, decimals: u32, measure: Measure) -> Result<String> {
        let room = self.count(&VALUE_LETTERS);
        let largest = self.largest(decimals);
        if value > largest || value.normalize().scale() > decimals {
            let step = Decimal::new(1, decimals).to_string();
            let error = match measure {
                Measure::Price => input_error!(PriceDoesNotFitInStore, value = value.to_string()),
                Measure::Count => input_error!(CountDoesNotFitInStore, value = value.to_string()),
                Measure::Weight => input_error!(WeightDoesNotFitInStore, value = value.to_string()),
            };
            let mut error = error.with_hint(sentence!(
                InStoreLimits,
                prefix = self.prefix(),
                max = largest.to_string(),
                step
            ));
            let fits_if_rounded = value <= largest || !self.larger.is_empty();
            if fits_if_rounded && measure == Measure::Price {
                error = error.with_hint(sentence!(RoundThePrice).with_remedy(set("decimals", decimals)));
            }
            return Err(error.with_hint(sentence!(GivePatternWithPoint)));
        }
        let mut value = value;
        value.rescale(decimals);
        Ok(format!("{:0room$}", value.mantissa()))
    }
}

/// The inner check digit over a value of four or five digits.
fn verifier(value: &str) -> Option<char> {
    let sum = |tables: &[[u8; 10]]| -> u8 {
        check_digit::values(value).zip(tables).map(|(digit, table)| table[usize::from(digit)]).sum()
    };
    let digit = if value.len() == 4 {
        usize::from(sum(&[TWO_MINUS, TWO_MINUS, THREE, FIVE_MINUS]) * 3 % 10)
    } else {
        let rest = (10 - sum(&[FIVE_PLUS, TWO_MINUS, FIVE_MINUS, FIVE_PLUS, TWO_MINUS]) % 10) % 10;
        FIVE_MINUS.iter().position(|&weighted| weighted == rest)?
    };
    char::from_digit(digit as u32, 10)
}

impl FromStr for InStoreLayout {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let named = named::ALL.iter().find(|named| named.name == text);
        if named.is_none() && !text.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(input_error!(UnknownInStoreLayout, name = quote(text))
                .with_hint(suggest(text, Self::names())));
        }
        let mut pattern = named.map_or(text, |named| &named.pattern).to_ascii_uppercase().replace(' ', "");
        let mut decimals = pattern.split_once('.').map(|(_, after)| after.matches(['P', 'W']).count());
        if pattern.contains('{') {
            decimals = Some(pattern.matches('D').count());
            pattern = pattern.replace('.', "I").replace('D', "N").replace(['{', '}'], "");
        }
        let pattern = pattern.replacen('.', "", 1);
        let places = pattern.strip_suffix('C').unwrap_or(&pattern).to_owned();
        let decimals = decimals
            .map(|decimals| decimals as u32)
            .or(places.contains('W').then_some(3))
            .or(places.contains('Q').then_some(0));
        let layout = Self { places, decimals, larger: named.map_or(&[], |named| &named.larger), named };
        match layout.flaw() {
            None => Ok(layout),
            Some(flaw) => Err(input_error!(WrongInStorePattern, text = quote(text), flaw)),
        }
    }
}

impl InStoreLayout {
    fn flaw(&self) -> Option<Sentence> {
        let places = &self.places;
        if !places.chars().all(|place| place.is_ascii_digit() || "IVPWNQ".contains(place)) {
            Some(sentence!(PatternWithOtherLetters))
        } else if places.len() != 12 {
            Some(sentence!(PatternOfWrongLength))
        } else if !["2", "02", "04"].iter().any(|prefix| places.starts_with(prefix)) {
            Some(sentence!(PatternWithWrongPrefix))
        } else if VALUE_LETTERS.iter().filter(|letter| places.contains(**letter)).count() != 1
            || !places.contains('I')
        {
            Some(sentence!(PatternWithoutItemOrValue))
        } else if self.count(&['V']) > usize::from(matches!(self.count(&VALUE_LETTERS), 4 | 5)) {
            Some(sentence!(PatternWithWrongVerifier))
        } else {
            None
        }
    }
}
