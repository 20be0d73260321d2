//! The jobs that were asked for. They take turns, and one that stops steps aside until it is resumed.

use std::collections::{HashSet, VecDeque};
use std::sync::Arc;

use guardbar::diagnostic::Sentence;
use guardbar::diagnostic::input_error;
use guardbar::job::{Progress, Stop};
use guardbar::{Batch, Diagnostic, Error, Item, Result};

use super::note::Note;
use super::work::Work;

const MAX_JOBS: usize = 50;
/// So many of the latest tickets are known again.
const MAX_TICKETS: usize = 1000;

#[derive(Debug, Clone, PartialEq)]
pub enum Stage {
    Waiting,
    Printing,
    /// The printer has stopped for this reason, and the job waits for it.
    Halted(Diagnostic),
    /// It will not start without an answer to this.
    Asking(Sentence),
    Stopped(Error),
    Done,
}

#[derive(Debug, Clone)]
pub struct QueuedJob {
    /// Made up by the browser for one press of a button, however often that reaches us.
    pub ticket: String,
    pub title: String,
    pub work: Work,
    /// Those of the work, in the order that they print.
    pub items: Arc<[Item]>,
    /// Its next turn takes the open list and the options as the page then shows them.
    pub follows_the_page: bool,
    /// The revision of the list that it prints.
    pub revision: Option<u64>,
    pub is_practice: bool,
    /// Its question has been answered.
    pub is_sure: bool,
    pub stage: Stage,
    pub progress: Progress,
    pub stop: Stop,
    /// Of this turn.
    pub notes: Vec<Note>,
    /// Of any turn: the labels that may be spoiled, or may have come twice.
    pub to_look_at: Vec<Note>,
    /// What prints again the labels that may be spoiled, until that is asked for.
    pub reprint: Option<Work>,
}

#[derive(Debug, Default)]
pub struct JobQueue {
    queue: Vec<QueuedJob>,
    tickets: VecDeque<String>,
}

impl QueuedJob {
    pub fn new(ticket: String, title: String, work: Work) -> Self {
        Self {
            ticket,
            title,
            work,
            items: Arc::default(),
            follows_the_page: false,
            revision: None,
            is_practice: false,
            is_sure: false,
            stage: Stage::Waiting,
            progress: Progress::default(),
            stop: Stop::default(),
            notes: Vec::new(),
            to_look_at: Vec::new(),
            reprint: None,
        }
    }

    pub fn with_items_of(self, batch: &Batch) -> Self {
        Self { items: batch.job().numbered_items().map(|(_, item)| item.clone()).collect(), ..self }
    }

    /// Whether it can only print again by taking what the page shows.
    pub fn will_follow_the_page(&self) -> bool {
        self.follows_the_page || matches!(self.stage, Stage::Stopped(_))
    }

    /// Each item that has labels left, and whether one of those may be in the printer already.
    pub fn pending_items(&self) -> impl Iterator<Item = (&Item, bool)> {
        let mut before = 0;
        let sent = if self.is_printing() { self.progress.started } else { 0 };
        self.items.iter().filter_map(move |item| {
            let is_on_its_way = before < sent;
            before += item.copies();
            (before > self.progress.done).then_some((item, is_on_its_way))
        })
    }

    pub fn is_printing(&self) -> bool {
        matches!(self.stage, Stage::Printing | Stage::Halted { .. })
    }

    /// Whether it waits for its owner.
    pub fn stands_aside(&self) -> bool {
        matches!(self.stage, Stage::Asking(_) | Stage::Stopped(_))
    }

    pub fn queue_again(&mut self, work: Work) {
        self.work = work;
        self.follows_the_page = true;
        self.stage = Stage::Waiting;
        self.is_sure = false;
        self.stop = Stop::default();
        self.progress = Progress::default();
        self.reprint = None;
    }

    pub fn remember(&mut self, notes: impl IntoIterator<Item = Note>) {
        for note in notes {
            if !self.to_look_at.contains(&note) {
                self.to_look_at.push(note);
            }
        }
    }

