//! One error type, sorted by what the caller can do about it.

use std::fmt::{self, Display};
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, OnceLock};

use super::diagnostic::{Argument, Diagnostic, Hint, Id, Sentence, Severity, sentence};
use super::message::Message;
use super::remedy::Remedy;
use crate::field::Field;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The kind of an [`Error`], which says where to look for the remedy.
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

/// A [`Diagnostic`] that stopped some work.
///
/// It displays as its place and its sentence, in English. Its texts have no control characters, other than
/// line breaks in the help, so they are safe to show in a terminal.
#[derive(Clone)]
pub struct Error(Box<Contents>);

#[derive(Clone)]
struct Contents {
    kind: ErrorKind,
    diagnostic: Diagnostic,
    /// The source is only ever read, so a panic cannot leave it half changed.
    source: Option<Arc<AssertUnwindSafe<Box<dyn std::error::Error + Send + Sync>>>>,
    /// Made when it is first asked for. Most errors come from trying a reading of a cell, and are never shown.
    english: OnceLock<Box<English>>,
}

#[derive(Clone)]
struct English {
    problem: Message,
    help: Option<Message>,
}

impl Error {
    /// An error in the caller's own words, with no remedy yet. Its id is `other`.
    pub fn new(kind: ErrorKind, problem: impl Display) -> Self {
        Self::of(kind, sentence!(Other, text = problem.to_string()))
    }

    /// An error of kind [`ErrorKind::Input`], in the caller's own words.
    pub fn input(problem: impl Display) -> Self {
        Self::new(ErrorKind::Input, problem)
    }

    /// An error of kind [`ErrorKind::Printer`], in the caller's own words.
    pub fn printer(problem: impl Display) -> Self {
        Self::new(ErrorKind::Printer, problem)
    }

    /// Adds a line to the help, in the caller's own words.
    #[must_use]
    pub fn with_help(self, help: impl Display) -> Self {
        self.with_hint(sentence!(Other, text = help.to_string()))
    }

    /// Says where the problem is, such as `stock.csv, row 14`.
    #[must_use]
    pub fn at(self, place: impl Display) -> Self {
        self.about(place.to_string())
    }

    /// The kind of this error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// This error as data: its id, place, arguments and remedies.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.0.diagnostic
    }

    /// What the user can do about this error, with one hint on each line.
    pub fn help(&self) -> Option<&str> {
        self.advice().map(Message::as_str)
    }

    /// The text that this error displays, for a front end that words settings in its own way.
    pub fn problem(&self) -> &Message {
        &self.english().problem
    }

    /// [`Error::help`] as a [`Message`], for a front end that words settings in its own way.
    pub fn advice(&self) -> Option<&Message> {
        self.english().help.as_ref()
    }

    /// The remedies that the help offers, as values.
    pub fn remedies(&self) -> impl Iterator<Item = &Remedy> {
        self.diagnostic().remedies()
    }

    /// The problem and its help, for where there is room for only one line.
    pub fn in_one_line(&self) -> Message {
        self.diagnostic().in_one_line()
    }

    fn english(&self) -> &English {
        self.0.english.get_or_init(|| {
            let mut help: Option<Message> = None;
            for hint in self.diagnostic().hints() {
                help.get_or_insert_default().append_line(&hint.message());
            }
            Box::new(English { problem: self.diagnostic().message(), help })
        })
    }

    pub(crate) fn id(&self) -> Id {
        self.diagnostic().id()
    }

    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    /// Removes the hints that were added in code. The sentence's own `.help` and `.remedy` stay.
    pub(crate) fn without_hints(self) -> Self {
        self.changed(Diagnostic::without_hints)
    }

    fn changed(mut self, change: impl FnOnce(Diagnostic) -> Diagnostic) -> Self {
        self.0.diagnostic = change(self.0.diagnostic);
        self.0.english = OnceLock::new();
        self
    }
}

/// Building an error from the catalogue, as a [`Diagnostic`] is built.
#[doc(hidden)]
impl Error {
    pub fn of(kind: ErrorKind, sentence: Sentence) -> Self {
        Self::from_diagnostic(kind, Diagnostic::new(Severity::Error, sentence))
    }

    pub(crate) fn from_diagnostic(kind: ErrorKind, diagnostic: Diagnostic) -> Self {
        let diagnostic = diagnostic.with_severity(Severity::Error);
        Self(Box::new(Contents { kind, diagnostic, source: None, english: OnceLock::new() }))
    }

    /// The diagnostic of an error that stops nothing.
    pub fn to_warning(&self) -> Diagnostic {
        self.diagnostic().clone().with_severity(Severity::Warning)
    }

    /// Keeps the error that led to this one, for `source()`.
    #[must_use]
    pub fn caused_by(mut self, source: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        self.0.source = Some(Arc::new(AssertUnwindSafe(source.into())));
        self
    }

    #[must_use]
    pub fn with_remedy(self, remedy: Remedy) -> Self {
        self.changed(|diagnostic| diagnostic.with_remedy(remedy))
    }

    #[must_use]
    pub fn with_hint(self, hint: impl Into<Hint>) -> Self {
        self.changed(|diagnostic| diagnostic.with_hint(hint))
    }

    #[must_use]
    pub fn about(self, place: impl Into<Argument>) -> Self {
        self.changed(|diagnostic| diagnostic.about(place))
    }

    #[must_use]
    pub(crate) fn at_row(self, row: u32) -> Self {
        self.changed(|diagnostic| diagnostic.at_row(row))
    }

    #[must_use]
    pub(crate) fn in_field(self, field: &Field) -> Self {
        self.changed(|diagnostic| diagnostic.in_field(field))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.problem().fmt(f)
    }
}

/// Shows the English, since this is what a program prints when its `main` returns the error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.kind())
            .field("id", &self.id().as_str())
            .field("problem", &self.problem().as_str())
            .field("help", &self.help())
            .finish()
    }
}

/// Sources are not compared.
impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind() == other.kind() && self.diagnostic() == other.diagnostic()
    }
}

impl Eq for Error {}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        let source = self.0.source.as_ref()?;
        Some(source.0.as_ref())
    }
}
