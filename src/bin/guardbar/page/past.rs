//! What a browser asks of past jobs.

use guardbar::history::{History, PastJob, PastLabel};
use guardbar::{Field, Result};
use serde::{Deserialize, Serialize};

use super::app::{AppState, LastSave};
use super::open_list::seconds;
use super::parsed::folded;

/// The page shows no more at once. A search finds the others.
const MAX_SHOWN: usize = 200;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WantedLabels {
    job: i64,
    search: String,
}

/// The first of all that there are.
#[derive(Serialize)]
pub struct Excerpt<T> {
    shown: Vec<T>,
    count: usize,
}

#[derive(Serialize)]
pub struct PastJobView {
    id: i64,
    time: u64,
    title: String,
    status: &'static str,
    labels: usize,
    total: usize,
}

#[derive(Serialize)]
pub struct PastLabelView {
    number: usize,
    copies: usize,
    code: String,
    name: String,
    price: String,
    /// Its product has had another label since.
    is_outdated: bool,
}

pub fn jobs(app: &AppState, search: String) -> Result<Excerpt<PastJobView>> {
    let mut jobs = app.history.read(History::jobs)?;
    let search = folded(&search);
    jobs.retain(|job| folded(&job.title).contains(search.trim()));
    let view = |job: &PastJob| PastJobView {
        id: job.id,
        time: seconds(job.time),
        title: job.title.clone(),
        status: job.status(),
        labels: job.labels(),
        total: job.total,
    };
    Ok(Excerpt { shown: jobs.iter().take(MAX_SHOWN).map(view).collect(), count: jobs.len() })
}

pub fn labels(app: &AppState, WantedLabels { job, search }: WantedLabels) -> Result<Excerpt<PastLabelView>> {
    let text = |label: &PastLabel, field: Field| label.content.get(&field).unwrap_or_default().to_owned();
    let mut labels = app.history.read(|history| history.labels(job))?;
    for word in folded(&search).split_whitespace() {
        labels.retain(|label| {
            folded(&text(label, Field::Name)).contains(word) || text(label, Field::Code).contains(word)
        });
    }
    let count = labels.len();
    labels.truncate(MAX_SHOWN);
    let products: Vec<String> = labels.iter().map(|label| label.content.product().to_owned()).collect();
    let last_labels = app.history.read(|history| history.last_labels_of(&products))?;
    let view = |label: &PastLabel| {
        let last = last_labels.get(label.content.product());
        PastLabelView {
            number: label.number,
            copies: label.copies,
            code: text(label, Field::Code),
            name: text(label, Field::Name),
            price: text(label, Field::Price),
            is_outdated: last.is_some_and(|last| !last.content.differences(&label.content).is_empty()),
        }
    };
    Ok(Excerpt { shown: labels.iter().map(view).collect(), count })
}

pub fn export(app: &AppState) -> Result<Vec<u8>> {
    app.history.read(History::to_csv)
}

/// The open list and the open jobs stay, and are saved again.
pub fn forget(app: &AppState) -> Result<()> {
    let mut last_save = app.last_save.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
    app.history.write(History::forget)?;
    *last_save = LastSave::Text(String::new());
    app.change(|state| {
        state.recent.clear();
        state.restore_warnings.clear();
        state.compare_again();
    });
    Ok(())
}
