//! What the page keeps in the history so that a restart loses nothing. It is JSON, and a key may be added but never changed.

use std::collections::BTreeMap;

use guardbar::batch::ListFile;
use serde::{Deserialize, Serialize};

use super::ticks::Ticks;

pub const FORMAT: u32 = 1;

/// Each setting's key with its values.
pub type Values = BTreeMap<String, Vec<String>>;

#[derive(Debug, Serialize, Deserialize)]
pub struct SavedState {
    pub format: u32,
    /// Those that are not in the saved settings.
    pub choices: Values,
    pub list: Option<SavedList>,
    /// The newest first, without the open one.
    pub recent: Vec<RecentList>,
    pub jobs: Vec<SavedJob>,
}

/// A copy of a list in the history.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedFile {
    pub name: String,
    pub digest: String,
}

impl SavedFile {
    pub fn of(file: &ListFile) -> Self {
        Self { name: file.name().to_owned(), digest: file.digest().to_owned() }
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SavedList {
    pub file: SavedFile,
    /// When the file was given to the page, in seconds since 1970.
    pub time: u64,
    /// `None` until the list has been read.
    pub ticks: Option<Ticks>,
    /// The file that it is compared with, in place of the history.
    pub older: Option<SavedFile>,
    /// `None` until they have been looked for.
    pub lost_edits: Option<Vec<LostEdit>>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct RecentList {
    pub list: SavedList,
    pub choices: Values,
    pub headers: Vec<String>,
    pub rows: usize,
}

/// An edit of the list before this one, which this one does not have.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct LostEdit {
    pub row: u32,
    /// The column's letter.
    pub column: String,
    pub edited: String,
    /// What this list has there.
    pub now: String,
}

impl LostEdit {
    /// The value of the setting `cell` that makes the edit again.
    pub fn setting(&self) -> String {
        format!("{}{}={}", self.column, self.row, self.edited)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct SavedJob {
    pub ticket: String,
    pub title: String,
    pub subject: SavedSubject,
    pub settings: Values,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SavedSubject {
    List(SavedFile),
    Code { list: Option<SavedFile>, line: String },
    Past { job: i64, label: Option<usize> },
}
