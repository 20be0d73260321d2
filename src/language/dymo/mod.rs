//! The two languages of DYMO's LabelWriters. They share only their rolls and the order of their dots.

mod lw450;
mod lw550;

pub(super) use lw450::Lw450Driver;
pub(super) use lw550::Lw550Driver;

use super::Setup;
use crate::bitmap::Bitmap;
use crate::units::Dots;

/// Moves the next label under the head.
const SHORT_FORM_FEED: &[u8] = b"\x1bG";
/// Moves the last label to where it can be torn off.
const FORM_FEED: &[u8] = b"\x1bE";
/// Rows as far apart as dots, at full speed.
const SQUARE_DOTS: &[u8] = b"\x1bh";

/// A label in whole bytes from the head's first dot, as long as its roll prints.
fn page(setup: &Setup, label: &Bitmap) -> Bitmap {
    let roll = setup.profile.loaded;
    let offset = roll.map_or(Dots(0), |roll| roll.offset);
    let width = offset + roll.map_or(label.width(), |roll| roll.dots);
    let mut page = Bitmap::new(
        Dots(width.0.next_multiple_of(8)),
        roll.and_then(|roll| roll.rows).unwrap_or(label.height()),
    );
    page.draw(label, offset, Dots(0));
    page
}

/// The paper that one label takes.
fn pitch(setup: &Setup, page: &Bitmap) -> Dots {
    setup.profile.resolution().dots(setup.pitch(page.height()))
}
