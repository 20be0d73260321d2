use std::path::PathBuf;

use clap::Args;
use guardbar::batch::{Outcome, RowProblem, Source};
use guardbar::code::Kind;
use guardbar::diagnostic::{note, sentence};
use guardbar::settings::Topic;
use guardbar::{Remedy, Result, Settings};

use crate::cli::flags::{Flags, Takes};
use crate::cli::output::{Output, OutputOptions};
use crate::cli::questions::{AnswerOptions, OpenList, open_list};
use crate::cli::{Exit, list_report, say};

/// Print a whole list: text, CSV, xlsx, xls or ods
///
/// The whole list is checked first. If any row is invalid, nothing is printed, unless you say to skip it.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar batch products.xlsx --dry-run proof.pdf
  guardbar batch codes.txt --printer usb:
  guardbar batch prices.csv --changed --template shelf --size 50x30")]
pub struct Batch {
    /// The list, or - for standard input
    list: PathBuf,
    /// Print nothing, and record these labels as the last ones of their products
    #[arg(long, conflicts_with_all = ["dry_run", "preview", "json", "resume", "from"], help_heading = "Choosing rows")]
    already_on_shelf: bool,
    #[command(flatten)]
    flags: Flags<Self>,
    #[command(flatten)]
    output: OutputOptions,
    #[command(flatten)]
    answers: AnswerOptions,
}

impl Takes for Batch {
    const TOPICS: &[Topic] = &[
        Topic::Address,
        Topic::Model,
        Topic::Patience,
        Topic::Paper,
        Topic::Label,
        Topic::Prices,
        Topic::Bars,
        Topic::Codes,
        Topic::Reading,
        Topic::Rows,
        Topic::Run,
    ];
    const KEYS: &[&str] = &["in_store"];
    const COMMON_KEYS: Option<&[&str]> = Some(&[
        "printer",
        "profile",
        "size",
        "copies",
        "skip_invalid",
        "dry_run",
        "template",
        "best_before",
        "currency",
        "column",
        "sheet",
        "rows",
        "changed",
        "resume",
    ]);
}

impl Batch {
    pub(super) fn run(self) -> Result<Exit> {
        let given = self.output.complete(self.flags.settings()?)?;
        let may_ask = self.output.may_ask() && say::is_attended();
        let OpenList { file, mut settings, source, diagnostics } =
            open_list(&self.list, given, self.answers, may_ask)?;
        let mut batch = checked(source, &settings)?;
        while may_ask && batch.check().is_err() {
            match ask_about_bad_rows(&batch, &settings)? {
                Decision::SkipThem => batch.skip_invalid(),
                Decision::ReadOwnCodes(remedy) => {
                    settings.apply(&remedy)?;
                    batch = checked(Source::new(&file, &settings)?, &settings)?;
                }
                Decision::Stop => break,
            }
        }
        batch.check()?;
        if self.already_on_shelf {
            batch.record_on_shelf()?;
            say::diagnostic(&note!(RecordedOnShelf, count = batch.job().numbered_items().count()));
            return Ok(Exit::Done);
        }
        let mut output = Output::new(self.output, &settings)?;
        output.earlier = diagnostics;
        if batch.job().total() == 0 {
            output.tell_nothing(&batch)?;
            return Ok(Exit::failed_if(!batch.is_narrowed()));
        }
        output.run(&mut batch)
    }
}

/// Lays out every label, and reports what it found.
fn checked(source: Source, settings: &Settings) -> Result<guardbar::Batch> {
    let batch = guardbar::Batch::new(source, settings)?;
    say::notices(&batch.report().notices);
    list_report::tell_problems(batch.report());
    say::summary(list_report::summary(&batch, settings));
    Ok(batch)
}

/// What to do with a list that has invalid rows.
enum Decision {
    SkipThem,
    ReadOwnCodes(Remedy),
    Stop,
}

fn ask_about_bad_rows(batch: &guardbar::Batch, settings: &Settings) -> Result<Decision> {
    let report = batch.report();
    let count = report.count(Outcome::Good);
    let mut choices = vec![(sentence!(AnswerPrintNothing), Decision::Stop)];
    if count > 0 {
        choices.push((sentence!(AnswerPrintGoodRows, count), Decision::SkipThem));
    }
    let is_for_own_codes = |remedy: &&Remedy| matches!(remedy, Remedy::Set { setting: "symbology", value, .. } if value == Kind::Mixed.keyword());
    let mut errors = report.problems.iter().filter(|problem| !problem.is_warning).map(RowProblem::error);
    if let Some(remedy) = errors.find_map(|error| error.remedies().find(is_for_own_codes).cloned())
        && !settings.has("symbology")
    {
        choices.push((sentence!(AnswerReadOwnCodes), Decision::ReadOwnCodes(remedy)));
    }
    if choices.len() == 1 {
        return Ok(Decision::Stop);
    }
    let question = sentence!(AskAboutBadRows, count = report.count(Outcome::Invalid));
    let labels: Vec<String> = choices.iter().map(|(sentence, _)| sentence.to_english()).collect();
    Ok(choices.swap_remove(say::choose(&question.to_english(), &labels, true)?).1)
}
