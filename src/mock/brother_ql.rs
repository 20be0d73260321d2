//! Brother's QL raster language from the printer's side. An error costs it the page in hand.

use super::Interpreter;
use super::mechanism::{Mechanism, Placed, bit};
use crate::bitmap::Bitmap;
use crate::profile::{Confirm, Printable, Profile, Roll};
use crate::units::Dots;

const MAX_PAGE_LEN: usize = 11_811;
const MIN_PAGE_LEN: usize = 150;
// The two error bytes of a status.
const NO_ROLL: [u8; 2] = [0x01, 0];
const WRONG_ROLL: [u8; 2] = [0, 0x01];
const GARBLED: [u8; 2] = [0, 0x04];
const COVER_OPEN: [u8; 2] = [0, 0x10];

#[derive(Clone, Copy)]
enum Report {
    Answer = 0,
    Printed = 1,
    Error = 2,
    Notification = 5,
    Phase = 6,
}

pub(super) struct BrotherQl {
    rolls: Vec<Printable>,
    confirms: bool,
    /// From `ESC i !`. It outlasts a reset.
    are_reports_off: bool,
    /// What `ESC i z` said of the page: its roll's width and length, and its rows.
    announced: Option<(u8, Option<u8>, usize)>,
    has_red: bool,
    is_compressed: bool,
    /// Left to right.
    rows: Vec<u8>,
    is_printing: bool,
    is_cooling: bool,
    /// Until it is reset, it takes nothing but a query.
    error: Option<[u8; 2]>,
}

impl BrotherQl {
    pub(super) fn new(profile: &Profile) -> Self {
        Self {
            rolls: profile.rolls.clone(),
            confirms: profile.confirm != Confirm::None,
            are_reports_off: false,
            announced: None,
            has_red: false,
            is_compressed: false,
            rows: Vec::new(),
            is_printing: false,
            is_cooling: false,
            error: None,
        }
    }

    fn report(&self, kind: Report, mechanism: &mut Mechanism) {
        if (!self.confirms || self.are_reports_off) && matches!(kind, Report::Printed | Report::Phase) {
            return;
        }
        let frame = self.frame(kind, mechanism);
        match kind {
            Report::Printed => mechanism.confirm(&frame),
            _ => mechanism.replies.extend(frame),
        }
    }

    fn frame(&self, kind: Report, mechanism: &Mechanism) -> [u8; 32] {
        let mut frame = [0; 32];
        frame[..6].copy_from_slice(b"\x80\x20B450");
        frame[8..10].copy_from_slice(&self.error.unwrap_or_default());
        if let Some(roll) = mechanism.roll.or(self.rolls.first().map(|first| first.roll)).map(as_reported) {
            frame[10] = roll.width;
            frame[17] = roll.length.unwrap_or(0);
            frame[11] = if roll.length.is_some() { 0x0b } else { 0x0a };
            frame[25] = bit(roll.has_red, 0x80);
        }
        frame[18] = kind as u8;
        frame[19] = self.is_printing.into();
        if let Report::Notification = kind {
            frame[22] = if self.is_cooling { 3 } else { 4 };
        }
        frame
    }

    fn fail(&mut self, error: [u8; 2], mechanism: &mut Mechanism) {
        self.error = Some(error);
        self.is_cooling = false;
        mechanism.run = None;
        self.is_printing = mechanism.is_mid_label;
        self.report(Report::Error, mechanism);
    }

    fn reset(&mut self) {
        self.announced = None;
        self.has_red = false;
        self.is_compressed = false;
        self.error = None;
        self.rows.clear();
    }

    fn add_row(&mut self, data: &[u8], mechanism: &mut Mechanism) {
        let mut row = if self.is_compressed { unpacked(data) } else { data.to_vec() };
        let stride = mechanism.head.0.div_ceil(8);
        if row.len() != stride && !row.is_empty() {
            mechanism.has_lost_dots |= row.len() > stride;
            mechanism.report_protocol_error("a row is not as wide as the head");
        }
        row.resize(stride, 0);
        if self.rows.len() <= MAX_PAGE_LEN * stride {
            self.rows.extend(row.iter().rev().map(|byte| byte.reverse_bits()));
        }
    }

    fn print(&mut self, mechanism: &mut Mechanism) {
        let page = Bitmap::from_rows(mechanism.head, std::mem::take(&mut self.rows));
        let Some((width, length, _)) = self.announced.take().filter(|(.., rows)| *rows == page.height().0)
        else {
            mechanism.report_protocol_error("a page has not as many rows as it announced");
            return self.fail(GARBLED, mechanism);
        };
        let roll = Roll { width, length, has_red: self.has_red };
        if mechanism.roll.is_some_and(|loaded| as_reported(loaded) != roll) {
            mechanism.report_protocol_error("a page is for another roll than the one that is loaded");
            return self.fail(WRONG_ROLL, mechanism);
        }
        if let Some(known) = self.rolls.iter().find(|known| as_reported(known.roll) == roll) {
            let inside =
                page.crop(mechanism.head - known.offset - known.dots, Dots(0), known.dots, page.height());
            let lengths = known.rows.map_or(MIN_PAGE_LEN..=MAX_PAGE_LEN, |rows| rows.0..=rows.0);
            if inside.trimmed() != page.trimmed() || !lengths.contains(&page.height().0) {
                mechanism.report_protocol_error("a page does not match the printable part of its roll");
            }
        }
        mechanism.queue(&[Placed { picture: page, left: Dots(0), top: Dots(0) }], None, None, 1);
        self.is_printing = true;
        self.report(Report::Phase, mechanism);
        self.notice(mechanism);
    }
}

