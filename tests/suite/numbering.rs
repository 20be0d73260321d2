//! Giving numbers to products that have no barcode.

use std::collections::HashMap;
use std::fs;
use std::time::Duration;

use guardbar::diagnostic::Id;

use crate::support::{Ran, Scratch, fixture};

const LIST: &str = "Name,Barcode,Price\nTea,9520000001001,3.50\nHome-made jam,,4.20\nCandle,,6.00\n";

fn assign(scratch: &Scratch, list: impl AsRef<[u8]>) -> Ran {
    scratch.write("list.csv", list).run("assign list.csv --output new.csv --json").exits(0)
}

fn numbered_rows(list: &str) -> Vec<u64> {
    assign(&Scratch::new(), list).json().iter().map(|row| row["row"].as_u64().unwrap()).collect()
}

#[test]
fn the_copy_has_the_numbers_and_prints_and_the_list_is_unchanged() {
    let scratch = Scratch::new();
    let shown = scratch.write("list.csv", LIST).run("assign list.csv").exits(0);
    shown.shows("29000012").reports(Id::NumbersNotGivenYet, &[]);
    assert_eq!(scratch.files("state"), [""; 0]);

    assign(&scratch, LIST).reports(Id::NumbersOnlyInStore, &[]).reports(Id::ScanOneAtTheTill, &[]);
    let expected = LIST.replace("jam,", "jam,29000012").replace("Candle,", "Candle,29000029");
    assert_eq!(fs::read_to_string(scratch.path("new.csv")).unwrap(), expected);
    scratch.run("batch new.csv --printer mock:out").exits(0);
    assert_eq!(scratch.read_labels("out"), ["9520000001001", "29000012", "29000029"]);

    scratch.run("assign list.csv --output ./list.csv").exits(1);
    assert_eq!(fs::read_to_string(scratch.path("list.csv")).unwrap(), LIST);
}

#[test]
fn a_product_that_comes_back_gets_its_number_and_no_other_product_does() {
    let scratch = Scratch::new();
    assign(&scratch, LIST);
    scratch.run("history --forget").exits(0);
    let later = assign(&scratch, "Price;Name;EAN\n2;Soap;\n6,50;CANDLE;\n6,50;Candle;\n");
    assert_eq!(later.column("code"), ["29000036", "29000029", "29000043"]);

    let sizes =
        |size: &str| assign(&scratch, format!("Name,Size,Barcode,Price\nShirt,{size},,9\n")).column("code");
    let medium = sizes("M");
    assert!(sizes("L") != medium && sizes("M") == medium);
    // The shop has given the jam's number to the honey itself.
    let taken = assign(&scratch, "Name,Barcode,Price\nHoney,29000012,5\nHome-made jam,,4.20\n");
    assert_eq!(taken.column("code"), ["29000074"]);
}

#[test]
fn a_new_computer_skips_the_numbers_of_the_list_also_in_later_lists() {
    let scratch = Scratch::new();
    let list = "Name,Barcode,Old code,Price\nTea,29000012,,3\nJam,,,4\nHoney,'29000043,0000029000029,5\n";
    assert_eq!(assign(&scratch, list).column("code"), ["29000036"]);
    assert_eq!(assign(&scratch, "Name,Barcode,Price\nSoap,,2\n").column("code"), ["29000050"]);
}

#[test]
fn headings_totals_and_parents_get_none() {
    let plain = "Name,Barcode,Price\nDRINKS,,\nTea,,3\nTotal Care toothpaste,,2\nSoap,,1\nMug,none yet,4\nTotal:,,10\n";
    assert_eq!(numbered_rows(plain), [3, 4, 5]);
    assert_eq!(numbered_rows("Artikel;EAN;Preis\nTee;;3,50\nSeife;;1,00\nSumme;;4,50\n"), [2, 3]);
    let sumup = "Item name,Variations,Option set 1,Option 1,Price,SKU,Barcode\nTea,,,,,,\n,Small,,,2.00,T1,\n,Large,,,4.35,T2,\n";
    assert_eq!(numbered_rows(sumup), [3, 4]);
    let by_parent = "ID,SKU,Name,Parent,Barcode,Price\n7,T,Tea,,,2\n8,T1,Tea - Small,T,,2\n9,J,Jam,,,4\n";
    assert_eq!(numbered_rows(by_parent), [3, 4]);
}

#[test]
fn a_list_without_the_column_gets_one_and_a_known_till_gets_its_advice() {
    let scratch = Scratch::new();
    let list = "Token,Item Name,Variation Name,SKU,Price\r\nA1,Tea,Regular,T1,2.00\r\n";
    assign(&scratch, list).reports(Id::ImportIntoSquare, &[]);
    let expected = list.replace("Price", "Price,Barcode").replace("2.00", "2.00,29000012");
    assert_eq!(fs::read_to_string(scratch.path("new.csv")).unwrap(), expected);
}

