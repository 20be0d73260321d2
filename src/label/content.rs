//! What a label says, apart from how it is drawn, in a form to keep and to compare.

use std::fmt::Write;

use rust_decimal::Decimal;

use super::calendar::Calendar;
use super::choice::Templates;
use super::design::Design;
use super::item::Item;
use super::values::{Values, agreed_price};
use super::vocabulary::Vocabulary;
use crate::base::diagnostic::{Argument, Diagnostic, Sentence, quote, sentence, warning};
use crate::base::error::Result;
use crate::field::Field;

/// No field's key has this sign in it.
const LAYOUT_KEY: &str = "@layout";
/// A misplaced decimal mark makes a price ten times too large or too small. It often comes with a real change.
const MIN_SURPRISING_RATIO: u8 = 8;
/// Names that share less than this part of their pairs of letters are those of two products.
const MIN_NAME_SIMILARITY: f64 = 0.3;

/// What one label says: its layout, its code, and the text of each field that the layout shows.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LabelContent {
    pub(crate) product: String,
    /// A line of `KEY TEXT` for each field, with a tab between. A date that follows from the day of printing has
    /// its rule as a third part. The history keeps this text.
    pub(crate) lines: String,
    /// The price, or for weighed goods the price of their measure, if the label shows one.
    pub(crate) amount: Option<Decimal>,
}

/// One thing that two labels of a product say differently.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// `None` for the layout.
    pub field: Option<Field>,
    /// Empty if the earlier label did not show it.
    pub before: String,
    /// Empty if the later label does not show it.
    pub now: String,
}

#[derive(Clone, Copy)]
struct Line<'a> {
    key: &'a str,
    text: &'a str,
    /// The date's rule if it has one, and otherwise the text.
    compared: &'a str,
}

impl LabelContent {
    /// The [`Item::product`] that it is for.
    pub fn product(&self) -> &str {
        &self.product
    }

    /// The text of a field, if the label shows it.
    pub fn get(&self, field: &Field) -> Option<&str> {
        self.line(field.key()).map(|line| line.text)
    }

    /// Each field that the label shows, with its text.
    pub fn fields(&self) -> impl Iterator<Item = (Field, &str)> {
        self.all_lines().filter(|line| line.key != LAYOUT_KEY).map(|line| (Field::named(line.key), line.text))
    }

    /// What it says differently from an earlier label. A date that only moves with the day of printing is the same.
    pub fn differences(&self, earlier: &Self) -> Vec<Difference> {
        let mut differences = Vec::new();
        if self.lines == earlier.lines {
            return differences;
        }
        let removed = earlier.all_lines().filter(|line| self.line(line.key).is_none());
        for Line { key, .. } in self.all_lines().chain(removed) {
            let before = earlier.line(key);
            let now = self.line(key);
            if before.map(|line| line.compared) != now.map(|line| line.compared) {
                differences.push(Difference {
                    field: (key != LAYOUT_KEY).then(|| Field::named(key)),
                    before: before.map_or("", |line| line.text).to_owned(),
                    now: now.map_or("", |line| line.text).to_owned(),
                });
            }
        }
        // A unit price that follows from another difference would only repeat it.
        let gives_unit_price = |field: &Field| field.results().contains(&Field::UnitPrice);
        if differences.iter().any(|difference| difference.field.as_ref().is_some_and(gives_unit_price)) {
            differences.retain(|difference| difference.field != Some(Field::UnitPrice));
        }
        differences
    }

