//! Finding out, once, how much a printer tells.

use std::time::Duration;

use super::{Session, TICK, Voice};
use crate::Result;
use crate::language::Status;

/// For each question that the printer may not know. One that answers nothing is asked only once.
const PROBE_TIME: Duration = Duration::from_millis(700);

impl Session<'_, '_> {
    /// Throws away what the printer said before, until it has been quiet for a while.
    pub(in crate::job) fn drain_input(&mut self, quiet: Duration) -> Result<()> {
        let deadline = self.transport.now() + quiet * 10;
        let mut last_heard = self.transport.now();
        while self.transport.is_two_way()
            && self.transport.now() < deadline.min(last_heard + quiet)
            && !self.control.stop.is_requested()
        {
            if self.transport.read(&mut [0; 512], quiet.min(TICK))? > 0 {
                last_heard = self.transport.now();
            }
        }
        Ok(())
    }

    /// The printer's status, or `None` if it does not answer. It is then never asked again.
    pub(in crate::job) fn probe_status(&mut self) -> Result<Option<Status>> {
        if !self.transport.is_two_way() || !self.profile.answers_status {
            return Ok(None);
        }
        loop {
            self.ask();
            self.probe(|session| session.fresh_status.is_some())?;
            self.queries.forget();
            if self.fresh_status.is_some() || self.is_asking || !self.listener.ask_less() {
                break;
            }
        }
        self.voice = if self.fresh_status.is_some() { Voice::Status } else { Voice::Silent };

        Ok(self.fresh_status.clone())
    }

    /// Finds the best way of confirming that this printer really has.
    pub(in crate::job) fn probe_confirmation(&mut self) -> Result<()> {
        while self.voice == Voice::Status
            && let Some(ticket) = self.request_confirmation()?
        {
            self.probe(|session| session.finished >= ticket)?;
            // A printer that has just stopped is silent for that reason.
            if self.finished < ticket && self.fault.is_some() {
                self.run_until(|session| session.fault.is_none())?;
                self.probe(|session| session.finished >= ticket)?;
            }
            if self.finished >= ticket {
                self.voice = Voice::Confirmation;
            } else {
                self.listener.lower_expectations();
            }
        }
        Ok(())
    }

    fn probe(&mut self, is_answered: impl Fn(&Self) -> bool) -> Result<()> {
        let deadline = self.transport.now() + PROBE_TIME;
        while !is_answered(self) && self.transport.now() < deadline {
            self.step()?;
        }
        Ok(())
    }
}
