//! Deciding what it means when nothing moves.

use std::time::{Duration, Instant};

use super::{ANSWER_TIME, Session, Voice};
use crate::job::control::{Control, Event, interrupted};
use crate::language::Fault;
use crate::{Error, Result};

/// A printer that takes nothing for this long is worth a word to the user.
const STALL_NOTICE: Duration = Duration::from_secs(3);

/// Why the job is waiting.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Halt {
    Fault(Fault),
    Stall,
}

impl Session<'_, '_> {
    /// Tells the user why nothing moves, and gives up when it has lasted too long.
    pub(super) fn keep_watch(&mut self) -> Result<()> {
        let now = self.transport.now();
        let idle = now - self.last_progress;
        let is_backed_up = self.is_blocked || self.undelivered > 0;
        let stall = (is_backed_up && idle > STALL_NOTICE.min(self.control.timeout)).then_some(Halt::Stall);
        let halt = self.fault.map(Halt::Fault).or(stall);
        if halt != self.halted.map(|(halt, _)| halt) {
            (self.control.observer)(match halt {
                Some(Halt::Fault(fault)) => Event::Fault(fault),
                Some(Halt::Stall) => Event::Stalled,
                None => Event::Resumed,
            });
            self.halted = halt.map(|halt| (halt, self.halted.map_or(now, |(_, since)| since)));
        }

        let Control { wait, timeout, ref stop, .. } = *self.control;
        let seconds = idle.as_secs();
        match self.halted {
            // The label's end, where a polite stop would come, cannot be reached.
            Some(_) if stop.is_requested() => Err(interrupted()),
            Some((Halt::Fault(fault), since)) if now - since >= wait => Err(Error::printer(fault)
                .with_help("attend to the printer; --wait SECONDS gives you longer to do so")),
            Some((Halt::Stall, _)) if idle > wait.max(timeout) => {
                Err(Error::printer(format!("the printer has taken no data for {seconds} s"))
                    .with_help("check its paper, its cover and its cable; on a serial line, check --flow"))
            }
            None if self.voice > Voice::Silent && !is_backed_up => self.check_silence(now, idle),
            _ => Ok(()),
        }
    }

    /// A printer that is not stopped must be heard from by the time that it has printed what it holds.
    fn check_silence(&self, now: Instant, idle: Duration) -> Result<()> {
        let printing =
            if self.voice == Voice::Confirmation { self.outstanding.iter().sum() } else { Duration::ZERO };
        let timeout = self.control.timeout;
        if idle.min(now - self.last_heard) > timeout.saturating_add(printing.min(timeout)) {
            return Err(Error::printer("the link to the printer was lost: it has stopped answering")
                .with_help("check its cable and its power"));
        }
        if idle > timeout.saturating_add(printing * 2) && now - self.last_heard < ANSWER_TIME {
            return Err(Error::printer("the printer answers, but has not confirmed its last labels")
                .with_help("it may have lost power for a moment"));
        }
        Ok(())
    }
}
