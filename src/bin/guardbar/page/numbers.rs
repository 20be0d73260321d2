//! Giving numbers to the products of the open list that have no barcode.

use std::collections::HashSet;

use guardbar::Result;
use guardbar::batch::{NewNumber, Numbering};
use guardbar::diagnostic::{input_error, sentence, warning};
use serde::Serialize;

use super::app::AppState;
use super::note::Note;
use super::table::{self, CopyView};
use super::words;

/// More would not be read. The copy has them all.
const MAX_SHOWN: usize = 200;

#[derive(Serialize)]
pub struct NumbersView {
    count: usize,
    shown: Vec<NumberView>,
    notes: Vec<Note>,
    /// The revision of the list that they are for.
    revision: u64,
    /// Once they are given.
    copy: Option<CopyView>,
}

#[derive(Serialize)]
struct NumberView {
    row: u32,
    name: String,
    code: String,
    was_given_before: bool,
}

impl NumbersView {
    fn new(numbers: &[NewNumber], notes: Vec<Note>, revision: u64) -> Self {
        let view_of = |number: &NewNumber| NumberView {
            row: number.row,
            name: number.name.clone(),
            code: number.code.to_string(),
            was_given_before: number.was_given_before,
        };
        let shown = numbers.iter().take(MAX_SHOWN).map(view_of).collect();
        Self { count: numbers.len(), shown, notes, revision, copy: None }
    }
}

/// Also gives the list's name and revision.
fn numbering(app: &AppState) -> Result<(Numbering, String, u64)> {
    let state = app.lock();
    let file = state.list.as_ref().ok_or_else(|| input_error!(ListChangedMeanwhile))?.file.clone();
    let settings = state.settings.clone()?;
    let revision = state.revision.parsed;
    drop(state);
    Ok((Numbering::new(&file, &settings)?, file.name().to_owned(), revision))
}

/// What would be given.
pub fn preview(app: &AppState) -> Result<NumbersView> {
    let (numbering, _, revision) = numbering(app)?;
    Ok(NumbersView::new(
        numbering.numbers(),
        numbering.diagnostics().iter().map(words::note).collect(),
        revision,
    ))
}

/// Gives the numbers for the revision that its user saw, and puts them into the table as edits.
pub fn give(app: &AppState, seen: u64) -> Result<NumbersView> {
    let (numbering, name, revision) = numbering(app)?;
    if revision != seen {
        return Err(input_error!(ListChangedMeanwhile));
    }
    let numbered = numbering.give()?;
    let has_other_edits = app.change(|state| {
        if state.revision.parsed != seen {
            return Err(input_error!(ListChangedMeanwhile));
        }
        let in_the_copy: HashSet<&str> = numbered.cells.iter().map(String::as_str).collect();
        let has_other_edits =
            state.settings.clone()?.get("cell").iter().any(|edit| !in_the_copy.contains(edit));
        table::edit(state, numbered.cells)?;
        // The list may have been asked which column has its barcodes.
        state.list.iter_mut().for_each(|list| list.review.drop_doubt_about_codes());
        Ok(has_other_edits)
    })?;
    let copy = CopyView::new(&numbered.copy, &name, |stem| sentence!(NumberedCopyName, name = stem));
    let warning = has_other_edits.then(|| warning!(EditsNotInNumberedCopy));
    let notes = warning.iter().chain(&numbered.advice).map(words::note).collect();
    Ok(NumbersView { copy: Some(copy), ..NumbersView::new(&numbered.numbers, notes, seen) })
}
