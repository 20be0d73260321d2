//! Real parts of a Linux system for the far end: a pseudo-terminal, and a CUPS server of our own.
#![cfg(target_os = "linux")]

use std::fs;
use std::io::{Read, Write};
use std::net::TcpListener;
use std::os::unix::fs::PermissionsExt;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use serialport::{SerialPort, TTYPort};

use crate::support::{Background, Ran, Scratch};

/// The far end, the near end kept open, and its name.
pub fn cable() -> (TTYPort, TTYPort, String) {
    let (mut far, near) = TTYPort::pair().unwrap();
    far.set_timeout(Duration::from_millis(100)).unwrap();
    let name = near.name().unwrap();
    (far, near, name)
}

/// Runs the command on a terminal where these lines are typed. `err` is all that the terminal showed.
pub fn on_a_terminal(scratch: &Scratch, arguments: &str, typed: &str) -> Ran {
    run_on_a_terminal(scratch.command(arguments), typed)
}

pub fn run_on_a_terminal(mut command: Command, typed: &str) -> Ran {
    let (mut far, _near, name) = cable();
    let open = || fs::OpenOptions::new().read(true).write(true).open(&name).unwrap();
    far.write_all(typed.as_bytes()).unwrap();
    let child = command.env("NO_COLOR", "1").stdin(open()).stdout(open()).stderr(open()).spawn().unwrap();
    let mut shown = Vec::new();
    let deadline = Instant::now() + Duration::from_secs(60);
    let mut child = Background(child);
    let mut buffer = [0; 700];
    loop {
        let status = child.0.try_wait().unwrap();
        let err = String::from_utf8_lossy(&shown).into_owned();
        match (far.read(&mut buffer), status) {
            (Ok(count), _) => shown.extend_from_slice(&buffer[..count]),
            (Err(_), Some(status)) => return Ran { status: status.code(), out: String::new(), err },
            (Err(_), None) => assert!(Instant::now() < deadline, "it waits for an answer:\n{err}"),
        }
    }
}

/// Hands each read to `take` until the sender has ended and the line is empty.
pub fn drain(far: &mut TTYPort, mut sender: Child, mut take: impl FnMut(&[u8])) -> Ran {
    let mut buffer = [0; 700];
    loop {
        let has_ended = sender.try_wait().unwrap().is_some();
        match far.read(&mut buffer) {
            Ok(count) => take(&buffer[..count]),
            Err(_) if has_ended => return sender.wait_with_output().unwrap().into(),
            Err(_) => {}
        }
    }
}

/// Sends XOFF after the sender's first query, sees that the line stays quiet, and sends XON. Gives all that came.
pub fn hold_back_and_let_go(far: &mut TTYPort, sender: Child, while_held: impl FnOnce()) -> Vec<u8> {
    let mut bytes = vec![0; 12];
    far.set_timeout(Duration::from_secs(60)).unwrap();
    far.read_exact(&mut bytes).unwrap();
    far.write_all(&[0x13]).unwrap();
    while_held();
    // Anything that slipped out before the XOFF took hold is kept, and then the line must stay quiet.
    far.set_timeout(Duration::from_millis(1500)).unwrap();
    assert!(far.read_to_end(&mut bytes).is_err() && bytes.len() < 5000, "{} bytes came", bytes.len());
    far.set_timeout(Duration::from_millis(100)).unwrap();
    far.write_all(&[0x11]).unwrap();
    drain(far, sender, |more| bytes.extend(more)).exits(0);
    bytes
}

/// Starts a cupsd whose one queue leads to a network printer. Gives the value for `CUPS_SERVER`.
pub fn cups(scratch: &Scratch, queue: &str, printer: &str) -> (Background, String) {
    let server = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().to_string();
    let root = scratch.path("cups").display().to_string();
    // The backend runs as another user, who must be able to reach the spool.
    fs::set_permissions(scratch.path(""), PermissionsExt::from_mode(0o755)).unwrap();
    for folder in ["ServerRoot", "TempDir"] {
        fs::create_dir_all(format!("{root}/{folder}")).unwrap();
    }
    let places = "ServerRoot RequestRoot CacheDir StateDir TempDir ErrorLog AccessLog PageLog Printcap";
    let places: String = places.split(' ').map(|key| format!("{key} {root}/{key}\n")).collect();
    let anyone_may = "<Policy default>\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n";
    let device = printer.replace("tcp:", "socket:") + "/?snmp=false";
    scratch
        .write("cups/cups-files.conf", places)
        .write("cups/cupsd.conf", format!("Listen {server}\nBrowsing No\nWebInterface No\n{anyone_may}"))
        .write(
            "cups/ServerRoot/printers.conf",
            format!("<Printer {queue}>\nDeviceURI {device}\nState Idle\nAccepting Yes\n</Printer>\n"),
        );
    let cupsd =
        scratch.program("cupsd", &format!("-f -c {root}/cupsd.conf -s {root}/cups-files.conf")).spawn();
    (Background(cupsd.unwrap()), server)
}
