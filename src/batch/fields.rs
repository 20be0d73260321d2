//! The fields that settings give to every item, and those that no label would show.

use std::collections::BTreeSet;

use crate::base::error::Result;
use crate::base::message::{Notice, message};
use crate::base::remedy::named;
use crate::base::words::{quoted, suggestion};
use crate::label::{Item, Template, field_key, with_gs1_fields};
use crate::settings::Settings;

/// With the fields and the copies that every item gets.
pub(super) fn completed(item: Item, settings: &Settings) -> Result<Item> {
    let copies = item.copies().saturating_mul(settings.copies());
    let mut item = item.with_copies(copies);
    for (key, value) in &settings.values.field {
        item = item.with_field_in(key, value, &settings.money())?;
    }
    with_gs1_fields(item, &settings.date_design())
}

/// A mistyped key would otherwise leave its value off the label in silence.
pub(super) fn unshown<'a>(
    settings: &'a Settings,
    others: impl Iterator<Item = &'a str>,
) -> Result<Vec<Notice>> {
    let design = settings.design()?;
    let mut warnings = Vec::new();
    for key in settings.values.field.iter().map(|(key, _)| key.as_str()).chain(others) {
        let is_in_the_symbol =
            settings.has_gs1_fields() && ["produced", "packed", "use_by"].contains(&field_key(key).as_str());
        if is_in_the_symbol || design.shows(key) {
            continue;
        }
        let templates = design.templates();
        let known: BTreeSet<&str> = templates.iter().flat_map(Template::fields).collect();
        let remedy = if known.is_empty() {
            message!("choose another with {}", named("template"))
        } else {
            suggestion(key, known).into()
        };
        warnings.push(Notice::warning(message!(
            "the template does not show the field {}; {}",
            quoted(key),
            remedy
        )));
    }
    Ok(warnings)
}

/// As [`unshown`], with the fields that were given a column.
pub(super) fn unshown_of_a_list(settings: &Settings) -> Result<Vec<Notice>> {
    let filled = settings.values.column.iter().filter(|(_, header)| !header.is_empty());
    let is_for_the_label = |field: &&str| !["code", "sku", "copies"].contains(&field_key(field).as_str());
    unshown(settings, filled.map(|(field, _)| field.as_str()).filter(is_for_the_label))
}
