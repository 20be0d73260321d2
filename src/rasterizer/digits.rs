//! What people read on a symbol: digits, the quiet zone marks and the ISBN line.

use fnv::FnvHashMap;

use super::Geometry;
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::code::{Code, Symbology};
use crate::encoder::{MODULES_PER_DIGIT, Module, Symbol};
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

    fn digit(&mut self, digit: u8, height: Dots) -> &Bitmap {
        self.digits.entry((digit, height)).or_insert_with(|| {
            // DejaVu's digits are 0.73 em tall, give or take a dot of hinting.
            let mut inks = (1..=height.0 * 100 / 73)
                .rev()
                .map(|size| self.face.character(char::from(b'0' + digit), Dots(size)).0.ink.trimmed());
            inks.find(|ink| ink.height() <= height).unwrap_or_default()
        })
    }

    pub(super) fn paint(
        &mut self,
        code: &Code,
        symbol: &Symbol,
        geometry: Geometry,
        label: &mut Bitmap,
        left: Dots,
        top: Dots,
    ) {
        let Geometry { module, main, .. } = geometry;
        let (first_bar, bars_top) = (left + geometry.quiet_left, top + geometry.caption);
        let (full, baseline) = (geometry.digit_height(), top + geometry.height());
        let add_on_height = geometry.add_on_drop() - module;
        let cell = module * MODULES_PER_DIGIT;
        let mut put = |digit: u8, height: Dots, (start, width): (Dots, Dots), baseline: Dots| {
            let ink = self.digit(digit, height);
            label.draw(ink, start + width / 2 - ink.width() / 2, baseline - ink.height());
        };

        for character in symbol.characters() {
            let place = (first_bar + module * character.start, cell);
            match character.ink {
                Module::Bar => put(character.digit, full, place, baseline),
                Module::AddOnBar => put(character.digit, add_on_height, place, bars_top + add_on_height),
                _ => {}
            }
        }
        let digits = code.digits().as_bytes();
        let (first, last) = (digits[0] - b'0', digits[digits.len() - 1] - b'0');
        match code.symbology() {
            Symbology::Ean13 => put(first, full, (first_bar - module * 9, cell), baseline),
            // A UPC's outer digits stand in the quiet zones, at most four modules wide.
            Symbology::UpcA | Symbology::UpcE => {
                let clearance = if code.symbology() == Symbology::UpcA { 5 } else { 3 };
                let clearance = clearance - usize::from(code.add_on().is_some());
                put(first, module * 11 / 2, (first_bar - module * 9, module * 4), baseline);
                put(last, module * 11 / 2, (first_bar + main + module * clearance, module * 4), baseline);
            }
            Symbology::Ean8 | Symbology::None => {}
        }

        let mark = quiet_zone_mark(module);
        let (mark_left, mark_top) =
            (left + geometry.width - mark.width(), baseline - (full + mark.height()) / 2);
        match (code.symbology(), code.add_on()) {
            (_, Some(_)) => label.draw(&mark, mark_left, bars_top + (add_on_height - mark.height()) / 2),
            (Symbology::Ean13, None) => label.draw(&mark, mark_left, mark_top),
            (Symbology::Ean8, None) => {
                label.draw(&mark.turned(2), left, mark_top);
                label.draw(&mark, mark_left, mark_top);
            }
            (Symbology::UpcA | Symbology::UpcE | Symbology::None, None) => {}
        }
        if let Some(caption) = code.caption() {
            self.caption(caption, geometry, label, first_bar, bars_top - module * 3 / 2);
        }
    }

    /// As large as fits over the bars and the narrower quiet zone on each side.
    fn caption(
        &mut self,
        text: &str,
        geometry: Geometry,
        label: &mut Bitmap,
        first_bar: Dots,
        baseline: Dots,
    ) {
        let room = geometry.main + geometry.module * 14;
        for size in (1..=geometry.module.0 * 9).rev().map(Dots) {
            let glyphs: Vec<_> = text.chars().map(|c| self.face.character(c, size)).collect();
            let width: Dots = glyphs.iter().map(|(_, advance)| *advance).sum();
            if width <= room {
                let mut pen = first_bar + geometry.main / 2 - width / 2;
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
}

/// `>`, with its tip on its right edge. The font's own is too wide for an add-on's quiet zone.
fn quiet_zone_mark(module: Dots) -> Bitmap {
    let (width, arm, stroke) = (module * 4, module.0 * 5 / 2, module + Dots(1));
    let mut mark = Bitmap::new(width, Dots(arm * 2 + 1));
    for row in 0..=arm * 2 {
        let reach = (width - stroke) * (arm - row.abs_diff(arm)) / arm;
        mark.fill(reach, Dots(row), stroke, Dots(1));
    }
    mark
}
