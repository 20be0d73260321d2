//! A layout's pattern, worked out from one label that the till already reads.

use rust_decimal::Decimal;

use super::{InStoreLayout, verifier};
use crate::amount::{Price, Quantity};
use crate::base::diagnostic::input_error;
use crate::base::error::Result;
use crate::code::{Parser, Twelve};

impl InStoreLayout {
    /// The pattern of a code, from the item number and the price or the weight that its label shows.
    ///
    /// # Errors
    ///
    /// Fails if the code is not valid, if it does not hold these values, or if it could hold them in two ways.
    pub fn pattern_of(
        code: &str,
        item: &str,
        price: Option<&Price>,
        weight: Option<Quantity>,
    ) -> Result<String> {
        let gtin = Parser::new().twelve(Twelve::UpcA).parse(code)?.gtin();
        let places = gtin.get(1..13).unwrap_or_default();
        let item = item.trim().trim_start_matches('0');
        let values = [('P', price.map(Price::amount)), ('W', weight.and_then(Quantity::kilograms))];

        let mut patterns = Vec::new();
        // Most prefixes have two digits. Italy's has one.
        for prefix in [2, 1].map(|length| places.get(..length).unwrap_or_default()) {
            let after_item = places[prefix.len()..].trim_start_matches('0').strip_prefix(item);
            let Some(rest) = after_item.filter(|_| !item.is_empty() && patterns.is_empty()) else { continue };
            let start = prefix.to_owned() + &"I".repeat(places.len() - prefix.len() - rest.len());
            for (letter, value) in values {
                let ends = value.map(|value| ends_for(rest, letter, value)).unwrap_or_default();
                patterns.extend(ends.iter().map(|end| format!("{start}{end}C")));
            }
        }
        patterns.retain(|pattern| pattern.parse::<Self>().is_ok());
        match &patterns[..] {
            [] => Err(input_error!(ExampleDoesNotMatch)),
            [only] => Ok(only.clone()),
            _ => Err(input_error!(ExampleIsAmbiguous)),
        }
    }
}

/// The ways in which the digits after the item number can hold this value: with a verifier, and without.
fn ends_for(rest: &str, letter: char, value: Decimal) -> Vec<String> {
    let checked = rest
        .get(1..)
        .filter(|digits| matches!(digits.len(), 4 | 5) && verifier(digits) == rest.chars().next());
    let mut ends = Vec::new();
    for (mark, digits) in [("", Some(rest)), ("V", checked)] {
        let Some((digits, number)) = digits.and_then(|digits| Some((digits, digits.parse::<i64>().ok()?)))
        else {
            continue;
        };
        if let Some(decimals) = (0..=digits.len().min(3)).find(|&it| Decimal::new(number, it as u32) == value)
        {
            let [whole, fraction] =
                [digits.len() - decimals, decimals].map(|count| letter.to_string().repeat(count));
            ends.push(format!("{mark}{whole}.{fraction}"));
        }
    }
    ends
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_example_gives_a_layout_that_makes_the_same_codes_or_is_refused() {
        let mut rng = fastrand::Rng::with_seed(28);
        let mut learnt = 0;
        for name in ["de-price", "de-weight", "uk-price", "dk-weight", "it-price", "us-price", "odoo-weight"]
            .repeat(30)
        {
            let layout: InStoreLayout = name.parse().unwrap();
            let [one, other] = [(); 2].map(|()| {
                let price: Price = format!("{}.{:02}", rng.u8(1..99), rng.u8(..99)).parse().unwrap();
                (
                    rng.u16(1..9999).to_string(),
                    price,
                    Some(format!("{} g", rng.u16(1..9999)).parse().unwrap()),
                )
            });
            let code = layout.code(&one.0, Some(&one.1), one.2).unwrap();
            let Ok(pattern) = InStoreLayout::pattern_of(code.digits(), &one.0, Some(&one.1), one.2) else {
                continue;
            };
            let gtin_by =
                |layout: &InStoreLayout| layout.code(&other.0, Some(&other.1), other.2).unwrap().gtin();
            assert_eq!(gtin_by(&pattern.parse().unwrap()), gtin_by(&layout), "{name} as {pattern}");
            learnt += 1;
        }
        assert!(learnt > 180, "{learnt}");
    }
}
