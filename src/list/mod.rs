//! A shop's product list, as it comes, to items and row problems.
//!
//! The file becomes a table of cells; the header and the columns are found; what can only be
//! judged for a whole column is settled once; and then each row is read. Doubt about a code stops
//! the list. Doubt about a name or a price leaves it off, with a note.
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

mod codes;
mod columns;
mod file;
mod headers;
mod prices;
mod problem;
mod rows;
mod selection;
mod sheet;

use std::io::Read;
use std::path::Path;

pub use problem::Problem;
pub use rows::{Content, Row};
pub use selection::{RowRanges, Selection};

use crate::base::files::{self, MIB};
use crate::base::words::quoted;
use crate::code::Parser;
use crate::{DecimalMark, Error, MoneyStyle, Result};
use codes::Codes;
use columns::Columns;
use file::{delimited, encoding, workbook};
use prices::Prices;
use sheet::Sheet;

const LARGEST_FILE: u64 = 128 * MIB;

/// What to tell the reader where it cannot find out, or finds wrongly. The default tells it nothing.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ListOptions {
    /// How to read the codes. By default twelve digits are judged from the list as a whole.
    pub parser: Parser,
    /// The encoding of a text file, such as `windows-1252`.
    pub encoding: Option<String>,
    /// The name or number of a workbook's sheet. By default the first that holds codes.
    pub sheet: Option<String>,
    /// Pairs of a field and the header, letter or number of its column. An empty header leaves
    /// the field off.
    pub columns: Vec<(String, String)>,
    /// The decimal mark of prices whose column does not settle it.
    pub decimal_mark: Option<DecimalMark>,
    /// The shop's currency and decimals, which say what its till can charge.
    pub money: MoneyStyle,
    /// How to write the list's dates, in the notation of `strftime`. By default as the list shows them.
    pub date_format: Option<String>,
    /// Further fields to fill from the columns of the same name: those of a template.
    pub fields: Vec<String>,
}

/// A list whose columns are known.
#[derive(Debug)]
pub struct List {
    name: String,
    sheet: Sheet,
    columns: Columns,
    codes: Codes,
    prices: Prices,
    date_format: Option<String>,
    notes: Vec<String>,
}

impl List {
    /// Reads text, CSV, TSV, xlsx, xls or ods, told apart by content.
    pub fn open(path: impl AsRef<Path>, options: &ListOptions) -> Result<Self> {
        let path = path.as_ref();
        let name = path.display().to_string();
        Self::from_bytes(&name, files::read(path, LARGEST_FILE)?, options).map_err(|error| error.at(name))
    }

    /// As [`List::open`], from any source. `name` stands for it in messages.
    pub fn read(name: &str, source: impl Read, options: &ListOptions) -> Result<Self> {
        let list =
            files::read_all(source, LARGEST_FILE).and_then(|bytes| Self::from_bytes(name, bytes, options));
        list.map_err(|error| error.at(name))
    }

    fn from_bytes(name: &str, bytes: Vec<u8>, options: &ListOptions) -> Result<Self> {
        let mut notes = Vec::new();
        let sheet = if workbook::is_workbook(&bytes) {
            first_list(&bytes, options, &mut notes)?
        } else {
            let text = encoding::decode(bytes, options.encoding.as_deref(), &mut notes)?;
            Sheet::new(delimited::read(text, &mut notes)?, options)
        };
        if sheet.records().next().is_none() {
            return Err(Error::input("holds no rows").with_help("give a list with one product on each line"));
        }
        sheet.check_extent()?;
        sheet.check_single_header()?;
        let columns = Columns::choose(&sheet, options, &mut notes)?;
        let cells = sheet.records().map(|record| columns.code(record));
        let codes = Codes::settle(cells, options.parser, &mut notes)?;
        let money = MoneyStyle { mark: options.decimal_mark.or(options.money.mark), ..options.money.clone() };
        let priced: Vec<usize> = columns.price.into_iter().chain(columns.price_per_kg).collect();
        let prices = Prices::settle(&sheet, &priced, money, &mut notes);
        Ok(Self {
            name: name.to_owned(),
            sheet,
            columns,
            codes,
            prices,
            date_format: options.date_format.clone(),
            notes,
        })
    }

    /// What it is called in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What was decided about the list as a whole. The user should see these.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Every row that is not blank, a comment or a header.
    pub fn rows(&self) -> impl Iterator<Item = Row> {
        self.records_and_rows().map(|(_, row)| row)
    }
}

/// The first sheet that holds codes. One with just a number or two yields to any later list.
fn first_list(bytes: &[u8], options: &ListOptions, notes: &mut Vec<String>) -> Result<Sheet> {
    let sheets = workbook::sheets(bytes, options.sheet.as_deref())?;
    let (mut found, count) = (None, sheets.len());
    for table in sheets {
        let (title, table) = table?;
        let sheet = Sheet::new(table, options);
        if options.sheet.is_some() || columns::code::has_codes(&sheet) {
            if !columns::code::is_slight(&sheet) {
                found = Some((title, sheet));
                break;
            }
            found.get_or_insert((title, sheet));
        }
    }
    let (title, sheet) = found.ok_or_else(|| {
        Error::input("has no sheet with barcodes on it")
            .with_help("name the sheet with --sheet and the column with --column code=HEADER")
    })?;
    notes.push(format!(
        "sheet: {}{}",
        quoted(&title),
        if count > 1 { format!(", one of {count}; --sheet chooses") } else { String::new() }
    ));
    Ok(sheet)
}
