//! What the command and the page say alike of a job.

use std::time::Duration;

use guardbar::diagnostic::{Argument, Sentence, Severity, note, sentence, warning};
use guardbar::job::{Fault, Progress, Unconfirmed};
use guardbar::words::ranges;
use guardbar::{Diagnostic, Error, Job, Millimetres};

/// A person is asked before more labels than this are printed.
const LARGE_JOB: usize = 1000;

/// What follows a halt, for a job that waits this long. A head that cools is always waited for.
fn outlook(fault: Option<Fault>, wait: Duration) -> Sentence {
    if wait == Duration::MAX || fault == Some(Fault::Cooling) {
        sentence!(ContinuesWhenReady)
    } else if wait.is_zero() {
        sentence!(DoesNotWait)
    } else {
        sentence!(ContinuesIfReadyInTime, seconds = wait.as_secs_f64())
    }
}

/// The warning for a printer that has stopped, for this fault or for none that it names.
pub fn halt(fault: Option<Fault>, wait: Duration) -> Diagnostic {
    let reason = fault.map_or_else(|| sentence!(Stalled), Sentence::from);
    Diagnostic::new(Severity::Warning, reason).with_hint(outlook(fault, wait))
}

pub fn held_up(holdup: &Error) -> Diagnostic {
    holdup.to_warning().with_hint(sentence!(WaitsInQueue))
}

pub fn recovering() -> Diagnostic {
    warning!(ClearingOldLabel)
}

pub fn unrecorded(error: &Error) -> Diagnostic {
    error.to_warning().with_hint(sentence!(CannotBeResumedLater))
}

pub fn not_in_history(error: &Error) -> Diagnostic {
    error.to_warning().with_hint(sentence!(NotInHistory))
}

/// `16.0 m of paper`.
pub fn paper(length: Millimetres) -> String {
    let metres = length.0 / 1000.0;
    format!("{metres:.*} m of paper", if metres < 1.0 { 2 } else { 1 })
}

/// What to ask before a job that is large.
pub fn question(job: &Job) -> Option<Sentence> {
    let metres = (job.paper().0 / 100.0).round() / 10.0;
    (job.total() > LARGE_JOB).then(|| sentence!(AskToPrintMany, count = job.total(), metres))
}

pub fn disturbed(label: Argument) -> Diagnostic {
    warning!(LabelDisturbed, label)
}

/// The numbers of the labels that may be spoiled, as `3-4, 9`, if there are any.
pub fn spoiled(progress: &Progress) -> Option<String> {
    let numbers: Vec<u32> = progress.interrupted.iter().map(|&label| label as u32).collect();
    (!numbers.is_empty()).then(|| ranges(&numbers))
}

pub fn only_sent(reason: Unconfirmed) -> Diagnostic {
    note!(OnlySent, reason = Sentence::from(reason))
}
