//! `check --list`.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};

use guardbar::batch::{Outcome, Source};
use guardbar::list::{Content, Row};
use guardbar::{Batch, Item, Price, Result, Settings};
use serde::Serialize;

use crate::cli::json::DiagnosticJson;
use crate::cli::{Exit, json, list_report, say};

pub fn in_words(source: Source, settings: &Settings) -> Result<Exit> {
    let batch = Batch::new(source, settings)?;
    say::notices(&batch.report().notices);
    batch.job().diagnostics().iter().for_each(say::diagnostic);
    list_report::tell_problems(batch.report());
    say::result(list_report::summary(&batch, settings))?;
    Ok(Exit::failed_if(batch.report().count(Outcome::Invalid) > 0))
}

/// This judges the rows' data, and lays out no label.
pub fn as_json_lines(source: &Source) -> Result<Exit> {
    say::notices(source.notices());
    let mut is_failed = false;
    let mut output = BufWriter::new(io::stdout().lock());
    for row in source.rows_without_layout()? {
        is_failed |= matches!(row.content, Content::Invalid(_));
        say::json_to(&mut output, &RowJson::of(&row))?;
    }
    say::written(output.flush())?;
    Ok(Exit::failed_if(is_failed))
}

#[derive(Serialize)]
struct RowJson<'a> {
    row: u32,
    status: &'static str,
    code: Option<&'a str>,
    add_on: Option<&'a str>,
    symbology: Option<&'static str>,
    name: Option<&'a str>,
    price: Option<String>,
    price_per: Option<PricePerJson>,
    fields: Option<BTreeMap<&'a str, &'a str>>,
    hidden: bool,
    copies: Option<usize>,
    message: Option<String>,
    warnings: Vec<String>,
    diagnostics: Vec<DiagnosticJson>,
}

#[derive(Serialize)]
struct PricePerJson {
    price: String,
    measure: String,
}

impl<'a> RowJson<'a> {
    fn of(row: &'a Row) -> Self {
        let (status, item, problem) = match &row.content {
            Content::Item(item) => ("ok", Some(item), None),
            Content::Invalid(problem) => ("error", None, Some(problem)),
            _ => ("empty", None, None),
        };
        let mut diagnostics = Vec::new();
        diagnostics
            .extend(problem.map(|problem| problem.error.diagnostic().clone().in_row(Some(row.number))));
        for warning in &row.warnings {
            diagnostics.push(warning.error.to_warning().in_row(Some(row.number)));
        }
        let mut messages: Vec<String> = diagnostics.iter().map(say::in_one_line).collect();
        let message = (!messages.is_empty()).then(|| messages.join(" "));
        Self {
            row: row.number,
            status,
            code: item.map(|item| item.code().digits()).filter(|digits| !digits.is_empty()),
            add_on: item.and_then(|item| item.code().add_on()),
            symbology: item.map(|item| item.code().symbology().keyword()),
            name: item.and_then(Item::name),
            price: item.and_then(Item::price).map(Price::to_string),
            price_per: item.and_then(Item::price_per).map(|(price, measure)| PricePerJson {
                price: price.to_string(),
                measure: measure.to_string().replace('\u{a0}', " "),
            }),
            fields: item.map(|item| item.fields().map(|(field, text)| (field.key(), text)).collect()),
            hidden: row.is_hidden,
            copies: item.map(Item::copies),
            message,
            warnings: messages.split_off(usize::from(problem.is_some())),
            diagnostics: json::diagnostics(&diagnostics),
        }
    }
}
