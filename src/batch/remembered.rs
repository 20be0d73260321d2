//! The answers about a list, kept for later lists with the same headers.
//!
//! They are kept in two steps. The file, as it reads unasked, has the answers about its sheet and its encoding.
//! The table that those give has all the others.

use super::ListFile;
use crate::base::diagnostic::{Diagnostic, Severity, input_error, quote, sentence};
use crate::base::error::Result;
use crate::base::remedy::{Remedy, choose, set};
use crate::field::{Field, FieldType};
use crate::history::{Answers, History, UsedColumn};
use crate::list::{ContentKind, ListOptions, Outline, Question};
use crate::settings::{Setting, Settings};

const OF_THE_FILE: [&str; 2] = ["sheet", "encoding"];
const OF_THE_CODES: [&str; 4] = ["twelve", "symbology", "packaging", "in_store"];
const OF_THE_PRICES: [&str; 4] = ["prices_in_cents", "prices_include_tax", "add_tax", "decimal"];
const OF_THE_TABLE: [&str; 2] = ["column", "without_code"];
/// A user who accepts a list accepts these columns, also where the reader found them itself.
const MAIN_FIELDS: [Field; 3] = [Field::Code, Field::Name, Field::Price];

/// What a user said about an earlier list with the same headers.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Remembered {
    /// Whether these headers were remembered.
    pub is_known: bool,
    /// The answers that still hold, as changes for [`Settings::apply`]. None is for a setting that was given.
    pub changes: Vec<Remedy>,
    /// One for each field whose column now has another kind of content. `changes` omits that field.
    pub questions: Vec<Question>,
    /// Why some answers are not used.
    pub warnings: Vec<Diagnostic>,
}

impl ListFile {
    /// Finds the answers for this list in the state folder. A history that cannot be read gives only a warning.
    pub fn remembered(&self, settings: &Settings) -> Remembered {
        let mut remembered = Remembered::default();
        if let Err(error) = self.look_up(settings, &mut remembered) {
            let warning = error.to_warning().with_hint(sentence!(AnswersNotUsed));
            return Remembered { warnings: vec![warning], ..Remembered::default() };
        }
        remembered
    }

    /// Saves the columns and the other choices about this list, for lists with the same headers.
    ///
    /// # Errors
    ///
    /// Fails if the list cannot be read with these settings, if they have no state folder, or if the history
    /// there is damaged, is from a later release or cannot be written. The history then stays as it was.
    pub fn remember(&self, settings: &Settings) -> Result<()> {
        let options = settings.list_options()?;
        let fields = self.list(&options)?.fields();
        let outline = Outline::read(&self.bytes, &options)?;
        let mut of_the_table = given(settings, &[&OF_THE_CODES[..], &OF_THE_PRICES, &OF_THE_TABLE].concat());
        for field in MAIN_FIELDS.iter().filter(|field| settings.column_for(field).is_none()) {
            // A code that several columns fill cannot be written as a setting.
            if let [(_, name)] = fields.iter().filter(|(key, _)| key == field.key()).collect::<Vec<_>>()[..] {
                of_the_table.settings.push(("column".to_owned(), format!("{field}={name}")));
            }
        }
        of_the_table.settings.extend(chosen_design(settings));
        for (field, name) in fields {
            let content = outline.kind(&name).keyword().to_owned();
            of_the_table.columns.push(UsedColumn { field, name, content });
        }
        let table_key = Outline::read(&self.bytes, &without_columns(&options))?.key();
        let unasked = ListOptions { sheet: None, encoding: None, ..without_columns(&options) };
        let file_key = Outline::read(&self.bytes, &unasked).map(|outline| outline.file_key());
        let of_the_file = given(settings, &OF_THE_FILE);
        let mut all = vec![(table_key.as_str(), &of_the_table)];
        all.extend(file_key.as_deref().ok().map(|key| (key, &of_the_file)));
        let folder = settings.state_folder().ok_or_else(|| input_error!(NoStateFolder))?;
        History::open_or_create(folder)?.save_answers(&all)
    }

    /// Changes only the design that is remembered for these headers. Headers that are not remembered stay so.
    #[doc(hidden)]
    pub fn remember_design(&self, settings: &Settings) -> Result<()> {
        let Some(mut history) = settings.state_folder().map(History::open).transpose()?.flatten() else {
            return Ok(());
        };
        let key = Outline::read(&self.bytes, &without_columns(&settings.list_options()?))?.key();
        let Some(mut answers) = history.answers(&key)? else { return Ok(()) };
        answers.settings.retain(|(key, _)| key != "template");
        answers.settings.extend(chosen_design(settings));
        history.save_answers(&[(&key, &answers)])
    }

