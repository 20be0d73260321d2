//! Where each part of a template lies on a label, for a program that lets its user point at them.

use super::rotation::Rotation;
use crate::units::{Dots, Millimetres};

/// The places of everything on one label, as the label is read and before it is turned for the printer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Layout {
    /// The width of the label.
    pub width: Dots,
    /// The height of the label.
    pub height: Dots,
    /// How the label is turned when it is printed.
    pub rotation: Rotation,
    /// Whether the template's left and right have changed places, because the label reads from the right.
    pub is_mirrored: bool,
    /// One box for each part that shows something. No two overlap.
    pub boxes: Vec<LayoutBox>,
}

/// The rectangle that one part of a label takes.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LayoutBox {
    /// The part of the template that the box shows.
    pub element: Element,
    /// The distance from the label's left edge.
    pub left: Dots,
    /// The distance from the label's top edge.
    pub top: Dots,
    /// The width of the box.
    pub width: Dots,
    /// The height of the box.
    pub height: Dots,
    /// For a text, the `size` that would give it as it is set here. For the barcode, the `height` that would give its bars.
    pub size: Option<Millimetres>,
}

/// A part of a template. Rows and cells are counted from 0, in the order of the template's file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Element {
    /// A text, a logo or a QR code.
    Cell {
        /// The template's row that holds the cell.
        row: usize,
        /// The cell's place in that row.
        cell: usize,
    },
    /// A line across the label.
    Rule {
        /// The template's row that is the rule.
        row: usize,
    },
    /// The barcode, with its digits and its quiet zones.
    Symbol,
    /// The QR code of the design's Digital Link.
    DigitalLink,
    /// One side of the line around the label.
    Frame,
}
