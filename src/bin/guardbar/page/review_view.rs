//! What a browser is told of the review: the sheet's first rows, and each question with its answers.

use guardbar::list::{Answer, Question, Subject};
use guardbar::{Field, Remedy, Settings};
use serde::Serialize;

use super::choices::typed;
use super::parsed::ParsedList;
use super::review::Review;
use super::text::Text;

#[derive(Serialize)]
pub struct ReviewView {
    /// The first rows, each with its number and all its cells.
    rows: Vec<(u32, Vec<String>)>,
    questions: Vec<QuestionView>,
    /// Whether printing waits until the columns are accepted.
    holds_printing: bool,
}

#[derive(Serialize)]
struct QuestionView {
    text: Text,
    reason: Option<Text>,
    /// The key of the field whose column its answers choose.
    field: Option<String>,
    is_in_doubt: bool,
    answers: Vec<AnswerView>,
}

#[derive(Serialize)]
struct AnswerView {
    label: Text,
    samples: Vec<String>,
    /// With no value, a setting goes back to the saved one.
    changes: Vec<(&'static str, Option<String>)>,
    /// The setting whose value the user types.
    asks: Option<&'static str>,
    is_chosen: bool,
}

/// `None` if there is nothing to review. A bare list of codes has no columns to choose among.
pub fn of(review: &Review, parsed: &ParsedList, settings: &Settings) -> Option<ReviewView> {
    let mut questions = review.questions(parsed.questions());
    // An earlier reading may have missed the price, before the list was known to be of weighed goods.
    if [Field::PricePerKg, Field::PricePerLb].iter().any(|field| parsed.column_of(field).is_some()) {
        questions.retain(|question| {
            question.subject != Subject::Column(Field::Price) || parsed.questions().contains(question)
        });
    }
    if !review.is_open || (parsed.columns.len() < 2 && questions.is_empty()) {
        return None;
    }
    let question = |question: &Question| QuestionView {
        text: (&question.sentence).into(),
        reason: question.reason.as_ref().map(Text::from),
        field: match &question.subject {
            Subject::Column(field) => Some(field.to_string()),
            Subject::Tax => Some(Field::Price.to_string()),
            _ => None,
        },
        is_in_doubt: review.is_in_doubt(&question.subject),
        answers: answers(question, settings),
    };
    Some(ReviewView {
        rows: parsed.first_rows(),
        questions: questions.into_iter().map(question).collect(),
        holds_printing: !review.doubts.is_empty(),
    })
}

fn answers(question: &Question, settings: &Settings) -> Vec<AnswerView> {
    let is_given = |answer: &Answer| answer.changes.iter().all(|change| is_in_force(change, settings));
    // A question that needs no answer has the reader's own choice first.
    let is_the_readers = !question.is_open && question.has_default;
    let chosen = question.answers.iter().position(is_given).or(is_the_readers.then_some(0));
    let mut views = Vec::new();
    for (index, answer) in question.answers.iter().enumerate() {
        let mut view = AnswerView {
            label: (&answer.sentence).into(),
            samples: answer.samples.clone(),
            changes: undoing_the_others(question, answer),
            asks: None,
            is_chosen: chosen == Some(index),
        };
        for change in &answer.changes {
            match change {
                Remedy::Set { setting, value, .. } => {
                    view.changes.push((setting, Some(typed(value).to_owned())))
                }
                Remedy::Choose { setting, .. } => view.asks = Some(setting),
                _ => {}
            }
        }
        views.push((answer.sentence.to_english(), view));
    }
    // The reader puts the one in use first, but a choice must not move when it is clicked.
    if matches!(question.subject, Subject::Sheet | Subject::Encoding) {
        views.sort_by(|(a, _), (b, _)| a.cmp(b));
    }
    views.into_iter().map(|(_, view)| view).collect()
}

/// Resets what the other answers set, unless this one sets it too. A field's column replaces its earlier one.
fn undoing_the_others(question: &Question, answer: &Answer) -> Vec<(&'static str, Option<String>)> {
    let own: Vec<&str> = answer.changes.iter().filter_map(setting_of).collect();
    let all = question.answers.iter().flat_map(|other| &other.changes).filter_map(setting_of);
    all.filter(|key| *key != "column" && !own.contains(key)).map(|key| (key, None)).collect()
}

fn setting_of(change: &Remedy) -> Option<&'static str> {
    match change {
        Remedy::Set { setting, .. } | Remedy::Choose { setting, .. } => Some(setting),
        _ => None,
    }
}

fn is_in_force(change: &Remedy, settings: &Settings) -> bool {
    match change {
        Remedy::Set { setting, value, .. } => settings.get(setting).contains(&typed(value)),
        Remedy::Choose { setting, .. } => settings.has(setting),
        _ => false,
    }
}
