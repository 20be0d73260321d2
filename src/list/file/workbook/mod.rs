//! xlsx, xls and ods to tables.

mod format;
mod ods;
mod xls;

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Sheets, Xlsx, XlsxError};
use ssfmt::DateSystem;

use super::table::{Table, Value, over_limit};
use crate::base::error::{Error, Result};
use crate::base::files::MIB;
use crate::base::words::{quoted, suggestion};
use format::Format;

const LARGEST_UNPACKED: u64 = 512 * MIB;
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

struct Workbook<'a> {
    bytes: &'a [u8],
    sheets: Sheets<Cursor<&'a [u8]>>,
    shown_in_ods: ods::Shown,
}

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE)
}

fn broken(cause: impl Display) -> Error {
    Error::input(format!("cannot be read as a workbook: {cause}"))
        .with_help("open it in a spreadsheet and save it as xlsx or CSV, without a password")
}

/// The chosen sheet, or else every visible one, each with its name. They are read as they are taken.
pub(crate) fn sheets<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
) -> Result<impl ExactSizeIterator<Item = Result<(String, Table)>> + use<'a>> {
    let shown_in_ods =
        if bytes.starts_with(ZIP_SIGNATURE) { check_archive(bytes)? } else { Default::default() };
    let opened = guarded(|| calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(broken))?;
    let sheets = opened.sheets_metadata().to_vec();
    let mut workbook = Workbook { bytes, sheets: opened, shown_in_ods };
    let names = || sheets.iter().map(|sheet| sheet.name.as_str());
    let candidates: Vec<&str> = match chosen {
        Some(chosen) => {
            let by_number = || names().nth(chosen.parse::<usize>().ok()?.checked_sub(1)?);
            let name = names().find(|name| name.to_lowercase() == chosen.to_lowercase()).or_else(by_number);
            vec![name.ok_or_else(|| {
                Error::input(format!("has no sheet {}", quoted(chosen)))
                    .with_help(suggestion(chosen, names()))
            })?]
        }
        None => sheets
            .iter()
            .filter(|sheet| sheet.visible == SheetVisible::Visible)
            .map(|sheet| sheet.name.as_str())
            .collect(),
    };
    let candidates: Vec<String> = candidates.into_iter().map(str::to_owned).collect();
    Ok(candidates.into_iter().map(move |name| guarded(|| workbook.table(&name)).map(|table| (name, table))))
}

/// The workbook reader trusts offsets in a damaged file, and may panic on them.
fn guarded<T>(read: impl FnOnce() -> Result<T>) -> Result<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(broken("it is damaged")))
}

fn date_system(is_1904: bool) -> DateSystem {
    if is_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 }
}

impl Workbook<'_> {
    fn table(&mut self, name: &str) -> Result<Table> {
        let (formats, dates) = match &mut self.sheets {
            Sheets::Xlsx(xlsx) => return xlsx_table(xlsx, name),
            Sheets::Xls(xls) => (xls::Formats::read(self.bytes, name), date_system(xls.has_1904_epoch())),
            _ => (None, DateSystem::default()),
        };
        let sheet = self.sheets.sheet_names().iter().position(|known| known == name).unwrap_or_default();
        let range = self.sheets.worksheet_range(name).map_err(broken)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut table = Table::default();
        for (row, column, value) in range.used_cells() {
            let (row, column) = (top as usize + row, left as usize + column);
            let shown = match &formats {
                Some(formats) => formats.of(row, column).and_then(|format| format.show(value, dates)),
                None => self.shown_in_ods.at(sheet, row, column).map(str::to_owned),
            };
            push(&mut table, row, column, value, shown)?;
        }
        Ok(table)
    }
}

/// Cell by cell, so that one stray cell in a far corner does not allocate all before it.
fn xlsx_table(xlsx: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Table> {
    let (mut table, dates) = (Table::default(), date_system(xlsx.has_1904_epoch()));
    let mut cells = match xlsx.worksheet_cells_reader(name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(table),
        cells => cells.map_err(broken)?,
    };
    let format_of = |style: &calamine::Style| {
        let format = style.number_format.as_ref()?;
        Format::new(format.format_id?, Some(&format.format_code))
    };
    let formats: Vec<Option<Format>> = cells.styles().iter().map(format_of).collect();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(broken)? {
        let ((row, column), value) = (cell.get_position(), cell.get_value().clone().into());
        let shown = formats.get(style).and_then(|format| format.as_ref()?.show(&value, dates));
        push(&mut table, row as usize, column as usize, &value, shown)?;
    }
    Ok(table)
}

/// A number is kept with all its digits and never with an exponent, so a code stays exact.
fn push(table: &mut Table, row: usize, column: usize, data: &Data, shown: Option<String>) -> Result<()> {
    let (exact, value): (String, fn(&str) -> Value<'_>) = match data {
        Data::Float(number) => (to_fifteen_digits(*number).to_string(), |exact| Value::Number(exact)),
        Data::Int(number) => (number.to_string(), |exact| Value::Number(exact)),
        Data::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            (format!("{year:04}-{month:02}-{day:02}"), |exact| Value::Date(exact))
        }
        Data::DateTimeIso(moment) => (moment.chars().take(10).collect(), |exact| Value::Date(exact)),
        other => (other.to_string(), |_| Value::Text),
    };
    // A narrow column shows a long number with an exponent, or as ###.
    let is_legible = |shown: &String| shown.contains(char::is_numeric) && !shown.contains("E+");
    table.push(row + 1, column, shown.filter(is_legible).as_ref().unwrap_or(&exact), value(&exact))
}

/// A spreadsheet keeps no more, so that 0.1 + 0.2 is 0.3.
fn to_fifteen_digits(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.14e}").parse().unwrap_or(number) }
}

/// Sizes in an archive's index may lie, so each part is also unpacked and counted.
fn check_archive(bytes: &[u8]) -> Result<ods::Shown> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    let too_large = || over_limit((LARGEST_UNPACKED / MIB) as usize, "MiB when unpacked");
    if archive.decompressed_size().is_some_and(|size| size > u128::from(LARGEST_UNPACKED)) {
        return Err(too_large());
    }
    let mut room = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let size = io::copy(&mut archive.by_index(index).map_err(broken)?.take(room + 1), &mut io::sink())
            .map_err(broken)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    archive.by_name("content.xml").map_or(Ok(ods::Shown::default()), ods::Shown::read)
}
