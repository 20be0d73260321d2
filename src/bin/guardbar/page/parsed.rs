//! What is worked out from a list: first its rows, which are soon there to show, and then their labels.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::{Arc, Mutex, OnceLock};

use guardbar::batch::{ListFile, Outcome, RowProblem, Scanner, Source};
use guardbar::diagnostic::input_error;
use guardbar::list::{Cells, Column, Content, Question, Row};
use guardbar::{Batch, Diagnostic, Error, Field, Item, Millimetres, Notice, Result, Settings};
use hyper::body::Bytes;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::work::Work;

/// A browser cannot scroll through much more.
const MAX_ROWS: usize = 100_000;
/// The table shows no more of a list whose columns are in doubt.
const MAX_COLUMNS_UNCHOSEN: usize = 6;

pub struct ParsedList {
    pub revision: u64,
    pub file: ListFile,
    pub settings: Result<Settings>,
    pub cells: Option<Cells>,
    pub columns: Vec<Column>,
    /// Those of the columns that the table shows.
    pub shown: Vec<usize>,
    /// As JSON: each row's number, and its cells in those columns.
    pub table: Bytes,
    /// The same while the table is.
    pub table_hash: String,
    pub rows: Vec<Row>,
    /// The numbers of the rows in the order that they print, if they are sorted.
    pub order: Option<Vec<u32>>,
    /// How many products could be given a barcode.
    pub without_barcode: usize,
    pub notices: Vec<Notice>,
    pub error: Option<Error>,
    scanner: OnceLock<Result<Arc<Scanner>>>,
    /// Each product's row.
    products: OnceLock<HashMap<String, u32>>,
    /// Each row's number, and all its cells as [`folded`] leaves them.
    searchable: OnceLock<Vec<(u32, String)>>,
}

impl ParsedList {
    /// Also gives the source, to spare reading it again.
    pub fn new(revision: u64, file: ListFile, settings: Result<Settings>) -> (Self, Result<Source>) {
        let mut source = settings.clone().and_then(|settings| Source::new(&file, &settings));
        let mut cells = match (&source, &settings) {
            (Ok(source), _) => Some(source.cells()),
            (Err(_), Ok(settings)) => file.cells(settings).ok(),
            (Err(_), Err(_)) => None,
        };
        if cells.take_if(|cells| cells.rows().nth(MAX_ROWS).is_some()).is_some() {
            source = Err(input_error!(TooManyRowsForPage, file = file.name(), max = MAX_ROWS));
        }
        let columns = cells.as_ref().map(Cells::columns).unwrap_or_default();
        let shown = columns_to_show(&columns);
        let (rows, table) = std::thread::scope(|scope| {
            let make_table = || table(cells.as_ref(), &shown);
            let thread = std::thread::Builder::new().spawn_scoped(scope, make_table);
            let rows = source.as_ref().map_err(Error::clone).and_then(|source| Ok(source.rows()?.collect()));
            (rows, thread.ok().and_then(|thread| thread.join().ok()).unwrap_or_else(make_table))
        });
        let parsed = Self {
            revision,
            table_hash: BuildHasherDefault::<DefaultHasher>::new().hash_one(&table).to_string(),
            table: table.into(),
            notices: source.as_ref().map(|source| source.list_notices().to_vec()).unwrap_or_default(),
            without_barcode: source.as_ref().map_or(0, Source::count_without_barcode),
            error: rows.as_ref().err().cloned(),
            rows: rows.unwrap_or_default(),
            order: source.as_ref().ok().and_then(|source| source.order().ok()?),
            file,
            settings,
            cells,
            columns,
            shown,
            scanner: OnceLock::new(),
            products: OnceLock::new(),
            searchable: OnceLock::new(),
        };
        (parsed, source)
    }

    pub fn questions(&self) -> &[Question] {
        self.cells.as_ref().map_or(&[], Cells::questions)
    }

