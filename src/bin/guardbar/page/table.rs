//! What a browser asks of the list's rows: to show them, to tick them and to edit them.

use base64::prelude::{BASE64_STANDARD, Engine};
use guardbar::diagnostic::{Id, Sentence, input_error, quote, sentence, warning};
use guardbar::list::{Content, EditedCopy};
use guardbar::{Diagnostic, Item, Result};
use hyper::body::Bytes;
use serde::{Deserialize, Serialize};

use super::app::{AppState, READING_TIME, State};
use super::choices::Change;
use super::comparison::Standing;
use super::note::{Note, Part};
use super::open_list::Reading;
use super::parsed::ParsedList;
use super::saved::LostEdit;
use super::text::Text;
use super::ticks::Tick;
use super::words;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TickRows {
    rows: Vec<u32>,
    is_ticked: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Find {
    text: String,
    /// It ended with Enter, so it may be a barcode, which a row can hold in another form.
    is_entered: bool,
}

/// A cell that is to be one with the next.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Join {
    row: u32,
    column: usize,
}

/// What there is to say of each row, apart from its cells.
#[derive(Serialize, Default)]
pub struct Marks {
    ticked: Vec<u32>,
    /// For each row, in the file's order. `None` for one that gets no label.
    copies: Vec<Option<usize>>,
    /// The rows in the order that they print, if they are sorted.
    order: Option<Vec<u32>>,
    /// Each row that differs from its last label, with the differences. A new product has none.
    changes: Vec<(u32, Vec<Text>)>,
    problems: Vec<ProblemView>,
}

#[derive(Serialize)]
struct ProblemView {
    row: u32,
    /// The key of the field whose cell is at fault.
    field: Option<String>,
    note: Note,
    /// All the row's cells, if two of them have to be joined.
    cells: Vec<String>,
}

impl ProblemView {
    fn new(row: u32, diagnostic: &Diagnostic) -> Self {
        let field = diagnostic.field().map(ToString::to_string);
        Self { row, field, note: words::note(diagnostic), cells: Vec::new() }
    }

    fn of_lost_edit(lost: &LostEdit) -> Self {
        let warning = warning!(EditIsLost, edited = quote(&lost.edited), now = quote(&lost.now));
        let mut problem = Self::new(lost.row, &warning);
        let keep =
            Part::Set { label: sentence!(ButtonKeepEdit).into(), changes: vec![("cell", lost.setting())] };
        problem.note.lines[0].push(keep);
        problem
    }
}

#[derive(Serialize)]
pub struct CopyView {
    name: Text,
    ending: String,
    base64: String,
    /// Why it is not in the file's own format.
    note: Option<Note>,
}

impl CopyView {
    /// `renamed` gives the copy's name from that of the list, both without their endings.
    pub fn new(copy: &EditedCopy, list: &str, renamed: impl Fn(&str) -> Sentence) -> Self {
        let (stem, ending) = list.rsplit_once('.').unwrap_or((list, "txt"));
        let ending = if copy.warning.is_some() { "csv" } else { ending };
        Self {
            name: renamed(stem).into(),
            ending: ending.to_owned(),
            base64: BASE64_STANDARD.encode(&copy.bytes),
            note: copy.warning.as_ref().map(words::note),
        }
    }
}

pub fn cells(app: &AppState) -> Bytes {
    app.lock().parsed().map_or("[]".into(), |parsed| parsed.table.clone())
}

