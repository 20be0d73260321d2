//! Prices: how they are read, and how they are shown.

use std::fmt;
use std::str::FromStr;

use rust_decimal::{Decimal, RoundingStrategy};

use super::number::{self, DecimalMark, Unread};
use crate::base::keyword::keywords;
use crate::base::words::quoted;
use crate::{Error, Result};

const USUAL_DECIMALS: u32 = 2;

keywords! {
    /// Where the currency stands.
    pub enum Side: "side" {
        /// `$4.35`
        Before = "before",
        /// `4,35 €`
        After = "after",
    }
}

/// An exact amount of money. It remembers how it was written, and is shown that way unless a
/// [`MoneyStyle`] says otherwise.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Price {
    amount: Decimal,
    mark: Option<DecimalMark>,
    currency: Option<(Box<str>, Side)>,
}

/// A sign such as `€`, `R$` or `zł`, or a code such as `CHF`. Not `ab`, `from` or `-`.
fn is_currency(text: &str) -> bool {
    const WORDS: &[&str] = &[
        "kr", "fr", "sfr", "zł", "zl", "kč", "ft", "lei", "лв", "руб", "р", "грн", "din", "r", "rs", "rp",
        "rm", "dh", "eur", "euro", "euros", "s/", "元", "円", "원",
    ];
    let is_sign = |c: char| matches!(c, '$' | '¢'..='¥' | '฿' | '₠'..='\u{20c0}');
    let is_signed = text.chars().count() <= 4
        && text.contains(is_sign)
        && text.chars().all(|c| is_sign(c) || c.is_ascii_uppercase());
    let is_code = text.len() == 3 && text.bytes().all(|letter| letter.is_ascii_uppercase());
    is_signed || is_code || WORDS.contains(&text.trim_end_matches('.').to_lowercase().as_str())
}

impl Price {
    /// Reads `4,35`, `1 012,50 €` or `$1,012.50`. Only `mark` can settle a text such as `1,250`.
    pub fn parse(text: &str, mark: Option<DecimalMark>) -> Result<Self> {
        Self::read(text, mark).map_err(|unread| match unread {
            Unread::Malformed => Error::input(format!("{} is not a price", quoted(text)))
                .with_help("write it like 4,35 or 4.35 or 4,35 €"),
            Unread::Ambiguous => Error::input(format!(
                "in the price {}, the mark may stand for decimals or thousands",
                quoted(text)
            ))
            .with_help("add --decimal comma or --decimal point"),
        })
    }

    pub(crate) fn is_ambiguous(text: &str) -> bool {
        Self::read(text, None) == Err(Unread::Ambiguous)
    }

    fn read(text: &str, mark: Option<DecimalMark>) -> Result<Self, Unread> {
        let text = text.trim();
        // French shelves write 3€50.
        if let Some((euros, cents)) =
            text.split_once('€').filter(|(euros, cents)| !euros.is_empty() && cents.len() == 2)
        {
            return Self::read(&format!("{euros},{cents} €"), mark);
        }
        let mut start = text.find(|c: char| c.is_ascii_digit()).ok_or(Unread::Malformed)?;
        let end = text.rfind(|c: char| c.is_ascii_digit()).unwrap_or(start) + 1;
        // The point in `$.99` belongs to the number; the one in `Fr.5` does not.
        if text[..start].strip_suffix(['.', ',']).is_some_and(|before| !before.ends_with(char::is_alphabetic))
        {
            start -= 1;
        }
        let after = text[end..].trim_start_matches(",-").trim_start_matches(".-");
        let currency = match (text[..start].trim(), after.trim()) {
            ("", "") => None,
            (sign, "") if is_currency(sign) => Some((sign.into(), Side::Before)),
            ("", sign) if is_currency(sign) => Some((sign.into(), Side::After)),
            _ => return Err(Unread::Malformed),
        };
        let (amount, shown) = number::read(&text[start..end], mark)?;
        Ok(Self { amount, mark: shown.or(mark), currency })
    }

    pub(crate) fn amount(&self) -> Decimal {
        self.amount
    }

    pub(crate) fn mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    pub(crate) fn has_fractions_of_a_cent(&self) -> bool {
        self.amount.scale() > USUAL_DECIMALS
    }

    /// To be written with this mark, whatever it was read with.
    pub(crate) fn with_mark(self, mark: Option<DecimalMark>) -> Self {
        Self { mark, ..self }
    }

    /// Another amount, written the same way and rounded as a till would.
    pub(super) fn derived(&self, amount: Decimal) -> Self {
        Self { amount: rounded(amount, USUAL_DECIMALS).normalize(), ..self.clone() }
    }
}

fn rounded(amount: Decimal, decimals: u32) -> Decimal {
    amount.round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero)
}

/// The bare amount with a point and at least two decimals, such as `4.35`.
impl fmt::Display for Price {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.*}", self.amount.scale().max(USUAL_DECIMALS) as usize, self.amount)
    }
}

