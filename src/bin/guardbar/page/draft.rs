//! A design that is being edited, drawn on the label in view and tried on the whole list.

use std::sync::Arc;

use guardbar::batch::{Outcome, Source};
use guardbar::diagnostic::{Severity, input_error};
use guardbar::layout::{Element, LayoutBox};
use guardbar::{Batch, Designer, Field, Item, Result, Settings, Template};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::app::AppState;
use super::label::{self, LabelView, Shown, Typed};
use super::note::Note;
use super::parsed::ParsedList;
use super::text::Text;
use super::words;

/// They say where a label lies on the paper, which the editor does not show.
const OF_THE_PAPER: [&str; 4] = ["offset_x", "offset_y", "across", "column_gap"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wanted {
    design: Value,
    of: Shown,
}

#[derive(Serialize)]
pub struct DraftView {
    label: LabelView,
    boxes: Vec<BoxView>,
    is_mirrored: bool,
    /// By the key of each field that the design shows.
    titles: Vec<(String, Text)>,
}

#[derive(Serialize)]
struct BoxView {
    row: usize,
    /// `None` for a row that is the barcode or a line.
    cell: Option<usize>,
    /// Left, top, width and height, each as a share of the label.
    place: [f64; 4],
    /// In the design's millimetres, as it is set here.
    size: Option<f64>,
}

#[derive(Serialize, Default)]
pub struct TrialView {
    fitting: usize,
    refused: usize,
    /// These count the names that are shortened, among other things.
    notes: Vec<Note>,
    hardest: Vec<HardRow>,
}

#[derive(Serialize)]
struct HardRow {
    row: u32,
    reason: Hardness,
    label: Option<LabelView>,
    refusal: Option<Note>,
}

#[derive(Serialize, Clone, Copy)]
#[serde(rename_all = "kebab-case")]
enum Hardness {
    LongestName,
    LargestPrice,
    Refused,
}

fn list_for(app: &AppState, template: &Template, settings: &Settings) -> Option<Arc<ParsedList>> {
    let state = app.lock();
    let revision = state.revision.parsed;
    let file = state.list.as_ref()?.file.clone();
    drop(state);
    app.draft_rows.get(revision, file, template, settings)
}

/// The item of the label in view, or an example if that is not complete.
pub fn item(of: Shown, settings: &Settings, list: Option<&ParsedList>) -> Result<Item> {
    let typed = match (of, list) {
        (Shown::Row(row), Some(list)) => {
            list.error.clone().map_or(Ok(()), Err)?;
            let item = list.item(row).or_else(|| list.items().next());
            return item.cloned().ok_or_else(|| label::no_label(row));
        }
        (Shown::Typed(typed), _) => typed,
        _ => Typed::default(),
    };
    let batch = typed.work(settings.clone(), None)?.batch();
    let batch = batch.or_else(|_| typed.example(settings).work(settings.clone(), None)?.batch())?;
    let first = batch.job().numbered_items().next().map(|(_, item)| item.clone());
    first.ok_or_else(|| input_error!(NothingToPrint))
}

fn with_draft(app: &AppState, template: &Template) -> Result<Settings> {
    let mut settings = app.lock().settings.clone()?.without_state_folder().with_draft(template.clone());
    OF_THE_PAPER.iter().try_for_each(|key| settings.unset(key))?;
    Ok(settings)
}

/// Fails if the label does not fit, or does not read back.
pub fn draw(app: &AppState, Wanted { mut design, of }: Wanted) -> Result<DraftView> {
    // The boxes must be those of this design, also on a product that would get another.
    design.as_object_mut().map(|keys| keys.remove("only_with"));
    let template = Template::from_json(&design)?;
    let settings = with_draft(app, &template)?;
    let list = matches!(of, Shown::Row(_)).then(|| list_for(app, &template, &settings)).flatten();
    let item = item(of, &settings, list.as_deref())?;
    let layout = Designer::new(settings.design()?, &settings.profile()?)?.layout(&item)?;

    let rows = design["row"].as_array().map_or(&[][..], Vec::as_slice);
    let symbol_row = rows.iter().position(|row| row.get("symbol").is_some());
    let view_of = |found: &LayoutBox| {
        let (row, cell) = match found.element {
            Element::Cell { row, cell } => (row, Some(cell)),
            Element::Rule { row } => (row, None),
            Element::Symbol => (symbol_row?, None),
            _ => return None,
        };
        let [left, width] = [found.left, found.width].map(|dots| dots.0 as f64 / layout.width.0 as f64);
        let [top, height] = [found.top, found.height].map(|dots| dots.0 as f64 / layout.height.0 as f64);
        Some(BoxView { row, cell, place: [left, top, width, height], size: found.size.map(|size| size.0) })
    };
    let title_of = |key: &str| (key.to_owned(), Text::of_field(&Field::named(key)));
    Ok(DraftView {
        label: label::alone(item, &settings)?,
        boxes: layout.boxes.iter().filter_map(view_of).collect(),
        is_mirrored: layout.is_mirrored,
        titles: template.fields().into_iter().map(title_of).collect(),
    })
}

/// Lays out every row of the open list, ticked or not.
pub fn try_on_the_list(app: &AppState, design: &Value) -> Result<TrialView> {
    let template = Template::from_json(design)?;
    let settings = with_draft(app, &template)?;
    let Some(list) = list_for(app, &template, &settings) else { return Ok(TrialView::default()) };
    let batch = Batch::new(Source::new(&list.file, &settings)?, &settings)?;
    let report = batch.report();
    // A row that has no item is wrong in any design.
    let refused: Vec<&Item> = report
        .rows
        .iter()
        .filter(|(_, outcome)| *outcome == Outcome::Invalid)
        .filter_map(|(row, _)| list.item(*row))
        .collect();

    let longest = list.items().max_by_key(|item| item.name().map(|name| name.chars().count()));
    let price_by_width = |item: &&Item| item.price().map(ToString::to_string).map(|text| (text.len(), text));
    let largest = list.items().max_by_key(price_by_width);
    let mut hardest: Vec<HardRow> = Vec::new();
    for (reason, item) in [
        (Hardness::Refused, refused.first().copied()),
        (Hardness::LongestName, longest.filter(|item| item.name().is_some())),
        (Hardness::LargestPrice, largest.filter(|item| item.price().is_some())),
    ] {
        let Some((item, row)) = item.and_then(|item| Some((item, item.row()?))) else { continue };
        if hardest.iter().all(|earlier| earlier.row != row) {
            let drawn = label::alone(item.clone(), &settings);
            hardest.push(HardRow {
                row,
                reason,
                refusal: drawn.as_ref().err().map(words::error),
                label: drawn.ok(),
            });
        }
    }
    let notices = report.notices.iter().map(|notice| &notice.diagnostic);
    let warnings = notices.chain(batch.job().diagnostics()).filter(|it| it.severity() == Severity::Warning);
    Ok(TrialView {
        fitting: report.count(Outcome::Good),
        refused: refused.len(),
        notes: warnings.map(words::note).collect(),
        hardest,
    })
}
