//! What a printer model can do. A model is data: one TOML file in `profiles/`.

mod abilities;
mod features;
mod parse;
mod recognise;
mod rolls;
mod sheets;
mod trials;
mod unsupported;

use std::path::Path;

pub(crate) use features::{Confirm, Darkness, Motion, Raster, Savings, Sensor, Store};
pub use features::{Language, UsbId};
pub(crate) use recognise::recognise;
pub use rolls::Roll;
pub(crate) use rolls::{ENDLESS_MARGIN, MIN_ENDLESS_LEN, Printable};
pub(crate) use sheets::{KnownSheet, LabelSheet};

use crate::base::error::Result;
use crate::base::stored::{self, Document, embedded};
use crate::units::{Dots, Millimetres, Resolution, Size};
use abilities::Abilities;

const BUILT_IN: &[(&str, &str)] = embedded!("profiles/" * ".toml":
    "generic-58", "generic-80", "pos-5890",
    "epson-tm-t20", "epson-tm-t20ii", "epson-tm-t20iii", "epson-tm-t88iv", "epson-tm-t88v", "epson-tm-t88vi",
    "epson-tm-l90", "epson-tm-m30",
    "bixolon-srp-350iii", "citizen-ct-s310ii", "xprinter-xp-365b-receipt",
    "zebra-203", "zebra-300", "zebra-gk420d", "zebra-zd421",
    "tspl-203", "tspl-300", "tsc-te200", "xprinter-xp-365b", "xprinter-xp-420b", "munbyn-itpp941", "rollo-x1038",
    "brother-ql-570", "brother-ql-600", "brother-ql-700", "brother-ql-710w", "brother-ql-720nw",
    "brother-ql-800", "brother-ql-810w", "brother-ql-820nwb",
    "dymo-labelwriter-450", "dymo-labelwriter-550", "niimbot-b1", "niimbot-b21",
);

/// A printer model. The keys of its file are described in `docs/profiles.md`.
#[derive(Debug, Clone, PartialEq)]
pub struct Profile {
    source: Document,
    description: String,
    basis: String,
    language: Language,
    resolution: Resolution,
    head: Dots,
    usb_ids: Vec<UsbId>,
    models: Vec<String>,
    hints: Vec<String>,
    /// The ids under which it is a disk and prints nothing, and how to get it out of that.
    pub(crate) disk_usb_ids: Vec<UsbId>,
    pub(crate) disk_cure: String,
    /// Empty if it takes any.
    pub(crate) rolls: Vec<Printable>,
    /// The one of them that is in it.
    pub(crate) loaded: Option<Printable>,
    /// The sheet in it, if it is an office printer.
    pub(crate) sheet: Option<LabelSheet>,
    /// The number by which a Niimbot tells its model.
    pub(crate) model_id: u16,
    /// Whether it has other modes, and must be switched to this one.
    pub(crate) has_raster_mode: bool,
    /// Whether the roll, and a picture of any width, lie in the middle of the head.
    pub(crate) centres_roll: bool,
    /// What it cannot print of a die-cut label: at each side, at each end, and past this width.
    pub(crate) label_side: Millimetres,
    pub(crate) label_end: Millimetres,
    pub(crate) widest_label: Option<Dots>,
    pub(crate) cutter: bool,
    /// From the head to the tear bar or blade.
    pub(crate) tear_off: Millimetres,
    pub(crate) buffer_bytes: usize,
    /// Paper in one second, at the printer's slowest.
    pub(crate) paper_speed: Millimetres,
    pub(crate) answers_status: bool,
    pub(crate) confirm: Confirm,
    pub(crate) raster: Raster,
    pub(crate) band: Dots,
    pub(crate) sensor: Sensor,
    pub(crate) darkness: Darkness,
    pub(crate) sets_speed: bool,
    pub(crate) savings: Savings,
}

impl Profile {
    /// The name of the profile to use when none is chosen.
    pub const DEFAULT: &'static str = "generic-58";

    /// The built-in profile of this name, or else the file at this path.
    ///
    /// # Errors
    ///
    /// Fails if no built-in profile has the name, and the file cannot be read or is invalid.
    pub fn find(name: &str) -> Result<Self> {
        let is_a_bare_name = !name.contains(['.', '/', '\\']) && !Path::new(name).exists();
        if let Some(refusal) = unsupported::refusal(name).filter(|_| is_a_bare_name) {
            return Err(refusal);
        }
        parse::profile(stored::find(stored::DocumentKind::Profile, name, BUILT_IN)?)
    }

