//! The columns of the fields that have no rules of their own: dates, ingredients, a lot, and any that a template names.

use super::chooser::{Choice, Chooser};
use crate::base::diagnostic::{Severity, note, warning};
use crate::base::remedy::{self, set};
use crate::date::{DateOrder, TypedDate};
use crate::field::{ColumnRule, Field, FieldType};
use crate::label::field_value::Parsed;
use crate::label::in_every_language;
use crate::list::dates::DateColumn;
use crate::list::headers::{Meaning, Words};
use crate::list::price_text::is_price;
use crate::list::sheet::{SAMPLE_CELLS, Sheet};

const YES_OR_NO: [&str; 8] = ["y", "yes", "true", "1", "n", "no", "false", "0"];

/// The columns that the user chose, and those of the fields that are `shown`. No other is omitted in silence.
pub(super) fn choose(
    chooser: &mut Chooser<'_>,
    shown: &[Field],
    date_format: Option<&str>,
) -> Vec<(Field, usize)> {
    let sheet = chooser.sheet;
    let mut recognised: Vec<(usize, &Field)> = Vec::new();
    for (column, words) in chooser.others() {
        recognised.extend(field_in(sheet, column, words, date_format).map(|field| (column, field)));
    }

    let mut wanted: Vec<Field> =
        chooser.chosen.iter().map(|(field, _)| field).chain(shown).cloned().collect();
    let leads_to_a_shown_one = |field: &&Field| {
        field.column_rule() == ColumnRule::HeaderWords
            && field.results().iter().any(|result| shown.contains(result))
    };
    wanted.extend(Field::built_in().iter().filter(leads_to_a_shown_one).cloned());

    let mut columns: Vec<(Field, usize)> = Vec::new();
    for (index, field) in wanted.iter().enumerate() {
        if field.column_rule() == ColumnRule::Own || wanted[..index].contains(field) {
            continue;
        }
        recognised.retain(|(column, _)| columns.iter().all(|(_, used)| used != column));
        if field.field_type() == FieldType::Allergens {
            columns.extend(
                allergen_columns(chooser, field, &recognised).into_iter().map(|it| (field.clone(), it)),
            );
            continue;
        }
        let column = match chooser.by_user(field) {
            Some(choice) => choice.column(),
            None => find(chooser, field, &recognised, shown),
        };
        columns.extend(column.map(|column| (field.clone(), column)));
    }
    tell_of_omitted(chooser, &columns, &wanted, date_format);
    columns
}

/// Allergens may be spread over several columns, which are joined: all that the user names, or else all that are found.
fn allergen_columns(chooser: &Chooser<'_>, field: &Field, recognised: &[(usize, &Field)]) -> Vec<usize> {
    let mut columns: Vec<usize> = match chooser.by_user(field) {
        Some(Choice::Column(_)) => {
            chooser.chosen.iter().filter(|(own, _)| own == field).filter_map(|it| it.1).collect()
        }
        Some(_) => Vec::new(),
        None => recognised.iter().filter(|(_, own)| *own == field).map(|(column, _)| *column).collect(),
    };
    columns.dedup();
    columns
}

fn find(
    chooser: &mut Chooser<'_>,
    field: &Field,
    recognised: &[(usize, &Field)],
    shown: &[Field],
) -> Option<usize> {
    let sheet = chooser.sheet;
    let is_recognised = |column: usize| recognised.contains(&(column, field));
    let by_key = sheet.visible_headed(field.key());
    match field.column_rule() {
        ColumnRule::Own | ColumnRule::Never => None,
        // `column_d` is for a column whose header cannot be a field's name.
        ColumnRule::Key => by_key.or_else(|| sheet.lettered(field.key().strip_prefix("column_")?)),
        ColumnRule::LabelWord => {
            let has_several_columns = chooser.others().len() > 1;
            let words = if has_several_columns { in_every_language(field) } else { vec![field.to_string()] };
            let mut headed = words.iter().filter_map(|word| sheet.visible_headed(word));
            headed.find(|&column| sheet.share(column, is_price) >= 0.5)
        }
        // A template that shows the shelf life itself shows any text.
        ColumnRule::HeaderWords
            if *field == Field::ShelfLife && shown.contains(field) && by_key.is_some() =>
        {
            by_key
        }
        ColumnRule::HeaderWords if field.is_about_time() => {
            chooser.find(field, |column, _| is_recognised(column).then_some(0)).column()
        }
        ColumnRule::HeaderWords => {
            let mut columns = recognised.iter().map(|(column, _)| *column);
            let first = columns.find(|&column| is_recognised(column));
            if field.is_food_text() { first } else { by_key.or(first) }
        }
    }
}

/// The field that a column's header names and its cells bear out.
fn field_in(
    sheet: &Sheet,
    column: usize,
    words: &Words,
    date_format: Option<&str>,
) -> Option<&'static Field> {
    // A weight's header may go on to name its unit.
    let field =
        field_of_header(words).filter(|field| words.is_just_a_field() || **field == Field::DrainedWeight)?;
    if field.is_about_time() {
        return date_field_in(sheet, column, field, date_format);
    }
    // "Allergens: yes" would tell a customer nothing, and a Czech "sklad" counts the stock.
    let is_no_list = |cell: &str| YES_OR_NO.contains(&cell.to_lowercase().as_str());
    let has_words = |cell: &str| cell.contains(char::is_alphabetic);
    let holds_lists = match field {
        Field::Ingredients => sheet.share(column, has_words) >= 0.5 && sheet.share(column, is_no_list) < 1.0,
        // Caterers number the allergens.
        _ => sheet.share(column, is_no_list) < 1.0,
    };
    (!field.is_food_text() || holds_lists).then_some(field)
}

