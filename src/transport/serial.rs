//! A serial port, with 8 data bits, no parity and one stop bit.

use std::io::{self, Read, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use serialport::{ClearBuffer, FlowControl, SerialPort};

use super::claim::{Claim, refusal};
use super::{Flow, Transport, lost, progress};
use crate::base::error::{Error, Result};
use crate::base::message::message;
use crate::base::remedy::named;

/// An Epson signals "busy" with 128 bytes to spare. Where we watch that signal ourselves, no more
/// than two such writes are ever on their way.
const WATCHED_WRITE: usize = 32;
/// Elsewhere the system's queue is kept short too, so that we know how far sending has got.
const USUAL_WRITE: usize = 512;

/// Such a port opens at once, and queues what is written until the radio link is up.
const BLUETOOTH_TIME: Duration = Duration::from_secs(5);

pub(super) struct Serial {
    port: Box<dyn SerialPort>,
    flow: Flow,
    /// The time that one byte takes on the line.
    byte_time: Duration,
    is_bluetooth: bool,
    _claim: Claim,
}

impl Serial {
    pub(super) fn open(name: &str, baud: u32, flow: Flow) -> Result<Self> {
        let path = Path::new(name);
        let claim = Claim::take(&path.canonicalize().unwrap_or(path.to_owned()).to_string_lossy(), name)?;
        let control = match flow {
            Flow::RtsCts => FlowControl::Hardware,
            Flow::XonXoff => FlowControl::Software,
            Flow::None | Flow::DtrDsr => FlowControl::None,
        };
        // A printer holds its replies back until it sees DTR.
        let builder = serialport::new(name, baud).flow_control(control).dtr_on_open(true);
        let mut port = open_port(builder).map_err(|cause| match cause.kind() {
            serialport::ErrorKind::NoDevice if path.exists() => {
                refusal(path, &io::ErrorKind::ResourceBusy.into())
            }
            serialport::ErrorKind::Unknown => refusal(
                path,
                &io::Error::other(format!("it is not a serial port that takes {baud} baud ({cause})")),
            ),
            _ => refusal(path, &cause.into()),
        })?;
        if flow == Flow::DtrDsr {
            let no_line = |cause| {
                Error::printer(format!("{name} has no DSR line: {cause}"))
                    .with_advice(message!("choose another {}", named("flow")))
            };
            port.read_data_set_ready().map_err(no_line)?;
        }
        let is_bluetooth = ["rfcomm", "Bluetooth"].iter().any(|word| name.contains(word));
        Ok(Self { port, flow, is_bluetooth, byte_time: Duration::from_secs(10) / baud.max(1), _claim: claim })
    }
}

/// Writes must never block, and XON/XOFF must work one way only: sent by us, those bytes would
/// land in a picture.
#[cfg(unix)]
fn open_port(builder: serialport::SerialPortBuilder) -> serialport::Result<Box<dyn SerialPort>> {
    use rustix::termios::{InputModes, OptionalActions, tcgetattr, tcsetattr};
    use std::os::fd::{AsRawFd, BorrowedFd};

    let port = builder.open_native()?;
    #[allow(unsafe_code, reason = "serialport offers only a raw descriptor for these system calls")]
    // SAFETY: `port` owns the descriptor and outlives this borrow.
    let descriptor = unsafe { BorrowedFd::borrow_raw(port.as_raw_fd()) };
    let configure = || {
        rustix::io::ioctl_fionbio(descriptor, true)?;
        let mut settings = tcgetattr(descriptor)?;
        if settings.input_modes.intersects(InputModes::IXOFF | InputModes::IXANY) {
            settings.input_modes -= InputModes::IXOFF | InputModes::IXANY;
            tcsetattr(descriptor, OptionalActions::Now, &settings)?;
        }
        Ok(())
    };
    configure().map_err(|cause: rustix::io::Errno| io::Error::from(cause))?;
    Ok(Box::new(port))
}

#[cfg(not(unix))]
fn open_port(builder: serialport::SerialPortBuilder) -> serialport::Result<Box<dyn SerialPort>> {
    builder.open()
}

impl Transport for Serial {
    fn write(&mut self, bytes: &[u8], wait: Duration) -> Result<usize> {
        let is_watched = self.flow == Flow::DtrDsr;
        let most = if is_watched { WATCHED_WRITE } else { USUAL_WRITE };
        let deadline = Instant::now() + wait;
        while self.undelivered()? > most || (is_watched && !self.port.read_data_set_ready().map_err(lost)?) {
            if Instant::now() >= deadline {
                return Ok(0);
            }
            std::thread::sleep(
                (self.byte_time * 16).clamp(Duration::from_millis(1), wait.max(Duration::from_millis(1))),
            );
        }
        self.port.set_timeout(wait).map_err(lost)?;
        let written = progress(self.port.write(&bytes[..bytes.len().min(most)]))?;
        if is_watched {
            // A USB adapter has a queue of its own that the system does not count.
            std::thread::sleep(self.byte_time * written as u32);
        }
        Ok(written)
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> Result<usize> {
        self.port.set_timeout(wait).map_err(lost)?;
        progress(self.port.read(buffer))
    }

    fn is_two_way(&self) -> bool {
        true
    }

    fn is_slow(&self) -> bool {
        true
    }

    fn connecting_time(&self) -> Duration {
        if self.is_bluetooth { BLUETOOTH_TIME } else { Duration::ZERO }
    }

    fn has_flow_control(&self) -> bool {
        self.flow != Flow::None
    }

    fn undelivered(&mut self) -> Result<usize> {
        Ok(self.port.bytes_to_write().map_err(lost)? as usize)
    }

    fn finish(mut self: Box<Self>) -> Result<Option<String>> {
        if self.undelivered()? == 0 { Ok(None) } else { Err(lost("the last bytes were not taken")) }
    }
}

impl Drop for Serial {
    /// Closing a port waits half a minute for bytes that a stopped printer will never take.
    fn drop(&mut self) {
        if self.port.bytes_to_write().is_ok_and(|waiting| waiting > 0) {
            let _ = self.port.clear(ClearBuffer::Output);
        }
    }
}
