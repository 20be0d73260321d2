//! The parts that every printer has: a head, paper under it, and sensors.

use std::collections::VecDeque;

use crate::bitmap::Bitmap;
use crate::profile::Roll;
use crate::units::Dots;

const MAX_PROTOCOL_ERRORS: usize = 100;
/// Paper that is never cut is handed over in pieces this long.
const MAX_SHEET_LEN: Dots = Dots(500_000);
const MAX_LABEL_LEN: Dots = Dots(32_000);
/// How far the paper moves unprinted when it is disturbed.
const SLIP: Dots = Dots(24);

/// A picture in a label printer's memory.
pub(super) struct Placed {
    pub(super) picture: Bitmap,
    pub(super) left: Dots,
    pub(super) top: Dots,
}

/// A flag in a status byte.
pub(super) fn bit(is_set: bool, mask: u8) -> u8 {
    if is_set { mask } else { 0 }
}

#[derive(Debug, Default)]
pub(super) struct Mechanism {
    pub(super) head: Dots,
    /// The width and length that it prints of a die-cut label, if not all.
    pub(super) area: Option<(Dots, Dots)>,
    /// What is in a printer that can tell. With none, it takes a page for any.
    pub(super) roll: Option<Roll>,
    /// The paper since the last cut.
    sheet: Bitmap,
    pub(super) sheets: Vec<Bitmap>,
    /// All the paper that has ever moved.
    pub(super) travel: Dots,
    /// A label printer's label, and how many more of it are to come.
    pub(super) run: Option<(Bitmap, usize)>,
    /// The labels that follow those, in a printer that reads ahead.
    backlog: VecDeque<Bitmap>,
    /// One of them is under the head.
    pub(super) is_mid_label: bool,
    pub(super) is_out_of_paper: bool,
    pub(super) is_open: bool,
    pub(super) is_hot: bool,
    pub(super) has_foreign_roll: bool,
    pub(super) skips_a_confirmation: bool,
    pub(super) withholds_reports: bool,
    /// Set by a command that empties the receive buffer.
    pub(super) wants_wipe: bool,
    pub(super) has_lost_dots: bool,
    pub(super) replies: Vec<u8>,
    pub(super) protocol_errors: Vec<ProtocolError>,
}

/// Something that a real printer would have rejected or misprinted.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ProtocolError {
    pub(crate) kind: ProtocolErrorKind,
    pub(crate) text: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ProtocolErrorKind {
    /// Another model could carry the command out.
    Unsupported,
    /// Bytes outside any command, which a receipt printer prints as text.
    PlainText,
    Other,
}

impl Mechanism {
    pub(super) fn new(head: Dots) -> Self {
        Self { head, sheet: Bitmap::new(head, Dots(0)), ..Self::default() }
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.is_out_of_paper || self.is_open
    }

    /// Whether a label waits for the head to cool.
    pub(super) fn is_cooling(&self) -> bool {
        self.is_hot && self.labels_left() > usize::from(self.is_mid_label)
    }

    pub(super) fn report_protocol_error(&mut self, protocol_error: impl Into<String>) {
        self.report(ProtocolErrorKind::Other, protocol_error);
    }

    pub(super) fn report(&mut self, kind: ProtocolErrorKind, text: impl Into<String>) {
        let protocol_error = ProtocolError { kind, text: text.into() };
        if self.protocol_errors.len() < MAX_PROTOCOL_ERRORS
            && self.protocol_errors.last() != Some(&protocol_error)
        {
            self.protocol_errors.push(protocol_error);
        }
    }

    pub(super) fn feed(&mut self, rows: Dots) {
        if self.sheet.height() > MAX_SHEET_LEN {
            self.tear_off();
        }
        self.sheet.lengthen(rows);
        self.travel += rows;
    }

    /// Complains if a picture at `left` has black dots past `edge`.
    fn check_width(&mut self, picture: &Bitmap, left: Dots, edge: Dots) {
        let beyond = (edge - left).0..picture.width().0;
        if (0..picture.height().0).any(|y| beyond.clone().any(|x| picture.is_black(Dots(x), Dots(y)))) {
            self.has_lost_dots = true;
            self.report_protocol_error(format!("a picture reaches past the printable width of {edge}"));
        }
    }

