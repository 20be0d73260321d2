//! Accepting a list's columns, which the page asks for the first time that it meets a set of headers.

use guardbar::batch::Remembered;
use guardbar::list::{Question, Subject};
use guardbar::{Diagnostic, Field, Remedy};

/// Where a list stands with its remembered answers and its questions.
#[derive(Debug, Default)]
pub struct Review {
    /// Whether the history has been searched since the list, its sheet or its encoding changed.
    pub is_looked_up: bool,
    /// Whether the page shows the columns in place of the table.
    pub is_open: bool,
    /// The questions that were raised and are not yet accepted. The page has proposed an answer to most.
    pub doubts: Vec<Question>,
    /// Why answers were not used, or not saved.
    pub warnings: Vec<Diagnostic>,
}

impl Review {
    /// Returns the changes to make: the remembered answers, and the proposals for those that no longer hold.
    pub fn start(&mut self, remembered: Remembered) -> Vec<Remedy> {
        self.is_looked_up = true;
        self.is_open |= !remembered.is_known;
        // A column that has changed gets a question here, which says the same as its warning.
        self.warnings = if remembered.questions.is_empty() { remembered.warnings } else { Vec::new() };
        let mut changes = remembered.changes;
        changes.extend(self.raise(&remembered.questions));
        changes
    }

    /// Returns the proposed answers to the questions that are new.
    pub fn raise(&mut self, questions: &[Question]) -> Vec<Remedy> {
        let mut proposals = Vec::new();
        for question in questions.iter().filter(|question| question.is_open) {
            self.is_open = true;
            if self.is_in_doubt(&question.subject) {
                continue;
            }
            self.doubts.push(question.clone());
            if let Some(first) = question.answers.first().filter(|_| question.has_default) {
                proposals.extend_from_slice(&first.changes);
            }
        }
        proposals
    }

    /// Another sheet or encoding is another table, with answers of its own.
    pub fn restart(&mut self) {
        self.is_looked_up = false;
        self.doubts.retain(|question| matches!(question.subject, Subject::Sheet | Subject::Encoding));
    }

    pub fn drop_doubt_about_codes(&mut self) {
        self.doubts.retain(|question| question.subject != Subject::Column(Field::Code));
    }

    /// The settings that an answer to one of the doubts would set.
    pub fn keys_in_doubt(&self) -> impl Iterator<Item = &'static str> {
        let answers = self.doubts.iter().flat_map(|question| &question.answers);
        answers.flat_map(|answer| &answer.changes).filter_map(|change| match change {
            Remedy::Set { setting, .. } | Remedy::Choose { setting, .. } => Some(*setting),
            _ => None,
        })
    }

    pub fn is_in_doubt(&self, subject: &Subject) -> bool {
        self.doubts.iter().any(|question| question.subject == *subject)
    }

    /// The questions to show: those of the present reading, and the earlier ones that an answer has closed.
    pub fn questions<'a>(&'a self, present: &'a [Question]) -> Vec<&'a Question> {
        let mut questions = Vec::new();
        for earlier in &self.doubts {
            // The reader repeats these two for as long as they apply to the price column.
            let may_be_outdated = matches!(earlier.subject, Subject::Tax | Subject::Cents);
            let now = present.iter().find(|question| question.subject == earlier.subject);
            questions.extend(now.or((!may_be_outdated).then_some(earlier)));
        }
        questions.extend(present.iter().filter(|question| !self.is_in_doubt(&question.subject)));
        questions
    }
}
