//! How a job handles the paper: the user's choices, checked against the printer.

use crate::base::diagnostic::{Diagnostic, input_error, warning};
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::base::remedy::{Remedy, named, set, unset};
use crate::profile::{Darkness, Language, Profile, Roll, Sensor};
use crate::units::{Dots, Millimetres, Size};

/// Between die-cut labels, unless the user says.
const DEFAULT_GAP: Millimetres = Millimetres(2.0);
/// No model's limit on one ESC/POS picture is lower.
const MAX_COMMAND_LEN: usize = 32 * 1024;

keywords! {
    /// When to cut.
    pub enum Cut {
        /// After each label.
        Each = "each",
        /// After the last.
        End = "end",
        /// Not at all.
        Never = "never",
    }
}

keywords! {
    /// What is on the roll.
    pub enum Stock {
        /// Plain paper.
        Continuous = "continuous",
        /// Die-cut labels with gaps between them.
        Gap = "gap",
        /// Labels with a black mark on the back.
        Mark = "mark",
    }
}

keywords! {
    /// How hard to try to send fewer bytes. The dots on paper are the same.
    #[derive(Default)]
    pub enum Wire {
        /// Compact on a serial line, and plain on anything faster.
        #[default]
        Auto = "auto",
        /// Every row as it is.
        Plain = "plain",
        /// Uses every saving that the profile allows.
        Compact = "compact",
    }
}

/// How a printer gets from one label to the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Feed {
    /// The paper has no labels to find.
    Continuous,
    /// By the label's length and the gap.
    ByDistance,
    /// By its sensor.
    BySensor,
}

/// How to handle the paper. The default suits the profile.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct PrintSettings {
    /// By default labels with gaps, if there is a size and either a gap or a sensor.
    pub stock: Option<Stock>,
    /// The gap or mark between labels, or blank paper between them on a continuous roll.
    pub gap: Option<Millimetres>,
    /// By default after each label, if there is a cutter.
    pub cut: Option<Cut>,
    /// How dark to print, from 0 to 100 of the printer's range.
    pub darkness: Option<u8>,
    /// How fast to print, from 1, the slowest, to 9. On label printers it is inches a second.
    pub speed: Option<u8>,
    /// How hard to try to send fewer bytes.
    pub wire: Wire,
}

/// Settings with nothing left open.
#[derive(Debug, Clone)]
pub(crate) struct Setup {
    pub(crate) profile: Profile,
    pub(crate) size: Option<Size>,
    /// The blank that is sent beside a label, which a label printer counts as part of it.
    pub(super) padding: Millimetres,
    pub(crate) stock: Stock,
    pub(crate) gap: Millimetres,
    pub(super) has_sensor: bool,
    pub(crate) cut: Cut,
    darkness: Option<u8>,
    pub(super) speed: Option<u8>,
    pub(crate) longest_command: usize,
}

impl Setup {
    /// What the printer cannot do is left out, with a warning.
    pub(crate) fn new(
        profile: &Profile,
        size: Option<Size>,
        settings: PrintSettings,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let profile = &profile.for_labels(size, settings.stock == Some(Stock::Continuous))?;
        let has_sensor = profile.abilities().is_for_labels || profile.sensor != Sensor::None;
        let gap = settings.gap.map(|gap| gap.checked_for(named("gap"))).transpose()?;
        let is_gapped = size.is_some() && gap.map_or(has_sensor, |gap| gap.0 > 0.0);
        let stock = match profile.loaded {
            Some(loaded) => stock_of(loaded.roll, settings.stock)?,
            None => settings.stock.unwrap_or(if is_gapped { Stock::Gap } else { Stock::Continuous }),
        };
        if stock != Stock::Continuous && size.is_none() && !profile.knows_its_roll() {
            return Err(input_error!(StockNeedsSize).with_remedy(set("size", "40x30")));
        }
        // Feeding to the blade would lose count of where the next label starts.
        let is_counted = stock != Stock::Continuous && !has_sensor;
        if is_counted && profile.cutter && settings.cut == Some(Cut::Each) {
            return Err(input_error!(CutWithoutSensor, model = profile.name())
                .with_remedy(set("cut", "end"))
                .with_remedy(set("stock", "continuous")));
        }
        if profile.language() == Language::Zpl && profile.cutter && settings.cut == Some(Cut::End) {
            return Err(input_error!(NoCutAtEndInZpl)
                .with_remedy(set("cut", "each"))
                .with_remedy(set("cut", "never")));
        }
        if settings.darkness.is_some_and(|darkness| darkness > 100)
            || settings.speed.is_some_and(|speed| !(1..=9).contains(&speed))
        {
            return Err(input_error!(DarknessOrSpeedOutOfRange));
        }
        let mut supported = |is_asked: bool, is_possible: bool, setting: Remedy| {
            if is_asked && !is_possible {
                warnings.push(warning!(UnusedByModel, setting, model = profile.name()));
            }
            is_possible
        };
        let usual_cut = if is_counted { Cut::Never } else { Cut::Each };
        let cuts = supported(settings.cut.is_some_and(|cut| cut != Cut::Never), profile.cutter, named("cut"));
        let darkens = supported(
            settings.darkness.is_some(),
            profile.abilities().sets_darkness || profile.darkness != Darkness::None,
            named("darkness"),
        );
        let slows = supported(
            settings.speed.is_some(),
            profile.abilities().sets_speed || profile.sets_speed,
            named("speed"),
        );
        Ok(Self {
            profile: if stock == Stock::Continuous && !profile.knows_its_roll() {
                profile.clone().without_label_edges()
            } else {
                profile.clone()
            },
            size,
            padding: Millimetres(0.0),
            stock,
            gap: gap.unwrap_or(if stock == Stock::Continuous { Millimetres(0.0) } else { DEFAULT_GAP }),
            has_sensor: has_sensor && stock != Stock::Continuous,
            cut: if cuts { settings.cut.unwrap_or(usual_cut) } else { Cut::Never },
            darkness: settings.darkness.filter(|_| darkens),
            speed: settings.speed.filter(|_| slows),
            longest_command: MAX_COMMAND_LEN,
        })
    }

    pub(crate) fn feed(&self) -> Feed {
        match self.stock {
            Stock::Continuous => Feed::Continuous,
            _ if self.has_sensor => Feed::BySensor,
            _ => Feed::ByDistance,
        }
    }

    pub(crate) fn widen(&mut self, padding: Dots) {
        self.padding = self.profile.resolution().millimetres(padding);
    }

    /// From the start of one label to the next, where this much of each is printed.
    pub(crate) fn pitch(&self, printed: Dots) -> Millimetres {
        self.profile.resolution().millimetres(printed) + self.profile.label_end * 2.0 + self.gap
    }

    /// The darkness on a printer's own scale, from 0 to `darkest`.
    pub(super) fn darkness(&self, darkest: u8) -> Option<u8> {
        self.darkness.map(|percent| ((u16::from(percent) * u16::from(darkest) + 50) / 100) as u8)
    }
}

/// A roll says for itself what is on it.
fn stock_of(roll: Roll, chosen: Option<Stock>) -> Result<Stock> {
    let own = if roll.length.is_some() { Stock::Gap } else { Stock::Continuous };
    match chosen {
        Some(chosen) if chosen != own => {
            Err(input_error!(StockDoesNotSuitRoll, roll = roll.description()).with_remedy(unset("stock")))
        }
        _ => Ok(own),
    }
}
