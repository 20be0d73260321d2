//! Warnings about a job as a whole: settings and fields that no label shows, and dates that have passed.

use jiff::civil::Date;

use super::calendar::Calendar;
use super::choice::Templates;
use super::dates::Dates;
use super::design::Design;
use super::item::Item;
use super::template::Template;
use crate::amount::Quantity;
use crate::base::diagnostic::{Diagnostic, sentence, warning};
use crate::base::remedy::{Remedy, named, set};
use crate::field::{Field, FieldType};

/// A design that cannot be used gets no warnings here, since it is refused elsewhere.
pub(crate) fn job_warnings(design: &Design, items: &[Item]) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    if let (Ok(templates), Ok(calendar)) = (Templates::new(design), Calendar::new(design)) {
        let labels = Labels { design, items, templates, calendar };
        warnings.extend(labels.omitted_safety_fields());
        warnings.extend(labels.past_dates());
        warnings.extend(labels.dates_out_of_order());
        warnings.extend(labels.unused_dates());
    }
    warnings.extend(unused_settings(design, items));
    warnings
}

struct Labels<'a> {
    design: &'a Design,
    items: &'a [Item],
    templates: Templates,
    calendar: Calendar,
}

impl Labels<'_> {
    fn template_of(&self, item: &Item) -> Option<&Template> {
        self.templates.for_item(item, self.design).ok()
    }

    /// Each item may get another template, so each is asked.
    fn omitted_safety_fields(&self) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for field in Field::built_in().iter().filter(|field| field.is_for_safety()) {
            let is_omitted = |item: &&Item| {
                item.has(field) && self.template_of(item).is_some_and(|template| !template.shows(field))
            };
            let count = self.items.iter().filter(is_omitted).count();
            if count > 0 {
                let warning = warning!(SafetyFieldNotShown, field, count);
                warnings.push(warning.with_remedy(set("template", "food")).in_field(field));
            }
        }
        warnings
    }

    /// Food that is past its use-by date must not be sold, so such a date is old or mistyped.
    fn past_dates(&self) -> Option<Diagnostic> {
        let (count, row) =
            self.count_where(|item| self.use_by(item).is_some_and(|day| day < self.calendar.today()))?;
        Some(first_in(row, warning!(DateHasPassed, count)))
    }

    fn dates_out_of_order(&self) -> Option<Diagnostic> {
        const ORDER: [Field; 4] = [Field::Produced, Field::Packed, Field::BestBefore, Field::UseBy];
        let (count, row) = self.count_where(|item| {
            let dates = Dates { item, design: self.design, calendar: &self.calendar };
            !ORDER.iter().filter_map(|field| dates.day(field).ok()?).is_sorted()
        })?;
        Some(first_in(row, warning!(DatesOutOfOrder, count)))
    }

    /// How many items pass a test, and the row of the first. `None` if none does.
    fn count_where(&self, passes: impl Fn(&Item) -> bool) -> Option<(usize, Option<u32>)> {
        let mut found = self.items.iter().filter(|item| passes(item));
        let row = found.next()?.row();
        Some((1 + found.count(), row))
    }

    fn use_by(&self, item: &Item) -> Option<Date> {
        let dates = Dates { item, design: self.design, calendar: &self.calendar };
        [Field::UseBy, Field::Expiry].iter().find_map(|field| dates.day(field).ok()?)
    }

    fn unused_dates(&self) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for field in Field::built_in().iter().filter(|field| self.design.gives(field)) {
            let setting = named(field.key());
            if !self.templates.all().any(|template| template.shows(field)) {
                warnings.push(not_shown(setting, field));
                continue;
            }
            let has_its_own =
                |item: &Item| item.has(field) || (*field == Field::BestBefore && item.has(&Field::ShelfLife));
            if self.items.iter().any(has_its_own) {
                warnings.push(warning!(UnusedForOwnDate, setting));
            }
        }
        if self.design.today.is_some()
            && !self.items.is_empty()
            && !self.items.iter().any(|it| self.uses_today(it))
        {
            warnings.push(warning!(UnusedWithoutDates, setting = named("date")));
        }
        warnings
    }

    fn uses_today(&self, item: &Item) -> bool {
        let Some(template) = self.template_of(item) else { return true };
        let dates = Dates { item, design: self.design, calendar: &self.calendar };
        let is_counted =
            |field: &Field| field.field_type() == FieldType::Date && dates.period_from_today(field).is_some();
        template.shows(&Field::Today)
            || self.use_by(item).is_some()
            || (template.shows_today_as_packed() && !item.has(&Field::Packed))
            || template.shown_fields().any(is_counted)
    }
}

fn first_in(row: Option<u32>, warning: Diagnostic) -> Diagnostic {
    match row {
        Some(row) => warning.with_hint(sentence!(StartAtRow, row)).in_row(Some(row)),
        None => warning,
    }
}

fn not_shown(setting: Remedy, field: &Field) -> Diagnostic {
    warning!(UnusedFieldNotShown, setting, field)
}

fn unused_settings(design: &Design, items: &[Item]) -> Vec<Diagnostic> {
    let mut unused = Vec::new();
    let template = design.template.as_ref();
    if design.logo.is_some() && template.is_some_and(|template| !template.has_a_logo_slot()) {
        unused.push(warning!(UnusedLogo, setting = named("logo")));
    }
    if design.first_number.is_some() && !design.is_numbered() {
        unused.push(not_shown(named("first_number"), &Field::Number));
    }
    if design.column_gap.is_some() && design.labels_across() == 1 {
        unused.push(warning!(UnusedWithoutOther, setting = named("column_gap"), other = named("across")));
    }
    let uses_language = template.is_none_or(|template| template.has_fixed_words())
        || design.has_date_names()
        || design.han_forms_of_language().is_some();
    if design.language.is_some() && !uses_language {
        unused.push(warning!(UnusedLanguage, setting = named("language")));
    }
    let quantities = || items.iter().filter_map(|item| item.weight().or(item.quantity()));
    let is_compared = |quantity: Quantity| design.unit_price_per.iter().any(|base| base.is_like(quantity));
    if !design.unit_price_per.is_empty() && quantities().next().is_some() && !quantities().any(is_compared) {
        unused.push(warning!(UnusedUnitPriceBase, setting = named("unit_price_per")));
    }
    if design.money.has_one_mark_for_both() {
        unused.push(warning!(UnusedSameMark, setting = named("thousands"), other = named("decimal")));
    }
    unused
}
