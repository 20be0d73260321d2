//! A copy of a list's file with its edited cells written in, and nothing else changed.

mod plain;
mod text;
mod xlsx;

use std::collections::BTreeMap;

use super::cell_overrides::with_cell_overrides;
use super::file::table::{Record, Table, Value, cell_position};
use super::file::workbook;
use super::options::ListOptions;
use super::question::Findings;
use super::sheet::Sheet;
use super::sheets;
use crate::base::diagnostic::{Diagnostic, Sentence, sentence, warning};
use crate::base::error::Result;
use crate::base::words::without_formula;

/// A list's file with its edits.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct EditedCopy {
    /// The contents of the new file.
    pub bytes: Vec<u8>,
    /// Says why it is a plain CSV file, if the file's own format could not be kept.
    pub warning: Option<Diagnostic>,
}

/// By row number, and then by column from 0.
type Edits = BTreeMap<u32, BTreeMap<usize, NewValue>>;

#[derive(Debug, Clone, PartialEq, Eq)]
enum NewValue {
    Text(String),
    /// With a decimal point. Only a workbook tells it from a text.
    Number(String),
}

impl NewValue {
    fn as_str(&self) -> &str {
        let (Self::Text(text) | Self::Number(text)) = self;
        text.trim()
    }
}

pub(crate) fn edited_copy(bytes: &[u8], options: &ListOptions) -> Result<EditedCopy> {
    let unedited = ListOptions { cells: Vec::new(), ..options.clone() };
    let sheet = sheets::read(bytes, &unedited, &mut Findings::default())?;
    let edited = with_cell_overrides(sheet.table(), &options.cells, sheet.header_width())?;
    let reason = match in_its_own_format(bytes, &sheet, options) {
        Ok((copy, edits)) if reads_back(&copy, &sheet, &edits, unedited) => {
            return Ok(EditedCopy { bytes: copy, warning: None });
        }
        Ok(_) => sentence!(CopyDoesNotReadBack),
        Err(reason) => reason,
    };
    Ok(EditedCopy { bytes: plain::csv(&edited)?, warning: Some(warning!(CopyIsCsv, reason)) })
}

fn in_its_own_format(
    bytes: &[u8],
    sheet: &Sheet,
    options: &ListOptions,
) -> Result<(Vec<u8>, Edits), Sentence> {
    let is_text = sheet.separator().is_some();
    let mut edits = Edits::new();
    for (name, text) in &options.cells {
        let Some((row, column)) = cell_position(name) else { continue };
        let value = if is_text {
            NewValue::Text(without_formula(text))
        } else {
            xlsx::value_for(text, sheet.table().row(row).map(|record| record.value(column)), options)
        };
        edits.entry(row).or_default().insert(column, value);
    }
    let copy = match &sheet.name {
        None => text::with_edits(bytes, sheet, &edits, options)?,
        Some(name) if workbook::is_workbook(bytes) => xlsx::with_edits(bytes, name, &edits)?,
        Some(_) => return Err(sentence!(FormatCannotBeWritten)),
    };
    Ok((copy, edits))
}

/// Whether the copy has each edit, and every other cell as it was.
fn reads_back(copy: &[u8], original: &Sheet, edits: &Edits, mut options: ListOptions) -> bool {
    options.sheet.clone_from(&original.name);
    let Ok(copy) = sheets::read(copy, &options, &mut Findings::default()) else { return false };
    let no_edits = BTreeMap::new();
    let is_right = |before: Record<'_>| {
        let edits = edits.get(&before.number()).unwrap_or(&no_edits);
        let now = copy.table().row(before.number());
        let columns =
            before.len().max(now.map_or(0, Record::len)).max(edits.keys().last().map_or(0, |last| last + 1));
        (0..columns).all(|column| {
            let (text, value) = now.map_or(("", Value::Text), |now| (now.text(column), now.value(column)));
            match (edits.get(&column), value) {
                (Some(NewValue::Number(wanted)), Value::Number(found)) => wanted == found,
                (Some(wanted), _) => wanted.as_str() == text,
                (None, _) => (text, value) == (before.text(column), before.value(column)),
            }
        })
    };
    let has_no_new_rows =
        |table: &Table| table.records().all(|row| original.table().row(row.number()).is_some());
    original.table().records().all(is_right) && has_no_new_rows(copy.table())
}
