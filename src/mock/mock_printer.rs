//! A mock with a finite buffer, a line rate, a paper speed and faults. Its owner moves its clock.

use std::time::Duration;

use super::mechanism::{Mechanism, ProtocolError};
use super::{Interpreter, interpreter, snmp};
use crate::base::keyword::keywords;
use crate::bitmap::Bitmap;
use crate::profile::Profile;
use crate::units::{Dots, Millimetres, Size};

/// The longest immediate command, and so how far back an interpreter may look.
const RECENT_BYTES: usize = 10;
/// A printer's memory for one picture is finite too.
const MAX_COMMAND_LEN: usize = 16 << 20;
/// How far a line may catch up when its owner is late in offering bytes.
const LINE_SLACK: Duration = Duration::from_millis(20);

keywords! {
    /// What can be made to go wrong.
    pub enum InjectedFault {
        /// The printer stops, and keeps what it holds.
        PaperOut = "paper-out",
        /// The printer stops, and keeps what it holds.
        CoverOpen = "cover-open",
        /// The printer prints, and answers nothing.
        Mute = "mute",
        /// The printer loses what it holds, and all that is sent until it is on again.
        PowerLoss = "power-loss",
        /// The printer works, but what is sent meanwhile never arrives.
        DroppedBytes = "dropped-bytes",
        /// A label printer waits before its next label.
        Cooling = "cooling",
        /// The printer works, but nothing passes in either direction, as when a serial cable is out.
        CableOut = "cable-out",
        /// The printer prints the next label and does not confirm it, however long this fault lasts.
        SkippedConfirmation = "skipped-confirmation",
        /// An ESC/POS printer sends no status reports unless it is asked, like many clones.
        NoReports = "no-reports",
        /// The roll has no tag from the printer's maker. A DYMO 550 refuses it, and a Niimbot prints pale.
        ForeignRoll = "foreign-roll",
    }
}

/// A simulated printer. By default it has the profile's buffer, and takes no time.
pub struct MockPrinter {
    profile: Profile,
    interpreter: Box<dyn Interpreter>,
    mechanism: Mechanism,
    /// Bytes from `next` on wait for their turn.
    received: Vec<u8>,
    next: usize,
    /// How much of an unfinished command has left the buffer for the picture memory.
    absorbed: usize,
    recent: [u8; RECENT_BYTES],
    count: u64,
    capacity: usize,
    has_flow_control: bool,
    tears_labels: bool,
    byte_time: Duration,
    row_time: Duration,
    roll: Dots,
    now: Duration,
    line_free_at: Duration,
    head_free_at: Duration,
    is_hung_up: bool,
    /// At which byte each starts, and how long it lasts.
    planned: Vec<(u64, InjectedFault, Duration)>,
    /// When each ends.
    injected_faults: Vec<(InjectedFault, Duration)>,
}

impl MockPrinter {
    /// A printer of this model, switched on and loaded.
    pub fn new(profile: &Profile) -> Self {
        let mut mechanism = Mechanism::new(profile.head_width());
        mechanism.roll = profile.loaded.map(|loaded| loaded.roll);
        Self {
            profile: profile.clone(),
            interpreter: interpreter(profile),
            mechanism,
            received: Vec::new(),
            next: 0,
            absorbed: 0,
            recent: [0; RECENT_BYTES],
            count: 0,
            capacity: profile.buffer_bytes,
            has_flow_control: true,
            tears_labels: false,
            byte_time: Duration::ZERO,
            row_time: Duration::ZERO,
            roll: Dots(usize::MAX),
            now: Duration::ZERO,
            line_free_at: Duration::ZERO,
            head_free_at: Duration::ZERO,
            is_hung_up: false,
            planned: Vec::new(),
            injected_faults: Vec::new(),
        }
    }

    /// Sets the size of the receive buffer, in bytes.
    #[must_use]
    pub fn with_buffer(self, bytes: usize) -> Self {
        Self { capacity: bytes.max(1), ..self }
    }

    /// Takes bytes no faster than a serial line at this speed.
    #[must_use]
    pub fn with_baud(self, baud: u32) -> Self {
        Self { byte_time: Duration::from_secs(10) / baud.max(1), ..self }
    }

