//! A template's rows to ink, at a given width and scale.

use std::cmp::Reverse;
use std::ops::Range;

use super::boxes::Element;
use super::layout_error::{LayoutError, LayoutResult};
use super::logos::Logos;
use super::template::{Cell, Holds, Row, Template, TextCell};
use super::text::{self, Text};
use super::values::Values;
use super::{LayoutWarning, url};
use crate::base::diagnostic::{input_error, quote, sentence};
use crate::base::error::{Error, Result};
use crate::base::words::is_active;
use crate::font::{Align, Fonts, Frame, Ink, Span, Wording};
use crate::rasterizer::draw_qr;
use crate::units::{Dots, Millimetres, Resolution};

/// The smallest text that stays legible at 180 dpi.
const MIN_TEXT_SIZE: Millimetres = Millimetres(1.9);
/// How far text shrinks, unless its template says, before it is shortened or refused.
const SHRINKS_TO: f64 = 0.7;
const GUTTER: Millimetres = Millimetres(2.0);
/// Of mandatory text on food, by Regulation (EU) 1169/2011, Article 13.
const LEGAL_X_HEIGHT: Millimetres = Millimetres(1.2);
/// Around white text on black.
const PADDING: Millimetres = Millimetres(0.8);

/// By how many hundredths of the spare height a growing text's size is tried larger. Digits are lower than their size.
const GROWTH_SHARES: [usize; 4] = [118, 100, 70, 35];

/// Ink and its place.
pub(super) struct Piece {
    pub(super) ink: Ink,
    pub(super) left: Dots,
    pub(super) top: Dots,
    pub(super) element: Element,
}

impl Piece {
    pub(super) fn moved(self, right: Dots, down: Dots) -> Self {
        Self { left: self.left + right, top: self.top + down, ..self }
    }
}

pub(super) fn height_of(row: &[Piece]) -> Dots {
    row.iter().map(|piece| piece.top + piece.ink.height).max().unwrap_or_default()
}

pub(super) fn qr_ink(text: String, module: Millimetres, resolution: Resolution) -> Result<Ink> {
    let mut ink = Ink::of(draw_qr(&text, resolution.dots_at_least(module))?.into());
    ink.reads_as = Some(text);
    Ok(ink)
}

pub(super) fn too_narrow(needed: Dots, room: Dots, resolution: Resolution) -> Error {
    let [needed, room] = [needed, room].map(|width| resolution.millimetres(width).rounded(1));
    input_error!(NoRoomForPicture, needed, room)
}

/// The rows that have something to show.
#[derive(Default)]
pub(super) struct Stack {
    pub(super) rows: Vec<Vec<Piece>>,
    /// The one that is left empty for the symbol.
    pub(super) symbol_row: Option<usize>,
    pub(super) layout_warnings: Vec<LayoutWarning>,
}

impl Stack {
    /// Without the symbol.
    pub(super) fn height(&self, spacing: Dots) -> Dots {
        spacing * self.rows.len().saturating_sub(1) + self.rows.iter().map(|row| height_of(row)).sum()
    }
}

/// How one candidate sets a template's rows.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct TextStyle {
    pub(super) width: Dots,
    pub(super) scale: f64,
    /// How many more lines than its template says a name may take.
    pub(super) further_lines: usize,
    /// Whether a name may go down to the least legible size, rather than lose words.
    pub(super) is_tight: bool,
    pub(super) is_condensed: bool,
}

/// What one cell will show.
enum Content<'a> {
    Ink(Ink, Align),
    Words(&'a TextCell, String, Vec<Span>),
}

/// Sets a template's rows for one item.
pub(super) struct RowSetter<'a> {
    fonts: &'a mut Fonts,
    logos: &'a mut Logos,
    values: Values<'a>,
    resolution: Resolution,
    /// Whether the name has taken a further line in any stack so far.
    pub(super) took_a_further_line: bool,
    pub(super) is_mirrored: bool,
    style: TextStyle,
    /// How much larger than its template says a growing text is set.
    growth: Dots,
    layout_warnings: Vec<LayoutWarning>,
}

