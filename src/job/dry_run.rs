//! A job to files, with no printer.

use std::path::{Path, PathBuf};

use super::control::{Control, Progress, interrupted};
use super::cut_off::CutOffMark;
use super::{Job, Label};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files::{self, WholeFile};
use crate::picture::Pdf;
use crate::units::Resolution;

/// Where the pictures go.
enum Output {
    Png(PathBuf),
    /// The folder, and what each name starts with.
    Numbered(PathBuf, String),
    Pbm(WholeFile),
    Pdf(Box<Pdf>),
}

impl Job {
    /// Writes the labels to `path`, by its ending:
    ///
    /// | Path | Gets |
    /// |---|---|
    /// | `label.png` | the label, or `label-0001.png` and so on for several |
    /// | `labels.pbm`, `labels.pdf` | all of them, as images or as pages at true size |
    /// | `job.bin` | the bytes that a printer would get |
    /// | a folder | `label-0001.png` and so on |
    ///
    /// Each file appears whole or not at all.
    pub fn dry_run(&mut self, path: impl AsRef<Path>, control: &mut Control<'_>) -> Result<Progress> {
        let (path, resolution) = (path.as_ref(), self.setup.profile.resolution());
        control.begin(self.total())?;
        let inputs = self.inputs(control);
        files::check_apart(path, &inputs)?;
        let is_folder = path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
        let ending =
            path.extension().filter(|_| !is_folder).map(|ending| ending.to_string_lossy().to_lowercase());
        let mut output = match ending.as_deref() {
            Some("bin" | "prn" | "zpl" | "tspl") => {
                return self.deliver(
                    Box::new(WholeFile::create(path)?),
                    control,
                    &CutOffMark::default(),
                    false,
                );
            }
            Some("png") if self.total() == 1 => Output::Png(path.to_owned()),
            Some("png") => Output::Numbered(
                path.with_file_name(""),
                path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            ),
            Some("pbm") => Output::Pbm(WholeFile::create(path)?),
            Some("pdf") => Output::Pdf(Box::new(Pdf::create(path)?)),
            None => {
                files::create_folder(path).map(|()| Output::Numbered(path.to_owned(), "label".to_owned()))?
            }
            Some(_) => {
                let error = Error::new(
                    ErrorKind::Usage,
                    format!("{} is no kind of file that a dry run writes", path.display()),
                );
                return Err(error.with_help("end it in .png, .pbm, .pdf or .bin, or in / for a folder"));
            }
        };
        if let Output::Numbered(folder, stem) = &output {
            control.progress.stale = stale_pictures(folder, stem, &control.progress, &inputs)?;
        }
        for label in self.labels_after(control.progress.skipped) {
            if control.stop.is_requested() {
                return Err(interrupted());
            }
            let label = label?;
            output.add(&label, resolution, &control.progress)?;
            control.progress.started += label.copies;
            control.report(control.progress.started);
        }
        output.finish().map(|()| control.progress.clone())
    }
}

/// Wide enough that the names sort in the order of printing.
fn numbered(stem: &str, number: usize, total: usize) -> String {
    format!("{stem}-{number:0digits$}.png", digits = total.to_string().len().max(4))
}

/// How many pictures of an earlier run this one will leave among its own. None that it replaces may be an input.
fn stale_pictures(folder: &Path, stem: &str, progress: &Progress, inputs: &[PathBuf]) -> Result<usize> {
    let mut stale = 0;
    for entry in std::fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        let digits = name.strip_prefix(stem).and_then(|rest| rest.strip_prefix('-')?.strip_suffix(".png"));
        let Some(number) = digits.filter(|digits| digits.len() >= 4).and_then(|digits| digits.parse().ok())
        else {
            continue;
        };
        if (progress.skipped + 1..=progress.total).contains(&number)
            && name == numbered(stem, number, progress.total)
        {
            files::check_apart(&folder.join(name), inputs)?;
        } else {
            stale += 1;
        }
    }
    Ok(stale)
}

impl Output {
    fn add(&mut self, label: &Label, resolution: Resolution, progress: &Progress) -> Result<()> {
        let Label { bitmap, copies, .. } = label;
        match self {
            Self::Png(path) => bitmap.save_png(path, resolution),
            Self::Numbered(folder, stem) => {
                let png = bitmap.to_png(resolution)?;
                for number in progress.done + 1..=progress.done + copies {
                    files::write_whole(&folder.join(numbered(stem, number, progress.total)), &png)?;
                }
                Ok(())
            }
            Self::Pbm(file) => (0..*copies).try_for_each(|_| {
                file.write(bitmap.pbm_header().as_bytes()).and_then(|()| file.write(bitmap.as_bytes()))
            }),
            Self::Pdf(pdf) => pdf.add(bitmap, resolution, *copies),
        }
    }

    fn finish(self) -> Result<()> {
        match self {
            Self::Png(_) | Self::Numbered(..) => Ok(()),
            Self::Pbm(file) => file.commit(),
            Self::Pdf(pdf) => pdf.finish(),
        }
    }
}
