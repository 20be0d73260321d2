//! Variant rows that name their parent in a column, and have no name of their own.

use fnv::FnvHashMap;

use super::headers::Meaning;
use super::sheet::Sheet;

/// By row, the name of each such variant: its parent's, and then its own attributes.
pub(super) fn inherited_names(sheet: &Sheet, title: usize) -> FnvHashMap<u32, String> {
    let mut names = FnvHashMap::default();
    let Some((parent, id)) = parent_and_id_columns(sheet, title) else { return names };
    let titles: FnvHashMap<&str, &str> =
        sheet.records().map(|record| (record.text(id), record.text(title))).collect();
    for record in sheet.records().filter(|record| !record.text(parent).is_empty()) {
        let Some(&parents) = titles.get(reference(record.text(parent))).filter(|title| !title.is_empty())
        else {
            continue;
        };
        let own = record.text(title);
        if own.is_empty() {
            names.insert(record.number(), parents.to_owned());
        } else if let Some(attributes) = attributes(own).filter(|_| own != parents) {
            names.insert(record.number(), format!("{parents} ({attributes})"));
        }
    }
    names
}

/// The numbers of the rows that another row names as its parent.
#[cfg(feature = "history")]
pub(super) fn parent_rows(sheet: &Sheet, title: usize) -> std::collections::HashSet<u32> {
    let Some((parent, id)) = parent_and_id_columns(sheet, title) else { return Default::default() };
    let named: fnv::FnvHashSet<&str> = sheet.records().map(|record| reference(record.text(parent))).collect();
    let parents =
        sheet.records().filter(|record| !record.text(id).is_empty() && named.contains(record.text(id)));
    parents.map(|record| record.number()).collect()
}

/// The column that is headed as the parent's, and the one in which another row has the first value of that.
fn parent_and_id_columns(sheet: &Sheet, title: usize) -> Option<(usize, usize)> {
    let (parent, _) =
        sheet.filled_columns().find(|&(column, words)| column != title && words.has(&[Meaning::Parent]))?;
    let wanted = reference(sheet.sample_records(parent).next()?.text(parent));
    let id_in =
        |cells: Vec<&str>| (0..cells.len()).find(|&column| column != parent && cells[column] == wanted);
    let id = sheet.records().find_map(|record| id_in(record.texts().collect()))?;
    Some((parent, id))
}

/// WooCommerce writes `id:7` for a parent that has no SKU.
fn reference(cell: &str) -> &str {
    cell.strip_prefix("id:").unwrap_or(cell)
}

/// `Cor: Azul, Tamanho: P` for a text that is only `Cor:Azul;Tamanho:P`.
fn attributes(text: &str) -> Option<String> {
    let mut pairs = Vec::new();
    for pair in text.split_terminator(';') {
        let (name, value) = pair.split_once(':')?;
        if name.split_whitespace().count() > 2 || value.trim().is_empty() {
            return None;
        }
        pairs.push(format!("{}: {}", name.trim(), value.trim()));
    }
    Some(pairs.join(", "))
}
