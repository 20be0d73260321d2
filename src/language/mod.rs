//! Bitmaps to printer bytes, and replies to status. A language is one folder behind the [`Driver`] trait.
//! No text ever reaches a command: printers get dots and numbers.

mod brother_ql;
mod driver;
mod dymo;
mod escpos;
mod feedback;
mod identity;
mod niimbot;
mod setup;
mod status;
mod tspl;
mod zpl;

pub(crate) use driver::{Driver, Link, LinkState, Listener, PROBE_TIME, Polling, Reply};
pub use feedback::Unconfirmed;
pub(crate) use feedback::{Evidence, Feedback, Ticket};
pub(crate) use identity::QUESTIONS;
pub(crate) use setup::Setup;
pub use setup::{Cut, Feed, PrintSettings, Stock, Wire};
pub use status::{Fault, Status};

use crate::bitmap::Bitmap;
use crate::profile::{Language, Profile};
use crate::units::Dots;

/// On a serial line, a label printer gets a status query within every so many bytes of a picture. An
/// outage that is longer, a quarter of a second at 9600 baud, then costs an answer and is noticed.
const CHECKPOINT_SPACING: usize = 256;

/// Bytes that must reach the printer with nothing between them.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Command {
    pub(crate) bytes: Vec<u8>,
    /// How far it moves the paper, which is how long it takes.
    pub(crate) paper: Dots,
    /// How many status queries the bytes hold. The printer owes an answer to each.
    pub(crate) queries: usize,
}

impl Command {
    pub(crate) fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), ..Self::default() }
    }

    fn moving(self, paper: Dots) -> Self {
        Self { paper, ..self }
    }

    pub(crate) fn with_queries(self, queries: usize) -> Self {
        Self { queries, ..self }
    }
}

/// Changes whatever dots the printer would mistake for a command, and as few as it can.
pub(crate) fn defuse(profile: &Profile, label: &mut Bitmap) {
    if profile.language() == Language::EscPos {
        escpos::defuse(profile, label);
    }
}

/// `salt` makes the ids of this job's labels differ from those of an earlier job.
pub(crate) fn driver(setup: Setup, is_serial: bool, salt: u32) -> Box<dyn Driver> {
    match setup.profile.language() {
        Language::EscPos => Box::new(escpos::EscPosDriver::new(setup, salt)),
        Language::Zpl => Box::new(zpl::ZplDriver::new(setup, salt)),
        Language::Tspl => Box::new(tspl::TsplDriver::new(setup, is_serial)),
        Language::BrotherQl => Box::new(brother_ql::BrotherQlDriver::new(setup)),
        Language::Dymo450 => Box::new(dymo::Lw450Driver::new(setup)),
        Language::Dymo550 => Box::new(dymo::Lw550Driver::new(setup, salt)),
        Language::Niimbot => Box::new(niimbot::NiimbotDriver::new(setup)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What a listener makes of these bytes.
    pub(super) fn heard(listener: &mut dyn Listener, bytes: &[u8]) -> Vec<Reply> {
        let mut replies = Vec::new();
        bytes.iter().for_each(|&byte| listener.hear(byte, &mut replies));
        replies
    }

    #[test]
    fn noise_is_never_evidence_of_a_label() {
        let mut rng = fastrand::Rng::with_seed(6);
        for name in [
            "generic-58",
            "epson-tm-t20iii",
            "zebra-203",
            "tspl-203",
            "brother-ql-700",
            "dymo-labelwriter-550",
            "niimbot-b1",
        ] {
            let setup = Setup::new(&Profile::find(name).unwrap(), None, Default::default(), &mut Vec::new());
            let mut driver = driver(setup.unwrap(), true, 7);
            for _ in 0..100_000 {
                let byte = match rng.u8(..100) {
                    0 => driver.listener().status_query()[0],
                    1..50 => rng.choice(*b"\x00\x02\x03\x10\x12\x37\x22,,,01{}GB").unwrap(),
                    _ => rng.u8(..),
                };
                let replies = heard(driver.listener(), &[byte]);
                assert!(!replies.iter().any(|reply| matches!(reply, Reply::Evidence(..))), "{name}");
            }
        }
    }
}
