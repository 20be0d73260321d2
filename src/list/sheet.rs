//! A table whose header is known: its columns, and the rows that hold products.

use std::cmp::Ordering;
use std::sync::OnceLock;

use jiff::civil::{Date, date};

use super::cell_overrides;
use super::codes::cell::{Shape, shape};
use super::column_profile::ColumnProfile;
use super::file::table::{Limit, MAX_CELLS, Record, Table, over_limit};
use super::headers::{self, Export, Meaning, Words};
use super::options::ListOptions;
use super::row_kinds::{
    MAX_HEADERS_WEIGHED, find_header, is_comment, is_surely_a_code, is_wording, with_other_rows,
};
use crate::base::diagnostic::{Argument, input_error, list_of, quote, sentence, suggest};
use crate::base::error::Result;
use crate::field::field_key;

const MAX_TITLE_ROWS: usize = 100;
/// How many cells of a column are looked at to judge what it holds.
pub(super) const SAMPLE_CELLS: usize = 1000;

#[derive(Debug)]
pub(crate) struct Heading {
    pub(crate) text: String,
    pub(crate) words: Words,
    /// How many rows of the table have something in this column.
    filled: usize,
    pub(crate) is_hidden: bool,
    /// The places in the table of the rows that [`Sheet::sample`] takes its cells from.
    sample: OnceLock<Vec<u32>>,
    profile: OnceLock<Box<ColumnProfile>>,
}

impl Heading {
    pub(crate) fn is_filled(&self) -> bool {
        self.filled > 0
    }
}

/// A table, and where its products start.
#[derive(Debug)]
pub(crate) struct Sheet {
    table: Table,
    /// Its name in its workbook. A text file has none.
    pub(super) name: Option<String>,
    first_row: u32,
    /// One for each column. They are empty if there is no header.
    pub(crate) headings: Vec<Heading>,
    header_width: Option<usize>,
    /// The place in the table of each row that is a product, and not a comment or a header.
    products: Vec<u32>,
    /// Whether most rows have as many cells as the header.
    is_regular: bool,
    /// The program that wrote it, if its header is a known one.
    pub(super) export: Option<&'static Export>,
}

impl Sheet {
    /// Finds the header, and fills the rows of the merged cells below it.
    pub(crate) fn new(table: Table, options: &ListOptions) -> Result<Self> {
        let mut sheet = Self::of_table(table, options);
        if !sheet.table.formatting.merges.is_empty() {
            sheet = Self::of_table(sheet.table.with_merged_cells_filled(sheet.first_row)?, options);
        }
        Ok(sheet)
    }

    fn of_table(table: Table, options: &ListOptions) -> Self {
        let columns =
            table.records().filter(|&record| !is_comment(record.texts())).map(Record::len).max().unwrap_or(0);
        let is_remark = |record: Record<'_>| {
            is_comment(record.texts()) && (record.filled() == 1 || record.len() < columns)
        };
        let top: Vec<Record<'_>> =
            table.records().filter(|&record| !is_remark(record)).take(MAX_TITLE_ROWS).collect();
        let first_product = top.iter().position(|record| record.texts().any(is_surely_a_code));
        let (above, products) = top.split_at(first_product.unwrap_or(top.len()));
        let header = find_header(above, products.first().copied(), columns, options);

