//! `guardbar doctor`, against mock printers.

use guardbar::diagnostic::Id;
use serde_json::json;

use crate::support::Scratch;

const TCP: &str = "--listen 127.0.0.1:0";

#[test]
fn without_a_terminal_it_checks_and_prints_nothing() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock(&format!("{TCP} --profile epson-tm-t20iii"));
    let doctor =
        |flags: &str| scratch.run_with_input(&format!("doctor --printer {address} {flags}"), "y\n1\n");
    doctor("--profile epson-tm-t20iii")
        .exits(0)
        .reports(Id::DoctorChecksOnly, &[])
        .reports(Id::DoctorNoProblem, &[]);

    let report =
        &doctor("--json").exits(0).reports(Id::DoctorOtherModel, &["--profile epson-tm-t20iii"]).json()[0];
    assert_eq!(report["connection"], "tcp");
    assert_eq!(report["recognised_as"], "epson-tm-t20iii");
    let outcomes = ["connection", "status", "model", "position"].map(|key| &report["checks"][key]);
    assert_eq!(json!(outcomes), json!(["passed", "passed", "warning", "skipped"]));
    assert_eq!(scratch.files("out"), [""; 0]);
}

#[test]
fn a_printer_that_answers_gets_no_question_in_another_language() {
    let scratch = Scratch::new();
    let model = "--profile brother-ql-700 --size 62x29";
    let (_mock, address) = scratch.mock(&format!("{TCP} {model}"));
    // The mock has finished with the first connection when it serves the second.
    for command in ["doctor", "test-page"] {
        scratch.run(&format!("{command} --printer {address} {model}")).exits(0);
    }
    let log = std::fs::read_to_string(scratch.path("mock.log")).unwrap();
    assert!(!log.contains("warning"), "{log}");
}

#[test]
fn a_fault_fails_and_silence_warns() {
    for (fault, status, id) in [("cover-open", 3, Id::CoverOpen), ("mute", 0, Id::DoctorSilent)] {
        let scratch = Scratch::new();
        let (_mock, address) = scratch.mock(&format!("{TCP} --fault {fault}@0+600"));
        scratch.run(&format!("doctor --printer {address}")).exits(status).shows_message(id, &[]);
    }
}

#[test]
fn settings_and_fonts_that_cannot_work_are_findings() {
    let scratch = Scratch::new();
    scratch.run("doctor").exits(1).shows_message(Id::NoPrinter, &[]);
    let doctor = |flags: &str| scratch.run(&format!("doctor --printer mock:out {flags}"));
    doctor("--profile zebra-203").exits(1).shows_message(Id::LabelPrinterNeedsSize, &["zebra-203"]);
    doctor("--currency \u{10fffd}").exits(1).shows_message(Id::MissingCharacter, &[]);
    scratch.write("state", "a file, where a folder should be");
    doctor("").exits(0).shows_message(Id::DoctorCannotSave, &[]);
}

#[test]
fn the_report_names_no_path_and_no_address() {
    let scratch = Scratch::new();
    scratch.write("anna.toml", "format = 1\nextends = 'generic-58'\ndescription = 'anna'");
    let (mock, closed) = scratch.mock(TCP);
    drop(mock);
    for (flags, secret) in [
        (format!("--printer {closed}"), "127.0.0.1"),
        ("--printer serial:anna/port".to_owned(), "anna"),
        ("--printer mock:anna --profile anna.toml --cut each --font anna.ttf".to_owned(), "anna"),
        ("--printer file:anna.bin --profile anna-2.toml --language anna-3.toml".to_owned(), "anna"),
    ] {
        for form in ["", "--json"] {
            let ran = scratch.run(&format!("doctor {flags} {form}")).says(secret).shows("failed");
            assert!(!ran.out.contains(secret), "{}", ran.out);
        }
    }
}

#[cfg(target_os = "linux")]
mod on_a_terminal {
    use std::fs::OpenOptions;
    use std::io::{Read, Write};

    use guardbar::Profile;

    use super::*;
    use crate::rigs::{cable, on_a_terminal};
    use crate::support::{Background, Ran, wait_until};
    use crate::wording::count_message;

    const SCAN: &str = "9520123456788";

