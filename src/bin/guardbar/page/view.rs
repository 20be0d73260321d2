//! The state as a browser sees it. `web/page/types.js` describes the same from the other side.

use std::collections::BTreeMap;
use std::time::Duration;

use guardbar::code::InStoreLayout;
use guardbar::diagnostic::{note, sentence};
use guardbar::job::BAUD_RATES;
use guardbar::settings::Setting;
use guardbar::{Diagnostic, Field, Millimetres, Settings};
use serde::Serialize;

use super::app::{AppState, State};
use super::comparison::Standing;
use super::http::MAX_BODY_SIZE;
use super::job_view::{self, JobView};
use super::note::Note;
use super::open_list::{List, Reading};
use super::parsed::{Check, ParsedList};
use super::review_view::{self, ReviewView};
use super::saved::{RecentList, SavedFile};
use super::text::Text;
use super::ticks::Tick;
use super::words;

/// A browser that has heard nothing for this long asks again.
const QUIET_TIME: Duration = Duration::from_secs(5);
const MILLIMETRES_TO_A_FOOT: f64 = 304.8;

#[derive(Serialize)]
pub struct StateView {
    /// Counts every change.
    version: u64,
    /// Counts the changes that alter labels.
    revision: u64,
    values: BTreeMap<&'static str, Vec<String>>,
    model: Option<ModelView>,
    /// The keys of the settings that are not saved.
    passing: Vec<&'static str>,
    is_practice: bool,
    is_model_open: bool,
    /// The printer said which roll it holds.
    is_roll_told: bool,
    is_shared: bool,
    is_closing: bool,
    /// In bytes.
    largest_file: usize,
    /// The key and the title of each field that a column can fill.
    fields: Vec<(String, Text)>,
    /// The name and the description of each.
    in_store_layouts: Vec<(&'static str, Text)>,
    /// The default is first.
    baud_rates: &'static [u32],
    offsets: Offsets,
    notes: Vec<Note>,
    list: Option<ListView>,
    recent: Vec<RecentView>,
    designs: Vec<String>,
    jobs: Vec<JobView>,
}

#[derive(Serialize)]
struct RecentView {
    file: SavedFile,
    time: u64,
    rows: usize,
    edits: usize,
}

/// Without the rows that the sheet hides.
#[derive(Serialize, Default)]
struct ComparisonView {
    revision: u64,
    changed: usize,
    new: usize,
    same: usize,
    /// The name of the file that the list is compared with, in place of the history.
    older: Option<String>,
    /// Whether the ticked rows are just those that need a label.
    is_ticked: bool,
}

/// In millimetres, whatever unit they were saved in.
#[derive(Serialize, Default)]
struct Offsets {
    offset_x: f64,
    offset_y: f64,
}

#[derive(Serialize)]
struct ModelView {
    name: String,
    description: Text,
    /// The size of the labels, if one is chosen.
    size: Option<Text>,
    tells_its_roll: bool,
    /// The labels across and down, for an office printer.
    sheet: Option<[u8; 2]>,
}

#[derive(Serialize)]
struct ListView {
    name: String,
    /// The revision that brought it.
    since: u64,
    /// When the file was given to the page, in seconds since 1970.
    time: u64,
    comparison: Option<ComparisonView>,
    /// How many edits of the last list this file would undo.
    lost_edits: usize,
    can_undo: bool,
    /// About the history, and about rows that the sheet hides.
    warnings: Vec<Note>,
    review: Option<ReviewView>,
    parsed: Option<ParsedView>,
    check: Option<CheckView>,
    /// Whether `comparison` and `check` are of the present revision.
    is_checked: bool,
}

#[derive(Serialize)]
struct ParsedView {
    revision: u64,
    /// A hash of the rows, so that the browser fetches them only when they change.
    table: String,
    columns: Vec<ColumnView>,
    shown: Vec<usize>,
    without_barcode: usize,
    notes: Vec<Note>,
    error: Option<Note>,
}

#[derive(Serialize)]
struct ColumnView {
    letter: String,
    header: String,
    name: String,
    fields: Vec<String>,
}

#[derive(Serialize, Default)]
struct CheckView {
    revision: u64,
    total: usize,
    paper: Text,
    invalid: usize,
    without_code: usize,
    /// Invalid rows keep it from printing.
    is_held: bool,
    notes: Vec<Note>,
    error: Option<Note>,
}

/// Waits until the state has a later version than this, and returns it.
pub fn after(app: &AppState, version: u64) -> StateView {
    app.catch_up();
    of(&app.wait_until(QUIET_TIME, |state| state.version > version))
}

pub fn of(state: &State) -> StateView {
    let choices = &state.choices;
    let errors = [state.settings.as_ref().err(), choices.save_error.as_ref()];
    let warnings = state.save_warning.iter().chain(&state.restore_warnings);
    StateView {
        version: state.version,
        revision: state.revision.job,
        values: state.settings.as_ref().map(values).unwrap_or_default(),
        model: state.settings.as_ref().ok().and_then(model),
        passing: choices.passing(),
        is_practice: choices.is_practice,
        is_model_open: choices.is_model_open,
        is_roll_told: !choices.loaded_roll.is_empty(),
        is_shared: state.is_shared,
        is_closing: state.is_closing,
        largest_file: MAX_BODY_SIZE,
        fields: Field::of_columns().map(|field| (field.key().to_owned(), Text::of_field(field))).collect(),
        in_store_layouts: InStoreLayout::descriptions()
            .map(|(name, description)| (name, Text::named(&["in-store-layout", name], description)))
            .collect(),
        baud_rates: BAUD_RATES,
        offsets: state.settings.as_ref().map(offsets).unwrap_or_default(),
        notes: errors.into_iter().flatten().map(words::error).chain(warnings.map(words::note)).collect(),
        list: state.list.as_ref().map(|list| self::list(list, state)),
        designs: state.designs.clone(),
        recent: state.recent.iter().map(recent).collect(),
        jobs: state.queue.all().iter().map(|queued| job_view::of(queued, state)).collect(),
    }
}

fn values(settings: &Settings) -> BTreeMap<&'static str, Vec<String>> {
    let mut values = BTreeMap::new();
    for setting in Setting::all().iter().filter(|setting| settings.has(setting.key)) {
        values.insert(setting.key, settings.get(setting.key).into_iter().map(str::to_owned).collect());
    }
    values
}

