//! LibreOffice saves a seeded workbook in each format, and every price must be the one that it works out.

use std::fmt::Write;

use guardbar::diagnostic::Id;

use crate::support::{Scratch, numbered_codes};

const ROWS: usize = 400;
const HEADERS: [&str; 10] = [
    "Barcode",
    "Name",
    "Retail price",
    "Price",
    "Net price",
    "VAT",
    "Weight",
    "Price per kg",
    "Taxed",
    "Weighed",
];

/// Two decimals with a currency, one decimal, a whole percentage, and a bold run.
const STYLES: &str = r#"
<number:number-style style:name="N2"><number:number number:decimal-places="2" number:min-decimal-places="2"
  number:min-integer-digits="1"/><number:text> €</number:text></number:number-style>
<number:number-style style:name="N1"><number:number number:decimal-places="1" number:min-decimal-places="1"
  number:min-integer-digits="1"/></number:number-style>
<number:percentage-style style:name="NP"><number:number number:decimal-places="0" number:min-integer-digits="1"/>
  <number:text>%</number:text></number:percentage-style>
<style:style style:name="euro" style:family="table-cell" style:data-style-name="N2"/>
<style:style style:name="tenths" style:family="table-cell" style:data-style-name="N1"/>
<style:style style:name="percent" style:family="table-cell" style:data-style-name="NP"/>
<style:style style:name="bold" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>"#;

fn text(text: &str) -> String {
    format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#)
}

fn formula(style: &str, formula: &str) -> String {
    format!(r#"<table:table-cell table:style-name="{style}" table:formula="of:={formula}"/>"#)
}

/// A flat OpenDocument file that holds only formulas, so that each number is LibreOffice's own. Its third column
/// and every seventh row are hidden.
fn flat_workbook() -> String {
    let mut rng = fastrand::Rng::with_seed(22);
    let mut rows = format!("<table:table-row>{}</table:table-row>", HEADERS.map(text).concat());
    for (index, code) in numbered_codes(ROWS).iter().enumerate() {
        let row = index + 2;
        let cells = [
            formula("Default", code.digits()),
            text(&format!(
                r#"Product {row} with <text:span text:style-name="bold">crème</text:span> in a long name"#
            )),
            formula("euro", "1.11"),
            // One in two ends in a half cent.
            formula("euro", &format!("{}*5/1000", rng.u32(20..20_000))),
            formula(
                "euro",
                &format!("ROUND({}.{}/(1+[.F{row}]);4)", rng.u32(0..100), [49, 99][rng.usize(..2)]),
            ),
            formula("percent", ["0.19", "0.055", "0.021", "0.2"][rng.usize(..4)]),
            formula("tenths", &format!("{}/1000", rng.u32(20..5000))),
            formula("euro", &format!("{}/1000", rng.u32(500..60_000))),
            formula("euro", &format!("ROUND([.E{row}]*(1+[.F{row}]);2)")),
            formula("euro", &format!("ROUND([.G{row}]*[.H{row}];2)")),
        ];
        let visibility = if row % 7 == 0 { "collapse" } else { "visible" };
        write!(
            rows,
            r#"<table:table-row table:visibility="{visibility}">{}</table:table-row>"#,
            cells.concat()
        )
        .unwrap();
    }
    let namespaces = [
        "office:office:1.0",
        "table:table:1.0",
        "text:text:1.0",
        "style:style:1.0",
        "number:datastyle:1.0",
        "fo:xsl-fo-compatible:1.0",
        "of:of:1.2",
    ]
    .map(|pair| format!("xmlns:{}\"", pair.replacen(':', "=\"urn:oasis:names:tc:opendocument:xmlns:", 1)));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<office:document {} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:automatic-styles>{STYLES}</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="List">
<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>
{rows}</table:table></office:spreadsheet></office:body></office:document>"#,
        namespaces.join(" ")
    )
}

