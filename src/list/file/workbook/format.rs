//! A number or a date, as its cell's format shows it.

use calamine::Data;
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

/// Spreadsheets themselves take no longer code.
const LONGEST_CODE: usize = 255;

/// A format of xlsx or xls that says more than "General".
pub(super) struct Format(NumberFormat);

impl Format {
    /// `code` is the workbook's own for this id, if it has one.
    pub(super) fn new(id: u32, code: Option<&str>) -> Option<Self> {
        let code = match id {
            // These dates and this currency sign are whatever the reader's computer is set to.
            14 | 22 => return None,
            5 | 6 | 42 if code.is_none_or(|code| code.starts_with("_($")) => "#,##0",
            7 | 8 | 44 if code.is_none_or(|code| code.starts_with("_($")) => "#,##0.00",
            _ => code.or_else(|| ssfmt::format_code_from_id(id))?,
        };
        let is_the_computers_date = code.starts_with("[$-F800]") || code.starts_with("[$-x-sysdate]");
        if code.len() > LONGEST_CODE
            || code.eq_ignore_ascii_case("General")
            || code == "@"
            || is_the_computers_date
        {
            return None;
        }
        NumberFormat::parse(code).ok().map(Self)
    }

    pub(super) fn show(&self, value: &Data, date_system: DateSystem) -> Option<String> {
        let number = match value {
            Data::Int(number) => *number as f64,
            Data::Float(number) => *number,
            Data::DateTime(moment) => moment.as_f64(),
            _ => return None,
        };
        self.0.try_format(number, &FormatOptions { date_system, ..FormatOptions::default() }).ok()
    }
}
