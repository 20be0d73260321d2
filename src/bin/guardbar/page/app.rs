//! Everything that the page's users have done, shared by the threads that work on it.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use guardbar::{Diagnostic, Item, Remedy, Result, Settings};

use super::choices::{Change, Choices};
use super::continuation;
use super::draft_rows::DraftRows;
use super::open_list::{List, Reading};
use super::parsed::{Check, ParsedList};
use super::queue::{JobQueue, QueuedJob, Stage};
use super::review::Review;
use super::saved::{RecentList, SavedFile, Values};
use super::shared_history::SharedHistory;
use super::undo::{EDITED_KEYS, Snapshot, UndoStack};
use crate::doctor::Doctor;

/// How long a request waits for the list to be read.
pub const READING_TIME: Duration = Duration::from_secs(60);
const MAX_RECENT_LISTS: usize = 10;

pub struct AppState {
    state: Mutex<State>,
    news: Condvar,
    pub history: SharedHistory,
    pub draft_rows: DraftRows,
    pub last_save: Mutex<LastSave>,
    /// The check of the printer that was begun last.
    pub doctor: Mutex<Option<Doctor>>,
    /// The page's address, if a tablet can reach it.
    pub shared_at: Option<String>,
}

/// What the history has of the page's state.
pub enum LastSave {
    /// Empty if it has nothing.
    Text(String),
    /// It may be from a later release, so it is not replaced.
    Unreadable,
}

/// Counts the changes that alter labels. Whatever was worked out for an earlier one is out of date.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Revision {
    /// Of the list and the settings.
    pub parsed: u64,
    /// Of those, the history and the open jobs.
    pub compared: u64,
    /// Of the list, the settings and the ticks.
    pub job: u64,
}

pub struct State {
    /// Counts every change.
    pub version: u64,
    pub revision: Revision,
    pub choices: Choices,
    pub settings: Result<Settings>,
    /// The same and today's date, in a form to compare.
    summary: String,
    /// Changes when a job or the command has written to the history.
    history_version: Option<i64>,
    pub list: Option<List>,
    /// The newest first, without the open one.
    pub recent: Vec<RecentList>,
    /// The names of the saved designs.
    pub designs: Vec<String>,
    pub queue: JobQueue,
    /// Why the state would not survive a restart.
    pub save_warning: Option<Diagnostic>,
    /// What did not survive the last one.
    pub restore_warnings: Vec<Diagnostic>,
    pub is_shared: bool,
    pub is_closing: bool,
}

impl AppState {
    pub fn new(shared_at: Option<String>) -> Self {
        let mut state = State {
            version: 1,
            revision: Revision::default(),
            choices: Choices::default(),
            settings: Ok(Settings::default()),
            summary: String::new(),
            history_version: None,
            list: None,
            recent: Vec::new(),
            designs: Vec::new(),
            queue: JobQueue::default(),
            save_warning: None,
            restore_warnings: Vec::new(),
            is_shared: shared_at.is_some(),
            is_closing: false,
        };
        state.reload_designs();
        let folder = state.settings.as_ref().ok().and_then(Settings::state_folder).map(ToOwned::to_owned);
        Self {
            state: Mutex::new(state),
            news: Condvar::new(),
            history: SharedHistory::new(folder),
            draft_rows: DraftRows::default(),
            last_save: Mutex::new(LastSave::Text(String::new())),
            doctor: Mutex::new(None),
            shared_at,
        }
    }

    pub fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Wakes all who wait for one.
    pub fn change<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let mut state = self.lock();
        state.version += 1;
        self.news.notify_all();
        change(&mut state)
    }

    /// The state once it is so, or when the time is up.
    pub fn wait_until(&self, time: Duration, is_so: impl Fn(&State) -> bool) -> MutexGuard<'_, State> {
        let waited = self.news.wait_timeout_while(self.lock(), time, |state| !is_so(state));
        waited.unwrap_or_else(PoisonError::into_inner).0
    }

    /// The command may have changed the saved settings or the history, and a page left open sees midnight.
    pub fn catch_up(&self) {
        // The page's own job is compared when it ends.
        let is_printing = self.lock().queue.is_printing();
        let read_version =
            || self.history.read(|history| history.data_version().map(Some)).unwrap_or_default();
        let history_version = (!is_printing).then(read_version);

        let mut state = self.lock();
        let mut has_changed = state.reload();
        if let Some(version) = history_version.filter(|version| *version != state.history_version) {
            state.history_version = version;
            state.compare_again();
            has_changed = true;
        }
        if has_changed {
            state.version += 1;
            self.news.notify_all();
        }
    }
}

