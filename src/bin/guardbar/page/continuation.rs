//! How a job comes to print what the page shows now, and not what it showed when the job began.
//!
//! A job that is waiting or printing takes only edited cells: its owner may be choosing the layout for the next job.
//! One that is resumed takes the open list and all its options, also from a corrected file.

use guardbar::batch::ListFile;
use guardbar::diagnostic::warning;
use guardbar::words::ranges;
use guardbar::{Batch, Diagnostic, Item, Result, Settings};

use super::parsed::ParsedList;
use super::queue::QueuedJob;
use super::work::{Subject, Work};

/// These say which labels a job is for, and stay its own.
const OF_ITS_LABELS: [&str; 2] = ["rows", "only_labels"];

/// Whether the cells that are edited with these settings are those of this work's list.
pub fn takes_edits(work: &Work, file: &ListFile, settings: &Settings) -> bool {
    work.is_of(file) && work.settings.get("sheet") == settings.get("sheet")
}

/// The same work with the cells as they are edited now, if that differs.
pub fn with_edits(work: &Work, file: &ListFile, settings: &Settings) -> Option<Work> {
    if !takes_edits(work, file, settings) || work.settings.get("cell") == settings.get("cell") {
        return None;
    }
    let mut edited = work.clone();
    edited.copy(&["cell"], settings).ok()?;
    Some(edited)
}

/// Another file stands for a job's list if it has most of the job's products.
pub fn can_continue_with(job: &QueuedJob, parsed: &ParsedList) -> bool {
    let Subject::List(_) = job.work.subject else { return false };
    let is_the_same =
        parsed.settings.as_ref().is_ok_and(|settings| takes_edits(&job.work, &parsed.file, settings));
    is_the_same || 2 * job.items.iter().filter_map(|item| parsed.row_of(item)).count() > job.items.len()
}

/// What a job prints in place of its earlier work.
pub struct Continuation {
    /// `None` if no label is left.
    pub rest: Option<(Work, Batch)>,
    pub warning: Option<Diagnostic>,
}

/// A job as it stands before its turn.
pub struct Earlier<'a> {
    pub work: &'a Work,
    pub batch: &'a Batch,
    /// How many labels it is through with, if it has begun.
    pub done: Option<usize>,
}

impl Earlier<'_> {
    /// The labels that are left, from `shown`. `list` is needed if that has other rows than the job's own list.
    pub fn continued(&self, mut shown: Work, list: Option<&ParsedList>) -> Result<Continuation> {
        let done = self.done.unwrap_or(0);
        let row_in_shown = |item: &Item| list.map_or(item.row(), |list| list.row_of(item));
        let mut rows = Vec::new();
        let mut rows_left = Vec::new();
        let mut copies_left = Vec::new();
        let mut missing: usize = 0;
        let is_a_reprint = self.work.settings.has("only_labels");
        for (first, item) in self.batch.job().numbered_items() {
            let copies = item.copies().min((first + item.copies()).saturating_sub(done + 1));
            match row_in_shown(item) {
                Some(row) => {
                    rows.push(row);
                    rows_left.extend((copies > 0).then_some(row));
                    if copies > 0 && (copies < item.copies() || is_a_reprint) {
                        copies_left.push(format!("{row}={copies}"));
                    }
                }
                None => missing += usize::from(copies > 0),
            }
        }
        let warning = list
            .filter(|_| missing > 0)
            .map(|list| warning!(NotInOpenList, count = missing, list = list.file.name()));
        if rows_left.is_empty() {
            return Ok(Continuation { rest: None, warning });
        }

        shown.settings.unset("resume")?;
        shown.settings.unset("from")?;
        if self.work.settings.has("skip_invalid") {
            shown.settings.set("skip_invalid", "true")?;
        }
        let mut same_numbers = shown.clone();
        match list {
            Some(_) => set_rows(&mut same_numbers, rows)?,
            None => same_numbers.copy(&OF_ITS_LABELS, &self.work.settings)?,
        }
        if self.done.is_some() {
            same_numbers.settings.set("from", (done + 1).to_string())?;
        }
        // Running numbers and the count on the card continue if the labels before the start are still the same ones.
        if let Ok(batch) = same_numbers.batch()
            && batch.job().total() > done
        {
            let compared = if is_a_reprint { usize::MAX } else { done };
            let before =
                first_labels(self.batch, compared).map(|(item, copies)| (row_in_shown(item), copies));
            if before.eq(first_labels(&batch, compared).map(|(item, copies)| (item.row(), copies))) {
                return Ok(Continuation { rest: Some((same_numbers, batch)), warning });
            }
        }

        set_rows(&mut shown, rows_left)?;
        copies_left.iter().try_for_each(|copies| shown.settings.add("row_copies", copies))?;
        let batch = shown.batch()?;
        Ok(Continuation { rest: Some((shown, batch)), warning })
    }
}

fn set_rows(work: &mut Work, mut rows: Vec<u32>) -> Result<()> {
    rows.sort_unstable();
    work.settings.unset("only_labels")?;
    work.settings.set("rows", ranges(&rows))
}

/// Each item that has labels among the first `count`, and how many it has there.
fn first_labels(batch: &Batch, count: usize) -> impl Iterator<Item = (&Item, usize)> {
    let items = batch.job().numbered_items().take_while(move |(first, _)| *first <= count);
    items.map(move |(first, item)| (item, item.copies().min(count - (first - 1))))
}
