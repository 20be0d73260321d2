//! The proof's judgement on anyone's label: a picture, or a captured printer job.

use std::path::{Path, PathBuf};

use crate::base::diagnostic::input_error;
use crate::base::error::Result;
use crate::base::files;
use crate::bitmap::Bitmap;
use crate::mock::{self, Printout, ProtocolError, ProtocolErrorKind};
use crate::picture::{self, Grey};
use crate::profile::{Language, Profile};
use crate::proof::{self, ScanResult};
use crate::units::Resolution;

/// What was found in a file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Inspection {
    /// The symbols that were found. There may be none.
    pub readings: Vec<ScanResult>,
    /// The text of each QR code. These are read, and not graded.
    pub qr_codes: Vec<String>,
    /// The dots that were judged: the picture at one bit, or all the job's paper.
    pub dots: Bitmap,
    /// The resolution that was given, or else that the file or the profile states.
    pub resolution: Option<Resolution>,
    /// What the mock printer could not draw.
    pub remarks: Vec<String>,
    /// The file that was read.
    original: PathBuf,
}

impl Inspection {
    /// Saves the dots that were judged.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be written, or is the one that the dots came from.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<()> {
        files::check_apart(path.as_ref(), std::slice::from_ref(&self.original))?;
        self.dots.save_png(path, self.resolution.unwrap_or(Resolution::DPI_203))
    }
}

/// Reads a PNG, JPEG or PBM, or an ESC/POS, ZPL, TSPL or Brother QL job.
///
/// A picture is first made one bit deep, as a printer would. A job goes through the mock as
/// `profile` if that speaks its language, and otherwise as the narrowest common printer that it fits.
///
/// # Errors
///
/// Fails if the file cannot be read, is past the size limit, or is neither a picture nor a job.
pub fn inspect(
    path: impl AsRef<Path>,
    profile: Option<&Profile>,
    resolution: Option<Resolution>,
) -> Result<Inspection> {
    let path = path.as_ref();
    let bytes = files::read(path, picture::MAX_FILE_SIZE)?;
    let inspection = if picture::is_picture(&bytes) {
        of_picture(path, &bytes, resolution)
    } else {
        of_job(path, &bytes, profile, resolution)
    };
    inspection.map_err(|error| error.at(path.display()))
}

fn of_picture(path: &Path, bytes: &[u8], resolution: Option<Resolution>) -> Result<Inspection> {
    let (dots, stated) = match picture::pbm_series(bytes) {
        Some(dots) => (dots, None),
        None => Grey::decode(bytes).map(|grey| (grey.thresholded(), grey.resolution))?,
    };
    let resolution = resolution.or(stated);
    Ok(Inspection {
        readings: proof::survey(&dots, resolution),
        qr_codes: proof::read_qr_codes(&dots),
        dots,
        resolution,
        remarks: Vec::new(),
        original: path.to_owned(),
    })
}

fn of_job(
    path: &Path,
    bytes: &[u8],
    profile: Option<&Profile>,
    resolution: Option<Resolution>,
) -> Result<Inspection> {
    let language = language_of(bytes).ok_or_else(|| input_error!(NotAPictureOrJob))?;
    let (printout, printer, is_guessed) = match profile.filter(|profile| profile.language() == language) {
        Some(profile) => (mock::print_anyway(profile, bytes)?, profile.resolution(), false),
        None if let Some(name) = usual_model(language, bytes) => {
            let usual = Profile::find(name)?;
            (mock::print_anyway(&usual, bytes)?, usual.resolution(), true)
        }
        None => {
            let printer = resolution.unwrap_or(Resolution::DPI_203);
            (on_any_printer(language, printer, bytes)?, printer, true)
        }
    };
    let resolution = Some(resolution.unwrap_or(printer));
    let readings = printout.labels().flat_map(|label| proof::survey(label, resolution)).collect();
    let qr_codes = printout.labels().flat_map(proof::read_qr_codes).collect();
    let dots = printout.paper();
    let mut remarks = Vec::new();
    for ProtocolError { kind, text } in printout.protocol_errors {
        // A guessed printer's abilities say nothing of the job, and text on a receipt is no fault.
        let is_harmless =
            kind == ProtocolErrorKind::PlainText || (is_guessed && kind == ProtocolErrorKind::Unsupported);
        if !is_harmless {
            remarks.push(text);
        }
    }
    remarks.sort();
    remarks.dedup();
    Ok(Inspection { readings, qr_codes, dots, resolution, remarks, original: path.to_owned() })
}

/// For a language whose jobs suit only one head.
fn usual_model(language: Language, job: &[u8]) -> Option<&'static str> {
    match language {
        Language::BrotherQl => Some("brother-ql-800"),
        Language::Dymo450 => Some("dymo-labelwriter-450"),
        Language::Dymo550 => Some("dymo-labelwriter-550"),
        Language::Niimbot if memchr::memmem::find(job, b"\x55\x55\x01\x01\x01\x01\xaa\xaa").is_some() => {
            Some("niimbot-b21")
        }
        Language::Niimbot => Some("niimbot-b1"),
        Language::EscPos | Language::Zpl | Language::Tspl => None,
    }
}

fn language_of(bytes: &[u8]) -> Option<Language> {
    let start = &bytes[..bytes.len().min(1 << 16)];
    // A QL's reset is that of ESC/POS, but after a run of zeros, and its page's header follows.
    let opens_with = |mark: &[u8]| memchr::memmem::find(&start[..start.len().min(1024)], mark).is_some();
    if opens_with(b"\0\0\0\0\0\0\0\0\x1b@") && opens_with(b"\x1biz") {
        return Some(Language::BrotherQl);
    }
    if start.starts_with(b"\x55\x55") || start.starts_with(b"\x03\x55\x55") {
        return Some(Language::Niimbot);
    }
    let marks: [(&[u8], Language); 10] = [
        (&[0x1b; 16], Language::Dymo450),
        (b"\x1bD\x01\x02", Language::Dymo550),
        (b"^XA", Language::Zpl),
        (b"SIZE ", Language::Tspl),
        (b"\x1b@", Language::EscPos),
        (b"\x1dv0", Language::EscPos),
        (b"\x1d(L", Language::EscPos),
        (b"\x1d8L", Language::EscPos),
        (b"\x1b*", Language::EscPos),
        (b"\x1dk", Language::EscPos),
    ];
    let found =
        marks.into_iter().filter_map(|(mark, language)| Some((memchr::memmem::find(start, mark)?, language)));
    found.min_by_key(|(at, _)| *at).map(|(_, language)| language)
}

fn on_any_printer(language: Language, resolution: Resolution, job: &[u8]) -> Result<Printout> {
    let print = |head: usize| {
        let language = language.keyword();
        let dpi = resolution.dpi().clamp(150.0, 610.0);
        let toml = format!(
            "format = 1\nlanguage = \"{language}\"\ndpi = {dpi:.1}\nhead_dots = {head}\nconfirm = \"gs-h\""
        );
        mock::print_anyway(&Profile::parse("the printer", &toml)?, job)
    };
    let heads = if language == Language::EscPos { [384, 576, 1024] } else { [832, 1280, 2600] };
    let mut printout = print(heads[0])?;
    for head in &heads[1..] {
        if printout.has_lost_dots {
            printout = print(*head)?;
        }
    }
    Ok(printout)
}
