//! Other people's pictures, and how they become one bit deep.

use std::io::Cursor;

use image::imageops::{self, FilterType};
use image::{
    DynamicImage, GrayImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Luma, metadata::Orientation,
};

use super::tones::{self, Conversion};
use crate::base::diagnostic::input_error;
use crate::base::error::{Error, Result};
use crate::base::files::MIB;
use crate::bitmap::Bitmap;
use crate::units::{Dots, Resolution};

pub(crate) const MAX_FILE_SIZE: u64 = 64 * MIB;
/// In pixels, of a logo inside a template. That is 68 mm at 300 dpi.
const MAX_LOGO_SIDE: u32 = 800;
const MAX_PIXELS: u64 = 50_000_000;

fn format_of(bytes: &[u8]) -> Option<ImageFormat> {
    image::guess_format(bytes).ok()
}

pub(crate) fn is_picture(bytes: &[u8]) -> bool {
    format_of(bytes).is_some()
}

/// A picture in shades of grey, with anything transparent laid on white.
#[derive(Debug, Clone)]
pub(crate) struct Grey {
    pixels: GrayImage,
    /// What the file says of itself.
    pub(crate) resolution: Option<Resolution>,
}

impl Grey {
    pub(crate) fn decode(bytes: &[u8]) -> Result<Self> {
        let broken =
            |cause: ImageError| input_error!(BrokenPicture, detail = cause.to_string()).caused_by(cause);
        let format = format_of(bytes)
            .filter(|format| matches!(format, ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Pnm))
            .ok_or_else(|| input_error!(NotAPicture))?;
        let mut decoder =
            ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(broken)?;
        let (width, height) = decoder.dimensions();
        if !(1..=MAX_PIXELS).contains(&(u64::from(width) * u64::from(height))) {
            let limit = MAX_PIXELS / 1_000_000;
            return Err(input_error!(PictureSizeOutOfRange, width, height, limit));
        }
        // A phone stores its photographs on their side.
        let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
        let mut picture = DynamicImage::from_decoder(decoder).map_err(broken)?;
        picture.apply_orientation(orientation);
        let picture = picture.into_luma_alpha8();
        let pixels = GrayImage::from_fn(picture.width(), picture.height(), |x, y| {
            let [grey, opacity] = picture.get_pixel(x, y).0.map(u16::from);
            Luma([(255 - (255 - grey) * opacity / 255) as u8])
        });
        Ok(Self { pixels, resolution: png_resolution(bytes) })
    }

    /// The largest size within these bounds that keeps the proportions.
    pub(crate) fn size_within(&self, width: Dots, height: Dots) -> (Dots, Dots) {
        let own_width = self.pixels.width() as usize;
        let own_height = self.pixels.height() as usize;
        let width = width.min(height * own_width / own_height).max(Dots(1));
        (width, (width * own_height / own_width).clamp(Dots(1), height.max(Dots(1))))
    }

    pub(crate) fn resized(&self, width: Dots, height: Dots) -> Self {
        let pixels = imageops::resize(&self.pixels, width.0 as u32, height.0 as u32, FilterType::Triangle);
        Self { pixels, resolution: None }
    }

    /// Without the white around it.
    pub(crate) fn cropped(self) -> Self {
        const MIN_WHITE: u8 = 245;
        let ink = || self.pixels.enumerate_pixels().filter(|(_, _, pixel)| pixel.0[0] < MIN_WHITE);
        let columns = ink().map(|(x, ..)| x).min().zip(ink().map(|(x, ..)| x).max());
        let rows = ink().map(|(_, y, _)| y).min().zip(ink().map(|(_, y, _)| y).max());
        let Some(((left, right), (top, bottom))) = columns.zip(rows) else { return self };
        // One white pixel stays on each side, by which a logo of one colour can be told from its background.
        let [left, top] = [left, top].map(|start| start.saturating_sub(1));
        let pixels =
            imageops::crop_imm(&self.pixels, left, top, right + 2 - left, bottom + 2 - top).to_image();
        Self { pixels, resolution: None }
    }

    /// As a PNG file of at most so many bytes, made smaller if it has to be.
    pub(crate) fn to_png_within(&self, max_size: usize) -> Result<Vec<u8>> {
        let mut side = Dots(MAX_LOGO_SIDE.min(self.pixels.width().max(self.pixels.height())) as usize);
        loop {
            let (width, height) = self.size_within(side, side);
            let is_whole = side.0 >= self.pixels.width().max(self.pixels.height()) as usize;
            let pixels = if is_whole { self.pixels.clone() } else { self.resized(width, height).pixels };
            let mut png = Cursor::new(Vec::new());
            pixels.write_to(&mut png, ImageFormat::Png).map_err(Error::input)?;
            if png.get_ref().len() <= max_size || side == Dots(1) {
                return Ok(png.into_inner());
            }
            side = (side * 3 / 4).max(Dots(1));
        }
    }

    pub(crate) fn best_conversion(&self, may_dither: bool) -> Conversion {
        tones::best_conversion(&self.pixels, may_dither)
    }

    pub(crate) fn converted(self, conversion: Conversion) -> Bitmap {
        match conversion {
            Conversion::Halfway => self.thresholded(),
            Conversion::Threshold(limit) => self.darker_than(limit),
            Conversion::Dither => self.dithered(),
        }
    }

    /// Black below the grey halfway between the darkest and the lightest pixel.
    pub(crate) fn thresholded(&self) -> Bitmap {
        let (darkest, lightest) =
            self.pixels.iter().fold((255, 0), |(low, high), &grey| (grey.min(low), grey.max(high)));
        let has_contrast = lightest - darkest > 32;
        self.darker_than(if has_contrast { darkest.midpoint(lightest) } else { 128 })
    }

    /// Floyd-Steinberg, for photographs and shaded logos.
    fn dithered(mut self) -> Bitmap {
        // The library's dithering needs a neighbour to pass its error to.
        if self.pixels.width() > 1 && self.pixels.height() > 1 {
            imageops::dither(&mut self.pixels, &imageops::BiLevel);
        }
        self.darker_than(128)
    }

    fn darker_than(&self, limit: u8) -> Bitmap {
        let (width, height) = (self.pixels.width() as usize, self.pixels.height() as usize);
        let greys = self.pixels.as_raw();
        Bitmap::from_fn(Dots(width), Dots(height), |x, y| greys[y.0 * width + x.0] < limit)
    }
}

fn png_resolution(bytes: &[u8]) -> Option<Resolution> {
    /// Editors write 72 or 96 dpi when they know nothing.
    const SCREEN_DPI: f64 = 100.0;
    let density = png::Decoder::new(Cursor::new(bytes)).read_info().ok()?.info().pixel_dims?;
    let dpi = (f64::from(density.xppu) * 0.254).round() / 10.0;
    (density.unit == png::Unit::Meter && dpi > SCREEN_DPI).then(|| Resolution::from_dpi(dpi).ok())?
}
