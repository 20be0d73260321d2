//! A list and settings to a report, a job and a plan. Nothing here prints a word: it is all data.
//!
//! ```
//! use guardbar::batch::{Outcome, Source};
//! use guardbar::{Batch, Settings};
//!
//! # let folder = tempfile::tempdir().unwrap();
//! # let address = format!("mock:{}", folder.path().display());
//! let settings = Settings::default().with("printer", address)?.with("skip_invalid", "true")?;
//! let list = "ean;name\n9520000013851;Abricots\n9520000013852;Figues\n";
//! let mut batch = Batch::new(Source::read("stock.csv", list.as_bytes(), &settings)?, &settings)?;
//! assert_eq!(batch.report().rows, [(2, Outcome::Good), (3, Outcome::Invalid)]);
//!
//! let printer = settings.printer()?;
//! let mut control = batch.control(batch.plan(Some(&printer))?);
//! assert_eq!(batch.print(&printer, &mut control)?.done, 1);
//! # Ok::<(), guardbar::Error>(())
//! ```

mod comparison;
mod counter;
mod fields;
mod list_file;
mod names;
#[cfg(feature = "history")]
mod numbering;
mod part;
mod plan;
#[cfg(feature = "history")]
mod recipe;
#[cfg(feature = "history")]
mod recording;
#[cfg(feature = "history")]
mod remembered;
mod report;
mod reprint;
mod scanner;
mod source;
mod stopped;
mod typed;

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

pub use list_file::ListFile;
#[cfg(feature = "history")]
pub use numbering::{NewNumber, NumberedList, Numbering};
pub use plan::Plan;
#[cfg(feature = "history")]
pub use remembered::Remembered;
pub use report::{Outcome, Report, RowProblem};
pub use scanner::Scanner;
pub use source::Source;
pub use typed::items;

use crate::base::diagnostic::{Argument, Diagnostic, input_error, sentence, warning};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::notice::Notice;
use crate::base::remedy::switch_on;
use crate::job::{Control, Job, Journal, Progress};
use crate::label::{Item, Template};
use crate::list::{Content, Problem};
use crate::settings::Settings;
use crate::transport::Address;
use comparison::{Comparison, Scope, is_surprise};
use plan::Resume;

const TEST_LABEL: &str = r#"
format = 2
designed_for = "40x30"
frame = 0.3
row = [{ text = "guardbar", size = 3.5, bold = true }, { symbol = true }]
"#;
/// From the range that GS1 keeps for examples. A label that has no room for it goes without.
const TEST_CODE: &str = "9520123456788";

/// A checked job, with the report on where it came from.
pub struct Batch {
    job: Job,
    report: Report,
    settings: Settings,
    origin: Origin,
    /// The list that its items came from, for the history.
    #[cfg_attr(not(feature = "history"), allow(dead_code))]
    list: Option<ListFile>,
    /// Why a person should be asked before it is printed.
    doubt: Option<Diagnostic>,
    /// No output may replace these.
    files: Vec<PathBuf>,
}

/// It decides whether there is a journal, and what to advise after a stop.
#[cfg_attr(not(feature = "history"), allow(dead_code))]
enum Origin {
    List {
        identity: String,
    },
    Typed {
        codes: Vec<String>,
        /// Whether a [`Scanner`] read them.
        is_looked_up: bool,
    },
    Scanned,
    TestPage,
}

impl Batch {
    /// Reads a list and lays out the label of every chosen row.
    ///
    /// # Errors
    ///
    /// Fails as [`Source::open`] and [`Batch::new`] do.
    pub fn open(list: impl AsRef<Path>, settings: &Settings) -> Result<Self> {
        Self::new(Source::open(list, settings)?, settings)
    }

    /// As [`Batch::open`], for a list that is read already. A bad row is no error here, but part of the report.
    ///
    /// # Errors
    ///
    /// Fails if a setting cannot be used with this list or this printer, or if a file that a setting names
    /// cannot be read.
    pub fn new(source: Source, settings: &Settings) -> Result<Self> {
        let mut report = Report {
            name: source.name().to_owned(),
            notices: source.notices().to_vec(),
            ..Report::default()
        };
        let profile = settings.profile()?;
        let mut items = Vec::new();
        for row in source.rows()? {
            let outcome = if row.content == Content::Empty { Outcome::WithoutCode } else { Outcome::Good };
            report.rows.push((row.number, outcome));
            for warning in row.warnings {
                report.add_warning(row.number, warning);
            }
            match row.content {
                Content::Item(item) => items.push(item),
                Content::Invalid(problem) => report.refuse(row.number, problem),
                Content::Empty => {}
            }
        }
        if let Some(order) = source.order()? {
            let places: HashMap<u32, usize> = order.into_iter().zip(0..).collect();
            items.sort_by_cached_key(|item| item.row().and_then(|row| places.get(&row)));
        }
        let origin = Origin::List { identity: source.file.identity.clone() };
        let list = Some(source.file.clone());
        let files = source.files.clone();
        // The cells take as much memory as the items.
        drop(source);
        let (job, refusals) =
            Job::new_skipping_invalid(items, &profile, settings.design()?, settings.print_settings())?;
        for refusal in refusals {
            report.refuse(refusal.row.unwrap_or(0), Problem::new("the label cannot be drawn", refusal.error));
        }
        let surprising = report.problems.iter().filter(|problem| is_surprise(problem.id()));
        let count = surprising.map(|problem| problem.row).collect::<BTreeSet<u32>>().len();
        let doubt = (count > 0).then(|| warning!(LabelsFarFromLast, count));
        Self { list, doubt, files, ..Self::of_job(job, origin, report, settings) }.with_chosen_labels()
    }

