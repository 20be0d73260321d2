//! What each product's last label said, and the jobs that printed them.

use std::fs;

use guardbar::diagnostic::Id;
use guardbar::history::History;
use guardbar::{Batch, Settings};

use crate::support::{Background, Ran, Scratch, fixture, load, numbered_codes, wait_until};
use crate::wording::has_message;

const TEA: &str = "9520000013851";
const JAM: &str = "9520000014599";
const OATS: &str = "9520000000011";
const WEEK_1: &str = "EAN,Name,Price\n9520000013851,Green tea,3.50\n9520000014599,Plum jam,2.00\n";
const WEEK_2: &str =
    "EAN,Name,Price\n9520000000011,Oats,1.20\n9520000014599,Plum jam,2.00\n9520000013851,Green tea,3.99\n";

fn after_week_1() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("1.csv", WEEK_1).write("2.csv", WEEK_2).run("batch 1.csv --printer mock:first").exits(0);
    scratch
}

fn changed(scratch: &Scratch, list: &str) -> Vec<String> {
    scratch.run(&format!("check --list {list} --changed --json")).exits(0).column("code")
}

#[test]
fn only_what_changed_is_printed_and_then_nothing() {
    let scratch = after_week_1();
    scratch
        .run("batch 2.csv --changed --printer mock:out")
        .exits(0)
        .reports(Id::ComparedWithLastLabels, &["1 changed", "1 new", "1 the same"])
        .reports(Id::LabelHasChanged, &["4", "Green tea", "3.50 → 3.99"]);
    assert_eq!(scratch.read_labels("out"), [OATS, TEA]);
    scratch.run("batch 2.csv --changed --printer mock:out").exits(0).reports(Id::NothingToPrint, &[]);
    // The old price is a change again.
    assert_eq!(changed(&scratch, "1.csv"), [TEA]);
}

#[test]
fn nothing_is_recorded_unless_it_reaches_a_printer() {
    let scratch = after_week_1();
    for command in [
        "batch 2.csv --dry-run a.pdf",
        "batch 2.csv --preview",
        "check --list 2.csv",
        "test-page --printer mock:out",
    ] {
        scratch.run(command).exits(0);
    }
    scratch.run("batch 2.csv --printer file:no/such/folder");
    assert_eq!(changed(&scratch, "2.csv"), [OATS, TEA]);
    assert_eq!(scratch.run("history --json").column("title"), ["1.csv"]);
}

#[test]
fn labels_on_the_shelf_are_a_starting_point_without_a_printer() {
    let scratch = Scratch::new();
    scratch.write("1.csv", WEEK_1).write("2.csv", WEEK_2);
    assert_eq!(changed(&scratch, "1.csv"), [TEA, JAM]);
    scratch.run("batch 1.csv --already-on-shelf").exits(0).reports(Id::RecordedOnShelf, &["2"]);
    assert_eq!(changed(&scratch, "2.csv"), [OATS, TEA]);
    scratch.run("history").exits(0).reports(Id::NoPastJobs, &[]);
}

#[test]
fn a_sale_or_an_added_allergen_is_a_change_and_a_cost_is_none() {
    let scratch = Scratch::new();
    let list = |tea: &str, jam: &str, oats: &str| {
        format!(
            "EAN,Name,Price,Was,Allergens,Cost\n{TEA},Tea,3.50,{tea}\n{JAM},Jam,2.00,{jam}\n{OATS},Oats,1.20,{oats}\n"
        )
    };
    scratch
        .write("l.csv", list(",,1.00", ",nuts,1.00", ",,0.50"))
        .run("batch l.csv --template sale --printer mock:out")
        .exits(0);
    scratch.write("l.csv", list("4.00,,1.00", ",nuts and milk,1.00", ",,0.60"));
    assert_eq!(changed(&scratch, "l.csv --template sale"), [TEA, JAM]);
}

#[test]
fn rows_that_share_a_barcode_are_each_compared_with_their_own_label() {
    let scratch = Scratch::new();
    let list = format!("EAN,Name,Price\n{TEA},Shirt S,9.00\n{TEA},Shirt XL,11.00\n");
    scratch.write("l.csv", &list).run("batch l.csv --printer mock:out").exits(0);
    scratch.write("l.csv", list.replace("11.00", "12.00"));
    scratch.run("batch l.csv --changed --printer mock:out").exits(0).shows("printed 1 label");
    assert_eq!(changed(&scratch, "l.csv"), [""; 0]);
}

#[test]
fn a_tenfold_price_or_another_name_is_warned_of_in_a_list_and_when_typed() {
    let scratch = after_week_1();
    scratch.write("3.csv", WEEK_1.replace("3.50", "35.00").replace("Plum jam", "Dishwasher salt"));
    let ran = scratch.run("batch 3.csv --dry-run a.pdf").exits(0);
    ran.reports(Id::PriceFarFromLast, &["3.50", "35.00"])
        .reports(Id::NameFarFromLast, &["Plum jam", "Dishwasher"]);
    scratch
        .run(&format!("print {TEA} --price 0.35 --dry-run a.png"))
        .reports(Id::PriceFarFromLast, &["0.35"]);
    assert!(!has_message(&scratch.run("batch 2.csv --dry-run a.pdf").err, Id::PriceFarFromLast));
}

