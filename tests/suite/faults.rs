//! Faults between two real processes: the command, and `guardbar mock`.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::Child;
use std::time::Duration;

use guardbar::diagnostic::Id;

use crate::support::{Background, Ran, Scratch, wait_until};
use crate::wording::has_message;

const TCP: &str = "--listen 127.0.0.1:0";
/// Windows has no pseudo-terminals. `wine` has the same faults on a COM port.
const LINKS: &[&str] = if cfg!(unix) { &[TCP, "--listen pty"] } else { &[TCP] };

/// All the codes, in order. Only one that the run which resumed has warned of may come twice: a kill
/// can fall between two labels, and then none is in doubt.
#[track_caller]
pub fn assert_complete(printed: Vec<String>, codes: &[String], resumed: &Ran) {
    let warning =
        resumed.err.lines().find(|line| has_message(line, Id::MayBePrintedTwice)).unwrap_or_default();
    let mut once = Vec::new();
    for code in printed {
        if once.contains(&code) {
            assert!(warning.contains(&code), "{code} came twice, unannounced:\n{}", resumed.err);
        } else {
            once.push(code);
        }
    }
    assert_eq!(once, codes);
}

fn wait_until_ready(scratch: &Scratch, address: &str) {
    wait_until("the printer is back", || {
        scratch.run(&format!("status --printer {address}")).out.starts_with("ready")
    });
}

fn start_until_out(scratch: &Scratch, batch: &str, labels: usize) -> Child {
    let sender = scratch.command(batch).spawn().unwrap();
    wait_until("some labels are out", || scratch.files("out").len() >= labels);
    sender
}

#[test]
fn a_killed_batch_resumes_where_the_printer_stopped() {
    for link in LINKS {
        let scratch = Scratch::new();
        let codes = scratch.write_codes(12);
        let (_mock, address) = scratch.mock(&format!("{link} --paper-speed 300"));
        let batch = format!("batch codes.txt --printer {address} --flow rtscts");
        drop(Background(start_until_out(&scratch, &batch, 3)));

        scratch
            .run(&format!("{batch} --resume --size 40x30"))
            .exits(1)
            .reports(Id::SettingHasChanged, &["size", "40x30"]);
        scratch.run(&format!("{batch} --resume --rows 2-")).exits(1).says(&format!("{batch} --resume"));
        let resumed = scratch.run(&format!("{batch} --resume")).exits(0).shows("completes all 12");
        assert_complete(scratch.read_labels("out"), &codes, &resumed);
        assert_eq!(scratch.files("state"), ["history.sqlite"]);
        scratch.run(&format!("{batch} --resume")).exits(1).reports(Id::NothingToResume, &[]);
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_stops_at_a_labels_end_and_leaves_nothing_in_doubt() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(20);
    let (_mock, address) = scratch.mock(&format!("{TCP} --paper-speed 300"));
    let batch = format!("batch codes.txt --printer {address}");
    let ran = crate::support::interrupt(start_until_out(&scratch, &batch, 2)).exits(130);
    ran.reports(Id::PrintedSoFar, &[&format!(" {} of 20 ", scratch.files("out").len())])
        .says(&format!("guardbar {batch} --resume"));
    assert!(!has_message(&scratch.run(&format!("{batch} --resume")).exits(0).err, Id::MayBePrintedTwice));
    assert_eq!(scratch.read_labels("out"), codes);
}

#[test]
fn paper_out_is_waited_out() {
    let serial = [("--listen pty --no-flow-control", "--flow none"), ("--listen pty", "--flow rtscts")];
    for (link, flow) in serial.into_iter().filter(|_| cfg!(unix)).chain([(TCP, "")]) {
        let scratch = Scratch::new();
        let codes = scratch.write_codes(4);
        let (_mock, address) = scratch.mock(&format!("{link} --paper-speed 200 --fault paper-out@15000+1.5"));
        scratch
            .run(&format!("batch codes.txt --printer {address} {flow}"))
            .exits(0)
            .reports(Id::ContinuesIfReadyInTime, &["30"])
            .reports(Id::ReadyAgain, &[])
            .reports(Id::LabelDisturbed, &[])
            .shows("printed 3 of 4 labels")
            .shows(" may be spoiled");
        assert_eq!(scratch.read_labels("out"), codes);
        assert_eq!(std::fs::read_to_string(scratch.path("mock.log")).unwrap(), "");
    }
}

#[test]
fn a_torn_label_is_named_at_once_and_again_after_a_kill() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(12);
    let (_mock, address) = scratch.mock(&format!("{TCP} --paper-speed 200 --tear --fault paper-out@22000+1"));
    let batch = format!("batch codes.txt --printer {address}");
    let mut sender = start_until_out(&scratch, &batch, 5);
    sender.kill().unwrap();
    let label = format!(" 2 ({})", codes[1]);
    Ran::from(sender.wait_with_output().unwrap()).reports(Id::LabelDisturbed, &[&label]);

    let summary = scratch
        .run(&format!("{batch} --resume --json"))
        .exits(0)
        .reports(Id::LabelDisturbed, &[&label])
        .json()
        .remove(0);
    assert_eq!(summary["spoiled"], serde_json::json!([{ "label": 2, "row": 2, "code": codes[1] }]));
    assert_eq!((&summary["warnings"][0]["row"], &summary["unconfirmed"]), (&2.into(), &().into()));
}