    /// A warning for each difference from an earlier label that is too large to be likely.
    pub fn surprises(&self, earlier: &Self) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        if let (Some(before), Some(now)) = (earlier.amount, self.amount)
            && is_far_from(before, now)
        {
            let warning = warning!(PriceFarFromLast, before = earlier.price(), now = self.price());
            warnings.push(warning.in_field(&Field::Price));
        }
        if let (Some(before), Some(now)) = (earlier.get(&Field::Name), self.get(&Field::Name))
            && before != now
            && !are_alike(before, now)
        {
            let warning = warning!(NameFarFromLast, before = quote(before), now = quote(now));
            warnings.push(warning.in_field(&Field::Name));
        }
        warnings
    }

    /// The text that shows [`LabelContent::amount`].
    fn price(&self) -> &str {
        let of_the_measure =
            self.get(&Field::PricePerKg).or(self.get(&Field::PricePerLb)).or(self.get(&Field::UnitPrice));
        let weighed = of_the_measure.filter(|_| self.get(&Field::Weight).is_some());
        weighed.or(self.get(&Field::Price)).or(of_the_measure).unwrap_or_default()
    }

    fn line(&self, key: &str) -> Option<Line<'_>> {
        self.all_lines().find(|line| line.key == key)
    }

    fn all_lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.lines.lines().filter_map(|line| {
            let (key, rest) = line.split_once('\t')?;
            let (text, compared) = rest.split_once('\t').unwrap_or((rest, rest));
            Some(Line { key, text, compared })
        })
    }

    /// A field that a template shows twice is kept once.
    fn add(&mut self, key: &str, text: &str, rule: Option<String>) {
        if text.is_empty() || self.line(key).is_some() {
            return;
        }
        self.lines.extend([key, "\t"]);
        self.lines.extend(text.chars().map(|c| if c.is_control() { ' ' } else { c }));
        if let Some(rule) = rule {
            let _ = write!(self.lines, "\t{rule}");
        }
        self.lines.push('\n');
    }
}

impl Difference {
    /// The difference in words, as `Price: 3.50 → 3.99`.
    pub fn sentence(&self) -> Sentence {
        let Self { before, now, .. } = self;
        let title = |field: &Field| Argument::FieldTitle(field.clone());
        match &self.field {
            None => sentence!(LayoutWasChanged, before, now),
            Some(field) if before.is_empty() => sentence!(FieldWasAdded, field = title(field), now),
            Some(field) if now.is_empty() => sentence!(FieldWasRemoved, field = title(field), before),
            Some(field) => sentence!(FieldWasChanged, field = title(field), before, now),
        }
    }
}

/// A price of zero has a warning of its own.
fn is_far_from(one: Decimal, other: Decimal) -> bool {
    let ratio = one.max(other).checked_div(one.min(other));
    ratio.is_some_and(|ratio| ratio >= MIN_SURPRISING_RATIO.into())
}

/// Sizes are left out, since `500 g` does not make two products one.
fn are_alike(one: &str, other: &str) -> bool {
    let letters = |name: &str| -> String {
        name.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
    };
    let one = letters(one);
    let other = letters(other);
    one.contains(&other) || other.contains(&one) || strsim::sorensen_dice(&one, &other) >= MIN_NAME_SIMILARITY
}

/// Tells what the labels of one design say. It needs no printer and no fonts, and is much faster than drawing.
#[derive(Clone)]
pub struct Describer {
    pub(super) design: Design,
    pub(super) templates: Templates,
    pub(super) vocabulary: Vocabulary,
    pub(super) calendar: Calendar,
}

impl Describer {
    /// A describer for this design.
    ///
    /// # Errors
    ///
    /// Fails if the design's language, date or date format cannot be used.
    pub fn new(design: Design) -> Result<Self> {
        Ok(Self {
            templates: Templates::new(&design)?,
            vocabulary: Vocabulary::find(design.language.as_deref().unwrap_or("en"))?,
            calendar: Calendar::new(&design)?,
            design,
        })
    }

    #[cfg(feature = "history")]
    pub(crate) fn today(&self) -> jiff::civil::Date {
        self.calendar.today()
    }

