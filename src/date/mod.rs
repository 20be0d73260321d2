//! Dates as people type them. The order of day and month is never guessed.

pub(crate) mod names;
pub(crate) mod period;

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use jiff::civil::Date;

use crate::base::diagnostic::{input_error, quote};
use crate::base::digits;
use crate::base::error::{Error, Result};
use period::{Period, TimeUnit};

/// A date outside these years is a slip, or a small number in a cell that is formatted as a date.
pub(crate) const YEARS: RangeInclusive<i16> = 1950..=2199;
const ENGLISH_MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// The order of the three numbers in a date.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DateOrder {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

impl DateOrder {
    pub(crate) const ALL: [Self; 3] = [Self::DayMonthYear, Self::MonthDayYear, Self::YearMonthDay];

    /// The date that a text of three numbers is in this order.
    pub(crate) fn read(self, text: &str) -> Option<Date> {
        let text = digits::plain(text);
        match tokens(without_time(&text).0)[..] {
            [Token::Number(first), Token::Number(second), Token::Number(third)] => {
                self.date([first, second, third])
            }
            _ => None,
        }
    }

    fn date(self, [first, second, third]: [&str; 3]) -> Option<Date> {
        let (year_digits, month, day) = match self {
            Self::DayMonthYear => (third, second, first),
            Self::MonthDayYear => (third, first, second),
            Self::YearMonthDay => (first, second, third),
        };
        Date::new(year(year_digits)?, up_to(month, 12)?, up_to(day, 31)?).ok()
    }
}

/// What the text of a date field is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TypedDate {
    /// A known day. It may be written again in another format.
    Day(Date),
    /// A known day and a time of day, which another format would lose.
    DayAndTime(Date),
    /// A date whose day is not known, such as `03/04/27` or `Feb 2027`. It can only be printed as it is.
    Unsure,
    /// Words without a number, such as `see lid`.
    Words,
    /// Anything else, such as `365` or `31/02/2027`. It must not be printed as a date.
    NotADate,
}

impl TypedDate {
    /// `format` is the way that this shop writes its dates, if it has said so.
    pub(crate) fn read(text: &str, format: Option<&str>) -> Self {
        let text = digits::plain(text.trim());
        if let Some(format) = format
            && let Ok(date) = Date::strptime(format, &*text)
            && YEARS.contains(&date.year())
        {
            return Self::Day(date);
        }
        let (date_part, has_time) = without_time(&text);
        match from_tokens(&tokens(date_part)) {
            Self::Day(date) if has_time => Self::DayAndTime(date),
            other => other,
        }
    }

    /// For a text whose day is known from elsewhere: from its column, or from its workbook.
    pub(crate) fn known(date: Date, text: &str) -> Self {
        let (_, has_time) = without_time(text);
        if has_time { Self::DayAndTime(date) } else { Self::Day(date) }
    }

    pub(crate) fn day(self) -> Option<Date> {
        match self {
            Self::Day(date) | Self::DayAndTime(date) => Some(date),
            Self::Unsure | Self::Words | Self::NotADate => None,
        }
    }
}

