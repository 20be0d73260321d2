//! Listing what may be a printer. No print data is sent, no port is opened, no network is scanned.

use std::path::{Path, PathBuf};

use serialport::SerialPortType;

use super::address::{Address, Place};
use super::claim::{may_open, refusal};
use super::{cups, usb};
use crate::base::diagnostic::{Argument, sentence};
use crate::base::error::{Error, Result};
use crate::base::words::printable;
use crate::profile::{Profile, UsbId, recognise};

/// Something that may be a printer.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Found {
    /// What to give as the printer.
    pub address: Address,
    /// What it calls itself, or what kind of thing it is.
    pub identity: String,
    /// The name of the built-in profile that suits it, where that is sure.
    pub profile: Option<String>,
    /// Where it is not, those that might.
    pub candidates: Vec<String>,
    /// Why we may not open it, or why its jobs would wait, with the remedy.
    pub obstacle: Option<Error>,
    /// It is a serial port, and its adapter has this name, which may be empty.
    adapter: Option<String>,
}

impl Found {
    /// The printer's maker and model, without the rest of a USB identity.
    pub fn name(&self) -> String {
        self.own_name().unwrap_or_else(|| "a printer that gives no name".to_owned())
    }

    /// [`Found::name`], for a front end that translates.
    #[doc(hidden)]
    pub fn title(&self) -> Argument {
        match self.adapter.as_deref() {
            Some("") => sentence!(FoundSerialPort).into(),
            Some(adapter) => Argument::List(vec![sentence!(FoundSerialPort).into(), adapter.into()]),
            None => self.own_name().map_or_else(|| sentence!(FoundWithoutName).into(), Argument::Text),
        }
    }

    fn own_name(&self) -> Option<String> {
        let value = |keys: [&str; 2]| {
            let mut pairs = self.identity.split(';').filter_map(|pair| pair.split_once(':'));
            pairs.find(|(key, _)| keys.contains(&key.trim())).map(|(_, value)| value.trim())
        };
        match (value(["MFG", "MANUFACTURER"]), value(["MDL", "MODEL"])) {
            (_, None) => Some(self.identity.clone()),
            (_, Some("")) => None,
            (Some(maker), Some(model)) if !model.starts_with(maker) => Some(format!("{maker} {model}")),
            (_, Some(model)) => Some(model.to_owned()),
        }
    }

    pub(crate) fn new(profiles: &[Profile], address: Address, identity: &str, id: Option<UsbId>) -> Self {
        let known = recognise(profiles, identity, id);
        let identity = printable(identity.trim_matches(['\0', ' ']));
        Self {
            address,
            identity,
            profile: known.profile,
            candidates: known.candidates,
            obstacle: None,
            adapter: None,
        }
    }
}

