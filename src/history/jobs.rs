//! Past jobs, and the labels that each printed.

use std::time::SystemTime;

use rusqlite::{OptionalExtension, Row, Transaction};

use super::limits::{self, LIMITS};
use super::list_copies::{self, ListCopy};
use super::{History, WITH_LABELS, clock, last_labels};
use crate::base::error::Result;
use crate::label::LabelContent;

/// A job that has reached a printer. One that was resumed is still one job.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PastJob {
    /// Its number in the history, which no other job ever gets.
    pub id: i64,
    /// When it began.
    pub time: SystemTime,
    /// The list's name, or else the name or the code of its first product.
    pub title: String,
    /// The printer's address.
    pub printer: String,
    /// All its labels, copies included.
    pub total: usize,
    /// How far it got.
    done: usize,
    /// How many of those may be spoiled.
    spoiled: usize,
    /// Whether the printer confirmed the labels. If not, they were only sent.
    pub is_confirmed: bool,
}

impl PastJob {
    /// How many labels it printed or sent, without those that may be spoiled.
    pub fn labels(&self) -> usize {
        self.done.saturating_sub(self.spoiled)
    }

    /// Whether it stopped before its last label, or is still printing.
    pub fn is_unfinished(&self) -> bool {
        self.done < self.total
    }

    /// `printed`, `sent` or `unfinished`.
    #[doc(hidden)]
    pub fn status(&self) -> &'static str {
        if self.is_unfinished() {
            "unfinished"
        } else if self.is_confirmed {
            "printed"
        } else {
            "sent"
        }
    }

    /// When it began, as `2027-01-04 08:15` in this computer's time zone.
    #[doc(hidden)]
    pub fn local_time(&self) -> String {
        clock::local(self.time)
    }
}

/// The copies of one label in a past job.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PastLabel {
    /// The number of the first copy in the job, counted from 1.
    pub number: usize,
    /// The row of the list that it came from.
    pub row: Option<u32>,
    /// How many copies were printed or sent.
    pub copies: usize,
    /// What it said.
    pub content: LabelContent,
}

/// What stays the same while a job is recorded.
#[derive(Debug, Default)]
pub(crate) struct JobRecord<'a> {
    /// `None` until it is first written.
    pub(crate) id: Option<i64>,
    pub(crate) title: &'a str,
    pub(crate) printer: &'a str,
    pub(crate) source: &'a str,
    pub(crate) part: &'a str,
    /// Whether it continues the unfinished job with that source and part, if there is one.
    pub(crate) is_resumed: bool,
    pub(crate) list: Option<ListCopy<'a>>,
    pub(crate) recipe: &'a str,
}

/// How far a job has got, and its labels since the last update.
#[derive(Debug, Default)]
pub(crate) struct JobUpdate {
    pub(crate) total: usize,
    pub(crate) done: usize,
    pub(crate) spoiled: usize,
    pub(crate) is_confirmed: bool,
    pub(crate) labels: Vec<PastLabel>,
    /// Those that an earlier run printed, and may have been killed before it recorded.
    pub(crate) earlier_labels: Vec<PastLabel>,
    pub(crate) is_last: bool,
}

/// What makes a past job again.
pub(crate) struct StoredJob {
    pub(crate) id: i64,
    pub(crate) list_digest: Option<String>,
    pub(crate) recipe: String,
}

const COLUMNS: &str = "id, time, title, printer, total, done, spoiled, is_confirmed";

impl History {
    /// The past jobs, newest first.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be read.
    pub fn jobs(&mut self) -> Result<Vec<PastJob>> {
        self.read(WITH_LABELS, |transaction| {
            let query = format!("SELECT {COLUMNS} FROM job WHERE time >= ?1 ORDER BY id DESC");
            transaction.prepare(&query)?.query_map([limits::oldest_time()], past_job)?.collect()
        })
    }

