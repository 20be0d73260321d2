//! Reading the versioned TOML files that users write, with errors that point at the line.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::Path;
use std::str::FromStr;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::diagnostic::{Sentence, input_error, quote, sentence, suggest};
use super::error::{Error, Result};
use super::files::{self, MIB};

/// The text of a TOML file, and what to call it in errors.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Document {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl Document {
    pub(crate) fn new(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), text: text.to_owned() }
    }

    /// Accepts a byte-order mark and UTF-16, which Windows editors write.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        Self::decode(&path.display().to_string(), &files::read(path, MIB)?)
    }

    pub(crate) fn decode(name: &str, bytes: &[u8]) -> Result<Self> {
        let (text, _, is_damaged) = encoding_rs::UTF_8.decode(bytes);
        if is_damaged {
            return Err(input_error!(NotUtf8).about(name));
        }
        Ok(Self::new(name, &text))
    }

    /// The top table, once its keys are among `known` and its format is no newer than `newest`.
    pub(crate) fn open(&self, newest: usize, known: &[&str]) -> Result<Section<'_>> {
        let table = DeTable::parse(&self.text).map_err(|cause| {
            let error = input_error!(InvalidToml, detail = cause.message());
            error.about(self.place(cause.span().map_or(0, |span| span.start))).caused_by(cause)
        })?;
        let top = Section { document: self, start: 0, table: table.into_inner() };
        let missing = || input_error!(NoFormatVersion, newest).about(self.place(0));
        let format = top.get("format").ok_or_else(missing)?;
        let version = format.integer(1..=usize::MAX)?;
        if version > newest {
            return Err(input_error!(FormatTooNew, version, newest).about(format.place()));
        }
        top.with_keys(known)
    }

    fn place(&self, offset: usize) -> Sentence {
        let breaks = self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        sentence!(LineOfFile, file = &self.name, line = breaks + 1)
    }
}

/// A TOML table whose keys have been checked.
pub(crate) struct Section<'a> {
    document: &'a Document,
    start: usize,
    table: DeTable<'a>,
}

impl Section<'_> {
    fn with_keys(self, known: &[&str]) -> Result<Self> {
        match self.table.keys().find(|key| !known.contains(&key.get_ref().as_ref())) {
            Some(key) => Err(input_error!(UnknownKey, key = quote(key.get_ref()))
                .with_hint(suggest(key.get_ref(), known.iter().copied()))
                .about(self.document.place(key.span().start))),
            None => Ok(self),
        }
    }

    pub(crate) fn get<'s>(&'s self, key: &'s str) -> Option<Entry<'s>> {
        self.table.get(key).map(|value| Entry { document: self.document, key, value })
    }

    /// The text or the list of texts under a key. There are none if the key is missing.
    pub(crate) fn texts(&self, key: &str) -> Result<Vec<String>> {
        let entries = self.get(key).map(Entry::list).unwrap_or_default();
        entries.into_iter().map(|entry| entry.text().map(str::to_owned)).collect()
    }

    pub(crate) fn error(&self, problem: impl Display) -> Error {
        Error::input(problem).about(self.document.place(self.start))
    }

    /// Overwrites `setting` if the key is present.
    pub(crate) fn set<T>(
        &self,
        key: &str,
        setting: &mut T,
        read: impl Fn(Entry<'_>) -> Result<T>,
    ) -> Result<()> {
        if let Some(entry) = self.get(key) {
            *setting = read(entry)?;
        }
        Ok(())
    }
}

/// One value, which knows its key and its line.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    document: &'a Document,
    key: &'a str,
    value: &'a Spanned<DeValue<'a>>,
}

impl<'a> Entry<'a> {
    pub(crate) fn place(self) -> Sentence {
        self.document.place(self.value.span().start)
    }

    pub(crate) fn error(self, problem: impl Display) -> Error {
        Error::input(problem).about(self.place())
    }

    fn must_be(self, wanted: Sentence) -> Error {
        let found = self.document.text.get(self.value.span()).unwrap_or_default();
        input_error!(WrongValueInFile, key = quote(self.key), value = quote(found.trim_matches('"')))
            .with_hint(wanted)
            .about(self.place())
    }

