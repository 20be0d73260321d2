//! The usual sizes of label stock, from `data/stock.toml`.

use super::Settings;
use crate::base::diagnostic::{Sentence, sentence};
use crate::base::error::Result;
use crate::base::stored::{Document, Entry};
use crate::label::Designer;
use crate::profile::{KnownSheet, Profile, Roll};
use crate::units::{Millimetres, Size};

const FORMAT: usize = 1;
const SIZES: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/data/stock.toml"));

/// The settings that describe what is in the printer.
const KEYS: [&str; 6] = ["size", "roll", "across", "column_gap", "stock", "gap"];

/// A kind of roll that a shop can buy, for a front end to offer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct StockSize {
    /// Such as `40 × 30 mm`.
    pub name: String,
    /// The width of one label.
    pub width: Millimetres,
    /// `None` for continuous paper.
    pub height: Option<Millimetres>,
    /// How many labels stand side by side.
    pub across: u8,
    /// How many rows a sheet has. `None` for a roll.
    pub down: Option<u8>,
    /// The settings that choose it. An empty value stands for the default.
    pub settings: Vec<(&'static str, String)>,
    /// The name of continuous paper, for a front end that translates.
    #[doc(hidden)]
    pub sentence: Option<Sentence>,
}

impl StockSize {
    /// The usual kinds of roll that this printer takes, or for an office printer the sheets.
    ///
    /// # Errors
    ///
    /// Fails only if the built-in table is invalid, which the tests rule out.
    pub fn usual(profile: &Profile) -> Result<Vec<Self>> {
        if profile.sheet.is_some() {
            return Ok(KnownSheet::all()?.iter().map(Self::of_a_sheet).collect());
        }
        if profile.knows_its_roll() {
            return Ok(profile.rolls.iter().map(|printable| Self::of_a_roll(printable.roll)).collect());
        }
        let mut all = vec![Self::plain_paper(profile)];
        let document = Document::new("data/stock.toml", SIZES);
        let file = document.open(FORMAT, &["format", "stock"])?;
        for entry in file.get("stock").map(Entry::list).unwrap_or_default() {
            let entry = entry.section(&["size", "across"])?;
            let mut size = String::new();
            let mut across = 1;
            entry.set("size", &mut size, |size| size.scalar())?;
            entry.set("across", &mut across, |count| count.integer(1..=8))?;
            all.push(Self::die_cut(&size, across as u8)?);
        }
        all.retain(|stock| stock.check(profile).is_ok());
        Ok(all)
    }

    /// The keys of the settings that a change of model makes wrong. Offsets correct one printer's mechanism.
    /// A stock size is no use to a printer that has rolls of its own, and a roll is no use to any other.
    pub fn outdated(before: &Profile, after: &Profile) -> Vec<&'static str> {
        let mut keys = Vec::new();
        if before.name() != after.name() {
            keys.extend(["offset_x", "offset_y"]);
        }
        if before.rolls.first() != after.rolls.first() {
            keys.extend(KEYS);
        }
        keys
    }

    fn plain_paper(profile: &Profile) -> Self {
        let sentence = sentence!(StockPlainPaper);
        Self {
            name: sentence.to_english(),
            sentence: Some(sentence),
            width: profile.resolution().millimetres(profile.head_width()),
            height: None,
            across: 1,
            down: None,
            settings: choosing(&[]),
        }
    }

    fn of_a_sheet(known: &KnownSheet) -> Self {
        let Size { width, height } = known.sheet.size();
        let [across, down] = known.sheet.counts;
        let paper = if known.sheet.is_letter() { "Letter" } else { "A4" };
        Self {
            name: format!("{} ({paper})", known.names.join(", ")),
            width,
            height: Some(height),
            across,
            down: Some(down),
            sentence: None,
            settings: vec![("label_sheet", known.key())],
        }
    }

    fn of_a_roll(roll: Roll) -> Self {
        let width = roll.width;
        let endless =
            if roll.has_red { sentence!(StockBlackAndRed, width) } else { sentence!(StockEndless, width) };
        Self {
            name: roll.length.map_or_else(|| endless.to_english(), |length| format!("{width} × {length} mm")),
            sentence: roll.length.is_none().then_some(endless),
            width: Millimetres(roll.width.into()),
            height: roll.length.map(|length| Millimetres(length.into())),
            across: 1,
            down: None,
            settings: choosing(&[(roll.setting(), &roll.to_string())]),
        }
    }

    fn die_cut(typed: &str, across: u8) -> Result<Self> {
        let size: Size = typed.parse()?;
        let (numbers, unit) = typed.strip_suffix("in").map_or((typed, "mm"), |numbers| (numbers, "in"));
        let count = if across > 1 { across.to_string() } else { String::new() };
        Ok(Self {
            name: format!("{} {unit}", numbers.replace('x', " × ")),
            width: size.width,
            height: Some(size.height),
            across,
            down: None,
            sentence: None,
            settings: choosing(&[("size", typed), ("across", &count), ("gap", "2")]),
        })
    }

    fn check(&self, profile: &Profile) -> Result<()> {
        let mut settings = Settings::default();
        for (key, value) in self.settings.iter().filter(|(_, value)| !value.is_empty()) {
            settings.set(key, value)?;
        }
        Designer::new(settings.paper_design(), profile).map(drop)
    }
}

/// These values, with all else that describes a roll back at its default.
fn choosing(values: &[(&str, &str)]) -> Vec<(&'static str, String)> {
    let value = |key: &str| values.iter().find(|(own, _)| *own == key).map_or("", |(_, value)| value);
    KEYS.map(|key| (key, value(key).to_owned())).to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stock_outlasts_a_change_of_model_unless_one_has_rolls_of_its_own() {
        let [receipt, zebra, brother] =
            ["generic-58", "zebra-203", "brother-ql-700"].map(|name| Profile::find(name).unwrap());
        assert!(StockSize::outdated(&zebra, &zebra).is_empty());
        assert_eq!(StockSize::outdated(&receipt, &zebra), ["offset_x", "offset_y"]);
        assert!(StockSize::outdated(&zebra, &brother).contains(&"column_gap"));
        assert!(StockSize::outdated(&brother, &zebra).contains(&"roll"));
    }

    #[test]
    fn a_printer_is_offered_only_what_it_takes() {
        let names = |profile: &str| -> Vec<String> {
            let usual = StockSize::usual(&Profile::find(profile).unwrap()).unwrap();
            usual.into_iter().map(|stock| stock.name).collect()
        };
        let narrow = names("generic-58");
        let wide = names("zebra-203");
        assert_eq!(narrow[..2], ["Plain paper", "30 × 20 mm"]);
        assert_eq!(narrow.last().unwrap(), "2.25 × 1.25 in");
        assert_eq!(wide.len(), SIZES.matches("size = ").count());
    }
}
