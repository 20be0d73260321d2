//! What is kept on disk so that a stopped job can resume.

mod file;
mod fingerprint;
mod resumption;

use std::fs::{self, File};
use std::path::{Path, PathBuf};

pub(super) use fingerprint::digest;
pub(crate) use resumption::{Rest, Resumption};

use super::Job;
use super::control::Progress;
use crate::base::diagnostic::Sentence;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::transport::Address;
use file::{Earlier, FORMAT, Header, Line, Open};

/// The record of one list on its way to one printer.
#[derive(Debug)]
pub struct Journal {
    path: PathBuf,
    printer: String,
    part: String,
    /// The unfinished job that this one would take the place of.
    own: Option<Earlier>,
    /// Failing that, the latest from the same source, for another printer or other rows.
    other: Option<Earlier>,
    /// The file of another job, which this one continues.
    replaced: Option<PathBuf>,
    /// Whether each label has the number that it had in that job, whatever it says now.
    keeps_numbers: bool,
    damage: Option<Error>,
    open: Option<Open>,
}

impl Journal {
    /// Looks in `folder` for an unfinished job from `source`, such as a list's full path.
    ///
    /// A printer's address can change when it is plugged in again, so a job for a device that is no
    /// longer there counts too.
    ///
    /// # Errors
    ///
    /// Fails if the folder or the journal cannot be used.
    pub fn open(folder: impl AsRef<Path>, source: &str, printer: &Address) -> Result<Self> {
        Self::open_part(folder, source, "", printer)
    }

    /// As [`Journal::open`], for some of the source's rows. `part` says which, in any words that stay
    /// the same. Each part has a journal of its own, so reprinting one row leaves the whole list's alone.
    pub(crate) fn open_part(
        folder: impl AsRef<Path>,
        source: &str,
        part: &str,
        printer: &Address,
    ) -> Result<Self> {
        let folder = folder.as_ref();
        let prefix = digest([source]);
        files::create_folder(folder)?;
        let whole = format!("{prefix}-{}", digest([printer.identity()]));
        let name = if part.is_empty() { whole.clone() } else { format!("{whole}-{}", digest([part])) };
        let path = folder.join(format!("{name}.journal"));
        let mut journal = Self {
            path: path.clone(),
            printer: printer.identity(),
            part: part.to_owned(),
            own: None,
            other: None,
            replaced: None,
            keeps_numbers: false,
            damage: None,
            open: None,
        };
        for found in stopped_journals(folder, &prefix)? {
            match Earlier::read(found.clone()) {
                Ok(earlier) if found == path => {
                    journal.own = Some(earlier);
                    break;
                }
                Err(damage) if found == path => journal.damage = Some(damage),
                Ok(earlier) if journal.takes_over(&earlier, &whole) => journal.own = Some(earlier),
                Ok(earlier) => journal.other = Some(earlier),
                Err(_) => {}
            }
        }
        Ok(journal)
    }

    /// `whole` is the name of this printer's journal for all rows.
    fn takes_over(&self, earlier: &Earlier, whole: &str) -> bool {
        match (&earlier.header.printer, &earlier.header.part) {
            (Some(printer), Some(part)) => {
                *part == self.part && printer.parse().is_ok_and(|it: Address| it.is_gone())
            }
            // Format 1 kept any part under that name.
            _ => earlier.path.file_stem().is_some_and(|name| name == whole),
        }
    }

    /// Takes the unfinished job of another journal for its own.
    pub(crate) fn replace(&mut self, other: Self, keeps_numbers: bool) {
        self.keeps_numbers = keeps_numbers;
        self.replaced = other.own.as_ref().map(|earlier| earlier.path.clone());
        self.own = other.own;
    }

    /// How far an earlier run got, if it did not finish.
    pub fn unfinished(&self) -> Option<&Progress> {
        self.own.as_ref().map(|earlier| &earlier.progress)
    }

    /// How `job` differs from the unfinished one, in words.
    pub fn changes(&self, job: &Job) -> Vec<String> {
        let Some(earlier) = &self.own else { return Vec::new() };
        let changes = fingerprint::changes(&earlier.header.fingerprint, &fingerprint::of(job));
        changes.iter().map(Sentence::to_english).collect()
    }

    /// Whether `job` can resume where the unfinished one stopped, and if not, what is safe.
    pub(crate) fn resumption(&self, job: &Job) -> Resumption {
        match (&self.own, &self.damage, &self.other) {
            (Some(own), ..) => resumption::of_own(own, job, &self.printer),
            (None, Some(damage), _) => Resumption::Unreadable(damage.clone()),
            (None, None, Some(other)) => resumption::of_other(other, job, &self.printer, &self.part),
            (None, None, None) => Resumption::Nothing,
        }
    }

