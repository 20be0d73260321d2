//! Comparing items with the labels that their products last got.

use std::collections::HashMap;
use std::fmt;

use crate::base::diagnostic::{Diagnostic, Id, input_error, list_of, note, quote, sentence};
use crate::base::error::Result;
use crate::base::remedy::unset;
use crate::label::{Describer, Difference, Item, LabelContent};
use crate::settings::Settings;

/// Only so many changed rows are named one by one.
const MAX_CHANGES_NAMED: usize = 20;

/// The last labels, by product.
#[derive(Default)]
pub(super) struct Comparison {
    labels: HashMap<String, LabelContent>,
    /// `None` if there is nothing to compare with.
    describer: Option<Describer>,
}

/// Which products are wanted from the history.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "history"), expect(dead_code))]
pub(super) enum Scope<'a> {
    /// All that the list with this identity may hold.
    List(&'a str),
    Items(&'a [Item]),
}

impl fmt::Debug for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Comparison with {} labels", self.labels.len())
    }
}

impl Comparison {
    /// A history that cannot be read is an error only if the settings choose rows by it. Printing warns of it.
    pub(super) fn new(scope: Scope<'_>, settings: &Settings) -> Result<Self> {
        let labels = match last_labels(scope, settings) {
            Ok(labels) => labels,
            Err(error) if settings.values.changed => {
                return Err(error.with_hint(sentence!(PrintAllRows).with_remedy(unset("changed"))));
            }
            Err(_) => HashMap::new(),
        };
        let describer = if labels.is_empty() { None } else { Some(Describer::new(settings.design()?)?) };
        Ok(Self { labels, describer })
    }

    /// The item's label and its product's last one. A label that cannot be described is refused when it is laid out.
    fn now_and_before(&self, item: &Item) -> Option<(LabelContent, &LabelContent)> {
        let describer = self.describer.as_ref()?;
        let before = self.labels.get(&item.product())?;
        Some((describer.describe(item).ok()?, before))
    }

    pub(super) fn surprises(&self, item: &Item) -> Vec<Diagnostic> {
        self.now_and_before(item).map(|(now, before)| now.surprises(before)).unwrap_or_default()
    }

    /// The rows whose labels are as they were, in rising order, and notes about the others.
    pub(super) fn unchanged_rows(&self, items: impl Iterator<Item = Item>) -> (Vec<u32>, Vec<Diagnostic>) {
        let mut unchanged = Vec::new();
        let mut notes = Vec::new();
        let mut changed: usize = 0;
        let mut new: usize = 0;
        for item in items.filter(|item| item.copies() > 0) {
            match self.now_and_before(&item).map(|(now, before)| now.differences(before)) {
                None => new += 1,
                Some(differences) if differences.is_empty() => unchanged.extend(item.row()),
                Some(differences) => {
                    changed += 1;
                    notes
                        .extend((changed <= MAX_CHANGES_NAMED).then(|| change_in_words(&item, &differences)));
                }
            }
        }
        notes.push(note!(ComparedWithLastLabels, changed, new, same = unchanged.len()));
        (unchanged, notes)
    }
}

pub(super) fn is_surprise(id: Id) -> bool {
    matches!(id, Id::PriceFarFromLast | Id::NameFarFromLast)
}

fn change_in_words(item: &Item, differences: &[Difference]) -> Diagnostic {
    let product = match item.name() {
        Some(name) => quote(name),
        None => item.code().into(),
    };
    let changes = list_of(differences.iter().map(Difference::sentence));
    note!(LabelHasChanged, row = item.row().unwrap_or(0), product, changes).in_row(item.row())
}

#[cfg(feature = "history")]
fn last_labels(scope: Scope<'_>, settings: &Settings) -> Result<HashMap<String, LabelContent>> {
    let folder = settings.state_folder().ok_or_else(|| input_error!(NoStateFolder))?;
    let Some(mut history) = crate::history::History::open(folder)? else { return Ok(HashMap::new()) };
    let mut labels = match scope {
        Scope::List(_) => history.last_labels()?,
        Scope::Items(items) => {
            history.last_labels_of(&items.iter().map(Item::product).collect::<Vec<_>>())?
        }
    };
    // These settings count labels as the earlier job did, so the labels that it printed must still be chosen.
    let is_resumed = settings.has("resume") || settings.has("from");
    if let Scope::List(identity) = scope
        && settings.values.changed
        && let Some(earlier) = history.latest_job(identity, &super::part::of_rows(settings))?
        && (settings.has("only_labels") || (is_resumed && earlier.is_unfinished()))
    {
        labels.retain(|_, label| label.job != Some(earlier.id));
    }
    Ok(labels.into_iter().map(|(product, label)| (product, label.content)).collect())
}

#[cfg(not(feature = "history"))]
fn last_labels(_: Scope<'_>, _: &Settings) -> Result<HashMap<String, LabelContent>> {
    Err(input_error!(NoStateFolder))
}
