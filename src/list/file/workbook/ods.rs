//! What the workbook reader does not tell of an ods file: how large it is, and how its numbers are shown.

use std::io::{BufReader, Read};

use fnv::FnvHashMap;
use quick_xml::events::{BytesStart, Event};

use super::broken;
use crate::base::error::Result;
use crate::list::file::table::{MOST_CELLS, over_limit};

/// The text that the spreadsheet saved beside each number and date, by sheet, row and column.
#[derive(Default)]
pub(super) struct Shown {
    texts: Vec<String>,
    places: FnvHashMap<[u32; 3], u32>,
}

/// Where the reader stands. A few bytes can repeat a row or a cell a billion times.
#[derive(Default)]
struct Position {
    sheets: usize,
    rows: std::ops::Range<usize>,
    columns: std::ops::Range<usize>,
    widest: usize,
    cells: usize,
    cells_of_earlier_sheets: usize,
}

fn next_run(run: &std::ops::Range<usize>, tag: &BytesStart<'_>, key: &str) -> std::ops::Range<usize> {
    let repeats = tag.try_get_attribute(key).ok().flatten().and_then(|count| count.value.parse().ok());
    run.end..run.end.saturating_add(repeats.unwrap_or(1))
}

impl Position {
    /// Whether the tag opens a cell that holds a number or a date.
    fn advance(&mut self, tag: &BytesStart<'_>) -> bool {
        match tag.name().as_ref() {
            "table:table" => {
                (self.sheets, self.rows, self.widest) = (self.sheets + 1, 0..0, 0);
                self.cells_of_earlier_sheets = self.cells;
            }
            "table:table-row" => {
                (self.rows, self.columns) = (next_run(&self.rows, tag, "table:number-rows-repeated"), 0..0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns = next_run(&self.columns, tag, "table:number-columns-repeated");
                let has =
                    |start: &str| tag.attributes().flatten().any(|it| it.key.as_ref().starts_with(start));
                if has("office:") {
                    self.widest = self.columns.end.max(self.widest);
                    self.cells = self
                        .cells_of_earlier_sheets
                        .saturating_add(self.rows.end.saturating_mul(self.widest));
                }
                return ["office:value", "office:date-value"]
                    .iter()
                    .any(|key| matches!(tag.try_get_attribute(key), Ok(Some(_))));
            }
            _ => {}
        }
        false
    }
}

impl Shown {
    /// Refuses a file with more cells than the limit, before the workbook reader allocates them all.
    pub(super) fn read(content: impl Read) -> Result<Self> {
        let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
        let (mut shown, mut position) = (Self::default(), Position::default());
        let mut open_cell: Option<String> = None;
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer).map_err(broken)? {
                Event::Start(tag) if position.advance(&tag) => open_cell = Some(String::new()),
                Event::Empty(tag) => drop(position.advance(&tag)),
                // A comment's words come before the cell's own.
                Event::End(tag) if tag.name().as_ref() == "office:annotation" => {
                    open_cell = open_cell.map(|_| String::new());
                }
                Event::End(tag) if tag.name().as_ref().ends_with("table-cell") => {
                    if let Some(text) = open_cell.take() {
                        shown.add(&position, text);
                    }
                }
                Event::Text(text) => {
                    if let Some(cell) = &mut open_cell {
                        cell.push_str(&text);
                    }
                }
                Event::Eof => return Ok(shown),
                _ => {}
            }
            if position.cells > MOST_CELLS {
                return Err(over_limit(MOST_CELLS, "cells"));
            }
        }
    }

    fn add(&mut self, position: &Position, text: String) {
        let sheet = position.sheets.saturating_sub(1) as u32;
        for row in position.rows.clone() {
            for column in position.columns.clone() {
                self.places.insert([sheet, row as u32, column as u32], self.texts.len() as u32);
            }
        }
        self.texts.push(text);
    }

    pub(super) fn at(&self, sheet: usize, row: usize, column: usize) -> Option<&str> {
        let index = self.places.get(&[sheet, row, column].map(|number| number as u32))?;
        Some(&self.texts[*index as usize])
    }
}
