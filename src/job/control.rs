//! Steering a running job, and hearing from it.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;

use super::{Fault, Journal, Unconfirmed};
use crate::base::diagnostic::{Argument, Diagnostic, input_error, sentence};
use crate::base::error::{Error, ErrorKind};
use crate::base::remedy::named;

/// How far a job has got. Labels are counted from the start of the job, copies included, even
/// when it was resumed.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// All the job's labels.
    pub total: usize,
    /// How many labels this run left out at the start.
    pub skipped: usize,
    /// How many labels are finished. They are printed if `is_confirmed`, apart from any in `interrupted`, and
    /// otherwise only sent.
    pub done: usize,
    /// How many labels have begun to be sent. Any past `done` may not have printed.
    pub started: usize,
    /// Whether the printer gives evidence of each label.
    pub is_confirmed: bool,
    /// Why it does not, once a job has begun on it.
    pub unconfirmed: Option<Unconfirmed>,
    /// Whether `done` follows the printer, and not just the sending, so that the job can be resumed there.
    pub(crate) is_tracked: bool,
    /// The numbers of the labels up to `done` that may be spoiled or missing, because the printer stopped in
    /// them or missed some bytes. A job that is resumed has those of its earlier runs too.
    pub interrupted: Vec<usize>,
    /// Bytes that this run sent.
    pub bytes: u64,
    /// The id that a spooler gave the job.
    pub job_id: Option<String>,
    /// Why the job waits in that spooler's queue, with the remedy. It will print, and must not be sent again.
    pub holdup: Option<Error>,
    /// After a dry run to numbered pictures, how many of an earlier run lie among them.
    pub stale: usize,
}

impl Progress {
    /// How many labels of this run are known to be on paper.
    pub fn printed(&self) -> usize {
        let spoiled = self.interrupted.iter().filter(|&&label| label > self.skipped).count();
        if self.is_confirmed { (self.done - self.skipped).saturating_sub(spoiled) } else { 0 }
    }
}

