//! Real sockets and real pseudo-terminals, with a far end that is not our mock's.

use std::io::Read;
use std::net::TcpListener;

use guardbar::diagnostic::Id;

use crate::support::{Ran, Scratch, codes_in};

fn listen() -> (TcpListener, String) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("tcp://{}", listener.local_addr().unwrap());
    (listener, address)
}

#[test]
fn a_silent_tcp_printer_is_asked_once_and_gets_the_whole_list_on_one_connection() {
    let (scratch, (listener, address)) = (Scratch::new(), listen());
    let codes = scratch.write_codes(30);
    let sender = scratch.command(&format!("batch codes.txt --printer {address}")).spawn().unwrap();
    let mut bytes = Vec::new();
    listener.accept().unwrap().0.read_to_end(&mut bytes).unwrap();
    Ran::from(sender.wait_with_output().unwrap()).exits(0).shows("sent 30 labels");
    assert_eq!(codes_in(&bytes), codes);
    assert_eq!(bytes.windows(3).filter(|query| query == b"\x10\x04\x01").count(), 1);
    assert_eq!(scratch.files("state"), ["history.sqlite"]);
}

#[test]
fn a_tcp_printer_that_takes_nothing_hangs_up_or_is_absent_is_printer_trouble() {
    let (scratch, (listener, address)) = (Scratch::new(), listen());
    scratch.write_codes(2000);
    let batch = format!("batch codes.txt --printer {address} --wait 0 --timeout 1");
    let sender = scratch.command(&batch).spawn().unwrap();
    let stuck = listener.accept().unwrap();
    Ran::from(sender.wait_with_output().unwrap())
        .exits(3)
        .reports(Id::PrinterTakesNoData, &[])
        .reports(Id::SentAsFarAs, &[])
        .says("--from N");
    drop(stuck);
    scratch.run(&format!("{batch} --resume")).exits(1).reports(Id::ResumePointUnknown, &[]);

    let sender = scratch.command(&batch).spawn().unwrap();
    listener.accept().unwrap().0.read_exact(&mut [0; 40_000]).unwrap();
    Ran::from(sender.wait_with_output().unwrap()).exits(3).reports(Id::ConnectionLost, &[]);
    drop(listener);
    scratch.run(&batch).exits(3).reports(Id::PrinterUnreachable, &[]).reports(Id::PortClosed, &[]);
}

#[cfg(unix)]
#[test]
fn a_mistyped_device_gets_its_remedy_and_is_never_created() {
    let scratch = Scratch::new();
    for prefix in ["", "serial:", "file:"] {
        scratch
            .run(&format!("print 471951200288 --printer {prefix}/dev/ttyUSB-none"))
            .exits(3)
            .reports(Id::NoSuchDevice, &[])
            .reports(Id::ListThePrinters, &[]);
    }
    scratch.run("print 471951200288 --printer /dev/usb/lp-none").exits(3).reports(Id::NoSuchDevice, &[]);
    scratch
        .run("print 471951200288 --printer spooler:Till")
        .exits(3)
        .reports(Id::PrintThroughQueue, &["cups:QUEUE"]);
    scratch
        .write("plain", "kept")
        .run("print 471951200288 --printer serial:plain")
        .exits(3)
        .says("not a serial port");
    assert!(!std::path::Path::new("/dev/ttyUSB-none").exists());
    assert_eq!(std::fs::read_to_string(scratch.path("plain")).unwrap(), "kept");
}

#[cfg(windows)]
#[test]
fn a_mistyped_printer_gets_a_remedy_for_windows() {
    let scratch = Scratch::new();
    for (printer, id, value) in [
        ("com250", Id::NoSuchDevice, "COM250"),
        ("serial:com250", Id::NoSuchDevice, "COM250"),
        (r"file:\\.\COM250", Id::NoSuchDevice, "COM250"),
        ("spooler:No~such", Id::NoSuchWindowsPrinter, "No such"),
        ("cups:till", Id::PrintThroughQueue, "spooler:NAME"),
        ("/dev/usb/lp0", Id::PrintThroughQueue, "spooler:NAME"),
    ] {
        scratch
            .run(&format!("print 471951200288 --printer {printer}"))
            .exits(3)
            .reports(id, &[value])
            .reports(Id::ListThePrinters, &[]);
    }
    assert_eq!(scratch.files(""), [""; 0]);
}

