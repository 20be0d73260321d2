//! Which column fills which field.

pub(super) mod code;

use crate::label::field_key;
use crate::list::ListOptions;
use crate::list::codes::Announced;
use crate::list::codes::cell::{Shape, shape, unwrapped};
use crate::list::file::table::Record;
use crate::list::headers::words::{Rank, Words};
use crate::list::sheet::Sheet;
use crate::{DecimalMark, Error, Price, Quantity, Result};

/// Fields that are more than text, in the order in which an item takes them.
const AMOUNTS: [&str; 4] = ["price", "quantity", "weight", "price_per_kg"];

#[derive(Debug)]
pub(crate) struct Columns {
    /// Never empty.
    codes: Vec<(usize, Announced)>,
    pub(crate) name: Option<usize>,
    pub(crate) copies: Option<usize>,
    pub(crate) price: Option<usize>,
    pub(crate) quantity: Option<usize>,
    pub(crate) weight: Option<usize>,
    pub(crate) price_per_kg: Option<usize>,
    pub(crate) texts: Vec<(String, usize)>,
    pub(crate) options: Vec<usize>,
    pub(crate) handle: Option<usize>,
}

/// The columns that share the highest rank.
pub(crate) fn best(ranked: impl Iterator<Item = (usize, Rank)>) -> Vec<usize> {
    let ranked: Vec<(usize, Rank)> = ranked.collect();
    let highest = ranked.iter().map(|(_, rank)| *rank).max();
    ranked.into_iter().filter(|(_, rank)| Some(*rank) == highest).map(|(column, _)| column).collect()
}

fn is_price(cell: &str) -> bool {
    Price::parse(unwrapped(cell).trim_start_matches('\''), Some(DecimalMark::Point)).is_ok()
}

fn is_wording(cell: &str) -> bool {
    cell.contains(char::is_alphabetic) && !is_price(cell)
}

struct Chooser<'a> {
    sheet: &'a Sheet,
    codes: Vec<usize>,
    /// What the user chose. `None` leaves a field off.
    chosen: Vec<(String, Option<usize>)>,
    notes: Vec<String>,
}

impl Chooser<'_> {
    fn by_user(&self, field: &str) -> Option<Option<usize>> {
        self.chosen.iter().rfind(|(key, _)| key == field).map(|(_, column)| *column)
    }

    fn others(&self) -> impl Iterator<Item = usize> {
        (0..self.sheet.headings.len()).filter(|column| !self.codes.contains(column))
    }

    /// The best header whose column mostly `holds` the right thing.
    fn find(
        &mut self,
        field: &str,
        rank: impl Fn(usize, &Words) -> Option<Rank>,
        holds: impl Fn(&str) -> bool,
    ) -> Option<usize> {
        if let Some(chosen) = self.by_user(field) {
            return chosen;
        }
        let sheet = self.sheet;
        let ranked =
            self.others().filter_map(|column| Some((column, rank(column, &sheet.headings[column].words)?)));
        let best = best(ranked.filter(|&(column, _)| sheet.share(column, &holds) >= 0.5));
        let &first = best.first()?;
        if sheet.records().all(|record| best.iter().all(|&other| record.text(other) == record.text(first))) {
            return Some(first);
        }
        self.leave_off(field, &format!("it could be {}", sheet.titles(&best)));
        None
    }

    fn leave_off(&mut self, field: &str, reason: &str) {
        self.notes.push(format!("the {field} is left off: {reason}; choose with --column {field}=HEADER"));
        self.chosen.push((field.to_owned(), None));
    }

    fn name(&mut self) -> Option<usize> {
        let has_header = self.sheet.has_header();
        let found = self.find("name", |_, words| if has_header { words.name() } else { Some(0) }, is_wording);
        let is_wordy = |&column: &usize| self.sheet.share(column, is_wording) >= 0.5;
        if found.is_none() && self.by_user("name").is_none() && self.others().any(|column| is_wordy(&column))
        {
            self.leave_off("name", "no header says which column holds it");
        }
        found
    }

    fn price(&mut self) -> Option<usize> {
        let has_cents = |cell: &str| {
            is_price(cell) && !cell.bytes().all(|byte| byte.is_ascii_digit() || b"'=\"".contains(&byte))
        };
        let sheet = self.sheet;
        let is_taxless = sheet.headings.iter().any(|heading| heading.words.is_price_without_tax());
        // A sale price that few rows have must not push out the price that all of them have.
        let rank = |column: usize, words: &Words| {
            words
                .price()
                .filter(|_| !(is_taxless && words.is_bare_unit_price()))
                .map(|rank| rank - if sheet.is_sparse(column) { 100 } else { 0 })
        };
        let found = match sheet.has_header() {
            true => self.find("price", rank, is_price),
            false => self.find("price", |_, _| Some(0), has_cents),
        };
        if self.by_user("price").is_some() {
            return found;
        }
        let is_filled = |&column: &usize| Some(column) != found && sheet.sample(column).next().is_some();
        let words = |column: usize| &sheet.headings[column].words;
        let rivals: Vec<usize> = match found {
            Some(_) => {
                self.others().filter(|&column| words(column).price().is_some()).filter(is_filled).collect()
            }
            None => self
                .others()
                .filter(is_filled)
                .filter(|&column| words(column).says_price() || sheet.share(column, has_cents) >= 0.5)
                .collect(),
        };
        match found {
            _ if rivals.is_empty() => {}
            Some(_) => self.notes.push(format!(
                "there are other prices under {}; choose with --column price=HEADER",
                sheet.titles(&rivals)
            )),
            None => self.leave_off(
                "price",
                &format!("{} is not plainly the selling price with tax", sheet.titles(&rivals)),
            ),
        }
        found
    }
}

