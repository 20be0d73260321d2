use std::path::{Path, PathBuf};

use clap::Args;
use guardbar::for_cli::counted;
use guardbar::job::{Control, Journal, Resumption};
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
        self.output.keep_for_summary(checked.row_warnings());
        if checked.job.total() == 0 {
            self.output.tell_nothing(&destination)?;
            return Ok(Exit::failed_if(!self.rows.is_narrowed()));
        }

        let (mut job, mut control) = (checked.job, self.output.control().protecting(&self.list));
        control = self.rows.changed_since.iter().fold(control, Control::protecting);
        let journal =
            destination.direct_printer().map(|printer| self.journal(printer)).transpose()?.flatten();
        let resumption = journal.as_ref().map_or(Resumption::Nothing, |journal| journal.resumption(&job));
        let skipped = if self.resume {
            Some(resume_point(&job, resumption)?)
        } else {
            self.start_over(&job, &resumption)?
        };
        if let Some(skipped) = skipped {
            control = control.resuming_after(skipped);
        }
        if let Some(journal) = journal {
            control = control.with_journal(journal);
        }
        self.output.run(&mut job, control, stopped::advise)
    }

    /// Without `--resume`: how many labels to leave out, once the user knows of any unfinished job.
    fn start_over(&self, job: &Job, resumption: &Resumption) -> Result<Option<usize>> {
        let skipped = self.from.skipped(job)?;
        let (first_missing, advice) = match resumption {
            Resumption::Ready { progress, .. } => {
                (Some(progress.done + 1), "; --resume would go on from there")
            }
            Resumption::Changed { rest, .. } => (rest.from, ""),
            Resumption::Unconfirmed(progress) if skipped.is_none() => (Some(progress.started), ""),
            Resumption::Unreadable(error) => {
                say::warning(error);
                return Ok(skipped);
            }
            _ => return Ok(skipped),
        };
        let stop = first_missing.map_or("its end".to_owned(), |number| stopped::label(job, number));
        match skipped {
            None => {
                say::warning(format!("an unfinished job for this list stopped at {stop}{advice}"));
                self.output.make_sure("Print all of it again, from the first label?")?;
            }
            Some(skipped) if first_missing.is_some_and(|missing| missing <= skipped) => {
                say::warning(format!(
                    "--from {} passes over {stop}, which is not known to be printed",
                    skipped + 1
                ));
                self.output.make_sure("Go on all the same?")?;
            }
            Some(_) => {}
        }
        Ok(skipped)
    }

    /// Having nowhere to keep a journal is no reason not to print.
    fn journal(&self, printer: &Address) -> Result<Option<Journal>> {
        let source = self.list.canonicalize().unwrap_or_else(|_| self.list.clone());
        match config::state_folder()
            .map(|folder| Journal::open_part(folder, &source.to_string_lossy(), &self.rows.part(), printer))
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
fn resume_point(job: &Job, resumption: Resumption) -> Result<usize> {
    let refusal = |reason: &str| Error::input(format!("cannot resume: {reason}"));
    match resumption {
        Resumption::Ready { progress, moved_from, .. } => {
            if let Some(printer) = moved_from {
                say::note(format!("the job was for {printer}, which is no longer there"));
            }
            say::note(format!("resuming after {} of {} labels", progress.done, progress.total));
            if let Some(labels) = stopped::in_doubt(job, &progress) {
                say::warning(format!("{labels} may now exist twice"));
            }
            Ok(progress.done)
        }
        Resumption::Unreadable(error) => Err(error),
        Resumption::Unconfirmed(progress) => {
            Err(stopped::ask_to_look(Error::input("cannot tell where to resume"), job, &progress))
        }
        Resumption::Changed { changes, rest, .. } => {
            Err(stopped::advise_rest(refusal(&changes.join("; ")), &rest))
        }
        Resumption::OtherPrinter { printer, rest, .. } => {
            let mut error = refusal(&format!(
                "the unfinished job is for {}",
                printer.as_deref().unwrap_or("another printer")
            ));
            if let Some(printer) = printer {
                let command = stopped::this_command(&["--printer"]);
                error = error.with_help(format!(
                    "to go on there: {command} --printer {} --resume",
                    stopped::shell_word(&printer)
                ));
            }
            Err(match rest {
                Some(rest) => stopped::advise_rest(error, &rest),
                None => error.with_help("to go on here, give the first label that is missing with --from N"),
            })
        }
        Resumption::OtherPart(part) => {
            let command =
                format!("{} {part}", stopped::this_command(&["--rows", "--where", "--changed-since"]));
            Err(refusal("the unfinished job is for other rows")
                .with_help(format!("to go on: {} --resume", command.trim_end())))
        }
        _ => Err(Error::input("there is no unfinished job for this list")
            .with_help("leave out --resume to print all of it, or use --from N")),
    }
}
