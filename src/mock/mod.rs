//! A printer made of software: bytes in, paper and replies out.
//!
//! It is written from the manuals and shares no code with the writers, so that a mistake in one
//! shows in the other. [`print()`] runs a finished job; a [`MockPrinter`] also has a clock and faults.
//!
//! ```
//! let profile = guardbar::Profile::find("generic-58")?;
//! let printout = guardbar::mock::print(&profile, b"\x1dv0\x00\x01\x00\x02\x00\xf0\xf0")?;
//! assert_eq!(printout.paper().trimmed().width(), guardbar::Dots(4));
//! # Ok::<(), guardbar::Error>(())
//! ```

mod brother_ql;
mod dymo;
mod escpos;
mod escpos_syntax;
mod folder;
mod mechanism;
mod mock_printer;
mod niimbot;
mod snmp;
mod tspl;
mod zpl;

use std::time::Duration;

pub(crate) use folder::FolderPrinter;
pub use folder::Tray;
pub(crate) use mechanism::{ProtocolError, ProtocolErrorKind};
pub use mock_printer::{InjectedFault, MockPrinter};

pub use crate::deprecated::{Bench, Trouble};

use crate::base::diagnostic::{input_error, printer_error};
use crate::base::error::{Error, Result};
use crate::bitmap::Bitmap;
use crate::profile::{Language, Profile};
use crate::units::Dots;
use mechanism::Mechanism;

/// 125 metres at 203 dpi. A few bytes can ask for far more.
const MAX_PAPER: Dots = Dots(1_000_000);

/// One printer language, from the printer's side.
trait Interpreter: Send {
    /// The length of the first command in `bytes`, once enough has come to tell.
    fn length(&self, bytes: &[u8]) -> Option<usize>;

    /// Carries out one whole command, in its turn.
    fn execute(&mut self, command: &[u8], mechanism: &mut Mechanism);

    /// Acts at once if `recent`, the last bytes received, ends in an immediate command. `waiting`
    /// is what has been received and not yet carried out.
    fn interrupt(&mut self, _recent: &[u8], _waiting: &[u8], _mechanism: &mut Mechanism) {}

    /// Whether it carries out each command as soon as it has come, also while it prints or is stopped.
    fn reads_ahead(&self) -> bool {
        false
    }

    /// Its status as SNMP gives it, if it has such a value.
    fn snmp_status(&self, _mechanism: &Mechanism) -> Option<Vec<u8>> {
        None
    }

    /// One label of a run has come out.
    fn label_done(&mut self, _mechanism: &mut Mechanism) {}

    /// The paper, the cover or the head's heat has changed.
    fn notice(&mut self, _mechanism: &mut Mechanism) {}
}

fn interpreter(profile: &Profile) -> Box<dyn Interpreter> {
    match profile.language() {
        Language::EscPos => Box::new(escpos::EscPos::new(profile)),
        Language::Zpl => Box::new(zpl::Zpl::new(profile)),
        Language::Tspl => Box::new(tspl::Tspl::new(profile)),
        Language::BrotherQl => Box::new(brother_ql::BrotherQl::new(profile)),
        Language::Dymo450 => Box::new(dymo::Lw450::new(profile)),
        Language::Dymo550 => Box::new(dymo::Lw550::new(profile)),
        Language::Niimbot => Box::new(niimbot::Niimbot::new(profile)),
    }
}

/// The paper that a job produced.
#[derive(Debug, Clone)]
pub struct Printout {
    sheets: Vec<Bitmap>,
    pub(crate) protocol_errors: Vec<ProtocolError>,
    pub(crate) has_lost_dots: bool,
}

impl Printout {
    /// The pieces that are not blank. A piece ends at a cut, a sensor feed or a request for confirmation.
    pub fn labels(&self) -> impl Iterator<Item = &Bitmap> {
        self.sheets.iter().filter(|sheet| sheet.inked_rows().is_some())
    }

    /// All the paper in one piece, blank feeds included.
    pub fn paper(&self) -> Bitmap {
        let mut paper = Bitmap::new(self.sheets.iter().map(Bitmap::width).max().unwrap_or_default(), Dots(0));
        self.sheets.iter().for_each(|sheet| paper.append(sheet));
        paper
    }
}

/// Prints a whole job on a simulated printer.
///
/// # Errors
///
/// Fails if this printer would reject or misprint any part of the job.
pub fn print(profile: &Profile, job: &[u8]) -> Result<Printout> {
    let printout = print_anyway(profile, job)?;
    printout.protocol_errors.first().map_or(Ok(()), |first| Err(rejection(&first.text)))?;
    Ok(printout)
}

fn rejection(protocol_error: &str) -> Error {
    printer_error!(MockRejectsJob, detail = protocol_error)
}

/// As far as it goes, with the protocol errors kept.
pub(crate) fn print_anyway(profile: &Profile, job: &[u8]) -> Result<Printout> {
    let mut mock_printer = MockPrinter::new(profile).with_buffer(usize::MAX).with_roll(MAX_PAPER);
    mock_printer.receive(job);
    mock_printer.hang_up();
    mock_printer.run_until(Duration::ZERO);
    if mock_printer.is_roll_spent() {
        let metres = profile.resolution().millimetres(MAX_PAPER).0 / 1000.0;
        return Err(input_error!(MockRollTooShort, metres = metres.round()));
    }
    Ok(Printout {
        has_lost_dots: mock_printer.has_lost_dots(),
        protocol_errors: mock_printer.take_typed_protocol_errors(),
        sheets: mock_printer.take_sheets(),
    })
}
