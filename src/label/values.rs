//! What each placeholder stands for.

use super::calendar::Calendar;
use super::design::Design;
use super::item::Item;
use super::marks;
use super::template::TextCell;
use super::text::{Piece, Placeholder, Stretch, Style};
use super::vocabulary::Vocabulary;
use crate::amount::{DecimalMark, MoneyStyle, Price, Quantity};
use crate::base::error::{Error, Result};
use crate::base::message::message;
use crate::base::remedy::choose;
use crate::base::words::suggestion;
use crate::font::Emphasis;

/// Fields that come from the item itself.
const INTRINSIC: &[&str] = &["code", "name", "price", "quantity", "weight", "price_per_kg", "unit_price"];
/// Fields that any template may use, and that are empty or have a default unless given.
const OPTIONAL: &[&str] = &["today", "packed", "best_before", "lot", "origin", "was", "deposit", "number"];

#[derive(Clone, Copy)]
pub(super) struct Values<'a> {
    pub(super) item: &'a Item,
    /// As the till charges it.
    pub(super) price: Option<&'a Price>,
    /// How many labels of the job come before this one.
    pub(super) index: usize,
    pub(super) design: &'a Design,
    pub(super) calendar: &'a Calendar,
    pub(super) vocabulary: &'a Vocabulary,
}

impl Values<'_> {
    /// Adds what one piece of a cell's text shows.
    pub(super) fn show(&self, piece: &Piece, cell: &TextCell, shown: &mut Vec<Stretch>) -> Result<()> {
        match piece {
            Piece::Field(placeholder) => self.show_field(placeholder, cell, shown)?,
            Piece::Literal(text) => push_marked(text, cell.has_marks, shown),
            Piece::Word(key) => shown.push((self.vocabulary.word(key).to_owned(), None)),
        }
        Ok(())
    }

    /// One piece as plain text, for a QR code.
    pub(super) fn plain(&self, piece: &Piece) -> Result<String> {
        match piece {
            Piece::Literal(text) => Ok(text.clone()),
            Piece::Word(key) => Ok(self.vocabulary.word(key).to_owned()),
            Piece::Field(field) => match self.amount(field)? {
                Some(amount) => Ok(self.design.money.show(&amount)),
                None => self.text(field),
            },
        }
    }

    fn show_field(&self, placeholder: &Placeholder, cell: &TextCell, shown: &mut Vec<Stretch>) -> Result<()> {
        let Some(amount) = self.amount(placeholder)? else {
            let has_marks = cell.has_marks || placeholder.key == "ingredients";
            let text = self.text(placeholder)?;
            if cell.is_struck {
                shown.push((text, Some(Emphasis::Struck)))
            } else {
                push_marked(&text, has_marks, shown)
            }
            return Ok(());
        };
        let text = self.design.money.show(&amount);
        match self.design.money.cents_in(&amount, &text) {
            _ if cell.is_struck => shown.push((text, Some(Emphasis::Struck))),
            Some(cents) if cell.raises_cents => shown.extend([
                (text[..cents].to_owned(), None),
                (text[cents..].to_owned(), Some(Emphasis::Raised)),
            ]),
            _ => shown.push((text, None)),
        }
        Ok(())
    }

    /// The money that a placeholder stands for, if it does.
    fn amount(&self, placeholder: &Placeholder) -> Result<Option<Price>> {
        let (item, money) = (self.item, &self.design.money);
        match placeholder.key.as_str() {
            "price" => Ok(self.price.cloned()),
            key if placeholder.style != Style::Money || INTRINSIC.contains(&key) => Ok(None),
            "was" if !item.is_reduced(money)? => Ok(None),
            "deposit" => Ok(item.amount("deposit", money)?.filter(|deposit| !deposit.amount().is_zero())),
            key => item.amount(key, money),
        }
    }

    fn text(&self, placeholder: &Placeholder) -> Result<String> {
        let (item, details, money) = (self.item, self.item.details(), &self.design.money);
        let mark = money.decimal_mark().or(self.price.and_then(Price::mark)).unwrap_or(DecimalMark::Point);
        let value = match (placeholder.key.as_str(), item.field(&placeholder.key)) {
            ("code", _) => item.has_code().then(|| item.code().to_string()),
            ("name", _) => details.name_in_lines.as_deref().or(item.name()).map(str::to_owned),
            ("price", _) => None,
            ("quantity", _) => details.quantity.map(|quantity| quantity.show(mark)),
            ("weight", _) => details.weight.map(|weight| weight.show_as_weighed(mark)),
            ("price_per_kg", _) => details.price_per_kg.as_ref().map(|rate| money.show_exactly(rate)),
            ("unit_price", None | Some("")) => self.unit_price(mark),
            (key, Some(_)) if placeholder.style == Style::Money && key != "unit_price" => None,
            ("number", _) if self.design.first_number.is_some() => {
                Some(self.design.running_number(self.index)?)
            }
            (_, Some(given)) if placeholder.style == Style::Date => Some(self.calendar.restyled(given)?),
            (_, Some(given)) => Some(given.to_owned()),
            ("today" | "packed", _) => Some(self.calendar.days_from_today(placeholder.days_later)?),
            ("best_before", _) => {
                self.design.shelf_life_days.map(|days| self.calendar.days_from_today(days)).transpose()?
            }
            ("number", _) => Some(self.design.running_number(self.index)?),
            (key, _) if OPTIONAL.contains(&key) => None,
            (key, _) => return Err(self.unfilled(key)),
        };
        Ok(value.unwrap_or_default())
    }

    fn unfilled(&self, key: &str) -> Error {
        let given = self.item.details().fields.iter().map(|(key, _)| key.as_str());
        Error::input(format!("nothing fills the field {{{key}}}"))
            .with_advice(message!(
                "add {}, or a column of that name",
                choose("field", format!("{key}=VALUE"))
            ))
            .with_help(suggestion(key, given.chain(INTRINSIC.iter().chain(OPTIONAL).copied())))
    }

    fn unit_price(&self, mark: DecimalMark) -> Option<String> {
        let (details, money) = (self.item.details(), &self.design.money);
        let (quantity, price) = match &details.price_per_kg {
            Some(rate) => (Quantity::KILOGRAM, rate),
            None => (details.weight.or(details.quantity)?, self.price?),
        };
        let base = quantity.base_among(&self.design.unit_price_per);
        // A price per kilogram that was given is never rounded.
        let rate = match &details.price_per_kg {
            Some(rate) if base == Quantity::KILOGRAM => rate.clone(),
            _ => quantity.unit_price(price, base, money)?,
        };
        Some(format!(
            "{}/{}",
            money.show_exactly(&rate),
            base.show_as_base(mark, self.vocabulary.word("piece"))
        ))
    }
}

fn push_marked(text: &str, has_marks: bool, shown: &mut Vec<Stretch>) {
    if !has_marks {
        return shown.push((text.to_owned(), None));
    }
    for (stretch, is_marked) in marks::split(text) {
        shown.push((stretch.to_owned(), is_marked.then_some(Emphasis::Bold)));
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
