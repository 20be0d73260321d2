//! The columns of weighed goods: the till's item number, the weight, and the price per kilogram or pound.

use super::chooser::{Choice, Chooser};
use super::own_codes;
use crate::amount::Quantity;
use crate::base::diagnostic::input_error;
use crate::base::remedy::choose;
use crate::field::Field;
use crate::list::headers::{Meaning, Words};
use crate::list::sheet::Sheet;

/// The column that is headed PLU.
pub(super) fn headed_plu(sheet: &Sheet) -> Option<usize> {
    sheet.filled_columns().find(|(_, words)| words.has_token(&["plu"])).map(|(column, _)| column)
}

/// The list is refused if it has none.
pub(super) fn plu(chooser: &mut Chooser<'_>) -> Option<usize> {
    let sheet = chooser.sheet;
    let column = match chooser.by_user(&Field::Plu) {
        Some(choice) => choice.column(),
        None => headed_plu(sheet).or_else(|| own_codes::sku_column(sheet)),
    };
    if column.is_none() {
        chooser.findings.refuse(input_error!(NoPluColumn).with_remedy(choose("column", "plu=HEADER")));
    }
    column
}

/// A weight is read only if it `is_wanted`, since a list's may be a shipping weight.
pub(super) fn weight(chooser: &Chooser<'_>, is_wanted: bool) -> Option<usize> {
    if let Some(choice) = chooser.by_user(&Field::Weight) {
        return choice.column();
    }
    let sheet = chooser.sheet;
    let says_weight = |words: &Words| words.is_a_weight() && !words.has(&[Meaning::Price]);
    sheet
        .visible_headed(Field::Weight.key())
        .or_else(|| only_column(sheet, says_weight))
        .filter(|_| is_wanted)
}

/// The user's column of prices per kilogram or per pound, or else one with that header whose field `is_wanted`.
pub(super) fn rate(chooser: &Chooser<'_>, is_wanted: impl Fn(&Field) -> bool) -> Option<(Field, usize)> {
    let sheet = chooser.sheet;
    let rates = [(Field::PricePerKg, Quantity::KILOGRAM), (Field::PricePerLb, Quantity::POUND)];
    for (field, _) in &rates {
        if let Some(Choice::Column(column)) = chooser.by_user(field) {
            return Some((field.clone(), column));
        }
    }
    for (field, per) in
        rates.into_iter().filter(|(field, _)| chooser.by_user(field).is_none() && is_wanted(field))
    {
        let says_so = |words: &Words| words.is_a_price_by_weight() && words.price_measure() == Some(per);
        if let Some(column) = sheet.visible_headed(field.key()).or_else(|| only_column(sheet, says_so)) {
            return Some((field, column));
        }
    }
    None
}

fn only_column(sheet: &Sheet, is_meant: impl Fn(&Words) -> bool) -> Option<usize> {
    let mut columns = sheet.filled_columns().filter(|(_, words)| is_meant(words)).map(|(column, _)| column);
    columns.next().filter(|_| columns.next().is_none())
}
