//! A workbook's cells, as its sheet shows them. LibreOffice saved the xls and ods samples from the xlsx.

use guardbar::list::{List, ListOptions};
use guardbar::{DecimalMark, Design, Designer, Item, Template};

use crate::support::{fixture, profile};

const FIELDS: &str = "{price} {member price} {discount} {batch} {expiry date}";

#[track_caller]
fn assert_shows(item: &Item, expected: &str) {
    let draw = |text: &str| {
        let toml = format!("format = 1\n[[row]]\ntext = '{text}'\n[[row]]\nsymbol = true");
        let design = Design::new().with_template(Template::parse("t.toml", &toml).unwrap());
        Designer::new(design, &profile("generic-80")).unwrap().draw(item).unwrap()
    };
    assert!(draw(FIELDS) == draw(expected), "{item:?} does not show {expected}");
}

fn options() -> ListOptions {
    let mut options = ListOptions::default();
    options.fields = ["member price", "discount", "batch", "expiry date"].map(str::to_owned).to_vec();
    options
}

#[test]
fn cells_are_taken_as_they_are_shown_and_codes_keep_their_digits() {
    for name in ["lists/formats.xlsx", "lists/formats.xls", "lists/formats.ods"] {
        let list = List::open(fixture(name), &options()).unwrap();
        let items: Vec<Item> = list.rows().map(|row| row.into_item().unwrap()).collect();
        let codes: Vec<&str> = items.iter().map(|item| item.code().digits()).collect();
        assert_eq!((codes, items[0].copies()), (vec!["9520000001001", "004200001003", "9520000001070"], 2));
        assert_shows(&items[0], "24.50 € 22.91 15% 00017 15/01/2027");
        assert_shows(&items[1], "2.63 0.3 15% 00017 01/02/2027");
        assert_shows(&items[2], "5.00 1250.00 7.5% 00000 Feb 2027");

        let warnings = list.rows().flat_map(|row| row.warnings).filter(|it| it.kind == "price rounded");
        let warnings: Vec<String> = warnings.map(|warning| warning.error.to_string()).collect();
        assert_eq!(warnings, ["the sheet shows 5.00, but the cell holds 4.5"], "{name}");
    }
}

#[test]
fn a_chosen_mark_and_date_format_overrule_the_sheets() {
    let mut options = options();
    (options.decimal_mark, options.date_format) = (Some(DecimalMark::Comma), Some("%d.%m.%y".to_owned()));
    let first = List::open(fixture("lists/formats.xlsx"), &options).unwrap().rows().next().unwrap();
    assert_shows(&first.into_item().unwrap(), "24,50 € 22,91 15% 00017 15.01.27");
}
