//! Characters to positioned glyphs. A paragraph is shaped once, and can then be set at any size.

use std::ops::Range;

use harfrust::{Buffer, Direction, Tag};
use unicode_bidi::{BidiInfo, Level, ParagraphBidiInfo};
use unicode_script::{Script, UnicodeScript};
use unicode_segmentation::UnicodeSegmentation;

use super::ink::{Ink, Stamp};
use super::{Fonts, Glyph, Weight, missing_glyph};
use crate::base::error::Result;
use crate::units::Dots;

/// Lengths are in ems.
struct Shaped {
    id: u32,
    /// Where its characters start in the text.
    cluster: usize,
    advance: f32,
    offset: (f32, f32),
}

/// A stretch of text in one face, script and direction.
struct Run {
    text: Range<usize>,
    face: usize,
    script: Script,
    level: Level,
    /// From left to right.
    glyphs: Vec<Shaped>,
}

pub(super) struct Paragraph<'a> {
    pub(super) text: &'a str,
    runs: Vec<Run>,
}

/// One line's ink.
pub(super) struct Line {
    pub(super) ink: Ink,
    /// From the first row down to the baseline.
    pub(super) ascent: Dots,
}

/// Rounding each advance, not the running sum, spaces a pair of letters alike wherever it stands.
fn in_dots(ems: f32, size: Dots) -> isize {
    (ems * size.0 as f32).round() as isize
}

impl Fonts {
    pub(super) fn shape<'a>(&mut self, text: &'a str, weight: Weight) -> Result<Paragraph<'a>> {
        let mut runs = self.runs(text, weight)?;
        let mut buffer = Buffer::new();
        for run in &mut runs {
            buffer.reset();
            text[run.text.clone()]
                .char_indices()
                .for_each(|(at, c)| buffer.push(c.into(), (run.text.start + at) as u32));
            let direction = if run.level.is_rtl() { Direction::RightToLeft } else { Direction::LeftToRight };
            let script = harfrust::Script::from_iso15924_tag(Tag::from_u32(run.script.as_iso15924_tag()));
            let face = &mut self.faces[run.face];
            face.shape(&mut buffer, direction, script)?;
            let ems = |units: i32| units as f32 / face.units_per_em;
            let shaped =
                buffer.glyph_infos().iter().zip(buffer.glyph_positions()).map(|(glyph, position)| Shaped {
                    id: glyph.glyph_id,
                    cluster: glyph.cluster as usize,
                    advance: ems(position.x_advance),
                    offset: (ems(position.x_offset), ems(position.y_offset)),
                });
            run.glyphs = shaped.collect();
        }
        Ok(Paragraph { text, runs })
    }

    fn runs(&mut self, text: &str, weight: Weight) -> Result<Vec<Run>> {
        let levels = ParagraphBidiInfo::new(text, None).levels;
        let mut runs: Vec<Run> = Vec::new();
        for (start, grapheme) in text.grapheme_indices(true) {
            let face = self.face_for(grapheme, weight).ok_or_else(|| missing_glyph(grapheme, text))?;
            let script = grapheme.chars().next().map_or(Script::Common, |c| c.script());
            let is_shared = |script: Script| matches!(script, Script::Common | Script::Inherited);
            let (level, end) = (levels[start], start + grapheme.len());
            match runs.last_mut().filter(|run| run.face == face && run.level == level) {
                Some(run) if is_shared(script) || script == run.script => run.text.end = end,
                Some(run) if is_shared(run.script) => (run.script, run.text.end) = (script, end),
                _ => runs.push(Run { text: start..end, face, script, level, glyphs: Vec::new() }),
            }
        }
        Ok(runs)
    }

    /// Draws part of a paragraph, putting right-to-left runs in their visual order.
    pub(super) fn line(&mut self, paragraph: &Paragraph<'_>, part: Range<usize>, size: Dots) -> Line {
        let runs: Vec<&Run> = paragraph
            .runs
            .iter()
            .filter(|run| run.text.start < part.end && part.start < run.text.end)
            .collect();
        let levels: Vec<Level> = runs.iter().map(|run| run.level).collect();
        let mut placed: Vec<(Glyph, isize, isize)> = Vec::new();
        let mut pen = 0;
        for run in BidiInfo::reorder_visual(&levels).into_iter().map(|index| runs[index]) {
            for shaped in run.glyphs.iter().filter(|shaped| part.contains(&shaped.cluster)) {
                let glyph = self.faces[run.face].glyph(shaped.id, size);
                let (left, rise) = (
                    pen + in_dots(shaped.offset.0, size) + glyph.left,
                    in_dots(shaped.offset.1, size) + glyph.rise,
                );
                if glyph.ink.width() > Dots(0) {
                    placed.push((glyph, left, rise));
                }
                pen += in_dots(shaped.advance, size);
            }
        }
        let (mut left, mut right, mut top, mut bottom) = (pen, 0, 0, 0);
        for (glyph, x, rise) in &placed {
            (left, right) = (left.min(*x), right.max(x + glyph.ink.width().0 as isize));
            (top, bottom) = (top.max(*rise), bottom.min(rise - glyph.ink.height().0 as isize));
        }
        let span = |from: isize, to: isize| Dots((to - from).max(0) as usize);
        let stamp = |(glyph, x, rise): (Glyph, isize, isize)| Stamp {
            picture: glyph.ink,
            left: span(left, x),
            top: span(rise, top),
        };
        let ink = Ink {
            width: span(left, right),
            height: span(bottom, top),
            stamps: placed.into_iter().map(stamp).collect(),
        };
        Line { ink, ascent: span(0, top) }
    }
}

impl Paragraph<'_> {
    /// For each byte offset, the width of all the text before it.
    pub(super) fn offsets(&self, size: Dots) -> Vec<Dots> {
        let mut offsets = vec![Dots(0); self.text.len() + 1];
        for shaped in self.runs.iter().flat_map(|run| &run.glyphs) {
            offsets[shaped.cluster + 1] += Dots(in_dots(shaped.advance, size).max(0) as usize);
        }
        for index in 1..offsets.len() {
            offsets[index] = offsets[index] + offsets[index - 1];
        }
        offsets
    }
}