/// The printer's own figures for the labels that are sold as 60 x 86 are 60 and 87.
fn as_reported(roll: Roll) -> Roll {
    if (roll.width, roll.length) == (60, Some(86)) { Roll { length: Some(87), ..roll } } else { roll }
}

/// PackBits, which other programs send to the models that take it.
fn unpacked(mut data: &[u8]) -> Vec<u8> {
    let mut row = Vec::new();
    while let [count, rest @ ..] = data {
        let (run, after) =
            rest.split_at(rest.len().min(if *count < 0x80 { usize::from(*count) + 1 } else { 1 }));
        row.extend(run.repeat(if *count < 0x80 { 1 } else { 257 - usize::from(*count) }));
        data = after;
    }
    row
}

impl Interpreter for BrotherQl {
    fn length(&self, bytes: &[u8]) -> Option<usize> {
        Some(match bytes {
            [0x1b] | [0x1b, b'i'] => return None,
            [0x1b, b'i', b'z', ..] => 13,
            [0x1b, b'i', b'd', ..] => 5,
            [0x1b, b'i', b'S', ..] => 3,
            [0x1b, b'i', ..] => 4,
            [0x1b | b'M', ..] => 2,
            [b'g' | b'w', ..] => 3 + usize::from(*bytes.get(2)?),
            _ => 1,
        })
    }

    fn execute(&mut self, command: &[u8], mechanism: &mut Mechanism) {
        match *command {
            [0x1b, b'@'] => self.reset(),
            [0x1b, b'i', b'S'] => self.report(Report::Answer, mechanism),
            _ if self.error.is_some() => {}
            [0x1b, b'i', b'z', _, kind, width, length, a, b, c, d, ..] => {
                self.announced = Some((
                    width,
                    (kind == 0x0b).then_some(length),
                    u32::from_le_bytes([a, b, c, d]) as usize,
                ));
            }
            [0x1b, b'i', b'K', flags] => self.has_red = flags & 1 == 1,
            [0x1b, b'i', b'!', mode] => self.are_reports_off = mode == 1,
            [b'M', mode] => self.is_compressed = mode == 2,
            [0] | [0x1b, b'i', b'a' | b'M' | b'A' | b'd', ..] | [b'w', 2, ..] => {}
            [b'g', 0, _, ref data @ ..] if !self.has_red => self.add_row(data, mechanism),
            [b'w', 1, _, ref data @ ..] if self.has_red => self.add_row(data, mechanism),
            [b'Z'] => self.add_row(&[], mechanism),
            [0x0c | 0x1a] => self.print(mechanism),
            _ => mechanism.report_protocol_error("some bytes are not a known command"),
        }
    }

    /// After an error its bytes may be out of step, so it looks only for a reset or a query.
    fn interrupt(&mut self, recent: &[u8], _: &[u8], mechanism: &mut Mechanism) {
        if self.error.is_none() {
            return;
        }
        mechanism.wants_wipe = true;
        if recent.ends_with(b"\0\0\0\0\0\0\0\0\x1b@") && !mechanism.is_stopped() {
            self.reset();
        } else if recent.ends_with(b"\x1biS") {
            self.report(Report::Error, mechanism);
        }
    }

    fn snmp_status(&self, mechanism: &Mechanism) -> Option<Vec<u8>> {
        let mut frame = self.frame(Report::Answer, mechanism);
        // It shows how the printer is now, and no error that waits for a reset.
        if !mechanism.is_stopped() {
            frame[8..10].fill(0);
        }
        Some(frame.to_vec())
    }

    fn label_done(&mut self, mechanism: &mut Mechanism) {
        self.report(Report::Printed, mechanism);
        self.is_printing = false;
        self.report(Report::Phase, mechanism);
    }

    fn notice(&mut self, mechanism: &mut Mechanism) {
        let is_cooling = mechanism.is_cooling();
        if mechanism.is_stopped() {
            self.fail(if mechanism.is_open { COVER_OPEN } else { NO_ROLL }, mechanism);
        } else if std::mem::replace(&mut self.is_cooling, is_cooling) != is_cooling {
            self.report(Report::Notification, mechanism);
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn packed_rows_are_unpacked() {
        assert_eq!(super::unpacked(&[0xfe, 7, 1, 8, 9, 3]), [7, 7, 7, 8, 9]);
    }
}
