//! The fields that settings give to every item, and those that no label would show.

use std::collections::BTreeSet;

use crate::base::diagnostic::{quote, sentence, suggest, warning};
use crate::base::error::Result;
use crate::base::notice::Notice;
use crate::base::remedy::named;
use crate::field::{Field, FieldType};
use crate::label::{Item, Template, with_gs1_fields};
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

/// A mistyped key would otherwise omit its value from the label in silence.
pub(super) fn unshown(settings: &Settings, others: impl Iterator<Item = Field>) -> Result<Vec<Notice>> {
    let given: Vec<Field> =
        settings.values.field.iter().map(|(key, _)| Field::named(key)).chain(others).collect();
    if given.is_empty() {
        return Ok(Vec::new());
    }
    let templates = settings.design()?.templates();
    let mut warnings = Vec::new();
    for field in given {
        let is_in_the_symbol = settings.has_gs1_fields() && field.field_type() == FieldType::Date;
        // The job warns of a safety field, for each item that loses it.
        if is_in_the_symbol || field.is_for_safety() || templates.iter().any(|template| template.uses(&field))
        {
            continue;
        }
        let key = field.key();
        let known: BTreeSet<&str> = templates.iter().flat_map(Template::fields).collect();
        let hint = if known.is_empty() {
            sentence!(ChooseOtherLayout).with_remedy(named("template"))
        } else {
            suggest(key, known).into()
        };
        warnings.push(warning!(FieldNotInLayout, key = quote(key)).with_hint(hint).in_field(&field).into());
    }
    Ok(warnings)
}

/// As [`unshown`], with the fields that were given a column.
pub(super) fn unshown_of_a_list(settings: &Settings) -> Result<Vec<Notice>> {
    let filled = settings.values.column.iter().filter(|(_, header)| !header.is_empty());
    let is_for_the_label =
        |field: &Field| !matches!(field, Field::Code | Field::Plu | Field::Sku | Field::Copies);
    unshown(settings, filled.map(|(name, _)| Field::named(name)).filter(is_for_the_label))
}
