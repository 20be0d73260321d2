//! Taking out of a diagnostic all that a user or a device wrote. Only what is known to be harmless stays.

use guardbar::diagnostic::{Argument, Hint, Sentence};
use guardbar::settings::{Setting, Topic};
use guardbar::{Diagnostic, Remedy};

/// Stands for a text that is left out.
pub(super) const HIDDEN: &str = "…";

pub(super) fn is_built_in(profile: &str) -> bool {
    Setting::find("profile").is_ok_and(|setting| !setting.names_a_file(profile))
}

/// Whether a setting's value is a measure, a keyword or a built-in name.
pub(super) fn is_harmless(setting: &Setting, value: &str) -> bool {
    match setting.key {
        "profile" | "language" => !setting.names_a_file(value),
        "roll" => value.trim_end_matches("red").chars().all(|c| c.is_ascii_digit() || c == 'x'),
        _ => matches!(setting.topic, Topic::Paper | Topic::Bars | Topic::Patience),
    }
}

/// The same diagnostic without its place, and with [`HIDDEN`] for each text in it.
pub(super) fn redacted(diagnostic: &Diagnostic) -> Diagnostic {
    let mut copy = Diagnostic::new(diagnostic.severity(), sentence(diagnostic.sentence()));
    for hint in diagnostic.hints() {
        let remedies = hint.remedies.iter().filter_map(remedy);
        // A message's own `.help` and `.remedy` come with its sentence.
        copy = if hint.sentence.id() == diagnostic.id() {
            remedies.fold(copy, Diagnostic::with_remedy)
        } else {
            copy.with_hint(remedies.fold(Hint::from(sentence(&hint.sentence)), Hint::or))
        };
    }
    copy
}

fn sentence(original: &Sentence) -> Sentence {
    let names = original.id().arguments().iter();
    let arguments = names.filter_map(|&name| Some((name, argument(original.argument(name)?))));
    Sentence::new(original.id(), arguments.collect())
}

fn argument(original: &Argument) -> Argument {
    match original {
        Argument::Integer(_) | Argument::Number(_) | Argument::Length(_) => original.clone(),
        Argument::Text(name) if is_built_in(name) => original.clone(),
        Argument::Sentence(inner) => sentence(inner).into(),
        Argument::Setting(setting) => remedy(setting).map_or(HIDDEN.into(), Argument::Setting),
        _ => HIDDEN.into(),
    }
}

fn remedy(original: &Remedy) -> Option<Remedy> {
    match original {
        Remedy::Set { setting, value, .. }
            if Setting::find(setting).is_ok_and(|it| is_harmless(it, value)) =>
        {
            Some(original.clone())
        }
        Remedy::Set { setting, .. } | Remedy::Choose { setting, .. } => Some(Remedy::named(setting)),
        Remedy::Unset(_) | Remedy::Run(_) | Remedy::Attend => Some(original.clone()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use guardbar::diagnostic::{sentence, warning};

    use super::*;

    #[test]
    fn texts_go_and_harmless_remedies_stay() {
        let diagnostic = warning!(CutWithoutSensor, model = "/home/anna/mine.toml")
            .about("anna.toml")
            .with_remedy(Remedy::set("cut", "end"))
            .with_remedy(Remedy::set("printer", "usb:04b8:0e28:anna"))
            .with_remedy(Remedy::Again(vec![Remedy::set("font", "anna.ttf")]))
            .with_hint(sentence!(JoinGroup, group = "anna"))
            .with_hint(sentence!(OnlySent, reason = sentence!(DeviceBusy, device = "anna")));
        let copy = redacted(&diagnostic);
        assert!(!format!("{copy:?}").contains("anna"), "{copy:?}");
        assert_eq!(Vec::from_iter(copy.remedies()), [&Remedy::set("cut", "end"), &Remedy::named("printer")]);
        assert_eq!(copy.hints().len(), diagnostic.hints().len());
    }
}
