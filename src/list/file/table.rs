//! Rows of cells, in one allocation so that a long list stays small.

use crate::base::error::{Error, Result};
use crate::base::files::MIB;

pub(crate) const MOST_ROWS: usize = 2_000_000;
pub(crate) const MOST_CELLS: usize = 20_000_000;
const MOST_COLUMNS: usize = 16_384;
const LARGEST_CELL: usize = MIB as usize;
const MOST_TEXT: usize = 512 * MIB as usize;

/// What a workbook holds behind the text that it shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Value<'a> {
    Text,
    /// With a decimal point, and all its digits.
    Number(&'a str),
    /// As `2026-12-20`.
    Date(&'a str),
}

#[derive(Debug, Clone, Copy)]
struct Cell {
    end: u32,
    /// Its value, where that is not its text, is stored in this many bytes after the text.
    value_length: u8,
    kind: Kind,
}

#[derive(Debug, Clone, Copy)]
enum Kind {
    Text,
    Number,
    Date,
}

#[derive(Debug, Clone, Copy)]
struct Line {
    number: u32,
    first_cell: u32,
    /// Cells up to the last that holds something.
    length: u16,
    /// Cells as the file had them, empty ones at the end too.
    width: u16,
}

/// The rows that are not blank.
#[derive(Debug, Default)]
pub(crate) struct Table {
    text: String,
    cells: Vec<Cell>,
    lines: Vec<Line>,
    /// In a text file a stray separator moves the cells after it.
    pub(crate) separator: Option<u8>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Record<'a> {
    table: &'a Table,
    line: Line,
}

pub(crate) fn over_limit(limit: usize, what: &str) -> Error {
    Error::input(format!("has more than the limit of {limit} {what}"))
        .with_help("check that it is the right file, or split it")
}

impl Table {
    /// Adds a cell. They must come in reading order. `row` is what a spreadsheet shows; `column` counts from 0.
    pub(crate) fn push(&mut self, row: usize, column: usize, text: &str, value: Value<'_>) -> Result<()> {
        let limits = [
            (row, MOST_ROWS, "rows"),
            (column + 1, MOST_COLUMNS, "columns"),
            (text.len(), LARGEST_CELL, "bytes in one cell"),
            (self.cells.len(), MOST_CELLS, "cells"),
            (self.text.len(), MOST_TEXT, "bytes of text"),
        ];
        if let Some((_, limit, what)) = limits.into_iter().find(|(count, limit, _)| count > limit) {
            return Err(over_limit(limit, what).at(format!("row {row}")));
        }
        let text =
            text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}' | '\0'));
        if !text.is_empty() && self.lines.last().is_none_or(|line| line.number as usize != row) {
            self.lines.push(Line {
                number: row as u32,
                first_cell: self.cells.len() as u32,
                length: 0,
                width: 0,
            });
        }
        let Some(line) = self
            .lines
            .last_mut()
            .filter(|line| line.number as usize == row && usize::from(line.length) <= column)
        else {
            return Ok(());
        };
        line.width = column as u16 + 1;
        if !text.is_empty() {
            self.cells.resize(
                line.first_cell as usize + column,
                Cell { end: self.text.len() as u32, value_length: 0, kind: Kind::Text },
            );
            let (kind, exact) = match value {
                Value::Number(exact) if exact.len() <= u8::MAX.into() => (Kind::Number, exact),
                Value::Date(exact) => (Kind::Date, exact),
                _ => (Kind::Text, text),
            };
            let exact = if exact == text { "" } else { exact };
            self.text.extend([text, exact]);
            self.cells.push(Cell { end: self.text.len() as u32, value_length: exact.len() as u8, kind });
            line.length = line.width;
        }
        Ok(())
    }

    pub(crate) fn records(&self) -> impl DoubleEndedIterator<Item = Record<'_>> + Clone {
        self.lines.iter().map(|&line| Record { table: self, line })
    }
}

impl<'a> Record<'a> {
    /// The row number that a spreadsheet shows.
    pub(crate) fn number(self) -> u32 {
        self.line.number
    }

    /// The columns up to the last that holds something.
    pub(crate) fn len(self) -> usize {
        self.line.length.into()
    }

    pub(crate) fn width(self) -> usize {
        self.line.width.into()
    }

    /// As the sheet shows it.
    pub(crate) fn text(self, column: usize) -> &'a str {
        self.cell(column).0
    }

    pub(crate) fn value(self, column: usize) -> Value<'a> {
        self.cell(column).1
    }

    /// A number with all its digits, whatever its format, and anything else as it is shown.
    pub(crate) fn exact(self, column: usize) -> &'a str {
        match self.cell(column) {
            // Zeros in front are the one thing that a format adds to a code.
            (text, Value::Number(exact)) if text.trim_start_matches('0') != exact => exact,
            (text, _) => text,
        }
    }

    fn cell(self, column: usize) -> (&'a str, Value<'a>) {
        if column >= self.len() {
            return ("", Value::Text);
        }
        let (cells, index) = (&self.table.cells, self.line.first_cell as usize + column);
        let (start, cell) = (index.checked_sub(1).map_or(0, |before| cells[before].end), cells[index]);
        let stored = &self.table.text[start as usize..cell.end as usize];
        let (text, exact) = stored.split_at(stored.len() - usize::from(cell.value_length));
        let exact = if exact.is_empty() { text } else { exact };
        match cell.kind {
            Kind::Text => (text, Value::Text),
            Kind::Number => (text, Value::Number(exact)),
            Kind::Date => (text, Value::Date(exact)),
        }
    }

    /// Each cell as [`Record::exact`] has it.
    pub(crate) fn texts(self) -> impl Iterator<Item = &'a str> {
        (0..self.len()).map(move |column| self.exact(column))
    }

    pub(crate) fn filled(self) -> usize {
        self.texts().filter(|text| !text.is_empty()).count()
    }
}
