//! What each product's last label said.

use std::collections::HashMap;
use std::time::SystemTime;

use rusqlite::{OptionalExtension, Row, Transaction};

use super::{History, WITH_LABELS, clock};
use crate::base::error::Result;
use crate::label::LabelContent;

/// The label that a product was last given.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct LastLabel {
    /// What it said.
    pub content: LabelContent,
    /// When it was printed, or was said to be on the shelf.
    pub time: SystemTime,
    /// The [id](super::PastJob::id) of the job that printed it. `None` if it was only said to be on the shelf.
    pub job: Option<i64>,
}

const SELECT: &str = "SELECT product, lines, amount, time, job FROM last_label";

impl History {
    /// The last label of every product.
    pub(crate) fn last_labels(&mut self) -> Result<HashMap<String, LastLabel>> {
        self.read(WITH_LABELS, |transaction| {
            let mut all = HashMap::new();
            for label in transaction.prepare(SELECT)?.query_map([], last_label)? {
                let label = label?;
                all.insert(label.content.product.clone(), label);
            }
            Ok(all)
        })
    }

    /// The last label of each of these [products](crate::Item::product) that has had one.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be read.
    pub fn last_labels_of(&mut self, products: &[String]) -> Result<HashMap<String, LastLabel>> {
        self.read(WITH_LABELS, |transaction| {
            let mut query = transaction.prepare(&format!("{SELECT} WHERE product = ?1"))?;
            let mut found = HashMap::new();
            for product in products {
                if let Some(label) = query.query_row([product], last_label).optional()? {
                    found.insert(product.clone(), label);
                }
            }
            Ok(found)
        })
    }

    /// Takes these labels to be on the shelf, though no job has printed them.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be written. It then stays as it was.
    pub fn record_on_shelf<'a>(&mut self, labels: impl IntoIterator<Item = &'a LabelContent>) -> Result<()> {
        let now = clock::now();
        self.write(|transaction| {
            for label in labels {
                replace(transaction, label, now, None)?;
            }
            super::limits::enforce(transaction)
        })
    }
}

pub(super) fn replace(
    transaction: &Transaction<'_>,
    label: &LabelContent,
    time: i64,
    job: Option<i64>,
) -> rusqlite::Result<()> {
    let amount = label.amount.map(|amount| amount.to_string());
    let mut insert =
        transaction.prepare_cached("INSERT OR REPLACE INTO last_label VALUES (?1, ?2, ?3, ?4, ?5)")?;
    insert.execute((&label.product, &label.lines, amount, time, job)).map(drop)
}

/// From a row that starts with a product, its lines and its amount.
pub(super) fn content(row: &Row<'_>) -> rusqlite::Result<LabelContent> {
    let amount = row.get_ref(2)?.as_str_or_null()?.and_then(|amount| amount.parse().ok());
    Ok(LabelContent { product: row.get(0)?, lines: row.get(1)?, amount })
}

fn last_label(row: &Row<'_>) -> rusqlite::Result<LastLabel> {
    Ok(LastLabel { content: content(row)?, time: clock::time(row.get(3)?), job: row.get(4)? })
}
