//! Writing a job into the history while it prints, on a thread of its own so that the paper never waits for the disk.

use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use super::{Batch, ListFile, Origin, part};
use crate::base::diagnostic::input_error;
use crate::base::error::{Error, ErrorKind, Result};
use crate::history::{History, JobRecord, JobUpdate, MAX_LIST_COPY_SIZE, PastLabel};
use crate::job::{Control, Event, Progress};
use crate::label::{Describer, Item};
use crate::transport::Address;

/// Labels are written in groups, this often. A kill can lose the last group, until the job is resumed.
const WRITE_INTERVAL: Duration = Duration::from_millis(250);
/// Keeps one transaction short, so that the page can write too.
const MAX_LABELS_A_WRITE: usize = 10_000;

/// How far the job has got.
struct Step {
    progress: Progress,
    /// The labels up to this number are printed or sent, and no later news can change that.
    certain: usize,
    is_last: bool,
}

/// All that the thread needs of a batch.
struct Recorder {
    items: Arc<Vec<Item>>,
    original_numbers: Vec<usize>,
    describer: Describer,
    /// The next item to record, and how many labels come before it.
    next: (usize, usize),
    /// Whether the labels that this run skips are known to be those that an earlier run printed.
    knows_skipped: bool,
}

impl Batch {
    /// [`Job::print`](crate::Job::print), with a record in the history. Trouble with that never stops the printing.
    pub(super) fn print_recorded(
        &mut self,
        printer: &Address,
        control: &mut Control<'_>,
    ) -> Result<Progress> {
        let folder = self.settings.state_folder.clone().filter(|_| !matches!(self.origin, Origin::TestPage));
        let Some(folder) = folder else { return self.job.print(printer, control) };
        let title = self.title();
        let address = printer.to_string();
        let source =
            if let Origin::List { identity } = &self.origin { identity.clone() } else { title.clone() };
        let part = part::of(&self.settings);
        let recipe = self.recipe()?;
        let list = self.list.clone().filter(|list| list.bytes().len() <= MAX_LIST_COPY_SIZE);
        let is_resumed = control.is_resuming();
        let recorder = Recorder {
            items: self.job.shared_items(),
            original_numbers: self.job.original_numbers().to_vec(),
            describer: self.job.describer(),
            next: (0, 0),
            knows_skipped: control.knows_skipped_labels(&self.job),
        };
        let (sender, steps) = mpsc::channel();
        let record = || {
            let list = list.as_ref().map(ListFile::as_copy);
            let (title, printer, source, part, recipe) = (&title, &address, &source, &part, &recipe);
            recorder.run(
                &folder,
                JobRecord { id: None, title, printer, source, part, is_resumed, list, recipe },
                steps,
            )
        };

        thread::scope(|scope| {
            let thread = thread::Builder::new().spawn_scoped(scope, record);
            if printer.is_direct() {
                control.follow(Some(steps_into(sender.clone())));
            }
            let outcome = self.job.print(printer, control);
            control.follow(None);
            if let Some(step) = last_step(&outcome, control.progress(), printer) {
                let _ = sender.send(step);
            }
            drop(sender);
            let recorded = match thread {
                Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                Err(cause) => Err(Error::input(cause)),
            };
            if let Err(error) = recorded {
                control.tell(Event::NotInHistory(&error));
            }
            outcome
        })
    }

    /// Takes the batch's labels to be on the shelf, and prints nothing. Later lists are compared with them.
    ///
    /// # Errors
    ///
    /// Fails as [`Batch::check`] does, if the settings have no state folder, or if the history cannot be written.
    pub fn record_on_shelf(&self) -> Result<()> {
        self.check()?;
        let describer = self.job.describer();
        let labels = self.job.numbered_items().map(|(_, item)| describer.describe(item));
        let labels = labels.collect::<Result<Vec<_>>>()?;
        let folder = self.settings.state_folder().ok_or_else(|| input_error!(NoStateFolder))?;
        History::open_or_create(folder)?.record_on_shelf(&labels)
    }