    /// The labels of the job with this [id](PastJob::id), in the order that they were printed.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be read.
    pub fn labels(&mut self, job: i64) -> Result<Vec<PastLabel>> {
        let query = "SELECT product, lines, amount, number, list_row, copies FROM job_label WHERE job = ?1 ORDER BY number";
        let label = |row: &Row<'_>| {
            let content = last_labels::content(row)?;
            Ok(PastLabel { number: count(row, 3)?, row: row.get(4)?, copies: count(row, 5)?, content })
        };
        self.read(WITH_LABELS, |transaction| transaction.prepare(query)?.query_map([job], label)?.collect())
    }

    pub(crate) fn stored_job(&mut self, id: i64) -> Result<Option<StoredJob>> {
        let query = "SELECT list_file, recipe FROM job WHERE id = ?1";
        let stored = |row: &Row<'_>| Ok(StoredJob { id, list_digest: row.get(0)?, recipe: row.get(1)? });
        self.read(WITH_LABELS, |transaction| transaction.query_row(query, [id], stored).optional())
    }

    /// The latest job for these rows of this list.
    pub(crate) fn latest_job(&mut self, source: &str, part: &str) -> Result<Option<PastJob>> {
        self.read(WITH_LABELS, |transaction| latest(transaction, source, part))
    }

    /// Adds to the record of a job, and makes its labels the last ones of their products.
    pub(crate) fn record(&mut self, record: &mut JobRecord<'_>, update: &JobUpdate) -> Result<()> {
        let id = self.write(|transaction| {
            let id = match record.id {
                Some(id) => id,
                None => begin(transaction, record)?,
            };
            add(transaction, id, update)?;
            if update.is_last {
                limits::enforce(transaction)?;
            }
            Ok(id)
        })?;
        record.id = Some(id);
        Ok(())
    }
}

fn count(row: &Row<'_>, column: usize) -> rusqlite::Result<usize> {
    row.get::<_, u32>(column).map(|count| count as usize)
}

fn past_job(row: &Row<'_>) -> rusqlite::Result<PastJob> {
    Ok(PastJob {
        id: row.get(0)?,
        time: clock::time(row.get(1)?),
        title: row.get(2)?,
        printer: row.get(3)?,
        total: count(row, 4)?,
        done: count(row, 5)?,
        spoiled: count(row, 6)?,
        is_confirmed: row.get(7)?,
    })
}

fn latest(transaction: &Transaction<'_>, source: &str, part: &str) -> rusqlite::Result<Option<PastJob>> {
    let query = format!("SELECT {COLUMNS} FROM job WHERE source = ?1 AND part = ?2 ORDER BY id DESC LIMIT 1");
    transaction.query_row(&query, [source, part], past_job).optional()
}

fn begin(transaction: &Transaction<'_>, record: &JobRecord<'_>) -> rusqlite::Result<i64> {
    let JobRecord { title, printer, source, part, list, recipe, .. } = *record;
    let earlier = if record.is_resumed { latest(transaction, source, part)? } else { None };
    let id = match earlier.filter(PastJob::is_unfinished) {
        Some(unfinished) => unfinished.id,
        None => {
            let insert = "INSERT INTO job VALUES (NULL, ?1, ?2, '', 0, 0, 0, 0, 0, ?3, ?4, NULL, '')";
            transaction.execute(insert, (clock::now(), title, source, part))?;
            transaction.last_insert_rowid()
        }
    };
    if let Some(list) = list {
        list_copies::keep(transaction, list)?;
    }
    let update = "UPDATE job SET printer = ?2, list_file = ?3, recipe = ?4 WHERE id = ?1";
    transaction.execute(update, (id, printer, list.map(|list| list.digest), recipe))?;
    Ok(id)
}

fn add(transaction: &Transaction<'_>, job: i64, update: &JobUpdate) -> rusqlite::Result<()> {
    let query = "SELECT label_rows FROM job WHERE id = ?1";
    // Its owner may have had the history forgotten in the meantime.
    let Some(mut rows) = transaction.query_row(query, [job], |row| row.get::<_, i64>(0)).optional()? else {
        return Ok(());
    };
    let mut exists = transaction.prepare("SELECT 1 FROM job_label WHERE job = ?1 AND number = ?2")?;
    let mut insert =
        transaction.prepare("INSERT OR REPLACE INTO job_label VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)")?;
    let now = clock::now();
    for (labels, may_be_there) in [(&update.earlier_labels, true), (&update.labels, false)] {
        for PastLabel { number, row, copies, content } in labels {
            let number = *number as i64;
            let is_there = exists.exists([job, number])?;
            if is_there && may_be_there {
                continue;
            }
            if rows < LIMITS.label_rows {
                let amount = content.amount.map(|amount| amount.to_string());
                insert.execute((
                    job,
                    number,
                    &content.product,
                    &content.lines,
                    amount,
                    row,
                    *copies as i64,
                ))?;
                rows += i64::from(!is_there);
            }
            last_labels::replace(transaction, content, now, Some(job))?;
        }
    }
    let [total, done, spoiled] = [update.total, update.done, update.spoiled].map(|count| count as i64);
    transaction.execute(
        "UPDATE job SET total = ?2, done = ?3, spoiled = ?4, is_confirmed = ?5, label_rows = ?6 WHERE id = ?1",
        (job, total, done, spoiled, update.is_confirmed, rows),
    )?;
    Ok(())
}
