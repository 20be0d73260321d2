//! One conversation with a printer, in any language.
//!
//! One thread does all of it, a step at a time, so that a query can only ever go between two commands.
//! Sending, pacing, asking, counting and watching each keep their own state, and only the
//! session touches the transport and the clock. A language's driver sees it as a [`Link`].

mod asking;
mod counting;
mod ledger;
mod link;
mod outbox;
mod pacing;
mod probing;
mod watching;

use std::sync::Arc;
use std::time::{Duration, Instant};

pub(super) use pacing::printing_time;

use super::control::{Control, Event, interrupted};
use super::journal::Journal;
use super::pages::label_name;
use crate::base::diagnostic::{Sentence, printer_error};
use crate::base::error::Result;
use crate::base::remedy::Remedy;
use crate::label::Item;
use crate::language::{
    Command, Evidence, Fault, Feedback, Link, Listener, Polling, Reply, Status, Unconfirmed,
};
use crate::profile::Profile;
use crate::transport::Transport;
use crate::units::Dots;
use asking::{Asker, PollReason, Query};
use ledger::Ledger;
use outbox::Outbox;
use pacing::Pacer;
use watching::{Halt, Scene, Watch};

/// The longest that one step takes, and so the delay before a request to stop is seen.
const TICK: Duration = Duration::from_millis(50);

/// Whether the printer answers status queries.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Contact {
    /// It is not asked, and nothing that it says is believed.
    NotAsked,
    /// It has not answered yet. The job goes on, and still listens.
    Awaited,
    Answers,
}

pub(super) struct Session<'s, 'c> {
    transport: Box<dyn Transport>,
    profile: Profile,
    pub(super) control: &'s mut Control<'c>,
    /// The job's items, by which a label is named.
    items: Arc<Vec<Item>>,
    /// How many labels stand side by side in the rows that are started next.
    pub(super) labels_per_row: usize,
    contact: Contact,
    outbox: Outbox,
    pacer: Option<Pacer>,
    asker: Asker,
    ledger: Ledger,
    watch: Watch,
    /// The newest row is sent when the outbox has no commands left.
    is_row_queued: bool,
    /// The printer has stopped or missed something since the driver last asked.
    is_disturbed: bool,
    /// The job's bytes that were written but had not left this computer at the last look.
    undelivered: usize,
    /// The bytes of status queries that were written after the last of the job's own.
    trailing_query_bytes: usize,
}

impl<'s, 'c> Session<'s, 'c> {
    pub(super) fn new(
        transport: Box<dyn Transport>,
        profile: &Profile,
        items: Arc<Vec<Item>>,
        control: &'s mut Control<'c>,
    ) -> Self {
        let now = transport.now();
        Self {
            profile: profile.clone(),
            items,
            labels_per_row: 1,
            contact: Contact::NotAsked,
            outbox: Outbox::default(),
            pacer: (!transport.has_flow_control()).then(|| Pacer::new(profile.buffer_bytes)),
            asker: Asker::new(now),
            ledger: Ledger::new(),
            watch: Watch::new(control.wait, control.timeout, now),
            is_row_queued: false,
            is_disturbed: false,
            undelivered: 0,
            trailing_query_bytes: 0,
            control,
            transport,
        }
    }

    pub(super) fn contact(&self) -> Contact {
        self.contact
    }

    pub(super) fn longest_command(&self) -> Option<usize> {
        self.pacer.as_ref().map(Pacer::longest_command)
    }

    /// Settles what the job's labels will be called.
    pub(super) fn set_feedback(&mut self, feedback: Feedback) {
        self.ledger.set_feedback(feedback);
        let unconfirmed = match (feedback, self.contact) {
            (Feedback::Confirms, _) => None,
            (Feedback::Acknowledges(reason), _) => Some(reason),
            (Feedback::Nothing, Contact::Answers) => Some(Unconfirmed::NoConfirmation),
            (Feedback::Nothing, Contact::Awaited) => Some(Unconfirmed::NoAnswer),
            (Feedback::Nothing, _) if self.transport.is_two_way() => Some(Unconfirmed::NotAsked),
            (Feedback::Nothing, _) => Some(Unconfirmed::OneWay),
        };
        let progress = &mut self.control.progress;
        progress.is_confirmed = unconfirmed.is_none();
        progress.unconfirmed = unconfirmed;
        progress.is_tracked = feedback != Feedback::Nothing;
        self.control.write_journal(Journal::record_feedback);
    }

    /// Tells the user to check the label of this number.
    pub(super) fn warn_of(&mut self, label: usize) {
        (self.control.observer)(Event::MaybeSpoiled { label, name: &label_name(&self.items, label) });
    }

    /// Waits until no more than this many rows are open. A printer that only tells its status must be ready.
    pub(super) fn wait_for_room(&mut self, listener: &mut dyn Listener, open_rows: usize) -> Result<()> {
        if self.ledger.feedback() == Feedback::Nothing && self.contact == Contact::Answers {
            return self.run_until(listener, Self::is_ready);
        }
        self.run_until(listener, |session| session.ledger.open_rows() <= open_rows)
    }

