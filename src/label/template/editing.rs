//! Templates for an editor: as JSON with the keys of the file, and with their logos inside them.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Map, Value, json};

use super::read::{self, EMBEDDED_LOGO, FORMAT, Logos};
use super::{Cell, Template};
use crate::base::diagnostic::{Diagnostic, input_error, quote, warning};
use crate::base::error::{Error, Result};
use crate::base::files::MIB;
use crate::base::stored::Document;
use crate::picture::Grey;

/// What an edited template is called in messages.
const DRAFT_NAME: &str = "the design";
/// No larger file is read as a template.
const MAX_SIZE: usize = MIB as usize;
const MAX_LOGO_FILE_SIZE: usize = 16 * MIB as usize;
/// In base64, three logos of this size fit into one template.
const MAX_EMBEDDED_LOGO_SIZE: usize = 200 * 1024;

/// For guardbar's own page. None of these reads a file.
#[doc(hidden)]
#[allow(clippy::missing_errors_doc)]
impl Template {
    /// In the newest format, and looking the same. Each row is a symbol, a rule or a list of cells.
    pub fn to_json(&self) -> Result<Value> {
        let mut design = normalised(&self.source)?;
        let pictures =
            self.cells().filter_map(|cell| if let Cell::Logo(logo) = cell { Some(logo) } else { None });
        for (logo, cell) in logos_in(&mut design).zip(pictures) {
            if let (Some(picture), Some(_)) = (&cell.picture, &cell.file) {
                *logo = embedded(picture)?.into();
            }
        }
        Ok(design)
    }

    pub fn from_json(design: &Value) -> Result<Self> {
        let text =
            toml::to_string(design).map_err(|cause| input_error!(InvalidToml, detail = cause.to_string()))?;
        if text.len() > MAX_SIZE {
            return Err(input_error!(DesignTooLarge, max = MAX_SIZE / MIB as usize));
        }
        read::template(Document::new(DRAFT_NAME, &text), Logos::OnlyEmbedded)
    }

    /// Reads someone's template file. A logo that is a file of its own is left out, with a warning.
    pub fn import(name: &str, bytes: &[u8]) -> Result<(Self, Vec<Diagnostic>)> {
        if bytes.len() > MAX_SIZE {
            return Err(input_error!(DesignTooLarge, max = MAX_SIZE / MIB as usize));
        }
        let document = Document::decode(name, bytes)?;
        let mut design = normalised(&document)?;
        let mut warnings = Vec::new();
        for logo in logos_in(&mut design) {
            if let Some(file) = logo.as_str().filter(|text| !text.starts_with(EMBEDDED_LOGO)) {
                warnings.push(warning!(LogoNotImported, name = quote(file)));
                *logo = true.into();
            }
        }
        if warnings.is_empty() {
            // Any error then names its line in the file as it was given.
            read::template(document, Logos::OnlyEmbedded)?;
        }
        Ok((Self::from_json(&design)?, warnings))
    }

    /// The value of the key `logo` that holds this PNG, JPEG or PBM file.
    pub fn embedded_logo(bytes: &[u8]) -> Result<String> {
        if bytes.len() > MAX_LOGO_FILE_SIZE {
            return Err(input_error!(FileTooLarge, limit = MAX_LOGO_FILE_SIZE / MIB as usize));
        }
        embedded(&Grey::decode(bytes)?.cropped())
    }
}

fn embedded(picture: &Grey) -> Result<String> {
    Ok(format!("{EMBEDDED_LOGO}{}", BASE64_STANDARD.encode(picture.to_png_within(MAX_EMBEDDED_LOGO_SIZE)?)))
}

fn normalised(document: &Document) -> Result<Value> {
    read::top_table(document)?;
    let mut design: Map<String, Value> = toml::from_str(&document.text).map_err(Error::input)?;
    if design.insert("format".to_owned(), FORMAT.into()) == Some(json!(1)) {
        design.insert("fixed_margins".to_owned(), true.into());
    }
    let mut rows = Vec::new();
    for row in elements(design.remove("row").unwrap_or(json!([]))) {
        let stands_alone = ["text", "logo", "qr", "cells"].iter().all(|key| row.get(key).is_none());
        rows.push(if stands_alone { row } else { json!({ "cells": cells(row) }) });
    }
    design.insert("row".to_owned(), rows.into());
    Ok(design.into())
}

/// Anything but an array is a list of one.
fn elements(value: Value) -> Vec<Value> {
    if let Value::Array(values) = value { values } else { vec![value] }
}

/// A cell may itself be a list of cells.
fn cells(mut row: Value) -> Vec<Value> {
    match row.get_mut("cells") {
        Some(inner) => elements(inner.take()).into_iter().flat_map(cells).collect(),
        None => vec![row],
    }
}

fn logos_in(design: &mut Value) -> impl Iterator<Item = &mut Value> {
    let rows = design.get_mut("row").and_then(Value::as_array_mut).into_iter().flatten();
    let cells = rows.filter_map(|row| row.get_mut("cells")?.as_array_mut()).flatten();
    cells.filter_map(|cell| cell.get_mut("logo"))
}
