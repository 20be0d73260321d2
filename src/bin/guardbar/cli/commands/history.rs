use std::path::PathBuf;

use clap::Args;
use guardbar::diagnostic::{input_error, note, sentence};
use guardbar::history::{self, PastJob};
use guardbar::{Result, Settings};
use serde_json::json;

use crate::cli::{Exit, say};

/// List past jobs, newest first; export their labels, or forget them
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar history
  guardbar history --export labels.csv
  guardbar history --forget")]
pub struct History {
    /// Give one JSON object a line
    #[arg(long, conflicts_with_all = ["export", "forget"])]
    json: bool,
    /// Write every label of those jobs to a CSV file
    #[arg(long, value_name = "FILE")]
    export: Option<PathBuf>,
    /// Forget the jobs, each product's last label and the page's lists; answers about lists and given numbers stay
    #[arg(long)]
    forget: bool,
    /// Forget without asking first
    #[arg(long, short, requires = "forget")]
    yes: bool,
}

impl History {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = Settings::load()?;
        let folder = settings.state_folder().ok_or_else(|| input_error!(NoStateFolder))?;
        if let Some(path) = &self.export {
            history::History::open_or_create(folder)?.export(path)?;
            say::diagnostic(&note!(HistoryExported, path));
        }
        let history = history::History::open(folder)?;
        if self.forget {
            let must_ask = say::is_attended() && !self.yes;
            if must_ask && !say::confirm(&sentence!(AskToForget).to_english())? {
                return Ok(Exit::Interrupted);
            }
            if let Some(mut history) = history {
                history.forget()?;
            }
            say::diagnostic(&note!(HistoryForgotten));
        } else if self.export.is_none() {
            let jobs = history.map(|mut history| history.jobs()).transpose()?.unwrap_or_default();
            if jobs.is_empty() {
                say::diagnostic(&note!(NoPastJobs));
            }
            jobs.iter().try_for_each(if self.json { as_json } else { in_words })?;
        }
        Ok(Exit::Done)
    }
}

fn in_words(job: &PastJob) -> Result<()> {
    let count = if job.labels() < job.total {
        format!("{} of {}", job.labels(), job.total)
    } else {
        job.total.to_string()
    };
    say::result(format!("{}  {:<10}  {count:>12}  {}", job.local_time(), job.status(), job.title))
}

fn as_json(job: &PastJob) -> Result<()> {
    let time = jiff::Timestamp::try_from(job.time).ok().map(|time| time.to_string());
    say::json(&json!({
        "id": job.id,
        "time": time,
        "title": job.title,
        "printer": job.printer,
        "status": job.status(),
        "labels": job.labels(),
        "total": job.total,
    }))
}
