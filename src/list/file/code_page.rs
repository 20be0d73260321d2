//! The encodings that a text file may have, and which of them its bytes suggest.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use oem_cp::code_table::{DECODING_TABLE_CP_MAP, ENCODING_TABLE_CP_MAP};

pub(super) const SAMPLE_BYTES: usize = 1 << 16;
/// With this many letters beyond ASCII, a reading in which nearly all are in place is no accident.
const ENOUGH_LETTERS: usize = 100;

/// The letters beyond ASCII of each group of languages that DOS and the old Mac could write.
const ALPHABETS: [&str; 10] = [
    "æøåé",
    "åäöé",
    "äöüßé",
    "éèêëàâçîïôûùœ",
    "áéíóúñüãõâêôçà",
    "àèéìòù",
    "ąćęłńóśźż",
    "áčďéěíňóřšťúůýžľôäćđ",
    "áéíóöőúüű",
    "çğıöşüi",
];

/// The web's encodings, and those that older tills and stock programs write.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::list) enum CodePage {
    Web(&'static Encoding),
    /// By its number, such as 850.
    Dos(u16),
}

impl CodePage {
    pub(super) const UTF_8: Self = Self::Web(UTF_8);
    /// The detector knows none of these.
    const OLDER: [Self; 4] = [Self::Dos(850), Self::Web(MACINTOSH), Self::Dos(852), Self::Dos(857)];
    const USUAL: [Self; 3] = [Self::Web(WINDOWS_1252), Self::Web(WINDOWS_1250), Self::Web(WINDOWS_1251)];

    pub(super) fn named(label: &str) -> Option<Self> {
        let lower = label.to_lowercase();
        let number =
            if lower == "dos" { "850" } else { lower.trim_start_matches("cp").trim_start_matches("ibm") };
        let web = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
        let dos = number.parse().ok().filter(|number| DECODING_TABLE_CP_MAP.get(number).is_some());
        web(label).or_else(|| web(&label.replace('-', ""))).map(Self::Web).or(dos.map(Self::Dos))
    }

    pub(in crate::list) fn name(self) -> String {
        match self {
            Self::Web(encoding) => encoding.name().to_owned(),
            Self::Dos(number) => format!("cp{number}"),
        }
    }

    pub(in crate::list) fn decode(self, bytes: &[u8]) -> String {
        match self {
            Self::Web(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
            Self::Dos(number) => DECODING_TABLE_CP_MAP
                .get(&number)
                .map(|table| table.decode_string_lossy(bytes))
                .unwrap_or_default(),
        }
    }

    /// `None` if it lacks one of the characters.
    pub(in crate::list) fn encode(self, text: &str) -> Option<Vec<u8>> {
        match self {
            Self::Web(encoding) if encoding == UTF_16LE => {
                Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect())
            }
            Self::Web(encoding) if encoding == UTF_16BE => {
                Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect())
            }
            Self::Web(encoding) => {
                let (bytes, _, has_lost_some) = encoding.encode(text);
                (!has_lost_some).then(|| bytes.into_owned())
            }
            Self::Dos(number) => oem_cp::encode_string_checked(text, ENCODING_TABLE_CP_MAP.get(&number)?),
        }
    }

    /// How many bytes an ASCII character takes.
    pub(in crate::list) fn unit_len(self) -> usize {
        if self.is_utf_16() { 2 } else { 1 }
    }

    /// The ASCII character in so many bytes, if they are one.
    pub(in crate::list) fn ascii_of(self, unit: &[u8]) -> Option<u8> {
        let byte = match *unit {
            [byte] => byte,
            [0, byte] if self == Self::Web(UTF_16BE) => byte,
            [byte, 0] if self == Self::Web(UTF_16LE) => byte,
            _ => return None,
        };
        byte.is_ascii().then_some(byte)
    }

    pub(super) fn is_utf_16(self) -> bool {
        [UTF_16LE, UTF_16BE].map(Self::Web).contains(&self)
    }

    /// The form of Unicode that the bytes are in, if they are in one.
    pub(super) fn unicode_of(bytes: &[u8]) -> Option<Self> {
        if let Some((encoding, _)) = Encoding::for_bom(bytes) {
            return Some(Self::Web(encoding));
        }
        // Digits and separators have a zero half in UTF-16, and a list is full of them.
        let start = &bytes[..bytes.len().min(SAMPLE_BYTES)];
        let zeros = |half: usize| start.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
        match (zeros(0), zeros(1)) {
            (even, odd) if odd > start.len() / 8 && odd > 4 * even => return Some(Self::Web(UTF_16LE)),
            (even, odd) if even > start.len() / 8 && even > 4 * odd => return Some(Self::Web(UTF_16BE)),
            _ => {}
        }
        if str::from_utf8(bytes).is_ok() {
            return Some(Self::UTF_8);
        }
        // A code page hardly ever forms valid UTF-8, so a few bad bytes among good ones are damage.
        let mut valid = 0;
        let mut invalid = 0;
        for chunk in bytes.utf8_chunks() {
            valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
            invalid += usize::from(!chunk.invalid().is_empty());
        }
        (valid >= invalid).then_some(Self::UTF_8)
    }
}

