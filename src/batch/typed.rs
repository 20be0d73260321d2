//! Items from codes that were typed, or that are made on the spot.

use super::fields;
use crate::amount::{Quantity, Rate, TaxRate};
use crate::base::diagnostic::{input_error, sentence, warning};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::notice::Notice;
use crate::base::remedy::{named, set};
use crate::code::{Code, InStoreLayout, Issuer, Kind};
use crate::field::Field;
use crate::label::Item;
use crate::list::WithoutCode;
use crate::settings::{Setting, Settings, Topic};

/// A typed code, with a note if it could have been read another way.
pub(super) fn code(text: &str, settings: &Settings, notices: &mut Vec<Notice>) -> Result<Code> {
    code_among(text, &[text], settings, notices)
}

fn code_among(
    text: &str,
    codes: &[impl AsRef<str>],
    settings: &Settings,
    notices: &mut Vec<Notice>,
) -> Result<Code> {
    let code = settings.parser().parse_among(text, codes)?;
    notices.extend(settings.parser().second_reading(text).map(Notice::from));
    Ok(code)
}

/// The items that one typed code stands for, with the name, price and other fields of the settings.
///
/// That is one item, or a sequence of them. With an in-store layout, `text` is the till's item number.
///
/// # Errors
///
/// Fails if the code or one of the fields is invalid.
pub fn items(text: &str, settings: &Settings, notices: &mut Vec<Notice>) -> Result<Vec<Item>> {
    items_among(text, &[text], settings, notices)
}

/// As [`items`], for one of several `codes` that were typed together. GS1's pairs may span them.
pub(super) fn items_among(
    text: &str,
    codes: &[impl AsRef<str>],
    settings: &Settings,
    notices: &mut Vec<Notice>,
) -> Result<Vec<Item>> {
    if let Some(layout) = &settings.values.in_store {
        return Ok(vec![in_store(Item::without_code(), text, layout, settings, notices)?]);
    }
    let first = code_among(text, codes, settings, notices)?;
    let Some(count) = settings.values.sequence else {
        return Ok(vec![described(Item::new(first), settings)?]);
    };
    let issuer = first.issuer();
    if issuer != Issuer::InStore && !first.gtin().is_empty() {
        notices.push(warning!(SequenceNotInStore, code = &first, issuer = issuer.to_string()).into());
    }
    first.sequence(count.0 as usize)?.into_iter().map(|code| described(Item::new(code), settings)).collect()
}

/// Warns of each typed field that is neither on the label nor in the code.
pub(super) fn unshown(settings: &Settings) -> Result<Vec<Notice>> {
    let is_in_the_code = |field: &Field| {
        settings.values.in_store.is_some()
            && matches!(field, Field::Price | Field::Weight | Field::PricePerKg | Field::PricePerLb)
    };
    fields::unshown(settings, typed_fields(settings).map(|(field, _)| field).filter(|it| !is_in_the_code(it)))
}

/// Gives an item the code for the till's item `number`.
pub(super) fn in_store(
    item: Item,
    number: &str,
    layout: &str,
    settings: &Settings,
    notices: &mut Vec<Notice>,
) -> Result<Item> {
    settings.check_apart("in_store", "sequence")?;
    settings.check_apart("in_store", "packaging")?;
    if settings.values.symbology.is_some_and(|kind| kind != Kind::Ean13) {
        notices.push(warning!(UnusedForInStore, setting = named("symbology")).into());
    }
    // The code depends on the fields, so they are read with a stand-in for it.
    let item = described(item.with_code("200000000000".parse()?), settings)?;
    let money = settings.money();
    let layout = layout.parse::<InStoreLayout>()?;
    let warning = layout.warning().map(Notice::from);
    notices.extend(warning.filter(|warning| !notices.contains(warning)));
    let code = item.in_store_code(&layout, number, &money)?;
    Ok(item.with_code(code))
}

/// Each setting about the product is named after its field. The tare is only a part of the weight.
fn typed_fields(settings: &Settings) -> impl Iterator<Item = (Field, &str)> {
    let about_product =
        Setting::all().iter().filter(|setting| setting.topic == Topic::Product && setting.key != "tare");
    about_product.filter_map(|setting| {
        let value = settings.get(setting.key).pop()?;
        Some((Field::named(setting.key), value))
    })
}

/// The one label of a product that has no code.
pub(super) fn without_code(settings: &Settings) -> Result<Item> {
    let item = described(Item::without_code(), settings)?;
    if settings.values.without_code == Some(WithoutCode::Text) && !item.is_bare() {
        return Ok(item);
    }
    let sentence = sentence!(NoCode);
    Err(Error::of(ErrorKind::Usage, sentence).with_remedy(set("without_code", "text")))
}

/// A prior price that is no higher would be omitted in silence.
pub(super) fn no_reduction(item: &Item, settings: &Settings) -> Option<Notice> {
    let is_unused = settings.has("was") && item.is_reduced(&settings.money()) == Ok(false);
    is_unused.then(|| warning!(NoReduction).in_field(&Field::Was).into())
}

/// With the name, the price and the other fields that were typed.
pub(super) fn described(mut item: Item, settings: &Settings) -> Result<Item> {
    let money = settings.money();
    let tax: Option<TaxRate> = settings.values.add_tax.as_deref().map(str::parse).transpose()?;
    settings.check_apart("price_per_kg", "price_per_lb")?;
    for (field, value) in typed_fields(settings).filter(|(field, _)| *field != Field::Weight) {
        item = match (field, tax) {
            (Field::Price, Some(tax)) => item.with_price(tax.added_to(&money.read(value)?, &money)),
            (Field::Was, Some(tax)) => {
                item.with_amount(Field::Was, tax.added_to(&money.read(value)?, &money))
            }
            (field @ (Field::PricePerKg | Field::PricePerLb), Some(tax)) => {
                let per = Quantity::of_rate(&field);
                let price = tax.added_exactly(&money.read(value)?, &money);
                item.with_rate(Rate::new(price, per), &money)
            }
            (field, _) => item.with_typed(field, value, &money)?,
        };
    }
    if let Some(weight) = net_weight(item.weight_unit(), settings)? {
        item = item.with_weight(weight, &money);
    }
    // A price from a list is not for the weight that was typed.
    if !settings.has("price")
        && ["weight", "price_per_kg", "price_per_lb"].iter().any(|key| settings.has(key))
    {
        item = item.repriced(&money);
    }
    fields::completed(item, settings)
}

/// The typed weight without its tare. Either is in `unit` unless it says.
fn net_weight(unit: &str, settings: &Settings) -> Result<Option<Quantity>> {
    let read =
        |text: &Option<String>| text.as_deref().map(|text| Quantity::parse_weight_in(text, unit)).transpose();
    match (read(&settings.values.weight)?, read(&settings.values.tare)?) {
        (weight, None) => Ok(weight),
        (None, Some(_)) => Err(input_error!(TareNeedsWeight).with_remedy(named("weight"))),
        (Some(weight), Some(tare)) => match weight.less(tare) {
            Some(net) => Ok(Some(net)),
            None => Err(input_error!(TareTooHeavy, tare = tare.to_string(), weight = weight.to_string())),
        },
    }
}
