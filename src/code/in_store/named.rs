//! The layouts that a country or a till has settled. See `data/in-store.toml`.

use std::sync::LazyLock;

use crate::base::diagnostic::{Diagnostic, warning};
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::base::stored::{Document, Entry};

const FORMAT: usize = 1;
const FILE: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/data/in-store.toml"));

keywords! {
    /// Where GS1 gives in-store numbers to single firms.
    pub(super) enum Licensed {
        Uk = "uk",
        Sweden = "sweden",
        Denmark = "denmark",
    }
}

impl Licensed {
    pub(super) fn warning(self) -> Diagnostic {
        match self {
            Self::Uk => warning!(InStoreLicensedInUk),
            Self::Sweden => warning!(InStoreLicensedInSweden),
            Self::Denmark => warning!(InStoreLicensedInDenmark),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Named {
    pub(super) name: String,
    /// What its codes hold, for a menu.
    pub(super) description: String,
    pub(super) pattern: String,
    /// For values that are too large for `pattern`, in rising order.
    pub(super) larger: Vec<String>,
    pub(super) licensed: Option<Licensed>,
    /// Whether its codes are drawn without their first zero.
    pub(super) is_upc_a: bool,
}

/// A test sees to it that the file loads.
pub(super) static ALL: LazyLock<Vec<Named>> = LazyLock::new(|| load().unwrap_or_default());

fn load() -> Result<Vec<Named>> {
    let document = Document::new("in-store.toml", FILE);
    let file = document.open(FORMAT, &["format", "layout"])?;
    file.get("layout").map(Entry::list).unwrap_or_default().into_iter().map(read).collect()
}

fn read(entry: Entry<'_>) -> Result<Named> {
    let table = entry.section(&["name", "description", "pattern", "larger", "licensed", "upc_a", "basis"])?;
    Ok(Named {
        name: table.texts("name")?.concat(),
        description: table.texts("description")?.concat(),
        pattern: table.texts("pattern")?.concat(),
        larger: table.texts("larger")?,
        licensed: table.get("licensed").map(Entry::parsed).transpose()?,
        is_upc_a: table.get("upc_a").map_or(Ok(false), Entry::boolean)?,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::InStoreLayout;

    #[test]
    fn every_pattern_is_valid() {
        for named in load().unwrap() {
            for pattern in named.larger.iter().chain([&named.pattern]) {
                assert!(pattern.parse::<InStoreLayout>().is_ok(), "{pattern}");
            }
        }
    }
}
