//! One row of a template to ink, at a given width and scale.

use std::path::Path;
use std::sync::Arc;

use fnv::FnvHashMap;

use super::Compromise;
use super::template::{Cell, LogoCell, TextCell, load_logo};
use super::values::{Values, is_money};
use crate::base::error::{Error, Result};
use crate::base::words::quoted;
use crate::bitmap::Bitmap;
use crate::font::{Align, Fonts, Frame, Ink, Wording};
use crate::picture::Grey;
use crate::units::{Dots, Millimetres, Resolution};

/// The smallest text that stays legible at 180 dpi.
const SMALLEST_TEXT: Millimetres = Millimetres(1.9);
/// How far text shrinks, unless its template says, before it loses its middle.
const SHRINKS_TO: f64 = 0.7;
const GUTTER: Millimetres = Millimetres(2.0);

/// A layout, or why there is no room for it. More room would cure the inner error, and not the outer.
pub(super) type Fitted<T> = Result<Result<T>>;

/// Ink and its place.
pub(super) struct Piece {
    pub(super) ink: Ink,
    pub(super) left: Dots,
    pub(super) top: Dots,
}

/// Logos at the sizes used so far.
#[derive(Clone)]
pub(super) struct Logos {
    slot: Option<Arc<Grey>>,
    /// By the picture's address, its size, and whether it is dithered.
    scaled: FnvHashMap<(usize, Dots, Dots, bool), Arc<Bitmap>>,
}

impl Logos {
    pub(super) fn new(slot: Option<&Path>) -> Result<Self> {
        Ok(Self { slot: slot.map(load_logo).transpose()?.map(Arc::new), scaled: FnvHashMap::default() })
    }

    fn ink(&mut self, cell: &LogoCell, width: Dots, height: Dots) -> Option<Ink> {
        let picture = cell.picture.as_ref().or(self.slot.as_ref())?;
        let (width, height) = picture.size_within(width, height);
        let scale = || {
            let resized = picture.resized(width, height);
            Arc::new(if cell.dither { resized.dithered() } else { resized.thresholded() })
        };
        let key = (Arc::as_ptr(picture).addr(), width, height, cell.dither);
        Some(Ink::of(Arc::clone(self.scaled.entry(key).or_insert_with(scale))))
    }
}

/// What one cell will show.
enum Content<'a> {
    Ink(Ink, Align),
    Words(&'a TextCell, String),
}

pub(super) struct RowSetter<'a> {
    pub(super) fonts: &'a mut Fonts,
    pub(super) logos: &'a mut Logos,
    pub(super) values: Values<'a>,
    pub(super) resolution: Resolution,
    pub(super) width: Dots,
    pub(super) scale: f64,
    pub(super) compromises: Vec<Compromise>,
}

impl RowSetter<'_> {
    /// Logos and prices take the width that they need, and other text shares the rest. Cells with
    /// nothing to show are left out, so a row may give no pieces at all.
    pub(super) fn set(&mut self, cells: &[Cell]) -> Fitted<Vec<Piece>> {
        let mut contents = self.contents(cells)?;
        let (count, gutter) = (contents.len(), self.resolution.dots(GUTTER));
        let mut free = self.width - gutter * count.saturating_sub(1);
        for content in &contents {
            if let Content::Ink(ink, _) = content {
                free = free - ink.width;
            }
        }
        let mut waiting = contents.iter().filter(|content| matches!(content, Content::Words(..))).count();
        let mut order: Vec<usize> = (0..count).collect();
        // The largest price chooses first, and leaves a third of the row to whatever else there is.
        order.sort_by_key(|&index| match &contents[index] {
            Content::Words(cell, _) if is_price(cell) => -(cell.size.0 * 100.0) as isize,
            _ => 0,
        });
        for (turn, index) in order.into_iter().enumerate() {
            let Content::Words(cell, text) = &contents[index] else { continue };
            let width =
                if turn == 0 && waiting > 1 && is_price(cell) { free * 2 / 3 } else { free / waiting };
            let Some(ink) = self.words(cell, text, width)? else {
                return Ok(Err(Error::input(format!("{} does not fit on the label", quoted(text)))));
            };
            (free, waiting) = (free - ink.width, waiting - 1);
            contents[index] = Content::Ink(ink, cell.align);
        }
        Ok(Ok(Self::place(contents, free, gutter)))
    }

    fn contents<'c>(&mut self, cells: &'c [Cell]) -> Result<Vec<Content<'c>>> {
        let mut contents = Vec::new();
        for cell in cells {
            match cell {
                Cell::Text(cell) => {
                    let mut text = cell.text.filled(|placeholder| self.values.get(placeholder))?;
                    let missing = self.fonts.take_missing_emoji(&mut text);
                    self.compromises.extend(missing.map(|emoji| Compromise::WithoutEmoji { emoji }));
                    contents.extend((!text.is_empty()).then_some(Content::Words(cell, text)));
                }
                Cell::Logo(cell) => {
                    let widest = if cells.len() > 1 { self.width / (cells.len() + 1) } else { self.width };
                    let ink = self.logos.ink(cell, widest, self.resolution.dots(cell.height * self.scale));
                    contents.extend(ink.map(|ink| Content::Ink(ink, cell.align)));
                }
            }
        }
        Ok(contents)
    }

    fn words(&mut self, cell: &TextCell, text: &str, width: Dots) -> Result<Option<Ink>> {
        let floor = self.resolution.dots(SMALLEST_TEXT);
        let size = self.resolution.dots(cell.size * self.scale).max(floor);
        let smallest = match cell.smallest {
            Some(smallest) => self.resolution.dots(smallest),
            None if is_price(cell) => floor,
            None => self.resolution.dots(cell.size * self.scale * SHRINKS_TO),
        };
        let (weight, align, lines) = (cell.weight, cell.align, cell.lines);
        let frame = Frame {
            width,
            lines,
            size,
            smallest: smallest.clamp(floor, size),
            weight,
            align,
            further_lines: 0,
        };
        let block = self.fonts.set(
            Wording {
                text,
                spans: &[],
                may_break_words: !is_price(cell),
                telling: (!is_price(cell)).then_some(&[]),
            },
            frame,
        )?;
        if block.as_ref().is_some_and(|block| block.shortened.is_some()) {
            self.compromises.push(Compromise::Shortened { text: text.to_owned() });
        }
        Ok(block.map(|block| block.ink))
    }

    /// The spare width goes before the first cell that is not aligned left: all of it, or half.
    fn place(contents: Vec<Content<'_>>, spare: Dots, gutter: Dots) -> Vec<Piece> {
        let inks: Vec<(Ink, Align)> = contents
            .into_iter()
            .filter_map(
                |content| if let Content::Ink(ink, align) = content { Some((ink, align)) } else { None },
            )
            .collect();
        let height = inks.iter().map(|(ink, _)| ink.height).max().unwrap_or_default();
        let (mut packed, mut shift) = (Dots(0), Dots(0));
        let place = |(ink, align): (Ink, Align)| {
            shift = shift.max(align.indent(Dots(0), spare));
            let (left, top) = (packed + shift, (height - ink.height) / 2);
            packed += ink.width + gutter;
            Piece { ink, left, top }
        };
        inks.into_iter().map(place).collect()
    }
}

fn is_price(cell: &TextCell) -> bool {
    cell.text.placeholders().any(is_money)
}
