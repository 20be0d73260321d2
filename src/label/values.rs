//! What each placeholder stands for.

use std::ops::Range;

use super::LayoutWarning;
use super::calendar::Calendar;
use super::dates::Dates;
use super::design::Design;
use super::field_value::Parsed;
use super::item::Item;
use super::marks;
use super::template::{Template, TextCell};
use super::text::{Piece, Placeholder, Stretch, Style};
use super::vocabulary::{Vocabulary, Word};
use crate::amount::{DecimalMark, Exchange, MoneyStyle, Price, Quantity, Rate};
use crate::base::diagnostic::{input_error, suggest};
use crate::base::error::{Error, Result};
use crate::base::remedy::choose;
use crate::date::period::Period;
use crate::field::{ColumnRule, Field, FieldType};
use crate::font::{Emphasis, starts_from_the_right};

#[derive(Clone, Copy)]
pub(super) struct Values<'a> {
    pub(super) item: &'a Item,
    /// As the till charges it.
    pub(super) price: Option<&'a Price>,
    /// How many labels of the job come before this one.
    pub(super) index: usize,
    pub(super) design: &'a Design,
    pub(super) template: &'a Template,
    pub(super) calendar: &'a Calendar,
    pub(super) vocabulary: &'a Vocabulary,
}

impl Values<'_> {
    /// Adds what one piece of a cell's text shows.
    pub(super) fn show(&self, piece: &Piece, cell: &TextCell, shown: &mut Vec<Stretch>) -> Result<()> {
        match piece {
            Piece::Field(placeholder) => self.show_field(placeholder, cell, shown)?,
            Piece::Literal(text) => push_marked(text, cell.has_marks, shown),
            Piece::Word(word) => shown.push((self.word(*word).to_owned(), None)),
        }
        Ok(())
    }

    /// One piece as plain text, for a QR code.
    pub(super) fn plain(&self, piece: &Piece) -> Result<String> {
        match piece {
            Piece::Literal(text) => Ok(text.clone()),
            Piece::Word(word) => Ok(self.word(*word).to_owned()),
            Piece::Field(placeholder) => self.plain_field(placeholder),
        }
    }

    fn plain_field(&self, placeholder: &Placeholder) -> Result<String> {
        match self.amount(placeholder)? {
            Some(amount) => Ok(self.design.money.show(&amount)),
            None => self.text(placeholder),
        }
    }

    /// What a placeholder stands for, with `**` around the parts that its cell had in bold.
    pub(super) fn with_marks(&self, placeholder: &Placeholder) -> Result<String> {
        let mut text = self.plain_field(placeholder)?;
        if let Some(value) = self.item.value(&placeholder.field).filter(|value| value.text == text)
            && let Parsed::Bold(bold) = &value.parsed
        {
            for range in bold.iter().rev() {
                text.insert_str(range.end, "**");
                text.insert_str(range.start, "**");
            }
        }
        Ok(text)
    }

    /// How long after the day of printing a placeholder's date is, if it moves with that day.
    pub(super) fn rule_of_date(&self, Placeholder { field, days_later, .. }: &Placeholder) -> Option<String> {
        let period = match field {
            Field::Today | Field::Packed if !self.item.has(field) => Period::Days(*days_later),
            _ if field.field_type() == FieldType::Date => {
                Dates { item: self.item, design: self.design, calendar: self.calendar }
                    .period_from_today(field)?
            }
            _ => return None,
        };
        Some(period.to_string())
    }

    fn word(&self, word: Word) -> &str {
        match (word, &self.item.details().expiry_heading) {
            (Word::Of(Field::Expiry), Some(heading)) => heading,
            _ => self.vocabulary.word(word),
        }
    }

    fn show_field(&self, placeholder: &Placeholder, cell: &TextCell, shown: &mut Vec<Stretch>) -> Result<()> {
        let Some(amount) = self.amount(placeholder)? else {
            self.show_text(&placeholder.field, self.text(placeholder)?, cell, shown);
            return Ok(());
        };
        let text = self.design.money.show(&amount);
        match self.design.money.cents_in(&amount, &text) {
            _ if cell.is_struck => shown.push((text, Some(Emphasis::Struck))),
            Some(cents) if cell.raises_cents && cell.has_price_font => {
                let whole = text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
                let mark = cents - 1;
                shown.extend([
                    (text[..whole].to_owned(), Some(Emphasis::Raised)),
                    (text[whole..mark].to_owned(), None),
                    (text[mark..cents].to_owned(), Some(Emphasis::Small)),
                    (text[cents..].to_owned(), Some(Emphasis::Raised)),
                ]);
            }
            Some(cents) if cell.raises_cents => shown.extend([
                (text[..cents].to_owned(), None),
                (text[cents..].to_owned(), Some(Emphasis::Raised)),
            ]),
            None if cell.raises_cents && cell.has_price_font => push_with_small_sign(&text, shown),
            _ => shown.push((text, None)),
        }
        Ok(())
    }

    fn show_text(&self, field: &Field, text: String, cell: &TextCell, shown: &mut Vec<Stretch>) {
        if cell.is_struck {
            return shown.push((text, Some(Emphasis::Struck)));
        }
        let start = shown.len();
        let has_marks = cell.has_marks || field.is_food_text();
        match self.item.value(field) {
            Some(value)
                if let Parsed::Bold(bold) = &value.parsed
                    && value.text == text =>
            {
                push_with_bold(&text, bold, has_marks, shown);
            }
            _ => push_marked(&text, has_marks, shown),
        }
        if field.field_type() == FieldType::Allergens {
            for (_, emphasis) in &mut shown[start..] {
                *emphasis = Some(Emphasis::Bold);
            }
        }
    }

    /// The money that a placeholder stands for, if it does.
    fn amount(&self, placeholder: &Placeholder) -> Result<Option<Price>> {
        let item = self.item;
        let money = &self.design.money;
        match &placeholder.field {
            Field::Price => Ok(self.price.cloned().filter(|_| placeholder.exchange.is_none())),
            field if placeholder.style != Style::Money || is_worked_out(field) => Ok(None),
            Field::Was if !item.is_reduced(money)? => Ok(None),
            Field::Deposit => {
                Ok(item.amount(&Field::Deposit, money)?.filter(|deposit| !deposit.amount().is_zero()))
            }
            field => item.amount(field, money),
        }
    }

    /// What a placeholder stands for, if that is no money.
    fn text(&self, placeholder: &Placeholder) -> Result<String> {
        let field = &placeholder.field;
        if let Some(text) = self.given(placeholder)? {
            return Ok(text);
        }
        let has_an_empty_cell = self.item.value(field).is_some();
        if has_an_empty_cell || placeholder.is_only_if_given {
            return Ok(String::new());
        }
        match field {
            Field::Today | Field::Packed => {
                self.calendar.show(Period::Days(placeholder.days_later).after(self.calendar.today()))
            }
            Field::Number => self.design.running_number(self.index),
            // Food that is labelled with its allergens need not list all its ingredients.
            Field::Ingredients if self.item.has_food_text() => Ok(String::new()),
            field if field.may_be_missing() => Ok(String::new()),
            field => Err(self.unfilled(field)),
        }
    }

    /// The text that the item or the design has for a placeholder.
    fn given(&self, placeholder: &Placeholder) -> Result<Option<String>> {
        let item = self.item;
        let details = self.item.details();
        let money = &self.design.money;
        let mark =
            money.decimal_mark().or(item.price_or_rate().and_then(Price::mark)).unwrap_or(DecimalMark::Point);
        let field = &placeholder.field;
        Ok(match field {
            Field::Code => item.has_code().then(|| item.code().to_string()),
            Field::Name => item.name_in_lines().map(str::to_owned),
            Field::Price if let Some(exchange) = &placeholder.exchange => self.exchanged(exchange, mark),
            Field::Price => self.rate_as_price().map(|rate| self.show_rate(&rate.shown, rate.per, mark)),
            Field::Quantity => details.quantity.map(|quantity| quantity.show(mark)),
            Field::Weight => details.weight.map(|weight| weight.show_as_weighed(mark)),
            Field::PricePerKg => self.price_of(Quantity::KILOGRAM).map(|price| money.show_exactly(&price)),
            Field::PricePerLb => self.price_of(Quantity::POUND).map(|price| money.show_exactly(&price)),
            Field::UnitPrice => item.field(field).map(str::to_owned).or_else(|| self.unit_price(mark)),
            Field::Number if self.design.first_number.is_some() => {
                Some(self.design.running_number(self.index)?)
            }
            _ if placeholder.style == Style::Money => None,
            _ if field.field_type() == FieldType::Date => {
                Dates { item, design: self.design, calendar: self.calendar }.shown(field)?
            }
            _ if placeholder.style == Style::Date => {
                item.field(field).map(|text| self.calendar.restyled(text)).transpose()?
            }
            _ => item.field(field).map(str::to_owned),
        })
    }

    fn unfilled(&self, field: &Field) -> Error {
        let given = self.item.details().fields.iter().map(|(field, _)| field);
        let always_there = Field::built_in().iter().filter(|field| field.may_be_missing());
        let error = input_error!(FieldWithoutValue, field)
            .with_remedy(choose("field", format!("{field}=VALUE")))
            .in_field(field);
        match field {
            Field::Custom(key) => error.with_hint(suggest(key, given.chain(always_there).map(Field::key))),
            _ => error,
        }
    }

    /// Loose goods have no price of their own, so their rate stands in its place, with its unit.
    fn rate_as_price(&self) -> Option<&Rate> {
        let is_shown_elsewhere =
            self.template.shows(&Field::PricePerKg) || self.template.shows(&Field::PricePerLb);
        let has_its_place = self.price.is_none() && self.template.shows(&Field::Price) && !is_shown_elsewhere;
        self.item.details().rate.as_ref().filter(|_| has_its_place)
    }

    /// What this much costs by the item's rate. A rate that was given is never rounded.
    fn price_of(&self, base: Quantity) -> Option<Price> {
        let rate = self.item.details().rate.as_ref().filter(|rate| rate.per.is_like(base))?;
        if rate.per == base {
            Some(rate.shown.clone())
        } else {
            rate.per.unit_price(&rate.exact, base, &self.design.money)
        }
    }

    fn unit_price(&self, mark: DecimalMark) -> Option<String> {
        let details = self.item.details();
        let chosen_bases = &self.design.unit_price_per;
        if let Some(rate) = &details.rate {
            let base = rate.per.base_among(chosen_bases);
            let repeats_the_price = base == rate.per && self.rate_as_price().is_some();
            return self
                .price_of(base)
                .filter(|_| !repeats_the_price)
                .map(|price| self.show_rate(&price, base, mark));
        }
        let quantity = match self.item.field(&Field::DrainedWeight) {
            Some(drained) => Quantity::parse(drained, Some(mark)).ok()?,
            None => details.weight.or(details.quantity)?,
        };
        let base = quantity.base_among(chosen_bases);
        Some(self.show_rate(&quantity.unit_price(self.price?, base, &self.design.money)?, base, mark))
    }

    fn show_rate(&self, price: &Price, per: Quantity, mark: DecimalMark) -> String {
        format!("{}/{}", self.design.money.show_exactly(price), self.show_base(per, mark))
    }

    fn show_base(&self, per: Quantity, mark: DecimalMark) -> String {
        per.show_as_base(mark, self.vocabulary.word(Word::Piece))
    }

    /// The price in a second currency. For loose goods, that is the price of their measure.
    fn exchanged(&self, exchange: &Exchange, mark: DecimalMark) -> Option<String> {
        let money = &self.design.money;
        if let Some(price) = self.price {
            return exchange.show(price, money);
        }
        let (price, per) = self.item.price_per()?;
        Some(format!("{}/{}", exchange.show(price, money)?, self.show_base(per, mark)))
    }

    /// Whether its label reads from the right: by the chosen language, or with none by its name.
    pub(super) fn is_mirrored(&self) -> bool {
        let text = match self.design.language {
            Some(_) => self.vocabulary.word(Word::Of(&Field::BestBefore)),
            None => self.item.name().unwrap_or_default(),
        };
        self.template.mirrors && starts_from_the_right(text)
    }

    /// Each amount of the template that loses something on its way to the label.
    pub(super) fn rounded_amounts(&self) -> Vec<LayoutWarning> {
        let money = &self.design.money;
        let price = self.item.price().filter(|_| !self.item.details().is_price_computed);
        let others = self.template.money_fields().filter_map(|field| self.item.amount(field, money).ok()?);
        let mut rounded = Vec::new();
        for given in price.cloned().into_iter().chain(others) {
            if money.charged(&given).amount() != given.amount() {
                let shown = money.show(&given);
                let given = money.without_decimals().show_exactly(&given);
                rounded.push(LayoutWarning::Rounded { given, shown, is_chosen: money.decimals.is_some() });
            }
        }
        rounded
    }
}

/// Whether the label shows a field in a way of its own, whatever style the template gives it.
fn is_worked_out(field: &Field) -> bool {
    field.column_rule() == ColumnRule::Own || *field == Field::UnitPrice
}

/// A sign such as 円 or Rp is as wide as two digits, which would then have to be smaller.
fn push_with_small_sign(price: &str, shown: &mut Vec<Stretch>) {
    let start = price.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
    let end = price.rfind(|c: char| c.is_ascii_digit()).map_or(price.len(), |last| last + 1);
    shown.extend([
        (price[..start].to_owned(), Some(Emphasis::Small)),
        (price[start..end].to_owned(), None),
        (price[end..].to_owned(), Some(Emphasis::Small)),
    ]);
}

fn push_with_bold(text: &str, bold: &[Range<usize>], has_marks: bool, shown: &mut Vec<Stretch>) {
    let mut plain_start = 0;
    for range in bold {
        push_marked(&text[plain_start..range.start], has_marks, shown);
        shown.push((text[range.clone()].to_owned(), Some(Emphasis::Bold)));
        plain_start = range.end;
    }
    push_marked(&text[plain_start..], has_marks, shown);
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
