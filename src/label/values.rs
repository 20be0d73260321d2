//! What each placeholder stands for.

use std::sync::{Arc, OnceLock};

use jiff::civil::Date;
use jiff::{Span, ZonedDateTime};

use super::Design;
use super::item::Item;
use super::text::Placeholder;
use crate::amount::{DecimalMark, MoneyStyle, Price};
use crate::base::error::{Error, Result};
use crate::base::message::message;
use crate::base::remedy::choose;
use crate::base::words::{quoted, suggestion};

/// Fields that come from the item itself.
const INTRINSIC: &[&str] = &["code", "name", "price", "quantity", "weight", "price_per_kg", "unit_price"];
/// Fields that any template may use, and that are empty or have a default unless given.
const OPTIONAL: &[&str] = &["today", "packed", "best_before", "lot", "origin"];

pub(super) fn is_money(placeholder: &Placeholder) -> bool {
    ["price", "prix", "preis", "precio", "prezzo", "prijs"].iter().any(|word| placeholder.key.contains(word))
}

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

    fn days_from_today(&self, days: u16) -> Result<String> {
        self.show(
            self.today.get_or_init(|| ZonedDateTime::now().date()).saturating_add(Span::new().days(days)),
        )
    }
}

pub(super) struct Values<'a> {
    pub(super) item: &'a Item,
    /// As the till charges it.
    pub(super) price: Option<&'a Price>,
    pub(super) design: &'a Design,
    pub(super) calendar: &'a Calendar,
}

impl Values<'_> {
    pub(super) fn get(&self, placeholder: &Placeholder) -> Result<String> {
        let (item, details, money) = (self.item, self.item.details(), &self.design.money);
        let mark = money.decimal_mark().or(self.price.and_then(Price::mark)).unwrap_or(DecimalMark::Point);
        let given =
            details.fields.iter().find(|(key, _)| *key == placeholder.key).map(|(_, value)| value.clone());
        let value = match placeholder.key.as_str() {
            "code" => Some(item.code().to_string()),
            "name" => item.name().map(str::to_owned),
            "price" => self.price.map(|price| money.show(price)),
            "quantity" => details.quantity.map(|quantity| quantity.show(mark)),
            "weight" => details.weight.map(|weight| weight.show_as_weighed(mark)),
            "price_per_kg" => details.price_per_kg.as_ref().map(|rate| money.show_exactly(rate)),
            "unit_price" => given.filter(|text| !text.is_empty()).or_else(|| self.unit_price()),
            _ if given.is_some() => given,
            "today" | "packed" => Some(self.calendar.days_from_today(placeholder.days_later)?),
            "best_before" => {
                self.design.shelf_life_days.map(|days| self.calendar.days_from_today(days)).transpose()?
            }
            key if OPTIONAL.contains(&key) => None,
            key => {
                let known = details
                    .fields
                    .iter()
                    .map(|(key, _)| key.as_str())
                    .chain(INTRINSIC.iter().chain(OPTIONAL).copied());
                return Err(Error::input(format!("nothing fills the field {{{key}}}"))
                    .with_advice(message!(
                        "add {}, or a column of that name",
                        choose("field", format!("{key}=VALUE"))
                    ))
                    .with_help(suggestion(key, known)));
            }
        };
        Ok(value.unwrap_or_default())
    }

    fn unit_price(&self) -> Option<String> {
        let (details, money) = (self.item.details(), &self.design.money);
        let (rate, unit) = match &details.price_per_kg {
            Some(rate) => (rate.clone(), "kg"),
            None => details.weight.or(details.quantity)?.unit_price(self.price?, money)?,
        };
        Some(format!("{}/{unit}", money.show_exactly(&rate)))
    }
}

/// The item's price, once it is known to be the one that an in-store code carries.
pub(super) fn agreed_price(item: &Item, money: &MoneyStyle) -> Result<Option<Price>> {
    let price = item.charged(money)?;
    if let (Some(price), Some(inside)) = (&price, item.code().price_inside())
        && price.amount() != inside
    {
        let problem =
            format!("the label would show {}, but {} carries {inside}", money.show(price), item.code());
        return Err(
            Error::input(problem).with_help("make the code from the price that `Item::charged` gives")
        );
    }
    Ok(price)
}
