//! Characters to positioned glyphs. A paragraph is shaped once, and can then be set at any size.

use std::ops::Range;

use harfrust::{Direction, Language, Tag};
use unicode_bidi::{BidiInfo, Level};
use unicode_script::{Script, UnicodeScript};
use unicode_segmentation::UnicodeSegmentation;

use super::ink::{Ink, Stamp};
use super::{Fonts, Glyph, HanForms, Typeface, Weight, direction, missing_glyph};
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::units::Dots;

/// In hundredths of the size.
const DIGIT_HEIGHT: usize = 73;
const PRICE_DIGIT_HEIGHT: usize = 71;
/// Text in a font that has no bold is drawn again, one dot further right for each so many dots of its size.
const SIZE_PER_THICKENING: usize = 28;

/// How a stretch of text stands out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Emphasis {
    Bold,
    /// Small, with its top level with the digits before it.
    Raised,
    /// As small, on the baseline.
    Small,
    Struck,
}

/// A part of a text that stands out. A text's spans are in order, and do not overlap.
pub(crate) type Span = (Range<usize>, Emphasis);

/// A length in 65,536ths of an em.
#[derive(Debug, Clone, Copy)]
struct Ems(i64);

impl Ems {
    /// Rounding each advance, not the running sum, spaces a pair of letters alike wherever it stands.
    fn at(self, size: Dots) -> isize {
        (self.0.signum() * ((self.0.abs() * size.0 as i64 + 0x8000) >> 16)) as isize
    }
}

struct Shaped {
    id: u32,
    /// Where its characters start in the text.
    cluster: usize,
    advance: Ems,
    offset: (Ems, Ems),
}

/// A stretch of text in one face, script and direction.
struct Run {
    text: Range<usize>,
    face: usize,
    script: Script,
    level: Level,
    emphasis: Option<Emphasis>,
    /// It should be bold, and its face is not.
    is_thickened: bool,
    /// From left to right.
    glyphs: Vec<Shaped>,
}

impl Run {
    fn is_small(&self) -> bool {
        matches!(self.emphasis, Some(Emphasis::Raised | Emphasis::Small))
    }

    fn size(&self, paragraphs: Dots) -> Dots {
        if self.is_small() { paragraphs * 11 / 20 } else { paragraphs }
    }
}

pub(super) struct Paragraph<'a> {
    pub(super) text: &'a str,
    typeface: Typeface,
    runs: Vec<Run>,
}

/// One line's ink.
pub(super) struct Line {
    pub(super) ink: Ink,
    /// From the first row down to the baseline.
    pub(super) ascent: Dots,
}

/// Most text is Latin, and the tables are slow.
fn script_of(c: char) -> Script {
    match c {
        'a'..='z' | 'A'..='Z' => Script::Latin,
        '\0'..='\x7f' => Script::Common,
        _ => c.script(),
    }
}

fn is_shared(script: Script) -> bool {
    matches!(script, Script::Common | Script::Inherited)
}

