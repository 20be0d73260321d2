//! The LabelWriter 550. Each label is a job of its own, so the job's id in a status shows that this very label
//! has arrived, and an idle printer after that shows that it is out.

use super::{FORM_FEED, SHORT_FORM_FEED, SQUARE_DOTS, page, pitch};
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::language::{
    Command, Driver, Evidence, Fault, Feedback, Link, Listener, Polling, Reply, Setup, Status, Ticket,
    Unconfirmed,
};
use crate::profile::{Confirm, Profile, Roll, Savings};

const STATUS_QUERY: &[u8] = b"\x1bA\x00";
/// It takes a job only from the computer that holds its lock. This is a status query too.
const LOCK_QUERY: &[u8] = b"\x1bA\x01";
const ROLL_QUERY: &[u8] = b"\x1bU";
const END_OF_JOB: &[u8] = b"\x1bQ";
const STATUS_LEN: usize = 32;
const ROLL_LEN: usize = 63;
const ROLL_START: [u8; 2] = [0xb6, 0xca];
/// The head's heat in percent, from light to dark.
const DENSITIES: [u8; 4] = [75, 88, 100, 113];
const NORMAL_DENSITY: u8 = 2;
/// How far a roll's own figures may be from those of its name, in tenths of a millimetre.
const MAX_ROLL_ERROR: u16 = 12;
const BY_ITS_STATUS: Feedback = Feedback::Acknowledges(Unconfirmed::NoConfirmation);

pub(in crate::language) struct Lw550Driver {
    setup: Setup,
    replies: Replies,
    /// No label has shown yet whether it sends a job's id back.
    is_untried: bool,
}

impl Lw550Driver {
    pub(in crate::language) fn new(setup: Setup, salt: u32) -> Self {
        Self { replies: Replies::new(&setup.profile, salt), setup, is_untried: false }
    }

    /// Nothing asks where nobody reads: an answer that is not read can stall the printer.
    fn commands(&self, page: &Bitmap, ticket: Ticket, asks: bool, is_last: bool) -> Vec<Command> {
        let query = |bytes: &[u8]| asks.then(|| Command::new(bytes).with_queries(1));
        let density = DENSITIES[usize::from(self.setup.darkness(3).unwrap_or(NORMAL_DENSITY))];
        let mut label = b"\x1bs".to_vec();
        label.extend(self.replies.job_id(ticket).to_le_bytes());
        label.extend(SQUARE_DOTS);
        label.extend([0x1b, b'C', density]);
        label.extend(b"\x1bn\x01\x00\x1bD\x01\x02");
        label.extend((page.height().0 as u32).to_le_bytes());
        label.extend((page.width().0 as u32).to_le_bytes());
        label.extend(page.as_bytes());
        label.extend(SHORT_FORM_FEED);

        let mut commands = Vec::from_iter(query(LOCK_QUERY));
        commands.push(Command::new(label).moving(pitch(&self.setup, page)));
        commands.extend(query(STATUS_QUERY));
        commands.extend(is_last.then(|| Command::new(FORM_FEED)));
        commands.push(Command::new(END_OF_JOB));
        commands
    }

    /// After a fault, the roll may be another.
    fn check_the_roll(&mut self, link: &mut dyn Link) -> Result<()> {
        link.wait_until(&mut self.replies, |_, state| state.is_ready)?;
        self.replies.wants_the_roll = self.replies.tells_its_roll;
        link.wait_until(&mut self.replies, |replies, state| !replies.wants_the_roll && state.is_ready)?;
        self.setup.profile.check_roll(self.replies.roll)
    }
}

impl Driver for Lw550Driver {
    fn listener(&mut self) -> &mut dyn Listener {
        &mut self.replies
    }

    /// Zeros finish the largest picture.
    fn recover(&self) -> Vec<Command> {
        let profile = &self.setup.profile;
        let rows = profile.rolls.iter().filter_map(|roll| roll.rows).max().unwrap_or_default();
        vec![Command::new([&vec![0; rows.0 * profile.head_width().0 / 8], END_OF_JOB].concat())]
    }

    fn begin(&mut self, link: &mut dyn Link) -> Result<Feedback> {
        if !link.state().answers {
            link.send(&mut self.replies, vec![Command::new(LOCK_QUERY)])?;
            return Ok(Feedback::Nothing);
        }
        self.is_untried = self.setup.profile.confirm != Confirm::None;
        Ok(if self.is_untried { Feedback::Confirms } else { BY_ITS_STATUS })
    }

