//! The report for a bug report. It is always English, and holds no product, path, address or serial number.

use std::collections::BTreeMap;
use std::env::consts::{ARCH, OS};
use std::fmt;

use guardbar::diagnostic::Severity;
use guardbar::settings::{Setting, Topic};
use guardbar::transport::Address;
use guardbar::{Profile, Settings};
use serde::Serialize;

use super::connection;
use super::finding::Finding;
use super::redaction::{HIDDEN, is_built_in, is_harmless, redacted};

/// What was checked, and on which system.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Facts {
    version: &'static str,
    system: String,
    connection: Option<String>,
    profile: Option<String>,
    /// The built-in profile for what the printer calls itself. Its own words may hold a serial number.
    pub(super) recognised_as: Option<String>,
    settings: BTreeMap<&'static str, String>,
    scripts_without_font: Vec<&'static str>,
}

impl Facts {
    pub(super) fn new(settings: &Settings, scripts_without_font: Vec<&'static str>) -> Self {
        let version = env!("CARGO_PKG_VERSION");
        let mut facts =
            Self { version, system: format!("{OS} {ARCH}"), scripts_without_font, ..Self::default() };
        facts.set_settings(settings);
        facts
    }

    pub(super) fn set_settings(&mut self, settings: &Settings) {
        let matters = |setting: &&Setting| {
            matches!(setting.topic, Topic::Paper | Topic::Bars | Topic::Patience)
                || matches!(setting.key, "language" | "font")
        };
        for setting in Setting::all().iter().filter(matters) {
            if let Some(&value) = settings.get(setting.key).first() {
                let shown = if is_harmless(setting, value) { value } else { HIDDEN };
                self.settings.insert(setting.key, shown.to_owned());
            }
        }
    }

    pub(super) fn add_printer(&mut self, printer: &Address, profile: &Profile) {
        self.connection = Some(connection::describe(printer));
        self.profile = Some(if is_built_in(profile.name()) {
            profile.name().to_owned()
        } else {
            let language = profile.language().keyword();
            format!("own file ({language}, {}, {})", profile.resolution(), profile.head_width())
        });
    }
}

/// A run of the doctor that is fit to be made public. It displays as the text to copy.
pub struct Report {
    pub facts: Facts,
    pub findings: Vec<Finding>,
}

impl Report {
    pub(super) fn new<'a>(facts: &Facts, findings: impl Iterator<Item = &'a Finding>) -> Self {
        let redact = |finding: &Finding| Finding {
            diagnostics: finding.diagnostics.iter().map(redacted).collect(),
            ..*finding
        };
        Self { facts: facts.clone(), findings: findings.map(redact).collect() }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Facts { version, system, connection, profile, recognised_as, settings, scripts_without_font } =
            &self.facts;
        writeln!(f, "guardbar {version} doctor, on {system}")?;
        let settings: Vec<String> = settings.iter().map(|(key, value)| format!("{key}={value}")).collect();
        for (title, text) in [
            ("Connection", connection.clone().unwrap_or_default()),
            ("Profile", profile.clone().unwrap_or_default()),
            ("Recognised as", recognised_as.clone().unwrap_or_default()),
            ("Settings", settings.join(" ")),
            ("No font for", scripts_without_font.join(", ")),
        ] {
            if !text.is_empty() {
                writeln!(f, "{title}: {text}")?;
            }
        }
        writeln!(f)?;
        for finding in &self.findings {
            writeln!(f, "{:<14}{}", finding.check.key(), finding.outcome.key())?;
            for problem in finding.diagnostics.iter().filter(|it| it.severity() != Severity::Note) {
                writeln!(f, "  {}: {}", problem.id(), problem.in_one_line())?;
            }
        }
        Ok(())
    }
}
