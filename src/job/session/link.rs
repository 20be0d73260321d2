//! The session as a language's driver sees it.

use super::{Contact, Session};
use crate::base::error::Result;
use crate::job::control::{Event, interrupted};
use crate::job::journal::Journal;
use crate::language::{Command, Feedback, Link, LinkState, Listener, Ticket};

/// One row prints while the next arrives, so the paper never waits. A job that is cut off leaves no more in doubt.
const MAX_OPEN_ROWS: usize = 2;

impl Link for Session<'_, '_> {
    fn state(&self) -> LinkState {
        LinkState {
            now: self.transport.now(),
            is_two_way: self.transport.is_two_way(),
            is_serial: self.transport.is_slow(),
            answers: self.contact == Contact::Answers,
            is_ready: self.is_ready(),
            has_fault: self.watch.fault().is_some(),
            is_sending: self.outbox.has_commands(),
            feedback: self.ledger.feedback(),
            open_rows: self.ledger.open_rows(),
            printing_time: self.ledger.printing_time(),
            is_last_row: self.control.progress.started == self.control.progress.total,
        }
    }

    fn start_row(&mut self, listener: &mut dyn Listener, copies: usize) -> Result<Option<Ticket>> {
        self.wait_for_room(listener, MAX_OPEN_ROWS - 1)?;
        if !self.control.stop.allows_another_label() {
            return Ok(None);
        }
        let first = self.control.progress.started + 1;
        self.control.progress.started += copies * self.labels_per_row;
        self.control.write_journal(Journal::record);
        (self.control.observer)(Event::Started(&self.control.progress));
        Ok(Some(self.ledger.start(first..=self.control.progress.started)))
    }

    fn queue(&mut self, commands: Vec<Command>) {
        self.outbox.extend(commands);
        self.watch.progressed(self.transport.now());
    }

    fn end_row(&mut self) {
        self.is_row_queued = true;
    }

    fn discard_queue(&mut self) {
        self.outbox.abandon();
    }

    fn restart_row(&mut self) {
        self.ledger.restart();
    }

    fn abandon_spoiled_row(&mut self) -> bool {
        let is_abandoned = self.ledger.abandon_spoiled();
        self.count_rows();
        self.publish();
        is_abandoned
    }

    fn lower_feedback(&mut self, feedback: Feedback) {
        self.set_feedback(feedback);
        self.count_rows();
        self.publish();
    }

    fn take_disturbance(&mut self) -> bool {
        std::mem::take(&mut self.is_disturbed)
    }

    fn step(&mut self, listener: &mut dyn Listener) -> Result<()> {
        let mut outcome = self.exchange(listener);
        if outcome.is_ok() {
            self.report_halts();
            outcome = self.look_for_gaps(listener);
        }
        // What was confirmed in the last moments before an error still counts.
        self.count_rows();
        self.publish();
        outcome
    }

    fn check_deadlines(&self) -> Result<()> {
        let scene = self.scene();
        if self.control.stop.is_requested() && self.watch.is_stuck(scene) {
            return Err(interrupted());
        }
        self.watch.judge(scene)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;
    use std::io::Read;
    use std::sync::Arc;
    use std::time::{Duration, Instant};

    use super::*;
    use crate::job::control::{Control, Progress};
    use crate::language::{Evidence, Polling, Reply, Status};
    use crate::profile::Profile;
    use crate::transport::Transport;

    /// A made-up printer that acknowledges each packet, until it has had its fill. `?` asks for its page counter.
    struct PacketPrinter {
        packets_left: usize,
        pages: u8,
        replies: VecDeque<u8>,
        now: Instant,
    }

    impl Transport for PacketPrinter {
        fn write(&mut self, bytes: &[u8], _: Duration) -> Result<usize> {
            if bytes == b"?" {
                self.replies.push_back(self.pages);
            } else if self.packets_left > 0 {
                self.packets_left -= 1;
                self.pages += u8::from(bytes == b"end");
                self.replies.push_back(b'+');
            }
            Ok(bytes.len())
        }

        fn read(&mut self, buffer: &mut [u8], wait: Duration) -> Result<usize> {
            self.now += wait;
            Ok(self.replies.read(buffer).unwrap())
        }

        fn is_two_way(&self) -> bool {
            true
        }

        fn finish(self: Box<Self>) -> Result<Option<String>> {
            Ok(None)
        }

        fn now(&self) -> Instant {
            self.now
        }
    }

    #[derive(Default)]
    struct PacketListener {
        is_acknowledged: bool,
    }

    impl Listener for PacketListener {
        fn status_query(&mut self) -> Vec<u8> {
            b"?".to_vec()
        }

        fn polling(&self) -> Polling {
            Polling::Often
        }

        fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
            if byte == b'+' {
                self.is_acknowledged = true;
                replies.push(Reply::Progress);
            } else {
                replies.push(Reply::Evidence(byte.into(), Evidence::Printed));
                replies.push(Reply::Answer(Status::default()));
            }
        }
    }

    fn print_page(link: &mut dyn Link, listener: &mut PacketListener) -> Result<()> {
        link.start_row(listener, 1)?;
        for packet in ["start", "dots", "end"] {
            listener.is_acknowledged = false;
            link.queue(vec![Command::new(packet)]);
            if packet == "end" {
                link.end_row();
            }
            link.wait_until(listener, |listener, _| listener.is_acknowledged)?;
        }
        link.wait_until(listener, |_, state| state.open_rows == 0)
    }

    #[test]
    fn a_driver_can_wait_for_each_packet_and_gets_the_count_and_the_deadline() {
        let printer =
            PacketPrinter { packets_left: 7, pages: 0, replies: VecDeque::new(), now: Instant::now() };
        let mut control = Control::new();
        control.begin(3).unwrap();
        let profile = Profile::find("generic-58").unwrap();
        let mut session = Session::new(Box::new(printer), &profile, Arc::default(), &mut control);
        let mut listener = PacketListener::default();
        session.probe_status(&mut listener).unwrap();
        session.set_feedback(Feedback::Confirms);
        assert_eq!([(); 3].map(|()| print_page(&mut session, &mut listener).is_ok()), [true, true, false]);
        assert!(matches!(control.progress(), Progress { done: 2, started: 3, is_confirmed: true, .. }));
    }
}
