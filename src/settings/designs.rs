//! The templates that a shop has saved by name. They are in the folder `templates` beside the saved settings.

use std::hash::Hasher;
use std::path::PathBuf;

use super::Settings;
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::base::files;
use crate::base::words::printable;
use crate::label::Template;

const MAX_NAME_LEN: usize = 40;
const MAX_DESIGNS: usize = 50;

impl Settings {
    /// The template of this name: a built-in one, or else a saved design, or else a file.
    ///
    /// # Errors
    ///
    /// Fails as [`Template::find`] does.
    pub fn find_template(&self, name: &str) -> Result<Template> {
        match self.design_file(name).filter(|file| file.is_file()) {
            Some(file) => Template::open(file),
            None => Template::find(name),
        }
    }

    /// The names of the saved designs, in the order of the alphabet. One that cannot be read is left out.
    pub fn design_names(&self) -> Vec<String> {
        let files =
            self.designs_folder().and_then(|folder| folder.read_dir().ok()).into_iter().flatten().flatten();
        let mut names = Vec::new();
        for file in files.map(|entry| entry.path()) {
            if let Ok(template) = Template::open(&file)
                && self.design_file(template.name()) == Some(file)
            {
                names.push(template.name().to_owned());
            }
        }
        names.sort_by_key(|name| name.to_lowercase());
        names
    }

    /// The chosen template, if there is one.
    pub(crate) fn template(&self) -> Result<Option<Template>> {
        match (&self.draft, &self.values.template) {
            (Some(draft), _) => Ok(Some(draft.clone())),
            (None, name) => name.as_deref().map(|name| self.find_template(name)).transpose(),
        }
    }

    fn designs_folder(&self) -> Option<PathBuf> {
        Some(self.file.as_ref()?.parent()?.join("templates"))
    }

    /// It is named by a hash, so that no name can become a path. `None` for the name of a built-in template.
    fn design_file(&self, name: &str) -> Option<PathBuf> {
        let name = name.to_lowercase();
        if Template::names().any(|built_in| built_in == name) {
            return None;
        }
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(name.as_bytes());
        Some(self.designs_folder()?.join(format!("{:016x}.toml", hasher.finish())))
    }
}

/// For guardbar's own page.
#[doc(hidden)]
#[allow(clippy::missing_errors_doc)]
impl Settings {
    /// With a template that is not saved, in place of the chosen one.
    #[must_use]
    pub fn with_draft(self, draft: Template) -> Self {
        Self { draft: Some(draft), ..self }
    }

    pub fn has_design(&self, name: &str) -> bool {
        self.design_file(name).is_some_and(|file| file.is_file())
    }

    /// Saves a template under its own name, in place of any design that has that name.
    pub fn save_design(&self, template: &Template) -> Result<()> {
        let name = template.name();
        let is_plain =
            name == printable(name.trim()) && !name.contains(['/', '\\']) && !name.ends_with(".toml");
        if !is_plain || !(1..=MAX_NAME_LEN).contains(&name.chars().count()) {
            return Err(input_error!(BadDesignName, max = MAX_NAME_LEN));
        }
        let folder = self.designs_folder().ok_or_else(|| input_error!(NoDesignFolder))?;
        let file =
            self.design_file(name).ok_or_else(|| input_error!(DesignNameIsBuiltIn, name = quote(name)))?;
        if !file.exists() && self.design_names().len() >= MAX_DESIGNS {
            return Err(input_error!(TooManyDesigns, max = MAX_DESIGNS));
        }
        files::create_folder(&folder)?;
        files::write_whole(&file, template.toml().as_bytes())
    }

    pub fn remove_design(&self, name: &str) -> Result<()> {
        match self.design_file(name).filter(|file| file.is_file()) {
            Some(file) => std::fs::remove_file(&file).map_err(|cause| files::unwritable(&file, cause)),
            None => Ok(()),
        }
    }
}
