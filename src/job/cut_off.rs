//! An empty file that exists while a printer may hold half a picture.

use std::fs;
use std::path::{Path, PathBuf};

use super::journal::digest;
use crate::transport::Address;

#[derive(Debug, Default)]
pub(super) struct CutOffMark(Option<PathBuf>);

impl CutOffMark {
    pub(super) fn new(folder: Option<&Path>, printer: &Address) -> Self {
        Self(folder.map(|folder| folder.join(format!("printer-{}.sending", digest([printer.identity()])))))
    }

    pub(super) fn is_set(&self) -> bool {
        self.0.as_ref().is_some_and(|path| path.exists())
    }

    /// A folder that cannot be written costs this precaution, and is no reason not to print.
    pub(super) fn set(&self, is_set: bool) {
        let _ = match &self.0 {
            Some(path) if is_set => {
                path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, ""))
            }
            Some(path) => fs::remove_file(path),
            None => Ok(()),
        };
    }
}