    /// A list that cannot be read has no answers, and gets its error when it is read for printing.
    fn look_up(&self, settings: &Settings, remembered: &mut Remembered) -> Result<()> {
        let Some(mut history) = settings.state_folder().map(History::open).transpose()?.flatten() else {
            return Ok(());
        };
        let Ok(mut options) = settings.list_options().map(|options| without_columns(&options)) else {
            return Ok(());
        };
        let Ok(mut outline) = Outline::read(&self.bytes, &options) else { return Ok(()) };

        let of_the_file = history.answers(&outline.file_key())?.unwrap_or_default();
        for (key, value) in not_given(&of_the_file, &OF_THE_FILE, settings) {
            let option = if key == "sheet" { &mut options.sheet } else { &mut options.encoding };
            *option = Some(value.to_owned());
            remembered.changes.push(set(key, value));
        }
        if !remembered.changes.is_empty() {
            let Ok(chosen) = Outline::read(&self.bytes, &options) else { return Ok(()) };
            outline = chosen;
        }

        let Some(of_the_table) = history.answers(&outline.key())? else { return Ok(()) };
        let columns = columns_of(&of_the_table);
        if !outline.has_header() {
            // The names of the columns may be what shows that a row is the header.
            options.columns.clone_from(&columns);
            outline = Outline::read(&self.bytes, &options).unwrap_or(outline);
        }
        remembered.is_known = true;
        remembered.add_table(&of_the_table, columns, &outline, settings);
        Ok(())
    }
}

impl Remembered {
    fn add_table(
        &mut self,
        answers: &Answers,
        mut columns: Vec<(String, String)>,
        outline: &Outline,
        settings: &Settings,
    ) {
        // What was said of a column's numbers does not hold for another column, or for other content.
        let mut outdated = Vec::new();
        for UsedColumn { field: key, name, content } in &answers.columns {
            let field = Field::named(key);
            if let Some(given) = settings.column_for(&field) {
                if given != name || has_changed(&field, content, outline.kind(name)).is_some() {
                    outdated.push(field);
                }
            } else if let Some(before) =
                has_changed(&field, content, outline.kind(name)).filter(|_| !outdated.contains(&field))
            {
                let reason = sentence!(ColumnHasChanged, column = quote(name), field = &field);
                self.questions.push(Question {
                    reason: Some(reason.clone()),
                    ..outline.question(&field, name, before)
                });
                let warning = Diagnostic::new(Severity::Warning, reason).in_field(&field);
                self.warnings.push(warning.with_remedy(choose("column", format!("{field}=HEADER"))));
                columns.retain(|(own, _)| Field::named(own) != field);
                columns.push((key.clone(), String::new()));
                outdated.push(field);
            }
        }
        for (key, name) in columns.iter().filter(|(key, _)| settings.column_for(&Field::named(key)).is_none())
        {
            self.changes.push(set("column", format!("{key}={name}")));
        }
        let mut keys = vec!["without_code"];
        // A design may have been deleted since.
        if answers.settings.iter().any(|(key, name)| key == "template" && settings.has_design(name)) {
            keys.push("template");
        }
        for (field, own_keys) in [(Field::Code, &OF_THE_CODES[..]), (Field::Price, &OF_THE_PRICES)] {
            if !outdated.contains(&field) {
                keys.extend(own_keys);
            }
        }
        self.changes.extend(not_given(answers, &keys, settings).map(|(key, value)| set(key, value)));
    }
}

/// The kind of content that a column had, if it now has another.
fn has_changed(field: &Field, before: &str, now: ContentKind) -> Option<ContentKind> {
    let before: ContentKind = before.parse().ok()?;
    let may_be_empty = !MAIN_FIELDS.contains(field);
    let is_the_same =
        before == now || before == ContentKind::Empty || (now == ContentKind::Empty && may_be_empty);
    // A lot or a SKU may be any kind of text or number.
    let is_any_text = field.field_type() == FieldType::Text && may_be_empty;
    (!is_the_same && !is_any_text).then_some(before)
}

/// The headers alone must find the answers, so the columns that were chosen have no say in how they are read.
fn without_columns(options: &ListOptions) -> ListOptions {
    ListOptions { columns: Vec::new(), ..options.clone() }
}

/// A saved design goes with the columns that it shows. A built-in template, such as `sale`, is for one job.
fn chosen_design(settings: &Settings) -> Option<(String, String)> {
    given(settings, &["template"]).settings.pop().filter(|(_, name)| settings.has_design(name))
}

/// The values of these settings that were given for this job, and are not the shop's saved ones.
fn given(settings: &Settings, keys: &[&str]) -> Answers {
    let mut answers = Answers::default();
    for &key in keys.iter().filter(|key| !settings.is_saved(key)) {
        answers
            .settings
            .extend(settings.get(key).into_iter().map(|value| (key.to_owned(), value.to_owned())));
    }
    answers
}

/// The answers under these keys that no flag or variable overrides, and that this release can read.
fn not_given<'a>(
    answers: &'a Answers,
    keys: &[&'static str],
    settings: &Settings,
) -> impl Iterator<Item = (&'static str, &'a str)> {
    let mut found = Vec::new();
    for (key, value) in &answers.settings {
        let is_valid = Setting::find(key).and_then(|setting| setting.check(value)).is_ok();
        let key = keys
            .iter()
            .find(|&known| known == key)
            .filter(|key| is_valid && !settings.overrides_answers(key));
        found.extend(key.map(|&key| (key, value.as_str())));
    }
    found.into_iter()
}

fn columns_of(answers: &Answers) -> Vec<(String, String)> {
    let pairs = answers
        .settings
        .iter()
        .filter(|(key, _)| key == "column")
        .filter_map(|(_, pair)| pair.split_once('='));
    pairs.map(|(field, name)| (field.to_owned(), name.to_owned())).collect()
}
