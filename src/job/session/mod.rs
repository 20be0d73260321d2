//! One conversation with a printer: sending, asking and listening.
//!
//! One thread does all of it, a step at a time, so that a query can only ever go between two commands.

mod probe;
mod queries;
mod watch;

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, Instant};

use super::control::{Control, interrupted};
use super::pacer::{Pacer, printing_time};
use crate::language::{self, Command, Fault, Listener, Reply, Status, Ticket};
use crate::transport::Transport;
use crate::{Dots, Error, Language, Profile, Result};
use queries::{ANSWER_TIME, Queries};
use watch::Halt;

/// The longest that one step takes, and so the delay before a request to stop is seen.
const TICK: Duration = Duration::from_millis(50);

const POLL_WHILE_STOPPED: Duration = Duration::from_millis(500);

/// How much a printer tells.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Voice {
    Silent,
    Status,
    Confirmation,
}

pub(super) struct Session<'s, 'c> {
    transport: Box<dyn Transport>,
    listener: Box<dyn Listener>,
    profile: Profile,
    pub(super) control: &'s mut Control<'c>,
    pub(super) voice: Voice,
    pacer: Option<Pacer>,
    outbox: VecDeque<Command>,
    /// How much of the first command in the outbox has gone.
    offset: usize,
    /// Whether that command is a status query.
    is_asking: bool,
    /// The last write was refused, and must be offered again before anything else.
    is_blocked: bool,
    queries: Queries,
    /// It has sent a report without being asked.
    reports_unasked: bool,
    /// The last answer, if nothing has been sent since it was asked for.
    fresh_status: Option<Status>,
    fault: Option<Fault>,
    halted: Option<(Halt, Instant)>,
    /// The tickets whose labels were under the head when it stopped.
    pub(super) halted_during: Vec<Ticket>,
    last_heard: Instant,
    last_progress: Instant,
    undelivered: usize,
    last_ticket: Ticket,
    pub(super) finished: Ticket,
    /// The printing time of what each unconfirmed ticket covers, and of what has no ticket yet.
    outstanding: VecDeque<Duration>,
}

impl<'s, 'c> Session<'s, 'c> {
    pub(super) fn new(
        transport: Box<dyn Transport>,
        profile: &Profile,
        control: &'s mut Control<'c>,
    ) -> Self {
        let now = transport.now();
        Self {
            listener: language::listener(profile, RandomState::new().hash_one(0) as u32),
            profile: profile.clone(),
            control,
            voice: Voice::Silent,
            pacer: (!transport.has_flow_control()).then(|| Pacer::new(profile)),
            outbox: VecDeque::new(),
            offset: 0,
            is_asking: false,
            is_blocked: false,
            queries: Queries::new(now),
            reports_unasked: false,
            fresh_status: None,
            fault: None,
            halted: None,
            halted_during: Vec::new(),
            last_heard: now,
            last_progress: now,
            undelivered: 0,
            last_ticket: 0,
            finished: 0,
            outstanding: VecDeque::from([Duration::ZERO]),
            transport,
        }
    }

    pub(super) fn longest_command(&self) -> Option<usize> {
        self.pacer.as_ref().map(Pacer::longest_command)
    }

    /// Whether it has answered after all that was sent, and is neither stopped nor busy.
    pub(super) fn is_ready(&self) -> bool {
        self.fresh_status.as_ref().is_some_and(|status| status.faults.is_empty() && !status.is_busy)
    }

    fn is_mid_command(&self) -> bool {
        self.offset > 0 || self.is_blocked
    }

    /// Sends commands, through any fault that clears in time.
    pub(super) fn send(&mut self, commands: impl IntoIterator<Item = Command>) -> Result<()> {
        self.outbox.extend(commands.into_iter().filter(|command| !command.bytes.is_empty()));
        self.last_progress = self.transport.now();
        self.run_until(|session| session.outbox.is_empty())
    }