impl State {
    /// Takes all of the changes or none.
    pub fn choose(&mut self, changes: &[Change], is_remembered: bool) -> Result<()> {
        let choices = self.choices.with(changes, is_remembered)?;
        self.undoably(|state| state.choices = choices);
        if let Some(list) = &mut self.list
            && changes.iter().any(|(key, _)| key == "sheet")
        {
            list.ticks = None;
            list.lost_edits = None;
            list.undo = UndoStack::default();
        }
        if let Some(list) = &mut self.list
            && changes.iter().any(|(key, _)| key == "sheet" || key == "encoding")
        {
            list.review.restart();
            self.begin_revision();
        }
        self.reload();
        Ok(())
    }

    /// Makes the changes that the review of the list asks for.
    pub fn follow_review(&mut self, changes_from: impl FnOnce(&mut Review) -> Vec<Remedy>) {
        let Some(list) = &mut self.list else { return };
        let changes = changes_from(&mut list.review);
        if let Err(error) = self.choices.apply(&changes) {
            list.review.warnings.push(error.to_warning());
        }
        self.reload();
    }

    /// The choices without the answers that the page has only proposed. After a restart, those are asked again.
    pub fn accepted_choices(&self) -> Values {
        let mut values = self.choices.values();
        for key in self.list.iter().flat_map(|list| list.review.keys_in_doubt()) {
            values.remove(key);
        }
        values
    }

    /// Puts the open list among the recent ones, and opens this one with these choices. The layout stays.
    pub fn replace_list(&mut self, list: Option<List>, mut choices: Values) {
        let closed = self.list.as_ref().zip(self.parsed()).filter(|(_, parsed)| !parsed.columns.is_empty());
        if let Some((closed, parsed)) = closed {
            let headers = parsed.columns.iter().map(|column| column.header.clone()).collect();
            let recent = RecentList {
                list: closed.saved(),
                choices: self.accepted_choices(),
                headers,
                rows: parsed.rows.len(),
            };
            self.recent.insert(0, recent);
        }
        let opened = list.as_ref().map(|list| SavedFile::of(&list.file));
        self.recent.retain(|recent| Some(&recent.list.file) != opened.as_ref());
        self.recent.truncate(MAX_RECENT_LISTS);
        if let Some(template) = self.choices.values().remove("template") {
            choices.entry("template".to_owned()).or_insert(template);
        }
        self.restore_warnings.clear();
        self.queue.forget_the_spent();
        self.restore_list(list, &choices);
    }

    pub fn restore_list(&mut self, list: Option<List>, choices: &Values) {
        self.list = None;
        self.choices.restore(choices);
        self.reload();
        self.begin_revision();
        self.list = list.map(|list| List { since: self.revision.job, ..list });
        self.pass_edits_to_job();
    }

    /// Shows a new reading or comparison of the list. Ticks that follow it make a new job.
    pub fn show(&mut self, reading: Reading) {
        let is_current = reading.parsed.revision == self.revision.parsed;
        let was_read = self.is_read();
        let Some(list) = &mut self.list else { return };
        let ticked_before = was_read.then(|| list.ticked_rows());
        list.reading = Some(reading);
        // A reading of another sheet must not set the first ticks of this one.
        if is_current {
            list.set_first_ticks();
        }
        if ticked_before.is_some_and(|before| before != list.ticked_rows()) {
            self.revision.job += 1;
        }
    }

    pub fn change_ticks(&mut self, change: impl FnOnce(&mut List)) {
        self.undoably(|state| state.list.iter_mut().next().map_or((), change));
        self.revision.job += 1;
    }

