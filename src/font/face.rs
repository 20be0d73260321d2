//! One font, and the glyphs drawn from it so far.

use std::sync::Arc;

use fnv::FnvHashMap;
use harfrust::{Buffer, Direction, Language, Script, ShapeOptions, ShapePlan, ShaperFont};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::raw::TableProvider;
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::outline::Outline;
use super::{Typeface, Weight};
use crate::base::diagnostic::input_error;
use crate::base::error::Result;
use crate::base::remedy::named;
use crate::bitmap::Bitmap;
use crate::units::Dots;

/// On the scale where 400 is regular and 700 bold.
pub(super) const MIN_BOLD_WEIGHT: u16 = 600;
const PRICE_FONT: &[u8] =
    include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/fonts/RobotoCondensed-Bold.ttf"));

pub(super) type FontData = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// A glyph's ink, and where it lies from the pen on the baseline.
#[derive(Debug, Clone, Default)]
pub(crate) struct Glyph {
    pub(crate) ink: Arc<Bitmap>,
    pub(crate) left: isize,
    /// From the baseline up to the first row.
    pub(crate) rise: isize,
}

pub(crate) struct Face {
    data: FontData,
    index: u32,
    shaper: harfrust::Font,
    pub(super) units_per_em: f32,
    pub(super) weight: Weight,
    is_hinted: bool,
    plans: Vec<ShapePlan>,
    covered: FnvHashMap<char, bool>,
    hinters: FnvHashMap<Dots, Option<HintingInstance>>,
    glyphs: FnvHashMap<(u32, Dots), Glyph>,
}

/// Joiners and variation selectors steer shaping, and need no glyph.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Whether the font has outlines for all of `text`. A colour emoji font has only pictures.
pub(super) fn covers(data: &[u8], index: u32, text: &str) -> bool {
    FontRef::from_index(data, index).is_ok_and(|font| {
        let is_drawn = |c: char| {
            let glyph = font.charmap().map(c).filter(|&glyph| glyph != GlyphId::NOTDEF);
            let Some(glyph) = glyph.and_then(|glyph| font.outline_glyphs().get(glyph)) else {
                return false;
            };
            let mut outline = Outline::default();
            glyph.draw(Size::unscaled(), &mut outline).is_ok() && (c.is_whitespace() || !outline.is_empty())
        };
        text.chars().all(|c| is_invisible(c) || is_drawn(c))
    })
}

impl Face {
    /// DejaVu Sans, whose hinting was made for one-bit screens. Prices are large, and need none.
    pub(crate) fn embedded(typeface: Typeface) -> Result<Self> {
        let data = match typeface {
            Typeface::Normal(Weight::Regular) => dejavu::sans::regular(),
            Typeface::Normal(Weight::Bold) => dejavu::sans::bold(),
            Typeface::Condensed(Weight::Regular) => dejavu::sans_condensed::regular(),
            Typeface::Condensed(Weight::Bold) => dejavu::sans_condensed::bold(),
            Typeface::Prices => PRICE_FONT,
        };
        Ok(Self { is_hinted: typeface != Typeface::Prices, ..Self::new(Arc::new(data), 0)? })
    }

    pub(super) fn new(data: FontData, index: u32) -> Result<Self> {
        let refusal = || input_error!(NotAFont);
        let font = FontRef::from_index((*data).as_ref(), index).map_err(|_| refusal())?;
        let units_per_em = f32::from(font.head().map_err(|_| refusal())?.units_per_em().max(1));
        let is_bold = font.attributes().weight.value() >= f32::from(MIN_BOLD_WEIGHT);
        Ok(Self {
            weight: if is_bold { Weight::Bold } else { Weight::Regular },
            is_hinted: true,
            shaper: harfrust::Font::new(Arc::clone(&data), index).ok_or_else(refusal)?,
            data,
            index,
            units_per_em,
            plans: Vec::new(),
            covered: FnvHashMap::default(),
            hinters: FnvHashMap::default(),
            glyphs: FnvHashMap::default(),
        })
    }

    pub(super) fn try_clone(&self) -> Result<Self> {
        Ok(Self { is_hinted: self.is_hinted, ..Self::new(Arc::clone(&self.data), self.index)? })
    }

    pub(super) fn covers(&mut self, grapheme: &str) -> bool {
        grapheme.chars().all(|c| {
            let look_up = || covers((*self.data).as_ref(), self.index, c.encode_utf8(&mut [0; 4]));
            *self.covered.entry(c).or_insert_with(look_up)
        })
    }

