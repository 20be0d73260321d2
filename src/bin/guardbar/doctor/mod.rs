//! Checking a printer, and trying with a few labels what otherwise rests only on its manual.
//!
//! A front end makes a [`Doctor`], which runs the checks. While there is a [`Doctor::step`], it prints that step's
//! labels, asks its question and hands in the answer. It may stop at any time, and take the [`Doctor::report`].

mod advice;
mod checks;
mod connection;
mod finding;
mod fonts;
mod labels;
mod redaction;
mod report;
mod step;

use std::collections::VecDeque;

use guardbar::diagnostic::{note, warning};
use guardbar::job::{Control, Progress};
use guardbar::{Diagnostic, ErrorKind, Settings};

pub use finding::{Finding, Outcome};
pub use report::{Facts, Report};
pub use step::{Answer, Step};

use crate::jobs;
use checks::{Checked, Target};

/// One run of the checks and the test labels.
pub struct Doctor {
    facts: Facts,
    findings: Vec<Finding>,
    /// `None` if the checks found no printer that can print.
    target: Option<Target>,
    steps: VecDeque<Step>,
    /// What the printer said of the labels that were printed last.
    progress: Progress,
}

impl Doctor {
    /// Runs the checks, which print nothing and may take some seconds. Whatever fails is a finding.
    pub fn new(settings: &Settings) -> Self {
        let Checked { facts, findings, target, steps } = checks::run(settings);
        Self { facts, findings, target, steps: steps.into(), progress: Progress::default() }
    }

    /// What has been found so far, in order. It may name the user's files and addresses.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The note for a run in which nothing was wrong.
    pub fn all_clear(&self) -> Option<Diagnostic> {
        let is_fine = |finding: &Finding| matches!(finding.outcome, Outcome::Passed | Outcome::Skipped);
        self.findings.iter().all(is_fine).then(|| note!(DoctorNoProblem))
    }

    /// The step to take next, if any is left.
    pub fn step(&self) -> Option<&Step> {
        self.steps.front()
    }

    /// Prints the step's labels, which stay out of the history. If that fails or is stopped, no step is left.
    pub fn print(&mut self, control: &mut Control<'_>) {
        let (Some(target), Some(step)) = (&self.target, self.steps.front_mut()) else { return };
        let Some(mut job) = step.job.take() else { return };
        let check = step.check;
        match job.print(&target.printer, control) {
            Ok(Progress { holdup: Some(holdup), .. }) => {
                self.end_with(Finding::of(check, [jobs::held_up(&holdup)]));
            }
            Ok(progress) => self.progress = progress,
            Err(error) if error.kind() == ErrorKind::Interrupted => {
                self.end_with(Finding::of(check, [warning!(Interrupted)]));
            }
            Err(error) => self.end_with(Finding::failed(check, &error)),
        }
    }

    /// Answers the step's question. Nothing happens if the step does not offer this answer, or is not yet printed.
    pub fn answer(&mut self, answer: Answer) {
        let Some(target) = &self.target else { return };
        let is_offered = |step: &mut Step| step.labels_to_print() == 0 && step.answers.contains(&answer);
        let Some(step) = self.steps.pop_front_if(is_offered) else { return };
        let finding = advice::for_answer(step.check, answer, target, &self.progress);
        if matches!(answer, Answer::Garbage | Answer::Nothing) {
            self.end_with(finding);
        } else {
            self.findings.push(finding);
        }
    }

    /// Answers with what a scanner typed. Nothing happens unless the step [takes a scan](Step::takes_a_scan).
    pub fn scan(&mut self, text: &str) {
        let step = self.steps.pop_front_if(|step| step.labels_to_print() == 0 && step.takes_a_scan());
        self.findings.extend(step.and_then(|step| step.digits).map(|digits| advice::for_scan(digits, text)));
    }

    /// The findings so far, without anything that could tell who the user is or what they sell.
    pub fn report(&self) -> Report {
        let untried: Vec<Finding> = self.steps.iter().map(|step| Finding::skipped(step.check)).collect();
        Report::new(&self.facts, self.findings.iter().chain(&untried))
    }

    /// Records a finding that makes the remaining steps pointless.
    fn end_with(&mut self, finding: Finding) {
        let check = finding.check;
        self.findings.push(finding);
        let untried = self.steps.drain(..).filter(|step| step.check != check);
        self.findings.extend(untried.map(|step| Finding::skipped(step.check)));
    }
}