/// `None` until a list has been read.
pub fn marks(app: &AppState) -> Option<Marks> {
    let state = app.lock();
    let list = state.list.as_ref()?;
    let Reading { parsed, comparison } = list.reading.clone()?;
    let check = list.check.clone().filter(|check| check.parsed == parsed.revision);
    let mut marks = Marks { ticked: list.ticked_rows(), order: parsed.order.clone(), ..Marks::default() };
    let lost_edits = state.settings.iter().flat_map(|settings| list.edits_still_lost(settings));
    marks.problems.extend(lost_edits.map(ProblemView::of_lost_edit));
    drop(state);

    let knows_some = comparison.knows_some();
    for (row, standing) in parsed.rows.iter().zip(&comparison.rows) {
        marks.copies.push(parsed.item(row.number).map(Item::copies));
        if let Content::Invalid(problem) = &row.content {
            marks.problems.push(error_in(row.number, problem.error.diagnostic(), &parsed));
        }
        for warning in &row.warnings {
            marks.problems.push(ProblemView::new(row.number, &warning.error.to_warning()));
        }
        match standing {
            Standing::Changed(differences) => {
                marks.changes.push((row.number, differences.iter().map(|it| it.sentence().into()).collect()));
            }
            Standing::New if knows_some => marks.changes.push((row.number, Vec::new())),
            _ => {}
        }
    }
    for warning in &comparison.warnings {
        marks.problems.extend(warning.row().map(|row| ProblemView::new(row, warning)));
    }
    // These rows read well, but their labels cannot be drawn.
    if let Some(Ok(labels)) = check.as_ref().map(|check| &check.labels) {
        for refusal in labels.refusals.iter().filter(|refusal| parsed.item(refusal.row).is_some()) {
            marks.problems.push(ProblemView::new(refusal.row, &refusal.diagnostic()));
        }
    }
    Some(marks)
}

fn error_in(row: u32, error: &Diagnostic, parsed: &ParsedList) -> ProblemView {
    let mut problem = ProblemView::new(row, error);
    if error.id() == Id::TooManyCells {
        problem.cells = parsed.cells.iter().flat_map(|cells| cells.row(row)).map(str::to_owned).collect();
        problem.note.lines = vec![vec![Part::Text(sentence!(JoinTwoCells).into())]];
    }
    problem
}

/// The numbers of the rows that match.
pub fn find(app: &AppState, Find { text, is_entered }: Find) -> Vec<u32> {
    let Some(parsed) = app.lock().parsed() else { return Vec::new() };
    let scanned = || parsed.scanner().ok()?.item(text.trim(), &mut Vec::new()).ok()?.row();
    match is_entered.then(scanned).flatten() {
        Some(row) => vec![row],
        None => parsed.search(&text),
    }
}

pub fn tick(app: &AppState, TickRows { mut rows, is_ticked }: TickRows) {
    rows.sort_unstable();
    rows.dedup();
    let tick = if is_ticked { Tick::On } else { Tick::Off };
    app.change(|state| state.change_ticks(|list| list.tick(&rows, tick)));
}

pub fn tick_changed(app: &AppState) {
    app.change(|state| state.change_ticks(|list| list.tick_visible(Tick::IfChanged)));
}

pub fn edit(state: &mut State, cells: impl IntoIterator<Item = String>) -> Result<()> {
    let changes: Vec<Change> = cells.into_iter().map(|cell| ("cell".to_owned(), Some(cell))).collect();
    state.choose(&changes, false)
}

pub fn join(app: &AppState, Join { row, column }: Join) -> Result<()> {
    let parsed = app.wait_until(READING_TIME, State::is_read).parsed();
    let edits = parsed.and_then(|parsed| parsed.cells.as_ref()?.joining(row, column));
    let edits = edits.ok_or_else(|| input_error!(ListChangedMeanwhile))?;
    app.change(|state| edit(state, edits))
}

/// Makes the edits of the last list again, or lets them go.
pub fn settle_lost_edits(app: &AppState, are_kept: bool) -> Result<()> {
    app.change(|state| {
        let (Some(list), Ok(settings)) = (&mut state.list, &state.settings) else { return Ok(()) };
        if are_kept {
            let edits: Vec<String> =
                list.edits_still_lost(settings).into_iter().map(LostEdit::setting).collect();
            return edit(state, edits);
        }
        list.lost_edits = Some(Vec::new());
        state.compare_again();
        Ok(())
    })
}

/// The list's file with its edits.
pub fn copy(app: &AppState) -> Result<CopyView> {
    let state = app.lock();
    let file = state.list.as_ref().ok_or_else(|| input_error!(ListChangedMeanwhile))?.file.clone();
    let settings = state.settings.clone()?;
    drop(state);

    Ok(CopyView::new(&file.edited_copy(&settings)?, file.name(), |stem| {
        sentence!(EditedCopyName, name = stem)
    }))
}
