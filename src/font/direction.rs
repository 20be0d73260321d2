//! Which parts of a text run from right to left.

use unicode_bidi::{BidiClass, Direction, Level, ParagraphBidiInfo, bidi_class};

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
    let mut joined = text.to_owned();
    for (at, _) in text.match_indices('-') {
        if text[..at].ends_with(char::is_numeric) && text[at + 1..].starts_with(char::is_numeric) {
            joined.replace_range(at..=at, ".");
        }
    }
    Some(ParagraphBidiInfo::new(&joined, None).levels)
}

#[cfg(test)]
mod tests {
    use super::*;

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
