//! Deciding what it means when nothing moves.

use std::time::{Duration, Instant};

use super::queries::ANSWER_TIME;
use super::{Session, Voice};
use crate::job::control::{Control, Event, interrupted};
use crate::language::Fault;
use crate::transport::lost;
use crate::{Error, Language, Result};

/// A printer that takes nothing for this long is worth a word to the user.
const STALL_NOTICE: Duration = Duration::from_secs(3);

/// Why the job is waiting.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Halt {
    Fault(Fault),
    /// It takes no data.
    Stall,
    /// It answers nothing, and is of a kind that does not when it is stopped.
    Silence,
}

impl Session<'_, '_> {
    /// Tells the user why nothing moves, and gives up when it has lasted too long.
    pub(super) fn keep_watch(&mut self) -> Result<()> {
        let now = self.transport.now();
        let (idle, silent) = (now - self.last_progress, now - self.last_progress.max(self.last_heard));
        let printing: Duration = self.outstanding.iter().sum();
        let Control { wait, timeout, .. } = *self.control;
        let (notice, is_backed_up) = (STALL_NOTICE.min(timeout), self.is_blocked || self.undelivered > 0);
        let is_awaited = self.voice > Voice::Silent && !is_backed_up;

        let stall = (is_backed_up && idle > notice).then_some(Halt::Stall);
        let silence =
            (is_awaited && !self.reports_unasked && silent > printing + notice).then_some(Halt::Silence);
        self.enter(self.fault.map(Halt::Fault).or(stall).or(silence), now);

        if self.queries.were_missed(now) {
            if self.profile.language() == Language::EscPos {
                return Err(lost("it missed part of the job, as if it had been switched off"));
            }
            // Label printers may pass over queries while they are busy or stopped.
            self.queries.forget();
        }
        match self.halted {
            // The label's end, where a polite stop would come, cannot be reached.
            Some(_) if self.control.stop.is_requested() => Err(interrupted()),
            Some((Halt::Fault(fault), since)) if now - since >= wait => Err(Error::printer(fault)
                .with_help("attend to the printer; --wait SECONDS gives you longer to do so")),
            Some((Halt::Stall, _)) if idle > wait.max(timeout) => {
                Err(Error::printer(format!("the printer has taken no data for {} s", idle.as_secs()))
                    .with_help("check its paper, its cover and its cable; on a serial line, check --flow"))
            }
            Some((Halt::Silence, _)) if silent - printing > wait.max(timeout) => {
                Err(lost("it has stopped answering, perhaps for want of paper"))
            }
            // This one would have said so if it were out of paper.
            None if is_awaited
                && self.reports_unasked
                && silent > timeout.saturating_add(printing.min(timeout)) =>
            {
                Err(lost("it has stopped answering"))
            }
            None if is_awaited && silent < ANSWER_TIME && idle > timeout.saturating_add(printing * 2) => {
                Err(Error::printer("the printer answers, but has not confirmed its last labels")
                    .with_help("it may have lost power for a moment"))
            }
            _ => Ok(()),
        }
    }

    fn enter(&mut self, halt: Option<Halt>, now: Instant) {
        let before = self.halted.map(|(halt, _)| halt);
        if halt == before {
            return;
        }
        (self.control.observer)(match halt {
            Some(Halt::Fault(fault)) => Event::Fault(fault),
            Some(Halt::Stall | Halt::Silence) => Event::Stalled,
            None => Event::Resumed,
        });
        if before.is_none() && self.outstanding.iter().any(|printing| !printing.is_zero()) {
            self.halted_during.push(self.finished + 1);
        }
        self.halted = halt.map(|halt| (halt, self.halted.map_or(now, |(_, since)| since)));
    }
}
