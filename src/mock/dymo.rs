//! The languages of the LabelWriter 450 and 550 from the printer's side. Both keep their labels through a stop.

use super::Interpreter;
use super::mechanism::{Mechanism, bit};
use crate::bitmap::Bitmap;
use crate::profile::{Confirm, Printable, Profile};
use crate::units::Dots;

const ESCAPE: u8 = 0x1b;
const MAX_PAGE_LEN: usize = 12_000;

fn print(page: Bitmap, rolls: &[Printable], mechanism: &mut Mechanism) {
    if let Some(loaded) = rolls.iter().find(|known| Some(known.roll) == mechanism.roll) {
        let inside = page.crop(loaded.offset, Dots(0), loaded.dots, loaded.rows.unwrap_or(page.height()));
        if inside.trimmed() != page.trimmed() {
            mechanism.report_protocol_error("a page reaches past the printable part of its roll");
        }
    }
    mechanism.queue_behind(&page);
}

pub(super) struct Lw450 {
    rolls: Vec<Printable>,
    head_bytes: usize,
    row_bytes: usize,
    /// Each as wide as the head.
    rows: Vec<u8>,
}

impl Lw450 {
    pub(super) fn new(profile: &Profile) -> Self {
        let head_bytes = profile.head_width().0.div_ceil(8);
        Self { rolls: profile.rolls.clone(), head_bytes, row_bytes: head_bytes, rows: Vec::new() }
    }

    fn add_row(&mut self, row: &[u8]) {
        if self.rows.len() < MAX_PAGE_LEN * self.head_bytes {
            self.rows.extend(row.iter().copied().chain(std::iter::repeat(0)).take(self.head_bytes));
        }
    }
}

/// The dots of a compressed row. Each byte is a colour, and a length less one.
fn runs(bytes: &[u8]) -> impl Iterator<Item = bool> {
    bytes.iter().flat_map(|run| std::iter::repeat_n(run & 0x80 != 0, usize::from(run & 0x7f) + 1))
}

impl Interpreter for Lw450 {
    fn length(&self, bytes: &[u8]) -> Option<usize> {
        Some(match bytes {
            [ESCAPE] => return None,
            [ESCAPE, ESCAPE, ..] => 1,
            [ESCAPE, b'L' | b'f' | b'Q', ..] => 4,
            [ESCAPE, b'B' | b'D' | b'q', ..] => 3,
            [ESCAPE, ..] => 2,
            [0x16, ..] => 1 + self.row_bytes,
            [0x17, rest @ ..] => {
                1 + (1..=rest.len()).find(|&end| runs(&rest[..end]).count() >= self.row_bytes * 8)?
            }
            _ => 1,
        })
    }

    fn execute(&mut self, command: &[u8], mechanism: &mut Mechanism) {
        match *command {
            [ESCAPE, b'@'] => {
                self.row_bytes = self.head_bytes;
                self.rows.clear();
            }
            [ESCAPE, b'A'] => {
                let is_idle = mechanism.labels_left() == 0 && self.rows.is_empty();
                // It has no sensor for its cover, and takes an open one for a lack of paper.
                mechanism.replies.push(if mechanism.is_stopped() { 0xa0 } else { bit(is_idle, 0x03) });
            }
            [ESCAPE, b'D', count] => self.row_bytes = usize::from(count).min(self.head_bytes),
            [ESCAPE, b'f', 1, count] => (0..count).for_each(|_| self.add_row(&[])),
            [0x16, ref row @ ..] => self.add_row(row),
            [0x17, ref packed @ ..] => {
                let dots: Vec<bool> = runs(packed).collect();
                let row = Bitmap::from_fn(Dots(dots.len()), Dots(1), |x, _| dots[x.0]);
                self.add_row(row.as_bytes());
            }
            [ESCAPE, b'G' | b'E'] if !self.rows.is_empty() => {
                print(
                    Bitmap::from_rows(mechanism.head, std::mem::take(&mut self.rows)),
                    &self.rolls,
                    mechanism,
                );
            }
            [ESCAPE] | [ESCAPE, b'B' | b'E' | b'G' | b'L' | b'Q' | b'c'..=b'e' | b'g'..=b'i' | b'q', ..] => {}
            _ => mechanism.report_protocol_error("some bytes are not a known command"),
        }
    }

    fn reads_ahead(&self) -> bool {
        true
    }
}

