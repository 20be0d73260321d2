//! A file's bytes to the one sheet that is its list.

use super::codes::cell::{Shape, shape};
use super::columns::code;
use super::file::workbook::{self, Sheets};
use super::file::{delimited, encoding};
use super::options::ListOptions;
use super::question::{Answer, Findings, Question, Subject};
use super::sheet::Sheet;
use crate::base::diagnostic::{input_error, note, quote, sentence};
use crate::base::error::Result;
use crate::base::remedy::{choose, named, set};
use crate::field::Field;

/// After the list is found, no more sheets than this are searched for a second one.
const MAX_FURTHER_SHEETS: usize = 4;
const MAX_SHEETS_OFFERED: usize = 30;

pub(super) fn read(bytes: &[u8], options: &ListOptions, findings: &mut Findings) -> Result<Sheet> {
    let chosen = options.sheet.as_deref();
    let sheet = if workbook::is_workbook(bytes) {
        if options.encoding.is_some() {
            findings.notes.push(note!(UnusedForWorkbook, setting = named("encoding")));
        }
        choose_sheet(Sheets::of_bytes(bytes, chosen)?, options, findings)?
    } else {
        let text = encoding::decode(bytes, options.encoding.as_deref(), findings)?;
        if let Some(sheets) = Sheets::of_text(&text)? {
            choose_sheet(sheets, options, findings)?
        } else {
            encoding::check_is_a_list(&text)?;
            if chosen.is_some() {
                findings.notes.push(note!(UnusedForTextFile, setting = named("sheet")));
            }
            Sheet::new(delimited::read(&text, &mut findings.notes)?, options)?
        }
    };
    if sheet.records().next().is_none() {
        return Err(input_error!(EmptyList));
    }
    sheet.with_cell_overrides(options)
}

/// How clearly a sheet is the list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Empty,
    NoCodes,
    /// It may be a cover sheet, with the supplier's own number on it.
    FewCodes,
    List,
}

fn claim_of(sheet: &Sheet, options: &ListOptions) -> Claim {
    let code_header = options.columns.iter().rfind(|(field, _)| Field::named(field) == Field::Code);
    let has_a_code = |column: usize| sheet.sample(column).any(|cell| shape(cell) >= Shape::Plausible);
    let has_codes = match code_header {
        Some((_, header)) if sheet.headed(header).is_some() => return Claim::List,
        Some((_, header)) => sheet.column(header).is_ok_and(has_a_code),
        None => code::has_codes(sheet),
    };
    if sheet.records().next().is_none() {
        Claim::Empty
    } else if !has_codes {
        Claim::NoCodes
    } else if code::is_slight(sheet) {
        Claim::FewCodes
    } else {
        Claim::List
    }
}

/// The chosen sheet, or else the first visible one with the best claim.
fn choose_sheet(mut sheets: Sheets<'_>, options: &ListOptions, findings: &mut Findings) -> Result<Sheet> {
    let visible = sheets.visible();
    let candidates = match &options.sheet {
        Some(name) => vec![sheets.find(name)?],
        None => visible.clone(),
    };
    let mut remaining = candidates.iter().copied();
    let mut best: Option<(Claim, usize, Sheet)> = None;
    for index in remaining.by_ref() {
        let sheet = Sheet::new(sheets.table(index)?, options)?;
        let claim = claim_of(&sheet, options);
        if best.as_ref().is_none_or(|(best, ..)| claim > *best) {
            best = Some((claim, index, sheet));
        }
        if claim == Claim::List {
            break;
        }
    }
    let (claim, index, mut sheet) = best.ok_or_else(|| input_error!(EmptyList))?;
    sheet.name = Some(sheets.name(index).to_owned());
    let name = quote(sheets.name(index));
    if candidates.len() == 1 {
        // A lone sheet is the list whatever it holds, and can then say what is wrong with it.
        findings.notes.push(note!(OnlySheet, name));
    } else if claim <= Claim::NoCodes {
        let hint = sentence!(ChooseCodeColumn).with_remedy(choose("column", "code=HEADER"));
        findings.refuse(input_error!(NoSheetWithCodes).with_remedy(named("sheet")).with_hint(hint));
    } else {
        findings
            .notes
            .push(note!(SheetOfSeveral, name, count = candidates.len()).with_remedy(named("sheet")));
    }
    // A sheet that cannot be read is no rival, and no reason to refuse this one.
    let is_a_list = |other: usize| {
        let sheet = sheets.table(other).and_then(|table| Sheet::new(table, options));
        sheet.is_ok_and(|sheet| claim_of(&sheet, options) == Claim::List)
    };
    let has_a_rival = remaining.take(MAX_FURTHER_SHEETS).any(is_a_list);
    if visible.len() > 1 {
        let is_open = has_a_rival || findings.refusal.is_some();
        findings.questions.push(question(&sheets, index, &visible).open_if(is_open));
    }
    Ok(sheet)
}

fn question(sheets: &Sheets<'_>, used: usize, visible: &[usize]) -> Question {
    let others = visible.iter().copied().filter(|&index| index != used);
    let mut answers = Vec::new();
    for index in [used].into_iter().chain(others).take(MAX_SHEETS_OFFERED) {
        let name = sheets.name(index);
        answers.push(Answer::new(sentence!(Other, text = name), set("sheet", name)));
    }
    Question::new(Subject::Sheet, sentence!(AskSheet), answers)
}
