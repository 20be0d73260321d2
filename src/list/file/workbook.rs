//! xlsx, xls and ods to tables.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Sheets};
use quick_xml::events::{BytesStart, Event};

use crate::base::files::MIB;
use crate::base::words::{quoted, suggestion};
use crate::list::file::table::{MOST_CELLS, Table, over_limit};
use crate::{Error, Result};

const LARGEST_UNPACKED: u64 = 512 * MIB;
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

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
    if bytes.starts_with(ZIP_SIGNATURE) {
        check_archive(bytes)?;
    }
    let mut workbook = guarded(|| calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(broken))?;
    let sheets = workbook.sheets_metadata().to_vec();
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
    Ok(candidates
        .into_iter()
        .map(move |name| guarded(|| table(&mut workbook, &name)).map(|table| (name, table))))
}

/// The workbook reader trusts offsets in a damaged file, and may panic on them.
fn guarded<T>(read: impl FnOnce() -> Result<T>) -> Result<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(broken("it is damaged")))
}

fn table(workbook: &mut Workbook<'_>, name: &str) -> Result<Table> {
    let mut table = Table::default();
    let mut push = |row: usize, column: usize, value: &Data| {
        table.push(row + 1, column, &text_of(value), matches!(value, Data::Int(_) | Data::Float(_)))
    };
    // Cell by cell, so that one stray cell in a far corner does not allocate all before it.
    if let Sheets::Xlsx(workbook) = workbook {
        let mut cells = match workbook.worksheet_cells_reader(name) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(Table::default()),
            cells => cells.map_err(broken)?,
        };
        while let Some(cell) = cells.next_cell().map_err(broken)? {
            let (row, column) = cell.get_position();
            push(row as usize, column as usize, &cell.get_value().clone().into())?;
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(broken)?;
        let (top, left) = range.start().unwrap_or_default();
        range
            .used_cells()
            .try_for_each(|(row, column, value)| push(top as usize + row, left as usize + column, value))?;
    }
    Ok(table)
}

/// A float is written with all its digits and never with an exponent, so a code stays exact.
fn text_of(value: &Data) -> String {
    match value {
        Data::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}

/// Sizes in an archive's index may lie, so each part is also unpacked and counted.
fn check_archive(bytes: &[u8]) -> Result<()> {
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
    archive.by_name("content.xml").map_or(Ok(()), check_ods_extent)
}

/// In ods a few bytes can repeat a cell a billion times, and the reader would allocate them all.
fn check_ods_extent(content: impl Read) -> Result<()> {
    let repeats = |tag: &BytesStart<'_>, key: &str| -> usize {
        tag.try_get_attribute(key).ok().flatten().and_then(|count| count.value.parse().ok()).unwrap_or(1)
    };
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
    let (mut rows, mut column, mut widest, mut cells, mut earlier_sheets) =
        (0_usize, 0_usize, 0, 0_usize, 0_usize);
    loop {
        buffer.clear();
        let tag = match reader.read_event_into(&mut buffer).map_err(broken)? {
            Event::Start(tag) | Event::Empty(tag) => tag,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        match tag.name().as_ref() {
            "table:table" => (rows, widest, earlier_sheets) = (0, 0, cells),
            "table:table-row" => {
                (rows, column) = (rows.saturating_add(repeats(&tag, "table:number-rows-repeated")), 0)
            }
            "table:table-cell" | "table:covered-table-cell" => {
                column = column.saturating_add(repeats(&tag, "table:number-columns-repeated"));
                if tag.attributes().flatten().any(|attribute| attribute.key.as_ref().starts_with("office:")) {
                    widest = column.max(widest);
                    cells = earlier_sheets.saturating_add(rows.saturating_mul(widest));
                }
            }
            _ => {}
        }
        if cells > MOST_CELLS {
            return Err(over_limit(MOST_CELLS, "cells"));
        }
    }
}
