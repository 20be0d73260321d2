//! A row's further fields: its dates, ingredients and allergens, and any text that a template shows.

use std::borrow::Cow;

use jiff::civil::Date;

use super::columns::Columns;
use super::dates::DateColumn;
use super::file::table::{Record, Value};
use super::names::text_of;
use super::options::ListOptions;
use super::problem::{Problem, in_column};
use super::sheet::Sheet;
use crate::amount::DecimalMark;
use crate::base::diagnostic::{Argument, Diagnostic, input_error, note, quote};
use crate::base::error::Error;
use crate::base::remedy::choose;
use crate::date::names::DateNames;
use crate::date::{TypedDate, not_a_date};
use crate::field::{Field, FieldType};
use crate::label::Item;
use crate::label::field_value::Parsed;

/// One column that fills a further field.
#[derive(Debug)]
struct TextColumn {
    field: Field,
    column: usize,
    /// How messages speak of the column.
    title: Argument,
    dates: Option<DateColumn>,
    /// Whether the template shows the field itself, and not only what follows from it.
    is_shown: bool,
    /// Whether a row that lacks the field gets a warning.
    is_expected: bool,
}

/// Reads the further fields of one list.
#[derive(Debug)]
pub(super) struct Texts {
    columns: Vec<TextColumn>,
    expiry_heading: Option<String>,
    date_format: Option<String>,
    date_names: DateNames,
    mark: Option<DecimalMark>,
}

impl Texts {
    /// `mark` is the decimal mark of the list's prices.
    pub(super) fn settle(
        sheet: &Sheet,
        chosen: &Columns,
        options: &ListOptions,
        mark: Option<DecimalMark>,
        notes: &mut Vec<Diagnostic>,
    ) -> Self {
        let date_format = options.date_format.clone();
        let date_names = options.date_names.clone();
        let mut texts = Self { columns: Vec::new(), expiry_heading: None, date_format, date_names, mark };
        for (field, column) in chosen.texts.iter().cloned() {
            let title = sheet.title(column);
            let mut dates = field
                .is_about_time()
                .then(|| DateColumn::settle(sheet, column, &field, options.date_format.as_deref()));
            if field == Field::ShelfLife {
                dates = dates.map(|dates| dates.counting_days(sheet));
                notes.extend(shelf_life_note(title.clone(), chosen));
            }
            if field == Field::Expiry {
                texts.expiry_heading = heading_for_labels(&sheet.headings[column].text);
            }
            notes.extend(dates.iter().flat_map(|dates| dates.notes(sheet)));
            let is_shown = options.fields.iter().any(|name| Field::named(name) == field);
            // Not every food has allergens, and a shop's list may have only a few foods.
            let is_expected = match field.field_type() {
                FieldType::Allergens => false,
                FieldType::Ingredients if options.is_all_food => true,
                _ => field.is_for_safety() && !sheet.is_sparse(column),
            };
            texts.columns.push(TextColumn { field, column, title, dates, is_shown, is_expected });
        }
        texts
    }

    pub(super) fn add_to(
        &self,
        mut item: Item,
        record: Record<'_>,
        warnings: &mut Vec<Problem>,
    ) -> Result<Item, Problem> {
        for column in &self.columns {
            let field = column.field.clone();
            if let Some(error) = record.error(column.column) {
                let problem = Problem::broken_cell(&field, column.title.clone(), error);
                if field.is_for_safety() || field.is_start_date() {
                    return Err(problem);
                }
                warnings.push(problem);
            }
            item = match &column.dates {
                Some(dates) => match dates.read(record) {
                    Some((text, parsed)) => {
                        let parsed = column.checked(&text, parsed, warnings)?;
                        item.with_value(field, &text, parsed)
                    }
                    None => item.with_text(field, ""),
                },
                None if field.field_type() == FieldType::Allergens => column.with_allergens(item, record)?,
                None => self.with_text(item, field, record, column.column),
            };
            if column.is_expected && !item.has(&column.field) {
                warnings.push(column.missing());
            }
        }
        if let Some(heading) = &self.expiry_heading {
            item = item.with_expiry_heading(heading);
        }
        Ok(item)
    }

