//! How much the history keeps. The oldest goes first. `docs/history.md` states the same numbers.

use rusqlite::Transaction;

use super::clock;
use crate::base::files::MIB;

const MAX_JOB_AGE_DAYS: i64 = 400;
/// A larger list is printed as any other, but its job cannot be printed again from the history.
pub(crate) const MAX_LIST_COPY_SIZE: usize = 32 * MIB as usize;

#[derive(Debug, Clone, Copy)]
pub(super) struct Limits {
    jobs: i64,
    /// Of all jobs together. The copies of one label are one row.
    pub(super) label_rows: i64,
    products: i64,
    /// In bytes. The copies that a saved state needs are not counted.
    list_copies: i64,
}

pub(super) const LIMITS: Limits =
    Limits { jobs: 20_000, label_rows: 250_000, products: 250_000, list_copies: 100 * MIB as i64 };

/// Jobs from before this time are forgotten.
pub(super) fn oldest_time() -> i64 {
    clock::now() - MAX_JOB_AGE_DAYS * 24 * 60 * 60
}

pub(super) fn enforce(transaction: &Transaction<'_>) -> rusqlite::Result<()> {
    LIMITS.enforce(transaction)
}

/// Only the part of [`enforce`] that a saved state can affect.
pub(super) fn enforce_for_lists(transaction: &Transaction<'_>) -> rusqlite::Result<()> {
    LIMITS.enforce_for_lists(transaction)
}

impl Limits {
    fn enforce(self, transaction: &Transaction<'_>) -> rusqlite::Result<()> {
        let surplus = "
            SELECT id FROM (
                SELECT id, time, count(*) OVER newer AS jobs, sum(label_rows) OVER newer AS label_rows
                FROM job WINDOW newer AS (ORDER BY id DESC)
            ) WHERE time < ?1 OR jobs > ?2 OR label_rows > ?3";
        let limits = (oldest_time(), self.jobs, self.label_rows);
        let jobs: Vec<i64> =
            transaction.prepare(surplus)?.query_map(limits, |row| row.get(0))?.collect::<Result<_, _>>()?;
        for job in jobs {
            transaction.execute("DELETE FROM job_label WHERE job = ?1", [job])?;
            transaction.execute("DELETE FROM job WHERE id = ?1", [job])?;
        }

        let products: i64 = transaction.query_row("SELECT count(*) FROM last_label", [], |row| row.get(0))?;
        if products > self.products {
            transaction.execute(
                "DELETE FROM last_label WHERE product IN (SELECT product FROM last_label ORDER BY time LIMIT ?1)",
                [products - self.products],
            )?;
        }
        self.enforce_for_lists(transaction)
    }

    fn enforce_for_lists(self, transaction: &Transaction<'_>) -> rusqlite::Result<()> {
        let unneeded = "
            DELETE FROM list_file WHERE digest NOT IN (SELECT list_file FROM saved_state_file)
            AND digest NOT IN (SELECT list_file FROM job WHERE list_file IS NOT NULL)";
        let surplus = "
            DELETE FROM list_file WHERE digest IN (
                SELECT digest FROM (
                    SELECT digest, sum(size) OVER (ORDER BY used DESC, rowid DESC) AS total FROM list_file
                    WHERE digest NOT IN (SELECT list_file FROM saved_state_file)
                ) WHERE total > ?1
            )";
        if transaction.execute(unneeded, [])? + transaction.execute(surplus, [self.list_copies])? > 0 {
            transaction
                .execute("DELETE FROM list_bytes WHERE digest NOT IN (SELECT digest FROM list_file)", [])?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::history::{History, JobRecord, JobUpdate, ListCopy, PastLabel};
    use crate::label::LabelContent;

    const NONE: Limits = Limits { jobs: 99, label_rows: 99, products: 99, list_copies: 99 };

    /// Five jobs of two products each, a day apart, each with its own list of ten bytes.
    fn five_jobs(folder: &std::path::Path) -> History {
        let mut history = History::open_or_create(folder).unwrap();
        for day in 1..=5 {
            let digest = day.to_string();
            let list = Some(ListCopy { digest: &digest, bytes: &[0; 10] });
            let label = |number: usize| {
                let content =
                    LabelContent { product: format!("{day}-{number}"), lines: String::new(), amount: None };
                PastLabel { number, row: None, copies: 1, content }
            };
            let update = JobUpdate { labels: vec![label(1), label(2)], ..JobUpdate::default() };
            history.record(&mut JobRecord { list, ..JobRecord::default() }, &update).unwrap();
            let a_day_passes =
                "UPDATE job SET time = time - 86400; UPDATE last_label SET time = time - 86400";
            history.connection.execute_batch(a_day_passes).unwrap();
        }
        history
    }

    fn kept(history: &History, query: &str) -> String {
        let query = format!("SELECT group_concat(kept, ' ') FROM ({query} ORDER BY 1)");
        history.connection.query_row(&query, [], |row| row.get(0)).unwrap()
    }

    #[test]
    fn each_limit_drops_the_oldest() {
        for (limits, query, expected) in [
            (Limits { jobs: 2, ..NONE }, "SELECT id AS kept FROM job", "4 5"),
            (Limits { jobs: 2, ..NONE }, "SELECT digest AS kept FROM list_bytes", "4 5"),
            (Limits { label_rows: 7, ..NONE }, "SELECT job AS kept FROM job_label", "3 3 4 4 5 5"),
            (Limits { products: 4, ..NONE }, "SELECT product AS kept FROM last_label", "4-1 4-2 5-1 5-2"),
            (Limits { list_copies: 25, ..NONE }, "SELECT digest AS kept FROM list_bytes", "4 5"),
        ] {
            let folder = tempfile::tempdir().unwrap();
            let mut history = five_jobs(folder.path());
            history.write(|transaction| limits.enforce(transaction)).unwrap();
            assert_eq!(kept(&history, query), expected, "{limits:?}");
        }
    }

    #[test]
    fn an_old_job_goes_but_its_last_labels_and_a_saved_list_stay() {
        let folder = tempfile::tempdir().unwrap();
        let mut history = five_jobs(folder.path());
        history.save_state("page", "", &[], &["1"]).unwrap();
        history.connection.execute("UPDATE job SET time = time - 397 * 86400 + 60", []).unwrap();
        assert_eq!(history.jobs().unwrap().len(), 3);
        history.write(enforce).unwrap();
        assert_eq!(kept(&history, "SELECT digest AS kept FROM list_bytes"), "1 3 4 5");
        assert_eq!(history.last_labels().unwrap().len(), 10);
    }
}
