//! What goes on one product's label.

use std::ops::Range;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::distinguishing_words::DistinguishingWords;
use super::field_value::{FieldValue, Parsed};
use crate::amount::{DecimalMark, MoneyStyle, Price, Quantity, Rate};
use crate::base::diagnostic::input_error;
use crate::base::error::Result;
use crate::base::remedy::named;
use crate::base::words::is_active;
use crate::code::{Code, InStoreLayout, Symbology};
use crate::field::Field;

/// One product: its code, and whatever else its label may show.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Item {
    code: Code,
    name: Option<Box<str>>,
    price: Option<Price>,
    copies: usize,
    /// The row of the list that it came from.
    pub(crate) row: Option<u32>,
    /// How many earlier rows of that list have its code, or without one its name.
    pub(crate) repeat: u32,
    /// `None` until its name has been compared with the others of its list or job.
    pub(crate) distinguishing_words: Option<DistinguishingWords>,
    /// Boxed, because a long list holds many items and few have any of this.
    details: Option<Box<Details>>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Details {
    pub(super) quantity: Option<Quantity>,
    pub(super) weight: Option<Quantity>,
    pub(super) rate: Option<Rate>,
    /// Whether the price comes from the two above.
    pub(super) is_price_computed: bool,
    /// All further fields, in the order that they were given.
    pub(super) fields: Vec<(Field, FieldValue)>,
    /// The header of the column that [`Field::Expiry`] came from.
    pub(super) expiry_heading: Option<String>,
    /// The name, if it came with line breaks.
    pub(super) name_in_lines: Option<String>,
}

static NO_DETAILS: Details = Details {
    quantity: None,
    weight: None,
    rate: None,
    is_price_computed: false,
    fields: Vec::new(),
    expiry_heading: None,
    name_in_lines: None,
};

/// One line of composed text. Control characters count as spaces.
fn inert(text: &str) -> String {
    if is_plain_latin(text) {
        return text.to_owned();
    }
    let words = text
        .split(|c: char| is_active(c) || (c.is_whitespace() && c != '\u{a0}'))
        .filter(|word| !word.is_empty());
    let line = words.collect::<Vec<_>>().join(" ");
    if is_nfc_quick(line.chars()) == IsNormalized::Yes && line.trim().len() == line.len() {
        line
    } else {
        line.trim().nfc().collect()
    }
}

/// Whether it has only single spaces between characters below U+0300, which need no composing. Most names do.
fn is_plain_latin(text: &str) -> bool {
    // 0xc2 starts the control characters above ASCII.
    let unusual = text.bytes().filter(|byte| matches!(byte, ..0x20 | 0x7f | 0xc2 | 0xcc..)).count();
    unusual == 0 && !text.starts_with(' ') && !text.ends_with(' ') && !text.contains("  ")
}

