//! Net quantities, and the price per kilogram or litre that follows from them.

use std::fmt;
use std::str::FromStr;

use rust_decimal::Decimal;

use super::money_style::MoneyStyle;
use super::number::{self, DecimalMark, Unread};
use super::price::{Price, rounded};
use crate::base::diagnostic::{input_error, quote};
use crate::base::digits;
use crate::base::error::{Error, Result};
use crate::field::Field;

/// A unit; the base that it is measured in; how many of those it is; and the unit that its prices are compared in.
#[rustfmt::skip]
const UNITS: &[(&str, &str, &str, &str)] = &[
    ("kg", "kg", "1", "kg"), ("g", "kg", "0.001", "kg"), ("gr", "kg", "0.001", "kg"), ("mg", "kg", "0.000001", "kg"),
    ("l", "l", "1", "l"), ("ltr", "l", "1", "l"), ("dl", "l", "0.1", "l"), ("cl", "l", "0.01", "l"), ("ml", "l", "0.001", "l"),
    ("m", "m", "1", "m"), ("cm", "m", "0.01", "m"),
    ("m²", "m²", "1", "m²"), ("m³", "m³", "1", "m³"),
    // Exact by definition. The liquid measures are those of the US.
    ("lb", "kg", "0.45359237", "lb"), ("lbs", "kg", "0.45359237", "lb"), ("oz", "kg", "0.028349523125", "lb"),
    ("fl oz", "l", "0.0295735295625", "fl oz"), ("qt", "l", "0.946352946", "fl oz"), ("gal", "l", "3.785411784", "fl oz"),
    ("pc", "pc", "1", "pc"), ("pcs", "pc", "1", "pc"), ("piece", "pc", "1", "pc"), ("pieces", "pc", "1", "pc"),
    ("ct", "pc", "1", "pc"), ("count", "pc", "1", "pc"), ("pk", "pc", "1", "pc"), ("ea", "pc", "1", "pc"), ("each", "pc", "1", "pc"),
    ("stk", "pc", "1", "pc"), ("stück", "pc", "1", "pc"), ("pièces", "pc", "1", "pc"), ("uds", "pc", "1", "pc"), ("pz", "pc", "1", "pc"),
    ("st", "pc", "1", "pc"), ("stuks", "pc", "1", "pc"), ("szt", "pc", "1", "pc"), ("ks", "pc", "1", "pc"), ("kpl", "pc", "1", "pc"),
    ("кг", "kg", "1", "кг"), ("г", "kg", "0.001", "кг"), ("гр", "kg", "0.001", "кг"),
    ("л", "l", "1", "л"), ("мл", "l", "0.001", "л"), ("шт", "pc", "1", "pc"),
];

/// A unit, and the words for it, without points and spaces. A label has room only for the unit.
/// The Chinese 斤 is not among them, because it is 500 g in some places and 600 g in others.
#[rustfmt::skip]
const SPELLINGS: &[(&str, &str)] = &[
    ("g", "gram grams gramm gramme grammes gramos grammi gramas 克 公克 グラム ｇ 그램 กรัม غ غم جم جرام غرام گرم גרם גר ग्राम γρ"),
    ("kg", "kgs kgm kilo kilos kilogram kilograms kilogramm 千克 公斤 キロ キログラム ｋｇ 킬로그램 กก กิโลกรัม كغ كجم كيلو کیلو کیلوگرم קג קילו किलो किग्रा किलोग्राम κιλό κιλά"),
    ("l", "lt litre litres liter liters litro litros litri lít 升 公升 リットル ｌ 리터 ลิตร لتر لیتر ליטר लीटर λίτρο λίτρα"),
    ("ml", "毫升 ミリリットル ｍｌ 밀리리터 มล มิลลิลิตร مل میلیلیتر מל मिली मिलीलीटर"),
    ("m", "metre metres meter meters metro metros metri 米 メートル 미터 เมตร متر מטר मीटर м"),
    ("m²", "m2 qm mq sqm м2 м² квм 平方米 平米 ตรม"),
    ("m³", "m3 cbm м3 м³ кубм 立方米"),
    ("pc", "个 個 枚 개 ชิ้น حبة قطعة عدد יח τεμ бр ком adet"),
    ("oz", "ounce ounces"),
    ("lb", "pound pounds"),
    ("fl oz", "floz fluidounce fluidounces"),
];

/// An ounce is 0.0625 lb.
const MAX_WEIGHED_DECIMALS: u32 = 4;
const OUNCES_IN_A_POUND: Decimal = Decimal::from_parts(16, 0, 0, false, 0);
/// Signs that stand for several characters.
const LIGATURES: [(char, &str); 8] = [
    ('½', " 1/2"),
    ('¼', " 1/4"),
    ('¾', " 3/4"),
    ('㎡', "m²"),
    ('㎥', "m³"),
    ('㎏', "kg"),
    ('㎖', "ml"),
    ('ℓ', "l"),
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
    compared_in: &'static str,
    /// It was written like `1 lb 8 oz`, and `each` counts the ounces.
    has_pounds_and_ounces: bool,
}