    /// Sends a job's last commands. Every label is out, so paper that ends just now is no failure.
    pub(super) fn finish(&mut self, listener: &mut dyn Listener, last: Vec<Command>) -> Result<()> {
        if self.contact != Contact::Awaited {
            return self.flush(listener, last);
        }
        // Nothing is known to be out yet, so a late fault still counts.
        self.queue(last);
        self.run_until(listener, |session| session.outbox.is_empty())?;
        self.await_late_status(listener)?;
        self.flush(listener, Vec::new())
    }

    /// Sends commands whatever the printer's state, and waits until every byte has left this computer.
    pub(super) fn flush(&mut self, listener: &mut dyn Listener, commands: Vec<Command>) -> Result<()> {
        self.contact = Contact::NotAsked;
        self.watch.note(None, false);
        self.watch.look(self.scene());
        self.asker.forget();
        self.queue(commands);
        self.run_until(listener, |session| session.outbox.is_empty())?;
        self.trailing_query_bytes = 0;
        self.undelivered = self.transport.undelivered()?;
        self.run_until(listener, |session| session.undelivered == 0)
    }

    pub(super) fn close(self) -> Result<()> {
        let holdup = self.transport.holdup();
        self.control.progress.job_id = self.transport.finish()?;
        self.control.progress.holdup = holdup;
        Ok(())
    }

    /// Whether it has answered after all that was sent, and is neither stopped nor busy.
    fn is_ready(&self) -> bool {
        self.asker.fresh_status().is_some_and(|status| status.faults.is_empty() && !status.is_busy)
    }

    fn run_until(&mut self, listener: &mut dyn Listener, is_done: impl Fn(&Self) -> bool) -> Result<()> {
        while !is_done(self) {
            self.check_deadlines()?;
            self.step(listener)?;
        }
        Ok(())
    }

    fn scene(&self) -> Scene {
        Scene {
            now: self.transport.now(),
            is_backed_up: self.outbox.is_blocked() || self.undelivered > 0,
            can_answer: self.contact == Contact::Answers,
            printing: self.ledger.printing_time(),
        }
    }

    fn ask(&mut self, listener: &mut dyn Listener) {
        self.outbox.ask(listener.status_query());
        self.asker.outdate();
    }

    /// How long until the next status query, if one is wanted.
    fn time_to_ask(&self, polling: Polling, now: Instant) -> Option<Duration> {
        if self.contact != Contact::Answers || self.outbox.is_committed() || polling == Polling::Never {
            return None;
        }
        let reason = if self.watch.fault().is_some() {
            Some(PollReason::Fault)
        } else if !self.outbox.is_empty() {
            self.pacer.is_some().then_some(PollReason::Buffer)
        } else if polling == Polling::Often || self.ledger.feedback() == Feedback::Nothing {
            Some(PollReason::Progress)
        } else {
            Some(PollReason::Quiet(self.watch.idle_since()))
        };
        Some(self.asker.due(reason)?.saturating_duration_since(now))
    }

    /// How long the first command in the outbox must wait. One that has begun is always finished.
    fn time_to_send(&mut self, now: Instant) -> Option<Duration> {
        let bytes = self.outbox.unsent()?.len();
        if self.outbox.is_committed() {
            return Some(Duration::ZERO);
        }
        if self.watch.fault().is_some() || self.asker.is_catching_up() {
            return None;
        }
        match &mut self.pacer {
            Some(_) if self.asker.is_overtaken() && self.contact == Contact::Answers => None,
            Some(pacer) => Some(pacer.delay(bytes, now)),
            None => Some(Duration::ZERO),
        }
    }

    /// Writes what is due, and reads for as long as nothing else is.
    fn exchange(&mut self, listener: &mut dyn Listener) -> Result<()> {
        if self.control.stop.is_urgent() {
            return Err(interrupted());
        }
        let now = self.transport.now();
        if self.time_to_ask(listener.polling(), now) == Some(Duration::ZERO) {
            self.ask(listener);
        }
        let wait = match self.time_to_send(now) {
            Some(Duration::ZERO) => self.write().map(|()| Duration::ZERO)?,
            Some(paced) => {
                self.watch.progressed(now);
                paced
            }
            None if self.undelivered > 0 => TICK / 10,
            None => TICK,
        };
        if self.is_row_queued && !self.outbox.has_commands() {
            self.is_row_queued = false;
            self.ledger.note_sent();
        }
        let time_to_ask = self.time_to_ask(listener.polling(), now).unwrap_or(TICK);
        self.listen(listener, wait.min(time_to_ask).min(TICK))?;
        let undelivered = self.transport.undelivered()?.saturating_sub(self.trailing_query_bytes);
        if undelivered < self.undelivered {
            self.watch.progressed(self.transport.now());
        }
        self.undelivered = undelivered;
        Ok(())
    }

