//! A list as its file has it, for a front end to show.

use std::sync::Arc;

use super::options::ListOptions;
use super::question::{Findings, Question};
use super::sheet::{Sheet, letters};
use super::{List, sheets};
use crate::base::error::Result;
use crate::field::Field;

/// The columns and the rows below the header. Clones share the text.
#[derive(Debug, Clone)]
pub struct Cells {
    sheet: Arc<Sheet>,
    fields: Vec<(String, usize)>,
    questions: Vec<Question>,
}

/// One column of a list.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// The column's letter, as a spreadsheet shows it: A, B and so on.
    pub letter: String,
    /// Empty if the list has no header.
    pub header: String,
    /// What to call it in a setting: its header, unless that would be taken for another column.
    pub name: String,
    /// The fields that it fills, such as `price`.
    pub fields: Vec<String>,
}

impl List {
    /// The list's cells, and the columns that were chosen.
    pub fn cells(&self) -> Cells {
        Cells {
            sheet: Arc::clone(&self.sheet),
            fields: self.columns.fields(),
            questions: self.questions.clone(),
        }
    }
}

#[cfg(feature = "history")]
impl List {
    /// The key of each field that has a column, with what to call that column in a setting.
    pub(crate) fn fields(&self) -> Vec<(String, String)> {
        self.columns.fields().into_iter().map(|(key, column)| (key, self.sheet.name_of(column))).collect()
    }
}

impl Cells {
    /// Also of a list that is refused for doubt about its codes.
    pub(crate) fn read(bytes: &[u8], options: &ListOptions) -> Result<Self> {
        match List::despite_doubt("", bytes, options) {
            Ok((list, _)) => Ok(list.cells()),
            // A setting may name a column that is not there, and the cells help to choose another.
            Err(_) => {
                let mut findings = Findings::default();
                let sheet = Arc::new(sheets::read(bytes, options, &mut findings)?);
                Ok(Self { sheet, fields: Vec::new(), questions: findings.questions })
            }
        }
    }

    /// What the reader asks about the list, in the order to ask it. An answer may change the later questions.
    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    /// The cells of one row as the file has them, also empty ones at its end.
    #[doc(hidden)]
    pub fn row(&self, number: u32) -> impl Iterator<Item = &str> {
        let record = self.sheet.table().row(number);
        record.into_iter().flat_map(|record| (0..record.width()).map(move |column| record.text(column)))
    }

    /// The values of the setting `cell` that join this cell with the next, and move the later ones to the left.
    ///
    /// That fixes a row of a text file in which a separator was meant as text. `None` if there is no such pair.
    #[doc(hidden)]
    pub fn joining(&self, row: u32, column: usize) -> Option<Vec<String>> {
        let record = self.sheet.table().row(row)?;
        let separator = char::from(self.sheet.separator()?);
        let last = record.width().checked_sub(1).filter(|&last| column < last)?;
        let [left, right] = [column, column + 1].map(|column| record.text(column));
        let is_a_number =
            left.ends_with(|c: char| c.is_ascii_digit()) && right.starts_with(|c: char| c.is_ascii_digit());
        let joined = if left.is_empty() || right.is_empty() {
            format!("{left}{right}")
        } else if is_a_number {
            format!("{left}{separator}{right}")
        } else {
            format!("{left}{separator} {right}")
        };
        let mut edits = vec![format!("{}{row}={joined}", letters(column))];
        for column in column + 1..=last {
            edits.push(format!("{}{row}={}", letters(column), record.text(column + 1)));
        }
        Some(edits)
    }

    /// The columns, from the left.
    pub fn columns(&self) -> Vec<Column> {
        let mut columns = Vec::new();
        for (index, heading) in self.sheet.headings.iter().enumerate() {
            let fields = self.fields.iter().filter(|(_, column)| *column == index);
            columns.push(Column {
                letter: letters(index),
                header: heading.text.clone(),
                name: self.sheet.name_of(index),
                fields: fields.map(|(field, _)| field.clone()).collect(),
            });
        }
        columns
    }

    /// Each row's number, and its cells up to the last that holds something. They are as a spreadsheet
    /// shows them, but a code has all its digits.
    pub fn rows(&self) -> impl Iterator<Item = (u32, Vec<&str>)> {
        let is_a_code = |column: usize| {
            self.fields.iter().any(|(field, own)| *own == column && field == Field::Code.key())
        };
        self.sheet.records().map(move |record| {
            let shown =
                |column: usize| if is_a_code(column) { record.exact(column) } else { record.text(column) };
            (record.number(), (0..record.len()).map(shown).collect())
        })
    }
}