    /// Asks to be told when all that was sent is on paper.
    pub(super) fn request_confirmation(&mut self) -> Result<Option<Ticket>> {
        let Some(request) = self.listener.confirmation(self.last_ticket + 1) else {
            return Ok(None);
        };
        self.last_ticket += 1;
        self.outstanding.push_back(Duration::ZERO);
        self.send([Command::new(request)]).map(|()| Some(self.last_ticket))
    }

    /// What turns unasked reports on or off. Only a printer that confirms is trusted to know it.
    pub(super) fn subscription(&self, is_on: bool) -> Option<Command> {
        (self.voice == Voice::Confirmation).then(|| Command::new(self.listener.subscription(is_on)))
    }

    /// Sends commands whatever the printer's state, and waits until every byte has left this computer.
    pub(super) fn flush(&mut self, commands: impl IntoIterator<Item = Command>) -> Result<()> {
        (self.voice, self.fault) = (Voice::Silent, None);
        self.queries.forget();
        self.send(commands)?;
        self.undelivered = self.transport.undelivered()?;
        self.run_until(|session| session.outbox.is_empty() && session.undelivered == 0)
    }

    pub(super) fn close(self) -> Result<Option<String>> {
        self.transport.finish()
    }

    pub(super) fn run_until(&mut self, is_done: impl Fn(&Self) -> bool) -> Result<()> {
        while !is_done(self) {
            self.step()?;
            if !is_done(self) || self.halted.is_some() {
                self.keep_watch()?;
            }
        }
        Ok(())
    }

    fn ask(&mut self) {
        self.outbox.push_front(Command::new(self.listener.status_query()));
        (self.is_asking, self.fresh_status) = (true, None);
    }

    /// How long until the next status query, if one is wanted.
    fn time_to_ask(&self, now: Instant) -> Option<Duration> {
        let is_polled_for_progress =
            self.profile.language() != Language::EscPos || self.voice < Voice::Confirmation;
        if self.voice == Voice::Silent
            || self.is_asking
            || self.is_mid_command()
            || self.queries.is_catching_up()
        {
            return None;
        }
        let asked = self.queries.last_asked();
        let due = match self.fault {
            _ if self.queries.is_waiting() => asked + ANSWER_TIME,
            Some(_) => asked + POLL_WHILE_STOPPED,
            // Without flow control, only asking tells that the buffer has stopped emptying.
            None if self.pacer.is_some() && self.fresh_status.is_none() && !self.outbox.is_empty() => {
                asked + TICK / 5
            }
            None if !self.outbox.is_empty() => return None,
            None if is_polled_for_progress && self.fresh_status.is_none() => now,
            None if is_polled_for_progress => asked + TICK / 2,
            None => asked.max(self.last_progress) + POLL_WHILE_STOPPED,
        };
        Some(due.saturating_duration_since(now))
    }

    /// How long the first command in the outbox must wait. One that has begun is always finished.
    fn time_to_send(&mut self, now: Instant) -> Option<Duration> {
        let (bytes, is_due) = (self.outbox.front()?.bytes.len(), self.is_asking || self.is_mid_command());
        match &mut self.pacer {
            _ if is_due => Some(Duration::ZERO),
            _ if self.fault.is_some() || self.queries.is_catching_up() => None,
            Some(_) if self.queries.is_overtaken() => None,
            Some(pacer) => Some(pacer.delay(bytes, now)),
            None => Some(Duration::ZERO),
        }
    }

