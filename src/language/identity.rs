//! Asking a printer of unknown make what it is.

use super::niimbot;

/// A question in one language. None holds a line end, so a printer of another language prints nothing.
pub(crate) struct Question {
    pub(crate) bytes: &'static [u8],
    /// What a well-formed answer says, in the words of a USB identity.
    pub(crate) read: fn(&[u8]) -> Option<String>,
}

pub(crate) const QUESTIONS: [Question; 4] = [
    // Two real-time statuses, which even clones give, and then `GS I` for the model.
    Question { bytes: b"\x10\x04\x01\x10\x04\x02\x1dIC", read: escpos },
    Question { bytes: b"~HI", read: zpl },
    Question { bytes: b"~!T", read: tspl },
    Question { bytes: niimbot::MODEL_QUERY, read: niimbot::identity },
];

fn text(bytes: &[u8]) -> Option<&str> {
    let is_text = bytes.len() >= 3 && bytes.iter().all(|byte| (b' '..=b'~').contains(byte));
    std::str::from_utf8(bytes).ok().filter(|_| is_text)
}

fn escpos(answer: &[u8]) -> Option<String> {
    let statuses = answer.iter().take_while(|&&byte| byte != b'_').filter(|&&byte| byte & 0x93 == 0x12);
    let after_mark = answer.split(|&byte| byte == b'_').nth(1);
    let model = after_mark.and_then(|rest| text(rest.split(|&byte| byte == 0).next()?));
    // At a wrong baud rate a byte passes by chance, among others that do not.
    let is_sound = statuses.count() == 2 && (model.is_some() || answer.len() <= 4);
    (is_sound || model.is_some()).then(|| format!("MDL:{};CMD:ESC/POS;", model.unwrap_or_default()))
}

/// The model, its firmware, its dots a millimetre and its memory.
fn zpl(answer: &[u8]) -> Option<String> {
    let frame = answer.split(|&byte| byte == 0x02).nth(1)?.split(|&byte| byte == 0x03).next()?;
    let fields: Vec<&str> = text(frame)?.split(',').collect();
    let dpi = fields.get(2)?.trim().parse::<u8>().ok()?;
    Some(format!("MDL:{};{}dpi ZPL;", fields[0], u32::from(dpi) * 25))
}

fn tspl(answer: &[u8]) -> Option<String> {
    let model = text(answer.trim_ascii()).filter(|_| answer.contains(&b'\r'))?;
    Some(format!("MDL:{model};CMD:TSPL;"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_well_formed_answer_is_read() {
        assert_eq!(escpos(b"\x16\x12_TM-T20\0").unwrap(), "MDL:TM-T20;CMD:ESC/POS;");
        assert_eq!(escpos(b"\x16\x12").unwrap(), "MDL:;CMD:ESC/POS;");
        assert_eq!(zpl(b"\x02GX430t,V56.17,12,2104KB\x03\r\n").unwrap(), "MDL:GX430t;300dpi ZPL;");
        assert_eq!(tspl(b"TE200\r").unwrap(), "MDL:TE200;CMD:TSPL;");
        for noise in [&b""[..], b"\x12", b"\x12\xfe\x80\x12\x00\xf8", b"\x02\xff\x03", b"abc"] {
            assert!(QUESTIONS.iter().all(|question| (question.read)(noise).is_none()), "{noise:?}");
        }
    }
}
