//! A counter's list of weighed goods, in which a product is found by its PLU or its name.

use crate::base::diagnostic::{input_error, list_of, quote};
use crate::base::error::Result;
use crate::field::{Field, field_key};
use crate::label::Item;

const MAX_NAMES_OFFERED: usize = 5;

/// The items that a typed number or a part of a name stands for. They all have the same PLU.
pub(super) fn find<'a>(typed: &str, items: impl Iterator<Item = &'a Item> + Clone) -> Result<Vec<&'a Item>> {
    let items = items.filter(|item| item.has(&Field::Plu));
    let wanted = field_key(typed);
    let name_of = |item: &Item| field_key(item.name().unwrap_or_default());
    let mut found: Vec<&Item> = if typed.bytes().all(|digit| digit.is_ascii_digit()) {
        items.filter(|item| plu_of(item) == typed.trim_start_matches('0')).collect()
    } else {
        items.filter(|item| !wanted.is_empty() && name_of(item).contains(&wanted)).collect()
    };
    if found.iter().any(|item| name_of(item) == wanted) {
        found.retain(|item| name_of(item) == wanted);
    }
    found.sort_by_key(|item| item.row());
    if found.iter().any(|item| plu_of(item) != plu_of(found[0])) {
        let named = |item: &&Item| quote(format!("{} {}", plu_of(item), item.name().unwrap_or_default()));
        let products = list_of(found.iter().take(MAX_NAMES_OFFERED).map(named));
        return Err(input_error!(SeveralProductsMatch, text = quote(typed), products));
    }
    Ok(found)
}

fn plu_of(item: &Item) -> &str {
    item.field(&Field::Plu).unwrap_or_default().trim_start_matches('0')
}
