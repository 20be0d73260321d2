//! Finding the edits of the last list that a new file with the same headers would undo.

use std::collections::HashMap;

use guardbar::list::Cells;
use guardbar::{Field, Price, Result};

use super::app::AppState;
use super::parsed::ParsedList;
use super::persistence;
use super::saved::{LostEdit, RecentList};

/// These decide where a cell is.
const OF_THE_TABLE: [&str; 3] = ["sheet", "encoding", "column"];

/// `None` if they have been looked for already, or if the list cannot be read yet.
pub fn look_for(app: &AppState, parsed: &ParsedList) -> Option<Vec<LostEdit>> {
    let state = app.lock();
    if parsed.rows.is_empty() || state.list.as_ref()?.lost_edits.is_some() {
        return None;
    }
    let has_its_headers =
        |recent: &&RecentList| recent.headers.iter().eq(parsed.columns.iter().map(|it| &it.header));
    let earlier = state
        .recent
        .iter()
        .find(has_its_headers)
        .filter(|recent| recent.choices.contains_key("cell"))
        .cloned();
    drop(state);
    // An earlier list that can no longer be read has nothing to keep.
    Some(earlier.and_then(|earlier| lost(app, &earlier, parsed).ok()).unwrap_or_default())
}

fn lost(app: &AppState, earlier: &RecentList, parsed: &ParsedList) -> Result<Vec<LostEdit>> {
    let mut settings = parsed.settings.clone()?;
    for key in OF_THE_TABLE.into_iter().chain(["cell"]) {
        settings.unset(key)?;
        earlier.choices.get(key).into_iter().flatten().try_for_each(|value| settings.add(key, value))?;
    }
    let file = persistence::file_of(app, &earlier.list.file)?;
    let edited = file.cells(&settings)?;
    settings.unset("cell")?;
    let original = file.cells(&settings)?;

    let identity = Identity { code: parsed.column_of(&Field::Code), name: parsed.column_of(&Field::Name) };
    let mut new_rows: HashMap<&str, Vec<(u32, Vec<&str>)>> = HashMap::new();
    for (number, cells) in parsed.cells.iter().flat_map(Cells::rows) {
        new_rows.entry(identity.of(&cells)).or_default().push((number, cells));
    }
    let edited: HashMap<u32, Vec<&str>> = edited.rows().collect();
    let mut lost = Vec::new();
    for (number, before) in original.rows() {
        let Some(after) = edited.get(&number).filter(|after| **after != before) else { continue };
        let keys = [identity.of(&before), identity.of(after)];
        let Some(candidates) =
            keys.into_iter().filter(|key| !key.is_empty()).find_map(|key| new_rows.get(key))
        else {
            continue;
        };
        // Of several rows with one barcode, the one with the same name.
        let best = candidates
            .iter()
            .min_by_key(|(_, cells)| cell(cells, identity.name) != cell(&before, identity.name));
        let Some((row, cells)) = best else { continue };
        for (index, column) in parsed.columns.iter().enumerate() {
            let [original, edited, now] = [&before, after, cells].map(|cells| cell(cells, Some(index)));
            if edited != original && !is_the_same(edited, now) {
                lost.push(LostEdit {
                    row: *row,
                    column: column.letter.clone(),
                    edited: edited.to_owned(),
                    now: now.to_owned(),
                });
            }
        }
    }
    Ok(lost)
}

/// The columns by which a product is found again.
struct Identity {
    code: Option<usize>,
    name: Option<usize>,
}

impl Identity {
    fn of<'a>(&self, cells: &[&'a str]) -> &'a str {
        let code = cell(cells, self.code);
        if code.is_empty() { cell(cells, self.name) } else { code }
    }
}

fn cell<'a>(cells: &[&'a str], column: Option<usize>) -> &'a str {
    column.and_then(|column| cells.get(column)).copied().unwrap_or_default()
}

/// A typed `9,9` and a sheet's `9.90 €` are the same price.
fn is_the_same(one: &str, other: &str) -> bool {
    let amount = |text: &str| text.parse::<Price>().ok()?.to_string().parse::<f64>().ok();
    one == other || amount(one).is_some_and(|one| Some(one) == amount(other))
}