impl Fonts {
    pub(super) fn shape<'a>(
        &mut self,
        text: &'a str,
        spans: &[Span],
        typeface: Typeface,
    ) -> Result<Paragraph<'a>> {
        let han_forms = HanForms::of_text(text).or(self.han_forms);
        let mut runs = self.runs(text, spans, typeface, han_forms)?;
        let mut buffer = self.buffer.take().unwrap_or_default();
        for run in &mut runs {
            buffer.reset();
            for (at, c) in text[run.text.clone()].char_indices() {
                buffer.push(if c == '\n' { ' ' } else { c }.into(), (run.text.start + at) as u32);
            }
            let direction = if run.level.is_rtl() { Direction::RightToLeft } else { Direction::LeftToRight };
            let script = harfrust::Script::from_iso15924_tag(Tag::from_u32(run.script.as_iso15924_tag()));
            let language = han_forms
                .filter(|_| !self.is_embedded(run.face))
                .and_then(|it| Language::new(it.language_tag()));
            let face = &mut self.faces[run.face];
            face.shape(&mut buffer, direction, script, language)?;
            let unit = 65_536.0 / face.units_per_em;
            let ems = |units: i32| Ems((units as f32 * unit) as i64);
            let shaped =
                buffer.glyph_infos().iter().zip(buffer.glyph_positions()).map(|(glyph, position)| Shaped {
                    id: glyph.glyph_id,
                    cluster: glyph.cluster as usize,
                    advance: ems(position.x_advance),
                    offset: (ems(position.x_offset), ems(position.y_offset)),
                });
            run.glyphs = shaped.collect();
        }
        self.buffer = Some(buffer);
        Ok(Paragraph { text, typeface, runs })
    }

    fn runs(
        &mut self,
        text: &str,
        spans: &[Span],
        typeface: Typeface,
        han_forms: Option<HanForms>,
    ) -> Result<Vec<Run>> {
        let levels = direction::levels(text);
        let mut runs: Vec<Run> = Vec::new();
        let mut spans = spans.iter().peekable();
        for (start, grapheme) in text.grapheme_indices(true) {
            while spans.next_if(|(span, _)| span.end <= start).is_some() {}
            let emphasis =
                spans.peek().filter(|(span, _)| span.contains(&start)).map(|(_, emphasis)| *emphasis);
            let typeface = if emphasis == Some(Emphasis::Bold) { typeface.bold() } else { typeface };
            let shown = if grapheme == "\n" { " " } else { grapheme };
            let face =
                self.face_for(shown, typeface, han_forms).ok_or_else(|| missing_glyph(grapheme, text))?;
            let script = grapheme.chars().next().map_or(Script::Common, script_of);
            let level = levels.as_ref().map_or(Level::ltr(), |levels| levels[start]);
            let end = start + grapheme.len();
            match runs.last_mut().filter(|run| (run.face, run.level, run.emphasis) == (face, level, emphasis))
            {
                Some(run) if is_shared(script) || script == run.script => run.text.end = end,
                Some(run) if is_shared(run.script) => (run.script, run.text.end) = (script, end),
                _ => {
                    let is_thickened =
                        typeface.weight() == Weight::Bold && self.faces[face].weight != Weight::Bold;
                    runs.push(Run {
                        text: start..end,
                        face,
                        script,
                        level,
                        emphasis,
                        is_thickened,
                        glyphs: Vec::new(),
                    });
                }
            }
        }
        Ok(runs)
    }

    /// Places part of a paragraph, putting right-to-left runs in their visual order.
    pub(super) fn line(&mut self, paragraph: &Paragraph<'_>, part: Range<usize>, size: Dots) -> Line {
        let runs: Vec<&Run> = paragraph
            .runs
            .iter()
            .filter(|run| run.text.start < part.end && part.start < run.text.end)
            .collect();
        let levels: Vec<Level> = runs.iter().map(|run| run.level).collect();
        let mut placed: Vec<Glyph> = Vec::with_capacity(part.len());
        let mut pen = 0;
        for run in BidiInfo::reorder_visual(&levels).into_iter().map(|index| runs[index]) {
            let is_raised = run.emphasis == Some(Emphasis::Raised);
            let has_price_font = paragraph.typeface == Typeface::Prices;
            if is_raised && !run.level.is_rtl() && !has_price_font {
                // Over the decimal mark, which is wide in that font and leaves room above it.
                pen -= (size / 5).0 as isize;
            }
            let own_size = run.size(size);
            let start = pen;
            let digit_height = if has_price_font { PRICE_DIGIT_HEIGHT } else { DIGIT_HEIGHT };
            let lift = if is_raised { ((size - own_size) * digit_height / 100).0 as isize } else { 0 };
            let thickening =
                if run.is_thickened { (own_size / SIZE_PER_THICKENING).0.max(1) as isize } else { 0 };
            for shaped in run.glyphs.iter().filter(|shaped| part.contains(&shaped.cluster)) {
                let mut glyph = self.faces[run.face].glyph(shaped.id, own_size);
                glyph.left += pen + shaped.offset.0.at(own_size);
                glyph.rise += lift + shaped.offset.1.at(own_size);
                pen += shaped.advance.at(own_size);
                if glyph.ink.width() == Dots(0) {
                    continue;
                }
                for offset in 1..=thickening {
                    placed.push(Glyph { left: glyph.left + offset, ..glyph.clone() });
                }
                placed.push(glyph);
            }
            if run.emphasis == Some(Emphasis::Struck) && pen > start {
                let ink =
                    Bitmap::new(Dots((pen - start) as usize), (size / 12).max(Dots(1))).inverted().into();
                placed.push(Glyph { ink, left: start, rise: (size * 2 / 5).0 as isize });
            }
        }
        let mut left = pen;
        let mut right = 0;
        let mut top = 0;
        let mut bottom = 0;
        for glyph in &placed {
            (left, right) = (left.min(glyph.left), right.max(glyph.left + glyph.ink.width().0 as isize));
            (top, bottom) = (top.max(glyph.rise), bottom.min(glyph.rise - glyph.ink.height().0 as isize));
        }
        let span = |from: isize, to: isize| Dots((to - from).max(0) as usize);
        let stamp = |glyph: Glyph| Stamp {
            picture: glyph.ink,
            left: span(left, glyph.left),
            top: span(glyph.rise, top),
        };
        let stamps = placed.into_iter().map(stamp).collect();
        Line {
            ink: Ink { width: span(left, right), height: span(bottom, top), stamps, ..Ink::default() },
            ascent: span(0, top),
        }
    }
}

impl Paragraph<'_> {
    /// For each byte offset, the width of all the text before it.
    pub(super) fn offsets(&self, size: Dots) -> Vec<Dots> {
        let mut offsets = vec![Dots(0); self.text.len() + 1];
        for run in &self.runs {
            let size = run.size(size);
            for shaped in &run.glyphs {
                offsets[shaped.cluster + 1] += Dots(shaped.advance.at(size).max(0) as usize);
            }
        }
        let mut width = Dots(0);
        for offset in &mut offsets {
            width += *offset;
            *offset = width;
        }
        offsets
    }

    /// No larger size can fit this much line, even if every space fell at a line's end.
    pub(super) fn largest_size_in(&self, length: Dots) -> Dots {
        let full_size = self.runs.iter().filter(|run| !run.is_small());
        let ems: i64 = full_size.flat_map(|run| &run.glyphs).map(|shaped| shaped.advance.0).sum();
        // An eighth more, for those spaces and for rounding.
        Dots(
            ((length.0 as i64 * 9 / 8) << 16)
                .checked_div(ems)
                .map_or(usize::MAX / 2, |size| size as usize + 1),
        )
    }
}