    fn step(&mut self) -> Result<()> {
        if self.control.stop.is_urgent() {
            return Err(interrupted());
        }
        let now = self.transport.now();
        if self.time_to_ask(now) == Some(Duration::ZERO) {
            self.ask();
        }
        let wait = match self.time_to_send(now) {
            Some(Duration::ZERO) => self.write().map(|()| Duration::ZERO)?,
            Some(paced) => {
                self.last_progress = now;
                paced
            }
            None if self.undelivered > 0 => TICK / 10,
            None => TICK,
        };
        self.listen(wait.min(self.time_to_ask(now).unwrap_or(TICK)).min(TICK))?;
        let undelivered = self.transport.undelivered()?;
        if undelivered < std::mem::replace(&mut self.undelivered, undelivered) && !self.queries.is_waiting() {
            self.last_progress = self.transport.now();
        }
        Ok(())
    }

    fn write(&mut self) -> Result<()> {
        let Some(command) = self.outbox.front() else { return Ok(()) };
        let written = self.transport.write(&command.bytes[self.offset..], TICK)?;
        let now = self.transport.now();
        self.offset += written;
        self.control.progress.bytes += written as u64;
        if written > 0 && !self.is_asking {
            (self.last_progress, self.fresh_status) = (now, None);
        }
        self.is_blocked = written == 0;
        if self.offset < command.bytes.len() {
            return Ok(());
        }
        let takes = printing_time(&self.profile, command.paper);
        if std::mem::take(&mut self.is_asking) {
            self.queries.asked(now);
        } else {
            self.queries.sent_command();
            self.outstanding.back_mut().into_iter().for_each(|total| *total += takes);
        }
        self.pacer.iter_mut().for_each(|pacer| pacer.sent(command.bytes.len(), takes, now));
        self.outbox.pop_front();
        self.offset = 0;
        Ok(())
    }

    fn listen(&mut self, wait: Duration) -> Result<()> {
        if wait.is_zero() && !self.transport.is_two_way() {
            return Ok(());
        }
        let (mut buffer, mut replies) = ([0; 512], Vec::new());
        let count = self.transport.read(&mut buffer, wait)?;
        buffer[..count].iter().for_each(|&byte| self.listener.hear(byte, &mut replies));
        replies.into_iter().try_for_each(|reply| self.take(reply))
    }

    fn take(&mut self, reply: Reply) -> Result<()> {
        let now = self.transport.now();
        self.last_heard = now;
        match reply {
            Reply::Answer(status) => {
                self.note(&status, now);
                self.fresh_status = self.queries.answered(now).then_some(status);
                if self.is_ready() {
                    self.note_readiness();
                }
            }
            Reply::Notice(status) => {
                self.reports_unasked = true;
                self.note(&status, now);
            }
            Reply::Finished(ticket) if ticket > self.finished => {
                self.outstanding.drain(..ticket - self.finished);
                (self.finished, self.last_progress) = (ticket, now);
            }
            Reply::Finished(_) => {}
            Reply::PrintedOnNothing => {
                return Err(
                    Error::printer("the paper ran out in the middle of a label").with_help("load a new roll")
                );
            }
        }
        Ok(())
    }

    /// Forgets what a printer that is ready can no longer be holding.
    fn note_readiness(&mut self) {
        if self.voice < Voice::Confirmation {
            self.outstanding.iter_mut().for_each(|printing| *printing = Duration::ZERO);
        }
        // Only a label printer's "not busy" means that its buffer is empty.
        if self.profile.language() != Language::EscPos {
            self.pacer = self.pacer.take().map(|_| Pacer::new(&self.profile));
        }
    }

    fn note(&mut self, status: &Status, now: Instant) {
        // A printer that was found to be silent is not believed when noise looks like a report.
        let fault = status.faults.first().copied().filter(|_| self.voice > Voice::Silent);
        if self.fault.is_some() && fault.is_none() {
            let held =
                self.outstanding.iter().sum::<Duration>().min(printing_time(&self.profile, Dots(1000)));
            self.pacer.iter_mut().for_each(|pacer| pacer.restart(held, now));
        }
        if status.is_busy
            || self.halted.is_some_and(|(halt, _)| halt == Halt::Silence)
            || self.fault.is_some()
        {
            self.last_progress = now;
        }
        self.fault = fault;
    }
}
