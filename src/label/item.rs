//! What goes on one product's label.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::base::words::is_active;
use crate::{Code, DecimalMark, Price, Quantity, Result};

/// One product: its code, and whatever else its label may show.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Item {
    code: Code,
    name: Option<Box<str>>,
    price: Option<Price>,
    copies: usize,
    /// The row of the list that it came from.
    pub(crate) row: Option<u32>,
    /// Boxed, because a long list holds many items and few have any of this.
    details: Option<Box<Details>>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Details {
    pub(super) quantity: Option<Quantity>,
    pub(super) weight: Option<Quantity>,
    pub(super) price_per_kg: Option<Price>,
    pub(super) fields: Vec<(String, String)>,
}

static NO_DETAILS: Details = Details { quantity: None, weight: None, price_per_kg: None, fields: Vec::new() };

/// One line of composed text. Control characters count as spaces.
pub(super) fn inert(text: &str) -> String {
    let words = text
        .split(|c: char| is_active(c) || (c.is_whitespace() && c != '\u{a0}'))
        .filter(|word| !word.is_empty());
    let line = words.collect::<Vec<_>>().join(" ");
    if line.is_ascii() { line } else { line.trim().nfc().collect() }
}

/// A field's name with case, accents and punctuation evened out: `Prix d’achat` is `prix_d_achat`.
pub fn field_key(name: &str) -> String {
    let folded: String =
        name.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect();
    folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

impl Item {
    /// The most copies of one item that a job takes.
    pub const MOST_COPIES: usize = 10_000;

    /// One copy of a bare code.
    pub fn new(code: Code) -> Self {
        Self { code, name: None, price: None, copies: 1, row: None, details: None }
    }

    /// Sets the name. Line breaks and control characters become spaces.
    #[must_use]
    pub fn with_name(self, name: &str) -> Self {
        Self {
            name: Some(inert(&name.replace('\u{a0}', " ")).into_boxed_str()).filter(|name| !name.is_empty()),
            ..self
        }
    }

    /// Sets the selling price.
    #[must_use]
    pub fn with_price(self, price: Price) -> Self {
        Self { price: Some(price), ..self }
    }

    /// Sets how many labels to print. With 0 the item is left out.
    #[must_use]
    pub fn with_copies(self, copies: usize) -> Self {
        Self { copies, ..self }
    }

    /// Replaces the code.
    #[must_use]
    pub fn with_code(self, code: Code) -> Self {
        Self { code, ..self }
    }

    /// Gives a template's `{key}` its value.
    ///
    /// `name`, `price`, `quantity` (as `6 x 33 cl`), `weight` (in kilograms unless it says) and
    /// `price_per_kg` are understood, and `mark` settles a price such as `1,250`. With a weight and
    /// a price per kilogram, an item that has no price gets one. Any other field is plain text.
    pub fn with_field(mut self, key: &str, value: &str, mark: Option<DecimalMark>) -> Result<Self> {
        match field_key(key).as_str() {
            "name" => return Ok(self.with_name(value)),
            "price" => self.price = Some(Price::parse(value, mark)?),
            "quantity" => self.details_mut().quantity = Some(value.parse()?),
            "weight" => self.details_mut().weight = Some(Quantity::parse_weight(value)?),
            "price_per_kg" => self.details_mut().price_per_kg = Some(Price::parse(value, mark)?),
            key => self = self.with_text(key, value),
        }
        if let (None, Details { weight: Some(weight), price_per_kg: Some(each), .. }) =
            (&self.price, self.details())
        {
            self.price = weight.cost(each);
        }
        Ok(self)
    }

    /// A field that is shown as it stands, under a key that is already evened out.
    pub(crate) fn with_text(mut self, key: &str, value: &str) -> Self {
        let fields = &mut self.details_mut().fields;
        fields.retain(|(known, _)| known != key);
        fields.push((key.to_owned(), inert(value)));
        self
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

    /// The weight of weighed goods.
    pub fn weight(&self) -> Option<Quantity> {
        self.details().weight
    }

    /// How many labels to print.
    pub fn copies(&self) -> usize {
        self.copies
    }

    pub(super) fn is_bare(&self) -> bool {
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
        let Details { quantity, weight, price_per_kg, fields } = self.details();
        let amounts = [quantity, weight].map(|amount| amount.map(|amount| amount.show(DecimalMark::Point)));
        let prices = [&self.price, price_per_kg].map(|price| price.as_ref().map(Price::to_string));
        let fixed =
            [Some(self.code.gtin()), self.code.add_on().map(str::to_owned), self.name().map(str::to_owned)];
        let values = fixed.into_iter().chain(prices).chain(amounts).map(Option::unwrap_or_default);
        values
            .chain(fields.iter().map(|(key, value)| format!("{key}={value}")))
            .collect::<Vec<_>>()
            .join("\n")
    }
}