#[cfg(unix)]
#[test]
fn a_clone_on_a_serial_line_is_only_sent_its_labels_and_still_resumes() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(8);
    let (_mock, address) = scratch.mock("--listen pty --paper-speed 300 --fault no-reports@0+600");
    let batch = format!("batch codes.txt --printer {address} --flow rtscts --json");
    drop(Background(start_until_out(&scratch, &batch, 3)));
    let resumed = scratch.run(&format!("{batch} --resume")).exits(0).reports(Id::SerialLineMayLoseData, &[]);
    let summary = resumed.json().remove(0);
    assert_eq!((&summary["status"], &summary["unconfirmed"]), (&"sent".into(), &"serial-line".into()));
    assert_complete(scratch.read_labels("out"), &codes, &resumed);
}

#[test]
fn a_skipped_confirmation_does_not_hold_the_job() {
    let scratch = Scratch::new();
    scratch.write_codes(3);
    let (_mock, address) = scratch.mock(&format!("{TCP} --fault skipped-confirmation@5000"));
    scratch
        .run(&format!("batch codes.txt --printer {address} --timeout 1"))
        .exits(3)
        .reports(Id::LabelsNotConfirmed, &[])
        .reports(Id::PrintedSoFar, &["2", "3"]);
}

#[test]
fn a_printer_with_a_fault_says_so_and_is_sent_nothing() {
    for printer in ["--profile generic-58", "--profile zebra-203", "--profile tspl-203"] {
        let scratch = Scratch::new();
        let (_mock, address) = scratch.mock(&format!("{TCP} {printer} --fault cover-open@0+600"));
        let status = scratch.run(&format!("status --printer {address} {printer} --json")).exits(3).json();
        assert_eq!((&status[0]["cover"], &status[0]["paper"]), (&"open".into(), &"ok".into()));
        scratch
            .run(&format!("print 471951200288 --size 40x30 --printer {address} {printer}"))
            .exits(3)
            .reports(Id::CoverOpen, &[]);
    }
}

#[test]
fn silence_is_unknown_and_labels_are_then_only_sent() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(3);
    let (_mock, address) = scratch.mock(&format!("{TCP} --profile generic-80 --fault mute@0+600"));
    scratch.run(&format!("status --printer {address}")).exits(0).shows("unknown");
    scratch
        .run(&format!("batch codes.txt --printer {address} --profile generic-80 --from {}", codes[1]))
        .exits(0)
        .reports(Id::PrinterDidNotAnswer, &[])
        .shows("sent 2 labels");
    wait_until("both are out", || scratch.read_labels("out").len() == 2);
    assert_eq!(scratch.read_labels("out"), codes[1..]);
}

