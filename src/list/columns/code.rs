//! Which column holds the unit's barcode. A wrong guess prints another product, so doubt stops the list.

use super::chooser::{Candidates, Chooser, best, use_column};
use super::{own_codes, weighed};
use crate::base::diagnostic::{Sentence, note, sentence};
use crate::base::error::{Error, ErrorKind};
use crate::base::remedy;
use crate::base::remedy::{Remedy, set};
use crate::field::Field;
use crate::list::codes::cell::{Shape, digits, shape};
use crate::list::column_profile::ColumnProfile;
use crate::list::headers::{Rank, Words};
use crate::list::question::{Answer, MAX_CANDIDATES};
use crate::list::sheet::Sheet;

/// So many numbers do not all pass their check by chance.
const CLEARLY_BARCODES: usize = 3;
/// A column is nearly empty beside another that has this many times its barcodes.
const FAR_FULLER: usize = 4;

/// How clearly a column holds the barcodes. A later claim outweighs every earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// Most cells have the length of a barcode.
    RightLength,
    /// The header says "code", and some cells have the length.
    HeadedAsCode,
    /// The header says "barcode", but no cell is one. Numbers elsewhere that only have the length are something else.
    HeadedButEmpty,
    /// A column of the shop's own numbers has barcodes in it.
    InSkuColumn,
    /// Most cells pass their check. The rank is that of the header, if it says "code".
    Verified(Rank),
    /// The header says "barcode", and a few cells are.
    HeadedWithFew(Rank),
    Headed(Rank),
}

fn claim(sheet: &Sheet, column: usize) -> Option<Claim> {
    let heading = &sheet.headings[column];
    let words = &heading.words;
    if words.says_other_number() || heading.is_hidden {
        return None;
    }
    if words.is_sku() {
        return has_barcodes(sheet.profile(column)).then_some(Claim::InSkuColumn);
    }
    let profile = sheet.profile(column);
    let share = share_of_codes(sheet, column);
    match words.code() {
        Some(rank) if words.says_barcode() && share > 0.0 => {
            let rank = rank - Rank::from(holds_old_isbns(sheet, column));
            Some(if share < 0.3 { Claim::HeadedWithFew(rank) } else { Claim::Headed(rank) })
        }
        rank if profile.share(profile.verified_codes) >= 0.5 => Some(Claim::Verified(rank.unwrap_or(0))),
        _ if words.says_barcode() => Some(Claim::HeadedButEmpty),
        Some(_) if share > 0.0 => Some(Claim::HeadedAsCode),
        _ => (share >= 0.5).then_some(Claim::RightLength),
    }
}

/// Whether some of a column's numbers are barcodes: too many of those with the right length pass for it to be chance.
fn has_barcodes(profile: &ColumnProfile) -> bool {
    let checked = profile.code_like - profile.rounded_codes;
    profile.verified_codes >= CLEARLY_BARCODES && 2 * profile.verified_codes > checked
}

fn is_isbn_10(words: &Words, cell: &str) -> bool {
    words.announced().isbn && digits(cell).is_some_and(|digits| digits.len() == 10)
}

fn share_of_old_isbns(sheet: &Sheet, column: usize) -> f64 {
    let words = &sheet.headings[column].words;
    if words.announced().isbn { sheet.share(column, |cell| is_isbn_10(words, cell)) } else { 0.0 }
}

fn holds_old_isbns(sheet: &Sheet, column: usize) -> bool {
    share_of_old_isbns(sheet, column) > 0.5
}

fn share_of_codes(sheet: &Sheet, column: usize) -> f64 {
    let profile = sheet.profile(column);
    profile.share(profile.code_like) + share_of_old_isbns(sheet, column)
}

/// Whether this may be a cover sheet with the supplier's own number on it, rather than a list.
pub(in crate::list) fn is_slight(sheet: &Sheet) -> bool {
    let rows_with_codes =
        sheet.records().filter(|record| record.texts().any(|cell| shape(cell) >= Shape::Plausible));
    !sheet.headings.iter().any(|heading| heading.words.says_barcode()) && rows_with_codes.take(3).count() < 3
}

pub(in crate::list) fn has_codes(sheet: &Sheet) -> bool {
    let is_code =
        |cell: &str| shape(cell) == Shape::Verified || digits(cell).is_some_and(|it| it.len() == 12);
    sheet.filled_columns().any(|(column, words)| {
        let share = share_of_codes(sheet, column);
        if words.says_barcode() { share > 0.0 } else { share >= 0.5 && sheet.share(column, is_code) >= 0.5 }
    })
}

