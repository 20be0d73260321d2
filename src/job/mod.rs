//! Items to labels on a printer: checked first, read back one by one, and counted truthfully.

mod code_warnings;
mod control;
mod cut_off;
mod delivery;
mod dry_run;
mod identify;
mod journal;
mod layout_warnings;
mod pages;
mod renderer;
mod selection;
mod session;
mod test_page;

pub use control::{Control, Event, Progress, Stop};
pub use delivery::status;
pub use identify::{BAUD_RATES, find_baud, identify, recognise};
pub use journal::Journal;
pub(crate) use journal::{Rest, Resumption};
pub use renderer::Label;

#[doc(hidden)]
pub use crate::language::Feed;
pub use crate::language::{Cut, Fault, PrintSettings, Status, Stock, Unconfirmed, Wire};

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::base::diagnostic::{Argument, Diagnostic, input_error};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::message::Message;
use crate::label::{Design, Item, Rotation, job_warnings, mark_distinguishing_words};
use crate::language::Setup;
use crate::profile::Profile;
use crate::transport::{Address, Transport};
use crate::units::{Dots, Millimetres};
use cut_off::CutOffMark;
use layout_warnings::LayoutWarnings;
use pages::Position;
use renderer::Renderer;

/// So many items are laid out between two looks at the results.
const ITEMS_AT_A_TIME: usize = 4096;
const MAX_LABELS: usize = 10_000_000;

/// An item that cannot be printed.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// The row of the list that it came from.
    pub row: Option<u32>,
    /// Why not.
    pub error: Error,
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
    renderer: Renderer,
    wire: Wire,
    /// Shared with the session, which names a label while the next is drawn.
    items: Arc<Vec<Item>>,
    /// The number that each label had in the whole job, if only some are kept.
    original_numbers: Vec<usize>,
    /// Follow the items. Only the test page has any.
    ready_made: Vec<Label>,
    paper: Millimetres,
    longest_label: Dots,
    diagnostics: Vec<Diagnostic>,
    /// The same in the two forms that `messages` and `warnings` have promised to lend.
    messages: Vec<Message>,
    warning_texts: Vec<String>,
}

impl Job {
    /// Lays out every item, so that nothing prints unless all of them can.
    ///
    /// # Errors
    ///
    /// Fails as [`Job::new_skipping_invalid`] does, and at the first item that cannot be printed.
    pub fn new(items: Vec<Item>, profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        let (job, refusals) = Self::new_skipping_invalid(items, profile, design, settings)?;
        match refusals.into_iter().next() {
            Some(Refusal { row: Some(row), error }) => Err(error.at_row(row)),
            Some(Refusal { error, .. }) => Err(error),
            None => Ok(job),
        }
    }

    /// As [`Job::new`], but leaves out the items that cannot be printed, and says why for each.
    ///
    /// # Errors
    ///
    /// Fails if the design or the settings do not suit the printer, or if a font or a logo cannot be read.
    pub fn new_skipping_invalid(
        mut items: Vec<Item>,
        profile: &Profile,
        design: Design,
        settings: PrintSettings,
    ) -> Result<(Self, Vec<Refusal>)> {
        let mut warnings = job_warnings(&design, &items);
        let setup = Setup::new(profile, design.row_size(), settings, &mut warnings)?;
        let mut renderer = Renderer::new(design, setup)?;
        let mut refusals = Vec::new();
        let mut layout_warnings = LayoutWarnings::default();
        let mut paper = Millimetres(0.0);
        let mut longest_label = Dots(0);
        items.retain(|item| item.copies() > 0);
        mark_distinguishing_words(&mut items);
        // A running number is widest on the last label.
        let last = items.iter().map(Item::copies).fold(0, usize::saturating_add).saturating_sub(1);
        for some in items.chunks_mut(ITEMS_AT_A_TIME) {
            let trials = renderer.each(some, |renderer, item| renderer.try_out(item, last), || {});
            for (item, trial) in some.iter_mut().zip(trials) {
                match trial {
                    Ok((length, made)) => {
                        paper = paper + renderer.setup.pitch(length) * item.copies() as f64;
                        longest_label = longest_label.max(length);
                        layout_warnings.extend(made, item.row);
                    }
                    Err(error) => {
                        refusals.push(Refusal { row: item.row, error });
                        item.withdraw();
                    }
                }
            }
        }
        items.retain(|item| item.copies() > 0);
        let across = renderer.designer.design().labels_across();
        if across > 1 {
            paper = renderer.setup.pitch(longest_label)
                * items.iter().map(Item::copies).sum::<usize>().div_ceil(across) as f64;
        }
        warnings.extend(layout_warnings.warnings());
        let messages: Vec<Message> = warnings.iter().map(Diagnostic::in_one_line).collect();
        let warning_texts = messages.iter().map(Message::to_string).collect();
        let job = Self {
            renderer,
            wire: settings.wire,
            items: Arc::new(items),
            original_numbers: Vec::new(),
            ready_made: Vec::new(),
            paper,
            longest_label,
            diagnostics: warnings,
            messages,
            warning_texts,
        };
        if job.total() > MAX_LABELS {
            return Err(input_error!(TooManyLabels, count = job.total(), max = MAX_LABELS));
        }
        Ok((job, refusals))
    }

