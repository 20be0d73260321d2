//! A row's prices and quantities. One that cannot be read is not printed, with a warning.

use std::borrow::Cow;

use rust_decimal::Decimal;

use super::List;
use super::columns::{TAX_KEY, Tax};
use super::file::table::{Record, Value};
use super::prices::{PriceCell, amount_text};
use super::problem::{Problem, in_column};
use crate::amount::{MoneyStyle, Price, Quantity, Rate, TaxRate};
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::field::Field;
use crate::label::Item;

// Scripts read these kinds in JSON, so their words cannot change.
const PRICE_OMITTED: &str = "price left off";
const QUANTITY_OMITTED: &str = "quantity left off";

/// Reads the amounts of one row.
pub(super) struct Amounts<'a> {
    pub(super) list: &'a List,
    pub(super) record: Record<'a>,
    pub(super) warnings: &'a mut Vec<Problem>,
}

/// A price cell that has been read, and the tax that it still lacks.
struct ReadPrice {
    cell: PriceCell,
    column: usize,
    tax: Option<TaxRate>,
}

impl ReadPrice {
    /// With its tax, and not yet rounded.
    fn gross(&self, money: &MoneyStyle) -> Price {
        match self.tax {
            Some(tax) => tax.added_exactly(&self.cell.stored, money),
            None => self.cell.stored.clone(),
        }
    }

    /// A rate is shown with no more decimals than its cell shows.
    fn into_rate(self, per: Quantity, money: &MoneyStyle) -> Rate {
        let exact = self.gross(money);
        let shown = if self.cell.is_rounded() { exact.clone().rounded_as_written() } else { exact.clone() };
        Rate { shown, exact, per }
    }
}

