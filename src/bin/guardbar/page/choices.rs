//! What was chosen on the page, over the saved settings.
//!
//! The printer, its paper and the shop's money are saved, for the command too. All else lasts only as long as
//! the list, because a reading that suits one list could give wrong numbers from the next. The history keeps
//! the answers about a list for those with the same headers.

use std::collections::BTreeMap;

use guardbar::diagnostic::input_error;
use guardbar::settings::{Setting, SettingsFile, StockSize};
use guardbar::transport::Address;
use guardbar::{Error, Profile, Remedy, Result, Settings};

use super::controls;
use super::saved::Values;

/// A key and its new value. An empty one is the default; with none, the saved one counts again.
pub type Change = (String, Option<String>);

pub const OF_A_ROLL: [&str; 2] = ["size", "roll"];
/// These go by the rows, the columns and the numbers of one sheet.
const OF_A_SHEET: [&str; 9] = [
    "sort",
    "reverse",
    "column",
    "cell",
    "row_copies",
    "twelve",
    "add_tax",
    "prices_in_cents",
    "prices_include_tax",
];

#[derive(Debug, Clone, Default)]
pub struct Choices {
    /// To be saved as soon as they agree: a label printer is chosen before the size that it needs.
    unsaved: BTreeMap<&'static str, String>,
    for_now: BTreeMap<&'static str, Vec<String>>,
    /// What a printer that knows its roll last said of it. It counts where none is chosen.
    pub loaded_roll: Vec<(&'static str, String)>,
    /// Jobs go to a mock, whatever printer is saved.
    pub is_practice: bool,
    /// The printer did not say what it is, and a wrong profile can make bars that do not scan.
    pub is_model_open: bool,
    /// Why the last choice to be remembered is not in force for the command.
    pub save_error: Option<Error>,
}

impl Choices {
    pub fn settings(&self) -> Result<Settings> {
        let mut settings = self.without_the_loaded_roll()?;
        if !OF_A_ROLL.iter().any(|key| settings.has(key)) {
            for (key, value) in &self.loaded_roll {
                settings.set(key, value)?;
            }
        }
        Ok(settings)
    }

    pub fn without_the_loaded_roll(&self) -> Result<Settings> {
        let mut settings = Settings::load()?;
        for (key, value) in &self.unsaved {
            put(&mut settings, key, value)?;
        }
        for (key, values) in &self.for_now {
            settings.unset(key)?;
            for value in values {
                settings.add(key, value)?;
            }
        }
        Ok(settings)
    }

    /// The settings that differ from the saved ones, for now.
    pub fn passing(&self) -> Vec<&'static str> {
        self.for_now.keys().copied().collect()
    }

    pub fn with(&self, changes: &[Change], is_remembered: bool) -> Result<Self> {
        let mut choices = self.clone();
        for (key, value) in changes {
            let setting = controls::permit(key, value.as_deref().unwrap_or_default())?;
            match value {
                _ if is_remembered => choices.remember(setting, value.as_deref().unwrap_or_default())?,
                Some(value) => choices.keep_for_now(setting, value)?,
                None => _ = choices.for_now.remove(setting.key),
            }
            if setting.key == "sheet" {
                choices.for_now.retain(|key, _| !OF_A_SHEET.contains(key));
            }
            // The headers that name the columns may read otherwise.
            if setting.key == "encoding" {
                choices.for_now.remove("column");
            }
        }
        choices.settings()?;
        if is_remembered {
            choices.save_error = choices.save().err();
        }
        Ok(choices)
    }

    /// Keeps the reader's own changes for as long as the list.
    pub fn apply(&mut self, changes: &[Remedy]) -> Result<()> {
        for change in changes {
            if let Remedy::Set { setting, value, .. } = change {
                self.keep_for_now(Setting::find(setting)?, typed(value))?;
            }
        }
        Ok(())
    }

    /// With no profile, the user must choose one.
    pub fn choose_printer(&mut self, printer: &Address, profile: Option<String>) {
        self.unsaved.insert("printer", printer.to_string());
        self.is_practice = false;
        self.is_model_open = profile.is_none();
        if let Some(profile) = profile {
            self.choose_profile(profile);
        }
        self.save_error = self.save().err();
    }

