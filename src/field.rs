//! The things that a label can say about a product, each with its type, in one table.
//!
//! Lists, templates, flags, GS1 elements and the page all read this table, so a new field is one entry here,
//! with its words in `locales/`.

use std::borrow::Cow;
use std::fmt;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The kind of value that a field holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FieldType {
    Text,
    /// Text that the law wants whole and legible, with its marked words in bold.
    Ingredients,
    /// As `Ingredients`, and bold throughout.
    Allergens,
    Money,
    Quantity,
    Date,
    /// A length of time, in days or months.
    Period,
    Count,
}

/// How a list's column is found for a field, when the user names none.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ColumnRule {
    /// By rules of its own, in `list::columns`.
    Own,
    /// By the words under its key in `locales/XX/headers.toml`.
    HeaderWords,
    /// By its word in `locales/XX/labels.toml`, in any language.
    LabelWord,
    /// By a header that is its key.
    Key,
    /// It is never found, because a column with its name usually means something else.
    Never,
}

/// One row of the table.
#[derive(Debug, Clone, Copy)]
struct Entry {
    key: &'static str,
    title: &'static str,
    field_type: FieldType,
    column_rule: ColumnRule,
    gs1_identifier: Option<&'static str>,
    has_label_word: bool,
    may_be_missing: bool,
    is_for_safety: bool,
    is_in_menus: bool,
}

const fn entry(key: &'static str, title: &'static str, field_type: FieldType, rule: ColumnRule) -> Entry {
    Entry {
        key,
        title,
        field_type,
        column_rule: rule,
        gs1_identifier: None,
        has_label_word: false,
        may_be_missing: false,
        is_for_safety: false,
        is_in_menus: true,
    }
}

impl Entry {
    const fn gs1(self, identifier: &'static str) -> Self {
        Self { gs1_identifier: Some(identifier), ..self }
    }

    const fn label_word(self) -> Self {
        Self { has_label_word: true, ..self }
    }

    const fn optional(self) -> Self {
        Self { may_be_missing: true, ..self }
    }

    const fn safety(self) -> Self {
        Self { is_for_safety: true, ..self }
    }

    /// For a field that guardbar works out itself.
    const fn computed(self) -> Self {
        Self { may_be_missing: true, is_in_menus: false, ..self }
    }
}

