//! A job's labels, one after another, to a printer.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;
use std::time::Duration;

use super::Job;
use super::control::{Control, Event, Progress, interrupted};
use super::cut_off::CutOffMark;
use super::journal::Journal;
use super::pages::Position;
use super::session::{Contact, Session, printing_time};
use crate::base::diagnostic::{input_error, printer_error, sentence};
use crate::base::error::Result;
use crate::base::remedy::{again, set, switch_on, unset};
use crate::language::{self, Driver, Link, Reply, Setup, Status, Wire};
use crate::mock::FolderPrinter;
use crate::profile::Profile;
use crate::transport::{self, Address, Transport, snmp};

const STALE_INPUT_TIME: Duration = Duration::from_millis(20);
const LATE_REPLY_TIME: Duration = Duration::from_millis(500);

pub(super) fn connect(printer: &Address, setup: &Setup) -> Result<Box<dyn Transport>> {
    transport::connect(printer, |folder| {
        Ok(Box::new(FolderPrinter::new(folder, &setup.profile, setup.size)?))
    })
}

/// Refuses a printer that cannot take this job over this kind of link, or that says so over SNMP.
pub(super) fn check_before_connecting(printer: &Address, setup: &Setup) -> Result<()> {
    if setup.profile.sheet.is_some() {
        return Err(input_error!(SheetsAreAPdf).with_remedy(unset("label_sheet")));
    }
    if setup.profile.abilities().must_answer && !printer.may_answer() {
        return Err(printer_error!(MustAnswer));
    }
    status_over_snmp(printer, setup).map_or(Ok(()), |status| check_is_ready(&status, &setup.profile))
}

fn check_is_ready(status: &Status, profile: &Profile) -> Result<()> {
    match status.faults.first() {
        Some(fault) => Err(fault.error().with_hint(sentence!(NothingWasSent))),
        None => profile.check_roll(status.roll),
    }
}

fn status_over_snmp(printer: &Address, setup: &Setup) -> Option<Status> {
    let mut driver = language::driver(setup.clone(), false, 0);
    let listener = driver.listener();
    let name = listener.snmp_name().filter(|_| setup.profile.answers_status)?;
    let mut replies = Vec::new();
    snmp::get(printer, name)?.into_iter().for_each(|byte| listener.hear(byte, &mut replies));
    replies.into_iter().find_map(|reply| if let Reply::Notice(status) = reply { Some(status) } else { None })
}

pub(super) fn cut_off_mark(printer: &Address, control: &Control<'_>) -> CutOffMark {
    CutOffMark::new(control.state_folder.as_deref().filter(|_| printer.is_direct()), printer)
}

fn driver(mut setup: Setup, session: &Session<'_, '_>) -> Box<dyn Driver> {
    setup.longest_command = session.longest_command().unwrap_or(usize::MAX).min(setup.longest_command);
    language::driver(setup, session.state().is_serial, RandomState::new().hash_one(0) as u32)
}

/// Gets the printer out of any picture, and its old replies out of the way. `late` is how long those
/// may be apart, if a job was cut off.
fn clear_the_line(
    session: &mut Session<'_, '_>,
    driver: &mut dyn Driver,
    late: Option<Duration>,
) -> Result<()> {
    if late.is_some() {
        (session.control.observer)(Event::Recovering);
        let recovery = driver.recover();
        session
            .flush(driver.listener(), recovery)
            .map_err(|error| error.with_hint(sentence!(MayHoldOldJob)))?;
    }
    session.drain_input(late.unwrap_or(STALE_INPUT_TIME))
}

/// Asks a printer for its status. `None` means that it did not say, which is no sign of a fault.
///
/// # Errors
///
/// Fails if the printer cannot be reached, or if its queue holds jobs back.
pub fn status(printer: &Address, profile: &Profile, control: &mut Control<'_>) -> Result<Option<Status>> {
    if !printer.may_answer() && !printer.is_spooler() {
        return Ok(None);
    }
    // The mark stays: a printer that is stopped may drop what should have flushed it.
    let late = cut_off_mark(printer, control).is_set().then_some(LATE_REPLY_TIME);
    let setup = Setup::new(profile, None, Default::default(), &mut Vec::new())?;
    if let Some(status) = status_over_snmp(printer, &setup) {
        return Ok(Some(status));
    }
    let transport = connect(printer, &setup)?;
    if !transport.is_two_way() {
        return transport.holdup().map_or(Ok(None), Err);
    }
    let mut session = Session::new(transport, profile, Arc::default(), control);
    let mut driver = driver(setup, &session);
    clear_the_line(&mut session, driver.as_mut(), late)?;
    match session.probe_status(driver.listener())? {
        Some(status) => Ok(Some(status)),
        None => session.await_late_status(driver.listener()),
    }
}

