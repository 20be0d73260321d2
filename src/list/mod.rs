//! A shop's product list, as it comes, to items and row problems.
//!
//! The file becomes a table of cells; the header and the columns are found; what can only be
//! judged for a whole column is settled once; and then each row is read. What the list does not settle
//! becomes a [`Question`]. Until that is answered, doubt about a code stops the list, and doubt about a
//! name or a price omits it, with a note.
//!
//! ```
//! use guardbar::list::{List, ListOptions};
//!
//! let file = "Désignation;Code EAN;Prix TTC\nAbricots;9520000013851;4,35 €\n";
//! let list = List::read("stock.csv", file.as_bytes(), &ListOptions::default())?;
//! let items: Vec<_> = list.rows().filter_map(|row| row.into_item()).collect();
//! assert_eq!(items[0].name(), Some("Abricots"));
//! # Ok::<(), guardbar::Error>(())
//! ```

mod amounts;
mod cell_overrides;
mod cells;
mod codes;
mod column_profile;
mod columns;
mod copy;
mod dates;
mod file;
#[cfg(feature = "history")]
mod gaps;
mod headers;
mod names;
mod options;
mod order;
#[cfg(feature = "history")]
mod outline;
mod parents;
mod price_text;
mod price_warnings;
mod prices;
mod problem;
mod question;
mod row_kinds;
mod rows;
mod selection;
mod sheet;
mod sheets;
mod texts;

use std::collections::BTreeSet;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

pub use cells::{Cells, Column};
pub use copy::EditedCopy;
pub(crate) use copy::edited_copy;
pub(crate) use dates::period_in_any_language;
pub use options::{ListOptions, WithoutCode};
pub use problem::Problem;
pub use question::{Answer, Question, Subject};
pub use rows::{Content, Row};
pub use selection::{RowRanges, Selection};
#[cfg(feature = "history")]
pub(crate) use {column_profile::ContentKind, gaps::Gap, outline::Outline};

use crate::amount::MoneyStyle;
use crate::base::diagnostic::{Diagnostic, note, warning};
use crate::base::error::{Error, Result};
use crate::base::files::{self, MIB};
use crate::base::message::Message;
use crate::base::notice::Notice;
use crate::code::InStoreLayout;
use codes::Codes;
use columns::Columns;
use file::table::Value;
use names::Names;
use price_warnings::PriceWarnings;
use prices::Prices;
use question::Findings;
use sheet::Sheet;
use texts::Texts;

pub(crate) const MAX_FILE_SIZE: u64 = 128 * MIB;

/// A list whose columns are known.
#[derive(Debug)]
pub struct List {
    name: String,
    sheet: Arc<Sheet>,
    columns: Columns,
    codes: Codes,
    price_warnings: PriceWarnings,
    names: Names,
    prices: Prices,
    texts: Texts,
    options: ListOptions,
    questions: Vec<Question>,
    /// The notes, and after them the warnings.
    notices: Vec<Notice>,
    /// The same in the two forms that `messages` and `notes` have promised to lend.
    messages: Vec<Message>,
    note_texts: Vec<String>,
}

impl List {
    /// Reads text, CSV, TSV, xlsx, xls, ods or Excel 2003 XML, told apart by content.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read or is past a size limit, if no column clearly holds the codes, or if
    /// an option names a sheet, a column or a cell that is not there. A bad row is no error.
    pub fn open(path: impl AsRef<Path>, options: &ListOptions) -> Result<Self> {
        let path = path.as_ref();
        let name = path.display().to_string();
        Self::from_bytes(&name, &files::read(path, MAX_FILE_SIZE)?, options)
    }

    /// As [`List::open`], from any source. `name` stands for it in messages.
    ///
    /// # Errors
    ///
    /// Fails as [`List::open`] does.
    pub fn read(name: &str, source: impl Read, options: &ListOptions) -> Result<Self> {
        let bytes = files::read_all(source, MAX_FILE_SIZE).map_err(|error| error.at(name))?;
        Self::from_bytes(name, &bytes, options)
    }

    pub(crate) fn from_bytes(name: &str, bytes: &[u8], options: &ListOptions) -> Result<Self> {
        match Self::despite_doubt(name, bytes, options) {
            Ok((list, None)) => Ok(list),
            Ok((_, Some(error))) | Err(error) => Err(error.at(name)),
        }
    }

    /// Also returns the doubt that stops the list, if there is one. Its rows must then not be printed.
    fn despite_doubt(name: &str, bytes: &[u8], options: &ListOptions) -> Result<(Self, Option<Error>)> {
        let mut findings = Findings::default();
        let sheet = sheets::read(bytes, options, &mut findings)?;
        sheet.check_extent()?;
        sheet.check_single_header()?;
        findings.notes.extend(sheet.export.map(|export| note!(KnownExport, program = export.name())));
        let columns = Columns::choose(&sheet, options, &mut findings)?;
        findings.warnings.extend(uncalculated_columns(&sheet));
        findings.warnings.extend(options.in_store.as_ref().and_then(InStoreLayout::warning));
        if columns.plu.is_some() && columns.weight.is_none() {
            findings.notes.push(note!(NotWeighedYet));
        }
        let cells = sheet.records().map(|record| columns.code(record));
        let codes = Codes::settle(cells, options.parser, &mut findings);
        let price_warnings = columns.price.map(|price| PriceWarnings::of(&sheet, price)).unwrap_or_default();
        let names = Names::settle(&sheet, &columns);
        let money = MoneyStyle { mark: options.decimal_mark.or(options.money.mark), ..options.money.clone() };
        let prices = Prices::settle(&sheet, &columns, money, &mut findings);
        let texts = Texts::settle(&sheet, &columns, options, prices.mark(), &mut findings.notes);
        findings.notes.extend(columns.unused_note(&sheet, &names.columns()));
        let Findings { notes, warnings, questions, refusal } = findings;
        let notices: Vec<Notice> = notes.into_iter().chain(warnings).map(Notice::from).collect();
        let list = Self {
            name: name.to_owned(),
            sheet: Arc::new(sheet),
            columns,
            codes,
            price_warnings,
            names,
            prices,
            texts,
            options: options.clone(),
            questions,
            note_texts: notices.iter().map(|notice| notice.message.to_string()).collect(),
            messages: notices.iter().map(|notice| notice.message.clone()).collect(),
            notices,
        };
        Ok((list, refusal))
    }

    /// What the list is called in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What was decided about the list as a whole. The user should see these.
    pub fn notes(&self) -> &[String] {
        &self.note_texts
    }

    /// [`List::notes`], with their remedies as values.
    pub fn messages(&self) -> &[Message] {
        &self.messages
    }

    /// [`List::notes`] as data, each with its severity.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// Every row that is not blank, a comment or a header.
    pub fn rows(&self) -> impl Iterator<Item = Row> {
        self.records_and_rows().map(|(_, row)| row)
    }
}

/// Programs that write workbooks often cannot calculate, and the columns of their formulas then look empty.
fn uncalculated_columns(sheet: &Sheet) -> Option<Diagnostic> {
    const MAX_NAMED: usize = 3;
    let mut columns = BTreeSet::new();
    // A text file holds no formulas.
    for record in sheet.records().take_while(|_| sheet.separator().is_none()) {
        columns.extend((0..record.len()).filter(|&column| record.value(column) == Value::Uncalculated));
    }
    let columns: Vec<usize> = columns.into_iter().take(MAX_NAMED).collect();
    (!columns.is_empty()).then(|| warning!(UncalculatedColumns, columns = sheet.titles(&columns)))
}
