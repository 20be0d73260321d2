//! The thread that reads, compares and checks the list after each change. Changes that come meanwhile are taken together.

use std::sync::Arc;
use std::time::Duration;

use guardbar::batch::{ListFile, Source};
use guardbar::diagnostic::input_error;
use guardbar::words::ranges;
use guardbar::{Batch, Result, Settings};

use super::app::{AppState, Revision, State};
use super::comparison::{Baseline, Comparison};
use super::lost_edits;
use super::open_list::Reading;
use super::parsed::{Check, Labels, ParsedList};
use super::queue::{QueuedJob, Stage};
use super::work::{Subject, Work};

/// What the thread needs of the state, so that it can work without the lock.
struct Task {
    revision: Revision,
    since: u64,
    file: ListFile,
    settings: Result<Settings>,
    older: Option<ListFile>,
    open_jobs: Vec<QueuedJob>,
    /// If it is still good.
    parsed: Option<Arc<ParsedList>>,
}

pub fn run(app: &AppState) {
    let is_behind = |state: &State| state.list.is_some() && (!state.is_compared() || state.check().is_none());
    loop {
        let state = app.wait_until(Duration::from_secs(3600), is_behind);
        let Some(list) = state.list.as_ref().filter(|_| is_behind(&state)) else { continue };
        let task = Task {
            revision: state.revision,
            since: list.since,
            file: list.file.clone(),
            settings: state.settings.clone(),
            older: list.older.clone(),
            open_jobs: state
                .queue
                .all()
                .iter()
                .filter(|queued| queued.stage != Stage::Done)
                .cloned()
                .collect(),
            parsed: state.parsed().filter(|_| state.is_read()),
        };
        let is_looked_up = list.review.is_looked_up;
        let is_compared = state.is_compared();
        drop(state);

        if !is_looked_up {
            task.look_up_answers(app);
            continue;
        }
        let source = if is_compared { None } else { task.read_and_compare(app) };
        task.check(app, source);
    }
}

impl Task {
    fn look_up_answers(&self, app: &AppState) {
        let mut settings = self.settings.clone();
        // The last list's layout stays only if this one has no design of its own.
        if !app.lock().choices.get("template").is_empty() {
            settings = settings.and_then(|mut settings| settings.unset("template").map(|()| settings));
        }
        let remembered = settings.map(|settings| self.file.remembered(&settings)).unwrap_or_default();
        app.change(|state| {
            if state.revision.parsed == self.revision.parsed {
                state.follow_review(|review| review.start(remembered));
            }
        });
    }

    /// Returns the source if the list had to be read, to spare reading it again.
    fn read_and_compare(&self, app: &AppState) -> Option<Source> {
        let (parsed, source) = match &self.parsed {
            Some(parsed) => (parsed.clone(), None),
            None => {
                // The comparison below does what the source would do with the history.
                let settings = self.settings.clone().map(Settings::without_state_folder);
                let (parsed, source) = ParsedList::new(self.revision.parsed, self.file.clone(), settings);
                (Arc::new(parsed), source.ok())
            }
        };
        let baseline = self.older.as_ref().map_or(Baseline::History(&app.history), Baseline::Older);
        let comparison =
            Arc::new(Comparison::new(self.revision.compared, &parsed, baseline, &self.open_jobs));
        let lost_edits = lost_edits::look_for(app, &parsed);
        app.change(|state| {
            let is_current = state.revision.parsed == self.revision.parsed;
            let Some(list) = state.list.as_mut().filter(|list| list.since == self.since) else { return };
            if is_current && lost_edits.is_some() {
                list.lost_edits = lost_edits;
            }
            state.show(Reading { parsed: parsed.clone(), comparison });
            if is_current && self.parsed.is_none() {
                state.follow_review(|review| review.raise(parsed.questions()));
            }
        });
        source
    }

    fn check(self, app: &AppState, source: Option<Source>) {
        let state = app.lock();
        let is_due =
            state.revision.parsed == self.revision.parsed && state.is_compared() && state.check().is_none();
        let (Some(list), Some(parsed), true) = (&state.list, state.parsed(), is_due) else { return };
        let ticked = list.ticked_rows();
        let revision = state.revision;
        drop(state);

        let labels = self.settings.and_then(|settings| labels(settings, &parsed, &ticked, source));
        let check = Arc::new(Check { revision: revision.job, parsed: revision.parsed, labels });
        app.change(|state| {
            if let Some(list) = state.list.as_mut().filter(|list| list.since == self.since) {
                list.check = Some(check);
            }
        });
    }
}

fn labels(
    mut settings: Settings,
    parsed: &ParsedList,
    ticked: &[u32],
    every_row: Option<Source>,
) -> Result<Labels> {
    if let Some(error) = &parsed.error {
        return Err(error.clone());
    }
    if ticked.is_empty() {
        return Err(input_error!(NoRowTicked));
    }
    let is_whole = ticked.len() == parsed.rows.len();
    if !is_whole {
        settings.set("rows", ranges(ticked))?;
    }
    let work = Work { subject: Subject::List(parsed.file.clone()), settings };
    let settings = work.settings.clone().without_state_folder();
    let source = match every_row.filter(|_| is_whole) {
        Some(source) => source,
        None => Source::new(&parsed.file, &settings)?,
    };
    Ok(Labels::new(work, Batch::new(source, &settings)?))
}
