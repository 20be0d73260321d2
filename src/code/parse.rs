//! Text to [`Code`].

use std::borrow::Cow;

use super::{
    Code, CodeError, Element, PackagingDigit, Symbology, books, check_digit, gs1, is_like_a_gtin, upc_e,
};
use crate::base::diagnostic::{Diagnostic, Id, note};
use crate::base::digits;
use crate::base::keyword::keywords;
use crate::base::remedy::set;

keywords! {
    /// What twelve digits are.
    pub enum Twelve {
        /// An EAN-13 without its check digit.
        Ean13 = "ean13",
        /// A complete UPC-A.
        UpcA = "upc-a",
    }
}

keywords! {
    /// What a number is, where its length leaves doubt.
    pub enum Kind {
        /// 12, 13 or 14 digits, with no line above the bars.
        Ean13 = "ean13",
        /// 7 or 8 digits.
        Ean8 = "ean8",
        /// 11 or 12 digits.
        UpcA = "upc-a",
        /// 6, 7 or 8 digits, or a UPC-A that can be shortened.
        UpcE = "upc-e",
        /// An ISBN-10 or ISBN-13.
        Isbn = "isbn",
        /// An eight-character ISSN, or its EAN-13.
        Issn = "issn",
        /// Any printable ASCII, as it stands.
        Code128 = "code128",
        /// 13 or 14 digits.
        Itf14 = "itf14",
        /// Elements such as `(01)…(10)…`, or a whole product number.
        Gs1_128 = "gs1-128",
        /// Whatever looks like a barcode number must be a valid one, and all else is Code 128.
        Mixed = "mixed",
    }
}

/// What a scanner may send before the data of a GS1-128.
const SCANNED_GS1: &str = "]C1";

type Parsed<T> = Result<T, CodeError>;

/// Reads numbers as people write them: with spaces and hyphens, an add-on after `+`, or
/// `ISBN` or `ISSN` in front.
#[derive(Debug, Clone, Copy, Default)]
pub struct Parser {
    kind: Option<Kind>,
    twelve: Option<Twelve>,
    packaging: Option<u8>,
}

impl Parser {
    /// A parser that goes by length, and takes twelve digits for an EAN-13 without its check digit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads every number as this kind.
    #[must_use]
    pub fn kind(self, kind: impl Into<Option<Kind>>) -> Self {
        Self { kind: kind.into(), ..self }
    }

    /// Settles what twelve digits are.
    #[must_use]
    pub fn twelve(self, twelve: impl Into<Option<Twelve>>) -> Self {
        Self { twelve: twelve.into(), ..self }
    }

    /// Takes each number for a unit's, and gives the code of its case, with this digit from 1 to 8 in front.
    ///
    /// [`Parser::parse`] refuses any other digit, and an in-store number.
    #[must_use]
    pub fn packaging(self, digit: impl Into<Option<u8>>) -> Self {
        Self { packaging: digit.into(), ..self }
    }

    pub(crate) fn chosen_kind(self) -> Option<Kind> {
        self.kind
    }

    pub(crate) fn has_packaging(self) -> bool {
        self.packaging.is_some()
    }

    /// Whether a number's length need not say what it is.
    pub(crate) fn has_kind(self) -> bool {
        self.of_units().kind.is_some()
    }

    /// What reads a product's number, before that is put into another symbol.
    pub(crate) fn of_units(self) -> Self {
        let kind = self.kind.filter(|kind| match kind {
            Kind::Mixed | Kind::Gs1_128 => false,
            Kind::Itf14 => self.packaging.is_none(),
            _ => true,
        });
        Self { kind, packaging: None, ..self }
    }

    /// Whether it takes this text as it stands, and not as a product's number.
    pub(crate) fn takes_as_text(self, text: &str) -> bool {
        match self.kind {
            Some(Kind::Code128) => true,
            None | Some(Kind::Gs1_128 | Kind::Mixed)
                if gs1::bracketed_identifier(text.trim()).is_some() || text.starts_with(SCANNED_GS1) =>
            {
                true
            }
            Some(Kind::Gs1_128) if text.len() == 14 && digits::are_all(text) => self.packaging.is_none(),
            Some(Kind::Gs1_128) => text.trim().len() > 14 && !is_like_a_gtin(text),
            Some(Kind::Mixed) => !is_like_a_gtin(text),
            _ => false,
        }
    }

    /// Puts a product's number into the symbol that was asked for.
    pub(crate) fn finish(self, mut code: Code) -> Parsed<Code> {
        if let Some(packaging) = self.packaging {
            code = code.in_a_case(PackagingDigit::new(packaging)?)?;
        }
        if self.kind != Some(Kind::Gs1_128) {
            return Ok(code);
        }
        code.check_for_a_case()?;
        Code::gs1_128(&[("01".to_owned(), code.gtin())])
    }

