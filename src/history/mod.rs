//! What guardbar remembers between runs: one SQLite file in the [state folder](crate::Settings::state_folder).
//!
//! [`Batch::print`](crate::Batch::print) records each job here, and lists are compared with what it recorded.
//! Each change is one transaction, so the page and the command can share the file, and a kill loses nothing
//! that was committed. A file that is damaged, or is from a later release, is never written to.

mod answers;
mod clock;
mod export;
mod jobs;
mod last_labels;
mod limits;
mod list_copies;
mod own_numbers;

use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{Connection, ErrorCode, OpenFlags, Transaction, TransactionBehavior};

pub(crate) use answers::{Answers, UsedColumn};
pub(crate) use jobs::{JobRecord, JobUpdate, StoredJob};
pub use jobs::{PastJob, PastLabel};
pub use last_labels::LastLabel;
pub(crate) use limits::MAX_LIST_COPY_SIZE;
#[doc(hidden)]
pub use list_copies::ListCopy;
pub(crate) use own_numbers::{NumberRecord, OwnNumbers};

use crate::base::diagnostic::input_error;
use crate::base::error::{Error, Result};
use crate::base::files::{self, MIB};

const FILE_NAME: &str = "history.sqlite";
/// "GBAR", which tells this file from any other database.
const APPLICATION_ID: u32 = 0x4742_4152;
/// The statements that turn each format into the next, starting from an empty file. Only add to this list.
const MIGRATIONS: [&str; 3] = [answers::SCHEMA, include_str!("labels.sql"), own_numbers::SCHEMA];
const FORMAT: u32 = MIGRATIONS.len() as u32;
/// The first formats that have these tables.
const WITH_ANSWERS: u32 = 1;
const WITH_LABELS: u32 = 2;
const WITH_NUMBERS: u32 = 3;
/// How long to wait while another guardbar writes.
const BUSY_TIME: Duration = Duration::from_secs(5);
/// Looking for damage reads the whole file. A larger one than this is checked only after a pause in its use.
const MAX_SIZE_ALWAYS_CHECKED: u64 = 4 * MIB;
const MAX_PAUSE_UNCHECKED: Duration = Duration::from_secs(3600);

/// Past jobs, each product's last label, and answers about lists.
#[derive(Debug)]
pub struct History {
    connection: Connection,
    path: PathBuf,
}

/// Why the file cannot be used.
enum Failure {
    Database(rusqlite::Error),
    Damaged,
    TooNew,
}

impl From<rusqlite::Error> for Failure {
    fn from(cause: rusqlite::Error) -> Self {
        Self::Database(cause)
    }
}

impl History {
    /// The history in a state folder. `None` if nothing has been remembered yet.
    ///
    /// # Errors
    ///
    /// Fails if the file is there and cannot be opened.
    pub fn open(folder: &Path) -> Result<Option<Self>> {
        let path = folder.join(FILE_NAME);
        // Writing is needed to roll back what a killed process left half done.
        path.exists().then(|| Self::connect(path, OpenFlags::SQLITE_OPEN_READ_WRITE)).transpose()
    }

    /// The history in a state folder, which is made if it is missing.
    ///
    /// # Errors
    ///
    /// Fails if the folder or the file cannot be made or opened.
    pub fn open_or_create(folder: &Path) -> Result<Self> {
        files::create_folder(folder)?;
        Self::connect(
            folder.join(FILE_NAME),
            OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_CREATE,
        )
    }

    fn connect(path: PathBuf, flags: OpenFlags) -> Result<Self> {
        let connect = || {
            let connection = Connection::open_with_flags(&path, flags)?;
            connection.busy_timeout(BUSY_TIME)?;
            Ok(connection)
        };
        match connect() {
            Ok(connection) => Ok(Self { connection, path }),
            Err(failure) => Err(error_of(failure, &path)),
        }
    }

    /// Forgets the jobs, the last labels, the copies of lists and the page's state. The answers about lists stay, and so do
    /// the numbers that products were given.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be written.
    pub fn forget(&mut self) -> Result<()> {
        let tables =
            ["job", "job_label", "last_label", "list_file", "list_bytes", "saved_state", "saved_state_file"];
        self.write(|transaction| {
            tables.iter().try_for_each(|table| transaction.execute_batch(&format!("DELETE FROM {table}")))
        })?;
        // Deleted rows stay readable in the file until it is written anew.
        self.connection.execute_batch("VACUUM").map_err(|cause| error_of(cause.into(), &self.path))
    }