#[test]
fn a_lost_link_and_a_wait_of_zero_give_the_count_and_the_command() {
    for (fault, id) in [("power-loss@70000+0.2", Id::ConnectionLost), ("paper-out@70000+1", Id::DoesNotWait)]
    {
        let scratch = Scratch::new();
        let codes = scratch.write_codes(10);
        let (_mock, address) = scratch.mock(&format!("{TCP} --fault {fault}"));
        let batch = format!("batch codes.txt --printer {address} --wait 0");
        scratch
            .run(&batch)
            .exits(3)
            .reports(id, &[])
            .reports(Id::PrintedSoFar, &["5 of 10"])
            .says(&format!("{batch} --resume"));
        wait_until_ready(&scratch, &address);
        let resumed = scratch.run(&format!("{batch} --resume")).exits(0).reports(Id::MayBePrintedTwice, &[]);
        assert_complete(scratch.read_labels("out"), &codes, &resumed);
    }
}

#[test]
fn an_unfinished_job_is_mentioned() {
    let scratch = Scratch::new();
    scratch.write_codes(3);
    let (_mock, address) = scratch.mock(&format!("{TCP} --fault power-loss@20000+0.01"));
    scratch.run(&format!("batch codes.txt --printer {address}")).exits(3);
    wait_until_ready(&scratch, &address);
    scratch
        .run(&format!("batch codes.txt --printer {address}"))
        .exits(0)
        .reports(Id::UnfinishedJob, &[])
        .shows("printed 3 labels");
}

/// Kept and never used, it is what a printer is left with when a computer's cable is pulled.
fn connect(address: &str) -> TcpStream {
    let stream = TcpStream::connect(address.trim_start_matches("tcp://")).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    stream
}

/// Gives the command of a job that has stopped with five of its labels confirmed.
fn stop_half_way(scratch: &Scratch, address: &str) -> String {
    let batch = format!("batch codes.txt --printer {address}");
    scratch.run(&batch).exits(3).reports(Id::PrintedSoFar, &["5 of 10"]);
    batch
}

#[test]
fn resuming_waits_for_a_printer_that_still_holds_a_dead_connection() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(10);
    let (_mock, address) = scratch.mock(&format!("{TCP} --fault power-loss@70000+0.2"));
    let batch = stop_half_way(&scratch, &address);
    wait_until_ready(&scratch, &address);
    let _vanished = connect(&address);
    let resumed = scratch.run(&format!("{batch} --resume")).exits(0).shows("printed 5 labels");
    assert_complete(scratch.read_labels("out"), &codes, &resumed);
}

#[test]
fn resuming_sends_nothing_to_a_printer_that_has_fallen_silent_and_keeps_its_place() {
    let scratch = Scratch::new();
    scratch.write_codes(10);
    let faults = "--fault power-loss@70000+0.2 --fault mute@70000+600";
    let (_mock, address) = scratch.mock(&format!("{TCP} {faults}"));
    let batch = stop_half_way(&scratch, &address);
    wait_until("it is on again", || scratch.run(&format!("status --printer {address}")).status == Some(0));
    let before = scratch.files("out");
    for _ in 0..2 {
        scratch
            .run(&format!("{batch} --timeout 0.2 --resume"))
            .exits(3)
            .reports(Id::Resuming, &["5 of 10"])
            .reports(Id::NoAnswerOnResume, &[])
            .says(&format!("{batch} --timeout 0.2 --resume"))
            .says(&format!("{batch} --timeout 0.2 --from 6"));
    }
    assert_eq!(scratch.files("out"), before);
    scratch.run(&format!("{batch} --from 6")).exits(0).shows("sent 5 labels");
}

#[test]
fn the_mock_lets_go_of_a_silent_sender_when_another_waits() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock(TCP);
    let (mut vanished, mut next) = (connect(&address), connect(&address));
    next.write_all(b"\x10\x04\x01").unwrap();
    assert_eq!(next.read(&mut [0; 9]).unwrap(), 1);
    assert_eq!(vanished.read(&mut [0; 9]).unwrap(), 0);
}

#[cfg(unix)]
#[test]
fn the_mock_reports_half_a_command_once() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen pty");
    std::fs::write(address.trim_start_matches("serial:"), b"\x1dv0").unwrap();
    let protocol_errors = || std::fs::read_to_string(scratch.path("mock.log")).unwrap().lines().count();
    wait_until("it complains", || protocol_errors() > 0);
    std::thread::sleep(Duration::from_millis(100));
    assert_eq!(protocol_errors(), 1);
}
