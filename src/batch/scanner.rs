//! One scanned code after another, each looked up in a list.

use std::collections::HashMap;

use super::source::Source;
use super::{Batch, ListFile, Origin, Report, counter, fields, typed};
use crate::base::diagnostic::{input_error, note, quote, sentence, warning};
use crate::base::error::Result;
use crate::base::notice::Notice;
use crate::base::remedy::set;
use crate::base::words::ranges;
use crate::code::{Code, Kind, Parser, Symbology, Twelve};
use crate::field::Field;
use crate::label::Item;
use crate::list::{Content, Problem};
use crate::settings::Settings;

/// Turns scanned codes into items.
#[derive(Debug)]
pub struct Scanner {
    settings: Settings,
    /// By GTIN, so that a UPC-A matches with or without its zero.
    catalogue: Option<HashMap<String, Vec<Listed>>>,
    /// Whether it matters which of a code's prices is taken.
    shows_prices: bool,
    /// The rows that have an error, and so are not in the catalogue.
    invalid: Vec<u32>,
    list: Option<ListFile>,
    files: Vec<std::path::PathBuf>,
}

/// One row of the list.
#[derive(Debug)]
struct Listed {
    item: Item,
    warnings: Vec<Notice>,
}

impl Scanner {
    /// A scanner. With a list, each code gets its row's name and price.
    ///
    /// # Errors
    ///
    /// Fails if the settings could print no label, or if they do not suit the list.
    pub fn new(list: Option<Source>, settings: &Settings, notices: &mut Vec<Notice>) -> Result<Self> {
        let mut scanner = Self {
            settings: settings.clone(),
            catalogue: None,
            shows_prices: false,
            invalid: Vec::new(),
            list: None,
            files: Vec::new(),
        };
        scanner.batch(Vec::new())?;
        let Some(list) = list else {
            notices.extend(fields::unshown_of_a_list(settings)?);
            return Ok(scanner);
        };
        notices.extend_from_slice(list.list_notices());
        scanner.shows_prices = settings.design()?.shows("price");
        let catalogue = scanner.catalogue.insert(HashMap::new());
        for row in list.rows()? {
            let placed = |problem: &Problem| {
                let place = sentence!(RowOfList, list = list.name(), row = row.number);
                Notice::from(problem.error.to_warning().about(place).in_row(Some(row.number)))
            };
            let warnings: Vec<Notice> = row.warnings.iter().map(placed).collect();
            notices.extend_from_slice(&warnings);
            match row.content {
                Content::Item(item) => {
                    catalogue.entry(key(item.code())).or_default().push(Listed { item, warnings })
                }
                Content::Invalid(problem) => {
                    notices.push(placed(&problem));
                    scanner.invalid.push(row.number);
                }
                _ => {}
            }
        }
        scanner.list = Some(list.file);
        scanner.files = list.files;
        Ok(scanner)
    }

    /// The item for one line from the scanner or the keyboard.
    ///
    /// # Errors
    ///
    /// Fails if the line is not a valid code, or if the list gives that code more than one price.
    pub fn item(&self, line: &str, notices: &mut Vec<Notice>) -> Result<Item> {
        let item = self.look_up(line, self.shows_prices, notices)?;
        self.warn_if_unlisted(&item, notices);
        fields::completed(item, &self.settings)
    }

    /// The labels for one line under other settings, whose name, price or weight override the list's.
    /// With an in-store layout, the line is a PLU or a product's name. With no line, it is as [`Batch::of_codes`].
    ///
    /// # Errors
    ///
    /// Fails as [`Scanner::item`] and [`Batch::of_codes`] do.
    pub fn batch_of(&self, line: &str, settings: &Settings) -> Result<Batch> {
        let has_plus = self.catalogue.is_some() && self.settings.has("in_store");
        if line.is_empty() || (settings.has("in_store") && !has_plus) {
            return Batch::of_codes(Some(line).filter(|line| !line.is_empty()).as_slice(), settings);
        }
        let mut notices = typed::unshown(settings)?;
        let needs_its_price = !settings.has("price") && settings.design()?.shows("price");
        let item = match &settings.values.in_store {
            Some(layout) => self.weighed(line, layout, settings, &mut notices)?,
            None => typed::described(self.look_up(line, needs_its_price, &mut notices)?, settings)?,
        };
        self.warn_if_unlisted(&item, &mut notices);
        notices.extend(typed::no_reduction(&item, settings));
        let origin = Origin::Typed { codes: vec![line.to_owned()], is_looked_up: true };
        let list = self.list.clone().filter(|_| item.row().is_some());
        Ok(Batch {
            list,
            ..Batch::of_items(vec![item], origin, Report { notices, ..Report::default() }, settings)?
        })
    }

    /// The labels of items that this scanner made.
    ///
    /// # Errors
    ///
    /// Fails if a label cannot be drawn.
    pub fn batch(&self, items: Vec<Item>) -> Result<Batch> {
        let mut batch = Batch::of_items(items, Origin::Scanned, Report::default(), &self.settings)?;
        batch.list.clone_from(&self.list);
        batch.files.clone_from(&self.files);
        Ok(batch)
    }