impl Amounts<'_> {
    pub(super) fn add_to(mut self, mut item: Item) -> Result<Item, Problem> {
        let columns = &self.list.columns;
        let money = self.list.prices.money();
        let tax = self.tax()?;
        item = self.with_selling_price(item, tax);
        for (field, column) in &columns.amounts {
            item = match self.read(field, Some(*column), None) {
                Some(amount) => item.with_amount(field.clone(), self.charged(&amount)),
                None => item.with_text(field.clone(), ""),
            };
        }
        let quantity = columns.quantity.and_then(|column| self.quantity(column));
        if let Some(quantity) = self.or_omit(quantity, &Field::Quantity, QUANTITY_OMITTED) {
            item = item.with_quantity(quantity);
        }
        if let Some(column) = columns.drained_weight {
            item = item.with_text(Field::DrainedWeight, &self.drained_weight(column));
        }
        if let Some((field, column)) = &columns.rate
            && let Some(price) = self.read(field, Some(*column), tax)
        {
            let per = price.cell.per.unwrap_or(Quantity::of_rate(field));
            item = item.with_rate(price.into_rate(per, money), money);
        }
        let weight = columns.weight.and_then(|column| self.weight(column, item.weight_unit()));
        if let Some(weight) = self.or_omit(weight, &Field::Weight, QUANTITY_OMITTED) {
            item = item.with_weight(weight, money);
        }
        Ok(item)
    }

    /// A price without its tax would be a wrong one, so a rate that cannot be read refuses the row.
    fn tax(&self) -> Result<Option<TaxRate>, Problem> {
        let column = match self.list.columns.tax {
            None => return Ok(None),
            Some(Tax::Rate(rate)) => return Ok(Some(rate)),
            Some(Tax::Column(column)) => column,
        };
        let shown = self.record.text(column);
        let rate = match (self.record.error(column), self.stored_number(column)) {
            (Some(error), _) => Err(error.about(in_column(self.list.sheet.title(column)))),
            (None, Some(stored)) => TaxRate::stored_as(shown, stored),
            (None, None) => shown.parse(),
        };
        rate.map(Some).map_err(|error| Problem::in_field(&Field::named(TAX_KEY), "no tax rate", error))
    }

    /// With its price and any prior one. A price for a measure becomes its rate, and never the price of one.
    fn with_selling_price(&mut self, mut item: Item, tax: Option<TaxRate>) -> Item {
        let money = self.list.prices.money();
        let Some((price, prior)) = self.price_and_prior(tax) else { return item };
        let per =
            price.cell.per.or_else(|| self.list.columns.sales_unit.as_ref()?.of(self.record, item.name()));
        if let Some(unit) = &self.list.columns.sales_unit
            && let Some(error) = self.record.error(unit.column)
        {
            self.warnings.push(Problem::broken_cell(
                &Field::SalesUnit,
                self.list.sheet.title(unit.column),
                error,
            ));
        }
        if let Some(column) = self.list.columns.price {
            let price_warning =
                self.list.price_warnings.warning(&self.list.sheet, self.record, column, per.is_some());
            self.warnings.extend(price_warning);
        }
        let prior = prior.filter(|prior| prior.cell.per.is_none_or(|own| Some(own) == per));
        item = match per {
            Some(per) if price.tax.is_some() => {
                item.with_rate(Rate { shown: self.charged(&price), exact: price.gross(money), per }, money)
            }
            Some(per) => item.with_rate(price.into_rate(per, money), money),
            None => item.with_price(self.charged(&price)),
        };
        match prior {
            Some(prior) => item.with_amount(Field::Was, self.charged(&prior)),
            None => item,
        }
    }

    fn price_and_prior(&mut self, tax: Option<TaxRate>) -> Option<(ReadPrice, Option<ReadPrice>)> {
        let columns = &self.list.columns;
        let money = self.list.prices.money();
        let warnings_before = self.warnings.len();
        let regular = self.read(&Field::Price, columns.price, tax);
        // Without the regular price, nothing shows whether the sale price is lower, or what it is for.
        if self.warnings.len() > warnings_before {
            return None;
        }
        let reduced = self
            .read(&Field::SalePrice, columns.sale.reduced, tax)
            .filter(|price| !price.cell.stored.amount().is_zero());
        let prior = self.read(&Field::Was, columns.sale.prior, tax);
        let Some(mut reduced) = reduced else { return Some((regular?, prior)) };
        if let Some(regular) = &regular {
            reduced.cell.per = reduced.cell.per.or(regular.cell.per);
        }
        let regular = match regular {
            Some(regular) if regular.cell.per.is_some() && regular.cell.per != reduced.cell.per => {
                let error = input_error!(SalePriceForOtherMeasure);
                self.warnings.push(Problem::in_field(
                    &Field::SalePrice,
                    "sale price for another measure",
                    error,
                ));
                return Some((regular, prior));
            }
            Some(regular) if regular.gross(money).amount() < reduced.gross(money).amount() => {
                let error = input_error!(SalePriceTooHigh);
                self.warnings.push(Problem::in_field(&Field::SalePrice, "sale price too high", error));
                return Some((regular, prior));
            }
            regular => regular,
        };
        if let Some(&column) = columns.sale.dates.iter().find(|&&column| !self.record.text(column).is_empty())
        {
            let title = self.list.sheet.title(column);
            let error = input_error!(SaleWithDates, column = title, text = quote(self.record.text(column)));
            self.warnings.push(Problem::in_field(&Field::SalePrice, "sale with dates", error));
        }
        Some((reduced, prior.or(regular)))
    }

    /// The price in a column, unless there is none or it cannot be read.
    fn read(&mut self, field: &Field, column: Option<usize>, tax: Option<TaxRate>) -> Option<ReadPrice> {
        let column = column?;
        let words = &self.list.sheet.headings[column].words;
        let mut cell = self.or_omit(self.list.prices.cell(self.record, column), field, PRICE_OMITTED)?;
        cell.per = cell.per.or_else(|| words.price_measure());
        Some(ReadPrice { cell, column, tax: tax.filter(|_| !words.says_it_has_tax()) })
    }

    /// What the till charges. With tax, that is worked out from the stored number and rounded once.
    fn charged(&mut self, price: &ReadPrice) -> Price {
        let prices = &self.list.prices;
        let text = self.record.text(price.column);
        let Some(tax) = price.tax else {
            let charged = prices.charged(&price.cell.shown, text, self.warnings);
            self.warnings.extend(prices.doubts(&price.cell, self.record, price.column));
            return charged;
        };
        let charged = tax.added_to(&price.cell.stored, prices.money());
        if prices.money().decimals.is_some() {
            // Rounding to the currency's own decimals is part of adding tax, so only a further loss gets a warning.
            let usual = tax.added_to(&price.cell.stored, &prices.money().without_decimals());
            prices.charged(&usual, text, self.warnings);
        }
        charged
    }

    fn quantity(&self, column: usize) -> Option<Result<Quantity>> {
        if let Some(error) = self.record.error(column) {
            return Some(Err(error));
        }
        let text = amount_text(self.record, column)?;
        let unit = self.list.columns.quantity_unit.filter(|_| !text.contains(char::is_alphabetic));
        let text =
            unit.map_or(Cow::Borrowed(text), |unit| format!("{text} {}", self.record.text(unit)).into());
        let shown = Quantity::parse(&text, self.list.prices.mark());
        Some(
            shown.map(|shown| self.stored_number(column).map_or(shown, |stored| shown.computed_from(stored))),
        )
    }

    /// With the unit that its header gives. One that cannot be read stays as it is, and its label gets no unit price.
    fn drained_weight(&mut self, column: usize) -> String {
        let Some(text) = amount_text(self.record, column) else { return String::new() };
        let unit = self.list.sheet.headings[column]
            .words
            .weight_unit()
            .filter(|_| !text.contains(char::is_alphabetic));
        let text = unit.map_or_else(|| text.to_owned(), |unit| format!("{text} {unit}"));
        let weight = Quantity::parse(&text, self.list.prices.mark());
        self.or_omit(Some(weight), &Field::DrainedWeight, QUANTITY_OMITTED);
        text.replace(' ', "\u{a0}")
    }

    fn weight(&self, column: usize, usual_unit: &str) -> Option<Result<Quantity>> {
        if let Some(error) = self.record.error(column) {
            return Some(Err(error));
        }
        let text = amount_text(self.record, column)?;
        let header_unit = self.list.sheet.headings[column].words.weight_unit().unwrap_or(usual_unit);
        let shown = Quantity::parse_weight_in(text, header_unit);
        let Some(stored) = self.stored_number(column) else { return Some(shown) };
        Some(match shown {
            Ok(shown) => Ok(shown.with_stored(stored)),
            // A small weight may be shown as 0.0 kg.
            Err(error) => {
                let unit = text.trim_start_matches(['0', '.', ',']);
                if unit.contains(char::is_numeric) {
                    return Some(Err(error));
                }
                Quantity::parse_weight_in(&format!("{stored}{unit}"), header_unit).map_err(|_| error)
            }
        })
    }

    fn stored_number(&self, column: usize) -> Option<Decimal> {
        if let Value::Number(exact) = self.record.value(column) { exact.parse().ok() } else { None }
    }

    fn or_omit<T>(&mut self, cell: Option<Result<T>>, field: &Field, kind: &'static str) -> Option<T> {
        cell?.map_err(|error| self.warnings.push(Problem::in_field(field, kind, error))).ok()
    }
}
