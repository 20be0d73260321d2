//! An item's dates: its own, those that the design gives it, and those that are counted from its packing.

use jiff::civil::Date;

use super::calendar::Calendar;
use super::design::Design;
use super::field_value::{FieldValue, Parsed};
use super::item::Item;
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::base::remedy::set;
use crate::date::period::{Period, TimeUnit};
use crate::date::{DateSetting, TypedDate, not_a_date};
use crate::field::Field;

/// Where one date of an item comes from.
#[derive(Debug, Clone, Copy)]
enum Source<'a> {
    Written(&'a str, TypedDate),
    After(Period),
}

/// The dates of one item.
#[derive(Clone, Copy)]
pub(super) struct Dates<'a> {
    pub(super) item: &'a Item,
    pub(super) design: &'a Design,
    pub(super) calendar: &'a Calendar,
}

impl<'a> Dates<'a> {
    /// A date field as the label shows it, if the item has that date.
    pub(super) fn shown(self, field: &Field) -> Result<Option<String>> {
        let shown = match self.source(field)? {
            None => return Ok(None),
            Some(Source::After(period)) => self.calendar.show(period.after(self.start(field)?))?,
            Some(Source::Written(text, TypedDate::NotADate)) => {
                return Err(not_a_date(text).about(field).in_field(field));
            }
            Some(Source::Written(_, TypedDate::Day(date))) if self.calendar.chosen_format().is_some() => {
                self.calendar.show(date)?
            }
            Some(Source::Written(text, _)) => text.to_owned(),
        };
        Ok(Some(shown))
    }

    /// A date field's very day, for a symbol or to count from. A date whose day would be a guess is an error.
    pub(super) fn day(self, field: &Field) -> Result<Option<Date>> {
        match self.source(field)? {
            None => Ok(None),
            Some(Source::After(period)) => Ok(Some(period.after(self.start(field)?))),
            Some(Source::Written(text, TypedDate::NotADate)) => Err(not_a_date(text)),
            Some(Source::Written(text, date)) => date.day().map(Some).ok_or_else(|| {
                input_error!(AmbiguousDate, text = quote(text))
                    .with_remedy(set("date_format", "%d/%m/%Y"))
                    .in_field(field)
            }),
        }
    }

    /// A date field's period, if that is counted from today for want of a packing date.
    pub(super) fn period_from_today(self, field: &Field) -> Option<Period> {
        let has_start = self.item.has(&Field::Packed) || self.item.has(&Field::Produced);
        match self.source(field) {
            Ok(Some(Source::After(period))) if !has_start => Some(period),
            _ => None,
        }
    }

    /// The day from which a field's period counts: that of packing, or else of production, or else today.
    fn start(self, field: &Field) -> Result<Date> {
        if field.is_start_date() {
            return Err(input_error!(PeriodForStartDate, field).in_field(field));
        }
        for start in [Field::Packed, Field::Produced] {
            if let Some(day) = self.day(&start)? {
                return Ok(day);
            }
        }
        Ok(self.calendar.today())
    }

    /// The item's own value goes first, then its shelf life, and then the design's setting.
    fn source(self, field: &Field) -> Result<Option<Source<'a>>> {
        if let Some(value) = self.item.value(field).filter(|value| !value.text.is_empty()) {
            return Ok(Some(self.of_value(value)));
        }
        if *field == Field::BestBefore
            && let Some(period) = self.shelf_life()?
        {
            return Ok(Some(Source::After(period)));
        }
        if let (Field::BestBefore, Some(days)) = (field, self.design.shelf_life_days) {
            return Ok(Some(Source::After(Period::Days(days))));
        }
        Ok(self.design.date_setting(field).map(|setting| match setting {
            DateSetting::After(period) => Source::After(*period),
            DateSetting::On(text) => self.of_text(text),
        }))
    }

    /// A product that has a date for safety gets no best-before date from its shelf life.
    fn shelf_life(self) -> Result<Option<Period>> {
        if self.item.has(&Field::UseBy) || self.item.has(&Field::Expiry) {
            return Ok(None);
        }
        match self.item.value(&Field::ShelfLife) {
            Some(FieldValue { parsed: Parsed::Period(period), .. }) => Ok(Some(*period)),
            Some(FieldValue { text, .. }) if !text.is_empty() => Period::parse(text, Some(TimeUnit::Days))
                .map(Some)
                .ok_or_else(|| input_error!(NotAShelfLife, text = quote(text)).in_field(&Field::ShelfLife)),
            _ => Ok(None),
        }
    }

    fn of_value(self, value: &'a FieldValue) -> Source<'a> {
        match value.parsed {
            Parsed::Date(date) => Source::Written(&value.text, date),
            Parsed::Period(period) => Source::After(period),
            _ => self.of_text(&value.text),
        }
    }

    fn of_text(self, text: &'a str) -> Source<'a> {
        match Period::parse(text, None) {
            Some(period) => Source::After(period),
            None => Source::Written(text, TypedDate::read(text, self.calendar.chosen_format())),
        }
    }
}
