//! A job to files, with no printer.

use std::path::{Path, PathBuf};

use super::control::{Control, Progress, interrupted};
use super::cut_off::CutOffMark;
use super::pages::Position;
use super::{Job, Label, delivery};
use crate::base::diagnostic::{input_error, sentence};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files::{self, WholeFile};
use crate::bitmap::Bitmap;
use crate::picture::{Pdf, SheetPdf};
use crate::units::{Dots, Resolution};

/// Where the pictures go.
enum Output {
    Png(PathBuf),
    /// The folder, and what each name starts with.
    Numbered(PathBuf, String),
    Pbm(WholeFile),
    Pdf(Box<Pdf>),
    Sheets(Box<SheetPdf>),
}

/// A label as its file wants it. It is only lent to the thread that saves it: freeing it while the others draw
/// would have them all queue for the allocator.
struct Packed {
    bytes: Vec<u8>,
    width: Dots,
    height: Dots,
    copies: usize,
    across: usize,
}

/// The labels that are drawn together take about this much memory.
const BYTES_AT_A_TIME: usize = 2 << 20;
const MAX_AT_A_TIME: usize = 512;

pub(super) fn write(job: &mut Job, path: &Path, control: &mut Control<'_>) -> Result<Progress> {
    let inputs = job.inputs(control);
    let resolution = job.renderer.setup.profile.resolution();
    files::check_apart(path, &inputs)?;
    // A picture holds a whole row of labels.
    let across = job.across();
    let Progress { skipped, total, .. } = &control.progress;
    let before = skipped.div_ceil(across);
    let mut pictures = Progress {
        skipped: before,
        done: before,
        total: before + (total - skipped).div_ceil(across),
        ..Progress::default()
    };
    let is_folder = path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
    let ending =
        path.extension().filter(|_| !is_folder).map(|ending| ending.to_string_lossy().to_lowercase());
    let profile = &job.renderer.setup.profile;
    let mut output = match ending.as_deref() {
        Some("pdf") if let Some((paper, places)) = profile.sheet_places() => {
            let used = profile.sheet.map_or(0, |sheet| sheet.used);
            Output::Sheets(Box::new(SheetPdf::create(path, resolution, paper, places, used)?))
        }
        Some("bin" | "prn" | "zpl" | "tspl") if profile.sheet.is_some() => {
            return Err(input_error!(SheetsAreAPdf));
        }
        Some("bin" | "prn" | "zpl" | "tspl") => {
            return delivery::deliver(
                job,
                Box::new(WholeFile::create(path)?),
                control,
                &CutOffMark::default(),
                false,
            );
        }
        Some("png") if pictures.total == 1 => Output::Png(path.to_owned()),
        Some("png") => Output::Numbered(
            path.with_file_name(""),
            path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
        ),
        Some("pbm") => Output::Pbm(WholeFile::create(path)?),
        Some("pdf") => Output::Pdf(Box::new(Pdf::create(path)?)),
        None => files::create_folder(path).map(|()| Output::Numbered(path.to_owned(), "label".to_owned()))?,
        Some(_) => {
            return Err(Error::of(ErrorKind::Usage, sentence!(UnknownOutputKind, path)));
        }
    };
    if let Output::Numbered(folder, stem) = &output {
        control.progress.stale = stale_pictures(folder, stem, &pictures, &inputs)?;
    }
    let largest = job.renderer.setup.profile.head_width().0.div_ceil(8) * job.longest_label.0;
    let at_a_time = (BYTES_AT_A_TIME / largest.max(1)).clamp(1, MAX_AT_A_TIME);
    let mut position = Position::after(control.progress.skipped, &job.items);
    let packing = output.packing();
    let mut save = |drawn: &[Result<Packed>]| {
        for label in drawn {
            if control.stop.is_requested() {
                return Err(interrupted());
            }
            let label = label.as_ref().map_err(Error::clone)?;
            output.add(label, resolution, &pictures)?;
            control.progress.started += label.copies * label.across;
            pictures.done += label.copies;
            control.report(control.progress.started);
        }
        Ok(())
    };
    let pack = |Label { bitmap, copies, across, .. }: Label| {
        let (width, height) = (bitmap.width(), bitmap.height());
        Ok(Packed { bytes: packing(&bitmap, resolution)?, width, height, copies, across })
    };
    let mut drawn = job.next_labels(&mut position, at_a_time, pack, || {});
    // Each lot is saved while the next is drawn.
    while !drawn.is_empty() {
        let mut saved = Ok(());
        let next = job.next_labels(&mut position, at_a_time, pack, || saved = save(&drawn));
        drawn = saved.map(|()| next)?;
    }
    output.finish().map(|()| control.progress.clone())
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
    /// The part of writing a label that takes time, and needs no file.
    fn packing(&self) -> fn(&Bitmap, Resolution) -> Result<Vec<u8>> {
        match self {
            Self::Png(_) | Self::Numbered(..) => Bitmap::to_png,
            Self::Pbm(_) => |bitmap, _| Ok(bitmap.to_pbm()),
            Self::Sheets(_) => |bitmap, _| Ok(SheetPdf::pack(bitmap)),
            Self::Pdf(_) => |bitmap, _| Ok(Pdf::pack(bitmap)),
        }
    }

    fn add(&mut self, label: &Packed, resolution: Resolution, progress: &Progress) -> Result<()> {
        let Packed { bytes, copies, .. } = label;
        match self {
            Self::Png(path) => files::write_whole(path, bytes),
            Self::Numbered(folder, stem) => {
                for number in progress.done + 1..=progress.done + copies {
                    files::write_whole(&folder.join(numbered(stem, number, progress.total)), bytes)?;
                }
                Ok(())
            }
            Self::Pbm(file) => (0..*copies).try_for_each(|_| file.write(bytes)),
            Self::Sheets(pdf) => pdf.add(bytes, [label.width, label.height], *copies),
            Self::Pdf(pdf) => pdf.add(bytes, (label.width, label.height), resolution, *copies),
        }
    }

    fn finish(self) -> Result<()> {
        match self {
            Self::Png(_) | Self::Numbered(..) => Ok(()),
            Self::Pbm(file) => file.commit(),
            Self::Pdf(pdf) => pdf.finish(),
            Self::Sheets(pdf) => pdf.finish(),
        }
    }
}
