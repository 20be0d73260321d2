//! The DYMO LabelWriter 450 and 550, against the mock and CUPS.

use guardbar::diagnostic::Id;
use guardbar::{Design, Item, mock};

use crate::support::{Scratch, bytes_of, code, job, previews, profile, wait_until};

#[test]
fn a_550_tells_its_roll_and_confirms_each_label() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --profile dymo-labelwriter-550 --size 28x89");
    let printer = format!("--printer {address} --profile dymo-labelwriter-550");
    scratch.run(&format!("status {printer}")).exits(0).shows("28 × 89");
    scratch
        .run(&format!("print 9520000013851 --size 57x32 {printer}"))
        .exits(3)
        .reports(Id::WrongRoll, &["28"]);
    scratch
        .run(&format!("print 9520000013851 --name Tea --copies 2 {printer}"))
        .exits(0)
        .shows("printed 2 labels");
    assert_eq!(scratch.read_labels("out"), ["9520000013851"; 2]);
}

#[test]
fn a_550_says_that_it_takes_only_its_makers_rolls() {
    let scratch = Scratch::new();
    let (_mock, address) =
        scratch.mock("--listen 127.0.0.1:0 --profile dymo-labelwriter-550 --fault foreign-roll@0+600");
    let refusal =
        scratch.run(&format!("print 9520000013851 --printer {address} --profile dymo-labelwriter-550"));
    refusal.exits(3).reports(Id::ForeignRoll, &[]);
}

#[test]
fn a_450_needs_its_roll_named_and_its_labels_are_only_sent() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --profile dymo-labelwriter-450");
    let print = format!("print 9520000013851 --printer {address} --profile dymo-labelwriter-450");
    scratch.run(&print).exits(2).reports(Id::RollNotKnown, &[]);
    scratch.run(&format!("{print} --size 2.25x1.25in")).exits(0).shows("sent 1 label");
    wait_until("the label is out", || scratch.read_labels("out") == ["9520000013851"]);
}

#[test]
fn a_job_in_a_file_is_inspected_without_naming_its_printer() {
    let scratch = Scratch::new();
    for model in ["dymo-labelwriter-450", "dymo-labelwriter-550", "niimbot-b1", "niimbot-b21"] {
        scratch
            .run(&format!("print 9520000013851 --copies 2 --profile {model} --size 57x32 --dry-run job.bin"))
            .exits(0);
        let found = scratch.run("inspect job.bin").exits(0);
        assert_eq!(found.out.matches("9520000013851").count(), 2, "{model}: {}", found.out);
        assert!(!found.err.contains("warning"), "{model}: {}", found.err);
    }
}

#[test]
#[ignore = "needs CUPS's rastertolabel"]
fn the_rows_for_a_450_are_those_that_cups_sends() {
    let profile = profile("dymo-labelwriter-450");
    let item =
        Item::new(code("9520000013851")).with_name("Dried apricots").with_price("4.35".parse().unwrap());
    let mut job = job(vec![item], &profile, Design::new().with_size("57x32".parse().unwrap()));
    let label = previews(&mut job).remove(0);
    let row_len = label.width().0.div_ceil(8);

    // Version 3 of CUPS's raster: the resolution, the size, and one bit of black, at their places in the header.
    let mut header = vec![0; 1796];
    let size = [(372, label.width().0), (376, label.height().0), (392, row_len)];
    for (at, value) in
        [(276, 300), (280, 300), (384, 1), (388, 1), (400, 3), (420, 1)].into_iter().chain(size)
    {
        header[at..at + 4].copy_from_slice(&(value as u32).to_le_bytes());
    }
    let scratch = Scratch::new();
    scratch.write("in.ras", [b"3SaR", &header[..], label.as_bytes()].concat());
    scratch.write("dymo.ppd", "*PPD-Adobe: \"4.3\"\n*cupsModelNumber: 0\n");
    let mut filter = scratch.program("/usr/lib/cups/filter/rastertolabel", "1 user title 1 x=y in.ras");
    let theirs = filter.env("PPD", "dymo.ppd").output().unwrap().stdout;
    let ours = bytes_of(&mut job);

    // CUPS skips blank rows with a command of its own.
    let inked_rows = |job: &[u8]| -> Vec<Vec<u8>> {
        let mut rest = &job[job.iter().position(|&byte| byte == 0x16).unwrap()..];
        let mut rows = Vec::new();
        while let [0x16, ..] | [0x1b, b'f', ..] = rest {
            let (command, after) = rest.split_at(if rest[0] == 0x16 { 1 + row_len } else { 4 });
            rows.extend(
                (command[0] == 0x16 && command[1..].iter().any(|&byte| byte != 0)).then(|| command.to_vec()),
            );
            rest = after;
        }
        rows
    };
    assert!(inked_rows(&ours).len() > 200 && inked_rows(&ours) == inked_rows(&theirs));
    assert!(mock::print(&profile, &theirs).unwrap().paper().trimmed() == label.trimmed());
}
