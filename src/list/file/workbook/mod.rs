//! xlsx, xls, ods and Excel 2003 XML to tables.

mod archive;
mod cell;
mod format;
mod ods;
mod rich_text;
mod spreadsheet_ml;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use calamine::SheetVisible;

use super::table::Table;
use crate::base::diagnostic::{input_error, quote, suggest};
use crate::base::error::{Error, Result};
use crate::base::files::MIB;
use archive::Archive;
pub(crate) use xml::Tag;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// A workbook of any format.
trait Workbook {
    fn sheets(&self) -> Vec<SheetInfo>;

    /// The cells of a sheet, by its place among [`Workbook::sheets`]. Each sheet is asked for at most once.
    fn table(&mut self, index: usize) -> Result<Table>;
}

#[derive(Debug, Clone)]
struct SheetInfo {
    name: String,
    is_visible: bool,
}

impl SheetInfo {
    fn of(sheet: &calamine::Sheet) -> Self {
        Self { name: sheet.name.clone(), is_visible: sheet.visible == SheetVisible::Visible }
    }

    fn is_named(&self, name: &str) -> bool {
        self.name.to_lowercase() == name.to_lowercase()
    }
}

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE)
}

/// The place in an xlsx file's archive of the part that holds this sheet. `None` for any other format.
pub(crate) fn xlsx_part_of(bytes: &[u8], sheet: &str) -> Option<usize> {
    xlsx::part_of(&mut Archive::open(bytes).ok()?, sheet)
}

fn damaged() -> Error {
    input_error!(DamagedWorkbook)
}

fn broken(cause: impl std::error::Error + Send + Sync + 'static) -> Error {
    input_error!(UnreadableWorkbook, detail = cause.to_string()).caused_by(cause)
}

/// The memory that a workbook's cells may take. It follows the size of the file, unpacked.
fn max_table_size(file_size: u64) -> usize {
    (64 * MIB + 4 * file_size).min(256 * MIB) as usize
}

/// A workbook's sheets. Each is read when it is asked for, and at most once.
pub(crate) struct Sheets<'a> {
    workbook: Box<dyn Workbook + 'a>,
    all: Vec<SheetInfo>,
}

impl<'a> Sheets<'a> {
    /// Only the `chosen` sheet, or else the visible ones, can be read afterwards.
    pub(crate) fn of_bytes(bytes: &'a [u8], chosen: Option<&str>) -> Result<Self> {
        guarded(|| open(bytes, chosen)).map(Self::new)
    }

    /// `None` for a text that is no workbook.
    pub(crate) fn of_text(text: &str) -> Result<Option<Self>> {
        if !spreadsheet_ml::is_spreadsheet_ml(text) {
            return Ok(None);
        }
        Ok(Some(Self::new(Box::new(spreadsheet_ml::SpreadsheetMl::read(text)?))))
    }

    fn new(workbook: Box<dyn Workbook + 'a>) -> Self {
        Self { all: workbook.sheets(), workbook }
    }

    pub(crate) fn visible(&self) -> Vec<usize> {
        (0..self.all.len()).filter(|&index| self.all[index].is_visible).collect()
    }

    pub(crate) fn name(&self, index: usize) -> &str {
        self.all.get(index).map_or("", |sheet| &sheet.name)
    }

    /// A sheet by its name, or else by its number.
    pub(crate) fn find(&self, chosen: &str) -> Result<usize> {
        let by_name = self.all.iter().position(|sheet| sheet.is_named(chosen));
        let by_number = (0..self.all.len()).find(|index| chosen.parse() == Ok(index + 1));
        by_name.or(by_number).ok_or_else(|| {
            input_error!(NoSuchSheet, name = quote(chosen))
                .with_hint(suggest(chosen, self.all.iter().map(|sheet| sheet.name.as_str())))
        })
    }

    pub(crate) fn table(&mut self, index: usize) -> Result<Table> {
        guarded(|| self.workbook.table(index))
    }
}

fn open<'a>(bytes: &'a [u8], chosen: Option<&str>) -> Result<Box<dyn Workbook + 'a>> {
    if !bytes.starts_with(ZIP_SIGNATURE) {
        return Ok(Box::new(xls::Xls::open(bytes)?));
    }
    let archive = Archive::open(bytes)?;
    if archive.has(ods::CONTENT) {
        let may_be_wanted = |index: usize, sheet: &SheetInfo| match chosen {
            Some(chosen) => sheet.is_named(chosen) || chosen.parse() == Ok(index + 1),
            None => sheet.is_visible,
        };
        Ok(Box::new(ods::Ods::read(archive, may_be_wanted)?))
    } else if archive.has(xlsb::WORKBOOK) {
        Ok(Box::new(xlsb::Xlsb::open(bytes, &archive)?))
    } else {
        Ok(Box::new(xlsx::Xlsx::open(bytes, archive)?))
    }
}

/// The workbook reader trusts offsets in a damaged file, and may panic on them.
fn guarded<T>(read: impl FnOnce() -> Result<T>) -> Result<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged()))
}
