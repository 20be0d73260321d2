//! What a browser asks of the printer, and the PDF in its place.

use std::collections::BTreeSet;
use std::sync::PoisonError;

use guardbar::diagnostic::{input_error, sentence};
use guardbar::words::{quoted, ranges};
use guardbar::{Batch, Error, Remedy, Result, Task};
use serde::Deserialize;

use super::app::{AppState, READING_TIME, State};
use super::choices::{OF_A_ROLL, put};
use super::label::Typed;
use super::queue::{QueuedJob, Stage};
use super::work::{Subject, Work, temporary_folder_error};
use super::{controls, printers};

/// A PDF is held in memory on its way to the browser.
const MAX_PAGES: usize = 100_000;
const MAX_TICKET_LEN: usize = 64;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum What {
    /// As it was in this revision, which is what its owner saw.
    List(u64),
    /// Only these rows of that revision, ticked or not.
    Rows {
        revision: u64,
        rows: BTreeSet<u32>,
    },
    Typed(Typed),
    /// A job of the history, or one of its labels.
    Past {
        job: i64,
        label: Option<usize>,
    },
    Test,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Print {
    ticket: String,
    what: What,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Move {
    Stop,
    Remove,
    /// Yes to its question.
    Confirm,
    Again(Vec<(String, String)>),
    /// Prints again the labels that may be spoiled.
    Reprint,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Steer {
    ticket: String,
    to: Move,
}

/// A job that has no ticket yet.
fn job_for(app: &AppState, what: &What) -> Result<QueuedJob> {
    app.catch_up();
    let state = app.wait_until(READING_TIME, |state| state.is_read() || !matches!(what, What::Typed(_)));
    let settings = state.settings.clone()?;
    let parsed = state.parsed();
    let check = state.check();
    let is_read = state.is_read();
    let revision_now = state.revision.job;
    let is_in_doubt = state.list.as_ref().is_some_and(|list| !list.review.doubts.is_empty());
    drop(state);

    let changed = || input_error!(LabelsChanged);
    let work = match what {
        What::List(_) | What::Rows { .. } if is_in_doubt => return Err(input_error!(ColumnsNotAccepted)),
        What::List(revision) => {
            let check = check.filter(|check| check.revision == *revision).ok_or_else(changed)?;
            let labels = check.labels.as_ref().map_err(Error::clone)?;
            return job_of(labels.work.clone(), &labels.batch.lock().unwrap_or_else(PoisonError::into_inner));
        }
        What::Rows { revision, rows } => {
            let parsed = parsed.filter(|_| is_read && *revision == revision_now).ok_or_else(changed)?;
            let rows: Vec<u32> = rows.iter().copied().collect();
            Work {
                subject: Subject::List(parsed.file.clone()),
                settings: settings.with("rows", ranges(&rows))?,
            }
        }
        What::Typed(_) if !is_read => return Err(changed()),
        What::Typed(typed) => typed.work(settings, parsed)?,
        &What::Past { job, label } => Work { subject: Subject::Past { job, label }, settings },
        What::Test => Work { subject: Subject::TestLabel, settings },
    };
    let batch = work.batch()?;
    job_of(work, &batch)
}

fn job_of(work: Work, batch: &Batch) -> Result<QueuedJob> {
    batch.check()?;
    let Some((_, first)) = batch.job().numbered_items().next() else {
        return Err(input_error!(NothingToPrint));
    };
    let title = match (&work.subject, first.name()) {
        (Subject::TestLabel, _) => sentence!(TestLabelTitle).to_english(),
        _ if !batch.report().name.is_empty() => batch.report().name.clone(),
        (_, Some(name)) => name.to_owned(),
        (_, None) => first.code().to_string(),
    };
    Ok(QueuedJob::new(String::new(), title, work).with_items_of(batch))
}

fn check_the_printer(state: &State) -> Result<()> {
    if state.choices.is_practice {
        return Ok(());
    }
    if state.choices.is_model_open {
        return Err(input_error!(NoModelChosen).with_remedy(Remedy::Run(Task::Setup)));
    }
    state.settings.clone()?.printer().map(drop)
}

pub fn enqueue(app: &AppState, Print { ticket, what }: Print) -> Result<()> {
    if ticket.len() > MAX_TICKET_LEN {
        return Err(Error::input(format!("{} is too long for a ticket", quoted(&ticket))));
    }
    let job = job_for(app, &what)?;
    let revision = if let What::List(revision) = what { Some(revision) } else { None };
    app.change(|state| {
        check_the_printer(state)?;
        let is_practice = state.choices.is_practice;
        state.compare_again();
        state.queue.add(QueuedJob { ticket, revision, is_practice, ..job })
    })
}

pub fn steer(app: &AppState, Steer { ticket, to }: Steer) -> Result<()> {
    match &to {
        Move::Again(changes) => return print_again(app, &ticket, changes),
        Move::Reprint => return app.change(|state| state.queue.reprint(&ticket)),
        _ => {}
    }
    app.change(|state| {
        state.compare_again();
        let Some(queued) = state.queue.find(&ticket) else { return };
        match (to, &queued.stage) {
            (Move::Stop, Stage::Printing | Stage::Halted { .. }) => queued.stop.request(),
            (Move::Remove, _) | (Move::Stop, Stage::Waiting) => state.queue.remove(&ticket),
            (Move::Confirm, Stage::Asking(_)) => {
                queued.is_sure = true;
                queued.stage = Stage::Waiting;
            }
            // The second click of a double one finds the job a stage further.
            _ => {}
        }
    });
    Ok(())
}

fn print_again(app: &AppState, ticket: &str, changes: &[(String, String)]) -> Result<()> {
    for (key, value) in changes {
        match key.as_str() {
            "resume" | "from" | "rows" | "only_labels" => {}
            "where" | "changed" | "changed_since" | "skip_hidden" if value.is_empty() => {}
            "printer" => drop(printers::permit(value, app)?),
            _ => drop(controls::permit(key, value)?),
        }
    }
    app.catch_up();
    let stopped = app.lock().queue.find(ticket).filter(|queued| queued.stands_aside()).cloned();
    let Some(stopped) = stopped else { return Ok(()) };
    let now = app.lock().settings.clone()?;
    let mut work = stopped.work;
    // A printer that was plugged in again may have been chosen again, at another address.
    put(&mut work.settings, "printer", &now.printer().map(|it| it.to_string()).unwrap_or_default())?;
    // One that was refused for its roll goes on the roll that is there now.
    if stopped.progress.started == 0 {
        work.copy(&OF_A_ROLL, &now)?;
    }
    let work = work.with(changes)?;
    app.change(|state| {
        // The other click of a double one may have come first.
        if let Some(queued) = state.queue.find(ticket).filter(|queued| queued.stage == stopped.stage) {
            queued.queue_again(work);
        }
    });
    Ok(())
}

pub fn pdf(app: &AppState, what: What) -> Result<Vec<u8>> {
    let mut batch = job_for(app, &what)?.work.batch()?;
    if batch.job().total() > MAX_PAGES {
        return Err(input_error!(TooManyLabelsForPdf, max = MAX_PAGES));
    }
    let folder = tempfile::tempdir().map_err(temporary_folder_error)?;
    let path = folder.path().join("labels.pdf");
    let mut control = batch.control(batch.plan(None)?);
    batch.job_mut().dry_run(&path, &mut control)?;
    std::fs::read(path).map_err(temporary_folder_error)
}