    /// The values that a setting has for now.
    pub fn get(&self, key: &str) -> &[String] {
        self.for_now.get(key).map_or(&[], Vec::as_slice)
    }

    pub fn replace(&mut self, key: &'static str, values: Vec<String>) {
        self.for_now.remove(key);
        if !values.is_empty() {
            self.for_now.insert(key, values);
        }
    }

    /// All that holds for now.
    pub fn values(&self) -> Values {
        self.for_now.iter().map(|(key, values)| ((*key).to_owned(), values.clone())).collect()
    }

    /// Makes these the only choices that hold for now.
    pub fn restore(&mut self, values: &Values) {
        self.for_now.clear();
        for setting in Setting::all() {
            self.for_now.extend(values.get(setting.key).map(|values| (setting.key, values.clone())));
        }
    }

    fn remember(&mut self, setting: &'static Setting, value: &str) -> Result<()> {
        if !setting.is_saved {
            return Err(input_error!(SettingIsNotSaved, setting = Remedy::Unset(setting.key)));
        }
        self.for_now.remove(setting.key);
        if setting.key == "label_sheet" {
            self.choose_sheet(value);
        }
        if setting.key == "profile" {
            self.choose_profile(value.to_owned());
        } else {
            self.unsaved.insert(setting.key, value.to_owned());
        }
        Ok(())
    }

    /// What was chosen for a roll printer and not yet saved would override the sheet.
    fn choose_sheet(&mut self, name: &str) {
        let had_one = self.settings().is_ok_and(|settings| settings.has("label_sheet"));
        self.for_now.remove("start_at");
        if had_one == name.is_empty() {
            *self = Self { for_now: std::mem::take(&mut self.for_now), ..Self::default() };
            self.unsaved.extend(["offset_x", "offset_y"].map(|key| (key, String::new())));
        }
    }

    fn choose_profile(&mut self, name: String) {
        let before =
            self.settings().and_then(|now| now.profile()).or_else(|_| Profile::find(Profile::DEFAULT));
        if let (Ok(before), Ok(after)) = (before, Profile::find(&name)) {
            self.unsaved.extend(StockSize::outdated(&before, &after).iter().map(|&key| (key, String::new())));
        }
        self.unsaved.insert("profile", name);
        self.is_model_open = false;
        self.loaded_roll = Vec::new();
    }

    fn keep_for_now(&mut self, setting: &'static Setting, value: &str) -> Result<()> {
        let mut values = self.for_now.remove(setting.key).unwrap_or_default();
        // `price=D` takes the place of `price=C`, and leaves `name=A`.
        let subject = |pair: &str| pair.split_once('=').map(|(subject, _)| subject.to_owned());
        values.retain(|earlier| {
            setting.is_repeatable && !value.is_empty() && subject(earlier) != subject(value)
        });
        if !value.is_empty() {
            values.push(value.to_owned());
        }
        if values != Settings::load()?.get(setting.key) {
            self.for_now.insert(setting.key, values);
        }
        Ok(())
    }

    fn save(&mut self) -> Result<()> {
        let mut file = SettingsFile::open()?;
        for (key, value) in &self.unsaved {
            file.choose(key, value)?;
        }
        if self.is_model_open || file.check().is_err() {
            return Ok(());
        }
        file.save()?;
        // One that a variable overrides stays here, where it overrides the variable.
        let in_force = Settings::load()?;
        self.unsaved.retain(|key, _| in_force.get(key).first().copied() != file.get(key));
        Ok(())
    }
}

/// An empty value is the default.
pub fn put(settings: &mut Settings, key: &str, value: &str) -> Result<()> {
    if value.is_empty() { settings.unset(key) } else { settings.set(key, value) }
}

/// A remedy turns a switch on with an empty value, which to the page means the default.
pub fn typed(value: &str) -> &str {
    if value.is_empty() { "true" } else { value }
}
