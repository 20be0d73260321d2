//! Advice for a job that stopped: how far it got, and how to resume.

use super::reprint;
use crate::base::diagnostic::{Argument, sentence};
use crate::base::error::{Error, ErrorKind};
use crate::base::remedy::{Remedy, again, choose, set, switch_on};
use crate::base::words::ranges;
use crate::job::{Job, Progress, Rest};

/// Names the labels that were on their way, if any.
pub(super) fn in_doubt(job: &Job, progress: &Progress) -> Option<(usize, Argument)> {
    let first = job.label_name(progress.done + 1);
    let last = job.label_name(progress.started);
    let count = progress.started - progress.done;
    let names = match count {
        0 => return None,
        1 => first,
        2 => sentence!(TwoLabels, first, last).into(),
        _ => sentence!(RangeOfLabels, first, last).into(),
    };
    Some((count, names))
}

/// The same labels again, from another start.
fn again_from(job: &Job, start: Remedy) -> Remedy {
    again(reprint::remedy_for_kept(job.original_numbers()).into_iter().chain([start]))
}

/// For a printer that confirms nothing, only its owner can see where it stopped.
pub(super) fn ask_to_look(error: Error, job: &Job, progress: &Progress) -> Error {
    let sent = sentence!(SentAsFarAs, label = job.label_name(progress.started), total = progress.total);
    let look = sentence!(FindFirstMissing);
    error.with_hint(sent).with_hint(look.with_remedy(again_from(job, choose("from", "N"))))
}

/// Adds the count, and the way to resume.
pub(super) fn advise(error: Error, job: &Job, progress: &Progress, has_journal: bool) -> Error {
    let was_orderly = error.kind() == ErrorKind::Interrupted && progress.done == progress.started;
    if !progress.is_tracked && !was_orderly {
        return ask_to_look(error, job, progress);
    }
    let Progress { done, total, .. } = *progress;
    let mut error = error.with_hint(match progress.interrupted.len() {
        _ if !progress.is_confirmed => sentence!(SentSoFar, done, total),
        0 => sentence!(PrintedSoFar, done, total),
        spoiled => sentence!(PrintedAndSpoiledSoFar, done = done - spoiled, total, spoiled),
    });
    if let Some((count, labels)) = in_doubt(job, progress) {
        error = error.with_hint(sentence!(MayNotHavePrinted, count, labels));
    }
    if done == total {
        return error;
    }
    let start = if has_journal { switch_on("resume") } else { set("from", done + 1) };
    error.with_hint(sentence!(Resume).with_remedy(again_from(job, start)))
}

/// Adds the ways to print what is left, and lose nothing.
pub(super) fn advise_rest(mut error: Error, rest: &Rest) -> Error {
    if rest.from.is_none() && rest.rows.is_empty() {
        return error.with_hint(sentence!(AllArePrinted));
    }
    // These rows come first, because the rest takes the place of the journal that knows of them.
    if !rest.rows.is_empty() {
        let mut rows = rest.rows.clone();
        rows.sort_unstable();
        let rows = ranges(&rows).replace(' ', "");
        error = error.with_hint(sentence!(PrintEarlierRows).with_remedy(again([set("rows", rows)])));
    }
    if let Some(from) = rest.from {
        error = error.with_hint(sentence!(PrintTheRest).with_remedy(again([set("from", from)])));
    }
    error
}
