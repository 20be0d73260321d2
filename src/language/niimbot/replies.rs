//! What a Niimbot says. It answers each request with a packet, and reports an error unasked.

use super::{END, Request, START, checksum, packet};
use crate::base::diagnostic::warning;
use crate::language::{Evidence, Fault, Listener, Polling, Reply, Status, Ticket};

const ERROR: u8 = 0xdb;
const NOT_SUPPORTED: u8 = 0x00;
/// The battery has this many steps above empty.
const FULL_CHARGE: u8 = 4;

/// Finds the packets in a stream of bytes.
#[derive(Default)]
pub(super) struct Frames(Vec<u8>);

impl Frames {
    /// The code and the data of the packet that this byte completes.
    pub(super) fn push(&mut self, byte: u8) -> Option<(u8, Vec<u8>)> {
        self.0.push(byte);
        if !START.starts_with(&self.0[..self.0.len().min(2)]) || self.0 == [START[0]; 3] {
            self.0.remove(0);
            self.0.retain(|&byte| byte == START[0]);
        }
        let length = usize::from(*self.0.get(3)?);
        if self.0.len() < length + 7 {
            return None;
        }
        let frame = std::mem::take(&mut self.0);
        let is_sound = frame.ends_with(&END) && checksum(&frame[2..length + 5]) == 0;
        is_sound.then(|| (frame[2], frame[4..length + 4].to_vec()))
    }
}

/// What the printer is doing for the job, which decides how it is asked for its status.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Phase {
    #[default]
    Idle,
    /// It is taking a page, and is not asked.
    Receiving,
    /// It is asked how many pages it has printed.
    Counting(Ticket),
    /// It is asked to end the job, which it does once the page is out.
    Ending,
}

#[derive(Default)]
pub(super) struct Replies {
    frames: Frames,
    pub(super) phase: Phase,
    /// The request whose answer the driver waits for.
    pub(super) awaited: Option<Request>,
    pub(super) answer: Vec<u8>,
    /// The fault for which it has given up the page.
    pub(super) dropped: Option<Fault>,
}

impl Replies {
    fn take_packet(&mut self, code: u8, data: Vec<u8>, replies: &mut Vec<Reply>) {
        // In its long form, the count of pages holds an error code.
        let error = match (code, &data[..]) {
            (ERROR, [error, ..]) => Some(*error),
            (code, [_, _, _, _, _, _, error @ 1..=u8::MAX, _, _, _])
                if code == Request::PAGES_PRINTED.answer =>
            {
                Some(*error)
            }
            _ => None,
        };
        if let Some(fault) = error.map(fault_of) {
            self.dropped.get_or_insert(fault);
            self.phase = Phase::Idle;
            let status = Status::with_faults([(true, fault)]);
            // A query that is under way gets an answer of its own, unless this was it.
            replies.push(if code == ERROR { Reply::Notice(status) } else { Reply::Answer(status) });
            return;
        }
        if code == Request::ROLL_TAG.answer && data.len() == 1 {
            replies.push(Reply::Warning(warning!(RollHasNoTag)));
        }
        if self.awaited.take_if(|request| code == request.answer || code == NOT_SUPPORTED).is_some() {
            self.answer = data;
            replies.push(Reply::Progress);
        } else if code == Request::STATE.answer {
            replies.push(Reply::Answer(status_of(&data)));
        } else if code == Request::PAGES_PRINTED.answer || code == Request::END_JOB.answer {
            self.follow_the_page(code, &data, replies);
        }
    }

    fn follow_the_page(&mut self, code: u8, data: &[u8], replies: &mut Vec<Reply>) {
        let news = match (self.phase, data) {
            (Phase::Counting(ticket), [0, 1, ..]) if code == Request::PAGES_PRINTED.answer => {
                Some(Reply::Evidence(ticket, Evidence::Printed))
            }
            (Phase::Ending, [1]) if code == Request::END_JOB.answer => Some(Reply::Queued(0)),
            _ => None,
        };
        if news.is_some() {
            self.phase = Phase::Idle;
        }
        replies.extend(news);
        // This answer says nothing of a fault, so it must not seem to end one.
        let status = Status::with_faults(self.dropped.map(|fault| (true, fault)));
        replies.push(Reply::Answer(Status { is_busy: self.phase != Phase::Idle, ..status }));
    }
}

fn fault_of(error: u8) -> Fault {
    match error {
        0x01 => Fault::CoverOpen,
        0x02 => Fault::PaperOut,
        0x03 => Fault::BatteryLow,
        0x07 => Fault::Cooling,
        0x08 => Fault::Jam,
        0x0d => Fault::RibbonOut,
        0x10 => Fault::WrongRoll,
        _ => Fault::Other,
    }
}

fn status_of(data: &[u8]) -> Status {
    let (cover, charge, paper) = match *data {
        [.., cover, charge, paper, _] if data.len() == 13 => (cover, Some(charge), paper),
        [.., cover, charge] if data.len() == 10 => (cover, Some(charge), 0),
        _ => (0, None, 0),
    };
    let status = Status::with_faults([(cover != 0, Fault::CoverOpen), (paper != 0, Fault::PaperOut)]);
    Status { battery: charge.map(|charge| charge.min(FULL_CHARGE) * (100 / FULL_CHARGE)), ..status }
}

impl Listener for Replies {
    fn status_query(&mut self) -> Vec<u8> {
        let request = match self.phase {
            Phase::Idle | Phase::Receiving => Request::STATE,
            Phase::Counting(_) => Request::PAGES_PRINTED,
            Phase::Ending => Request::END_JOB,
        };
        packet(request.code, &[1])
    }

    fn polling(&self) -> Polling {
        match self.phase {
            Phase::Receiving => Polling::Never,
            Phase::Idle if self.dropped.is_none() => Polling::WhenQuiet,
            _ => Polling::Often,
        }
    }

    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
        if let Some((code, data)) = self.frames.push(byte) {
            self.take_packet(code, data, replies);
        }
    }
}
