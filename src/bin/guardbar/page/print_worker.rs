//! The thread that prints, one job after another.

use std::sync::Arc;
use std::time::Duration;

use guardbar::batch::Plan;
use guardbar::diagnostic::Sentence;
use guardbar::diagnostic::input_error;
use guardbar::job::{Event, Progress, Stop};
use guardbar::transport::Address;
use guardbar::{Batch, ErrorKind, Result};

use super::app::{AppState, READING_TIME, State};
use super::continuation::{self, Continuation, Earlier};
use super::note::Note;
use super::parsed::ParsedList;
use super::queue::{QueuedJob, Stage};
use super::work::{Subject, Work, temporary_folder_error};
use super::{persistence, printers, words};
use crate::jobs;

pub fn run(app: &AppState) {
    printers::ask_for_the_roll(app);
    let has_work = |state: &State| state.queue.next().is_some() && !state.is_closing;
    loop {
        drop(app.wait_until(Duration::from_secs(3600), has_work));
        let next = app.change(|state| {
            state.queue.forget_the_spent();
            let ticket = state.queue.next().filter(|_| has_work(state))?.ticket.clone();
            let begun = state.queue.find(&ticket)?;
            begun.stage = Stage::Printing;
            begun.notes = Vec::new();
            Some(begun.clone())
        });
        let Some(queued) = next else { continue };
        let mut run = Run { app, queued, first_skipped: None };
        let stage = run.carry_out().unwrap_or_else(Stage::Stopped);
        // The roll may have been changed.
        if matches!(stage, Stage::Stopped(_)) && !run.queued.is_practice {
            printers::ask_for_the_roll(app);
        }
        app.change(|state| state.end_turn(&run.queued.ticket, stage));
        persistence::save(app);
    }
}

/// One turn of a job at the printer. An edit splits it into parts, each with a batch of its own.
struct Run<'a> {
    app: &'a AppState,
    /// A copy, which is kept up to date in what the next part needs.
    queued: QueuedJob,
    /// Where the first part began, once there is a second.
    first_skipped: Option<usize>,
}