    /// A product that the list lacks needs a price of its own.
    fn weighed(
        &self,
        line: &str,
        layout: &str,
        settings: &Settings,
        notices: &mut Vec<Notice>,
    ) -> Result<Item> {
        let listed = self.catalogue.iter().flat_map(HashMap::values).flatten();
        let found = counter::find(line, listed.clone().map(|listed| &listed.item))?;
        let has_a_price = ["price", "price_per_kg", "price_per_lb"].iter().any(|key| settings.has(key));
        let Some(&item) = found.first() else {
            if !has_a_price {
                return Err(input_error!(PluNotInList, text = quote(line)));
            }
            return typed::in_store(Item::without_code(), line, layout, settings, notices);
        };
        let plu = item.field(&Field::Plu).unwrap_or_default();
        if !has_a_price {
            check_one_price(plu, &found)?;
        }
        notices.extend(
            listed.filter(|it| it.item.row() == item.row()).flat_map(|it| it.warnings.iter().cloned()),
        );
        typed::in_store(item.clone().with_copies(1), plu, layout, settings, notices)
    }

    fn look_up(&self, line: &str, needs_its_price: bool, notices: &mut Vec<Notice>) -> Result<Item> {
        let code = self.code(line, notices)?;
        let rows = self.rows_of(&code);
        if needs_its_price {
            check_one_price(&code.to_string(), &rows.iter().map(|listed| &listed.item).collect::<Vec<_>>())?;
        }
        notices.extend(rows.iter().flat_map(|listed| listed.warnings.iter().cloned()));
        let item = match rows.first().map(|listed| &listed.item) {
            Some(listed) if code.add_on().is_none() && code.elements().len() < 2 => listed.clone(),
            Some(listed) => listed.clone().with_code(code),
            None => Item::new(code),
        };
        Ok(item.with_copies(1))
    }

    fn warn_if_unlisted(&self, item: &Item, notices: &mut Vec<Notice>) {
        if self.catalogue.is_some() && item.row().is_none() && item.is_bare() {
            let code = item.code();
            let mut warning = warning!(CodeNotInList, code);
            if !self.invalid.is_empty() {
                warning = warning.with_hint(sentence!(MayBeInInvalidRow, rows = ranges(&self.invalid)));
            }
            notices.push(warning.into());
        }
    }

    /// A magazine's issues share a number, so those with the same add-on go before the others.
    fn rows_of(&self, code: &Code) -> Vec<&Listed> {
        let all = self.catalogue.as_ref().and_then(|catalogue| catalogue.get(&key(code)));
        let (same, others): (Vec<_>, _) =
            all.into_iter().flatten().partition(|listed| listed.item.code().add_on() == code.add_on());
        if same.is_empty() { others } else { same }
    }

    fn is_listed(&self, code: &Code) -> bool {
        self.catalogue.as_ref().is_some_and(|catalogue| catalogue.contains_key(&key(code)))
    }

    /// A scanner sends whole numbers, so twelve digits that pass as a UPC-A are one.
    fn code(&self, line: &str, notices: &mut Vec<Notice>) -> Result<Code> {
        let parser = self.settings.parser();
        // A scanner that reads the QR code beside a symbol sends its whole link.
        let line =
            line.split_once("://").and_then(|(_, link)| link.split_once("/01/")?.1.get(..14)).unwrap_or(line);
        if let Ok(own) = Parser::new().kind(Kind::Code128).parse(line)
            && self.is_listed(&own)
        {
            return Ok(own);
        }
        if let Ok(upc) = parser.twelve(Twelve::UpcA).parse(line)
            && upc.symbology() == Symbology::UpcA
        {
            if self.is_listed(&upc) {
                return Ok(upc);
            }
            let is_listed_otherwise = parser.parse(line).is_ok_and(|code| self.is_listed(&code));
            if self.settings.values.twelve.is_none() && !is_listed_otherwise {
                notices.push(note!(ScannedAsUpcA, code = &upc).with_remedy(set("twelve", "ean13")).into());
                return Ok(upc);
            }
        }
        typed::code(line, &self.settings, notices)
    }
}

/// A list prints each row with its own price, but a scan cannot say which row is meant.
fn check_one_price(code: &str, rows: &[&Item]) -> Result<()> {
    let mut priced = rows
        .iter()
        .filter_map(|item| Some((item.row()?, item.price_per().map(|(rate, _)| rate).or(item.price())?)));
    let Some((first_row, first)) = priced.next() else { return Ok(()) };
    match priced.find(|(_, price)| price.amount() != first.amount()) {
        None => Ok(()),
        Some((row, other)) => Err(input_error!(
            TwoPricesForCode,
            code,
            first = first.to_string(),
            first_row,
            other = other.to_string(),
            other_row = row
        )),
    }
}

fn key(code: &Code) -> String {
    Some(code.gtin()).filter(|gtin| !gtin.is_empty()).unwrap_or_else(|| code.identity())
}
