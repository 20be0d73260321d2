//! What a printer says of itself, in any language.

use std::fmt;

use crate::base::diagnostic::{Sentence, sentence};
use crate::base::error::{Error, ErrorKind};
use crate::base::keyword::keywords;
use crate::base::remedy::Remedy;
use crate::profile::Roll;

keywords! {
    /// Why a printer cannot print.
    pub enum Fault {
        /// The cover or the head is open.
        CoverOpen = "cover-open",
        /// The roll has run out.
        PaperOut = "paper-out",
        /// The ribbon has run out.
        RibbonOut = "ribbon-out",
        /// The paper is jammed.
        Jam = "jam",
        /// The cutter is stuck.
        Cutter = "cutter",
        /// Someone pressed pause.
        Paused = "paused",
        /// Overheating, or another error.
        Other = "error",
        /// A heater of the head is dead, which leaves a white line through any bar that it should print.
        HeadElement = "head-element",
        /// The head is too hot to continue yet. This passes by itself.
        Cooling = "cooling",
        /// The job is for another roll than the one that is loaded.
        WrongRoll = "wrong-roll",
        /// The roll is not from the printer's maker, and the printer takes no other.
        ForeignRoll = "foreign-roll",
        /// The battery is too low to print.
        BatteryLow = "battery-low",
    }
}

impl Fault {
    /// The error for a job that this fault has stopped.
    pub(crate) fn error(self) -> Error {
        Error::of(ErrorKind::Printer, self.into())
            .with_hint(sentence!(FixThePrinter).with_remedy(Remedy::Attend))
    }
}

impl From<Fault> for Sentence {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::CoverOpen => sentence!(CoverOpen),
            Fault::PaperOut => sentence!(PaperOut),
            Fault::RibbonOut => sentence!(RibbonOut),
            Fault::Jam => sentence!(PaperJam),
            Fault::Cutter => sentence!(CutterStuck),
            Fault::Paused => sentence!(PrinterPaused),
            Fault::HeadElement => sentence!(HeadDamaged),
            Fault::Cooling => sentence!(HeadTooHot),
            Fault::WrongRoll => sentence!(RollRefused),
            Fault::ForeignRoll => sentence!(ForeignRoll),
            Fault::BatteryLow => sentence!(BatteryLow),
            Fault::Other => sentence!(PrinterError),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Sentence::from(*self).message().fmt(f)
    }
}

/// A printer's answer to a status query.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// Empty if it can print. The likeliest cause comes first.
    pub faults: Vec<Fault>,
    /// The roll is near its end.
    pub is_paper_low: bool,
    /// Whether the printer is printing. ESC/POS printers do not say.
    pub is_busy: bool,
    /// What is in it, if it can tell.
    pub roll: Option<Roll>,
    /// The charge of its battery in percent, if it has one.
    pub battery: Option<u8>,
}

impl Status {
    pub(super) fn with_faults(faults: impl IntoIterator<Item = (bool, Fault)>) -> Self {
        let faults = faults.into_iter().filter_map(|(is_present, fault)| is_present.then_some(fault));
        Self { faults: faults.collect(), ..Self::default() }
    }
}
