//! `ESC *`: pictures as text lines of 24 dots, for printers that have nothing better.

use std::ops::Range;

use escposify::consts;

use super::commands::{self, Encoder};
use super::real_time::{DEFUSING_DOT, commands_in};
use crate::bitmap::Bitmap;
use crate::language::Command;
use crate::units::Dots;

const BAND: usize = 24;

/// The rows to send. A band always feeds all 24, so they start early enough to end within the label.
fn covered(label: &Bitmap) -> Range<usize> {
    let ink = label.inked_rows().unwrap_or_default();
    let length = ink.len().next_multiple_of(BAND);
    let start = ink.start.min(label.height().0.saturating_sub(length));
    start..start + length
}

fn band(label: &Bitmap, top: usize) -> Vec<u8> {
    commands::by_column(label.width().0, BAND, |x, y| label.is_black(Dots(x), Dots(top + y)))
}

/// An added dot can move the bands, so this goes on until a pass finds nothing.
pub(super) fn defuse(label: &mut Bitmap) {
    loop {
        let mut is_clean = true;
        for top in covered(label).step_by(BAND) {
            for at in commands_in(&band(label, top)) {
                let (x, y) = (Dots(at / 3), Dots(top + at % 3 * 8 + DEFUSING_DOT));
                // On the last row there is no dot below, and the one above does as well.
                label.fill(x, if y < label.height() { y } else { y - Dots(2) }, Dots(1), Dots(1));
                is_clean = false;
            }
        }
        if is_clean {
            return;
        }
    }
}

pub(super) fn print(label: &Bitmap, encoder: Encoder<'_>, is_cropped: bool) -> Vec<Command> {
    let rows = covered(label);
    let mut commands = encoder.feed(Dots(rows.start));
    commands.push(commands::line_pitch(Some((BAND * encoder.units_per_dot()) as u8)));
    for top in rows.step_by(BAND) {
        let mut data = band(label, top);
        if is_cropped {
            data.truncate((data.iter().rposition(|&byte| byte != 0).unwrap_or(0) + 1).next_multiple_of(3));
        }
        let columns = ((data.len() / 3) as u16).to_le_bytes();
        commands.push(
            Command::new([consts::BITMAP_D24, &columns, &data, consts::CTL_LF].concat()).moving(Dots(BAND)),
        );
    }
    commands.push(commands::line_pitch(None));
    commands
}
