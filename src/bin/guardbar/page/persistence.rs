//! Saving the page's state after each change, and restoring it at the start.

use std::sync::{Arc, PoisonError};

use guardbar::batch::{ListFile, Scanner, Source};
use guardbar::diagnostic::{input_error, sentence};
use guardbar::settings::Setting;
use guardbar::{Error, ErrorKind, Result, Settings};
use serde::Deserialize;

use super::app::{AppState, LastSave, State};
use super::open_list::List;
use super::queue::{QueuedJob, Stage};
use super::saved::{FORMAT, SavedFile, SavedJob, SavedList, SavedState, SavedSubject, Values};
use super::work::{Subject, Work};

const NAME: &str = "page";

/// Returns when the state is on disk. Trouble is shown on the page, and stops nothing.
pub fn save(app: &AppState) {
    // Held throughout, so that an older state cannot overtake a newer one.
    let mut last = app.last_save.lock().unwrap_or_else(PoisonError::into_inner);
    let LastSave::Text(last_text) = &mut *last else { return };
    let (saved, files) = snapshot(&app.lock());
    let outcome = serde_json::to_string(&saved).map_err(Error::input).and_then(|text| {
        let is_empty =
            files.is_empty() && saved.recent.is_empty() && saved.jobs.is_empty() && saved.choices.is_empty();
        if text != *last_text && !(is_empty && last_text.is_empty()) {
            let copies: Vec<_> = files.iter().map(ListFile::as_copy).collect();
            let recent =
                saved.recent.iter().flat_map(|recent| [Some(&recent.list.file), recent.list.older.as_ref()]);
            let digests: Vec<&str> = recent.flatten().map(|file| file.digest.as_str()).collect();
            app.history.write(|history| history.save_state(NAME, &text, &copies, &digests))?;
            *last_text = text;
        }
        Ok(())
    });
    let warning = outcome.err().map(|error| error.to_warning().with_hint(sentence!(PageNotSaved)));
    if app.lock().save_warning != warning {
        app.change(|state| state.save_warning = warning);
    }
}

/// Also returns the lists that the state names and has in memory.
fn snapshot(state: &State) -> (SavedState, Vec<ListFile>) {
    let mut files = Vec::new();
    if let Some(list) = &state.list {
        files.push(list.file.clone());
        files.extend(list.older.clone());
    }
    let mut jobs = Vec::new();
    for queued in state.queue.all().iter().filter(|queued| queued.stage != Stage::Done && !queued.is_practice)
    {
        let mut keep = |file: &ListFile| {
            files.push(file.clone());
            SavedFile::of(file)
        };
        let subject = match &queued.work.subject {
            Subject::List(file) => SavedSubject::List(keep(file)),
            Subject::Code { list, line, .. } => {
                SavedSubject::Code { list: list.as_ref().map(keep), line: line.clone() }
            }
            &Subject::Past { job, label } => SavedSubject::Past { job, label },
            Subject::TestLabel => continue,
        };
        let settings = queued.work.values();
        jobs.push(SavedJob { ticket: queued.ticket.clone(), title: queued.title.clone(), subject, settings });
    }
    let list = state.list.as_ref().map(List::saved);
    (
        SavedState {
            format: FORMAT,
            choices: state.accepted_choices(),
            list,
            recent: state.recent.clone(),
            jobs,
        },
        files,
    )
}

/// What cannot be restored is told on the page. A state that cannot be read at all is left as it is.
pub fn restore(app: &AppState) {
    let mut warnings = Vec::new();
    match read(app) {
        Ok(None) => {}
        Ok(Some((text, saved))) => {
            *app.last_save.lock().unwrap_or_else(PoisonError::into_inner) = LastSave::Text(text);
            let list = saved.list.map(|list| list_of(app, list)).transpose();
            let list = list.inspect_err(|error| warnings.push(error.to_warning())).unwrap_or_default();
            app.change(|state| {
                state.recent = saved.recent;
                state.restore_list(list, &saved.choices);
            });
            for job in saved.jobs {
                let title = job.title.clone();
                let added = job_of(app, job).and_then(|queued| app.change(|state| state.queue.add(queued)));
                warnings.extend(added.err().map(|error| error.to_warning().about(title)));
            }
        }
        Err(error) => {
            *app.last_save.lock().unwrap_or_else(PoisonError::into_inner) = LastSave::Unreadable;
            warnings.push(error.to_warning().with_hint(sentence!(PageNotSaved)));
        }
    }
    app.change(|state| state.restore_warnings = warnings);
}

fn read(app: &AppState) -> Result<Option<(String, SavedState)>> {
    #[derive(Deserialize)]
    struct Version {
        format: u32,
    }

    let Some(text) = app.history.read(|history| history.saved_state(NAME))? else { return Ok(None) };
    let unreadable = || input_error!(SavedPageUnreadable);
    if !serde_json::from_str(&text).is_ok_and(|Version { format }| format <= FORMAT) {
        return Err(unreadable());
    }
    let saved = serde_json::from_str(&text).map_err(|cause| unreadable().caused_by(cause))?;
    Ok(Some((text, saved)))
}

pub fn file_of(app: &AppState, saved: &SavedFile) -> Result<ListFile> {
    let bytes = app.history.read(|history| history.list_bytes(&saved.digest))?;
    ListFile::read(
        &saved.name,
        bytes.ok_or_else(|| input_error!(PastListIsGone, list = &saved.name))?.as_slice(),
    )
}

pub fn list_of(app: &AppState, saved: SavedList) -> Result<List> {
    let mut list = List::new(file_of(app, &saved.file)?);
    list.older = saved.older.map(|older| file_of(app, &older)).transpose()?;
    list.time = saved.time;
    list.ticks = saved.ticks;
    list.lost_edits = saved.lost_edits;
    Ok(list)
}

/// The saved settings with exactly these values. One that is the same stays a saved one, which matters for a roll.
fn settings_of(values: &Values) -> Result<Settings> {
    let mut settings = Settings::load()?;
    for Setting { key, .. } in Setting::all() {
        let wanted = values.get(*key).map_or(&[][..], Vec::as_slice);
        if settings.get(key) != wanted {
            settings.unset(key)?;
            wanted.iter().try_for_each(|value| settings.add(key, value))?;
        }
    }
    Ok(settings)
}

/// No job starts by itself: its journal says how far it got, and its owner resumes it.
fn job_of(app: &AppState, SavedJob { ticket, title, subject, settings }: SavedJob) -> Result<QueuedJob> {
    let settings = settings_of(&settings)?;
    let subject = match subject {
        SavedSubject::List(file) => Subject::List(file_of(app, &file)?),
        SavedSubject::Past { job, label } => Subject::Past { job, label },
        SavedSubject::Code { list, line } => {
            let list = list.map(|list| file_of(app, &list)).transpose()?;
            let source = list.as_ref().map(|list| Source::new(list, &settings)).transpose()?;
            Subject::Code { scanner: Arc::new(Scanner::new(source, &settings, &mut Vec::new())?), list, line }
        }
    };
    let work = Work { subject, settings };
    let batch = work.batch()?;
    let cut_off = || (Default::default(), Error::of(ErrorKind::Interrupted, sentence!(JobWasCutOff)));
    let (progress, error) = batch.unfinished(&work.settings.printer()?).unwrap_or_else(cut_off);
    Ok(QueuedJob {
        progress,
        stage: Stage::Stopped(error),
        ..QueuedJob::new(ticket, title, work).with_items_of(&batch)
    })
}
