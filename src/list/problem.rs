//! What is wrong with a row.

use crate::base::diagnostic::{Argument, Sentence, sentence};
use crate::base::error::{Error, ErrorKind};
use crate::field::Field;

/// Something wrong with one row.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// A few words that the same trouble in other rows shares, such as `wrong check digit`.
    pub kind: &'static str,
    /// The particulars and the remedy.
    pub error: Error,
}

impl Problem {
    pub(crate) fn new(kind: &'static str, error: Error) -> Self {
        Self { kind, error }
    }

    /// A problem with the cell of one field.
    pub(super) fn in_field(field: &Field, kind: &'static str, error: Error) -> Self {
        Self::new(kind, error.in_field(field))
    }

    pub(super) fn with_code(kind: &'static str, error: Error) -> Self {
        Self::in_field(&Field::Code, kind, error)
    }

    /// A cell that holds a spreadsheet's error or an uncalculated formula. `title` is that of its column.
    pub(super) fn broken_cell(field: &Field, title: Argument, error: Error) -> Self {
        Self::in_field(field, "broken cell", error.about(in_column(title)))
    }

    /// A price that is printed, though something says that it may be wrong.
    pub(super) fn doubtful_price(why: Sentence) -> Self {
        let error = Error::of(ErrorKind::Input, why).with_hint(sentence!(CheckThePrice));
        Self::in_field(&Field::Price, "doubtful price", error)
    }
}

/// A column's title as the place of a problem.
pub(super) fn in_column(title: Argument) -> Sentence {
    sentence!(Column, column = title)
}
