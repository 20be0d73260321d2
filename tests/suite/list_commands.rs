//! `batch`, `check --list` and `scan`.

use guardbar::diagnostic::Id;

use crate::support::{Scratch, load};
use crate::wording::has_message;

const PRICES: &str =
    "EAN,Name,Price,Aisle\n9520000013851,Tea,2.00,a\n9520000014599,Jam,3.00,b\n042000010054,Fudge,4.00,A\n";

#[test]
fn a_bad_line_stops_everything_unless_it_is_skipped() {
    let scratch = Scratch::new();
    scratch
        .write("codes.txt", "\u{feff}# shelf\r\n471951200288\r\n\r\n4006381333936\r\n12345\r\n313063013301");
    scratch
        .run("batch codes.txt --printer mock:out")
        .exits(1)
        .reports(Id::WrongCheckDigit, &["codes.txt, row 4", "4006381333936"])
        .says("row 5")
        .says("--skip-invalid");
    assert_eq!(scratch.files("."), ["codes.txt"]);
    scratch
        .run("batch codes.txt --printer mock:out --skip-invalid --copies 2")
        .exits(0)
        .shows("printed 4 labels")
        .says("4 labels, 0.13 m of paper");
    assert_eq!(
        scratch.read_labels("out"),
        ["4719512002889", "4719512002889", "3130630133018", "3130630133018"]
    );
}

#[test]
fn every_bad_row_is_named_however_many_there_are() {
    let ran = Scratch::new().run_with_input("check --list -", &"4006381333936\n".repeat(500));
    assert!(
        ran.exits(1).says("row 3:").reports(Id::MoreRowsLikeThis, &["497", "4-500"]).err.lines().count() < 10
    );
}

#[test]
fn rows_are_chosen_by_number_value_or_change() {
    let scratch = Scratch::new();
    scratch
        .write("new.csv", PRICES)
        .write("old.csv", "Name;Price;EAN\nJam;3,10;9520000014599\nTea;2;09520000013851");
    let rows = |options: &str| -> Vec<u64> {
        let ran = scratch.run(&format!("check --list new.csv --json --twelve upc-a {options}")).exits(0);
        ran.json().iter().map(|row| row["row"].as_u64().unwrap()).collect()
    };
    assert_eq!(
        [rows("--rows 2,4-"), rows("--where aisle=a"), rows("--changed-since old.csv")],
        [[2, 4], [2, 4], [3, 4]]
    );
    scratch
        .run("batch new.csv --twelve upc-a --changed-since new.csv --dry-run out")
        .exits(0)
        .reports(Id::NothingToPrint, &[]);
    scratch
        .run("check --list new.csv --twelve upc-a --where aisel=a")
        .exits(1)
        .reports(Id::DidYouMean, &["Aisle"]);
}

#[test]
fn any_column_fills_a_template() {
    let scratch = Scratch::new();
    scratch
        .write("list.csv", PRICES)
        .write("t.toml", "format = 1\n[[row]]\ntext = '{name} in {Aisle}'\n[[row]]\nsymbol = true");
    scratch.run("batch list.csv --twelve upc-a --rows 3 --template t.toml --dry-run listed.png").exits(0);
    scratch
        .run("print 9520000014599 --name Jam --field aisle=b --template t.toml --dry-run typed.png")
        .exits(0);
    assert_eq!(load(scratch.path("listed.png")), load(scratch.path("typed.png")));
}

#[test]
fn scan_asks_again_and_looks_up() {
    let scratch = Scratch::new();
    scratch.write("list.csv", PRICES.replace("042000010054", "0042000010054"));
    let ran = scratch.run_with_input(
        "scan --list list.csv --printer mock:out",
        "4006381333936\n\n042000010054\r\n95212340\n",
    );
    ran.exits(0).reports(Id::WrongCheckDigit, &["6"]).reports(Id::CodeNotInList, &["95212340"]);
    assert_eq!(scratch.read_labels("out"), ["42000010054", "95212340"]);
    scratch.run("print 0042000010054 --name Fudge --price 4.00 --dry-run typed.png").exits(0);
    assert_eq!(load(scratch.path("out/label-0001.png")), load(scratch.path("typed.png")));

    scratch
        .run_with_input("scan --dry-run dry/", "042000010054\n471951200288")
        .exits(0)
        .reports(Id::ScannedAsUpcA, &[]);
    assert_eq!(scratch.read_labels("dry"), ["42000010054", "4719512002889"]);
}

#[test]
fn no_output_replaces_an_input() {
    let scratch = Scratch::new();
    scratch
        .write("l.csv", PRICES)
        .write("old.bin", "9520000013851")
        .write("t.bin", "format = 1\n[[row]]\nsymbol = true");
    scratch.run("print 471951200288 --dry-run logo-0002.png").exits(0);
    let contents = || {
        scratch
            .files(".")
            .into_iter()
            .map(|name| std::fs::read(scratch.path(&name)).unwrap())
            .collect::<Vec<_>>()
    };
    let before = contents();
    for command in [
        "batch l.csv --printer file:./l.csv",
        "batch l.csv --changed-since old.bin --dry-run old.bin",
        "batch l.csv --template t.bin --dry-run t.bin",
        "batch l.csv --logo logo-0002.png --dry-run logo.png",
        "print 471951200288 --logo logo-0002.png --dry-run logo-0002.png",
        "inspect logo-0002.png --save logo-0002.png",
    ] {
        scratch.run(command).exits(1).reports(Id::OutputIsAnInput, &[]);
    }
    scratch.run_with_input("scan --list l.csv --printer file:l.csv", "9520000013851").exits(1);
    assert!(contents() == before);
}

