//! A job for a Niimbot. Each label is a job of the printer's own, since it tells nothing sure of a page inside one.

use std::time::Duration;

use super::replies::{Phase, Replies};
use super::{MODEL_KEY, ROWS_BETWEEN_CHECKS, Request, Sequence, model_in, packet, rows, two_bytes};
use crate::base::diagnostic::printer_error;
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::language::{Command, Driver, Fault, Feedback, Link, Listener, Setup, Stock, Ticket, Unconfirmed};
use crate::profile::Savings;
use crate::units::Dots;

/// A page that the printer gives up is sent no more often than this.
const MAX_TRIES: usize = 4;
/// A Bluetooth link can take this long to come up.
const WAKING_TIME: Duration = Duration::from_secs(3);
/// It refuses a job while it is still moving the paper of the last.
const BUSY_PAUSE: Duration = Duration::from_millis(300);
const MAX_BUSY_ANSWERS: usize = 20;
const NORMAL_DENSITY: u8 = 3;
/// In the answer to a greeting, it says that the printer wants to be asked for its version.
const NEWER_PROTOCOL: u8 = 3;

pub(in crate::language) struct NiimbotDriver {
    setup: Setup,
    replies: Replies,
    sequence: Sequence,
}

impl NiimbotDriver {
    pub(in crate::language) fn new(setup: Setup) -> Self {
        Self { setup, replies: Replies::default(), sequence: Sequence::B1 }
    }

    /// Sends a request, and waits for its answer unless the job goes to a file. After a fault, it does nothing.
    fn request(&mut self, link: &mut dyn Link, request: Request, data: &[u8]) -> Result<()> {
        if self.replies.dropped.is_some() {
            return Ok(());
        }
        let greeting: &[u8] = if request == Request::GREET { &[3] } else { &[] };
        link.queue(vec![Command::new([greeting, &packet(request.code, data)].concat())]);
        if request == Request::END_PAGE {
            link.end_row();
        }
        self.replies.answer.clear();
        self.replies.awaited = link.state().answers.then_some(request);
        self.wait(link)
    }

    fn wait(&mut self, link: &mut dyn Link) -> Result<()> {
        link.wait_until(&mut self.replies, |replies, state| {
            replies.dropped.is_some() || (replies.awaited.is_none() && !state.is_sending)
        })
    }

    fn ask_for_the_model(&mut self, link: &mut dyn Link) -> Result<u16> {
        if !link.wait_at_most(&mut self.replies, WAKING_TIME, |_, state| state.answers)? {
            return Err(printer_error!(MustAnswer));
        }
        self.request(link, Request::GREET, &[1])?;
        if self.replies.answer == [NEWER_PROTOCOL] {
            self.request(link, Request::VERSION, &[1])?;
        }
        self.request(link, Request::MODEL, &MODEL_KEY)?;
        self.replies.dropped.map_or(Ok(()), |fault| Err(fault.error()))?;
        model_in(&self.replies.answer).ok_or_else(|| printer_error!(MustAnswer))
    }

    fn start_job(&mut self, link: &mut dyn Link) -> Result<()> {
        let density = self.setup.darkness(4).map_or(NORMAL_DENSITY, |level| level + 1);
        let stock = match self.setup.stock {
            Stock::Gap => 1,
            Stock::Mark => 2,
            Stock::Continuous => 3,
        };
        self.request(link, Request::DENSITY, &[density])?;
        self.request(link, Request::STOCK, &[stock])?;
        let one_page: &[u8] = if self.sequence == Sequence::B1 { &[0, 1, 0, 0, 0, 0, 0] } else { &[1] };
        for _ in 0..MAX_BUSY_ANSWERS {
            self.request(link, Request::START_JOB, one_page)?;
            if self.replies.answer != [0] {
                return Ok(());
            }
            link.wait_at_most(&mut self.replies, BUSY_PAUSE, |replies, _| replies.dropped.is_some())?;
        }
        Err(printer_error!(BusyWithoutLabels))
    }

