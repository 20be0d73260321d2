//! Logos, scaled to their cells.

use std::path::Path;
use std::sync::Arc;

use fnv::FnvHashMap;

use super::template::{LogoCell, load_logo};
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::font::Ink;
use crate::picture::{Conversion, Grey};
use crate::units::Dots;

/// Logos at the sizes used so far.
#[derive(Clone)]
pub(super) struct Logos {
    slot: Option<Arc<Grey>>,
    /// By the picture's address, and what its cell says of dithering and of the threshold.
    conversions: FnvHashMap<(usize, Option<bool>, Option<u8>), Conversion>,
    /// By the picture's address, its size and its conversion.
    scaled: FnvHashMap<(usize, Dots, Dots, Conversion), Arc<Bitmap>>,
}

impl Logos {
    pub(super) fn new(slot: Option<&Path>) -> Result<Self> {
        Ok(Self {
            slot: slot.map(load_logo).transpose()?.map(Arc::new),
            conversions: FnvHashMap::default(),
            scaled: FnvHashMap::default(),
        })
    }

    pub(super) fn ink(&mut self, cell: &LogoCell, width: Dots, height: Dots) -> Option<Ink> {
        let picture = cell.picture.as_ref().or(self.slot.as_ref())?;
        let (width, height) = picture.size_within(width, height);
        let address = Arc::as_ptr(picture).addr();
        let choice = (address, cell.dither, cell.threshold);
        let conversion = *self.conversions.entry(choice).or_insert_with(|| cell.conversion(picture));
        let scale = || Arc::new(picture.resized(width, height).converted(conversion));
        let key = (address, width, height, conversion);
        Some(Ink::of(Arc::clone(self.scaled.entry(key).or_insert_with(scale))))
    }
}