    /// Turns the text in `buffer` into positioned glyphs.
    pub(super) fn shape(
        &mut self,
        buffer: &mut Buffer,
        direction: Direction,
        script: Option<Script>,
        language: Option<Language>,
    ) -> Result<()> {
        let known = self.plans.iter().position(|plan| {
            plan.direction() == direction && plan.script() == script && plan.language() == language.as_ref()
        });
        let plan = known.unwrap_or_else(|| {
            self.plans.push(ShapePlan::new(&self.shaper, direction, script, language.as_ref(), &[]));
            self.plans.len() - 1
        });
        buffer.set_direction(direction);
        buffer.set_script(script);
        buffer.set_language(language);
        harfrust::shape(
            &ShaperFont::new(&self.shaper),
            buffer,
            ShapeOptions::new().plan(Some(&self.plans[plan])),
        )
        .map_err(|cause| {
            input_error!(FontCannotDrawText, detail = cause.to_string()).with_remedy(named("font"))
        })
    }

    /// A character on its own, unshaped, and its advance. For digits and other plain ASCII.
    pub(crate) fn character(&mut self, c: char, size: Dots) -> (Glyph, Dots) {
        let font = ShaperFont::new(&self.shaper);
        let id = font.nominal_glyph(c.into()).unwrap_or_default();
        let advance = font.glyph_h_advance(id) as f32 / self.units_per_em * size.0 as f32;
        (self.glyph(id.to_u32(), size), Dots(advance.round() as usize))
    }

    pub(super) fn glyph(&mut self, id: u32, size: Dots) -> Glyph {
        if let Some(known) = self.glyphs.get(&(id, size)) {
            return known.clone();
        }
        let glyph = self.draw(id, size).unwrap_or_default();
        self.glyphs.insert((id, size), glyph.clone());
        glyph
    }

    fn draw(&mut self, id: u32, size: Dots) -> Option<Glyph> {
        let outlines = FontRef::from_index((*self.data).as_ref(), self.index).ok()?.outline_glyphs();
        let em = Size::new(size.0 as f32);
        // Hinting for one bit puts every stem on whole dots.
        let hinter = self.hinters.entry(size).or_insert_with(|| {
            let options = HintingOptions { engine: Engine::AutoFallback, target: Target::Mono };
            self.is_hinted
                .then(|| HintingInstance::new(&outlines, em, LocationRef::default(), options).ok())?
        });
        let settings =
            hinter.as_ref().map_or_else(|| em.into(), |hinter| DrawSettings::hinted(hinter, false));
        let mut outline = Outline::default();
        outlines.get(GlyphId::new(id))?.draw(settings, &mut outline).ok()?;
        outline.filled()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A large glyph stands for the true shape: no black dot may lie far from it, and none of it
    /// may lie far from a black dot.
    #[test]
    fn every_size_keeps_the_shape_of_every_glyph() {
        const LARGE: usize = 400;
        let is_black = |glyph: &Glyph, x: isize, y: isize| {
            let column = usize::try_from(x - glyph.left);
            let row = usize::try_from(y + glyph.rise);
            column.is_ok_and(|column| row.is_ok_and(|row| glyph.ink.is_black(Dots(column), Dots(row))))
        };
        for typeface in Typeface::ALL {
            let mut face = Face::embedded(typeface).unwrap();
            for (c, size) in
                ('!'..='~').chain("€£éßЖΩ".chars()).flat_map(|c| (13..=70).map(move |size| (c, size)))
            {
                let glyph = face.character(c, Dots(size)).0;
                let shape = face.character(c, Dots(LARGE)).0;
                let enlarged = |position: isize| (2 * position + 1) * LARGE as isize / (2 * size as isize);
                let in_shape = |x: isize, y: isize| is_black(&shape, enlarged(x), enlarged(y));
                let in_glyph = |x: isize, y: isize| is_black(&glyph, x, y);
                let is_near = |has: &dyn Fn(isize, isize) -> bool, x: isize, y: isize| {
                    (0..49).any(|step| has(x + step % 7 - 3, y + step / 7 - 3))
                };
                let span = size as isize;
                for (x, y) in (-span / 4..span * 5 / 4).flat_map(|x| (-span..span / 3).map(move |y| (x, y))) {
                    let is_sound = match (in_glyph(x, y), in_shape(x, y)) {
                        (true, false) => is_near(&in_shape, x, y),
                        (false, true) => is_near(&in_glyph, x, y),
                        _ => true,
                    };
                    assert!(is_sound, "{c} at {size} dots, {typeface:?}, dot {x},{y}");
                }
            }
        }
    }
}
