//! Keeping real-time commands out of pictures.
//!
//! A printer acts on `10 04`, `10 05` and `10 14` wherever they stand, and some open the cash
//! drawer or wipe the buffer. `10` is a lone black dot with white on both sides, so bars never
//! form it; thin text and dithering can. A second dot makes it a harmless `18`.

use crate::bitmap::Bitmap;
use crate::units::Dots;

/// The dot that turns `10` into `18`, counted from the high bit.
pub(super) const DEFUSING_DOT: usize = 4;

/// Where each real-time command starts.
pub(super) fn commands_in(bytes: &[u8]) -> impl Iterator<Item = usize> {
    memchr::memchr_iter(0x10, bytes).filter(|&at| matches!(bytes.get(at + 1), Some(0x04 | 0x05 | 0x14)))
}

pub(super) fn hides_a_command(bytes: &[u8]) -> bool {
    commands_in(bytes).next().is_some()
}

/// Those that span two rows are left to the encoder, which parts them without changing a dot.
pub(super) fn defuse_rows(label: &mut Bitmap) {
    let stride = label.stride();
    let found: Vec<usize> = commands_in(label.as_bytes()).filter(|at| (at + 1) % stride != 0).collect();
    for at in found {
        label.fill(Dots(at % stride * 8 + DEFUSING_DOT), Dots(at / stride), Dots(1), Dots(1));
    }
}