    fn print(
        &mut self,
        link: &mut dyn Link,
        label: &Bitmap,
        copies: usize,
        _: Option<Savings>,
    ) -> Result<()> {
        let page = page(&self.setup, label);
        for _ in 0..copies {
            link.wait_for_rows(&mut self.replies, 0)?;
            if link.take_disturbance() {
                self.check_the_roll(link)?;
            }
            let Some(ticket) = link.start_row(&mut self.replies, 1)? else { break };
            self.replies.awaited = Some(ticket);
            let commands = self.commands(&page, ticket, link.state().answers, link.state().is_last_row);
            link.send_row(&mut self.replies, commands)?;
            if self.is_untried {
                self.is_untried = !link.judge_by_row(&mut self.replies, BY_ITS_STATUS)?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, _: &mut dyn Link) -> Result<Vec<Command>> {
        Ok(Vec::new())
    }
}

struct Replies {
    salt: u32,
    known_rolls: Vec<Roll>,
    frame: Vec<u8>,
    awaited: Option<Ticket>,
    /// Whether the next query asks for the roll too.
    wants_the_roll: bool,
    tells_its_roll: bool,
    /// Whether the last query did, and its status has not come yet.
    has_asked_for_the_roll: bool,
    /// A status that waits for the roll that follows it.
    held: Option<Status>,
    roll: Option<Roll>,
}

impl Replies {
    fn new(profile: &Profile, salt: u32) -> Self {
        Self {
            salt,
            known_rolls: profile.rolls.iter().map(|printable| printable.roll).collect(),
            frame: Vec::new(),
            awaited: None,
            wants_the_roll: true,
            tells_its_roll: true,
            has_asked_for_the_roll: false,
            held: None,
            roll: None,
        }
    }

    /// Never 0, which is what an idle printer reports.
    fn job_id(&self, ticket: Ticket) -> u32 {
        self.salt.wrapping_add(ticket as u32) | 1 << 31
    }

    fn take_status(&mut self, frame: &[u8], replies: &mut Vec<Reply>) {
        let status = status_of(frame);
        let job_id = u32::from_le_bytes([frame[1], frame[2], frame[3], frame[4]]);
        let arrived = self.awaited.filter(|&ticket| self.job_id(ticket) == job_id);
        replies.extend(arrived.map(|ticket| Reply::Evidence(ticket, Evidence::Received)));
        if status.faults.is_empty() && !status.is_busy {
            replies.push(Reply::Queued(0));
        }
        if std::mem::take(&mut self.has_asked_for_the_roll) && status.faults.is_empty() {
            self.held = Some(status);
        } else {
            replies.push(Reply::Answer(Status { roll: self.roll, ..status }));
        }
    }

    fn take_roll(&mut self, frame: &[u8], replies: &mut Vec<Reply>) {
        let [length, width] = [40, 42].map(|at| u16::from_le_bytes([frame[at], frame[at + 1]]));
        let error = |roll: &Roll| {
            let miss = |tenths: u16, whole: u8| tenths.abs_diff(u16::from(whole) * 10);
            miss(width, roll.width).max(miss(length, roll.length.unwrap_or(0)))
        };
        let known =
            self.known_rolls.iter().copied().min_by_key(error).filter(|roll| error(roll) <= MAX_ROLL_ERROR);
        let whole = |tenths: u16| u8::try_from(tenths.saturating_add(5) / 10).unwrap_or(u8::MAX);
        self.roll = known.or(Some(Roll { width: whole(width), length: Some(whole(length)), has_red: false }));
        self.wants_the_roll = false;
        replies.extend(self.held.take().map(|status| Reply::Answer(Status { roll: self.roll, ..status })));
    }
}

fn status_of(frame: &[u8]) -> Status {
    let [state, head, bay] = [frame[0], frame[8], frame[10]];
    let mut status = Status::with_faults([
        (bay == 1, Fault::CoverOpen),
        (matches!(bay, 2 | 5), Fault::PaperOut),
        (matches!(bay, 3 | 9), Fault::Jam),
        (bay == 10, Fault::ForeignRoll),
        (head == 1, Fault::Cooling),
    ]);
    if status.faults.is_empty() && state == 2 {
        status.faults.push(Fault::Other);
    }
    Status { is_busy: matches!(state, 1 | 3 | 4), is_paper_low: matches!(bay, 6 | 7), ..status }
}

impl Listener for Replies {
    fn status_query(&mut self) -> Vec<u8> {
        self.frame.clear();
        self.held = None;
        self.has_asked_for_the_roll = self.wants_the_roll;
        [STATUS_QUERY, if self.wants_the_roll { ROLL_QUERY } else { &[] }].concat()
    }

    fn ask_less(&mut self) -> bool {
        self.tells_its_roll = false;
        std::mem::take(&mut self.wants_the_roll) && self.held.is_some()
    }

    fn polling(&self) -> Polling {
        Polling::Often
    }

    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
        self.frame.push(byte);
        let is_a_roll = self.frame.starts_with(&ROLL_START);
        if self.frame.len() < if is_a_roll { ROLL_LEN } else { STATUS_LEN } {
            return;
        }
        let frame = std::mem::take(&mut self.frame);
        if is_a_roll { self.take_roll(&frame, replies) } else { self.take_status(&frame, replies) }
    }
}
