//! Fitting text into a frame: wrap, then shrink, then lose the middle.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::shaping::{Line, Paragraph};
use super::{Fonts, Ink, Weight};
use crate::base::error::Result;
use crate::base::keyword::keywords;
use crate::units::Dots;

/// Stands between phrases. A line breaks there if it can, and the dot is then left out.
pub(crate) const PHRASE_JOINT: &str = " · ";
/// No label has room for more, which bounds the search for what to keep.
const MOST_CHARACTERS_KEPT: usize = 2000;

keywords! {
    /// Where something narrow stands in a wider space.
    pub(crate) enum Align: "alignment" {
        Left = "left",
        Centre = "center",
        Right = "right",
    }
}

impl Align {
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
    pub(crate) size: Dots,
    pub(crate) smallest: Dots,
    pub(crate) weight: Weight,
    pub(crate) align: Align,
    pub(crate) may_shorten: bool,
}

/// Text as it was set.
pub(crate) struct Block {
    pub(crate) ink: Ink,
    pub(crate) is_shortened: bool,
}

type Lines = Vec<Range<usize>>;

impl Fonts {
    /// `None` if the text does not fit and may not be shortened.
    pub(crate) fn set(&mut self, text: &str, frame: Frame) -> Result<Option<Block>> {
        let paragraph = self.shape(text, frame.weight)?;
        let between_phrases: Vec<usize> = text
            .match_indices(PHRASE_JOINT)
            .map(|(at, joint)| at + joint.len())
            .chain([text.len()])
            .collect();
        let breaks = [between_phrases, word_breaks(text)];
        for size in (frame.smallest.0..=frame.size.0).rev().map(Dots) {
            if let Some(lines) = breaks.iter().find_map(|breaks| balanced(&paragraph, breaks, size, frame)) {
                return Ok(Some(Block {
                    ink: self.stack(&paragraph, lines, size, frame.align),
                    is_shortened: false,
                }));
            }
        }
        if !frame.may_shorten {
            return Ok(None);
        }
        if let Some(ink) = self.crammed(text, frame)? {
            return Ok(Some(Block { ink, is_shortened: false }));
        }
        // Names often differ only at the end, so the end is kept along with the start.
        let characters: Vec<&str> = text.graphemes(true).collect();
        let (mut fits, mut too_many, mut best) = (0, characters.len().min(MOST_CHARACTERS_KEPT), None);
        while too_many - fits > 1 {
            let kept = fits.midpoint(too_many);
            let (start, end) =
                (characters[..kept - kept / 2].concat(), characters[characters.len() - kept / 2..].concat());
            match self.crammed(&joined(&start, &end), frame)? {
                Some(ink) => (fits, best) = (kept, Some(ink)),
                None => too_many = kept,
            }
        }
        Ok(best.map(|ink| Block { ink, is_shortened: true }))
    }

    /// At the smallest size, breaking inside any word that is too long for a line.
    fn crammed(&mut self, text: &str, frame: Frame) -> Result<Option<Ink>> {
        let paragraph = self.shape(text, frame.weight)?;
        let offsets = paragraph.offsets(frame.smallest);
        let (mut breaks, mut start) = (Vec::new(), 0);
        for end in word_breaks(text) {
            if offsets[end] - offsets[start] > frame.width {
                breaks.extend(text[start..end].grapheme_indices(true).skip(1).map(|(at, _)| start + at));
            }
            breaks.push(end);
            start = end;
        }
        let lines = balanced(&paragraph, &breaks, frame.smallest, frame);
        Ok(lines.map(|lines| self.stack(&paragraph, lines, frame.smallest, frame.align)))
    }

    fn stack(&mut self, paragraph: &Paragraph<'_>, parts: Lines, size: Dots, align: Align) -> Ink {
        let lines: Vec<Line> = parts.into_iter().map(|part| self.line(paragraph, part, size)).collect();
        let width = lines.iter().map(|line| line.ink.width).max().unwrap_or_default();
        // Room for capitals and tails whether or not there are any, so that labels in a row line up.
        let has_words = paragraph.text.contains(char::is_lowercase);
        let (ascent, descent) = (size * 3 / 4, if has_words { size / 5 } else { Dots(0) });
        let mut block = Ink::default();
        for (index, line) in lines.into_iter().enumerate() {
            let leading = if index == 0 { Dots(0) } else { size / 5 };
            let top = block.height + (ascent + leading - line.ascent).max(Dots(index.min(1)));
            let left = align.indent(line.ink.width, width);
            block.height = top + line.ascent + descent;
            block.place(line.ink, left, top);
        }
        block
    }
}

/// The two ends of a text around an ellipsis, without the scraps of the words that were cut.
fn joined(start: &str, end: &str) -> String {
    let is_scrap = |part: &str| part.chars().count() < 8;
    let start = start.rsplit_once(' ').filter(|(_, cut)| is_scrap(cut)).map_or(start, |(whole, _)| whole);
    let end = end.split_once(' ').filter(|(cut, _)| is_scrap(cut)).map_or(end, |(_, whole)| whole);
    format!("{start}… {end}")
}

/// Where a line may end. A number keeps its unit, as in `250 g`.
fn word_breaks(text: &str) -> Vec<usize> {
    let is_glued = |at: usize| {
        let next_word = text[at..].split(' ').next().unwrap_or_default();
        let is_unit = (1..=2).contains(&next_word.len())
            && text[..at].trim_end().ends_with(|c: char| c.is_ascii_digit());
        is_unit || next_word == PHRASE_JOINT.trim()
    };
    unicode_linebreak::linebreaks(text).map(|(at, _)| at).filter(|&at| !is_glued(at)).collect()
}

/// The fewest lines that fit, made as even as they can be.
fn balanced(paragraph: &Paragraph<'_>, breaks: &[usize], size: Dots, frame: Frame) -> Option<Lines> {
    let offsets = paragraph.offsets(size);
    let wrap = |width: Dots, most: usize| wrapped(paragraph.text, &offsets, breaks, width, most);
    let mut best = wrap(frame.width, frame.lines)?;
    let (mut too_narrow, mut fits) = (Dots(0), frame.width);
    while best.len() > 1 && fits - too_narrow > Dots(1) {
        let width = (too_narrow + fits) / 2;
        match wrap(width, best.len()) {
            Some(lines) => (fits, best) = (width, lines),
            None => too_narrow = width,
        }
    }
    Some(best)
}

fn wrapped(text: &str, offsets: &[Dots], breaks: &[usize], width: Dots, most: usize) -> Option<Lines> {
    let (mut lines, mut start) = (Lines::new(), 0);
    while start < text.len() {
        if lines.len() == most {
            return None;
        }
        let visible_end =
            |end: usize| start + text[start..end].trim_end_matches(PHRASE_JOINT).trim_end().len();
        let ends = breaks.iter().copied().filter(|&end| end > start);
        let end = ends.take_while(|&end| offsets[visible_end(end)] - offsets[start] <= width).last()?;
        lines.push(start..visible_end(end));
        start = end;
    }
    Some(lines)
}
