//! TOML to a checked [`Profile`].

use super::{BUILT_IN, Confirm, Darkness, Language, Motion, Printable, Profile, Raster, Savings, Sensor};
use crate::base::error::Result;
use crate::base::stored::{self, Document, Entry, Section};
use crate::units::{Dots, Millimetres, Resolution};

const FORMAT: usize = 1;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "format", "extends", "description", "basis", "language", "dpi", "head_dots", "usb_ids", "models",
    "cutter", "tear_off_mm", "buffer_bytes", "paper_mm_per_second", "status", "confirm", "raster",
    "band_rows", "sensor", "darkness", "speed", "motion", "margin", "double_height", "store",
    "centres_roll", "label_side_mm", "label_end_mm", "label_dots", "hints", "rolls", "raster_mode",
    "disk_usb_ids", "disk_cure", "model_id",
];

/// From 1040 dots up, a width in an ESC/POS header could read as a real-time command.
const MAX_ESCPOS_HEAD_WIDTH: usize = 1024;
/// The length of a row is one byte. A Niimbot counts six more.
const MAX_SHORT_ROW_WIDTH: usize = 2040;
const MAX_HEAD_WIDTH: usize = 2600;

pub(super) fn profile(source: Document) -> Result<Profile> {
    let file = source.open(FORMAT, KEYS)?;
    let mut profile = match file.get("extends") {
        Some(parent) => inherited(parent)?,
        None => cautious(&file, &source)?,
    };
    apply(&file, &mut profile)?;
    if profile.raster == Raster::Columns && profile.savings.motion == Motion::Unknown {
        return Err(file
            .error("raster = \"esc-star\" needs to know the motion unit")
            .with_help("add motion = \"dot\" for a clone, or \"half-dot\" for an Epson"));
    }
    if profile.knows_its_roll() != profile.abilities().has_own_rolls {
        return Err(file
            .error("a printer has rolls if, and only if, its language names them")
            .with_help("begin with: extends = \"brother-ql-700\""));
    }
    Ok(Profile { source, ..profile })
}

fn inherited(parent: Entry<'_>) -> Result<Profile> {
    let name = parent.text()?;
    let Some((name, toml)) = BUILT_IN.iter().find(|(known, _)| *known == name) else {
        return Err(stored::unknown(stored::DocumentKind::Profile, name, BUILT_IN).about(parent.place()));
    };
    // What identifies one model does not identify its relatives.
    Ok(Profile {
        usb_ids: Vec::new(),
        models: Vec::new(),
        hints: Vec::new(),
        disk_usb_ids: Vec::new(),
        ..Profile::parse(name, toml)?
    })
}

/// What is safe on any printer, for a file that extends nothing.
fn cautious(file: &Section<'_>, source: &Document) -> Result<Profile> {
    if let Some(key) = ["dpi", "head_dots"].into_iter().find(|key| file.get(key).is_none()) {
        return Err(file
            .error(format!("has no {key}"))
            .with_help("add it, or add: extends = \"generic-58\""));
    }
    Ok(Profile {
        source: source.clone(),
        description: String::new(),
        basis: String::new(),
        language: Language::EscPos,
        resolution: Resolution::DPI_203,
        head: Dots(0),
        usb_ids: Vec::new(),
        models: Vec::new(),
        hints: Vec::new(),
        disk_usb_ids: Vec::new(),
        disk_cure: String::new(),
        rolls: Vec::new(),
        loaded: None,
        sheet: None,
        model_id: 0,
        has_raster_mode: false,
        centres_roll: false,
        label_side: Millimetres(0.0),
        label_end: Millimetres(0.0),
        widest_label: None,
        cutter: false,
        tear_off: Millimetres(15.0),
        buffer_bytes: 4096,
        paper_speed: Millimetres(40.0),
        answers_status: true,
        confirm: Confirm::PaperStatus,
        raster: Raster::Rows,
        band: Dots(255),
        sensor: Sensor::None,
        darkness: Darkness::None,
        sets_speed: false,
        savings: Savings::NONE,
    })
}

