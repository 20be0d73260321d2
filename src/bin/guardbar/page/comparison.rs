//! How each row stands to its product's last label, and to the jobs that are still open.

use std::collections::HashMap;
use std::time::SystemTime;

use guardbar::batch::{ListFile, Source};
use guardbar::diagnostic::{list_of, sentence, warning};
use guardbar::list::{Content, Row};
use guardbar::{Describer, Diagnostic, Difference, Item, LabelContent, Result, Settings};

use super::continuation;
use super::parsed::ParsedList;
use super::queue::QueuedJob;
use super::shared_history::SharedHistory;

pub struct Comparison {
    /// The [`Revision::compared`](super::app::Revision::compared) that it is of.
    pub revision: u64,
    /// One for each row of the list, in its order.
    pub rows: Vec<Standing>,
    /// When each row's product last got a label.
    pub times: HashMap<u32, SystemTime>,
    /// Each has its row: a change that is unlikely, or a job that will send another label than the one shown.
    pub warnings: Vec<Diagnostic>,
    /// The tickets of the stopped jobs that will continue with this list, though they began with another file.
    pub adopted_jobs: Vec<String>,
    /// Why every row counts as new.
    pub failure: Option<Diagnostic>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Standing {
    /// It has no barcode, or asks for no copies.
    NoLabel,
    /// It has an error, which may hide a change.
    Invalid,
    New,
    Changed(Vec<Difference>),
    Same,
}

impl Standing {
    pub fn needs_a_label(&self) -> bool {
        matches!(self, Self::Invalid | Self::New | Self::Changed(_))
    }
}

/// What a list is compared with.
pub enum Baseline<'a> {
    History(&'a SharedHistory),
    Older(&'a ListFile),
}

/// By product.
type EarlierLabels = HashMap<String, (LabelContent, Option<SystemTime>)>;

impl Comparison {
    pub fn new(revision: u64, parsed: &ParsedList, baseline: Baseline<'_>, jobs: &[QueuedJob]) -> Self {
        let mut comparison = Self {
            revision,
            rows: parsed.rows.iter().map(without_baseline).collect(),
            times: HashMap::new(),
            warnings: Vec::new(),
            adopted_jobs: Vec::new(),
            failure: None,
        };
        // A design that cannot be used is reported when the labels are laid out.
        let Ok(settings) = &parsed.settings else { return comparison };
        let Ok(describer) = settings.design().and_then(Describer::new) else { return comparison };
        match baseline.labels(parsed, settings, &describer) {
            Ok(earlier) => comparison.add_changes(parsed, &earlier, &describer),
            Err(error) => comparison.failure = Some(error.to_warning().with_hint(sentence!(ChangesUnknown))),
        }
        for job in jobs {
            comparison.add_job(job, parsed, settings, &describer);
        }
        comparison
    }

    /// Whether any of the products has had a label.
    pub fn knows_some(&self) -> bool {
        self.rows.iter().any(|standing| matches!(standing, Standing::Same | Standing::Changed(_)))
    }

    fn add_changes(&mut self, parsed: &ParsedList, earlier: &EarlierLabels, describer: &Describer) {
        if earlier.is_empty() {
            return;
        }
        for (row, standing) in parsed.rows.iter().zip(&mut self.rows) {
            if let (Content::Item(item), Standing::New) = (&row.content, &*standing)
                && let Some((before, time)) = earlier.get(&item.product())
                && let Ok(now) = describer.describe(item)
            {
                let differences = now.differences(before);
                *standing =
                    if differences.is_empty() { Standing::Same } else { Standing::Changed(differences) };
                self.times.extend(time.map(|time| (row.number, time)));
                self.warnings.extend(now.surprises(before).into_iter().map(|it| it.in_row(Some(row.number))));
            }
        }
    }

    /// Warns each row for which the job will send, or has just sent, another label than the page shows.
    fn add_job(&mut self, job: &QueuedJob, parsed: &ParsedList, settings: &Settings, describer: &Describer) {
        let is_of_this_file = job.work.is_of(&parsed.file);
        if job.will_follow_the_page() && continuation::can_continue_with(job, parsed) {
            self.adopted_jobs.extend((!is_of_this_file).then(|| job.ticket.clone()));
            return;
        }
        let Ok(its_describer) = job.work.settings.design().and_then(Describer::new) else { return };
        let takes_edits = continuation::takes_edits(&job.work, &parsed.file, settings);
        let has_other_options = !job.work.draws_like(settings, is_of_this_file);
        for (item, is_on_its_way) in job.pending_items() {
            let row = if is_of_this_file { item.row() } else { parsed.row_of(item) };
            let Some(shown) = row.and_then(|row| parsed.item(row)) else { continue };
            let differences = if takes_edits && !is_on_its_way {
                Vec::new()
            } else {
                differences(describer, shown, &its_describer, item)
            };
            if !differences.is_empty() {
                let changes = list_of(differences.iter().map(Difference::sentence));
                self.warnings.push(warning!(JobHasOtherLabel, changes).in_row(row));
            } else if has_other_options {
                self.warnings.push(warning!(JobHasOtherOptions).in_row(row));
            }
        }
    }
}

fn without_baseline(row: &Row) -> Standing {
    match &row.content {
        Content::Item(item) if item.copies() > 0 => Standing::New,
        Content::Invalid(_) => Standing::Invalid,
        _ => Standing::NoLabel,
    }
}

fn differences(
    describer: &Describer,
    item: &Item,
    earlier_describer: &Describer,
    earlier: &Item,
) -> Vec<Difference> {
    match (describer.describe(item), earlier_describer.describe(earlier)) {
        (Ok(now), Ok(before)) => now.differences(&before),
        _ => Vec::new(),
    }
}

impl Baseline<'_> {
    fn labels(
        &self,
        parsed: &ParsedList,
        settings: &Settings,
        describer: &Describer,
    ) -> Result<EarlierLabels> {
        let mut labels = EarlierLabels::new();
        match self {
            Self::History(history) => {
                let products = || parsed.items().map(Item::product).collect::<Vec<_>>();
                for (product, last) in history.read(|history| history.last_labels_of(&products()))? {
                    labels.insert(product, (last.content, Some(last.time)));
                }
            }
            Self::Older(file) => {
                // Edits belong to the newer list.
                let mut settings = settings.clone();
                settings.unset("cell")?;
                settings.unset("row_copies")?;
                for item in Source::new(file, &settings)?.rows_without_layout()?.filter_map(Row::into_item) {
                    labels.extend(
                        describer.describe(&item).ok().map(|content| (item.product(), (content, None))),
                    );
                }
            }
        }
        Ok(labels)
    }
}
