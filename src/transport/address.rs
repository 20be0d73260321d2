//! Where a printer is.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use crate::base::diagnostic::{input_error, quote};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::keyword::keywords;
use crate::profile::UsbId;

use super::messages::list_the_printers;

const DEFAULT_PORT: u16 = 9100;
const DEFAULT_SNMP_PORT: u16 = 161;
const FORMS: &str = if cfg!(windows) {
    "spooler:NAME, COM3, tcp://HOST, usb:, file:PATH, mock:FOLDER, -"
} else {
    "usb:, /dev/usb/lp0, serial:PORT, tcp://HOST, cups:QUEUE, file:PATH, mock:FOLDER, -"
};

keywords! {
    /// How a serial printer holds the computer back.
    pub enum Flow {
        /// The printer cannot do so. The job paces itself, which works with any cable.
        None = "none",
        /// By the CTS line.
        RtsCts = "rtscts",
        /// By the DSR line.
        DtrDsr = "dtrdsr",
        /// By sending XOFF and XON.
        XonXoff = "xonxoff",
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Place {
    Serial {
        path: String,
        baud: Option<u32>,
        flow: Option<Flow>,
    },
    Usb {
        id: Option<UsbId>,
        serial: Option<String>,
    },
    Lp(PathBuf),
    /// A printer on another port than the usual one is behind something else, which would get the SNMP question.
    Tcp {
        host: String,
        port: u16,
        snmp_port: Option<u16>,
    },
    Cups(String),
    Spooler(String),
    File(PathBuf),
    StandardOutput,
    Mock(PathBuf),
}

/// Where a printer is, parsed from one of these:
///
/// | Address | Printer |
/// |---|---|
/// | `serial:/dev/ttyUSB0?baud=9600&flow=rtscts`, `/dev/ttyUSB0`, `COM3` | on a serial port |
/// | `usb:`, `usb:04b8:0e28`, `usb:04b8:0e28:SERIAL` | on USB; the first form if there is only one |
/// | `/dev/usb/lp0` | on USB, through the system's driver |
/// | `tcp://HOST`, `tcp://HOST:9100` | on the network |
/// | `cups:QUEUE` | behind a CUPS queue |
/// | `spooler:NAME` | installed in Windows under that name |
/// | `file:PATH`, `-` | a file, or standard output |
/// | `mock:FOLDER` | a mock that saves its labels as pictures |
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Address(pub(super) Place);

impl Address {
    /// Sets the speed and flow control of a serial address, where they are given. Other addresses
    /// have neither, and stay as they are.
    #[must_use]
    pub fn with_line(mut self, baud: Option<u32>, flow: Option<Flow>) -> Self {
        if let Place::Serial { baud: own_baud, flow: own_flow, .. } = &mut self.0 {
            *own_baud = baud.or(*own_baud);
            *own_flow = flow.or(*own_flow);
        }
        self
    }

    /// Whether a printer is at the other end, so that a job can stop part of the way through.
    pub fn is_direct(&self) -> bool {
        matches!(self.0, Place::Serial { .. } | Place::Usb { .. } | Place::Lp(_) | Place::Tcp { .. })
    }

    /// Whether the address is a serial port, and so has a baud rate.
    pub fn is_serial(&self) -> bool {
        matches!(self.0, Place::Serial { .. })
    }

    /// Whether it names a device that does not exist.
    pub(crate) fn is_gone(&self) -> bool {
        match &self.0 {
            Place::Serial { path, .. } if cfg!(windows) => serialport::available_ports()
                .is_ok_and(|ports| ports.iter().all(|port| port.port_name != *path)),
            Place::Serial { path, .. } => !std::path::Path::new(path).exists(),
            Place::Lp(path) => !path.exists(),
            _ => false,
        }
    }

    /// The name of a Windows printer may be a path on the network.
    pub(crate) fn has_a_path(&self) -> bool {
        !matches!(self.0, Place::Usb { .. } | Place::Tcp { .. } | Place::Cups(_))
    }

    pub(crate) fn may_answer(&self) -> bool {
        self.is_direct() || matches!(self.0, Place::Mock(_))
    }

    pub(crate) fn is_spooler(&self) -> bool {
        matches!(self.0, Place::Spooler(_) | Place::Cups(_))
    }

    /// Whether the bytes go to a file or to standard output.
    pub fn is_file(&self) -> bool {
        matches!(self.0, Place::File(_) | Place::StandardOutput)
    }

    pub(crate) fn file(&self) -> Option<&std::path::Path> {
        if let Place::File(path) = &self.0 { Some(path) } else { None }
    }

    /// Whether the bytes go to standard output.
    pub fn is_standard_output(&self) -> bool {
        self.0 == Place::StandardOutput
    }

    /// The same for one printer, whatever its line settings.
    pub(crate) fn identity(&self) -> String {
        match &self.0 {
            Place::Serial { path, .. } => format!("serial:{path}"),
            _ => self.to_string(),
        }
    }
}

impl FromStr for Address {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_com_port = text.split('?').next().and_then(com_port).is_some();
        let place = match text.split_once(':') {
            _ if text == "-" => Ok(Place::StandardOutput),
            _ if ["/dev/usb/lp", "/dev/lp", "/dev/usblp", "/dev/ulpt"]
                .iter()
                .any(|start| text.starts_with(start)) =>
            {
                Ok(Place::Lp(text.into()))
            }
            _ if text.starts_with("/dev/") || is_com_port => serial_place(text, true),
            Some(("serial", rest)) if !rest.is_empty() => serial_place(rest, cfg!(windows)),
            Some(("usb", rest)) => usb_place(rest),
            Some(("tcp", rest)) => tcp_place(rest.trim_start_matches("//").trim_end_matches('/')),
            Some(("cups", queue)) if is_queue_name(queue) => Ok(Place::Cups(queue.to_owned())),
            Some(("spooler", name)) if is_printer_name(name) => Ok(Place::Spooler(name.to_owned())),
            Some(("file", path)) if !path.is_empty() => Ok(Place::File(path.into())),
            Some(("mock", folder)) if !folder.is_empty() => Ok(Place::Mock(folder.into())),
            _ => Err(input_error!(UnknownAddressForm, forms = FORMS).with_hint(list_the_printers())),
        };
        place.map(Self).map_err(|error| error.about(quote(text)).of_kind(ErrorKind::Usage))
    }
}

/// As CUPS allows them, and never something that `lp` could take for an option.
pub(super) fn is_queue_name(name: &str) -> bool {
    (1..=127).contains(&name.len())
        && !name.starts_with('-')
        && !name.contains(|c: char| c.is_whitespace() || c.is_control() || "\\?'\"#".contains(c))
}

/// After a comma, Windows would open a job, a port or a driver in the printer's place.
fn is_printer_name(name: &str) -> bool {
    !name.is_empty() && !name.contains(|c: char| c.is_control() || c == ',')
}

/// `COM12`, from any way to write it.
fn com_port(name: &str) -> Option<String> {
    let name = name.trim_start_matches(r"\\.\").trim_end_matches(':').to_ascii_uppercase();
    name.strip_prefix("COM")?.parse::<u16>().is_ok().then_some(name)
}

/// On Unix, `serial:com3` is a file of that very name.
fn serial_place(text: &str, may_be_a_com_port: bool) -> Result<Place> {
    let (path, query) = text.split_once('?').unwrap_or((text, ""));
    let mut baud = None;
    let mut flow = None;
    for setting in query.split('&').filter(|setting| !setting.is_empty()) {
        let refusal = || input_error!(NotALineSetting, text = quote(setting));
        match setting.split_once('=') {
            Some(("baud", rate)) => {
                baud = Some(rate.parse().ok().filter(|&rate| rate > 0).ok_or_else(refusal)?)
            }
            Some(("flow", word)) => flow = Some(word.parse()?),
            _ => return Err(refusal()),
        }
    }
    let path = com_port(path).filter(|_| may_be_a_com_port).unwrap_or(path.to_owned());
    Ok(Place::Serial { path, baud, flow })
}

fn usb_place(text: &str) -> Result<Place> {
    let (id, serial) = match text.match_indices(':').nth(1) {
        Some((at, _)) => (&text[..at], Some(text[at + 1..].to_owned())),
        None => (text, None),
    };
    Ok(Place::Usb { id: (!id.is_empty()).then(|| id.parse()).transpose()?, serial })
}

fn tcp_place(text: &str) -> Result<Place> {
    let (text, snmp_port) = match text.split_once("?snmp=") {
        Some((text, port)) => (text, Some(port.parse().map_err(|_| input_error!(WrongHostOrPort))?)),
        None => (text, None),
    };
    let (host, port) = match text.rsplit_once(':').filter(|_| !text.ends_with(']')) {
        Some((host, port)) => (host, port.parse().ok().filter(|&port| port > 0)),
        None => (text, Some(DEFAULT_PORT)),
    };
    let port = port.filter(|_| !host.is_empty()).ok_or_else(|| input_error!(WrongHostOrPort))?;
    Ok(Place::Tcp { host: host.to_owned(), port, snmp_port: snmp_port.or(usual_snmp_port(port)) })
}

fn usual_snmp_port(port: u16) -> Option<u16> {
    (port == DEFAULT_PORT).then_some(DEFAULT_SNMP_PORT)
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Place::Serial { path, baud, flow } => {
                let settings = [
                    baud.map(|baud| format!("baud={baud}")),
                    flow.map(|flow| format!("flow={}", flow.keyword())),
                ];
                let query = settings.into_iter().flatten().collect::<Vec<_>>().join("&");
                write!(f, "serial:{path}{}{query}", if query.is_empty() { "" } else { "?" })
            }
            Place::Usb { id: Some(id), serial: Some(serial) } => write!(f, "usb:{id}:{serial}"),
            Place::Usb { id: Some(id), .. } => write!(f, "usb:{id}"),
            Place::Usb { .. } => f.write_str("usb:"),
            Place::Lp(path) => write!(f, "{}", path.display()),
            Place::Tcp { host, port, snmp_port: Some(snmp) } if Some(*snmp) != usual_snmp_port(*port) => {
                write!(f, "tcp://{host}:{port}?snmp={snmp}")
            }
            Place::Tcp { host, port, .. } => write!(f, "tcp://{host}:{port}"),
            Place::Cups(queue) => write!(f, "cups:{queue}"),
            Place::Spooler(name) => write!(f, "spooler:{name}"),
            Place::File(path) => write!(f, "file:{}", path.display()),
            Place::StandardOutput => f.write_str("-"),
            Place::Mock(folder) => write!(f, "mock:{}", folder.display()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_keep_their_meaning_when_written_back() {
        for (text, written) in [
            ("/dev/ttyUSB0", "serial:/dev/ttyUSB0"),
            ("COM3?flow=xonxoff&baud=19200", "serial:COM3?baud=19200&flow=xonxoff"),
            ("com12:", "serial:COM12"),
            (r"\\.\Com256?baud=4800", "serial:COM256?baud=4800"),
            ("usb:4B8:e28:A:B", "usb:04b8:0e28:A:B"),
            ("tcp://[::1]", "tcp://[::1]:9100"),
            ("/dev/usb/lp0", "/dev/usb/lp0"),
            (r"spooler:\\back\Étiquettes: 2", r"spooler:\\back\Étiquettes: 2"),
        ] {
            let address: Address = text.parse().unwrap();
            assert_eq!((address.to_string().as_str(), written.parse()), (written, Ok(address)));
        }
        for text in [
            "label.bin",
            "serial:",
            "serial:x?baud=fast",
            "serial:x?parity=odd",
            "usb:epson",
            "tcp://",
            "tcp://a:b",
            "cups:-h",
            "cups:a b",
            "spooler:",
            "spooler:Till, Job 2",
        ] {
            assert_eq!(text.parse::<Address>().unwrap_err().kind(), ErrorKind::Usage, "{text}");
        }
    }
}
