//! Net quantities, and the price per kilogram or litre that follows from them.

use std::str::FromStr;

use rust_decimal::Decimal;

use super::Price;
use super::number::{self, DecimalMark};
use crate::base::words::quoted;
use crate::{Error, Result};

/// A unit, the unit that prices are compared in, and the power of ten between them.
#[rustfmt::skip]
const UNITS: &[(&str, &str, u32)] = &[
    ("kg", "kg", 0), ("g", "kg", 3), ("gr", "kg", 3), ("mg", "kg", 6),
    ("l", "l", 0), ("ltr", "l", 0), ("dl", "l", 1), ("cl", "l", 2), ("ml", "l", 3),
    ("m", "m", 0), ("cm", "m", 2),
];

/// How much is in a pack: `250 g`, `75 cl`, `6 x 33 cl`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Quantity {
    packs: u16,
    each: Decimal,
    unit: &'static str,
    /// All packs together, in `base` units. Never zero.
    total: Decimal,
    base: &'static str,
}

impl Quantity {
    /// Reads a weight, where a bare number is kilograms.
    pub fn parse_weight(text: &str) -> Result<Self> {
        let weight = text.parse().or_else(|_| format!("{text} kg").parse()).ok();
        weight.filter(|weight: &Self| weight.kilograms().is_some()).ok_or_else(|| {
            Error::input(format!("{} is not a weight", quoted(text)))
                .with_help("write it like 1.250, 1,250 kg or 1250 g")
        })
    }

    pub(crate) fn kilograms(self) -> Option<Decimal> {
        (self.base == "kg").then_some(self.total)
    }

    /// What one kilogram, litre or metre costs, and which of them it is.
    pub(crate) fn unit_price(self, price: &Price) -> Option<(Price, &'static str)> {
        Some((price.derived(price.amount().checked_div(self.total)?), self.base))
    }

    /// What this much costs at a price per kilogram, litre or metre, rounded to the cent.
    pub(crate) fn cost(self, unit_price: &Price) -> Option<Price> {
        Some(unit_price.derived(unit_price.amount().checked_mul(self.total)?))
    }

    pub(crate) fn show(self, mark: DecimalMark) -> String {
        let packs = if self.packs > 1 { format!("{}\u{a0}×\u{a0}", self.packs) } else { String::new() };
        format!("{packs}{}\u{a0}{}", self.each, self.unit).replace('.', &mark.symbol().to_string())
    }

    /// As a scale shows it: kilograms, to the gram or finer.
    pub(crate) fn show_as_weighed(self, mark: DecimalMark) -> String {
        let mut each = self.total.normalize();
        each.rescale(each.scale().max(3));
        Self { packs: 1, each, unit: self.base, ..self }.show(mark)
    }

    fn read(text: &str) -> Option<Self> {
        let text = text.trim().trim_end_matches('℮').trim_end().to_lowercase();
        let (packs, rest) = match text.split_once(['x', '×', '*']) {
            Some((packs, rest)) => (packs.trim().parse().ok()?, rest.trim()),
            None => (1, text.as_str()),
        };
        let (number, unit) = rest.split_at(rest.find(char::is_alphabetic)?);
        let &(unit, base, power) = UNITS.iter().find(|(known, ..)| *known == unit)?;
        // Nobody sells a thousand kilograms or a thousandth of a gram, which settles `1,250`.
        let is_decimal = |mark: DecimalMark| number.contains(mark.symbol()) == (power < 2);
        let mark = [DecimalMark::Comma, DecimalMark::Point].into_iter().find(|&mark| is_decimal(mark));
        let (each, _) = number::read(number.trim(), mark).ok()?;
        let total = each.checked_mul(Decimal::from(packs))?.checked_mul(Decimal::new(1, power))?;
        (!total.is_zero()).then_some(Self { packs, each, unit, total, base })
    }
}

impl FromStr for Quantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text).ok_or_else(|| {
            Error::input(format!("{} is not a net quantity", quoted(text)))
                .with_help("write it like 250 g, 75 cl or 6 x 33 cl")
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unit_prices_round_like_a_till() {
        for (quantity, price, expected) in [
            ("250 g", "4,35", "17.40/kg"),
            ("75cl", "6.99", "9.32/l"),
            ("6 x 33 cl", "5.49", "2.77/l"),
            ("1,250 kg", "10", "8.00/kg"),
            ("1.250 g", "10", "8.00/kg"),
            ("2 kg", "0.05", "0.03/kg"),
        ] {
            let (each, unit) =
                quantity.parse::<Quantity>().unwrap().unit_price(&price.parse().unwrap()).unwrap();
            assert_eq!(format!("{each}/{unit}"), expected);
        }
        for text in ["0 g", "0 x 3 g", "-262", "3 boxes", "g"] {
            assert!(text.parse::<Quantity>().is_err(), "{text}");
        }
    }
}
