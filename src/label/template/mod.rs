//! Templates: rows of text, logos and rules around one symbol. See `docs/templates.md`.

mod editing;
mod read;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::rotation::Rotation;
use super::text::{Placeholder, Style, Text};
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::base::stored::{self, Document, embedded};
use crate::field::Field;
use crate::font::{Align, Weight};
use crate::picture::{Conversion, Grey};
use crate::units::{Millimetres, Size};
use read::Logos;
pub(super) use read::load_logo;

const BUILT_IN: &[(&str, &str)] =
    embedded!("templates/" * ".toml": "barcode", "product", "shelf", "produce", "sale", "food", "carton");
/// The layout of a label.
#[derive(Debug, Clone)]
pub struct Template {
    source: Document,
    /// What a saved design is called.
    name: Option<String>,
    /// Whether left and right change places on a label that reads from the right.
    pub(in crate::label) mirrors: bool,
    /// The label on which sizes are as written. On any other they scale.
    pub(in crate::label) designed_for: Option<Size>,
    pub(in crate::label) margin: Millimetres,
    pub(in crate::label) spacing: Millimetres,
    pub(in crate::label) rotation: Rotation,
    /// The thickness of a line around the label.
    pub(in crate::label) frame: Option<Millimetres>,
    /// An item without this field gets its default template.
    pub(in crate::label) only_with: Option<Field>,
    /// From format 2 on, the margins and the symbol scale too, and cells that do not fit in a row are stacked.
    pub(in crate::label) follows_the_label: bool,
    pub(in crate::label) rows: Vec<Row>,
}

#[derive(Debug, Clone)]
pub(in crate::label) enum Row {
    /// Always alone in its row, which keeps everything else out of its quiet zones.
    Symbol(SymbolPlace),
    Rule(Millimetres),
    Cells(Vec<Cell>),
}

