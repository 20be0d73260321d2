//! Today, and the way that dates are written.

use std::sync::{Arc, OnceLock};

use jiff::ZonedDateTime;
use jiff::civil::Date;

use super::design::Design;
use super::vocabulary::date_names;
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::date::names::DateNames;

#[derive(Clone)]
pub(super) struct Calendar {
    /// Looked up when first shown, and then kept, so that a job has one date even at midnight.
    today: Arc<OnceLock<Date>>,
    /// In the notation of `strftime`, if the shop has chosen one.
    format: Option<String>,
    names: DateNames,
}

impl Calendar {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let language = design.language.as_deref().filter(|_| design.has_date_names());
        let names = date_names(language)?;
        let calendar = Self { today: Arc::default(), format: design.date_format.clone(), names };
        if let Some(text) = &design.today {
            let refusal =
                |cause: jiff::Error| input_error!(NotAnIsoDate, text = quote(text)).caused_by(cause);
            let date: Date = text.parse().map_err(refusal)?;
            calendar.today.get_or_init(|| date);
        }
        calendar.show(Date::ZERO)?;
        Ok(calendar)
    }

    pub(super) fn chosen_format(&self) -> Option<&str> {
        self.format.as_deref()
    }

    pub(super) fn show(&self, date: Date) -> Result<String> {
        let format = self.chosen_format().unwrap_or("%Y-%m-%d");
        self.names.show(format, date).map_err(|cause| {
            input_error!(NotADateFormat, text = quote(format), detail = cause.to_string()).caused_by(cause)
        })
    }

    pub(super) fn today(&self) -> Date {
        *self.today.get_or_init(|| ZonedDateTime::now().date())
    }

    /// For a field that need not hold a date. Only `2026-12-20` is written again, and any other text stays as it is.
    pub(super) fn restyled(&self, text: &str) -> Result<String> {
        match text.parse() {
            Ok(date) if text.as_bytes().get(4) == Some(&b'-') => self.show(date),
            _ => Ok(text.to_owned()),
        }
    }
}
