//! Words that a shop has marked to stand out: `**milk**`, `<b>milk</b>` or `_milk_`.

const MARKS: [(&str, &str); 4] = [("**", "**"), ("<b>", "</b>"), ("<strong>", "</strong>"), ("_", "_")];

/// The text in stretches without their marks, and whether each was marked.
///
/// A mark with no partner stays as it is, and so do the stars of a footnote, as in `sugar**, cocoa**`.
pub(super) fn split(text: &str) -> Vec<(&str, bool)> {
    let (mut stretches, mut plain_from, mut at) = (Vec::new(), 0, 0);
    while let Some(c) = text[at..].chars().next() {
        match marked_at(text, at) {
            Some((inner, length)) => {
                stretches.extend([(&text[plain_from..at], false), (inner, true)]);
                (plain_from, at) = (at + length, at + length);
            }
            None => at += c.len_utf8(),
        }
    }
    stretches.push((&text[plain_from..], false));
    stretches
}

/// What is inside the marks that start here, and their whole length.
fn marked_at(text: &str, at: usize) -> Option<(&str, usize)> {
    let (open, close) = MARKS.into_iter().find(|(open, _)| text[at..].starts_with(open))?;
    let rest = &text[at + open.len()..];
    let is_a_tag = open != close;
    let is_inside_a_word = open == "_" && text[..at].ends_with(char::is_alphanumeric);
    if is_inside_a_word || !(is_a_tag || rest.starts_with(char::is_alphanumeric)) {
        return None;
    }
    let (inner, _) = rest.split_once(close)?;
    Some((inner, open.len() + inner.len() + close.len()))
}

#[cfg(test)]
mod tests {
    fn shown(text: &str) -> String {
        let stretches = super::split(text).into_iter();
        stretches
            .map(|(text, is_marked)| if is_marked { format!("[{text}]") } else { text.to_owned() })
            .collect()
    }

    #[test]
    fn only_marked_words_stand_out() {
        assert_eq!(
            shown("(**wheat**), _egg_, <b>soy</b>, Voll**milch**"),
            "([wheat]), [egg], [soy], Voll[milch]"
        );
        for unmarked in ["MILK, milk", "sugar**, cocoa**", "E_330_a", "**milk", "a_ b"] {
            assert_eq!(shown(unmarked), unmarked);
        }
    }
}