    pub(crate) fn chosen_twelve(self) -> Option<Twelve> {
        self.twelve
    }

    /// Reads a code. A missing check digit is added, and a present one is verified.
    ///
    /// # Errors
    ///
    /// Fails if the text is not a valid code. A wrong check digit is never replaced.
    pub fn parse(self, text: &str) -> Result<Code, CodeError> {
        self.parse_among(text, &[text])
    }

    /// As [`Parser::parse`], for one of several `codes` that may go on the same item.
    ///
    /// GS1 judges pairs over all the symbols on an item, so an element's partner may be in any of them.
    ///
    /// ```
    /// let codes = ["(01)19520123456785", "(10)L42"];
    /// let parser = guardbar::code::Parser::new();
    /// assert!(parser.parse(codes[1]).is_err());
    /// assert!(parser.parse_among(codes[1], &codes).is_ok());
    /// ```
    ///
    /// # Errors
    ///
    /// Fails as [`Parser::parse`] does, except that a required partner may be in any of `codes`.
    #[doc(hidden)]
    pub fn parse_among(self, text: &str, codes: &[impl AsRef<str>]) -> Result<Code, CodeError> {
        let code = self.parse_without_pairs(text)?;
        let elements = code.elements();
        if gs1::check_pairs(&gs1::missing_pairs(&elements, &[])).is_ok() {
            return Ok(code);
        }
        let others = codes.iter().filter_map(|other| self.parse_without_pairs(other.as_ref()).ok());
        let others: Vec<Element> = others.flat_map(|other| other.elements()).collect();
        gs1::check_pairs(&gs1::missing_pairs(&elements, &others))?;
        Ok(code)
    }

    fn parse_without_pairs(self, text: &str) -> Parsed<Code> {
        if !self.takes_as_text(text) {
            return self.finish(self.of_units().number(text)?);
        }
        if self.packaging.is_some() {
            return Err(CodeError::unsuitable(text, Id::PackagingDigitOnOwnCode, &[]));
        }
        let trimmed = text.trim();
        match self.kind {
            Some(Kind::Code128) => Code::code_128(text),
            _ if gs1::bracketed_identifier(trimmed).is_some() => Code::gs1_128(&gs1::from_brackets(trimmed)),
            Some(Kind::Mixed) if !text.starts_with(SCANNED_GS1) => Code::code_128(text),
            _ if trimmed.len() == 14 && digits::are_all(trimmed) => {
                Code::gs1_128(&[("01".to_owned(), trimmed.to_owned())])
            }
            _ if trimmed.starts_with(SCANNED_GS1) => {
                Code::gs1_128(&gs1::from_payload(trimmed.trim_start_matches(SCANNED_GS1))?)
            }
            _ => Code::gs1_128(&gs1::from_unmarked(trimmed)?),
        }
    }

    fn number(self, text: &str) -> Parsed<Code> {
        let text = &*in_ascii_digits(text);
        let written = Written::split(text)?;
        let kind = self.kind.or(written.kind);
        let digits = written.digits.as_str();
        if digits.ends_with('X')
            && !matches!((kind, digits.len()), (None | Some(Kind::Isbn), 10) | (Some(Kind::Issn), 8))
        {
            let index = text.chars().take_while(|c| !c.eq_ignore_ascii_case(&'x')).count();
            if kind.is_some() || !written.looks_like_issn() {
                return Err(stray(text, index));
            }
        }
        let wrong_length = |rule: Id| Err(CodeError::length(text, digits.len(), rule));
        let mut code = match (kind, digits.len()) {
            (None, 12) if self.twelve == Some(Twelve::UpcA) => Code::new(Symbology::UpcA, verified(digits)?),
            (None, 14) if digits.starts_with("000000") && !digits.starts_with("00000000") => {
                ean8(&verified(digits)?[6..])?
            }
            (None | Some(Kind::Ean13), 12..=14) => ean13(digits)?,
            (None, 8) if written.looks_like_issn() => issn_or_ean8(digits)?,
            (None | Some(Kind::Ean8), 7 | 8) => ean8(digits)?,
            (None | Some(Kind::Isbn), 10) => from_modulo_11("978", digits, "")?,
            (Some(Kind::Issn), 8) => from_modulo_11("977", digits, "00")?,
            (Some(Kind::Isbn), 12 | 13) if digits.starts_with("978") || digits.starts_with("979") => {
                ean13(digits)?
            }
            (Some(Kind::Issn), 12 | 13) if digits.starts_with("977") => ean13(digits)?,
            (Some(Kind::UpcA), 11..=14) => Code::new(Symbology::UpcA, upc_a(digits)?),
            (Some(Kind::UpcE), 6..=8 | 11..=14) => upc_e(digits)?,
            (Some(Kind::Itf14), 13 | 14) if written.add_on.is_none() => {
                Code::new(Symbology::Itf14, of_length(digits, 14, Id::NumberOfACase)?)
            }
            (Some(Kind::Itf14), _) => return wrong_length(Id::LengthOfItf14),
            (None | Some(Kind::Code128 | Kind::Gs1_128 | Kind::Mixed), _) => {
                return wrong_length(Id::LengthOfAnyCode);
            }
            (Some(Kind::Ean13), _) => return wrong_length(Id::LengthOfEan13),
            (Some(Kind::Ean8), _) => return wrong_length(Id::LengthOfEan8),
            (Some(Kind::UpcA), _) => return wrong_length(Id::LengthOfUpcA),
            (Some(Kind::UpcE), _) => return wrong_length(Id::LengthOfUpcE),
            (Some(Kind::Isbn), _) => return wrong_length(Id::LengthOfIsbn),
            (Some(Kind::Issn), _) => return wrong_length(Id::LengthOfIssn),
        };
        if code.symbology == Symbology::Ean13 && kind != Some(Kind::Ean13) {
            code.caption = books::caption(&code.digits, written.number).map(Into::into);
        }
        if code.symbology == Symbology::Ean8 && written.add_on.is_some() {
            return Err(CodeError::unsuitable(digits, Id::AddOnOnEan8, &[]));
        }
        Ok(Code { add_on: written.add_on.map(Into::into), ..code })
    }

