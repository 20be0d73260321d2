//! Lengths on paper and lengths in dots, kept apart by type.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Sub};
use std::str::FromStr;

use crate::base::diagnostic::{Argument, input_error, quote, text_arguments};
use crate::base::error::{Error, Result};
use crate::base::remedy::Remedy;

const MILLIMETRES_PER_INCH: f64 = 25.4;
/// Keeps a length of exactly n dots from rounding to n + 1 or n - 1.
const ROUNDING_SLACK: f64 = 1e-6;

/// A length or position in printer dots.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dots(pub usize);

impl Add for Dots {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Dots {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

/// Stops at zero: the room left after something too large is none.
impl Sub for Dots {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Mul<usize> for Dots {
    type Output = Self;

    fn mul(self, times: usize) -> Self {
        Self(self.0 * times)
    }
}

impl Div<usize> for Dots {
    type Output = Self;

    fn div(self, parts: usize) -> Self {
        Self(self.0 / parts)
    }
}

impl Sum for Dots {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self(0), Add::add)
    }
}

impl fmt::Display for Dots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} dot{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

/// A length on paper.
#[derive(Debug, Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Millimetres(pub f64);

impl Millimetres {
    /// The longest length that a setting may have.
    pub const MAX: Self = Self(1000.0);

    /// Reads a length that may be negative, such as an offset of `-1.5`.
    pub(crate) fn parse_signed(text: &str) -> Result<Self> {
        match text.trim().strip_prefix('-') {
            Some(length) => length.parse().map(|length: Self| Self(0.0 - length.0)),
            None => text.parse(),
        }
    }

    /// Refuses a length that is negative, not a number, or over [`Self::MAX`].
    fn checked(self) -> Result<Self> {
        if (0.0..=Self::MAX.0).contains(&self.0) {
            return Ok(self);
        }
        Err(input_error!(LengthOutOfRange, length = self, min = Self(0.0), max = Self::MAX))
    }

    /// Refuses such a length as the value of this setting.
    pub(crate) fn checked_for(self, setting: Remedy) -> Result<Self> {
        self.checked().map_err(|error| error.about(setting))
    }

    /// The length with no more decimals than a message needs.
    pub(crate) fn rounded(self, decimals: i32) -> Self {
        let scale = 10_f64.powi(decimals);
        Self((self.0 * scale).round() / scale)
    }
}

impl From<Millimetres> for Argument {
    fn from(length: Millimetres) -> Self {
        Self::Length(length.0)
    }
}

impl From<Dots> for Argument {
    fn from(dots: Dots) -> Self {
        dots.0.into()
    }
}

text_arguments!(Resolution);

/// As it would be typed: `40x30`, or `2x1in`.
impl From<Size> for Argument {
    fn from(size: Size) -> Self {
        Self::Text(match size.in_inches() {
            Some([width, height]) => format!("{width}x{height}in"),
            None => size.to_string(),
        })
    }
}

impl Add for Millimetres {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Mul<f64> for Millimetres {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}

/// Takes a precision, as in `{:.1}`.
impl fmt::Display for Millimetres {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)?;
        f.write_str(" mm")
    }
}

/// A length's number, and the millimetres in its unit if it names one.
fn with_unit(text: &str) -> (&str, Option<f64>) {
    let text = text.trim();
    let (number, unit) =
        text.split_at(text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || "\"″".contains(c)).len());
    match unit.to_ascii_lowercase().as_str() {
        "mm" => (number, Some(1.0)),
        "in" | "inch" | "inches" | "\"" | "″" => (number, Some(MILLIMETRES_PER_INCH)),
        _ => (text, None),
    }
}

impl Millimetres {
    /// `usual` is the unit of a bare number.
    fn read(text: &str, usual: Option<f64>) -> Result<Self> {
        let (number, unit) = with_unit(text);
        let Ok(number) = number.trim().replace(',', ".").parse::<f64>() else {
            return Err(input_error!(NotALength, text = quote(text)));
        };
        // To the micrometre, so that 2.25 inches is 57.15 and not a hair more.
        Self((number * unit.or(usual).unwrap_or(1.0) * 1000.0).round() / 1000.0).checked()
    }
}