impl FromStr for Price {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, None)
    }
}

/// How prices are shown. Whatever is not set follows the way each price was written; no currency
/// is invented.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct MoneyStyle {
    /// A sign or code such as `€` or `CHF`, for prices written without one. A price is never relabelled.
    pub currency: Option<String>,
    /// Where it stands. By default after a decimal comma, and before a decimal point.
    pub side: Option<Side>,
    /// The decimal mark.
    pub mark: Option<DecimalMark>,
    /// What stands between thousands. By default nothing.
    pub thousands: Option<char>,
    /// Rounds to this many decimals. By default two, or more if the price has more.
    pub decimals: Option<u8>,
}

impl MoneyStyle {
    /// The price as a label shows it.
    pub fn show(&self, price: &Price) -> String {
        const WITHOUT_CENTS: &[&str] =
            &["¥", "円", "JPY", "₩", "원", "KRW", "₫", "VND", "Ft", "HUF", "Rp", "IDR", "CLP"];
        let written = price.currency.as_ref();
        let currency =
            written.map(|(sign, _)| &**sign).or(self.currency.as_deref()).filter(|sign| !sign.is_empty());
        let is_whole =
            price.amount.scale() == 0 && currency.is_some_and(|sign| WITHOUT_CENTS.contains(&sign));
        let usual = if is_whole { 0 } else { price.amount.scale().max(USUAL_DECIMALS) };
        let decimals = self.decimals.map_or(usual, |decimals| u32::from(decimals).min(8));
        let plain = format!("{:.*}", decimals as usize, rounded(price.amount, decimals));
        let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
        let mark = self.mark.or(price.mark).unwrap_or(DecimalMark::Point);

        let mut number = String::new();
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && (whole.len() - index).is_multiple_of(3) {
                number.extend(self.thousands.filter(|&separator| separator != mark.symbol()));
            }
            number.push(digit);
        }
        if !fraction.is_empty() {
            number.push(mark.symbol());
            number.push_str(fraction);
        }

        let Some(currency) = currency else {
            return number;
        };
        let usual = if mark == DecimalMark::Comma { Side::After } else { Side::Before };
        match self.side.or(written.map(|(_, side)| *side)).unwrap_or(usual) {
            Side::After => format!("{number}\u{a0}{currency}"),
            Side::Before if currency.ends_with(|c: char| c.is_alphabetic() || c == '.') => {
                format!("{currency}\u{a0}{number}")
            }
            Side::Before => format!("{currency}{number}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prices_are_read_exactly() {
        for (text, expected) in [
            ("4,35 €", "4.35"),
            ("1 012,50", "1012.50"),
            ("$1,012.50", "1012.50"),
            ("1.204,00", "1204.00"),
            ("CHF 1'250.-", "1250.00"),
            ("Fr.5", "5.00"),
            ("3€50", "3.50"),
            ("14.289999", "14.29"),
            ("$.99", "0.99"),
            ("0,125", "0.125"),
            ("1,234,567", "1234567.00"),
            ("72.900000000000006", "72.90"),
            ("4.3499999999999996", "4.35"),
        ] {
            assert_eq!(text.parse::<Price>().unwrap().to_string(), expected, "{text}");
        }
        for text in [
            "",
            "-4",
            "4-",
            "(4.00)",
            "free",
            "1,2,3",
            "4 35",
            "2 for 5",
            "1e9",
            "10%",
            "ab 4",
            "4€355",
            "9520000013851",
        ] {
            assert!(text.parse::<Price>().is_err(), "{text}");
        }
    }

    #[test]
    fn three_digits_after_a_mark_are_never_guessed() {
        assert!("26,276".parse::<Price>().unwrap_err().help().unwrap().contains("--decimal"));
        assert_eq!(Price::parse("26,276", Some(DecimalMark::Comma)).unwrap().to_string(), "26.276");
        assert_eq!(Price::parse("26,276", Some(DecimalMark::Point)).unwrap().to_string(), "26276.00");
    }

    #[test]
    fn a_price_is_shown_as_written_unless_told_otherwise() {
        let show = |style: &MoneyStyle, text: &str| style.show(&text.parse().unwrap()).replace('\u{a0}', " ");
        let plain = MoneyStyle::default();
        assert_eq!(
            [show(&plain, "4,3"), show(&plain, "4,35€"), show(&plain, "£4")],
            ["4,30", "4,35 €", "£4.00"]
        );
        let german = MoneyStyle {
            currency: Some("€".into()),
            mark: Some(DecimalMark::Comma),
            thousands: Some('.'),
            ..plain.clone()
        };
        assert_eq!(show(&german, "1012.5"), "1.012,50 €");
        assert_eq!([show(&german, "3,00 $"), show(&plain, "¥1299")], ["3,00 $", "¥1299"]);
        assert_eq!(show(&MoneyStyle { decimals: Some(0), ..plain }, "¥120.5"), "¥121");
    }
}
