//! A template's text, with its `{field}` placeholders.
//!
//! It is parsed once, before any value is known, so that braces in a value stay plain text.

use super::item::{field_key, inert};
use crate::base::error::{Error, Result};
use crate::base::stored::Entry;
use crate::base::words::quoted;
use crate::font::PHRASE_JOINT;

/// `{lot}`, or `{today+7}`.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Placeholder {
    pub(super) key: String,
    pub(super) days_later: u16,
}

#[derive(Debug, Clone, PartialEq)]
enum Piece {
    Literal(String),
    Field(Placeholder),
}

/// One or more phrases, shown with a dot between them. A phrase whose fields are all empty is left out.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Text {
    phrases: Vec<Vec<Piece>>,
    /// The file and line, for errors.
    pub(super) place: String,
}

impl Text {
    pub(super) fn read(entry: Entry<'_>) -> Result<Self> {
        let phrase = |entry: Entry<'_>| pieces(entry.text()?).map_err(|error| error.at(entry.place()));
        Ok(Self {
            phrases: entry.list().into_iter().map(phrase).collect::<Result<_>>()?,
            place: entry.place(),
        })
    }

    pub(super) fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.phrases.iter().flatten().filter_map(|piece| match piece {
            Piece::Field(placeholder) => Some(placeholder),
            Piece::Literal(_) => None,
        })
    }

    pub(super) fn filled(&self, value: impl Fn(&Placeholder) -> Result<String>) -> Result<String> {
        let mut shown = Vec::new();
        for phrase in &self.phrases {
            let (mut text, mut has_fields, mut has_values) = (String::new(), false, false);
            for piece in phrase {
                match piece {
                    Piece::Literal(literal) => text.push_str(literal),
                    Piece::Field(placeholder) => {
                        let value = value(placeholder).map_err(|error| error.at(&self.place))?;
                        (has_fields, has_values) = (true, has_values || !value.is_empty());
                        text.push_str(&value);
                    }
                }
            }
            if has_values || !has_fields {
                shown.push(text);
            }
        }
        Ok(inert(&shown.join(PHRASE_JOINT)))
    }
}

fn pieces(phrase: &str) -> Result<Vec<Piece>> {
    let (mut pieces, mut rest) = (Vec::new(), phrase);
    while let Some(at) = rest.find(['{', '}']) {
        let (before, from_brace) = rest.split_at(at);
        pieces.push(Piece::Literal(before.to_owned()));
        if from_brace.starts_with("{{") || from_brace.starts_with("}}") {
            pieces.push(Piece::Literal(from_brace[..1].to_owned()));
            rest = &from_brace[2..];
            continue;
        }
        let field = from_brace
            .strip_prefix('{')
            .and_then(|inside| inside.split_once('}'))
            .filter(|(name, _)| !name.contains('{'));
        let (name, after) = field.ok_or_else(|| {
            Error::input(format!("{} has a brace without its partner", quoted(phrase)))
                .with_help("write a field as {name}, and a plain brace as {{ or }}")
        })?;
        pieces.push(Piece::Field(placeholder(name)?));
        rest = after;
    }
    pieces.push(Piece::Literal(rest.to_owned()));
    Ok(pieces)
}

fn placeholder(name: &str) -> Result<Placeholder> {
    let Some(days) = name.trim().strip_prefix("today").and_then(|rest| rest.trim_start().strip_prefix('+'))
    else {
        return Ok(Placeholder { key: field_key(name), days_later: 0 });
    };
    let days_later = days.trim().parse().map_err(|_| {
        Error::input(format!("{} is not a number of days", quoted(days)))
            .with_help("write it like {today+30}")
    })?;
    Ok(Placeholder { key: "today".to_owned(), days_later })
}
