//! TSPL, as TSC printers and their many clones speak it.

use std::ops::Range;

use super::{Command, Cut, Encoded, Fault, Listener, Reply, Setup, Status, Stock, Writer};
use crate::profile::Savings;
use crate::{Bitmap, Dots, Millimetres};

/// Starts the commands that a printer obeys at once. One of them resets it.
const IMMEDIATE: &[u8] = b"\x1b!";

/// The length to flush out when the job that was cut off is not known.
const SHIPPING_LABEL: Millimetres = Millimetres(160.0);

pub(super) struct Tspl(pub(super) Setup);

impl Writer for Tspl {
    /// White finishes any picture, and is an unknown line outside one.
    fn recover(&self) -> Vec<Command> {
        let profile = &self.0.profile;
        let rows = profile.resolution().dots(self.0.size.map_or(SHIPPING_LABEL, |size| size.height));
        vec![Command::new(
            [vec![0xff; profile.head_width().0.div_ceil(8) * rows.0], b"\r\nCLS\r\n".to_vec()].concat(),
        )]
    }

    fn begin(&mut self) -> Vec<Command> {
        let Setup { profile, size, stock, gap, cut, speed, .. } = &self.0;
        let mut lines: Vec<String> = Vec::new();
        let rounded = |length: Millimetres| Millimetres((length.0 * 1000.0).round() / 1000.0);
        let spacing = if *stock == Stock::Continuous { *gap } else { Millimetres(0.0) };
        lines.extend(
            size.map(|size| format!("SIZE {},{}", rounded(size.width), rounded(size.height + spacing))),
        );
        lines.push(match stock {
            Stock::Continuous => "GAP 0 mm,0 mm".to_owned(),
            Stock::Gap => format!("GAP {gap},0 mm"),
            Stock::Mark => format!("BLINE {gap},0 mm"),
        });
        lines.push("DIRECTION 1,0".to_owned());
        lines.extend(self.0.darkness(15).map(|level| format!("DENSITY {level}")));
        lines.extend(speed.map(|speed| format!("SPEED {speed}")));
        lines.extend(
            profile.cutter.then(|| format!("SET CUTTER {}", if *cut == Cut::Each { "1" } else { "OFF" })),
        );
        vec![Command::new(lines.join("\r\n") + "\r\n")]
    }

    /// One command, because some clones drop what trickles in. Savings only crop it.
    fn label(&self, label: &Bitmap, copies: usize, savings: Option<Savings>) -> Encoded {
        let mut bytes = b"CLS\r\n".to_vec();
        let rows = label.inked_rows().filter(|_| savings.is_some()).unwrap_or(0..label.height().0);
        push_bitmap(label, 0..label.stride(), rows, &mut bytes);
        bytes.extend(format!("PRINT 1,{copies}\r\n").bytes());
        Encoded {
            once: Vec::new(),
            each: vec![Command::new(bytes).moving(label.height() * copies)],
            copies,
            length: Dots(0),
        }
    }

    fn end(&mut self) -> Vec<Command> {
        (self.0.cut == Cut::End).then(|| Command::new("CUT\r\n")).into_iter().collect()
    }
}

/// Sends a rectangle of whole bytes, in two if its data would hold an immediate command.
fn push_bitmap(label: &Bitmap, columns: Range<usize>, rows: Range<usize>, bytes: &mut Vec<u8>) {
    // 0 is black, so the bits that pad a row become 1 as they should.
    let data: Vec<u8> =
        rows.clone().flat_map(|y| label.row(y)[columns.clone()].iter().map(|byte| !byte)).collect();
    let halves = |range: &Range<usize>| {
        [range.start..range.start.midpoint(range.end), range.start.midpoint(range.end)..range.end]
    };
    if memchr::memmem::find(&data, IMMEDIATE).is_none() {
        bytes.extend(
            format!("BITMAP {},{},{},{},0,", columns.start * 8, rows.start, columns.len(), rows.len())
                .bytes(),
        );
        bytes.extend(data);
        bytes.extend(b"\r\n");
    } else if rows.len() > 1 {
        halves(&rows).into_iter().for_each(|half| push_bitmap(label, columns.clone(), half, bytes));
    } else {
        halves(&columns).into_iter().for_each(|half| push_bitmap(label, half, rows.clone(), bytes));
    }
}

/// TSPL tells its state in one byte, and has no word for "that label is printed".
#[derive(Default)]
pub(super) struct Replies {
    owed: usize,
}

impl Listener for Replies {
    fn status_query(&mut self) -> Vec<u8> {
        self.owed += 1;
        [IMMEDIATE, b"?"].concat()
    }

    fn hear(&mut self, byte: u8, replies: &mut Vec<Reply>) {
        const FAULTS: [(u8, Fault); 6] = [
            (0x01, Fault::CoverOpen),
            (0x04, Fault::PaperOut),
            (0x02, Fault::Jam),
            (0x08, Fault::RibbonOut),
            (0x10, Fault::Paused),
            (0x80, Fault::Other),
        ];
        if self.owed > 0 {
            self.owed -= 1;
            let status = Status::with_faults(FAULTS.map(|(bit, fault)| (byte & bit != 0, fault)));
            replies.push(Reply::Answer(Status { is_busy: byte & 0x20 != 0, ..status }));
        }
    }
}
