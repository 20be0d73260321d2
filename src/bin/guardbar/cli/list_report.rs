//! A list's rows sorted into items and problems, and the report on them.

use guardbar::for_cli::counted;
use guardbar::list::{Content, List, Problem, Selection};
use guardbar::{Error, Item, Job, Profile, Result};

use super::label_options::LabelOptions;
use super::{output, say};

/// Past this many of one kind, a report gives only the row numbers.
const MOST_IN_FULL: usize = 20;

/// The rows that have one kind of problem.
struct Group {
    kind: &'static str,
    in_full: Vec<(u32, Error)>,
    further_rows: Vec<u32>,
}

#[derive(Default)]
struct Groups(Vec<Group>);

impl Groups {
    fn add(&mut self, row: u32, kind: &'static str, error: Error) {
        match self.0.iter_mut().find(|group| group.kind == kind) {
            Some(group) if group.in_full.len() < MOST_IN_FULL => group.in_full.push((row, error)),
            Some(group) => group.further_rows.push(row),
            None => self.0.push(Group { kind, in_full: vec![(row, error)], further_rows: Vec::new() }),
        }
    }

    fn count(&self) -> usize {
        self.0.iter().map(|group| group.in_full.len() + group.further_rows.len()).sum()
    }

    /// A remedy that a whole run of rows shares is given once.
    fn tell(&self, list: &str, tell: impl Fn(&Error)) {
        for Group { kind, in_full, further_rows } in &self.0 {
            for (index, (row, error)) in in_full.iter().enumerate() {
                tell(&Error::input(error).at(format!("{list}, row {row}")));
                if in_full.get(index + 1).is_none_or(|(_, next)| next.help() != error.help()) {
                    say::help(error);
                }
            }
            if !further_rows.is_empty() {
                tell(&Error::input(format!(
                    "{list}, {} ({kind}): {}",
                    counted(further_rows.len(), "more row"),
                    ranges(further_rows)
                )));
            }
        }
    }
}

/// `4-7, 9`.
pub fn ranges(rows: &[u32]) -> String {
    let range = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run.iter().map(u32::to_string).collect(),
    };
    rows.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(", ")
}

pub struct Checked {
    pub job: Job,
    name: String,
    rows: usize,
    empty: usize,
    errors: Groups,
    warnings: Groups,
    /// Every row's, where the groups keep only the first of each kind.
    row_warnings: Vec<(u32, String)>,
}

impl Checked {
    /// Reads every chosen row and lays out its label, `times` over.
    pub fn new(
        list: List,
        selection: &Selection,
        label: &LabelOptions,
        profile: &Profile,
        times: usize,
    ) -> Result<Self> {
        list.notes().iter().for_each(say::note);
        let (mut items, mut rows, mut empty): (Vec<Item>, usize, usize) = (Vec::new(), 0, 0);
        let (mut errors, mut warnings) = (Groups::default(), Groups::default());
        let mut row_warnings = Vec::new();
        for row in list.select(selection)? {
            rows += 1;
            for Problem { kind, error, .. } in row.warnings {
                row_warnings.push((row.number, say::in_one_line(&error)));
                warnings.add(row.number, kind, error);
            }
            match row.content {
                Content::Item(item) => {
                    let copies = item.copies() * times;
                    items.push(label.with_fields(item.with_copies(copies))?);
                }
                Content::Invalid(Problem { kind, error, .. }) => errors.add(row.number, kind, error),
                _ => empty += 1,
            }
        }
        let name = list.name().to_owned();
        drop(list);
        let (job, refusals) = Job::sift(items, profile, label.design()?, label.paper.settings())?;
        refusals.into_iter().for_each(|refusal| {
            errors.add(refusal.row.unwrap_or(0), "the label cannot be drawn", refusal.error)
        });
        Ok(Self { job, name, rows, empty, errors, warnings, row_warnings })
    }

    pub fn row_warnings(&self) -> Vec<(u32, String)> {
        self.row_warnings.clone()
    }

    pub fn invalid(&self) -> usize {
        self.errors.count()
    }

    pub fn tell_problems(&self) {
        self.warnings.tell(&self.name, |error| say::warning(error));
        self.errors.tell(&self.name, say::error);
    }

    pub fn summary(&self) -> String {
        let kinds: Vec<String> = self
            .errors
            .0
            .iter()
            .map(|group| format!("{} {}", group.in_full.len() + group.further_rows.len(), group.kind))
            .collect();
        let kinds = if kinds.is_empty() { String::new() } else { format!(" ({})", kinds.join(", ")) };
        let (rows, invalid) = (counted(self.rows, "row"), self.invalid());
        let good = self.rows - self.empty - invalid;
        format!(
            "{rows}: {good} ok, {} without a code, {invalid} invalid{kinds}; {}",
            self.empty,
            output::amount(&self.job)
        )
    }
}
