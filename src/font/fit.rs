//! Fitting text into a frame: wrap, shrink, condense, take a further line, and at last drop words.

use super::breaks::{self, Break};
use super::shaping::{Paragraph, Span};
use super::shorten::Shortener;
use super::wrap::{Lines, balanced};
use super::{Fonts, Ink, Typeface, Weight};
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::units::Dots;

keywords! {
    /// Where something narrow stands in a wider space.
    #[derive(Default)]
    pub(crate) enum Align {
        Left = "left",
        #[default]
        Centre = "center",
        Right = "right",
    }
}

impl Align {
    pub(crate) fn mirrored_if(self, is_mirrored: bool) -> Self {
        match self {
            Self::Left if is_mirrored => Self::Right,
            Self::Right if is_mirrored => Self::Left,
            _ => self,
        }
    }

    /// The space to its left.
    pub(crate) fn indent(self, width: Dots, room: Dots) -> Dots {
        match self {
            Self::Left => Dots(0),
            Self::Centre => (room - width) / 2,
            Self::Right => room - width,
        }
    }
}

/// The room that a text has, and how it may be set.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) width: Dots,
    pub(crate) lines: usize,
    /// Taken only to keep words from being dropped.
    pub(crate) further_lines: usize,
    pub(crate) size: Dots,
    pub(crate) smallest: Dots,
    pub(crate) weight: Weight,
    /// Whether to take the condensed face even if the regular one would fit.
    pub(crate) is_condensed: bool,
    pub(crate) has_price_font: bool,
    pub(crate) align: Align,
}

/// A text, and what may be done to it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Wording<'a> {
    pub(crate) text: &'a str,
    pub(crate) spans: &'a [Span],
    /// Otherwise lines end only at spaces: a price that is broken in two would be misread.
    pub(crate) may_break_words: bool,
    /// If it may lose words, those that it should keep longest.
    pub(crate) kept_words: Option<&'a [&'a str]>,
}

/// Text as it was set.
pub(crate) struct Block {
    pub(crate) ink: Ink,
    pub(crate) lines: usize,
    /// What is left of it, if it lost words.
    pub(crate) shortened: Option<String>,
}

/// A quick test, before any shaping, that only a text far too long for its frame fails.
fn may_fit(text: &str, frame: Frame) -> bool {
    /// No script has more letters than this in the width of an em, on average.
    const MAX_LETTERS_PER_EM: usize = 6;
    let ems_per_line = frame.width.0 / frame.smallest.0.max(1) + 1;
    let max_letters = ems_per_line * MAX_LETTERS_PER_EM * (frame.lines + frame.further_lines);
    text.len() <= max_letters || text.chars().filter(|c| c.is_alphanumeric()).nth(max_letters).is_none()
}

impl Fonts {
    /// `None` if the text does not fit and may not be shortened.
    pub(crate) fn set(&mut self, wording: Wording<'_>, frame: Frame) -> Result<Option<Block>> {
        if wording.kept_words.is_none() && !may_fit(wording.text, frame) {
            return Ok(None);
        }
        let mut words = breaks::between_words(wording.text);
        if !wording.may_break_words {
            words.retain(|place| place.end < place.at || place.at == wording.text.len());
        }
        let choices = [&breaks::between_phrases(wording.text, &words)[..], &words];
        let regular = Typeface::Normal(frame.weight);
        let condensed =
            if frame.has_price_font { Typeface::Prices } else { Typeface::Condensed(frame.weight) };

        // A narrower face reads better than a much smaller one.
        if !frame.is_condensed && !frame.has_price_font {
            let paragraph = self.shape(wording.text, wording.spans, regular)?;
            let slightly_smaller = Frame { smallest: frame.smallest.max(frame.size * 17 / 20), ..frame };
            if let Some(block) = self.at_largest(&paragraph, choices, slightly_smaller) {
                return Ok(Some(block));
            }
        }
        let paragraph = self.shape(wording.text, wording.spans, condensed)?;
        if let Some(block) = self.at_largest(&paragraph, choices, frame) {
            return Ok(Some(block));
        }
        // A further line takes height from the bars, so it stays small.
        let size = frame.smallest.max(frame.size * 3 / 4);
        let frame = Frame { lines: frame.lines + frame.further_lines, size, ..frame };
        if frame.further_lines > 0
            && let Some(block) = self.at_largest(&paragraph, choices, frame)
        {
            return Ok(Some(block));
        }
        if wording.may_break_words
            && let Some(block) = self.crammed(&paragraph, &words, frame)
        {
            return Ok(Some(block));
        }
        match wording.kept_words {
            Some(kept_words) => self.shortened(&paragraph, &words, kept_words, condensed, frame),
            None => Ok(None),
        }
    }

