//! Items to labels on a printer: checked first, proved one by one, and counted truthfully.

mod compromises;
mod control;
mod cut_off;
mod delivery;
mod dry_run;
mod identify;
mod journal;
mod session;
mod test_page;

pub use control::{Control, Event, Progress, Stop};
pub use delivery::status;
pub use identify::{find_baud, identify, recognise};
pub use journal::{Journal, Rest, Resumption};

pub use crate::language::{Cut, Fault, PrintSettings, Status, Stock, Wire};

use std::borrow::Cow;
use std::path::PathBuf;

use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::bitmap::Bitmap;
use crate::label::{Area, Compromise, Design, Designer, Item};
use crate::language::{self, Setup, Writer};
use crate::profile::{Profile, Savings};
use crate::proof::{self, Reading};
use crate::units::{Dots, Millimetres};
use compromises::Compromises;

const MOST_LABELS: usize = 10_000_000;

/// An item that cannot be printed.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// The row of the list that it came from.
    pub row: Option<u32>,
    /// Why not.
    pub error: Error,
}

/// A finished label.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Label {
    /// The dots that the printer gets.
    pub bitmap: Bitmap,
    /// How many are printed.
    pub copies: usize,
    /// What the proof read on it. Only parts of the test page have no symbol.
    pub reading: Option<Reading>,
    /// Overrules the job's, for a trial on the test page.
    savings: Option<Savings>,
}

/// Labels that are known to fit, ready to be printed or saved.
///
/// ```
/// use guardbar::job::{Control, PrintSettings};
/// use guardbar::{Design, Item, Job, Profile};
///
/// # let folder = tempfile::tempdir().unwrap();
/// # let printer = format!("mock:{}", folder.path().display());
/// let items = vec![Item::new("471951200288".parse()?).with_copies(2)];
/// let mut job = Job::new(items, &Profile::find("generic-58")?, Design::new(), PrintSettings::default())?;
/// let progress = job.print(&printer.parse()?, &mut Control::new())?;
/// assert_eq!((progress.done, progress.is_confirmed), (2, true));
/// # Ok::<(), guardbar::Error>(())
/// ```
pub struct Job {
    designer: Designer,
    setup: Setup,
    wire: Wire,
    /// Never used for bytes, which each delivery writes afresh.
    defuser: Box<dyn Writer>,
    items: Vec<Item>,
    /// Follow the items. Only the test page has any.
    ready_made: Vec<Label>,
    paper: Millimetres,
    longest_label: Dots,
    warnings: Vec<Message>,
    /// The same as plain text, which `warnings` has promised to lend.
    warning_texts: Vec<String>,
}

impl Job {
    /// Lays out every item, so that nothing prints unless all of them can.
    pub fn new(items: Vec<Item>, profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        let (job, refusals) = Self::sift(items, profile, design, settings)?;
        match refusals.into_iter().next() {
            Some(Refusal { row: Some(row), error }) => Err(error.at(format!("row {row}"))),
            Some(Refusal { error, .. }) => Err(error),
            None => Ok(job),
        }
    }

    /// As [`Job::new`], but leaves out the items that cannot be printed, and says why for each.
    pub fn sift(
        mut items: Vec<Item>,
        profile: &Profile,
        design: Design,
        settings: PrintSettings,
    ) -> Result<(Self, Vec<Refusal>)> {
        let mut warnings = design.unused();
        let mut setup = Setup::new(profile, design.size, settings, &mut warnings)?;
        let mut designer = Designer::new(design, &setup.profile)?;
        let (left, right) = designer.area().padding();
        setup.widen(left + right);
        let (mut refusals, mut compromises, mut paper) =
            (Vec::new(), Compromises::default(), Millimetres(0.0));
        let mut longest_label = Dots(0);
        items.retain(|item| match (item.copies() > 0).then(|| try_out(&mut designer, item)) {
            Some(Ok((length, made))) => {
                paper = paper + setup.pitch(length) * item.copies() as f64;
                longest_label = longest_label.max(length);
                made.into_iter().for_each(|compromise| compromises.add(compromise));
                true
            }
            Some(Err(error)) => {
                refusals.push(Refusal { row: item.row, error });
                false
            }
            None => false,
        });
        warnings.extend(compromises.warnings());
        let defuser = language::writer(setup.clone());
        let job = Self {
            designer,
            setup,
            wire: settings.wire,
            defuser,
            items,
            ready_made: Vec::new(),
            paper,
            longest_label,
            warning_texts: warnings.iter().map(Message::to_string).collect(),
            warnings,
        };
        if job.total() > MOST_LABELS {
            return Err(Error::input(format!(
                "{} labels are more than the limit of {MOST_LABELS}",
                job.total()
            ))
            .with_help("check the copies, or split the job"));
        }
        Ok((job, refusals))
    }