#[cfg(target_os = "linux")]
#[test]
fn a_person_is_asked_before_a_tenfold_price_prints() {
    let scratch = after_week_1();
    scratch.write("1.csv", WEEK_1.replace("3.50", "35.00"));
    let ran = crate::rigs::on_a_terminal(&scratch, "batch 1.csv --printer mock:out", "n\n");
    ran.exits(130).reports(Id::LabelsFarFromLast, &["1"]);
    assert_eq!(scratch.files("out"), [""; 0]);
}

/// Ten changed products, of which five are printed when the power fails. The command goes with them.
fn stopped_halfway(mock_options: &str) -> (Scratch, Background, String, Vec<String>) {
    let scratch = Scratch::new();
    let codes: Vec<String> = numbered_codes(11).iter().map(ToString::to_string).collect();
    let rows: String = codes.iter().map(|code| format!("{code},1.00\n")).collect();
    scratch
        .write("l.csv", format!("EAN,Price\n{rows}"))
        .run("batch l.csv --rows 2 --already-on-shelf")
        .exits(0);
    let (mock, address) =
        scratch.mock(&format!("--listen 127.0.0.1:0 --fault power-loss@84000+0.05 {mock_options}"));
    let command = format!("batch l.csv --changed --printer {address}");
    scratch.run(&command).exits(3).reports(Id::PrintedSoFar, &["5 of 10"]);
    wait_until("the printer is back", || {
        scratch.run(&format!("status --printer {address}")).out.starts_with("ready")
    });
    (scratch, mock, command, codes)
}

#[test]
fn what_a_stop_leaves_is_printed_by_any_way_of_continuing() {
    for (option, jobs) in
        [("", &["printed", "unfinished"][..]), ("--resume", &["printed"]), ("--from 6", &["printed"])]
    {
        let (scratch, _mock, command, codes) = stopped_halfway("");
        assert_eq!(changed(&scratch, "l.csv"), codes[6..]);
        let before = scratch.read_labels("out").len();
        let ran = scratch.run(&format!("{command} {option}")).exits(0);
        assert!(!has_message(&ran.err, Id::UnfinishedJob), "{}", ran.err);
        assert_eq!(scratch.read_labels("out")[before..], codes[6..], "{option}");
        assert_eq!(changed(&scratch, "l.csv"), [""; 0]);
        assert_eq!(scratch.run("history --json").column("status"), jobs);
    }
}

#[test]
fn what_a_kill_kept_from_the_history_is_added_by_resuming() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(8);
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --paper-speed 150");
    let command = format!("batch codes.txt --printer {address}");
    let running = Background(scratch.command(&command).spawn().unwrap());
    wait_until("three are printed", || scratch.files("out").len() >= 4);
    drop(running);
    let left = changed(&scratch, "codes.txt");
    assert!(left.len() >= 8 - scratch.files("out").len() && codes.ends_with(&left), "{left:?}");
    scratch.run(&format!("{command} --resume")).exits(0);
    assert_eq!(changed(&scratch, "codes.txt"), [""; 0]);
}

#[test]
fn a_label_that_may_be_spoiled_still_counts_as_changed() {
    let scratch = Scratch::new();
    let codes = scratch.write_codes(4);
    let (_mock, address) =
        scratch.mock("--listen 127.0.0.1:0 --paper-speed 200 --tear --fault paper-out@22000+0.3");
    let ran = scratch.run(&format!("batch codes.txt --changed --printer {address}")).shows("printed 3 of 4");
    assert_eq!(changed(&scratch, "codes.txt"), codes[1..2]);
    let (_, offered) = ran.err.split_once(": guardbar ").unwrap();
    scratch.run(offered.trim()).exits(0).shows("printed 1 label");
    assert_eq!(scratch.read_labels("out").last(), Some(&codes[1]));
    assert_eq!(changed(&scratch, "codes.txt"), [""; 0]);
}

#[test]
fn jobs_are_listed_exported_and_forgotten() {
    let scratch = after_week_1();
    let name = "=HYPERLINK(\"x\")";
    scratch
        .run(&format!(
            "print {OATS} --name {name} --price 1.20 --field lot=-7 --copies 3 --printer file:job.bin"
        ))
        .exits(0);
    let jobs = scratch.run("history --json").exits(0);
    assert_eq!(
        (jobs.column("title"), jobs.column("status")),
        (vec![name.to_owned(), "1.csv".to_owned()], vec!["sent".to_owned(), "printed".to_owned()])
    );
    assert_eq!(jobs.json()[0]["labels"], 3);
    assert_eq!(scratch.run("history").out.lines().count(), 2);

    scratch.run("history --export state/history.sqlite").exits(1).reports(Id::OutputIsAnInput, &[]);
    scratch.run("history --export all.csv --forget").exits(0);
    let mut reader = csv::Reader::from_path(scratch.path("all.csv")).unwrap();
    let rows: Vec<String> =
        reader.records().map(|row| row.unwrap().iter().skip(2).collect::<Vec<_>>().join("|")).collect();
    let expected = [
        format!("'{name}|sent||3|{OATS}|'{name}|1.20|Lot: -7"),
        format!("1.csv|printed|2|1|{TEA}|Green tea|3.50|"),
        format!("1.csv|printed|3|1|{JAM}|Plum jam|2.00|"),
    ];
    assert_eq!(rows, expected);

    assert_eq!(scratch.run("history --json").out, "");
    assert_eq!(changed(&scratch, "1.csv"), [TEA, JAM]);
    let file = fs::read(scratch.path("state/history.sqlite")).unwrap();
    assert!(!String::from_utf8_lossy(&file).contains("Green tea"));
}

