//! Edits spliced into the XML of one sheet. Every other part of the workbook is copied as it is.

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};

use quick_xml::escape::escape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, Writer};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::{Edits, NewValue};
use crate::amount::Price;
use crate::base::diagnostic::{Sentence, sentence};
use crate::list::file::table::{Value, cell_position};
use crate::list::file::workbook::{self, Tag};
use crate::list::options::ListOptions;
use crate::list::sheet::letters;

/// A whole number with so many digits is a code, which a spreadsheet would round or strip of its zeros.
const MIN_CODE_LEN: usize = 7;

/// A cell that held a number keeps one, so that its format and the formulas that use it go on working.
pub(super) fn value_for(text: &str, before: Option<Value<'_>>, options: &ListOptions) -> NewValue {
    let is_a_code =
        text.chars().all(|c| c.is_ascii_digit()) && (text.len() >= MIN_CODE_LEN || text.starts_with('0'));
    match (before, Price::read(text, options.money.mark, None)) {
        (Some(Value::Number(_)), Ok(price)) if !is_a_code => {
            NewValue::Number(price.amount().normalize().to_string())
        }
        _ => NewValue::Text(text.to_owned()),
    }
}

pub(super) fn with_edits(bytes: &[u8], sheet: &str, edits: &Edits) -> Result<Vec<u8>, Sentence> {
    let part = workbook::xlsx_part_of(bytes, sheet).ok_or_else(|| sentence!(FormatCannotBeWritten))?;
    let mut original = ZipArchive::new(Cursor::new(bytes)).map_err(failed)?;
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..original.len() {
        if index != part {
            copy.raw_copy_file(original.by_index_raw(index).map_err(failed)?).map_err(failed)?;
            continue;
        }
        let mut file = original.by_index(index).map_err(failed)?;
        let mut xml = Vec::new();
        file.read_to_end(&mut xml).map_err(failed)?;
        copy.start_file(String::from_utf8_lossy(file.name_raw()), SimpleFileOptions::default())
            .map_err(failed)?;
        copy.write_all(&edited_sheet(&xml, edits)?).map_err(failed)?;
    }
    Ok(copy.finish().map_err(failed)?.into_inner())
}

/// The workbook has been read already, so this is a part that only the writer has trouble with.
fn failed(_: impl std::error::Error) -> Sentence {
    sentence!(FormatCannotBeWritten)
}

fn edited_sheet(xml: &[u8], edits: &Edits) -> Result<Vec<u8>, Sentence> {
    let mut reader = Reader::from_reader(xml);
    let mut writer = Writer::new(Vec::new());
    let mut row = 0;
    loop {
        match reader.read_event().map_err(failed)? {
            Event::Eof => return Ok(writer.into_inner()),
            Event::Empty(tag) if Tag::of(&tag).name() == "dimension" => {
                writer.write_event(Event::Empty(widened(&tag, edits))).map_err(failed)?;
            }
            Event::Start(tag) if Tag::of(&tag).name() == "row" => {
                row = Tag::of(&tag).number("r").unwrap_or(row + 1);
                match edits.get(&row) {
                    Some(edits) => RowEditor { row, edits: edits.clone(), writer: &mut writer }
                        .edit(&tag, &mut reader)?,
                    None => writer.write_event(Event::Start(tag)).map_err(failed)?,
                }
            }
            Event::Empty(tag) if Tag::of(&tag).name() == "row" => {
                row = Tag::of(&tag).number("r").unwrap_or(row + 1);
                writer.write_event(Event::Empty(tag)).map_err(failed)?;
            }
            event => writer.write_event(event).map_err(failed)?,
        }
    }
}

/// The same tag without one of its attributes.
fn without<'a>(tag: &BytesStart<'a>, name: &str) -> BytesStart<'a> {
    let mut copy = tag.clone();
    copy.clear_attributes();
    copy.extend_attributes(tag.attributes().flatten().filter(|it| it.key.local_name().into_inner() != name));
    copy
}

