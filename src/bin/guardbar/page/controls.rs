//! The settings that the page offers, in its own words. A request may change no other.

use guardbar::diagnostic::{input_error, quote};
use guardbar::settings::Setting;
use guardbar::words::printable;
use guardbar::{Profile, Result, Settings};
use serde::Serialize;

use super::text::Text;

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
}

const fn control(key: &'static str, place: Place) -> SettingControl {
    SettingControl { key, place }
}

/// Their words are in `locales/en/page/settings.ftl`.
const CONTROLS: &[SettingControl] = &[
    control("profile", Place::Setup),
    control("size", Place::Setup),
    control("roll", Place::Setup),
    control("label_sheet", Place::Setup),
    control("start_at", Place::Other),
    control("offset_x", Place::Setup),
    control("offset_y", Place::Setup),
    control("gap", Place::Paper),
    control("across", Place::Paper),
    control("column_gap", Place::Paper),
    control("stock", Place::Paper),
    control("cut", Place::Paper),
    control("darkness", Place::Paper),
    control("speed", Place::Paper),
    control("currency", Place::Shop),
    control("decimal", Place::Shop),
    control("thousands", Place::Shop),
    control("currency_side", Place::Shop),
    control("language", Place::Shop),
    control("page_language", Place::Other),
    control("date_format", Place::Shop),
    control("length_unit", Place::Shop),
    control("weight_unit", Place::Shop),
    control("sheet_paper", Place::Shop),
    control("best_before", Place::Label),
    control("use_by", Place::Label),
    control("unit_price_per", Place::Label),
    control("add_tax", Place::Label),
    control("decimals", Place::Label),
    control("rotate", Place::Label),
    control("bar_height", Place::Label),
    control("module", Place::Label),
    control("field", Place::Label),
    control("digital_link", Place::Label),
    control("symbology", Place::Codes),
    control("twelve", Place::Codes),
    control("without_code", Place::Codes),
    control("packaging", Place::Codes),
    control("copies", Place::List),
    control("sheet", Place::List),
    control("encoding", Place::List),
    control("number_range", Place::Numbers),
    control("in_store", Place::Other),
    control("template", Place::Other),
    control("column", Place::Other),
    control("prices_in_cents", Place::Other),
    control("prices_include_tax", Place::Other),
    control("sort", Place::Other),
    control("reverse", Place::Other),
    control("cell", Place::Other),
    control("row_copies", Place::Other),
    control("skip_invalid", Place::Other),
    control("strict", Place::Other),
];

/// The values to choose from, for a setting whose control is a menu.
const VALUES: &[(&str, &[&str])] = &[
    ("stock", &["gap", "mark", "continuous"]),
    ("cut", &["each", "end", "never"]),
    ("decimal", &["comma", "point"]),
    ("thousands", &[",", ".", " ", "'"]),
    ("currency_side", &["before", "after"]),
    ("rotate", &["0", "90", "180", "270"]),
    ("prices_in_cents", &["true", "false"]),
    ("twelve", &["upc-a", "ean13"]),
    ("without_code", &["skip", "sku", "text"]),
    ("date_format", &["%d/%m/%Y", "%d.%m.%Y", "%m/%d/%Y", "%d-%m-%Y", "%Y/%m/%d", "%Y.%m.%d", "%Y-%m-%d"]),
    (
        "symbology",
        &["ean13", "ean8", "upc-a", "upc-e", "isbn", "issn", "code128", "mixed", "itf14", "gs1-128"],
    ),
    ("length_unit", &["in"]),
    ("weight_unit", &["lb"]),
    ("sheet_paper", &["letter"]),
];

impl SettingControl {
    pub fn find(key: &str) -> Option<&'static Self> {
        CONTROLS.iter().find(|control| control.key == key)
    }

    pub fn title(&self) -> Text {
        Text::of_setting(self.key)
    }

    /// What a button that gives it this value says.
    pub fn with_value(&self, value: &str) -> Text {
        if self.values().contains(&value) {
            self.words_for(value)
        } else if value.is_empty() {
            self.title()
        } else {
            Text::message(
                "control-with-value",
                [("control", self.title()), ("value", Text::Plain(printable(value)))],
            )
        }
    }

    fn values(&self) -> &'static [&'static str] {
        VALUES.iter().find(|(key, _)| *key == self.key).map_or(&[], |(_, values)| values)
    }

    /// A format is shown by an example, which needs no words.
    fn words_for(&self, value: &str) -> Text {
        match self.key {
            "date_format" => Text::Plain(value.replace("%d", "31").replace("%m", "01").replace("%Y", "2027")),
            "thousands" => Text::Plain(format!("12{}500", value.replace(' ', "\u{a0}"))),
            _ => Text::named(&["choice", self.key, value], value),
        }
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
    title: Text,
    /// What an empty control says.
    blank: Text,
    /// Each value to choose from, with its words.
    values: Vec<(&'static str, Text)>,
}

pub fn all() -> Result<Vec<ControlView>> {
    let mut all = Vec::new();
    for control in CONTROLS {
        let mut values: Vec<_> =
            control.values().iter().map(|&value| (value, control.words_for(value))).collect();
        for name in Setting::find(control.key)?.built_in() {
            let words = match control.key {
                "profile" => Text::of_model(&Profile::find(name)?),
                _ => Text::Plain(name.to_owned()),
            };
            values.push((name, words));
        }
        let blank = Text::named(&["control", &format!("{}.blank", control.key)], "");
        all.push(ControlView { control, title: control.title(), blank, values });
    }
    Ok(all)
}
