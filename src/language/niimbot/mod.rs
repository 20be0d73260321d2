//! The packets of Niimbot's printers. Numbers in them are big-endian.

mod driver;
mod replies;

pub(super) use driver::NiimbotDriver;

use super::Command;
use crate::base::diagnostic::printer_error;
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::units::Dots;

const START: [u8; 2] = [0x55; 2];
const END: [u8; 2] = [0xaa; 2];
/// The B21 wants to be asked after every so many rows whether it has them.
const ROWS_BETWEEN_CHECKS: usize = 200;

/// A command that the printer answers, with the code of its answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Request {
    code: u8,
    answer: u8,
}

impl Request {
    const GREET: Self = Self { code: 0xc1, answer: 0xc2 };
    const VERSION: Self = Self { code: 0xa5, answer: 0xb5 };
    const MODEL: Self = Self { code: 0x40, answer: 0x48 };
    const ROLL_TAG: Self = Self { code: 0x1a, answer: 0x1b };
    const STATE: Self = Self { code: 0xdc, answer: 0xdd };
    const DENSITY: Self = Self { code: 0x21, answer: 0x31 };
    const STOCK: Self = Self { code: 0x23, answer: 0x33 };
    const START_JOB: Self = Self { code: 0x01, answer: 0x02 };
    const START_PAGE: Self = Self { code: 0x03, answer: 0x04 };
    const PAGE_SIZE: Self = Self { code: 0x13, answer: 0x14 };
    const CHECK_ROWS: Self = Self { code: 0x86, answer: 0xd3 };
    const END_PAGE: Self = Self { code: 0xe3, answer: 0xe4 };
    const PAGES_PRINTED: Self = Self { code: 0xa3, answer: 0xb3 };
    const END_JOB: Self = Self { code: 0xf3, answer: 0xf4 };
}

/// The order of packets that a model takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Sequence {
    /// It counts the pages that it has printed.
    B1,
    /// It only tells when it has no more to do.
    B21,
}

/// Each model's id and name, with its sequence if the public drivers agree on one.
const MODELS: [(u16, &str, Option<Sequence>); 15] = [
    (4096, "B1", Some(Sequence::B1)),
    (771, "B21-C2B", Some(Sequence::B1)),
    (775, "B21-C2B", Some(Sequence::B1)),
    (768, "B21", Some(Sequence::B21)),
    (776, "B21S", None),
    (777, "B21S", None),
    (785, "B21Pro", None),
    (4097, "B1Pro", None),
    (256, "B3S", None),
    (260, "B3S", None),
    (262, "B3S", None),
    (2304, "D110", None),
    (2305, "D110", None),
    (3584, "B18", None),
    (D110_M, "D110_M", None),
];
const D110_M: u16 = 2320;
const MODEL_KEY: [u8; 1] = [0x08];
pub(super) const MODEL_QUERY: &[u8] = b"\x55\x55\x40\x01\x08\x49\xaa\xaa";

impl Sequence {
    fn of(model: u16) -> Result<Self> {
        match MODELS.iter().find(|(id, ..)| *id == model) {
            Some((_, _, Some(sequence))) => Ok(*sequence),
            Some((D110_M, ..)) => Err(printer_error!(NiimbotMayBreak)),
            _ => Err(printer_error!(NiimbotNotSupported, model = name_of(model))),
        }
    }
}

fn name_of(model: u16) -> String {
    MODELS
        .iter()
        .find(|(id, ..)| *id == model)
        .map_or_else(|| format!("#{model}"), |(_, name, _)| (*name).to_owned())
}

/// A single byte is the high one.
fn model_in(answer: &[u8]) -> Option<u16> {
    Some(u16::from_be_bytes([*answer.first()?, answer.get(1).copied().unwrap_or(0)]))
}

/// What the answer to [`MODEL_QUERY`] says, in the words of a USB identity.
pub(super) fn identity(answer: &[u8]) -> Option<String> {
    let mut frames = replies::Frames::default();
    let (_, data) = answer
        .iter()
        .filter_map(|&byte| frames.push(byte))
        .find(|(code, _)| *code == Request::MODEL.answer)?;
    Some(format!("MDL:Niimbot {};", name_of(model_in(&data)?)))
}

fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

fn packet(code: u8, data: &[u8]) -> Vec<u8> {
    let body = [&[code, data.len() as u8], data].concat();
    [&START[..], &body, &[checksum(&body)], &END].concat()
}

fn two_bytes(number: usize) -> [u8; 2] {
    (number as u16).to_be_bytes()
}

/// Rows that are the same go in one packet. The packet that lists single dots is never used: it can switch a printer off.
fn rows(page: &Bitmap, range: std::ops::Range<usize>, sequence: Sequence) -> Vec<Command> {
    let mut commands = Vec::new();
    let mut y = range.start;
    while y < range.end {
        let row = page.row(y);
        let repeats = (y..range.end).take(u8::MAX.into()).take_while(|&next| page.row(next) == row).count();
        let bytes = if page.is_blank_row(y) {
            packet(0x84, &[&two_bytes(y)[..], &[repeats as u8]].concat())
        } else {
            packet(0x85, &[&two_bytes(y)[..], &dot_counts(row, sequence), &[repeats as u8], row].concat())
        };
        commands.push(Command::new(bytes).moving(Dots(repeats)));
        y += repeats;
    }
    commands
}

/// The black dots in each third of the head, or for the B21 in all of it.
fn dot_counts(row: &[u8], sequence: Sequence) -> [u8; 3] {
    let count = |bytes: &[u8]| bytes.iter().map(|byte| byte.count_ones() as usize).sum::<usize>();
    if sequence == Sequence::B21 {
        let [high, low] = two_bytes(count(row));
        return [0, low, high];
    }
    let mut thirds = row.chunks(row.len().div_ceil(3).max(1));
    [(); 3].map(|()| thirds.next().map_or(0, count) as u8)
}
