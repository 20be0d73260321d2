//! One cell of the code column, and what spreadsheets do to it.

use std::borrow::Cow;

use crate::base::words::quoted;
use crate::code::{self, CodeError, Kind, Parser};
use crate::list::problem::Problem;
use crate::{Code, Error};

/// How much a cell looks like a code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shape {
    Empty,
    Other,
    /// The right length, or a number that a spreadsheet has shortened.
    Plausible,
    /// Its check digit agrees.
    Verified,
}

/// What a column's header says its numbers are.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Announced {
    pub(crate) isbn: bool,
    pub(crate) issn: bool,
    pub(crate) upc: bool,
    pub(crate) ean: bool,
}

pub(crate) fn is_missing(cell: &str) -> bool {
    ["", "null", "n/a", "#n/a", "nan", "none", "false", "-", "\\n"]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(cell))
}

/// Takes off what keeps a spreadsheet from reading text as a number: `'123` and `="123"`.
pub(crate) fn unwrapped(cell: &str) -> &str {
    let formula =
        cell.strip_prefix("=\"").or(cell.strip_prefix('"')).and_then(|inner| inner.strip_suffix('"'));
    formula.filter(|inner| !inner.contains('"')).unwrap_or(cell).trim()
}

/// The number in a cell, without wrapping, a comment, or the marks of a number format.
fn number(cell: &str) -> Cow<'_, str> {
    let cell = cell.split_once(" #").or(cell.split_once("\t#")).map_or(cell, |(before, _)| before);
    let cell = unwrapped(cell.trim_end()).trim_matches(['\'', '’']);
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|digit| digit.is_ascii_digit());
    let Some((whole, fraction)) = cell.rsplit_once(['.', ',']) else {
        return cell.into();
    };
    if let Some((digits, _)) =
        scientific(cell).filter(|(digits, length)| digits.len() == *length && !digits.ends_with("000"))
    {
        return digits.into();
    }
    let whole = if matches!(fraction, "0" | "00") { whole } else { cell };
    let mut groups = whole.split(['.', ',']);
    let is_one_number =
        groups.next().is_some_and(is_digits) && groups.all(|group| group.len() == 3 && is_digits(group));
    if is_one_number { whole.replace(['.', ','], "").into() } else { cell.into() }
}

/// The digits of `9,52E+12`, and how many the whole number had.
fn scientific(cell: &str) -> Option<(String, usize)> {
    let (mantissa, exponent) = cell.split_once(['E', 'e'])?;
    let digits = mantissa.replacen(['.', ','], "", 1);
    let is_normal = matches!(mantissa.as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', b'.' | b',', ..]);
    let exponent: usize = exponent.parse().ok().filter(|exponent| (6..20).contains(exponent))?;
    (is_normal && digits.bytes().all(|digit| digit.is_ascii_digit())).then_some((digits, exponent + 1))
}

/// The digits before any add-on, if the cell holds nothing else. The last may be an ISBN's X.
pub(crate) fn digits(cell: &str) -> Option<String> {
    let number = number(cell);
    let digits: String = number.split('+').next()?.chars().filter(|&c| !code::is_separator(c)).collect();
    let body = digits.strip_suffix(['X', 'x']).filter(|body| matches!(body.len(), 7 | 9)).unwrap_or(&digits);
    body.bytes().all(|digit| digit.is_ascii_digit()).then_some(digits)
}

pub(crate) fn shape(cell: &str) -> Shape {
    const LONGEST: usize = 200;
    if cell.len() > LONGEST {
        return Shape::Other;
    }
    let is_date = matches!(
        cell.as_bytes(),
        [_, _, _, _, b'-', _, _, b'-', _, _] | [_, _, b'-', _, _, b'-', _, _, _, _]
    );
    match digits(cell) {
        Some(digits) if digits.bytes().all(|digit| digit == b'0') => Shape::Empty,
        Some(digits) if matches!(digits.len(), 8 | 11..=14) && !is_date => {
            if !digits.ends_with(['X', 'x']) && code::is_last_in(&digits) {
                Shape::Verified
            } else {
                Shape::Plausible
            }
        }
        _ if is_missing(&number(cell)) => Shape::Empty,
        _ if scientific(&number(cell)).is_some() => Shape::Plausible,
        _ => Shape::Other,
    }
}

/// Eleven digits that pass with a zero in front are a UPC-A that a spreadsheet took for a number.
pub(crate) fn has_lost_its_zero(digits: &str) -> bool {
    digits.len() == 11 && code::is_last_in(digits)
}

/// The code in a cell that is not empty. A list gets less benefit of the doubt than a typed number.
pub(crate) fn read(cell: &str, parser: Parser, announced: Announced) -> Result<Code, Problem> {
    let (number, digits) = (number(cell), digits(cell).unwrap_or_default());
    if scientific(&number).is_some() || (digits.len() == 13 && digits.ends_with("0000000")) {
        return Err(Problem::new(
            "digits lost by a spreadsheet",
            Error::input(format!("{} has lost its digits: a spreadsheet rounded it", quoted(cell)))
                .with_help("use the workbook itself (xlsx, xls or ods), or format the column as text and export it again"),
        ));
    }
    let wrong_length = |help: &str| {
        let error = Error::input(format!("{} has {} digits", quoted(&number), digits.len())).with_help(help);
        Err(Problem::new("wrong length", error))
    };
    let parsed = match digits.len() {
        _ if parser.has_kind() => parser.parse(&number),
        11 if has_lost_its_zero(&digits) => parser.kind(Kind::UpcA).parse(&format!("0{number}")),
        11 => return wrong_length("it is no UPC-A even with a zero in front; compare it with the pack"),
        10 if !announced.isbn => {
            return wrong_length(
                "it may have lost zeros at the front; if these are ISBNs, add --symbology isbn",
            );
        }
        8 if announced.issn => parser.kind(Kind::Issn).parse(&number),
        7..=9 if announced.isbn && !announced.ean => {
            return wrong_length("an ISBN has 10 or 13; it may have lost zeros at the front");
        }
        8 if announced.upc
            && let Ok(short) = parser.kind(Kind::UpcE).parse(&number) =>
        {
            Ok(short)
        }
        8 => parser.kind(Kind::Ean8).parse(&number),
        7 => {
            return wrong_length(
                "if these are EAN-8 numbers without their check digit, add --symbology ean8",
            );
        }
        _ => parser.parse(&number),
    };
    parsed.map_err(|error| {
        let kind = match error {
            CodeError::Character { .. } => "not a number",
            CodeError::Length { .. } => "wrong length",
            CodeError::CheckDigit { .. } => "wrong check digit",
            CodeError::Unsuitable { .. } => "not a code for the till",
        };
        Problem::new(kind, error.into())
    })
}