/// Some readers look no further than the range that a sheet states.
fn widened<'a>(dimension: &BytesStart<'a>, edits: &Edits) -> BytesStart<'a> {
    let range = Tag::of(dimension).get("ref").unwrap_or_default();
    let (first, last) = range.split_once(':').unwrap_or((&range, &range));
    let widest = edits.values().flat_map(BTreeMap::keys).max().copied().unwrap_or(0);
    let Some((last_row, _)) = cell_position(last).filter(|&(_, column)| column < widest) else {
        return dimension.clone();
    };
    without(dimension, "ref")
        .with_attributes([("ref", format!("{first}:{}{last_row}", letters(widest)).as_str())])
}

struct RowEditor<'a> {
    row: u32,
    /// Those that are not written yet.
    edits: BTreeMap<usize, NewValue>,
    writer: &'a mut Writer<Vec<u8>>,
}

impl RowEditor<'_> {
    fn edit(mut self, row: &BytesStart<'_>, reader: &mut Reader<&[u8]>) -> Result<(), Sentence> {
        let prefix = Tag::of(row).prefix();
        // `spans` is only a hint, and a new cell may lie outside it.
        self.writer.write_event(Event::Start(without(row, "spans"))).map_err(failed)?;
        let mut next_column = 0;
        loop {
            let event = reader.read_event().map_err(failed)?;
            match &event {
                Event::Start(tag) | Event::Empty(tag) if Tag::of(tag).name() == "c" => {
                    let cell = Tag::of(tag);
                    let column =
                        cell.get("r").and_then(|name| cell_position(&name)).map_or(next_column, |it| it.1);
                    next_column = column + 1;
                    self.write_cells_before(column, prefix);
                    if let Some(value) = self.edits.remove(&column) {
                        if matches!(event, Event::Start(_)) {
                            self.skip_contents(column, reader)?;
                        }
                        self.write_cell(column, &value, cell.number("s"), prefix);
                        continue;
                    }
                }
                Event::End(tag) if tag.local_name().into_inner() == "row" => {
                    self.write_cells_before(usize::MAX, prefix);
                    return self.writer.write_event(event).map_err(failed);
                }
                Event::Eof => return Err(sentence!(FormatCannotBeWritten)),
                _ => {}
            }
            self.writer.write_event(event).map_err(failed)?;
        }
    }

    /// Other parts of the workbook refer to a formula, so one cannot be replaced here.
    fn skip_contents(&self, column: usize, reader: &mut Reader<&[u8]>) -> Result<(), Sentence> {
        loop {
            match reader.read_event().map_err(failed)? {
                Event::Start(tag) | Event::Empty(tag) if Tag::of(&tag).name() == "f" => {
                    return Err(sentence!(CellHasFormula, cell = format!("{}{}", letters(column), self.row)));
                }
                Event::End(tag) if tag.local_name().into_inner() == "c" => return Ok(()),
                Event::Eof => return Err(sentence!(FormatCannotBeWritten)),
                _ => {}
            }
        }
    }

    /// Those that the sheet has no element for.
    fn write_cells_before(&mut self, column: usize, prefix: &str) {
        while let Some(first) = self.edits.first_entry().filter(|first| *first.key() < column) {
            let (column, value) = first.remove_entry();
            self.write_cell(column, &value, None, prefix);
        }
    }

    fn write_cell(&mut self, column: usize, value: &NewValue, style: Option<u32>, prefix: &str) {
        let x = if prefix.is_empty() { String::new() } else { format!("{prefix}:") };
        let style = style.map(|style| format!(r#" s="{style}""#)).unwrap_or_default();
        let start = format!(r#"<{x}c r="{}{}"{style}"#, letters(column), self.row);
        let xml = match value {
            _ if value.as_str().is_empty() => format!("{start}/>"),
            NewValue::Number(number) => format!("{start}><{x}v>{number}</{x}v></{x}c>"),
            NewValue::Text(_) => {
                // XML cannot hold most control characters.
                let text = value.as_str().replace(|c: char| c.is_control() && c != '\n', " ");
                format!(r#"{start} t="inlineStr"><{x}is><{x}t>{}</{x}t></{x}is></{x}c>"#, escape(text))
            }
        };
        self.writer.get_mut().extend_from_slice(xml.as_bytes());
    }
}
