//! Noticing bytes that a serial line drops in the middle of a label.
//!
//! A printer that is short of bytes takes the next ones for the rest of its picture, and may be back in
//! step before the label's end, which it then confirms. So each command is followed by one that
//! brings a report. A label whose reports fall short had one of them dropped or swallowed.

use crate::language::Command;

#[derive(Debug, Default)]
pub(super) struct Checkpoints {
    /// What brings a report, once the printer has shown that it sends one each time.
    command: Option<Command>,
    sent: usize,
    heard: usize,
}

impl Checkpoints {
    /// Starts, if each of the `tries` so far has brought a report.
    pub(super) fn start(&mut self, command: Command, tries: usize) {
        *self = Self { command: (self.heard >= tries).then_some(command), ..Self::default() };
    }

    pub(super) fn insert(&mut self, commands: impl IntoIterator<Item = Command>) -> Vec<Command> {
        let mut all = Vec::new();
        for command in commands {
            all.push(command);
            all.extend(self.command.clone());
            self.sent += usize::from(self.command.is_some());
        }
        all
    }

    pub(super) fn hear_report(&mut self) {
        self.heard += 1;
    }

    /// Once a label is confirmed, and before the next is sent: whether any brought no report.
    pub(super) fn were_lost(&mut self) -> bool {
        self.command.is_some() && std::mem::take(&mut self.heard) < std::mem::take(&mut self.sent)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_report_is_held_against_its_own_label_only() {
        let (mut checkpoints, picture) = (Checkpoints::default(), Command::new([0; 99]));
        checkpoints.start(Command::new("?"), 2);
        assert_eq!(checkpoints.insert([picture.clone()]).len(), 1);
        (0..2).for_each(|_| checkpoints.hear_report());
        checkpoints.start(Command::new("?"), 2);
        let verdicts = [3, 1, 2].map(|reports| {
            assert_eq!(checkpoints.insert([picture.clone(), picture.clone()]).len(), 4);
            (0..reports).for_each(|_| checkpoints.hear_report());
            checkpoints.were_lost()
        });
        assert_eq!(verdicts, [false, true, false]);
    }
}