    /// A millimetre ruler, a solid line that shows dead heater dots, and a symbol at each module
    /// width that fits. On labels of a set size it takes as many as it needs. For a sheet of labels, it is
    /// their outlines and a rule of 100 mm.
    ///
    /// # Errors
    ///
    /// Fails if the design or the settings do not suit the printer.
    pub fn test_page(profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        let Some(bitmap) = profile.alignment_page() else {
            return Self::of_pages(profile, design, settings, test_page::pages);
        };
        let page =
            Label { bitmap, copies: 1, across: 1, reading: None, rotation: Rotation::Upright, savings: None };
        Self::of_pages(profile, design, settings, |_| Ok(vec![page]))
    }

    /// One figure printed in the normal way, and then with each way of saving bytes that ESC/POS has. Where
    /// the figure comes out the same, the line above it can go into a profile.
    ///
    /// # Errors
    ///
    /// Fails if the profile's language has no savings to try, or if the settings do not suit the printer.
    pub fn savings_trial(profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        let design = Design { size: None, across: None, ..design };
        let settings = PrintSettings { stock: None, gap: None, ..settings };
        Self::of_pages(&test_page::with_every_saving(profile)?, design, settings, |renderer| {
            test_page::trials(renderer, profile)
        })
    }

    fn of_pages(
        profile: &Profile,
        design: Design,
        settings: PrintSettings,
        make: impl FnOnce(&mut Renderer) -> Result<Vec<Label>>,
    ) -> Result<Self> {
        let cut = settings.cut.or((profile.cutter && design.size.is_none()).then_some(Cut::End));
        // It runs across a whole row, where the gaps show how the labels lie.
        let design = Design { size: design.row_size(), across: None, column_gap: None, ..design };
        let mut job = Self::new(Vec::new(), profile, design, PrintSettings { cut, ..settings })?;
        job.ready_made = make(&mut job.renderer)?;
        job.paper =
            profile.resolution().millimetres(job.ready_made.iter().map(|page| page.bitmap.height()).sum());
        Ok(job)
    }

    /// How many labels the job has, copies included.
    pub fn total(&self) -> usize {
        self.items.iter().map(Item::copies).sum::<usize>() + self.ready_made.len()
    }

    /// How many labels stand side by side. A dry run puts them in one picture.
    pub fn across(&self) -> usize {
        self.renderer.designer.design().labels_across()
    }

    /// How the printer gets from one label to the next.
    #[doc(hidden)]
    pub fn feed(&self) -> Feed {
        self.renderer.setup.feed()
    }

    /// When the printer cuts, which is never if it has no cutter.
    #[doc(hidden)]
    pub fn cut(&self) -> Cut {
        self.renderer.setup.cut
    }

    /// How much paper the labels take.
    pub fn paper(&self) -> Millimetres {
        self.paper
    }

    /// What the user should hear before printing, each thing once.
    pub fn warnings(&self) -> &[String] {
        &self.warning_texts
    }

    /// [`Job::warnings`], with their remedies as values.
    pub fn messages(&self) -> &[Message] {
        &self.messages
    }

    /// [`Job::warnings`] as data.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Each item, with the number of its first label, counted from 1.
    pub fn numbered_items(&self) -> impl Iterator<Item = (usize, &Item)> {
        self.items.iter().scan(1, |next, item| Some((std::mem::replace(next, *next + item.copies()), item)))
    }

    #[cfg(feature = "history")]
    pub(crate) fn shared_items(&self) -> Arc<Vec<Item>> {
        Arc::clone(&self.items)
    }

    #[cfg(feature = "history")]
    pub(crate) fn describer(&self) -> crate::label::Describer {
        self.renderer.designer.describer()
    }

