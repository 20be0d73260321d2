//! Net quantities, and the price per kilogram or litre that follows from them.

use std::str::FromStr;

use rust_decimal::Decimal;

use super::money_style::MoneyStyle;
use super::number::{self, DecimalMark, Unread};
use super::price::{Price, USUAL_DECIMALS};
use crate::base::digits;
use crate::base::error::{Error, Result};
use crate::base::words::quoted;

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

    pub(crate) fn is_length(self) -> bool {
        self.base == "m"
    }

    /// What one kilogram, litre or metre costs, and which of them it is.
    pub(crate) fn unit_price(self, price: &Price, money: &MoneyStyle) -> Option<(Price, &'static str)> {
        let each = price.derived(price.amount().checked_div(self.total)?, money.home());
        Some((money.charged(&each), self.base))
    }

    /// What a till charges for this much, at a price per kilogram, litre or metre.
    pub(crate) fn cost(self, rate: &Price, money: &MoneyStyle) -> Option<Price> {
        Some(money.charged(&rate.derived(rate.amount().checked_mul(self.total)?, money.home())))
    }

    /// Whether `price` is this much at `rate`, rounded up, down, or to five cents as in Switzerland.
    pub(crate) fn costs(self, price: &Price, rate: &Price, money: &MoneyStyle) -> bool {
        let Some(exact) = rate.amount().checked_mul(self.total) else {
            return false;
        };
        let step = Decimal::new(1, money.decimals_of(price).unwrap_or(USUAL_DECIMALS));
        let (miss, five) = ((price.amount() - exact).abs(), step * Decimal::from(5));
        miss < step || ((price.amount() % five).is_zero() && miss * Decimal::TWO <= five)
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

    /// Reads a net quantity. `mark` is the decimal mark of the prices around it, if they have one.
    pub(crate) fn parse(text: &str, mark: Option<DecimalMark>) -> Result<Self> {
        Self::read(text, mark).map_err(|unread| match unread {
            Unread::Malformed => Error::input(format!("{} is not a net quantity", quoted(text)))
                .with_help("write it like 250 g, 75 cl or 6 x 33 cl"),
            Unread::Ambiguous => Error::input(format!(
                "in the quantity {}, the mark may stand for decimals or thousands",
                quoted(text)
            ))
            .with_help("write it like 1000 m or 1.25 m"),
        })
    }

    fn read(text: &str, mark: Option<DecimalMark>) -> Result<Self, Unread> {
        let text = digits::plain(text).trim().trim_end_matches('℮').trim_end().to_lowercase();
        let (packs, rest) = match text.split_once(['x', '×', '*']) {
            Some((packs, rest)) => (packs.trim().parse().map_err(|_| Unread::Malformed)?, rest.trim()),
            None => (1, text.as_str()),
        };
        let (number, unit) = rest.split_at(rest.find(char::is_alphabetic).ok_or(Unread::Malformed)?);
        let &(unit, base, power) =
            UNITS.iter().find(|(known, ..)| *known == unit).ok_or(Unread::Malformed)?;
        let written = if number.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
        let likely_mark = match unit {
            // Nobody sells a thousandth of a gram.
            _ if power >= 2 => Some(written.other()),
            // Thread comes by the thousand metres, and cloth is cut to the millimetre.
            "m" => mark,
            // Scales write a point everywhere, but nobody with a decimal point writes a decimal comma.
            _ if mark == Some(DecimalMark::Point) => mark,
            _ => Some(written),
        };
        let each = number::read(number.trim(), likely_mark)?.value;
        let total = (each * Decimal::from(packs) * Decimal::new(1, power)).normalize();
        if total.is_zero() { Err(Unread::Malformed) } else { Ok(Self { packs, each, unit, total, base }) }
    }
}

impl FromStr for Quantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, None)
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
            ("330 ml", "¥130", "394.00/l"),
            ("300 g", "KD 1.250", "4.167/kg"),
        ] {
            let quantity: Quantity = quantity.parse().unwrap();
            let (each, unit) = quantity.unit_price(&price.parse().unwrap(), &MoneyStyle::default()).unwrap();
            assert_eq!(format!("{each}/{unit}"), expected);
        }
        for text in ["0 g", "0 x 3 g", "-262", "3 boxes", "g"] {
            assert!(text.parse::<Quantity>().is_err(), "{text}");
        }
    }

    #[test]
    fn a_thousand_is_not_taken_for_one() {
        let total = |text: &str, mark| Quantity::parse(text, mark).map(|it| it.total.to_string());
        assert!(total("1,000 m", None).unwrap_err().to_string().contains("decimals or thousands"));
        assert_eq!(total("1,000 m", Some(DecimalMark::Point)).unwrap(), "1000");
        assert_eq!(total("1.000 m", Some(DecimalMark::Comma)).unwrap(), "1000");
        assert_eq!(total("1,000 l", Some(DecimalMark::Point)).unwrap(), "1000");
        assert_eq!(total("1.250 kg", Some(DecimalMark::Comma)).unwrap(), "1.25");
    }
}