impl<'a> RowSetter<'a> {
    pub(super) fn new(
        fonts: &'a mut Fonts,
        logos: &'a mut Logos,
        values: Values<'a>,
        resolution: Resolution,
    ) -> Self {
        let style = TextStyle::default();
        Self {
            fonts,
            logos,
            values,
            resolution,
            took_a_further_line: false,
            is_mirrored: values.is_mirrored(),
            style,
            growth: Dots(0),
            layout_warnings: Vec::new(),
        }
    }

    pub(super) fn stack(
        &mut self,
        template: &Template,
        style: TextStyle,
        with_symbol: bool,
    ) -> LayoutResult<Stack> {
        self.style = style;
        self.layout_warnings.clear();
        let mut stack = Stack::default();
        for (index, row) in template.rows.iter().enumerate() {
            match row {
                Row::Symbol(_) if with_symbol => {
                    stack.symbol_row = Some(stack.rows.len());
                    stack.rows.push(Vec::new());
                }
                Row::Symbol(_) => {}
                // A rule that parts the text from the symbol goes with it.
                Row::Rule(_) if !with_symbol && matches!(template.rows[index + 1..], [Row::Symbol(_)]) => {}
                Row::Rule(thickness) => {
                    let ink = Ink::solid(style.width, self.resolution.dots(*thickness).max(Dots(1)));
                    let element = Element::Rule { row: index };
                    stack.rows.push(vec![Piece { ink, left: Dots(0), top: Dots(0), element }]);
                }
                Row::Cells(cells) => {
                    let rows = self.side_by_side_or_stacked(index, cells, template.follows_the_label)?;
                    stack.rows.extend(rows.into_iter().filter(|pieces| !pieces.is_empty()));
                }
            }
        }
        stack.layout_warnings = std::mem::take(&mut self.layout_warnings);
        Ok(stack)
    }

    /// Gives up to `spare` more height to the first text that grows, if the others in its row then stay as large.
    pub(super) fn grow(&mut self, template: &Template, stack: &mut Stack, spare: Dots) {
        let growing = |piece: &Piece| {
            let Element::Cell { row, cell } = piece.element else { return None };
            let Row::Cells(cells) = template.rows.get(row)? else { return None };
            matches!(cells.get(cell)?, Cell::Text(text) if text.grows).then_some((row, cell, cells))
        };
        let Some((pieces, (row, cell, cells))) = stack.rows.iter_mut().find_map(|pieces| {
            let found = pieces.iter().find_map(growing)?;
            Some((pieces, found))
        }) else {
            return;
        };
        let chosen = if pieces.len() == 1 { cell..cell + 1 } else { 0..cells.len() };
        let max_height = height_of(pieces) + spare;
        let own_height =
            pieces.iter().find(|piece| growing(piece).is_some()).map_or(max_height, |it| it.ink.height);
        let keeps_its_size = |(before, after): (&Piece, &Piece)| {
            after.ink.text_size.unwrap_or_default() * 10 >= before.ink.text_size.unwrap_or_default() * 9
        };
        for share in GROWTH_SHARES {
            self.growth = (max_height - own_height) * share / 100;
            if self.growth == Dots(0) {
                break;
            }
            if let Ok(grown) = self.set(row, cells, chosen.clone())
                && height_of(&grown) <= max_height
                && pieces.iter().zip(&grown).all(keeps_its_size)
            {
                *pieces = grown;
                break;
            }
        }
        self.growth = Dots(0);
    }

    fn side_by_side_or_stacked(
        &mut self,
        row: usize,
        cells: &[Cell],
        may_stack: bool,
    ) -> LayoutResult<Vec<Vec<Piece>>> {
        let earlier_warnings = self.layout_warnings.len();
        match self.set(row, cells, 0..cells.len()) {
            Err(LayoutError::NoRoom(_)) if may_stack && cells.len() > 1 => {}
            in_one_row => return Ok(vec![in_one_row?]),
        }
        self.layout_warnings.truncate(earlier_warnings);
        (0..cells.len()).map(|cell| self.set(row, cells, cell..cell + 1)).collect()
    }

