//! Numbers that carry a price or a weight.

use std::str::FromStr;

use rust_decimal::Decimal;

use super::{Code, Symbology, check_digit};
use crate::amount::{Price, Quantity};
use crate::base::diagnostic::{Diagnostic, Id, Sentence, Severity, input_error, quote, sentence, suggest};
use crate::base::error::{Error, Result};
use crate::base::remedy::{named, set};

/// A layout that a country or a till has settled.
struct Named {
    name: &'static str,
    /// What its codes hold, for a menu.
    description: &'static str,
    pattern: &'static str,
    /// For values that are too large for `pattern`, in rising order.
    larger: &'static [&'static str],
    /// What the user should know before printing such codes. The message has no arguments.
    warning: Option<Id>,
}

const fn layout(name: &'static str, description: &'static str, pattern: &'static str) -> Named {
    Named { name, description, pattern, larger: &[], warning: None }
}

const NAMED: &[Named] = &[
    layout("de-price", "The price, as in Germany", "22IIIIVPPP.PPC"),
    layout("de-weight", "The weight, as in Germany", "28IIIIVWWWWWC"),
    Named {
        warning: Some(Id::InStoreLicensedInUk),
        ..layout("uk-price", "The price, as in the UK", "20IIIIIVPP.PPC")
    },
    Named {
        larger: &["21IIIIIIPPP.PC", "22IIIIIIPPPP.C"],
        warning: Some(Id::InStoreLicensedInSweden),
        ..layout("se-price", "The price, as in Sweden", "20IIIIIIPP.PPC")
    },
    Named {
        larger: &["24IIIIIIWW.WWC", "25IIIIIIWWW.WC"],
        warning: Some(Id::InStoreLicensedInSweden),
        ..layout("se-weight", "The weight, as in Sweden", "23IIIIIIWWWWC")
    },
    layout("odoo-price", "The price, as in Odoo", "23IIIIIPPP.PPC"),
    layout("odoo-weight", "The weight, as in Odoo", "21IIIIIWWWWWC"),
];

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
}

/// Where the item number and a price or weight stand in an in-store EAN-13.
///
/// Parsed from one of [`InStoreLayout::names`], or from a pattern of thirteen places such as
/// `28IIIIVWWWWWC`: fixed digits, `I` for the item, `V` for the verifier, `P` for the price or `W`
/// for kilograms, and `C` for the check digit. A weight has three decimals, and a price those of its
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
    larger: &'static [&'static str],
}

impl InStoreLayout {
    /// The named layouts.
    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMED.iter().map(|named| named.name)
    }

    /// The name of each named layout, with a few words for a menu, such as `The price, as in Germany`.
    pub fn descriptions() -> impl Iterator<Item = (&'static str, &'static str)> {
        NAMED.iter().map(|named| (named.name, named.description))
    }

    /// What the user should know before printing such codes.
    pub(crate) fn warning(&self) -> Option<Diagnostic> {
        let is_the_same = |named: &&Named| {
            named
                .pattern
                .parse::<Self>()
                .is_ok_and(|layout| layout.places == self.places && layout.decimals == self.decimals)
        };
        let id = NAMED.iter().find(is_the_same)?.warning?;
        Some(Diagnostic::new(Severity::Warning, Sentence::new(id, Vec::new())))
    }

    /// The code for this item number, with whichever of the price and the weight the layout holds.
    ///
    /// # Errors
    ///
    /// Fails if the value that the layout holds is missing, or if that value or the item number does not fit
    /// its places.
    pub fn code(&self, item: &str, price: Option<&Price>, weight: Option<Quantity>) -> Result<Code> {
        let kilograms = weight.and_then(Quantity::kilograms);
        let holds_a_price = match self.places.chars().find(|place| "PWN".contains(*place)) {
            Some('N') => kilograms.is_none() && price.is_some(),
            place => place == Some('P'),
        };
        let amount = price.filter(|_| holds_a_price).map(Price::amount);
        let (value, measure) =
            if holds_a_price { (amount, Measure::Price) } else { (kilograms, Measure::Weight) };
        let value = value.ok_or_else(|| match measure {
            Measure::Price => input_error!(InStoreNeedsPrice).with_remedy(named("price")),
            Measure::Weight => input_error!(InStoreNeedsWeight).with_remedy(named("weight")),
        })?;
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
            'P' | 'W' | 'N' => value_digits.next(),
            'V' => verifier(&value),
            fixed => Some(fixed),
        };
        let data: String = self.places.chars().filter_map(digit).collect();
        let code = Code::new(Symbology::Ean13, check_digit::completed(&data));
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
        Decimal::new(10_i64.pow(self.count(&['P', 'W', 'N']) as u32) - 1, decimals)
    }

    fn value_digits(&self, value: Decimal, decimals: u32, measure: Measure) -> Result<String> {
        let room = self.count(&['P', 'W', 'N']);
        let largest = self.largest(decimals);
        if value > largest || value.normalize().scale() > decimals {
            let step = Decimal::new(1, decimals).to_string();
            let error = match measure {
                Measure::Price => input_error!(PriceDoesNotFitInStore, value = value.to_string()),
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
        let named = NAMED.iter().find(|named| named.name == text);
        if named.is_none() && !text.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(input_error!(UnknownInStoreLayout, name = quote(text))
                .with_hint(suggest(text, Self::names())));
        }
        let mut pattern = named.map_or(text, |named| named.pattern).to_ascii_uppercase().replace(' ', "");
        let mut decimals = pattern.split_once('.').map(|(_, after)| after.matches(['P', 'W']).count());
        if pattern.contains('{') {
            decimals = Some(pattern.matches('D').count());
            pattern = pattern.replace('.', "I").replace('D', "N").replace(['{', '}'], "");
        }
        let pattern = pattern.replacen('.', "", 1);
        let places = pattern.strip_suffix('C').unwrap_or(&pattern).to_owned();
        let decimals = decimals.map(|decimals| decimals as u32).or(places.contains('W').then_some(3));
        let layout = Self { places, decimals, larger: named.map_or(&[], |named| named.larger) };
        match layout.flaw() {
            None => Ok(layout),
            Some(flaw) => Err(input_error!(WrongInStorePattern, text = quote(text), flaw)),
        }
    }
}

impl InStoreLayout {
    fn flaw(&self) -> Option<Sentence> {
        let places = &self.places;
        if !places.chars().all(|place| place.is_ascii_digit() || "IVPWN".contains(place)) {
            Some(sentence!(PatternWithOtherLetters))
        } else if places.len() != 12 {
            Some(sentence!(PatternOfWrongLength))
        } else if !["2", "02", "04"].iter().any(|prefix| places.starts_with(prefix)) {
            Some(sentence!(PatternWithWrongPrefix))
        } else if "PWN".chars().filter(|letter| places.contains(*letter)).count() != 1
            || !places.contains('I')
        {
            Some(sentence!(PatternWithoutItemOrValue))
        } else if self.count(&['V']) > usize::from(matches!(self.count(&['P', 'W', 'N']), 4 | 5)) {
            Some(sentence!(PatternWithWrongVerifier))
        } else {
            None
        }
    }
}
