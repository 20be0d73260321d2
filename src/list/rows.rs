//! One row to an item, or to the reason why there is none.

use std::cmp::Ordering;
use std::hash::BuildHasher;

use fnv::{FnvBuildHasher, FnvHashMap};

use super::List;
use super::amounts::Amounts;
use super::codes::cell::{as_text, is_missing, is_scientific, unwrapped};
use super::file::table::Record;
use super::names::Titles;
use super::options::WithoutCode;
use super::problem::Problem;
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::{Error, Result};
use crate::base::remedy::named;
use crate::code::{Kind, Parser};
use crate::field::Field;
use crate::label::Item;

/// What a row turned out to be.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// Something to print.
    Item(Item),
    /// A product without a code, which is normal.
    Empty,
    /// A row that must not be printed.
    Invalid(Problem),
}

/// One row of a list.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The number that a spreadsheet shows beside it.
    pub number: u32,
    /// What it turned out to be.
    pub content: Content,
    /// What was omitted from its label, or looks wrong.
    pub warnings: Vec<Problem>,
    /// Whether the workbook hides it, by hand or by a filter.
    pub is_hidden: bool,
}

impl Row {
    /// The row's item, if it has one.
    pub fn into_item(self) -> Option<Item> {
        if let Content::Item(item) = self.content { Some(item) } else { None }
    }
}

/// What earlier rows leave for later ones.
#[derive(Default)]
struct Memory<'a> {
    titles: Titles<'a>,
    /// By a hash of the code, or of the name where there is no code.
    seen: FnvHashMap<u64, Seen>,
}

#[derive(Clone, Copy)]
struct Seen {
    first_row: u32,
    /// Hashes of the first row's name and price.
    first_facts: [Option<u32>; 2],
    count: u32,
}

impl List {
    pub(super) fn records_and_rows(&self) -> impl Iterator<Item = (Record<'_>, Row)> {
        let mut memory = Memory::default();
        self.sheet.records().map(move |record| {
            let mut warnings = Vec::new();
            let name = self.names.of(record, &mut memory.titles);
            let content = match self.item(record, &name, &mut warnings) {
                Ok(Some(mut item)) => {
                    warnings.extend(memory.add(&mut item, record.number()));
                    Content::Item(item)
                }
                Ok(None) => Content::Empty,
                Err(problem) => Content::Invalid(problem),
            };
            (record, Row { number: record.number(), content, warnings, is_hidden: record.is_hidden() })
        })
    }

    /// The number and the name of every row, whether or not it could be printed.
    pub(crate) fn names(&self) -> impl Iterator<Item = (u32, String)> {
        let mut titles = Titles::default();
        self.sheet.records().map(move |record| (record.number(), self.names.of(record, &mut titles)))
    }

    fn item(
        &self,
        record: Record<'_>,
        name: &str,
        warnings: &mut Vec<Problem>,
    ) -> Result<Option<Item>, Problem> {
        let (text, announced) = self.columns.code(record);
        let shift = self.sheet.shift(record);
        if shift == Ordering::Greater {
            let error = input_error!(TooManyCells);
            return Err(Problem::new("too many cells", error));
        }
        if let Some(error) = self.columns.code_error(record) {
            return Err(Problem::with_code("broken cell", error.about(&Field::Code)));
        }
        let is_words = !text.is_empty()
            && self.sheet.headings.len() > 1
            && !text.contains(char::is_numeric)
            && !self.codes.takes_words(text);
        let sku = self.columns.sku.filter(|&column| !record.is_merged_copy(column));
        let sku = sku.map(|column| record.literal(column)).filter(|sku| !is_missing(sku));
        if is_words {
            let error = input_error!(WordsForCode, text = quote(text));
            warnings.push(Problem::with_code("words for a code", error));
        }
        let plu = self.columns.plu.map(|column| as_text(record.exact(column))).filter(|plu| !is_missing(plu));
        let mut item = if let Some(plu) = plu {
            Item::without_code().with_text(Field::Plu, plu)
        } else if !text.is_empty() && !is_words {
            Item::new(self.codes.read(text, announced, warnings)?)
        } else if let Some(sku) = sku {
            if is_scientific(sku) {
                let error = input_error!(SkuDigitsLost, text = quote(sku));
                return Err(Problem::in_field(&Field::Sku, "digits lost by a spreadsheet", error));
            }
            let code = Parser::new().kind(Kind::Code128).parse(as_text(sku));
            Item::new(code.map_err(|error| Problem::new("not fit for its symbol", error.into()))?)
        } else if self.options.without_code == WithoutCode::Text && !name.is_empty() {
            Item::without_code()
        } else {
            return Ok(None);
        };
        if shift == Ordering::Less && (self.columns.price.is_some() || self.columns.name.is_some()) {
            let error = input_error!(TooFewCells);
            warnings.push(Problem::new("too few cells", error));
        }
        let told = warnings.len();
        item = item.with_copies(self.copies(record)?);
        item.row = Some(record.number());
        if let Some((column, error)) = self.names.error(record) {
            warnings.push(Problem::broken_cell(&Field::Name, self.sheet.title(column), error));
        }
        if name.contains(char::REPLACEMENT_CHARACTER) {
            let error = input_error!(DamagedName, name = quote(name)).with_remedy(named("encoding"));
            warnings.push(Problem::in_field(&Field::Name, "damaged name", error));
        } else {
            item = item.with_name(name);
        }
        item = Amounts { list: self, record, warnings }.add_to(item)?;
        if let Err(error) = item.charged(self.prices.money()) {
            return Err(Problem::new("price and weight disagree", error));
        }
        warnings.extend(self.gap_in(&item, &warnings[told..]));
        item = self.texts.add_to(item, record, warnings)?;
        match self.options.in_store.as_ref().zip(plu) {
            Some((layout, plu)) if !self.is_for_the_counter(&item) => {
                let code = item.in_store_code(layout, plu, self.prices.money());
                // Its remedies are for a code that is typed.
                let problem = |error: Error| Problem::new("no in-store code", error.without_hints());
                Ok(Some(item.with_code(code.map_err(problem)?)))
            }
            _ => Ok(Some(item)),
        }
    }

