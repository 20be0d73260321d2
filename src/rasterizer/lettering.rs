//! What people read on a symbol.

use fnv::FnvHashMap;

use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::font::{Face, Typeface};
use crate::units::Dots;

pub(super) struct Lettering {
    face: Face,
    /// By digit and greatest height, trimmed to their ink.
    digits: FnvHashMap<(u8, Dots), Bitmap>,
}

impl Lettering {
    pub(super) fn new() -> Result<Self> {
        Ok(Self { face: Face::embedded(Typeface::REGULAR)?, digits: FnvHashMap::default() })
    }

    pub(super) fn digit(&mut self, digit: u8, height: Dots) -> &Bitmap {
        self.digits.entry((digit, height)).or_insert_with(|| {
            // DejaVu's digits are 0.73 em tall, give or take a dot of hinting.
            let mut inks = (1..=height.0 * 100 / 73)
                .rev()
                .map(|size| self.face.character(char::from(b'0' + digit), Dots(size)).0.ink.trimmed());
            inks.find(|ink| ink.height() <= height).unwrap_or_default()
        })
    }

    /// Plain ASCII in the middle of a left edge and a width, as large as fits up to `largest`.
    pub(super) fn line(
        &mut self,
        text: &str,
        largest: Dots,
        (left, room): (Dots, Dots),
        baseline: Dots,
        label: &mut Bitmap,
    ) {
        for size in (1..=largest.0).rev().map(Dots) {
            let glyphs: Vec<_> = text.chars().map(|c| self.face.character(c, size)).collect();
            let width: Dots = glyphs.iter().map(|(_, advance)| *advance).sum();
            if width > room {
                continue;
            }
            let mut pen = left + room / 2 - width / 2;
            for (glyph, advance) in glyphs {
                label.draw(
                    &glyph.ink,
                    Dots(pen.0.saturating_add_signed(glyph.left)),
                    Dots(baseline.0.saturating_add_signed(-glyph.rise)),
                );
                pen += advance;
            }
            return;
        }
    }
}
