//! Puts a sentence into English, from the Fluent catalogue in `locales/en`.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::id::Id;
use super::sentence::{Argument, Part, Sentence};
use crate::base::message::Message;
use crate::base::remedy::Remedy;
use crate::base::words::{printable, quoted};

/// Stands before and after the index of a setting while Fluent formats a sentence. A user's text cannot hold
/// it, because `printable` spells out every control character.
const SETTING_MARK: char = '\u{1}';

const FILES: &[&str] = include!(concat!(env!("OUT_DIR"), "/english.rs"));

/// Each file is parsed when it is first needed, so that a short command starts quickly.
fn bundle_of(id: Id) -> &'static FluentBundle<FluentResource> {
    static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; FILES.len()] =
        [const { OnceLock::new() }; FILES.len()];
    BUNDLES[id.file()].get_or_init(|| parse(FILES[id.file()]))
}

fn parse(text: &str) -> FluentBundle<FluentResource> {
    // The build has already refused a catalogue with errors.
    let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(resource, _)| resource);
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().unwrap_or_default()]);
    // A terminal shows the marks of direction as boxes.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(resource);
    bundle
}

impl Sentence {
    /// The sentence in English. It knows where the settings that it names stand.
    pub fn message(&self) -> Message {
        let mut settings = Vec::new();
        let text = format_sentence(self, &mut settings);
        with_settings(&text, &settings)
    }

    /// The sentence in English, with each setting written as its flag.
    pub fn to_english(&self) -> String {
        self.message().to_string()
    }
}

impl Argument {
    /// The value in English, as a sentence would show it.
    pub fn message(&self) -> Message {
        let mut settings = Vec::new();
        let text = format_argument(self, &mut settings);
        with_settings(&text, &settings)
    }
}

impl Id {
    /// The English of a text without arguments, for a public field or function that offers a `&'static str`.
    pub(crate) fn static_english(self, part: Part) -> &'static str {
        static TEXTS: [[OnceLock<String>; Part::ALL.len()]; Id::ALL.len()] =
            [const { [const { OnceLock::new() }; Part::ALL.len()] }; Id::ALL.len()];
        TEXTS[self as usize][part as usize].get_or_init(|| {
            let sentence = Sentence::new(self, Vec::new()).part(part);
            sentence.map(|sentence| sentence.to_english()).unwrap_or_default()
        })
    }
}

fn format_sentence(sentence: &Sentence, settings: &mut Vec<Remedy>) -> String {
    let mut arguments = FluentArgs::new();
    for (name, argument) in &sentence.arguments {
        let value = match argument {
            Argument::Integer(number) => FluentValue::from(number),
            Argument::Number(number) => FluentValue::from(number),
            _ => FluentValue::from(format_argument(argument, settings)),
        };
        arguments.set(*name, value);
    }
    let bundle = bundle_of(sentence.id);
    let entry = bundle.get_message(sentence.id.as_str());
    let pattern = entry.and_then(|entry| match sentence.part.attribute() {
        Some(name) => entry.get_attribute(name).map(|attribute| attribute.value()),
        None => entry.value(),
    });
    match pattern {
        // Fluent writes what it cannot resolve in braces, and the catalogue's test looks for those.
        Some(pattern) => bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned(),
        None => format!("{{{}}}", sentence.id),
    }
}

fn format_argument(argument: &Argument, settings: &mut Vec<Remedy>) -> String {
    match argument {
        Argument::Integer(number) => number.to_string(),
        Argument::Number(number) => number.to_string(),
        Argument::Length(millimetres) => format!("{millimetres} mm"),
        Argument::Text(text) => printable(text),
        Argument::Quoted(text) => quoted(text),
        Argument::Field(field) => quoted(&field.title()),
        Argument::FieldTitle(field) => printable(&field.title()),
        Argument::Sentence(sentence) => format_sentence(sentence, settings),
        Argument::List(values) => {
            let texts: Vec<String> = values.iter().map(|value| format_argument(value, settings)).collect();
            texts.join(", ")
        }
        Argument::Setting(setting) => {
            settings.push(setting.clone());
            format!("{SETTING_MARK}{}{SETTING_MARK}", settings.len() - 1)
        }
    }
}

/// Replaces each marked index with its setting.
fn with_settings(text: &str, settings: &[Remedy]) -> Message {
    let mut message = Message::default();
    for (position, piece) in text.split(SETTING_MARK).enumerate() {
        let is_an_index = position % 2 == 1;
        if !is_an_index {
            message.push_text(piece);
        } else if let Some(setting) = piece.parse().ok().and_then(|index: usize| settings.get(index)) {
            message.push_remedy(setting);
        }
    }
    message
}
