//! Bytes to text, whatever saved them.

use std::borrow::Cow;

use super::code_page::{CodePage, Guess, SAMPLE_BYTES};
use crate::base::diagnostic::{input_error, note, quote, sentence};
use crate::base::error::Result;
use crate::base::remedy::{named, set};
use crate::list::question::{Answer, Findings, MAX_CANDIDATES, Question, Subject};

pub(in crate::list) fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
    findings: &mut Findings,
) -> Result<Cow<'a, str>> {
    let page = page_of(bytes, chosen, findings)?;
    match str::from_utf8(bytes) {
        Ok(text) if page == CodePage::UTF_8 => Ok(text.trim_start_matches('\u{feff}').into()),
        _ => Ok(page.decode(bytes).trim_start_matches('\u{feff}').to_owned().into()),
    }
}

pub(in crate::list) fn page_of(
    bytes: &[u8],
    chosen: Option<&str>,
    findings: &mut Findings,
) -> Result<CodePage> {
    let find = |label: &str| {
        CodePage::named(label).ok_or_else(|| input_error!(UnknownEncoding, name = quote(label)))
    };
    let chosen = chosen.map(find).transpose()?;
    let page = match (CodePage::unicode_of(bytes), chosen) {
        // The bytes tell their order better than the name does.
        (Some(unicode), Some(chosen)) if unicode.is_utf_16() && chosen.is_utf_16() => unicode,
        (Some(unicode), _) => chosen.unwrap_or(unicode),
        (None, _) => {
            let guess = Guess::of(bytes);
            if chosen.is_none() {
                findings.notes.push(
                    note!(EncodingGuessed, encoding = guess.best.name()).with_remedy(named("encoding")),
                );
            }
            let question = question(&guess, chosen);
            let is_open = chosen.is_none() && !guess.is_sure && question.answers.len() > 1;
            findings.questions.push(question.open_if(is_open));
            chosen.unwrap_or(guess.best)
        }
    };
    Ok(page)
}

/// Offers encodings by how the list's words look in each.
fn question(guess: &Guess, chosen: Option<CodePage>) -> Question {
    let mut answers: Vec<Answer> = Vec::new();
    for page in chosen.into_iter().chain([guess.best]).chain(guess.others.iter().copied()) {
        let text = page.decode(&guess.sample);
        let cells = text.split([';', ',', '\t', '|', '\n', '"']).filter(|cell| !cell.is_ascii());
        let answer = Answer::new(sentence!(Other, text = page.name()), set("encoding", page.name()))
            .with_samples(cells);
        if answers.iter().all(|earlier| earlier.samples != answer.samples) {
            answers.push(answer);
        }
        if answers.len() == MAX_CANDIDATES {
            break;
        }
    }
    Question::new(Subject::Encoding, sentence!(AskEncoding), answers)
}

/// Refuses a document or a binary file, which would give rows of nonsense.
pub(in crate::list) fn check_is_a_list(text: &str) -> Result<()> {
    let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let opens_with = |opening: &&str| {
        start.trim_start().get(..opening.len()).is_some_and(|found| found.eq_ignore_ascii_case(opening))
    };
    if ["<!doctype", "<html", "<?xml", "<table", "%pdf", "{\\rtf"].iter().any(opens_with) {
        return Err(input_error!(DocumentForList));
    }
    let is_control = |c: &char| c.is_ascii_control() && !c.is_ascii_whitespace();
    if start.trim_end_matches('\0').chars().filter(is_control).count() > 8.max(start.len() / 20) {
        return Err(input_error!(NotAList));
    }
    Ok(())
}
