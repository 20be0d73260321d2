//! Whether a job can resume where an earlier one stopped, and what is safe if it cannot.

use fnv::FnvHashMap;

use super::file::Earlier;
use super::fingerprint::{self, LIST_KEYS, Run};
use crate::base::diagnostic::Sentence;
use crate::base::error::Error;
use crate::job::Job;
use crate::job::control::Progress;

/// What a journal says of resuming a job.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Resumption {
    /// No job from this source is unfinished.
    Nothing,
    /// Its journal is damaged.
    Unreadable(Error),
    /// It can resume after `progress.done`. Those up to `progress.started` may then exist twice.
    Ready {
        /// How far it got, and how many labels it has now.
        progress: Progress,
        /// The address that the printer had then, if it was another.
        moved_from: Option<String>,
    },
    /// The printer confirmed nothing, so only its owner can see where it stopped.
    Unconfirmed(Progress),
    /// Labels that are printed already would now be different.
    Changed {
        /// What has changed.
        changes: Vec<Sentence>,
        /// What is left to print.
        rest: Rest,
    },
    /// The unfinished job is for another printer, and stays as it is.
    OtherPrinter {
        /// Its address, if the journal has it.
        printer: Option<String>,
        /// What is left to print, if that printer confirmed the others.
        rest: Option<Rest>,
    },
    /// The unfinished job is for other rows, as described to [`Journal::open_part`](super::Journal::open_part).
    OtherPart(String),
}

/// The labels of a job that an earlier one has not surely printed as they are now.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Rest {
    /// All from the label of this number on.
    pub(crate) from: Option<usize>,
    /// Before that, those of these rows.
    pub(crate) rows: Vec<u32>,
}

fn is_certain(progress: &Progress) -> bool {
    progress.is_tracked || progress.done == progress.started
}

/// The hash of each of the first labels.
fn first_labels(runs: impl Iterator<Item = Run>, count: usize) -> impl Iterator<Item = u64> {
    runs.flat_map(|run| std::iter::repeat_n(run.hash, run.copies)).take(count)
}

/// Whether the first `count` labels of `job` are those of the earlier one. Format 1 cannot tell.
pub(super) fn starts_alike(earlier: &Earlier, job: &Job, count: usize) -> bool {
    let Some(runs) = &earlier.runs else { return false };
    first_labels(runs.iter().copied(), count).eq(first_labels(fingerprint::runs(job), count))
}

pub(super) fn of_own(earlier: &Earlier, job: &Job, printer: &str) -> Resumption {
    let Progress { done, started, .. } = earlier.progress;
    let progress = Progress {
        total: job.total(),
        started: started.min(job.total()).max(done),
        ..earlier.progress.clone()
    };
    if !is_certain(&earlier.progress) {
        return Resumption::Unconfirmed(progress);
    }
    let now =
        if starts_alike(earlier, job, done) { fingerprint::of_layout(job) } else { fingerprint::of(job) };
    let changes = fingerprint::changes(&earlier.header.fingerprint, &now);
    if changes.is_empty() {
        return Resumption::Ready {
            progress,
            moved_from: earlier.header.printer.clone().filter(|it| it != printer),
        };
    }
    Resumption::Changed { changes, rest: rest(earlier, job) }
}

pub(super) fn of_other(earlier: &Earlier, job: &Job, printer: &str, part: &str) -> Resumption {
    match &earlier.header.part {
        Some(other) if other != part && earlier.header.printer.as_deref() == Some(printer) => {
            Resumption::OtherPart(other.clone())
        }
        _ => Resumption::OtherPrinter {
            printer: earlier.header.printer.clone(),
            rest: is_certain(&earlier.progress).then(|| rest(earlier, job)),
        },
    }
}

fn rest(earlier: &Earlier, job: &Job) -> Rest {
    let done = earlier.progress.done;
    let before = &earlier.header.fingerprint;
    let now = fingerprint::of(job);
    let from = |printed: usize| (printed < job.total()).then_some(printed + 1);
    let Some(runs) = &earlier.runs else {
        // Format 1 cannot tell which rows changed, so only the whole list is safe.
        let is_the_same_list = before.get(LIST_KEYS[0]) == now.get(LIST_KEYS[0]);
        return Rest { from: from(if is_the_same_list { done } else { 0 }), rows: Vec::new() };
    };
    let mut printed: FnvHashMap<u64, usize> = FnvHashMap::default();
    for (number, hash) in (1..).zip(first_labels(runs.iter().copied(), done)) {
        if !earlier.progress.interrupted.contains(&number) {
            *printed.entry(hash).or_default() += 1;
        }
    }

    // The label after the last that is printed, and the rows before and after it that are not.
    let mut last_printed = 0;
    let mut rows = Vec::new();
    let mut rows_since = Vec::new();
    for ((first, item), run) in job.numbered_items().zip(fingerprint::runs(job)) {
        let left = printed.entry(run.hash).or_default();
        let copies = run.copies.min(*left);
        *left -= copies;
        if copies > 0 {
            rows.append(&mut rows_since);
            last_printed = first + copies - 1;
        }
        if copies < run.copies {
            rows_since.push((item.row, first + copies));
        }
    }
    // An item that is from no row can only be reached by going back to it.
    match rows.iter().map(|(row, _)| *row).collect() {
        Some(rows) => Rest { from: from(last_printed), rows },
        None => Rest { from: rows.first().map(|(_, label)| *label), rows: Vec::new() },
    }
}
