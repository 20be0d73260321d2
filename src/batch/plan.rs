//! Where a job starts, given what its journal says of an earlier one.

use super::{Batch, part, stopped};
use crate::base::diagnostic::{Diagnostic, Id, Part, Sentence, input_error, note, quote, sentence, warning};
use crate::base::error::{Error, Result};
use crate::base::notice::Notice;
use crate::base::remedy::{again, choose, set, switch_on, unset};
use crate::code::{Parser, Twelve};
use crate::job::{Control, Job, Journal, Resumption};
use crate::label::Item;
use crate::transport::Address;

/// No job has ten million labels, and no barcode number is shorter.
const MIN_CODE_LEN: usize = 8;

/// Where a [`Batch`] will start, and what its user should hear first.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Plan {
    /// About an unfinished job, and any labels that may come twice.
    pub notices: Vec<Notice>,
    /// To ask before printing, if there is someone to ask: the plan repeats or passes over labels, or a
    /// label is unlikely to be right.
    pub question: Option<&'static str>,
    /// How many labels are left out at the start, if it resumes after a stop.
    pub skipped: Option<usize>,
    question_id: Option<Id>,
    journal: Option<Journal>,
    /// The printer confirmed the labels that are left out.
    has_answered: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Resume {
    Never,
    IfUnfinished,
    Always,
}

impl Plan {
    pub(super) fn new(batch: &Batch, printer: Option<&Address>, resume: Resume) -> Result<Self> {
        let mut plan = Self::default();
        let job = &batch.job;
        match printer.map_or(Ok(None), |printer| batch.journal(printer)) {
            Ok(journal) => plan.journal = journal,
            Err(error) if resume == Resume::Always => return Err(error),
            // Having nowhere to keep a journal is no reason not to print.
            Err(error) => plan.tell(error.to_warning().with_hint(sentence!(CannotBeResumedLater))),
        }
        let resumption = plan.journal.as_ref().map_or(Resumption::Nothing, |journal| journal.resumption(job));
        let is_unfinished = resumption != Resumption::Nothing;
        if resume == Resume::Always || (resume == Resume::IfUnfinished && is_unfinished) {
            let have_rows_moved = batch.settings.has("rows")
                && plan.journal.as_ref().is_some_and(|journal| !journal.changes(job).is_empty());
            match plan.resume(job, resumption) {
                Err(error) if have_rows_moved => return Err(error.with_hint(sentence!(RowsHaveMoved))),
                Ok(()) if have_rows_moved => plan.tell(warning!(RowsHaveMoved)),
                outcome => outcome?,
            }
        } else {
            let from = batch.settings.values.from.as_deref();
            plan.skipped = from.map(|from| labels_before(from, job)).transpose()?;
            // What a stopped job is known to have printed no longer counts as changed.
            let has_only_the_rest = batch.settings.values.changed
                && from.is_none()
                && !matches!(resumption, Resumption::Unconfirmed(_));
            if !has_only_the_rest {
                plan.warn_of_unfinished(job, &resumption);
            }
        }
        if let Some(doubt) = batch.doubt.as_ref().filter(|_| printer.is_some() && plan.skipped.is_none()) {
            plan.tell(doubt.clone());
            if plan.question.is_none() {
                plan.ask(Id::AskToContinue);
            }
        }
        Ok(plan)
    }

    /// This plan as the continuation of another batch, whose own plan resumes after a stop.
    ///
    /// It has that plan's notices and question, and its job takes the place of that batch's journal. The caller
    /// must see to it that this batch prints all that the other has left, and that it starts at the same label only
    /// if the labels before that are for the same products.
    #[must_use]
    #[doc(hidden)]
    pub fn in_place_of(self, earlier: Self) -> Self {
        let mut journal = self.journal;
        if let (Some(journal), Some(replaced)) = (&mut journal, earlier.journal) {
            journal.replace(replaced, self.skipped == earlier.skipped);
        }
        Self { skipped: self.skipped.or(Some(0)), journal, ..earlier }
    }

