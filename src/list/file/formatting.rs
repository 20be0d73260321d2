//! What a file says about its cells besides their values.

use std::ops::Range;

use fnv::FnvHashMap;

/// A cell that spans several rows. Only its first column counts, since no other holds its value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Merge {
    /// As a spreadsheet numbers them.
    pub(crate) rows: Range<u32>,
    pub(crate) column: usize,
}

/// A set of rows or columns, which takes little memory however long its runs are.
#[derive(Debug, Clone, Default)]
pub(crate) struct Runs(Vec<Range<usize>>);

impl Runs {
    /// Files give their runs in rising order, but need not.
    pub(crate) fn add(&mut self, run: Range<usize>) {
        let first = self.0.partition_point(|known| known.end < run.start);
        let end = self.0.partition_point(|known| known.start <= run.end).max(first);
        let mut joined = run;
        for known in &self.0[first..end] {
            joined = joined.start.min(known.start)..joined.end.max(known.end);
        }
        self.0.splice(first..end, [joined]);
    }

    pub(crate) fn contains(&self, index: usize) -> bool {
        let next = self.0.partition_point(|run| run.end <= index);
        self.0.get(next).is_some_and(|run| run.contains(&index))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// A text file has only the last of these.
#[derive(Debug, Clone, Default)]
pub(crate) struct Formatting {
    /// As a spreadsheet numbers them.
    pub(crate) hidden_rows: Runs,
    /// Counted from 0.
    pub(crate) hidden_columns: Runs,
    pub(crate) merges: Vec<Merge>,
    /// By row and column, the parts of a text that are bold.
    pub(crate) bold: FnvHashMap<(u32, usize), Vec<Range<usize>>>,
    /// Whether its days are counted from 1904, as on old Macs, and not from 1900.
    pub(crate) counts_from_1904: bool,
    /// The rows in which a quotation mark is only a character, because it is never closed.
    pub(crate) unclosed_rows: Vec<u32>,
}

impl Formatting {
    /// `top` and `bottom` count from 0, as files do.
    pub(crate) fn add_merge(&mut self, top: u32, bottom: u32, column: usize) {
        if bottom > top {
            self.merges.push(Merge { rows: top + 1..bottom.saturating_add(2), column });
        }
    }

    pub(super) fn without_bold(&self) -> Self {
        Self {
            hidden_rows: self.hidden_rows.clone(),
            hidden_columns: self.hidden_columns.clone(),
            merges: self.merges.clone(),
            bold: FnvHashMap::default(),
            counts_from_1904: self.counts_from_1904,
            unclosed_rows: self.unclosed_rows.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_hold_what_was_added_in_any_order() {
        let mut rng = fastrand::Rng::with_seed(5);
        for _ in 0..200 {
            let mut runs = Runs::default();
            let mut expected = [false; 40];
            for _ in 0..6 {
                let start = rng.usize(..35);
                let run = start..start + rng.usize(1..5);
                expected[run.clone()].fill(true);
                runs.add(run);
            }
            assert_eq!(std::array::from_fn(|index| runs.contains(index)), expected);
        }
    }
}
