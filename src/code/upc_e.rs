//! The zero suppression between a UPC-A and a UPC-E.

/// The eleven digits, without check digit, that six stand for.
pub(super) fn expand(six: &str) -> String {
    let (body, last) = six.split_at(5);
    match last {
        "0" | "1" | "2" => format!("0{}{last}0000{}", &body[..2], &body[2..]),
        "3" => format!("0{}00000{}", &body[..3], &body[3..]),
        "4" => format!("0{}00000{}", &body[..4], &body[4..]),
        _ => format!("0{body}0000{last}"),
    }
}

/// The six digits for these eleven. Where several would expand to them, the standard takes the first.
pub(super) fn compress(eleven: &str) -> Option<String> {
    let candidates = [
        format!("{}{}{}", &eleven[1..3], &eleven[8..], &eleven[3..4]),
        format!("{}{}3", &eleven[1..4], &eleven[9..]),
        format!("{}{}4", &eleven[1..5], &eleven[10..]),
        format!("{}{}", &eleven[1..6], &eleven[10..]),
    ];
    candidates.into_iter().find(|six| expand(six) == eleven)
}
