//! Edits spliced into the bytes of a text file, so that its encoding, quoting and line ends stay as they are.

use std::ops::Range;

use super::Edits;
use crate::base::diagnostic::{Sentence, quote, sentence};
use crate::list::file::code_page::CodePage;
use crate::list::file::delimited::{NO_SEPARATOR, named_separator};
use crate::list::file::encoding;
use crate::list::options::ListOptions;
use crate::list::question::Findings;
use crate::list::sheet::Sheet;

/// Walks over a file's cells by the same rules as the reader. All the signs that matter are ASCII.
struct Walker<'a> {
    bytes: &'a [u8],
    page: CodePage,
    separator: u8,
    at: usize,
}

pub(super) fn with_edits(
    bytes: &[u8],
    sheet: &Sheet,
    edits: &Edits,
    options: &ListOptions,
) -> Result<Vec<u8>, Sentence> {
    let page = encoding::page_of(bytes, options.encoding.as_deref(), &mut Findings::default())
        .map_err(|_| sentence!(FormatCannotBeWritten))?;
    let encode = |text: &str| {
        page.encode(text)
            .ok_or_else(|| sentence!(EncodingLacksText, encoding = page.name(), text = quote(text)))
    };
    let separator = sheet.separator().unwrap_or(NO_SEPARATOR);
    // A file of one column gets the usual separator with its second.
    let written_separator = char::from(if separator == NO_SEPARATOR { b',' } else { separator });
    let mut walker = Walker { bytes, page, separator, at: 0 };
    walker.skip_opening();

    let mut copy = Vec::new();
    let mut copied = 0;
    let mut row = 0;
    while walker.at < bytes.len() {
        row += 1;
        let cells = walker.row(!sheet.table().formatting.unclosed_rows.contains(&row));
        let Some(edits) = edits.get(&row) else { continue };
        let is_surplus = |column: usize| {
            sheet.header_width().is_some_and(|width| column >= width)
                && edits.get(&column).is_some_and(|value| value.as_str().is_empty())
        };
        let mut columns = cells.len();
        let row_end = cells.last().map_or(walker.at, |cell| cell.end);
        for (&column, value) in edits {
            let (replaced, text) = match cells.get(column) {
                Some(cell) if (column..cells.len()).all(is_surplus) => {
                    (cell.start - page.unit_len()..cell.end, String::new())
                }
                Some(cell) => {
                    let was_quoted = walker.sign_at(cell.start) == Some(b'"');
                    (cell.clone(), quoted_if_needed(value.as_str(), written_separator, was_quoted))
                }
                None => {
                    let separators = written_separator.to_string().repeat(column + 1 - columns);
                    columns = column + 1;
                    (
                        row_end..row_end,
                        separators + &quoted_if_needed(value.as_str(), written_separator, false),
                    )
                }
            };
            copy.extend_from_slice(&bytes[copied..replaced.start]);
            copy.extend(encode(&text)?);
            copied = replaced.end;
        }
    }
    copy.extend_from_slice(&bytes[copied..]);
    Ok(copy)
}

fn quoted_if_needed(text: &str, separator: char, was_quoted: bool) -> String {
    if was_quoted || text.contains([separator, '"', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.to_owned()
    }
}

impl Walker<'_> {
    /// `None` at the end. Any character beyond ASCII gives a value above 127.
    fn sign_at(&self, at: usize) -> Option<u8> {
        let unit = self.bytes.get(at..at + self.page.unit_len())?;
        Some(self.page.ascii_of(unit).unwrap_or(u8::MAX))
    }

    fn take(&mut self, sign: u8) -> bool {
        let is_there = self.sign_at(self.at) == Some(sign);
        if is_there {
            self.at += self.page.unit_len();
        }
        is_there
    }

    /// The marks of the byte order, and a line that names the separator.
    fn skip_opening(&mut self) {
        let mark = self.page.encode("\u{feff}").unwrap_or_default();
        while !mark.is_empty() && self.bytes[self.at..].starts_with(&mark) {
            self.at += mark.len();
        }
        let start = &self.bytes[self.at..self.bytes.len().min(self.at + 32)];
        if named_separator(&self.page.decode(start)).is_some() {
            self.row(false);
        }
    }

    /// The bytes of each cell up to the end of the row, with any quotation marks around it.
    fn row(&mut self, has_quoting: bool) -> Vec<Range<usize>> {
        let mut cells = Vec::new();
        loop {
            let start = self.at;
            if has_quoting && self.take(b'"') {
                self.skip_quoted();
            }
            while self.sign_at(self.at).is_some_and(|sign| ![self.separator, b'\r', b'\n'].contains(&sign)) {
                self.at += self.page.unit_len();
            }
            cells.push(start..self.at);
            if !self.take(self.separator) {
                break;
            }
        }
        self.skip_line_end();
        cells
    }

    fn skip_quoted(&mut self) {
        while let Some(sign) = self.sign_at(self.at) {
            self.at += self.page.unit_len();
            if sign == b'"' && !self.take(b'"') {
                break;
            }
        }
    }

    /// `\n`, `\r`, `\r\n` or `\r\r\n`. Half a unit at the end of the file counts as one too.
    fn skip_line_end(&mut self) {
        if self.sign_at(self.at).is_none() {
            self.at = self.bytes.len();
        }
        if self.take(b'\r') && self.sign_at(self.at + self.page.unit_len()) == Some(b'\n') {
            self.take(b'\r');
        }
        self.take(b'\n');
    }
}