impl Quantity {
    pub(crate) const KILOGRAM: Self = Self {
        packs: 1,
        each: Decimal::ONE,
        unit: "kg",
        total: Decimal::ONE,
        base: "kg",
        compared_in: "kg",
        has_pounds_and_ounces: false,
    };

    pub(crate) const POUND: Self = Self {
        unit: "lb",
        total: Decimal::from_parts(45_359_237, 0, 0, false, 8),
        compared_in: "lb",
        ..Self::KILOGRAM
    };

    /// What the price in this field is for, where its cell names no unit.
    pub(crate) fn of_rate(field: &Field) -> Self {
        if *field == Field::PricePerLb { Self::POUND } else { Self::KILOGRAM }
    }

    /// Reads what a unit price is for, where the number may be left out: `100 g`, `oz`.
    pub(crate) fn parse_base(text: &str) -> Result<Self> {
        text.parse().or_else(|error| format!("1 {text}").parse().map_err(|_| error))
    }

    /// Reads a weight, where a bare number is kilograms.
    ///
    /// # Errors
    ///
    /// Fails if the text is not a weight.
    pub fn parse_weight(text: &str) -> Result<Self> {
        Self::parse_weight_in(text, "kg")
    }

    pub(crate) fn parse_weight_in(text: &str, unit: &str) -> Result<Self> {
        let weight = text.parse().or_else(|_| format!("{text} {unit}").parse()).ok();
        weight
            .filter(|weight: &Self| weight.kilograms().is_some())
            .ok_or_else(|| input_error!(NotAWeight, text = quote(text)))
    }

    pub(crate) fn kilograms(self) -> Option<Decimal> {
        (self.base == "kg").then_some(self.total)
    }

    pub(crate) fn pieces(self) -> Option<Decimal> {
        self.is_a_count().then_some(self.total)
    }

    /// A weight without its packaging, in its own unit. `None` if nothing is left.
    pub(crate) fn less(self, tare: Self) -> Option<Self> {
        let net = (self.total - tare.total).checked_div(Self::of(1, Decimal::ONE, self.unit)?.total)?;
        Self::of(1, rounded(net, MAX_WEIGHED_DECIMALS).max(Decimal::ZERO).normalize(), self.unit)
    }

    pub(crate) fn is_length(self) -> bool {
        self.base == "m"
    }

    pub(crate) fn is_a_count(self) -> bool {
        self.base == "pc"
    }

    pub(crate) fn is_like(self, other: Self) -> bool {
        self.base == other.base
    }

    /// What its unit price is for: the last of `chosen` that measures the same thing, or else the usual unit.
    pub(crate) fn base_among(self, chosen: &[Self]) -> Self {
        let chosen = chosen.iter().copied().rfind(|base| base.is_like(self));
        chosen.or_else(|| Self::of(1, Decimal::ONE, self.compared_in)).unwrap_or(self)
    }

    /// What `base` costs, where this much costs `price`. A few cents keep a tenth, or they could not be compared.
    pub(crate) fn unit_price(self, price: &Price, base: Self, money: &MoneyStyle) -> Option<Price> {
        let exact = price.amount().checked_mul(base.total)?.checked_div(self.total)?;
        let is_a_few_cents =
            exact < Decimal::new(1, 1) && base.total < Decimal::ONE && money.decimals.is_none();
        if is_a_few_cents {
            return Some(price.derived(rounded(exact, 3), money.home()));
        }
        Some(money.charged(&price.derived(exact, money.home())))
    }

    /// As it stands after the stroke of a unit price: `kg`, `100 g`.
    pub(crate) fn show_as_base(self, mark: DecimalMark, piece: &str) -> String {
        let unit = if self.is_a_count() { piece } else { self.unit }.replace(' ', "\u{a0}");
        if self.each == Decimal::ONE && self.packs == 1 {
            return unit;
        }
        format!(
            "{}\u{a0}{unit}",
            (self.each * Decimal::from(self.packs)).to_string().replace('.', &mark.symbol().to_string())
        )
    }

    /// What this much costs, not yet rounded, where `per` costs `price`.
    pub(super) fn exact_cost(self, price: &Price, per: Self) -> Option<Decimal> {
        if !self.is_like(per) {
            return None;
        }
        Some(price.amount().checked_mul(self.total)?.checked_div(per.total)?.normalize())
    }