    /// Prints a picture and feeds its height.
    pub(super) fn burn(&mut self, picture: &Bitmap, left: Dots) {
        let (width, length) = self.area.unwrap_or((self.head, Dots(usize::MAX)));
        self.check_width(picture, left, width);
        self.feed(picture.height());
        let top = self.sheet.height() - picture.height();
        if self.area.is_none() {
            return self.sheet.draw(picture, left, top);
        }
        if picture.inked_rows().is_some_and(|rows| top + Dots(rows.end) > length) {
            self.report_protocol_error(format!("a picture reaches past the printable length of {length}"));
        }
        self.sheet.draw(
            &picture.crop(Dots(0), Dots(0), width - left, picture.height().min(length - top)),
            left,
            top,
        );
    }

    /// The blank paper between the last ink and the head.
    pub(super) fn blank_end(&self) -> Option<Dots> {
        (0..self.sheet.height().0).rev().position(|y| !self.sheet.is_blank_row(y)).map(Dots)
    }

    /// Removes the last rows from the sheet, and gives them.
    pub(super) fn take_back(&mut self, rows: Dots) -> Bitmap {
        let kept = self.sheet.height() - rows;
        let rest = self.sheet.crop(Dots(0), kept, self.head, self.sheet.height() - kept);
        self.sheet = self.sheet.crop(Dots(0), Dots(0), self.head, kept);
        rest
    }

    /// Leaves a white band across the sheet, before the rows that have yet to pass the head.
    pub(super) fn slip(&mut self, rows_to_come: Dots) {
        let rest = self.take_back(rows_to_come);
        if self.sheet.inked_rows().is_some() {
            self.sheet.lengthen(SLIP);
        }
        self.sheet.append(&rest);
    }

    /// Sends the reply that vouches for a label, unless this one is to be skipped.
    pub(super) fn confirm(&mut self, reply: &[u8]) {
        if !std::mem::take(&mut self.skips_a_confirmation) {
            self.replies.extend(reply);
        }
    }

    pub(super) fn tear_off(&mut self) {
        if self.sheet.height() > Dots(0) {
            self.sheets.push(std::mem::replace(&mut self.sheet, Bitmap::new(self.head, Dots(0))));
        }
    }

    /// Lays a label printer's pictures out on one label, and queues its copies.
    pub(super) fn queue(
        &mut self,
        pictures: &[Placed],
        width: Option<Dots>,
        length: Option<Dots>,
        copies: usize,
    ) {
        let extent = pictures.iter().map(|placed| placed.top + placed.picture.height()).max();
        let length = length.or(extent).unwrap_or_default().clamp(Dots(1), MAX_LABEL_LEN);
        let mut label = Bitmap::new(width.unwrap_or(self.head).min(self.head), length);
        for Placed { picture, left, top } in pictures {
            self.check_width(picture, *left, label.width());
            label.draw(picture, *left, *top);
        }
        if extent.is_some_and(|extent| extent > length + Dots(1)) {
            self.report_protocol_error("a picture is longer than the label");
        }
        self.run = Some((label, copies));
    }

    /// Queues one label behind any that wait already.
    pub(super) fn queue_behind(&mut self, label: &Bitmap) {
        self.backlog.push_back(label.crop(
            Dots(0),
            Dots(0),
            label.width(),
            label.height().min(MAX_LABEL_LEN),
        ));
    }

    pub(super) fn drop_waiting_labels(&mut self) {
        self.run = None;
        self.backlog.clear();
    }

    /// Prints the queued labels upside down.
    pub(super) fn turn_run(&mut self) {
        if let Some((label, _)) = &mut self.run {
            *label = label.turned(2);
        }
    }

    /// Starts the next label of a run, if there is one.
    pub(super) fn start_copy(&mut self) -> bool {
        let run = self.run.take().filter(|(_, copies)| *copies > 0);
        let Some((label, copies)) = run.or_else(|| Some((self.backlog.pop_front()?, 1))) else {
            return false;
        };
        self.burn(&label, Dots(0));
        self.run = Some((label, copies - 1));
        self.is_mid_label = true;
        true
    }

    pub(super) fn labels_left(&self) -> usize {
        self.run
            .as_ref()
            .map_or(0, |(_, copies)| *copies)
            .saturating_add(self.backlog.len() + usize::from(self.is_mid_label))
    }
}