#[cfg(target_os = "linux")]
mod serial {
    use std::io::Write;
    use std::time::{Duration, Instant};

    use guardbar::Millimetres;
    use guardbar::mock::MockPrinter;
    use serialport::SerialPort;

    use super::*;
    use crate::rigs::{cable, drain, hold_back_and_let_go};
    use crate::support::profile;
    use crate::wording::{assert_message, has_message};

    #[test]
    fn a_slow_reader_gets_every_byte() {
        let (scratch, (mut far, _near, name), mut bytes) = (Scratch::new(), cable(), Vec::new());
        let codes = scratch.write_codes(12);
        let sender = scratch
            .command(&format!("batch codes.txt --printer serial:{name}?baud=19200&flow=rtscts --wire plain"))
            .spawn()
            .unwrap();
        let slowly = |more: &[u8]| {
            bytes.extend(more);
            std::thread::sleep(Duration::from_millis(4));
        };
        drain(&mut far, sender, slowly).exits(0).shows("sent 12 labels");
        assert_eq!((codes_in(&bytes), far.baud_rate().unwrap()), (codes, 19200));
    }

    #[test]
    fn xoff_holds_the_sender_until_xon() {
        let (scratch, (mut far, _near, name)) = (Scratch::new(), cable());
        let codes = scratch.write_codes(2);
        let sender =
            scratch.command(&format!("batch codes.txt --printer {name} --flow xonxoff")).spawn().unwrap();
        let bytes = hold_back_and_let_go(&mut far, sender, || {});
        assert_eq!(codes_in(&bytes), codes);
    }

    #[test]
    fn without_flow_control_a_silent_printers_buffer_is_never_overrun() {
        let (scratch, (mut far, _near, name)) = (Scratch::new(), cable());
        scratch.write_codes(3);
        let mut mock_printer = MockPrinter::new(&profile("generic-58"))
            .with_buffer(4096)
            .with_paper_speed(Millimetres(50.0))
            .without_flow_control();
        let (sender, start) = (
            scratch.command(&format!("batch codes.txt --printer {name} --baud 115200")).spawn().unwrap(),
            Instant::now(),
        );
        let mut taken = 0;
        let print = |more: &[u8]| {
            mock_printer.run_until(start.elapsed());
            taken += mock_printer.receive(more);
        };
        drain(&mut far, sender, print).exits(0);
        assert!(taken > 5 * 4096);
        assert_eq!(mock_printer.take_protocol_errors(), [""; 0]);
    }

    #[test]
    fn a_line_that_takes_nothing_ends_in_time_and_a_second_run_is_kept_out() {
        let (scratch, (mut far, _near, name)) = (Scratch::new(), cable());
        scratch.write_codes(100);
        let sender = scratch
            .command(&format!("batch codes.txt --printer {name} --flow rtscts --wait 0 --timeout 3"))
            .spawn()
            .unwrap();
        far.set_timeout(Duration::from_secs(60)).unwrap();
        far.read_exact(&mut [0]).unwrap();
        scratch.run(&format!("print 471951200288 --printer {name}")).exits(3).says("busy");
        Ran::from(sender.wait_with_output().unwrap()).exits(3).reports(Id::PrinterTakesNoData, &[]);
    }

