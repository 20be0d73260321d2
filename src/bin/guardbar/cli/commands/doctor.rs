use std::time::Duration;

use clap::Args;
use guardbar::diagnostic::{input_error, note, sentence};
use guardbar::settings::{Setting, Topic};
use guardbar::words::printable;
use guardbar::{Result, Settings};
use indicatif::ProgressBar;
use serde::Serialize;

use crate::cli::flags::{Flags, Takes};
use crate::cli::interrupts::Interrupts;
use crate::cli::json::{self, DiagnosticJson};
use crate::cli::{Exit, output, say};
use crate::doctor::{self, Answer, Facts, Finding, Outcome, Report, Step};

/// Anything shorter was typed, and not scanned.
const MIN_SCAN_LEN: usize = 4;

/// Check the printer, try it with a few labels, and say which setting to change
///
/// It asks before each print, and without a terminal it only checks. The report at its end holds no product, path,
/// address or serial number, so it can go into a bug report.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar doctor
  guardbar doctor --printer usb: --size 40x30 --gap 2 > report.txt")]
pub struct Doctor {
    /// Only check, and give the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags<Self>,
}

impl Takes for Doctor {
    const TOPICS: &[Topic] = &[Topic::Address, Topic::Model, Topic::Patience, Topic::Paper, Topic::Bars];
    const KEYS: &[&str] = &["font", "language", "currency"];
    const COMMON_KEYS: Option<&[&str]> = Some(&["printer", "profile", "size", "gap"]);

    fn takes(setting: &Setting) -> bool {
        let is_listed = Self::TOPICS.contains(&setting.topic) || Self::KEYS.contains(&setting.key);
        is_listed && !["label_sheet", "start_at", "strict"].contains(&setting.key)
    }
}

impl Doctor {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.flags.settings()?;
        let mut doctor = doctor::Doctor::new(&settings);
        tell(doctor.findings());
        let mut is_interrupted = false;
        if say::is_attended() && !self.json {
            is_interrupted = interview(&mut doctor, &settings)?;
        } else if doctor.step().is_some() {
            say::diagnostic(&note!(DoctorChecksOnly));
        }
        doctor.all_clear().iter().for_each(say::diagnostic);
        let report = doctor.report();
        if self.json {
            say::json_to(&mut std::io::stdout(), &ReportJson::new(&report))?;
        } else {
            say::aside("");
            report.to_string().lines().try_for_each(say::result)?;
        }
        Ok(if is_interrupted { Exit::Interrupted } else { exit(&report) })
    }
}

fn tell(findings: &[Finding]) {
    findings.iter().flat_map(|finding| &finding.diagnostics).for_each(say::diagnostic);
}

fn exit(report: &Report) -> Exit {
    let failed = report.findings.iter().filter(|finding| finding.outcome == Outcome::Failed);
    let exits =
        failed.map(|it| if it.check.is_of_the_printer() { Exit::PrinterTrouble } else { Exit::Failed });
    exits.max().unwrap_or(Exit::Done)
}

/// Takes steps until none is left or the user has had enough. Returns whether Ctrl-C stopped a print.
fn interview(doctor: &mut doctor::Doctor, settings: &Settings) -> Result<bool> {
    while let Some(step) = doctor.step() {
        let told = doctor.findings().len();
        let count = step.labels_to_print();
        if count == 0 {
            match ask(step)? {
                Some(Reply::Chosen(answer)) => doctor.answer(answer),
                Some(Reply::Scanned(text)) => doctor.scan(&text),
                None => break,
            }
        } else if !say::confirm_or_default(&sentence!(DoctorAskToPrint, count).to_english())? {
            break;
        } else if print(doctor, settings) {
            return Ok(true);
        }
        tell(&doctor.findings()[told..]);
    }
    Ok(false)
}

/// Returns whether Ctrl-C was pressed.
fn print(doctor: &mut doctor::Doctor, settings: &Settings) -> bool {
    let interrupts = Interrupts::catch();
    let mut control = settings.control().with_stop(interrupts.0.clone());
    if !settings.has("wait") {
        control = control.with_wait(Duration::MAX);
    }
    let wait = control.wait();
    doctor.print(&mut control.on_event(|event| output::tell(event, wait, &ProgressBar::hidden())));
    interrupts.0.is_requested()
}

enum Reply {
    Chosen(Answer),
    Scanned(String),
}

/// `None` at the end of input.
fn ask(step: &Step) -> Result<Option<Reply>> {
    say::aside(printable(&step.question.to_english()));
    for (number, answer) in (1..).zip(&step.answers) {
        say::aside(format_args!("  {number}. {}", answer.sentence().to_english()));
    }
    while let Some(typed) = say::ask(if step.takes_a_scan() { "Scan, or number:" } else { "Number:" })? {
        if step.takes_a_scan() && typed.len() >= MIN_SCAN_LEN {
            return Ok(Some(Reply::Scanned(typed)));
        }
        match typed.parse::<usize>().ok().and_then(|number| step.answers.get(number.checked_sub(1)?)) {
            Some(&answer) => return Ok(Some(Reply::Chosen(answer))),
            None => say::error(&input_error!(GiveAnInteger, min = 1, max = step.answers.len())),
        }
    }
    Ok(None)
}

#[derive(Serialize)]
struct ReportJson<'a> {
    #[serde(flatten)]
    facts: &'a Facts,
    checks: serde_json::Map<String, serde_json::Value>,
    diagnostics: Vec<DiagnosticJson>,
}

impl<'a> ReportJson<'a> {
    fn new(report: &'a Report) -> Self {
        let findings = || report.findings.iter();
        Self {
            facts: &report.facts,
            checks: findings().map(|it| (it.check.key().to_owned(), it.outcome.key().into())).collect(),
            diagnostics: json::diagnostics(findings().flat_map(|finding| &finding.diagnostics)),
        }
    }
}
