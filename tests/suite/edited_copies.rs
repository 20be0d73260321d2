//! A copy of a list differs from it only in the edited cells.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use calamine::{Data, Reader};
use guardbar::Settings;
use guardbar::batch::{ListFile, Source};
use guardbar::diagnostic::Id;
use guardbar::list::EditedCopy;

use crate::support::fixture;

fn with_cells(cells: &[impl AsRef<str>]) -> Settings {
    let mut settings = Settings::default();
    cells.iter().for_each(|cell| settings.add("cell", cell.as_ref()).unwrap());
    settings
}

fn copy_of(bytes: &[u8], cells: &[&str]) -> EditedCopy {
    ListFile::read("list", bytes).unwrap().edited_copy(&with_cells(cells)).unwrap()
}

fn rows(bytes: &[u8], settings: &Settings) -> Vec<String> {
    let cells = ListFile::read("list", bytes).unwrap().cells(settings).unwrap();
    cells.rows().map(|(number, cells)| format!("{number} {}", cells.join("|"))).collect()
}

#[test]
fn a_text_file_keeps_every_other_byte() {
    const NAMES: [&str; 6] =
        ["Crème brûlée", "\"Oil; extra\"", "\"two\nlines\"", "\"12\"\" pizza\"", " Thé ", "\"\""];
    let mut rng = fastrand::Rng::with_seed(26);
    for _ in 0..200 {
        let line_end = rng.choice(["\n", "\r\n", "\r", "\r\r\n"]).unwrap();
        let opening = rng.choice([String::new(), format!("sep=;{line_end}")]).unwrap();
        let mut before = format!("{opening}EAN;Désignation;Prix{line_end}");
        let mut after = before.clone();
        let mut edits = Vec::new();
        for row in 2..8 {
            let name = rng.choice(NAMES).unwrap();
            let (old, new) = match rng.u8(..5) {
                0 => (String::new(), String::new()),
                1 => (format!("9520000013851;{name};\"1,00\""), format!("9520000013851;{name};\"é;2\"")),
                2 => (format!("9520000013851;{name}"), format!("9520000013851;{name};\"é;2\"")),
                _ => (format!("9520000013851;{name};3,00"), format!("9520000013851;{name};3,00")),
            };
            edits.extend((old != new).then(|| format!("C{row}=é;2")));
            before += &(old + line_end);
            after += &(new + line_end);
        }
        let (name, encode): (_, fn(&str) -> Vec<u8>) = match rng.u8(..4) {
            0 => ("utf-8", |text| format!("\u{feff}{text}").into_bytes()),
            1 => ("windows-1252", |text| encoding_rs::WINDOWS_1252.encode(text).0.into_owned()),
            2 => ("utf-16le", |text| {
                format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
            }),
            _ => ("utf-16be", |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        };
        let file = ListFile::read("list", encode(&before).as_slice()).unwrap();
        let copy = file.edited_copy(&with_cells(&edits).with("encoding", name).unwrap()).unwrap();
        assert!(copy.bytes == encode(&after), "{name} {before:?} {edits:?} {:?}", copy.warning);
    }
}

#[test]
fn an_edit_never_becomes_a_formula() {
    let copy = copy_of(b"EAN,Name\n9520000013851,Tea\n", &["B2==1+1"]);
    assert_eq!(copy.bytes, b"EAN,Name\n9520000013851,'=1+1\n");
}

#[test]
fn two_cells_that_were_one_are_joined_also_in_the_copy() {
    let list = "EAN,Name,Price\n9520000013851,Oil, extra,3,50\n9520000014599,Jam,\"2,00\"\n9520000000011,Tea,\"1,00\"\n";
    let file = ListFile::read("list", list.as_bytes()).unwrap();
    let mut settings = Settings::default();
    for column in [1, 2] {
        for edit in file.cells(&settings).unwrap().joining(2, column).unwrap() {
            settings.add("cell", edit).unwrap();
        }
    }
    let item = Source::new(&file, &settings).unwrap().rows().unwrap().next().unwrap().into_item().unwrap();
    assert_eq!((item.name().unwrap(), item.price().unwrap().to_string().as_str()), ("Oil, extra", "3.50"));
    let copy = file.edited_copy(&settings).unwrap();
    assert_eq!(
        String::from_utf8(copy.bytes).unwrap(),
        list.replace("Oil, extra,3,50", "\"Oil, extra\",\"3,50\"")
    );
}

fn parts(workbook: &[u8]) -> BTreeMap<String, Vec<u8>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut parts = BTreeMap::new();
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).unwrap();
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        part.read_to_end(parts.entry(name).or_default()).unwrap();
    }
    parts
}

#[test]
fn a_workbook_changes_in_one_part_and_a_price_stays_a_number() {
    let workbook = std::fs::read(fixture("cases/workbooks/filtered-rows.xlsx")).unwrap();
    let copy = copy_of(&workbook, &["A2=0042000010054", "B2==a < b & c", "C2=4,20", "H3=new"]);
    assert_eq!(copy.warning, None);
    let before = parts(&workbook);
    let after = parts(&copy.bytes);
    assert!(before.keys().eq(after.keys()));
    assert_eq!(
        after.keys().filter(|name| before[*name] != after[*name]).collect::<Vec<_>>(),
        ["xl/worksheets/sheet1.xml"]
    );

    let cells = calamine::Xlsx::new(Cursor::new(copy.bytes)).unwrap().worksheet_range_at(0).unwrap().unwrap();
    let text = |text: &str| Data::String(text.to_owned());
    let edited = [(1, 0), (1, 1), (1, 2), (2, 7)].map(|place| cells.get_value(place).unwrap().clone());
    assert_eq!(edited, [text("0042000010054"), text("=a < b & c"), Data::Float(4.2), text("new")]);
}

#[test]
fn what_cannot_be_written_in_its_own_format_becomes_a_csv_and_says_why() {
    let read = |name: &str| std::fs::read(fixture(name)).unwrap();
    for (bytes, cell, reason) in [
        (read("lists/formats.ods"), "B2=Figs", Id::FormatCannotBeWritten),
        (read("lists/formats.xls"), "B2=Figs", Id::FormatCannotBeWritten),
        (read("cases/workbooks/formula-no-value.xlsx"), "D2=1.50", Id::CellHasFormula),
        (b"EAN;Name\n9520000013851;Cr\xe8me br\xfbl\xe9e\n".to_vec(), "B2=Чай", Id::EncodingLacksText),
    ] {
        let copy = copy_of(&bytes, &[cell]);
        crate::wording::assert_message(copy.warning.unwrap().message().to_string(), reason, &[]);
        let edited = rows(&bytes, &with_cells(&[cell]));
        let is_alike = |(one, other): (&String, &String)| one.replace("'=?", "=?") == *other;
        let copied = rows(&copy.bytes, &Settings::default());
        assert!(
            copied.len() == edited.len() && copied.iter().zip(&edited).all(is_alike),
            "{copied:#?} {edited:#?}"
        );
    }
}