    /// Moves this much paper in a second, and at least a millimetre.
    #[must_use]
    pub fn with_paper_speed(self, per_second: Millimetres) -> Self {
        let row = self.profile.resolution().millimetres(Dots(1));
        Self { row_time: Duration::from_secs_f64(row.0 / per_second.0.max(1.0)), ..self }
    }

    /// Loads die-cut labels. If the profile has edges that it cannot print, dots there are lost, with a protocol error.
    #[must_use]
    pub fn with_labels(mut self, size: Size) -> Self {
        if self.profile.knows_its_roll() {
            let loaded = self.profile.for_labels(Some(size), false).ok().and_then(|profile| profile.loaded);
            self.mechanism.roll = loaded.map(|loaded| loaded.roll);
            return self;
        }
        let Profile { label_side, label_end, widest_label, .. } = self.profile;
        let inside =
            |length: Millimetres, edge: Millimetres| self.profile.resolution().dots(length + edge * -2.0);
        if self.profile.has_label_edges() {
            let width = inside(size.width, label_side).min(widest_label.unwrap_or(self.mechanism.head));
            self.mechanism.area = Some((width, inside(size.height, label_end)));
        }
        self
    }

    /// Drops what does not fit in the buffer, with a protocol error, instead of holding the sender back.
    #[must_use]
    pub fn without_flow_control(self) -> Self {
        Self { has_flow_control: false, ..self }
    }

    /// Spoils the label under the head when the paper runs out, the cover opens or the power fails.
    #[must_use]
    pub fn tearing_labels(self) -> Self {
        Self { tears_labels: true, ..self }
    }

    /// Starts a fault once this many bytes have come, and ends it a while later.
    #[must_use]
    pub fn with_injected_fault(
        mut self,
        injected_fault: InjectedFault,
        at_byte: u64,
        lasting: Duration,
    ) -> Self {
        self.planned.push((at_byte, injected_fault, lasting));
        self.start_faults();
        self
    }

    pub(super) fn with_roll(self, roll: Dots) -> Self {
        Self { roll, ..self }
    }

    /// Whether this fault is on now.
    pub fn has(&self, injected_fault: InjectedFault) -> bool {
        self.injected_faults.iter().any(|(known, _)| *known == injected_fault)
    }

    /// Whether the head stands still, because it has no work or there is a fault.
    pub fn is_still(&self) -> bool {
        self.head_free_at <= self.now
    }

    /// Gives bytes to the printer, and returns how many it took.
    pub fn receive(&mut self, bytes: &[u8]) -> usize {
        self.line_free_at = self.line_free_at.max(self.now.saturating_sub(LINE_SLACK));
        for (taken, &byte) in bytes.iter().enumerate() {
            if self.is_full() {
                self.work();
            }
            if self.line_free_at > self.now || (self.is_full() && self.has_flow_control) {
                self.work();
                return taken;
            }
            self.line_free_at += self.byte_time;
            self.take(byte);
        }
        self.work();
        bytes.len()
    }

    /// Closes the sender's connection. When all is printed, the last label is handed over.
    pub fn hang_up(&mut self) {
        self.is_hung_up = true;
        self.work();
    }

    /// Moves the clock on to this long after the printer was made.
    pub fn run_until(&mut self, time: Duration) {
        let ends = |mock_printer: &Self| {
            mock_printer
                .injected_faults
                .iter()
                .map(|(_, end)| *end)
                .chain([mock_printer.head_free_at])
                .filter(|end| *end > mock_printer.now)
                .min()
        };
        while let Some(event) = ends(self).filter(|event| *event < time) {
            self.run_at(event);
        }
        self.run_at(time.max(self.now));
    }

    /// The bytes that the printer has answered since the last call.
    pub fn take_replies(&mut self) -> Vec<u8> {
        let replies = std::mem::take(&mut self.mechanism.replies);
        if self.has(InjectedFault::Mute) || self.has(InjectedFault::CableOut) { Vec::new() } else { replies }
    }

    /// Its answer to an SNMP request for its description or its status.
    #[doc(hidden)]
    pub fn snmp_answer(&self, request: &[u8]) -> Option<Vec<u8>> {
        let status = self.interpreter.snmp_status(&self.mechanism);
        snmp::answer(request, self.profile.description(), status.as_deref())
    }

