//! Text to a table: finding the separator, and numbering rows as a spreadsheet would.

use std::borrow::Cow;

use csv::{ReaderBuilder, StringRecord};

use crate::base::diagnostic::{Diagnostic, input_error, note, sentence};
use crate::base::error::Result;
use crate::list::codes::cell::{Shape, shape};
use crate::list::file::table::{Table, Value};
use crate::list::row_kinds::is_comment;

/// The unit separator, which no list holds.
pub(crate) const NO_SEPARATOR: u8 = 0x1f;
const SEPARATORS: [u8; 5] = [NO_SEPARATOR, b',', b'|', b';', b'\t'];
const SAMPLE_ROWS: usize = 300;

pub(crate) fn read(text: &str, notes: &mut Vec<Diagnostic>) -> Result<Table> {
    let mut text = Cow::from(text);
    if text.contains('\r') {
        text = with_plain_line_ends(&text).into();
    }
    let (body, separator) = match named_separator(&text) {
        Some(separator) => (text.split_once('\n').map_or("", |(_, rest)| rest), separator),
        None => (&*text, likeliest_separator(&text)),
    };

    let mut table = Table::default();
    let mut unread = body;
    let mut row = 0;
    table.separator = Some(separator);
    let mut unclosed = Vec::new();
    while let Some(rest) = read_rows(unread, separator, &mut table, &mut row)? {
        // Programs that never quote write names such as `"Big` as they are, so that line is taken as it stands.
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        line.split(char::from(separator))
            .enumerate()
            .try_for_each(|(column, cell)| table.push(row, column, cell, Value::Text))?;
        unclosed.push(row as u32);
        unread = after;
    }
    notes.extend(unclosed.first().map(|first| note!(UnclosedQuote, count = unclosed.len(), row = *first)));
    table.formatting.unclosed_rows = unclosed;
    Ok(table)
}

/// The separator in a first line such as `sep=;`. A spreadsheet obeys that line and does not show it.
pub(crate) fn named_separator(text: &str) -> Option<u8> {
    match text.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator @ ..=0x7f, ..] if *separator != b'\n' => {
            Some(*separator)
        }
        _ => None,
    }
}

/// Some programs end a line with two returns and a line feed, and the old Mac with a return alone.
fn with_plain_line_ends(mut text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    while let Some((line, rest)) = text.split_once('\r') {
        plain.push_str(line);
        plain.push('\n');
        text = rest.strip_prefix("\r\n").or(rest.strip_prefix('\n')).unwrap_or(rest);
    }
    plain + text
}

/// Reads to the end, or up to a row whose quotation mark would swallow the rows after it. It then
/// gives the text from that row on.
fn read_rows<'a>(
    text: &'a str,
    separator: u8,
    table: &mut Table,
    row: &mut usize,
) -> Result<Option<&'a str>> {
    let mut reader = reader(text, separator);
    let mut record = StringRecord::new();
    let rest_at = |position: &csv::Position| text.get(position.byte() as usize..).unwrap_or_default();
    loop {
        // The reader skips empty lines, but a spreadsheet counts them.
        let before = rest_at(reader.position());
        let from_row = before.trim_start_matches('\n');
        *row += 1 + before.len() - from_row.len();
        let unreadable = |cause: csv::Error| {
            input_error!(UnreadableRow, detail = cause.to_string())
                .about(sentence!(Row, row = *row))
                .caused_by(cause)
        };
        if !reader.read_record(&mut record).map_err(unreadable)? {
            return Ok(None);
        }
        let runs_to_the_end =
            || rest_at(reader.position()).is_empty() && from_row.matches('"').count() % 2 == 1;
        let is_unclosed = |cell: &str| {
            cell.contains('\n') && (runs_to_the_end() || swallows_rows(cell, separator, record.len()))
        };
        if record.iter().any(is_unclosed) {
            return Ok(Some(from_row));
        }
        record
            .iter()
            .enumerate()
            .try_for_each(|(column, cell)| table.push(*row, column, cell, Value::Text))?;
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
    // No quotation may reach past its line here, or a stray one would hide all the others.
    let balanced =
        |line: &str| if line.matches('"').count() % 2 == 1 { line.replace('"', "") } else { line.to_owned() };
    let sample: String =
        text.split_inclusive('\n').filter(|line| *line != "\n").take(4 * SAMPLE_ROWS).map(balanced).collect();
    let score = |separator: u8| {
        let records = reader(&sample, separator).into_records().map_while(std::result::Result::ok);
        let records: Vec<StringRecord> =
            records.filter(|record| !is_comment(record)).take(SAMPLE_ROWS).collect();
        let with_codes = records
            .iter()
            .filter(|record| record.iter().any(|cell| shape(cell.trim()) >= Shape::Plausible))
            .count();
        let mut widths: Vec<usize> = records.iter().map(StringRecord::len).collect();
        widths.sort_unstable();
        let usual = widths.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).filter(|run| run[0] > 1);
        (with_codes, usual.map_or(0, <[usize]>::len), separator == NO_SEPARATOR)
    };
    SEPARATORS.into_iter().max_by_key(|&separator| score(separator)).unwrap_or(b',')
}
