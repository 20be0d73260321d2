//! The labels of all past jobs as a CSV file.

use std::path::Path;

use super::History;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::words::{BYTE_ORDER_MARK, without_formula};
use crate::field::Field;

const OWN_COLUMNS: [Field; 3] = [Field::Code, Field::Name, Field::Price];

impl History {
    /// A CSV file in UTF-8 with a row for each label of each past job, newest job first. No cell can become a formula.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be read.
    pub fn to_csv(&mut self) -> Result<Vec<u8>> {
        let mut writer = csv::Writer::from_writer(BYTE_ORDER_MARK.as_bytes().to_vec());
        let header = ["time", "job", "title", "status", "row", "copies", "code", "name", "price", "other"];
        writer.write_record(header).map_err(Error::input)?;
        for job in self.jobs()? {
            let time = job.local_time();
            let id = job.id.to_string();
            let status = if job.is_confirmed { "printed" } else { "sent" };
            for label in self.labels(job.id)? {
                let row = label.row.map(|row| row.to_string()).unwrap_or_default();
                let copies = label.copies.to_string();
                let [code, name, price] =
                    OWN_COLUMNS.map(|field| label.content.get(&field).unwrap_or_default());
                let mut other = Vec::new();
                for (field, text) in label.content.fields().filter(|(field, _)| !OWN_COLUMNS.contains(field))
                {
                    other.push(format!("{}: {text}", field.title()));
                }
                let cells =
                    [&time, &id, &job.title, status, &row, &copies, code, name, price, &other.join(" · ")];
                writer.write_record(cells.map(without_formula)).map_err(Error::input)?;
            }
        }
        writer.into_inner().map_err(Error::input)
    }

    /// Writes [`History::to_csv`] to a file, which appears whole or not at all.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be read, or if the file cannot be written or is the history itself.
    pub fn export(&mut self, path: impl AsRef<Path>) -> Result<()> {
        files::check_apart(path.as_ref(), std::slice::from_ref(&self.path))?;
        files::write_whole(path.as_ref(), &self.to_csv()?)
    }
}
