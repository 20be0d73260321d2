//! Product numbers. A [`Code`] is valid by construction: no digit is changed, dropped or guessed.

mod books;
mod check_digit;
mod error;
mod gs1;
mod in_store;
mod parse;
mod prefix;
mod range;
mod repair;
mod trade;
mod upc_e;
mod warning;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use rust_decimal::Decimal;

pub use check_digit::{WeightedDigit, weighted_digits};
pub(crate) use check_digit::{is_last_in, of as check_digit_of};
pub use error::CodeError;
pub(crate) use gs1::{Element, SEPARATOR, check as check_elements, from_payload, in_brackets};
pub use in_store::InStoreLayout;
pub(crate) use parse::is_separator;
pub use parse::{Kind, Parser, Twelve};
pub use prefix::Issuer;
pub(crate) use range::NumberRange;
pub(crate) use trade::{PackagingDigit, is_like_a_gtin};
pub use warning::CodeWarning;

use crate::base::diagnostic::{input_error, text_arguments};
use crate::base::error::Result;
use crate::base::keyword::keywords;

keywords! {
    /// A kind of barcode symbol.
    pub enum Symbology {
        /// Thirteen digits, used on most goods and on books.
        Ean13 = "ean13",
        /// Eight digits, for small packs.
        Ean8 = "ean8",
        /// Twelve digits, used in North America.
        UpcA = "upc-a",
        /// A UPC-A with its zeros left out, shown as eight digits.
        UpcE = "upc-e",
        /// Any printable ASCII, for a shop's own codes.
        Code128 = "code128",
        /// Fourteen digits on a case.
        Itf14 = "itf14",
        /// A Code 128 of GS1 elements, such as a GTIN with its lot and date.
        Gs1_128 = "gs1-128",
        /// No symbol at all, for loose goods. Its code has no digits.
None = "none",
    }
}

impl Symbology {
    /// Whether it is an EAN or a UPC, which any till reads.
    pub(crate) fn is_retail(self) -> bool {
        matches!(self, Self::Ean13 | Self::Ean8 | Self::UpcA | Self::UpcE)
    }

    /// Whether it is read on a conveyor, not at a till.
    pub(crate) fn is_for_cases(self) -> bool {
        matches!(self, Self::Itf14 | Self::Gs1_128)
    }
}

impl fmt::Display for Symbology {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Ean13 => "EAN-13",
            Self::Ean8 => "EAN-8",
            Self::UpcA => "UPC-A",
            Self::UpcE => "UPC-E",
            Self::Code128 => "Code 128",
            Self::Itf14 => "ITF-14",
            Self::Gs1_128 => "GS1-128",
            Self::None => "no barcode",
        })
    }
}

/// A valid number with its check digit, and the symbol that will carry it.
///
/// ```
/// let code: guardbar::Code = "471-9-5120-0288".parse()?;
/// assert_eq!(code.digits(), "4719512002889");
/// # Ok::<(), guardbar::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Code {
    symbology: Symbology,
    digits: Box<str>,
    add_on: Option<Box<str>>,
    caption: Option<Box<str>>,
    /// What an in-store layout put into the digits, so that no label can show another price.
    price_inside: Option<Box<Decimal>>,
    /// What the symbol carries, where that is not what is printed under it.
    payload: Option<Box<str>>,
}

/// Two codes are equal if they print alike, however they were made.
impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.as_printed() == other.as_printed()
    }
}

impl Eq for Code {}

impl Hash for Code {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.as_printed().hash(hasher);
    }
}

impl Code {
    /// The longest run that [`Code::sequence`] makes.
    const MAX_SEQUENCE_LEN: usize = 100_000;

    fn new(symbology: Symbology, digits: String) -> Self {
        Self {
            symbology,
            digits: digits.into(),
            add_on: None,
            caption: None,
            price_inside: None,
            payload: None,
        }
    }

    pub(crate) fn none() -> Self {
        Self::new(Symbology::None, String::new())
    }

    fn as_printed(&self) -> (Symbology, &str, Option<&str>, Option<&str>) {
        (self.symbology, self.digits(), self.add_on(), self.caption())
    }

    pub(crate) fn price_inside(&self) -> Option<Decimal> {
        self.price_inside.as_deref().copied()
    }

    /// The kind of symbol.
    pub fn symbology(&self) -> Symbology {
        self.symbology
    }

    /// What a scanner sends.
    pub(crate) fn payload(&self) -> &str {
        self.payload.as_deref().unwrap_or(&self.digits)
    }

    /// The same for two codes of one product, and for no others. It is part of the journal's format.
    pub(crate) fn identity(&self) -> String {
        match self.symbology {
            Symbology::Code128 | Symbology::Gs1_128 | Symbology::Itf14 => {
                format!("{}:{}", self.symbology.keyword(), self.digits)
            }
            _ => self.gtin(),
        }
    }

    /// The digits under the bars, check digit included. Of a Code 128 or GS1-128, the text there.
    pub fn digits(&self) -> &str {
        &self.digits
    }

    /// The two or five digits of the add-on.
    pub fn add_on(&self) -> Option<&str> {
        self.add_on.as_deref()
    }

    /// The line above the bars, such as `ISBN 978-1-85798-218-3`.
    pub fn caption(&self) -> Option<&str> {
        self.caption.as_deref()
    }

    /// The number as fourteen digits. Two codes are the same product when these are equal.
    /// Empty for a code that holds no GTIN, such as a Code 128.
    pub fn gtin(&self) -> String {
        match self.symbology {
            Symbology::UpcE => format!("00{}{}", upc_e::expand(&self.digits[1..7]), &self.digits[7..]),
            Symbology::None | Symbology::Code128 => String::new(),
            Symbology::Gs1_128 => {
                self.elements().into_iter().find(|(identifier, _)| identifier == "01").unwrap_or_default().1
            }
            _ => format!("{:0>14}", self.digits),
        }
    }

    /// This code and those that follow it, `count` in all, each with its own check digit.
    ///
    /// A run that would leave the first code's three-digit prefix is refused.
    ///
    /// # Errors
    ///
    /// Fails if the run would leave the first code's three-digit prefix or is too long, or if this is not a
    /// plain EAN-13, EAN-8, UPC-A or ITF-14.
    pub fn sequence(&self, count: usize) -> Result<Vec<Self>> {
        if !matches!(self.symbology, Symbology::Ean13 | Symbology::Ean8 | Symbology::UpcA | Symbology::Itf14)
            || self.caption.is_some()
        {
            return Err(input_error!(CannotStartSequence, code = self));
        }
        let (prefix, serial) = self.digits[..self.digits.len() - 1].split_at(3);
        let first = check_digit::values(serial).fold(0, |number, digit| number * 10 + usize::from(digit));
        let room = (10_usize.pow(serial.len() as u32) - first).min(Self::MAX_SEQUENCE_LEN);
        if count > room {
            return Err(input_error!(SequenceTooLong, count, code = self, max = room, prefix));
        }
        let numbered = |number: usize| {
            let digits = check_digit::completed(&format!("{prefix}{number:0width$}", width = serial.len()));
            Self { digits: digits.into(), price_inside: None, ..self.clone() }
        };
        Ok((first..first + count).map(numbered).collect())
    }
}

text_arguments!(&Code, Symbology);

/// The digits, then any add-on after a `+`.
impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.digits.is_empty() { "no barcode" } else { &self.digits })?;
        self.add_on().map_or(Ok(()), |add_on| write!(f, "+{add_on}"))
    }
}

/// Reads as a default [`Parser`] does.
impl FromStr for Code {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        Parser::new().parse(text)
    }
}