    /// Whether the first `count` labels of `job` are the very ones that the unfinished job has sent.
    #[cfg(feature = "history")]
    pub(super) fn has_sent(&self, job: &Job, count: usize) -> bool {
        let Some(earlier) = &self.own else { return false };
        let changes = fingerprint::changes(&earlier.header.fingerprint, &fingerprint::of_layout(job));
        count <= earlier.progress.started
            && changes.is_empty()
            && resumption::starts_alike(earlier, job, count)
    }

    /// The labels that the unfinished job may have spoiled, among the first `skipped` of `job`. There are none if
    /// those labels are now others.
    pub(super) fn spoiled_labels(&self, job: &Job, skipped: usize) -> Vec<usize> {
        let Some(earlier) = &self.own else { return Vec::new() };
        let mut labels = earlier.progress.interrupted.clone();
        labels.retain(|&label| label <= skipped);
        if !labels.is_empty() && !self.keeps_numbers && !resumption::starts_alike(earlier, job, skipped) {
            labels.clear();
        }
        labels
    }

    /// Takes the place of the unfinished job for this printer, and of one that it resumes.
    pub(super) fn begin(&mut self, job: &Job, progress: &Progress, is_resuming: bool) -> Result<()> {
        let header = Header {
            format: FORMAT,
            total: progress.total,
            confirms: progress.is_confirmed,
            fingerprint: fingerprint::of(job),
            printer: Some(self.printer.clone()),
            part: Some(self.part.clone()),
        };
        self.open = None;
        self.open = Some(Open::create(&self.path, &header, fingerprint::runs(job), progress)?);
        let is_resumed = is_resuming && matches!(self.resumption(job), Resumption::Ready { .. });
        let resumed = self.own.take().filter(|_| is_resumed).map(|earlier| earlier.path);
        match self.replaced.take().or(resumed) {
            Some(path) if path != self.path => remove(&path),
            _ => Ok(()),
        }
    }

    pub(super) fn record(&mut self, progress: &Progress) -> Result<()> {
        // Of a printer that confirms nothing, nothing is certain beyond where this run began.
        let done = if progress.is_tracked { progress.done } else { progress.skipped };
        self.append(Line::Position { done, started: progress.started })
    }

    pub(super) fn record_spoiled(&mut self, label: usize) -> Result<()> {
        self.append(Line::Spoiled(label))
    }

    pub(super) fn record_feedback(&mut self, progress: &Progress) -> Result<()> {
        self.append(Line::feedback(progress))
    }

    /// The job stopped in good order, with all that was sent delivered.
    pub(super) fn record_certain(&mut self, progress: &Progress) -> Result<()> {
        self.append(Line::Position { done: progress.done, started: progress.done })
    }

    /// For a job that is complete, or whose journal can no longer be kept true.
    pub(super) fn discard(&mut self) -> Result<()> {
        self.open = None;
        remove(&self.path)
    }

    fn append(&mut self, line: Line) -> Result<()> {
        let Some(open) = &mut self.open else { return Ok(()) };
        open.append(line).map_err(|cause| files::unwritable(&self.path, cause))
    }
}

/// Those of one source whose jobs are not running, oldest first.
fn stopped_journals(folder: &Path, prefix: &str) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).map_err(|cause| files::unwritable(folder, cause))?;
    let mut paths = Vec::new();
    for entry in entries.flatten().filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix)) {
        let is_running = File::open(entry.path())
            .is_ok_and(|file| matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)));
        paths.extend((!is_running).then(|| entry.path()));
    }
    paths.sort_by_key(|path| path.metadata().and_then(|about| about.modified()).ok());
    Ok(paths)
}

fn remove(path: &Path) -> Result<()> {
    fs::remove_file(path).map_err(|cause| files::unwritable(path, cause))
}

#[cfg(test)]
mod formats {
    use super::*;
    use crate::{Design, Item, Profile};

    #[test]
    fn a_journal_of_format_2_knows_which_labels_are_printed() {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats");
        let journal = Journal::open(folder, "-", &"tcp://127.0.0.1:9102".parse().unwrap()).unwrap();
        let item = |digits: &str, name: &str, price: &str| {
            Item::new(digits.parse().unwrap()).with_name(name).with_price(price.parse().unwrap())
        };
        let resumption = |tea: &str, jams: usize| {
            let items = vec![
                item("9520000013851", "Tea", tea).with_copies(2),
                item("9520000014599", "Jam", "3,20 €").with_copies(jams),
            ];
            let profile = Profile::find("generic-58").unwrap();
            journal.resumption(&Job::new(items, &profile, Design::new(), Default::default()).unwrap())
        };
        assert!(matches!(resumption("4,35 €", 9), Resumption::Ready { progress, .. } if progress.done == 3));
        assert!(matches!(resumption("4,35 $", 4), Resumption::Changed { rest, .. } if rest.from == Some(1)));
    }
}