fn offsets(settings: &Settings) -> Offsets {
    let (right, down) = settings.offsets();
    Offsets { offset_x: right.0, offset_y: down.0 }
}

fn model(settings: &Settings) -> Option<ModelView> {
    let profile = settings.profile().ok()?;
    Some(ModelView {
        name: profile.name().to_owned(),
        description: Text::of_model(&profile),
        size: settings.get("size").pop().and_then(|size| size.parse().ok()).map(Text::of_size),
        tells_its_roll: profile.tells_its_roll(),
        sheet: profile.labels_on_sheet(),
    })
}

fn recent(recent: &RecentList) -> RecentView {
    let edits = recent.choices.get("cell").map_or(0, Vec::len);
    RecentView { file: recent.list.file.clone(), time: recent.list.time, rows: recent.rows, edits }
}

fn comparison(list: &List, Reading { parsed, comparison }: &Reading) -> ComparisonView {
    let older = list.older.as_ref().map(|older| older.name().to_owned());
    let mut view =
        ComparisonView { revision: comparison.revision, older, is_ticked: true, ..ComparisonView::default() };
    for (row, standing) in parsed.rows.iter().zip(&comparison.rows).filter(|(row, _)| !row.is_hidden) {
        match standing {
            Standing::Changed(_) => view.changed += 1,
            Standing::New => view.new += 1,
            Standing::Same => view.same += 1,
            Standing::NoLabel | Standing::Invalid => continue,
        }
        view.is_ticked &= list.is_ticked(row.number, standing) == standing.needs_a_label();
    }
    view
}

fn hidden_rows(list: &List, parsed: &ParsedList) -> Option<Diagnostic> {
    let ticks = list.ticks.as_ref()?;
    let count = parsed.rows.iter().filter(|row| row.is_hidden && ticks.of(row.number) == Tick::Off).count();
    (count > 0).then(|| note!(HiddenRowsNotTicked, count))
}

fn list(list: &List, state: &State) -> ListView {
    let reading = list.reading.as_ref();
    let rows = reading.map(|reading| &*reading.parsed);
    let mut warnings = list.review.warnings.clone();
    warnings.extend(reading.and_then(|reading| reading.comparison.failure.clone()));
    warnings.extend(rows.and_then(|parsed| hidden_rows(list, parsed)));
    ListView {
        name: list.file.name().to_owned(),
        since: list.since,
        time: list.time,
        comparison: reading.map(|reading| comparison(list, reading)),
        lost_edits: state.settings.as_ref().map_or(0, |settings| list.edits_still_lost(settings).len()),
        can_undo: list.undo.can_undo(),
        warnings: warnings.iter().map(words::note).collect(),
        review: rows
            .zip(state.settings.as_ref().ok())
            .and_then(|(parsed, settings)| review_view::of(&list.review, parsed, settings)),
        parsed: rows.map(parsed),
        check: list.check.as_deref().map(|own| check(own, state)),
        is_checked: state.is_compared() && state.check().is_some(),
    }
}

fn parsed(parsed: &ParsedList) -> ParsedView {
    let columns = parsed.columns.iter().map(|column| ColumnView {
        letter: column.letter.clone(),
        header: column.header.clone(),
        name: column.name.clone(),
        fields: column.fields.clone(),
    });
    ParsedView {
        revision: parsed.revision,
        table: parsed.table_hash.clone(),
        columns: columns.collect(),
        shown: parsed.shown.clone(),
        without_barcode: parsed.without_barcode,
        notes: parsed.notices.iter().map(|notice| words::note(&notice.diagnostic)).collect(),
        error: parsed.error.as_ref().map(words::error),
    }
}

fn paper(length: Millimetres, state: &State) -> Text {
    let is_in_inches = state.settings.as_ref().is_ok_and(|settings| settings.get("length_unit") == ["in"]);
    let length = length.0 / if is_in_inches { MILLIMETRES_TO_A_FOOT } else { 1000.0 };
    let steps = if length < 1.0 { 100.0 } else { 10.0 };
    let length = (length * steps).round() / steps;
    if is_in_inches { sentence!(PaperInFeet, length) } else { sentence!(PaperInMetres, length) }.into()
}

fn check(check: &Check, state: &State) -> CheckView {
    let revision = check.revision;
    match &check.labels {
        Ok(labels) => CheckView {
            revision,
            total: labels.total,
            paper: paper(labels.paper, state),
            invalid: labels.refusals.len(),
            without_code: labels.without_code,
            is_held: labels.obstacle.is_some(),
            notes: labels.warnings.iter().map(words::note).collect(),
            error: None,
        },
        Err(error) => CheckView { revision, error: Some(words::error(error)), ..CheckView::default() },
    }
}
