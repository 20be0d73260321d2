use std::net::{Ipv4Addr, UdpSocket};
use std::path::PathBuf;
use std::str::FromStr;
use std::time::{Duration, Instant};

use clap::{Arg, Args};
use guardbar::diagnostic::warning;
use guardbar::mock::{InjectedFault, MockPrinter, Tray};
use guardbar::settings::Topic;
use guardbar::{Error, Millimetres, Result, Size};

use crate::cli::flags::{Flags, Takes};
use crate::cli::mock_port::{Incoming, Port};
use crate::cli::{Exit, say};

const DEFAULT_FAULT_TIME: Duration = Duration::from_secs(5);
/// What a printer's network card holds on top of the printer's own buffer.
const INTERFACE_BYTES: usize = 16 * 1024;
/// A serial line never says that a job has ended, nor does a sender that has vanished. This much silence
/// stands for it.
const END_OF_JOB: Duration = Duration::from_secs(2);

/// Be a printer on loopback TCP or a pseudo-terminal, and save each label as a picture
///
/// The first line of output is the address to print to. It runs until it is stopped.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar mock --listen 127.0.0.1:9100 --out labels
  guardbar mock --listen pty --out labels --paper-speed 50 --fault paper-out@20000+3")]
pub struct Mock {
    /// 127.0.0.1:PORT (0 picks a free port), pty, or pty:PATH to have a link made there
    #[arg(long, value_name = "ADDRESS")]
    listen: String,
    /// The folder for the labels
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    flags: Flags<Self>,
    /// Take bytes no faster than a serial line at this speed
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..), help_heading = "Behaviour")]
    baud: Option<u32>,
    /// Millimetres of paper a second [default: no time at all]
    #[arg(long, value_name = "MM", value_parser = parsed::<Millimetres>, help_heading = "Behaviour")]
    paper_speed: Option<Millimetres>,
    /// The size of the receive buffer [default: the profile's]
    #[arg(long, value_name = "BYTES", help_heading = "Behaviour")]
    buffer: Option<usize>,
    /// Drop what does not fit in the buffer, as on a three-wire cable
    #[arg(long, help_heading = "Behaviour")]
    no_flow_control: bool,
    /// Spoil the label under the head when the paper runs out, the cover opens or the power fails
    #[arg(long, help_heading = "Behaviour")]
    tear: bool,
    /// Be silent on the port, and answer over SNMP, as a Brother QL on a network does
    #[arg(long, help_heading = "Behaviour")]
    snmp: bool,
    /// paper-out, cover-open, foreign-roll, mute, power-loss, dropped-bytes, cable-out, cooling, skipped-confirmation or
    /// no-reports, after so many bytes and for so many seconds (5)
    #[arg(long, value_name = "KIND@BYTE[+SECONDS]", value_parser = fault, help_heading = "Behaviour")]
    fault: Vec<(InjectedFault, u64, Duration)>,
}

impl Takes for Mock {
    const TOPICS: &[Topic] = &[Topic::Model];
    const KEYS: &[&str] = &["size", "roll"];

    fn adjust(key: &str, flag: Arg) -> Arg {
        match key {
            "size" => flag
                .help("The size of the die-cut labels in it, for a printer that cannot print to their edges")
                .help_heading("Behaviour"),
            "roll" => flag
                .help("The endless roll in it, for a printer that knows its roll")
                .help_heading("Behaviour"),
            _ => flag,
        }
    }
}

/// A value that the library parses, with its remedy kept in the message.
fn parsed<T: FromStr<Err = Error>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error: Error| say::in_one_line(error.diagnostic()))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("give a number of seconds")
}

fn fault(text: &str) -> Result<(InjectedFault, u64, Duration), String> {
    let (kind, when) = text.split_once('@').unwrap_or((text, "0"));
    let (byte, lasting) =
        when.split_once('+').map_or((when, Ok(DEFAULT_FAULT_TIME)), |(byte, time)| (byte, seconds(time)));
    Ok((parsed(kind)?, byte.parse().map_err(|_| "write it like paper-out@20000+3")?, lasting?))
}

