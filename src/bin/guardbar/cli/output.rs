//! Running a job to wherever the user sends it, with progress and a truthful summary.

use std::cell::RefCell;
use std::collections::HashSet;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::{Mutex, Once, PoisonError};

use clap::Args;
use guardbar::for_cli::{counted, printable};
use guardbar::job::{Control, Event, Progress, Stop};
use guardbar::transport::Address;
use guardbar::{Error, ErrorKind, Job, Millimetres, Result};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

use super::options::{AddressOptions, PatienceOptions, ProfileOption};
use super::{Exit, preview, say, stopped};

/// A person is asked before more labels than this are printed.
const LARGE_JOB: usize = 1000;

#[derive(Args)]
pub struct OutputOptions {
    #[command(flatten)]
    address: AddressOptions,
    /// Write a .png, .pbm, .pdf, .bin (the job's bytes) or a folder, and open no printer
    #[arg(long, value_name = "PATH", help_heading = None::<&str>)]
    dry_run: Option<PathBuf>,
    #[command(flatten)]
    pub profile: ProfileOption,
    #[command(flatten)]
    patience: PatienceOptions,
    /// Draw the labels in the terminal, and open no printer
    #[arg(long, conflicts_with = "json", help_heading = "Output")]
    preview: bool,
    /// Give the summary as JSON
    #[arg(long, help_heading = "Output")]
    json: bool,
    /// Do not ask before a very large job, or one that starts an unfinished job again
    #[arg(long, short, help_heading = "Output")]
    yes: bool,
    #[arg(skip)]
    warned: RefCell<HashSet<String>>,
    #[arg(skip)]
    row_warnings: RefCell<Vec<(u32, String)>>,
}

/// Where a job goes.
pub enum Destination {
    Printer(Address),
    DryRun(PathBuf),
    PreviewOnly,
}

impl Destination {
    /// The printer, if a job can stop part of the way through it.
    pub fn direct_printer(&self) -> Option<&Address> {
        if let Self::Printer(printer) = self {
            Some(printer).filter(|printer| printer.is_direct())
        } else {
            None
        }
    }
}

impl OutputOptions {
    pub fn destination(&self) -> Result<Destination> {
        match &self.dry_run {
            Some(path) => Ok(Destination::DryRun(path.clone())),
            None if self.preview => Ok(Destination::PreviewOnly),
            None => self.address.required().map(Destination::Printer),
        }
    }

    pub fn control<'a>(&self) -> Control<'a> {
        self.patience.control()
    }

    /// Asks a person, if there is one and `--yes` has not answered.
    pub fn make_sure(&self, question: &str) -> Result<()> {
        if self.yes || !say::is_attended() || say::confirm(question)? {
            return Ok(());
        }
        Err(Error::new(ErrorKind::Interrupted, "nothing was printed"))
    }

    pub fn keep_for_summary(&self, row_warnings: Vec<(u32, String)>) {
        self.row_warnings.replace(row_warnings);
    }

    /// `scan` runs a job for each label, and most would say the same.
    fn warn_once(&self, warning: &str) {
        let gist: String = warning.matches(char::is_alphabetic).collect();
        if self.warned.borrow_mut().insert(gist) {
            say::warning(warning);
        }
    }

