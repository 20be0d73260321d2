//! From an address to its transport. A new kind is registered here.

use std::path::Path;

use super::address::{Address, Flow, Place};
use super::messages::{list_the_printers, through_its_queue};
use super::spool::Spool;
use super::{Transport, cups, file, serial, tcp, usb};
use crate::base::diagnostic::printer_error;
use crate::base::error::Result;

pub(crate) const DEFAULT_BAUD: u32 = 9600;

/// `mock` makes the transport for a mock's folder, which this module knows nothing of.
pub(crate) fn connect(
    address: &Address,
    mock: impl FnOnce(&Path) -> Result<Box<dyn Transport>>,
) -> Result<Box<dyn Transport>> {
    Ok(match &address.0 {
        Place::Serial { path, baud, flow } => {
            Box::new(serial::Serial::open(path, baud.unwrap_or(DEFAULT_BAUD), flow.unwrap_or(Flow::None))?)
        }
        Place::Usb { id, serial } => Box::new(usb::Usb::open(*id, serial.as_deref())?),
        #[cfg(unix)]
        Place::Lp(path) => Box::new(super::lp::Lp::open(path)?),
        Place::Tcp { host, port, .. } => Box::new(tcp::Tcp::open(host, *port)?),
        Place::Cups(queue) if cfg!(unix) => Box::new(Spool::new(cups::Cups { queue: queue.clone() })?),
        #[cfg(windows)]
        Place::Spooler(name) => Box::new(Spool::new(super::spooler::Spooler::open(name)?)?),
        Place::File(path) => file::open(path)?,
        Place::StandardOutput => file::standard_output()?,
        Place::Mock(folder) => mock(folder)?,
        _ => {
            return Err(printer_error!(AddressForOtherSystem, address = address.to_string())
                .with_hint(through_its_queue())
                .with_hint(list_the_printers()));
        }
    })
}
