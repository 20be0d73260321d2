//! What an answer means, and which setting to change.

use guardbar::diagnostic::{Sentence, Severity, note, sentence, warning};
use guardbar::job::{Feed, Progress};
use guardbar::{Diagnostic, Millimetres, Remedy};

use super::checks::{Target, ask_status};
use super::connection::with_link_settings;
use super::finding::{Check, Finding};
use super::step::Answer;
use crate::jobs;

/// `progress` is what the printer said of the labels in question.
pub(super) fn for_answer(check: Check, answer: Answer, target: &Target, progress: &Progress) -> Finding {
    let (right, down) = target.settings.offsets();
    let problem = match (check, answer) {
        (_, Answer::Skip) => return Finding::skipped(check),
        (_, Answer::RollIsOut) => return with_roll_out(target),
        (Check::Confirmation, _) => return confirmation(answer == Answer::Yes, target, progress),
        (_, Answer::Yes | Answer::Centred) => return Finding::passed(check),
        (_, Answer::TooFarLeft) => moved("offset_x", right, 1.0),
        (_, Answer::TooFarRight) => moved("offset_x", right, -1.0),
        (_, Answer::TooHigh) => moved("offset_y", down, 1.0),
        (_, Answer::TooLow) => moved("offset_y", down, -1.0),
        (_, Answer::WrongSize) => failure(sentence!(DoctorSizeDiffers))
            .with_remedy(Remedy::named("size"))
            .with_remedy(Remedy::named("profile")),
        (_, Answer::Garbage | Answer::Nothing) => {
            with_link_settings(failure(sentence!(DoctorNotUnderstood)), &target.printer)
        }
        (_, Answer::DoesNotScan) => failure(sentence!(DoctorBarsUnreadable))
            .with_remedy(Remedy::named("darkness"))
            .with_remedy(Remedy::named("bar_reduction")),
        (Check::Cut, Answer::No) => failure(sentence!(DoctorBadCut))
            .with_remedy(Remedy::set("cut", "never"))
            .with_remedy(Remedy::named("profile")),
        (_, Answer::No) if target.feed == Feed::ByDistance => {
            failure(sentence!(DoctorGapDiffers)).with_remedy(Remedy::named("gap"))
        }
        (_, Answer::No) => failure(sentence!(DoctorSensorMisses))
            .with_remedy(Remedy::named("size"))
            .with_remedy(Remedy::named("stock")),
    };
    Finding::of(check, [problem])
}

/// What was scanned is not kept, because it may be a product's. A scanner may put a prefix before the digits.
pub(super) fn for_scan(digits: &str, scanned: &str) -> Finding {
    let is_right = scanned.trim().ends_with(digits);
    Finding::of(Check::Scan, (!is_right).then(|| failure(sentence!(DoctorOtherNumber))))
}

fn failure(sentence: Sentence) -> Diagnostic {
    Diagnostic::new(Severity::Error, sentence)
}

fn moved(setting: &'static str, offset: Millimetres, step: f64) -> Diagnostic {
    let rounded = ((offset.0 + step) * 100.0).round() / 100.0;
    warning!(DoctorOffCentre).with_remedy(Remedy::set(setting, rounded))
}

/// Compares what the user counted with what the printer said.
fn confirmation(are_all_there: bool, target: &Target, progress: &Progress) -> Finding {
    let mut diagnostics: Vec<Diagnostic> =
        progress.interrupted.iter().map(|&label| jobs::disturbed(label.into())).collect();
    let was_disturbed = !diagnostics.is_empty();
    diagnostics.extend(progress.unconfirmed.map(|reason| Diagnostic::new(Severity::Warning, reason.into())));
    if !are_all_there && !was_disturbed {
        diagnostics.push(if progress.is_confirmed {
            failure(sentence!(DoctorFalseConfirmation))
        } else {
            with_link_settings(failure(sentence!(DoctorLabelsLost)), &target.printer)
        });
    }
    Finding::of(Check::Confirmation, diagnostics)
}

/// Any fault will do: the cover is open too, and some printers name only that.
fn with_roll_out(target: &Target) -> Finding {
    let problem = match ask_status(&target.settings, &target.printer) {
        Ok(Some(status)) if !status.faults.is_empty() => None,
        Ok(_) => Some(warning!(DoctorFaultUnnoticed)),
        Err(error) => Some(error.diagnostic().clone()),
    };
    Finding::of(Check::PaperOut, problem.into_iter().chain([note!(DoctorPutRollBack)]))
}
