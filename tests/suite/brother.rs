//! The Brother QL, which knows its own roll.

use std::fs;

use guardbar::diagnostic::Id;
use guardbar::settings::StockSize;
use guardbar::{Batch, Dots, Settings, mock};

use crate::support::{Scratch, bytes_of, load, previews, profile};
use crate::wording::has_message;

const QL: &str = "--profile brother-ql-800";

fn count(bytes: &[u8], command: &[u8]) -> usize {
    bytes.windows(command.len()).filter(|window| *window == command).count()
}

#[test]
fn a_page_is_as_the_reference_gives_it() {
    let scratch = Scratch::new();
    scratch.run("print 471951200288 --profile brother-ql-700 --size 62x29 --dry-run job.bin").exits(0);
    let job = fs::read(scratch.path("job.bin")).unwrap();
    let head = b"\x1b@\x1biz\xce\x0b\x3e\x1d\x0f\x01\0\0\0\0\x1biM\x40\x1biA\x01\x1biK\x08\x1bid\0\0g\0\x5a";
    assert_eq!((&job[..400], &job[400..][..head.len()]), (&[0; 400][..], &head[..]));
    assert_eq!((job.len(), job.last()), (400 + head.len() - 3 + 271 * 93 + 1, Some(&0x1a)));
    scratch.run("inspect job.bin").exits(0).shows("4719512002889: passes");

    for (cut, cuts) in [("each", 3), ("end", 1), ("never", 0)] {
        scratch
            .run(&format!("print 471951200288 {QL} --roll 62 --copies 3 --cut {cut} --dry-run job.bin"))
            .exits(0);
        let job = fs::read(scratch.path("job.bin")).unwrap();
        let commands: [&[u8]; 4] =
            [b"\x1bia\x01\x1biz\xce\x0a\x3e\0", b"\x1bid\x23\0", b"\x1biM\x40", b"\x1biK\x08"];
        assert_eq!(commands.map(|command| count(&job, command)), [3, 3, cuts, cuts], "{cut}");
        assert_eq!(count(&job[..job.len() / 2], b"\x1biM\x40") > 0, cut == "each");
    }
}

#[test]
fn every_roll_gets_the_preview_within_its_printable_part() {
    let printer = profile("brother-ql-800");
    for stock in StockSize::usual(&printer).unwrap() {
        let mut settings = Settings::default().with("profile", printer.name()).unwrap();
        for (key, value) in stock.settings.iter().filter(|(_, value)| !value.is_empty()) {
            settings.set(key, value).unwrap();
        }
        for offset in ["0", "1", "-1"] {
            let mut batch = Batch::test_label(&settings.clone().with("offset_x", offset).unwrap()).unwrap();
            let paper = mock::print(&printer, &bytes_of(batch.job_mut())).unwrap().paper();
            assert_eq!(paper.trimmed(), previews(batch.job_mut())[0].trimmed(), "{}", stock.name);
        }
    }
}

#[test]
fn a_size_as_it_stands_on_the_box_chooses_the_die_cut_roll() {
    let scratch = Scratch::new();
    let job = |options: &str| {
        scratch.run(&format!("print 471951200288 {QL} {options} --dry-run job.bin")).exits(0);
        fs::read(scratch.path("job.bin")).unwrap()
    };
    assert!(job("--size 29x62") == job("--size 62x29"));
    for endless in ["--size 29x62 --roll 29", "--size 29x62 --stock continuous", "--size 29x60"] {
        assert_eq!(count(&job(endless), b"\x1biz\xce\x0a\x1d\0"), 1, "{endless}");
    }
}

#[test]
fn with_no_size_the_printer_is_asked() {
    for (loaded, words, rows) in [
        ("--size 29x90", "29 × 90 mm labels", 991),
        ("--size 60x86", "60 × 86 mm labels", 954),
        ("--roll 38", "an endless 38 mm roll", 0),
        ("--roll 62red", "an endless 62 mm roll for black and red", 0),
    ] {
        let scratch = Scratch::new();
        let (_mock, address) = scratch.mock(&format!("--listen 127.0.0.1:0 {QL} {loaded}"));
        scratch.run(&format!("setup --printer {address} {QL}")).exits(0);
        scratch.run("status").exits(0).shows(words);
        scratch
            .run("print 9520000013851 --name Tea --price 2.00 --copies 2")
            .exits(0)
            .shows("printed 2 labels");
        let label = load(scratch.path("out/label-0002.png"));
        assert!(rows == 0 || label.height() == Dots(rows), "{loaded}");
        scratch.run("inspect out/label-0002.png").exits(0).shows("9520000013851").shows(": passes");
        assert_eq!(fs::read_to_string(scratch.path("mock.log")).unwrap(), "");
    }
}