    /// Such goods get their code when they are weighed. Until then, their label is a price tag without one.
    fn is_for_the_counter(&self, item: &Item) -> bool {
        self.columns.weight.is_none() && item.price().is_none() && item.price_per().is_some()
    }

    /// A name or price that other rows have and this one lacks, unless the reason is told already.
    fn gap_in(&self, item: &Item, told: &[Problem]) -> Option<Problem> {
        if !told.is_empty() || item.copies() == 0 {
            return None;
        }
        match item.price_or_rate() {
            None if self.columns.price.is_some() => {
                Some(Problem::in_field(&Field::Price, "no price", input_error!(NoPrice)))
            }
            Some(price) if price.amount().is_zero() => {
                Some(Problem::in_field(&Field::Price, "a price of zero", input_error!(ZeroPrice)))
            }
            _ if self.columns.name.is_some() && item.name().is_none() => {
                Some(Problem::in_field(&Field::Name, "no name", input_error!(NoName)))
            }
            _ => None,
        }
    }

    fn copies(&self, record: Record<'_>) -> Result<usize, Problem> {
        if let Some(column) = self.columns.copies
            && let Some(error) = record.error(column)
        {
            return Err(Problem::broken_cell(&Field::Copies, self.sheet.title(column), error));
        }
        let cell =
            self.columns.copies.map_or("", |column| unwrapped(record.exact(column)).trim_start_matches('\''));
        if is_missing(cell) {
            return Ok(1);
        }
        let whole = cell
            .split_once(['.', ','])
            .filter(|(_, fraction)| matches!(*fraction, "0" | "00"))
            .map_or(cell, |(whole, _)| whole);
        whole.parse().ok().filter(|&copies| copies <= Item::MAX_COPIES).ok_or_else(|| {
            let error = input_error!(NotANumberOfLabels, text = quote(cell), max = Item::MAX_COPIES);
            Problem::in_field(&Field::Copies, "bad number of copies", error)
        })
    }
}

impl Memory<'_> {
    /// Tells the item how many rows had its product before, and warns if the first of them disagrees with it.
    fn add(&mut self, item: &mut Item, row: u32) -> Option<Problem> {
        let hasher = FnvBuildHasher::default();
        let facts = [
            item.name().map(|name| hasher.hash_one(name) as u32),
            item.price_or_rate().map(|price| hasher.hash_one((price.amount(), price.sign())) as u32),
        ];
        if facts == [None, None] {
            return None;
        }
        let name = item.name().filter(|_| !item.has_code());
        let key = hasher.hash_one((item.code().identity(), item.code().add_on(), name));
        let seen = self.seen.entry(key).or_insert(Seen { first_row: row, first_facts: facts, count: 0 });
        item.repeat = seen.count;
        seen.count += 1;
        if !item.has_code() {
            return None;
        }
        let Seen { first_row, first_facts, .. } = *seen;
        let differs =
            |index: usize| facts[index].zip(first_facts[index]).is_some_and(|(now, before)| now != before);
        let code = item.code();
        let error = match (differs(0), differs(1)) {
            (false, false) => return None,
            (true, false) => input_error!(SameCodeOtherName, code, row = first_row).in_field(&Field::Name),
            (false, true) => input_error!(SameCodeOtherPrice, code, row = first_row).in_field(&Field::Price),
            (true, true) => input_error!(SameCodeOtherProduct, code, row = first_row).in_field(&Field::Code),
        };
        Some(Problem::new("same code, different name or price", error))
    }
}