/// The code pages that a file which is not Unicode may have.
pub(super) struct Guess {
    pub(super) best: CodePage,
    /// The likelier first.
    pub(super) others: Vec<CodePage>,
    pub(super) is_sure: bool,
    /// Some of the lines that are not ASCII.
    pub(super) sample: Vec<u8>,
}

impl Guess {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
        let sample: Vec<u8> = lines.flatten().copied().take(SAMPLE_BYTES).collect();
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, false);
        let detected = CodePage::Web(detector.guess(None, Utf8Detection::Deny));

        let high_bytes = sample.iter().filter(|byte| !byte.is_ascii()).count();
        let fit = |page: CodePage| (page, letters_in_place(&page.decode(&sample)));
        let mut ranked: Vec<(CodePage, usize)> =
            CodePage::USUAL.into_iter().chain(CodePage::OLDER).map(fit).collect();
        ranked.sort_by_key(|&(_, letters)| std::cmp::Reverse(letters));
        let older = ranked.iter().copied().find(|(page, _)| CodePage::OLDER.contains(page));
        let is_latin = is_latin_script(&sample);
        let (best, in_place) = match (fit(detected), older) {
            ((_, own), Some((page, letters)))
                if is_latin && high_bytes >= 3 && 10 * letters >= 7 * high_bytes && letters > 2 * own =>
            {
                (page, letters)
            }
            (detected, _) => detected,
        };
        let has_a_rival = ranked.iter().any(|&(_, letters)| letters > in_place);
        let is_sure = high_bytes >= ENOUGH_LETTERS && (!is_latin || !has_a_rival);
        let others = [detected].into_iter().chain(ranked.into_iter().map(|(page, _)| page));
        Self { best, others: others.filter(|&page| page != best).collect(), is_sure, sample }
    }
}

/// Whether the bytes beyond ASCII are single accents in words of ASCII letters, and not whole words.
fn is_latin_script(sample: &[u8]) -> bool {
    let words =
        sample.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()).filter(|word| !word.is_ascii());
    let mut high = 0;
    let mut all = 0;
    for word in words {
        high += word.iter().filter(|byte| !byte.is_ascii()).count();
        all += word.len();
    }
    5 * high <= 2 * all
}

/// How many letters belong to the alphabet that has the most of them. A capital after a small letter does not count.
fn letters_in_place(text: &str) -> usize {
    let mut counts = [0; ALPHABETS.len()];
    let mut previous = ' ';
    for letter in text.chars() {
        let is_misplaced = letter.is_uppercase() && previous.is_lowercase();
        if let Some(lower) = letter.to_lowercase().next().filter(|_| !letter.is_ascii() && !is_misplaced) {
            for (count, alphabet) in counts.iter_mut().zip(ALPHABETS) {
                *count += usize::from(alphabet.contains(lower));
            }
        }
        previous = letter;
    }
    counts.into_iter().max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_come_back_from_the_code_pages_of_their_country() {
        for (label, names) in [
            ("cp865", "Træske lille\nHørhåndklæde blå\nLerkrus grøn"),
            ("cp865", "TRÆSKE LILLE\nHØRHÅNDKLÆDE BLÅ\nLERKRUS GRØN"),
            ("cp437", "Träsked liten\nHandduk blå\nMugg grön"),
            ("cp850", "Müsli süß\nKäse grün\nBrötchen"),
            ("cp852", "Łyżka drewniana\nRęcznik lniany\nKubek zielony duży\nŚwieca"),
            ("windows-1252", "Træske lille\nHørhåndklæde blå\nLerkrus grøn"),
            ("windows-1252", "Crème brûlée – d’été\nPâté 4 €"),
            ("windows-1250", "Łyżka drewniana\nRęcznik lniany\nKubek zielony duży\nŚwieca"),
            ("windows-1251", "Ложка деревянная\nПолотенце льняное"),
            ("shift_jis", "アイスクリーム\nチョコレート\n木のスプーン"),
        ] {
            let bytes = match CodePage::named(label).unwrap() {
                CodePage::Web(encoding) => encoding.encode(names).0.into_owned(),
                CodePage::Dos(number) => oem_cp::encode_string_checked(
                    names,
                    oem_cp::code_table::ENCODING_TABLE_CP_MAP.get(&number).unwrap(),
                )
                .unwrap(),
            };
            assert_eq!(Guess::of(&bytes).best.decode(&bytes), names, "{label}");
        }
    }
}