    /// The labels for codes that were typed, as [`items`] reads them. Any bad code is an error.
    /// With none, and settings that allow it, there is one label without a symbol.
    ///
    /// # Errors
    ///
    /// Fails if a code or a field is invalid, if a label does not fit, or if a setting cannot be used.
    pub fn of_codes(codes: &[impl AsRef<str>], settings: &Settings) -> Result<Self> {
        let mut notices = typed::unshown(settings)?;
        let mut items = Vec::new();
        for text in codes {
            items.extend(typed::items_among(text.as_ref(), codes, settings, &mut notices)?);
        }
        if codes.is_empty() {
            items.push(typed::without_code(settings)?);
        }
        notices.extend(items.first().and_then(|item| typed::no_reduction(item, settings)));
        let codes = codes.iter().map(|code| code.as_ref().to_owned()).collect();
        Self::of_items(
            items,
            Origin::Typed { codes, is_looked_up: false },
            Report { notices, ..Report::default() },
            settings,
        )
    }

    /// [`Job::test_page`] on the paper of these settings.
    ///
    /// On a roll whose labels lie along it, this is the test label.
    ///
    /// # Errors
    ///
    /// Fails if the profile cannot be found, or if the printer cannot take this paper.
    pub fn test_page(settings: &Settings) -> Result<Self> {
        let profile = settings.profile()?;
        let design = settings.paper_design();
        if profile.for_labels(design.row_size(), false)?.has_a_strip() {
            return Self::test_label(settings);
        }
        let job = Job::test_page(&profile, design, settings.print_settings())?;
        Ok(Self::of_job(job, Origin::TestPage, Report::default(), settings))
    }

    /// One row of labels with a line around each, which shows how the print lies on them.
    ///
    /// # Errors
    ///
    /// Fails if the profile cannot be found, or if the printer cannot take this paper.
    pub fn test_label(settings: &Settings) -> Result<Self> {
        let profile = settings.profile()?;
        if profile.sheet.is_some() {
            return Self::test_page(settings);
        }
        let template = Template::parse("the test label", TEST_LABEL)?;
        let design = settings.paper_design().with_template(template);
        let job_of = |item: Item| {
            let items = vec![item.with_copies(design.labels_across())];
            Job::new(items, &profile, design.clone(), settings.print_settings())
        };
        let job = job_of(Item::new(TEST_CODE.parse()?)).or_else(|_| job_of(Item::without_code()))?;
        Ok(Self::of_job(job, Origin::TestPage, Report::default(), settings))
    }

    /// [`Job::savings_trial`] on the paper of these settings.
    ///
    /// # Errors
    ///
    /// Fails if the profile cannot be found, and as [`Job::savings_trial`] does.
    pub fn savings_trial(settings: &Settings) -> Result<Self> {
        let job =
            Job::savings_trial(&settings.profile()?, settings.paper_design(), settings.print_settings())?;
        Ok(Self::of_job(job, Origin::TestPage, Report::default(), settings))
    }

    fn of_items(items: Vec<Item>, origin: Origin, mut report: Report, settings: &Settings) -> Result<Self> {
        let mut count: usize = 0;
        // A scanner's list has been compared already, and its user has no hand free for a question.
        if matches!(origin, Origin::Typed { .. }) {
            let comparison = Comparison::new(Scope::Items(&items), settings)?;
            report.notices.retain(|notice| !is_surprise(notice.diagnostic.id()));
            for surprises in items.iter().map(|item| comparison.surprises(item)) {
                count += usize::from(!surprises.is_empty());
                report.notices.extend(surprises.into_iter().map(Notice::from));
            }
        }
        let doubt = (count > 0).then(|| warning!(LabelsFarFromLast, count));
        let job = Job::new(items, &settings.profile()?, settings.design()?, settings.print_settings())?;
        Self { doubt, ..Self::of_job(job, origin, report, settings) }.with_chosen_labels()
    }

    fn of_job(job: Job, origin: Origin, report: Report, settings: &Settings) -> Self {
        Self { job, report, settings: settings.clone(), origin, list: None, doubt: None, files: Vec::new() }
    }

