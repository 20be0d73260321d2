//! The list as it was last read for the editor. It is read again only when a design shows other fields.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, PoisonError};

use guardbar::batch::ListFile;
use guardbar::{Settings, Template};

use super::parsed::ParsedList;

#[derive(Default)]
pub struct DraftRows(Mutex<Option<(BTreeSet<String>, Arc<ParsedList>)>>);

impl DraftRows {
    pub fn get(
        &self,
        revision: u64,
        file: ListFile,
        template: &Template,
        settings: &Settings,
    ) -> Option<Arc<ParsedList>> {
        let fields: BTreeSet<String> = template.fields().into_iter().map(str::to_owned).collect();
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !kept.as_ref().is_some_and(|(own, parsed)| *own == fields && parsed.revision == revision) {
            *kept = Some((fields, Arc::new(ParsedList::new(revision, file, Ok(settings.clone())).0)));
        }
        kept.as_ref().map(|(_, parsed)| parsed.clone())
    }
}
