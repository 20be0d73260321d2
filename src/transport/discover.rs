//! Listing what may be a printer. No print data is sent, no port is opened, no network is scanned.

use std::path::{Path, PathBuf};

use serialport::SerialPortType;

use super::address::{Address, Place};
use super::claim::{may_open, refusal};
use super::{cups, usb};
use crate::base::words::printable;
use crate::{Error, Profile, Result, UsbId};

/// Something that may be a printer.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Found {
    /// What to give as the printer.
    pub address: Address,
    /// What it calls itself, or what kind of thing it is.
    pub identity: String,
    /// The name of the built-in profile that probably suits it.
    pub profile: Option<String>,
    /// Why we may not open it, with the remedy.
    pub obstacle: Option<Error>,
}

/// USB printers, printer nodes, serial ports and CUPS queues.
pub fn discover() -> Result<Vec<Found>> {
    let profiles = Profile::built_in()?;
    let found = |place: Address, identity: &str, id: Option<UsbId>, obstacle: Option<Error>| Found {
        address: place,
        identity: printable(identity.trim_matches(['\0', ' '])),
        profile: likely_profile(&profiles, identity, id),
        obstacle,
    };
    let denial =
        |path: &Path| (!may_open(path)).then(|| refusal(path, &std::io::ErrorKind::PermissionDenied.into()));
    let nodes = lp_nodes();
    let mut all = Vec::new();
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
    for node in nodes {
        let obstacle = denial(&node.path);
        all.push(found(Address(Place::Lp(node.path)), &node.identity, node.id, obstacle));
    }
    for port in serial_ports() {
        let identity = match port.port_type {
            SerialPortType::UsbPort(adapter) => {
                format!("serial port on USB {}", adapter.product.unwrap_or_default())
            }
            _ => "serial port".to_owned(),
        };
        let obstacle = denial(Path::new(&port.port_name));
        all.push(found(
            Address(Place::Serial { path: port.port_name, baud: None, flow: None }),
            &identity,
            None,
            obstacle,
        ));
    }
    for queue in cups::queues() {
        let profile = likely_profile(&profiles, &queue, None);
        all.push(Found { profile, ..found(Address(Place::Cups(queue)), "CUPS queue", None, None) });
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

/// A model's name says most. Clones share USB ids across languages, so the language that a
/// printer declares comes before its id.
fn likely_profile(profiles: &[Profile], identity: &str, id: Option<UsbId>) -> Option<String> {
    let declares = |word: &str| identity.to_uppercase().contains(word);
    let by_model = || profiles.iter().find(|profile| profile.names_model(identity)).map(Profile::name);
    let by_id =
        || profiles.iter().find(|profile| id.is_some_and(|id| profile.has_usb_id(id))).map(Profile::name);
    let label_printer = || match () {
        () if declares("ZPL") && declares("300DPI") => Some("zebra-300"),
        () if declares("TSPL") => Some("tspl-203"),
        () => declares("ZPL").then_some("zebra-203"),
    };
    let receipt_printer = || {
        (declares("ESC/POS") || declares("ESCPOS"))
            .then(|| if declares("80") { "generic-80" } else { "generic-58" })
    };
    by_model().or_else(label_printer).or_else(by_id).or_else(receipt_printer).map(str::to_owned)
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
    fn a_printers_own_words_outweigh_its_usb_id() {
        let profiles = Profile::built_in().unwrap();
        for (identity, id, expected) in [
            ("MFG:EPSON;CMD:ESCPOS;MDL:TM-T20III;", "04b8:0202", Some("epson-tm-t20iii")),
            ("MFG:EPSON;MDL:TM-T20II;", "04b8:0202", Some("epson-tm-t20ii")),
            ("MDL:ZTC ZD421-203dpi ZPL;", "0a5f:0185", Some("zebra-zd421")),
            ("MDL:ZTC ZD421-300dpi ZPL;", "0a5f:0185", Some("zebra-300")),
            ("MDL:Label;CMD:TSPL;", "0416:5011", Some("tspl-203")),
            ("", "0416:5011", Some("pos-5890")),
            ("MFG:HP;MDL:LaserJet;CMD:PCL;", "03f0:0001", None),
        ] {
            assert_eq!(
                likely_profile(&profiles, identity, id.parse().ok()).as_deref(),
                expected,
                "{identity}"
            );
        }
    }
}