    fn snapshot(&self) -> Snapshot {
        let ticks = self.list.as_ref().and_then(|list| list.ticks.clone());
        Snapshot { values: EDITED_KEYS.map(|key| self.choices.get(key).to_vec()), ticks }
    }

    fn undoably(&mut self, change: impl FnOnce(&mut Self)) {
        let before = self.snapshot();
        change(self);
        if self.snapshot() != before
            && let Some(list) = &mut self.list
        {
            list.undo.push(before);
        }
    }

    /// `step` is [`UndoStack::undo`] or [`UndoStack::redo`].
    pub fn go_back(&mut self, step: fn(&mut UndoStack, Snapshot) -> Option<Snapshot>) {
        let now = self.snapshot();
        let Some(list) = &mut self.list else { return };
        let Some(Snapshot { values, ticks }) = step(&mut list.undo, now) else { return };
        list.ticks = ticks.or(list.ticks.take());
        for (key, values) in EDITED_KEYS.into_iter().zip(values) {
            self.choices.replace(key, values);
        }
        self.revision.job += 1;
        self.reload();
    }

    /// Whether anything has changed.
    pub fn reload(&mut self) -> bool {
        self.settings = self.choices.settings();
        let summary = format!("{:?} {}", self.settings, jiff::ZonedDateTime::now().date());
        if summary == self.summary {
            return false;
        }
        self.summary = summary;
        self.begin_revision();
        self.pass_edits_to_job();
        true
    }

    /// A design's file has changed, though the settings may be the same.
    pub fn reload_designs(&mut self) {
        self.reload();
        self.designs = self.settings.as_ref().map(Settings::design_names).unwrap_or_default();
        self.begin_revision();
    }

    fn begin_revision(&mut self) {
        self.revision.parsed += 1;
        self.revision.job += 1;
        self.compare_again();
    }

    pub fn compare_again(&mut self) {
        self.revision.compared += 1;
    }

    /// The job that is printing sends no further label until it has taken the cells as they are now.
    fn pass_edits_to_job(&self) {
        let (Some(list), Ok(settings)) = (&self.list, &self.settings) else { return };
        for queued in self.queue.all().iter().filter(|queued| queued.is_printing()) {
            if continuation::with_edits(&queued.work, &list.file, settings).is_some() {
                queued.stop.request_between_labels();
            }
        }
    }

    /// A job is about to send the labels of this work. A cell may have been edited while they were laid out.
    pub fn begin_turn(&mut self, begun: &QueuedJob) {
        self.queue.begin(begun);
        self.pass_edits_to_job();
        self.compare_again();
    }

    /// The rows of a job that is complete stay ticked only if they still need a label.
    pub fn end_turn(&mut self, ticket: &str, stage: Stage) {
        self.compare_again();
        let Some(queued) = self.queue.find(ticket) else { return };
        queued.stage = stage;
        let is_printed = queued.stage == Stage::Done && !queued.is_practice;
        if let Some(list) = self.list.as_mut().filter(|list| is_printed && queued.work.is_of(&list.file)) {
            let rows: Vec<u32> = queued.items.iter().filter_map(Item::row).collect();
            list.untick_printed(&rows);
            self.revision.job += 1;
        }
    }

    /// The list as it was last read, which may be out of date.
    pub fn parsed(&self) -> Option<Arc<ParsedList>> {
        Some(self.list.as_ref()?.reading.as_ref()?.parsed.clone())
    }

    /// Whether there is no list, or it is read as things stand.
    pub fn is_read(&self) -> bool {
        self.list.is_none() || self.parsed().is_some_and(|parsed| parsed.revision == self.revision.parsed)
    }

    /// Whether the list is read, and compared with the history and the jobs as they stand.
    pub fn is_compared(&self) -> bool {
        let reading = self.list.as_ref().and_then(|list| list.reading.as_ref());
        self.is_read() && reading.is_some_and(|reading| reading.comparison.revision == self.revision.compared)
    }

    /// The list's labels, if they are checked as things stand.
    pub fn check(&self) -> Option<Arc<Check>> {
        self.list.as_ref()?.check.clone().filter(|check| check.revision == self.revision.job)
    }
}
