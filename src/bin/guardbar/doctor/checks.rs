//! The checks that need no label and no person.

use std::path::Path;
use std::time::Duration;

use guardbar::diagnostic::{Sentence, Severity, note, sentence, warning};
use guardbar::job::{self, Feed, Status};
use guardbar::transport::{Address, Found, discover};
use guardbar::{Diagnostic, Language, Profile, Remedy, Result, Settings, Task};

use super::finding::{Check, Finding, Outcome};
use super::redaction::is_built_in;
use super::report::Facts;
use super::step::{self, Step};
use super::{connection, fonts};

/// The printer that the test labels go to.
pub(super) struct Target {
    pub(super) settings: Settings,
    pub(super) printer: Address,
    pub(super) feed: Feed,
}

/// What the checks have found, and what is left to try.
pub(super) struct Checked {
    pub(super) facts: Facts,
    pub(super) findings: Vec<Finding>,
    pub(super) target: Option<Target>,
    pub(super) steps: Vec<Step>,
}

pub(super) fn run(settings: &Settings) -> Checked {
    let (fonts, scripts_without_font) = fonts::check(settings);
    let mut checked = Checked {
        facts: Facts::new(settings, scripts_without_font),
        findings: vec![fonts, storage(settings.state_folder())],
        target: None,
        steps: Vec::new(),
    };
    match for_a_roll(settings) {
        Ok((settings, printer, profile)) => {
            checked.findings.push(Finding::passed(Check::Settings));
            checked.check_printer(settings, printer, &profile);
        }
        Err(error) => checked.findings.push(Finding::failed(Check::Settings, &error)),
    }
    checked
}

/// Sheets go to an office printer as a PDF, so there is nothing to check about them.
fn for_a_roll(settings: &Settings) -> Result<(Settings, Address, Profile)> {
    let mut settings = settings.clone();
    settings.unset("label_sheet")?;
    settings.unset("start_at")?;
    let printer = settings.printer()?;
    let profile = settings.profile()?;
    Ok((settings, printer, profile))
}

/// Asks once, and does not wait for a fault to clear.
pub(super) fn ask_status(settings: &Settings, printer: &Address) -> Result<Option<Status>> {
    job::status(printer, &settings.profile()?, &mut settings.control().with_wait(Duration::ZERO))
}

impl Checked {
    fn check_printer(&mut self, settings: Settings, printer: Address, profile: &Profile) {
        self.facts.add_printer(&printer, profile);
        let status = match ask_status(&settings, &printer) {
            Ok(status) => status,
            Err(error) => return self.findings.push(Finding::failed(Check::Connection, &error)),
        };
        let listed =
            if connection::may_be_listed(&printer) { discover().unwrap_or_default() } else { Vec::new() };
        self.findings.push(reachable(&printer, &listed));
        let of_status = status_finding(status.as_ref(), &printer);
        let can_print = of_status.outcome != Outcome::Failed;
        self.findings.push(of_status);
        let found = if may_ask_its_model(profile, status.as_ref()) {
            job::recognise(&printer, &listed)
        } else {
            listed.into_iter().find(|found| found.address == printer)
        };
        self.facts.recognised_as = found.and_then(|found| found.profile);
        self.findings.push(model(self.facts.recognised_as.as_deref(), profile));
        if can_print && let Err(error) = self.check_paper(settings, printer, status.is_some()) {
            self.findings.push(Finding::failed(Check::Paper, &error));
        }
    }

    fn check_paper(&mut self, settings: Settings, printer: Address, tells_its_status: bool) -> Result<()> {
        let settings = settings.with_loaded_roll()?;
        self.facts.set_settings(&settings);
        let series = step::series(&settings)?;
        let finding = Finding::of(Check::Paper, series.diagnostics().to_vec());
        if !printer.is_file() {
            let feed = series.feed();
            self.steps = step::plan(&settings, series, tells_its_status)?;
            self.target = Some(Target { settings, printer, feed });
        }
        self.findings.push(finding);
        Ok(())
    }
}

/// A folder that does not exist yet is made in the nearest one that does.
fn storage(folder: Option<&Path>) -> Finding {
    let Some(folder) = folder else { return Finding::skipped(Check::Storage) };
    let existing = folder.ancestors().find(|folder| folder.exists()).unwrap_or(Path::new("."));
    let refusal = tempfile::tempfile_in(existing).err();
    Finding::of(Check::Storage, refusal.map(|cause| warning!(DoctorCannotSave, folder, cause = &cause)))
}

/// For a printer that could be opened. A queue is opened only by a job, so it must be in the system's list.
fn reachable(printer: &Address, listed: &[Found]) -> Finding {
    if printer.is_file() {
        return Finding::skipped(Check::Connection);
    }
    if connection::is_a_queue(printer) && listed.iter().all(|found| found.address != *printer) {
        let hint = sentence!(ListThePrinters).with_remedy(Remedy::Run(Task::Printers));
        let warning = warning!(NoSuchDevice, device = printer.to_string()).with_hint(hint);
        return Finding::of(Check::Connection, [warning]);
    }
    Finding::passed(Check::Connection)
}

fn status_finding(status: Option<&Status>, printer: &Address) -> Finding {
    let Some(status) = status else {
        if printer.is_file() || connection::is_a_queue(printer) {
            return Finding { diagnostics: vec![note!(OneWayConnection)], ..Finding::skipped(Check::Status) };
        }
        return Finding::of(Check::Status, [connection::with_link_settings(warning!(DoctorSilent), printer)]);
    };
    let faults = status.faults.iter().map(|&fault| {
        Diagnostic::new(Severity::Error, Sentence::from(fault))
            .with_hint(sentence!(FixThePrinter).with_remedy(Remedy::Attend))
    });
    Finding::of(Check::Status, faults.chain(status.is_paper_low.then(|| note!(DoctorPaperLow))))
}

/// The question goes out in every language, ESC/POS first. A printer that has answered in another is spared that, as
/// is one that has stopped, and one whose own profile may say that questions upset it.
fn may_ask_its_model(profile: &Profile, status: Option<&Status>) -> bool {
    let is_asked_first = profile.language() == Language::EscPos;
    is_built_in(profile.name()) && status.is_none_or(|status| is_asked_first && status.faults.is_empty())
}

fn model(recognised_as: Option<&str>, profile: &Profile) -> Finding {
    match recognised_as {
        None => Finding::skipped(Check::Model),
        Some(name) if name == profile.name() => Finding::passed(Check::Model),
        Some(name) => {
            Finding::of(Check::Model, [warning!(DoctorOtherModel).with_remedy(Remedy::set("profile", name))])
        }
    }
}
