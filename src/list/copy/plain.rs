//! A table as a new CSV file, for a list whose own format cannot be written.

use crate::base::diagnostic::input_error;
use crate::base::error::{Error, Result};
use crate::base::words::{BYTE_ORDER_MARK, without_formula};
use crate::list::codes::cell::is_scientific;
use crate::list::file::table::Table;

/// In UTF-8. Each row keeps its number, and each cell is as the sheet showed it, but for a number that it cut short.
pub(super) fn csv(table: &Table) -> Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(BYTE_ORDER_MARK.as_bytes().to_vec());
    let columns = table.records().map(|record| record.len()).max().unwrap_or(0);
    let mut next_row = 1;
    let mut written = Vec::new();
    for record in table.records() {
        for _ in next_row..record.number() {
            written.push(vec![String::new(); columns]);
        }
        next_row = record.number() + 1;
        let cell = |column: usize| {
            let shown = record.text(column);
            without_formula(if is_scientific(shown) { record.exact(column) } else { shown })
        };
        written.push((0..columns).map(cell).collect());
    }
    written.iter().try_for_each(|row| writer.write_record(row)).map_err(Error::input)?;
    let bytes = writer.into_inner().map_err(Error::input)?;

    let read_back = csv::ReaderBuilder::new().has_headers(false).from_reader(&bytes[..]).into_records();
    if !read_back.flatten().eq(written) {
        return Err(input_error!(CopyDoesNotReadBack));
    }
    Ok(bytes)
}
