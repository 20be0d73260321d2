//! Choosing some of a list's rows.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::codes::cell::unwrapped;
use super::{Content, List, Row};
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::{Error, Result};
use crate::label::Item;

/// Row numbers such as `2-40,55,90-`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RowRanges(Vec<RangeInclusive<u32>>);

impl FromStr for RowRanges {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let last = if last.trim().is_empty() { u32::MAX } else { last.trim().parse().ok()? };
            Some(first.trim().parse().ok()?..=last).filter(|range| !range.is_empty())
        };
        text.split(',')
            .map(range)
            .collect::<Option<_>>()
            .map(Self)
            .ok_or_else(|| input_error!(NotARange, text = quote(text)))
    }
}

impl RowRanges {
    /// Tells whether each of a rising series of rows is among them, in one pass however many there are.
    pub(crate) fn in_order(&self) -> impl FnMut(u32) -> bool + use<> {
        let mut ahead = self.0.clone();
        ahead.sort_unstable_by_key(|range| Reverse(*range.start()));
        move |row| {
            while ahead.pop_if(|range| *range.end() < row).is_some() {}
            ahead.last().is_some_and(|range| range.contains(&row))
        }
    }
}

impl std::fmt::Display for RowRanges {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let written = |range: &RangeInclusive<u32>| match (*range.start(), *range.end()) {
            (first, u32::MAX) => format!("{first}-"),
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        };
        f.write_str(&self.0.iter().map(written).collect::<Vec<_>>().join(","))
    }
}

/// Conditions that a row must all meet. The default takes every row.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// By the numbers that a spreadsheet shows.
    pub rows: Option<RowRanges>,
    /// Pairs of a column and the value it must have, in any case. Several for one column are alternatives.
    pub values: Vec<(String, String)>,
    /// Leaves out the items whose labels would be the same from this older list.
    pub changed_since: Option<List>,
    /// Leaves out the rows that a workbook hides, by hand or by a filter.
    pub skip_hidden: bool,
}

impl List {
    /// The first of these rows that holds no product.
    pub(crate) fn first_missing(&self, mut rows: BTreeSet<u32>) -> Option<u32> {
        rows.first()?;
        for record in self.sheet.records() {
            rows.remove(&record.number());
        }
        rows.pop_first()
    }

    /// How many hidden products a selection takes.
    pub(crate) fn hidden_products(&self, selection: &Selection) -> Result<usize> {
        if selection.skip_hidden || !self.sheet.has_hidden_rows() {
            return Ok(0);
        }
        Ok(self.select(selection)?.filter(|row| row.is_hidden && row.content != Content::Empty).count())
    }

    /// The rows that a selection takes.
    ///
    /// # Errors
    ///
    /// Fails if the selection names a column that the list does not have.
    pub fn select<'a>(&'a self, selection: &'a Selection) -> Result<impl Iterator<Item = Row> + 'a> {
        let resolve = |(column, value): &(String, String)| {
            Ok((self.sheet.column(column)?, value.trim().to_lowercase()))
        };
        let values: Vec<(usize, String)> = selection
            .values
            .iter()
            .map(resolve)
            .collect::<Result<_>>()
            .map_err(|error: Error| error.at(&self.name))?;
        let as_shown = |item: &Item| item.content() + &item.currencies(self.prices.money());
        let old_items = selection.changed_since.iter().flat_map(Self::rows).filter_map(Row::into_item);
        let unchanged: HashSet<String> = old_items.map(|item| as_shown(&item)).collect();

        let mut ranges = selection.rows.as_ref().map(RowRanges::in_order);
        let chosen = self.records_and_rows().filter(move |(record, row)| {
            let in_range = ranges.as_mut().is_none_or(|has| has(row.number));
            let has = |column: usize| {
                let is_wanted = |text: &str| {
                    values.contains(&(column, unwrapped(text).trim_start_matches('\'').to_lowercase()))
                };
                is_wanted(record.text(column)) || is_wanted(record.exact(column))
            };
            let is_unchanged =
                || matches!(&row.content, Content::Item(item) if unchanged.contains(&as_shown(item)));
            in_range
                && !(selection.skip_hidden && row.is_hidden)
                && values.iter().all(|(column, _)| has(*column))
                && (unchanged.is_empty() || !is_unchanged())
        });
        Ok(chosen.map(|(_, row)| row))
    }
}