/// Reads `2`, `2.5`, `2,5`, `2.5mm` or `0.1in`.
impl FromStr for Millimetres {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, None)
    }
}

/// The size of a label.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Size {
    /// Across the roll.
    pub width: Millimetres,
    /// Along the roll.
    pub height: Millimetres,
}

impl Size {
    /// A size, width first.
    pub fn new(width: Millimetres, height: Millimetres) -> Self {
        Self { width, height }
    }

    /// The width and the height in inches, for stock that is sold by the inch: both are whole sixteenths.
    #[doc(hidden)]
    pub fn in_inches(self) -> Option<[f64; 2]> {
        let sixteenths = [self.width, self.height].map(|length| length.0 / 25.4 * 16.0);
        let is_whole = |count: &f64| (count - count.round()).abs() < 0.005;
        sixteenths.iter().all(is_whole).then(|| sixteenths.map(|count| count.round() / 16.0))
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width.0, self.height.0)
    }
}

/// Reads `40x30` or `2.25x1.25in`. A unit on one side stands for both.
impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (width, height) = text
            .split_once(['x', 'X', '×', '*'])
            .ok_or_else(|| input_error!(NotALabelSize, text = quote(text)))?;
        let unit = with_unit(height).1.or(with_unit(width).1);
        Ok(Self::new(Millimetres::read(width, unit)?, Millimetres::read(height, unit)?))
    }
}

/// How fine a print head is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Resolution {
    dots_per_millimetre: f64,
}

impl Resolution {
    /// The resolution of most thermal heads: 8 dots a millimetre.
    pub const DPI_203: Self = Self { dots_per_millimetre: 8.0 };

    /// A resolution in dots per inch. 203 and 305 stand for 8 and 12 dots a millimetre, as they do on every
    /// data sheet.
    ///
    /// # Errors
    ///
    /// Fails unless `dpi` is from 50 to 4800.
    pub fn from_dpi(dpi: f64) -> Result<Self> {
        let dots_per_millimetre = match dpi {
            203.0..=203.2 => 8.0,
            304.8..=305.0 => 12.0,
            50.0..=4800.0 => dpi / MILLIMETRES_PER_INCH,
            _ => return Err(input_error!(DpiOutOfRange, dpi)),
        };
        Ok(Self { dots_per_millimetre })
    }

    /// Dots per inch.
    pub fn dpi(self) -> f64 {
        self.dots_per_millimetre * MILLIMETRES_PER_INCH
    }

    /// The nearest whole number of dots.
    pub fn dots(self, length: Millimetres) -> Dots {
        Dots((length.0 * self.dots_per_millimetre).round() as usize)
    }

    /// The fewest dots that are at least this long.
    pub(crate) fn dots_at_least(self, length: Millimetres) -> Dots {
        Dots((length.0 * self.dots_per_millimetre - ROUNDING_SLACK).ceil() as usize)
    }

    /// The length on paper.
    pub fn millimetres(self, length: Dots) -> Millimetres {
        Millimetres(length.0 as f64 / self.dots_per_millimetre)
    }
}

impl fmt::Display for Resolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.0} dpi", self.dpi())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_length_may_be_in_inches() {
        for (text, expected) in [
            ("2.25x1.25in", "57.15x31.75"),
            ("2\" x 1\"", "50.8x25.4"),
            ("2inx30mm", "50.8x30"),
            ("40x30", "40x30"),
        ] {
            assert_eq!(text.parse::<Size>().unwrap().to_string(), expected);
        }
        assert_eq!(Millimetres::parse_signed("-0,1 in"), Ok(Millimetres(-2.54)));
        assert!(["2cm", "in", "40in", "inf"].iter().all(|text| text.parse::<Millimetres>().is_err()));
    }
}
