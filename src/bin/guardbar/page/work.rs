//! All that is needed to make a batch, and to make it again after a stop.

use std::sync::Arc;

use guardbar::batch::{ListFile, Scanner, Source};
use guardbar::diagnostic::input_error;
use guardbar::settings::{Setting, Topic};
use guardbar::{Batch, Error, Remedy, Result, Settings};

use super::choices::put;
use super::saved::Values;

#[derive(Debug, Clone)]
pub enum Subject {
    List(ListFile),
    Code {
        scanner: Arc<Scanner>,
        /// The one that the scanner looks the code up in.
        list: Option<ListFile>,
        line: String,
    },
    /// A job of the history, or one of its labels.
    Past {
        job: i64,
        label: Option<usize>,
    },
    TestLabel,
}

#[derive(Debug, Clone)]
pub struct Work {
    pub subject: Subject,
    pub settings: Settings,
}

impl Work {
    pub fn batch(&self) -> Result<Batch> {
        match &self.subject {
            Subject::List(file) => Batch::new(Source::new(file, &self.settings)?, &self.settings),
            Subject::Code { scanner, line, .. } => scanner.batch_of(line, &self.settings),
            &Subject::Past { job, label } => Batch::of_past_job(job, label, &self.settings),
            Subject::TestLabel => Batch::test_label(&self.settings),
        }
    }

    pub fn list(&self) -> Option<&ListFile> {
        if let Subject::List(file) = &self.subject { Some(file) } else { None }
    }

    pub fn is_of(&self, file: &ListFile) -> bool {
        self.list().is_some_and(|own| own.name() == file.name() && own.digest() == file.digest())
    }

    /// A journal knows a list by its name, and by how its rows were chosen.
    pub fn shares_a_journal_with(&self, other: &Self) -> bool {
        let has_the_same_name =
            self.list().zip(other.list()).is_some_and(|(one, other)| one.name() == other.name());
        has_the_same_name
            && ["rows", "only_labels"].iter().all(|key| self.settings.get(key) == other.settings.get(key))
    }

    /// Whether these settings would draw the same cells in the same way. How they are read matters for the same file.
    pub fn draws_like(&self, settings: &Settings, is_the_same_file: bool) -> bool {
        let matters = |setting: &&Setting| match setting.topic {
            Topic::Model | Topic::Paper | Topic::Label | Topic::Prices | Topic::Bars => true,
            Topic::Codes | Topic::Reading => is_the_same_file && setting.key != "cell",
            _ => false,
        };
        Setting::all().iter().filter(matters).all(|it| self.settings.get(it.key) == settings.get(it.key))
    }

    /// Every setting that it has.
    pub fn values(&self) -> Values {
        let mut values = Values::new();
        for Setting { key, .. } in
            Setting::all().iter().filter(|setting| !self.settings.get(setting.key).is_empty())
        {
            values.insert((*key).to_owned(), self.settings.get(key).into_iter().map(str::to_owned).collect());
        }
        values
    }

    pub fn start_at(&mut self, label: usize) -> Result<()> {
        self.settings.unset("resume")?;
        self.settings.set("from", label.to_string())
    }

    pub fn with(mut self, changes: &[(String, String)]) -> Result<Self> {
        for (key, value) in changes {
            // A new start takes the place of the one that its last turn had.
            if key == "resume" || key == "from" {
                self.settings.unset("resume")?;
                self.settings.unset("from")?;
            }
            put(&mut self.settings, key, value)?;
        }
        Ok(self)
    }

    /// The same work from its start, with the changes of a remedy.
    pub fn following(&self, remedy: &Remedy) -> Result<Self> {
        let mut work = self.clone();
        work.settings.unset("resume")?;
        work.settings.unset("from")?;
        work.settings.apply(remedy)?;
        Ok(work)
    }

    pub fn copy(&mut self, keys: &[&str], from: &Settings) -> Result<()> {
        for key in keys {
            self.settings.unset(key)?;
            from.get(key).into_iter().try_for_each(|value| self.settings.add(key, value))?;
        }
        Ok(())
    }
}

pub fn temporary_folder_error(cause: std::io::Error) -> Error {
    input_error!(TemporaryFolderFailed, cause = &cause).caused_by(cause)
}