    /// `advise` adds to an error what to do about the labels that are left.
    pub fn run(
        &self,
        job: &mut Job,
        control: Control<'_>,
        advise: impl FnOnce(Error, &Job, &Control<'_>) -> Error,
    ) -> Result<Exit> {
        let destination = self.destination()?;
        job.warnings().iter().for_each(|warning| self.warn_once(warning));
        if self.preview {
            preview::show(job)?;
        }
        let is_large = job.total() > LARGE_JOB
            && matches!(&destination, Destination::Printer(printer) if !printer.is_file());
        if is_large {
            self.make_sure(&format!("Print {}?", amount(job)))?;
        }

        let bar = progress_bar(job.total());
        let interrupts = Interrupts::catch();
        let mut control = control.with_stop(interrupts.0.clone()).on_event(|event| tell(event, &bar));
        let (outcome, place) = match &destination {
            Destination::Printer(printer) => (job.print(printer, &mut control), printer.to_string()),
            Destination::DryRun(path) => (job.dry_run(path, &mut control), path.display().to_string()),
            Destination::PreviewOnly => return Ok(Exit::Done),
        };
        bar.finish_and_clear();
        for &number in &control.progress().interrupted {
            say::warning(format!(
                "printing was disturbed during {}: check that it is whole",
                stopped::label(job, number)
            ));
        }
        let has_begun =
            destination.direct_printer().is_some() && control.progress().started > control.progress().skipped;
        let progress =
            outcome.map_err(|error| if has_begun { advise(error, job, &control) } else { error })?;
        self.summarise(job, &progress, &destination, &place).map(|()| Exit::Done)
    }

    fn summarise(
        &self,
        job: &Job,
        progress: &Progress,
        destination: &Destination,
        place: &str,
    ) -> Result<()> {
        let count = progress.done - progress.skipped;
        let labels = counted(count, "label");
        let (status, mut line) = match destination {
            Destination::Printer(_) if progress.is_confirmed => {
                ("printed", format!("printed {labels} on {place}"))
            }
            Destination::Printer(_) => ("sent", format!("sent {labels} to {place}")),
            _ if count > 1 && place.to_lowercase().ends_with(".png") => {
                ("saved", format!("saved {labels} as {}-NNNN.png", &place[..place.len() - ".png".len()]))
            }
            _ => ("saved", format!("saved {labels} to {place}")),
        };
        line.extend(progress.job_id.as_ref().map(|id| format!(" as job {id}")));
        line.extend((progress.skipped > 0).then(|| format!(", which completes all {}", progress.total)));
        if progress.stale > 0 {
            let verb = if progress.stale == 1 { "is" } else { "are" };
            say::warning(format!(
                "{} there {verb} stale, from an earlier run",
                counted(progress.stale, "other picture")
            ));
        }
        let summary = self.summary(status, progress, job.paper(), job.warnings());
        self.give(destination, &summary, Some(&line))
    }

    pub fn tell_nothing(&self, destination: &Destination) -> Result<()> {
        say::note("there is nothing to print");
        self.give(destination, &self.summary("nothing", &Progress::default(), Millimetres(0.0), &[]), None)
    }

    fn summary(
        &self,
        status: &str,
        progress: &Progress,
        paper: Millimetres,
        warnings: &[String],
    ) -> serde_json::Value {
        let of_rows = self
            .row_warnings
            .take()
            .into_iter()
            .map(|(row, message)| json!({ "row": row, "message": message }));
        let of_job = warnings.iter().map(|message| json!({ "row": null, "message": message }));
        json!({
            "status": status,
            "labels": progress.done - progress.skipped,
            "total": progress.total,
            "bytes": progress.bytes,
            "paper_mm": paper.0.round() as u64,
            "job_id": progress.job_id,
            "stale": progress.stale,
            "warnings": of_rows.chain(of_job).collect::<Vec<_>>(),
        })
    }

    fn give(&self, destination: &Destination, summary: &serde_json::Value, line: Option<&str>) -> Result<()> {
        let is_output_taken =
            matches!(destination, Destination::Printer(printer) if printer.is_standard_output());
        match (is_output_taken, self.json, line) {
            (true, true, _) => say::aside(printable(&summary.to_string())),
            (true, false, Some(line)) => say::aside(printable(line)),
            (false, true, _) => say::json(summary)?,
            (false, false, Some(line)) => say::result(line)?,
            (_, false, None) => {}
        }
        Ok(())
    }
}

/// `500 labels, 16.0 m of paper`.
pub fn amount(job: &Job) -> String {
    let metres = job.paper().0 / 1000.0;
    format!("{}, {metres:.*} m of paper", counted(job.total(), "label"), if metres < 1.0 { 2 } else { 1 })
}

fn progress_bar(total: usize) -> ProgressBar {
    if total < 2 || !io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} labels, {eta} left");
    ProgressBar::new(total as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn tell(event: Event<'_>, bar: &ProgressBar) {
    match event {
        Event::Progress(progress) => bar.set_position(progress.done as u64),
        Event::Fault(fault) => bar
            .suspend(|| say::warning(format!("{fault}; printing goes on by itself when that is put right"))),
        Event::Stalled => {
            bar.suspend(|| say::warning("the printer has stopped; check its paper and its cover"))
        }
        Event::Resumed => bar.suspend(|| say::note("the printer is ready again")),
        Event::Recovering => {
            bar.suspend(|| say::note("flushing out any half-received label; if one comes out, throw it away"))
        }
        Event::Unrecorded(error) => {
            bar.suspend(|| say::warning(format!("--resume will not work for this job: {error}")))
        }
        _ => {}
    }
}

/// The job that Ctrl-C should stop.
static RUNNING: Mutex<Option<Stop>> = Mutex::new(None);

/// While it lives, Ctrl-C asks the job to stop, so that the printer is given back in good order.
struct Interrupts(Stop);

impl Interrupts {
    fn catch() -> Self {
        static HANDLER: Once = Once::new();
        let stop = Stop::default();
        *RUNNING.lock().unwrap_or_else(PoisonError::into_inner) = Some(stop.clone());
        HANDLER.call_once(|| {
            let installed =
                ctrlc::set_handler(|| match &*RUNNING.lock().unwrap_or_else(PoisonError::into_inner) {
                    Some(stop) => {
                        if !stop.is_requested() {
                            say::note("stopping at the end of the label; Ctrl-C again stops at once");
                        }
                        stop.request();
                    }
                    None => std::process::exit(Exit::Interrupted as i32),
                });
            installed.unwrap_or_else(|cause| {
                say::warning(format!("Ctrl-C will stop in the middle of a label: {cause}"))
            });
        });
        Self(stop)
    }
}

impl Drop for Interrupts {
    fn drop(&mut self) {
        *RUNNING.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }
}
