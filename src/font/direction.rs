//! Which parts of a text run from right to left.

use unicode_bidi::{BidiClass, Direction, Level, ParagraphBidiInfo, bidi_class};

/// Unicode's marks around a part that runs from the right. A text's own are ignored.
const START_OF_RATE: char = '\u{2067}';
const END_OF_RATE: char = '\u{2069}';

fn runs_leftwards(c: char) -> bool {
    c >= '\u{590}' && matches!(bidi_class(c), BidiClass::R | BidiClass::AL | BidiClass::AN)
}

/// Whether the first letter of a text is of a script such as Arabic or Hebrew.
pub(crate) fn starts_from_the_right(text: &str) -> bool {
    text.contains(runs_leftwards) && unicode_bidi::get_base_direction(text) == Direction::Rtl
}

/// The level of each byte. `None` if all of it runs from left to right.
pub(super) fn levels(text: &str) -> Option<Vec<Level>> {
    if !text.contains(runs_leftwards) {
        return None;
    }
    // After Arabic letters, Unicode takes 17-01-27 for three numbers and puts them in the opposite order. It takes
    // 17.01.27 for one.
    let mut joined = text.replace([START_OF_RATE, END_OF_RATE], "\u{200b}");
    for (at, _) in text.match_indices('-') {
        if text[..at].ends_with(char::is_numeric) && text[at + 1..].starts_with(char::is_numeric) {
            joined.replace_range(at..=at, ".");
        }
    }
    let marked = with_rates_isolated(&joined);
    let marked_levels = ParagraphBidiInfo::new(&marked, None).levels;
    let mut levels = Vec::with_capacity(text.len());
    for (at, c) in marked.char_indices().filter(|(_, c)| ![START_OF_RATE, END_OF_RATE].contains(c)) {
        levels.extend(&marked_levels[at..at + c.len_utf8()]);
    }
    Some(levels)
}

/// A price per kilogram in an Arabic currency reads from the right as a whole, also among Latin words.
fn with_rates_isolated(text: &str) -> String {
    let mut words = Vec::new();
    for word in text.split(' ') {
        let is_a_rate =
            word.starts_with(char::is_numeric) && word.contains('/') && starts_from_the_right(word);
        words.push(if is_a_rate { format!("{START_OF_RATE}{word}{END_OF_RATE}") } else { word.to_owned() });
    }
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_price_in_an_arabic_currency_reads_from_the_right_after_a_latin_unit() {
        let text = "250\u{a0}g · 17.40\u{a0}ج.م./kg";
        let levels = levels(text).unwrap();
        let level_of = |part: &str| levels[text.find(part).unwrap()].number();
        assert_eq!(["250", "17.40", "ج", "./", "/", "kg"].map(level_of), [0, 2, 1, 1, 1, 2]);
        assert_eq!(levels.len(), text.len());
    }

    #[test]
    fn a_date_keeps_its_order_after_arabic_or_hebrew_words() {
        for words in ["يستهلك قبل ", "לשימוש עד "] {
            for date in ["17-01-27", "2027-01-17", "17/01/2027", "١٧-٠١-٢٧"] {
                let levels = levels(&format!("{words}{date}")).unwrap();
                assert!(
                    levels[0].is_rtl() && levels[words.len()..].iter().all(|level| level.number() == 2),
                    "{date}"
                );
            }
        }
    }
}