/// On this computer only, at any free port.
fn open_snmp_port() -> Result<UdpSocket> {
    let socket = UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)).map_err(Error::input)?;
    socket.set_nonblocking(true).map_err(Error::input)?;
    Ok(socket)
}

fn answer_over_snmp(socket: &UdpSocket, mock_printer: &MockPrinter) {
    let mut request = [0; 512];
    if let Ok((length, sender)) = socket.recv_from(&mut request)
        && let Some(answer) = mock_printer.snmp_answer(&request[..length])
    {
        // A sender that has gone needs no answer.
        let _ = socket.send_to(&answer, sender);
    }
}

impl Mock {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.flags.settings()?;
        let profile = settings.profile()?;
        let mut port = Port::open(&self.listen)?;
        let mut mock_printer = self.equip(MockPrinter::new(&profile), settings.design()?.size);
        let mut tray = Tray::new(&self.out, &profile)?;
        let snmp = self.snmp.then(open_snmp_port).transpose()?;
        let snmp_port = snmp
            .as_ref()
            .and_then(|socket| socket.local_addr().ok())
            .map(|it| format!("?snmp={}", it.port()));
        say::result(format!("{}{}", port.address(), snmp_port.unwrap_or_default()))?;

        // A line that is quiet for long enough ends a job, once.
        let start = Instant::now();
        let mut last_busy = None;
        let mut pending = Vec::new();
        let mut is_ending = false;
        loop {
            mock_printer.run_until(start.elapsed());
            let incoming =
                if pending.len() < INTERFACE_BYTES { port.receive(&mut pending) } else { Incoming::Nothing };
            is_ending |= incoming == Incoming::End;
            let taken = mock_printer.receive(&pending);
            pending.drain(..taken);

            let is_through = pending.is_empty() && mock_printer.is_still();
            let is_stopped = [InjectedFault::PaperOut, InjectedFault::CoverOpen, InjectedFault::Cooling]
                .iter()
                .any(|it| mock_printer.has(*it));
            if taken > 0 || incoming == Incoming::Start || !is_through || is_stopped {
                last_busy = Some(Instant::now());
            }
            let has_gone_quiet = last_busy.take_if(|busy| busy.elapsed() > END_OF_JOB).is_some();
            is_ending |= last_busy.is_none() && port.has_a_queue();
            if (is_ending && is_through) || (!port.tells_the_end() && has_gone_quiet) {
                mock_printer.hang_up();
            }
            // A label is on disk before the sender hears that it is printed.
            let labels = tray.collect(&mut mock_printer)?;
            let replies = mock_printer.take_replies();
            match &snmp {
                Some(socket) => answer_over_snmp(socket, &mock_printer),
                None => port.send(&replies),
            }
            labels.iter().try_for_each(|label| say::result(label.display()))?;
            for text in mock_printer.take_protocol_errors() {
                say::diagnostic(&warning!(Other, text));
            }
            if (is_ending && is_through) || mock_printer.has(InjectedFault::PowerLoss) {
                port.hang_up();
                is_ending = false;
            }
            if taken == 0 {
                std::thread::sleep(Duration::from_micros(if last_busy.is_none() { 5000 } else { 250 }));
            }
        }
    }

    fn equip(&self, mut mock_printer: MockPrinter, labels: Option<Size>) -> MockPrinter {
        if let Some(size) = labels {
            mock_printer = mock_printer.with_labels(size);
        }
        if let Some(baud) = self.baud {
            mock_printer = mock_printer.with_baud(baud);
        }
        if let Some(speed) = self.paper_speed {
            mock_printer = mock_printer.with_paper_speed(speed);
        }
        if let Some(bytes) = self.buffer {
            mock_printer = mock_printer.with_buffer(bytes);
        }
        if self.no_flow_control {
            mock_printer = mock_printer.without_flow_control();
        }
        if self.tear {
            mock_printer = mock_printer.tearing_labels();
        }
        self.fault.iter().fold(mock_printer, |mock_printer, &(injected_fault, byte, lasting)| {
            mock_printer.with_injected_fault(injected_fault, byte, lasting)
        })
    }
}