    pub(crate) fn text(self) -> Result<&'a str> {
        self.value.get_ref().as_str().ok_or_else(|| self.must_be(sentence!(GiveText)))
    }

    /// Text, a number or a truth value, as it would be typed after a flag.
    pub(crate) fn scalar(self) -> Result<String> {
        match self.value.get_ref() {
            DeValue::Integer(number) => Ok(number.to_string()),
            DeValue::Float(number) => Ok(number.to_string()),
            DeValue::Boolean(boolean) => Ok(boolean.to_string()),
            _ => self.text().map(str::to_owned),
        }
    }

    pub(crate) fn parsed<T: FromStr<Err = Error>>(self) -> Result<T> {
        self.scalar()?.parse().map_err(|error: Error| error.about(self.place()))
    }

    pub(crate) fn boolean(self) -> Result<bool> {
        self.value.get_ref().as_bool().ok_or_else(|| self.must_be(sentence!(GiveTrueOrFalse)))
    }

    pub(crate) fn integer(self, range: RangeInclusive<usize>) -> Result<usize> {
        let integer = self.value.get_ref().as_integer();
        let number = integer.and_then(|number| usize::from_str_radix(number.as_str(), number.radix()).ok());
        number.filter(|number| range.contains(number)).ok_or_else(|| match *range.end() {
            usize::MAX => self.must_be(sentence!(GiveAnIntegerFrom, min = *range.start())),
            max => self.must_be(sentence!(GiveAnInteger, min = *range.start(), max)),
        })
    }

    pub(crate) fn number(self, range: RangeInclusive<f64>) -> Result<f64> {
        let number = self.scalar().ok().and_then(|text| text.parse().ok());
        let wanted = || self.must_be(sentence!(GiveANumber, min = *range.start(), max = *range.end()));
        number.filter(|number| range.contains(number)).ok_or_else(wanted)
    }

    pub(crate) fn is_text(self) -> bool {
        self.value.get_ref().is_str()
    }

    /// The elements of an array. Anything else is a list of one.
    pub(crate) fn list(self) -> Vec<Self> {
        match self.value.get_ref().as_array() {
            Some(values) => values.iter().map(|value| Self { value, ..self }).collect(),
            None => vec![self],
        }
    }

    pub(crate) fn section(self, known: &[&str]) -> Result<Section<'a>> {
        let table = self.value.get_ref().as_table().ok_or_else(|| self.must_be(sentence!(GiveATable)))?;
        Section { document: self.document, start: self.value.span().start, table: table.clone() }
            .with_keys(known)
    }
}

/// What a built-in document describes.
#[derive(Clone, Copy)]
pub(crate) enum DocumentKind {
    Profile,
    Template,
    Language,
}

/// The document that `name` stands for: a built-in one, or else a file.
pub(crate) fn find(kind: DocumentKind, name: &str, built_in: &[(&str, &str)]) -> Result<Document> {
    if let Some((name, text)) = built_in.iter().find(|(known, _)| *known == name) {
        return Ok(Document::new(name, text));
    }
    let path = Path::new(name);
    if path.is_file() || name.ends_with(".toml") || name.contains(std::path::is_separator) {
        return Document::read(path);
    }
    Err(unknown(kind, name, built_in))
}

pub(crate) fn unknown(kind: DocumentKind, name: &str, built_in: &[(&str, &str)]) -> Error {
    let error = match kind {
        DocumentKind::Profile => input_error!(UnknownProfile, name = quote(name)),
        DocumentKind::Template => input_error!(UnknownTemplate, name = quote(name)),
        DocumentKind::Language => input_error!(UnknownLanguage, name = quote(name)),
    };
    error.with_hint(suggest(name, built_in.iter().map(|(name, _)| *name)))
}

/// Pairs each name with the text of a file, whose path from the crate's root has the name between two parts.
macro_rules! embedded {
    ($before:literal * $after:literal: $($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", $before, $name, $after)))),+]
    };
}

pub(crate) use embedded;
