//! `guardbar doctor`, on the page.

use std::sync::PoisonError;
use std::time::Duration;

use guardbar::Result;
use guardbar::diagnostic::input_error;
use serde::{Deserialize, Serialize};

use super::app::AppState;
use super::note::Note;
use super::text::Text;
use super::words;
use crate::doctor::{Doctor, Step};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Action {
    Start,
    Print,
    /// The index of one of the step's answers.
    Answer(usize),
    Scan(String),
}

#[derive(Serialize)]
pub struct CheckupView {
    notes: Vec<Note>,
    step: Option<StepView>,
    /// In English, for a bug report.
    report: String,
}

#[derive(Serialize)]
struct StepView {
    /// How many labels must be printed before the question.
    labels: usize,
    question: Text,
    answers: Vec<Text>,
    takes_a_scan: bool,
}

impl StepView {
    fn of(step: &Step) -> Self {
        Self {
            labels: step.labels_to_print(),
            question: (&step.question).into(),
            answers: step.answers.iter().map(|answer| answer.sentence().into()).collect(),
            takes_a_scan: step.takes_a_scan(),
        }
    }
}

pub fn advance(app: &AppState, action: Action) -> Result<CheckupView> {
    if app.lock().queue.is_printing() {
        return Err(input_error!(DoctorWaitsForJob));
    }
    let settings = app.lock().settings.clone()?;
    let mut running = app.doctor.lock().unwrap_or_else(PoisonError::into_inner);
    if matches!(action, Action::Start) {
        *running = None;
    }
    let doctor = running.get_or_insert_with(|| Doctor::new(&settings));
    match action {
        Action::Start => {}
        // The browser waits for this answer, so a fault is told at once.
        Action::Print => doctor.print(&mut settings.control().with_wait(Duration::ZERO)),
        Action::Answer(index) => {
            if let Some(answer) = doctor.step().and_then(|step| step.answers.get(index)) {
                doctor.answer(*answer);
            }
        }
        Action::Scan(text) => doctor.scan(&text),
    }
    let found = doctor.findings().iter().flat_map(|finding| &finding.diagnostics);
    let all_clear = doctor.all_clear().filter(|_| doctor.step().is_none());
    Ok(CheckupView {
        notes: found.chain(&all_clear).map(words::note).collect(),
        step: doctor.step().map(StepView::of),
        report: doctor.report().to_string(),
    })
}
