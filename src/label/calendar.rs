//! Today, and the way that dates are written.

use std::sync::{Arc, OnceLock};

use jiff::civil::Date;
use jiff::{Span, ZonedDateTime};

use super::design::Design;
use crate::base::error::{Error, Result};
use crate::base::message::message;
use crate::base::remedy::set;
use crate::base::words::quoted;

#[derive(Clone)]
pub(super) struct Calendar {
    /// Looked up when first shown, and then kept, so that a job has one date even at midnight.
    today: Arc<OnceLock<Date>>,
    format: String,
}

impl Calendar {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let calendar = Self {
            today: Arc::default(),
            format: design.date_format.clone().unwrap_or("%Y-%m-%d".to_owned()),
        };
        if let Some(text) = &design.today {
            let refusal = |_| {
                Error::input(format!("{} is not a date", quoted(text))).with_help("write it like 2026-12-20")
            };
            let date: Date = text.parse().map_err(refusal)?;
            calendar.today.get_or_init(|| date);
        }
        calendar.show(Date::ZERO)?;
        Ok(calendar)
    }

    fn show(&self, date: Date) -> Result<String> {
        jiff::fmt::strtime::format(&self.format, date).map_err(|cause| {
            Error::input(format!("{} is not a date format: {cause}", quoted(&self.format)))
                .with_help("write it like %d/%m/%Y")
        })
    }

    pub(super) fn date_in(&self, days: u16) -> Date {
        self.today.get_or_init(|| ZonedDateTime::now().date()).saturating_add(Span::new().days(days))
    }

    pub(super) fn days_from_today(&self, days: u16) -> Result<String> {
        self.show(self.date_in(days))
    }

    /// A date that goes into a symbol, where a guess at its order would be a wrong date.
    pub(super) fn read(&self, text: &str) -> Result<Date> {
        let has_its_century = |date: &Date| date.year() >= 1000;
        let date = ["%Y-%m-%d", &self.format]
            .into_iter()
            .find_map(|format| Date::strptime(format, text).ok().filter(has_its_century));
        date.ok_or_else(|| {
            Error::input(format!("{} is not plainly a date", quoted(text))).with_advice(message!(
                "write it like 2027-01-31, or say how it is written, such as {}",
                set("date_format", "%d/%m/%Y")
            ))
        })
    }

    /// Only `2026-12-20` is sure to be read rightly, so a date in any other form stays as it is.
    pub(super) fn restyled(&self, text: &str) -> Result<String> {
        match text.parse() {
            Ok(date) if text.as_bytes().get(4) == Some(&b'-') => self.show(date),
            _ => Ok(text.to_owned()),
        }
    }
}
