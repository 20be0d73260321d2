//! Giving numbers to the products of a list that have no barcode.
//!
//! The numbers are recorded before anything shows them as given. So a run that is cut off loses none, and the
//! next one gives the same.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::ListFile;
use crate::base::diagnostic::{Diagnostic, Severity, input_error, note};
use crate::base::error::Result;
use crate::base::files;
use crate::base::remedy::named;
use crate::code::{Code, Issuer, NumberRange, Parser, Twelve};
use crate::history::{History, NumberRecord, OwnNumbers};
use crate::list::{EditedCopy, Gap, List, ListOptions, RowRanges, WithoutCode, edited_copy};
use crate::settings::Settings;

/// The products of a list that have no barcode, and the numbers that they would get.
///
/// ```
/// use guardbar::Settings;
/// use guardbar::batch::{ListFile, Numbering};
///
/// # let folder = tempfile::tempdir().unwrap();
/// let settings = Settings::default().with_state_folder(folder.path());
/// let file = ListFile::read("stock.csv", "Name,Barcode,Price\nJam,,4.20\n".as_bytes())?;
/// let numbered = Numbering::new(&file, &settings)?.give()?;
/// assert_eq!(numbered.copy.bytes, b"Name,Barcode,Price\nJam,29000012,4.20\n");
/// # Ok::<(), guardbar::Error>(())
/// ```
#[derive(Debug)]
pub struct Numbering {
    file: ListFile,
    /// Its `cells` are only those of the barcode column, since the copy must change no other.
    options: ListOptions,
    state_folder: PathBuf,
    range: NumberRange,
    gaps: Vec<Gap>,
    /// Every number that the list has, as a GTIN.
    in_use: HashSet<String>,
    numbers: Vec<NewNumber>,
    diagnostics: Vec<Diagnostic>,
    advice: Vec<Diagnostic>,
}

/// The number for one product.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct NewNumber {
    /// The number that a spreadsheet shows beside the product's row.
    pub row: u32,
    /// The product's name.
    pub name: String,
    /// Its barcode.
    pub code: Code,
    /// Whether an earlier list gave it this number already.
    pub was_given_before: bool,
}

/// A list whose products have been given their numbers.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct NumberedList {
    /// The numbers that were given.
    pub numbers: Vec<NewNumber>,
    /// The list's own file, with the numbers in it.
    pub copy: EditedCopy,
    /// The values of the setting `cell` that put the numbers into the original.
    pub cells: Vec<String>,
    /// How to make the till know the numbers.
    pub advice: Vec<Diagnostic>,
    original: Option<PathBuf>,
}

impl Numbering {
    /// Finds the products and their numbers, from the range of the setting `number_range`. Nothing is recorded yet.
    ///
    /// # Errors
    ///
    /// Fails if the list or the history cannot be read, or if the range has too few numbers left.
    pub fn new(file: &ListFile, settings: &Settings) -> Result<Self> {
        let state_folder = settings.state_folder().ok_or_else(|| input_error!(NoStateFolder))?.to_owned();
        let mut options = ListOptions { without_code: WithoutCode::Text, ..settings.list_options()? };
        let edits = std::mem::take(&mut options.cells);
        let list = file.list(&options)?;
        let mut found = list.gaps();
        let mut in_use = list.numbers_in_use();
        in_use.extend(edits.iter().map(|(_, text)| format!("{:0>14}", text.trim())));

        // A barcode that the user has typed into a gap goes into the copy as it is.
        options.cells.extend(found.new_header);
        let filled = edits.iter().filter(|(_, text)| !text.is_empty());
        let last_edits: HashMap<String, &(String, String)> =
            filled.map(|edit| (edit.0.to_ascii_uppercase(), edit)).collect();
        let typed = |gap: &Gap| last_edits.get(&gap.cell).copied();
        options.cells.extend(found.gaps.iter().filter_map(typed).cloned());
        let mut chosen_rows = settings.values.rows.as_ref().map(RowRanges::in_order);
        let mut is_chosen = |gap: &Gap| chosen_rows.as_mut().is_none_or(|has| has(gap.row));
        found.gaps.retain(|gap| typed(gap).is_none() && is_chosen(gap));

        let range = settings.values.number_range.clone().unwrap_or_default();
        let mut numbering = Self {
            file: file.clone(),
            options,
            diagnostics: [found.notes, range.diagnostics()].concat(),
            advice: advice(&list),
            state_folder,
            range,
            gaps: found.gaps,
            in_use,
            numbers: Vec::new(),
        };
        let history = History::open(&numbering.state_folder)?;
        let known = history.map(|mut history| history.own_numbers()).transpose()?.unwrap_or_default();
        numbering.numbers = numbering.choose(&known)?.0;
        Ok(numbering)
    }

