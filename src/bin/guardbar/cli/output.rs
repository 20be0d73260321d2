//! Running a job to wherever the user sends it, with progress and a truthful summary.

use std::collections::HashSet;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use guardbar::batch::RowProblem;
use guardbar::diagnostic::{Argument, note, sentence, warning};
use guardbar::job::{Event, Progress};
use guardbar::transport::Address;
use guardbar::words::{counted, printable};
use guardbar::{Batch, Diagnostic, Error, ErrorKind, Result, Settings};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

use super::interrupts::Interrupts;
use super::{Exit, json, preview, say};
use crate::jobs;

#[derive(Args)]
pub struct OutputOptions {
    /// Write a .png, .pbm, .pdf, .bin (the job's bytes) or a folder, and open no printer
    #[arg(long, value_name = "PATH", help_heading = None::<&str>)]
    dry_run: Option<PathBuf>,

    /// Draw the labels in the terminal, and open no printer
    #[arg(long, conflicts_with = "json", help_heading = "Output")]
    preview: bool,
    /// Give the summary as JSON
    #[arg(long, help_heading = "Output")]
    json: bool,
    /// Ask nothing: not about a list, nor before a very large job or one that starts an unfinished job again
    #[arg(long, short, help_heading = "Output")]
    yes: bool,
}

impl OutputOptions {
    /// Whether a person may be asked, if one is there.
    pub fn may_ask(&self) -> bool {
        !self.yes && !self.json
    }

    /// A printer that knows its roll is asked for it, unless none is to be opened.
    pub fn complete(&self, settings: Settings) -> Result<Settings> {
        if self.dry_run.is_some() || self.preview { Ok(settings) } else { settings.with_loaded_roll() }
    }
}

/// `labels.pdf`, or `labels-2.pdf` and so on, since no file that the user did not name may be replaced.
fn unused_pdf_name() -> PathBuf {
    let numbered = (2..u32::MAX).map(|number| format!("labels-{number}.pdf"));
    let mut names = ["labels.pdf".to_owned()].into_iter().chain(numbered).map(PathBuf::from);
    names.find(|name| !name.exists()).unwrap_or_default()
}

/// Where a job goes.
enum Destination {
    Printer(Address),
    DryRun(PathBuf),
    PreviewOnly,
}

/// Runs jobs to one destination.
pub struct Output {
    options: OutputOptions,
    destination: Destination,
    /// A person who has set no limit is waited for without one.
    waits_for_ever: bool,
    /// Nothing is then known of the labels before it.
    is_from_a_number: bool,
    is_for_sheets: bool,
    /// What has been said once already: `scan` runs a job for each label, and most would say the same.
    said: HashSet<String>,
    /// What was said before the list was read, for the JSON.
    pub earlier: Vec<Diagnostic>,
}

impl Output {
    pub fn new(options: OutputOptions, settings: &Settings) -> Result<Self> {
        let is_for_sheets = settings.profile()?.labels_on_sheet().is_some();
        let destination = match &options.dry_run {
            Some(path) => Destination::DryRun(path.clone()),
            None if options.preview => Destination::PreviewOnly,
            None if is_for_sheets => Destination::DryRun(unused_pdf_name()),
            None => Destination::Printer(settings.printer()?),
        };
        let waits_for_ever = say::is_attended() && !settings.has("wait");
        Ok(Self {
            options,
            destination,
            waits_for_ever,
            is_from_a_number: settings.has("from"),
            said: HashSet::new(),
            earlier: Vec::new(),
            is_for_sheets,
        })
    }

    /// Whether a second job would take the place of the first.
    pub fn is_file(&self) -> bool {
        match &self.destination {
            Destination::Printer(printer) => printer.is_file(),
            Destination::DryRun(_) => true,
            Destination::PreviewOnly => false,
        }
    }

    fn printer(&self) -> Option<&Address> {
        if let Destination::Printer(printer) = &self.destination { Some(printer) } else { None }
    }

    /// Runs the job, and then offers to print again any labels that may be spoiled.
    pub fn run(&mut self, batch: &mut Batch) -> Result<Exit> {
        loop {
            let mut progress = Progress::default();
            let outcome = self.run_once(batch, &mut progress);
            let (Some(labels), Some(remedy)) = (jobs::spoiled(&progress), batch.reprint_remedy(&progress))
            else {
                return outcome.map(|()| Exit::Done);
            };
            let count = progress.interrupted.len();
            let question = sentence!(AskToReprint, count, labels = &labels);
            let may_ask = outcome.is_ok() && say::is_attended() && self.options.may_ask();
            if !may_ask || !say::confirm(&question.to_english())? {
                say::diagnostic(&note!(MayBeSpoiled, count, labels).with_remedy(remedy));
                return outcome.map(|()| Exit::Done);
            }
            batch.keep_spoiled(&progress)?;
        }
    }

