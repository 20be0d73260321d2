//! Everything that an ESC/POS printer says. Each kind of reply is known by its fixed bits.

use std::collections::VecDeque;

use crate::language::{Fault, Listener, Reply, Status, Ticket};
use crate::profile::Confirm;

const XON: u8 = 0x11;
const XOFF: u8 = 0x13;
/// Sets of `DLE EOT` questions, fullest first. An answer does not say which question it is to, so
/// a clone that passes over one is asked fewer.
const QUESTIONS: &[&[u8]] = &[&[1, 2, 3, 4], &[2, 4], &[4]];
const LONGEST_BLOCK: usize = 96;
/// A process id is four of the 95 printable characters.
const ID_RANGE: usize = 95_usize.pow(4);

pub(in crate::language) struct Replies {
    method: Confirm,
    salt: usize,
    unconfirmed: VecDeque<Ticket>,
    /// The set of questions in use comes first.
    questions: &'static [&'static [u8]],
    /// The answers to them so far.
    answers: Vec<u8>,
    /// A reply of several bytes, so far.
    partial: Vec<u8>,
}

impl Replies {
    pub(in crate::language) fn new(method: Confirm, salt: u32) -> Self {
        Self {
            method,
            salt: salt as usize % ID_RANGE,
            unconfirmed: VecDeque::new(),
            questions: QUESTIONS,
            answers: Vec::new(),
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
            self.answers.push(byte);
            if self.answers.len() < self.questions[0].len() {
                return None;
            }
            let answer = |question: u8| {
                self.questions[0]
                    .iter()
                    .position(|&asked| asked == question)
                    .map_or(0, |place| self.answers[place])
            };
            let [offline, errors, paper] = [2, 3, 4].map(answer);
            self.answers.clear();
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
        self.answers.clear();
        self.questions[0].iter().flat_map(|&question| [0x10, 0x04, question]).collect()
    }

    fn ask_less(&mut self) -> bool {
        let is_worth_it = !self.answers.is_empty() && self.questions.len() > 1;
        self.questions = &self.questions[usize::from(is_worth_it)..];
        is_worth_it
    }

    fn confirmation(&mut self, ticket: Ticket, _: usize) -> Option<Vec<u8>> {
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
        listener.confirmation(1, 1);
        listener.status_query();
        let out = Status::with_faults([(true, Fault::PaperOut)]);
        let replies = heard(&mut listener, &[0x1a, 0x32, 0x18, XOFF, 0x00, 0x0c, 0x00, XON, 0x12, 0x72]);
        assert_eq!(replies, [Reply::Notice(out.clone()), Reply::Answer(out)]);
        assert_eq!(heard(&mut listener, &[0x00, 0x00]), [Reply::Finished(1)]);
    }

    #[test]
    fn a_clone_that_passes_over_a_question_is_asked_fewer() {
        let mut listener = Replies::new(Confirm::None, 0);
        listener.status_query();
        assert!(!listener.ask_less());
        assert_eq!(heard(&mut listener, &[0x1a, 0x32, 0x72]), []);
        assert!(listener.ask_less());
        assert_eq!(listener.status_query(), [0x10, 4, 2, 0x10, 4, 4]);
        assert_eq!(
            heard(&mut listener, &[0x32, 0x72]),
            [Reply::Answer(Status::with_faults([(true, Fault::PaperOut)]))]
        );
    }

    #[test]
    fn only_our_own_process_ids_confirm() {
        let mut listener = Replies::new(Confirm::ProcessId, 1234);
        listener.confirmation(1, 1);
        let request = listener.confirmation(2, 1).unwrap();
        assert_eq!(heard(&mut listener, b"\x37\x22abcd\x00\x5fTM-T20\x00"), []);
        assert_eq!(
            heard(&mut listener, &[b"\x37\x22", &request[7..], b"\x00"].concat()),
            [Reply::Finished(2)]
        );
    }
}
