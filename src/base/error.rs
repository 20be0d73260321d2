//! One error type, sorted by what the caller can do about it.

use std::fmt::Display;

use super::words::printable;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Where the cure for an [`Error`] lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Correct a number, a file or a setting.
    Input,
    /// Choose something that has no default, such as the size of the labels.
    Usage,
    /// The label was drawn, but would not scan as it should.
    Proof,
    /// Attend to the printer or its cable, then try again.
    Printer,
    /// The job stopped because it was asked to.
    Interrupted,
}

/// A problem and, where one is known, its remedy.
///
/// Both are free of control characters other than line breaks in the remedy, so they are safe to
/// show in a terminal.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
pub struct Error {
    kind: ErrorKind,
    problem: String,
    help: Option<String>,
}

impl Error {
    /// An error with no remedy yet.
    pub fn new(kind: ErrorKind, problem: impl Display) -> Self {
        Self { kind, problem: printable(&problem.to_string()), help: None }
    }

    /// An error of kind [`ErrorKind::Input`].
    pub fn input(problem: impl Display) -> Self {
        Self::new(ErrorKind::Input, problem)
    }

    /// An error of kind [`ErrorKind::Printer`].
    pub fn printer(problem: impl Display) -> Self {
        Self::new(ErrorKind::Printer, problem)
    }

    /// Adds a line to the remedy.
    #[must_use]
    pub fn with_help(mut self, help: impl Display) -> Self {
        let line = printable(&help.to_string());
        self.help = Some(match self.help {
            Some(earlier) => format!("{earlier}\n{line}"),
            None => line,
        });
        self
    }

    /// Says where the problem is, such as `stock.csv, row 14`.
    #[must_use]
    pub fn at(mut self, place: impl Display) -> Self {
        self.problem = format!("{}: {}", printable(&place.to_string()), self.problem);
        self
    }

    pub(crate) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    /// Where the cure lies.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}
