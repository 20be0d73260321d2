//! The exports of tills and web shops, known by their headers. See `data/exports.toml`.

use std::sync::LazyLock;

use crate::base::diagnostic::{Sentence, sentence};
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::base::stored::{Document, Entry};

const FORMAT: usize = 1;
const FILE: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/data/exports.toml"));

keywords! {
    /// What a program's prices are, where they are not simply what the customer pays.
    pub(in crate::list) enum PriceBasis {
        /// Unless the shop has changed the program's default.
        WithoutTax = "without-tax",
        InCents = "in-cents",
    }
}

keywords! {
    /// The programs whose rules for importing a file are known.
    enum Import {
        Shopify = "shopify",
        Square = "square",
        SumUp = "sumup",
        Loyverse = "loyverse",
        Odoo = "odoo",
    }
}

#[derive(Debug)]
pub(in crate::list) struct Export {
    name: String,
    prices: Option<PriceBasis>,
    import: Option<Import>,
    /// Patterns that must each fit a header.
    known_by: Vec<String>,
    /// Patterns, and the plain words that stand for a header that fits.
    means: Vec<(String, String)>,
}

/// A test sees to it that the file loads.
static ALL: LazyLock<Vec<Export>> = LazyLock::new(|| load().unwrap_or_default());

fn load() -> Result<Vec<Export>> {
    let document = Document::new("exports.toml", FILE);
    let file = document.open(FORMAT, &["format", "export"])?;
    file.get("export").map(Entry::list).unwrap_or_default().into_iter().map(Export::read).collect()
}

pub(super) fn recognise(headers: &[&str]) -> Option<&'static Export> {
    let is_there =
        |pattern: &String| headers.iter().any(|header| fit(pattern, &header.to_lowercase()).is_some());
    ALL.iter().find(|export| export.known_by.iter().all(is_there))
}

/// If the text fits the pattern, what its first `*` stands for.
fn fit<'a>(pattern: &str, text: &'a str) -> Option<&'a str> {
    let Some((start, rest)) = pattern.split_once('*') else {
        return (pattern == text).then_some("");
    };
    let text = text.strip_prefix(start)?;
    let end = match rest.split_once('*') {
        Some((middle, _)) => text.find(middle)?,
        None => text.strip_suffix(rest)?.len(),
    };
    fit(rest, &text[end..]).map(|_| &text[..end])
}

impl Export {
    fn read(entry: Entry<'_>) -> Result<Self> {
        let table = entry.section(&["name", "basis", "known_by", "means", "prices", "import", "example"])?;
        let pair = |line: String| match line.to_lowercase().split_once(" =") {
            Some((pattern, plain)) => Ok((pattern.to_owned(), plain.trim().to_owned())),
            None => Err(table.error(format!("{line} has no ="))),
        };
        Ok(Self {
            name: table.texts("name")?.concat(),
            prices: table.get("prices").map(Entry::parsed).transpose()?,
            import: table.get("import").map(Entry::parsed).transpose()?,
            known_by: table.texts("known_by")?.iter().map(|pattern| pattern.to_lowercase()).collect(),
            means: table.texts("means")?.into_iter().map(pair).collect::<Result<_>>()?,
        })
    }

    pub(in crate::list) fn prices(&self) -> Option<PriceBasis> {
        self.prices
    }

    #[cfg_attr(not(feature = "history"), allow(dead_code))]
    pub(in crate::list) fn import_advice(&self) -> Option<Sentence> {
        Some(match self.import? {
            Import::Shopify => sentence!(ImportIntoShopify),
            Import::Square => sentence!(ImportIntoSquare),
            Import::SumUp => sentence!(ImportIntoSumup),
            Import::Loyverse => sentence!(ImportIntoLoyverse),
            Import::Odoo => sentence!(ImportIntoOdoo),
        })
    }

    pub(in crate::list) fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn in_plain_words(&self, header: &str) -> String {
        let lower = header.to_lowercase();
        for (pattern, plain) in &self.means {
            if let Some(starred) = fit(pattern, &lower) {
                return plain.replace('*', starred);
            }
        }
        header.to_owned()
    }
}