#[test]
#[ignore = "needs LibreOffice"]
fn every_price_is_the_one_that_libreoffice_works_out() {
    let scratch = Scratch::new();
    scratch.write("list.fods", flat_workbook());
    let profile = format!("-env:UserInstallation=file://{}", scratch.path("profile").display());
    // The last filter writes UTF-8 with commas, and each cell as it is shown.
    for format in ["xlsx", "xls", "ods", "csv:Text~-~txt~-~csv~(StarCalc):44,34,76"] {
        scratch.outside("soffice", &format!("{profile} --headless --convert-to {format} list.fods"));
    }
    let shown = std::fs::read_to_string(scratch.path("list.csv")).unwrap();
    let column = |header: &str| -> Vec<String> {
        let index = HEADERS.iter().position(|known| *known == header).unwrap();
        let cells = shown.lines().skip(1).map(|line| line.split(',').nth(index).unwrap());
        cells.map(|cell| cell.trim_matches('"').trim_end_matches(" €").to_owned()).collect()
    };
    assert_eq!(column("Price").len(), ROWS);

    for file in ["list.xlsx", "list.xls", "list.ods"] {
        let check = |options: &str| scratch.run(&format!("check --list {file} --json {options}")).exits(0);
        let plain = check("--column price=Price");
        assert_eq!(plain.column("price"), column("Price"), "{file}");
        assert_eq!(plain.column("name"), column("Name"), "{file}");
        assert_eq!(check("--add-tax VAT").column("price"), column("Taxed"), "{file}");
        let weighed = check("--column price= --column weight=Weight --column price_per_kg=H");
        assert_eq!(weighed.column("price"), column("Weighed"), "{file}");

        let visible = check("--skip-hidden").reports(Id::HiddenColumns, &["\"Retail price\""]);
        let rows: Vec<u64> = visible.json().iter().map(|row| row["row"].as_u64().unwrap()).collect();
        assert_eq!(rows, (2..ROWS as u64 + 2).filter(|row| row % 7 != 0).collect::<Vec<_>>(), "{file}");
    }
}

/// A workbook by XlsxWriter, and a check of its copy by openpyxl.
const RICH_WORKBOOK: &str = r#"
import sys, openpyxl, xlsxwriter
if sys.argv[1] == "write":
    book = xlsxwriter.Workbook("rich.xlsx")
    sheet = book.add_worksheet("Products")
    yellow = book.add_format({"bg_color": "yellow", "bold": True})
    sheet.write_row(0, 0, ["Name", "Barcode", "Price", "Stock", "Stock value"], yellow)
    for row, (name, code) in enumerate([("Tea", "9520000013851"), ("Jam", ""), ("Candle", "")], 1):
        sheet.write_row(row, 0, [name, None, 3.5, 4])
        sheet.write(row, 1, code, yellow)
        sheet.write_formula(row, 4, f"=C{row + 1}*D{row + 1}", None, 14)
    sheet.insert_image("G2", "logo.png")
    book.close()
else:
    sheet = openpyxl.load_workbook("new.xlsx")["Products"]
    cell = sheet["B3"]
    print(repr(cell.value), cell.font.b, cell.fill.fgColor.rgb, sheet["E3"].value, len(sheet._images))
"#;

#[test]
#[ignore = "needs LibreOffice, XlsxWriter and openpyxl"]
fn a_numbered_workbook_opens_with_its_formulas_styles_and_picture() {
    let scratch = Scratch::new();
    std::fs::copy(crate::support::fixture("cases/logo.png"), scratch.path("logo.png")).unwrap();
    scratch.write("rich.py", RICH_WORKBOOK).outside("python3", "rich.py write");
    scratch.run("assign rich.xlsx --output new.xlsx").exits(0);
    assert_eq!(scratch.outside("python3", "rich.py read").trim(), "'29000012' True FFFFFF00 =C3*D3 1");

    let profile = format!("-env:UserInstallation=file://{}", scratch.path("profile").display());
    scratch.outside("soffice", &format!("{profile} --headless --convert-to fods new.xlsx"));
    let flat = std::fs::read_to_string(scratch.path("new.fods")).unwrap();
    for part in ["<text:p>29000029</text:p>", "of:=[.C4]*[.D4]", "#ffff00", "<draw:image"] {
        assert!(flat.contains(part), "no {part}");
    }
}
