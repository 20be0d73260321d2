//! Ink that is placed but not yet painted. Most layouts are only measured.

use std::sync::Arc;

use crate::bitmap::Bitmap;
use crate::units::Dots;

/// Pictures at their places in a box.
#[derive(Debug, Clone, Default)]
pub(crate) struct Ink {
    pub(crate) width: Dots,
    pub(crate) height: Dots,
    pub(super) stamps: Vec<Stamp>,
    /// If it is a text, the size that it is set in.
    pub(crate) text_size: Option<Dots>,
    /// If it is a symbol, the text that it must read back as.
    pub(crate) reads_as: Option<String>,
}

#[derive(Debug, Clone)]
pub(super) struct Stamp {
    pub(super) picture: Arc<Bitmap>,
    pub(super) left: Dots,
    pub(super) top: Dots,
}

impl Ink {
    pub(crate) fn of(picture: Arc<Bitmap>) -> Self {
        let (width, height) = (picture.width(), picture.height());
        Self {
            width,
            height,
            text_size: None,
            reads_as: None,
            stamps: vec![Stamp { picture, left: Dots(0), top: Dots(0) }],
        }
    }

    pub(crate) fn solid(width: Dots, height: Dots) -> Self {
        Self::of(Bitmap::new(width, height).inverted().into())
    }

    /// White on a black box of this size, with its corner at `left` and `top`.
    pub(crate) fn reversed(&self, width: Dots, height: Dots, left: Dots, top: Dots) -> Self {
        let mut picture = Bitmap::new(width, height);
        self.paint(&mut picture, left, top);
        Self { text_size: self.text_size, ..Self::of(picture.inverted().into()) }
    }

    /// Adds `other`, and grows to hold it.
    pub(crate) fn place(&mut self, other: Self, left: Dots, top: Dots) {
        (self.width, self.height) = (self.width.max(left + other.width), self.height.max(top + other.height));
        let moved = |stamp: Stamp| Stamp { left: left + stamp.left, top: top + stamp.top, ..stamp };
        self.stamps.extend(other.stamps.into_iter().map(moved));
    }

    pub(crate) fn paint(&self, onto: &mut Bitmap, left: Dots, top: Dots) {
        for stamp in &self.stamps {
            onto.draw(&stamp.picture, left + stamp.left, top + stamp.top);
        }
    }

    pub(crate) fn painted(&self) -> Bitmap {
        let mut bitmap = Bitmap::new(self.width, self.height);
        self.paint(&mut bitmap, Dots(0), Dots(0));
        bitmap
    }
}
