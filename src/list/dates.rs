//! The dates and shelf lives of a list. What one cell cannot tell, its column can: the order of day and
//! month, and what a bare number is.

use std::borrow::Cow;

use fnv::FnvHashMap;
use jiff::Span;
use jiff::civil::Date;

use super::file::table::{Record, Value};
use super::headers::{Meaning, Words};
use super::names::text_of;
use super::sheet::Sheet;
use crate::base::diagnostic::{Diagnostic, note, quote};
use crate::base::digits;
use crate::base::remedy::named;
use crate::date::period::{Period, TimeUnit, split_count};
use crate::date::{DateOrder, TypedDate, YEARS};
use crate::field::Field;
use crate::label::field_value::Parsed;

/// The numbers by which a spreadsheet counts the days from 2009 to 2050.
pub(super) const SERIAL_NUMBERS: std::ops::Range<u32> = 40_000..55_000;
/// Looking a word up takes a while, and a real column has only a few.
const MAX_UNIT_WORDS: usize = 32;

/// What the cells of a column say of the order of day and month.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum OrderEvidence {
    Unknown,
    Known(DateOrder),
    /// Some cells can only be in one order, and some only in another.
    Mixed,
}

/// Reads the cells of one column of dates or periods.
#[derive(Debug)]
pub(super) struct DateColumn {
    column: usize,
    field: Field,
    order: OrderEvidence,
    /// The shop's way of writing dates.
    format: Option<String>,
    /// What a bare number counts, if it is a period.
    bare_unit: Option<TimeUnit>,
    /// Each word that stands after a number in some cell, and the unit that it is.
    unit_words: FnvHashMap<String, Option<TimeUnit>>,
    /// The day before the spreadsheet's day 1, if the column's bare numbers are serial numbers.
    serial_start: Option<Date>,
}

impl DateColumn {
    pub(super) fn settle(sheet: &Sheet, column: usize, field: &Field, format: Option<&str>) -> Self {
        let mut unit_words = FnvHashMap::default();
        let mut serial_numbers = 0;
        let mut other_numbers = 0;
        for record in sheet.records() {
            let Some(text) = cell_text(record, column) else { continue };
            if matches!(record.value(column), Value::Date(_)) {
                continue;
            }
            if serial_number(record.exact(column)).is_some() {
                serial_numbers += 1;
            } else if digits::are_all(text) {
                other_numbers += 1;
            } else if let Some((_, word)) = split_count(text)
                && unit_words.len() < MAX_UNIT_WORDS
            {
                unit_words.entry(word).or_insert_with_key(|word: &String| {
                    let header = &sheet.headings[column].text;
                    TimeUnit::from_english(word).or_else(|| Words::time_unit_under(header, word))
                });
            }
        }
        Self {
            column,
            order: order_of(sheet, column),
            format: format.map(str::to_owned),
            field: field.clone(),
            bare_unit: header_unit(sheet, column),
            unit_words,
            // Among numbers such as 120127, a 50127 is no serial number but the fifth of January.
            serial_start: (serial_numbers > other_numbers).then(|| sheet.serial_start()),
        }
    }

    /// For a column that the user has called a shelf life, where a bare number is days as it is in a setting.
    pub(super) fn counting_days(mut self, sheet: &Sheet) -> Self {
        if !sheet.headings[self.column].words.has(&[Meaning::Hours]) {
            self.bare_unit.get_or_insert(TimeUnit::Days);
        }
        self
    }

