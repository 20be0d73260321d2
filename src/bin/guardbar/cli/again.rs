//! The command that was typed, with changes, ready to paste into a shell.

use guardbar::Remedy;
use guardbar::settings::Setting;

pub fn command_with(changes: &[Remedy]) -> String {
    let changed: Vec<&Setting> = changes.iter().filter_map(setting_of).collect();
    let mut arguments = std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned());
    let mut words = vec!["guardbar".to_owned()];
    while let Some(argument) = arguments.next() {
        let (flag, attached) =
            argument.split_once('=').map_or((argument.as_str(), false), |(flag, _)| (flag, true));
        match changed.iter().find(|setting| flag_of(setting.key) == flag) {
            Some(setting) if !attached && !setting.pattern.is_empty() => _ = arguments.next(),
            Some(_) => {}
            None => words.push(shell_word(&argument)),
        }
    }
    for change in changes {
        match change {
            Remedy::Set { setting, value, .. } if !value.is_empty() => {
                words.extend([flag_of(setting), shell_word(value)])
            }
            Remedy::Unset(_) => {}
            _ => words.push(change.to_string()),
        }
    }
    words.join(" ")
}

fn flag_of(key: &str) -> String {
    format!("--{}", key.replace('_', "-"))
}

fn setting_of(change: &Remedy) -> Option<&'static Setting> {
    match change {
        Remedy::Set { setting, .. } | Remedy::Choose { setting, .. } | Remedy::Unset(setting) => {
            Setting::find(setting).ok()
        }
        _ => None,
    }
}

fn shell_word(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_./:=,+@".contains(c));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
