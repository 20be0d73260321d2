//! A template's text, with its `{field}` placeholders.
//!
//! It is parsed once, before any value is known, so that braces in a value stay plain text.

use unicode_normalization::UnicodeNormalization;

use super::vocabulary::Word;
use crate::amount::Exchange;
use crate::base::diagnostic::{Sentence, input_error};
use crate::base::error::{Error, Result};
use crate::base::stored::Entry;
use crate::base::words::quoted;
use crate::field::Field;
use crate::font::{Emphasis, PHRASE_JOINT};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Plain,
    Money,
    Date,
}

/// `{lot}`, `{deposit:money}`, `{today+7}` or `{use_by:date?}`.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Placeholder {
    pub(super) field: Field,
    pub(super) style: Style,
    pub(super) days_later: u16,
    /// It ends in `?`: an item without the field shows nothing here, and gets no default and no error.
    pub(super) is_only_if_given: bool,
    /// `{price*1.95583:BGN}` shows the price in another currency.
    pub(super) exchange: Option<Exchange>,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Piece {
    Literal(String),
    /// `{word:lot}`, in the label's language.
    Word(Word),
    Field(Placeholder),
}

/// Text that is set in one way.
pub(super) type Stretch = (String, Option<Emphasis>);

/// One or more phrases, shown with a dot between them. A phrase whose fields are all empty is left out.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Text {
    phrases: Vec<Vec<Piece>>,
    /// The file and line, for errors.
    place: Sentence,
}

impl Text {
    pub(super) fn read(entry: Entry<'_>) -> Result<Self> {
        let phrase = |entry: Entry<'_>| pieces(entry.text()?).map_err(|error| error.about(entry.place()));
        Ok(Self {
            phrases: entry.list().into_iter().map(phrase).collect::<Result<_>>()?,
            place: entry.place(),
        })
    }

    pub(super) fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.phrases.iter().flatten().filter_map(|piece| match piece {
            Piece::Field(placeholder) => Some(placeholder),
            Piece::Literal(_) | Piece::Word(_) => None,
        })
    }

    pub(super) fn has_words(&self) -> bool {
        self.phrases.iter().flatten().any(|piece| matches!(piece, Piece::Word(_)))
    }

    /// `show` adds what one piece stands for.
    pub(super) fn filled(
        &self,
        show: impl Fn(&Piece, &mut Vec<Stretch>) -> Result<()>,
    ) -> Result<Vec<Stretch>> {
        let mut shown: Vec<Stretch> = Vec::new();
        for phrase in &self.phrases {
            let start = shown.len();
            let mut has_fields = false;
            let mut has_values = false;
            for piece in phrase.iter().filter(|piece| matches!(piece, Piece::Field(_))) {
                show(piece, &mut shown).map_err(|error| error.about(self.place.clone()))?;
                has_fields = true;
                has_values = shown[start..].iter().any(|(text, _)| !text.is_empty());
            }
            if has_fields && !has_values {
                shown.truncate(start);
                continue;
            }
            // Most phrases are one field, and are then complete.
            if phrase.len() > 1 || !has_fields {
                shown.truncate(start);
                phrase.iter().try_for_each(|piece| show(piece, &mut shown))?;
            }
            if start > 0 {
                shown.insert(start, (PHRASE_JOINT.to_owned(), None));
            }
        }
        Ok(shown)
    }
}

fn pieces(phrase: &str) -> Result<Vec<Piece>> {
    let mut pieces = Vec::new();
    let mut rest = phrase;
    while let Some(at) = rest.find(['{', '}']) {
        let (before, from_brace) = rest.split_at(at);
        pieces.push(Piece::Literal(before.nfc().collect()));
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
        pieces.push(in_braces(name.trim())?);
        rest = after;
    }
    pieces.push(Piece::Literal(rest.nfc().collect()));
    pieces.retain(|piece| *piece != Piece::Literal(String::new()));
    Ok(pieces)
}

fn in_braces(name: &str) -> Result<Piece> {
    if let Some(word) = name.strip_prefix("word:") {
        return Word::find(word).map(Piece::Word);
    }
    let is_only_if_given = name.ends_with('?');
    let name = name.trim_end_matches('?');
    if let Some(exchange) = name.strip_prefix("price*").filter(|rest| rest.contains(':')) {
        let exchange = Some(Exchange::parse(exchange).ok_or_else(|| input_error!(NotAnExchange))?);
        return Ok(Piece::Field(Placeholder {
            field: Field::Price,
            style: Style::Money,
            days_later: 0,
            is_only_if_given,
            exchange,
        }));
    }
    // Any other colon is part of a column's header.
    let (name, style) = match name.rsplit_once(':') {
        Some((name, "money")) => (name, Style::Money),
        Some((name, "date")) => (name, Style::Date),
        _ => (name, Style::Plain),
    };
    let Some(days) = name.strip_prefix("today").and_then(|rest| rest.trim_start().strip_prefix('+')) else {
        return Ok(Piece::Field(Placeholder {
            field: Field::named(name),
            style,
            days_later: 0,
            is_only_if_given,
            exchange: None,
        }));
    };
    let days_later = days.trim().parse().map_err(|_| {
        Error::input(format!("{} is not a number of days", quoted(days)))
            .with_help("write it like {today+30}")
    })?;
    Ok(Piece::Field(Placeholder { field: Field::Today, style, days_later, is_only_if_given, exchange: None }))
}
