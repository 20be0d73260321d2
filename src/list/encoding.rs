//! Bytes to text, whatever saved them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::base::words::quoted;
use crate::{Error, Result};

const SAMPLE_BYTES: usize = 1 << 16;

pub(super) fn decode(bytes: Vec<u8>, chosen: Option<&str>, notes: &mut Vec<String>) -> Result<String> {
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let encoding = match chosen {
        Some(label) => named(label)
            .map(|named| marked.filter(|&marked| is_utf_16(marked) && is_utf_16(named)).unwrap_or(named))?,
        None => marked.unwrap_or_else(|| guessed(&bytes)),
    };
    if chosen.is_none() && encoding != UTF_8 && !is_utf_16(encoding) {
        notes.push(format!("read as {}; if accents look wrong, add --encoding", encoding.name()));
    }
    let decode = |bytes: &[u8]| encoding.decode_without_bom_handling(bytes).0.into_owned();
    let mut text = if encoding == UTF_8 {
        String::from_utf8(bytes).unwrap_or_else(|invalid| decode(invalid.as_bytes()))
    } else {
        decode(&bytes)
    };
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let controls = start
        .trim_end_matches('\0')
        .chars()
        .filter(|c| c.is_ascii_control() && !c.is_ascii_whitespace())
        .count();
    let is_markup = ["<!doctype", "<html", "<?xml", "<table", "%pdf", "{\\rtf"].iter().any(|opening| {
        start.trim_start().get(..opening.len()).is_some_and(|found| found.eq_ignore_ascii_case(opening))
    });
    if is_markup || controls > 8.max(start.len() / 20) {
        return Err(Error::input("is neither a workbook nor a list in UTF-8, UTF-16 or a code page")
            .with_help("open it in a spreadsheet and save it as xlsx or CSV"));
    }
    Ok(text)
}

fn is_utf_16(encoding: &'static Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

fn named(label: &str) -> Result<&'static Encoding> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    known(label).or_else(|| known(&label.replace('-', ""))).ok_or_else(|| {
        Error::input(format!("{} is not a known encoding", quoted(label)))
            .with_help("try utf-8, utf-16, windows-1252, windows-1250, windows-1251 or macintosh")
    })
}

fn guessed(bytes: &[u8]) -> &'static Encoding {
    // Digits and separators have a zero half in UTF-16, and a list is full of them.
    let start = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros = |half: usize| start.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > start.len() / 8 && odd > 4 * even => return UTF_16LE,
        (even, odd) if even > start.len() / 8 && even > 4 * odd => return UTF_16BE,
        _ => {}
    }
    // A code page hardly ever forms valid UTF-8, so a few bad bytes among good ones are damage.
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    if valid >= invalid {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut budget = SAMPLE_BYTES;
    for line in bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii()) {
        let sample = &line[..line.len().min(budget)];
        detector.feed(sample, false);
        budget -= sample.len();
    }
    detector.guess(None, Utf8Detection::Deny)
}