pub(crate) fn not_a_date(text: &str) -> Error {
    input_error!(NotADate, text = quote(text))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Number(&'a str),
    Word(&'a str),
}

/// The numbers and words of a date, without the signs and small words that only stand between them.
fn tokens(text: &str) -> Vec<Token<'_>> {
    const SEPARATORS: [&str; 15] =
        ["年", "月", "日", "년", "월", "일", "г", "r", "st", "nd", "rd", "th", "of", "de", "er"];
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(start) = rest.find(char::is_alphanumeric) {
        rest = &rest[start..];
        let is_number = rest.starts_with(|c: char| c.is_ascii_digit());
        let ends_token = |c: char| {
            if is_number { !c.is_ascii_digit() } else { c.is_ascii_digit() || " .,/-".contains(c) }
        };
        let (token, after) = rest.split_at(rest.find(ends_token).unwrap_or(rest.len()));
        if is_number {
            tokens.push(Token::Number(token));
        } else if !SEPARATORS.contains(&token) {
            tokens.push(Token::Word(token));
        }
        rest = after;
    }
    tokens
}

/// The text before any time of day, and whether that time is other than midnight.
fn without_time(text: &str) -> (&str, bool) {
    let before_colon = text.split(':').next().unwrap_or(text);
    match before_colon.rfind([' ', 'T']) {
        Some(at) if before_colon.len() < text.len() && digits::are_all(&before_colon[at + 1..]) => {
            (&text[..at], text[at..].contains(|c: char| ('1'..='9').contains(&c)))
        }
        _ => (text, false),
    }
}

fn year(digits: &str) -> Option<i16> {
    let number: i16 = digits.parse().ok()?;
    match digits.len() {
        2 => Some(2000 + number),
        4 => YEARS.contains(&number).then_some(number),
        _ => None,
    }
}

fn up_to(digits: &str, max: i8) -> Option<i8> {
    digits.parse().ok().filter(|number| digits.len() <= 2 && (1..=max).contains(number))
}

/// The number of a month, from three or more of its first letters.
fn english_month(word: &str) -> Option<i8> {
    let word = word.to_lowercase();
    let index = ENGLISH_MONTHS.iter().position(|month| word.len() >= 3 && month.starts_with(&word))?;
    Some(index as i8 + 1)
}

fn from_tokens(tokens: &[Token<'_>]) -> TypedDate {
    use Token::{Number, Word};
    let unsure_if = |is_a_date: bool| if is_a_date { TypedDate::Unsure } else { TypedDate::NotADate };
    let is_full_year = |digits: &str| digits.len() == 4 && year(digits).is_some();
    match *tokens {
        [Number(first), Number(second), Number(third)] => from_three_numbers([first, second, third]),
        // No day and month in the other order start with a century.
        [Number(compact)] if compact.len() == 8 => {
            let date = DateOrder::YearMonthDay.date([&compact[..4], &compact[4..6], &compact[6..]]);
            date.map_or(TypedDate::NotADate, TypedDate::Day)
        }
        [Number(first), Number(second)] => {
            let is_month_and = |month: &str, other: &str| {
                up_to(month, 12).is_some() && (up_to(other, 31).is_some() || year(other).is_some())
            };
            // 3.5 is more likely a number than 3 May.
            let is_padded =
                first.len() >= 2 && second.len() >= 2 || is_full_year(first) || is_full_year(second);
            unsure_if(is_padded && (is_month_and(first, second) || is_month_and(second, first)))
        }
        [Number(year_digits), Word(month), Number(day)] if year_digits.len() == 4 => {
            from_month_name(day, month, year_digits)
        }
        [Number(day), Word(month), Number(year_digits)] | [Word(month), Number(day), Number(year_digits)] => {
            from_month_name(day, month, year_digits)
        }
        [Word(month), Number(number)] | [Number(number), Word(month)] => {
            unsure_if(is_full_year(number) || (english_month(month).is_some() && number.len() <= 2))
        }
        _ if tokens.iter().all(|token| matches!(token, Word(_))) => TypedDate::Words,
        // A date among further words, such as a weekday.
        _ => unsure_if(
            tokens.len() > 2 && tokens.iter().any(|it| matches!(it, Number(it) if is_full_year(it))),
        ),
    }
}

fn from_three_numbers(numbers: [&str; 3]) -> TypedDate {
    let mut dates: Vec<Date> = DateOrder::ALL.iter().filter_map(|order| order.date(numbers)).collect();
    dates.dedup();
    match dates[..] {
        [] => TypedDate::NotADate,
        [only] => TypedDate::Day(only),
        _ => TypedDate::Unsure,
    }
}

fn from_month_name(day: &str, month: &str, year_digits: &str) -> TypedDate {
    let (Some(day), Some(year)) = (up_to(day, 31), year(year_digits)) else {
        return TypedDate::NotADate;
    };
    match english_month(month) {
        // In 27 JAN 12, either number may be the year.
        Some(month) if year_digits.len() == 4 => {
            Date::new(year, month, day).map_or(TypedDate::NotADate, TypedDate::Day)
        }
        _ => TypedDate::Unsure,
    }
}

/// A date that a setting gives to every label.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum DateSetting {
    /// This long after the day of packing.
    After(Period),
    /// This date, as it was typed.
    On(String),
}

/// Reads days (`3`), months (`6m`) or a date.
impl FromStr for DateSetting {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Some(period) = Period::parse(text, Some(TimeUnit::Days)) {
            return Ok(Self::After(period));
        }
        match TypedDate::read(text, None) {
            TypedDate::Words | TypedDate::NotADate => Err(input_error!(NotADateOrPeriod, text = quote(text))),
            _ => Ok(Self::On(text.trim().to_owned())),
        }
    }
}

impl fmt::Display for DateSetting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::After(period) => period.fmt(f),
            Self::On(text) => f.write_str(text),
        }
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[track_caller]
    fn assert_all(texts: &str, expected: TypedDate) {
        for text in texts.split('|') {
            assert_eq!(TypedDate::read(text, None), expected, "{text}");
        }
    }

    #[test]
    fn a_day_is_known_only_if_the_text_can_mean_no_other() {
        let known = "2027-01-23|2027/1/23|23.01.2027|01/23/2027|20270123|2027年1月23日|２０２７/０１/２３|\
                     23 Jan 2027|January 23rd, 2027|2027-01-23 00:00:00|2027-01-23T00:00|23.01.2027 г.";
        assert_all(known, TypedDate::Day(date(2027, 1, 23)));
        assert_all("05/05/2027", TypedDate::Day(date(2027, 5, 5)));
        assert_all("2027-01-23 14:00|23/01/2027 2:30 PM", TypedDate::DayAndTime(date(2027, 1, 23)));
        let unsure =
            "03/04/2027|23/01/27|03/2027|2027-03|Feb 2027|12 Jan|12/01|5. März 2027|27 JAN 12|Fri 5 Mar 2027";
        assert_all(unsure, TypedDate::Unsure);
        assert_all("see lid", TypedDate::Words);
    }

    #[test]
    fn other_numbers_are_not_dates() {
        let numbers = "2|365|2027|46450|230127|23012027|31/02/2027|13/13/2027|1900-01-02|2 days|12 meses|30 Feb 2027|\
                       3.5|-3|46450.5|1,5";
        assert_all(numbers, TypedDate::NotADate);
    }

    #[test]
    fn the_shops_own_format_settles_the_order() {
        assert_eq!(TypedDate::read("03/04/27", Some("%d/%m/%y")), TypedDate::Day(date(2027, 4, 3)));
        assert_eq!(TypedDate::read("03/04/2027", Some("%m/%d/%Y")), TypedDate::Day(date(2027, 3, 4)));
        assert_eq!(TypedDate::read("03/04/2027", Some("%Y-%m-%d")), TypedDate::Unsure);
    }
}