    /// Sets some of a row's cells side by side. Logos and prices take the width that they need, and other text shares
    /// the rest. Cells with nothing to show are left out, so a row may give no pieces at all.
    fn set(&mut self, row: usize, cells: &[Cell], chosen: Range<usize>) -> LayoutResult<Vec<Piece>> {
        let mut contents: Vec<(Element, Content<'_>)> = Vec::new();
        for cell in chosen.clone() {
            let content = self.content(&cells[cell], chosen.len())?;
            contents.extend(content.map(|content| (Element::Cell { row, cell }, content)));
        }
        let gutter = self.resolution.dots(GUTTER);
        let mut needed = gutter * contents.len().saturating_sub(1);
        let mut texts: Vec<usize> = Vec::new();
        for (index, (_, content)) in contents.iter().enumerate() {
            match content {
                Content::Ink(ink, _) => needed += ink.width,
                Content::Words(..) => texts.push(index),
            }
        }
        if needed > self.style.width {
            return Err(LayoutError::NoRoom(too_narrow(needed, self.style.width, self.resolution)));
        }
        // The largest price chooses first, and leaves a third of the row to whatever else there is.
        texts.sort_by_key(|&index| match &contents[index].1 {
            Content::Words(cell, ..) if cell.holds == Holds::Money => {
                Reverse(self.resolution.dots(cell.size))
            }
            _ => Reverse(Dots(0)),
        });
        let mut free = self.style.width - needed;
        for (turn, &index) in texts.iter().enumerate() {
            let Content::Words(cell, text, spans) = &contents[index].1 else { continue };
            let waiting = texts.len() - turn;
            let is_first_price = turn == 0 && waiting > 1 && cell.holds == Holds::Money;
            let width = if is_first_price { free * 2 / 3 } else { free / waiting };
            let Some(ink) = self.boxed(cell, text, spans, width, contents.len() == 1)? else {
                let error =
                    input_error!(TextDoesNotFit, text = quote(text)).with_hint(sentence!(GiveTextMoreRoom));
                return Err(LayoutError::NoRoom(error));
            };
            free = free - ink.width;
            contents[index].1 = Content::Ink(ink, cell.align);
        }
        if self.is_mirrored {
            contents.reverse();
        }
        Ok(self.place(contents, free, gutter))
    }

    /// `None` for a cell that has nothing to show. It is one of `in_row` cells side by side.
    fn content<'c>(&mut self, cell: &'c Cell, in_row: usize) -> Result<Option<Content<'c>>> {
        Ok(match cell {
            Cell::Text(cell) => {
                let (text, spans) = self.text(cell)?;
                (!text.is_empty()).then_some(Content::Words(cell, text, spans))
            }
            Cell::Qr(cell) => {
                let text = self.qr_text(&cell.text)?;
                if text.is_empty() {
                    return Ok(None);
                }
                Some(Content::Ink(qr_ink(text, cell.module, self.resolution)?, cell.align))
            }
            Cell::Logo(cell) => {
                let max_width = if in_row > 1 { self.style.width / (in_row + 1) } else { self.style.width };
                let ink =
                    self.logos.ink(cell, max_width, self.resolution.dots(cell.height * self.style.scale));
                ink.map(|ink| Content::Ink(ink, cell.align))
            }
        })
    }

    /// What a QR code holds. A field inside a web address is escaped, so that its value cannot change the address.
    fn qr_text(&self, template: &Text) -> Result<String> {
        let filled = |encode: fn(&str) -> String| {
            template.filled(|piece, shown| {
                let value = self.values.plain(piece)?;
                let is_literal = matches!(piece, text::Piece::Literal(_));
                shown.push((if is_literal { value } else { encode(&value) }, None));
                Ok(())
            })
        };
        let mut text = String::new();
        for ((plain, _), (escaped, _)) in filled(str::to_owned)?.into_iter().zip(filled(url::escaped)?) {
            let stretch = if url::ends_inside_an_address(&text) { escaped } else { plain };
            text.push_str(&stretch);
        }
        Ok(text)
    }

    /// A cell's text, with single spaces, and its stretches that stand out.
    fn text(&mut self, cell: &TextCell) -> Result<(String, Vec<Span>)> {
        let mut text = String::new();
        let mut spans = Vec::new();
        for (mut stretch, emphasis) in
            cell.text.filled(|piece, shown| self.values.show(piece, cell, shown))?
        {
            if let Some(emoji) = self.fonts.take_missing_emoji(&mut stretch) {
                self.layout_warnings.push(LayoutWarning::WithoutEmoji { emoji });
            }
            let start = text.len();
            for c in stretch.chars() {
                let is_blank = is_active(c) || (c.is_whitespace() && c != '\u{a0}');
                if !is_blank || (c == '\n' && cell.keeps_breaks && !text.is_empty()) {
                    text.push(c);
                } else if !text.is_empty() && !text.ends_with([' ', '\n']) {
                    text.push(' ');
                }
            }
            spans.extend(emphasis.map(|emphasis| (start..text.len(), emphasis)));
        }
        text.truncate(text.trim_end().len());
        Ok((text, spans))
    }

    /// White on black fills the row, if it has that to itself.
    fn boxed(
        &mut self,
        cell: &TextCell,
        text: &str,
        spans: &[Span],
        width: Dots,
        is_alone: bool,
    ) -> Result<Option<Ink>> {
        if !cell.is_inverse {
            return self.words(cell, text, spans, width);
        }
        let padding = self.resolution.dots(PADDING * self.style.scale);
        let Some(ink) = self.words(cell, text, spans, width - padding * 2)? else { return Ok(None) };
        let width = if is_alone { width } else { ink.width + padding * 2 };
        let left = padding + cell.align.mirrored_if(self.is_mirrored).indent(ink.width, width - padding * 2);
        Ok(Some(ink.reversed(width, ink.height + padding * 2, left, padding)))
    }

    fn words(&mut self, cell: &TextCell, text: &str, spans: &[Span], width: Dots) -> Result<Option<Ink>> {
        let floor = match cell.holds {
            Holds::Ingredients => self.fonts.size_for_x_height(self.resolution.dots_at_least(LEGAL_X_HEIGHT)),
            _ => self.resolution.dots(MIN_TEXT_SIZE),
        };
        let growth = if cell.grows { self.growth } else { Dots(0) };
        let size = self.resolution.dots(cell.size * self.style.scale).max(floor) + growth;
        let is_name = cell.holds == Holds::Name;
        let smallest = match cell.smallest {
            _ if is_name && self.style.is_tight => floor,
            Some(smallest) => self.resolution.dots(smallest),
            None if cell.holds == Holds::Money => floor,
            None => self.resolution.dots(cell.size * self.style.scale * SHRINKS_TO),
        };
        let frame = Frame {
            width,
            lines: cell.lines,
            further_lines: if is_name { self.style.further_lines } else { 0 },
            size,
            smallest: smallest.clamp(floor, size),
            weight: cell.weight,
            is_condensed: self.style.is_condensed,
            has_price_font: cell.has_price_font,
            align: cell.align.mirrored_if(self.is_mirrored),
        };
        let item = self.values.item;
        let kept_words = is_name
            .then(|| item.distinguishing_words.unwrap_or_default().of_name(item.name().unwrap_or_default()));
        let wording = Wording {
            text,
            spans,
            may_break_words: cell.holds != Holds::Money,
            kept_words: kept_words.as_deref(),
        };
        let Some(block) = self.fonts.set(wording, frame)? else { return Ok(None) };
        // Glyphs can reach past their advances, and a cell must never reach into its neighbour.
        if block.ink.width > width {
            return if width == Dots(0) {
                Ok(None)
            } else {
                self.words(cell, text, spans, width - (block.ink.width - width))
            };
        }
        self.took_a_further_line |= block.lines > cell.lines;
        if let Some(shown) = block.shortened {
            self.layout_warnings.push(LayoutWarning::Shortened { text: text.to_owned(), shown });
        }
        Ok(Some(block.ink))
    }

    /// The spare width goes before the first cell that is not aligned left: all of it, or half.
    fn place(&self, contents: Vec<(Element, Content<'_>)>, spare: Dots, gutter: Dots) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let mut packed = Dots(0);
        let mut shift = Dots(0);
        for (element, content) in contents {
            let Content::Ink(ink, align) = content else { continue };
            shift = shift.max(align.mirrored_if(self.is_mirrored).indent(Dots(0), spare));
            let left = packed + shift;
            packed += ink.width + gutter;
            pieces.push(Piece { ink, left, top: Dots(0), element });
        }
        let height = height_of(&pieces);
        for piece in &mut pieces {
            piece.top = (height - piece.ink.height) / 2;
        }
        pieces
    }
}
