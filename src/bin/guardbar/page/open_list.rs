//! The list that is open, with all that was done to it and worked out from it.

use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};

use guardbar::batch::ListFile;
use guardbar::{Field, Settings};

use super::comparison::{Comparison, Standing};
use super::parsed::{Check, ParsedList};
use super::review::Review;
use super::saved::{LostEdit, SavedFile, SavedList};
use super::ticks::{Tick, Ticks};
use super::undo::UndoStack;

pub struct List {
    pub file: ListFile,
    /// When the file was given to the page, in seconds since 1970.
    pub time: u64,
    /// The revision that brought it.
    pub since: u64,
    /// `None` until the first reading that has rows.
    pub ticks: Option<Ticks>,
    /// The file that it is compared with, in place of the history.
    pub older: Option<ListFile>,
    /// `None` until they have been looked for.
    pub lost_edits: Option<Vec<LostEdit>>,
    pub undo: UndoStack,
    pub review: Review,
    /// The last reading, which may be out of date.
    pub reading: Option<Reading>,
    pub check: Option<Arc<Check>>,
}

/// The rows, and how each stands to its last label. They are only ever shown together.
#[derive(Clone)]
pub struct Reading {
    pub parsed: Arc<ParsedList>,
    pub comparison: Arc<Comparison>,
}

pub fn seconds(time: SystemTime) -> u64 {
    time.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs()
}

impl List {
    pub fn new(file: ListFile) -> Self {
        Self {
            file,
            time: seconds(SystemTime::now()),
            since: 0,
            ticks: None,
            older: None,
            lost_edits: None,
            undo: UndoStack::default(),
            review: Review::default(),
            reading: None,
            check: None,
        }
    }

    pub fn saved(&self) -> SavedList {
        SavedList {
            file: SavedFile::of(&self.file),
            time: self.time,
            ticks: self.ticks.clone(),
            older: self.older.as_ref().map(SavedFile::of),
            lost_edits: self.lost_edits.clone(),
        }
    }

    /// A list of products that have had labels starts with only its changes ticked. One that counts its own labels
    /// is usually a delivery, in which every piece needs one.
    pub fn set_first_ticks(&mut self) {
        let Some(Reading { parsed, comparison }) = &self.reading else { return };
        if self.ticks.is_none() && !parsed.rows.is_empty() {
            let is_a_delivery = parsed.column_of(&Field::Copies).is_some();
            self.tick_visible(if comparison.knows_some() && !is_a_delivery {
                Tick::IfChanged
            } else {
                Tick::On
            });
        }
    }

    /// Gives this tick to every row but those that the sheet hides.
    pub fn tick_visible(&mut self, tick: Tick) {
        let rows = self.reading.iter().flat_map(|reading| &reading.parsed.rows);
        let mut ticks = Ticks::all(tick);
        ticks.set(rows.filter(|row| row.is_hidden).map(|row| row.number), Tick::Off);
        self.ticks = Some(ticks);
    }

    /// `rows` has no number twice.
    pub fn tick(&mut self, rows: &[u32], tick: Tick) {
        let Some(Reading { parsed, .. }) = &self.reading else { return };
        let known = rows.iter().copied().filter(|&row| parsed.index_of(row).is_some());
        if known.clone().count() == parsed.rows.len() {
            self.ticks = Some(Ticks::all(tick));
        } else {
            self.ticks.get_or_insert_default().set(known, tick);
        }
    }

    /// Rows that have been printed stay ticked only if they still need a label. An older file cannot tell that.
    pub fn untick_printed(&mut self, rows: &[u32]) {
        let Some(Reading { parsed, .. }) = &self.reading else { return };
        if rows.len() == parsed.items().filter(|item| item.copies() > 0).count() {
            self.older = None;
            self.tick_visible(Tick::IfChanged);
        } else {
            self.tick(rows, if self.older.is_some() { Tick::Off } else { Tick::IfChanged });
        }
    }

    /// In rising order.
    pub fn ticked_rows(&self) -> Vec<u32> {
        let Some(Reading { parsed, comparison }) = &self.reading else { return Vec::new() };
        let rows = parsed.rows.iter().map(|row| row.number).zip(&comparison.rows);
        rows.filter(|(row, standing)| self.is_ticked(*row, standing)).map(|(row, _)| row).collect()
    }

    pub fn is_ticked(&self, row: u32, standing: &Standing) -> bool {
        match self.ticks.as_ref().map_or(Tick::On, |ticks| ticks.of(row)) {
            Tick::On => true,
            Tick::Off => false,
            Tick::IfChanged => standing.needs_a_label(),
        }
    }

    /// Those whose cells have not been edited again since.
    pub fn edits_still_lost(&self, settings: &Settings) -> Vec<&LostEdit> {
        let edits = settings.get("cell");
        let is_edited = |lost: &LostEdit| {
            let cell = format!("{}{}=", lost.column, lost.row);
            edits.iter().any(|edit| edit.starts_with(&cell))
        };
        self.lost_edits.iter().flatten().filter(|lost| !is_edited(lost)).collect()
    }
}