    /// `progress` is set to how far the job got, also after an error.
    fn run_once(&mut self, batch: &mut Batch, progress: &mut Progress) -> Result<()> {
        let plan = batch.plan(self.printer())?;
        say::notices(&plan.notices);
        let mut diagnostics: Vec<Diagnostic> =
            plan.notices.iter().map(|notice| notice.diagnostic.clone()).collect();
        if let Some(question) = plan.question {
            self.make_sure(question)?;
        }
        for warning in batch.job().diagnostics() {
            self.say_once(warning);
            diagnostics.push(warning.clone());
        }
        if self.options.preview {
            preview::show(batch.job_mut())?;
        }
        if let Some(question) =
            jobs::question(batch.job()).filter(|_| self.printer().is_some() && !self.is_file())
        {
            self.make_sure(&question.to_english())?;
        }

        let bar = progress_bar(batch.job().total());
        let interrupts = Interrupts::catch();
        let mut control = batch.control(plan).with_stop(interrupts.0.clone());
        if self.waits_for_ever {
            control = control.with_wait(Duration::MAX);
        }
        let wait = control.wait();
        let mut control = control.on_event(|event| tell(event, wait, &bar));
        let (outcome, place) = match &self.destination {
            Destination::Printer(printer) => (batch.print(printer, &mut control), printer.to_string()),
            Destination::DryRun(path) => {
                (batch.job_mut().dry_run(path, &mut control), path.display().to_string())
            }
            Destination::PreviewOnly => return Ok(()),
        };
        bar.finish_and_clear();
        progress.clone_from(control.progress());
        self.summarise(batch, &outcome?, &place, diagnostics)?;
        if self.is_for_sheets {
            self.say_once(&note!(PrintAtActualSize));
        }
        Ok(())
    }

    /// Two diagnostics that differ only in their measurements count as the same.
    fn say_once(&mut self, diagnostic: &Diagnostic) {
        let mut key = diagnostic.id().to_string();
        for name in diagnostic.id().arguments() {
            match diagnostic.sentence().argument(name) {
                None | Some(Argument::Length(_) | Argument::Number(_)) => {}
                Some(argument) => key += &format!(" {argument:?}"),
            }
        }
        if self.said.insert(key) {
            say::diagnostic(diagnostic);
        }
    }

    pub fn tell_nothing(&self, batch: &Batch) -> Result<()> {
        let note = note!(NothingToPrint);
        say::diagnostic(&note);
        if self.options.json {
            self.give_json("nothing", batch, &Progress::default(), vec![note])
        } else {
            Ok(())
        }
    }

    /// Asks a person, if there is one and `--yes` has not answered.
    fn make_sure(&self, question: &str) -> Result<()> {
        if self.options.yes || !say::is_attended() || say::confirm(question)? {
            return Ok(());
        }
        Err(Error::of(ErrorKind::Interrupted, sentence!(NothingWasPrinted)))
    }

    /// `diagnostics` are those that were shown before the job began.
    fn summarise(
        &mut self,
        batch: &Batch,
        progress: &Progress,
        place: &str,
        mut diagnostics: Vec<Diagnostic>,
    ) -> Result<()> {
        let count = progress.done - progress.skipped;
        let labels = counted(count, "label");
        let (status, mut line) = match self.destination {
            Destination::Printer(_) if progress.is_confirmed && progress.printed() < count => {
                ("printed", format!("printed {} of {labels} on {place}", progress.printed()))
            }
            Destination::Printer(_) if progress.is_confirmed => {
                ("printed", format!("printed {labels} on {place}"))
            }
            Destination::Printer(_) => ("sent", format!("sent {labels} to {place}")),
            _ if progress.total > batch.job().across() && place.to_lowercase().ends_with(".png") => {
                ("saved", format!("saved {labels} as {}-NNNN.png", &place[..place.len() - ".png".len()]))
            }
            _ => ("saved", format!("saved {labels} to {place}")),
        };
        if let Some(id) = &progress.job_id {
            line += &format!(" as job {id}");
        }
        let is_from_a_number = progress.skipped > 0 && self.is_from_a_number;
        if is_from_a_number {
            line += &format!(", from label {} of {}", progress.skipped + 1, progress.total);
        }
        if let Some(numbers) = jobs::spoiled(progress) {
            let noun = if progress.interrupted.len() == 1 { "label" } else { "labels" };
            line += &format!("; {noun} {numbers} may be spoiled");
        } else if progress.skipped > 0 && !is_from_a_number {
            line += &format!(", which completes all {}", progress.total);
        }
        for diagnostic in self.afterwards(progress) {
            self.say_once(&diagnostic);
            diagnostics.push(diagnostic);
        }
        if self.options.json {
            return self.give_json(status, batch, progress, diagnostics);
        }
        if self.takes_standard_output() {
            say::aside(printable(&line));
            return Ok(());
        }
        say::result(line)
    }