    /// The labels finished since the last call, spoiled ones too.
    pub fn take_labels(&mut self) -> Vec<Bitmap> {
        self.take_sheets().into_iter().filter(|sheet| sheet.inked_rows().is_some()).collect()
    }

    /// What a real printer would have rejected or misprinted, since the last call.
    pub fn take_protocol_errors(&mut self) -> Vec<String> {
        self.take_typed_protocol_errors().into_iter().map(|error| error.text).collect()
    }

    pub(super) fn take_typed_protocol_errors(&mut self) -> Vec<ProtocolError> {
        std::mem::take(&mut self.mechanism.protocol_errors)
    }

    pub(super) fn take_sheets(&mut self) -> Vec<Bitmap> {
        std::mem::take(&mut self.mechanism.sheets)
    }

    pub(super) fn is_roll_spent(&self) -> bool {
        self.mechanism.travel > self.roll
    }

    pub(super) fn has_lost_dots(&self) -> bool {
        self.mechanism.has_lost_dots
    }

    /// The rows that are drawn on the sheet already, and have yet to pass the head.
    fn rows_to_come(&self) -> Dots {
        let time = self.head_free_at.saturating_sub(self.now);
        Dots(time.as_nanos().checked_div(self.row_time.as_nanos()).unwrap_or(0) as usize)
    }

    fn is_full(&self) -> bool {
        self.received.len() - self.next - self.absorbed >= self.capacity
    }

    fn take(&mut self, byte: u8) {
        self.count += 1;
        self.is_hung_up = false;
        let is_lost = self.has(InjectedFault::PowerLoss)
            || self.has(InjectedFault::DroppedBytes)
            || self.has(InjectedFault::CableOut);
        if !is_lost {
            if self.is_full() {
                self.mechanism.report_protocol_error("the receive buffer overflowed");
            } else {
                self.received.push(byte);
            }
            self.recent.copy_within(1.., 0);
            self.recent[RECENT_BYTES - 1] = byte;
            self.interpreter.interrupt(&self.recent, &self.received[self.next..], &mut self.mechanism);
            if std::mem::take(&mut self.mechanism.wants_wipe) {
                self.empty_buffer();
            }
        }
        if self.planned.iter().any(|(at_byte, ..)| *at_byte <= self.count) {
            self.work();
            self.start_faults();
        }
    }

    fn empty_buffer(&mut self) {
        self.received.clear();
        self.next = 0;
        self.absorbed = 0;
    }

    fn start_faults(&mut self) {
        let due: Vec<_> = self.planned.extract_if(.., |(at_byte, ..)| *at_byte <= self.count).collect();
        for (_, injected_fault, lasting) in due {
            self.injected_faults.push((injected_fault, self.now.saturating_add(lasting)));
            match injected_fault {
                InjectedFault::PowerLoss => self.lose_power(),
                InjectedFault::PaperOut | InjectedFault::CoverOpen if self.tears_labels => {
                    self.mechanism.slip(self.rows_to_come());
                }
                InjectedFault::SkippedConfirmation => self.mechanism.skips_a_confirmation = true,
                _ => {}
            }
        }
        self.update_sensors();
    }

    fn lose_power(&mut self) {
        if self.tears_labels {
            self.mechanism.take_back(self.rows_to_come());
        }
        self.empty_buffer();
        self.interpreter = interpreter(&self.profile);
        self.mechanism.drop_waiting_labels();
        self.mechanism.is_mid_label = false;
        self.mechanism.tear_off();
    }

    fn update_sensors(&mut self) {
        self.mechanism.withholds_reports = self.has(InjectedFault::NoReports);
        self.mechanism.has_foreign_roll = self.has(InjectedFault::ForeignRoll);
        let sensors = (
            self.has(InjectedFault::PaperOut),
            self.has(InjectedFault::CoverOpen),
            self.has(InjectedFault::Cooling),
        );
        let Mechanism { is_out_of_paper, is_open, is_hot, .. } = &mut self.mechanism;
        if sensors != (*is_out_of_paper, *is_open, *is_hot) {
            (*is_out_of_paper, *is_open, *is_hot) = sensors;
            self.interpreter.notice(&mut self.mechanism);
        }
    }

    fn run_at(&mut self, time: Duration) {
        self.now = time;
        self.injected_faults.retain(|(_, end)| *end > time);
        self.update_sensors();
        self.work();
    }

