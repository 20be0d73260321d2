//! The thread that prints, one job after another.

use std::time::Duration;

use guardbar::Result;
use guardbar::job::Event;

use super::app::AppState;
use super::note::Note;
use super::queue::{QueuedJob, Stage};
use super::work::temporary_folder_error;
use super::{printers, words};
use crate::jobs;

pub fn run(app: &AppState) {
    printers::ask_for_the_roll(app);
    loop {
        drop(app.wait_until(Duration::from_secs(3600), |state| state.queue.next().is_some()));
        let next = app.change(|state| {
            state.queue.forget_the_spent();
            let queued = state.queue.next()?.clone();
            let begun = state.queue.find(&queued.ticket)?;
            begun.stage = Stage::Printing;
            begun.notes = Vec::new();
            Some(queued)
        });
        if let Some(queued) = next {
            let stage = carry_out(app, &queued).unwrap_or_else(Stage::Stopped);
            // The roll may have been changed.
            if matches!(stage, Stage::Stopped(_)) && !queued.is_practice {
                printers::ask_for_the_roll(app);
            }
            update(app, &queued, |queued| queued.stage = stage);
        }
    }
}

fn update(app: &AppState, queued: &QueuedJob, change: impl FnOnce(&mut QueuedJob)) {
    app.change(|state| state.queue.find(&queued.ticket).map(change));
}

fn carry_out(app: &AppState, queued: &QueuedJob) -> Result<Stage> {
    let mut work = queued.work.clone();
    if queued.is_practice {
        work.settings = work.settings.without_state_folder();
    }
    let mut batch = work.batch()?;
    let settings = &work.settings;
    let tray = queued.is_practice.then(tempfile::tempdir).transpose().map_err(temporary_folder_error)?;
    let printer = match &tray {
        Some(tray) => format!("mock:{}", tray.path().display()).parse()?,
        None => settings.printer()?,
    };
    let plan = batch.plan(Some(&printer))?;
    let warnings: Vec<Note> = plan
        .notices
        .iter()
        .filter(|notice| notice.is_warning)
        .map(|notice| words::note(&notice.diagnostic))
        .collect();
    if !queued.is_sure {
        let of_its_size = jobs::question(batch.job()).filter(|_| plan.skipped.is_none());
        if let Some(question) =
            plan.question.map(str::to_owned).or(of_its_size.map(|question| question.to_english()))
        {
            update(app, queued, |queued| queued.notes = warnings);
            return Ok(Stage::Asking(question));
        }
    }
    app.change(|state| state.queue.supersede(queued));
    // The warnings that go with a question have been answered.
    if plan.question.is_none() {
        update(app, queued, |queued| queued.remember(warnings));
    }

    let mut control = batch.control(plan).with_stop(queued.stop.clone());
    if !settings.has("wait") {
        control = control.with_wait(Duration::MAX);
    }
    let wait = control.wait();
    control = control.on_event(move |event| update(app, queued, |queued| hear(event, wait, queued)));
    let outcome = batch.print(&printer, &mut control);
    // A list that has stopped keeps its spoiled labels in its journal, and offers them at its end.
    let is_final = outcome.is_ok() || queued.work.list_name().is_none();
    let remedy = batch.reprint_remedy(control.progress()).filter(|_| is_final);
    let reprint = remedy.map(|remedy| queued.work.following(&remedy)).transpose()?;
    update(app, queued, |queued| {
        queued.progress = control.progress().clone();
        queued.reprint = reprint;
    });
    outcome.map(|_| Stage::Done)
}

fn hear(event: Event<'_>, wait: Duration, queued: &mut QueuedJob) {
    match event {
        Event::Progress(progress) => queued.progress = progress.clone(),
        Event::Fault(fault) => queued.stage = Stage::Halted(jobs::halt(Some(fault), wait)),
        Event::MaybeSpoiled { name, .. } => queued.remember([words::note(&jobs::disturbed(name.clone()))]),
        Event::Stalled => queued.stage = Stage::Halted(jobs::halt(None, wait)),
        Event::Resumed => queued.stage = Stage::Printing,
        Event::Recovering => queued.notes.push(words::note(&jobs::recovering())),
        Event::Unrecorded(error) => queued.notes.push(words::note(&jobs::unrecorded(error))),
        Event::NotInHistory(error) => queued.notes.push(words::note(&jobs::not_in_history(error))),
        _ => {}
    }
}
