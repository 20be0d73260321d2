//! The header words of each language, and a header read in one of them. See `locales/README.md`.

use std::sync::LazyLock;

use fnv::FnvHashMap;

use super::tokens::{is_unspaced, tokens};
use crate::amount::is_currency_word;
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::base::stored::Document;
use crate::field::{ColumnRule, Field};

const FORMAT: usize = 1;
const LANGUAGES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/header_words.rs"));
const MAX_PHRASE_LEN: usize = 6;
const MAX_UNSPACED_WORD_LEN: usize = 24;

keywords! {
    /// What a word of a header says. The keywords are keys of a language's file, as are the keys of
    /// the fields that are found by their header's words.
    pub(crate) enum Meaning {
        Filler = "filler",
        Product = "product",
        Variant = "variant",
        Parent = "parent",
        Barcode = "barcode",
        Code = "code",
        Number = "number",
        Single = "single",
        Case = "case",
        Sku = "sku",
        OtherNumber = "other_number",
        Old = "old",
        Name = "name",
        Description = "description",
        NotTheProduct = "not_the_product",
        Price = "price",
        Selling = "selling",
        Usual = "usual",
        Reduced = "reduced",
        List = "list",
        Recommended = "recommended",
        Each = "each",
        Cost = "cost",
        NotThePrice = "not_the_price",
        PriceIsFor = "price_is_for",
        ByWeight = "by_weight",
        Tax = "tax",
        WithTax = "with_tax",
        WithoutTax = "without_tax",
        Currency = "currency",
        Cents = "cents",
        Labels = "labels",
        Label = "label",
        Count = "count",
        NetQuantity = "net_quantity",
        Stock = "stock",
        Size = "size",
        Colour = "colour",
        Choice = "option",
        Value = "value",
        Measure = "measure",
        Date = "date",
        Hours = "hours",
        Days = "days",
        Weeks = "weeks",
        Months = "months",
        Years = "years",
        AllergenHint = "allergen_hint",
        SalesUnit = "sales_unit",
        Kilogram = "kilogram",
        Weighed = "weighed",
        Total = "total",
    }
}

/// All that one word says. An unknown word says nothing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Meanings {
    /// A bit for each [`Meaning`].
    general: u64,
    /// A bit for each field that it names, by the field's place in the table.
    fields: u64,
}

/// The fields that a header's words can name, each with its bit.
fn header_fields() -> impl Iterator<Item = (u64, &'static Field)> {
    let with_bits = Field::built_in().iter().enumerate().map(|(index, field)| (1 << index, field));
    with_bits.filter(|(_, field)| field.column_rule() == ColumnRule::HeaderWords)
}

impl Meanings {
    fn with(self, meaning: Meaning) -> Self {
        Self { general: self.general | 1 << meaning as u32, ..self }
    }

    pub(super) fn has_any(self, meanings: &[Meaning]) -> bool {
        meanings.iter().any(|&meaning| self.with(meaning) == self)
    }

    pub(super) fn fields(self) -> impl Iterator<Item = &'static Field> {
        header_fields().filter(move |(bit, _)| self.fields & bit != 0).map(|(_, field)| field)
    }

    pub(super) fn is_known(self) -> bool {
        self != Self::default()
    }
}

/// A header in one language.
#[derive(Debug, Default)]
pub(super) struct HeaderMatch {
    pub(super) words: Vec<Meanings>,
    /// How many bytes of it are known, and how many of those as whole words.
    pub(super) known: (usize, usize),
}

impl HeaderMatch {
    fn push_whole(&mut self, length: usize, meanings: Meanings) {
        self.words.push(meanings);
        self.known = (self.known.0 + length, self.known.1 + length);
    }

    fn push_part(&mut self, length: usize, meanings: Meanings) {
        self.words.push(meanings);
        self.known.0 += length;
    }
}

#[derive(Debug, Default)]
pub(super) struct Language {
    /// Of two languages that know a header equally well, the lower rank wins.
    rank: usize,
    /// Words and phrases, the stems of those below included.
    whole: FnvHashMap<String, Meanings>,
    /// Stems that take any ending, stems that end a compound, and those that do both. Longest first.
    beginnings: Vec<String>,
    endings: Vec<String>,
    middles: Vec<String>,
}

/// By rank, and then by name. English comes first: it is understood beside each of the others.
///
/// A file that does not load is left out. A test sees to it that all do.
pub(super) static ALL: LazyLock<Vec<Language>> = LazyLock::new(|| {
    let mut all: Vec<_> =
        LANGUAGES.iter().filter_map(|(name, text)| Language::load(name, text).ok()).collect();
    all.sort_by_key(|language| language.rank);
    all
});

