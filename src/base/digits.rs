//! Digits as other scripts write them.

use std::borrow::Cow;

/// The zero of each script whose ten digits follow it in order: Arabic, Persian, Devanagari, Bengali,
/// Thai, Myanmar and the full-width forms of East Asia.
const ZEROS: [char; 7] = ['٠', '۰', '०', '০', '๐', '၀', '０'];

fn plain_char(c: char) -> Option<char> {
    for zero in ZEROS {
        if let Some(value @ 0..=9) = u32::from(c).checked_sub(zero.into()) {
            return char::from_digit(value, 10);
        }
    }
    match c {
        '．' | '٫' => Some('.'),
        '，' | '٬' => Some(','),
        '－' => Some('-'),
        '＋' => Some('+'),
        '＄' => Some('$'),
        '￥' => Some('¥'),
        '￦' => Some('₩'),
        // Marks of direction, which right-to-left programs put around numbers.
        '\u{200e}' | '\u{200f}' | '\u{61c}' => None,
        _ => Some(c),
    }
}

/// The text with its digits, and the marks that go with them, as ASCII has them.
pub(crate) fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { text.chars().filter_map(plain_char).collect() }
}

/// Whether there is at least one character, and each is an ASCII digit.
pub(crate) fn are_all(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