    /// Carries out commands until the head is busy, or there is nothing whole to do.
    fn work(&mut self) {
        self.work_in_turn();
        while self.interpreter.reads_ahead() && !self.is_roll_spent() && self.execute_whole_command() {
            self.work_in_turn();
        }
    }

    fn work_in_turn(&mut self) {
        while self.head_free_at <= self.now && !self.is_roll_spent() {
            if std::mem::take(&mut self.mechanism.is_mid_label) {
                self.mechanism.tear_off();
                self.interpreter.label_done(&mut self.mechanism);
            }
            let travel = self.mechanism.travel;
            let is_held = self.mechanism.is_stopped() || self.mechanism.is_cooling();
            if is_held || !(self.mechanism.start_copy() || self.execute_next()) {
                break;
            }
            self.head_free_at = self.now + self.row_time * (self.mechanism.travel - travel).0 as u32;
        }
        if self.next > self.received.len() / 2 {
            self.received.drain(..self.next);
            self.next = 0;
        }
    }

    fn execute_whole_command(&mut self) -> bool {
        let waiting = &self.received[self.next..];
        let length = (!waiting.is_empty()).then(|| self.interpreter.length(waiting)).flatten();
        if let Some(command) = length.and_then(|length| waiting.get(..length)) {
            self.interpreter.execute(command, &mut self.mechanism);
            self.next += command.len();
            self.absorbed = 0;
            return true;
        }
        self.absorbed = waiting.len();
        false
    }

    fn execute_next(&mut self) -> bool {
        if self.execute_whole_command() {
            return true;
        }
        // Like a real printer, it keeps half a command and takes the next sender's bytes for the rest.
        if self.is_hung_up && self.absorbed > 0 {
            self.mechanism.report_protocol_error("the job ends in the middle of a command");
        }
        if self.absorbed > MAX_COMMAND_LEN {
            self.mechanism.report_protocol_error("a command is larger than the printer's memory");
            self.empty_buffer();
        }
        if std::mem::take(&mut self.is_hung_up) {
            self.mechanism.tear_off();
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MINUTE: Duration = Duration::from_secs(60);
    /// 80 rows, which take a second.
    const ZPL_LABEL: &[u8] = b"^XA^LL80^FO0,0^GFA,80,80,1,nF^FS^FN1^FD ^FS^HV1,1,<,>,L^FS^XZ";

    fn mock_printer(profile: &str) -> MockPrinter {
        MockPrinter::new(&Profile::find(profile).unwrap())
            .with_paper_speed(Millimetres(10.0))
            .tearing_labels()
    }

    #[test]
    fn a_stop_tears_the_label_under_the_head() {
        for (injected_fault, rows) in
            [(InjectedFault::Mute, 80), (InjectedFault::PaperOut, 104), (InjectedFault::PowerLoss, 20)]
        {
            let mut mock_printer = mock_printer("zebra-203");
            mock_printer.receive(ZPL_LABEL);
            mock_printer.run_until(Duration::from_millis(250));
            mock_printer = mock_printer.with_injected_fault(injected_fault, 0, Duration::from_secs(1));
            mock_printer.run_until(MINUTE);
            assert_eq!(mock_printer.take_labels()[0].trimmed().height(), Dots(rows), "{injected_fault:?}");
        }
    }

    #[test]
    fn each_fault_costs_its_own_replies() {
        let replies = |injected_fault: InjectedFault| {
            let mut mock_printer = mock_printer("generic-58").with_injected_fault(injected_fault, 0, MINUTE);
            mock_printer.receive(b"\x1da\x0e\x1dr\x01\x1dr\x01");
            mock_printer.take_replies()
        };
        assert_eq!(replies(InjectedFault::Cooling), [0x10, 0, 0, 0, 0, 0]);
        assert_eq!(replies(InjectedFault::SkippedConfirmation), [0x10, 0, 0, 0, 0]);
        assert_eq!(replies(InjectedFault::NoReports), [0, 0]);
        assert_eq!(replies(InjectedFault::CableOut), [0_u8; 0]);
    }

    #[test]
    fn a_zebra_sends_back_the_field_that_it_is_asked_to_verify() {
        let mut mock_printer = mock_printer("zebra-203");
        mock_printer.receive(ZPL_LABEL);
        assert_eq!(mock_printer.take_replies(), b"< >");
    }
}
