//! A price in a second currency, at a rate that the shop gives.

use rust_decimal::Decimal;

use super::currency;
use super::money_style::MoneyStyle;
use super::price::Price;

/// Enough for any pair of currencies, and small enough that no price overflows.
const MAX_RATE: u32 = 1_000_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Exchange {
    /// How much of the second currency one of the first is worth.
    rate: Decimal,
    pub(crate) sign: String,
}

impl Exchange {
    /// Reads `1.95583:BGN`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (rate, sign) = text.split_once(':')?;
        let rate: Decimal = rate.trim().parse().ok()?;
        let sign = sign.trim();
        let is_valid = rate > Decimal::ZERO && rate <= MAX_RATE.into() && currency::is_sign(sign);
        is_valid.then(|| Self { rate, sign: sign.to_owned() })
    }

    /// Rounded half up to the second currency's minor unit, with the marks of the first.
    pub(crate) fn show(&self, price: &Price, money: &MoneyStyle) -> Option<String> {
        let mut converted =
            price.clone().with_amount(price.amount().checked_mul(self.rate)?).with_minor_digits(None);
        converted.sign = None;
        converted.is_bare = false;
        Some(
            MoneyStyle { currency: Some(self.sign.clone()), decimals: None, side: None, ..money.clone() }
                .show(&converted),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_price_is_converted_and_rounded_for_its_own_currency() {
        for (price, exchange, expected) in [
            ("5,11 €", "1.95583:лв.", "9,99 лв."),
            ("$4.35", "151.2:円", "658円"),
            ("¥1,280", "0.0066:$", "$8.45"),
        ] {
            let shown =
                Exchange::parse(exchange).unwrap().show(&price.parse().unwrap(), &MoneyStyle::default());
            assert_eq!(shown.unwrap().replace('\u{a0}', " "), expected);
        }
        assert!(["0:€", "-1:€", "2", "2:boxes", "1e30:€"].iter().all(|text| Exchange::parse(text).is_none()));
    }
}
