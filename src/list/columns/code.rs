//! Which column holds the unit's barcode. A wrong guess prints another product, so doubt stops.

use crate::list::codes::cell::{Shape, digits, shape};
use crate::list::headers::words::Rank;
use crate::list::sheet::Sheet;
use crate::{Error, Result};

fn is_isbn_10(sheet: &Sheet, column: usize, cell: &str) -> bool {
    sheet.headings[column].words.announced().isbn && digits(cell).is_some_and(|digits| digits.len() == 10)
}

fn share_of_codes(sheet: &Sheet, column: usize) -> f64 {
    sheet.share(column, |cell| shape(cell) >= Shape::Plausible || is_isbn_10(sheet, column, cell))
}

/// Whether this may be a cover sheet with the supplier's own number on it, rather than a list.
pub(crate) fn is_slight(sheet: &Sheet) -> bool {
    let rows_with_codes =
        sheet.records().filter(|record| record.texts().any(|cell| shape(cell) >= Shape::Plausible));
    !sheet.headings.iter().any(|heading| heading.words.says_barcode()) && rows_with_codes.take(3).count() < 3
}

pub(crate) fn has_codes(sheet: &Sheet) -> bool {
    (0..sheet.headings.len()).any(|column| match sheet.headings[column].words.says_barcode() {
        true => share_of_codes(sheet, column) > 0.0,
        false => {
            sheet.share(column, |cell| {
                shape(cell) == Shape::Verified || digits(cell).is_some_and(|digits| digits.len() == 12)
            }) >= 0.5
        }
    })
}

/// A header is confirmed by content, and content stands in for a header that says nothing.
fn rank(sheet: &Sheet, column: usize) -> Option<Rank> {
    let words = &sheet.headings[column].words;
    if words.says_other_number() {
        return None;
    }
    let share = share_of_codes(sheet, column);
    let is_verified = || sheet.share(column, |cell| shape(cell) == Shape::Verified) >= 0.5;
    match words.code() {
        Some(rank) if words.says_barcode() && share > 0.0 => {
            let is_old_isbn = sheet.share(column, |cell| is_isbn_10(sheet, column, cell)) > 0.5;
            Some(20 + rank - Rank::from(is_old_isbn) - if share < 0.3 { 10 } else { 0 })
        }
        rank if share >= 0.5 && is_verified() => Some(10 + rank.unwrap_or(0)),
        // Empty or broken, it still says that numbers which merely have the length are something else.
        _ if words.says_barcode() => Some(5),
        Some(rank) if share > 0.0 => Some(rank),
        _ => (share >= 0.5).then_some(0),
    }
}

/// Whether every code in `other` also stands in `column`.
fn includes(sheet: &Sheet, column: usize, other: usize) -> bool {
    let bare = |cell: &str| digits(cell).map(|digits| digits.trim_start_matches('0').to_owned());
    sheet.records().all(|record| {
        shape(record.exact(other)) == Shape::Empty || bare(record.exact(other)) == bare(record.exact(column))
    })
}

/// Whether no row has a code in more than one of these columns.
fn take_turns(sheet: &Sheet, columns: &[usize]) -> bool {
    sheet.records().all(|record| {
        columns.iter().filter(|&&column| shape(record.exact(column)) != Shape::Empty).count() <= 1
    })
}

/// One column, or several such as EAN and UPC of which each row fills one.
pub(crate) fn choose(sheet: &Sheet) -> Result<Vec<usize>> {
    let all = 0..sheet.headings.len();
    if all.len() == 1 {
        return Ok(vec![0]);
    }
    let best = super::best(all.clone().filter_map(|column| Some((column, rank(sheet, column)?))));
    if let Some(&column) = best
        .iter()
        .find(|&&column| best.iter().all(|&other| other == column || includes(sheet, column, other)))
    {
        return Ok(vec![column]);
    }
    if best.first().is_some_and(|&first| sheet.headings[first].words.says_barcode())
        && take_turns(sheet, &best)
    {
        return Ok(best);
    }
    let others: Vec<usize> = all.filter(|&column| share_of_codes(sheet, column) >= 0.5).collect();
    let problem = match (&best[..], &others[..]) {
        ([], []) => "has no column of barcodes".to_owned(),
        ([], others) => {
            format!("has barcodes only under {}, which may not be the single item's", sheet.titles(others))
        }
        (best, _) => format!("has several columns that could be the barcode: {}", sheet.titles(best)),
    };
    Err(Error::input(problem).with_help("choose one with --column code=HEADER, or by its letter"))
}
