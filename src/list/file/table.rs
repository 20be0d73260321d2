//! Rows of cells, in one allocation so that a long list stays small.

use std::collections::BTreeMap;
use std::ops::Range;

use super::formatting::{Formatting, Merge};
use crate::base::diagnostic::{input_error, quote, sentence};
use crate::base::error::{Error, Result};
use crate::base::files::MIB;

pub(crate) const MAX_ROWS: usize = 2_000_000;
pub(crate) const MAX_CELLS: usize = 20_000_000;
const MAX_COLUMNS: usize = 16_384;
pub(crate) const MAX_CELL_LEN: usize = MIB as usize;
const MAX_TEXT_SIZE: usize = 512 * MIB as usize;

/// What a workbook holds behind the text that it shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Value<'a> {
    Text,
    /// With a decimal point, and all its digits.
    Number(&'a str),
    /// As `2026-12-20`.
    Date(&'a str),
    /// Such as `#REF!`.
    Error,
    /// A formula that was saved without its result.
    Uncalculated,
}

/// What stands for the text of a formula that has no result.
pub(crate) const UNCALCULATED_TEXT: &str = "=?";

#[derive(Debug, Clone, Copy)]
struct Cell {
    end: u32,
    /// Its value, where that is not its text, is stored in this many bytes after the text.
    value_length: u8,
    kind: Kind,
    /// It repeats the top of a merged cell.
    is_merged_copy: bool,
}

#[derive(Debug, Clone, Copy)]
enum Kind {
    Text,
    Number,
    Date,
    Error,
    Uncalculated,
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
    pub(crate) formatting: Formatting,
    /// The most bytes that it may take, if its file can repeat cells at no cost in size.
    max_size: Option<usize>,
    /// What its bold runs take.
    bold_size: usize,
}

/// A cell that [`Table::rebuilt`] puts in place of another.
#[derive(Clone, Copy)]
pub(crate) enum Replacement<'a> {
    Text(&'a str),
    /// No cell at all, which makes the row shorter if it was the last.
    Removed,
    /// The cell in the same column of this row.
    MergedFrom(Record<'a>),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Record<'a> {
    table: &'a Table,
    line: Line,
}

/// What a file can have too much of.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Limit {
    Rows,
    Columns,
    Cells,
    BytesInCell,
    BytesOfText,
    /// Cells that are merged, uncalculated or in several fonts.
    SpecialCells,
    SheetsOrStyles,
    /// In MiB.
    UnpackedSize,
    /// One text in a workbook, in MiB.
    TextSize,
    /// The part of a workbook with this name, in MiB.
    PartSize(&'static str),
    /// The XML tags in the part of a workbook with this name.
    Tags(&'static str),
}

pub(crate) fn over_limit(max: usize, limit: Limit) -> Error {
    let error = match limit {
        Limit::Rows => input_error!(TooManyRows, max),
        Limit::Columns => input_error!(TooManyColumns, max),
        Limit::Cells => input_error!(ListTooLarge, max),
        Limit::BytesInCell => input_error!(CellTooLong, max),
        Limit::BytesOfText => input_error!(TooMuchText, max),
        Limit::SpecialCells => input_error!(TooManySpecialCells, max),
        Limit::SheetsOrStyles => input_error!(TooManySheetsOrStyles, max),
        Limit::UnpackedSize => input_error!(WorkbookTooLarge, max),
        Limit::TextSize => input_error!(WorkbookTextTooLarge, max),
        Limit::PartSize(part) => input_error!(WorkbookPartTooLarge, part, max),
        Limit::Tags(part) => input_error!(TooManyTags, part, max),
    };
    error.with_hint(sentence!(CheckOrSplitFile))
}

/// A few bytes of a workbook can ask for millions of copies of a cell.
pub(crate) fn too_many_repeats() -> Error {
    input_error!(TooManyRepeats)
}

impl Table {
    pub(crate) fn with_max_size(max_size: usize) -> Self {
        Self { max_size: Some(max_size), ..Self::default() }
    }

    /// The bytes of memory that it takes.
    pub(crate) fn size(&self) -> usize {
        self.text.len()
            + size_of_val(&self.cells[..])
            + size_of_val(&self.lines[..])
            + size_of_val(&self.formatting.merges[..])
            + self.bold_size
    }

    /// Refuses to grow by more than its file allows.
    pub(crate) fn check_room(&self, further_bytes: usize) -> Result<()> {
        if self.max_size.is_some_and(|max| self.size().saturating_add(further_bytes) > max) {
            return Err(too_many_repeats());
        }
        Ok(())
    }

    /// As [`Table::push`], for a text of which these parts are bold.
    pub(crate) fn push_bold(
        &mut self,
        row: usize,
        column: usize,
        text: &str,
        bold: &[Range<usize>],
    ) -> Result<()> {
        self.push(row, column, text, Value::Text)?;
        let kept = trimmed(text);
        let offset = text.len() - text.trim_start_matches(is_blank).len();
        let in_kept = |at: usize| at.saturating_sub(offset).min(kept.len());
        let mut ranges: Vec<Range<usize>> =
            bold.iter().map(|it| in_kept(it.start)..in_kept(it.end)).collect();
        ranges.retain(|range| !range.is_empty());
        if !ranges.is_empty() {
            self.bold_size += size_of_val(&ranges[..]) + size_of::<((u32, usize), Vec<Range<usize>>)>();
            self.formatting.bold.insert((row as u32, column), ranges);
        }
        Ok(())
    }

    /// A copy in which each row has the cells that `replacements` gives it, by column.
    pub(crate) fn rebuilt<'a>(
        &'a self,
        mut replacements: impl FnMut(Record<'a>) -> BTreeMap<usize, Replacement<'a>>,
    ) -> Result<Self> {
        let mut copy = Self {
            separator: self.separator,
            formatting: self.formatting.without_bold(),
            max_size: self.max_size,
            ..Self::default()
        };
        for record in self.records() {
            let replacements = replacements(record);
            let row = record.number() as usize;
            let width = replacements.keys().next_back().map_or(0, |last| last + 1).max(record.width());
            for column in 0..width {
                match replacements.get(&column) {
                    Some(Replacement::Text(text)) => copy.push(row, column, text, Value::Text)?,
                    Some(Replacement::Removed) => {}
                    Some(Replacement::MergedFrom(top)) => copy.push_copy(row, column, *top, true)?,
                    None => copy.push_copy(row, column, record, record.is_merged_copy(column))?,
                }
            }
        }
        Ok(copy)
    }

    fn push_copy(&mut self, row: usize, column: usize, from: Record<'_>, is_merged_copy: bool) -> Result<()> {
        let text = from.text(column);
        match from.bold(column) {
            [] => self.push(row, column, text, from.value(column))?,
            bold => self.push_bold(row, column, text, bold)?,
        }
        if let Some(cell) = self.cells.last_mut().filter(|_| !text.is_empty()) {
            cell.is_merged_copy = is_merged_copy;
        }
        Ok(())
    }

    /// With the value of each merged cell in every row that the cell spans. Those that start above `first_row`
    /// belong to the header, and stay as they are.
    pub(crate) fn with_merged_cells_filled(mut self, first_row: u32) -> Result<Self> {
        let mut ahead: Vec<Merge> = std::mem::take(&mut self.formatting.merges);
        ahead.retain(|merge| merge.rows.start >= first_row);
        if ahead.is_empty() {
            return Ok(self);
        }
        ahead.sort_unstable_by_key(|merge| std::cmp::Reverse(merge.rows.start));
        // By column: the row after the merged cell, and the row that holds its value.
        let mut open: BTreeMap<usize, (u32, Record<'_>)> = BTreeMap::new();
        self.rebuilt(|record| {
            open.retain(|_, (end, _)| record.number() < *end);
            let copies =
                open.iter().map(|(&column, &(_, top))| (column, Replacement::MergedFrom(top))).collect();
            while let Some(merge) = ahead.pop_if(|merge| merge.rows.start <= record.number()) {
                if merge.rows.start == record.number() && !record.text(merge.column).is_empty() {
                    open.insert(merge.column, (merge.rows.end, record));
                }
            }
            copies
        })
    }

    /// Adds a cell. They must come in reading order. `row` is what a spreadsheet shows; `column` counts from 0.
    pub(crate) fn push(&mut self, row: usize, column: usize, text: &str, value: Value<'_>) -> Result<()> {
        let limits = [
            (row, MAX_ROWS, Limit::Rows),
            (column + 1, MAX_COLUMNS, Limit::Columns),
            (text.len(), MAX_CELL_LEN, Limit::BytesInCell),
            (self.cells.len(), MAX_CELLS, Limit::Cells),
            (self.text.len(), MAX_TEXT_SIZE, Limit::BytesOfText),
        ];
        if let Some((_, max, limit)) = limits.into_iter().find(|(count, max, _)| count > max) {
            return Err(over_limit(max, limit).about(sentence!(Row, row)));
        }
        self.check_room(0)?;
        let text = trimmed(text);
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
                Cell {
                    end: self.text.len() as u32,
                    value_length: 0,
                    kind: Kind::Text,
                    is_merged_copy: false,
                },
            );
            let (kind, exact) = match value {
                Value::Number(exact) if exact.len() <= u8::MAX.into() => (Kind::Number, exact),
                Value::Date(exact) => (Kind::Date, exact),
                Value::Error => (Kind::Error, text),
                Value::Uncalculated => (Kind::Uncalculated, text),
                _ => (Kind::Text, text),
            };
            let exact = if exact == text { "" } else { exact };
            self.text.extend([text, exact]);
            self.cells.push(Cell {
                end: self.text.len() as u32,
                value_length: exact.len() as u8,
                kind,
                is_merged_copy: false,
            });
            line.length = line.width;
        }
        Ok(())
    }

    /// The row at this place among [`Table::records`].
    pub(crate) fn record(&self, place: u32) -> Option<Record<'_>> {
        self.lines.get(place as usize).map(|&line| Record { table: self, line })
    }

    /// The row of this number, unless it is blank.
    pub(crate) fn row(&self, number: u32) -> Option<Record<'_>> {
        let place = self.lines.binary_search_by_key(&number, |line| line.number).ok()?;
        self.record(place as u32)
    }

    pub(crate) fn records(&self) -> impl DoubleEndedIterator<Item = Record<'_>> + Clone {
        self.lines.iter().map(|&line| Record { table: self, line })
    }
}