pub(super) struct Lw550 {
    rolls: Vec<Printable>,
    tells_job_ids: bool,
    has_lock: bool,
    /// The id of the job that is open, as a status gives it.
    job: Option<[u8; 4]>,
    page: Option<Bitmap>,
}

impl Lw550 {
    pub(super) fn new(profile: &Profile) -> Self {
        let tells_job_ids = profile.confirm != Confirm::None;
        Self { rolls: profile.rolls.clone(), tells_job_ids, has_lock: false, job: None, page: None }
    }

    fn answer(&self, mechanism: &mut Mechanism) {
        let mut status = [0; 32];
        let is_printing = self.job.is_some() || mechanism.labels_left() > 0;
        status[0] = if mechanism.is_stopped() { 2 } else { is_printing.into() };
        if let Some(id) =
            self.job.filter(|_| self.tells_job_ids && !std::mem::take(&mut mechanism.skips_a_confirmation))
        {
            status[1..5].copy_from_slice(&id);
        }
        status[8] = mechanism.is_cooling().into();
        status[10] = match (mechanism.is_open, mechanism.is_out_of_paper) {
            (true, _) => 1,
            (_, true) => 5,
            _ if mechanism.has_foreign_roll => 10,
            _ => 8,
        };
        mechanism.replies.extend(status);
    }

    fn tell_the_roll(&self, mechanism: &mut Mechanism) {
        let Some(roll) = mechanism.roll.or(self.rolls.first().map(|first| first.roll)) else { return };
        let mut answer = [0; 63];
        answer[..2].copy_from_slice(&[0xb6, 0xca]);
        // A roll's own figures are not whole millimetres.
        answer[40..42].copy_from_slice(&(u16::from(roll.length.unwrap_or(1)) * 10 - 2).to_le_bytes());
        answer[42..44].copy_from_slice(&(u16::from(roll.width) * 10 + 6).to_le_bytes());
        mechanism.replies.extend(answer);
    }
}

/// The rows and the dots of a picture's header.
fn extent(header: &[u8]) -> Option<[usize; 2]> {
    let number = |at: usize| Some(u32::from_le_bytes(header.get(at..at + 4)?.try_into().ok()?) as usize);
    Some([number(4)?, number(8)?])
}

impl Interpreter for Lw550 {
    fn length(&self, bytes: &[u8]) -> Option<usize> {
        Some(match bytes {
            [ESCAPE] => return None,
            [ESCAPE, b'D', ..] => {
                extent(bytes).map(|[rows, dots]| rows.saturating_mul(dots.div_ceil(8)).saturating_add(12))?
            }
            [ESCAPE, b'M', ..] => 10,
            [ESCAPE, b's', ..] => 6,
            [ESCAPE, b'n' | b'L', ..] => 4,
            [ESCAPE, b'A' | b'C', ..] => 3,
            [ESCAPE, ..] => 2,
            _ => 1,
        })
    }

    fn execute(&mut self, command: &[u8], mechanism: &mut Mechanism) {
        match *command {
            [ESCAPE, b'A', lock] => {
                self.has_lock |= lock == 1;
                self.answer(mechanism);
            }
            [ESCAPE, b'U'] => self.tell_the_roll(mechanism),
            [ESCAPE, b's', ..] if !self.has_lock => {
                mechanism.report_protocol_error("a job comes without the lock")
            }
            [ESCAPE, b's', a, b, c, d] => self.job = Some([a, b, c, d]),
            [ESCAPE, b'D', ..] if self.job.is_none() => {
                mechanism.report_protocol_error("a picture is outside a job")
            }
            [ESCAPE, b'D', ..] => {
                let dots = extent(command).map(|[_, dots]| Dots(dots)).filter(|dots| dots.0 > 0);
                self.page = dots.map(|dots| Bitmap::from_rows(dots, command[12..].to_vec()));
            }
            [ESCAPE, b'G' | b'E'] => {
                self.page.take().into_iter().for_each(|page| print(page, &self.rolls, mechanism))
            }
            [ESCAPE, b'Q'] => (self.job, self.page) = (None, None),
            [0] | [ESCAPE, b'C' | b'L' | b'M' | b'h' | b'i' | b'n', ..] => {}
            _ => mechanism.report_protocol_error("some bytes are not a known command"),
        }
    }

    fn reads_ahead(&self) -> bool {
        true
    }
}