#[test]
fn a_workbook_that_cannot_be_written_gives_a_csv_file_and_says_so() {
    let scratch = Scratch::new();
    let list = "<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet><Table>";
    let row = |cells: [&str; 2]| {
        format!("<Row>{}</Row>", cells.map(|it| format!("<Cell><Data>{it}</Data></Cell>")).concat())
    };
    let list =
        format!("{list}{}{}</Table></Worksheet></Workbook>", row(["Name", "Price"]), row(["Jam", "4.20"]));
    scratch
        .write("list.xls", list)
        .run("assign list.xls --output new.xls")
        .exits(0)
        .reports(Id::CopyIsCsv, &[]);
    assert_eq!(
        fs::read_to_string(scratch.path("new.csv")).unwrap(),
        "\u{feff}Name,Price,Barcode\nJam,4.20,29000012\n"
    );
}

#[test]
fn nothing_is_given_without_a_sound_history_or_past_the_range() {
    let scratch = Scratch::new();
    let many: String = (0..12).map(|index| format!("Product {index},,1.00\n")).collect();
    scratch.write("list.csv", format!("Name,Barcode,Price\n{many}"));
    scratch
        .run("assign list.csv --output new.csv --number-range 290000X")
        .exits(1)
        .reports(Id::RangeIsFull, &[]);

    fs::create_dir_all(scratch.path("state")).unwrap();
    fs::copy(fixture("cases/logo.png"), scratch.path("state/history.sqlite")).unwrap();
    scratch.run("assign list.csv --output new.csv").exits(1).reports(Id::HistoryDamaged, &[]);
    assert!(!scratch.path("new.csv").exists());
}

#[test]
fn no_number_is_given_twice_by_programs_that_run_together_and_are_killed() {
    let mut rng = fastrand::Rng::with_seed(28);
    let scratch = Scratch::new();
    let mut owners: HashMap<String, String> = HashMap::new();
    let mut numbers: HashMap<String, String> = HashMap::new();
    for round in 0..15 {
        let mut children = Vec::new();
        for side in 0..3 {
            let rows: String =
                (0..200).filter(|_| rng.u8(..8) == 0).map(|it| format!("Product {it},,1.00\n")).collect();
            scratch.write(&format!("{side}.csv"), format!("Name,Barcode,Price\n{rows}"));
            children.push(
                scratch.command(&format!("assign {side}.csv --output {round}-{side}.csv")).spawn().unwrap(),
            );
        }
        std::thread::sleep(Duration::from_millis(rng.u64(..120)));
        children[0].kill().unwrap();
        for (side, child) in children.into_iter().enumerate() {
            let output = child.wait_with_output().unwrap();
            assert!(side == 0 || output.status.success(), "{output:?}");
            let copy = fs::read_to_string(scratch.path(&format!("{round}-{side}.csv"))).unwrap_or_default();
            for cells in copy.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>()) {
                assert_eq!(owners.entry(cells[1].to_owned()).or_insert(cells[0].to_owned()), cells[0]);
                assert_eq!(numbers.entry(cells[0].to_owned()).or_insert(cells[1].to_owned()), cells[1]);
            }
        }
    }
    assert!(owners.len() > 150);
}

#[test]
fn a_copy_differs_only_in_the_filled_cells() {
    let mut rng = fastrand::Rng::with_seed(82);
    for _ in 0..25 {
        let separator = rng.choice([",", ";", "\t"]).unwrap();
        let ending = rng.choice(["\n", "\r\n"]).unwrap();
        let mut list = ["Name", "Barcode", "\"Price\""].join(separator) + ending;
        for index in 0..rng.usize(2..9) {
            let name = rng.choice(["Crème ", "\"a \"\"b\"\", c; ", "\"two\nlines ", " spaced  "]).unwrap();
            let name = format!("{name}{index}{}", if name.starts_with('"') { "\"" } else { "" });
            let code = if index == 0 { "9520000013851" } else { "<>" };
            list += &([&name, code, "1.50"].join(separator) + ending);
        }
        let is_utf16 = rng.bool();
        let encoded = |text: &str| -> Vec<u8> {
            if is_utf16 {
                format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
            } else {
                encoding_rs::WINDOWS_1252.encode(text).0.into()
            }
        };
        let scratch = Scratch::new();
        let codes = assign(&scratch, encoded(&list.replace("<>", ""))).column("code");
        let expected = codes.iter().fold(list, |list, code| list.replacen("<>", code, 1));
        assert!(fs::read(scratch.path("new.csv")).unwrap() == encoded(&expected), "{expected}");
    }
}
