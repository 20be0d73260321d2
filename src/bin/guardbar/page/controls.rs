//! The settings that the page offers, in its own words. A request may change no other.

use guardbar::diagnostic::{input_error, quote};
use guardbar::settings::Setting;
use guardbar::{Profile, Result, Settings};
use serde::Serialize;

/// Where a setting's control stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Place {
    /// A step of setting up the printer.
    Setup,
    /// Below those steps.
    Paper,
    Shop,
    Label,
    Codes,
    List,
    /// Where products are given numbers.
    Numbers,
    /// It has a control of its own, or is set only by a remedy.
    Other,
}

#[derive(Serialize)]
pub struct SettingControl {
    pub key: &'static str,
    pub place: Place,
    pub title: &'static str,
    /// What an empty control says.
    blank: &'static str,
}

const fn control(
    key: &'static str,
    place: Place,
    title: &'static str,
    blank: &'static str,
) -> SettingControl {
    SettingControl { key, place, title, blank }
}

#[rustfmt::skip]
const CONTROLS: &[SettingControl] = &[
    control("profile", Place::Setup, "Printer model", "Choose the model"),
    control("size", Place::Setup, "Label size", "45x25, or 2x1in"),
    control("roll", Place::Setup, "Roll", ""),
    control("label_sheet", Place::Setup, "Product number, or your own grid", "L7160, or a4,3x8,70x36"),
    control("start_at", Place::Other, "First free label", ""),
    control("offset_x", Place::Setup, "Moved right", ""),
    control("offset_y", Place::Setup, "Moved down", ""),
    control("gap", Place::Paper, "Gap between labels, mm", ""),
    control("across", Place::Paper, "Labels side by side", "1"),
    control("column_gap", Place::Paper, "Gap side by side, mm", "2"),
    control("stock", Place::Paper, "Paper", "Automatic"),
    control("cut", Place::Paper, "Cut", "Automatic"),
    control("darkness", Place::Paper, "Darkness, 0 to 100", "The printer's own"),
    control("speed", Place::Paper, "Speed, 1 to 9", "The printer's own"),
    control("currency", Place::Shop, "Currency", "€, $, CHF"),
    control("decimal", Place::Shop, "Cents after a comma or a point", "As in the list"),
    control("currency_side", Place::Shop, "Currency sign", "Automatic"),
    control("language", Place::Shop, "Language of labels", "English"),
    control("date_format", Place::Shop, "Dates look like", "2027-01-31"),
    control("best_before", Place::Label, "Best before", "3 days, 6 months, or a date"),
    control("use_by", Place::Label, "Use by", "3 days, or a date"),
    control("unit_price_per", Place::Label, "Price to compare, per", "kg or l; or 100 g"),
    control("add_tax", Place::Label, "Tax to add, %", "None"),
    control("decimals", Place::Label, "Decimals", "The currency's"),
    control("rotate", Place::Label, "Turn", "Automatic"),
    control("bar_height", Place::Label, "Height of bars, mm", "Automatic"),
    control("module", Place::Label, "Narrowest bar, dots", "Automatic"),
    control("field", Place::Label, "The same on every label", "lot=A12"),
    control("digital_link", Place::Label, "QR code with a link to", "https://example.com"),
    control("symbology", Place::Codes, "Kind of code", "Automatic"),
    control("twelve", Place::Codes, "Twelve digits", "Automatic"),
    control("without_code", Place::Codes, "A product with no barcode gets", "No label"),
    control("packaging", Place::Codes, "Packaging digit of a case", ""),
    control("copies", Place::List, "Copies of each", "1"),
    control("sheet", Place::List, "Sheet", "Its name or number"),
    control("encoding", Place::List, "Encoding", "Automatic"),
    control("number_range", Place::Numbers, "Range of numbers, or your GS1 company prefix", "29XXXXX"),
    control("in_store", Place::Other, "Inside the code", ""),
    control("template", Place::Other, "Layout", "Automatic"),
    control("column", Place::Other, "Columns", ""),
    control("prices_in_cents", Place::Other, "Prices in cents", ""),
    control("prices_include_tax", Place::Other, "Prices as they are", ""),
    control("sort", Place::Other, "Printed in the order of", ""),
    control("reverse", Place::Other, "Largest first", ""),
    control("cell", Place::Other, "Edited cells", ""),
    control("row_copies", Place::Other, "Copies of single rows", ""),
    control("skip_invalid", Place::Other, "Leave those rows out", ""),
    control("strict", Place::Other, "Full-height bars only", ""),
];