    /// Reads a profile file.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read, or is not a valid profile.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        parse::profile(Document::read(path.as_ref())?)
    }

    /// Reads a profile from TOML text. `name` stands for it in messages.
    ///
    /// # Errors
    ///
    /// Fails if the text is not a valid profile. The error names the line.
    pub fn parse(name: &str, toml: &str) -> Result<Self> {
        parse::profile(Document::new(name, toml))
    }

    /// Every built-in profile.
    ///
    /// # Errors
    ///
    /// Fails only if a built-in profile is invalid, which the tests rule out.
    pub fn built_in() -> Result<Vec<Self>> {
        BUILT_IN.iter().map(|(name, toml)| Self::parse(name, toml)).collect()
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, _)| *name)
    }

    /// The profile's name, or the path of its file.
    pub fn name(&self) -> &str {
        &self.source.name
    }

    /// The text that the profile was read from.
    pub fn toml(&self) -> &str {
        &self.source.text
    }

    /// Which printers the profile is for.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// The source of the profile's figures, such as a manual.
    pub fn basis(&self) -> &str {
        &self.basis
    }

    /// The printer's command language.
    pub fn language(&self) -> Language {
        self.language
    }

    pub(crate) fn abilities(&self) -> Abilities {
        let abilities = self.language.abilities();
        Abilities {
            has_savings_to_try: abilities.has_savings_to_try && self.raster != Raster::Columns,
            ..abilities
        }
    }

    pub(crate) fn usb_ids(&self) -> &[UsbId] {
        &self.usb_ids
    }

    /// What such a printer calls itself.
    pub(crate) fn model(&self) -> Option<&str> {
        self.models.first().map(String::as_str)
    }

    /// How fine the head is.
    pub fn resolution(&self) -> Resolution {
        self.resolution
    }

    /// The printable width.
    pub fn head_width(&self) -> Dots {
        self.head
    }

    pub(crate) fn has_label_edges(&self) -> bool {
        self.label_side.0 > 0.0 || self.label_end.0 > 0.0 || self.loaded.is_some()
    }

    /// The same printer with plain paper in it.
    pub(crate) fn without_label_edges(self) -> Self {
        Self { label_side: Millimetres(0.0), label_end: Millimetres(0.0), widest_label: None, ..self }
    }

    /// The width and length that it prints of a label of this size, or of paper with none.
    pub(crate) fn print_area(&self, label: Option<Size>) -> (Dots, Option<Dots>) {
        if let Some(loaded) = self.loaded {
            return loaded.area(label.map(|size| self.resolution.dots(size.height)));
        }
        let Some(Size { width, height }) = label else {
            return (self.head, None);
        };
        let less = |length: Millimetres, edge: Millimetres| {
            self.resolution.dots(length) - self.resolution.dots(edge) * 2
        };
        let widest = self.widest_label.unwrap_or(self.head).min(self.head);
        (less(width, self.label_side).min(widest), Some(less(height, self.label_end)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::diagnostic::{Id, Sentence, quote, sentence};
    use crate::base::remedy::{Remedy, Task};

    /// The place and the sentence of the refusal, and its first hint.
    fn refusal(toml: &str) -> (String, Sentence, Sentence) {
        let error = Profile::parse("mine.toml", toml).unwrap_err();
        let place = error.to_string().split(": ").next().unwrap().to_owned();
        (place, error.diagnostic().sentence().clone(), error.diagnostic().hints().remove(0).sentence)
    }

    #[test]
    fn every_file_is_embedded_and_states_its_own_basis() {
        let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/profiles")).unwrap().count();
        let profiles = Profile::built_in().unwrap();
        assert_eq!(profiles.len(), files);
        assert!(profiles.iter().all(|profile| profile.toml().contains("\nbasis = ")));
    }

    #[test]
    fn a_make_that_is_not_supported_is_told_as_that() {
        for (name, make) in [("phomemo", "Phomemo"), ("zebra-lp-2844", "EPL")] {
            let error = Profile::find(name).unwrap_err();
            assert_eq!(error.diagnostic().sentence(), &sentence!(UnsupportedPrinter, name = make));
            assert!(error.remedies().any(|remedy| *remedy == Remedy::Run(Task::DryRun)));
        }
        assert_eq!(Profile::find("phomemo.toml").unwrap_err().id(), Id::FileUnreadable);
    }

    #[test]
    fn a_file_overrides_what_it_extends() {
        let mine =
            Profile::parse("mine", "format = 1\nextends = \"epson-tm-t88v\"\nhead_dots = 360").unwrap();
        assert_eq!((mine.head_width(), mine.resolution().to_string()), (Dots(360), "180 dpi".to_owned()));
        assert!(mine.cutter);
    }

    #[test]
    fn mistakes_name_the_line_and_the_remedy() {
        let base = "format = 1\nextends = \"generic-58\"\n";
        let line_3 = || "mine.toml, line 3".to_owned();
        assert_eq!(
            refusal(&format!("{base}head_dot = 3")),
            (
                line_3(),
                sentence!(UnknownKey, key = quote("head_dot")),
                sentence!(DidYouMean, name = "head_dots")
            )
        );
        assert_eq!(
            refusal(&format!("{base}band_rows = 0")),
            (
                line_3(),
                sentence!(WrongValueInFile, key = quote("band_rows"), value = quote("0")),
                sentence!(GiveAnInteger, min = 1, max = 255)
            )
        );
        assert_eq!(refusal("format = 2\nnew_key = 1").1, sentence!(FormatTooNew, version = 2, newest = 1));
        assert_eq!(refusal("dpi = 203").1.id(), Id::NoFormatVersion);
        assert_eq!(
            refusal("format = 1\nextends = \"generic58\"").2,
            sentence!(DidYouMean, name = "generic-58")
        );
        assert!(refusal("format = 1\ndpi = 203").1.to_english().contains("head_dots"));
        assert!(refusal(&format!("{base}raster = \"esc-star\"")).1.to_english().contains("motion"));
    }
}