impl Columns {
    pub(crate) fn choose(sheet: &Sheet, options: &ListOptions, notes: &mut Vec<String>) -> Result<Self> {
        let resolve = |(field, header): &(String, String)| {
            Ok((field_key(field), (!header.is_empty()).then(|| sheet.column(header)).transpose()?))
        };
        let chosen = options.columns.iter().map(resolve).collect::<Result<_>>()?;
        let mut chooser = Chooser { sheet, codes: Vec::new(), chosen, notes: Vec::new() };
        chooser.codes = match chooser.by_user("code") {
            Some(code) => code.map(|code| vec![code]).ok_or_else(|| {
                Error::input("the code cannot be left off").with_help("give --column code=HEADER")
            })?,
            None => code::choose(sheet)?,
        };
        let name = chooser.name();
        let [weight, price_per_kg] = ["weight", "price_per_kg"].map(|field| {
            let is_shown = options.fields.iter().any(|shown| shown == field);
            chooser.by_user(field).unwrap_or_else(|| sheet.headed(field).filter(|_| is_shown))
        });
        let price = chooser.price();
        let quantity =
            chooser.find("quantity", |_, words| words.quantity(), |cell| cell.parse::<Quantity>().is_ok());
        let copies = chooser.find(
            "copies",
            |_, words| words.copies(),
            |cell| cell.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit()),
        );

        let mut texts: Vec<(String, usize)> = Vec::new();
        for key in chooser
            .chosen
            .iter()
            .map(|(key, _)| key.clone())
            .chain(options.fields.iter().map(|field| field_key(field)))
        {
            // A column called Quantity is as likely the stock, so these never fall back on their namesake.
            let is_taken =
                ["code", "name", "copies", "unit_price"].iter().chain(&AMOUNTS).any(|field| *field == key);
            if !is_taken && texts.iter().all(|(known, _)| *known != key) {
                texts.extend(
                    chooser.by_user(&key).unwrap_or_else(|| sheet.headed(&key)).map(|column| (key, column)),
                );
            }
        }
        let having = |test: fn(&Words) -> bool| {
            (0..sheet.headings.len()).filter(move |&column| test(&sheet.headings[column].words))
        };
        let columns = Self {
            codes: chooser
                .codes
                .iter()
                .map(|&column| (column, sheet.headings[column].words.announced()))
                .collect(),
            name,
            copies,
            price,
            quantity,
            weight,
            price_per_kg,
            texts,
            options: having(Words::is_option).filter(|&column| Some(column) != name).collect(),
            handle: having(Words::is_handle).next(),
        };
        if sheet.has_header() || sheet.headings.len() > 1 {
            notes.push(columns.describe(sheet));
        }
        notes.append(&mut chooser.notes);
        Ok(columns)
    }

    /// The cell that holds a row's code, and what its header says of it.
    pub(crate) fn code<'a>(&self, record: Record<'a>) -> (&'a str, Announced) {
        let mut cells = self.codes.iter().map(|&(column, announced)| (record.exact(column), announced));
        cells.find(|(cell, _)| shape(cell) != Shape::Empty).unwrap_or_default()
    }

    fn describe(&self, sheet: &Sheet) -> String {
        let codes = self.codes.iter().map(|(column, _)| ("code", Some(*column)));
        let single = codes.chain([("name", self.name), ("copies", self.copies)]);
        let amounts = AMOUNTS.into_iter().zip([self.price, self.quantity, self.weight, self.price_per_kg]);
        let fields = single.chain(amounts).filter_map(|(field, column)| Some((field, column?)));
        let fields = fields.chain(self.texts.iter().map(|(key, column)| (key.as_str(), *column)));
        format!(
            "columns: {}",
            fields
                .map(|(field, column)| format!("{field} = {}", sheet.title(column)))
                .collect::<Vec<_>>()
                .join(", ")
        )
    }
}
