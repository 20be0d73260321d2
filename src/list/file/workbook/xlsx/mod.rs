//! An xlsx file. The workbook reader gives its values and styles, and the rest is read from its XML.

mod sheet;
mod strings;

use std::io::Cursor;

use calamine::{Data, DataRef, Reader, Style, XlsxError};
use fnv::FnvHashMap;

use super::archive::Archive;
use super::format::Format;
use super::rich_text::FontRuns;
use super::xml::{self, Node};
use super::{SheetInfo, Workbook, broken, cell, max_table_size};
use crate::base::error::Result;
use crate::list::file::table::{Table, UNCALCULATED_TEXT, Value};
use sheet::{SheetExtras, Special};
use strings::SharedRichTexts;

pub(super) struct Xlsx<'a> {
    values: calamine::Xlsx<Cursor<&'a [u8]>>,
    archive: Archive<'a>,
    index: Index,
    rich_texts: SharedRichTexts,
}

/// What `workbook.xml` says.
#[derive(Default)]
struct Index {
    /// The path of each sheet's part, by the sheet's name.
    paths: FnvHashMap<String, String>,
    /// Programs that cannot calculate save a 0 for each formula, and ask the spreadsheet to work it out.
    wants_calculating: bool,
}

impl Index {
    fn read(archive: &mut Archive<'_>) -> Result<Self> {
        let mut targets: FnvHashMap<String, String> = FnvHashMap::default();
        if let Some(part) = archive.part("workbook.xml.rels") {
            xml::walk(part, |node| {
                if let Node::Open(tag) = node
                    && let (Some(id), Some(target)) = (tag.get("Id"), tag.get("Target"))
                {
                    targets.insert(id.into_owned(), target.into_owned());
                }
                Ok(())
            })?;
        }
        let mut index = Self::default();
        let Some(part) = archive.part("workbook.xml") else { return Ok(index) };
        xml::walk(part, |node| {
            let Node::Open(tag) = node else { return Ok(()) };
            if tag.name() == "calcPr" {
                index.wants_calculating = tag.is_true("fullCalcOnLoad");
            } else if tag.name() == "sheet"
                && let (Some(name), Some(id)) = (tag.get("name"), tag.get("id"))
                && let Some(path) = targets.remove(&*id)
            {
                index.paths.insert(name.into_owned(), path);
            }
            Ok(())
        })?;
        Ok(index)
    }
}

/// The place in the archive of the part that holds this sheet.
pub(super) fn part_of(archive: &mut Archive<'_>, sheet: &str) -> Option<usize> {
    let index = Index::read(archive).ok()?;
    archive.index_of(index.paths.get(sheet)?)
}

impl<'a> Xlsx<'a> {
    pub(super) fn open(bytes: &'a [u8], mut archive: Archive<'a>) -> Result<Self> {
        let values = calamine::Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
        let index = Index::read(&mut archive)?;
        let rich_texts = match archive.part("sharedStrings.xml") {
            Some(part) => strings::read_shared(part)?,
            None => SharedRichTexts::default(),
        };
        Ok(Self { values, archive, index, rich_texts })
    }
}

impl Workbook for Xlsx<'_> {
    fn sheets(&self) -> Vec<SheetInfo> {
        self.values.sheets_metadata().iter().map(SheetInfo::of).collect()
    }

    /// Cell by cell, so that one stray cell in a far corner does not allocate all before it.
    fn table(&mut self, index: usize) -> Result<Table> {
        let name = self.values.sheets_metadata()[index].name.clone();
        let counts_from_1904 = self.values.has_1904_epoch();
        let mut table = Table::with_max_size(max_table_size(self.archive.unpacked_size));
        let mut cells = match self.values.worksheet_cells_reader(&name) {
            Err(XlsxError::NotAWorksheet(_)) => return Ok(table),
            cells => cells.map_err(broken)?,
        };
        let part = self.index.paths.get(&name).and_then(|path| self.archive.part(path));
        let part = part.ok_or_else(super::damaged)?;
        let SheetExtras { formatting, special } =
            sheet::read(part, &self.rich_texts, self.index.wants_calculating)?;
        table.formatting = formatting;
        table.formatting.counts_from_1904 = counts_from_1904;

        let formats: Vec<Option<Format>> = cells.styles().iter().map(format_of).collect();
        let bold_styles: Vec<bool> = cells.styles().iter().map(is_bold).collect();
        while let Some((next, style)) = cells.next_cell_with_style_id().map_err(broken)? {
            let position = next.get_position();
            let row = position.0 as usize;
            let column = position.1 as usize;
            let is_bold = bold_styles.get(style) == Some(&true);
            match (special.get(&position), next.get_value()) {
                (Some(Special::Uncalculated), _) => {
                    table.push(row + 1, column, UNCALCULATED_TEXT, Value::Uncalculated)?
                }
                (Some(Special::Rich(rich)), _) => {
                    table.push_bold(
                        row + 1,
                        column,
                        &rich.text,
                        &rich.runs.bold_ranges(&rich.text, is_bold),
                    )?;
                }
                (None, value) if let Some(text) = text_in(value) => {
                    table.push_bold(
                        row + 1,
                        column,
                        text,
                        &FontRuns::default().bold_ranges(text, is_bold),
                    )?;
                }
                (None, value) => {
                    let data = Data::from(value.clone());
                    let shown =
                        formats.get(style).and_then(|format| format.as_ref()?.show(&data, counts_from_1904));
                    cell::push(&mut table, row, column, &data, shown.as_deref())?;
                }
            }
        }
        Ok(table)
    }
}

fn text_in<'a>(value: &'a DataRef<'_>) -> Option<&'a str> {
    match value {
        DataRef::String(text) => Some(text),
        DataRef::SharedString(text) => Some(text),
        _ => None,
    }
}

fn format_of(style: &Style) -> Option<Format> {
    let format = style.number_format.as_ref()?;
    Format::new(format.format_id?, Some(&format.format_code))
}

fn is_bold(style: &Style) -> bool {
    style.font.as_ref().is_some_and(|font| font.is_bold())
}