    /// What an item's label says.
    ///
    /// # Errors
    ///
    /// Fails if the item lacks a field that the template needs, or if one of its fields is invalid.
    pub fn describe(&self, item: &Item) -> Result<LabelContent> {
        let Self { design, vocabulary, calendar, .. } = self;
        let template = self.templates.for_item(item, design)?;
        let price = agreed_price(item, &design.money)?;
        let values = Values { item, price: price.as_ref(), index: 0, design, template, calendar, vocabulary };

        let mut content = LabelContent { product: item.product(), lines: String::new(), amount: None };
        content.add(LAYOUT_KEY, template.name(), None);
        if item.has_code() {
            content.add(Field::Code.key(), &item.code().to_string(), None);
        }
        for placeholder in template.placeholders().filter(|shown| shown.field != Field::Number) {
            let text = values.with_marks(placeholder)?;
            let rule = if text.is_empty() { None } else { values.rule_of_date(placeholder) };
            match &placeholder.exchange {
                Some(exchange) => {
                    content.add(&format!("{} in {}", placeholder.field, exchange.sign), &text, rule)
                }
                None => content.add(placeholder.field.key(), &text, rule),
            }
        }
        if !content.price().is_empty() {
            let rate = item.price_per().map(|(price, _)| price);
            content.amount = rate.or(price.as_ref()).map(|price| price.amount());
        }
        Ok(content)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::diagnostic::Id;
    use crate::label::Template;

    fn tea(fields: &[(&str, &str)]) -> Item {
        let mut item = Item::new("9520000013851".parse().unwrap()).with_name("Green tea");
        for (key, value) in [("price", "3.50")].iter().chain(fields) {
            item = item.with_field(key, value, None).unwrap();
        }
        item
    }

    fn content(item: &Item, design: &Design) -> LabelContent {
        Describer::new(design.clone()).unwrap().describe(item).unwrap()
    }

    fn in_words(now: &LabelContent, before: &LabelContent) -> Vec<String> {
        now.differences(before).iter().map(|difference| difference.sentence().to_english()).collect()
    }

    #[test]
    fn only_what_the_layout_shows_is_a_difference() {
        let before = tea(&[("quantity", "250 g"), ("lot", "A1")]);
        let now = tea(&[("quantity", "250 g"), ("lot", "B2"), ("price", "3.99")]);
        let shelf = Design::new().with_template(Template::find("shelf").unwrap());
        assert_eq!(in_words(&content(&now, &shelf), &content(&before, &shelf)), ["Price: 3.50 → 3.99"]);
        let automatic = Design::new();
        assert_eq!(
            in_words(&content(&now, &automatic), &content(&before, &automatic)),
            ["Price: 3.50 → 3.99", "Lot: A1 → B2"]
        );
        assert_eq!(content(&now, &shelf).differences(&content(&now, &automatic))[0].field, None);
    }

    #[test]
    fn a_date_that_moves_with_the_day_is_the_same_until_its_period_changes() {
        let on = |day: &str, days: u16| {
            let design = Design { today: Some(day.to_owned()), shelf_life_days: Some(days), ..Design::new() };
            content(&tea(&[("weight", "0.5")]), &design)
        };
        assert_eq!(on("2027-01-11", 3).get(&Field::BestBefore), Some("2027-01-14"));
        assert_eq!(on("2027-01-11", 3).differences(&on("2027-01-04", 3)), []);
        assert_eq!(
            in_words(&on("2027-01-04", 5), &on("2027-01-04", 3)),
            ["Best before: 2027-01-07 → 2027-01-09"]
        );
    }

    #[test]
    fn a_word_that_becomes_bold_is_a_difference() {
        let with_bold = |bold: &[std::ops::Range<usize>]| {
            content(&tea(&[]).with_bold_text(Field::Ingredients, "tea, milk, soy", bold), &Design::new())
        };
        let differences = with_bold(&[5..9, 11..14]).differences(&with_bold(&[]));
        assert_eq!(differences[0].now, "tea, **milk**, **soy**");
    }

    #[test]
    fn only_an_unlikely_change_is_a_surprise() {
        let before = content(&tea(&[]), &Design::new());
        for (key, value, expected) in [
            ("price", "35.00", Some(Id::PriceFarFromLast)),
            ("price", "32.90", Some(Id::PriceFarFromLast)),
            ("price", "0.39", Some(Id::PriceFarFromLast)),
            ("price", "17.50", None),
            ("price", "0", None),
            ("name", "Dishwasher tablets", Some(Id::NameFarFromLast)),
            ("name", "TEA", None),
            ("name", "Tea, green, 100 g", None),
            ("name", "Organic green tea from Japan", None),
        ] {
            let surprises = content(&tea(&[(key, value)]), &Design::new()).surprises(&before);
            assert_eq!(surprises.first().map(Diagnostic::id), expected, "{value}");
        }
    }

    #[test]
    fn a_heavier_piece_is_no_surprise() {
        let piece = |weight: &str, rate: &str| {
            let item =
                Item::new("9520000013851".parse().unwrap()).with_field("weight", weight, None).unwrap();
            content(&item.with_field("price_per_kg", rate, None).unwrap(), &Design::new())
        };
        assert_eq!(piece("2", "9.00").surprises(&piece("0.1", "9.00")), []);
        assert_eq!(piece("0.1", "90.00").surprises(&piece("1", "9.00")).len(), 1);
    }
}
