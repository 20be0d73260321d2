//! A diagnostic as the page shows it: its sentence, and a button for each remedy that the page offers.

use guardbar::diagnostic::{Severity, sentence};
use guardbar::{Diagnostic, Error, Remedy, Task};

use super::choices::typed;
use super::controls::{Place, SettingControl};
use super::note::{Note, Part, Tone};
use super::text::Text;

pub fn note(diagnostic: &Diagnostic) -> Note {
    let tone = match diagnostic.severity() {
        Severity::Error => Tone::Error,
        Severity::Warning => Tone::Warning,
        _ => Tone::Note,
    };
    let mut lines = vec![vec![Part::Text(diagnostic.into())]];
    lines.extend(hint_lines(diagnostic));
    Note { tone, id: diagnostic.id().as_str(), lines }
}

pub fn error(error: &Error) -> Note {
    note(error.diagnostic())
}

/// What to do, to stand under the headline.
pub fn hints(diagnostic: &Diagnostic) -> Note {
    Note { tone: Tone::Plain, id: diagnostic.id().as_str(), lines: hint_lines(diagnostic) }
}

fn hint_lines(diagnostic: &Diagnostic) -> Vec<Vec<Part>> {
    let mut lines = Vec::new();
    for hint in diagnostic.hints() {
        let mut buttons: Vec<Part> = hint.remedies.iter().filter_map(button).collect();
        buttons.dedup();
        let needs_a_button = hint.remedies.iter().any(|remedy| *remedy != Remedy::Attend);
        if needs_a_button && buttons.is_empty() {
            continue;
        }
        let text = Part::Text(hint.sentence.into());
        lines.push([text].into_iter().chain(buttons).collect());
    }
    lines
}

/// `None` for what the page cannot do.
fn button(remedy: &Remedy) -> Option<Part> {
    let button = match remedy {
        Remedy::Again(changes) => retry_button(changes),
        Remedy::Set { setting: "resume" | "from", .. }
        | Remedy::Choose { setting: "from", .. }
        | Remedy::Unset("resume") => retry_button(std::slice::from_ref(remedy)),
        Remedy::Set { setting: "printer", .. }
        | Remedy::Choose { setting: "printer", .. }
        | Remedy::Run(Task::Printers | Task::Profiles | Task::Setup) => {
            Part::Open { label: sentence!(ButtonPrinterSetup).into(), opens: "profile" }
        }
        Remedy::Set { setting, value, .. } => set_button(SettingControl::find(setting)?, value),
        Remedy::Choose { setting, .. } => {
            Part::Open { label: SettingControl::find(setting)?.title(), opens: setting }
        }
        Remedy::Unset(setting) => {
            let label =
                Text::message("button-reset", [("control", SettingControl::find(setting)?.title().quoted())]);
            Part::Set { label, changes: vec![(setting, String::new())] }
        }
        _ => return None,
    };
    Some(button)
}

fn set_button(control: &SettingControl, value: &str) -> Part {
    let label = control.with_value(value);
    // Only its owner can put other labels in the printer.
    if control.place == Place::Setup && !["offset_x", "offset_y"].contains(&control.key) {
        return Part::Open { label, opens: control.key };
    }
    Part::Set { label, changes: vec![(control.key, typed(value).to_owned())] }
}

fn retry_button(remedies: &[Remedy]) -> Part {
    let mut label = sentence!(ButtonPrintFromStart);
    let mut again = Vec::new();
    let mut asks = None;
    for remedy in remedies {
        match remedy {
            Remedy::Unset(setting) => again.push((*setting, String::new())),
            Remedy::Set { setting: "resume", .. } => {
                label = sentence!(ButtonResume);
                again.push(("resume", "true".to_owned()));
            }
            Remedy::Set { setting, value, .. } => {
                match *setting {
                    "from" => label = sentence!(ButtonResumeAt, label = value),
                    "rows" => label = sentence!(ButtonPrintRows, rows = value),
                    _ => {}
                }
                again.push((setting, value.clone()));
            }
            Remedy::Choose { setting, .. } => {
                label = sentence!(ButtonResumeThere);
                asks = Some(*setting);
            }
            _ => {}
        }
    }
    Part::Retry { label: label.into(), again, asks }
}

#[cfg(test)]
mod tests {
    use guardbar::Settings;
    use guardbar::diagnostic::warning;

    use super::*;

    #[test]
    fn a_hint_for_a_control_that_the_page_lacks_is_omitted() {
        let lacking = sentence!(WaitLonger).with_remedy(Remedy::Unset("wait"));
        let offered = sentence!(TryThis).with_remedy(Remedy::Unset("currency"));
        let note = note(&warning!(PaperOut).with_hint(lacking).with_hint(offered));
        let [_, hint] = &note.lines[..] else { panic!("{note:?}") };
        assert!(
            matches!(&hint[..], [Part::Text(_), Part::Set { changes, .. }] if changes[0].0 == "currency")
        );
    }

    #[test]
    fn a_setting_is_named_by_its_control_and_never_by_its_flag() {
        let refusal = Settings::default().set("bar_height", "tall").unwrap_err();
        assert!(refusal.to_string().starts_with("--bar-height "));
        let text = serde_json::json!(Text::from(refusal.diagnostic()));
        assert_eq!(text["values"]["setting"]["quoted"]["message"], "control-bar-height");
    }
}
