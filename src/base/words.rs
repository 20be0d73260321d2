//! Putting a user's text into messages without letting it act on the terminal.

/// Characters that move the cursor, start an escape, or reorder what follows.
pub(crate) fn is_active(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Spells out every character that could act on a terminal, as `\u{1b}`.
pub fn printable(text: &str) -> String {
    // In UTF-8, each active character starts with one of these bytes. Counting them is the fastest test.
    if text.bytes().filter(|byte| matches!(byte, ..0x20 | 0x7f | 0xc2 | 0xe2)).count() == 0 {
        return text.to_owned();
    }
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if is_active(c) {
            safe.extend(c.escape_default());
        } else {
            safe.push(c);
        }
    }
    safe
}

/// The text in quotes, cut short if a message could not carry it.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", shortened(text))
}

/// As [`quoted`], without the quotes.
#[doc(hidden)]
pub fn shortened(text: &str) -> String {
    const MAX_QUOTED_LEN: usize = 60;
    match text.char_indices().nth(MAX_QUOTED_LEN) {
        Some((end, _)) => format!("{}…", printable(&text[..end])),
        None => printable(text),
    }
}

/// The remedy for an unknown name: the nearest known one, or else all of them.
pub fn suggestion<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(unknown, &known) {
        Some(name) => format!("did you mean {name}?"),
        None => format!("choose from: {}", known.join(", ")),
    }
}

/// The known name that was most likely meant, if any is close.
pub(super) fn nearest<'a>(unknown: &str, known: &[&'a str]) -> Option<&'a str> {
    const CLOSE_ENOUGH: f64 = 0.6;
    let wanted: String = unknown.chars().take(100).flat_map(char::to_lowercase).collect();
    let closeness = |name: &str| {
        let name = name.to_lowercase();
        let is_part = wanted.len() > 2 && name.contains(&wanted);
        strsim::normalized_damerau_levenshtein(&wanted, &name) + if is_part { CLOSE_ENOUGH } else { 0.0 }
    };
    let (score, name) =
        known.iter().map(|name| (closeness(name), name)).max_by(|a, b| a.0.total_cmp(&b.0))?;
    (score >= CLOSE_ENOUGH).then_some(name)
}

/// Starts a CSV file in UTF-8. Without it, Excel takes the file to be in the computer's old encoding.
pub(crate) const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A text for a cell of a CSV file. A spreadsheet would run one that starts with one of these signs as a formula.
pub(crate) fn without_formula(text: &str) -> String {
    let is_a_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let is_a_number = text.chars().skip(1).all(|c| c.is_ascii_digit() || c == '.' || c == ',');
    if is_a_formula && !is_a_number { format!("'{text}") } else { text.to_owned() }
}

/// A count with its noun, as `1 label` or `2 labels`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Numbers in rising order, as `4-7, 9`.
pub fn ranges(numbers: &[u32]) -> String {
    let range = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run.iter().map(u32::to_string).collect(),
    };
    numbers.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_spelled_out() {
        assert_eq!(printable("é\x1b[2J\u{9b}\u{202e}"), "é\\u{1b}[2J\\u{9b}\\u{202e}");
    }

    #[test]
    fn the_nearest_name_is_suggested() {
        let known = ["generic-58", "epson-tm-t20iii", "epson-tm-t88v"];
        assert_eq!(suggestion("generic58", known), "did you mean generic-58?");
        assert_eq!(suggestion("T88V", known), "did you mean epson-tm-t88v?");
        assert!(suggestion("zzz", known).starts_with("choose from: generic-58, "));
    }
}