    fn at_largest(
        &mut self,
        paragraph: &Paragraph<'_>,
        choices: [&[Break]; 2],
        frame: Frame,
    ) -> Option<Block> {
        let largest = frame.size.min(paragraph.largest_size_in((frame.width + frame.size) * frame.lines));
        for size in (frame.smallest.0..=largest.0).rev().map(Dots) {
            let offsets = paragraph.offsets(size);
            for breaks in choices {
                if let Some(lines) = balanced(&offsets, breaks, frame.width, frame.lines) {
                    return Some(self.stack(paragraph, lines, size, frame.align));
                }
            }
        }
        None
    }

    /// At the smallest size, breaking inside any word that is too long for a line.
    fn crammed(&mut self, paragraph: &Paragraph<'_>, words: &[Break], frame: Frame) -> Option<Block> {
        let offsets = paragraph.offsets(frame.smallest);
        let breaks = breaks::inside_long_words(paragraph.text, words, &offsets, frame.width);
        let lines = balanced(&offsets, &breaks, frame.width, frame.lines)?;
        Some(self.stack(paragraph, lines, frame.smallest, frame.align))
    }

    fn shortened(
        &mut self,
        whole: &Paragraph<'_>,
        words: &[Break],
        kept_words: &[&str],
        typeface: Typeface,
        frame: Frame,
    ) -> Result<Option<Block>> {
        let offsets = whole.offsets(frame.smallest);
        // Only a word that is longer than the whole frame is cut between its letters.
        for is_by_letters in [false, true] {
            let letters =
                is_by_letters.then(|| breaks::inside_long_words(whole.text, words, &offsets, frame.width));
            let mut shortener =
                Shortener::new(whole.text, letters.as_deref().unwrap_or(words), kept_words, is_by_letters);
            while shortener.drop_one() {
                if !shortener.may_fit(&offsets, frame.smallest * 9 / 10, frame.width, frame.lines) {
                    continue;
                }
                let text = shortener.text();
                let paragraph = self.shape(&text, &[], typeface)?;
                if let Some(block) = self.crammed(&paragraph, &breaks::between_words(&text), frame) {
                    return Ok(Some(Block { shortened: Some(text), ..block }));
                }
            }
        }
        Ok(None)
    }

    fn stack(&mut self, paragraph: &Paragraph<'_>, parts: Lines, size: Dots, align: Align) -> Block {
        let lines: Vec<_> = parts.into_iter().map(|part| self.line(paragraph, part, size)).collect();
        let width = lines.iter().map(|line| line.ink.width).max().unwrap_or_default();
        // Room for capitals and tails whether or not there are any, so that labels in a row line up.
        let has_words = paragraph.text.contains(char::is_lowercase);
        let ascent = size * 3 / 4;
        let descent = if has_words { size / 5 } else { Dots(0) };
        let mut block = Block { ink: Ink::default(), lines: lines.len(), shortened: None };
        block.ink.text_size = Some(size);
        for (index, line) in lines.into_iter().enumerate() {
            let leading = if index == 0 { Dots(0) } else { size / 5 };
            let top = block.ink.height + (ascent + leading - line.ascent).max(Dots(index.min(1)));
            let left = align.indent(line.ink.width, width);
            block.ink.height = top + line.ascent + descent;
            block.ink.place(line.ink, left, top);
        }
        block
    }
}