/// As [`inert`], line by line. Empty lines are left out.
fn in_lines(text: &str) -> String {
    if memchr::memchr2(b'\n', b'\r', text.as_bytes()).is_none() {
        return inert(text);
    }
    text.split(['\n', '\r']).map(inert).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

/// Adds a part of a text, with a space for each control character but the line break.
fn push_inert(text: &mut String, part: &str) {
    text.extend(part.nfc().map(|c| if is_active(c) && c != '\n' { ' ' } else { c }));
}

impl Item {
    /// The most copies of one item that a job takes.
    pub const MAX_COPIES: usize = 10_000;

    /// One copy of a bare code.
    pub fn new(code: Code) -> Self {
        Self {
            code,
            name: None,
            price: None,
            copies: 1,
            row: None,
            repeat: 0,
            distinguishing_words: None,
            details: None,
        }
    }

    /// One copy of a label with no symbol, for loose goods. Its code is of [`Symbology::None`].
    pub fn without_code() -> Self {
        Self::new(Code::none())
    }

    /// Sets the name. Control characters become spaces, and so do line breaks unless the template keeps them.
    #[must_use]
    pub fn with_name(mut self, name: &str) -> Self {
        let name = in_lines(&name.replace('\u{a0}', " "));
        let has_breaks = name.contains('\n');
        if has_breaks || self.details.is_some() {
            self.details_mut().name_in_lines = has_breaks.then(|| name.clone());
        }
        let name = if has_breaks { name.replace('\n', " ") } else { name };
        Self { name: (!name.is_empty()).then(|| name.into()), distinguishing_words: None, ..self }
    }

    /// Its name with the line breaks that it came with.
    pub(crate) fn name_in_lines(&self) -> Option<&str> {
        self.details().name_in_lines.as_deref().or(self.name())
    }

    /// Sets the selling price.
    #[must_use]
    pub fn with_price(mut self, price: Price) -> Self {
        if let Some(details) = &mut self.details {
            details.is_price_computed = false;
        }
        Self { price: Some(price), ..self }
    }

    /// Sets how many labels to print. With 0 the item is left out.
    #[must_use]
    pub fn with_copies(self, copies: usize) -> Self {
        Self { copies, ..self }
    }

    pub(crate) fn withdraw(&mut self) {
        self.copies = 0;
    }

    /// Replaces the code.
    #[must_use]
    pub fn with_code(self, code: Code) -> Self {
        Self { code, ..self }
    }

    /// Gives a template's `{key}` its value.
    ///
    /// `name`, `price`, `quantity` (as `6 x 33 cl`), `weight` (in kilograms unless it says, or a price per pound came first),
    /// `price_per_kg` and `price_per_lb` are understood, and `mark` settles a price such as `1,250`. With a weight and
    /// a price per kilogram, an item that has no price gets one. These fail if their value cannot be
    /// read. Any other [`Field`] is kept as text, and is checked when its label is drawn.
    ///
    /// # Errors
    ///
    /// Fails if the value is not of the field's type, such as a price or a quantity.
    pub fn with_field(self, key: &str, value: &str, mark: Option<DecimalMark>) -> Result<Self> {
        self.with_field_in(key, value, &MoneyStyle { mark, ..MoneyStyle::default() })
    }

    /// As [`Item::with_field`], where the shop's currency also has a say in what `1.250` is.
    ///
    /// # Errors
    ///
    /// Fails as [`Item::with_field`] does.
    pub fn with_field_in(self, key: &str, value: &str, money: &MoneyStyle) -> Result<Self> {
        self.with_typed(Field::named(key), value, money)
    }

    pub(crate) fn with_typed(self, field: Field, value: &str, money: &MoneyStyle) -> Result<Self> {
        Ok(match field {
            Field::Name => self.with_name(value),
            Field::Price => self.with_price(money.read(value)?),
            Field::Quantity => {
                let mark = money.decimal_mark().or(self.price().and_then(Price::mark));
                self.with_quantity(Quantity::parse(value, mark)?)
            }
            Field::Weight => {
                let weight = Quantity::parse_weight_in(value, self.weight_unit())?;
                self.with_weight(weight, money)
            }
            Field::PricePerLb => self.with_rate(Rate::new(money.read(value)?, Quantity::POUND), money),
            Field::PricePerKg => self.with_rate(Rate::new(money.read(value)?, Quantity::KILOGRAM), money),
            field => self.with_text(field, value),
        })
    }

    /// The unit of a weight that is only a number. A shop that prices by the pound weighs in pounds.
    pub(crate) fn weight_unit(&self) -> &'static str {
        if self.price_per().is_some_and(|(_, per)| per.is_in_pounds()) { "lb" } else { "kg" }
    }

    /// The code that carries its price, weight or count for the till's item `number`.
    pub(crate) fn in_store_code(
        &self,
        layout: &InStoreLayout,
        number: &str,
        money: &MoneyStyle,
    ) -> Result<Code> {
        if self.price.is_none() && self.price_per().is_some() && self.weight().is_none() {
            return Err(input_error!(InStoreNeedsWeight)
                .with_remedy(named("weight"))
                .in_field(&Field::Weight));
        }
        let measured = if layout.holds_a_count() { self.quantity() } else { self.weight() };
        layout.code(number, self.charged(money)?.as_ref(), measured)
    }

    pub(crate) fn with_quantity(mut self, quantity: Quantity) -> Self {
        self.details_mut().quantity = Some(quantity);
        self
    }

    pub(crate) fn with_weight(mut self, weight: Quantity, money: &MoneyStyle) -> Self {
        self.details_mut().weight = Some(weight);
        self.with_computed_price(money)
    }

    pub(crate) fn with_rate(mut self, rate: Rate, money: &MoneyStyle) -> Self {
        self.details_mut().rate = Some(rate);
        self.with_computed_price(money)
    }

    /// With the price of its weight, if it has a price per kilogram, in place of any that it had.
    pub(crate) fn repriced(mut self, money: &MoneyStyle) -> Self {
        if self.weighed().is_some() {
            self.price = None;
        }
        self.with_computed_price(money)
    }

    fn with_computed_price(mut self, money: &MoneyStyle) -> Self {
        if let Some((weight, rate)) = self.weighed()
            && (self.price.is_none() || self.details().is_price_computed)
        {
            self.price = rate.cost(weight, money);
            self.details_mut().is_price_computed = true;
        }
        self
    }

    fn weighed(&self) -> Option<(Quantity, &Rate)> {
        let weighed = self.details().weight.zip(self.details().rate.as_ref());
        weighed.filter(|(weight, rate)| weight.is_like(rate.per))
    }

    /// The price that the label shows in this style, and that an in-store code must carry.
    ///
    /// A price that is not its weight times its price per kilogram is refused.
    ///
    /// # Errors
    ///
    /// Fails if the item has a price that is not its weight times its price per kilogram.
    pub fn charged(&self, money: &MoneyStyle) -> Result<Option<Price>> {
        let (Some(price), Some((weight, rate))) = (&self.price, self.weighed()) else {
            return Ok(self.price().map(|price| money.charged(price)));
        };
        let cost = rate.cost(weight, money);
        if self.details().is_price_computed {
            return Ok(cost);
        }
        if rate.gives(price, weight, money) {
            return Ok(Some(money.charged(price)));
        }
        let mark = money.decimal_mark().or(rate.shown.mark()).unwrap_or(DecimalMark::Point);
        let error = input_error!(
            PriceAndWeightDisagree,
            weight = weight.show_as_weighed(mark),
            rate = format!("{}/{}", money.show_exactly(&rate.shown), rate.per.show_as_base(mark, "")),
            cost = cost.map(|cost| money.show(&cost)).unwrap_or_default(),
            price = money.show_exactly(price),
        );
        Err(error.in_field(&Field::Price))
    }

    /// A field that is shown as it stands.
    pub(crate) fn with_text(self, field: Field, text: &str) -> Self {
        self.with_value(field, text, Parsed::Nothing)
    }

    /// A field whose text has been read already.
    pub(crate) fn with_value(self, field: Field, text: &str, parsed: Parsed) -> Self {
        self.with_clean_value(field, FieldValue { text: in_lines(text), parsed })
    }

    /// A text of which some parts are bold.
    pub(crate) fn with_bold_text(self, field: Field, text: &str, bold: &[Range<usize>]) -> Self {
        let mut clean = String::new();
        let mut clean_bold = Vec::new();
        let mut plain_start = 0;
        for range in bold {
            push_inert(&mut clean, text.get(plain_start..range.start).unwrap_or_default());
            let bold_start = clean.len();
            push_inert(&mut clean, text.get(range.clone()).unwrap_or_default());
            clean_bold.push(bold_start..clean.len());
            plain_start = range.end;
        }
        push_inert(&mut clean, text.get(plain_start..).unwrap_or_default());
        self.with_clean_value(field, FieldValue { text: clean, parsed: Parsed::Bold(clean_bold) })
    }

    fn with_clean_value(mut self, field: Field, value: FieldValue) -> Self {
        let details = self.details_mut();
        details.fields.retain(|(known, _)| *known != field);
        details.fields.push((field, value));
        self
    }

    pub(crate) fn with_amount(self, field: Field, amount: Price) -> Self {
        let text = MoneyStyle::default().show_exactly(&amount);
        self.with_value(field, &text, Parsed::Money(amount))
    }

    /// The words to print before its [`Field::Expiry`].
    pub(crate) fn with_expiry_heading(mut self, heading: &str) -> Self {
        self.details_mut().expiry_heading = Some(inert(heading));
        self
    }

    /// The value of one of its further fields. It is empty if the field's cell was.
    pub(super) fn value(&self, field: &Field) -> Option<&FieldValue> {
        self.details().fields.iter().find(|(known, _)| known == field).map(|(_, value)| value)
    }

    /// Whether one of its further fields is there, and not empty.
    pub(crate) fn has(&self, field: &Field) -> bool {
        self.field(field).is_some()
    }

    /// Whether it has ingredients or allergens.
    pub(crate) fn has_food_text(&self) -> bool {
        self.fields().any(|(field, _)| field.is_food_text())
    }

    /// A field as money. Written without a currency, it is shown in the way of the item's price.
    pub(super) fn amount(&self, field: &Field, money: &MoneyStyle) -> Result<Option<Price>> {
        let amount = match self.value(field) {
            Some(FieldValue { parsed: Parsed::Money(amount), .. }) => amount.clone(),
            Some(FieldValue { text, .. }) if !text.is_empty() => {
                let mark = money.mark.or(self.price().and_then(Price::mark));
                MoneyStyle { mark, ..money.clone() }
                    .read(text)
                    .map_err(|error| error.about(field).in_field(field))?
            }
            _ => return Ok(None),
        };
        Ok(Some(match self.price_or_rate() {
            Some(price) if amount.sign().is_none() && price.sign().is_some() => {
                price.derived(amount.amount(), money.home())
            }
            _ => amount,
        }))
    }

    /// Whether its `was` is above its price, in the same currency.
    pub(crate) fn is_reduced(&self, money: &MoneyStyle) -> Result<bool> {
        let (Some(was), Some(price)) = (self.amount(&Field::Was, money)?, self.price_or_rate()) else {
            return Ok(false);
        };
        Ok(money.is_one_currency(&was, price) && money.charged(&was).amount() > money.charged(price).amount())
    }

    pub(crate) fn has_code(&self) -> bool {
        self.code.symbology() != Symbology::None
    }

    /// The code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The name.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The selling price.
    pub fn price(&self) -> Option<&Price> {
        self.price.as_ref()
    }

    /// The price per kilogram or other measure, and that measure. Loose goods have only this, and no [`Item::price`].
    pub fn price_per(&self) -> Option<(&Price, Quantity)> {
        self.details().rate.as_ref().map(|rate| (&rate.shown, rate.per))
    }

    /// The amount that stands in the place of the price on its label.
    pub(crate) fn price_or_rate(&self) -> Option<&Price> {
        self.price().or(self.price_per().map(|(price, _)| price))
    }

    /// The weight of weighed goods.
    pub fn weight(&self) -> Option<Quantity> {
        self.details().weight
    }

    /// How much is in the pack.
    pub fn quantity(&self) -> Option<Quantity> {
        self.details().quantity
    }

    /// The text of a field that has no getter of its own, such as [`Field::UseBy`]. `None` if it is missing or empty.
    pub fn field(&self, field: &Field) -> Option<&str> {
        self.value(field).map(|value| value.text.as_str()).filter(|text| !text.is_empty())
    }

    /// Every field that [`Item::field`] has a text for, with that text.
    pub fn fields(&self) -> impl Iterator<Item = (&Field, &str)> {
        let texts = self.details().fields.iter().map(|(field, value)| (field, value.text.as_str()));
        texts.filter(|(_, text)| !text.is_empty())
    }

    /// The row of the list that it came from.
    pub fn row(&self) -> Option<u32> {
        self.row
    }

    /// How many labels to print.
    pub fn copies(&self) -> usize {
        self.copies
    }

    /// What tells its product from all others: its code, or without one its name. Rows of a list that share these
    /// count as several products.
    pub fn product(&self) -> String {
        // The history keeps this text, so the way that it is made must not change.
        let mut product = self.code.gtin();
        if !self.has_code() {
            product = format!("name:{}", self.name().unwrap_or_default());
        } else if product.is_empty() {
            product = self.code.identity();
        }
        if let Some(add_on) = self.code.add_on() {
            product += &format!("+{add_on}");
        }
        if self.repeat > 0 {
            product += &format!("\n{}", self.repeat);
        }
        product
    }

    pub(crate) fn is_bare(&self) -> bool {
        self.name.is_none() && self.price.is_none() && self.details.is_none()
    }

    pub(super) fn details(&self) -> &Details {
        self.details.as_deref().unwrap_or(&NO_DETAILS)
    }

    fn details_mut(&mut self) -> &mut Details {
        self.details.get_or_insert_default()
    }

    /// All that a label could show, in a form that stays the same between releases.
    pub(crate) fn content(&self) -> String {
        let Details { quantity, weight, rate, fields, .. } = self.details();
        let amounts = [quantity, weight].map(|amount| amount.map(|amount| amount.show(DecimalMark::Point)));
        let rate = rate.as_ref().map(|rate| {
            let is_per_kilogram = rate.per == Quantity::KILOGRAM;
            if is_per_kilogram { rate.shown.to_string() } else { format!("{}/{}", rate.shown, rate.per) }
        });
        let prices = [self.price().map(Price::to_string), rate];
        let fixed = [
            Some(self.code.identity()),
            self.code.add_on().map(str::to_owned),
            self.name().map(str::to_owned),
        ];
        let values = fixed.into_iter().chain(prices).chain(amounts).map(Option::unwrap_or_default);
        let mut lines: Vec<String> = values.collect();
        for (field, value) in fields {
            lines.push(format!("{field}={}", value.text.replace('\n', " ")));
            match &value.parsed {
                Parsed::Bold(ranges) => {
                    lines.extend(ranges.iter().map(|it| format!("bold={}-{}", it.start, it.end)))
                }
                Parsed::Period(period) => lines.push(format!("period={period}")),
                Parsed::Nothing | Parsed::Money(_) | Parsed::Date(_) => {}
            }
        }
        lines.extend(self.details().expiry_heading.iter().map(|heading| format!("heading={heading}")));
        lines.join("\n")
    }

    /// The currencies of its prices, which [`Item::content`] leaves out.
    pub(crate) fn currencies(&self, money: &MoneyStyle) -> String {
        let prices = self.price.iter().chain(self.price_per().map(|(price, _)| price));
        prices.filter_map(|price| price.sign().or(money.home())).collect()
    }
}

/// Compares the names of the items that have not been compared with their whole list already.
pub(crate) fn mark_distinguishing_words(items: &mut [Item]) {
    let unmarked = |item: &&mut Item| item.distinguishing_words.is_none();
    let items: Vec<&mut Item> = items.iter_mut().filter(unmarked).collect();
    let names: Vec<&str> = items.iter().map(|item| item.name().unwrap_or_default()).collect();
    let words = DistinguishingWords::among(&names);
    for (item, words) in items.into_iter().zip(words) {
        item.distinguishing_words = Some(words);
    }
}
