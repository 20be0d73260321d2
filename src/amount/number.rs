//! Numbers written with either decimal mark and any grouping.

use rust_decimal::Decimal;

use crate::base::keyword::keywords;

keywords! {
    /// The mark before the decimals.
    pub enum DecimalMark: "decimal mark" {
        /// `4,35`
        Comma = "comma",
        /// `4.35`
        Point = "point",
    }
}

impl DecimalMark {
    pub(super) fn symbol(self) -> char {
        match self {
            Self::Comma => ',',
            Self::Point => '.',
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Comma => Self::Point,
            Self::Point => Self::Comma,
        }
    }
}

/// Keeps every sum and product far inside what a `Decimal` holds.
const MOST_WHOLE_DIGITS: usize = 12;
/// More decimals than this are a spreadsheet's binary rounding, as in 72.900000000000006.
const MOST_DECIMALS: u32 = 8;

pub(super) fn is_grouping(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\'' | '’')
}

/// Why text gave no number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Unread {
    Malformed,
    /// As `1,250`: a little over one, or over a thousand.
    Ambiguous,
}

/// The value, and the decimal mark if the text shows one. `known` settles an ambiguous text.
pub(super) fn read(text: &str, known: Option<DecimalMark>) -> Result<(Decimal, Option<DecimalMark>), Unread> {
    let with = |mark: DecimalMark| read_with(text, mark).map(|value| (value, Some(mark)));
    match (with(DecimalMark::Comma), with(DecimalMark::Point)) {
        (Some((value, _)), Some(_)) if !text.contains([',', '.']) => Ok((value, None)),
        (Some(_), Some(_)) => known.and_then(with).ok_or(Unread::Ambiguous),
        (one, other) => one.or(other).ok_or(Unread::Malformed),
    }
}

fn read_with(text: &str, mark: DecimalMark) -> Option<Decimal> {
    let (whole, fraction) = text.split_once(mark.symbol()).unwrap_or((text, ""));
    let groups: Vec<&str> = whole.split(|c| c == mark.other().symbol() || is_grouping(c)).collect();
    let is_grouped_well = match groups[..] {
        [first, ref middle @ .., last] => {
            // India groups by two above the thousands.
            let is_regular = middle.iter().all(|group| matches!(group.len(), 2 | 3)) && last.len() == 3;
            let is_mixed = whole.contains(is_grouping) && whole.contains(mark.other().symbol());
            (1..=3).contains(&first.len()) && !first.starts_with('0') && is_regular && !is_mixed
        }
        _ => true,
    };
    let whole = groups.concat();
    let is_digits = whole.bytes().chain(fraction.bytes()).all(|digit| digit.is_ascii_digit());
    if !is_grouped_well || !is_digits || whole.len() > MOST_WHOLE_DIGITS || whole.len() + fraction.len() == 0
    {
        return None;
    }
    let fraction = &fraction[..fraction.len().min(16)];
    let value =
        Decimal::from_i128_with_scale(format!("{whole}{fraction}").parse().ok()?, fraction.len() as u32);
    // A price worked back from one without tax misses its cent by a hair, as in 14.289999.
    let is_a_hair_off = value.scale() > 5 && (value - value.round_dp(2)).abs() < Decimal::new(1, 5);
    Some(value.round_dp(if is_a_hair_off { 2 } else { MOST_DECIMALS }).normalize())
}
