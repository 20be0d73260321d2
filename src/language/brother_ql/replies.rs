//! What a Brother QL says. It answers a query between pages, and reports each step of a page unasked.

use super::{ROLL_60X86, ROLL_60X87, reset};
use crate::base::error::{Error, ErrorKind, Result};
use crate::language::{Evidence, Fault, Listener, Polling, Reply, Status, Ticket};
use crate::profile::{Profile, Roll};

const STATUS_QUERY: &[u8] = b"\x1biS";
const FRAME_START: [u8; 3] = [0x80, 0x20, b'B'];
const FRAME_LENGTH: usize = 32;

// Places in a frame, and then what its kind can be.
const ERRORS: usize = 8;
const WIDTH: usize = 10;
const MEDIA: usize = 11;
const LENGTH: usize = 17;
const KIND: usize = 18;
const PHASE: usize = 19;
const NOTICE: usize = 22;
const INK: usize = 25;
const ANSWER: u8 = 0;
const PRINTED: u8 = 1;
const ERROR: u8 = 2;
const NOTIFICATION: u8 = 5;

pub(super) struct Replies {
    profile: Profile,
    frame: Vec<u8>,
    /// The status queries that have no answer yet.
    owed: usize,
    /// It keeps an error, and takes no page, until it is reset.
    needs_a_reset: bool,
    is_cooling: bool,
    /// The row whose page is under way.
    awaited: Option<Ticket>,
    /// That page is printed, but the printer has not yet said that it is ready for the next.
    is_printed: bool,
    /// The row that it has just confirmed, which it does a moment before the label is out.
    leaving: Option<Ticket>,
    /// The roll in its own figures.
    pub(super) reported_roll: Option<Roll>,
    /// The fault for which it has thrown away what it had not printed.
    pub(super) dropped: Option<Fault>,
    /// Its first answer since then that shows it ready.
    pub(super) recovered: Option<Status>,
    /// Pages were sent that it will not confirm, so after a fault nobody knows which to send again.
    pub(super) has_unconfirmed_pages: bool,
    /// Such a page is being sent.
    pub(super) is_taking_a_page: bool,
}

/// The error for a fault that has cost a label, and that waiting will not cure.
pub(super) fn refusal(profile: &Profile, fault: Fault) -> Error {
    match fault {
        Fault::WrongRoll => {
            Error::of(ErrorKind::Printer, fault.into()).with_hint(profile.advice_on_a_refused_roll())
        }
        _ => fault.error(),
    }
}

impl Replies {
    pub(super) fn new(profile: Profile) -> Self {
        Self {
            profile,
            frame: Vec::new(),
            owed: 0,
            needs_a_reset: true,
            is_cooling: false,
            awaited: None,
            is_printed: false,
            leaving: None,
            reported_roll: None,
            dropped: None,
            recovered: None,
            has_unconfirmed_pages: false,
            is_taking_a_page: false,
        }
    }

    /// Listens for the end of this row's page. Whatever was printed until now is another's.
    pub(super) fn expect(&mut self, ticket: Ticket) {
        self.awaited = Some(ticket);
        self.is_printed = false;
    }

    pub(super) fn is_page_out(&self) -> bool {
        self.awaited.is_none()
    }

    fn follow_the_page(&mut self, kind: u8, is_busy: bool, replies: &mut Vec<Reply>) {
        self.is_printed |= kind == PRINTED;
        let has_ended = kind == ERROR || (kind != PRINTED && !is_busy);
        if has_ended
            && std::mem::take(&mut self.is_printed)
            && let Some(ticket) = self.awaited.take()
        {
            replies.push(Reply::Evidence(ticket, Evidence::Printed));
            self.leaving = Some(ticket);
        }
        if kind == ERROR {
            replies.extend(self.leaving.take().map(|ticket| Reply::Evidence(ticket, Evidence::Spoiled)));
        } else if is_busy {
            self.leaving = None;
        }
    }

    fn take_frame(&mut self, frame: &[u8], replies: &mut Vec<Reply>) {
        let kind = frame[KIND];
        let mut status = status_of(frame);
        self.reported_roll = status.roll;
        if status.roll == Some(ROLL_60X87) {
            status.roll = Some(ROLL_60X86);
        }
        let fault = status.faults.first().copied();
        self.follow_the_page(kind, status.is_busy, replies);

        if kind == NOTIFICATION && matches!(frame[NOTICE], 3 | 4) {
            self.is_cooling = frame[NOTICE] == 3;
        }
        self.is_cooling &= fault.is_none() && kind != PRINTED;
        status.faults.extend(self.is_cooling.then_some(Fault::Cooling));

        if let Some(fault) = fault {
            self.needs_a_reset = true;
            self.dropped.get_or_insert(fault);
            self.recovered = None;
        } else if kind == ANSWER && self.dropped.is_some() && !status.is_busy {
            self.recovered = Some(status.clone());
        }
        if matches!(kind, ANSWER | ERROR) && self.owed > 0 {
            self.owed -= 1;
            replies.push(Reply::Answer(status));
        } else {
            replies.push(Reply::Notice(status));
        }
        if let Some(fault) = fault.filter(|_| self.has_unconfirmed_pages) {
            replies.push(Reply::Failed(refusal(&self.profile, fault)));
        }
    }
}

