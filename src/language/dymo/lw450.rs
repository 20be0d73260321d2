//! The LabelWriter 450. It tells when it is idle, but would say the same of a label that it never got.

use super::{FORM_FEED, SHORT_FORM_FEED, SQUARE_DOTS, page, pitch};
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::language::{
    Command, Driver, Fault, Feedback, Link, Listener, Polling, Reply, Setup, Status, Unconfirmed,
};
use crate::profile::Savings;
use crate::units::Dots;

const ESCAPE: u8 = 0x1b;
const ROW: u8 = 0x16;
const STATUS_QUERY: &[u8] = b"\x1bA";
/// Ready, and at the top of a label.
const IDLE: u8 = 0x03;
/// From light to dark.
const DENSITIES: [u8; 4] = *b"cdeg";
const NORMAL_DENSITY: u8 = 2;
/// The printer looks for the next label no further than the length that it is given.
const SEARCH_LEN: Dots = Dots(300);

pub(in crate::language) struct Lw450Driver {
    setup: Setup,
    replies: Replies,
    has_printed: bool,
}

impl Lw450Driver {
    pub(in crate::language) fn new(setup: Setup) -> Self {
        Self { setup, replies: Replies, has_printed: false }
    }

    fn commands(&self, label: &Bitmap) -> Vec<Command> {
        let page = page(&self.setup, label);
        let pitch = pitch(&self.setup, &page);
        let density = DENSITIES[usize::from(self.setup.darkness(3).unwrap_or(NORMAL_DENSITY))];
        // Each label sets all that it needs, in case the printer has restarted.
        let mut header = vec![ESCAPE, b'D', page.stride() as u8, ESCAPE, b'L'];
        header.extend(((pitch + SEARCH_LEN).0 as u16).to_be_bytes());
        header.extend([ESCAPE, density]);
        header.extend(SQUARE_DOTS);

        let mut commands = vec![Command::new(header)];
        let mut rows = Vec::new();
        for y in 0..page.height().0 {
            rows.push(ROW);
            rows.extend(page.row(y));
        }
        let row_len = page.stride() + 1;
        commands
            .extend(rows.chunks((self.setup.longest_command / row_len).max(1) * row_len).map(Command::new));
        commands.push(Command::new(SHORT_FORM_FEED).moving(pitch));
        commands
    }
}

impl Driver for Lw450Driver {
    fn listener(&mut self) -> &mut dyn Listener {
        &mut self.replies
    }

    /// More escapes than a row has bytes finish any row, and the rest are ignored.
    fn recover(&self) -> Vec<Command> {
        let escapes = vec![ESCAPE; self.setup.profile.head_width().0 / 8 + 16];
        vec![Command::new([&escapes[..], b"\x1b@"].concat())]
    }

    fn begin(&mut self, link: &mut dyn Link) -> Result<Feedback> {
        let reset = self.recover();
        link.send(&mut self.replies, reset)?;
        Ok(if link.state().answers {
            Feedback::Acknowledges(Unconfirmed::NoConfirmation)
        } else {
            Feedback::Nothing
        })
    }

    fn print(
        &mut self,
        link: &mut dyn Link,
        label: &Bitmap,
        copies: usize,
        _: Option<Savings>,
    ) -> Result<()> {
        let commands = self.commands(label);
        for _ in 0..copies {
            // Its status does not say which label a fault has struck, so only one is under way.
            link.wait_for_rows(&mut self.replies, 0)?;
            if link.start_row(&mut self.replies, 1)?.is_none() {
                break;
            }
            link.send_row(&mut self.replies, commands.clone())?;
            self.has_printed = true;
        }
        Ok(())
    }

    fn finish(&mut self, _: &mut dyn Link) -> Result<Vec<Command>> {
        Ok(self.has_printed.then(|| Command::new(FORM_FEED)).into_iter().collect())
    }
}

struct Replies;

impl Listener for Replies {
    fn status_query(&mut self) -> Vec<u8> {
        STATUS_QUERY.to_vec()
    }

    fn polling(&self) -> Polling {
        Polling::Often
    }

    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
        // The error bit is set beside either of the other two.
        let status = Status::with_faults([
            (byte & 0x20 != 0, Fault::PaperOut),
            (byte & 0x40 != 0, Fault::Jam),
            (byte & 0xe0 == 0x80, Fault::Other),
        ]);
        let is_idle = status.faults.is_empty() && byte & IDLE == IDLE;
        replies.extend(is_idle.then_some(Reply::Queued(0)));
        // After labels are fed by hand, it is ready and not at the top of one.
        replies
            .push(Reply::Answer(Status { is_busy: status.faults.is_empty() && byte & 0x01 == 0, ..status }));
    }
}
