//! Text to a table: finding the separator, and numbering rows as a spreadsheet would.

use csv::{ReaderBuilder, StringRecord};

use super::code_cell::{Shape, shape};
use super::header::is_comment;
use super::table::Table;
use crate::{Error, Result};

/// The first stands for none: it is the unit separator, which no list holds.
const SEPARATORS: [u8; 5] = [0x1f, b',', b'|', b';', b'\t'];
const SAMPLE_ROWS: usize = 300;

pub(super) fn read(mut text: String) -> Result<Table> {
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    }
    // A spreadsheet obeys this line and does not show it.
    let (first_line, rest) = text.split_once('\n').unwrap_or((&text, ""));
    let (body, separator) = match first_line.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator @ ..=0x7f, ..] => (rest, *separator),
        _ => (text.as_str(), likeliest_separator(&text)),
    };

    let mut table = Table::default();
    table.is_text = true;
    let (mut reader, mut record) = (reader(body, separator), StringRecord::new());
    let mut row = 0;
    loop {
        // The reader skips empty lines, but a spreadsheet counts them.
        let unread = &body.as_bytes()[reader.position().byte() as usize..];
        row += 1 + unread.iter().take_while(|&&byte| byte == b'\n').count();
        let unreadable = |cause: csv::Error| {
            Error::input(cause).with_help("save the list again as CSV").at(format!("row {row}"))
        };
        if !reader.read_record(&mut record).map_err(unreadable)? {
            return Ok(table);
        }
        let raw = &unread[..unread.len() - (body.len() - reader.position().byte() as usize)];
        let is_unclosed =
            || raw.len() == unread.len() && raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 1;
        for (column, cell) in record.iter().enumerate() {
            if cell.trim_end().contains('\n')
                && (is_unclosed() || swallows_rows(cell, separator, record.len()))
            {
                return Err(Error::input("a quotation mark is never closed, and swallows the rows after it")
                    .with_help("close it, or write it twice to keep it as text")
                    .at(format!("row {row}")));
            }
            table.push(row, column, cell, false)?;
        }
    }
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).terminator(csv::Terminator::Any(b'\n'));
    builder.from_reader(text.as_bytes())
}

/// Whether a cell of several lines holds what are really other products' rows.
fn swallows_rows(cell: &str, separator: u8, columns: usize) -> bool {
    let separator = char::from(separator);
    cell.split(separator).count() >= columns
        && cell.split(['\n', separator]).any(|part| shape(part.trim()) == Shape::Verified)
}

/// The one that sets most codes free, and then the one that gives most rows of equal width.
fn likeliest_separator(text: &str) -> u8 {
    let score = |separator: u8| {
        let records = reader(text, separator).into_records().map_while(std::result::Result::ok);
        let records: Vec<StringRecord> =
            records.filter(|record| !is_comment(record)).take(SAMPLE_ROWS).collect();
        let with_codes = records
            .iter()
            .filter(|record| record.iter().any(|cell| shape(cell.trim()) >= Shape::Plausible))
            .count();
        let mut widths: Vec<usize> = records.iter().map(StringRecord::len).collect();
        widths.sort_unstable();
        let usual = widths.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).filter(|run| run[0] > 1);
        (with_codes, usual.map_or(0, <[usize]>::len), separator == SEPARATORS[0])
    };
    SEPARATORS.into_iter().max_by_key(|&separator| score(separator)).unwrap_or(b',')
}
