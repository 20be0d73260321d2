//! The kinds of value that a setting can hold, and how each is read from text.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::time::Duration;

use super::measures::{LengthUnit, SheetPaper, WeightUnit};
use crate::amount::{DecimalMark, Quantity, Side};
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::code::{Kind, NumberRange, PackagingDigit, Twelve};
use crate::date::DateSetting;
use crate::label::{Item, Rotation};
use crate::language::{Cut, Stock, Wire};
use crate::list::{RowRanges, WithoutCode, period_in_any_language};
use crate::profile::LabelSheet;
use crate::transport::{Address, Flow};
use crate::units::{Millimetres, Size};

pub(super) trait Value: Sized {
    /// Every value there is, if they are few.
    const CHOICES: &'static [&'static str] = &[];
    const IS_A_PATH: bool = false;

    fn read(text: &str) -> Result<Self>;

    /// Only a path may be other than Unicode.
    fn read_raw(text: &OsStr) -> Result<Self> {
        match text.to_str() {
            Some(text) => Self::read(text),
            None => Err(input_error!(GiveUnicode)),
        }
    }
}

macro_rules! parsed_values {
    ($($kind:ty $(= $choices:ident)?),+) => {$(
        impl Value for $kind {
            $(const CHOICES: &'static [&'static str] = Self::$choices;)?

            fn read(text: &str) -> Result<Self> {
                text.parse()
            }
        }
    )+};
}

parsed_values!(Address, LabelSheet, Millimetres, NumberRange, RowRanges);
parsed_values!(Cut = KEYWORDS, Stock = KEYWORDS, Wire = KEYWORDS, Flow = KEYWORDS, Rotation = KEYWORDS);
parsed_values!(
    LengthUnit = KEYWORDS,
    WeightUnit = KEYWORDS,
    SheetPaper = KEYWORDS,
    Side = KEYWORDS,
    DecimalMark = KEYWORDS,
    Kind = KEYWORDS,
    Twelve = KEYWORDS,
    WithoutCode = KEYWORDS
);

impl Value for DateSetting {
    fn read(text: &str) -> Result<Self> {
        text.parse().or_else(|error| period_in_any_language(text).map(Self::After).ok_or(error))
    }
}

/// A switch that is on, off, or left to the reader.
impl Value for bool {
    fn read(text: &str) -> Result<Self> {
        match text {
            "" | "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(input_error!(GiveTrueOrFalse)),
        }
    }
}

impl Value for Quantity {
    fn read(text: &str) -> Result<Self> {
        Self::parse_base(text)
    }
}

impl Value for PackagingDigit {
    fn read(text: &str) -> Result<Self> {
        let digit = text.parse().map_err(|_| input_error!(GiveAnInteger, min = 1, max = 8))?;
        Ok(Self::new(digit)?)
    }
}

impl Value for String {
    fn read(text: &str) -> Result<Self> {
        Ok(text.to_owned())
    }
}

impl Value for PathBuf {
    const IS_A_PATH: bool = true;

    fn read(text: &str) -> Result<Self> {
        Self::read_raw(text.as_ref())
    }

    fn read_raw(text: &OsStr) -> Result<Self> {
        if text.is_empty() { Err(input_error!(GiveAFile)) } else { Ok(text.into()) }
    }
}

impl Value for Duration {
    fn read(text: &str) -> Result<Self> {
        let seconds = text.parse().ok().and_then(|seconds| Self::try_from_secs_f64(seconds).ok());
        seconds.ok_or_else(|| input_error!(GiveSeconds))
    }
}

/// A whole number from `MIN` to `MAX`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Integer<T, const MIN: u32, const MAX: u32>(pub(crate) T);

impl<T: TryFrom<u32>, const MIN: u32, const MAX: u32> Value for Integer<T, MIN, MAX> {
    fn read(text: &str) -> Result<Self> {
        let number = text.parse().ok().filter(|number| (MIN..=MAX).contains(number));
        match number.and_then(|number: u32| T::try_from(number).ok()) {
            Some(number) => Ok(Self(number)),
            None if MAX == u32::MAX => Err(input_error!(GiveAnIntegerFrom, min = MIN)),
            None => Err(input_error!(GiveAnInteger, min = MIN, max = MAX)),
        }
    }
}

pub(crate) type Count = Integer<u32, 1, { u32::MAX }>;

/// A size, or `auto` to set a saved one aside.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SizeOrAuto(pub(crate) Option<Size>);

impl Value for SizeOrAuto {
    fn read(text: &str) -> Result<Self> {
        Ok(Self(if text == "auto" { None } else { Some(text.parse()?) }))
    }
}

/// A length that may be negative.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Offset(pub(crate) Millimetres);

impl Value for Offset {
    fn read(text: &str) -> Result<Self> {
        Millimetres::parse_signed(text).map(Self)
    }
}

/// `NAME=VALUE`.
pub(crate) type Pair = (String, String);

impl Value for Pair {
    fn read(text: &str) -> Result<Self> {
        match text.split_once('=') {
            Some((key, value)) if !key.is_empty() => Ok((key.to_owned(), value.to_owned())),
            _ => Err(input_error!(GiveAPair)),
        }
    }
}

/// `ROW=N`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RowCopies {
    pub(crate) row: u32,
    pub(crate) copies: usize,
}

impl Value for RowCopies {
    fn read(text: &str) -> Result<Self> {
        let (row, copies) = Pair::read(text).map_err(|_| input_error!(GiveRowAndCopies))?;
        let copies = Integer::<usize, 0, { Item::MAX_COPIES as u32 }>::read(copies.trim())?;
        Ok(Self { row: Count::read(&row)?.0, copies: copies.0 })
    }
}

/// What stands between thousands. A space never breaks a line.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Separator(pub(crate) char);

impl Value for Separator {
    const CHOICES: &'static [&'static str] = &[" ", ".", ",", "'"];

    fn read(text: &str) -> Result<Self> {
        match text.parse() {
            Ok(' ') => Ok(Self('\u{a0}')),
            Ok(mark @ ('.' | ',' | '\'')) => Ok(Self(mark)),
            _ => Err(input_error!(NotAThousandsMark, text = quote(text))),
        }
    }
}

/// Where a setting keeps what it is given: one value, several, or the fact that it is on.
pub(super) trait Slot: Default {
    const CHOICES: &'static [&'static str] = &[];
    const IS_REPEATABLE: bool = false;
    const IS_A_PATH: bool = false;

    fn put(&mut self, text: &OsStr) -> Result<()>;
    fn is_filled(&self) -> bool;
}

impl<T: Value> Slot for Option<T> {
    const CHOICES: &'static [&'static str] = T::CHOICES;
    const IS_A_PATH: bool = T::IS_A_PATH;

    fn put(&mut self, text: &OsStr) -> Result<()> {
        *self = Some(T::read_raw(text)?);
        Ok(())
    }

    fn is_filled(&self) -> bool {
        self.is_some()
    }
}

impl<T: Value> Slot for Vec<T> {
    const IS_REPEATABLE: bool = true;
    const IS_A_PATH: bool = T::IS_A_PATH;

    fn put(&mut self, text: &OsStr) -> Result<()> {
        self.push(T::read_raw(text)?);
        Ok(())
    }

    fn is_filled(&self) -> bool {
        !self.is_empty()
    }
}

impl Slot for bool {
    fn put(&mut self, text: &OsStr) -> Result<()> {
        *self = Self::read_raw(text)?;
        Ok(())
    }

    fn is_filled(&self) -> bool {
        *self
    }
}