    fn title(&self) -> String {
        match (&self.origin, self.job.numbered_items().next()) {
            (Origin::List { .. }, _) | (_, None) => self.report.name.clone(),
            (_, Some((_, item))) => item.name().map_or_else(|| item.code().to_string(), str::to_owned),
        }
    }
}

/// The newest row can still turn out to be spoiled, so each step is certain only of the one before it. A printer
/// that tells nothing may lose all that it was sent, so its labels wait for the end of the job.
fn steps_into(sender: mpsc::Sender<Step>) -> Box<dyn FnMut(&Progress)> {
    let mut done_before = 0;
    Box::new(move |progress| {
        let certain = if progress.is_tracked { done_before.max(progress.skipped) } else { progress.skipped };
        done_before = progress.done;
        let _ = sender.send(Step { progress: progress.clone(), certain, is_last: false });
    })
}

/// `None` if nothing has reached the printer.
fn last_step(outcome: &Result<Progress>, progress: &Progress, printer: &Address) -> Option<Step> {
    let has_begun = progress.started > progress.skipped;
    let is_delivered = match outcome {
        Ok(_) if progress.total == 0 => return None,
        Ok(_) => true,
        Err(_) if !has_begun || !printer.is_direct() => return None,
        Err(error) => error.kind() == ErrorKind::Interrupted && progress.done == progress.started,
    };
    let certain = if is_delivered || progress.is_tracked { progress.done } else { progress.skipped };
    // The job stays unfinished, so that resuming it can add the labels that are not certain yet.
    let done = if is_delivered { progress.done } else { progress.done.min(progress.total - 1).max(certain) };
    Some(Step { progress: Progress { done, ..progress.clone() }, certain, is_last: true })
}

impl Recorder {
    fn run(mut self, folder: &Path, mut record: JobRecord<'_>, steps: Receiver<Step>) -> Result<()> {
        let mut history = None;
        while let Ok(mut step) = steps.recv() {
            let deadline = Instant::now() + WRITE_INTERVAL;
            while let Ok(later) = steps.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                step = later;
            }
            let history = match &mut history {
                Some(history) => history,
                None => history.insert(History::open_or_create(folder)?),
            };
            loop {
                let update = self.update(&step)?;
                history.record(&mut record, &update)?;
                if update.labels.len() + update.earlier_labels.len() < MAX_LABELS_A_WRITE {
                    break;
                }
            }
        }
        Ok(())
    }

    /// An item is recorded when the job is through with all its copies, unless all of them may be spoiled.
    fn update(&mut self, Step { progress, certain, is_last }: &Step) -> Result<JobUpdate> {
        let mut update = JobUpdate {
            total: progress.total,
            done: progress.done,
            spoiled: progress.interrupted.len(),
            is_confirmed: progress.is_confirmed,
            is_last: *is_last,
            ..JobUpdate::default()
        };
        while update.labels.len() + update.earlier_labels.len() < MAX_LABELS_A_WRITE
            && let (index, before) = self.next
            && let Some(item) = self.items.get(index).filter(|item| before + item.copies() <= *certain)
        {
            let last = before + item.copies();
            self.next = (index + 1, last);
            let unknown = if self.knows_skipped { before } else { progress.skipped.clamp(before, last) };
            let spoiled =
                progress.interrupted.iter().filter(|&&label| unknown < label && label <= last).count();
            let copies = last - unknown - spoiled;
            if copies == 0 {
                continue;
            }
            let number = self.original_numbers.get(before).copied().unwrap_or(before + 1);
            let label =
                PastLabel { number, row: item.row(), copies, content: self.describer.describe(item)? };
            if last <= progress.skipped {
                update.earlier_labels.push(label);
            } else {
                update.labels.push(label);
            }
        }
        Ok(update)
    }
}