    pub(super) fn steer(self, mut control: Control<'_>) -> Control<'_> {
        if let Some(skipped) = self.skipped {
            control = control.resuming_after(skipped);
        }
        if self.has_answered {
            control = control.expecting_an_answer();
        }
        if let Some(journal) = self.journal {
            control = control.with_journal(journal);
        }
        control
    }

    /// [`Plan::question`], for a front end that translates.
    #[doc(hidden)]
    pub fn question_sentence(&self) -> Option<Sentence> {
        self.question_id.map(|id| Sentence::new(id, Vec::new()))
    }

    fn ask(&mut self, question: Id) {
        self.question = Some(question.static_english(Part::Main));
        self.question_id = Some(question);
    }

    fn tell(&mut self, diagnostic: Diagnostic) {
        self.notices.push(diagnostic.into());
    }

    fn warn_of_unfinished(&mut self, job: &Job, resumption: &Resumption) {
        let first_missing = match resumption {
            Resumption::Ready { progress, .. } => Some(progress.done + 1),
            Resumption::Changed { rest, .. } => rest.from,
            Resumption::Unconfirmed(progress) if self.skipped.is_none() => Some(progress.started),
            Resumption::Unreadable(error) => return self.tell(error.to_warning()),
            _ => return,
        };
        match (self.skipped, first_missing) {
            (None, _) => {
                let mut warning = match first_missing {
                    Some(number) => warning!(UnfinishedJob, label = job.label_name(number)),
                    None => warning!(UnfinishedJobAtEnd),
                };
                if matches!(resumption, Resumption::Ready { .. }) {
                    warning = warning.with_remedy(switch_on("resume"));
                }
                self.tell(warning);
                self.ask(Id::AskToPrintAllAgain);
            }
            (Some(skipped), Some(missing)) if missing <= skipped => {
                let first = job.label_name(missing);
                self.tell(if missing == skipped {
                    warning!(SkipsLabel, start = skipped + 1, first)
                } else {
                    warning!(SkipsLabels, start = skipped + 1, first, last = job.label_name(skipped))
                });
                self.ask(Id::AskToContinue);
            }
            (Some(_), _) => {}
        }
    }

    fn resume(&mut self, job: &Job, resumption: Resumption) -> Result<()> {
        let Resumption::Ready { progress, moved_from } = resumption else {
            return Err(why_not(job, resumption));
        };
        if let Some(printer) = moved_from {
            self.tell(note!(PrinterHasMoved, printer));
        }
        self.tell(note!(Resuming, done = progress.done, total = progress.total));
        if let Some((count, labels)) = stopped::in_doubt(job, &progress) {
            self.tell(warning!(MayBePrintedTwice, count, labels));
        }
        self.skipped = Some(progress.done);
        self.has_answered = progress.is_tracked;
        Ok(())
    }
}

/// The refusal to resume, with what is safe instead.
fn why_not(job: &Job, resumption: Resumption) -> Error {
    match resumption {
        Resumption::Unreadable(error) => error,
        Resumption::Unconfirmed(progress) => {
            stopped::ask_to_look(input_error!(ResumePointUnknown), job, &progress)
        }
        Resumption::Changed { changes, rest } => {
            let error = changes.into_iter().fold(input_error!(JobHasChanged), Error::with_hint);
            stopped::advise_rest(error, &rest)
        }
        Resumption::OtherPrinter { printer, rest } => {
            let error = match printer {
                Some(printer) => input_error!(JobForOtherPrinter, printer = &printer)
                    .with_remedy(again([set("printer", printer), switch_on("resume")])),
                None => input_error!(JobForUnknownPrinter),
            };
            match rest {
                Some(rest) => stopped::advise_rest(error, &rest),
                None => error.with_hint(sentence!(ResumeHere).with_remedy(choose("from", "N"))),
            }
        }
        Resumption::OtherPart(part) => {
            let error = input_error!(JobForOtherRows);
            let Some(mut changes) = part::changes_for(&part) else { return error };
            changes.push(switch_on("resume"));
            error.with_hint(sentence!(Resume).with_remedy(again(changes)))
        }
        Resumption::Nothing | Resumption::Ready { .. } => input_error!(NothingToResume)
            .with_remedy(unset("resume"))
            .with_hint(sentence!(StartAtALabel).with_remedy(choose("from", "N"))),
    }
}

/// `from` is a label's number, or the barcode on it.
fn labels_before(from: &str, job: &Job) -> Result<usize> {
    let gtin = Parser::new()
        .twelve(Twelve::UpcA)
        .parse(from)
        .ok()
        .filter(|code| code.symbology().is_retail())
        .map(|code| code.gtin());
    let shows_it = |(_, item): &(usize, &Item)| {
        item.code().digits() == from || (from.len() >= MIN_CODE_LEN && Some(item.code().gtin()) == gtin)
    };
    // A short number is a label's, even if a shop's own code is the same.
    let counted =
        from.parse().ok().filter(|number| from.len() < MIN_CODE_LEN && (1..=job.total()).contains(number));
    let number = counted.or_else(|| Some(job.numbered_items().find(shows_it)?.0));
    match number {
        Some(number) => Ok(number - 1),
        None => Err(input_error!(NoSuchLabel, text = quote(from))
            .with_hint(sentence!(GiveLabelOrBarcode, total = job.total()))),
    }
}