impl Run<'_> {
    fn update(&self, change: impl FnOnce(&mut QueuedJob)) {
        self.app.change(|state| state.queue.find(&self.queued.ticket).map(change));
    }

    fn carry_out(&mut self) -> Result<Stage> {
        let tray =
            self.queued.is_practice.then(tempfile::tempdir).transpose().map_err(temporary_folder_error)?;
        let printer = match &tray {
            Some(tray) => format!("mock:{}", tray.path().display()).parse()?,
            None => self.queued.work.settings.printer()?,
        };
        loop {
            let Some((work, mut batch, plan)) = self.prepare(&printer)? else { return Ok(Stage::Done) };
            let notices = plan.notices.iter().filter(|notice| notice.is_warning);
            let warnings: Vec<Note> = notices.map(|notice| words::note(&notice.diagnostic)).collect();
            if let Some(question) = question(&batch, &plan).filter(|_| !self.queued.is_sure) {
                self.update(|queued| queued.notes = warnings);
                return Ok(Stage::Asking(question));
            }
            // The warnings that go with a question have been answered.
            if plan.question.is_none() {
                self.update(|queued| queued.remember(warnings));
            }
            if self.queued.is_practice {
                batch.keep_out_of_history();
            }
            self.begin(work, &batch);
            let (outcome, progress) = self.print(&mut batch, plan, &printer)?;
            match outcome {
                Err(error)
                    if error.kind() == ErrorKind::Interrupted && self.continues_after(&progress)? => {}
                outcome => return outcome.map(|()| Stage::Done),
            }
        }
    }

    /// The work for the next part, with what the page shows now. `None` if no label is left.
    fn prepare(&self, printer: &Address) -> Result<Option<(Work, Batch, Plan)>> {
        let work = self.queued.work.clone();
        let batch = work.batch()?;
        let Some((shown, list)) = self.shown_work()? else {
            let plan = batch.plan(Some(printer))?;
            return Ok(Some((work, batch, plan)));
        };
        let earlier_plan = batch.plan(Some(printer))?;
        let earlier = Earlier { work: &work, batch: &batch, done: earlier_plan.skipped };
        let Continuation { rest, warning } = earlier.continued(shown, list.as_deref())?;
        self.update(|queued| queued.remember(warning.as_ref().map(words::note)));
        let Some((work, batch)) = rest else { return Ok(None) };
        let mut plan = batch.plan(Some(printer))?;
        if earlier_plan.skipped.is_some() {
            plan = plan.in_place_of(earlier_plan);
        }
        Ok(Some((work, batch, plan)))
    }

    /// What the job is to take from the page, with the open list if that has other rows than the job's own.
    fn shown_work(&self) -> Result<Option<(Work, Option<Arc<ParsedList>>)>> {
        let queued = &self.queued;
        let state = self.app.wait_until(READING_TIME, |state| state.is_read() || !queued.follows_the_page);
        let (Some(list), Ok(settings)) = (&state.list, &state.settings) else { return Ok(None) };
        let parsed = state
            .parsed()
            .filter(|parsed| queued.follows_the_page && continuation::can_continue_with(queued, parsed));
        let Some(parsed) = parsed else {
            return Ok(continuation::with_edits(&queued.work, &list.file, settings).map(|work| (work, None)));
        };
        if !list.review.doubts.is_empty() {
            return Err(input_error!(ColumnsNotAccepted));
        }
        let has_its_rows = continuation::takes_edits(&queued.work, &list.file, settings);
        let shown = Work { subject: Subject::List(list.file.clone()), settings: settings.clone() };
        Ok(Some((shown, (!has_its_rows).then_some(parsed))))
    }

    /// Makes this work the job's own, and saves that before a label of it is sent.
    fn begin(&mut self, work: Work, batch: &Batch) {
        let title = work.list().map_or(self.queued.title.as_str(), |list| list.name()).to_owned();
        let begun = QueuedJob { work, title, follows_the_page: false, is_sure: true, ..self.queued.clone() };
        self.queued = begun.with_items_of(batch);
        self.app.change(|state| state.begin_turn(&self.queued));
        persistence::save(self.app);
    }

    fn print(&self, batch: &mut Batch, plan: Plan, printer: &Address) -> Result<(Result<()>, Progress)> {
        let work = &self.queued.work;
        let mut control = batch.control(plan).with_stop(self.queued.stop.clone());
        if !work.settings.has("wait") {
            control = control.with_wait(Duration::MAX);
        }
        let wait = control.wait();
        control = control.on_event(move |event| self.app.change(|state| self.hear(event, wait, state)));
        let outcome = batch.print(printer, &mut control).map(drop);
        let progress = control.progress().clone();
        // A list that has stopped keeps its spoiled labels in its journal, and offers them at its end.
        let is_final = outcome.is_ok() || work.list().is_none();
        let remedy = batch.reprint_remedy(&progress).filter(|_| is_final);
        let reprint = remedy.map(|remedy| work.following(&remedy)).transpose()?;
        self.update(|queued| {
            queued.progress = self.of_the_whole_turn(&progress);
            queued.reprint = reprint;
        });
        Ok((outcome, progress))
    }

    /// Whether the part ended only for an edit. If so, the job is set to begin its next part after this one.
    fn continues_after(&mut self, progress: &Progress) -> Result<bool> {
        let stop = Stop::default();
        let is_wanted = self.app.change(|state| {
            let queued = state.queue.find(&self.queued.ticket).filter(|queued| !queued.stop.is_requested());
            queued.map(|queued| queued.stop = stop.clone()).is_some()
        });
        if is_wanted {
            self.queued.stop = stop;
            self.queued.work.start_at(progress.done + 1)?;
            self.first_skipped.get_or_insert(progress.skipped);
            self.update(|queued| {
                queued.work = self.queued.work.clone();
                // If the edit is refused, the job has not begun this part and can be tried again.
                queued.progress.skipped = progress.done;
            });
        }
        Ok(is_wanted)
    }

    fn of_the_whole_turn(&self, progress: &Progress) -> Progress {
        let mut whole = progress.clone();
        whole.skipped = progress.skipped.min(self.first_skipped.unwrap_or(usize::MAX));
        whole
    }

    fn hear(&self, event: Event<'_>, wait: Duration, state: &mut State) {
        let Some(queued) = state.queue.find(&self.queued.ticket) else { return };
        match event {
            Event::Started(progress) | Event::Progress(progress) => {
                queued.progress = self.of_the_whole_turn(progress)
            }
            Event::Fault(fault) => queued.stage = Stage::Halted(jobs::halt(Some(fault), wait)),
            Event::MaybeSpoiled { name, .. } => {
                queued.remember([words::note(&jobs::disturbed(name.clone()))])
            }
            Event::Warning(warning) => queued.remember([words::note(warning)]),
            Event::Stalled => queued.stage = Stage::Halted(jobs::halt(None, wait)),
            Event::Resumed => queued.stage = Stage::Printing,
            Event::Recovering if self.first_skipped.is_none() => {
                queued.notes.push(words::note(&jobs::recovering()))
            }
            Event::Unrecorded(error) => queued.notes.push(words::note(&jobs::unrecorded(error))),
            Event::NotInHistory(error) => queued.notes.push(words::note(&jobs::not_in_history(error))),
            _ => {}
        }
    }
}

fn question(batch: &Batch, plan: &Plan) -> Option<Sentence> {
    let of_its_size = || jobs::question(batch.job()).filter(|_| plan.skipped.is_none());
    plan.question_sentence().or_else(of_its_size)
}
