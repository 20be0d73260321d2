//! A label's fixed words in one language, from `locales/XX/labels.toml`.

use crate::base::diagnostic::suggest;
use crate::base::error::{Error, Result};
use crate::base::stored::{self, Document, Section};
use crate::base::words::quoted;
use crate::date::names::DateNames;
use crate::field::{Field, field_key};

const FORMAT: usize = 1;
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/label_words.rs"));
/// Computers name Chinese by its country, and the folders name it by its script.
const CHINESE: [(&str, &[&str]); 2] = [
    ("zh", &["zh-Hans", "zh-CN", "zh-SG", "zh-Hans-CN"]),
    ("zh-Hant", &["zh-Hant", "zh-TW", "zh-HK", "zh-MO", "zh-Hant-TW", "zh-Hant-HK"]),
];

/// One fixed word of a label.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Word {
    /// What stands before a field's value, such as "Use by".
    Of(&'static Field),
    /// The unit of things that are counted.
    Piece,
}

impl Word {
    fn all() -> impl Iterator<Item = Self> {
        let of_fields = Field::built_in().iter().filter(|field| field.has_label_word()).map(Self::Of);
        of_fields.chain([Self::Piece])
    }

    fn key(self) -> &'static str {
        match self {
            Self::Of(field) => field.key(),
            Self::Piece => "piece",
        }
    }

    pub(super) fn find(name: &str) -> Result<Self> {
        let key = field_key(name);
        Self::all().find(|word| word.key() == key).ok_or_else(|| {
            Error::input(format!("there is no fixed word {}", quoted(name)))
                .with_hint(suggest(name, Self::all().map(Self::key)))
        })
    }
}

/// Every fixed word in one language. The first text for a word counts.
#[derive(Debug, Clone)]
pub(super) struct Vocabulary(Vec<(Word, String)>);

impl Vocabulary {
    /// A built-in language, or a file. Words that a file leaves out stay English, so that more can be added.
    pub(super) fn find(language: &str) -> Result<Self> {
        let mut words = Self::read(language)?;
        if words.len() < Word::all().count() {
            words.extend(Self::read("en")?);
        }
        Ok(Self(words))
    }

    fn read(language: &str) -> Result<Vec<(Word, String)>> {
        let document = document(language)?;
        let file = open(&document)?;
        let mut words = Vec::new();
        for word in Word::all() {
            if let Some(entry) = file.get(word.key()) {
                words.push((word, entry.text()?.to_owned()));
            }
        }
        Ok(words)
    }

    pub(super) fn word(&self, word: Word) -> &str {
        self.0.iter().find(|(known, _)| *known == word).map_or("", |(_, text)| text)
    }
}

/// The names of months and weekdays in a built-in language, or in a file.
pub(crate) fn date_names(language: Option<&str>) -> Result<DateNames> {
    match language {
        Some(language) => DateNames::read(&open(&document(language)?)?),
        None => Ok(DateNames::default()),
    }
}

fn document(language: &str) -> Result<Document> {
    stored::find(stored::DocumentKind::Language, built_in_name(language), BUILT_IN)
}

fn open(document: &Document) -> Result<Section<'_>> {
    let keys: Vec<&str> = Word::all().map(Word::key).chain(DateNames::keys()).chain(["format"]).collect();
    document.open(FORMAT, &keys)
}

/// The name under which a language is built in: `zh-Hant` for `zh-TW`. Any other text stays as it is.
pub(crate) fn built_in_name(language: &str) -> &str {
    let tag = language.replace('_', "-");
    let found =
        CHINESE.iter().find(|(_, others)| others.iter().any(|other| other.eq_ignore_ascii_case(&tag)));
    found.map_or(language, |(name, _)| name)
}

pub(crate) fn languages() -> impl Iterator<Item = &'static str> {
    BUILT_IN.iter().map(|(language, _)| *language)
}

/// What each built-in language calls a field, which is also how a list would head its column.
pub(crate) fn in_every_language(field: &Field) -> Vec<String> {
    let Ok(word) = Word::find(field.key()) else { return Vec::new() };
    let all_words = languages().flat_map(|language| Vocabulary::read(language).unwrap_or_default());
    all_words.filter(|(known, _)| *known == word).map(|(_, text)| text).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_has_every_word_and_name() {
        for (language, text) in BUILT_IN {
            // A list's own header stands for the expiry word.
            for word in Word::all().filter(|word| *word != Word::Of(&Field::Expiry)) {
                assert!(text.contains(&format!("\n{} = ", word.key())), "{language} lacks {word:?}");
            }
            for key in DateNames::keys() {
                assert!(text.contains(&format!("\n{key} = ")), "{language} lacks {key}");
            }
            date_names(Some(language)).unwrap();
        }
        assert_eq!(in_every_language(&Field::Was).len(), BUILT_IN.len());
    }

    #[test]
    fn a_date_has_the_names_of_its_language() {
        let date = jiff::civil::date(2027, 4, 4);
        for (language, format, expected) in [
            ("en", "%a %-d %^b %Y, %A %B", "Sun 4 APR 2027, Sunday April"),
            ("de", "%A, %-d. %B", "Sonntag, 4. April"),
            ("ru", "%-d %B", "4 апреля"),
            ("pl", "%d %h, %%B é%%%^B", "04 kwi, %B é%KWIETNIA"),
            ("tr", "%^B", "NİSAN"),
            ("el", "%^B", "ΑΠΡΙΛΙΟΥ"),
            ("zh_tw", "%Y年%B%-d日 %a", "2027年4月4日 週日"),
        ] {
            assert_eq!(date_names(Some(language)).unwrap().show(format, date).unwrap(), expected);
        }
        for format in ["%", "%B %é", "%^"] {
            assert!(date_names(Some("de")).unwrap().show(format, date).is_err(), "{format}");
        }
    }

    #[test]
    fn no_language_words_a_use_by_date_as_a_best_before_date() {
        let best_before = in_every_language(&Field::BestBefore);
        for word in in_every_language(&Field::UseBy) {
            assert!(!best_before.contains(&word), "{word}");
        }
    }
}
