//! Which rows of a list a job is for, as its journal keeps that: a JSON list of settings and values.

use super::list_file::full_path;
use crate::base::remedy::{Remedy, set};
use crate::settings::Settings;

const KEYS: [&str; 6] = ["rows", "where", "changed", "changed_since", "skip_hidden", "only_labels"];

/// Empty if every row is taken.
pub(super) fn of(settings: &Settings) -> String {
    written(settings, settings.values.only_labels.as_ref())
}

/// The part that a job with only some of its labels was taken from.
#[cfg(feature = "history")]
pub(super) fn of_rows(settings: &Settings) -> String {
    written(settings, None)
}

fn written(settings: &Settings, labels: Option<&String>) -> String {
    let values = &settings.values;
    let [rows, filter, changed, changed_since, skip_hidden, only_labels] = KEYS;
    let mut choices: Vec<[String; 2]> = Vec::new();
    choices.extend(values.rows.iter().map(|ranges| [rows.into(), ranges.to_string()]));
    choices.extend(values.r#where.iter().map(|(header, value)| [filter.into(), format!("{header}={value}")]));
    if values.changed {
        choices.push([changed.into(), String::new()]);
    }
    choices.extend(values.changed_since.iter().map(|older| [changed_since.into(), full_path(older)]));
    if values.skip_hidden {
        choices.push([skip_hidden.into(), String::new()]);
    }
    choices.extend(labels.map(|labels| [only_labels.into(), labels.clone()]));
    if choices.is_empty() { String::new() } else { serde_json::json!(choices).to_string() }
}

/// The changes that choose this part. `None` if another program described it in its own way.
pub(super) fn changes_for(part: &str) -> Option<Vec<Remedy>> {
    let choices: Vec<[String; 2]> =
        if part.is_empty() { Vec::new() } else { serde_json::from_str(part).ok()? };
    let mut changes = KEYS.map(Remedy::Unset).to_vec();
    for [stored, value] in choices {
        let key = KEYS.into_iter().find(|key| *key == stored)?;
        changes.push(set(key, value));
    }
    Some(changes)
}
