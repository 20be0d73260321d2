//! What the history keeps of a job so that it can be printed again, and making it again from that.

use serde::{Deserialize, Serialize};

use super::list_file::full_path;
use super::{Batch, ListFile, Origin, Scanner, Source};
use crate::base::diagnostic::{input_error, warning};
use crate::base::error::{Error, Result};
use crate::base::words::ranges;
use crate::history::{History, PastLabel, StoredJob};
use crate::label::Item;
use crate::settings::{Setting, Settings, Topic};

/// These say where labels go. A job that is printed again takes today's.
const OF_THE_PRINTER: [Topic; 4] = [Topic::Address, Topic::Model, Topic::Paper, Topic::Patience];
/// These say where one run starts.
const OF_A_RUN: [&str; 3] = ["resume", "from", "only_labels"];

/// The history keeps this as JSON, so a key may be added but never changed.
#[derive(Serialize, Deserialize)]
struct Recipe {
    kind: Kind,
    codes: Vec<String>,
    /// What the list is called, if the job had one.
    list: Option<String>,
    settings: Vec<(String, String)>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    List,
    Typed,
    /// The codes are looked up in the list, if there is one.
    Scanned,
}

/// The rows are not among them, because the history knows which were printed.
fn is_kept(setting: &Setting) -> bool {
    !OF_THE_PRINTER.contains(&setting.topic)
        && setting.topic != Topic::Rows
        && !OF_A_RUN.contains(&setting.key)
}

impl Batch {
    pub(super) fn recipe(&self) -> Result<String> {
        let (kind, codes) = match &self.origin {
            Origin::List { .. } | Origin::TestPage => (Kind::List, Vec::new()),
            Origin::Typed { codes, is_looked_up: false } => (Kind::Typed, codes.clone()),
            Origin::Typed { codes, is_looked_up: true } => (Kind::Scanned, codes.clone()),
            Origin::Scanned => {
                (Kind::Scanned, self.job.numbered_items().map(|(_, item)| item.code().to_string()).collect())
            }
        };
        let mut settings = Vec::new();
        for setting in Setting::all().iter().filter(|setting| is_kept(setting)) {
            for value in self.settings.get(setting.key) {
                // The job may be printed again from another folder.
                let value = if setting.names_a_file(value) && !self.settings.has_design(value) {
                    full_path(value.as_ref())
                } else {
                    value.to_owned()
                };
                settings.push((setting.key.to_owned(), value));
            }
        }
        if !self.settings.has("date") {
            // Food does not get a later date because its label was damaged.
            settings.push(("date".to_owned(), self.job.describer().today().to_string()));
        }
        let list = self.list.as_ref().map(|list| list.name().to_owned());
        serde_json::to_string(&Recipe { kind, codes, list, settings }).map_err(Error::input)
    }

    /// The labels of a [past job](crate::history::PastJob) as they were, with their dates, for the printer and the
    /// paper of these settings. With a [number](crate::history::PastLabel::number), only that label.
    ///
    /// Its plan asks first if a product has had another label since.
    ///
    /// # Errors
    ///
    /// Fails if the history no longer has the job or its list, or as [`Batch::new`] does.
    pub fn of_past_job(job: i64, label: Option<usize>, settings: &Settings) -> Result<Self> {
        let gone = || input_error!(PastJobIsGone);
        let mut history = History::open(settings.state_folder().ok_or_else(gone)?)?.ok_or_else(gone)?;
        let stored = history.stored_job(job)?.ok_or_else(gone)?;
        let recipe: Recipe = serde_json::from_str(&stored.recipe).map_err(|cause| gone().caused_by(cause))?;
        let mut labels = history.labels(job)?;
        labels.retain(|own| label.is_none_or(|number| own.number == number));
        if labels.is_empty() {
            return Err(input_error!(NothingToPrint));
        }
        let list = recipe.list.as_ref().map(|name| list_of(&stored, name, &mut history)).transpose()?;
        let mut batch = recipe.batch(list, &labels, settings)?;
        let mut products: Vec<String> = labels.iter().map(|label| label.content.product.clone()).collect();
        let mut rebuilt: Vec<String> = batch.job.numbered_items().map(|(_, item)| item.product()).collect();
        products.sort_unstable();
        rebuilt.sort_unstable();
        if rebuilt != products {
            return Err(input_error!(PastJobReadsOtherwise));
        }

        let last_labels = history.last_labels_of(&products)?;
        let is_outdated = |label: &&PastLabel| {
            let last = last_labels.get(&label.content.product);
            last.is_some_and(|last| !last.content.differences(&label.content).is_empty())
        };
        let count = labels.iter().filter(is_outdated).count();
        batch.doubt = (count > 0).then(|| warning!(NewerLabelsExist, count));
        for key in OF_A_RUN {
            if let Some(value) = settings.get(key).pop() {
                batch.settings.set(key, value)?;
            }
        }
        if settings.has("only_labels") { batch.with_chosen_labels() } else { Ok(batch) }
    }
}

fn list_of(stored: &StoredJob, name: &str, history: &mut History) -> Result<ListFile> {
    let bytes = stored.list_digest.as_ref().map(|digest| history.list_bytes(digest)).transpose()?.flatten();
    let bytes = bytes.ok_or_else(|| input_error!(PastListIsGone, list = name))?;
    let mut list = ListFile::read(name, bytes.as_slice())?;
    list.identity = format!("job {}", stored.id);
    Ok(list)
}

impl Recipe {
    fn batch(&self, list: Option<ListFile>, labels: &[PastLabel], today: &Settings) -> Result<Batch> {
        let mut settings = today.clone();
        for setting in Setting::all().iter().filter(|setting| !OF_THE_PRINTER.contains(&setting.topic)) {
            settings.unset(setting.key)?;
        }
        for (key, value) in &self.settings {
            settings.add(key, value)?;
        }
        if let (Kind::List, Some(list)) = (self.kind, &list) {
            let mut rows: Vec<u32> = labels.iter().filter_map(|label| label.row).collect();
            rows.sort_unstable();
            settings.set("rows", ranges(&rows))?;
            for label in labels {
                settings.add("row_copies", format!("{}={}", label.row.unwrap_or(0), label.copies))?;
            }
            return Batch::new(Source::new(list, &settings)?, &settings);
        }

        let mut batch = match (self.kind, &self.codes[..]) {
            (Kind::Scanned, codes) => {
                let source = list.map(|list| Source::new(&list, &settings)).transpose()?;
                let scanner = Scanner::new(source, &settings, &mut Vec::new())?;
                if let [code] = codes {
                    scanner.batch_of(code, &settings)?
                } else {
                    let items = codes.iter().map(|code| scanner.item(code, &mut Vec::new()));
                    scanner.batch(items.collect::<Result<Vec<Item>>>()?)?
                }
            }
            (_, codes) => Batch::of_codes(codes, &settings)?,
        };
        let numbers: Vec<usize> =
            labels.iter().flat_map(|label| label.number..label.number + label.copies).collect();
        batch.job.keep_labels(&numbers)?;
        Ok(batch)
    }
}