    /// Enough of the sheet to tell its columns by, with long cells cut short.
    pub fn first_rows(&self) -> Vec<(u32, Vec<String>)> {
        const ROWS: usize = 8;
        const MAX_CELL_LEN: usize = 80;
        let cut = |cell: &str| cell.chars().take(MAX_CELL_LEN).collect();
        let rows = self.cells.iter().flat_map(Cells::rows).take(ROWS);
        rows.map(|(number, cells)| (number, cells.into_iter().map(cut).collect())).collect()
    }

    pub fn column_of(&self, field: &Field) -> Option<usize> {
        self.columns.iter().position(|column| column.fields.iter().any(|key| key == field.key()))
    }

    pub fn index_of(&self, row: u32) -> Option<usize> {
        self.rows.binary_search_by_key(&row, |row| row.number).ok()
    }

    pub fn item(&self, row: u32) -> Option<&Item> {
        item_of(&self.rows[self.index_of(row)?])
    }

    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.rows.iter().filter_map(item_of)
    }

    /// The row that has the product of an item from elsewhere.
    pub fn row_of(&self, item: &Item) -> Option<u32> {
        let index = || self.items().filter_map(|item| Some((item.product(), item.row()?))).collect();
        self.products.get_or_init(index).get(&item.product()).copied()
    }

    /// Made when it is first wanted.
    pub fn scanner(&self) -> Result<Arc<Scanner>> {
        let make = || {
            let settings = self.settings.as_ref().map_err(Error::clone)?;
            Scanner::new(Some(Source::new(&self.file, settings)?), settings, &mut Vec::new()).map(Arc::new)
        };
        self.scanner.get_or_init(make).clone()
    }

    /// The rows that have each of these words in some cell, shown or not.
    pub fn search(&self, text: &str) -> Vec<u32> {
        let fold_all = || {
            let rows = self.cells.iter().flat_map(Cells::rows);
            rows.map(|(number, cells)| (number, folded(&cells.join("\n")))).collect()
        };
        let wanted = folded(text);
        let has_all = |row: &&(u32, String)| wanted.split_whitespace().all(|word| row.1.contains(word));
        self.searchable.get_or_init(fold_all).iter().filter(has_all).map(|(number, _)| *number).collect()
    }
}

fn item_of(row: &Row) -> Option<&Item> {
    if let Content::Item(item) = &row.content { Some(item) } else { None }
}

/// Without capitals or accents.
pub fn folded(text: &str) -> String {
    text.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

fn columns_to_show(columns: &[Column]) -> Vec<usize> {
    let used: Vec<usize> = (0..columns.len()).filter(|&index| !columns[index].fields.is_empty()).collect();
    if used.is_empty() { (0..columns.len().min(MAX_COLUMNS_UNCHOSEN)).collect() } else { used }
}

fn table(cells: Option<&Cells>, shown: &[usize]) -> String {
    let mut rows = Vec::new();
    for (number, texts) in cells.into_iter().flat_map(Cells::rows) {
        let texts: Vec<&str> =
            shown.iter().map(|&column| texts.get(column).copied().unwrap_or_default()).collect();
        rows.push((number, texts));
    }
    serde_json::to_string(&rows).unwrap_or_default()
}

/// The labels of the ticked rows.
pub struct Check {
    pub revision: u64,
    /// The revision of the parsed list that it follows.
    pub parsed: u64,
    pub labels: Result<Labels>,
}

pub struct Labels {
    pub work: Work,
    pub total: usize,
    pub paper: Millimetres,
    /// Rows that are left out for having no code.
    pub without_code: usize,
    pub warnings: Vec<Diagnostic>,
    /// Every row that must not be printed, and why.
    pub refusals: Vec<RowProblem>,
    /// Why none may be.
    pub obstacle: Option<Error>,
    pub batch: Mutex<Batch>,
}

impl Labels {
    pub fn new(work: Work, batch: Batch) -> Self {
        Self {
            work,
            total: batch.job().total(),
            paper: batch.job().paper(),
            without_code: batch.report().count(Outcome::WithoutCode),
            warnings: batch.job().diagnostics().to_vec(),
            refusals: batch.report().problems.iter().filter(|problem| !problem.is_warning).cloned().collect(),
            obstacle: batch.check().err(),
            batch: Mutex::new(batch),
        }
    }
}
