//! How a picture best becomes black and white, so that no part of a logo is lost.

use image::GrayImage;

/// Greys that are closer than this count as one.
const TONE_WIDTH: u8 = 24;
/// A tone counts if it has this share of all that is not background.
const MIN_TONE_SHARE: f64 = 0.03;
/// With less of its ink in flat areas, a picture is a photograph or has gradients.
const MAX_SHADED_SHARE: f64 = 0.5;
/// If this share of the dark ink's outline lies on a lighter colour, making both black would hide it.
const MIN_SHARED_OUTLINE: f64 = 0.2;
/// The pixels that are compared lie this far apart, which steps over a smoothed edge.
const STEP: u32 = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Conversion {
    /// Black below the grey halfway between the darkest and the lightest pixel.
    Halfway,
    /// Black below this grey.
    Threshold(u8),
    /// Shades become patterns of dots.
    Dither,
}

/// The conversion for this picture. Without `may_dither`, it is a threshold.
pub(super) fn best_conversion(pixels: &GrayImage, may_dither: bool) -> Conversion {
    let darkest = pixels.iter().copied().min().unwrap_or(0);
    let background = pixels.iter().copied().max().unwrap_or(u8::MAX);
    let is_dark = |grey: u8| grey < darkest.saturating_add(2 * TONE_WIDTH);
    let is_ink = |grey: u8| grey < background.saturating_sub(TONE_WIDTH);
    let mut ink = 0_u32;
    // Of each grey between dark and background, the pixels that are in an area of it, and not on an edge.
    let mut flat = [0_u32; 256];
    let mut on_lighter_ink = 0_u32;
    let mut on_background = 0_u32;
    for (x, y, pixel) in pixels.enumerate_pixels() {
        let [grey] = pixel.0;
        let near = |x: u32, y: u32| pixels.get_pixel_checked(x, y).map_or(background, |it| it.0[0]);
        let [right, below] = [near(x + STEP, y), near(x, y + STEP)];
        ink += u32::from(is_ink(grey));
        if is_ink(grey) && !is_dark(grey) && grey.abs_diff(right).max(grey.abs_diff(below)) < TONE_WIDTH / 2 {
            flat[usize::from(grey)] += 1;
        }
        if is_dark(grey) && !is_dark(right) && right.abs_diff(near(x + 2 * STEP, y)) < TONE_WIDTH / 2 {
            *(if is_ink(right) { &mut on_lighter_ink } else { &mut on_background }) += 1;
        }
    }

    let share = |count: u32, of: u32| f64::from(count) / f64::from(of.max(1));
    let lighter_ink: u32 = flat.iter().sum();
    if share(lighter_ink, ink) < MIN_TONE_SHARE {
        return Conversion::Halfway;
    }
    // A flat colour is one grey, or in a JPEG file a few beside each other.
    let around = |grey: u8| {
        flat[usize::from(grey.saturating_sub(2))..=usize::from(grey.saturating_add(2))].iter().sum()
    };
    let is_a_peak = |grey: u8| {
        share(around(grey), ink) >= MIN_TONE_SHARE
            && around(grey) > 3 * around(grey.saturating_sub(TONE_WIDTH / 3))
    };
    let in_peaks: u32 =
        (0..=u8::MAX).filter(|&grey| is_a_peak(grey)).map(|grey| flat[usize::from(grey)]).sum();
    let is_shaded = share(in_peaks, lighter_ink) < MAX_SHADED_SHARE;
    let is_layered = share(on_lighter_ink, on_lighter_ink + on_background) > MIN_SHARED_OUTLINE;
    match (0..=u8::MAX).rfind(|&grey| is_a_peak(grey)) {
        _ if (is_shaded || is_layered) && may_dither => Conversion::Dither,
        Some(lightest) if !is_shaded && !is_layered => Conversion::Threshold(lightest.midpoint(background)),
        _ => Conversion::Halfway,
    }
}

#[cfg(test)]
mod tests {
    use image::Luma;

    use super::*;

    fn conversion(grey_at: impl Fn(u32, u32) -> u8) -> Conversion {
        let framed = |x: u32, y: u32| {
            if (10..190).contains(&x) && (10..90).contains(&y) { grey_at(x, y) } else { 255 }
        };
        best_conversion(&GrayImage::from_fn(200, 100, |x, y| Luma([framed(x, y)])), true)
    }

    #[test]
    fn each_kind_of_logo_keeps_its_parts() {
        let black_with_soft_edges =
            conversion(|x, _| [0, 0, 0, 0, 0, 0, 0, 128, 255, 255, 255, 128][x as usize % 12]);
        assert_eq!(black_with_soft_edges, Conversion::Halfway);
        let orange_beside_blue = conversion(|x, _| {
            if x < 100 {
                168
            } else if x < 120 {
                255
            } else {
                54
            }
        });
        assert!(matches!(orange_beside_blue, Conversion::Threshold(190..=240)));
        let letters_on_orange = conversion(|x, y| if x % 30 < 8 && (30..70).contains(&y) { 0 } else { 168 });
        assert_eq!(letters_on_orange, Conversion::Dither);
        assert_eq!(conversion(|x, _| x as u8), Conversion::Dither);
    }
}