macro_rules! fields {
    ($($(#[$doc:meta])+ $variant:ident = $entry:expr;)+) => {
        /// One thing that a label can say about a product.
        ///
        /// ```
        /// use guardbar::Field;
        ///
        /// assert_eq!(Field::named("Use by"), Field::UseBy);
        /// assert_eq!(Field::named("Supplier’s name").key(), "supplier_s_name");
        /// ```
        #[derive(Debug, Clone, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Field {
            $($(#[$doc])+ $variant,)+
            /// Any other column or value, as plain text. [`Field::named`] makes one.
            #[non_exhaustive]
            Custom(Box<str>),
        }

        static BUILT_IN: &[Field] = &[$(Field::$variant),+];

        impl Field {
            fn entry(&self) -> Entry {
                use ColumnRule::{HeaderWords, Key, LabelWord, Never, Own};
                use FieldType::{Allergens, Count, Date, Ingredients, Money, Period, Quantity, Text};
                match self {
                    $(Self::$variant => const { $entry },)+
                    Self::Custom(_) => entry("", "", Text, Key),
                }
            }
        }
    };
}

fields! {
    /// The number in the barcode.
    Code = entry("code", "Barcode", Text, Own).optional();
    /// The product's name.
    Name = entry("name", "Name", Text, Own).optional();
    /// The selling price.
    Price = entry("price", "Price", Money, Own).optional();
    /// The price before a reduction.
    Was = entry("was", "Price before", Money, Key).label_word().optional();
    /// A reduced price, in a list that also has the regular one.
    SalePrice = entry("sale_price", "Sale price", Money, Key);
    /// A deposit, which is no part of the price.
    Deposit = entry("deposit", "Deposit", Money, LabelWord).label_word().optional();
    /// How much is in the pack.
    Quantity = entry("quantity", "Contents", Quantity, Own).optional();
    /// The weight of food without the liquid that it is packed in. The unit price goes by it.
    DrainedWeight = entry("drained_weight", "Drained weight", Quantity, HeaderWords).label_word().optional();
    /// The weight of weighed goods.
    Weight = entry("weight", "Weight", Quantity, Own).gs1("3103").optional();
    /// The price of one kilogram of weighed goods.
    PricePerKg = entry("price_per_kg", "Price per kg", Money, Own).optional();
    /// The price of one pound of weighed goods.
    PricePerLb = entry("price_per_lb", "Price per lb", Money, Own).optional();
    /// The till's item number for weighed goods, which goes into an in-store code.
    Plu = entry("plu", "PLU", Text, Key);
    /// The unit that a list's price is for, such as `kg`.
    SalesUnit = entry("sales_unit", "Sold by", Text, Key);
    /// How many labels to print.
    Copies = entry("copies", "Copies", Count, Own);
    /// The shop's own number for the product.
    Sku = entry("sku", "SKU", Text, Key);
    /// The list of ingredients.
    Ingredients = entry("ingredients", "Ingredients", Ingredients, HeaderWords).label_word().safety();
    /// The allergens that the food contains.
    Allergens = entry("allergens", "Allergens", Allergens, HeaderWords).label_word().safety();
    /// The allergens of which the food may contain traces.
    MayContain = entry("may_contain", "May contain", Allergens, HeaderWords).label_word().safety();
    /// The day when the product was made.
    Produced = entry("produced", "Produced", Date, HeaderWords).label_word().gs1("11");
    /// The day when the product was packed.
    Packed = entry("packed", "Packed", Date, HeaderWords).label_word().gs1("13").optional();
    /// The date until which the food keeps its quality.
    BestBefore = entry("best_before", "Best before", Date, HeaderWords).label_word().gs1("15").optional();
    /// The date after which the food is not safe.
    UseBy = entry("use_by", "Use by", Date, HeaderWords).label_word().gs1("17").safety();
    /// A date that may be a best-before or a use-by date. It is printed under its column's own header.
    Expiry = entry("expiry", "Expiry", Date, HeaderWords).label_word().gs1("17").safety();
    /// The time from packing to the best-before date.
    ShelfLife = entry("shelf_life", "Shelf life", Period, HeaderWords);
    /// The lot or batch.
    Lot = entry("lot", "Lot", Text, HeaderWords).label_word().gs1("10").optional();
    /// Where the product comes from.
    Origin = entry("origin", "Origin", Text, HeaderWords).optional();
    /// The price for comparison, such as `17,40 €/kg`.
    UnitPrice = entry("unit_price", "Unit price", Text, Never).computed();
    /// The day of printing.
    Today = entry("today", "Today", Text, Key).computed();
    /// A number that counts the labels of a job.
    Number = entry("number", "Number", Text, Key).computed();
}

impl Field {
    /// The field with this name, whatever its case, accents and punctuation. Any name gives a field.
    pub fn named(name: &str) -> Self {
        let key = field_key(name);
        match BUILT_IN.iter().find(|field| field.key() == key) {
            Some(field) => field.clone(),
            None => Self::Custom(key.into()),
        }
    }

    /// The built-in fields that a list's column can fill, in the order to offer them.
    pub fn of_columns() -> impl Iterator<Item = &'static Self> {
        BUILT_IN.iter().filter(|field| field.entry().is_in_menus)
    }

    pub(crate) fn built_in() -> &'static [Self] {
        BUILT_IN
    }

    /// The field's name in settings and templates, such as `use_by`.
    pub fn key(&self) -> &str {
        match self {
            Self::Custom(key) => key,
            built_in => built_in.entry().key,
        }
    }

    /// The field's name in English, for a menu or a message, such as `Use by`.
    pub fn title(&self) -> Cow<'static, str> {
        match self {
            Self::Custom(key) => key.replace('_', " ").into(),
            built_in => built_in.entry().title.into(),
        }
    }

    pub(crate) fn field_type(&self) -> FieldType {
        self.entry().field_type
    }

    pub(crate) fn column_rule(&self) -> ColumnRule {
        self.entry().column_rule
    }

    /// The application identifier of the field's element in a GS1-128 or a Digital Link.
    pub(crate) fn gs1_identifier(&self) -> Option<&'static str> {
        self.entry().gs1_identifier
    }

    /// Whether a template may write `{word:KEY}` for the field.
    pub(crate) fn has_label_word(&self) -> bool {
        self.entry().has_label_word
    }

    /// Whether a template may show the field though nothing fills it. For any other, that is an error.
    pub(crate) fn may_be_missing(&self) -> bool {
        self.entry().may_be_missing
    }

    /// Whether a label that lacks the field could make someone ill. Such a field is never omitted without a warning.
    pub(crate) fn is_for_safety(&self) -> bool {
        self.entry().is_for_safety
    }

    /// The fields that are worked out from this one.
    pub(crate) fn results(&self) -> &'static [Self] {
        match self {
            Self::Quantity | Self::DrainedWeight | Self::Price => &[Self::UnitPrice],
            Self::Weight | Self::PricePerKg | Self::PricePerLb => &[Self::UnitPrice, Self::Price],
            Self::SalePrice | Self::SalesUnit => &[Self::Price],
            Self::ShelfLife => &[Self::BestBefore],
            Self::Packed | Self::Produced => &[Self::BestBefore, Self::UseBy, Self::Expiry],
            _ => &[],
        }
    }

    /// Whether the field is a date or a length of time.
    pub(crate) fn is_about_time(&self) -> bool {
        matches!(self.field_type(), FieldType::Date | FieldType::Period)
    }

    /// Whether the field is a day from which others are counted, and so is never itself a length of time.
    pub(crate) fn is_start_date(&self) -> bool {
        matches!(self, Self::Packed | Self::Produced)
    }

    /// Whether the field is ingredients or allergens.
    pub(crate) fn is_food_text(&self) -> bool {
        matches!(self.field_type(), FieldType::Ingredients | FieldType::Allergens)
    }
}

/// The field's key.
impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.key())
    }
}

/// A name with case, accents and punctuation evened out: `Prix d’achat` is `prix_d_achat`.
pub(crate) fn field_key(name: &str) -> String {
    let folded: String =
        name.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect();
    folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_key_names_its_own_field() {
        for field in Field::built_in() {
            assert_eq!(&Field::named(field.key()), field);
        }
        assert_eq!(Field::named("Prix d’achat"), Field::Custom("prix_d_achat".into()));
    }
}