fn apply(file: &Section<'_>, profile: &mut Profile) -> Result<()> {
    let text = |entry: Entry<'_>| entry.text().map(str::to_owned);
    file.set("description", &mut profile.description, text)?;
    file.set("basis", &mut profile.basis, text)?;
    file.set("language", &mut profile.language, |entry| entry.parsed())?;
    file.set("dpi", &mut profile.resolution, |entry| Resolution::from_dpi(entry.number(150.0..=610.0)?))?;
    let widest = match profile.language {
        Language::EscPos => MAX_ESCPOS_HEAD_WIDTH,
        Language::BrotherQl | Language::Dymo450 | Language::Dymo550 => MAX_SHORT_ROW_WIDTH,
        Language::Niimbot => MAX_SHORT_ROW_WIDTH - 6 * 8,
        Language::Zpl | Language::Tspl => MAX_HEAD_WIDTH,
    };
    file.set("head_dots", &mut profile.head, |entry| entry.integer(64..=widest).map(Dots))?;
    profile.head = profile.head.min(Dots(widest));
    file.set("usb_ids", &mut profile.usb_ids, |ids| ids.list().into_iter().map(Entry::parsed).collect())?;
    file.set("models", &mut profile.models, |names| names.list().into_iter().map(text).collect())?;
    file.set("hints", &mut profile.hints, |hints| hints.list().into_iter().map(text).collect())?;
    file.set("disk_usb_ids", &mut profile.disk_usb_ids, |ids| {
        ids.list().into_iter().map(Entry::parsed).collect()
    })?;
    file.set("disk_cure", &mut profile.disk_cure, text)?;
    file.set("model_id", &mut profile.model_id, |entry| entry.integer(0..=0xffff).map(|id| id as u16))?;
    file.set("raster_mode", &mut profile.has_raster_mode, |entry| entry.boolean())?;
    for entry in file.get("rolls").map(Entry::list).unwrap_or_default() {
        let printable = Printable::read(entry, profile.head)?;
        profile.rolls.retain(|inherited| inherited.roll != printable.roll);
        profile.rolls.push(printable);
    }
    if file.get("language").is_some() {
        profile.centres_roll = profile.abilities().is_for_labels && !profile.knows_its_roll();
    }
    file.set("centres_roll", &mut profile.centres_roll, |entry| entry.boolean())?;
    let edge = |entry: Entry<'_>| entry.number(0.0..=20.0).map(Millimetres);
    file.set("label_side_mm", &mut profile.label_side, edge)?;
    file.set("label_end_mm", &mut profile.label_end, edge)?;
    file.set("label_dots", &mut profile.widest_label, |entry| {
        entry.integer(64..=widest).map(|dots| Some(Dots(dots)))
    })?;
    file.set("cutter", &mut profile.cutter, |entry| entry.boolean())?;
    file.set("tear_off_mm", &mut profile.tear_off, |entry| entry.number(0.0..=100.0).map(Millimetres))?;
    file.set("buffer_bytes", &mut profile.buffer_bytes, |entry| entry.integer(256..=1 << 24))?;
    file.set("paper_mm_per_second", &mut profile.paper_speed, |entry| {
        entry.number(5.0..=1000.0).map(Millimetres)
    })?;
    file.set("status", &mut profile.answers_status, |entry| entry.boolean())?;
    file.set("confirm", &mut profile.confirm, |entry| entry.parsed())?;
    file.set("raster", &mut profile.raster, |entry| entry.parsed())?;
    file.set("band_rows", &mut profile.band, |entry| entry.integer(1..=255).map(Dots))?;
    file.set("sensor", &mut profile.sensor, |entry| entry.parsed())?;
    file.set("darkness", &mut profile.darkness, |entry| entry.parsed())?;
    file.set("speed", &mut profile.sets_speed, |entry| entry.boolean())?;
    file.set("motion", &mut profile.savings.motion, |entry| entry.parsed())?;
    file.set("margin", &mut profile.savings.margin, |entry| entry.boolean())?;
    file.set("double_height", &mut profile.savings.double_height, |entry| entry.boolean())?;
    file.set("store", &mut profile.savings.store, |entry| entry.parsed())
}