    /// A cell's text for the label, and what it is. `None` if the cell is empty.
    pub(super) fn read<'a>(&self, record: Record<'a>) -> Option<(Cow<'a, str>, Parsed)> {
        let whole_text = cell_text(record, self.column)?;
        let Some(text) = self.without_own_wording(whole_text) else {
            return Some((whole_text.into(), Parsed::Date(TypedDate::NotADate)));
        };
        if let Value::Date(iso) = record.value(self.column) {
            let Some(date) = iso.parse().ok().filter(|date: &Date| YEARS.contains(&date.year())) else {
                return Some((text.into(), Parsed::Date(TypedDate::NotADate)));
            };
            // A format may show only the year, or only the time of day.
            let shown = if TypedDate::read(text, None) == TypedDate::NotADate { iso } else { text };
            return Some(self.restyled(shown.into(), TypedDate::known(date, shown)));
        }
        if let Some(period) = self.period(text) {
            return Some((text.into(), Parsed::Period(period)));
        }
        if let Some(date) = self.serial_date(record) {
            return Some(self.restyled(date.to_string().into(), TypedDate::Day(date)));
        }
        let date = match self.order {
            OrderEvidence::Known(order) if let Some(date) = order.read(text) => TypedDate::known(date, text),
            OrderEvidence::Mixed => TypedDate::read(text, None),
            _ => TypedDate::read(text, self.format.as_deref()),
        };
        match date {
            // Neither a run of eight digits nor a midnight after the date is for customers to read.
            TypedDate::Day(day) if digits::are_all(text) || text.contains(':') => {
                Some(self.restyled(day.to_string().into(), date))
            }
            _ => Some(self.restyled(text.into(), date)),
        }
    }

    /// What the user should know about how the column is read.
    pub(super) fn notes(&self, sheet: &Sheet) -> Vec<Diagnostic> {
        let mut notes = Vec::new();
        let serial =
            |record: Record<'_>| Some((record.exact(self.column).to_owned(), self.serial_date(record)?));
        if let Some((number, date)) = self.serial_start.and_then(|_| sheet.records().find_map(serial)) {
            notes.push(note!(
                SerialDates,
                column = sheet.title(self.column),
                number,
                date = date.to_string()
            ));
        }
        let unsure = |record: Record<'_>| match self.read(record)? {
            (text, Parsed::Date(TypedDate::Unsure)) => Some(quote(text)),
            _ => None,
        };
        if let Some(text) = self.format.as_ref().and_then(|_| sheet.records().find_map(unsure)) {
            notes.push(note!(
                AmbiguousDatesKept,
                text,
                column = sheet.title(self.column),
                setting = named("date_format")
            ));
        }
        notes
    }

    /// A cell such as `Use by 12/01/2027` without those words. `None` if they name another date than the column's.
    fn without_own_wording<'a>(&self, text: &'a str) -> Option<&'a str> {
        let (wording, date) = text.split_at(text.find(char::is_numeric).unwrap_or(0));
        if !wording.contains(char::is_alphabetic) {
            return Some(text);
        }
        match Words::of(wording).mentioned_fields()[..] {
            [] => Some(text),
            [named] if *named == self.field => Some(date),
            _ => None,
        }
    }

    fn period(&self, text: &str) -> Option<Period> {
        let (count, word) = split_count(text).filter(|_| !self.field.is_start_date())?;
        let unit = if word.is_empty() { self.bare_unit } else { *self.unit_words.get(&word)? };
        Period::new(count, unit?)
    }

    fn serial_date(&self, record: Record<'_>) -> Option<Date> {
        if matches!(record.value(self.column), Value::Date(_)) {
            return None;
        }
        let days = serial_number(record.exact(self.column))?;
        self.serial_start?.checked_add(Span::new().days(days)).ok()
    }

    fn restyled<'a>(&self, text: Cow<'a, str>, date: TypedDate) -> (Cow<'a, str>, Parsed) {
        let restyled = match (date, &self.format) {
            (TypedDate::Day(day), Some(format)) => jiff::fmt::strtime::format(format, day).ok(),
            _ => None,
        };
        (restyled.map_or(text, Cow::Owned), Parsed::Date(date))
    }
}

/// Tills write zeros for no date, and a formula makes the first of all days from an empty cell.
fn cell_text(record: Record<'_>, column: usize) -> Option<&str> {
    if matches!(record.value(column), Value::Date(iso) if iso.starts_with("1899")) {
        return None;
    }
    let text = text_of(record, column)?.trim_start_matches('\'');
    let is_all_zeros = text.chars().all(|c| "0-./: ".contains(c));
    (!is_all_zeros).then_some(text)
}

/// The whole days of a serial number. Its decimals are the time of day.
fn serial_number(text: &str) -> Option<u32> {
    let (days, time) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    let is_a_number = digits::are_all(days) && digits::are_all(time);
    days.parse().ok().filter(|days| is_a_number && SERIAL_NUMBERS.contains(days))
}

/// What a column's header spells out, or else what its cells show, or else what the list's other dates show.
fn order_of(sheet: &Sheet, column: usize) -> OrderEvidence {
    let mut orders = match sheet.headings[column].words.date_order() {
        Some(order) => vec![order],
        None => DateOrder::ALL.to_vec(),
    };
    narrow_orders(&mut orders, sheet, column);
    for (other, words) in sheet.filled_columns_even_hidden() {
        let is_about_a_date =
            words.has(&[Meaning::Date]) || words.mentioned_fields().iter().any(|it| it.is_about_time());
        if orders.len() > 1 && other != column && is_about_a_date {
            narrow_orders(&mut orders, sheet, other);
        }
    }
    match orders[..] {
        [] => OrderEvidence::Mixed,
        [only] => OrderEvidence::Known(only),
        _ => OrderEvidence::Unknown,
    }
}

/// Keeps only the orders in which each typed date of a column is a date.
fn narrow_orders(orders: &mut Vec<DateOrder>, sheet: &Sheet, column: usize) {
    for record in sheet.records().filter(|record| record.value(column) == Value::Text) {
        let text = record.text(column);
        // A date that starts with its full year says nothing of the others.
        let starts_with_a_year = text.get(..4).is_some_and(digits::are_all);
        if !starts_with_a_year && DateOrder::ALL.iter().any(|order| order.read(text).is_some()) {
            orders.retain(|order| order.read(text).is_some());
        }
    }
}

/// The unit that a header gives its bare numbers. "Expiry month" beside "Expiry year" is part of a date, and no period.
fn header_unit(sheet: &Sheet, column: usize) -> Option<TimeUnit> {
    let words = &sheet.headings[column].words;
    let unit = words.time_unit()?;
    let is_another_part = |other: &Words| {
        other.time_unit().is_some_and(|other| other != unit)
            && other.mentioned_fields() == words.mentioned_fields()
    };
    (!sheet.headings.iter().any(|heading| is_another_part(&heading.words))).then_some(unit)
}

/// Reads `3 jours` or `6个月`, where no header tells the language.
pub(crate) fn period_in_any_language(text: &str) -> Option<Period> {
    let (count, word) = split_count(text)?;
    Period::new(count, Words::time_unit_anywhere(&word)?)
}
