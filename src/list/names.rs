//! A row's name: its product's title, and whatever tells it from the other rows of that title.

use fnv::FnvHashMap;
use std::hash::BuildHasher;

use super::codes::cell::{is_missing, unwrapped};
use super::columns::Columns;
use super::file::table::Record;
use super::headers::Words;
use super::parents::inherited_names;
use super::sheet::Sheet;
use crate::base::error::Error;

/// What tills and web shops call the variant of a product that has no others.
const PLACEHOLDERS: [&str; 3] = ["Default Title", "Default", "Regular"];
/// "The same as above", which is no name.
const DITTO: [&str; 6] = ["\"", "''", "〃", "-\"-", "do.", "ditto"];
/// As web shops write them into their exports. The ampersand comes last, so nothing is decoded twice.
const ENTITIES: [(&str, &str); 6] =
    [("&quot;", "\""), ("&#39;", "'"), ("&#039;", "'"), ("&nbsp;", " "), ("&#8211;", "–"), ("&amp;", "&")];
/// One bit each says whether they vary.
const MAX_PARTS: usize = u32::BITS as usize;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Part {
    /// The whole of a variant's name. Where there are options, it repeats them.
    Variant,
    Option,
    /// Shown only where rows of one title differ in it.
    Trait,
}

#[derive(Debug)]
pub(super) struct Names {
    title: Option<usize>,
    handle: Option<usize>,
    parts: Vec<(usize, Part)>,
    /// By a hash of each title whose rows differ: a bit for each part in which they do.
    varying: FnvHashMap<u64, u32>,
    /// By row, the names of the variants that take theirs from a parent.
    inherited: FnvHashMap<u32, String>,
}

/// By handle, since a web shop gives a product's title on its first row only.
pub(super) type Titles<'a> = FnvHashMap<&'a str, &'a str>;

/// A cell's text, unless it is empty or broken. A name may well be in quotation marks, so only a formula's are taken off.
pub(super) fn text_of(record: Record<'_>, column: usize) -> Option<&str> {
    if record.is_broken(column) {
        return None;
    }
    let cell = record.text(column);
    Some(if cell.starts_with('=') { unwrapped(cell) } else { cell }).filter(|cell| !is_missing(cell))
}

fn part_of(words: &Words) -> Option<Part> {
    if words.is_option() {
        Some(Part::Option)
    } else if words.is_variant() {
        Some(Part::Variant)
    } else {
        words.is_trait().then_some(Part::Trait)
    }
}

/// A column headed "Produto Variação" whose cells are "Produto" or "Variação" is no part of a name.
fn tells_the_kind_of_row(sheet: &Sheet, column: usize) -> bool {
    let header = sheet.headings[column].text.to_lowercase();
    let is_in_header =
        |cell: &str| cell.len() > 3 && header.split_whitespace().any(|word| word == cell.to_lowercase());
    sheet.headings[column].words.is_variant() && sheet.share(column, is_in_header) >= 0.8
}

fn hash(title: &str) -> u64 {
    fnv::FnvBuildHasher::default().hash_one(title)
}

impl Names {
    pub(super) fn settle(sheet: &Sheet, columns: &Columns) -> Self {
        let is_shown_already =
            |column: usize| Some(column) == columns.name || columns.texts.iter().any(|it| it.1 == column);
        let parts = sheet
            .filled_columns()
            .filter(|&(column, _)| !is_shown_already(column) && !tells_the_kind_of_row(sheet, column));
        let mut names = Self {
            title: columns.name,
            handle: sheet.filled_columns().find(|(_, words)| words.is_handle()).map(|(column, _)| column),
            parts: parts
                .filter_map(|(column, words)| Some((column, part_of(words)?)))
                .take(MAX_PARTS)
                .collect(),
            varying: FnvHashMap::default(),
            inherited: columns.name.map(|title| inherited_names(sheet, title)).unwrap_or_default(),
        };
        if names.parts.is_empty() {
            return names;
        }
        let mut titles = Titles::default();
        let mut first_rows = FnvHashMap::default();
        for record in sheet.records() {
            let Some(title) = names.title(record, &mut titles) else { continue };
            let first: Record<'_> = *first_rows.entry(title).or_insert(record);
            for (index, &(column, _)) in names.parts.iter().enumerate() {
                if text_of(record, column) != text_of(first, column) {
                    *names.varying.entry(hash(title)).or_default() |= 1 << index;
                }
            }
        }
        names
    }

    pub(super) fn title<'a>(&self, record: Record<'a>, titles: &mut Titles<'a>) -> Option<&'a str> {
        if record.is_broken(self.title?) {
            // The variants that follow must not take the title of an earlier product.
            titles.remove(self.handle.map_or("", |column| record.text(column)));
            return None;
        }
        let own = text_of(record, self.title?).filter(|title| !DITTO.contains(title));
        let mut options = self.parts.iter().filter(|(_, part)| *part != Part::Trait).peekable();
        if options.peek().is_none() {
            return own;
        }
        let handle = self.handle.map_or("", |column| record.text(column));
        titles.extend(own.map(|title| (handle, title)));
        let is_variant = !handle.is_empty() || options.any(|&(column, _)| text_of(record, column).is_some());
        own.or(titles.get(handle).copied().filter(|_| is_variant))
    }

    /// A row's title and every part that could be in its name, whatever the other rows have.
    #[cfg(feature = "history")]
    pub(super) fn all_parts<'a>(&'a self, record: Record<'a>, titles: &mut Titles<'a>) -> Vec<&'a str> {
        let inherited = self.inherited.get(&record.number()).map(String::as_str);
        let parts = self.parts.iter().filter_map(|&(column, _)| text_of(record, column));
        inherited.or(self.title(record, titles)).into_iter().chain(parts).collect()
    }

    /// The columns that add to the names, or tie a variant to its product.
    pub(super) fn columns(&self) -> Vec<usize> {
        let parts = self.parts.iter().map(|&(column, _)| column);
        if self.title.is_some() { parts.chain(self.handle).collect() } else { Vec::new() }
    }

    /// The first cell of a row's name that is broken, and why.
    pub(super) fn error(&self, record: Record<'_>) -> Option<(usize, Error)> {
        let mut columns = self.title.into_iter().chain(self.parts.iter().map(|(column, _)| *column));
        columns.find_map(|column| Some((column, record.error(column)?)))
    }

    /// Rows must be asked for in order, with the same `titles`.
    pub(super) fn of<'a>(&self, record: Record<'a>, titles: &mut Titles<'a>) -> String {
        let inherited = self.inherited.get(&record.number()).map(String::as_str);
        let Some(title) = inherited.or(self.title(record, titles)) else {
            return String::new();
        };
        let varying = self.varying.get(&hash(title)).copied().unwrap_or(0);
        let has_options = self
            .parts
            .iter()
            .any(|&(column, part)| part == Part::Option && text_of(record, column).is_some());
        let mut name = title.to_owned();
        for (index, &(column, part)) in self.parts.iter().enumerate() {
            let Some(text) = text_of(record, column) else { continue };
            let is_shown = match part {
                Part::Variant if has_options => false,
                _ if varying & (1 << index) != 0 => text != PLACEHOLDERS[0],
                Part::Trait => false,
                Part::Variant | Part::Option => {
                    !PLACEHOLDERS.contains(&text) && !title.ends_with(&format!(" {text}"))
                }
            };
            if is_shown {
                name.extend([" ", text]);
            }
        }
        if name.contains(';') {
            name = ENTITIES.iter().fold(name, |name, (entity, character)| name.replace(entity, character));
        }
        name
    }
}
