//! Rows of cells, in one allocation so that a long list stays small.

use crate::base::files::MIB;
use crate::{Error, Result};

pub(crate) const MOST_ROWS: usize = 2_000_000;
pub(crate) const MOST_CELLS: usize = 20_000_000;
const MOST_COLUMNS: usize = 16_384;
const LARGEST_CELL: usize = MIB as usize;
const MOST_TEXT: usize = 512 * MIB as usize;

#[derive(Debug, Clone, Copy)]
struct Cell {
    end: u32,
    is_number: bool,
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
    pub(crate) is_text: bool,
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
    pub(crate) fn push(&mut self, row: usize, column: usize, text: &str, is_number: bool) -> Result<()> {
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
                Cell { end: self.text.len() as u32, is_number: false },
            );
            self.text.push_str(text);
            self.cells.push(Cell { end: self.text.len() as u32, is_number });
            line.length = line.width;
        }
        Ok(())
    }

    pub(crate) fn records(&self) -> impl Iterator<Item = Record<'_>> + Clone {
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

    pub(crate) fn text(self, column: usize) -> &'a str {
        if column >= self.len() {
            return "";
        }
        let (cells, index) = (&self.table.cells, self.line.first_cell as usize + column);
        let start = index.checked_sub(1).map_or(0, |before| cells[before].end);
        &self.table.text[start as usize..cells[index].end as usize]
    }

    /// Whether a workbook held this cell as a number, whose point is then a decimal point.
    pub(crate) fn is_number(self, column: usize) -> bool {
        column < self.len() && self.table.cells[self.line.first_cell as usize + column].is_number
    }

    pub(crate) fn texts(self) -> impl Iterator<Item = &'a str> {
        (0..self.len()).map(move |column| self.text(column))
    }

    pub(crate) fn filled(self) -> usize {
        self.texts().filter(|text| !text.is_empty()).count()
    }
}
