//! What a user has said about each layout of list.

use rusqlite::{OptionalExtension, Row, Transaction};

use super::{History, WITH_ANSWERS};
use crate::base::error::Result;

pub(super) const SCHEMA: &str = "
    CREATE TABLE layout (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE) STRICT;
    CREATE TABLE answer (layout INTEGER NOT NULL, setting TEXT NOT NULL, value TEXT NOT NULL) STRICT;
    CREATE TABLE used_column (
        layout INTEGER NOT NULL, field TEXT NOT NULL, name TEXT NOT NULL, content TEXT NOT NULL
    ) STRICT;
";

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Answers {
    /// Each setting's key with a value, in the order that they were given.
    pub(crate) settings: Vec<(String, String)>,
    pub(crate) columns: Vec<UsedColumn>,
}

/// A column that filled a field when the answers were given.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct UsedColumn {
    pub(crate) field: String,
    /// Its header or its letter.
    pub(crate) name: String,
    /// The word for the kind of content that it had.
    pub(crate) content: String,
}

impl History {
    /// The answers for the layout with this key.
    pub(crate) fn answers(&mut self, key: &str) -> Result<Option<Answers>> {
        self.read(WITH_ANSWERS, |transaction| {
            let layout =
                transaction.query_row("SELECT id FROM layout WHERE key = ?1", [key], |row| row.get(0));
            layout.optional()?.map(|layout| answers_of(transaction, layout)).transpose()
        })
    }

    /// Replaces the answers under each of these keys.
    pub(crate) fn save_answers(&mut self, all: &[(&str, &Answers)]) -> Result<()> {
        self.write(|transaction| all.iter().try_for_each(|(key, answers)| replace(transaction, key, answers)))
    }
}

fn answers_of(transaction: &Transaction<'_>, layout: i64) -> rusqlite::Result<Answers> {
    let mut settings =
        transaction.prepare("SELECT setting, value FROM answer WHERE layout = ?1 ORDER BY rowid")?;
    let mut columns = transaction
        .prepare("SELECT field, name, content FROM used_column WHERE layout = ?1 ORDER BY rowid")?;
    let setting = |row: &Row<'_>| Ok((row.get(0)?, row.get(1)?));
    let column =
        |row: &Row<'_>| Ok(UsedColumn { field: row.get(0)?, name: row.get(1)?, content: row.get(2)? });
    Ok(Answers {
        settings: settings.query_map([layout], setting)?.collect::<rusqlite::Result<_>>()?,
        columns: columns.query_map([layout], column)?.collect::<rusqlite::Result<_>>()?,
    })
}

fn replace(transaction: &Transaction<'_>, key: &str, answers: &Answers) -> rusqlite::Result<()> {
    transaction.execute("INSERT OR IGNORE INTO layout (key) VALUES (?1)", [key])?;
    let layout: i64 =
        transaction.query_row("SELECT id FROM layout WHERE key = ?1", [key], |row| row.get(0))?;
    transaction.execute("DELETE FROM answer WHERE layout = ?1", [layout])?;
    transaction.execute("DELETE FROM used_column WHERE layout = ?1", [layout])?;
    for (setting, value) in &answers.settings {
        transaction.execute("INSERT INTO answer VALUES (?1, ?2, ?3)", (layout, setting, value))?;
    }
    for UsedColumn { field, name, content } in &answers.columns {
        transaction
            .execute("INSERT INTO used_column VALUES (?1, ?2, ?3, ?4)", (layout, field, name, content))?;
    }
    Ok(())
}