    /// What became of each row.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The labels of the good rows: their count, their paper and their warnings.
    pub fn job(&self) -> &Job {
        &self.job
    }

    /// The labels of the good rows, to draw them or save them.
    pub fn job_mut(&mut self) -> &mut Job {
        &mut self.job
    }

    /// Whether the settings take only some rows, so that having nothing to print is no surprise.
    pub fn is_narrowed(&self) -> bool {
        !part::of(&self.settings).is_empty()
    }

    /// Names one label for the user, as `label 213 (9520000013851 "Abricots")`.
    pub fn describe(&self, number: usize) -> String {
        sentence!(Label, label = self.label_name(number)).to_english()
    }

    /// What a message shows after the word "label".
    #[doc(hidden)]
    pub fn label_name(&self, number: usize) -> Argument {
        self.job.label_name(number)
    }

    /// Lets the good rows print though others are invalid, as the setting `skip_invalid` does.
    pub fn skip_invalid(&mut self) {
        self.settings.values.skip_invalid = true;
    }

    /// Keeps [`Batch::print`] from recording the job, for a trial on a mock printer.
    pub fn keep_out_of_history(&mut self) {
        self.settings.state_folder = None;
    }

    /// Refuses a list with invalid rows, unless the settings say to skip them. A plan does this too.
    ///
    /// # Errors
    ///
    /// Fails if a row is invalid and the setting `skip_invalid` is off.
    pub fn check(&self) -> Result<()> {
        let invalid = self.report.count(Outcome::Invalid);
        if invalid == 0 || self.settings.values.skip_invalid {
            return Ok(());
        }
        Err(input_error!(InvalidRows, count = invalid).with_remedy(switch_on("skip_invalid")))
    }

    /// Plans to start where the settings say. For a dry run, give no printer.
    ///
    /// # Errors
    ///
    /// Fails as [`Batch::check`] does, if `from` names no label of the job, or if `resume` is set and the job
    /// cannot be resumed safely.
    pub fn plan(&self, printer: Option<&Address>) -> Result<Plan> {
        self.check()?;
        self.settings.check_apart("resume", "from")?;
        Plan::new(self, printer, if self.settings.values.resume { Resume::Always } else { Resume::Never })
    }

    /// Resumes this list's unfinished job if there is one, and otherwise starts where the settings say.
    ///
    /// # Errors
    ///
    /// Fails as [`Batch::check`] does, if `from` names no label of the job, or if an unfinished job cannot be
    /// resumed safely.
    pub fn plan_to_finish(&self, printer: &Address) -> Result<Plan> {
        self.check()?;
        Plan::new(
            self,
            Some(printer),
            if self.settings.has("from") { Resume::Never } else { Resume::IfUnfinished },
        )
    }

    /// How far this batch got on this printer, if its journal shows that it did not finish. The error is the one that
    /// [`Batch::print`] would have given, with the way to resume.
    pub fn unfinished(&self, printer: &Address) -> Option<(Progress, Error)> {
        let journal = self.journal(printer).ok()??;
        let progress = journal.unfinished()?.clone();
        let error = Error::of(ErrorKind::Interrupted, sentence!(JobWasCutOff));
        let error = stopped::advise(error, &self.job, &progress, true);
        Some((progress, error))
    }

    /// A file or a queue takes a job whole, so it cannot stop part of the way and has no journal.
    fn journal(&self, printer: &Address) -> Result<Option<Journal>> {
        match (&self.origin, &self.settings.state_folder) {
            (Origin::List { identity }, Some(folder)) if printer.is_direct() => {
                Journal::open_part(folder, identity, &part::of(&self.settings), printer).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// The control for this batch's job, from its settings and a plan.
    pub fn control<'a>(&self, plan: Plan) -> Control<'a> {
        plan.steer(self.files.iter().fold(self.settings.control(), Control::protecting))
    }

    /// Prints the batch. If the settings have a state folder, the job is recorded in the history there.
    ///
    /// # Errors
    ///
    /// Fails as [`Job::print`] does. If the job stops part of the way, the error says how far it got and how
    /// to resume.
    pub fn print(&mut self, printer: &Address, control: &mut Control<'_>) -> Result<Progress> {
        #[cfg(feature = "history")]
        let outcome = self.print_recorded(printer, control);
        #[cfg(not(feature = "history"))]
        let outcome = self.job.print(printer, control);
        let error = match outcome {
            Ok(progress) => return Ok(progress),
            Err(error) => error,
        };
        let has_begun = printer.is_direct() && control.progress().started > control.progress().skipped;
        Err(match self.origin {
            Origin::List { .. } | Origin::Typed { .. } if has_begun => {
                stopped::advise(error, &self.job, control.progress(), control.is_recorded())
            }
            Origin::Scanned if has_begun => error.with_hint(sentence!(ScanAgain)),
            _ => error,
        })
    }
}
