//! Everything that an ESC/POS printer says. Each kind of reply is known by its fixed bits.

use std::collections::VecDeque;

use crate::language::{Fault, Listener, Reply, Status, Ticket};
use crate::profile::Confirm;

const XON: u8 = 0x11;
const XOFF: u8 = 0x13;
const LONGEST_BLOCK: usize = 96;
/// A process id is four of the 95 printable characters.
const ID_RANGE: usize = 95_usize.pow(4);

pub(in crate::language) struct Replies {
    method: Confirm,
    salt: usize,
    unconfirmed: VecDeque<Ticket>,
    /// The answers to `DLE EOT` 1 to 4 so far, while they are awaited.
    answers: Option<Vec<u8>>,
    /// A reply of several bytes, so far.
    partial: Vec<u8>,
}

impl Replies {
    pub(in crate::language) fn new(method: Confirm, salt: u32) -> Self {
        Self {
            method,
            salt: salt as usize % ID_RANGE,
            unconfirmed: VecDeque::new(),
            answers: None,
            partial: Vec::new(),
        }
    }

    fn process_id(&self, ticket: Ticket) -> [u8; 4] {
        [3, 2, 1, 0].map(|place| b' ' + ((self.salt + ticket) / 95_usize.pow(place) % 95) as u8)
    }

    fn continue_reply(&mut self, byte: u8) -> Option<Reply> {
        self.partial.push(byte);
        let reply = match self.partial[..] {
            [0x37, 0x22, a, b, c, d, 0] => {
                let position =
                    self.unconfirmed.iter().position(|&ticket| self.process_id(ticket) == [a, b, c, d]);
                // When several are due only the newest is sent, and it vouches for all before it.
                position
                    .and_then(|position| self.unconfirmed.drain(..=position).next_back())
                    .map(Reply::Finished)
            }
            [0x37 | 0x5f, ..] if byte != 0 && self.partial.len() < LONGEST_BLOCK => return None,
            [0x37 | 0x5f, ..] => None,
            [printer, errors, paper, _] => {
                Some(Reply::Notice(status(printer & 0x20 != 0, paper & 0x0c != 0, paper & 0x03 != 0, errors)))
            }
            _ => return None,
        };
        self.partial.clear();
        reply
    }

    fn begin_reply(&mut self, byte: u8) -> Option<Reply> {
        if matches!(byte, 0x37 | 0x5f) || byte & 0x93 == 0x10 {
            self.partial.push(byte);
        } else if byte & 0x93 == 0x12 {
            let answers = self.answers.as_mut()?;
            answers.push(byte);
            let &[_, offline, errors, paper] = &answers[..] else { return None };
            self.answers = None;
            let is_out = offline & 0x20 != 0 || paper & 0x60 != 0;
            return Some(Reply::Answer(status(offline & 0x04 != 0, is_out, paper & 0x0c != 0, errors)));
        } else if byte & 0x90 == 0 && self.method == Confirm::PaperStatus {
            let ticket = self.unconfirmed.pop_front()?;
            return Some(if byte & 0x0c == 0 { Reply::Finished(ticket) } else { Reply::PrintedOnNothing });
        }
        None
    }
}

/// `errors` has the same bits in an answer and in an unasked report.
fn status(is_open: bool, is_out: bool, is_low: bool, errors: u8) -> Status {
    let faults = [
        (is_open, Fault::CoverOpen),
        (is_out, Fault::PaperOut),
        (errors & 0x08 != 0, Fault::Cutter),
        (errors & 0x64 != 0, Fault::Other),
    ];
    Status { is_paper_low: is_low, ..Status::with_faults(faults) }
}

impl Listener for Replies {
    fn status_query(&mut self) -> Vec<u8> {
        self.answers = Some(Vec::new());
        (1..=4).flat_map(|question| [0x10, 0x04, question]).collect()
    }

    fn confirmation(&mut self, ticket: Ticket) -> Option<Vec<u8>> {
        let request = match self.method {
            Confirm::ProcessId => [&b"\x1d(H\x06\x0000"[..], &self.process_id(ticket)].concat(),
            Confirm::PaperStatus => b"\x1dr\x01".to_vec(),
            Confirm::None => return None,
        };
        self.unconfirmed.push_back(ticket);
        Some(request)
    }

    fn lower_expectations(&mut self) {
        self.unconfirmed.clear();
        self.method = if self.method == Confirm::ProcessId { Confirm::PaperStatus } else { Confirm::None };
    }

    /// A printer that stops in the middle of a picture cannot be asked why, so it must tell.
    fn subscription(&self, is_on: bool) -> Vec<u8> {
        const OFFLINE_ERROR_AND_PAPER: u8 = 0b1110;
        vec![0x1d, b'a', if is_on { OFFLINE_ERROR_AND_PAPER } else { 0 }]
    }

    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
        if matches!(byte, XON | XOFF) {
            return;
        }
        // A status report whose next byte cannot be its own was noise.
        if self.partial.first().is_some_and(|first| first & 0x93 == 0x10) && byte & 0x90 != 0 {
            self.partial.clear();
        }
        replies.extend(if self.partial.is_empty() {
            self.begin_reply(byte)
        } else {
            self.continue_reply(byte)
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn heard(listener: &mut Replies, bytes: &[u8]) -> Vec<Reply> {
        let mut replies = Vec::new();
        bytes.iter().for_each(|&byte| listener.hear(byte, &mut replies));
        replies
    }

    #[test]
    fn an_unasked_report_is_not_taken_for_confirmations() {
        let mut listener = Replies::new(Confirm::PaperStatus, 0);
        listener.confirmation(1);
        listener.status_query();
        let out = Status::with_faults([(true, Fault::PaperOut)]);
        let replies = heard(&mut listener, &[0x1a, 0x32, 0x18, XOFF, 0x00, 0x0c, 0x00, XON, 0x12, 0x72]);
        assert_eq!(replies, [Reply::Notice(out.clone()), Reply::Answer(out)]);
        assert_eq!(heard(&mut listener, &[0x00, 0x00]), [Reply::Finished(1)]);
    }

    #[test]
    fn only_our_own_process_ids_confirm() {
        let mut listener = Replies::new(Confirm::ProcessId, 1234);
        listener.confirmation(1);
        let request = listener.confirmation(2).unwrap();
        assert_eq!(heard(&mut listener, b"\x37\x22abcd\x00\x5fTM-T20\x00"), []);
        assert_eq!(
            heard(&mut listener, &[b"\x37\x22", &request[7..], b"\x00"].concat()),
            [Reply::Finished(2)]
        );
    }
}
