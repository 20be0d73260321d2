//! Copies of lists, and the state that a front end saves about them.

use rusqlite::{OptionalExtension, Transaction};

use super::{History, WITH_LABELS, clock, limits};
use crate::base::error::Result;

/// A list's bytes, with the hash that they are kept under.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct ListCopy<'a> {
    pub(crate) digest: &'a str,
    pub(crate) bytes: &'a [u8],
}

/// For guardbar's own page. The history does not look into the state, which carries its own format version.
#[doc(hidden)]
#[allow(clippy::missing_errors_doc)]
impl History {
    /// Replaces the state of this name. Its lists, and the earlier copies with these digests, are kept with it.
    pub fn save_state(
        &mut self,
        name: &str,
        state: &str,
        lists: &[ListCopy<'_>],
        digests: &[&str],
    ) -> Result<()> {
        self.write(|transaction| {
            transaction.execute("INSERT OR REPLACE INTO saved_state VALUES (?1, ?2)", [name, state])?;
            transaction.execute("DELETE FROM saved_state_file WHERE name = ?1", [name])?;
            for &list in lists {
                keep(transaction, list)?;
            }
            for digest in lists.iter().map(|list| list.digest).chain(digests.iter().copied()) {
                transaction.execute("INSERT INTO saved_state_file VALUES (?1, ?2)", [name, digest])?;
            }
            limits::enforce_for_lists(transaction)
        })
    }

    pub fn saved_state(&mut self, name: &str) -> Result<Option<String>> {
        self.read(WITH_LABELS, |transaction| {
            transaction
                .query_row("SELECT state FROM saved_state WHERE name = ?1", [name], |row| row.get(0))
                .optional()
        })
    }

    /// A number that changes whenever another connection has written to the file.
    pub fn data_version(&mut self) -> Result<i64> {
        self.read(0, |transaction| transaction.query_row("PRAGMA data_version", [], |row| row.get(0)))
    }

    pub fn list_bytes(&mut self, digest: &str) -> Result<Option<Vec<u8>>> {
        self.read(WITH_LABELS, |transaction| {
            transaction
                .query_row("SELECT bytes FROM list_bytes WHERE digest = ?1", [digest], |row| row.get(0))
                .optional()
        })
    }
}

pub(super) fn keep(
    transaction: &Transaction<'_>,
    ListCopy { digest, bytes }: ListCopy<'_>,
) -> rusqlite::Result<()> {
    let now = clock::now();
    if transaction.execute("UPDATE list_file SET used = ?2 WHERE digest = ?1", (digest, now))? == 0 {
        transaction.execute("INSERT INTO list_file VALUES (?1, length(?2), ?3)", (digest, bytes, now))?;
        transaction.execute("INSERT INTO list_bytes VALUES (?1, ?2)", (digest, bytes))?;
    }
    Ok(())
}