    fn write(&mut self) -> Result<()> {
        let Some(bytes) = self.outbox.unsent() else { return Ok(()) };
        let written = self.transport.write(bytes, TICK)?;
        let now = self.transport.now();
        let is_poll = self.outbox.is_asking();
        self.control.progress.bytes += written as u64;
        if written > 0 {
            for _ in 0..self.outbox.unsent_queries() {
                self.asker.asking(Query { after_row: self.ledger.newest_sent(), is_checkpoint: !is_poll });
            }
        }
        if is_poll {
            self.trailing_query_bytes += written;
        } else if written > 0 {
            self.trailing_query_bytes = 0;
            self.watch.progressed(now);
            self.asker.outdate();
        }
        let Some(command) = self.outbox.wrote(written) else { return Ok(()) };
        let takes = printing_time(&self.profile, command.paper);
        if command.queries > 0 {
            self.asker.asked(now);
        }
        if !is_poll {
            self.asker.sent_command();
            self.ledger.add_printing(takes);
        }
        if let Some(pacer) = &mut self.pacer {
            pacer.sent(command.bytes.len(), takes, now);
        }
        Ok(())
    }

    fn listen(&mut self, listener: &mut dyn Listener, wait: Duration) -> Result<()> {
        if wait.is_zero() && !self.transport.is_two_way() {
            return Ok(());
        }
        let mut buffer = [0; 512];
        let count = self.transport.read(&mut buffer, wait)?;
        let mut replies = Vec::new();
        for &byte in &buffer[..count] {
            listener.hear(byte, &mut replies);
        }
        for reply in replies {
            self.take(listener, reply)?;
        }
        Ok(())
    }

    fn take(&mut self, listener: &dyn Listener, reply: Reply) -> Result<()> {
        let now = self.transport.now();
        self.watch.heard(matches!(reply, Reply::Notice(_)), now);
        match reply {
            Reply::Answer(status) => {
                if self.contact == Contact::Awaited {
                    self.take_late(&status)?;
                }
                if self.asker.oldest().is_some_and(|query| query.is_checkpoint) {
                    self.watch.progressed(now);
                }
                self.note(listener, &status);
                self.asker.answered(status, now);
                if self.is_ready() && self.ledger.feedback() == Feedback::Nothing {
                    self.ledger.note_ready();
                }
            }
            Reply::Notice(status) => self.note(listener, &status),
            Reply::Evidence(ticket, evidence) => {
                self.is_disturbed |= evidence == Evidence::Spoiled;
                self.ledger.note_evidence(ticket, evidence);
            }
            Reply::Queued(rows) => {
                if let Some(query) = self.asker.oldest() {
                    self.ledger.note_dequeued(query.after_row.saturating_sub(rows));
                }
            }
            Reply::Warning(warning) => (self.control.observer)(Event::Warning(&warning)),
            Reply::Progress => self.watch.progressed(now),
            Reply::BufferEmpty => {
                if self.is_ready()
                    && let Some(pacer) = &mut self.pacer
                {
                    pacer.emptied();
                }
            }
            Reply::Failed(_) if self.contact == Contact::NotAsked => {}
            Reply::Failed(error) => return Err(error),
        }
        Ok(())
    }

    /// What was sent meanwhile may have overrun a printer that was stopped, so a fault is not waited out.
    fn take_late(&mut self, status: &Status) -> Result<()> {
        self.contact = Contact::Answers;
        match status.faults.first() {
            Some(fault) if self.control.progress.started > self.control.progress.skipped => {
                Err(printer_error!(LateFault, fault = Sentence::from(*fault)).with_remedy(Remedy::Attend))
            }
            _ => Ok(()),
        }
    }

    fn note(&mut self, listener: &dyn Listener, status: &Status) {
        // A printer that was found to be silent is not believed when noise looks like a report.
        if self.contact != Contact::Answers {
            return;
        }
        let fault = status.faults.first().copied();
        if fault != self.watch.fault() && fault.is_some_and(|fault| fault != Fault::Cooling) {
            self.suspect_a_stop(listener);
        }
        if let Some(pacer) = &mut self.pacer
            && self.watch.fault().is_some()
            && fault.is_none()
        {
            let left = self.ledger.printing_time().min(printing_time(&self.profile, Dots(1000)));
            pacer.restart(left, self.transport.now());
        }
        self.watch.note(fault, status.is_busy);
    }

    /// Tells the user when the printer stops or goes on.
    fn report_halts(&mut self) {
        let before = self.watch.halt();
        self.watch.look(self.scene());
        let progress = &self.control.progress;
        // After the last label, the job waits for nothing.
        let is_over = progress.is_tracked && progress.done == progress.total;
        let event = match self.watch.halt() {
            halt if halt == before => return,
            Some(Halt::Fault(_)) if is_over => return,
            Some(Halt::Fault(fault)) => Event::Fault(fault),
            Some(Halt::Stall | Halt::Silence | Halt::Busy) => Event::Stalled,
            None => Event::Resumed,
        };
        (self.control.observer)(event);
    }
}
