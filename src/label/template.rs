//! Templates: rows of text, logos and rules around one symbol. See `docs/templates.md`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::rotation::Rotation;
use super::text::{Placeholder, Style, Text};
use crate::base::error::Result;
use crate::base::files;
use crate::base::keyword::keywords;
use crate::base::stored::{self, Document, Entry, Section, embedded};
use crate::field::Field;
use crate::font::{Align, Weight};
use crate::picture::{self, Grey};
use crate::rasterizer::QR_MODULE;
use crate::units::{Millimetres, Size};

const FORMAT: usize = 2;
const BUILT_IN: &[(&str, &str)] =
    embedded!("templates/" * ".toml": "barcode", "product", "shelf", "produce", "sale", "food", "carton");
const MAX_ROWS: usize = 50;

const TOP_KEYS: &[&str] =
    &["format", "designed_for", "margin", "spacing", "rotate", "frame", "only_with", "row"];
/// Each kind of row, by the key that makes it one, with all the keys that it takes.
const KINDS: &[&[&str]] = &[
    &[
        "text",
        "size",
        "min_size",
        "bold",
        "lines",
        "align",
        "raised_cents",
        "strike",
        "inverse",
        "marks",
        "keep_breaks",
    ],
    &["logo", "height", "dither", "align"],
    &["symbol", "align", "beside"],
    &["qr", "module", "align"],
    &["rule"],
    &["cells"],
];

/// The layout of a label.
#[derive(Debug, Clone)]
pub struct Template {
    source: Document,
    /// The label on which sizes are as written. On any other they scale.
    pub(super) designed_for: Option<Size>,
    pub(super) margin: Millimetres,
    pub(super) spacing: Millimetres,
    pub(super) rotation: Rotation,
    /// The thickness of a line around the label.
    pub(super) frame: Option<Millimetres>,
    /// An item without this field gets its default template.
    pub(super) only_with: Option<Field>,
    /// From format 2 on, the margins and the symbol scale too, and cells that do not fit in a row are stacked.
    pub(super) follows_the_label: bool,
    pub(super) rows: Vec<Row>,
}

#[derive(Debug, Clone)]
pub(super) enum Row {
    /// Always alone in its row, which keeps everything else out of its quiet zones.
    Symbol(SymbolPlace),
    Rule(Millimetres),
    Cells(Vec<Cell>),
}