    /// What [`Numbering::give`] will give, unless another program takes some of these first.
    pub fn numbers(&self) -> &[NewNumber] {
        &self.numbers
    }

    /// Which rows get no number, and what to know about the range.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Records the numbers in the history, and makes the copy of the list.
    ///
    /// # Errors
    ///
    /// Fails if the history cannot be written, or if the range has too few numbers left.
    pub fn give(mut self) -> Result<NumberedList> {
        let numbers =
            History::open_or_create(&self.state_folder)?.give_numbers(|known| self.choose(known))?;
        for (gap, number) in self.gaps.iter().zip(&numbers) {
            self.options.cells.push((gap.cell.clone(), number.code.digits().to_owned()));
        }
        let copy =
            edited_copy(&self.file.bytes, &self.options).map_err(|error| error.at(self.file.name()))?;
        Ok(NumberedList {
            numbers,
            copy,
            cells: self.options.cells.iter().map(|(cell, text)| format!("{cell}={text}")).collect(),
            advice: self.advice,
            original: self.file.path,
        })
    }

    /// Also returns what the history does not know yet.
    fn choose(&self, known: &OwnNumbers) -> Result<(Vec<NewNumber>, Vec<NumberRecord>)> {
        let is_free =
            |code: &Code| !known.taken.contains(&code.gtin()) && !self.in_use.contains(&code.gtin());
        let mut free = self.range.numbers().filter(is_free);
        let mut numbers = Vec::new();
        let mut records = Vec::new();
        for gap in &self.gaps {
            let earlier = known.by_product.get(&gap.product).and_then(|digits| parse(digits));
            // The shop may have typed it into another row since.
            let earlier = earlier.filter(|code| !self.in_use.contains(&code.gtin()));
            let was_given_before = earlier.is_some();
            let code = earlier.or_else(|| free.next());
            let code = code.ok_or_else(|| input_error!(RangeIsFull).with_remedy(named("number_range")))?;
            if !was_given_before {
                let product = Some(gap.product.clone());
                records.push(NumberRecord { gtin: code.gtin(), digits: code.digits().to_owned(), product });
            }
            numbers.push(NewNumber { row: gap.row, name: gap.name.clone(), code, was_given_before });
        }
        // A later list may lack these products, while the till still has them.
        let is_the_shops = |gtin: &&String| self.range.contains(gtin) || is_in_store(gtin);
        for gtin in self.in_use.iter().filter(is_the_shops).filter(|gtin| !known.taken.contains(*gtin)) {
            records.push(NumberRecord { gtin: gtin.clone(), digits: gtin.clone(), product: None });
        }
        Ok((numbers, records))
    }
}

impl NumberedList {
    /// Writes the copy, and returns its path. A copy that had to be a CSV file gets the ending `.csv`.
    ///
    /// # Errors
    ///
    /// Fails if the path is that of the list itself, or cannot be written.
    pub fn save(&self, path: &Path) -> Result<PathBuf> {
        let path = if self.copy.warning.is_some() { path.with_extension("csv") } else { path.to_owned() };
        files::check_apart(&path, self.original.as_slice())?;
        files::write_whole(&path, &self.copy.bytes)?;
        Ok(path)
    }
}

fn parse(digits: &str) -> Option<Code> {
    Parser::new().twelve(Twelve::UpcA).parse(digits).ok()
}

fn is_in_store(gtin: &str) -> bool {
    let digits = gtin.strip_prefix("000000").or(gtin.strip_prefix('0')).unwrap_or(gtin);
    parse(digits).is_some_and(|code| code.issuer() == Issuer::InStore)
}

fn advice(list: &List) -> Vec<Diagnostic> {
    let import =
        list.import_advice().map_or_else(|| note!(ImportIntoTill), |it| Diagnostic::new(Severity::Note, it));
    vec![import, note!(ScanOneAtTheTill)]
}
