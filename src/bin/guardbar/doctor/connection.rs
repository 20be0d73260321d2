//! What kind of connection an address stands for.

use guardbar::transport::Address;
use guardbar::{Diagnostic, Remedy, UsbId};

/// The address without its host, path, queue or serial number, such as `tcp` or `serial baud=19200`.
pub(super) fn describe(printer: &Address) -> String {
    let address = printer.to_string();
    match address.split_once(':') {
        Some(("serial", rest)) => match rest.split_once('?') {
            Some((_, line)) => format!("serial {}", line.replace('&', " ")),
            None => "serial".to_owned(),
        },
        Some(("usb", rest)) => match rest.get(.."0000:0000".len()).and_then(|id| id.parse::<UsbId>().ok()) {
            Some(id) => format!("usb {id}"),
            None => "usb".to_owned(),
        },
        Some((kind @ ("tcp" | "cups" | "spooler" | "mock"), _)) => kind.to_owned(),
        _ if printer.is_file() => "file".to_owned(),
        _ => "lp device".to_owned(),
    }
}

pub(super) fn is_a_queue(printer: &Address) -> bool {
    matches!(printer.to_string().split_once(':'), Some(("cups" | "spooler", _)))
}

/// Whether the system's list of printers could have it.
pub(super) fn may_be_listed(printer: &Address) -> bool {
    !printer.is_file() && !matches!(printer.to_string().split_once(':'), Some(("tcp" | "mock", _)))
}

/// Names the settings that can keep a printer from understanding what it is sent.
pub(super) fn with_link_settings(mut diagnostic: Diagnostic, printer: &Address) -> Diagnostic {
    if printer.is_serial() {
        diagnostic = diagnostic.with_remedy(Remedy::named("baud")).with_remedy(Remedy::named("flow"));
    }
    diagnostic.with_remedy(Remedy::named("profile"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_description_names_no_place_and_no_serial_number() {
        for (address, expected) in [
            ("tcp://till.example:9101?snmp=161", "tcp"),
            ("usb:04b8:0e28:X5TY012345", "usb 04b8:0e28"),
            ("usb:", "usb"),
            ("serial:/dev/serial/by-id/usb-X5TY?baud=19200&flow=rtscts", "serial baud=19200 flow=rtscts"),
            ("/dev/usb/lp0", "lp device"),
            (r"spooler:\\anna-pc\Labels", "spooler"),
            ("cups:Annas", "cups"),
            ("file:/home/anna/job.bin", "file"),
            ("-", "file"),
        ] {
            assert_eq!(describe(&address.parse().unwrap()), expected);
        }
    }
}
