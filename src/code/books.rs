//! ISBN and ISSN: their own check character, and the line they put above the bars.

use super::check_digit::values;

/// The modulo 11 check of an ISBN-10 or an ISSN, where ten is written X.
pub(super) fn check_character(data: &str) -> char {
    let sum: u32 = values(data).rev().zip(2..).map(|(digit, weight)| u32::from(digit) * weight).sum();
    char::from_digit((11 - sum % 11) % 11, 10).unwrap_or('X')
}

/// The caption for thirteen digits in a publishing range.
///
/// Where the hyphens of an ISBN go depends on a registry that keeps changing, so those that
/// are `typed` go first. A number that the built-in copy does not know gets none.
pub(super) fn caption(digits: &str, typed: &str) -> Option<String> {
    let name = match &digits[..4] {
        "9790" => "ISMN",
        prefix if prefix.starts_with("978") || prefix.starts_with("979") => "ISBN",
        prefix if prefix.starts_with("977") => {
            return Some(format!(
                "ISSN {}-{}{}",
                &digits[3..7],
                &digits[7..10],
                check_character(&digits[3..10])
            ));
        }
        _ => return None,
    };
    let groups: Vec<&str> = typed.trim().split('-').collect();
    Some(match groups[..] {
        [.., country, publisher, title, _] if [country, publisher, title].concat() == digits[3..12] => {
            format!("{name} {}-{country}-{publisher}-{title}-{}", &digits[..3], &digits[12..])
        }
        _ => match digits.parse::<isbn::Isbn13>().and_then(|isbn| isbn.hyphenate()) {
            Ok(hyphenated) if name == "ISBN" => format!("{name} {hyphenated}"),
            _ => format!("{name} {digits}"),
        },
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_isbn_gets_the_registrys_hyphens() {
        assert_eq!(super::caption("9781857982183", "").unwrap(), "ISBN 978-1-85798-218-3");
        assert_eq!(super::caption("9783161484100", "").unwrap(), "ISBN 978-3-16-148410-0");
    }
}