/// Something that happened in a job.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'a> {
    /// More labels are done.
    Progress(&'a Progress),
    /// More labels have begun to be sent.
    Started(&'a Progress),
    /// The printer has stopped, and the job waits for it.
    Fault(Fault),
    /// The printer takes no more data, or has fallen silent, and does not say why. The job waits for it.
    Stalled,
    /// The printer goes on.
    Resumed,
    /// An earlier job was cut off, so whatever it left unfinished is being flushed out.
    Recovering,
    /// The printer has said something that its user should know. The job goes on.
    Warning(&'a Diagnostic),
    /// The journal cannot be written. The job goes on, but cannot be resumed.
    Unrecorded(&'a Error),
    /// The history cannot be written. This comes at the end of the job, which was not affected.
    NotInHistory(&'a Error),
    /// A label may be spoiled or missing. Unless it is sent again, it ends up in [`Progress::interrupted`].
    #[non_exhaustive]
    MaybeSpoiled {
        /// The label's number in the job.
        label: usize,
        /// The label's name for the user, such as `label 213 (9520000013851 "Abricots")`.
        name: &'a Argument,
    },
}

/// Stops a job from another thread. Clones share their state.
#[derive(Debug, Clone, Default)]
pub struct Stop {
    requests: Arc<AtomicUsize>,
    is_due_between_labels: Arc<AtomicBool>,
}

impl Stop {
    /// The first request stops at the end of a label; a second stops at once.
    pub fn request(&self) {
        self.requests.fetch_add(1, Ordering::Relaxed);
    }

    /// Begins no further label. Unlike [`Stop::request`], it keeps waiting for those that are on their way, also
    /// through a fault, so that none is left in doubt.
    pub fn request_between_labels(&self) {
        self.is_due_between_labels.store(true, Ordering::Relaxed);
    }

    pub(super) fn allows_another_label(&self) -> bool {
        !self.is_requested() && !self.is_due_between_labels.load(Ordering::Relaxed)
    }

    /// Whether [`Stop::request`] has been called.
    pub fn is_requested(&self) -> bool {
        self.requests.load(Ordering::Relaxed) > 0
    }

    pub(super) fn is_urgent(&self) -> bool {
        self.requests.load(Ordering::Relaxed) > 1
    }
}

pub(super) fn interrupted() -> Error {
    Error::of(ErrorKind::Interrupted, sentence!(Interrupted))
}

/// Where a job starts, how long it waits, and who hears its events.
pub struct Control<'a> {
    pub(super) stop: Stop,
    pub(super) wait: Duration,
    pub(super) timeout: Duration,
    pub(super) state_folder: Option<PathBuf>,
    pub(super) inputs: Vec<PathBuf>,
    pub(super) journal: Option<Journal>,
    pub(super) is_resuming: bool,
    pub(super) expects_an_answer: bool,
    pub(super) progress: Progress,
    pub(super) observer: Box<dyn FnMut(Event<'_>) + 'a>,
    follower: Option<Follower>,
}

/// Hears of progress beside the caller's observer.
pub(crate) type Follower = Box<dyn FnMut(&Progress)>;

impl Default for Control<'_> {
    fn default() -> Self {
        Self {
            stop: Stop::default(),
            wait: Duration::from_secs(30),
            timeout: Duration::from_secs(10),
            state_folder: None,
            inputs: Vec::new(),
            journal: None,
            is_resuming: false,
            expects_an_answer: false,
            progress: Progress::default(),
            observer: Box::new(|_| {}),
            follower: None,
        }
    }
}

impl<'a> Control<'a> {
    /// Starts at the first label, waits 30 seconds for a fault to clear, and keeps nothing on disk.
    pub fn new() -> Self {
        Self::default()
    }

    /// Calls `observer` with each event.
    #[must_use]
    pub fn on_event(self, observer: impl FnMut(Event<'_>) + 'a) -> Self {
        Self { observer: Box::new(observer), ..self }
    }

    /// Stops the job when this handle asks.
    #[must_use]
    pub fn with_stop(self, stop: Stop) -> Self {
        Self { stop, ..self }
    }

    /// How long to wait for new paper or a closed cover. `Duration::MAX` waits for ever.
    #[must_use]
    pub fn with_wait(self, wait: Duration) -> Self {
        Self { wait, ..self }
    }

    /// How long a printer may be silent, or take nothing, before the link counts as lost. By default ten seconds.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Leaves out this many labels at the start. Even with 0, the printer is first got out of any
    /// half-received picture.
    #[must_use]
    pub fn resuming_after(mut self, labels: usize) -> Self {
        self.progress.skipped = labels;
        self.is_resuming = true;
        self
    }

    /// For a printer that is known to answer. Its silence is then a fault, and no label is sent into it.
    #[must_use]
    pub(crate) fn expecting_an_answer(self) -> Self {
        Self { expects_an_answer: true, ..self }
    }

    /// Remembers in this folder when a printer was left in the middle of a picture, so that the
    /// next job of any kind gets it out first.
    #[must_use]
    pub fn with_state_folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { state_folder: Some(folder.into()), ..self }
    }

    /// Refuses to write over this file, such as the list. A job knows its own profile, template, logos and fonts.
    #[must_use]
    pub(crate) fn protecting(mut self, input: impl Into<PathBuf>) -> Self {
        self.inputs.push(input.into());
        self
    }

    /// Records the job's progress, so that it can be resumed.
    #[must_use]
    pub fn with_journal(self, journal: Journal) -> Self {
        Self { journal: Some(journal), ..self }
    }

    /// How long the job waits for a fault to clear.
    pub fn wait(&self) -> Duration {
        self.wait
    }

    /// How far the job got, also after an error.
    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Whether its journal is being kept, so that the job can be resumed.
    pub(crate) fn is_recorded(&self) -> bool {
        self.journal.is_some()
    }

    /// Trouble with the journal costs the resuming, and never the printing.
    pub(super) fn write_journal(
        &mut self,
        write: impl FnOnce(&mut Journal, &Progress) -> crate::base::error::Result<()>,
    ) {
        let Some(journal) = &mut self.journal else { return };
        if let Err(error) = write(journal, &self.progress) {
            // One that stops short would have labels printed twice. If it cannot go, that is all it costs.
            let _ = journal.discard();
            self.journal = None;
            (self.observer)(Event::Unrecorded(&error));
        }
    }

    pub(super) fn begin(&mut self, total: usize) -> crate::base::error::Result<()> {
        let skipped = self.progress.skipped;
        if skipped > total {
            return Err(input_error!(StartAfterEnd, total, start = skipped + 1).with_remedy(named("from")));
        }
        self.progress = Progress { total, skipped, done: skipped, started: skipped, ..Progress::default() };
        Ok(())
    }

    pub(super) fn report(&mut self, done: usize) {
        self.progress.done = done;
        (self.observer)(Event::Progress(&self.progress));
        if let Some(follower) = &mut self.follower {
            follower(&self.progress);
        }
    }
}

#[cfg(feature = "history")]
impl Control<'_> {
    pub(crate) fn follow(&mut self, follower: Option<Follower>) {
        self.follower = follower;
    }

    pub(crate) fn tell(&mut self, event: Event<'_>) {
        (self.observer)(event);
    }

    pub(crate) fn is_resuming(&self) -> bool {
        self.is_resuming
    }

    /// Whether the journal shows that an earlier run sent the labels that this one skips.
    pub(crate) fn knows_skipped_labels(&self, job: &super::Job) -> bool {
        let skipped = self.progress.skipped;
        skipped > 0 && self.journal.as_ref().is_some_and(|journal| journal.has_sent(job, skipped))
    }
}
