//! A list's report in words.

use guardbar::batch::{Outcome, Report, RowProblem};
use guardbar::diagnostic::{Id, Sentence, sentence};
use guardbar::words::{counted, ranges};
use guardbar::{Batch, Diagnostic, Settings};

use super::say;
use crate::jobs;

/// Of the rows with one cause, only so many are shown in full.
const MAX_EXAMPLES: usize = 3;
/// Of the others, only so many are named. `--json` has them all.
const MAX_ROWS_NAMED: usize = 20;

/// The warnings or the errors, grouped by a key, in the order that the keys first come.
fn grouped<K: PartialEq>(
    report: &Report,
    is_warning: bool,
    key_of: impl Fn(&RowProblem) -> K,
) -> Vec<Vec<&RowProblem>> {
    let mut groups: Vec<(K, Vec<&RowProblem>)> = Vec::new();
    for problem in report.problems.iter().filter(|problem| problem.is_warning == is_warning) {
        let key = key_of(problem);
        match groups.iter_mut().find(|(own, _)| *own == key) {
            Some((_, group)) => group.push(problem),
            None => groups.push((key, vec![problem])),
        }
    }
    groups.into_iter().map(|(_, group)| group).collect()
}

pub fn tell_problems(report: &Report) {
    let cause = |problem: &RowProblem| -> (&str, Id) { (problem.kind, problem.id()) };
    for is_warning in [true, false] {
        for group in grouped(report, is_warning, cause) {
            tell_group(&report.name, &group);
        }
    }
}

/// Hints that the examples share are given once.
fn tell_group(list: &str, group: &[&RowProblem]) {
    let (examples, further) = group.split_at(group.len().min(MAX_EXAMPLES));
    let mut examples = examples.iter().peekable();
    while let Some(problem) = examples.next() {
        let diagnostic = problem.diagnostic().about(sentence!(RowOfList, list, row = problem.row));
        say::without_hints(&diagnostic);
        if examples.peek().is_none() && !further.is_empty() {
            say::diagnostic(&Diagnostic::new(diagnostic.severity(), more_rows(further)).about(list));
        }
        let lines = say::help_lines(&diagnostic);
        if examples.peek().is_none_or(|next| say::help_lines(&next.diagnostic()) != lines) {
            say::hints(&diagnostic);
        }
    }
}

fn more_rows(problems: &[&RowProblem]) -> Sentence {
    let rows: Vec<u32> = problems.iter().map(|problem| problem.row).collect();
    let runs = rows.chunk_by(|a, b| a + 1 == *b).take(MAX_ROWS_NAMED);
    let named = &rows[..runs.map(<[u32]>::len).sum()];
    if named.len() == rows.len() {
        sentence!(MoreRowsLikeThis, count = rows.len(), rows = ranges(named))
    } else {
        sentence!(ManyRowsLikeThis, count = rows.len(), rows = ranges(named))
    }
}

pub fn summary(batch: &Batch, settings: &Settings) -> String {
    let report = batch.report();
    let groups = grouped(report, false, |problem| problem.kind);
    let kinds: Vec<String> =
        groups.iter().map(|group| format!("{} {}", group.len(), group[0].kind)).collect();
    let kinds = if kinds.is_empty() { String::new() } else { format!(" ({})", kinds.join(", ")) };
    let [good, without_code, invalid] =
        [Outcome::Good, Outcome::WithoutCode, Outcome::Invalid].map(|outcome| report.count(outcome));
    let rows = counted(report.rows.len(), "row");
    let labels = counted(batch.job().total(), "label");
    let is_on_sheets = settings.profile().is_ok_and(|profile| profile.labels_on_sheet().is_some());
    let paper = if is_on_sheets { String::new() } else { format!(", {}", jobs::paper(batch.job().paper())) };
    format!("{rows}: {good} ok, {without_code} without a code, {invalid} invalid{kinds}; {labels}{paper}")
}