    /// Says whether the printer has taken all of the page.
    fn send_page(&mut self, link: &mut dyn Link, page: &Bitmap) -> Result<bool> {
        self.replies.phase = Phase::Receiving;
        self.start_job(link)?;
        self.request(link, Request::START_PAGE, &[1])?;
        let length = page.height().0;
        let one_copy: &[u8] = if self.sequence == Sequence::B1 { &[0, 1] } else { &[] };
        self.request(
            link,
            Request::PAGE_SIZE,
            &[&two_bytes(length), &two_bytes(page.width().0), one_copy].concat(),
        )?;

        let at_a_time = if self.sequence == Sequence::B21 { ROWS_BETWEEN_CHECKS } else { length };
        for start in (0..length).step_by(at_a_time.max(1)) {
            let end = length.min(start + at_a_time);
            link.queue(rows(page, start..end, self.sequence));
            self.wait(link)?;
            if self.sequence == Sequence::B21 && end - start == ROWS_BETWEEN_CHECKS {
                self.request(link, Request::CHECK_ROWS, &[&two_bytes(end - 1)[..], &[1]].concat())?;
            }
        }
        self.request(link, Request::END_PAGE, &[1])?;
        Ok(self.replies.dropped.is_none() || !self.replies.answer.is_empty())
    }

    /// Sends a page again if a fault came before the printer had all of it. After that, the label may be out, so it is only named.
    fn print_page(&mut self, link: &mut dyn Link, ticket: Ticket, page: &Bitmap) -> Result<()> {
        for tries in 1.. {
            let is_taken = self.send_page(link, page)?;
            if is_taken && link.state().answers && self.replies.dropped.is_none() {
                self.replies.phase =
                    if self.sequence == Sequence::B1 { Phase::Counting(ticket) } else { Phase::Ending };
                link.wait_until(&mut self.replies, |replies, _| replies.phase == Phase::Idle)?;
            }
            let fault = self.replies.dropped;
            if fault.is_some() {
                self.await_recovery(link, tries)?;
            }
            // Without it, the printer refuses the next job.
            if self.sequence == Sequence::B1 || fault.is_some() || !link.state().answers {
                self.request(link, Request::END_JOB, &[1])?;
            }
            if is_taken {
                link.abandon_spoiled_row();
                break;
            }
            link.restart_row();
        }
        Ok(())
    }

    /// Only the cover and the paper show in its status, so no other fault can be waited out.
    fn await_recovery(&mut self, link: &mut dyn Link, tries: usize) -> Result<()> {
        link.discard_queue();
        self.replies.awaited = None;
        match self.replies.dropped {
            Some(Fault::CoverOpen | Fault::PaperOut) if tries < MAX_TRIES => {}
            Some(fault) => return Err(fault.error()),
            None => return Ok(()),
        }
        link.wait_until(&mut self.replies, |_, state| state.is_ready && !state.has_fault)?;
        self.replies.dropped = None;
        Ok(())
    }
}

impl Driver for NiimbotDriver {
    fn listener(&mut self) -> &mut dyn Listener {
        &mut self.replies
    }

    /// Zeros finish the longest packet, which then fails its check.
    fn recover(&self) -> Vec<Command> {
        vec![Command::new([&[0; 262][..], &packet(Request::END_JOB.code, &[1])].concat())]
    }

    fn begin(&mut self, link: &mut dyn Link) -> Result<Feedback> {
        if !link.state().is_two_way {
            self.sequence = Sequence::of(self.setup.profile.model_id)?;
            return Ok(Feedback::Nothing);
        }
        // The printer has just said that it has no fault.
        self.replies.dropped = None;
        self.sequence = Sequence::of(self.ask_for_the_model(link)?)?;
        self.request(link, Request::ROLL_TAG, &[1])?;
        Ok(match self.sequence {
            Sequence::B1 => Feedback::Confirms,
            Sequence::B21 => Feedback::Acknowledges(Unconfirmed::NoConfirmation),
        })
    }

    fn print(
        &mut self,
        link: &mut dyn Link,
        label: &Bitmap,
        copies: usize,
        _: Option<Savings>,
    ) -> Result<()> {
        let head = self.setup.profile.head_width();
        let mut page = Bitmap::new(head, label.height());
        page.draw(
            label,
            if self.setup.profile.centres_roll { (head - label.width()) / 2 } else { Dots(0) },
            Dots(0),
        );
        for _ in 0..copies {
            link.wait_for_rows(&mut self.replies, 0)?;
            let Some(ticket) = link.start_row(&mut self.replies, 1)? else { break };
            self.print_page(link, ticket, &page)?;
        }
        Ok(())
    }

    fn finish(&mut self, _: &mut dyn Link) -> Result<Vec<Command>> {
        Ok(Vec::new())
    }
}
