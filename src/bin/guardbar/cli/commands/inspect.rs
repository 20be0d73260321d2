use std::path::PathBuf;

use clap::{Arg, Args};
use guardbar::diagnostic::{Severity, input_error, warning};
use guardbar::proof::{Flaw, ScanResult};
use guardbar::settings::Topic;
use guardbar::{Millimetres, Resolution, Result, inspect};
use serde_json::json;

use crate::cli::flags::{Flags, Takes};
use crate::cli::{Exit, json, say};

/// Each object of a long job would otherwise repeat all of them.
const MAX_QR_CODES: usize = 20;

/// Read and grade anyone's label: a picture, or a captured printer job
///
/// It fails if there is no symbol, if a quiet zone is too small, or if the decodability is under
/// grade C or was spoiled by resizing.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar inspect label.png --dpi 203
  guardbar inspect job.bin --save paper.png")]
pub struct Inspect {
    /// A PNG, JPEG or PBM, or any printer language that guardbar writes bytes
    file: PathBuf,
    /// The resolution that it is printed at [default: what the file or the profile says]
    #[arg(long)]
    dpi: Option<f64>,
    #[command(flatten)]
    flags: Flags<Self>,
    /// Save the dots that were judged, or a job's paper, as a PNG
    #[arg(long, value_name = "PATH")]
    save: Option<PathBuf>,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// Give one JSON object for each symbol
    #[arg(long)]
    json: bool,
}

impl Takes for Inspect {
    const TOPICS: &[Topic] = &[Topic::Model];

    fn adjust(_key: &str, flag: Arg) -> Arg {
        flag.help("The printer that a job was made for [default: one that it fits]")
    }
}

impl Inspect {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.flags.settings()?;
        let profile = if settings.has("profile") { Some(settings.profile()?) } else { None };
        let found = inspect(&self.file, profile.as_ref(), self.dpi.map(Resolution::from_dpi).transpose()?)?;
        for text in &found.remarks {
            say::diagnostic(&warning!(Other, text));
        }
        if let Some(path) = &self.save {
            found.save_png(path)?;
        }
        for text in &found.qr_codes {
            if !self.json {
                say::result(format!("QR code {text}: read, but not graded"))?;
            } else if found.readings.is_empty() {
                say::json(&json!({ "passes": true, "code": text, "symbology": "qr", "diagnostics": [] }))?;
            }
        }
        if found.readings.is_empty() && found.qr_codes.is_empty() {
            return Err(input_error!(NoBarcodeInPicture).about(&self.file));
        }
        let mut is_failed = false;
        for reading in &found.readings {
            let (failures, warnings): (Vec<Flaw>, Vec<Flaw>) =
                reading.flaws().into_iter().partition(|flaw| self.strict || flaw.is_fatal());
            is_failed |= !failures.is_empty();
            let height = found.resolution.map(|resolution| resolution.millimetres(reading.bar_height()));
            if self.json {
                let mut object = as_json(reading, height, &failures, &warnings);
                object["qr_codes"] = json!(found.qr_codes.iter().take(MAX_QR_CODES).collect::<Vec<_>>());
                say::json(&object)
            } else {
                tell(reading, height, &failures, &warnings)
            }?;
        }
        Ok(Exit::failed_if(is_failed))
    }
}

fn tell(
    reading: &ScanResult,
    height: Option<Millimetres>,
    failures: &[Flaw],
    warnings: &[Flaw],
) -> Result<()> {
    let on_paper = |length: Option<Millimetres>, decimals: usize| {
        length.map_or(String::new(), |length| format!(", {length:.decimals$}"))
    };
    let (left, right) = reading.quiet_zones();
    let turned = ["", ", sideways", ", upside down", ", sideways"][usize::from(reading.quarter_turns() % 4)];
    say::result(format!(
        "{} {reading}{turned}: {}",
        reading.symbology(),
        if failures.is_empty() { "passes" } else { "FAILS" }
    ))?;
    say::result(format!(
        "  module        {:.2} dots{}",
        reading.dots_per_module(),
        on_paper(reading.module_width(), 3)
    ))?;
    say::result(format!("  quiet zones   {left:.1} modules left, {right:.1} right"))?;
    say::result(format!("  bar height    {}{}", reading.bar_height(), on_paper(height, 1)))?;
    say::result(format!(
        "  decodability  {:.2}, grade {} (an estimate from geometry, not an ISO grade)",
        reading.decodability(),
        reading.grade()
    ))?;
    say::result(match reading.bleed_tolerance() {
        Some(bleed) => format!("  bleed         each bar may grow by {bleed:.2}"),
        None => "  add --dpi to see millimetres".to_owned(),
    })?;
    failures.iter().try_for_each(|flaw| say::result(format!("  fails: {flaw}")))?;
    warnings.iter().try_for_each(|flaw| say::result(format!("  warning: {flaw}")))
}

fn as_json(
    reading: &ScanResult,
    height: Option<Millimetres>,
    failures: &[Flaw],
    warnings: &[Flaw],
) -> serde_json::Value {
    let rounded = |value: f64| (value * 1000.0).round() / 1000.0;
    let millimetres = |length: Option<Millimetres>| length.map(|length| rounded(length.0));
    let texts = |flaws: &[Flaw]| flaws.iter().map(Flaw::to_string).collect::<Vec<_>>();
    let mut diagnostics = Vec::new();
    diagnostics.extend(failures.iter().map(|flaw| flaw.diagnostic().with_severity(Severity::Error)));
    diagnostics.extend(warnings.iter().map(|flaw| flaw.diagnostic()));
    json!({
        "passes": failures.is_empty(),
        "code": reading.digits(),
        "add_on": reading.add_on(),
        "symbology": reading.symbology().keyword(),
        "rotation": 90 * u16::from(reading.quarter_turns()),
        "module_dots": rounded(reading.dots_per_module()),
        "module_mm": millimetres(reading.module_width()),
        "quiet_left_modules": rounded(reading.quiet_zones().0),
        "quiet_right_modules": rounded(reading.quiet_zones().1),
        "bar_height_dots": reading.bar_height().0,
        "bar_height_mm": millimetres(height),
        "decodability": rounded(reading.decodability()),
        "estimated_grade": reading.grade().to_string(),
        "bleed_tolerance_mm": millimetres(reading.bleed_tolerance()),
        "failures": texts(failures),
        "warnings": texts(warnings),
    "diagnostics": json::diagnostics(&diagnostics),
    })
}