/// Lists Windows' own printers, then USB printers, printer nodes, serial ports and CUPS queues.
///
/// # Errors
///
/// Fails only as [`Profile::built_in`] does. A device that cannot be used is listed with its obstacle.
pub fn discover() -> Result<Vec<Found>> {
    let profiles = Profile::built_in()?;
    let found = |place: Address, identity: &str, id: Option<UsbId>, obstacle: Option<Error>| Found {
        obstacle,
        ..Found::new(&profiles, place, identity, id)
    };
    let denial =
        |path: &Path| (!may_open(path)).then(|| refusal(path, std::io::ErrorKind::PermissionDenied.into()));
    let nodes = lp_nodes();
    let mut all = Vec::new();
    #[cfg(windows)]
    for super::spooler::Installed { name, driver, holdup } in super::spooler::installed() {
        let identity = if name.contains(&driver) { name.clone() } else { format!("{name} ({driver})") };
        all.push(found(Address(Place::Spooler(name)), &identity, None, holdup));
    }
    for printer in usb::candidates(None) {
        let through_node = || {
            nodes
                .iter()
                .find(|node| node.position == Some(printer.position()))
                .map(|node| node.identity.clone())
        };
        let identity = printer.identity().or_else(through_node).unwrap_or("USB printer".to_owned());
        all.push(found(printer.address(), &identity, Some(printer.id), printer.handle().err()));
    }
    for (id, profile, obstacle) in usb::disks(&profiles) {
        // Its address will be another once it is a printer.
        let address =
            Address(Place::Usb { id: profile.usb_ids().first().copied().or(Some(id)), serial: None });
        all.push(found(address, profile.description(), None, Some(obstacle)));
    }
    for node in nodes {
        let obstacle = denial(&node.path);
        all.push(found(Address(Place::Lp(node.path)), &node.identity, node.id, obstacle));
    }
    for port in serial_ports() {
        let (identity, id, adapter) = match port.port_type {
            SerialPortType::UsbPort(adapter) => {
                let id = format!("{:04x}:{:04x}", adapter.vid, adapter.pid).parse().ok();
                let name = adapter.product.unwrap_or_default();
                (format!("serial port on USB {name}"), id, name)
            }
            _ => ("serial port".to_owned(), None, String::new()),
        };
        let obstacle = denial(Path::new(&port.port_name));
        let address = Address(Place::Serial { path: port.port_name, baud: None, flow: None });
        all.push(Found { adapter: Some(adapter), ..found(address, &identity, id, obstacle) });
    }
    let queues = if cfg!(unix) { cups::queues() } else { Vec::new() };
    let stopped = if queues.is_empty() { Vec::new() } else { cups::stopped_queues() };
    for queue in queues {
        let holdup = cups::holdup(&queue, &stopped);
        let by_its_name = found(Address(Place::Cups(queue.clone())), &queue, None, holdup);
        all.push(Found { identity: "CUPS queue".to_owned(), ..by_its_name });
    }
    Ok(all)
}

fn serial_ports() -> Vec<serialport::SerialPortInfo> {
    let mut ports = serialport::available_ports().unwrap_or_default();
    // Linux lists ports that have no hardware behind them, and gives them type 0.
    let is_absent = |name: &str| {
        let kind = Path::new(name).file_name().and_then(|node| {
            std::fs::read_to_string(Path::new("/sys/class/tty").join(node).join("type")).ok()
        });
        kind.is_some_and(|kind| kind.trim() == "0") || (cfg!(unix) && !Path::new(name).exists())
    };
    ports.retain(|port| !is_absent(&port.port_name));
    ports.sort_by(|a, b| a.port_name.cmp(&b.port_name));
    ports
}

struct Node {
    path: PathBuf,
    identity: String,
    id: Option<UsbId>,
    position: Option<(u8, u8)>,
}

#[cfg(unix)]
fn lp_nodes() -> Vec<Node> {
    use super::lp::{attribute, usb_position};
    let entries = std::fs::read_dir("/dev/usb").into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries
        .filter(|entry| entry.file_name().to_string_lossy().starts_with("lp"))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    let node = |path: PathBuf| Node {
        identity: attribute(&path, "ieee1284_id").unwrap_or("USB printer".to_owned()),
        id: attribute(&path, "../idVendor")
            .zip(attribute(&path, "../idProduct"))
            .and_then(|(vendor, product)| format!("{vendor}:{product}").parse().ok()),
        position: usb_position(&path),
        path,
    };
    paths.into_iter().map(node).collect()
}

#[cfg(not(unix))]
fn lp_nodes() -> Vec<Node> {
    Vec::new()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_the_maker_and_the_model() {
        let name = |identity: &str| Found::new(&[], "usb:".parse().unwrap(), identity, None).name();
        assert_eq!(name("MFG:EPSON;CMD:ESCPOS;MDL:TM-T20III;"), "EPSON TM-T20III");
        assert_eq!(name("MDL:TE200;CMD:TSPL;"), "TE200");
        assert_eq!(name("serial port"), "serial port");
    }
}
