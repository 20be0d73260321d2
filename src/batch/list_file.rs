//! A list's bytes, which can be read again after each answer.

use std::hash::Hasher;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::base::error::Result;
use crate::base::files;
use crate::list::{Cells, EditedCopy, List, ListOptions, MAX_FILE_SIZE, edited_copy};
use crate::settings::Settings;

/// The contents of a list's file. Clones share them.
#[derive(Debug, Clone)]
pub struct ListFile {
    name: String,
    pub(super) bytes: Arc<Vec<u8>>,
    /// Its full path, or failing that its name. Journals are found by it.
    pub(super) identity: String,
    /// No output may replace it.
    pub(super) path: Option<PathBuf>,
    digest: Arc<OnceLock<String>>,
}

impl ListFile {
    /// Reads a file. `-` is standard input.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read, or is past the size limit.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let identity = full_path(path);
        if path == "-" {
            // Standard input may come from a file too.
            let file = Self::read("standard input", io::stdin().lock())?;
            return Ok(Self { identity, path: Some("/dev/stdin".into()), ..file });
        }
        let file = Self::of_bytes(&path.display().to_string(), files::read(path, MAX_FILE_SIZE)?);
        Ok(Self { identity, path: Some(path.to_owned()), ..file })
    }

    /// Reads from any reader. `name` stands for the list in messages and journals, and is never opened.
    ///
    /// # Errors
    ///
    /// Fails if the reader fails, or gives more than the size limit.
    pub fn read(name: &str, source: impl Read) -> Result<Self> {
        let bytes = files::read_all(source, MAX_FILE_SIZE).map_err(|error| error.at(name))?;
        Ok(Self::of_bytes(name, bytes))
    }

    fn of_bytes(name: &str, bytes: Vec<u8>) -> Self {
        Self {
            name: name.to_owned(),
            bytes: Arc::new(bytes),
            identity: name.to_owned(),
            path: None,
            digest: Arc::default(),
        }
    }

    /// What the list is called in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The file's contents.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// A hash of the contents, which is the same on every system and in every release.
    #[doc(hidden)]
    pub fn digest(&self) -> &str {
        self.digest.get_or_init(|| {
            let mut hasher = fnv::FnvHasher::default();
            hasher.write(&self.bytes);
            format!("{:016x}-{}", hasher.finish(), self.bytes.len())
        })
    }

    #[cfg(feature = "history")]
    #[doc(hidden)]
    pub fn as_copy(&self) -> crate::history::ListCopy<'_> {
        crate::history::ListCopy { digest: self.digest(), bytes: &self.bytes }
    }

    /// The list's cells and questions, also if doubt about its codes keeps it from being a [`Source`](super::Source).
    ///
    /// # Errors
    ///
    /// Fails if the bytes cannot be read as a table.
    pub fn cells(&self, settings: &Settings) -> Result<Cells> {
        Cells::read(&self.bytes, &settings.list_options()?)
    }

    /// The file with the cells that the setting `cell` gives, and nothing else changed.
    ///
    /// A text file or an xlsx workbook keeps its format, and is read back and compared. Any other becomes a CSV file.
    ///
    /// # Errors
    ///
    /// Fails if the bytes cannot be read as a table, or if an edited cell is not in it.
    pub fn edited_copy(&self, settings: &Settings) -> Result<EditedCopy> {
        edited_copy(&self.bytes, &settings.list_options()?).map_err(|error| error.at(&self.name))
    }

    pub(super) fn list(&self, options: &ListOptions) -> Result<List> {
        List::from_bytes(&self.name, &self.bytes, options)
    }
}

pub(super) fn full_path(path: &Path) -> String {
    path.canonicalize().as_deref().unwrap_or(path).to_string_lossy().into_owned()
}
