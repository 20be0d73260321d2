//! Text to dots. Printers' code pages are never used: every character is drawn here.

mod emoji;
mod face;
mod outline;
mod shaping;
mod wrap;

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

pub(crate) use emoji::has_emoji;
pub(crate) use face::{Face, Glyph};
pub(crate) use wrap::{Align, Frame, PHRASE_JOINT};

use crate::base::error::{Error, Result};
use crate::base::files::{self, MIB};
use crate::base::message::message;
use crate::base::remedy::choose;
use crate::base::words::quoted;

const LARGEST_FONT: u64 = 128 * MIB;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Weight {
    Regular,
    Bold,
}

/// The faces that text is drawn with: the user's, then the embedded ones, then the system's.
pub(crate) struct Fonts {
    faces: Vec<Face>,
    /// The place of the embedded regular face, which the bold one follows.
    embedded: usize,
    /// Listed only when a character is in none of the faces so far: it is slow.
    system: Option<fontdb::Database>,
    searched_in_vain: HashSet<String>,
}

impl Fonts {
    pub(crate) fn new(files: &[impl AsRef<Path>]) -> Result<Self> {
        let open = |path: &Path| {
            Face::new(Arc::new(files::read(path, LARGEST_FONT)?), 0).map_err(|error| error.at(path.display()))
        };
        let mut faces = files.iter().map(|path| open(path.as_ref())).collect::<Result<Vec<_>>>()?;
        let embedded = faces.len();
        faces.extend([Face::embedded(Weight::Regular)?, Face::embedded(Weight::Bold)?]);
        Ok(Self { faces, embedded, system: None, searched_in_vain: HashSet::new() })
    }

    /// The first face that has all of one user-perceived character.
    fn face_for(&mut self, grapheme: &str, weight: Weight) -> Option<usize> {
        let preferred = self.embedded + usize::from(weight == Weight::Bold);
        let mut order = (0..self.embedded).chain([preferred]).chain(self.embedded..self.faces.len());
        if let Some(found) = order.find(|&face| self.faces[face].covers(grapheme)) {
            return Some(found);
        }
        if self.searched_in_vain.contains(grapheme) {
            return None;
        }
        let Some(face) = self.search_system(grapheme) else {
            self.searched_in_vain.insert(grapheme.to_owned());
            return None;
        };
        self.faces.push(face);
        Some(self.faces.len() - 1)
    }

    fn search_system(&mut self, grapheme: &str) -> Option<Face> {
        let system = self.system.get_or_insert_with(|| {
            let mut database = fontdb::Database::new();
            database.load_system_fonts();
            database
        });
        // macOS's LastResort "covers" everything, with boxes.
        let mut faces: Vec<&fontdb::FaceInfo> =
            system.faces().filter(|face| !face.post_script_name.contains("LastResort")).collect();
        // Upright sans-serif faces stay legible at one bit; the name keeps the choice repeatable.
        faces.sort_by_key(|face| {
            let name = &face.post_script_name;
            (
                face.style != fontdb::Style::Normal,
                face.weight.0.abs_diff(400),
                name.contains("Serif"),
                face.monospaced,
                name,
            )
        });
        faces.into_iter().find_map(|face| {
            let copy_if_useful =
                |data: &[u8], index: u32| face::covers(data, index, grapheme).then(|| data.to_vec());
            Face::new(Arc::new(system.with_face_data(face.id, copy_if_useful)??), face.index).ok()
        })
    }
}

fn missing_glyph(grapheme: &str, text: &str) -> Error {
    let number = grapheme.chars().next().map_or(0, u32::from);
    Error::input(format!(
        "no font has the character {} (U+{number:04X}) in {}",
        quoted(grapheme),
        quoted(text)
    ))
    .with_advice(message!(
        "give a font that has it with {}, install one, or take the character out",
        choose("font", "FILE")
    ))
}
