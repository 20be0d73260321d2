//! The numbers that products were given. They are never forgotten, so that none is given twice.

use std::collections::{HashMap, HashSet};

use rusqlite::Transaction;

use super::{History, WITH_NUMBERS};
use crate::base::error::Result;

/// A number without a product was seen in a list, or its product has been given another.
pub(super) const SCHEMA: &str = "
    CREATE TABLE own_number (gtin TEXT PRIMARY KEY, digits TEXT NOT NULL, product TEXT UNIQUE) STRICT;
";

#[derive(Debug, Default)]
pub(crate) struct OwnNumbers {
    /// As GTINs of fourteen digits.
    pub(crate) taken: HashSet<String>,
    /// The digits of each product's number, as they were given.
    pub(crate) by_product: HashMap<String, String>,
}

#[derive(Debug)]
pub(crate) struct NumberRecord {
    pub(crate) gtin: String,
    pub(crate) digits: String,
    pub(crate) product: Option<String>,
}

impl History {
    pub(crate) fn own_numbers(&mut self) -> Result<OwnNumbers> {
        self.read(WITH_NUMBERS, read_all)
    }

    /// Lets `pick` pick numbers while no other program can, and records those that it returns.
    pub(crate) fn give_numbers<T>(
        &mut self,
        pick: impl FnOnce(&OwnNumbers) -> Result<(T, Vec<NumberRecord>)>,
    ) -> Result<T> {
        self.write(|transaction| {
            let (chosen, records) = match pick(&read_all(transaction)?) {
                Ok(chosen) => chosen,
                Err(error) => return Ok(Err(error)),
            };
            let mut release =
                transaction.prepare("UPDATE own_number SET product = NULL WHERE product = ?1")?;
            let mut insert = transaction.prepare("INSERT INTO own_number VALUES (?1, ?2, ?3)")?;
            for NumberRecord { gtin, digits, product } in records {
                release.execute([&product])?;
                insert.execute((gtin, digits, product))?;
            }
            Ok(Ok(chosen))
        })?
    }
}

fn read_all(transaction: &Transaction<'_>) -> rusqlite::Result<OwnNumbers> {
    let mut numbers = OwnNumbers::default();
    let mut query = transaction.prepare("SELECT gtin, digits, product FROM own_number")?;
    let mut rows = query.query([])?;
    while let Some(row) = rows.next()? {
        numbers.taken.insert(row.get(0)?);
        if let Some(product) = row.get(2)? {
            numbers.by_product.insert(product, row.get(1)?);
        }
    }
    Ok(numbers)
}