    #[test]
    fn an_answer_that_comes_late_still_counts() {
        for (answer, command, status) in [
            (b"\x1a\x32\x12\x7e", "batch codes.txt --flow rtscts", 3),
            (b"\x1a\x32\x12\x7e", "status", 3),
            (b"\x12\x12\x12\x12", "batch codes.txt --flow rtscts", 0),
            (b"junk", "batch codes.txt --flow rtscts", 0),
        ] {
            let (scratch, (mut far, _near, name)) = (Scratch::new(), cable());
            scratch.write_codes(3);
            let sender = scratch.command(&format!("{command} --printer {name}")).spawn().unwrap();
            far.set_timeout(Duration::from_secs(60)).unwrap();
            far.read_exact(&mut [0; 12]).unwrap();
            far.set_timeout(Duration::from_millis(100)).unwrap();
            let mut printer = far.try_clone().unwrap();
            let answering = std::thread::spawn(move || {
                std::thread::sleep(Duration::from_millis(1500));
                printer.write_all(answer).unwrap();
            });
            let mut replier = far.try_clone().unwrap();
            let answer_again = |bytes: &[u8]| {
                if bytes.ends_with(b"\x10\x04\x04") {
                    replier.write_all(answer).unwrap();
                }
            };
            let Ran { out, err, .. } = drain(&mut far, sender, answer_again).exits(status);
            if status == 0 {
                assert!(out.contains("sent 3 labels"), "{command}: {out}{err}");
            } else {
                assert_message(out + &err, Id::PaperOut, &[]);
            }
            answering.join().unwrap();
        }
    }

    #[test]
    fn setup_finds_the_baud_rate_and_the_model() {
        let (scratch, (mut far, _near, name)) = (Scratch::new(), cable());
        let sender = scratch.command(&format!("setup --printer {name} --find-baud")).spawn().unwrap();
        let mut printer = far.try_clone().unwrap();
        let answer = |bytes: &[u8]| {
            let is_understood = printer.baud_rate().unwrap() == 19_200 && bytes.ends_with(b"\x1dIC");
            printer.write_all(if is_understood { b"\x16\x12_TM-T88IV\0" } else { b"\xf8\x12\x80" }).unwrap();
        };
        let ran = drain(&mut far, sender, answer).exits(0);
        assert!(has_message(ran.err.lines().next().unwrap(), Id::TryingBaudRates), "{}", ran.err);
        let config = std::fs::read_to_string(scratch.path("config.toml")).unwrap();
        assert!(config.contains("?baud=19200\"\nprofile = \"epson-tm-t88iv\""), "{config}");
    }

    #[test]
    fn setup_saves_the_savings_that_passed_and_a_clone_then_takes_a_quarter_of_the_bytes() {
        let scratch = Scratch::new();
        let (_mock, address) = scratch.mock("--listen pty --profile generic-80");
        let bytes = || {
            scratch.run("print 471951200288 --wire compact --dry-run job.bin").exits(0);
            std::fs::metadata(scratch.path("job.bin")).unwrap().len()
        };
        scratch
            .run(&format!("setup --printer {address}?flow=rtscts"))
            .exits(0)
            .says("its profile: generic-80");
        let before = bytes();
        scratch
            .run_with_input("setup --try-savings", "1 9\n1, 2\n")
            .exits(0)
            .reports(Id::NoSuchFigure, &["9"]);
        let own = || std::fs::read_to_string(scratch.path("my-printer.toml")).unwrap();
        assert!(own().contains("margin = true\ndouble_height = true\nstore = \"none\""), "{}", own());
        scratch.write("my-printer.toml", format!("# mine\n{}", own()));
        scratch.run_with_input("setup --try-savings", "all\n").exits(0);
        assert!(own().starts_with("# mine") && 4 * bytes() <= before, "{} of {before}", bytes());
    }

    #[test]
    fn dtr_dsr_needs_a_port_that_has_those_lines() {
        let (_far, _near, name) = cable();
        Scratch::new()
            .run(&format!("print 471951200288 --printer {name} --flow dtrdsr"))
            .exits(3)
            .reports(Id::NoDsrLine, &[]);
    }
}