    /// One line to show the user when `text` is valid, but was read in one of two possible ways.
    pub fn doubt(self, text: &str) -> Option<String> {
        self.second_reading(text).map(|doubt| doubt.in_one_line().to_string())
    }

    /// [`Parser::doubt`] as data.
    #[doc(hidden)]
    pub fn second_reading(self, text: &str) -> Option<Diagnostic> {
        let text = &*in_ascii_digits(text);
        let units = self.of_units();
        let written = Written::split(text).ok().filter(|_| !self.takes_as_text(text))?;
        let digits = written.digits.as_str();
        let code = units.parse(text).ok()?;
        if code.symbology == Symbology::Itf14 && digits.len() == 13 && verified(digits).is_ok() {
            return Some(note!(CaseOrEan13, digits, code = &code).with_remedy(set("packaging", 1)));
        }
        if units.kind.or(written.kind).is_some() {
            return None;
        }
        match (digits.len(), code.symbology) {
            (12, _) if self.twelve.is_none() && verified(digits).is_ok() => {
                Some(note!(Ean13OrUpcA, digits, code = code.digits()).with_remedy(set("twelve", "upc-a")))
            }
            (8, Symbology::Ean13) => Some(note!(ReadAsIssn, digits = written.number.trim())),
            (8, _) if upc_e(digits).is_ok() => {
                Some(note!(Ean8OrUpcE, digits).with_remedy(set("symbology", "upc-e")))
            }
            (10, _) => Some(note!(ReadAsIsbn10, digits, code = &code)),
            (7, _) => Some(note!(ReadAsShortEan8, digits, code = code.digits())),
            _ => None,
        }
    }
}

/// A number in another script's digits. One that mixes two scripts is more likely a slip, and stays as it is.
fn in_ascii_digits(text: &str) -> Cow<'_, str> {
    if text.contains(|c: char| c.is_ascii_digit()) { text.into() } else { digits::plain(text) }
}

/// The parts of a number as it was written.
pub(super) struct Written<'a> {
    /// From a leading `ISBN` or `ISSN`.
    kind: Option<Kind>,
    number: &'a str,
    /// ASCII digits, perhaps with a last `X`.
    pub(super) digits: String,
    pub(super) add_on: Option<String>,
}

pub(crate) fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
}

fn stray(text: &str, index: usize) -> CodeError {
    CodeError::Character {
        text: text.to_owned(),
        found: text.chars().nth(index).unwrap_or(' '),
        position: index + 1,
    }
}

