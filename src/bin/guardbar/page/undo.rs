//! Taking back edits and ticks.

use std::collections::VecDeque;

use super::ticks::Ticks;

const MAX_STEPS: usize = 100;
/// The settings that the table edits.
pub const EDITED_KEYS: [&str; 2] = ["cell", "row_copies"];

/// All that one step in the table can change.
#[derive(Debug, PartialEq, Eq)]
pub struct Snapshot {
    /// Of each of [`EDITED_KEYS`].
    pub values: [Vec<String>; 2],
    pub ticks: Option<Ticks>,
}

#[derive(Debug, Default)]
pub struct UndoStack {
    before: VecDeque<Snapshot>,
    undone: Vec<Snapshot>,
}

impl UndoStack {
    pub fn push(&mut self, before: Snapshot) {
        if self.before.len() == MAX_STEPS {
            self.before.pop_front();
        }
        self.before.push_back(before);
        self.undone.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.before.is_empty()
    }

    /// Returns the state to go back to.
    pub fn undo(&mut self, now: Snapshot) -> Option<Snapshot> {
        let before = self.before.pop_back()?;
        self.undone.push(now);
        Some(before)
    }

    pub fn redo(&mut self, now: Snapshot) -> Option<Snapshot> {
        let after = self.undone.pop()?;
        self.before.push_back(now);
        Some(after)
    }
}
