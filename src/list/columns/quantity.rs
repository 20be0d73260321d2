//! The column of a pack's contents, or the two that hold its number and its unit.

use super::chooser::{Choice, Chooser};
use crate::amount::{DecimalMark, Quantity};
use crate::base::diagnostic::sentence;
use crate::field::Field;
use crate::list::file::table::Record;
use crate::list::headers::{Meaning, Words};
use crate::list::sheet::Sheet;

/// The column of the quantity, and that of its unit if it has none of its own.
pub(super) fn choose(chooser: &mut Chooser<'_>) -> (Option<usize>, Option<usize>) {
    let sheet = chooser.sheet;
    if let Some(column) = in_one_column(chooser).column() {
        return (Some(column), unit_beside(sheet, column));
    }
    // Under a bare "Quantity", 12 beside "kg" is what is in stock.
    let says_size =
        |words: &Words| words.is_just(&[Meaning::Size], &[]) || words.quantity().is_some_and(|rank| rank > 0);
    let rank = |column: usize, words: &Words| {
        (says_size(words) && unit_beside(sheet, column).is_some()).then_some(0)
    };
    let column = chooser.find(&Field::Quantity, rank).column();
    (column, column.and_then(|column| unit_beside(sheet, column)))
}

/// The next or the previous column, if it is headed as a unit and makes quantities of this one's numbers.
fn unit_beside(sheet: &Sheet, column: usize) -> Option<usize> {
    let completes = |&(unit, words): &(usize, &Words)| {
        let is_a_quantity = |record: Record<'_>| {
            let number = record.text(column);
            let whole = format!("{number} {}", record.text(unit));
            !number.contains(char::is_alphabetic)
                && Quantity::parse(&whole, Some(DecimalMark::Point))
                    .is_ok_and(|it| !it.is_length() && !it.is_a_count())
        };
        unit.abs_diff(column) == 1
            && words.has(&[Meaning::SalesUnit])
            && sheet.share_of_rows(column, is_a_quantity) >= 0.5
    };
    sheet.filled_columns().filter(completes).last().map(|(unit, _)| unit)
}

fn in_one_column(chooser: &mut Chooser<'_>) -> Choice {
    let sheet = chooser.sheet;
    let read = |cell: &str| Quantity::parse(cell, Some(DecimalMark::Point)).ok();
    // Under "Size", 42 cm is not sold by the metre, and 5L may be a shirt's.
    let is_a_packs_size =
        |cell: &str| read(cell).is_some_and(|it| !it.is_length()) && cell.len() > "5L".len();
    // A workbook's format may add the unit.
    let share = |column: usize, passes: &dyn Fn(&str) -> bool| {
        sheet.share_of_rows(column, |it| passes(it.text(column)))
    };
    let choice = chooser.find(&Field::Quantity, |column, words| match words.quantity() {
        Some(rank) => {
            // Under "Quantity", 12 pcs is what is in stock.
            let is_a_quantity = |cell: &str| read(cell).is_some_and(|it| rank > 0 || !it.is_a_count());
            (share(column, &is_a_quantity) >= 0.5).then_some(rank)
        }
        None => {
            (words.is_just(&[Meaning::Size], &[]) && share(column, &is_a_packs_size) >= 0.8).then_some(-1)
        }
    });
    let is_partly_one = |&(column, words): &(usize, &Words)| {
        (words.quantity().is_some() || words.is_just(&[Meaning::Size], &[]))
            && share(column, &is_a_packs_size) > 0.0
    };
    match (choice, chooser.others().into_iter().find(is_partly_one)) {
        (Choice::NotFound, Some((column, _))) => {
            chooser.omit(&Field::Quantity, sentence!(ColumnIsNoQuantity, column = sheet.title(column)))
        }
        (choice, _) => choice,
    }
}