    /// Runs a query on one state of the file. A file from before `first_format` has nothing for it.
    fn read<T: Default>(
        &mut self,
        first_format: u32,
        query: impl FnOnce(&Transaction<'_>) -> rusqlite::Result<T>,
    ) -> Result<T> {
        let read = || {
            let transaction = self.connection.transaction()?;
            if format_of(&transaction)? < first_format {
                return Ok(T::default());
            }
            Ok(query(&transaction)?)
        };
        read().map_err(|failure| error_of(failure, &self.path))
    }

    /// Makes all of a change or none of it, after bringing the file to the present format.
    fn write<T>(&mut self, change: impl FnOnce(&Transaction<'_>) -> rusqlite::Result<T>) -> Result<T> {
        let is_check_due = self.is_check_due();
        let write = || {
            let transaction = self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            let format = format_of(&transaction)?;
            // Writing into a damaged file could destroy what can still be recovered from it.
            if is_check_due
                && transaction.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0))? != "ok"
            {
                return Err(Failure::Damaged);
            }
            if format < FORMAT {
                for statements in MIGRATIONS.iter().skip(format as usize) {
                    transaction.execute_batch(statements)?;
                }
                transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
                transaction.pragma_update(None, "user_version", FORMAT)?;
            }
            let outcome = change(&transaction)?;
            transaction.commit()?;
            Ok(outcome)
        };
        write().map_err(|failure| error_of(failure, &self.path))
    }

    fn is_check_due(&self) -> bool {
        let Ok(about) = self.path.metadata() else { return true };
        let pause = about.modified().ok().and_then(|time| time.elapsed().ok());
        about.len() <= MAX_SIZE_ALWAYS_CHECKED || pause.is_none_or(|pause| pause > MAX_PAUSE_UNCHECKED)
    }
}

/// 0 for an empty file.
fn format_of(transaction: &Transaction<'_>) -> Result<u32, Failure> {
    let number = |query: &str| transaction.query_row(query, [], |row| row.get::<_, i64>(0));
    if number("PRAGMA application_id")? != i64::from(APPLICATION_ID) {
        let is_empty = number("SELECT count(*) FROM sqlite_schema")? == 0;
        return if is_empty { Ok(0) } else { Err(Failure::Damaged) };
    }
    u32::try_from(number("PRAGMA user_version")?)
        .ok()
        .filter(|&format| format <= FORMAT)
        .ok_or(Failure::TooNew)
}

fn error_of(failure: Failure, path: &Path) -> Error {
    let cause = match failure {
        Failure::TooNew => return input_error!(HistoryTooNew, path),
        Failure::Damaged => return input_error!(HistoryDamaged, path),
        Failure::Database(cause) => cause,
    };
    let error = match cause.sqlite_error_code() {
        Some(ErrorCode::NotADatabase | ErrorCode::DatabaseCorrupt) => input_error!(HistoryDamaged, path),
        Some(ErrorCode::DiskFull) => input_error!(HistoryFull, path),
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => input_error!(HistoryBusy, path),
        _ => input_error!(HistoryUnusable, path, detail = cause.to_string()),
    };
    error.caused_by(cause)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::diagnostic::Id;

    fn answers(value: &str) -> Answers {
        Answers { settings: vec![("sheet".to_owned(), value.to_owned())], columns: Vec::new() }
    }

    #[test]
    fn a_full_disk_loses_only_the_new_answers() {
        let folder = tempfile::tempdir().unwrap();
        let mut history = History::open_or_create(folder.path()).unwrap();
        history.save_answers(&[("key", &answers("old"))]).unwrap();
        history.connection.pragma_update(None, "max_page_count", 1).unwrap();
        let error = history.save_answers(&[("key", &answers(&"x".repeat(100_000)))]).unwrap_err();
        assert_eq!(error.id(), Id::HistoryFull);
        assert_eq!(history.answers("key").unwrap(), Some(answers("old")));
    }

    /// A copy of the file and its journal in the middle of a write is what a kill at that moment leaves.
    #[test]
    fn a_write_that_is_cut_off_is_rolled_back() {
        let folder = tempfile::tempdir().unwrap();
        let after_kill = tempfile::tempdir().unwrap();
        let mut history = History::open_or_create(folder.path()).unwrap();
        history.save_answers(&[("key", &answers("old"))]).unwrap();
        let size_before = std::fs::metadata(&history.path).unwrap().len();
        history.connection.pragma_update(None, "cache_size", 1).unwrap();
        let transaction = history.connection.transaction().unwrap();
        transaction.execute("UPDATE answer SET value = ?1", ["x".repeat(1 << 20)]).unwrap();
        for entry in folder.path().read_dir().unwrap().map(Result::unwrap) {
            std::fs::copy(entry.path(), after_kill.path().join(entry.file_name())).unwrap();
        }
        assert!(std::fs::metadata(after_kill.path().join(FILE_NAME)).unwrap().len() > size_before);
        let mut reopened = History::open(after_kill.path()).unwrap().unwrap();
        assert_eq!(reopened.answers("key").unwrap(), Some(answers("old")));
    }
}