/// Silence is no sign of a fault, unless this printer has answered before. One that still holds the
/// connection of the job that was cut off accepts a new one, and reads nothing from it.
fn first_status(session: &mut Session<'_, '_>, driver: &mut dyn Driver) -> Result<Status> {
    let status = session.probe_status(driver.listener())?;
    if session.contact() != Contact::Awaited || !session.control.expects_an_answer {
        return Ok(status.unwrap_or_default());
    }
    let next = session.control.progress.skipped + 1;
    session.await_due_status(driver.listener())?.ok_or_else(|| {
        printer_error!(NoAnswerOnResume)
            .with_remedy(again([switch_on("resume")]))
            .with_hint(sentence!(ResumeWithoutAnswer).with_remedy(again([set("from", next)])))
    })
}

pub(super) fn deliver(
    job: &mut Job,
    transport: Box<dyn Transport>,
    control: &mut Control<'_>,
    mark: &CutOffMark,
    is_cut_off: bool,
) -> Result<Progress> {
    let is_compact = job.wire == Wire::Compact || (job.wire == Wire::Auto && transport.is_slow());
    let mut session = Session::new(transport, &job.renderer.setup.profile, Arc::clone(&job.items), control);
    let mut driver = driver(job.renderer.setup.clone(), &session);

    // An old job's last labels may still be printing, and their confirmations would pass for ours.
    let late = LATE_REPLY_TIME + printing_time(&job.renderer.setup.profile, job.longest_label);
    clear_the_line(&mut session, driver.as_mut(), is_cut_off.then_some(late))?;
    let status = first_status(&mut session, driver.as_mut())?;
    check_is_ready(&status, &job.renderer.setup.profile)?;
    mark.set(true);
    send_labels(job, &mut session, driver.as_mut(), is_compact)?;
    mark.set(false);

    session.close()?;
    if control.progress.done < control.progress.total {
        control.write_journal(Journal::record_certain);
        return Err(interrupted());
    }
    control.write_journal(|journal, _| journal.discard());
    control.journal = None;
    Ok(control.progress.clone())
}

fn send_labels(
    job: &mut Job,
    session: &mut Session<'_, '_>,
    driver: &mut dyn Driver,
    is_compact: bool,
) -> Result<()> {
    let feedback = driver.begin(session)?;
    session.set_feedback(feedback);
    begin_journal(job, session);

    let savings = is_compact.then_some(job.renderer.setup.profile.savings);
    let mut failed_proof = Ok(());
    let mut position = Position::after(session.control.progress.skipped, &job.items);
    // Each label is drawn while the one before it prints.
    while session.control.stop.allows_another_label()
        && let Some(label) = job.next_label(&mut position)
    {
        let label = match label {
            Ok(label) => label,
            Err(error) => {
                failed_proof = Err(error);
                break;
            }
        };
        session.labels_per_row = label.across;
        let placed = job.renderer.designer.area().padded(label.bitmap);
        driver.print(session, &placed, label.copies, label.savings.or(savings))?;
    }
    session.wait_for_room(driver.listener(), 0)?;
    let last = driver.finish(session)?;
    session.finish(driver.listener(), last)?;
    failed_proof
}

/// A job that is resumed takes over the labels that its earlier runs may have spoiled.
fn begin_journal(job: &Job, session: &mut Session<'_, '_>) {
    let Control { journal, progress, is_resuming, .. } = &mut *session.control;
    let is_resuming = *is_resuming;
    if let Some(journal) = journal {
        progress.interrupted = journal.spoiled_labels(job, progress.skipped);
    }
    for label in progress.interrupted.clone() {
        session.warn_of(label);
    }
    session.control.write_journal(|journal, progress| journal.begin(job, progress, is_resuming));
}