    /// With the number that a workbook stores, where this is that number as its cell shows it. The format may have
    /// rounded it, or moved its point to show grams as kilograms.
    pub(crate) fn with_stored(self, stored: Decimal) -> Self {
        let last_digit = Decimal::new(1, self.each.scale());
        let mut scaled = (0..=3).map(|places| (stored * Decimal::new(1, places)).normalize());
        let each = scaled.find(|each| (*each - self.each).abs() < last_digit);
        each.and_then(|each| Self::of(self.packs, each, self.unit)).unwrap_or(self)
    }

    /// As [`Quantity::with_stored`], but still shown as the cell shows it.
    pub(crate) fn computed_from(self, stored: Decimal) -> Self {
        Self { each: self.each, ..self.with_stored(stored) }
    }

    pub(crate) fn is_in_pounds(self) -> bool {
        self.compared_in == "lb"
    }

    pub(crate) fn is_one_piece(self) -> bool {
        self.is_a_count() && self.total == Decimal::ONE
    }

    /// Whether it is exactly a kilogram or a pound, which is what loose goods are sold by.
    pub(crate) fn is_a_selling_weight(self) -> bool {
        self.base == "kg" && self.total == self.base_among(&[]).total
    }

    pub(crate) fn show(self, mark: DecimalMark) -> String {
        let packs = if self.packs > 1 { format!("{}\u{a0}×\u{a0}", self.packs) } else { String::new() };
        let each = if self.has_pounds_and_ounces {
            let pounds = (self.each / OUNCES_IN_A_POUND).trunc();
            format!("{pounds} lb {} oz", self.each - pounds * OUNCES_IN_A_POUND)
        } else {
            format!("{} {}", self.each, self.unit)
        };
        packs + &each.replace(' ', "\u{a0}").replace('.', &mark.symbol().to_string())
    }

    /// As a scale shows it: kilograms to the gram, or pounds to the hundredth, or finer.
    pub(crate) fn show_as_weighed(self, mark: DecimalMark) -> String {
        if self.is_in_pounds() {
            let mut each = rounded(self.total / Self::POUND.total, MAX_WEIGHED_DECIMALS).normalize();
            each.rescale(each.scale().max(2));
            return Self { each, ..Self::POUND }.show(mark);
        }
        if self.compared_in != self.base {
            return self.show(mark);
        }
        let mut each = self.total.normalize();
        each.rescale(each.scale().max(3));
        Self { packs: 1, each, unit: self.base, ..self }.show(mark)
    }

    /// Reads a net quantity. `mark` is the decimal mark of the prices around it, if they have one.
    pub(crate) fn parse(text: &str, mark: Option<DecimalMark>) -> Result<Self> {
        Self::read(text, mark).map_err(|unread| match unread {
            Unread::Malformed => input_error!(NotAQuantity, text = quote(text)),
            Unread::Ambiguous => input_error!(AmbiguousQuantity, text = quote(text)),
        })
    }

    fn read(text: &str, mark: Option<DecimalMark>) -> Result<Self, Unread> {
        let mut text = digits::plain(text).trim().trim_end_matches('℮').trim_end().to_lowercase();
        for (sign, written_out) in LIGATURES {
            if text.contains(sign) {
                text = text.replace(sign, written_out);
            }
        }
        let (packs, rest) = match text.split_once(['x', '×', '*']) {
            Some((packs, rest)) => (packs.trim().parse().map_err(|_| Unread::Malformed)?, rest.trim()),
            None => (1, text.as_str()),
        };
        let (number, unit) = rest.split_at(rest.find(char::is_alphabetic).ok_or(Unread::Malformed)?);
        if let Some(ounces) =
            unit.strip_prefix("lb").filter(|rest| rest.contains(|c: char| c.is_ascii_digit()))
        {
            return Self::of_pounds_and_ounces(packs, number, ounces).ok_or(Unread::Malformed);
        }
        // Hebrew shortens its units with quotation marks, and Persian parts them without a space.
        let letters = unit.replace(['.', ' ', '\u{a0}', '"', '\'', '״', '׳', '\u{200c}'], "");
        let spelled = SPELLINGS.iter().find(|(_, words)| words.split(' ').any(|word| word == letters));
        let unit = spelled.map_or(letters.as_str(), |(unit, _)| unit);
        // 10 x 20 cm is a size, and not ten of anything.
        if packs > 1 && unit == "cm" {
            return Err(Unread::Malformed);
        }
        let one = Self::of(1, Decimal::ONE, unit).ok_or(Unread::Malformed)?;
        let written = if number.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
        let likely_mark = match unit {
            // Nobody sells a thousandth of a gram.
            _ if one.total <= Decimal::new(1, 2) || one.is_a_count() => Some(written.other()),
            // Thread comes by the thousand metres, and cloth is cut to the millimetre.
            "m" => mark,
            // Scales write a point everywhere, but nobody with a decimal point writes a decimal comma.
            _ if mark == Some(DecimalMark::Point) => mark,
            _ => Some(written),
        };
        let each = if number.contains('/') {
            fraction(number).ok_or(Unread::Malformed)?
        } else {
            number::read(number.trim(), likely_mark)?.value
        };
        Self::of(packs, each, unit).ok_or(Unread::Malformed)
    }

