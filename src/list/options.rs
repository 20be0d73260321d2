//! What a caller can tell the list reader.

use std::path::PathBuf;

use crate::amount::{DecimalMark, MoneyStyle};
use crate::base::keyword::keywords;
use crate::code::{InStoreLayout, Parser};
use crate::date::names::DateNames;
use crate::field::Field;

keywords! {
    /// What becomes of a product that has no barcode.
    #[derive(Default)]
    pub enum WithoutCode {
        /// The product is left out.
        #[default]
        Skip = "skip",
        /// The product's SKU is printed as a Code 128.
        Sku = "sku",
        /// The product gets a label with no symbol.
        Text = "text",
    }
}

/// What to tell the reader where it cannot find out, or finds wrongly. The default tells it nothing.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ListOptions {
    /// How to read the codes. By default twelve digits are judged from the list as a whole.
    pub parser: Parser,
    /// The encoding of a text file, such as `windows-1252`.
    pub encoding: Option<String>,
    /// The name or number of a workbook's sheet. By default the first that holds codes.
    pub sheet: Option<String>,
    /// Pairs of a field and the header, letter or number of its column. An empty header leaves
    /// the field off.
    pub columns: Vec<(String, String)>,
    /// Pairs of a cell's name, such as `B14`, and the text to read in place of its own.
    pub cells: Vec<(String, String)>,
    /// The decimal mark of prices whose column does not settle it.
    pub decimal_mark: Option<DecimalMark>,
    /// The shop's currency and decimals, which say what its till can charge.
    pub money: MoneyStyle,
    /// How to write the list's dates, in the notation of `strftime`. By default as the list shows them.
    pub date_format: Option<String>,
    /// The names of months and weekdays in that format.
    pub(crate) date_names: DateNames,
    /// Has no effect. An emoji that no font has is omitted by a [`Source`](crate::batch::Source), or when its label is drawn.
    pub fonts: Vec<PathBuf>,
    /// Further fields to fill from the columns of the same name: those of a template.
    pub fields: Vec<String>,
    /// Those of the fields that are money. With `was` among them, a row's sale price is its price.
    pub(crate) money_fields: Vec<Field>,
    /// Makes each row's code from its PLU, and its price or weight.
    pub(crate) in_store: Option<InStoreLayout>,
    /// Whether every row gets a label that shows ingredients.
    pub(crate) is_all_food: bool,
    /// Whether an item's lot, dates and weight go into a symbol.
    pub(crate) has_gs1_fields: bool,
    /// For a list whose prices are without tax: a rate such as `19`, or the header of a column of rates.
    pub add_tax: Option<String>,
    /// Whether the prices are printed as they are, though the list or its program suggests that they lack tax.
    pub prices_include_tax: bool,
    /// Whether the prices are whole numbers of cents. By default the list tells, or the reader asks.
    pub prices_in_cents: Option<bool>,
    /// What becomes of a row that has no code.
    pub without_code: WithoutCode,
}
