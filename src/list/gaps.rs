//! The products of a list that have no barcode, told from its headings, totals and parent rows.

use std::collections::{BTreeMap, HashSet};

use fnv::FnvHashMap;

use super::List;
use super::codes::cell::{Shape, digits, shape};
use super::file::table::Record;
use super::headers::{Meaning, Words};
use super::names::{Titles, text_of};
use super::parents::parent_rows;
use super::sheet::letters;
use crate::base::diagnostic::{Diagnostic, Sentence, note};
use crate::base::words::ranges;
use crate::field::field_key;

/// The header of a column that is added. Every till and every language of the reader knows it.
const NEW_HEADER: &str = "Barcode";
/// A longer cell is not looked up as the word for a total.
const MAX_TOTAL_LEN: usize = 40;

/// A product without a barcode.
#[derive(Debug)]
pub(crate) struct Gap {
    pub(crate) row: u32,
    /// Where its barcode belongs, such as `B14`.
    pub(crate) cell: String,
    pub(crate) name: String,
    /// Tells it from every other product, and is the same in next week's list. The history keeps this text.
    pub(crate) product: String,
}

#[derive(Debug, Default)]
pub(crate) struct Gaps {
    pub(crate) gaps: Vec<Gap>,
    /// The cell and the text of the header, if the list has no column for barcodes.
    pub(crate) new_header: Option<(String, String)>,
    /// Which rows get no number, and why.
    pub(crate) notes: Vec<Diagnostic>,
}

/// Why a row without a barcode gets none.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NoProduct {
    Heading,
    Total,
    Parent,
    Unreadable,
}

impl List {
    pub(crate) fn gaps(&self) -> Gaps {
        let sheet = &self.sheet;
        let headed =
            sheet.headings.iter().position(|it| !it.is_filled() && !it.is_hidden && it.words.says_barcode());
        let existing = self.columns.first_code().or(headed);
        let column = existing.unwrap_or(sheet.headings.len());
        let mut found = Gaps::default();
        if sheet.records().all(|record| self.has_a_code(record, column)) {
            return found;
        }
        if existing.is_none() {
            found.new_header =
                sheet.header_row().map(|row| (format!("{}{row}", letters(column)), NEW_HEADER.to_owned()));
        }

        let judge = Judge::new(self, column);
        let mut skipped: BTreeMap<NoProduct, Vec<u32>> = BTreeMap::new();
        let mut titles = Titles::default();
        let mut repeats: FnvHashMap<String, u32> = FnvHashMap::default();
        for record in sheet.records() {
            let row = record.number();
            let name = self.names.of(record, &mut titles);
            let identity = judge.identity(record, &mut titles);
            let repeat = *repeats.entry(identity.clone()).and_modify(|count| *count += 1).or_default();
            if self.has_a_code(record, column) {
                continue;
            }
            match judge.no_product(record, &name, &mut titles) {
                Some(reason) => skipped.entry(reason).or_default().push(row),
                None => found.gaps.push(Gap {
                    row,
                    cell: format!("{}{row}", letters(column)),
                    name,
                    product: format!("{identity}\n{repeat}"),
                }),
            }
        }
        for (reason, rows) in skipped {
            let count = rows.len();
            let rows = ranges(&rows);
            found.notes.push(match reason {
                NoProduct::Heading => note!(NoNumberForHeading, count, rows),
                NoProduct::Total => note!(NoNumberForTotal, count, rows),
                NoProduct::Parent => note!(NoNumberForParent, count, rows),
                NoProduct::Unreadable => note!(NoNumberForUnreadable, count, rows),
            });
        }
        found
    }

    /// Also a wrong one, which its owner has to fix.
    fn has_a_code(&self, record: Record<'_>, column: usize) -> bool {
        self.columns.code(record).0.contains(char::is_numeric) || record.is_merged_copy(column)
    }

    /// Every number in any cell that could be a barcode, with zeros in front to fourteen digits.
    pub(crate) fn numbers_in_use(&self) -> HashSet<String> {
        let mut numbers = HashSet::new();
        for record in self.sheet.table().records() {
            for cell in (0..record.len()).map(|column| record.exact(column)) {
                let whole = Some(cell).filter(|cell| shape(cell) >= Shape::Plausible).and_then(digits);
                let runs = cell.split(|c: char| !c.is_ascii_digit()).chain(whole.as_deref());
                numbers.extend(
                    runs.filter(|run| (7..=14).contains(&run.len())).map(|run| format!("{run:0>14}")),
                );
            }
        }
        numbers
    }

