//! What is printed and asked, in which order.

use guardbar::diagnostic::{Sentence, sentence};
use guardbar::job::{Cut, Feed};
use guardbar::{Job, Result, Settings};

use super::finding::Check;
use super::labels;

/// Enough rows in one job for a wrong gap to add up to something that shows.
const ROWS_IN_SERIES: usize = 4;

/// What a user can answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    Centred,
    TooFarLeft,
    TooFarRight,
    TooHigh,
    TooLow,
    WrongSize,
    Garbage,
    Nothing,
    DoesNotScan,
    RollIsOut,
    Skip,
}

impl Answer {
    pub fn sentence(self) -> Sentence {
        match self {
            Self::Yes => sentence!(DoctorYes),
            Self::No => sentence!(DoctorNo),
            Self::Centred => sentence!(DoctorCentred),
            Self::TooFarLeft => sentence!(DoctorTooFarLeft),
            Self::TooFarRight => sentence!(DoctorTooFarRight),
            Self::TooHigh => sentence!(DoctorTooHigh),
            Self::TooLow => sentence!(DoctorTooLow),
            Self::WrongSize => sentence!(DoctorWrongSize),
            Self::Garbage => sentence!(DoctorGarbage),
            Self::Nothing => sentence!(DoctorNothing),
            Self::DoesNotScan => sentence!(DoctorDoesNotScan),
            Self::RollIsOut => sentence!(DoctorRollIsOut),
            Self::Skip => sentence!(DoctorSkip),
        }
    }
}

/// One question, and any labels to print before it.
pub struct Step {
    pub check: Check,
    pub question: Sentence,
    pub answers: Vec<Answer>,
    /// `None` once it is printed, or if the question is about earlier labels.
    pub(super) job: Option<Job>,
    /// What a scan should give.
    pub(super) digits: Option<&'static str>,
}

impl Step {
    fn new(check: Check, question: Sentence, answers: &[Answer]) -> Self {
        Self { check, question, answers: answers.to_vec(), job: None, digits: None }
    }

    fn yes_or_no(check: Check, question: Sentence) -> Self {
        Self::new(check, question, &[Answer::Yes, Answer::No])
    }

    /// How many labels must still be printed before the question is asked.
    pub fn labels_to_print(&self) -> usize {
        self.job.as_ref().map_or(0, Job::total)
    }

    /// Whether a scan answers the question, besides its answers.
    pub fn takes_a_scan(&self) -> bool {
        self.digits.is_some()
    }
}

/// The steps that this model and its paper allow. `series` is from [`series`].
pub(super) fn plan(settings: &Settings, series: Job, tells_its_status: bool) -> Result<Vec<Step>> {
    let is_die_cut = series.feed() != Feed::Continuous;
    let cut = series.cut();
    let mut steps = vec![position(labels::framed(settings, 1)?, is_die_cut)];
    if let Some((job, digits)) = labels::with_barcode(settings) {
        let step = Step::new(Check::Scan, sentence!(DoctorAskScan), &[Answer::DoesNotScan, Answer::Skip]);
        steps.push(Step { job: Some(job), digits: Some(digits), ..step });
    }
    let count = Step::yes_or_no(Check::Confirmation, sentence!(DoctorAskCount, last = series.total()));
    steps.push(Step { job: Some(series), ..count });
    if is_die_cut {
        steps.push(Step::yes_or_no(Check::Feed, sentence!(DoctorAskFeed)));
    }
    match cut {
        Cut::Each => steps.push(Step::yes_or_no(Check::Cut, sentence!(DoctorAskCutEach))),
        Cut::End => steps.push(Step::yes_or_no(Check::Cut, sentence!(DoctorAskCutEnd))),
        _ => {}
    }
    // This comes last, because labels that are fed by distance must be lined up again afterwards.
    if tells_its_status {
        steps.push(Step::new(
            Check::PaperOut,
            sentence!(DoctorAskRollOut),
            &[Answer::RollIsOut, Answer::Skip],
        ));
    }
    Ok(steps)
}

/// The numbered labels that try confirmation, feed and cutting.
pub(super) fn series(settings: &Settings) -> Result<Job> {
    labels::framed(settings, ROWS_IN_SERIES)
}

fn position(job: Job, is_die_cut: bool) -> Step {
    let mut answers = vec![Answer::Centred, Answer::TooFarLeft, Answer::TooFarRight];
    if is_die_cut {
        answers.extend([Answer::TooHigh, Answer::TooLow]);
    }
    answers.extend([Answer::WrongSize, Answer::Garbage, Answer::Nothing]);
    Step { job: Some(job), ..Step::new(Check::Position, sentence!(DoctorAskPosition), &answers) }
}
