//! What guardbar tells a user, as data. The words come last, from the catalogue in `locales/en`.

mod english;
mod hint;
mod id;
mod macros;
mod sentence;

pub use hint::Hint;
pub use id::Id;
pub use macros::{input_error, note, printer_error, sentence, warning};
pub use sentence::{Argument, Sentence, list_of, quote};
pub(crate) use sentence::{Part, text_arguments};

use super::message::Message;
use super::remedy::Remedy;
use super::words::nearest;
use crate::field::Field;

/// How much a [`Diagnostic`] matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The job or the row is not printed.
    Error,
    /// The labels are printed, but may not be what was meant.
    Warning,
    /// Something was decided for the user.
    Note,
}

/// An error, a warning or a note: what happened, where, and what to do.
///
/// ```
/// use guardbar::{Error, Price};
///
/// let error: Error = "four".parse::<Price>().unwrap_err();
/// let diagnostic = error.diagnostic();
/// assert_eq!(diagnostic.id().as_str(), "not-a-price");
/// assert_eq!(diagnostic.message().as_str(), "\"four\" is not a price.");
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    severity: Severity,
    row: Option<u32>,
    field: Option<Field>,
    places: Vec<Argument>,
    sentence: Sentence,
    /// The catalogue introduces these with the sentence's `.remedy`.
    remedies: Vec<Remedy>,
    hints: Vec<Hint>,
}

impl Diagnostic {
    /// Which message this is.
    pub fn id(&self) -> Id {
        self.sentence.id()
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The row of the list that it is about, as a spreadsheet numbers it.
    pub fn row(&self) -> Option<u32> {
        self.row
    }

    /// The field that it is about.
    pub fn field(&self) -> Option<&Field> {
        self.field.as_ref()
    }

    /// What is shown before the sentence, widest first: a file, a row, a column.
    pub fn places(&self) -> &[Argument] {
        &self.places
    }

    /// What happened, without the place.
    pub fn sentence(&self) -> &Sentence {
        &self.sentence
    }

    /// What to do, in the order to show it.
    pub fn hints(&self) -> Vec<Hint> {
        let mut hints = Vec::new();
        hints.extend(self.sentence.part(Part::Help).map(Hint::from));
        if !self.remedies.is_empty() {
            let sentence = self.sentence.part(Part::Remedy).unwrap_or_else(|| sentence!(TryThis));
            hints.push(Hint { sentence, remedies: self.remedies.clone() });
        }
        hints.extend_from_slice(&self.hints);
        hints
    }

    /// Every remedy that the hints offer.
    pub fn remedies(&self) -> impl Iterator<Item = &Remedy> {
        self.remedies.iter().chain(self.hints.iter().flat_map(|hint| &hint.remedies))
    }

    /// The place and the sentence in English, such as `stock.csv, row 14: "four" is not a price.`
    pub fn message(&self) -> Message {
        let mut message = Message::default();
        for place in &self.places {
            message.append(&place.message());
            message.push_text(": ");
        }
        message.append(&self.sentence.message());
        message
    }

    /// The message and then each hint, for where there is room for only one line.
    pub fn in_one_line(&self) -> Message {
        let mut line = self.message();
        for hint in self.hints() {
            line.append_sentence(&hint.message());
        }
        line
    }
}

/// Building a diagnostic. Only guardbar's own front ends do that, because only they can add to the catalogue.
#[doc(hidden)]
impl Diagnostic {
    pub fn new(severity: Severity, sentence: Sentence) -> Self {
        Self {
            severity,
            row: None,
            field: None,
            places: Vec::new(),
            sentence,
            remedies: Vec::new(),
            hints: Vec::new(),
        }
    }

    #[must_use]
    pub fn with_severity(self, severity: Severity) -> Self {
        Self { severity, ..self }
    }

    /// Adds a way to do what the sentence's `.remedy` says.
    #[must_use]
    pub fn with_remedy(mut self, remedy: Remedy) -> Self {
        self.remedies.push(remedy);
        self
    }

    #[must_use]
    pub fn with_hint(mut self, hint: impl Into<Hint>) -> Self {
        self.hints.push(hint.into());
        self
    }

    pub(super) fn without_hints(self) -> Self {
        Self { hints: Vec::new(), ..self }
    }

    /// Shows a place before the sentence, and before any place that it has already.
    #[must_use]
    pub fn about(mut self, place: impl Into<Argument>) -> Self {
        self.places.insert(0, place.into());
        self
    }

    /// Records the row, but does not show it.
    #[must_use]
    pub fn in_row(self, row: Option<u32>) -> Self {
        Self { row, ..self }
    }

    /// Records the row, and shows it before the sentence.
    #[must_use]
    pub(crate) fn at_row(self, row: u32) -> Self {
        self.about(sentence!(Row, row)).in_row(Some(row))
    }

    /// Records the field, unless one is known already. It is not shown.
    #[must_use]
    pub(crate) fn in_field(mut self, field: &Field) -> Self {
        self.field.get_or_insert_with(|| field.clone());
        self
    }
}

/// The hint for an unknown name: the nearest known one, or else all of them.
#[doc(hidden)]
pub fn suggest<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> Sentence {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(unknown, &known) {
        Some(name) => sentence!(DidYouMean, name),
        None => sentence!(ChooseFrom, names = list_of(known)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::remedy::{named, set};

    #[test]
    fn remedies_stand_after_their_sentence() {
        let diagnostic = warning!(AmbiguousPrice, text = quote("1,250"))
            .with_remedy(set("decimal", "comma"))
            .with_remedy(set("decimal", "point"));
        let [hint] = &diagnostic.hints()[..] else { panic!("{diagnostic:?}") };
        assert_eq!(hint.sentence.to_english(), "Choose the decimal mark.");
        assert_eq!(hint.message().as_str(), "Choose the decimal mark: --decimal comma or --decimal point");
        assert_eq!(hint.message().worded(|_| "[]".to_owned()), "Choose the decimal mark: [] or []");
    }

    #[test]
    fn a_users_text_cannot_pass_for_a_setting_or_an_escape() {
        let diagnostic = note!(Other, text = "\u{1}0\u{1} --size { $x } \x1b").about(named("bar_height"));
        let worded = diagnostic.message().worded(|_| "[]".to_owned());
        assert_eq!(worded, r"[]: \u{1}0\u{1} --size { $x } \u{1b}");
    }

    #[test]
    fn a_message_takes_exactly_its_own_arguments() {
        assert!(Id::NotAPrice.takes(&["text"]));
        for wrong in [&[][..], &["txt"], &["text", "row"]] {
            assert!(!Id::NotAPrice.takes(wrong), "{wrong:?}");
        }
    }

    #[test]
    fn the_nearest_name_is_suggested() {
        let known = ["generic-58", "epson-tm-t20iii", "epson-tm-t88v"];
        assert_eq!(suggest("generic58", known), sentence!(DidYouMean, name = "generic-58"));
        assert_eq!(suggest("T88V", known), sentence!(DidYouMean, name = "epson-tm-t88v"));
        assert_eq!(suggest("zzz", known), sentence!(ChooseFrom, names = list_of(known)));
    }
}
