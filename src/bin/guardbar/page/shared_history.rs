//! The page's one connection to the history.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use guardbar::Result;
use guardbar::diagnostic::input_error;
use guardbar::history::History;

/// It may wait for the disk or for another program, so it must not be used while the page's state is locked.
pub struct SharedHistory {
    folder: Option<PathBuf>,
    connection: Mutex<Option<History>>,
}

impl SharedHistory {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self { folder, connection: Mutex::new(None) }
    }

    /// Gives the default while there is no history.
    pub fn read<T: Default>(&self, query: impl FnOnce(&mut History) -> Result<T>) -> Result<T> {
        let mut connection = self.connection.lock().unwrap_or_else(PoisonError::into_inner);
        if let (None, Some(folder)) = (&*connection, &self.folder) {
            *connection = History::open(folder)?;
        }
        let outcome = connection.as_mut().map_or_else(|| Ok(T::default()), query);
        if outcome.is_err() {
            // Its owner may move a damaged file away, and the next use must find the new one.
            *connection = None;
        }
        outcome
    }

    pub fn write(&self, change: impl FnOnce(&mut History) -> Result<()>) -> Result<()> {
        let folder = self.folder.as_ref().ok_or_else(|| input_error!(NoStateFolder))?;
        let mut connection = self.connection.lock().unwrap_or_else(PoisonError::into_inner);
        let mut history = match connection.take() {
            Some(history) => history,
            None => History::open_or_create(folder)?,
        };
        change(&mut history)?;
        *connection = Some(history);
        Ok(())
    }
}