        let is_title = |record: &Record<'_>| {
            columns > 1
                && record.filled() == 1
                && !record.text(record.len() - 1).starts_with(|c: char| c.is_ascii_digit())
        };
        let first_row = match header {
            Some(header) => header.number() + 1,
            None => top.iter().copied().find(|record| !is_title(record)).map_or(0, Record::number),
        };
        let mut filled = vec![0; columns];
        for record in table.records().filter(|record| record.number() >= first_row) {
            filled
                .iter_mut()
                .zip(record.texts())
                .for_each(|(count, cell)| *count += usize::from(!cell.is_empty()));
        }
        let texts: Vec<&str> =
            (0..columns).map(|column| header.map_or("", |header| header.text(column))).collect();
        let whole = header
            .map(|header| with_other_rows(header, above, columns))
            .unwrap_or(vec![String::new(); columns]);
        let (words, export) = headers::read_row(&whole.iter().map(String::as_str).collect::<Vec<_>>());
        let mut headings = Vec::new();
        for (column, words) in words.into_iter().enumerate() {
            let is_hidden = table.formatting.hidden_columns.contains(column);
            headings.push(Heading {
                text: texts[column].to_owned(),
                words,
                filled: filled[column],
                is_hidden,
                sample: OnceLock::new(),
                profile: OnceLock::new(),
            });
        }
        let header_width = header.map(Record::width);
        let is_header =
            |record: Record<'_>| texts.iter().enumerate().all(|(column, text)| record.text(column) == *text);
        let mut products = Vec::new();
        for (place, record) in (0..).zip(table.records()) {
            if record.number() >= first_row && !is_comment(record.texts()) && !is_header(record) {
                products.push(place);
            }
        }
        let mut sheet = Self {
            table,
            name: None,
            first_row,
            headings,
            header_width,
            products,
            is_regular: false,
            export,
        };
        sheet.is_regular = sheet.mostly(|record| Some(record.width()) == header_width);
        sheet
    }

    /// With the texts that the options give to some cells.
    pub(crate) fn with_cell_overrides(self, options: &ListOptions) -> Result<Self> {
        if options.cells.is_empty() {
            return Ok(self);
        }
        let table = cell_overrides::with_cell_overrides(&self.table, &options.cells, self.header_width)?;
        Ok(Self { name: self.name, ..Self::of_table(table, options) })
    }

    /// All its rows, with the titles and the header.
    pub(super) fn table(&self) -> &Table {
        &self.table
    }

    /// How many cells the header has, if there is one.
    pub(super) fn header_width(&self) -> Option<usize> {
        self.header_width
    }

    /// A title or a footnote that says this of the prices, as "Prices do not include VAT" does.
    pub(super) fn remark_on_prices(&self, meaning: Meaning) -> Option<&str> {
        self.remarks().into_iter().find(|remark| Words::of(remark).says_of_prices(&[meaning]))
    }

    /// The texts around the products that may speak of all of them: titles, a second row of the header, footnotes.
    fn remarks(&self) -> Vec<&str> {
        let mut above: Vec<Record<'_>> =
            self.table.records().take_while(|it| it.number() < self.first_row).collect();
        if self.has_header() {
            above.pop();
        }
        let has_no_numbers =
            |record: &Record<'_>| record.texts().all(|cell| cell.is_empty() || is_wording(cell));
        let below = self.records().take_while(has_no_numbers).take(2);
        let notes = self.table.records().rev().take_while(|record| record.filled() == 1).take(5);
        let rows = above.into_iter().rev().take(MAX_TITLE_ROWS).chain(below).chain(notes);
        rows.flat_map(|record| record.texts().filter(|cell| !cell.is_empty()).take(MAX_HEADERS_WEIGHED))
            .collect()
    }

    /// The columns that hold something and are not hidden, with their headers. No other is chosen unasked.
    pub(crate) fn filled_columns(&self) -> impl Iterator<Item = (usize, &Words)> {
        self.filled_columns_even_hidden().filter(|&(column, _)| !self.headings[column].is_hidden)
    }

    pub(crate) fn filled_columns_even_hidden(&self) -> impl Iterator<Item = (usize, &Words)> {
        let filled = self.headings.iter().enumerate().filter(|(_, heading)| heading.is_filled());
        filled.map(|(column, heading)| (column, &heading.words))
    }

    pub(crate) fn has_hidden_rows(&self) -> bool {
        !self.table.formatting.hidden_rows.is_empty()
    }

    /// Whether most of the first rows pass a test.
    pub(crate) fn mostly(&self, passes: impl Fn(Record<'_>) -> bool) -> bool {
        let sample = self.records().take(SAMPLE_CELLS);
        2 * sample.clone().filter(|&record| passes(record)).count() > sample.count()
    }

    /// The rows below the header, without comments and repeats of the header.
    pub(crate) fn records(&self) -> impl Iterator<Item = Record<'_>> + Clone {
        self.products.iter().filter_map(|&place| self.table.record(place))
    }

    /// A second table further down, with its columns in another order, would be read by the first one's.
    pub(crate) fn check_single_header(&self) -> Result<()> {
        let moved = |record: Record<'_>| {
            let is_moved = |&(column, cell): &(usize, &str)| {
                !cell.is_empty()
                    && cell != self.headings[column].text
                    && self.headings.iter().any(|heading| heading.text == cell)
            };
            record.texts().enumerate().filter(is_moved).count()
        };
        let has_no_digits =
            |record: &Record<'_>| !record.texts().any(|cell| cell.starts_with(|c: char| c.is_ascii_digit()));
        match self.records().filter(has_no_digits).find(|&record| moved(record) >= 2) {
            Some(header) => Err(input_error!(SecondHeader, row = header.number())),
            None => Ok(()),
        }
    }

    /// Judging a column takes a walk down it, however little it holds.
    pub(crate) fn check_extent(&self) -> Result<()> {
        let used = self.headings.iter().filter(|heading| heading.filled > 0).count();
        if used * self.table.records().count() > 5 * MAX_CELLS {
            Err(over_limit(5 * MAX_CELLS, Limit::Cells))
        } else {
            Ok(())
        }
    }

    /// Whether a column is empty in most rows.
    pub(crate) fn is_sparse(&self, column: usize) -> bool {
        2 * self.headings[column].filled < self.products.len()
    }

    pub(crate) fn has_header(&self) -> bool {
        self.header_width.is_some()
    }

    #[cfg(feature = "history")]
    pub(super) fn header_row(&self) -> Option<u32> {
        self.has_header().then(|| self.first_row - 1)
    }

    /// What parts the cells, if it is a text file.
    pub(crate) fn separator(&self) -> Option<u8> {
        self.table.separator
    }

    /// Whether a separator too many or too few may have moved this row's cells out of their columns.
    pub(crate) fn shift(&self, record: Record<'_>) -> Ordering {
        let Some(width) = self.header_width.filter(|_| self.separator().is_some()) else {
            return Ordering::Equal;
        };
        match record.width().cmp(&width) {
            _ if record.len() > width => Ordering::Greater,
            // Many programs leave off, or add, empty cells at the end.
            _ if !self.is_regular => Ordering::Equal,
            Ordering::Less if self.headings.get(width - 1).is_none_or(|_| self.is_sparse(width - 1)) => {
                Ordering::Equal
            }
            order => order,
        }
    }

    /// The first cells of a column that hold something.
    pub(crate) fn sample(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample_records(column).map(move |record| record.exact(column))
    }

    /// The rows that [`Sheet::sample`] takes its cells from. A broken cell says nothing about its column.
    pub(crate) fn sample_records(&self, column: usize) -> impl Iterator<Item = Record<'_>> {
        let find = || {
            let is_a_value = |record: Record<'_>| {
                let cell = record.exact(column);
                let is_zero = matches!(cell, "0" | "0.0" | "0.00" | "0,00");
                !cell.is_empty() && (is_zero || shape(cell) != Shape::Empty) && !record.is_broken(column)
            };
            let places = self
                .products
                .iter()
                .copied()
                .filter(|&place| self.table.record(place).is_some_and(is_a_value));
            places.take(SAMPLE_CELLS.min(self.headings[column].filled)).collect()
        };
        self.headings[column].sample.get_or_init(find).iter().filter_map(|&place| self.table.record(place))
    }

    /// What a column's sample holds.
    pub(super) fn profile(&self, column: usize) -> &ColumnProfile {
        let make = || Box::new(ColumnProfile::of(&self.sample(column).collect::<Vec<_>>()));
        self.headings[column].profile.get_or_init(make)
    }

    /// The part of a column's sample that passes a test, or 0 if it is empty.
    pub(crate) fn share(&self, column: usize, passes: impl Fn(&str) -> bool) -> f64 {
        self.share_of_rows(column, |record| passes(record.exact(column)))
    }

    /// As [`Sheet::share`], for a test that needs more than a cell's exact value.
    pub(crate) fn share_of_rows(&self, column: usize, passes: impl Fn(Record<'_>) -> bool) -> f64 {
        let mut passed = 0_u32;
        let mut all = 0_u32;
        for record in self.sample_records(column) {
            passed += u32::from(passes(record));
            all += 1;
        }
        f64::from(passed) / f64::from(all.max(1))
    }

    /// How a message names a column: by its header, its letter, or both.
    pub(crate) fn title(&self, column: usize) -> Argument {
        match self.headings[column].text.as_str() {
            "" => letters(column).into(),
            text if self.headings.iter().filter(|heading| heading.text == text).count() > 1 => {
                sentence!(HeaderAndLetter, header = quote(text), letter = letters(column)).into()
            }
            text => quote(text),
        }
    }

    pub(crate) fn titles(&self, columns: &[usize]) -> Argument {
        list_of(columns.iter().map(|&column| self.title(column)))
    }

    /// The column with this header. A visible one goes before a hidden one, and an exact match before a loose one.
    pub(crate) fn headed(&self, name: &str) -> Option<usize> {
        let key = field_key(name);
        let matches =
            |heading: &Heading| heading.text == name || (!key.is_empty() && field_key(&heading.text) == key);
        let columns = self.headings.iter().enumerate().filter(|(_, heading)| matches(heading));
        columns.min_by_key(|(_, heading)| (heading.is_hidden, heading.text != name)).map(|(column, _)| column)
    }

    /// As [`Sheet::headed`], for a column that the user has not asked for.
    pub(crate) fn visible_headed(&self, name: &str) -> Option<usize> {
        self.headed(name).filter(|&column| !self.headings[column].is_hidden)
    }

    pub(crate) fn lettered(&self, letter: &str) -> Option<usize> {
        (0..self.headings.len()).find(|&column| letters(column).eq_ignore_ascii_case(letter))
    }

    /// The day from which the file's serial numbers count.
    pub(crate) fn serial_start(&self) -> Date {
        if self.table.formatting.counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) }
    }

    /// What to call a column in a setting: its header, unless that would be taken for another column.
    pub(super) fn name_of(&self, column: usize) -> String {
        let names = [self.headings[column].text.clone(), letters(column), (column + 1).to_string()];
        let is_its_own =
            |name: &String| !name.is_empty() && self.column(name).is_ok_and(|found| found == column);
        names.into_iter().find(is_its_own).unwrap_or_default()
    }

    /// The column with this header, letter or number.
    pub(crate) fn column(&self, name: &str) -> Result<usize> {
        let is_called =
            |&column: &usize| letters(column).eq_ignore_ascii_case(name) || name.parse() == Ok(column + 1);
        self.headed(name).or_else(|| (0..self.headings.len()).find(is_called)).ok_or_else(|| {
            let known: Vec<String> = (0..self.headings.len())
                .map(
                    |column| {
                        if self.has_header() { self.headings[column].text.clone() } else { letters(column) }
                    },
                )
                .collect();
            input_error!(NoSuchColumn, name = quote(name))
                .with_hint(suggest(name, known.iter().map(String::as_str)))
        })
    }
}

/// A, B, … Z, AA.
pub(super) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

#[cfg(test)]
impl Sheet {
    pub(super) fn of_text(text: &str) -> Self {
        let table = super::file::delimited::read(text, &mut Vec::new()).unwrap();
        Self::new(table, &ListOptions::default()).unwrap()
    }

    /// From each column's header, and its cells with `|` between them.
    pub(super) fn of_columns(columns: &[(&str, &str)]) -> Self {
        let columns: Vec<Vec<&str>> = columns
            .iter()
            .map(|(header, cells)| [*header].into_iter().chain(cells.split('|')).collect())
            .collect();
        let mut text = String::new();
        for row in 0..columns.iter().map(Vec::len).max().unwrap() {
            let cells: Vec<&str> =
                columns.iter().map(|cells| cells.get(row).copied().unwrap_or("")).collect();
            text += &(cells.join("\t") + "\n");
        }
        Self::of_text(&text)
    }
}