    /// How many labels, copies included.
    pub fn total(&self) -> usize {
        self.items.iter().map(Item::copies).sum::<usize>() + self.ready_made.len()
    }

    /// How much paper they take.
    pub fn paper(&self) -> Millimetres {
        self.paper
    }

    /// What the user should hear before printing, each thing once.
    pub fn warnings(&self) -> &[String] {
        &self.warning_texts
    }

    /// [`Job::warnings`], with their remedies as values.
    pub fn messages(&self) -> &[Message] {
        &self.warnings
    }

    /// Each item, with the number of its first label, counted from 1.
    pub fn numbered_items(&self) -> impl Iterator<Item = (usize, &Item)> {
        self.items.iter().scan(1, |next, item| Some((std::mem::replace(next, *next + item.copies()), item)))
    }

    /// Draws and proves each label in turn.
    pub fn labels(&mut self) -> impl Iterator<Item = Result<Label>> {
        self.labels_after(0)
    }

    /// The files that no output may replace.
    fn inputs(&self, control: &Control<'_>) -> Vec<PathBuf> {
        let mut inputs = self.designer.design().files();
        inputs.extend(control.inputs.iter().cloned().chain([self.setup.profile.name().into()]));
        inputs
    }

    fn labels_after(&mut self, skipped: usize) -> impl Iterator<Item = Result<Label>> {
        let mut position = self.position_after(skipped);
        std::iter::from_fn(move || self.next_label(&mut position))
    }

    fn position_after(&self, mut skipped: usize) -> Position {
        let mut index = 0;
        while let Some(item) = self.items.get(index).filter(|item| item.copies() <= skipped) {
            (index, skipped) = (index + 1, skipped - item.copies());
        }
        if index < self.items.len() {
            Position { index, skipped }
        } else {
            Position { index: index + skipped, skipped: 0 }
        }
    }

    fn next_label(&mut self, position: &mut Position) -> Option<Result<Label>> {
        let Position { index, skipped } =
            std::mem::replace(position, Position { index: position.index + 1, skipped: 0 });
        let Some(item) = self.items.get(index) else {
            return self.ready_made.get(index - self.items.len()).cloned().map(Ok);
        };
        let Self { designer, setup, defuser, .. } = self;
        let mut finish = || {
            let bitmap = defused(designer.draw(item)?, designer.area(), defuser.as_ref());
            let printed = clipped(&bitmap, designer, &setup.profile);
            let reading = Some(proof::prove(&printed, item.code(), setup.profile.resolution())?);
            Ok(Label { bitmap, copies: item.copies() - skipped, reading, savings: None })
        };
        Some(finish())
    }
}

/// The next item, and how many of its copies to leave out.
#[derive(Debug, Clone, Copy)]
struct Position {
    index: usize,
    skipped: usize,
}

fn try_out(designer: &mut Designer, item: &Item) -> Result<(Dots, Vec<Compromise>)> {
    if item.copies() > Item::MOST_COPIES {
        let problem = format!(
            "{} copies of {} are more than the limit of {}",
            item.copies(),
            item.code(),
            Item::MOST_COPIES
        );
        return Err(Error::input(problem).with_help("print them in several jobs"));
    }
    designer.try_out(item)
}

/// Which dots form a command depends on where the label lies under the head.
fn defused(label: Bitmap, area: &Area, writer: &dyn Writer) -> Bitmap {
    let (left, width, height) = (area.padding().0, label.width(), label.height());
    let mut placed = label.shifted(left, Dots(0));
    writer.defuse(&mut placed);
    if left == Dots(0) { placed } else { placed.crop(left, Dots(0), width, height) }
}

/// What the printer leaves of a label, by its profile alone.
fn clipped<'a>(label: &'a Bitmap, designer: &Designer, profile: &Profile) -> Cow<'a, Bitmap> {
    let (width, length) = profile.print_area(designer.design().size);
    let reach =
        if profile.has_label_edges() { width } else { profile.head_width() } - designer.area().padding().0;
    let (width, height) = (label.width().min(reach), label.height().min(length.unwrap_or(label.height())));
    if (width, height) == (label.width(), label.height()) {
        return Cow::Borrowed(label);
    }
    Cow::Owned(label.crop(Dots(0), Dots(0), width, height))
}
