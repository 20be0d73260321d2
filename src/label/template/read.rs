//! A template's TOML text to its rows.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};

use super::{Beside, Cell, Holds, LogoCell, QrCell, Row, SymbolPlace, Template, TextCell};
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::base::files;
use crate::base::stored::{Document, Entry, Section};
use crate::base::words::printable;
use crate::field::Field;
use crate::font::{Align, Weight};
use crate::label::rotation::Rotation;
use crate::label::text::Text;
use crate::picture::{self, Grey};
use crate::rasterizer::QR_MODULE;
use crate::units::Millimetres;

pub(super) const FORMAT: usize = 3;
/// Starts a logo that is in the template itself.
pub(super) const EMBEDDED_LOGO: &str = "data:image/png;base64,";
const MAX_ROWS: usize = 50;

const TOP_KEYS: &[&str] = &[
    "format",
    "name",
    "mirror",
    "fixed_margins",
    "designed_for",
    "margin",
    "spacing",
    "rotate",
    "frame",
    "only_with",
    "row",
];
/// Each kind of row, by the key that makes it one, with all the keys that it takes.
const KINDS: &[&[&str]] = &[
    &[
        "text",
        "size",
        "min_size",
        "bold",
        "lines",
        "align",
        "price_font",
        "grow",
        "raised_cents",
        "strike",
        "inverse",
        "marks",
        "keep_breaks",
    ],
    &["logo", "height", "dither", "threshold", "align"],
    &["symbol", "align", "beside", "height"],
    &["qr", "module", "align"],
    &["rule"],
    &["cells"],
];

/// Where a template's logos may be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Logos {
    FromFiles,
    /// For a template that comes from elsewhere, and must not read this computer's files.
    OnlyEmbedded,
}

pub(super) fn top_table(source: &Document) -> Result<Section<'_>> {
    source.open(FORMAT, TOP_KEYS)
}

pub(super) fn template(source: Document, logos: Logos) -> Result<Template> {
    let file = top_table(&source)?;
    let folder =
        (logos == Logos::FromFiles).then(|| Path::new(&source.name).parent().unwrap_or(Path::new("")));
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
    let format = file.get("format").map_or(Ok(1), |format| format.integer(1..=FORMAT))?;
    Ok(Template {
        designed_for: file.get("designed_for").map(Entry::parsed).transpose()?,
        margin: length(&file, "margin", 0.0, 50.0)?.unwrap_or(Millimetres(1.5)),
        spacing: length(&file, "spacing", 0.5, 50.0)?.unwrap_or(Millimetres(0.8)),
        rotation: file.get("rotate").map_or(Ok(Rotation::Upright), Entry::parsed)?,
        frame: length(&file, "frame", 0.1, 5.0)?,
        only_with: file.get("only_with").map(|key| key.text().map(Field::named)).transpose()?,
        follows_the_label: format >= 2 && !flag(&file, "fixed_margins")?,
        name: file.get("name").map(|name| name.text().map(printable)).transpose()?,
        mirrors: flag(&file, "mirror")?,
        rows,
        source: source.clone(),
    })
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

fn row(entry: Entry<'_>, folder: Option<&Path>) -> Result<Row> {
    let loose = entry.section(&KINDS.concat())?;
    let keys = KINDS.iter().find(|keys| loose.get(keys[0]).is_some());
    let unknown = || {
        entry
            .error("this row shows nothing")
            .with_help("give it one of text, logo, qr, symbol, rule or cells")
    };
    let table = entry.section(keys.ok_or_else(unknown)?)?;
    let align = table.get("align").map_or(Ok(Align::Centre), Entry::parsed)?;
    let flag = |key: &str| flag(&table, key);

    if let Some(text) = table.get("text") {
        let text = Text::read(text)?;
        return Ok(Row::Cells(vec![Cell::Text(TextCell {
            holds: Holds::of(&text),
            text,
            has_price_font: flag("price_font")?,
            grows: flag("grow")?,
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
        let (picture, file) = picture(logo, folder).map_err(|error| error.about(logo.place()))?;
        let height = length(&table, "height", 1.0, 200.0)?.unwrap_or(Millimetres(6.0));
        return Ok(Row::Cells(vec![Cell::Logo(LogoCell {
            picture: picture.map(Arc::new),
            file,
            height,
            dither: table.get("dither").map(Entry::boolean).transpose()?,
            threshold: table
                .get("threshold")
                .map(|it| it.integer(1..=99))
                .transpose()?
                .map(|percent| percent as u8),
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
            height: length(&table, "height", 5.0, 200.0)?,
        })),
        None => Err(unknown()),
    }
}

/// A logo's picture, unless it is a slot, and the file that it is in.
fn picture(logo: Entry<'_>, folder: Option<&Path>) -> Result<(Option<Grey>, Option<PathBuf>)> {
    if logo.boolean() == Ok(true) {
        return Ok((None, None));
    }
    let text = logo.text()?;
    if let Some(base64) = text.strip_prefix(EMBEDDED_LOGO) {
        let bytes =
            BASE64_STANDARD.decode(base64).map_err(|cause| input_error!(NotAPicture).caused_by(cause))?;
        return Ok((Some(Grey::decode(&bytes)?), None));
    }
    let file = folder.ok_or_else(|| input_error!(DesignNamesAFile, name = quote(text)))?.join(text);
    Ok((Some(load_logo(&file)?), Some(file)))
}

fn flag(table: &Section<'_>, key: &str) -> Result<bool> {
    table.get(key).map_or(Ok(false), Entry::boolean)
}

pub(in crate::label) fn load_logo(path: &Path) -> Result<Grey> {
    Grey::decode(&files::read(path, picture::MAX_FILE_SIZE)?).map_err(|error| error.at(path.display()))
}