    /// The outcome of one check in the report.
    fn outcome<'a>(ran: &'a Ran, check: &str) -> Option<&'a str> {
        ran.err.lines().find_map(|line| Some(line.strip_prefix(check)?.strip_prefix("  ")?.trim()))
    }

    #[test]
    fn good_answers_pass_and_leave_no_history() {
        let scratch = Scratch::new();
        let typed = format!("y\n1\ny\n]E0{SCAN}\ny\n1\n1\n2\n");
        let ran = on_a_terminal(&scratch, "doctor --printer mock:out --profile generic-80", &typed).exits(0);
        let outcomes = ["position", "scan", "confirmation", "cut", "feed"].map(|check| outcome(&ran, check));
        assert_eq!(outcomes, [Some("passed"), Some("passed"), Some("passed"), Some("passed"), None]);
        assert_eq!(scratch.files("out").len(), 6);
        assert_eq!(scratch.read_labels("out"), [SCAN]);
        assert_eq!(scratch.run("history --json").out, "");
    }

    #[test]
    fn bad_answers_name_the_setting_to_change() {
        let scratch = Scratch::new();
        let command = "doctor --printer mock:out --size 40x30 --gap 2 --offset-x 0.5";
        let ran = on_a_terminal(&scratch, command, "y\n9\n3\ny\n4006381333931\ny\n2\n2\n1\n")
            .exits(3)
            .reports(Id::DoctorOffCentre, &["--offset-x -0.5"])
            .reports(Id::DoctorOtherNumber, &[])
            .reports(Id::DoctorFalseConfirmation, &[])
            .reports(Id::DoctorGapDiffers, &["--gap"])
            .reports(Id::DoctorFaultUnnoticed, &[]);
        assert_eq!(outcome(&ran, "cut"), None, "this model has no cutter");
        assert!(!ran.err.split("doctor, on").nth(1).unwrap().contains("4006381333931"));
    }

    #[test]
    fn nothing_more_is_printed_after_a_no_or_after_garbage() {
        for (typed, status, labels) in [("n\n", 0, 0), ("y\n5\ny\n", 3, 1)] {
            let scratch = Scratch::new();
            let ran = on_a_terminal(&scratch, "doctor --printer mock:out", typed).exits(status);
            assert_eq!(outcome(&ran, "confirmation"), Some("skipped"));
            assert_eq!(scratch.files("out").len(), labels);
        }
    }

    #[test]
    fn a_fault_while_printing_ends_the_steps() {
        let scratch = Scratch::new();
        let (_mock, address) = scratch.mock(&format!("{TCP} --fault paper-out@2000+600"));
        let ran = on_a_terminal(&scratch, &format!("doctor --printer {address} --wait 0"), "y\n").exits(3);
        assert_eq!([outcome(&ran, "position"), outcome(&ran, "scan")], [Some("failed"), Some("skipped")]);
    }

    #[test]
    fn a_silent_printer_is_not_said_to_confirm() {
        let scratch = Scratch::new();
        let (_mock, address) = scratch.mock(&format!("{TCP} --fault mute@0+600"));
        let ran =
            on_a_terminal(&scratch, &format!("doctor --printer {address}"), "y\n1\ny\n2\ny\n1\n").exits(0);
        assert_eq!([outcome(&ran, "confirmation"), outcome(&ran, "paper-out")], [Some("warning"), None]);
    }

    #[test]
    fn a_printer_that_notices_its_missing_roll_passes() {
        let scratch = Scratch::new();
        let (mock, address) = scratch.mock(TCP);
        let (mut far, _near, name) = cable();
        let open = || OpenOptions::new().read(true).write(true).open(&name).unwrap();
        let mut command = scratch.command(&format!("doctor --printer {address}"));
        let mut doctor = Background(command.stdin(open()).stderr(open()).spawn().unwrap());
        far.write_all(b"y\n1\ny\n2\ny\n1\n").unwrap();
        let mut shown = Vec::new();
        wait_until("the last question", || {
            // It ends with a timeout, and keeps what it has read.
            let _ = far.read_to_end(&mut shown);
            count_message(&String::from_utf8_lossy(&shown), Id::DoctorAskRollOut) > 0
        });
        drop(mock);
        let port = address.trim_start_matches("tcp://");
        let _empty = scratch.mock(&format!("--listen {port} --fault paper-out@0+600"));
        far.write_all(b"1\n").unwrap();
        let report = std::io::read_to_string(doctor.0.stdout.take().unwrap()).unwrap();
        assert!(report.contains("paper-out     passed"), "{report}");
    }

    #[test]
    fn every_model_prints_its_test_labels() {
        for profile in Profile::built_in().unwrap() {
            let scratch = Scratch::new();
            let size = match profile.name() {
                name if name.starts_with("brother") => "62x29",
                name if name.starts_with("dymo") => "28x89",
                _ => "40x30",
            };
            let command = format!("doctor --printer mock:out --profile {} --size {size}", profile.name());
            let ran = on_a_terminal(&scratch, &command, &format!("y\n1\ny\n{SCAN}\ny\n1\n1\n2\n2\n"));
            let outcomes = ["paper", "position", "scan"].map(|check| outcome(&ran, check));
            assert_eq!(outcomes, [Some("passed"); 3], "{}", ran.err);
        }
    }
}