/// The words for a setting's values. Where it takes any text, these are the ones to choose from.
#[rustfmt::skip]
const VALUES: &[(&str, &[(&str, &str)])] = &[
    ("stock", &[("gap", "Labels with gaps"), ("mark", "Labels with black marks"), ("continuous", "Plain paper")]),
    ("cut", &[("each", "Cut after each label"), ("end", "Cut at the end"), ("never", "Never cut")]),
    ("decimal", &[("comma", "Decimal comma"), ("point", "Decimal point")]),
    ("currency_side", &[("before", "Before the price"), ("after", "After the price")]),
    ("rotate", &[("0", "Upright"), ("90", "Turned right"), ("180", "Upside down"), ("270", "Turned left")]),
    ("prices_in_cents", &[("true", "Prices in cents"), ("false", "no")]),
    ("twelve", &[("upc-a", "Complete UPC-A"), ("ean13", "EAN-13 without check digit")]),
    ("without_code", &[("skip", "No label"), ("sku", "The SKU as a barcode"), ("text", "Text only")]),
    ("date_format", &[
        ("%d/%m/%Y", "Day/month/year"), ("%d.%m.%Y", "Day.month.year"), ("%m/%d/%Y", "Month/day/year"),
    ]),
    ("symbology", &[
        ("ean13", "EAN-13"), ("ean8", "EAN-8"), ("upc-a", "UPC-A"), ("upc-e", "UPC-E"), ("isbn", "ISBN"),
        ("issn", "ISSN"), ("code128", "Own codes (Code 128)"), ("mixed", "Barcodes and own codes"),
        ("itf14", "Cases (ITF-14)"), ("gs1-128", "GS1-128"),
    ]),
];

impl SettingControl {
    pub fn find(key: &str) -> Option<&'static Self> {
        CONTROLS.iter().find(|control| control.key == key)
    }

    /// What a button that gives it this value says.
    pub fn with_value(&self, value: &str) -> String {
        match self.values().iter().find(|(known, _)| *known == value) {
            Some((_, words)) => (*words).to_owned(),
            None if value.is_empty() => self.title.to_owned(),
            None => format!("{}: {value}", self.title),
        }
    }

    fn values(&self) -> &'static [(&'static str, &'static str)] {
        VALUES.iter().find(|(key, _)| *key == self.key).map_or(&[], |(_, values)| values)
    }
}

/// The setting, if a request may give it this value.
pub fn permit(key: &str, value: &str) -> Result<&'static Setting> {
    let setting = Setting::find(key)?;
    if SettingControl::find(key).is_none() {
        return Err(input_error!(PageCannotSet, name = quote(key)));
    }
    let is_a_design = || key == "template" && Settings::load().is_ok_and(|saved| saved.has_design(value));
    if !value.is_empty() && setting.names_a_file(value) && !is_a_design() {
        return Err(input_error!(PageOpensNoFile, name = quote(value)));
    }
    Ok(setting)
}

#[derive(Serialize)]
pub struct ControlView {
    #[serde(flatten)]
    control: &'static SettingControl,
    /// Each value to choose from, with its words.
    values: Vec<(&'static str, String)>,
}

pub fn all() -> Result<Vec<ControlView>> {
    let mut all = Vec::new();
    for control in CONTROLS {
        let mut values: Vec<_> =
            control.values().iter().map(|&(value, words)| (value, words.to_owned())).collect();
        for name in Setting::find(control.key)?.built_in() {
            let words = if control.key == "profile" {
                Profile::find(name)?.description().to_owned()
            } else {
                name.to_owned()
            };
            values.push((name, words));
        }
        all.push(ControlView { control, values });
    }
    Ok(all)
}