keywords! {
    /// Where the symbol stands beside all the other rows.
    #[derive(Default)]
    pub(in crate::label) enum Beside {
        #[default]
        Never = "never",
        /// On the right, if the label is a strip or has no room otherwise.
        Auto = "auto",
        Left = "left",
        Right = "right",
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(in crate::label) struct SymbolPlace {
    pub(in crate::label) align: Align,
    pub(in crate::label) beside: Beside,
    /// The bars are no taller than this, so that text can have the rest.
    pub(in crate::label) height: Option<Millimetres>,
}

#[derive(Debug, Clone)]
pub(in crate::label) enum Cell {
    Text(TextCell),
    Logo(LogoCell),
    Qr(QrCell),
}

#[derive(Debug, Clone)]
pub(in crate::label) struct QrCell {
    pub(in crate::label) text: Text,
    pub(in crate::label) module: Millimetres,
    pub(in crate::label) align: Align,
}

#[derive(Debug, Clone)]
pub(in crate::label) struct TextCell {
    pub(in crate::label) text: Text,
    pub(in crate::label) size: Millimetres,
    pub(in crate::label) smallest: Option<Millimetres>,
    pub(in crate::label) weight: Weight,
    pub(in crate::label) lines: usize,
    pub(in crate::label) align: Align,
    pub(in crate::label) has_price_font: bool,
    /// Whether it takes the height that the other rows leave.
    pub(in crate::label) grows: bool,
    pub(in crate::label) raises_cents: bool,
    pub(in crate::label) is_struck: bool,
    pub(in crate::label) is_inverse: bool,
    pub(in crate::label) has_marks: bool,
    pub(in crate::label) keeps_breaks: bool,
    pub(in crate::label) holds: Holds,
}

/// What a text holds decides what may be done to it when room is short.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::label) enum Holds {
    /// The only thing that may lose words.
    Name,
    /// Never broken inside a number.
    Money,
    /// Never smaller than the law allows.
    Ingredients,
    Other,
}

impl Holds {
    fn of(text: &Text) -> Self {
        const PRICES: [&str; 6] = ["price", "prix", "preis", "precio", "prezzo", "prijs"];
        let is_money = |shown: &Placeholder| {
            shown.style == Style::Money || PRICES.iter().any(|word| shown.field.key().contains(word))
        };
        if text.placeholders().any(|shown| shown.field.is_food_text()) {
            Self::Ingredients
        } else if text.placeholders().any(is_money) {
            Self::Money
        } else if text.placeholders().map(|shown| &shown.field).eq([&Field::Name]) {
            Self::Name
        } else {
            Self::Other
        }
    }
}

#[derive(Debug, Clone)]
pub(in crate::label) struct LogoCell {
    /// `None` is a slot for the design's logo.
    pub(in crate::label) picture: Option<Arc<Grey>>,
    file: Option<PathBuf>,
    pub(in crate::label) height: Millimetres,
    /// By default the picture decides.
    pub(in crate::label) dither: Option<bool>,
    pub(in crate::label) threshold: Option<u8>,
    pub(in crate::label) align: Align,
}

impl LogoCell {
    pub(in crate::label) fn conversion(&self, picture: &Grey) -> Conversion {
        match (self.dither, self.threshold) {
            (Some(true), _) => Conversion::Dither,
            (_, Some(percent)) => Conversion::Threshold((u16::from(percent) * 255 / 100) as u8),
            (dither, None) => picture.best_conversion(dither.is_none()),
        }
    }
}

impl Template {
    /// Those that an item may get unasked, by what it has.
    pub(in crate::label) const DEFAULTS: [&str; 6] =
        ["barcode", "product", "produce", "sale", "food", "carton"];

    /// The built-in template of this name, or else the file at this path.
    ///
    /// # Errors
    ///
    /// Fails if no built-in template has the name, and the file cannot be read or is invalid.
    pub fn find(name: &str) -> Result<Self> {
        read::template(stored::find(stored::DocumentKind::Template, name, BUILT_IN)?, Logos::FromFiles)
    }

    /// Reads a template file. Its logos are looked for beside it.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read, or is not a valid template.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        read::template(Document::read(path.as_ref())?, Logos::FromFiles)
    }

    /// Reads a template from TOML text. `name` stands for its path.
    ///
    /// # Errors
    ///
    /// Fails if the text is not a valid template. The error names the line.
    pub fn parse(name: &str, toml: &str) -> Result<Self> {
        read::template(Document::new(name, toml), Logos::FromFiles)
    }

    /// The names of the built-in templates.
    pub fn names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, _)| *name)
    }

    /// The text that the template was read from.
    pub fn toml(&self) -> &str {
        &self.source.text
    }

    pub(crate) fn built_in_name(&self) -> Option<&'static str> {
        Self::names().find(|name| *name == self.source.name)
    }

    /// The name that the template gives itself, or else that of its file without the ending.
    pub fn name(&self) -> &str {
        let stem = || Path::new(&self.source.name).file_stem()?.to_str();
        self.name.as_deref().or_else(stem).unwrap_or_default()
    }

    /// The fields that the template's texts show.
    pub fn fields(&self) -> Vec<&str> {
        self.shown_fields().map(Field::key).collect()
    }

    pub(crate) fn shown_fields(&self) -> impl Iterator<Item = &Field> {
        self.placeholders().map(|placeholder| &placeholder.field)
    }

    pub(crate) fn shows(&self, field: &Field) -> bool {
        self.shown_fields().any(|shown| shown == field)
    }

    /// Whether it shows a field, or something that is worked out from it.
    pub(crate) fn uses(&self, field: &Field) -> bool {
        let is_the_packing_date = *field == Field::Today && self.shows_today_as_packed();
        self.shows(field) || is_the_packing_date || field.results().iter().any(|result| self.shows(result))
    }

    /// Whether some items get their default template instead.
    pub(crate) fn is_only_for_some(&self) -> bool {
        self.only_with.is_some()
    }

    /// Whether an item that has no packing date is shown as packed today.
    pub(in crate::label) fn shows_today_as_packed(&self) -> bool {
        self.placeholders().any(|shown| shown.field == Field::Packed && !shown.is_only_if_given)
    }

    /// Those of its fields that it styles as money.
    pub(crate) fn money_fields(&self) -> impl Iterator<Item = &Field> {
        self.placeholders()
            .filter(|shown| shown.style == Style::Money && shown.exchange.is_none())
            .map(|shown| &shown.field)
    }

    pub(in crate::label) fn has_fixed_words(&self) -> bool {
        self.texts().any(Text::has_words) || self.shows(&Field::UnitPrice)
    }

    pub(in crate::label) fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.texts().flat_map(Text::placeholders)
    }

    pub(in crate::label) fn symbol(&self) -> Option<SymbolPlace> {
        self.rows.iter().find_map(|row| if let Row::Symbol(place) = row { Some(*place) } else { None })
    }

    fn texts(&self) -> impl Iterator<Item = &Text> {
        self.cells().filter_map(|cell| match cell {
            Cell::Text(TextCell { text, .. }) | Cell::Qr(QrCell { text, .. }) => Some(text),
            Cell::Logo(_) => None,
        })
    }

    /// Its own file and its logos.
    pub(in crate::label) fn files(&self) -> Vec<PathBuf> {
        let logos = self
            .cells()
            .filter_map(|cell| if let Cell::Logo(logo) = cell { logo.file.clone() } else { None });
        logos.chain([PathBuf::from(&self.source.name)]).collect()
    }

    pub(in crate::label) fn has_a_logo_slot(&self) -> bool {
        self.cells().any(|cell| matches!(cell, Cell::Logo(LogoCell { picture: None, .. })))
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.rows.iter().flat_map(|row| if let Row::Cells(cells) = row { &cells[..] } else { &[] })
    }
}
