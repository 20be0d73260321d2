//! The rolls of a printer that takes only certain ones.

use std::fmt;

use super::Profile;
use crate::base::diagnostic::{Hint, Sentence, input_error, list_of, printer_error, quote, sentence};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::remedy::{Remedy, named, set, unset};
use crate::base::stored::Entry;
use crate::units::{Dots, Millimetres, Size};

/// The blank that is fed at each end of a label on an endless roll.
pub(crate) const ENDLESS_MARGIN: Dots = Dots(35);
/// The printer makes none shorter.
pub(crate) const MIN_ENDLESS_LEN: Dots = Dots(150);

/// A kind of roll, as a printer reports it. It is written `62x29`, `62` if endless, or `62red`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Roll {
    /// In whole millimetres.
    pub(crate) width: u8,
    /// Of one die-cut label, likewise. `None` if it is endless.
    pub(crate) length: Option<u8>,
    /// Whether it takes red as well as black.
    pub(crate) has_red: bool,
}

/// What a printer prints of a roll.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Printable {
    pub(crate) roll: Roll,
    pub(crate) dots: Dots,
    /// `None` if it is endless.
    pub(crate) rows: Option<Dots>,
    /// From the end of the head at which a row starts.
    pub(crate) offset: Dots,
}

impl Roll {
    fn parse(name: &str) -> Option<Self> {
        let (size, has_red) = name.strip_suffix("red").map_or((name, false), |size| (size, true));
        match size.split_once('x') {
            Some((width, length)) => {
                Some(Self { width: width.parse().ok()?, length: Some(length.parse().ok()?), has_red })
            }
            None => Some(Self { width: size.parse().ok()?, length: None, has_red }),
        }
    }

    /// The roll as a person would name it: `62 × 29 mm labels`.
    pub fn describe(self) -> String {
        self.description().to_english()
    }

    pub(crate) fn description(self) -> Sentence {
        let width = self.width;
        match self.length {
            Some(length) => sentence!(RollOfLabels, width, length),
            None if self.has_red => sentence!(EndlessRollWithRed, width),
            None => sentence!(EndlessRoll, width),
        }
    }

    /// The key of the setting that chooses it. Its name is the value.
    pub(crate) fn setting(self) -> &'static str {
        if self.length.is_some() { "size" } else { "roll" }
    }

    pub(crate) fn remedy(self) -> Remedy {
        set(self.setting(), self)
    }

    /// Like an address label: too narrow for a barcode to lie across it, or over twice as long as wide.
    fn is_a_strip(self) -> bool {
        const MIN_WIDTH_ACROSS: u8 = 33;
        match self.length {
            Some(length) => length / 2 > self.width || (self.width < MIN_WIDTH_ACROSS && length > self.width),
            None => self.width < MIN_WIDTH_ACROSS,
        }
    }

    fn holds(self, size: Size) -> bool {
        let is = |given: Millimetres, own: u8| (given.0 - f64::from(own)).abs() <= 0.5;
        let Some(length) = self.length else { return is(size.width, self.width) };
        // Brother's boxes give the short side first, so its 62x29 labels are sold as 29 x 62.
        let is_as_sold = length < self.width && is(size.width, length) && is(size.height, self.width);
        is_as_sold || (is(size.width, self.width) && is(size.height, length))
    }
}

impl fmt::Display for Roll {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let length = self.length.map(|length| format!("x{length}")).unwrap_or_default();
        write!(f, "{}{length}{}", self.width, if self.has_red { "red" } else { "" })
    }
}

impl Printable {
    pub(super) fn read(entry: Entry<'_>, head: Dots) -> Result<Self> {
        let keys = entry.section(&["name", "dots", "rows", "offset"])?;
        let required = |key| keys.get(key).ok_or_else(|| keys.error(format!("a roll has no {key}")));
        let name = required("name")?;
        let roll = Roll::parse(name.text()?).ok_or_else(|| {
            name.error("that is not a roll's name").with_help("write it like 62x29, 62 or 62red")
        })?;
        let dots = Dots(required("dots")?.integer(1..=head.0)?);
        let rows = roll.length.map(|_| required("rows")?.integer(1..=12_000).map(Dots)).transpose()?;
        Ok(Self { roll, dots, rows, offset: Dots(required("offset")?.integer(0..=(head - dots).0)?) })
    }

    /// The width and length that are printed of a label of this size, or of one with none.
    pub(super) fn area(self, length: Option<Dots>) -> (Dots, Option<Dots>) {
        (self.dots, self.rows.or(length.map(|length| length - ENDLESS_MARGIN * 2)))
    }
}

impl Profile {
    /// Whether the printer takes only certain rolls.
    pub fn knows_its_roll(&self) -> bool {
        !self.rolls.is_empty()
    }

    /// Whether the printer can be asked which of them is in it.
    #[doc(hidden)]
    pub fn tells_its_roll(&self) -> bool {
        self.abilities().tells_its_roll
    }