/// Whether no row has one code in `column` and another in `other`.
fn agree(sheet: &Sheet, column: usize, other: usize) -> bool {
    let bare = |cell: &str| digits(cell).map(|digits| digits.trim_start_matches('0').to_owned());
    sheet.records().all(|record| {
        let one = record.exact(column);
        let another = record.exact(other);
        shape(one) == Shape::Empty || shape(another) == Shape::Empty || bare(one) == bare(another)
    })
}

/// Whether `other` has a code in a row where these have none.
fn fills_a_gap(sheet: &Sheet, columns: &[usize], other: usize) -> bool {
    sheet.records().any(|record| {
        let is_empty = |&column: &usize| shape(record.exact(column)) == Shape::Empty;
        columns.iter().all(is_empty) && !is_empty(&other)
    })
}

/// The best column, then those that stand in where it is empty: UPC for EAN, ISBN-10 for ISBN-13, or the SKU.
///
/// There are none if the list is refused.
pub(super) fn choose(chooser: &mut Chooser<'_>) -> Vec<usize> {
    let sheet = chooser.sheet;
    if sheet.headings.len() == 1 {
        return vec![0];
    }
    let mut ranked: Vec<(usize, (Claim, bool))> = Vec::new();
    for column in 0..sheet.headings.len() {
        // Between equal claims, a column that a spreadsheet has rounded throughout is of no use.
        ranked.extend(
            claim(sheet, column).map(|claim| (column, (claim, sheet.profile(column).verified_codes > 0))),
        );
    }
    ranked.sort_by_key(|&(_, rank)| std::cmp::Reverse(rank));
    let best = best(ranked.iter().copied());
    let candidates: Vec<usize> = ranked.into_iter().map(|(column, _)| column).collect();
    let chosen = match best[..] {
        [first, ref rivals @ ..] if rivals.iter().all(|&rival| agree(sheet, first, rival)) => {
            with_stand_ins(sheet, first, &candidates)
        }
        _ => return refuse(chooser, &best),
    };
    if best.iter().any(|other| !chosen.contains(other) && fills_a_gap(sheet, &chosen, *other)) {
        return refuse(chooser, &best);
    }
    let chosen = match far_fuller(sheet, &chosen, &candidates) {
        Some(fuller) => {
            let reason =
                sentence!(FullerCodeColumn, column = sheet.title(fuller), other = sheet.title(chosen[0]));
            let question = Candidates::new([fuller, chosen[0]], true).question(sheet, &Field::Code);
            chooser.findings.questions.push(question.because(reason));
            vec![fuller]
        }
        None => chosen,
    };
    for &column in chosen.iter().filter(|&&column| sheet.headings[column].words.is_sku()) {
        chooser.note(note!(SkuColumnIsBarcode, column = sheet.title(column)));
    }
    chosen
}

fn with_stand_ins(sheet: &Sheet, first: usize, candidates: &[usize]) -> Vec<usize> {
    let mut chosen = vec![first];
    for &other in candidates.iter().filter(|&&other| other != first) {
        let words = &sheet.headings[other].words;
        let profile = sheet.profile(other);
        // A shop's own numbers among the barcodes would make errors of rows that only lack a code.
        let is_barcodes = share_of_codes(sheet, other) >= 0.5
            && (words.says_barcode() || (words.is_sku() && has_barcodes(profile)));
        let is_the_same_product = |&column: &usize| {
            agree(sheet, column, other) || (holds_old_isbns(sheet, other) && !holds_old_isbns(sheet, column))
        };
        if is_barcodes && fills_a_gap(sheet, &chosen, other) && chosen.iter().all(is_the_same_product) {
            chosen.push(other);
        }
    }
    chosen
}

/// A nearly empty column does not beat a full one, whatever their headers say.
fn far_fuller(sheet: &Sheet, chosen: &[usize], candidates: &[usize]) -> Option<usize> {
    if chosen.iter().any(|&column| !sheet.is_sparse(column) && sheet.profile(column).cells > 0) {
        return None;
    }
    let count = |column: usize, least: Shape| {
        sheet.records().filter(|record| shape(record.exact(column)) >= least).count()
    };
    let own: usize = chosen.iter().map(|&column| count(column, Shape::Plausible)).sum();
    let is_far_fuller = |&column: &usize| {
        !chosen.contains(&column)
            && has_barcodes(sheet.profile(column))
            && count(column, Shape::Verified) > FAR_FULLER * own
    };
    candidates.iter().copied().find(is_far_fuller)
}