keywords! {
    /// Where the symbol stands beside all the other rows.
    #[derive(Default)]
    pub(super) enum Beside {
        #[default]
        Never = "never",
        /// On the right, if the label is a strip or has no room otherwise.
        Auto = "auto",
        Left = "left",
        Right = "right",
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct SymbolPlace {
    pub(super) align: Align,
    pub(super) beside: Beside,
}

#[derive(Debug, Clone)]
pub(super) enum Cell {
    Text(TextCell),
    Logo(LogoCell),
    Qr(QrCell),
}

#[derive(Debug, Clone)]
pub(super) struct QrCell {
    pub(super) text: Text,
    pub(super) module: Millimetres,
    pub(super) align: Align,
}

#[derive(Debug, Clone)]
pub(super) struct TextCell {
    pub(super) text: Text,
    pub(super) size: Millimetres,
    pub(super) smallest: Option<Millimetres>,
    pub(super) weight: Weight,
    pub(super) lines: usize,
    pub(super) align: Align,
    pub(super) raises_cents: bool,
    pub(super) is_struck: bool,
    pub(super) is_inverse: bool,
    pub(super) has_marks: bool,
    pub(super) keeps_breaks: bool,
    pub(super) holds: Holds,
}

/// What a text holds decides what may be done to it when room is short.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Holds {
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
pub(super) struct LogoCell {
    /// `None` is a slot for the design's logo.
    pub(super) picture: Option<Arc<Grey>>,
    file: Option<PathBuf>,
    pub(super) height: Millimetres,
    pub(super) dither: bool,
    pub(super) align: Align,
}

impl Template {
    /// Those that an item may get unasked, by what it has.
    pub(super) const DEFAULTS: [&str; 6] = ["barcode", "product", "produce", "sale", "food", "carton"];

    /// The built-in template of this name, or else the file at this path.
    ///
    /// # Errors
    ///
    /// Fails if no built-in template has the name, and the file cannot be read or is invalid.
    pub fn find(name: &str) -> Result<Self> {
        Self::read(stored::find(stored::DocumentKind::Template, name, BUILT_IN)?)
    }

    /// Reads a template file. Its logos are looked for beside it.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read, or is not a valid template.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::read(Document::read(path.as_ref())?)
    }

    /// Reads a template from TOML text. `name` stands for its path.
    ///
    /// # Errors
    ///
    /// Fails if the text is not a valid template. The error names the line.
    pub fn parse(name: &str, toml: &str) -> Result<Self> {
        Self::read(Document::new(name, toml))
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

    /// Its name without a folder or an ending.
    pub(super) fn short_name(&self) -> &str {
        Path::new(&self.source.name).file_stem().and_then(|stem| stem.to_str()).unwrap_or_default()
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
    pub(super) fn shows_today_as_packed(&self) -> bool {
        self.placeholders().any(|shown| shown.field == Field::Packed && !shown.is_only_if_given)
    }

    /// Those of its fields that it styles as money.
    pub(crate) fn money_fields(&self) -> impl Iterator<Item = &Field> {
        self.placeholders().filter(|shown| shown.style == Style::Money).map(|shown| &shown.field)
    }

    pub(super) fn has_fixed_words(&self) -> bool {
        self.texts().any(Text::has_words) || self.shows(&Field::UnitPrice)
    }

    pub(super) fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.texts().flat_map(Text::placeholders)
    }

    pub(super) fn symbol(&self) -> Option<SymbolPlace> {
        self.rows.iter().find_map(|row| if let Row::Symbol(place) = row { Some(*place) } else { None })
    }

    fn texts(&self) -> impl Iterator<Item = &Text> {
        self.cells().filter_map(|cell| match cell {
            Cell::Text(TextCell { text, .. }) | Cell::Qr(QrCell { text, .. }) => Some(text),
            Cell::Logo(_) => None,
        })
    }

    /// Its own file and its logos.
    pub(super) fn files(&self) -> Vec<PathBuf> {
        let logos = self
            .cells()
            .filter_map(|cell| if let Cell::Logo(logo) = cell { logo.file.clone() } else { None });
        logos.chain([PathBuf::from(&self.source.name)]).collect()
    }

    pub(super) fn has_a_logo_slot(&self) -> bool {
        self.cells().any(|cell| matches!(cell, Cell::Logo(LogoCell { picture: None, .. })))
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.rows.iter().flat_map(|row| if let Row::Cells(cells) = row { &cells[..] } else { &[] })
    }

    fn read(source: Document) -> Result<Self> {
        let file = source.open(FORMAT, TOP_KEYS)?;
        let folder = Path::new(&source.name).parent().unwrap_or(Path::new(""));
        let entries = file.get("row").map(Entry::list).unwrap_or_default();
        if entries.len() > MAX_ROWS {
            return Err(file
                .error(format!("has more than {MAX_ROWS} rows"))
                .with_help("a label cannot hold that many"));
        }
        let rows = entries.iter().map(|&entry| row(entry, folder)).collect::<Result<Vec<Row>>>()?;
        let mut symbols = entries.iter().zip(&rows).filter(|(_, row)| matches!(row, Row::Symbol(_)));
        if symbols.next().is_none() {
            return Err(file.error("has no symbol").with_help("add a [[row]] with symbol = true"));
        }
        if let Some((second, _)) = symbols.next() {
            return Err(second.error("a label has only one symbol").with_help("take this row out"));
        }
        Ok(Self {
            designed_for: file.get("designed_for").map(Entry::parsed).transpose()?,
            margin: length(&file, "margin", 0.0, 50.0)?.unwrap_or(Millimetres(1.5)),
            spacing: length(&file, "spacing", 0.5, 50.0)?.unwrap_or(Millimetres(0.8)),
            rotation: file.get("rotate").map_or(Ok(Rotation::Upright), Entry::parsed)?,
            frame: length(&file, "frame", 0.1, 5.0)?,
            only_with: file.get("only_with").map(|key| key.text().map(Field::named)).transpose()?,
            follows_the_label: file.get("format").map_or(Ok(1), |format| format.integer(1..=FORMAT))? >= 2,
            rows,
            source: source.clone(),
        })
    }
}

fn length(table: &Section<'_>, key: &str, least: f64, most: f64) -> Result<Option<Millimetres>> {
    let Some(entry) = table.get(key) else { return Ok(None) };
    if entry.is_text()
        && let Ok(length) = entry.parsed::<Millimetres>()
        && (least..=most).contains(&length.0)
    {
        return Ok(Some(length));
    }
    Ok(Some(Millimetres(entry.number(least..=most)?)))
}

fn row(entry: Entry<'_>, folder: &Path) -> Result<Row> {
    let loose = entry.section(&KINDS.concat())?;
    let keys = KINDS.iter().find(|keys| loose.get(keys[0]).is_some());
    let unknown = || {
        entry
            .error("this row shows nothing")
            .with_help("give it one of text, logo, qr, symbol, rule or cells")
    };
    let table = entry.section(keys.ok_or_else(unknown)?)?;
    let align = table.get("align").map_or(Ok(Align::Centre), Entry::parsed)?;
    let flag = |key: &str| table.get(key).map_or(Ok(false), Entry::boolean);

    if let Some(text) = table.get("text") {
        let text = Text::read(text)?;
        return Ok(Row::Cells(vec![Cell::Text(TextCell {
            holds: Holds::of(&text),
            text,
            raises_cents: flag("raised_cents")?,
            is_struck: flag("strike")?,
            is_inverse: flag("inverse")?,
            has_marks: flag("marks")?,
            keeps_breaks: flag("keep_breaks")?,
            size: length(&table, "size", 1.0, 50.0)?.unwrap_or(Millimetres(3.0)),
            smallest: length(&table, "min_size", 1.0, 50.0)?,
            weight: if flag("bold")? { Weight::Bold } else { Weight::Regular },
            lines: table.get("lines").map_or(Ok(1), |lines| lines.integer(1..=100))?,
            align,
        })]));
    }
    if let Some(text) = table.get("qr") {
        let module = length(&table, "module", 0.4, 0.85)?.unwrap_or(QR_MODULE);
        return Ok(Row::Cells(vec![Cell::Qr(QrCell { text: Text::read(text)?, module, align })]));
    }
    if let Some(logo) = table.get("logo") {
        let file = if logo.boolean() == Ok(true) { None } else { Some(folder.join(logo.text()?)) };
        let picture = file
            .as_deref()
            .map(load_logo)
            .transpose()
            .map_err(|error| error.about(logo.place()))?
            .map(Arc::new);
        let height = length(&table, "height", 1.0, 200.0)?.unwrap_or(Millimetres(6.0));
        return Ok(Row::Cells(vec![Cell::Logo(LogoCell {
            picture,
            file,
            height,
            dither: flag("dither")?,
            align,
        })]));
    }
    if let Some(cells) = table.get("cells") {
        let cell = |entry: Entry<'_>| match row(entry, folder)? {
            Row::Cells(cells) => Ok(cells),
            _ => Err(entry
                .error("only text, logos and QR codes can share a row")
                .with_help("give this its own [[row]]")),
        };
        return Ok(Row::Cells(cells.list().into_iter().map(cell).collect::<Result<Vec<_>>>()?.concat()));
    }
    match length(&table, "rule", 0.1, 10.0)? {
        Some(thickness) => Ok(Row::Rule(thickness)),
        None if flag("symbol")? => Ok(Row::Symbol(SymbolPlace {
            align,
            beside: table.get("beside").map_or(Ok(Beside::Never), Entry::parsed)?,
        })),
        None => Err(unknown()),
    }
}

pub(super) fn load_logo(path: &Path) -> Result<Grey> {
    Grey::decode(&files::read(path, picture::MAX_FILE_SIZE)?).map_err(|error| error.at(path.display()))
}