    /// The same printer with the roll of this name in it, such as `62`.
    pub(crate) fn with_roll(self, name: &str) -> Result<Self> {
        if !self.knows_its_roll() {
            return Err(input_error!(RollIsNotChosen, model = self.name()).with_remedy(unset("roll")));
        }
        match self.rolls.iter().find(|known| Some(known.roll) == Roll::parse(name)) {
            Some(&loaded) => Ok(self.holding(loaded)),
            None => {
                let names: Vec<String> = self.rolls.iter().map(|known| known.roll.to_string()).collect();
                Err(input_error!(UnknownRoll, model = self.name(), name = quote(name))
                    .with_hint(sentence!(ChooseFrom, names = list_of(names))))
            }
        }
    }

    /// With the roll that labels of this size are on: die-cut ones if there are such, unless `is_endless`.
    /// A printer that takes any roll stays as it is.
    pub(crate) fn for_labels(&self, size: Option<Size>, is_endless: bool) -> Result<Self> {
        let is_suitable = |known: &&Printable| {
            size.is_some_and(|size| known.roll.holds(size)) && !(is_endless && known.roll.length.is_some())
        };
        match (self.loaded, size) {
            (Some(loaded), Some(size)) if !loaded.roll.holds(size) => {
                Err(input_error!(SizeIsNotOnRoll, size, roll = loaded.roll.description())
                    .with_remedy(unset("size"))
                    .with_remedy(unset("roll")))
            }
            (None, Some(size)) if self.knows_its_roll() => {
                match self.rolls.iter().filter(is_suitable).min_by_key(|known| known.rows.is_none()) {
                    Some(&loaded) => Ok(self.clone().holding(loaded)),
                    None => {
                        Err(input_error!(NoRollForSize, model = self.name(), size).with_hint(self.sizes()))
                    }
                }
            }
            _ => Ok(self.clone()),
        }
    }

    /// Whether the labels on its roll are meant to be read along it.
    pub(crate) fn has_a_strip(&self) -> bool {
        self.loaded.is_some_and(|loaded| loaded.roll.is_a_strip())
    }

    /// For a printer that has not said which roll is in it.
    pub(crate) fn missing_roll(&self) -> Option<Error> {
        let example = |is_endless: bool| self.rolls.iter().find(|known| known.rows.is_none() == is_endless);
        let error = Error::of(ErrorKind::Usage, sentence!(RollNotKnown, model = &self.description));
        let examples = [example(false), example(true)].into_iter().flatten().map(|known| known.roll);
        let advised = |error: Error, roll: Roll| {
            error.with_hint(sentence!(ChooseRoll, roll = roll.description()).with_remedy(roll.remedy()))
        };
        (self.knows_its_roll() && self.loaded.is_none()).then(|| examples.fold(error, advised))
    }

    /// Refuses a roll that a printer reports, unless it is the one that the job is for.
    pub(crate) fn check_roll(&self, reported: Option<Roll>) -> Result<()> {
        let (Some(wanted), Some(reported)) = (self.loaded.map(|loaded| loaded.roll), reported) else {
            return Ok(());
        };
        // Whether every model reports red is not known, so there its owner's word counts.
        if wanted == reported || wanted == (Roll { has_red: true, ..reported }) {
            return Ok(());
        }
        Err(printer_error!(WrongRoll, wanted = wanted.description(), loaded = reported.description())
            .with_remedy(reported.remedy()))
    }

    /// A roll that takes red looks like a plain one to a printer that does not report it.
    pub(crate) fn advice_on_a_refused_roll(&self) -> Hint {
        let other_colour = self.loaded.map(|loaded| Roll { has_red: !loaded.roll.has_red, ..loaded.roll });
        match self.rolls.iter().find(|known| Some(known.roll) == other_colour) {
            Some(other_colour) => sentence!(ChooseRoll, roll = other_colour.roll.description())
                .with_remedy(other_colour.roll.remedy()),
            None => sentence!(ChangeRollOrSize).with_remedy(named("size")),
        }
    }

    fn holding(self, loaded: Printable) -> Self {
        let unprinted = match (loaded.roll.length, loaded.rows) {
            (Some(length), Some(rows)) => {
                (Millimetres(length.into()).0 - self.resolution.millimetres(rows).0) / 2.0
            }
            _ => self.resolution.millimetres(ENDLESS_MARGIN).0,
        };
        Self { loaded: Some(loaded), label_end: Millimetres(unprinted), ..self }
    }

    fn sizes(&self) -> Sentence {
        let names = |is_endless: bool| {
            let rolls = self.rolls.iter().map(|known| known.roll);
            let kind = rolls.filter(|roll| roll.length.is_none() == is_endless && !roll.has_red);
            list_of(kind.map(|roll| roll.to_string()))
        };
        sentence!(RollSizes, labels = names(false), widths = names(true))
    }
}