    /// `ounces` is all that follows `lb`.
    fn of_pounds_and_ounces(packs: u16, pounds: &str, ounces: &str) -> Option<Self> {
        let pounds: u16 = pounds.trim().parse().ok()?;
        let ounces = Self::read(ounces.trim_start_matches(['s', '.', ',']), Some(DecimalMark::Point)).ok()?;
        if ounces.unit != "oz" || ounces.each >= OUNCES_IN_A_POUND {
            return None;
        }
        let whole = Self::of(packs, Decimal::from(pounds) * OUNCES_IN_A_POUND + ounces.each, "oz")?;
        Some(Self { has_pounds_and_ounces: true, ..whole })
    }

    fn of(packs: u16, each: Decimal, unit: &str) -> Option<Self> {
        let &(unit, base, factor, compared_in) = UNITS.iter().find(|(known, ..)| *known == unit)?;
        let total = each.checked_mul(packs.into())?.checked_mul(factor.parse().ok()?)?.normalize();
        (!total.is_zero()).then_some(Self {
            packs,
            each,
            unit,
            total,
            base,
            compared_in,
            has_pounds_and_ounces: false,
        })
    }
}

/// Reads `1/2` or `1 3/4`. Only halves and quarters are taken: to a wholesaler, `6/8 oz` is six packs of eight ounces.
fn fraction(text: &str) -> Option<Decimal> {
    let text = text.trim();
    let (whole, part) = text.rsplit_once(' ').unwrap_or(("0", text));
    let hundredths = match part {
        "1/4" => 25,
        "1/2" => 50,
        "3/4" => 75,
        _ => return None,
    };
    Some((Decimal::from(whole.trim().parse::<u16>().ok()?) + Decimal::new(hundredths, 2)).normalize())
}

/// The quantity with a decimal point, such as `6 × 0.33 l`. Its spaces do not break.
impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.show(DecimalMark::Point))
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
            ("18 oz", "$4.99", "4.44/lb"),
            ("64 FL. OZ.", "$3.49", "0.055/fl oz"),
            ("12 ct", "$3.60", "0.30/pc"),
            ("1,000 grams", "4.35", "4.35/kg"),
            ("1,5 Liter", "0,99", "0.66/l"),
            ("8 ounces", "$3.00", "6.00/lb"),
            ("1,44 m²", "29,90", "20.76/m²"),
            ("2,5 qm", "19,90", "7.96/m²"),
            ("0.5 m3", "40", "80.00/m³"),
            ("250克", "9.90", "39.60/kg"),
            ("500 מ\"ל", "6", "12.00/l"),
            ("1 lb 8 oz", "$6.00", "4.00/lb"),
            ("1/2 kg", "3", "6.00/kg"),
            ("1½ l", "3", "2.00/l"),
            ("250 г", "89,90", "359.60/кг"),
            ("6 x 0,5 л", "120", "40.00/л"),
        ] {
            let quantity: Quantity = quantity.parse().unwrap();
            let base = quantity.base_among(&[]);
            let each = quantity.unit_price(&price.parse().unwrap(), base, &MoneyStyle::default()).unwrap();
            assert_eq!(format!("{each}/{}", base.unit), expected);
        }
        for text in [
            "0 g",
            "0 x 3 g",
            "-262",
            "3 boxes",
            "g",
            "10 x 20 cm",
            "6/8 oz",
            "1 lb 20 oz",
            "1 lb 8 g",
            "2斤",
        ] {
            assert!(text.parse::<Quantity>().is_err(), "{text}");
        }
    }

    #[test]
    fn pounds_and_ounces_are_shown_as_they_were_written() {
        assert_eq!(
            "2 LBS. 3.5 OZ".parse::<Quantity>().unwrap().to_string().replace('\u{a0}', " "),
            "2 lb 3.5 oz"
        );
    }

    #[test]
    fn a_thousand_is_not_taken_for_one() {
        let total = |text: &str, mark| Quantity::parse(text, mark).map(|it| it.total.to_string());
        assert_eq!(total("1,000 m", None).unwrap_err().id(), crate::base::diagnostic::Id::AmbiguousQuantity);
        assert_eq!(total("1,000 m", Some(DecimalMark::Point)).unwrap(), "1000");
        assert_eq!(total("1.000 m", Some(DecimalMark::Comma)).unwrap(), "1000");
        assert_eq!(total("1,000 l", Some(DecimalMark::Point)).unwrap(), "1000");
        assert_eq!(total("1.250 kg", Some(DecimalMark::Comma)).unwrap(), "1.25");
    }
}
