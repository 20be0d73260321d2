use std::path::{Path, PathBuf};

use clap::Args;
use guardbar::for_cli::counted;
use guardbar::job::Journal;
use guardbar::transport::Address;
use guardbar::{Error, Job, Result};

use crate::cli::label_options::LabelOptions;
use crate::cli::list_report::Checked;
use crate::cli::options::{CodeOptions, ReadingOptions, RowOptions};
use crate::cli::output::OutputOptions;
use crate::cli::stopped::{self, FromOption};
use crate::cli::{Exit, config, say};

/// Print a whole list: text, CSV, xlsx, xls or ods
///
/// The whole list is checked first. If any row is invalid, nothing is printed.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar batch products.xlsx --dry-run proof.pdf
  guardbar batch codes.txt --printer usb:
  guardbar batch prices.csv --changed-since last-week.csv --template shelf --size 50x30")]
pub struct Batch {
    /// The list, or - for standard input
    list: PathBuf,
    /// Print the valid rows even if others are not
    #[arg(long)]
    skip_invalid: bool,
    /// How many of each label, times any column that counts them
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..), help_heading = "Label")]
    copies: u16,
    /// Go on from the first label that the printer did not confirm
    #[arg(long, conflicts_with_all = ["from", "dry_run", "preview"], help_heading = "Going on after a stop")]
    resume: bool,
    #[command(flatten)]
    from: FromOption,
    #[command(flatten)]
    output: OutputOptions,
    #[command(flatten)]
    reading: ReadingOptions,
    #[command(flatten)]
    rows: RowOptions,
    #[command(flatten)]
    codes: CodeOptions,
    #[command(flatten)]
    label: LabelOptions,
}

impl Batch {
    pub(super) fn run(self) -> Result<Exit> {
        self.label.warn_of_unused_fields(self.reading.chosen_fields())?;
        let open = |path: &Path| self.reading.open(path, &self.codes, &self.label);
        let (list, profile) = (open(&self.list)?, self.output.profile.load()?);
        let checked =
            Checked::new(list, &self.rows.selection(open)?, &self.label, &profile, self.copies.into())?;
        checked.tell_problems();
        say::note(checked.summary());
        if checked.invalid() > 0 && !self.skip_invalid {
            return Err(Error::input(format!(
                "nothing was printed, because of {}",
                counted(checked.invalid(), "invalid row")
            ))
            .with_help("correct them, or add --skip-invalid to print the rest"));
        }
        let destination = self.output.destination()?;
        if checked.job.total() == 0 {
            say::note("there is nothing to print");
            return Ok(Exit::failed_if(!self.rows.is_narrowed()));
        }

        self.output.keep_for_summary(checked.row_warnings());
        let (mut job, mut control) = (checked.job, self.output.control());
        let journal =
            destination.direct_printer().map(|printer| self.journal(printer)).transpose()?.flatten();
        let skipped = if self.resume {
            Some(resume_point(&job, journal.as_ref())?)
        } else {
            self.from.skipped(&job)?
        };
        match (skipped, journal.as_ref().and_then(Journal::unfinished)) {
            (Some(skipped), _) => control = control.resuming_after(skipped),
            (None, Some(earlier)) => say::warning(format!(
                "an unfinished job for this list got to label {} of {}; this one starts from the first, where --resume would go on",
                earlier.started, earlier.total
            )),
            (None, None) => {}
        }
        let has_journal = journal.is_some();
        if let Some(journal) = journal {
            control = control.with_journal(journal);
        }
        self.output
            .run(&mut job, control, |error, job, progress| stopped::advise(error, job, progress, has_journal))
    }

    /// Having nowhere to keep a journal is no reason not to print.
    fn journal(&self, printer: &Address) -> Result<Option<Journal>> {
        let source = self.list.canonicalize().unwrap_or_else(|_| self.list.clone());
        match config::state_folder()
            .map(|folder| Journal::open(folder, &source.to_string_lossy(), printer))
            .transpose()
        {
            Err(error) if !self.resume => {
                say::warning(format!("--resume will not work for this job: {error}"));
                Ok(None)
            }
            journal => journal,
        }
    }
}

/// How many labels are surely done.
fn resume_point(job: &Job, journal: Option<&Journal>) -> Result<usize> {
    let Some((journal, earlier)) = journal.and_then(|journal| Some((journal, journal.unfinished()?))) else {
        return Err(Error::input("there is no unfinished job for this list")
            .with_help("leave out --resume to print all of it, or use --from N"));
    };
    let changes = journal.changes(job);
    if !changes.is_empty() {
        return Err(Error::input(format!("cannot resume: {}", changes.join("; "))).with_help(format!(
            "the job got to label {} of {}; undo the change, or say where to start with --from N",
            earlier.started, earlier.total
        )));
    }
    if !stopped::is_certain(earlier) {
        return Err(stopped::ask_to_look(Error::input("cannot tell where to resume"), job, earlier));
    }
    say::note(format!("resuming after {} of {} labels", earlier.done, earlier.total));
    stopped::in_doubt(job, earlier)
        .into_iter()
        .for_each(|labels| say::warning(format!("{labels} may now exist twice")));
    Ok(earlier.done)
}
