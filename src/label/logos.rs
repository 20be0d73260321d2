//! Logos, scaled to their cells.

use std::path::Path;
use std::sync::Arc;

use fnv::FnvHashMap;

use super::template::{LogoCell, load_logo};
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::font::Ink;
use crate::picture::Grey;
use crate::units::Dots;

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

    pub(super) fn ink(&mut self, cell: &LogoCell, width: Dots, height: Dots) -> Option<Ink> {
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
