//! How a language talks to a printer: a [`Driver`] leads the exchange, over a [`Link`] that the job lends it.

use std::ops::RangeInclusive;
use std::time::{Duration, Instant};

use super::Command;
use super::feedback::{Evidence, Feedback, Ticket};
use super::status::Status;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result};
use crate::bitmap::Bitmap;
use crate::profile::Savings;

/// How long to wait for the answer to a question that the printer may not know.
pub(crate) const PROBE_TIME: Duration = Duration::from_millis(700);
/// A printer that answers, and confirms nothing, gets no more copies at a time, so that a job can stop soon.
const MAX_RUN: usize = 5;

/// One language's side of a job.
pub(crate) trait Driver {
    /// The part of the driver that reads what the printer says.
    fn listener(&mut self) -> &mut dyn Listener;

    /// Commands that get a printer out of any command of which it has received only a part.
    fn recover(&self) -> Vec<Command>;

    /// Sets the printer up, and finds out how much it tells.
    fn begin(&mut self, link: &mut dyn Link) -> Result<Feedback>;

    /// Sends the copies of one row of labels. With `None` for savings, every row of dots is sent as it is.
    fn print(
        &mut self,
        link: &mut dyn Link,
        label: &Bitmap,
        copies: usize,
        savings: Option<Savings>,
    ) -> Result<()>;

    /// Called when every row is accounted for. Gives the last commands, which are sent whatever the
    /// printer's state.
    fn finish(&mut self, link: &mut dyn Link) -> Result<Vec<Command>>;
}

/// Something that the printer has said.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Reply {
    /// The answer to the oldest status query that had none.
    Answer(Status),
    /// A status that was not asked for.
    Notice(Status),
    /// It has something to say about this row.
    Evidence(Ticket, Evidence),
    /// Of the rows that were sent before the query that it is answering, at most so many are not out.
    Queued(usize),
    /// It has taken a part of a row, so the job is moving.
    Progress,
    /// The answer just given shows that its receive buffer is empty.
    BufferEmpty,
    /// Something that the user should know.
    Warning(Diagnostic),
    /// The job cannot go on.
    Failed(Error),
}

/// When a printer should be asked for its status.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Polling {
    /// All the time, because only asking shows how far it is.
    Often,
    /// Only when it has not spoken by itself for a while.
    WhenQuiet,
    /// Not now.
    Never,
}

/// Turns a printer's bytes into replies.
pub(crate) trait Listener {
    /// The bytes that ask for the printer's status. They bring one [`Reply::Answer`].
    fn status_query(&mut self) -> Vec<u8>;

    /// After an unfinished answer: whether a shorter query is worth trying, and will now be used.
    fn ask_less(&mut self) -> bool {
        false
    }

    fn polling(&self) -> Polling;

    /// For a printer that tells its status on a network only over SNMP, the name of that value. It is heard as a notice.
    fn snmp_name(&self) -> Option<&'static [u8]> {
        None
    }

    /// Hears that this many status queries will never be answered. An error ends the job.
    fn missed_queries(&mut self, _count: usize) -> Result<()> {
        Ok(())
    }

    /// The rows that may have been under the head when the printer stopped. `oldest` is the first that is
    /// not known to be out.
    fn rows_at_risk(&self, oldest: Ticket) -> RangeInclusive<Ticket> {
        oldest..=oldest
    }

    /// Takes the printer's bytes one at a time, so that it does not matter how reads split them.
    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>);
}

/// What a [`Link`] knows at one moment.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LinkState {
    pub(crate) now: Instant,
    pub(crate) is_two_way: bool,
    /// A serial line can lose bytes, and stays open when the printer restarts. USB and TCP do neither.
    pub(crate) is_serial: bool,
    /// Whether the printer has answered a status query.
    pub(crate) answers: bool,
    /// Whether it has answered after all that was sent, and is neither stopped nor busy.
    pub(crate) is_ready: bool,
    pub(crate) has_fault: bool,
    /// Whether commands are still waiting to be sent.
    pub(crate) is_sending: bool,
    pub(crate) feedback: Feedback,
    /// The rows that are started and not counted yet.
    pub(crate) open_rows: usize,
    /// How long the printer may need for them.
    pub(crate) printing_time: Duration,
    /// Whether the job's last row has been started.
    pub(crate) is_last_row: bool,
}

