//! What one check or one test label has shown.

use guardbar::diagnostic::Severity;
use guardbar::{Diagnostic, Error};

/// One thing that is checked or tried.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Check {
    Settings,
    Fonts,
    /// Whether the history can be written.
    Storage,
    /// Whether the printer is there, and may be opened.
    Connection,
    Status,
    /// Whether the printer calls itself what the profile does.
    Model,
    /// Whether the paper's settings suit the model.
    Paper,
    Position,
    Scan,
    Confirmation,
    Feed,
    Cut,
    /// Whether the printer says when it has no paper.
    PaperOut,
}

impl Check {
    /// Its name in a report. Scripts rely on these.
    pub fn key(self) -> &'static str {
        match self {
            Self::Settings => "settings",
            Self::Fonts => "fonts",
            Self::Storage => "storage",
            Self::Connection => "connection",
            Self::Status => "status",
            Self::Model => "model",
            Self::Paper => "paper",
            Self::Position => "position",
            Self::Scan => "scan",
            Self::Confirmation => "confirmation",
            Self::Feed => "feed",
            Self::Cut => "cut",
            Self::PaperOut => "paper-out",
        }
    }

    /// Whether a failure lies with the printer, and not with the computer or the settings.
    pub fn is_of_the_printer(self) -> bool {
        !matches!(self, Self::Settings | Self::Fonts | Self::Storage | Self::Paper)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Passed,
    /// Labels can be printed, but the user should know something.
    Warning,
    Failed,
    /// It was not tried, or there is no way to tell.
    Skipped,
}

impl Outcome {
    /// Its name in a report. Scripts rely on these.
    pub fn key(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::Warning => "warning",
            Self::Failed => "failed",
            Self::Skipped => "skipped",
        }
    }
}

/// The outcome of one check, with what to tell the user and what to change.
#[derive(Debug, Clone)]
pub struct Finding {
    pub check: Check,
    pub outcome: Outcome,
    pub diagnostics: Vec<Diagnostic>,
}

impl Finding {
    /// The gravest diagnostic decides the outcome.
    pub(super) fn of(check: Check, diagnostics: impl IntoIterator<Item = Diagnostic>) -> Self {
        let diagnostics: Vec<Diagnostic> = diagnostics.into_iter().collect();
        let has = |severity| diagnostics.iter().any(|diagnostic| diagnostic.severity() == severity);
        let outcome = if has(Severity::Error) {
            Outcome::Failed
        } else if has(Severity::Warning) {
            Outcome::Warning
        } else {
            Outcome::Passed
        };
        Self { check, outcome, diagnostics }
    }

    pub(super) fn passed(check: Check) -> Self {
        Self::of(check, [])
    }

    pub(super) fn failed(check: Check, error: &Error) -> Self {
        Self::of(check, [error.diagnostic().clone()])
    }

    pub(super) fn skipped(check: Check) -> Self {
        Self { check, outcome: Outcome::Skipped, diagnostics: Vec::new() }
    }
}