    /// How to give a copy of this list to the till that it came from, if that is known.
    pub(crate) fn import_advice(&self) -> Option<Sentence> {
        self.sheet.export?.import_advice()
    }
}

/// What is known of the whole list, to judge one row by.
struct Judge<'a> {
    list: &'a List,
    code_column: usize,
    /// A row's number in the list may change from week to week, so only a column that is headed as a SKU counts.
    sku_column: Option<usize>,
    parent_rows: HashSet<u32>,
    /// The titles of the rows that have a price.
    priced_titles: HashSet<&'a str>,
    are_rows_detailed: bool,
}

impl<'a> Judge<'a> {
    fn new(list: &'a List, code_column: usize) -> Self {
        let sheet = &list.sheet;
        let skus = sheet.filled_columns().filter(|&(column, words)| column != code_column && words.is_sku());
        let mut judge = Self {
            list,
            code_column,
            sku_column: skus.min_by_key(|(_, words)| !words.has_token(&["sku"])).map(|(column, _)| column),
            parent_rows: list.columns.name.map(|title| parent_rows(sheet, title)).unwrap_or_default(),
            priced_titles: HashSet::new(),
            are_rows_detailed: false,
        };
        judge.are_rows_detailed = sheet.mostly(|record| !judge.has_one_text(record));
        let mut titles = Titles::default();
        for record in sheet.records() {
            let title = list.names.title(record, &mut titles).filter(|_| judge.has_a_price(record));
            judge.priced_titles.extend(title);
        }
        judge
    }

    fn has_a_price(&self, record: Record<'_>) -> bool {
        let sheet = &self.list.sheet;
        // The price column may be in doubt, and any price shows that a row is sold.
        let mut prices = sheet
            .filled_columns()
            .filter(|&(column, words)| Some(column) == self.list.columns.price || words.may_be_the_price());
        prices.any(|(column, _)| text_of(record, column).is_some())
    }

    /// A heading may be merged over several cells.
    fn has_one_text(&self, record: Record<'_>) -> bool {
        let others = (0..record.len()).filter(|&column| column != self.code_column);
        let mut texts = others.filter_map(|column| text_of(record, column));
        let first = texts.next();
        texts.all(|text| Some(text) == first)
    }

    fn identity(&self, record: Record<'a>, titles: &mut Titles<'a>) -> String {
        let mut facts = self.list.names.all_parts(record, titles);
        for column in [self.list.columns.quantity, self.sku_column] {
            facts.extend(column.and_then(|column| text_of(record, column)));
        }
        // A name of only signs has no key.
        let evened = |fact: &str| {
            Some(field_key(fact)).filter(|key| !key.is_empty()).unwrap_or_else(|| fact.to_owned())
        };
        facts.into_iter().map(evened).collect::<Vec<_>>().join("\t")
    }

    fn no_product(&self, record: Record<'a>, name: &str, titles: &mut Titles<'a>) -> Option<NoProduct> {
        let list = self.list;
        let has_a_sku = self.sku_column.and_then(|column| text_of(record, column)).is_some();
        let has_priced_variants =
            list.names.title(record, titles).is_some_and(|it| self.priced_titles.contains(it));
        let first_text = record.texts().find(|text| !text.is_empty()).unwrap_or_default();
        if is_the_word_for_a_total(name) || is_the_word_for_a_total(first_text) {
            Some(NoProduct::Total)
        } else if self.parent_rows.contains(&record.number())
            || (has_priced_variants && !self.has_a_price(record))
        {
            Some(NoProduct::Parent)
        } else if self.are_rows_detailed && self.has_one_text(record) {
            Some(NoProduct::Heading)
        } else if list.sheet.shift(record).is_ne()
            || shape(record.exact(self.code_column)) != Shape::Empty
            || (name.is_empty() && !has_a_sku)
        {
            Some(NoProduct::Unreadable)
        } else {
            None
        }
    }
}

/// "Total Care toothpaste" is a product.
fn is_the_word_for_a_total(text: &str) -> bool {
    let others = [Meaning::Filler, Meaning::Price, Meaning::Value, Meaning::Count, Meaning::Product];
    text.len() <= MAX_TOTAL_LEN && Words::of(text).is_just(&[Meaning::Total], &others)
}
