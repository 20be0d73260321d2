//! Which currency a sign stands for, and the smallest amount that a till can charge in it.

use iso_currency::Currency as Iso;

/// Signs as shops write them, in lower case and without their points. A sign that several
/// currencies share stands under the one that most shops mean.
#[rustfmt::skip]
const SIGNS: &[(Iso, &str)] = &[
    (Iso::USD, "$ us$ ¢"), (Iso::EUR, "€ euro euros"), (Iso::GBP, "£ p"), (Iso::JPY, "¥ 円 yen"),
    (Iso::CNY, "元 rmb"), (Iso::KRW, "₩ 원"), (Iso::VND, "₫ đ vnđ"), (Iso::IDR, "rp"), (Iso::MYR, "rm"),
    (Iso::INR, "₹ ₨ rs रु"), (Iso::BDT, "৳ tk"), (Iso::THB, "฿ บาท baht"), (Iso::PHP, "₱"),
    (Iso::CHF, "fr sfr"), (Iso::SEK, "kr"), (Iso::PLN, "zł zl"), (Iso::CZK, "kč kc"), (Iso::HUF, "ft"),
    (Iso::RON, "lei"), (Iso::BGN, "лв"), (Iso::RSD, "din дин"), (Iso::MKD, "ден"), (Iso::ALL, "lek lekë"),
    (Iso::RUB, "₽ руб р"), (Iso::UAH, "₴ грн"), (Iso::KZT, "₸ тг"), (Iso::UZS, "сум"), (Iso::TRY, "₺ tl"),
    (Iso::ILS, "₪ nis"), (Iso::SAR, "رس sr ريال"), (Iso::AED, "دإ dhs درهم"), (Iso::QAR, "رق qr"),
    (Iso::KWD, "دك kd"), (Iso::BHD, "دب bd"), (Iso::OMR, "رع ro"), (Iso::JOD, "دا دأ jd"), (Iso::TND, "دت dt"),
    (Iso::LYD, "دل ld"), (Iso::IQD, "دع"), (Iso::EGP, "جم le جنيه"), (Iso::MAD, "دم dh"), (Iso::DZD, "دج da"),
    (Iso::IRR, "﷼ ریال تومان"), (Iso::ZAR, "r"), (Iso::KES, "ksh"), (Iso::TZS, "tsh"), (Iso::UGX, "ush"),
    (Iso::NGN, "₦"), (Iso::XOF, "fcfa cfa"), (Iso::BRL, "r$"), (Iso::PEN, "s/"), (Iso::BOB, "bs"),
    (Iso::PYG, "₲ gs"),
];

/// ISO 4217 gives these a minor unit, but there is no coin for it and prices are whole.
const WHOLE_IN_SHOPS: &[Iso] = &[Iso::IDR, Iso::HUF, Iso::IQD, Iso::IRR, Iso::LBP, Iso::UZS];

/// Where a comma is never the decimal mark.
const WRITTEN_WITH_A_POINT: &[Iso] =
    &[Iso::USD, Iso::GBP, Iso::JPY, Iso::CNY, Iso::INR, Iso::THB, Iso::PHP, Iso::MYR, Iso::NGN, Iso::KES];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Currency(Iso);

fn key(sign: &str) -> String {
    sign.to_lowercase().replace('.', "")
}

fn by_sign(sign: &str) -> Option<Iso> {
    let key = key(sign);
    SIGNS.iter().find(|(_, signs)| signs.split(' ').any(|known| known == key)).map(|(iso, _)| *iso)
}

impl Currency {
    pub(super) const KRONA: Self = Self(Iso::SEK);
    pub(super) const YEN: Self = Self(Iso::JPY);
    pub(super) const YUAN: Self = Self(Iso::CNY);

    /// The currency of a sign such as `€` or `zł`, or of an ISO code in capitals.
    pub(super) fn of(sign: &str) -> Option<Self> {
        // Most lists have one sign in every row, so the usual ones skip the search.
        let iso = match sign {
            "$" => Some(Iso::USD),
            "€" | "eur" => Some(Iso::EUR),
            _ => Iso::from_code(sign).or_else(|| by_sign(sign)),
        };
        iso.filter(|iso| iso.exponent().is_some()).map(Self)
    }

    /// The decimals of the smallest amount that a till can charge.
    pub(super) fn minor_digits(self) -> u32 {
        if WHOLE_IN_SHOPS.contains(&self.0) { 0 } else { self.0.exponent().map_or(2, u32::from) }
    }

    /// Whether this currency is also written with another's sign, as Chile's peso is with `$`.
    pub(super) fn shares(self, sign: &str) -> bool {
        self.0.symbol().symbol.ends_with(sign.trim_end_matches('.'))
    }

    pub(super) fn is_written_with_a_point(self) -> bool {
        WRITTEN_WITH_A_POINT.contains(&self.0)
    }

    /// Tunisia and Libya write their three decimals after a comma.
    pub(super) fn has_a_decimal_comma(self) -> bool {
        matches!(self.0, Iso::TND | Iso::LYD)
    }

    pub(super) fn counts_in_lakhs(self) -> bool {
        matches!(self.0, Iso::INR | Iso::BDT | Iso::NPR)
    }
}

/// The decimals that a price with this sign gets, unless a setting says otherwise.
pub(crate) fn decimals_of_sign(sign: &str) -> u32 {
    Currency::of(sign).map_or(2, Currency::minor_digits)
}

/// For a sign that counts hundredths, the sign of the whole unit.
pub(super) fn whole_unit_of(sign: &str) -> Option<&'static str> {
    match sign {
        "¢" => Some("$"),
        "p" => Some("£"),
        _ => None,
    }
}

/// Whether this may stand beside an amount. `HK$` and `XYZ` may, though they are in no table;
/// `ab`, `from` and `-` may not.
pub(super) fn is_sign(text: &str) -> bool {
    let is_symbol = |c: char| matches!(c, '$' | '¢'..='¥' | '฿' | '֏' | '៛' | '₠'..='\u{20c1}');
    let has_symbol = text.chars().count() <= 4
        && text.contains(is_symbol)
        && text.chars().all(|c| is_symbol(c) || c.is_ascii_uppercase());
    let is_code = text.len() == 3 && text.bytes().all(|letter| letter.is_ascii_uppercase());
    // A capital P is the pula, or a peso, and no penny.
    has_symbol || is_code || (text != "P" && Currency::of(text).is_some())
}

/// Whether a word of a header names a currency, in any case.
pub(crate) fn is_currency_word(word: &str) -> bool {
    word.chars().count() > 1 && Currency::of(&word.to_uppercase()).is_some()
}
