//! The counter: a list's weighed goods, and the layout of their codes.

use guardbar::code::InStoreLayout;
use guardbar::{Field, Item, Quantity, Result};
use serde::{Deserialize, Serialize};

use super::app::AppState;

/// A label that the till already reads.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Example {
    code: String,
    item: String,
    price: String,
    weight: String,
}

#[derive(Serialize)]
pub struct ProductView {
    plu: String,
    name: String,
}

pub fn products(app: &AppState) -> Vec<ProductView> {
    let Some(parsed) = app.lock().parsed() else { return Vec::new() };
    let view_of = |item: &Item| {
        Some(ProductView {
            plu: item.field(&Field::Plu)?.to_owned(),
            name: item.name().unwrap_or_default().to_owned(),
        })
    };
    parsed.items().filter_map(view_of).collect()
}

pub fn pattern_of(Example { code, item, price, weight }: Example) -> Result<String> {
    let filled = |text: String| Some(text).filter(|text| !text.trim().is_empty());
    let price = filled(price).map(|text| text.parse()).transpose()?;
    let weight = filled(weight).map(|text| Quantity::parse_weight(&text)).transpose()?;
    InStoreLayout::pattern_of(&code, &item, price.as_ref(), weight)
}