fn status_of(frame: &[u8]) -> Status {
    const IN_USE: u16 = 0x1000;
    let errors = u16::from_be_bytes([frame[ERRORS], frame[ERRORS + 1]]) & !IN_USE;
    let width = frame[WIDTH];
    let has_red = frame[INK] & 0x80 != 0;
    let roll = match frame[MEDIA] {
        0x0a | 0x4a => Some(Roll { width, length: None, has_red }),
        0x0b | 0x4b => Some(Roll { width, length: Some(frame[LENGTH]), has_red: false }),
        _ => None,
    };
    let mut status = Status::with_faults([
        (errors & 0x0010 != 0, Fault::CoverOpen),
        (errors & 0x0340 != 0 || roll.is_none(), Fault::PaperOut),
        (errors & 0x0400 != 0, Fault::Cutter),
        (errors & 0x0001 != 0, Fault::WrongRoll),
    ]);
    if status.faults.is_empty() && (errors != 0 || frame[KIND] == ERROR) {
        status.faults.push(Fault::Other);
    }
    Status { roll, is_busy: frame[PHASE] == 1, ..status }
}

impl Listener for Replies {
    fn status_query(&mut self) -> Vec<u8> {
        self.owed += 1;
        let before = if std::mem::take(&mut self.needs_a_reset) { reset() } else { Vec::new() };
        [&before, STATUS_QUERY].concat()
    }

    /// It must not be asked while it has a page in hand.
    fn polling(&self) -> Polling {
        if self.is_taking_a_page {
            return Polling::Never;
        }
        match (self.dropped, self.awaited) {
            (Some(_), _) => Polling::Often,
            (None, Some(_)) => Polling::Never,
            (None, None) => Polling::WhenQuiet,
        }
    }

    /// 1.3.6.1.4.1.2435.3.3.9.1.6.1.0
    fn snmp_name(&self) -> Option<&'static [u8]> {
        Some(b"\x2b\x06\x01\x04\x01\x93\x03\x03\x03\x09\x01\x06\x01\x00")
    }

    fn missed_queries(&mut self, _: usize) -> Result<()> {
        self.owed = 0;
        Ok(())
    }

    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
        self.frame.push(byte);
        while !self.frame.iter().zip(FRAME_START).all(|(&own, expected)| own == expected) {
            self.frame.remove(0);
        }
        if self.frame.len() == FRAME_LENGTH {
            let frame = std::mem::take(&mut self.frame);
            self.take_frame(&frame, replies);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::tests::heard;

    /// That of a QL-800 with an endless 62 mm roll, with these bytes changed.
    fn frame(changes: &[(usize, u8)]) -> [u8; FRAME_LENGTH] {
        let mut frame = [0; FRAME_LENGTH];
        frame[..12].copy_from_slice(b"\x80\x20B480\0\0\0\0\x3e\x0a");
        changes.iter().for_each(|&(place, byte)| frame[place] = byte);
        frame
    }

    #[test]
    fn a_status_names_the_roll_and_the_fault() {
        let roll = |changes| status_of(&frame(changes)).roll.unwrap().to_string();
        assert_eq!(
            [roll(&[]), roll(&[(INK, 0x81)]), roll(&[(MEDIA, 0x4b), (LENGTH, 29)])],
            ["62", "62red", "62x29"]
        );
        for (place, byte, fault) in [
            (8, 0x01, Fault::PaperOut),
            (8, 0x02, Fault::PaperOut),
            (8, 0x04, Fault::Cutter),
            (9, 0x01, Fault::WrongRoll),
            (9, 0x10, Fault::CoverOpen),
            (9, 0x40, Fault::PaperOut),
            (9, 0x80, Fault::Other),
            (MEDIA, 0, Fault::PaperOut),
        ] {
            assert_eq!(status_of(&frame(&[(place, byte)])).faults, [fault]);
        }
    }

    #[test]
    fn the_60x86_roll_is_known_by_either_length() {
        for length in [86, 87] {
            let mut listener = Replies::new(Profile::find("brother-ql-800").unwrap());
            let replies = heard(&mut listener, &frame(&[(WIDTH, 60), (MEDIA, 0x0b), (LENGTH, length)]));
            assert_eq!(replies, [Reply::Notice(Status { roll: Some(ROLL_60X86), ..Status::default() })]);
            assert_eq!(listener.reported_roll.unwrap().length, Some(length));
        }
    }

    /// What a listener that awaits row 2 makes of frames of these kinds and phases, with noise between them.
    fn evidence(frames: &[(u8, u8)]) -> Vec<Evidence> {
        let mut listener = Replies::new(Profile::find("brother-ql-800").unwrap());
        let mut evidence = Vec::new();
        for &(kind, phase) in frames {
            let bytes = [&[0x80, 0x80][..], &frame(&[(KIND, kind), (PHASE, phase)])].concat();
            for reply in heard(&mut listener, &bytes) {
                if let Reply::Evidence(2, more) = reply {
                    evidence.push(more);
                }
            }
            if kind == ANSWER {
                listener.expect(2);
            }
        }
        evidence
    }

    const ONE_LABEL: [(u8, u8); 4] = [(ANSWER, 0), (6, 1), (PRINTED, 1), (6, 0)];

    #[test]
    fn a_label_is_finished_when_it_is_printed_and_the_printer_is_ready_again() {
        assert_eq!(evidence(&ONE_LABEL), [Evidence::Printed]);
        assert_eq!(evidence(&ONE_LABEL[..3]), []);
        assert_eq!(evidence(&[(PRINTED, 1), (6, 0), (ANSWER, 0), (6, 0)]), [], "that was another job's");
    }

    #[test]
    fn an_error_before_the_next_label_begins_puts_the_last_in_doubt() {
        let is_in_doubt =
            |then: &[(u8, u8)]| evidence(&[&ONE_LABEL, then].concat()).contains(&Evidence::Spoiled);
        assert!(is_in_doubt(&[(ERROR, 0)]) && !is_in_doubt(&[(6, 1), (ERROR, 1)]));
    }
}
