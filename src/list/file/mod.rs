//! A file of any kind to a table of cells.

pub(super) mod code_page;
pub(super) mod delimited;
pub(super) mod encoding;
pub(super) mod formatting;
pub(super) mod table;
pub(super) mod workbook;