impl LinkState {
    /// How many of these copies to leave to the printer's own counter. It goes on counting when the job is
    /// cut off, so a printer whose job can be resumed gets one at a time.
    pub(super) fn run_length(self, copies: usize) -> usize {
        match self.feedback {
            Feedback::Nothing if self.is_two_way => copies.min(MAX_RUN),
            Feedback::Nothing => copies,
            Feedback::Confirms | Feedback::Acknowledges(_) => 1,
        }
    }
}

/// A driver's way to its printer. The link paces the bytes, polls the status, waits through faults, keeps
/// the deadlines and counts the labels.
pub(crate) trait Link {
    fn state(&self) -> LinkState;

    /// Waits until there is room for a row with this many copies. `None` means that the user has asked
    /// the job to stop.
    fn start_row(&mut self, listener: &mut dyn Listener, copies: usize) -> Result<Option<Ticket>>;

    /// Adds commands to those that wait to be sent. This restarts the deadline, so it is not for polling.
    fn queue(&mut self, commands: Vec<Command>);

    /// Says that all of the newest row is queued.
    fn end_row(&mut self);

    /// Forgets the commands that have not begun to be sent.
    fn discard_queue(&mut self);

    /// Starts the newest row again, for a printer that has thrown it away.
    fn restart_row(&mut self);

    /// Stops waiting for evidence of the oldest row, if the user has been told to check it. Says whether it did.
    fn abandon_spoiled_row(&mut self) -> bool;

    /// For a printer that tells less than [`Driver::begin`] hoped.
    fn lower_feedback(&mut self, feedback: Feedback);

    /// Whether, since the last call, the printer has stopped or may have missed something.
    fn take_disturbance(&mut self) -> bool;

    /// Sends and listens for a moment.
    fn step(&mut self, listener: &mut dyn Listener) -> Result<()>;

    /// Fails if nothing has moved for too long.
    fn check_deadlines(&self) -> Result<()>;
}

impl dyn Link + '_ {
    /// Waits through any fault that clears in time.
    pub(crate) fn wait_until<L: Listener>(
        &mut self,
        listener: &mut L,
        is_done: impl Fn(&L, LinkState) -> bool,
    ) -> Result<()> {
        while !is_done(listener, self.state()) {
            self.check_deadlines()?;
            self.step(listener)?;
        }
        Ok(())
    }

    /// Waits for something that may never come, and says whether it came.
    pub(super) fn wait_at_most<L: Listener>(
        &mut self,
        listener: &mut L,
        time: Duration,
        is_done: impl Fn(&L, LinkState) -> bool,
    ) -> Result<bool> {
        let deadline = self.state().now + time;
        while !is_done(listener, self.state()) && self.state().now < deadline {
            self.step(listener)?;
        }
        Ok(is_done(listener, self.state()))
    }

    /// Waits until no more than this many rows are open.
    pub(super) fn wait_for_rows(&mut self, listener: &mut impl Listener, open_rows: usize) -> Result<()> {
        self.wait_until(listener, |_, state| state.open_rows <= open_rows)
    }

    pub(crate) fn send(&mut self, listener: &mut impl Listener, commands: Vec<Command>) -> Result<()> {
        self.queue(commands);
        self.wait_until(listener, |_, state| !state.is_sending)
    }

    /// Sends the last commands of the newest row.
    pub(crate) fn send_row(&mut self, listener: &mut impl Listener, commands: Vec<Command>) -> Result<()> {
        self.queue(commands);
        self.end_row();
        self.wait_until(listener, |_, state| !state.is_sending)
    }

    /// For a printer that can confirm nothing but a real label: waits to see whether it confirms the row just
    /// sent, and goes on with `lesser` if not. Gives `false` if the row was disturbed, and so shows nothing.
    pub(super) fn judge_by_row(&mut self, listener: &mut impl Listener, lesser: Feedback) -> Result<bool> {
        let time = PROBE_TIME + self.state().printing_time;
        self.wait_until(listener, |_, state| state.open_rows == 0 || state.is_ready)?;
        // It may say that it is ready before it has begun.
        self.wait_at_most(listener, time, |_, state| state.open_rows == 0)?;
        self.wait_until(listener, |_, state| state.open_rows == 0 || state.is_ready)?;
        if self.state().open_rows == 0 {
            return Ok(true);
        }
        if self.abandon_spoiled_row() {
            return Ok(false);
        }
        self.lower_feedback(lesser);
        Ok(true)
    }
}
