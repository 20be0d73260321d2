//! The file, the variables and a user's choices, as one typed and checked value.
//!
//! ```
//! use guardbar::Settings;
//!
//! let settings = Settings::default().with("size", "40x30")?.with("currency", "€")?;
//! assert_eq!(settings.design()?.size, Some("40x30".parse()?));
//! assert_eq!(settings.get("currency"), ["€"]);
//! assert!(settings.with("darkness", "101").is_err());
//! # Ok::<(), guardbar::Error>(())
//! ```

mod country;
mod designs;
mod file;
mod folders;
mod measures;
mod paths;
mod resolve;
mod stock;
mod table;
mod value;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

pub use country::Proposal;
pub use file::SettingsFile;
pub use stock::StockSize;
pub use table::{Setting, Topic};

use crate::base::diagnostic::{input_error, quote, sentence};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::remedy::{Remedy, named, unset};
#[cfg(feature = "history")]
use crate::field::Field;
use crate::label::Template;
use table::Values;

/// Everything that a user can choose. The default chooses nothing, and keeps nothing on disk.
///
/// Each value is given as it would be typed, under the key that [`Setting::all`] lists.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    pub(crate) values: Values,
    /// Each key with a value as it was given.
    typed: Vec<(&'static str, String)>,
    /// The keys whose values are still those of the file or a variable.
    saved: Vec<&'static str>,
    /// Those of them that a variable gave.
    from_variables: Vec<&'static str>,
    /// A template that is being edited, which counts in place of the chosen one.
    draft: Option<Template>,
    /// No output may replace it.
    file: Option<PathBuf>,
    pub(crate) state_folder: Option<PathBuf>,
}

impl Settings {
    /// This user's saved settings, with any `GUARDBAR_*` variables over them, and their folder for journals.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read, or if it or a variable has an invalid value.
    pub fn load() -> Result<Self> {
        SettingsFile::open()?.settings_with(|key| {
            let name = format!("GUARDBAR_{}", key.to_uppercase());
            Some((folders::variable(&name)?, name))
        })
    }

    /// Gives a setting this value, in place of any that it had. A switch takes `true`, `false` or nothing.
    ///
    /// # Errors
    ///
    /// Fails if the key is unknown or the value is invalid. The setting then stays as it was.
    pub fn set(&mut self, key: &str, value: impl AsRef<OsStr>) -> Result<()> {
        let setting = Setting::find(key)?;
        setting.check(&value).map_err(|cause| refusal(setting, value.as_ref(), &cause))?;
        self.unset(key)?;
        self.add(key, value)
    }

    /// As [`Settings::set`], but a repeatable setting keeps its earlier values.
    ///
    /// # Errors
    ///
    /// Fails as [`Settings::set`] does.
    pub fn add(&mut self, key: &str, value: impl AsRef<OsStr>) -> Result<()> {
        let setting = Setting::find(key)?;
        (setting.put)(&mut self.values, value.as_ref())
            .map_err(|cause| refusal(setting, value.as_ref(), &cause))?;
        if let Some(rival) = rival_of(key).filter(|rival| self.saved.contains(rival)) {
            self.unset(rival)?;
        }
        self.saved.retain(|own| *own != key);
        if !setting.is_repeatable {
            self.typed.retain(|(own, _)| *own != key);
        }
        self.typed.push((setting.key, value.as_ref().to_string_lossy().into_owned()));
        Ok(())
    }

    /// As [`Settings::set`], for a chain of calls.
    ///
    /// # Errors
    ///
    /// Fails as [`Settings::set`] does.
    pub fn with(mut self, key: &str, value: impl AsRef<OsStr>) -> Result<Self> {
        self.set(key, value)?;
        Ok(self)
    }

    /// Takes a setting back to its default.
    ///
    /// # Errors
    ///
    /// Fails if the key is unknown.
    pub fn unset(&mut self, key: &str) -> Result<()> {
        (Setting::find(key)?.clear)(&mut self.values);
        self.saved.retain(|own| *own != key);
        self.typed.retain(|(own, _)| *own != key);
        Ok(())
    }

    /// Makes the changes that a remedy asks for. A remedy that needs a person, such as a choice, changes nothing.
    /// A repeatable setting keeps its earlier values.
    ///
    /// # Errors
    ///
    /// Fails as [`Settings::set`] does, which no remedy from this library causes.
    pub fn apply(&mut self, remedy: &Remedy) -> Result<()> {
        match remedy {
            Remedy::Again(changes) => changes.iter().try_for_each(|change| self.apply(change)),
            Remedy::Set { setting, value, .. } if Setting::find(setting)?.is_repeatable => {
                self.add(setting, value)
            }
            Remedy::Set { setting, value, .. } => self.set(setting, value),
            Remedy::Unset(setting) => self.unset(setting),
            _ => Ok(()),
        }
    }

    /// A setting's values as they were given: none for its default, and several only if it is repeatable.
    pub fn get(&self, key: &str) -> Vec<&str> {
        self.typed.iter().filter(|(own, _)| *own == key).map(|(_, value)| value.as_str()).collect()
    }

    /// Whether anything has given this setting a value.
    pub fn has(&self, key: &str) -> bool {
        Setting::find(key).is_ok_and(|setting| (setting.is_filled)(&self.values))
    }

    /// Keeps journals and the history in this folder, so that jobs can be resumed and answers remembered.
    #[must_use]
    pub fn with_state_folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { state_folder: Some(folder.into()), ..self }
    }

    /// Keeps no journal and no history, and compares nothing with the history.
    #[must_use]
    pub fn without_state_folder(self) -> Self {
        Self { state_folder: None, ..self }
    }

    /// Where journals and the history are kept, if anywhere.
    pub fn state_folder(&self) -> Option<&Path> {
        self.state_folder.as_deref()
    }

    /// Refuses two settings that contradict each other.
    pub(crate) fn check_apart(&self, one: &'static str, other: &'static str) -> Result<()> {
        if !self.has(one) || !self.has(other) {
            return Ok(());
        }
        let sentence = sentence!(SettingsConflict, one = named(one), other = named(other));
        Err(Error::of(ErrorKind::Usage, sentence).with_remedy(unset(one)).with_remedy(unset(other)))
    }
}

#[cfg(feature = "history")]
impl Settings {
    /// Whether a setting's value is the shop's own, from the file or a variable, and not one for this job.
    pub(crate) fn is_saved(&self, key: &str) -> bool {
        self.saved.contains(&key)
    }

    /// Whether a flag or a variable gives this setting. A remembered answer overrides only the file.
    pub(crate) fn overrides_answers(&self, key: &str) -> bool {
        !self.get(key).is_empty() && (!self.is_saved(key) || self.from_variables.contains(&key))
    }

    /// The header or letter that is given for a field. It is empty if the field is omitted.
    pub(crate) fn column_for(&self, field: &Field) -> Option<&str> {
        let given = self.values.column.iter().rfind(|(name, _)| Field::named(name) == *field);
        given.map(|(_, header)| header.as_str())
    }
}

/// Each of these says which roll is meant, so choosing one sets the other aside if that was only saved.
fn rival_of(key: &str) -> Option<&'static str> {
    match key {
        "size" => Some("roll"),
        "roll" => Some("size"),
        _ => None,
    }
}

fn refusal(setting: &Setting, value: &OsStr, cause: &Error) -> Error {
    let mut error = input_error!(WrongValue, setting = named(setting.key), value = quote(value.display()));
    error = error.with_hint(cause.diagnostic().sentence().clone());
    for hint in cause.diagnostic().hints() {
        error = error.with_hint(hint);
    }
    error.caused_by(cause.clone())
}