/// Names the columns of barcodes that no field uses, so that none is ignored in silence.
pub(super) fn note_unused(chooser: &mut Chooser<'_>) {
    let sheet = chooser.sheet;
    let Some(&first) = chooser.codes.first() else { return };
    let is_other = |&column: &usize| {
        !chooser.is_taken(column)
            && has_barcodes(sheet.profile(column))
            && (fills_a_gap(sheet, &chooser.codes, column) || !agree(sheet, first, column))
    };
    let others: Vec<usize> =
        sheet.filled_columns().map(|(column, _)| column).filter(is_other).take(MAX_CANDIDATES).collect();
    if let Some(&other) = others.first() {
        let note = note!(OtherCodeColumns, columns = sheet.titles(&others));
        chooser.note(note.with_remedy(use_column(sheet, &Field::Code, other)).in_field(&Field::Code));
    }
}

/// Stops the list, and asks for the column if there is anything to offer.
fn refuse(chooser: &mut Chooser<'_>, best: &[usize]) -> Vec<usize> {
    let sheet = chooser.sheet;
    let others: Vec<usize> =
        (0..sheet.headings.len()).filter(|&column| share_of_codes(sheet, column) >= 0.5).collect();
    let reason = match (best, &others[..]) {
        ([], []) => sentence!(NoCodeColumn),
        ([], others) if others.iter().all(|&column| sheet.headings[column].is_hidden) => {
            sentence!(CodesOnlyHidden, columns = sheet.titles(others))
        }
        ([], others) => sentence!(CodesMayNotBeForItem, columns = sheet.titles(others)),
        (best, _) => sentence!(SeveralCodeColumns, columns = sheet.titles(best)),
    };
    let hint = sentence!(ChooseCodeColumn).with_remedy(remedy::choose("column", "code=HEADER"));
    let mut error = Error::of(ErrorKind::Input, reason.clone()).with_hint(hint).in_field(&Field::Code);
    let candidates = Candidates::new(best.iter().chain(&others).copied(), !best.is_empty());
    let mut question = candidates.question(sheet, &Field::Code);
    if best.is_empty() {
        question.reason = Some(reason);
        let of_weighed_goods = weighed::headed_plu(sheet).map(|column| {
            (
                column,
                sentence!(ColumnHasPlus, column = sheet.title(column)),
                remedy::choose("in_store", "LAYOUT"),
            )
        });
        for (column, sentence, remedy) in of_weighed_goods.into_iter().chain(other_symbology(sheet)) {
            error = error.with_hint(sentence.clone().with_remedy(remedy.clone()));
            question.answers.push(Answer::new(sentence, remedy).with_samples(sheet.sample(column)));
        }
    }
    if !question.answers.is_empty() {
        chooser.findings.questions.push(question);
    }
    chooser.findings.refuse(error);
    Vec::new()
}

/// A column that could be printed as another kind of barcode, with the words and the setting for that.
fn other_symbology(sheet: &Sheet) -> Option<(usize, Sentence, Remedy)> {
    if let Some(case) = own_codes::case_column(sheet) {
        return Some((case, sentence!(LabelTheCases, column = sheet.title(case)), set("symbology", "itf14")));
    }
    let sku = own_codes::sku_column(sheet)?;
    Some((sku, sentence!(PrintOwnCodes, column = sheet.title(sku)), set("symbology", "code128")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_is_confirmed_by_content_and_content_stands_in_for_a_header() {
        let valid = "9520000013851|9520000014599|95212340";
        for (header, cells, expected) in [
            ("EAN", valid, Some(Claim::Headed(12))),
            ("EAN", "9520000013851|1|2|3", Some(Claim::HeadedWithFew(12))),
            ("xx", valid, Some(Claim::Verified(0))),
            ("SKU", valid, Some(Claim::InSkuColumn)),
            ("SKU", "9520000013851|9520000013852|9520000013853|9520000013854", None),
            ("EAN", "none yet", Some(Claim::HeadedButEmpty)),
            ("Code", "9520000013852|1|2", Some(Claim::HeadedAsCode)),
            ("xx", "952000001385", Some(Claim::RightLength)),
            ("Case barcode", valid, None),
        ] {
            let sheet = Sheet::of_columns(&[(header, cells), ("Name", "a|b|c|d")]);
            assert_eq!(claim(&sheet, 0), expected, "{header}: {cells}");
        }
    }
}