#[test]
fn a_job_for_another_roll_is_not_sent() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock(&format!("--listen 127.0.0.1:0 {QL} --roll 62red"));
    let print =
        |options: &str| scratch.run(&format!("print 471951200288 --printer {address} {QL} {options}"));
    print("--size 62x29").exits(3).reports(Id::WrongRoll, &["62 × 29 mm", "endless 62 mm"]);
    print("--size 62x40").exits(3).says("--roll 62red");
    assert_eq!(scratch.files("out"), [""; 0]);
    print("--size 62x40 --roll 62red").exits(0);
    assert_eq!(load(scratch.path("out/label-0001.png")).height(), Dots(472 - 70));

    print("--size 40x30").exits(1).reports(Id::RollSizes, &["62x29"]);
    print("--size 50x30 --roll 62").exits(1).reports(Id::SizeIsNotOnRoll, &["62"]);
    print("--size 62x29 --stock mark").exits(1).reports(Id::StockDoesNotSuitRoll, &[]);
    print("--roll 63").exits(1).says("62red");
    print("--dry-run label.png")
        .exits(2)
        .reports(Id::ChooseRoll, &["--size 62x29"])
        .reports(Id::ChooseRoll, &["--roll 62"]);
    print("--size 62x29 --darkness 50 --dry-run label.png")
        .exits(0)
        .reports(Id::UnusedByModel, &["--darkness"]);
    scratch
        .run("print 471951200288 --roll 62 --dry-run label.png")
        .exits(1)
        .reports(Id::RollIsNotChosen, &[]);
}

#[test]
fn a_label_that_a_fault_cost_is_sent_again_and_a_hot_head_is_waited_for() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(4);
    let faults = "--fault paper-out@40000+0.3 --fault cooling@90000+1";
    let (_mock, address) = scratch.mock(&format!("--listen 127.0.0.1:0 {QL} --size 62x29 {faults}"));
    let ran = scratch.run(&format!("batch codes.txt --printer {address} {QL}")).exits(0).shows("4 labels on");
    let ran = ran.reports(Id::PaperOut, &[]).reports(Id::HeadTooHot, &[]);
    // The roll ends in label 2, or between that and the first. Cooling spoils none.
    let named: Vec<&str> = ran.err.lines().filter(|line| has_message(line, Id::LabelDisturbed)).collect();
    assert!(!named.is_empty(), "{}", ran.err);
    assert!(named.iter().all(|line| line.contains(" 1 (") || line.contains(" 2 (")), "{}", ran.err);
    assert_eq!(scratch.read_labels("out"), codes);
}

#[test]
fn a_job_that_gave_up_is_resumed() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(3);
    let (_mock, address) = scratch.mock(&format!("--listen 127.0.0.1:0 {QL} --fault cover-open@40000+0.5"));
    let batch = format!("batch codes.txt --printer {address} {QL} --wait 0");
    scratch
        .run(&batch)
        .exits(3)
        .reports(Id::CoverOpen, &[])
        .reports(Id::MayNotHavePrinted, &["2", "9520000000028"]);
    crate::support::wait_until("it is resumed", || {
        scratch.run(&format!("{batch} --resume")).status == Some(0)
    });
    assert_eq!(scratch.read_labels("out"), codes);
}

#[test]
fn a_roll_or_a_size_that_is_chosen_sets_the_saved_one_aside() {
    let scratch = Scratch::new();
    let saved = || fs::read_to_string(scratch.path("config.toml")).unwrap();
    let shape = |options: &str| {
        scratch.run(&format!("print 471951200288 {options} --dry-run l.png")).exits(0);
        let label = load(scratch.path("l.png"));
        (label.width().0, label.height().0)
    };
    scratch.run(&format!("setup {QL} --roll 62")).exits(0);
    assert_eq!((shape("--size 29x90"), shape("--profile generic-58").0), ((306, 991), 384));
    scratch.run("setup --size 29x90").exits(0);
    assert!(!saved().contains("roll") && shape("--roll 38").0 == 413);
    scratch.run("setup --size 62x40 --roll 62red").exits(0);
    assert!(saved().contains("62x40") && saved().contains("62red"));
}

#[test]
fn the_test_page_of_a_narrow_roll_has_a_barcode() {
    let scratch = Scratch::new();
    scratch.run(&format!("test-page {QL} --size 29x90 --dry-run page.png")).exits(0);
    scratch.run("inspect page.png").exits(0).shows("9520123456788");
}

#[test]
fn a_ql_that_is_silent_on_the_network_tells_its_model_and_roll_over_snmp() {
    let scratch = Scratch::new();
    let (_mock, address) =
        scratch.mock("--listen 127.0.0.1:0 --snmp --profile brother-ql-820nwb --size 29x90");
    let found = guardbar::job::identify(&address.parse().unwrap()).unwrap().unwrap();
    assert_eq!(found.profile.as_deref(), Some("brother-ql-820nwb"));

    let print = |address: &str, options: &str| {
        scratch.run(&format!("print 9520000013851 --profile brother-ql-820nwb --printer {address} {options}"))
    };
    print(&address, "--size 62x29").exits(3).reports(Id::WrongRoll, &["29"]);
    print(address.split_once('?').unwrap().0, "").reports(Id::RollNotKnown, &[]);
    print(&address, "").exits(0).shows("sent 1 label");
    crate::support::wait_until("the label is out", || scratch.read_labels("out") == ["9520000013851"]);
}