#[test]
fn a_dry_run_says_how_many_older_pictures_are_stale() {
    let scratch = Scratch::new();
    scratch.write_codes(20);
    assert!(!has_message(&scratch.run("batch codes.txt --dry-run out/").exits(0).err, Id::StalePictures));
    scratch.run("batch codes.txt --rows 1-3 --dry-run out/").exits(0).reports(Id::StalePictures, &["17"]);
}

#[test]
fn json_gives_its_summary_when_there_is_nothing_to_print() {
    let scratch = Scratch::new();
    scratch.write("l.csv", PRICES);
    for command in ["batch l.csv --changed-since l.csv", "scan"] {
        let summary = scratch.run(&format!("{command} --dry-run l.pdf --json")).exits(0).json().remove(0);
        assert_eq!((&summary["status"], &summary["labels"]), (&"nothing".into(), &0.into()));
    }
}

#[test]
fn a_cell_is_overridden_and_a_row_counted_without_touching_the_file() {
    let scratch = Scratch::new();
    let damaged = PRICES.replace("9520000014599", "9520000014590");
    scratch.write("l.csv", &damaged).write("old.csv", PRICES);
    scratch.run("batch l.csv --dry-run out/").exits(1);
    scratch
        .run("batch l.csv --cell a3=9520000014599 --row-copies 3=2 --row-copies 4=0 --dry-run out/")
        .exits(0);
    assert_eq!(scratch.read_labels("out"), ["9520000013851", "9520000014599", "9520000014599"]);
    assert_eq!(std::fs::read_to_string(scratch.path("l.csv")).unwrap(), damaged);

    scratch.run("batch old.csv --cell C2=2.50 --changed-since old.csv --dry-run new/").exits(0);
    assert_eq!(scratch.read_labels("new"), ["9520000013851"]);
    scratch.run("check --list old.csv --cell C9=1").exits(1).reports(Id::EditInEmptyRow, &["9"]);
    scratch.run("check --list old.csv --cell 9C=1").exits(1).reports(Id::NotACellName, &[]);
    scratch.run("check --list old.csv --row-copies 1=2").exits(1).reports(Id::CopiesForEmptyRow, &["1"]);
}

#[test]
fn ranges_of_rows_may_overlap_and_come_in_any_order() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(9);
    scratch.run("batch codes.txt --rows 8-,3,2-5,4 --dry-run out/").exits(0);
    assert_eq!(scratch.read_labels("out"), [&codes[1..5], &codes[7..]].concat());
}

#[test]
fn a_scan_never_picks_one_of_two_prices() {
    let scratch = Scratch::new();
    let rows = [
        "9520000013851,Tea,2.00",
        "9520000013851,Tea,3.00",
        "9771234567003+01,May,4.00",
        "9771234567003+02,June,5.00",
    ];
    scratch.write("l.csv", format!("EAN,Name,Price\n{}", rows.join("\n")));
    let scan = |options: &str, code: &str| {
        scratch.run_with_input(&format!("scan --list l.csv --printer mock:out {options}"), code)
    };
    scan("", "9520000013851").reports(Id::TwoPricesForCode, &["2.00", "2", "3.00", "3"]);
    scan("", "9771234567003").reports(Id::TwoPricesForCode, &["4.00", "4", "5.00", "5"]);
    assert_eq!(scratch.files("out"), [""; 0]);

    scan("", "9771234567003+02").exits(0);
    scratch.run("batch l.csv --rows 5 --printer mock:june").exits(0);
    assert_eq!(load(scratch.path("out/label-0001.png")), load(scratch.path("june/label-0001.png")));
    scan("--template barcode", "9520000013851").exits(0).shows("printed 1 label");
}

#[test]
fn a_scan_brings_the_doubts_of_its_rows_with_it() {
    let scratch = Scratch::new();
    scratch.write(
        "l.csv",
        "EAN,Name,Price,Copies\n9520000013851,Tea,2.00,1\n9520000013851,Tisane,2.00,1\n9520000014599,Jam,1.00,two\n",
    );
    let scan = |codes: &str| scratch.run_with_input("scan --list l.csv --printer mock:out", codes).exits(0);
    assert_eq!(scan("9520000013851\n").err.matches("l.csv, row 3").count(), 2);
    scan("9520000014599\n").says("l.csv, row 4").reports(Id::MayBeInInvalidRow, &["4"]);
}

#[test]
fn labels_come_in_the_order_of_a_column() {
    let scratch = Scratch::new();
    scratch.write("l.csv", "EAN,Aisle\n9520000013851,B2\n9520000014599,A10\n9520000000011,A9\n");
    scratch.run("batch l.csv --sort Aisle --rows 2-4 --printer mock:out").exits(0);
    assert_eq!(scratch.read_labels("out"), ["9520000000011", "9520000014599", "9520000013851"]);
    scratch.run("batch l.csv --sort Isle --printer mock:out").exits(1).reports(Id::NoSuchColumn, &["Isle"]);
    scratch.run("batch l.csv --reverse --printer mock:out").exits(1).reports(Id::ReverseNeedsSort, &[]);
}
