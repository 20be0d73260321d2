//! A job's card.

use guardbar::diagnostic::{Sentence, note, sentence};
use guardbar::job::Progress;
use serde::Serialize;

use super::app::State;
use super::note::{Note, Tone};
use super::queue::{QueuedJob, Stage};
use super::text::Text;
use super::words;
use super::work::Subject;
use crate::jobs;

#[derive(Serialize)]
pub struct JobView {
    ticket: String,
    title: Text,
    revision: Option<u64>,
    stage: StageName,
    headline: Text,
    done: usize,
    total: usize,
    has_begun: bool,
    /// The words of the button that prints the spoiled labels again.
    reprint: Option<Text>,
    notes: Vec<Note>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum StageName {
    Waiting,
    Printing,
    Stopping,
    Halted,
    Asking,
    Stopped,
    Done,
}

pub fn of(queued: &QueuedJob, state: &State) -> JobView {
    let Progress { done, total, started, .. } = queued.progress;
    let mut notes = queued.notes.clone();
    let (stage, headline) = match &queued.stage {
        Stage::Waiting => (StageName::Waiting, sentence!(JobWaiting).into()),
        Stage::Printing if queued.stop.is_requested() => (StageName::Stopping, sentence!(JobStopping).into()),
        Stage::Printing => (StageName::Printing, count_so_far(&queued.progress).into()),
        Stage::Halted(reason) => {
            notes.push(Note { tone: Tone::Warning, ..words::hints(reason) });
            (StageName::Halted, reason.into())
        }
        Stage::Asking(question) => (StageName::Asking, question.into()),
        Stage::Stopped(error) => {
            notes.push(words::hints(error.diagnostic()));
            (StageName::Stopped, error.diagnostic().into())
        }
        Stage::Done => (StageName::Done, summary(queued).into()),
    };
    if let Some(list) = &state.list
        && list
            .reading
            .as_ref()
            .is_some_and(|reading| reading.comparison.adopted_jobs.contains(&queued.ticket))
    {
        notes.push(words::note(&note!(ContinuesWithOpenList, list = list.file.name())));
    }
    if let Some(holdup) = &queued.progress.holdup {
        notes.push(words::note(&jobs::held_up(holdup)));
    } else if let (Stage::Done, Some(reason)) = (&queued.stage, queued.progress.unconfirmed) {
        notes.push(Note { tone: Tone::Plain, ..words::note(&jobs::only_sent(reason)) });
    }
    notes.extend_from_slice(&queued.to_look_at);
    JobView {
        ticket: queued.ticket.clone(),
        title: match queued.work.subject {
            Subject::TestLabel => sentence!(TestLabelTitle).into(),
            _ => Text::Plain(queued.title.clone()),
        },
        revision: queued.revision,
        stage,
        headline,
        done,
        total,
        has_begun: started > queued.progress.skipped,
        reprint: queued.reprint.as_ref().and_then(|_| reprint_button(&queued.progress)),
        notes,
    }
}

fn count_so_far(progress: &Progress) -> Sentence {
    let Progress { done, total, .. } = *progress;
    if total == 0 {
        sentence!(JobStarting)
    } else if progress.is_confirmed {
        sentence!(JobPrintedSoFar, done = done - progress.interrupted.len(), total)
    } else {
        sentence!(JobSentSoFar, done, total)
    }
}

fn summary(queued: &QueuedJob) -> Sentence {
    let progress = &queued.progress;
    let count = progress.done - progress.skipped;
    let summary = match &progress.job_id {
        _ if queued.is_practice => sentence!(JobTried, count),
        _ if progress.is_confirmed && progress.printed() < count => {
            sentence!(JobPartlyPrinted, printed = progress.printed(), count)
        }
        _ if progress.is_confirmed => sentence!(JobPrinted, count),
        Some(id) => sentence!(JobQueued, count, id),
        None => sentence!(JobSent, count),
    };
    match jobs::spoiled(progress) {
        Some(labels) => sentence!(JobWithSpoiled, summary, count = progress.interrupted.len(), labels),
        None if progress.skipped > 0 => sentence!(JobCompleted, summary, total = progress.total),
        None => summary,
    }
}

fn reprint_button(progress: &Progress) -> Option<Text> {
    let labels = jobs::spoiled(progress)?;
    Some(sentence!(ButtonReprint, count = progress.interrupted.len(), labels).into())
}