    /// Names the label of this number for the user, as `label 213 (9520000013851 "Abricots")`.
    pub(crate) fn label_name(&self, number: usize) -> Argument {
        pages::label_name(&self.items, number)
    }

    /// Draws and reads back each label in turn, or each row of them if there are several across.
    ///
    /// # Errors
    ///
    /// An item is an error if its label does not read back as its code.
    pub fn labels(&mut self) -> impl Iterator<Item = Result<Label>> {
        let mut position = Position::default();
        std::iter::from_fn(move || self.next_label(&mut position))
    }

    /// Draws and reads back only the label of this number, counted from 1, with any that stand beside it.
    /// `None` if the job has no such label.
    ///
    /// # Errors
    ///
    /// Fails if the label does not read back as its code.
    pub fn label(&mut self, number: usize) -> Option<Result<Label>> {
        let before = number.checked_sub(1).filter(|&before| before < self.total())?;
        let mut position = Position::after(before - before % self.across(), &self.items);
        self.next_label(&mut position)
    }

    /// Prints the job.
    ///
    /// # Errors
    ///
    /// Fails if the printer cannot be reached, if a fault outlasts the wait, if a label does not read back,
    /// or if the job is stopped. [`Control::progress`] then says how far it got.
    pub fn print(&mut self, printer: &Address, control: &mut Control<'_>) -> Result<Progress> {
        control.begin(self.total())?;
        if let Some(output) = printer.file() {
            files::check_apart(output, &self.inputs(control))?;
        }
        delivery::check_before_connecting(printer, &self.renderer.setup)?;
        let mark = delivery::cut_off_mark(printer, control);
        let is_cut_off = mark.is_set() || (control.is_resuming && printer.is_direct());
        let transport = delivery::connect(printer, &self.renderer.setup)?;
        delivery::deliver(self, transport, control, &mark, is_cut_off)
    }

    /// As [`Job::print`], over a connection of your own.
    ///
    /// # Errors
    ///
    /// Fails as [`Job::print`] does.
    pub fn print_over(
        &mut self,
        transport: Box<dyn Transport>,
        control: &mut Control<'_>,
    ) -> Result<Progress> {
        control.begin(self.total())?;
        let is_cut_off = control.is_resuming;
        delivery::deliver(self, transport, control, &CutOffMark::default(), is_cut_off)
    }

    /// Writes the labels to `path`, by its ending:
    ///
    /// | Path | Gets |
    /// |---|---|
    /// | `label.png` | the label, or `label-0001.png` and so on for several |
    /// | `labels.pbm`, `labels.pdf` | all of them, as images or as pages at true size; for an office printer, as sheets |
    /// | `job.bin` | the bytes that a printer would get |
    /// | a folder | `label-0001.png` and so on |
    ///
    /// Each file appears whole or not at all.
    ///
    /// # Errors
    ///
    /// Fails if the path cannot be written or is an input of the job, if a label does not read back, or if
    /// the job is stopped.
    pub fn dry_run(&mut self, path: impl AsRef<Path>, control: &mut Control<'_>) -> Result<Progress> {
        control.begin(self.total())?;
        dry_run::write(self, path.as_ref(), control)
    }

    /// The files that no output may replace.
    fn inputs(&self, control: &Control<'_>) -> Vec<PathBuf> {
        let mut inputs = self.renderer.designer.design().files();
        inputs.extend(control.inputs.iter().cloned().chain([self.renderer.setup.profile.name().into()]));
        inputs
    }

    fn next_label(&mut self, position: &mut Position) -> Option<Result<Label>> {
        self.next_labels(position, 1, Ok, || {}).pop()
    }

    /// Up to `most` labels, with `pack` done to each on the core that drew it. None are left if it is empty.
    fn next_labels<T: Send>(
        &mut self,
        position: &mut Position,
        most: usize,
        pack: impl Fn(Label) -> Result<T> + Sync,
        meanwhile: impl FnOnce(),
    ) -> Vec<Result<T>> {
        if let Some(past_the_items) = position.index.checked_sub(self.items.len()) {
            position.index += 1;
            meanwhile();
            return self.ready_made.get(past_the_items).cloned().map(pack).into_iter().collect();
        }
        let design = self.renderer.designer.design();
        let across = design.labels_across();
        let is_numbered = design.is_numbered();
        let pages: Vec<_> =
            std::iter::from_fn(|| position.next_page(&self.items, across, is_numbered)).take(most).collect();
        self.renderer.each(
            &pages,
            |renderer, page| pack(renderer.finish(page, &self.original_numbers)?),
            meanwhile,
        )
    }
}
