//! Asking for the printer's status: when to ask, and which answers it still owes.

use std::time::{Duration, Instant};

use crate::language::Status;

/// A query that went unanswered for this long is asked again.
pub(super) const ANSWER_TIME: Duration = Duration::from_secs(2);
const WHILE_SENDING: Duration = Duration::from_millis(10);
const WHILE_PRINTING: Duration = Duration::from_millis(25);
const WHILE_STOPPED: Duration = Duration::from_millis(500);

/// Why the status is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Curiosity {
    /// To see a fault clear.
    Fault,
    /// Without flow control, only asking tells that the buffer has stopped emptying.
    Buffer,
    /// Only asking tells that a label is done.
    Progress,
    /// The printer should have spoken by itself since this moment.
    Quiet(Instant),
}

/// A printer that answers in its turn, or was stopped, makes up every answer late. One that was
/// switched off never heard the questions, nor whatever came with them.
#[derive(Debug)]
pub(super) struct Asker {
    owed: usize,
    /// A command was sent after the oldest of them.
    is_overtaken: bool,
    last_asked: Instant,
    /// When it began to make up for a long silence.
    catching_up: Option<Instant>,
    /// The last answer, if nothing has been sent since it was asked for.
    fresh: Option<Status>,
}

impl Asker {
    pub(super) fn new(now: Instant) -> Self {
        Self { owed: 0, is_overtaken: false, last_asked: now, catching_up: None, fresh: None }
    }

    pub(super) fn fresh_status(&self) -> Option<&Status> {
        self.fresh.as_ref()
    }

    pub(super) fn last_asked(&self) -> Instant {
        self.last_asked
    }

    pub(super) fn is_waiting(&self) -> bool {
        self.owed > 0
    }

    /// Whether sending has got ahead of what is known of the printer.
    pub(super) fn is_overtaken(&self) -> bool {
        self.is_overtaken
    }

    pub(super) fn is_catching_up(&self) -> bool {
        self.catching_up.is_some()
    }

    /// Whether it answers again, but missed several queries for good.
    pub(super) fn were_missed(&self, now: Instant) -> bool {
        self.catching_up.is_some_and(|since| now - since > ANSWER_TIME)
    }

    /// When to ask next, if at all.
    pub(super) fn due(&self, curiosity: Option<Curiosity>) -> Option<Instant> {
        if self.is_catching_up() {
            return None;
        }
        if self.is_waiting() {
            return Some(self.last_asked + ANSWER_TIME);
        }
        match (curiosity?, &self.fresh) {
            (Curiosity::Fault, _) => Some(self.last_asked + WHILE_STOPPED),
            (Curiosity::Buffer, None) => Some(self.last_asked + WHILE_SENDING),
            (Curiosity::Buffer, Some(_)) => None,
            (Curiosity::Progress, None) => Some(self.last_asked),
            (Curiosity::Progress, Some(_)) => Some(self.last_asked + WHILE_PRINTING),
            (Curiosity::Quiet(since), _) => Some(self.last_asked.max(since) + WHILE_STOPPED),
        }
    }

    /// The last answer no longer tells how the printer is.
    pub(super) fn outdate(&mut self) {
        self.fresh = None;
    }

    pub(super) fn asked(&mut self, now: Instant) {
        (self.owed, self.last_asked) = (self.owed + 1, now);
    }

    pub(super) fn sent_command(&mut self) {
        self.is_overtaken |= self.is_waiting();
    }

    pub(super) fn answered(&mut self, status: Status, now: Instant) {
        self.fresh = (self.is_waiting() && !self.is_overtaken).then_some(status);
        // One is forgiven: an Epson ignores a query while it sends a longer reply.
        if self.owed <= 2 {
            self.forget();
        } else {
            (self.owed, self.catching_up) = (self.owed - 1, Some(now));
        }
    }

    pub(super) fn forget(&mut self) {
        (self.owed, self.is_overtaken, self.catching_up) = (0, false, None);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_is_fresh_only_if_nothing_was_sent_after_its_query() {
        let now = Instant::now();
        let mut asker = Asker::new(now);
        asker.asked(now);
        asker.sent_command();
        assert_eq!(asker.due(None), Some(now + ANSWER_TIME));
        asker.answered(Status::default(), now);
        assert_eq!((asker.fresh_status(), asker.due(Some(Curiosity::Progress))), (None, Some(now)));
        asker.asked(now);
        asker.answered(Status::default(), now);
        assert_eq!(
            (asker.fresh_status(), asker.due(Some(Curiosity::Buffer))),
            (Some(&Status::default()), None)
        );
    }

    #[test]
    fn queries_are_missed_only_if_they_are_not_made_up() {
        let now = Instant::now();
        let (mut asker, later) = (Asker::new(now), now + 2 * ANSWER_TIME);
        (0..3).for_each(|_| asker.asked(now));
        asker.answered(Status::default(), now);
        assert!(asker.were_missed(later) && asker.due(Some(Curiosity::Fault)).is_none());
        asker.answered(Status::default(), now);
        assert!(!asker.were_missed(later));
    }
}
