use clap::Args;
use guardbar::diagnostic::Severity;
use guardbar::job::{self, Fault};
use guardbar::settings::Topic;
use guardbar::{Diagnostic, Result};
use serde_json::json;

use crate::cli::flags::{Flags, Takes};
use crate::cli::{Exit, json, say};

/// Ask the printer about its paper, cover and cutter
///
/// Exits with 3 if it reports a fault. Silence means unknown, and exits with 0.
#[derive(Args)]
#[command(after_help = "Example:\n  guardbar status --printer usb: --json")]
pub struct Status {
    /// Give the answer as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags<Self>,
}

impl Takes for Status {
    const TOPICS: &[Topic] = &[Topic::Address, Topic::Model];
}

impl Status {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.flags.settings()?;
        let mut control = settings.control().with_wait(std::time::Duration::ZERO);
        let status = job::status(&settings.printer()?, &settings.profile()?, &mut control)?;
        let faults = status.as_ref().map_or(&[][..], |status| &status.faults);
        let part = |fault: Fault, bad: &'static str, good: &'static str| match &status {
            None => "unknown",
            Some(_) if faults.contains(&fault) => bad,
            Some(_) => good,
        };
        let paper = part(
            Fault::PaperOut,
            "out",
            if status.as_ref().is_some_and(|status| status.is_paper_low) { "low" } else { "ok" },
        );
        let cover = part(Fault::CoverOpen, "open", "closed");
        let cutter = part(Fault::Cutter, "stuck", "ok");
        let (state, words) = match &status {
            None => ("unknown", "unknown: the printer does not answer, and many never do".to_owned()),
            Some(_) if !faults.is_empty() => {
                ("fault", faults.iter().map(Fault::to_string).collect::<Vec<_>>().join(" "))
            }
            Some(status) if status.is_busy => ("busy", "printing".to_owned()),
            Some(_) => ("ready", "ready".to_owned()),
        };
        let roll = status.as_ref().and_then(|status| status.roll);
        let battery = status.as_ref().and_then(|status| status.battery);
        if self.json {
            let diagnostics: Vec<Diagnostic> =
                faults.iter().map(|&fault| Diagnostic::new(Severity::Error, fault.into())).collect();
            let faults: Vec<&str> = faults.iter().map(|fault| fault.keyword()).collect();
            say::json(&json!({
                "state": state,
                "paper": paper,
                "cover": cover,
                "cutter": cutter,
                "faults": faults,
                "roll": roll.map(|roll| roll.to_string()),
                "battery": battery,
                "diagnostics": json::diagnostics(&diagnostics),
            }))?;
        } else {
            say::result(words)?;
            if status.is_some() {
                say::result(format!("paper {paper}, cover {cover}, cutter {cutter}"))?;
            }
            if let Some(percent) = battery {
                say::result(format!("battery {percent} %"))?;
            }
            if let Some(roll) = roll {
                say::result(format!("it has {}", roll.describe()))?;
            }
        }
        Ok(if faults.is_empty() { Exit::Done } else { Exit::PrinterTrouble })
    }
}
