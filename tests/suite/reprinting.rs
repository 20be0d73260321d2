//! Printing again the labels that may be spoiled.

use guardbar::diagnostic::Id;

use crate::support::{Background, Scratch, load};

/// The roll ends in the second label.
fn tearing_mock(scratch: &Scratch) -> (Background, String) {
    scratch.mock("--listen 127.0.0.1:0 --paper-speed 200 --tear --fault paper-out@22000+0.3")
}

#[test]
fn the_command_that_is_offered_prints_only_the_spoiled_label() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(4);
    let (_mock, address) = tearing_mock(&scratch);
    // In short bands, part of the label is on the paper by then.
    scratch.write("bands.toml", "format = 1\nextends = 'generic-58'\nband_rows = 32");
    let ran = scratch
        .run(&format!("batch codes.txt --printer {address} --profile bands.toml"))
        .exits(0)
        .shows("printed 3 of 4");
    let ran = ran.reports(Id::MayBeSpoiled, &[" 2 "]);
    let (_, command) = ran.err.split_once(": guardbar ").unwrap();
    scratch.run(command.trim()).exits(0).shows("printed 1 label on");
    assert_eq!(scratch.files("out").len(), 5);
    assert_eq!(scratch.read_labels("out").last(), Some(&codes[1]));
    let height = |number: usize| load(scratch.path(&format!("out/label-000{number}.png"))).height();
    assert!(height(5) == height(1) && height(2) > height(1), "the first try is torn, and the second whole");
}

#[cfg(target_os = "linux")]
#[test]
fn a_person_is_asked_whether_to_print_a_spoiled_label_again() {
    use std::io::Write;
    use std::os::fd::AsRawFd;

    for (answer, printed) in [("y\n", 5), ("n\n", 4)] {
        let scratch = Scratch::new();
        let codes = scratch.write_codes(4);
        let (_mock, address) = tearing_mock(&scratch);
        let (mut keyboard, terminal) = serialport::TTYPort::pair().unwrap();
        let path = format!("/proc/self/fd/{}", terminal.as_raw_fd());
        let open = || std::fs::File::options().read(true).write(true).open(&path).unwrap();
        keyboard.write_all(answer.as_bytes()).unwrap();
        let mut batch = scratch.command(&format!("batch codes.txt --printer {address}"));
        crate::support::Ran::from(batch.stdin(open()).stderr(open()).output().unwrap()).exits(0);
        assert_eq!(scratch.files("out").len(), printed);
        assert_eq!(scratch.read_labels("out").last(), Some(&codes[if printed == 5 { 1 } else { 3 }]));
        assert_eq!(scratch.files("state"), ["history.sqlite"]);
    }
}

#[test]
fn chosen_labels_keep_their_running_numbers() {
    let scratch = Scratch::new();
    scratch.write("t.toml", "format = 2\nrow = [{ text = 'No. {number}' }, { symbol = true }]");
    let print = "print 9520000013851 9520000014599 --copies 3 --template t.toml";
    scratch.run(&format!("{print} --dry-run all/")).exits(0);
    scratch.run(&format!("{print} --only-labels 6,2-3 --dry-run some/")).exits(0).shows("saved 3 labels");
    for (own, original) in [(1, 2), (2, 3), (3, 6)] {
        let [own, original] = [format!("some/label-000{own}.png"), format!("all/label-000{original}.png")];
        assert_eq!(load(scratch.path(&own)), load(scratch.path(&original)));
    }
    for bad in ["7", "0", "3-2", "two"] {
        scratch
            .run(&format!("{print} --only-labels {bad} --dry-run none/"))
            .exits(1)
            .reports(Id::GiveLabelNumbers, &["1", "6"]);
    }
}

#[test]
fn a_label_that_is_spoiled_again_is_offered_by_its_first_number() {
    let scratch = Scratch::new();
    scratch.write_codes(9);
    let (_mock, address) = tearing_mock(&scratch);
    let batch = format!("batch codes.txt --printer {address} --only-labels");
    scratch.run(&format!("{batch} 4,7,9")).exits(0).says(&format!("{batch} 7\n"));
}