impl Language {
    fn load(name: &str, text: &str) -> Result<Self> {
        let document = Document::new(name, text);
        let mut keys: Vec<(&str, Meanings)> = Vec::new();
        for &key in Meaning::KEYWORDS {
            keys.push((key, Meanings::default().with(key.parse()?)));
        }
        for (bit, field) in header_fields() {
            keys.push((field.key(), Meanings { general: 0, fields: bit }));
        }
        let known: Vec<&str> =
            keys.iter().map(|(key, _)| *key).chain(["format", "rank", "examples"]).collect();
        let file = document.open(FORMAT, &known)?;
        let mut language = Self { rank: if name == "en" { 0 } else { usize::MAX }, ..Self::default() };
        file.set("rank", &mut language.rank, |entry| entry.integer(1..=usize::MAX))?;
        for (key, meanings) in keys {
            let Some(entries) = file.get(key) else { continue };
            for entry in entries.text()?.split(',').map(str::trim).filter(|entry| !entry.is_empty()) {
                language.add(entry, meanings);
            }
        }
        for stems in [&mut language.beginnings, &mut language.endings, &mut language.middles] {
            stems.sort_by_key(|stem| std::cmp::Reverse(stem.len()));
        }
        Ok(language)
    }

    fn add(&mut self, entry: &str, added: Meanings) {
        let phrase = tokens(entry).join(" ");
        match (entry.starts_with('*'), entry.ends_with('*')) {
            (true, true) => self.middles.push(phrase.clone()),
            (true, false) => self.endings.push(phrase.clone()),
            (false, true) => self.beginnings.push(phrase.clone()),
            (false, false) => {}
        }
        let meanings = self.whole.entry(phrase).or_default();
        meanings.general |= added.general;
        meanings.fields |= added.fields;
    }

    pub(super) fn read(&self, english: &Self, mut tokens: &[String]) -> HeaderMatch {
        let both = Both([self, english]);
        let mut found = HeaderMatch::default();
        while let Some(first) = tokens.first() {
            let mut longest_first = (1..=tokens.len().min(MAX_PHRASE_LEN)).rev();
            let phrase =
                longest_first.find_map(|count| Some((count, both.whole(&tokens[..count].join(" "))?)));
            match phrase {
                Some((count, meanings)) => {
                    found.push_whole(tokens[..count].iter().map(String::len).sum(), meanings)
                }
                None if first.starts_with(is_unspaced) => both.read_unspaced(first, &mut found),
                None => both.read_compound(first, &mut found),
            }
            tokens = &tokens[phrase.map_or(1, |(count, _)| count)..];
        }
        found
    }
}

/// A language, then English.
#[derive(Clone, Copy)]
struct Both<'a>([&'a Language; 2]);

impl Both<'_> {
    fn whole(self, phrase: &str) -> Option<Meanings> {
        self.0.iter().find_map(|language| language.whole.get(phrase).copied())
    }

    fn read_unspaced(self, mut text: &str, found: &mut HeaderMatch) {
        while let Some(first) = text.chars().next() {
            let ends = text.char_indices().map(|(at, c)| at + c.len_utf8()).take(MAX_UNSPACED_WORD_LEN);
            let longest = ends.filter_map(|end| Some((end, self.whole(&text[..end])?))).last();
            match longest {
                Some((end, meanings)) => found.push_whole(end, meanings),
                None if found.words.last().is_some_and(|last| !last.is_known()) => {}
                None => found.words.push(Meanings::default()),
            }
            text = &text[longest.map_or(first.len_utf8(), |(end, _)| end)..];
        }
    }

    fn read_compound(self, word: &str, found: &mut HeaderMatch) {
        for language in self.0 {
            let ending = language.endings.iter().find_map(|stem| Some((word.strip_suffix(stem)?, stem)));
            let middle = || language.middles.iter().find_map(|stem| Some((word.split_once(stem)?.0, stem)));
            if let Some((start, stem)) = ending.or_else(middle) {
                // A letter often joins the two, as in Verkauf-s-preis.
                let unjoined = || self.whole(start.strip_suffix(['s', 'n', 'e'])?);
                match self.whole(start).or_else(unjoined) {
                    Some(meanings) => found.push_part(start.len(), meanings),
                    None if start.is_empty() => {}
                    None => self.read_compound(start, found),
                }
                return found.push_part(stem.len(), self.whole(stem).unwrap_or_default());
            }
        }
        let mut beginnings = self.0.iter().flat_map(|language| &language.beginnings);
        let meanings = match beginnings.find(|stem| word.starts_with(*stem)) {
            Some(stem) => return found.push_part(stem.len(), self.whole(stem).unwrap_or_default()),
            None if is_currency_word(word) => Meanings::default().with(Meaning::Currency),
            None if word == "1" => Meanings::default().with(Meaning::Filler),
            None if ["8", "10", "12", "13"].contains(&word) => Meanings::default().with(Meaning::Number),
            None => Meanings::default(),
        };
        found.words.push(meanings);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_loads_and_english_comes_first() {
        for (name, text) in LANGUAGES {
            let language = Language::load(name, text).unwrap();
            let mut stems = language.beginnings.iter().chain(&language.endings).chain(&language.middles);
            assert_eq!(stems.find(|stem| stem.len() < 2 || stem.contains(' ')), None, "in {name}");
        }
        let ranks: Vec<usize> = ALL.iter().map(|language| language.rank).collect();
        assert!(ranks[0] == 0 && ranks[1] > 0 && ranks.is_sorted(), "{ranks:?}");
        assert!(ALL[0].whole.contains_key("price"));
    }
}
