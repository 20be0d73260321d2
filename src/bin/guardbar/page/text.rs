//! A text before it is put into the reader's language, which `web/page/language.js` does.

use std::collections::BTreeMap;

use guardbar::diagnostic::{Argument, Sentence};
use guardbar::words::{printable, shortened};
use guardbar::{Diagnostic, Field, Millimetres, Profile, Remedy, Size};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Text {
    /// The same in every language: a user's text, a code, a product's name.
    Plain(String),
    Integer(i64),
    Number(f64),
    Length {
        millimetres: f64,
    },
    Quoted {
        quoted: Box<Text>,
    },
    Listed {
        listed: Vec<Text>,
    },
    /// A message of the catalogue, as `id` or `id.attribute`.
    Message {
        message: String,
        #[serde(skip_serializing_if = "BTreeMap::is_empty")]
        values: BTreeMap<&'static str, Text>,
        /// For a name that only some things have in the catalogue.
        #[serde(skip_serializing_if = "Option::is_none")]
        otherwise: Option<String>,
    },
}

impl Default for Text {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}

impl Text {
    /// A message of `locales/en/page`, which the library does not know.
    pub fn message<const N: usize>(id: &str, values: [(&'static str, Self); N]) -> Self {
        Self::Message { message: id.to_owned(), values: values.into(), otherwise: None }
    }

    /// The message whose id is these words with hyphens, or else a text that is shown as it is.
    pub fn named(words: &[&str], otherwise: &str) -> Self {
        let message = words.join("-").replace('_', "-");
        Self::Message { message, values: BTreeMap::new(), otherwise: Some(otherwise.to_owned()) }
    }

    pub fn quoted(self) -> Self {
        Self::Quoted { quoted: Box::new(self) }
    }

    pub fn of_field(field: &Field) -> Self {
        Self::named(&["field-title", field.key()], &printable(&field.title()))
    }

    /// A setting that the page has no control for can only have come from the saved settings, where it has its key.
    pub fn of_setting(key: &str) -> Self {
        Self::named(&["control", key], key)
    }

    pub fn of_model(profile: &Profile) -> Self {
        match profile.labels_on_sheet() {
            Some(_) => Self::message("printer-office", []),
            None => Self::named(&["model", profile.name()], profile.description()),
        }
    }

    /// Stock that is sold by the inch is named in inches, whatever the shop measures in.
    pub fn of_size(size: Size) -> Self {
        let tenths = |length: Millimetres| (length.0 * 10.0).round() / 10.0;
        let (id, [width, height]) = match size.in_inches() {
            Some(inches) => ("size-in-inches", inches),
            None => ("size-in-millimetres", [size.width, size.height].map(tenths)),
        };
        Self::message(id, [("width", Self::Number(width)), ("height", Self::Number(height))])
    }
}

impl From<&Sentence> for Text {
    fn from(sentence: &Sentence) -> Self {
        let mut values = BTreeMap::new();
        for &name in sentence.id().arguments() {
            values.extend(sentence.argument(name).map(|value| (name, Self::from(value))));
        }
        Self::Message { message: sentence.key(), values, otherwise: None }
    }
}

impl From<Sentence> for Text {
    fn from(sentence: Sentence) -> Self {
        Self::from(&sentence)
    }
}

/// What happened, and where.
impl From<&Diagnostic> for Text {
    fn from(diagnostic: &Diagnostic) -> Self {
        let mut text = Self::from(diagnostic.sentence());
        for place in diagnostic.places().iter().rev() {
            text = Self::message("at-place", [("place", place.into()), ("text", text)]);
        }
        text
    }
}

impl From<&Argument> for Text {
    fn from(argument: &Argument) -> Self {
        match argument {
            Argument::Integer(number) => Self::Integer(*number),
            Argument::Number(number) => Self::Number(*number),
            Argument::Length(millimetres) => Self::Length { millimetres: *millimetres },
            Argument::Quoted(text) => Self::Plain(shortened(text)).quoted(),
            Argument::Field(field) => Self::of_field(field).quoted(),
            Argument::FieldTitle(field) => Self::of_field(field),
            Argument::Setting(remedy) => setting_named_by(remedy),
            Argument::List(values) => Self::Listed { listed: values.iter().map(Self::from).collect() },
            Argument::Sentence(sentence) => Self::from(&**sentence),
            _ => Self::Plain(argument.message().to_string()),
        }
    }
}

fn setting_named_by(remedy: &Remedy) -> Text {
    match remedy {
        Remedy::Set { setting, .. } | Remedy::Choose { setting, .. } | Remedy::Unset(setting) => {
            Text::of_setting(setting).quoted()
        }
        _ => Text::default(),
    }
}
