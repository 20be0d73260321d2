//! The numbers that a shop gives to its own products.

use std::str::FromStr;

use super::{Code, Issuer, Symbology, check_digit};
use crate::base::diagnostic::{Diagnostic, input_error, note, quote, warning};
use crate::base::digits;
use crate::base::error::{Error, Result};

/// GS1 gives a firm at least this many digits, counted as in an EAN-13.
const MIN_COMPANY_PREFIX_LEN: usize = 6;

/// All numbers of one length that start with the same digits.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct NumberRange {
    prefix: String,
    /// How many digits count up, between the prefix and the check digit. At least one.
    free_digits: usize,
    symbology: Symbology,
}

/// GS1 leaves an EAN-8 that starts with 2 to any shop, and no till is known to read 29 as a price or a weight in one.
impl Default for NumberRange {
    fn default() -> Self {
        Self { prefix: "29".to_owned(), free_digits: 5, symbology: Symbology::Ean8 }
    }
}

#[cfg_attr(not(feature = "history"), allow(dead_code))]
impl NumberRange {
    /// From the lowest up. The one with only zeros is left out, since it looks like a number that a spreadsheet has rounded.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = Code> {
        (1..=self.last()).map(|count| self.number(count))
    }

    /// Whether a GTIN of fourteen digits is one of its numbers.
    pub(crate) fn contains(&self, gtin: &str) -> bool {
        let first = self.number(1).gtin();
        gtin.len() == first.len() && gtin.starts_with(&first[..first.len() - 1 - self.free_digits])
    }

    fn last(&self) -> u64 {
        10_u64.pow(self.free_digits as u32) - 1
    }

    fn number(&self, count: u64) -> Code {
        let Self { prefix, free_digits, symbology } = self;
        Code::new(*symbology, check_digit::completed(&format!("{prefix}{count:0free_digits$}")))
    }

    /// What a shop must know before it uses these numbers.
    pub(crate) fn diagnostics(&self) -> Vec<Diagnostic> {
        let first = self.number(1);
        if first.issuer() != Issuer::InStore {
            return vec![warning!(RangeOfACompany, prefix = &self.prefix)];
        }
        let mut diagnostics = vec![note!(NumbersOnlyInStore)];
        let gtin = first.gtin();
        let as_ean13 = Some(&gtin[1..]).filter(|_| self.symbology != Symbology::Ean8).unwrap_or_default();
        if as_ean13.starts_with('2') || as_ean13.starts_with("02") {
            diagnostics.push(warning!(RangeMayHoldPrices, prefix = &as_ean13[..2]));
        }
        let is_odoos = ["041", "042", "043", "044"].iter().any(|prefix| as_ean13.starts_with(prefix));
        if is_odoos || first.digits().starts_with("22") {
            diagnostics.push(warning!(RangeKeptByOdoo, prefix = &self.prefix));
        }
        diagnostics
    }
}

/// Reads `29XXXXX`, with an X for each digit before the check digit, or the bare start of an EAN-13.
impl FromStr for NumberRange {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let places = text.replace(' ', "");
        let prefix = places.trim_end_matches(['X', 'x']);
        let length = if prefix == places { 12 } else { places.len() };
        let symbology = match length {
            _ if !digits::are_all(prefix) || !(1..length).contains(&prefix.len()) => None,
            7 => Some(Symbology::Ean8),
            11 => Some(Symbology::UpcA),
            12 => Some(Symbology::Ean13),
            _ => None,
        };
        let symbology = symbology.ok_or_else(|| input_error!(NotANumberRange, text = quote(text)))?;
        let range = Self { prefix: prefix.to_owned(), free_digits: length - prefix.len(), symbology };
        let is_of_a_firm = symbology != Symbology::Ean8 && 12 - range.free_digits >= MIN_COMPANY_PREFIX_LEN;
        match [1, range.last()].map(|count| range.number(count).issuer()) {
            [Issuer::InStore, Issuer::InStore] => Ok(range),
            [Issuer::Office(_) | Issuer::Unlisted, _] if is_of_a_firm => Ok(range),
            _ => Err(input_error!(RangeIsNotFree, text = quote(text))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::diagnostic::Id;

    #[test]
    fn a_range_is_the_shops_own_or_refused_and_its_clashes_are_named() {
        for (text, first, ids) in [
            ("29XXXXX", "29000012", &[Id::NumbersOnlyInStore][..]),
            ("040", "0400000000015", &[Id::NumbersOnlyInStore]),
            ("4xxxxxxxxxx", "400000000015", &[Id::NumbersOnlyInStore]),
            ("20", "2000000000015", &[Id::NumbersOnlyInStore, Id::RangeMayHoldPrices]),
            ("22XXXXX", "22000019", &[Id::NumbersOnlyInStore, Id::RangeKeptByOdoo]),
            ("4012345", "4012345000016", &[Id::RangeOfACompany]),
        ] {
            let range: NumberRange = text.parse().unwrap();
            assert_eq!(range.numbers().next().unwrap().digits(), first);
            assert_eq!(range.diagnostics().iter().map(Diagnostic::id).collect::<Vec<_>>(), ids, "{text}");
        }
        for text in ["", "X", "29XX", "40", "0", "40XXXXX", "9781234", "290000000001", "２９"] {
            assert!(text.parse::<NumberRange>().is_err(), "{text}");
        }
    }
}
