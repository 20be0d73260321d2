//! A shop's way with prices: what its till charges for one, and how a label shows it.

use rust_decimal::Decimal;

use super::currency::{self, Currency};
use super::number::{DecimalMark, Grouping};
use super::price::{DEFAULT_DECIMALS, Price, Side, rounded};
use crate::base::error::Result;

const MAX_DECIMALS: u32 = 8;
/// The words for the yen, the yuan and the won follow the amount, with no space.
const CLOSE_AFTER_THE_AMOUNT: [&str; 3] = ["円", "元", "원"];

/// How prices are shown. Whatever is not set follows the way each price was written; no currency
/// is invented.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct MoneyStyle {
    /// A sign or code such as `€` or `CHF`, for prices written without one. A price is never relabelled.
    pub currency: Option<String>,
    /// Where it stands. By default after a decimal comma, and before a decimal point.
    pub side: Option<Side>,
    /// The decimal mark. By default the one that `thousands` leaves free.
    pub mark: Option<DecimalMark>,
    /// What stands between thousands. By default what the price was written with.
    pub thousands: Option<char>,
    /// Rounds to this many decimals. By default those of the currency's minor unit.
    pub decimals: Option<u8>,
}

impl MoneyStyle {
    /// Reads a price, where this style's currency or marks settle a text such as `1.250`.
    ///
    /// # Errors
    ///
    /// Fails if the text is not a price, or if this style leaves its decimal mark in doubt.
    pub fn read(&self, text: &str) -> Result<Price> {
        Price::read(text, self.decimal_mark(), self.home()).map_err(|unread| unread.for_price(text))
    }

    /// The price as a label shows it.
    pub fn show(&self, price: &Price) -> String {
        self.show_exactly(&self.charged(price))
    }

    /// The amount that the label shows and the till charges: rounded half up to the minor unit.
    pub(crate) fn charged(&self, price: &Price) -> Price {
        let mut charged = price.clone().with_minor_digits(price.minor_digits(self.home()));
        if let Some(decimals) = self.decimals_of(price) {
            charged.amount = rounded(price.amount, decimals);
        }
        charged
    }

    /// The same style with the currency's own decimals.
    pub(crate) fn without_decimals(&self) -> Self {
        Self { decimals: None, ..self.clone() }
    }

    /// For a rate such as 1.899 a kilogram, which is never charged as it stands.
    pub(crate) fn show_exactly(&self, price: &Price) -> String {
        let mark = self.decimal_mark().or(price.mark).unwrap_or(DecimalMark::Point);
        let mut sign = price.sign().or(self.home());
        let mut side = price.sign.as_ref().map(|(_, side)| *side);
        if let Some(hundredths) = price.sign()
            && let Some(whole_unit) = currency::whole_unit_of(hundredths)
        {
            if price.amount < Decimal::ONE {
                let count = (price.amount * Decimal::ONE_HUNDRED).normalize().to_string();
                return format!("{}{hundredths}", count.replace('.', &mark.symbol().to_string()));
            }
            sign = self.home().or(Some(whole_unit));
            side = None;
        }
        let number = self.number(price, mark);
        let Some(sign) = sign else {
            return number;
        };
        let is_a_word_after = CLOSE_AFTER_THE_AMOUNT.contains(&sign);
        let usual = if mark == DecimalMark::Comma || is_a_word_after { Side::After } else { Side::Before };
        match self.side.or(side).unwrap_or(usual) {
            Side::After if is_a_word_after => format!("{number}{sign}"),
            Side::After => format!("{number}\u{a0}{sign}"),
            Side::Before if sign.ends_with(|c: char| c.is_alphabetic() || c == '.') => {
                format!("{sign}\u{a0}{number}")
            }
            Side::Before => format!("{sign}{number}"),
        }
    }

    /// Where the decimals start in `shown`, which is how this price is shown.
    pub(crate) fn cents_in(&self, price: &Price, shown: &str) -> Option<usize> {
        let mark = self.decimal_mark().or(price.mark).unwrap_or(DecimalMark::Point).symbol();
        let is_between_digits = |&(at, _): &(usize, &str)| {
            shown[..at].ends_with(|c: char| c.is_ascii_digit())
                && shown[at + 1..].starts_with(|c: char| c.is_ascii_digit())
        };
        shown.match_indices(mark).find(is_between_digits).map(|(at, _)| at + 1)
    }

    /// Pence are pounds, and a price without a sign is in any currency.
    pub(crate) fn is_one_currency(&self, one: &Price, other: &Price) -> bool {
        let [one, other] = [one, other].map(|price| {
            price.sign().or(self.home()).map(|sign| currency::whole_unit_of(sign).unwrap_or(sign))
        });
        let (Some(one), Some(other)) = (one, other) else { return true };
        one == other
            || [(one, other), (other, one)]
                .iter()
                .any(|(a, b)| Currency::of(a).is_some_and(|it| it.shares(b)))
    }

    pub(crate) fn home(&self) -> Option<&str> {
        self.currency.as_deref().filter(|sign| !sign.is_empty())
    }

