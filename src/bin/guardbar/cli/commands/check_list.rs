//! `check --list`.

use std::path::Path;

use clap::Args;
use guardbar::list::{Content, Row};
use guardbar::{Item, Price, Result};
use serde_json::json;

use crate::cli::label_options::LabelOptions;
use crate::cli::list_report::Checked;
use crate::cli::options::{CodeOptions, ProfileOption, ReadingOptions, RowOptions};
use crate::cli::{Exit, say};

#[derive(Args)]
pub struct ListCheck {
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    reading: ReadingOptions,
    #[command(flatten)]
    rows: RowOptions,
    #[command(flatten)]
    label: LabelOptions,
}

impl ListCheck {
    pub(super) fn run(&self, path: &Path, codes: &CodeOptions, is_json: bool) -> Result<Exit> {
        self.label.warn_of_unused_fields(self.reading.chosen_fields())?;
        let open = |path: &Path| self.reading.open(path, codes, &self.label);
        let (list, selection) = (open(path)?, self.rows.selection(open)?);
        if is_json {
            list.notes().iter().for_each(say::note);
            let mut is_failed = false;
            for row in list.select(&selection)? {
                is_failed |= matches!(row.content, Content::Invalid(_));
                say::json(&as_json(&row))?;
            }
            return Ok(Exit::failed_if(is_failed));
        }
        let checked = Checked::new(list, &selection, &self.label, &self.profile.load()?, 1)?;
        checked.job.warnings().iter().for_each(say::warning);
        checked.tell_problems();
        say::result(checked.summary())?;
        Ok(Exit::failed_if(checked.invalid() > 0))
    }
}

fn as_json(row: &Row) -> serde_json::Value {
    let (status, item, problem) = match &row.content {
        Content::Item(item) => ("ok", Some(item), None),
        Content::Invalid(problem) => ("error", None, Some(problem)),
        _ => ("empty", None, None),
    };
    let messages: Vec<String> =
        problem.into_iter().chain(&row.warnings).map(|problem| say::in_one_line(&problem.error)).collect();
    json!({
        "row": row.number,
        "status": status,
        "code": item.map(|item| item.code().digits()),
        "add_on": item.and_then(|item| item.code().add_on()),
        "symbology": item.map(|item| item.code().symbology().keyword()),
        "name": item.and_then(Item::name),
        "price": item.and_then(Item::price).map(Price::to_string),
        "copies": item.map(Item::copies),
        "message": (!messages.is_empty()).then(|| messages.join("; ")),
        "warnings": &messages[usize::from(problem.is_some())..],
    })
}
