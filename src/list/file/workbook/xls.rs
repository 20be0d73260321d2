//! The number formats of an xls sheet, which the workbook reader keeps to itself.
//!
//! The records are those of Excel 97 and later, as Microsoft's MS-XLS describes them.

use std::io::{Cursor, Read};

use fnv::FnvHashMap;

use super::format::Format;

const FORMULA: u16 = 0x0006;
const END_OF_SHEET: u16 = 0x000a;
const SHEET: u16 = 0x0085;
const SEVERAL_SHORT_NUMBERS: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;

#[derive(Default)]
pub(super) struct Formats {
    by_style: Vec<Option<Format>>,
    /// By row and column.
    styles: FnvHashMap<(u16, u16), u16>,
}

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The kind and body of each record, up to the end of this sheet.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0)?, word(stream, 2)?);
        let (body, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        (kind != END_OF_SHEET).then_some((kind, body))
    })
}

/// A flag for two bytes a character, then the characters.
fn text(bytes: &[u8]) -> Option<String> {
    let (flags, characters) = bytes.split_first()?;
    Some(if flags & 1 == 1 {
        encoding_rs::UTF_16LE.decode_without_bom_handling(characters).0.into_owned()
    } else {
        characters.iter().copied().map(char::from).collect()
    })
}

impl Formats {
    /// `None` for an older or odd file, whose numbers are then shown plainly.
    pub(super) fn read(file: &[u8], sheet: &str) -> Option<Self> {
        let mut stream = Vec::new();
        let mut container = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
        container.open_stream("/Workbook").ok()?.take(file.len() as u64).read_to_end(&mut stream).ok()?;

        let (mut codes, mut ids, mut start) = (FnvHashMap::default(), Vec::new(), None);
        for (kind, body) in records(&stream) {
            match kind {
                FORMAT => drop(codes.insert(word(body, 0)?, text(body.get(4..)?)?)),
                STYLE => ids.push(word(body, 2)?),
                SHEET if text(body.get(7..)?)? == sheet => {
                    start = Some(u32::from_le_bytes(*body.first_chunk()?))
                }
                _ => {}
            }
        }
        let format = |id: &u16| Format::new((*id).into(), codes.get(id).map(String::as_str));
        let mut formats = Self { by_style: ids.iter().map(format).collect(), ..Self::default() };
        for (kind, body) in records(stream.get(start? as usize..)?) {
            let cells = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                SEVERAL_SHORT_NUMBERS => body.len().saturating_sub(6) / 6,
                _ => 0,
            };
            for cell in 0..cells {
                let column = word(body, 2)?.saturating_add(cell as u16);
                formats.styles.insert((word(body, 0)?, column), word(body, 4 + 6 * cell)?);
            }
        }
        Some(formats)
    }

    pub(super) fn of(&self, row: usize, column: usize) -> Option<&Format> {
        let style = self.styles.get(&(row.try_into().ok()?, column.try_into().ok()?))?;
        self.by_style.get(usize::from(*style))?.as_ref()
    }
}