/// A header that could mean a best-before or a use-by date is neither, but an expiry date.
fn field_of_header(words: &Words) -> Option<&'static Field> {
    let fields = words.mentioned_fields();
    let is_an_end = |field: &&Field| field.is_about_time() && !field.is_start_date();
    match fields[..] {
        [] => None,
        [only] => Some(only),
        _ if fields.iter().all(is_an_end) => Some(&Field::Expiry),
        _ if fields.contains(&&Field::MayContain) && !fields.contains(&&Field::Ingredients) => {
            Some(&Field::MayContain)
        }
        _ if fields.contains(&&Field::Ingredients) => Some(&Field::Ingredients),
        _ => None,
    }
}

/// Most of the cells that hold a number must be dates or periods.
fn date_field_in(
    sheet: &Sheet,
    column: usize,
    field: &'static Field,
    date_format: Option<&str>,
) -> Option<&'static Field> {
    let reader = DateColumn::settle(sheet, column, field, date_format);
    let mut dates = 0;
    let mut periods = 0;
    let mut others = 0;
    for (_, parsed) in sheet.records().filter_map(|record| reader.read(record)).take(SAMPLE_CELLS) {
        match parsed {
            Parsed::Period(_) => periods += 1,
            Parsed::Date(TypedDate::NotADate) => others += 1,
            Parsed::Date(TypedDate::Words) => {}
            _ => dates += 1,
        }
    }
    if dates + periods < others.max(1) {
        return None;
    }
    Some(if *field == Field::ShelfLife && dates > periods { &Field::Expiry } else { field })
}

/// Names each unused column whose header speaks of a field, and says how to use it.
fn tell_of_omitted(
    chooser: &mut Chooser<'_>,
    columns: &[(Field, usize)],
    wanted: &[Field],
    date_format: Option<&str>,
) {
    let sheet = chooser.sheet;
    for (column, heading) in sheet.headings.iter().enumerate().filter(|(_, heading)| heading.is_filled()) {
        let words = &heading.words;
        let is_used = chooser.is_taken(column) || columns.iter().any(|(_, used)| *used == column);
        if is_used {
            continue;
        }
        let recognised = field_in(sheet, column, words, date_format);
        let named = field_of_header(words).or_else(|| words.mentioned_fields().pop());
        let Some(field) = recognised.or(named) else {
            tell_of_unknown(chooser, column);
            continue;
        };
        let is_worth_telling = *field != Field::Origin && (field.is_for_safety() || words.is_just_a_field());
        if !is_worth_telling || matches!(chooser.by_user(field), Some(Choice::Omitted)) {
            continue;
        }
        let title = sheet.title(column);
        let choose = remedy::choose("column", format!("{field}=HEADER"));
        let note = if !wanted.contains(field) {
            let note = note!(ColumnNotInLayout, column = title, field);
            if field.is_for_safety() { note.with_remedy(set("template", "food")) } else { note }
        } else if recognised.is_some() || !words.is_just_a_field() {
            note!(ColumnNotPrinted, column = title).with_remedy(choose)
        } else if words.has(&[Meaning::Hours]) {
            note!(ColumnInHours, column = title)
        } else if *field == Field::ShelfLife {
            note!(ColumnWithoutTimeUnit, column = title).with_remedy(choose)
        } else if field.is_about_time() {
            note!(ColumnWithoutDates, column = title)
        } else {
            note!(ColumnWithoutList, column = title).with_remedy(choose)
        };
        if field.is_for_safety() {
            chooser.findings.warnings.push(note.with_severity(Severity::Warning).in_field(field));
        } else {
            chooser.note(note.in_field(field));
        }
    }
}

/// Names an unused column whose header is no field's, but which may hold allergens or a date for the label.
fn tell_of_unknown(chooser: &mut Chooser<'_>, column: usize) {
    const DATES_TO_LOOK_AT: usize = 20;
    let sheet = chooser.sheet;
    let words = &sheet.headings[column].words;
    let title = sheet.title(column);
    if words.is_just(&[Meaning::AllergenHint], &[]) {
        if !matches!(chooser.by_user(&Field::Allergens), Some(Choice::Omitted)) {
            chooser.findings.warnings.push(
                warning!(ColumnMayBeAllergens, column = title)
                    .with_remedy(remedy::choose("column", "allergens=HEADER"))
                    .in_field(&Field::Allergens),
            );
        }
        return;
    }
    let is_a_date = |cell: &str| DateOrder::ALL.iter().any(|order| order.read(cell).is_some());
    let mut cells = sheet.sample(column).take(DATES_TO_LOOK_AT).peekable();
    // "Created" and "Invoice date" are known not to be for the label.
    let is_of_unknown_kind = !words.has(&[Meaning::OtherNumber]) || words.is_just(&[Meaning::Date], &[]);
    if is_of_unknown_kind
        && !sheet.headings[column].is_hidden
        && cells.peek().is_some()
        && cells.all(is_a_date)
    {
        chooser.note(
            note!(ColumnOfUnknownDates, column = title)
                .with_remedy(remedy::choose("column", "use_by=HEADER"))
                .with_remedy(remedy::choose("column", "best_before=HEADER")),
        );
    }
}
