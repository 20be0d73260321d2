//! What is kept on disk so that a stopped job can go on. The format is in `docs/architecture.md`.
//!
//! A journal is a line of JSON and then one short line for each step, only ever appended. A line
//! without its line break was torn, and the one before it is still true.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::fingerprint::{self, Fingerprint, digest};
use super::{Job, Progress};
use crate::base::files::{self, MIB};
use crate::transport::Address;
use crate::{Error, Result};

const FORMAT: u32 = 1;
/// After this many steps the file is written afresh, which keeps it small.
const MOST_STEPS: usize = 2000;
/// A killed process loses nothing; this bounds what a power cut at the computer can lose.
const SYNC_EVERY: Duration = Duration::from_secs(1);

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Header {
    format: u32,
    total: usize,
    confirms: bool,
    fingerprint: Fingerprint,
}

/// An unfinished job as its journal tells it.
#[derive(Debug)]
struct Earlier {
    path: PathBuf,
    fingerprint: Fingerprint,
    progress: Progress,
}

#[derive(Debug)]
struct Open {
    header: Header,
    file: File,
    steps: usize,
    synced: Instant,
}

/// The record of one list on its way to one printer.
#[derive(Debug)]
pub struct Journal {
    path: PathBuf,
    earlier: Option<Earlier>,
    open: Option<Open>,
}

impl Journal {
    /// Looks in `folder` for an unfinished job from `source`, such as a list's full path.
    ///
    /// A printer's address can change when it is plugged in again, so one for another printer
    /// counts too, if there is none for this one and it is not running.
    pub fn open(folder: impl AsRef<Path>, source: &str, printer: &Address) -> Result<Self> {
        let (folder, prefix) = (folder.as_ref(), digest([source]));
        files::create_folder(folder)?;
        let path = folder.join(format!("{prefix}-{}.journal", digest([printer.identity()])));
        let is_stopped = |path: &PathBuf| File::open(path).is_ok_and(|file| file.try_lock().is_ok());
        let entries = fs::read_dir(folder).map_err(|cause| files::unwritable(folder, &cause))?.flatten();
        let same_source = entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(&prefix))
            .map(|entry| entry.path());
        let latest = same_source
            .filter(is_stopped)
            .max_by_key(|other| (*other == path, other.metadata().and_then(|about| about.modified()).ok()));
        Ok(Self { earlier: latest.map(read).transpose()?, path, open: None })
    }

    /// How far an earlier run got, if it did not finish.
    pub fn unfinished(&self) -> Option<&Progress> {
        self.earlier.as_ref().map(|earlier| &earlier.progress)
    }

    /// How `job` differs from the unfinished one, in words. If it does, the same numbers may be other labels.
    pub fn changes(&self, job: &Job) -> Vec<String> {
        self.earlier
            .as_ref()
            .map_or_else(Vec::new, |earlier| fingerprint::changes(&earlier.fingerprint, &job.fingerprint()))
    }

    /// Takes the place of the unfinished job if it resumes it, or is for the same printer.
    pub(super) fn begin(
        &mut self,
        fingerprint: Fingerprint,
        progress: &Progress,
        is_resuming: bool,
    ) -> Result<()> {
        let header =
            Header { format: FORMAT, total: progress.total, confirms: progress.is_confirmed, fingerprint };
        self.rewrite(header, progress.done, progress.started)?;
        match self.earlier.take().filter(|earlier| is_resuming && earlier.path != self.path) {
            Some(earlier) => remove(&earlier.path),
            None => Ok(()),
        }
    }

    pub(super) fn record(&mut self, progress: &Progress) -> Result<()> {
        // Of a printer that confirms nothing, nothing is certain beyond where this run began.
        self.append(if progress.is_confirmed { progress.done } else { progress.skipped }, progress.started)
    }

    /// The job stopped in good order, with all that was sent delivered.
    pub(super) fn record_certain(&mut self, progress: &Progress) -> Result<()> {
        self.append(progress.done, progress.done)
    }

    pub(super) fn finish(self) -> Result<()> {
        drop(self.open);
        remove(&self.path)
    }

    fn append(&mut self, done: usize, started: usize) -> Result<()> {
        if let Some(full) = self.open.take_if(|open| open.steps >= MOST_STEPS) {
            return self.rewrite(full.header, done, started);
        }
        let Some(open) = &mut self.open else { return Ok(()) };
        let mut written = open.file.write_all(format!("{done} {started}\n").as_bytes());
        open.steps += 1;
        if open.synced.elapsed() > SYNC_EVERY {
            written = written.and_then(|()| open.file.sync_data());
            open.synced = Instant::now();
        }
        written.map_err(|cause| files::unwritable(&self.path, &cause))
    }

    fn rewrite(&mut self, header: Header, done: usize, started: usize) -> Result<()> {
        let json = serde_json::to_string(&header).map_err(Error::input)?;
        files::write_whole(&self.path, format!("{json}\n{done} {started}\n").as_bytes())?;
        let file = File::options()
            .read(true)
            .append(true)
            .open(&self.path)
            .map_err(|cause| files::unwritable(&self.path, &cause))?;
        // The lock only tells other runs that this one is alive, so a file system without locks will do.
        let _ = file.try_lock();
        self.open = Some(Open { header, file, steps: 0, synced: Instant::now() });
        Ok(())
    }
}

fn remove(path: &Path) -> Result<()> {
    fs::remove_file(path).map_err(|cause| files::unwritable(path, &cause))
}

fn read(path: PathBuf) -> Result<Earlier> {
    let bytes = files::read(&path, MIB)?;
    let text = String::from_utf8_lossy(&bytes);
    let (first, steps) = text.split_once('\n').unwrap_or((&text, ""));
    let header = serde_json::from_str::<Header>(first)
        .ok()
        .filter(|header| header.format <= FORMAT)
        .ok_or_else(|| {
            Error::input(format!("the journal {} is damaged, or from a newer guardbar", path.display()))
                .with_help("delete it, and start at the right label with --from N")
        })?;
    let step = |line: &str| {
        let (done, started) = line.strip_suffix('\n')?.split_once(' ')?;
        Some((done.parse().ok()?, started.parse().ok()?))
            .filter(|&(done, started)| done <= started && started <= header.total)
    };
    let (done, started) = steps.split_inclusive('\n').map_while(step).last().unwrap_or((0, 0));
    let progress =
        Progress { total: header.total, done, started, is_confirmed: header.confirms, ..Progress::default() };
    Ok(Earlier { path, fingerprint: header.fingerprint, progress })
}

/// An empty file that exists while a printer may hold half a picture.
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
