//! A Niimbot from the printer's side. A stop ends its job, and costs it the page that it has not begun.

use super::Interpreter;
use super::mechanism::Mechanism;
use crate::bitmap::Bitmap;
use crate::profile::Profile;
use crate::units::Dots;

const B21: u16 = 768;
const MAX_PAGE_LEN: usize = 8000;

pub(super) struct Niimbot {
    model: u16,
    job: Job,
    pages_printed: u16,
    page: Option<Bitmap>,
    copies: usize,
}

#[derive(PartialEq)]
enum Job {
    None,
    Open,
    /// It takes nothing more until it is ended.
    Failed,
}

fn reply(code: u8, data: &[u8], mechanism: &mut Mechanism) {
    let sum = data.iter().fold(code ^ data.len() as u8, |sum, byte| sum ^ byte);
    mechanism.replies.extend([&[0x55, 0x55, code, data.len() as u8], data, &[sum, 0xaa, 0xaa]].concat());
}

fn number(high: u8, low: u8) -> usize {
    usize::from(u16::from_be_bytes([high, low]))
}

impl Niimbot {
    pub(super) fn new(profile: &Profile) -> Self {
        Self { model: profile.model_id, job: Job::None, pages_printed: 0, page: None, copies: 1 }
    }

    fn fail(&mut self, mechanism: &mut Mechanism) {
        self.job = Job::Failed;
        self.page = None;
        mechanism.drop_waiting_labels();
        reply(0xdb, &[if mechanism.is_open { 1 } else { 2 }], mechanism);
    }

    fn answer_a_question(&mut self, code: u8, data: &[u8], mechanism: &mut Mechanism) {
        match (code, data) {
            (0xc1, _) => reply(0xc2, &[3], mechanism),
            (0xa5, _) => reply(0xb5, &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0], mechanism),
            (0x40, [0x08]) => reply(0x48, &self.model.to_be_bytes(), mechanism),
            (0xdc, [1]) => {
                let mut state = [0; 13];
                let has_a_tag = !mechanism.has_foreign_roll;
                state[9..].copy_from_slice(&[
                    mechanism.is_open.into(),
                    3,
                    mechanism.is_out_of_paper.into(),
                    has_a_tag.into(),
                ]);
                reply(0xdd, &state, mechanism);
            }
            (0x1a, _) if mechanism.has_foreign_roll => reply(0x1b, &[0], mechanism),
            (0x1a, _) => reply(0x1b, b"\x88\x1d\0\0\0\0\0\x01\x011\x01A\0\xe6\0\x07\x01", mechanism),
            (0xa3, _) => {
                let [high, low] = self.pages_printed.to_be_bytes();
                // As a real one does, it repeats the last job's progress.
                reply(0xb3, &[high, low, 100, 100], mechanism);
            }
            (0x21 | 0x23, [1..=5]) => reply(code + 0x10, &[1], mechanism),
            _ => reply(0x00, &[1], mechanism),
        }
    }

    fn take_part_of_a_page(&mut self, code: u8, data: &[u8], mechanism: &mut Mechanism) {
        let is_b21 = self.model == B21;
        match (code, data, &mut self.page) {
            (0x03, _, _) => reply(0x04, &[1], mechanism),
            (0x13, &[a, b, c, d, ref copies @ ..], _) if copies.len() == if is_b21 { 0 } else { 2 } => {
                self.page = Some(Bitmap::new(
                    Dots(number(c, d)).min(mechanism.head),
                    Dots(number(a, b).min(MAX_PAGE_LEN)),
                ));
                self.copies = copies.last().map_or(1, |&copies| copies.into());
                reply(0x14, &[1, 0], mechanism);
            }
            (0x84, &[_, _, _], Some(_)) => {}
            (0x85, &[high, low, _, _, _, repeats, ref dots @ ..], Some(page))
                if dots.len() == page.stride() =>
            {
                let row = Bitmap::from_rows(page.width(), dots.to_vec());
                (0..usize::from(repeats))
                    .for_each(|down| page.draw(&row, Dots(0), Dots(number(high, low) + down)));
            }
            (0x83, &[high, low, _, _, _, repeats, ref dots @ ..], Some(page)) if dots.len() <= 12 => {
                for x in dots.chunks_exact(2).map(|pair| number(pair[0], pair[1])) {
                    page.fill(Dots(x), Dots(number(high, low)), Dots(1), Dots(repeats.into()));
                }
            }
            (0x86, &[high, low, _], Some(_)) => reply(0xd3, &[high, low, 1], mechanism),
            (0xe3, _, Some(page)) => {
                (0..self.copies).for_each(|_| mechanism.queue_behind(page));
                self.page = None;
                reply(0xe4, &[1], mechanism);
            }
            _ => {
                mechanism.report_protocol_error("a packet of a page is wrong for this model, or out of turn")
            }
        }
    }
}

impl Interpreter for Niimbot {
    fn length(&self, bytes: &[u8]) -> Option<usize> {
        match bytes {
            [0x55] => None,
            [0x55, 0x55, ..] => Some(usize::from(*bytes.get(3)?) + 7),
            _ => Some(1),
        }
    }

    fn execute(&mut self, command: &[u8], mechanism: &mut Mechanism) {
        // Bytes outside a packet are ignored.
        let [0x55, 0x55, code, length, ref data @ .., sum, end, last] = *command else { return };
        if data.iter().fold(code ^ length, |sum, byte| sum ^ byte) != sum || [end, last] != [0xaa; 2] {
            return mechanism.report_protocol_error("a packet fails its check");
        }
        match code {
            0x01 if mechanism.is_stopped() => self.fail(mechanism),
            0x01 if data.len() != if self.model == B21 { 1 } else { 7 } => {
                mechanism.report_protocol_error("a job starts as for another model");
            }
            0x01 if self.job != Job::None => reply(0x02, &[0], mechanism),
            0x01 => {
                self.job = Job::Open;
                self.pages_printed = 0;
                reply(0x02, &[1], mechanism);
            }
            // A job in a file cannot wait, so only a B21 holds the end back.
            0xf3 if self.model == B21 && mechanism.is_mid_label => reply(0xf4, &[0], mechanism),
            0xf3 => {
                self.job = Job::None;
                reply(0xf4, &[1], mechanism);
            }
            0x03 | 0x13 | 0x83..=0x86 | 0xe3 => match self.job {
                Job::Open => self.take_part_of_a_page(code, data, mechanism),
                Job::Failed => {}
                Job::None => mechanism.report_protocol_error("a page is outside a job"),
            },
            _ => self.answer_a_question(code, data, mechanism),
        }
    }

    fn reads_ahead(&self) -> bool {
        true
    }

    fn label_done(&mut self, mechanism: &mut Mechanism) {
        if !std::mem::take(&mut mechanism.skips_a_confirmation) {
            self.pages_printed = self.pages_printed.saturating_add(1);
        }
    }

    fn notice(&mut self, mechanism: &mut Mechanism) {
        if mechanism.is_stopped() && self.job == Job::Open {
            self.fail(mechanism);
        }
    }
}
