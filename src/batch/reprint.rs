//! Printing only some labels of a job again, such as those that may be spoiled.

use super::{Batch, Origin};
use crate::base::diagnostic::{input_error, quote, sentence};
use crate::base::error::Result;
use crate::base::remedy::{Remedy, again, set};
use crate::base::words::ranges;
use crate::job::Progress;

const SETTING: &str = "only_labels";

impl Batch {
    /// The way to print the labels again that may be spoiled, if there are any and it can be done.
    #[doc(hidden)]
    pub fn reprint_remedy(&self, progress: &Progress) -> Option<Remedy> {
        let can_be_repeated = matches!(self.origin, Origin::List { .. } | Origin::Typed { .. });
        (can_be_repeated && !progress.interrupted.is_empty())
            .then(|| again([set(SETTING, self.spoiled_labels(progress))]))
    }

    /// Follows [`Batch::reprint_remedy`] without reading the list again: the job keeps only those labels.
    ///
    /// # Errors
    ///
    /// Fails if `progress` names no spoiled label.
    pub fn keep_spoiled(&mut self, progress: &Progress) -> Result<()> {
        self.settings.set(SETTING, self.spoiled_labels(progress))?;
        self.settings.unset("resume")?;
        self.settings.unset("from")?;
        self.job.keep_labels(&progress.interrupted)
    }

    /// Leaves out all labels but those that the settings name, if they name any.
    pub(super) fn with_chosen_labels(mut self) -> Result<Self> {
        if let Some(text) = &self.settings.values.only_labels {
            self.job.keep_labels(&parse(text, self.job.total())?)?;
        }
        Ok(self)
    }

    fn spoiled_labels(&self, progress: &Progress) -> String {
        written(progress.interrupted.iter().map(|&label| self.job.original_number(label)))
    }
}

/// The setting that a job with only some of its labels must keep when it is started again.
pub(super) fn remedy_for_kept(original_numbers: &[usize]) -> Option<Remedy> {
    (!original_numbers.is_empty()).then(|| set(SETTING, written(original_numbers.iter().copied())))
}

fn written(numbers: impl Iterator<Item = usize>) -> String {
    let numbers: Vec<u32> = numbers.map(|number| number as u32).collect();
    ranges(&numbers).replace(' ', "")
}

/// The numbers in a text such as `3,7-9`, in rising order.
fn parse(text: &str, total: usize) -> Result<Vec<usize>> {
    let mut is_chosen = vec![false; total + 1];
    for part in text.split(',') {
        let (first, last) = part.split_once('-').unwrap_or((part, part));
        match (first.trim().parse::<usize>(), last.trim().parse::<usize>()) {
            (Ok(first), Ok(last)) if 1 <= first && first <= last && last <= total => {
                is_chosen[first..=last].fill(true)
            }
            _ => {
                return Err(input_error!(NoSuchLabel, text = quote(part))
                    .with_hint(sentence!(GiveLabelNumbers, total)));
            }
        }
    }
    Ok((1..=total).filter(|&number| is_chosen[number]).collect())
}