    /// There is nothing in it that its owner must still see.
    fn is_spent(&self) -> bool {
        self.stage == Stage::Done && self.to_look_at.is_empty() && self.notes.is_empty()
    }
}

impl JobQueue {
    pub fn all(&self) -> &[QueuedJob] {
        &self.queue
    }

    /// One that is there already is not added again.
    pub fn add(&mut self, queued: QueuedJob) -> Result<()> {
        let is_the_same_list = |earlier: &QueuedJob| {
            let is_under_way =
                matches!(earlier.stage, Stage::Waiting | Stage::Asking(_)) || earlier.is_printing();
            is_under_way && queued.revision.is_some() && earlier.revision == queued.revision
        };
        if self.tickets.contains(&queued.ticket) || self.queue.iter().any(is_the_same_list) {
            return Ok(());
        }
        self.forget_the_spent();
        if self.queue.len() >= MAX_JOBS {
            return Err(input_error!(TooManyJobs, max = MAX_JOBS));
        }
        self.tickets.truncate(MAX_TICKETS);
        self.tickets.push_front(queued.ticket.clone());
        self.queue.push(queued);
        Ok(())
    }

    /// Adds a job for the labels of this one that may be spoiled. A second click finds none.
    pub fn reprint(&mut self, ticket: &str) -> Result<()> {
        let Some(queued) = self.find(ticket) else { return Ok(()) };
        let Some(work) = queued.reprint.clone() else { return Ok(()) };
        // A job that resumes after a stop can offer other labels later.
        let own_ticket = format!("{ticket} {}", work.settings.get("only_labels").concat());
        let again = QueuedJob {
            is_practice: queued.is_practice,
            items: queued.items.clone(),
            follows_the_page: true,
            ..QueuedJob::new(own_ticket, queued.title.clone(), work)
        };
        self.add(again)?;
        if let Some(queued) = self.find(ticket) {
            queued.reprint = None;
        }
        Ok(())
    }

    /// Takes over the work of a job that starts. That replaces any stopped job whose journal it takes, or all of whose
    /// remaining labels it prints.
    pub fn begin(&mut self, new: &QueuedJob) {
        let has_all_of = |old: &QueuedJob| {
            let rows: HashSet<Option<u32>> = new.items.iter().map(Item::row).collect();
            new.work.list().is_some_and(|list| old.work.is_of(list))
                && old.pending_items().all(|(item, _)| rows.contains(&item.row()))
        };
        let is_superseded = |old: &mut QueuedJob| {
            old.ticket != new.ticket
                && old.stands_aside()
                && old.is_practice == new.is_practice
                && (old.work.shares_a_journal_with(&new.work) || has_all_of(old))
        };
        let notes: Vec<Note> =
            self.queue.extract_if(.., is_superseded).flat_map(|old| old.to_look_at).collect();
        if let Some(begun) = self.find(&new.ticket) {
            begun.work = new.work.clone();
            begun.items = new.items.clone();
            begun.title.clone_from(&new.title);
            begun.follows_the_page = false;
            begun.progress = Progress::default();
            begun.remember(notes);
        }
    }

    pub fn forget_the_spent(&mut self) {
        self.queue.retain(|queued| !queued.is_spent());
    }

    pub fn find(&mut self, ticket: &str) -> Option<&mut QueuedJob> {
        self.queue.iter_mut().find(|queued| queued.ticket == ticket)
    }

    pub fn next(&self) -> Option<&QueuedJob> {
        self.queue.iter().find(|queued| queued.stage == Stage::Waiting)
    }

    /// One that is printing has to be stopped first.
    pub fn remove(&mut self, ticket: &str) {
        self.queue.retain(|queued| queued.ticket != ticket || queued.is_printing());
    }

    pub fn is_printing(&self) -> bool {
        self.queue.iter().any(QueuedJob::is_printing)
    }

    pub fn stop_printing(&self) {
        self.queue.iter().filter(|queued| queued.is_printing()).for_each(|queued| queued.stop.request());
    }
}
