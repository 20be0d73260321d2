//! Emoji are decoration, so one that no font has is left out where a missing letter stops the job.

use unicode_segmentation::UnicodeSegmentation;

use super::{Fonts, Typeface};

/// The blocks of pictographs, dingbats and flags, the keycap, and the tags of regional flags.
fn is_emoji(c: char) -> bool {
    matches!(c, '\u{20e3}' | '\u{2300}'..='\u{23ff}' | '\u{2600}'..='\u{27bf}' | '\u{2b00}'..='\u{2bff}')
        || matches!(c, '\u{1f000}'..='\u{1faff}' | '\u{e0020}'..='\u{e007f}')
}

pub(crate) fn has_emoji(text: &str) -> bool {
    // In UTF-8, no emoji starts with a lower byte.
    text.bytes().max() >= Some(0xe2) && text.contains(is_emoji)
}

impl Fonts {
    /// Takes out of `text` the emoji that no font has, and gives them.
    pub(crate) fn take_missing_emoji(&mut self, text: &mut String) -> Option<String> {
        if !has_emoji(text) {
            return None;
        }
        let mut kept = String::new();
        let mut missing = String::new();
        for grapheme in text.graphemes(true) {
            if has_emoji(grapheme) && self.face_for(grapheme, Typeface::REGULAR, None).is_none() {
                missing.push_str(grapheme);
                // A keycap's digit may be part of a number.
                kept.push(grapheme.chars().next().filter(char::is_ascii).unwrap_or(' '));
            } else {
                kept.push_str(grapheme);
            }
        }
        if !missing.is_empty() {
            *text = kept.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
        }
        (!missing.is_empty()).then_some(missing)
    }
}
