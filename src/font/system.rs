//! The fonts of this computer, for characters that no other face has.
//!
//! A character always gets the first font in one fixed order, so a label never depends on those before it.

use std::sync::Arc;

use skrifa::{FontRef, MetadataProvider};
use unicode_script::{Script, UnicodeScript};

use super::Weight;
use super::face::{self, FontData, MIN_BOLD_WEIGHT, is_invisible};
use crate::base::diagnostic::{Sentence, sentence};

/// Listed only when first asked: that is slow.
#[derive(Default)]
pub(super) struct SystemFonts {
    listed: Option<(fontdb::Database, Vec<Candidate>)>,
}

struct Candidate {
    id: fontdb::ID,
    index: u32,
    family: String,
    /// 400 is regular, and 700 bold.
    weight: u16,
    is_slanted: bool,
    /// In rising order. Read when first needed.
    characters: Option<Vec<u32>>,
    /// Kept once it has been of use.
    data: Option<FontData>,
}

/// A font, and its place in the order.
pub(super) struct Found {
    pub(super) rank: usize,
    pub(super) data: FontData,
    pub(super) index: u32,
}

impl SystemFonts {
    /// These families go first. Bold is taken from the family that regular text gets, if that has it.
    pub(super) fn find(&mut self, grapheme: &str, weight: Weight, families: &[&str]) -> Option<Found> {
        let candidates = &self.listed.get_or_insert_with(list).1;
        let mut order: Vec<usize> = (0..candidates.len()).collect();
        order.sort_by_key(|&rank| {
            families.iter().position(|it| *it == candidates[rank].family).unwrap_or(usize::MAX)
        });
        let regular = self.first_of(&order, grapheme)?;
        if weight == Weight::Regular {
            return Some(regular);
        }
        let candidates = &self.listed.as_ref()?.1;
        order.retain(|&rank| {
            let Candidate { family, weight, is_slanted, .. } = &candidates[rank];
            *family == candidates[regular.rank].family && *weight >= MIN_BOLD_WEIGHT && !is_slanted
        });
        order.sort_by_key(|&rank| candidates[rank].weight.abs_diff(fontdb::Weight::BOLD.0));
        self.first_of(&order, grapheme).or(Some(regular))
    }

    fn first_of(&mut self, ranks: &[usize], grapheme: &str) -> Option<Found> {
        let (database, candidates) = self.listed.as_mut()?;
        for &rank in ranks {
            let candidate = &mut candidates[rank];
            let id = candidate.id;
            let index = candidate.index;
            let read = || database.with_face_data(id, characters_of).unwrap_or_default();
            let characters = candidate.characters.get_or_insert_with(read);
            if !grapheme.chars().all(|c| is_invisible(c) || characters.binary_search(&c.into()).is_ok()) {
                continue;
            }
            if candidate.data.is_none() {
                let copy_if_useful =
                    |data: &[u8], _| face::covers(data, index, grapheme).then(|| data.to_vec());
                let copy = database.with_face_data(id, copy_if_useful).flatten();
                candidate.data = copy.map(|data| Arc::new(data) as FontData);
            }
            if let Some(data) = &candidate.data
                && face::covers((**data).as_ref(), index, grapheme)
            {
                return Some(Found { rank, data: Arc::clone(data), index });
            }
        }
        None
    }
}

fn list() -> (fontdb::Database, Vec<Candidate>) {
    let mut database = fontdb::Database::new();
    database.load_system_fonts();
    // macOS's LastResort "covers" everything, with boxes.
    let mut faces: Vec<&fontdb::FaceInfo> =
        database.faces().filter(|face| !face.post_script_name.contains("LastResort")).collect();
    // Upright sans-serif faces stay legible at one bit; the name keeps the choice repeatable.
    faces.sort_by_key(|face| {
        let name = &face.post_script_name;
        let is_slanted = face.style != fontdb::Style::Normal;
        (is_slanted, face.weight.0.abs_diff(400), name.contains("Serif"), face.monospaced, name)
    });
    let candidate = |face: &fontdb::FaceInfo| Candidate {
        id: face.id,
        index: face.index,
        family: face.families.first().map(|(name, _)| name.clone()).unwrap_or_default(),
        weight: face.weight.0,
        is_slanted: face.style != fontdb::Style::Normal,
        characters: None,
        data: None,
    };
    let candidates = faces.into_iter().map(candidate).collect();
    (database, candidates)
}

fn characters_of(data: &[u8], index: u32) -> Vec<u32> {
    let Ok(font) = FontRef::from_index(data, index) else { return Vec::new() };
    let mut characters: Vec<u32> = font.charmap().mappings().map(|(character, _)| character).collect();
    characters.sort_unstable();
    characters
}

/// How to get a font for a character's script. `None` for a symbol, which belongs to no script.
pub(super) fn what_to_install(character: char) -> Option<Sentence> {
    let package = match character.script() {
        Script::Common | Script::Inherited | Script::Unknown => return None,
        Script::Han | Script::Hiragana | Script::Katakana | Script::Hangul | Script::Bopomofo => {
            "fonts-noto-cjk"
        }
        _ => "fonts-noto-core",
    };
    Some(if cfg!(target_os = "linux") {
        sentence!(InstallFontPackage, package)
    } else {
        sentence!(InstallLanguageFonts)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_script_names_its_package_and_a_symbol_has_none() {
        let advice = |character| what_to_install(character).map(|sentence| sentence.to_english().to_string());
        for (character, package) in
            [('한', "fonts-noto-cjk"), ('茶', "fonts-noto-cjk"), ('च', "fonts-noto-core")]
        {
            assert_eq!(advice(character).unwrap().contains(package), cfg!(target_os = "linux"));
        }
        assert_eq!(advice('🍵'), None);
    }
}
