//! Bytes to and from a printer. A transport is one file behind the [`Transport`] trait.
//!
//! No call waits longer than it is told to, so that the job above decides what a delay means.

mod address;
mod claim;
mod connect;
mod cups;
mod discover;
mod file;
#[cfg(unix)]
mod lp;
mod messages;
mod pump;
mod serial;
pub(crate) mod snmp;
mod spool;
#[cfg(windows)]
mod spooler;
mod tcp;
mod usb;
#[cfg(windows)]
mod winspool;

use std::io;
use std::time::{Duration, Instant};

pub use address::{Address, Flow};
pub(crate) use connect::{DEFAULT_BAUD, connect};
pub use discover::{Found, discover};
use messages::broken;
pub(crate) use messages::{list_the_printers, lost};

use crate::base::error::{Error, Result};

/// An open connection to a printer. Dropping it abandons whatever is not yet delivered.
pub trait Transport {
    /// Sends some of `bytes`, and says how many. 0 means that the printer took none within `wait`;
    /// the next call must then offer the same bytes.
    ///
    /// # Errors
    ///
    /// Fails if the connection is lost.
    fn write(&mut self, bytes: &[u8], wait: Duration) -> Result<usize>;

    /// Takes what the printer has said, waiting up to `wait` for it. 0 means nothing.
    ///
    /// # Errors
    ///
    /// Fails if the connection is lost.
    fn read(&mut self, _buffer: &mut [u8], wait: Duration) -> Result<usize> {
        std::thread::sleep(wait);
        Ok(0)
    }

    /// Whether a printer could answer over this connection at all.
    fn is_two_way(&self) -> bool;

    /// Whether the connection is slower than the paper, so that bytes are worth saving.
    fn is_slow(&self) -> bool {
        false
    }

    /// How long after opening it may take before the first byte gets through.
    fn connecting_time(&self) -> Duration {
        Duration::ZERO
    }

    /// Whether the printer can hold the sender back. If not, the job paces itself.
    fn has_flow_control(&self) -> bool {
        true
    }

    /// Bytes that were written but have not yet left this computer.
    ///
    /// # Errors
    ///
    /// Fails if the connection is lost.
    fn undelivered(&mut self) -> Result<usize> {
        Ok(0)
    }

    /// Why the system would keep a job waiting in its queue, with the remedy, if it says so.
    fn holdup(&self) -> Option<Error> {
        None
    }

    /// Closes the connection, once nothing is undelivered. A spooler returns the id of its job.
    ///
    /// # Errors
    ///
    /// Fails if the last bytes cannot be delivered, or if a spooler refuses the job.
    fn finish(self: Box<Self>) -> Result<Option<String>>;

    /// The time. A simulation overrides it.
    fn now(&self) -> Instant {
        Instant::now()
    }
}

/// Whether a call merely ran out of time or was woken early.
fn is_delay(error: &io::Error) -> bool {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    matches!(error.kind(), TimedOut | WouldBlock | Interrupted)
}

/// The count from a read or write with a deadline.
fn progress(result: io::Result<usize>) -> Result<usize> {
    result.or_else(|error| if is_delay(&error) { Ok(0) } else { Err(broken(error)) })
}