/// The row and the column of a name such as `B14`. Columns count from 0.
pub(crate) fn cell_position(name: &str) -> Option<(u32, usize)> {
    let (letters, row) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic())?);
    if !(1..=3).contains(&letters.len()) {
        return None;
    }
    let value = |letter: u8| usize::from(letter.to_ascii_uppercase() - b'A') + 1;
    Some((row.parse().ok()?, letters.bytes().fold(0, |sum, letter| sum * 26 + value(letter)) - 1))
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}' | '\0')
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// Whether a text is what a spreadsheet exports for an error, in any language: `#REF!`, `#¿NOMBRE?`, `#N/A`.
fn is_error_text(text: &str) -> bool {
    const MAX_LEN: usize = 24;
    let Some(name) = text.strip_prefix('#').filter(|name| name.len() <= MAX_LEN) else { return false };
    let is_in_capitals =
        name.contains(char::is_uppercase) && !name.contains(|c: char| c.is_lowercase() || c == ' ');
    is_in_capitals && (name.ends_with(['!', '?']) || matches!(name, "N/A" | "NV" | "N/D" | "N/B" | "Н/Д"))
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

    /// As [`Record::exact`], with any fixed text that the format puts around a whole number: `A-0017` for 17.
    pub(crate) fn literal(self, column: usize) -> &'a str {
        let (text, Value::Number(exact)) = self.cell(column) else { return self.text(column) };
        let digits: String = text.matches(|c: char| c.is_ascii_digit()).collect();
        let has_only_number_marks =
            text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’".contains(c));
        if digits.contains(exact) && !has_only_number_marks { text } else { self.exact(column) }
    }

    /// Whether a cell holds a spreadsheet's error or a formula without a result, and so no value.
    pub(crate) fn is_broken(self, column: usize) -> bool {
        let (text, value) = self.cell(column);
        matches!(value, Value::Error | Value::Uncalculated) || is_error_text(text)
    }

    /// Why a cell holds no value, if it is broken.
    pub(crate) fn error(self, column: usize) -> Option<Error> {
        if self.value(column) == Value::Uncalculated {
            return Some(input_error!(UncalculatedCell));
        }
        self.is_broken(column).then(|| input_error!(ErrorInCell, text = quote(self.text(column))))
    }

    /// The parts of a cell's text that are bold.
    pub(crate) fn bold(self, column: usize) -> &'a [Range<usize>] {
        self.table.formatting.bold.get(&(self.number(), column)).map_or(&[], Vec::as_slice)
    }

    /// Whether the row is hidden, by hand or by a filter.
    pub(crate) fn is_hidden(self) -> bool {
        self.table.formatting.hidden_rows.contains(self.number() as usize)
    }

    /// Whether a cell only repeats the top of a merged cell.
    pub(crate) fn is_merged_copy(self, column: usize) -> bool {
        column < self.len() && self.table.cells[self.line.first_cell as usize + column].is_merged_copy
    }

    #[inline]
    fn cell(self, column: usize) -> (&'a str, Value<'a>) {
        if column >= self.len() {
            return ("", Value::Text);
        }
        let cells = &self.table.cells;
        let index = self.line.first_cell as usize + column;
        let start = index.checked_sub(1).map_or(0, |before| cells[before].end);
        let cell = cells[index];
        let stored = &self.table.text[start as usize..cell.end as usize];
        let (text, exact) = stored.split_at(stored.len() - usize::from(cell.value_length));
        let exact = if exact.is_empty() { text } else { exact };
        match cell.kind {
            Kind::Text => (text, Value::Text),
            Kind::Number => (text, Value::Number(exact)),
            Kind::Date => (text, Value::Date(exact)),
            Kind::Error => (text, Value::Error),
            Kind::Uncalculated => (text, Value::Uncalculated),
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