impl<'a> Written<'a> {
    pub(super) fn split(text: &'a str) -> Parsed<Self> {
        const NAMES: [(&str, Kind); 4] =
            [("ISBN-13:", Kind::Isbn), ("ISBN-10:", Kind::Isbn), ("ISBN", Kind::Isbn), ("ISSN", Kind::Issn)];
        let trimmed = text.trim_start();
        let named = NAMES.iter().find(|(name, _)| {
            trimmed.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name))
        });
        let rest = named.map_or(trimmed, |(name, _)| trimmed[name.len()..].trim_start_matches(':'));
        let (number, add_on) =
            rest.split_once('+').map_or((rest, None), |(number, add_on)| (number, Some(add_on)));

        let digits_of = |part: &str, start: usize, may_end_in_x: bool| {
            let mut digits = String::with_capacity(part.len());
            for (offset, c) in part.char_indices().filter(|(_, c)| !is_separator(*c)) {
                let is_last_x =
                    || may_end_in_x && matches!(c, 'x' | 'X') && part[offset + 1..].chars().all(is_separator);
                if !c.is_ascii_digit() && !is_last_x() {
                    return Err(stray(text, text[..start + offset].chars().count()));
                }
                digits.push(c.to_ascii_uppercase());
            }
            Ok(digits)
        };
        let digits = digits_of(number, text.len() - rest.len(), true)?;
        let add_on = add_on.map(|part| digits_of(part, text.len() - part.len(), false)).transpose()?;
        if let Some(add_on) = add_on.as_ref().filter(|add_on| !matches!(add_on.len(), 2 | 5)) {
            return Err(CodeError::length(&format!("+{add_on}"), add_on.len(), Id::LengthOfAddOn));
        }
        Ok(Self { kind: named.map(|(_, kind)| *kind), number, digits, add_on })
    }

    /// Four characters, a hyphen and four more.
    fn looks_like_issn(&self) -> bool {
        let number = self.number.trim().as_bytes();
        self.digits.len() == 8 && number.len() == 9 && number[4] == b'-'
    }
}

fn verified_by(digits: &str, check: impl Fn(&str) -> char) -> Parsed<String> {
    let (data, last) = digits.split_at(digits.len() - 1);
    let found = char::from(last.as_bytes()[0]);
    let expected = check(data);
    if found == expected {
        Ok(digits.to_owned())
    } else {
        Err(CodeError::CheckDigit { given: digits.to_owned(), found, expected })
    }
}

fn verified(digits: &str) -> Parsed<String> {
    verified_by(digits, check_digit::of)
}

/// `length` digits from one fewer, or from more that are padded with zeros.
fn of_length(digits: &str, length: usize, if_too_long: Id) -> Parsed<String> {
    let Some(padding) = digits.len().checked_sub(length) else {
        return Ok(check_digit::completed(digits));
    };
    if digits.bytes().take(padding).any(|digit| digit != b'0') {
        return Err(CodeError::unsuitable(digits, if_too_long, &[set("symbology", "itf14")]));
    }
    Ok(verified(digits)?.split_off(padding))
}

fn ean13(digits: &str) -> Parsed<Code> {
    Ok(Code::new(Symbology::Ean13, of_length(digits, 13, Id::NumberOfACase)?))
}

fn ean8(digits: &str) -> Parsed<Code> {
    Ok(Code::new(Symbology::Ean8, of_length(digits, 8, Id::TooLongForEan8)?))
}

fn upc_a(digits: &str) -> Parsed<String> {
    of_length(digits, 12, Id::TooLongForUpcA)
}

fn upc_e(digits: &str) -> Parsed<Code> {
    let refuse = |reason: Id| CodeError::unsuitable(digits, reason, &[set("symbology", "upc-a")]);
    let eleven = match digits.len() {
        6 => upc_e::expand(digits),
        7 | 8 if digits.starts_with('0') => upc_e::expand(&digits[1..7]),
        7 | 8 => return Err(refuse(Id::UpcEWithoutZero)),
        _ => upc_a(digits)?[..11].to_owned(),
    };
    let six = upc_e::compress(&eleven).ok_or_else(|| refuse(Id::NoUpcEForm))?;
    if digits.len() <= 8 && !digits[usize::from(digits.len() > 6)..].starts_with(&six) {
        return Err(refuse(Id::NotAStandardUpcE));
    }
    let check = check_digit::of(&eleven);
    if digits.len() == 8 {
        verified_by(digits, |_| check)?;
    }
    Ok(Code::new(Symbology::UpcE, format!("0{six}{check}")))
}

/// An ISBN-10 or ISSN, whose check character gives way to that of the EAN-13.
fn from_modulo_11(prefix: &str, digits: &str, variant: &str) -> Parsed<Code> {
    verified_by(digits, books::check_character)?;
    ean13(&format!("{prefix}{}{variant}", &digits[..digits.len() - 1]))
}

fn issn_or_ean8(digits: &str) -> Parsed<Code> {
    let issn = from_modulo_11("977", digits, "00");
    if digits.ends_with('X') {
        return issn;
    }
    match (issn, ean8(digits)) {
        (Ok(_), Ok(_)) => Err(CodeError::unsuitable(
            digits,
            Id::IssnOrEan8,
            &[set("symbology", "issn"), set("symbology", "ean8")],
        )),
        (Ok(issn), Err(_)) => Ok(issn),
        (Err(_), ean8) => ean8,
    }
}
