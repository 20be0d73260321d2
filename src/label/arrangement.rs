//! Giving each row and the symbol its place, once they are known to fit.

use super::LayoutWarning;
use super::boxes::{Element, Layout, LayoutBox};
use super::rotation::Rotation;
use super::rows::{Piece, Stack, height_of};
use crate::font::{Align, Ink};
use crate::rasterizer::Geometry;
use crate::units::{Dots, Millimetres, Resolution};

/// Where everything goes, before the label is turned.
pub(super) struct Arrangement {
    pub(super) width: Dots,
    pub(super) height: Dots,
    pub(super) rotation: Rotation,
    /// With its left and its top.
    pub(super) symbol: Option<(Geometry, (Dots, Dots))>,
    pub(super) pieces: Vec<Piece>,
    pub(super) is_mirrored: bool,
    /// How much larger than in the template its text is.
    pub(super) text_scale: f64,
    /// How much larger than the template's own label this one is.
    pub(super) label_scale: f64,
    pub(super) layout_warnings: Vec<LayoutWarning>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Space {
    pub(super) width: Dots,
    /// `None` on continuous paper.
    pub(super) height: Option<Dots>,
    pub(super) margin: Dots,
    pub(super) spacing: Dots,
}

impl Arrangement {
    pub(super) fn length(&self) -> Dots {
        if self.rotation.is_sideways() { self.width } else { self.height }
    }

    pub(super) fn layout(&self, resolution: Resolution) -> Layout {
        let unscaled = |length: Dots, scale: f64| Millimetres(resolution.millimetres(length).0 / scale);
        let mut boxes = Vec::new();
        for piece in &self.pieces {
            let ink = &piece.ink;
            boxes.push(LayoutBox {
                element: piece.element,
                left: piece.left,
                top: piece.top,
                width: ink.width,
                height: ink.height,
                size: ink.text_size.map(|size| unscaled(size, self.text_scale)),
            });
        }
        if let Some((symbol, (left, top))) = self.symbol {
            boxes.push(LayoutBox {
                element: Element::Symbol,
                left,
                top,
                width: symbol.width,
                height: symbol.height(),
                size: Some(unscaled(symbol.bars, self.label_scale)),
            });
        }
        Layout {
            width: self.width,
            height: self.height,
            rotation: self.rotation,
            is_mirrored: self.is_mirrored,
            boxes,
        }
    }

    /// `link` stands to the right of the symbol. Spare height widens the gaps a little, and the rest goes above and below.
    pub(super) fn stacked(
        stack: Stack,
        symbol: Option<(Geometry, Align)>,
        mut link: Option<Ink>,
        space: Space,
    ) -> Self {
        let Space { width, margin, spacing, .. } = space;
        let (link_width, link_height) =
            link.as_ref().map(|link| (link.width, link.height)).unwrap_or_default();
        let symbol_height = symbol.map_or(Dots(0), |(symbol, _)| symbol.height()).max(link_height);
        let used = margin * 2 + stack.height(spacing) + symbol_height;
        let height = space.height.unwrap_or(used);
        let spare = height - used;
        let gaps = stack.rows.len().saturating_sub(1);
        let wider = (spare / (gaps + 2)).min(spacing * 3);
        let mut top = margin + (spare - wider * gaps) / 2;
        let mut label = Self {
            width,
            height,
            rotation: Rotation::Upright,
            symbol: None,
            pieces: Vec::new(),
            is_mirrored: false,
            text_scale: 1.0,
            label_scale: 1.0,
            layout_warnings: stack.layout_warnings,
        };
        for (index, row) in stack.rows.into_iter().enumerate() {
            let mut height = height_of(&row);
            if let Some((symbol, align)) = symbol.filter(|_| stack.symbol_row == Some(index)) {
                // Quiet zones are white anyway, so they may reach into the margin.
                let both = symbol.width + link_width;
                let inset = margin.min((width - both) / 2);
                let left = inset + align.indent(both, width - inset * 2);
                height = symbol_height;
                label.symbol = Some((symbol, (left, top + (height - symbol.height()) / 2)));
                label.pieces.extend(link.take().map(|ink| Piece {
                    ink,
                    left: left + symbol.width,
                    top: top + (height - link_height) / 2,
                    element: Element::DigitalLink,
                }));
            }
            label.pieces.extend(row.into_iter().map(|piece| piece.moved(margin, top)));
            top += height + spacing + wider;
        }
        label
    }

    /// The symbol's quiet zone stands in for a gutter.
    pub(super) fn side_by_side(stack: Stack, symbol: Geometry, is_symbol_left: bool, space: Space) -> Self {
        let tallest = symbol.height().max(stack.height(space.spacing)) + space.margin * 2;
        let height = space.height.unwrap_or(tallest);
        let mut label = Self::stacked(stack, None, None, Space { height: Some(height), ..space });
        let left = if is_symbol_left { space.margin } else { space.width - symbol.width - space.margin };
        label.symbol = Some((symbol, (left, (height - symbol.height()) / 2)));
        if is_symbol_left {
            label.pieces.iter_mut().for_each(|piece| piece.left += symbol.width);
        }
        label
    }

    /// Adds `border` on every side, and draws a frame in the part of it that is further in than `inset`.
    pub(super) fn surround(&mut self, inset: Dots, border: Dots) {
        let line = border - inset;
        for piece in &mut self.pieces {
            piece.left += border;
            piece.top += border;
        }
        if let Some((_, (left, top))) = &mut self.symbol {
            *left += border;
            *top += border;
        }
        let level = Ink::solid(self.width + line * 2, line);
        let upright = Ink::solid(line, self.height);
        let side =
            |ink: &Ink, left: Dots, top: Dots| Piece { ink: ink.clone(), left, top, element: Element::Frame };
        self.pieces.extend([
            side(&level, inset, inset),
            side(&level, inset, border + self.height),
            side(&upright, inset, border),
            side(&upright, border + self.width, border),
        ]);
        self.width += border * 2;
        self.height += border * 2;
    }
}