#[test]
fn a_damaged_history_costs_no_label_but_cannot_choose_rows() {
    let scratch = after_week_1();
    scratch.write("state/history.sqlite", "not a database, but someone's notes");
    let ran = scratch.run("batch 2.csv --printer mock:out").exits(0);
    ran.reports(Id::HistoryDamaged, &[]).reports(Id::NotInHistory, &[]);
    scratch.run("batch 2.csv --changed --printer mock:out").exits(1).reports(Id::HistoryDamaged, &[]);
    assert_eq!(scratch.read_labels("out"), [OATS, JAM, TEA]);
}

/// Prints the newest job again from the history, and returns whether its plan asks first.
fn print_again(scratch: &Scratch, label: Option<usize>) -> bool {
    let printer = format!("mock:{}", scratch.path("again").display());
    let settings =
        Settings::default().with_state_folder(scratch.path("state")).with("printer", printer).unwrap();
    let jobs = History::open(&scratch.path("state")).unwrap().unwrap().jobs().unwrap();
    let mut batch = Batch::of_past_job(jobs.last().unwrap().id, label, &settings).unwrap();
    let printer = settings.printer().unwrap();
    let plan = batch.plan(Some(&printer)).unwrap();
    let asks = plan.question.is_some();
    batch.print(&printer, &mut batch.control(plan)).unwrap();
    asks
}

fn pictures(scratch: &Scratch, folder: &str) -> Vec<guardbar::Bitmap> {
    scratch.files(folder).iter().map(|name| load(scratch.path(folder).join(name))).collect()
}

#[test]
fn every_kind_of_job_is_printed_again_dot_for_dot_without_its_file() {
    for command in [
        "batch 2.csv --rows 3-4 --cell C4=4.20 --copies 2 --template shelf --currency €".to_owned(),
        "batch 2.csv --best-before 3 --date 2026-01-05 --only-labels 1,3".to_owned(),
        format!("print {TEA} {JAM} --name Tea --price 2,50 --copies 2"),
        "print 1234 --in-store de-weight --weight 1.250 --price-per-kg 6,90".to_owned(),
        "scan --list 2.csv".to_owned(),
    ] {
        let scratch = Scratch::new();
        let ran: Ran =
            scratch.write("2.csv", WEEK_2).run_with_input(&format!("{command} --printer mock:out"), JAM);
        ran.exits(0);
        fs::remove_file(scratch.path("2.csv")).unwrap();
        assert!(!print_again(&scratch, None), "{command}");
        assert!(pictures(&scratch, "again") == pictures(&scratch, "out"), "{command}");
    }
}

#[test]
fn one_label_is_printed_again_and_an_outdated_one_only_after_a_question() {
    let scratch = after_week_1();
    scratch.run("batch 2.csv --changed --printer mock:out").exits(0);
    assert!(!print_again(&scratch, Some(2)));
    assert!(print_again(&scratch, Some(1)));
    assert_eq!(scratch.read_labels("again"), [JAM, TEA]);
    assert_eq!(changed(&scratch, "2.csv"), [TEA]);
}

#[test]
fn a_history_of_format_2() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.path("state")).unwrap();
    fs::copy(fixture("formats/history-2.sqlite"), scratch.path("state/history.sqlite")).unwrap();
    scratch.write("2.csv", WEEK_2).write("1.csv", WEEK_1).run("batch 1.csv --dry-run first").exits(0);
    assert_eq!(changed(&scratch, "2.csv"), [OATS, TEA]);
    // The sample's job will become too old to be listed, so it is named by its id.
    let settings = Settings::default().with_state_folder(scratch.path("state"));
    let mut batch = Batch::of_past_job(1, None, &settings).unwrap();
    assert!(crate::support::previews(batch.job_mut()) == pictures(&scratch, "first"));
}

#[test]
fn a_history_of_format_3() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.path("state")).unwrap();
    fs::copy(fixture("formats/history-3.sqlite"), scratch.path("state/history.sqlite")).unwrap();
    let shown = scratch
        .write("list.csv", "Name,Barcode,Price\nSoap,,2\nCandle,,6.00\n")
        .run("assign list.csv --json");
    assert_eq!(shown.column("code"), ["29000036", "29000029"]);
}
