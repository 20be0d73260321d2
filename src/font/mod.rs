//! Text to dots. Printers' code pages are never used: every character is drawn here.

mod breaks;
mod direction;
mod emoji;
mod face;
mod fit;
mod han;
mod ink;
mod outline;
mod shaping;
mod shorten;
mod system;
mod wrap;

use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use fnv::FnvHashMap;

pub(crate) use breaks::PHRASE_JOINT;
pub(crate) use direction::starts_from_the_right;
pub(crate) use emoji::has_emoji;
pub(crate) use face::{Face, Glyph};
pub(crate) use fit::{Align, Frame, Wording};
pub(crate) use han::HanForms;
pub(crate) use ink::Ink;
pub(crate) use shaping::{Emphasis, Span};

use crate::base::diagnostic::{input_error, quote};
use crate::base::error::{Error, Result};
use crate::base::files::{self, MIB};
use crate::base::remedy::choose;
use crate::units::Dots;
use system::SystemFonts;

const MAX_FONT_SIZE: u64 = 128 * MIB;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Weight {
    Regular,
    Bold,
}

/// One of the embedded faces.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Typeface {
    Normal(Weight),
    Condensed(Weight),
    /// Bold and narrow, so that a price is tall.
    Prices,
}

impl Typeface {
    pub(crate) const REGULAR: Self = Self::Normal(Weight::Regular);
    /// In the order of [`Typeface::index`].
    const ALL: [Self; 5] = [
        Self::REGULAR,
        Self::Normal(Weight::Bold),
        Self::Condensed(Weight::Regular),
        Self::Condensed(Weight::Bold),
        Self::Prices,
    ];

    fn index(self) -> usize {
        Self::ALL.iter().position(|&typeface| typeface == self).unwrap_or(0)
    }

    fn weight(self) -> Weight {
        match self {
            Self::Normal(weight) | Self::Condensed(weight) => weight,
            Self::Prices => Weight::Bold,
        }
    }

    fn bold(self) -> Self {
        match self {
            Self::Normal(_) => Self::Normal(Weight::Bold),
            Self::Condensed(_) => Self::Condensed(Weight::Bold),
            Self::Prices => Self::Prices,
        }
    }
}

/// The faces that text is drawn with: the user's, then the embedded ones, then the system's.
pub(crate) struct Fonts {
    faces: Vec<Face>,
    /// The place of the first embedded face.
    embedded: usize,
    /// For a text whose own letters do not tell.
    han_forms: Option<HanForms>,
    /// Shared with its clones.
    system: Arc<Mutex<SystemFonts>>,
    /// The place of each system face that is loaded, by its rank.
    by_rank: FnvHashMap<usize, usize>,
    /// What the system had for each character that was looked for.
    by_grapheme: FnvHashMap<(String, Weight, Option<HanForms>), Option<usize>>,
    /// Kept for its memory.
    buffer: Option<harfrust::Buffer>,
}

impl Fonts {
    pub(crate) fn new(files: &[impl AsRef<Path>]) -> Result<Self> {
        let open = |path: &Path| {
            Face::new(Arc::new(files::read(path, MAX_FONT_SIZE)?), 0)
                .map_err(|error| error.at(path.display()))
        };
        let mut faces = files.iter().map(|path| open(path.as_ref())).collect::<Result<Vec<_>>>()?;
        let embedded = faces.len();
        for typeface in Typeface::ALL {
            faces.push(Face::embedded(typeface)?);
        }
        Ok(Self::of(faces, embedded, Arc::default()))
    }

    fn of(faces: Vec<Face>, embedded: usize, system: Arc<Mutex<SystemFonts>>) -> Self {
        Self {
            faces,
            embedded,
            han_forms: None,
            system,
            by_rank: FnvHashMap::default(),
            by_grapheme: FnvHashMap::default(),
            buffer: None,
        }
    }

    pub(crate) fn with_han_forms(self, han_forms: Option<HanForms>) -> Self {
        Self { han_forms, ..self }
    }

    /// The same fonts with caches of their own, for another thread.
    pub(crate) fn try_clone(&self) -> Result<Self> {
        let faces = self.faces[..self.embedded + Typeface::ALL.len()]
            .iter()
            .map(Face::try_clone)
            .collect::<Result<_>>()?;
        Ok(Self::of(faces, self.embedded, Arc::clone(&self.system)).with_han_forms(self.han_forms))
    }

    /// The least size at which an `x` is this tall.
    pub(crate) fn size_for_x_height(&mut self, height: Dots) -> Dots {
        let face = self.face_for("x", Typeface::REGULAR, None).unwrap_or(self.embedded);
        let mut sizes = (height.0..height.0 * 4).map(Dots);
        sizes
            .find(|&size| self.faces[face].character('x', size).0.rise >= height.0 as isize)
            .unwrap_or(height * 2)
    }

    fn is_embedded(&self, face: usize) -> bool {
        (self.embedded..self.embedded + Typeface::ALL.len()).contains(&face)
    }

    /// The first face that has all of one user-perceived character. Of the user's fonts, one of the right weight goes first.
    fn face_for(&mut self, grapheme: &str, typeface: Typeface, han_forms: Option<HanForms>) -> Option<usize> {
        let preferred = self.embedded + typeface.index();
        if self.embedded == 0
            && (matches!(grapheme.as_bytes(), [b' '..=b'~']) || self.faces[preferred].covers(grapheme))
        {
            return Some(preferred);
        }
        let weight = typeface.weight();
        let mut order: Vec<usize> = (0..self.embedded).collect();
        order.sort_by_key(|&face| self.faces[face].weight != weight);
        let fallbacks = [Typeface::Normal(weight), Typeface::REGULAR, Typeface::Normal(Weight::Bold)];
        order.push(preferred);
        order.extend(fallbacks.map(|fallback| self.embedded + fallback.index()));
        if let Some(found) = order.into_iter().find(|&face| self.faces[face].covers(grapheme)) {
            return Some(found);
        }
        let wanted = (grapheme.to_owned(), weight, han_forms);
        if let Some(&known) = self.by_grapheme.get(&wanted) {
            return known;
        }
        let found = self.system_face(grapheme, weight, han_forms);
        self.by_grapheme.insert(wanted, found);
        found
    }

    fn system_face(&mut self, grapheme: &str, weight: Weight, han_forms: Option<HanForms>) -> Option<usize> {
        let families = han_forms.map_or(&[][..], HanForms::families);
        let found =
            self.system.lock().unwrap_or_else(PoisonError::into_inner).find(grapheme, weight, families)?;
        if !self.by_rank.contains_key(&found.rank) {
            self.faces.push(Face::new(found.data, found.index).ok()?);
            self.by_rank.insert(found.rank, self.faces.len() - 1);
        }
        self.by_rank.get(&found.rank).copied()
    }
}

fn missing_glyph(grapheme: &str, text: &str) -> Error {
    let character = grapheme.chars().next().unwrap_or_default();
    let number = format!("U+{:04X}", u32::from(character));
    let error = input_error!(MissingCharacter, character = quote(grapheme), number, text = quote(text))
        .with_remedy(choose("font", "FILE"));
    match system::what_to_install(character) {
        Some(advice) => error.with_hint(advice),
        None => error,
    }
}
