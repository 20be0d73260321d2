//! Cells that are read as if they held another text. The file itself is never changed.

use std::collections::BTreeMap;

use super::file::table::{Replacement, Table, cell_position};
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;

/// Of two texts for one cell, the later counts. A cell beyond the header is removed by an empty text.
pub(super) fn with_cell_overrides(
    table: &Table,
    cells: &[(String, String)],
    header_width: Option<usize>,
) -> Result<Table> {
    let mut rows: BTreeMap<u32, BTreeMap<usize, Replacement<'_>>> = BTreeMap::new();
    for (name, text) in cells {
        let (row, column) =
            cell_position(name).ok_or_else(|| input_error!(NotACellName, text = quote(name)))?;
        let is_removed = text.is_empty() && header_width.is_some_and(|width| column >= width);
        let replacement = if is_removed { Replacement::Removed } else { Replacement::Text(text) };
        rows.entry(row).or_default().insert(column, replacement);
    }
    let copy = table.rebuilt(|record| rows.remove(&record.number()).unwrap_or_default())?;
    match rows.keys().next() {
        Some(&row) => Err(input_error!(EditInEmptyRow, row)),
        None => Ok(copy),
    }
}