    /// The mark that was chosen, or else the one that the thousands do not use.
    pub(crate) fn decimal_mark(&self) -> Option<DecimalMark> {
        match self.thousands {
            _ if self.mark.is_some() => self.mark,
            Some('.') => Some(DecimalMark::Comma),
            Some(',') => Some(DecimalMark::Point),
            _ => None,
        }
    }

    /// Whether one mark was chosen for both thousands and decimals. It then stands for decimals only.
    pub(crate) fn has_one_mark_for_both(&self) -> bool {
        self.mark.is_some_and(|mark| self.thousands == Some(mark.symbol()))
    }

    pub(super) fn decimals_of(&self, price: &Price) -> Option<u32> {
        let chosen = self.decimals.map(|decimals| u32::from(decimals).min(MAX_DECIMALS));
        chosen.or_else(|| price.minor_digits(self.home()))
    }

    fn number(&self, price: &Price, mark: DecimalMark) -> String {
        let is_whole_yen_or_yuan = price.sign().or(self.home()) == Some("¥") && price.written_decimals() == 0;
        let is_bare = (price.is_bare || is_whole_yen_or_yuan) && price.amount.scale() == 0;
        let usual = match self.decimals_of(price) {
            _ if is_bare && self.decimals.is_none() => 0,
            decimals => decimals.unwrap_or(DEFAULT_DECIMALS),
        };
        let plain = format!("{:.*}", usual.max(price.amount.scale()) as usize, price.amount);
        let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
        let mut number = self.grouping(price, mark).map_or_else(|| whole.to_owned(), |it| it.apply(whole));
        if !fraction.is_empty() {
            number.push(mark.symbol());
            number.push_str(fraction);
        }
        number
    }

    fn grouping(&self, price: &Price, mark: DecimalMark) -> Option<Grouping> {
        let separator = match (self.thousands, price.grouping) {
            (Some(chosen), _) if chosen == mark.symbol() => return None,
            (Some(chosen), _) => chosen,
            (None, Some(written)) if written.separator == mark.symbol() => mark.other().symbol(),
            (None, written) => written?.separator,
        };
        // Only six digits or more show how they are grouped.
        let in_lakhs = match price.grouping {
            Some(written) if written.in_lakhs || price.amount >= Decimal::from(100_000) => written.in_lakhs,
            _ => price.currency(self.home()).is_some_and(Currency::counts_in_lakhs),
        };
        Some(Grouping { separator, in_lakhs })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_shown(style: &MoneyStyle, cases: &[(&str, &str)]) {
        for (text, expected) in cases {
            assert_eq!(style.show(&style.read(text).unwrap()).replace('\u{a0}', " "), *expected);
        }
    }

    fn in_currency(sign: &str) -> MoneyStyle {
        MoneyStyle { currency: Some(sign.to_owned()), ..MoneyStyle::default() }
    }

    #[test]
    fn a_price_is_shown_as_written() {
        let unchanged = "99p|99¢|¥1,280|¥98|¥12.80|Rp 15.000|KD 1.250|12.400,00|1 012,50 €|₹1,23,456.00|₹123,456.00|0,125";
        let unchanged: Vec<(&str, &str)> = unchanged.split('|').map(|text| (text, text)).collect();
        assert_shown(&MoneyStyle::default(), &unchanged);
        assert_shown(
            &MoneyStyle::default(),
            &[
                ("4,3", "4,30"),
                ("4,35€", "4,35 €"),
                ("£4", "£4.00"),
                ("Rs 450/-", "Rs 450"),
                ("150p", "£1.50"),
            ],
        );
    }

    #[test]
    fn a_price_is_rounded_to_its_currencys_minor_unit() {
        assert_shown(&MoneyStyle::default(), &[("0,125 €", "0,13 €"), ("426.24 JPY", "426 JPY")]);
        assert_shown(&in_currency("KWD"), &[("1.250", "KWD 1.250"), ("2", "KWD 2.000"), ("$2", "$2.00")]);
        assert_shown(&in_currency("CLP"), &[("$ 4.990", "$4.990"), ("$350", "$350")]);
        assert_shown(&in_currency("円"), &[("213", "213円"), ("1,280 円", "1,280円"), ("9000원", "9000원")]);
        assert_shown(&in_currency("CNY"), &[("¥128.5", "¥128.50")]);
        assert_shown(&MoneyStyle { decimals: Some(0), ..MoneyStyle::default() }, &[("¥120.5", "¥121")]);
    }

    #[test]
    fn a_style_overrides_the_marks_but_not_the_currency() {
        let german = MoneyStyle { thousands: Some('.'), ..in_currency("€") };
        assert_shown(&german, &[("1012.5", "1.012,50 €"), ("1.012", "1.012,00 €"), ("3,00 $", "3,00 $")]);
        let comma = MoneyStyle { mark: Some(DecimalMark::Comma), ..MoneyStyle::default() };
        assert_shown(&comma, &[("1,012.50", "1.012,50"), ("¥1,280", "¥1.280")]);
        assert_shown(
            &MoneyStyle { thousands: Some(','), ..in_currency("₹") },
            &[("1234567", "₹12,34,567.00")],
        );
    }
}