    /// What is only known once the job has ended.
    fn afterwards(&self, progress: &Progress) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        if let Some(holdup) = &progress.holdup {
            diagnostics.push(jobs::held_up(holdup));
        } else if !self.is_file() {
            diagnostics.extend(progress.unconfirmed.map(jobs::only_sent));
        }
        if progress.stale > 0 {
            diagnostics.push(warning!(StalePictures, count = progress.stale));
        }
        diagnostics
    }

    fn give_json(
        &self,
        status: &str,
        batch: &Batch,
        progress: &Progress,
        of_the_job: Vec<Diagnostic>,
    ) -> Result<()> {
        let report = batch.report();
        let mut diagnostics = self.earlier.clone();
        diagnostics.extend(report.notices.iter().map(|notice| notice.diagnostic.clone()));
        diagnostics.extend(report.problems.iter().map(RowProblem::diagnostic));
        diagnostics.extend(of_the_job);
        let mut warnings = Vec::new();
        for problem in report.problems.iter().filter(|problem| problem.is_warning) {
            warnings.push(json!({ "row": problem.row, "message": say::in_one_line(&problem.diagnostic()) }));
        }
        warnings
            .extend(batch.job().warnings().iter().map(|message| json!({ "row": null, "message": message })));
        if let Some(holdup) = &progress.holdup {
            warnings.push(json!({ "row": null, "message": say::in_one_line(holdup.diagnostic()) }));
        }
        let mut spoiled = Vec::new();
        for &label in &progress.interrupted {
            let item = batch.job().numbered_items().take_while(|(first, _)| *first <= label).last();
            let row = item.and_then(|(_, item)| item.row());
            let code = item.map(|(_, item)| item.code().digits()).filter(|digits| !digits.is_empty());
            spoiled.push(json!({ "label": label, "row": row, "code": code }));
            let warning = jobs::disturbed(batch.label_name(label)).in_row(row);
            warnings.push(json!({ "row": row, "message": say::in_one_line(&warning) }));
            diagnostics.push(warning);
        }
        let summary = json!({
            "status": status,
            "labels": if progress.is_confirmed { progress.printed() } else { progress.done - progress.skipped },
            "total": progress.total,
            "bytes": progress.bytes,
            "paper_mm": batch.job().paper().0.round() as u64,
            "job_id": progress.job_id,
            "stale": progress.stale,
            "warnings": warnings,
            "spoiled": spoiled,
            "unconfirmed": progress.unconfirmed.filter(|_| status == "sent").map(|reason| reason.keyword()),
            "diagnostics": json::diagnostics(&diagnostics),
        });
        if self.takes_standard_output() {
            say::aside(printable(&summary.to_string()));
            return Ok(());
        }
        say::json(&summary)
    }

    fn takes_standard_output(&self) -> bool {
        self.printer().is_some_and(Address::is_standard_output)
    }
}

fn progress_bar(total: usize) -> ProgressBar {
    if total < 2 || !io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} labels, {eta} left");
    ProgressBar::new(total as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

pub fn tell(event: Event<'_>, wait: Duration, bar: &ProgressBar) {
    let diagnostic = match event {
        Event::Progress(progress) => return bar.set_position(progress.done as u64),
        Event::Fault(fault) => jobs::halt(Some(fault), wait),
        Event::Warning(warning) => warning.clone(),
        Event::Stalled => jobs::halt(None, wait),
        Event::MaybeSpoiled { name, .. } => jobs::disturbed(name.clone()),
        Event::Resumed => note!(ReadyAgain),
        Event::Recovering => jobs::recovering(),
        Event::Unrecorded(error) => jobs::unrecorded(error),
        Event::NotInHistory(error) => jobs::not_in_history(error),
        _ => return,
    };
    bar.suspend(|| say::diagnostic(&diagnostic));
}
