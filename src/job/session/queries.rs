//! The status queries that a printer still owes an answer to.

use std::time::{Duration, Instant};

/// A query that went unanswered for this long is asked again.
pub(super) const ANSWER_TIME: Duration = Duration::from_secs(2);

/// A printer that answers in its turn, or was stopped, makes up every answer late. One that was
/// switched off never heard the questions, nor whatever came with them.
#[derive(Debug, Clone, Copy)]
pub(super) struct Queries {
    owed: usize,
    /// A command was sent after the oldest of them.
    is_overtaken: bool,
    last_asked: Instant,
    /// When it began to make up for a long silence.
    catching_up: Option<Instant>,
}

impl Queries {
    pub(super) fn new(now: Instant) -> Self {
        Self { owed: 0, is_overtaken: false, last_asked: now, catching_up: None }
    }

    pub(super) fn last_asked(self) -> Instant {
        self.last_asked
    }

    pub(super) fn is_waiting(self) -> bool {
        self.owed > 0
    }

    /// Whether sending has got ahead of what is known of the printer.
    pub(super) fn is_overtaken(self) -> bool {
        self.is_overtaken
    }

    pub(super) fn is_catching_up(self) -> bool {
        self.catching_up.is_some()
    }

    /// Whether it answers again, but missed several queries for good.
    pub(super) fn were_missed(self, now: Instant) -> bool {
        self.catching_up.is_some_and(|since| now - since > ANSWER_TIME)
    }

    pub(super) fn asked(&mut self, now: Instant) {
        (self.owed, self.last_asked) = (self.owed + 1, now);
    }

    pub(super) fn sent_command(&mut self) {
        self.is_overtaken |= self.is_waiting();
    }

    /// Whether this answer tells how the printer is after all that was sent.
    pub(super) fn answered(&mut self, now: Instant) -> bool {
        let is_fresh = self.is_waiting() && !self.is_overtaken();
        // One is forgiven: an Epson ignores a query while it sends a longer reply.
        if self.owed <= 2 {
            self.forget();
        } else {
            (self.owed, self.catching_up) = (self.owed - 1, Some(now));
        }
        is_fresh
    }

    pub(super) fn forget(&mut self) {
        *self = Self::new(self.last_asked);
    }
}
