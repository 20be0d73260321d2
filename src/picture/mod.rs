//! Bitmaps to and from picture files. Nothing here resamples a label.

mod grey;
mod pdf;
mod rectangles;
mod sheet_pdf;
mod tones;

use std::path::Path;

pub(crate) use grey::{Grey, MAX_FILE_SIZE, is_picture};
pub(crate) use pdf::Pdf;
pub(crate) use sheet_pdf::SheetPdf;
pub(crate) use tones::Conversion;

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::bitmap::Bitmap;
use crate::units::{Dots, Resolution};

impl Bitmap {
    /// A 1-bit PNG that records its resolution.
    ///
    /// # Errors
    ///
    /// Fails if the bitmap is empty, which a PNG cannot be.
    pub fn to_png(&self, resolution: Resolution) -> Result<Vec<u8>> {
        let fail =
            |cause: png::EncodingError| Error::input(format!("cannot make a PNG: {cause}")).caused_by(cause);
        let per_metre = (1000.0 / resolution.millimetres(Dots(1)).0).round() as u32;
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width().0 as u32, self.height().0 as u32);
        encoder.set_color(png::ColorType::Grayscale);
        encoder.set_depth(png::BitDepth::One);
        encoder.set_pixel_dims(Some(png::PixelDimensions {
            xppu: per_metre,
            yppu: per_metre,
            unit: png::Unit::Meter,
        }));
        // Most rows repeat the one above, which this filter turns into zeros.
        encoder.set_compression(png::Compression::Fastest);
        encoder.set_filter(png::Filter::Up);
        let mut writer = encoder.write_header().map_err(fail)?;
        writer.write_image_data(self.inverted().as_bytes()).map_err(fail)?;
        writer.finish().map_err(fail)?;
        Ok(file)
    }

    /// Writes [`Bitmap::to_png`] to a file, which appears whole or not at all.
    ///
    /// # Errors
    ///
    /// Fails as [`Bitmap::to_png`] does, or if the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>, resolution: Resolution) -> Result<()> {
        files::write_whole(path.as_ref(), &self.to_png(resolution)?)
    }

    pub(crate) fn to_pbm(&self) -> Vec<u8> {
        [format!("P4\n{} {}\n", self.width().0, self.height().0).as_bytes(), self.as_bytes()].concat()
    }
}

/// The pictures of a binary PBM one below the other, if it holds several of one width, as a dry run's does.
pub(crate) fn pbm_series(mut bytes: &[u8]) -> Option<Bitmap> {
    let mut pictures: Vec<Bitmap> = Vec::new();
    while !bytes.is_empty() {
        let mut parts = bytes.strip_prefix(b"P4\n")?.splitn(3, |byte| matches!(byte, b' ' | b'\n'));
        let mut number = || std::str::from_utf8(parts.next()?).ok()?.parse::<u16>().ok().map(usize::from);
        let (width, height) = (number()?, number()?);
        let (rows, rest) = parts.next()?.split_at_checked(width.div_ceil(8) * height)?;
        pictures.push(Bitmap::from_rows(Dots(width), rows.to_vec()));
        bytes = rest;
    }
    let width = pictures.get(1)?.width();
    let rows = pictures.iter().flat_map(Bitmap::as_bytes).copied();
    pictures.iter().all(|picture| picture.width() == width).then(|| Bitmap::from_rows(width, rows.collect()))
}