    /// A cell that is bold throughout is only the sheet's style, unless it could be naming an allergen.
    fn with_text(&self, item: Item, field: Field, record: Record<'_>, column: usize) -> Item {
        let text = self.shown(record, column);
        let bold = record.bold(column);
        let is_all_bold = bold.first() == Some(&(0..text.len()));
        if bold.is_empty() || text != record.text(column) || (is_all_bold && !field.is_food_text()) {
            return item.with_text(field, &text);
        }
        item.with_bold_text(field, &text, bold)
    }

    /// A cell as the sheet shows it, but for a chosen date format or decimal mark.
    fn shown<'a>(&self, record: Record<'a>, column: usize) -> Cow<'a, str> {
        let Some(text) = text_of(record, column) else { return "".into() };
        let as_date = |iso: &str| {
            let date = Date::strptime("%Y-%m-%d", iso).ok()?;
            self.date_names.show(self.date_format.as_ref()?, date).ok()
        };
        match record.value(column) {
            Value::Date(iso) => as_date(iso).map_or(text.into(), Cow::Owned),
            Value::Text => as_date(text).map_or(text.into(), Cow::Owned),
            Value::Number(_) if self.mark == Some(DecimalMark::Comma) => with_a_decimal_comma(text),
            _ => text.into(),
        }
    }
}

impl TextColumn {
    /// Adds this column's allergens to those of any earlier column.
    fn with_allergens(&self, item: Item, record: Record<'_>) -> Result<Item, Problem> {
        let text = text_of(record, self.column).unwrap_or_default();
        if matches!(record.value(self.column), Value::Date(_)) {
            let error = input_error!(AllergensBecameDate, text = quote(text));
            return Err(Problem::broken_cell(&self.field, self.title.clone(), error));
        }
        let parts: Vec<&str> =
            item.field(&self.field).into_iter().chain([text]).filter(|it| !it.is_empty()).collect();
        let all = parts.join(", ");
        Ok(item.with_text(self.field.clone(), &all))
    }

    /// Refuses a cell that would give the label a wrong date.
    fn checked(&self, text: &str, parsed: Parsed, warnings: &mut Vec<Problem>) -> Result<Parsed, Problem> {
        match (self.field.field_type(), &parsed) {
            (_, Parsed::Period(_)) => Ok(parsed),
            (FieldType::Period, _) if self.is_shown => Ok(Parsed::Nothing),
            (FieldType::Period, _) => {
                Err(self.problem("not a shelf life", input_error!(NotAShelfLife, text = quote(text))))
            }
            (_, Parsed::Date(TypedDate::NotADate)) => Err(self.problem("not a date", not_a_date(text))),
            (_, Parsed::Date(TypedDate::Words)) => {
                let error = input_error!(WordsForDate, text = quote(text));
                warnings.push(self.problem("words for a date", error));
                Ok(parsed)
            }
            _ => Ok(parsed),
        }
    }

    fn problem(&self, kind: &'static str, error: Error) -> Problem {
        Problem::in_field(&self.field, kind, error.about(in_column(self.title.clone())))
    }

    fn missing(&self) -> Problem {
        if self.field == Field::Ingredients {
            return Problem::in_field(&self.field, "no ingredients", input_error!(NoIngredients));
        }
        self.problem("no date", input_error!(NoDate))
    }
}

/// A list's shelf life may be meant for safety, which only its owner knows.
fn shelf_life_note(title: Argument, chosen: &Columns) -> Option<Diagnostic> {
    let has_safety_date =
        chosen.texts.iter().any(|(field, _)| field.is_for_safety() && field.is_about_time());
    (!has_safety_date)
        .then(|| note!(ShelfLifeIsBestBefore, column = title).with_remedy(choose("column", "use_by=HEADER")))
}

/// A header without any remark in brackets, such as `(days)`.
fn heading_for_labels(header: &str) -> Option<String> {
    let heading = header.split(['(', '（', '[']).next()?.replace('_', " ");
    let heading = heading.trim_end_matches([' ', ':', '*']);
    (!heading.is_empty()).then(|| heading.to_owned())
}

fn with_a_decimal_comma(number: &str) -> Cow<'_, str> {
    let swapped = |c: char| match c {
        '.' => ',',
        ',' => '.',
        other => other,
    };
    let has_a_decimal_point = number.matches('.').count() == 1 && number.rfind('.') > number.rfind(',');
    if has_a_decimal_point { number.chars().map(swapped).collect() } else { number.into() }
}
