//! The page's routes and refusals, with no browser. `web/tests` has those with one.

use std::io::Write;
use std::net::TcpStream;

use guardbar::diagnostic::Id;
use serde_json::{Value, json};

use crate::page_rig::{Page, again, answer_on, choosing};
use crate::support::{Background, Scratch, fixture, load, wait_until};
use crate::wording::assert_message;

const LIST: &str = "EAN,Name,Price\n9520000013851,Tea,2.00\n9520000014599,Jam,3.00\n";

#[test]
fn every_file_is_served_under_a_strict_policy() {
    let page = Page::start(Scratch::new(), "");
    assert!(page.host.starts_with("127.0.0.1:") && page.secret.len() == 32);
    for file in std::fs::read_dir(fixture("../web/page")).unwrap().map(Result::unwrap) {
        let name = file.file_name().into_string().unwrap();
        let (status, rest) = page.exchange(&(page.head("GET", &name) + "\r\n"));
        assert!(status == 200 && rest.ends_with(&std::fs::read_to_string(file.path()).unwrap()), "{name}");
        assert!(rest.contains("content-security-policy: default-src 'none'; script-src 'self';"), "{name}");
    }
    for path in ["../config.toml", "print"] {
        assert_eq!(page.exchange(&(page.head("GET", path) + "\r\n")).0, 404);
    }
    assert_eq!(page.exchange(&(page.head("PUT", "") + "\r\n")).0, 405);
}

#[test]
fn only_its_own_page_with_the_secret_is_answered() {
    let page = Page::with_a_mock();
    let (host, secret) = (page.host.as_str(), page.secret.as_str());
    let (own, local) = (format!("Origin: http://{host}\r\n"), host.replace("127.0.0.1", "localhost"));
    for (method, secret, host, origin, expected) in [
        ("POST", secret, host, own.as_str(), 200),
        ("POST", secret, &local, &format!("Origin: http://{local}\r\n"), 200),
        ("POST", "", host, &own, 403),
        ("POST", &secret[..31], host, &own, 403),
        ("POST", &"0".repeat(32), host, &own, 403),
        ("POST", secret, host, "", 403),
        ("POST", secret, host, "Origin: null\r\n", 403),
        ("POST", secret, host, "Origin: http://127.0.0.1:1\r\n", 403),
        ("GET", secret, host, "Origin: https://shop.example\r\n", 403),
        ("POST", secret, "shop.example", "Origin: http://shop.example\r\n", 403),
    ] {
        let request = format!(
            "{method} /{secret}/state HTTP/1.1\r\nHost: {host}\r\n{origin}Content-Length: 1\r\n\r\n0"
        );
        assert_eq!(page.exchange(&request).0, expected, "{request}");
    }
}

#[test]
fn no_request_names_a_file() {
    let page = Page::with_a_mock();
    page.scratch.write("mine.toml", "format = 1\nextends = \"generic-58\"").write("mine", "format = 1");
    for key in ["profile", "template", "language", "logo", "font", "changed_since", "printer"] {
        for (value, is_remembered) in [("mine.toml", true), ("mine", false), ("file:mine", false)] {
            let id = if ["profile", "template", "language"].contains(&key) {
                Id::PageOpensNoFile
            } else {
                Id::PageCannotSet
            };
            page.refuses("choose", choosing(key, value, is_remembered), id);
        }
    }
    for address in ["file:mine", "mock:elsewhere", "-", "serial:mine", "/dev/usb/lp0/../../../mine"] {
        page.refuses("printer", json!({ "address": address }), Id::PrinterNotInList);
        let again = json!({ "ticket": "a", "to": { "again": [["printer", address]] } });
        page.refuses("steer", again, Id::PrinterNotInList);
    }
    page.refuses(
        "steer",
        json!({ "ticket": "a", "to": { "again": [["changed_since", "mine"]] } }),
        Id::PageCannotSet,
    );
    page.refuses("label", json!({ "of": "test", "template": "mine.toml" }), Id::PageOpensNoFile);
    let typed = json!({ "typed": { "code": "471951200288", "fields": { "logo": "mine" } } });
    page.refuses("label", json!({ "of": typed }), Id::Other);

    page.ask("open", "config.toml\n471951200288");
    page.checked();
    assert_eq!(page.ask("table", ""), json!([[1, ["471951200288"]]]));
}

#[test]
fn what_is_too_large_too_slow_or_too_many_is_refused() {
    let page = Page::start(Scratch::new(), "");
    let (status, words) = page.exchange(&(page.head("POST", "open") + "Content-Length: 40000000\r\n\r\n"));
    assert_eq!(status, 413);
    assert_message(words, Id::UploadTooLarge, &["32"]);
    page.ask("open", format!("long.txt\n{}", "471951200288\n".repeat(100_001)));
    page.checked();
    assert_message(&page.ask("state", 0)["list"]["parsed"]["error"], Id::TooManyRowsForPage, &["100000"]);

    let idle: Vec<TcpStream> = (0..70).map(|_| TcpStream::connect(&page.host).unwrap()).collect();
    let statuses: Vec<u16> = idle.into_iter().map(|stream| answer_on(stream).0).collect();
    assert_eq!((statuses[0], statuses[69]), (408, 503));
    page.ask("state", 0);
}

#[test]
fn a_list_prints_once_as_it_was_shown_and_not_after_it_has_changed() {
    let page = Page::with_a_mock();
    page.ask("open", format!("l.csv\n{}", LIST.replace("14599", "14590")));
    page.refuses("print", json!({ "ticket": "a", "what": { "list": page.checked() } }), Id::InvalidRows);
    let problem = &page.ask("marks", "")["problems"][0];
    assert_eq!((&problem["row"], &problem["field"]), (&json!(3), &json!("code")));

    page.ask("choose", choosing("cell", "A3=9520000014599", false));
    let seen = page.checked();
    page.ask("choose", choosing("currency", "€", true));
    let revision = page.checked();
    page.refuses("print", json!({ "ticket": "b", "what": { "list": seen } }), Id::LabelsChanged);
    let shown = [2, 3].map(|row| page.label(json!({ "row": row })));
    for _ in 0..2 {
        page.post("print", json!({ "ticket": "c", "what": { "list": revision } }));
        assert_eq!(page.wait_for_printing()["jobs"][0]["headline"], "Printed 2 labels");
    }
    assert!(page.printed() == shown);

    let saved = std::fs::read_to_string(page.scratch.path("config.toml")).unwrap();
    assert!(saved.contains("currency = \"€\""), "{saved}");
}

#[test]
fn what_was_chosen_for_one_list_does_not_reach_the_next() {
    let page = Page::with_a_mock();
    page.ask("open", format!("l.csv\n{LIST}"));
    for (key, value) in [("twelve", "ean13"), ("cell", "C2=9.00"), ("template", "shelf")] {
        page.ask("choose", choosing(key, value, false));
    }
    assert_eq!(page.ask("open", format!("next.csv\n{LIST}"))["passing"], json!(["template"]));
    assert!(!std::fs::read_to_string(page.scratch.path("config.toml")).unwrap().contains("twelve"));
}

#[test]
fn jobs_take_turns_at_a_printer_that_is_recognised_by_asking() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --profile epson-tm-t20iii --paper-speed 300");
    let page = Page::start(scratch, "");
    assert_eq!(page.ask("printer", json!({ "address": address }))["model"]["name"], "epson-tm-t20iii");
    let codes = ["9520000013851", "9520000014599", "42000010054"];
    for code in codes {
        let typed = json!({ "code": format!("{code:0>12}"), "fields": { "copies": "2" } });
        page.ask("print", json!({ "ticket": code, "what": { "typed": typed } }));
    }
    page.wait_for_printing();
    assert_eq!(page.scratch.read_labels("out"), codes.map(|code| [code; 2]).concat());
}

#[test]
fn a_printer_that_knows_its_roll_needs_no_stock_chosen() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --profile brother-ql-700 --size 52x29");
    scratch.run(&format!("setup --printer {address} --profile brother-ql-700")).exits(0);
    let page = Page::start(scratch, "");
    page.state_when("the roll is known", |state| state["values"]["size"][0] == "52x29");
    page.ask("print", json!({ "ticket": "a", "what": "test" }));
    assert_eq!(page.wait_for_printing()["jobs"][0]["headline"], "Printed 1 label");
    assert!(!std::fs::read_to_string(page.scratch.path("config.toml")).unwrap().contains("size"));
}

#[test]
fn a_label_that_is_printed_sideways_is_shown_upright() {
    let scratch = Scratch::new();
    scratch.run("setup --printer mock:out --profile brother-ql-700 --size 29x90").exits(0);
    scratch.run("print 471951200288").exits(0);
    let page = Page::start(scratch, "");
    let typed = json!({ "typed": { "code": "471951200288", "fields": {} } });
    assert_eq!(page.ask("label", json!({ "of": typed }))["size"], "29 × 90 mm at 300 dpi, printed sideways");
    assert_eq!(page.label(typed).turned(1), load(page.scratch.path("out/label-0001.png")).trimmed());
}

#[test]
fn a_job_that_was_refused_for_its_roll_is_tried_again_on_the_right_one() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --profile brother-ql-700 --size 52x29");
    scratch.run(&format!("setup --printer {address} --profile brother-ql-700 --roll 62")).exits(0);
    let page = Page::start(scratch, "");
    page.ask("print", json!({ "ticket": "a", "what": "test" }));
    assert_eq!(page.wait_for_printing()["jobs"][0]["stage"], "stopped");
    let asked = page.ask("choose", json!({ "changes": [["roll", ""]], "is_remembered": true }));
    assert_eq!(asked["is_roll_told"], true);
    page.ask("steer", json!({ "ticket": "a", "to": { "again": [] } }));
    assert_eq!(page.wait_for_printing()["jobs"][0]["headline"], "Printed 1 label");
}

/// A page whose job "a", of six rows, was cut off at about the third.
fn cut_off(more_faults: &str) -> (Page, Background) {
    const PRINTER: &str = "--profile epson-tm-t20iii";
    let scratch = Scratch::new();
    let (mock, address) =
        scratch.mock(&format!("--listen 127.0.0.1:0 {PRINTER} --fault power-loss@55000+0.2 {more_faults}"));
    scratch.run(&format!("setup --printer {address} {PRINTER}")).exits(0);
    let page = Page::start(scratch, "");
    let rows: String = (1..=6).map(|number| format!("95200000000{number},Tea,2.00\n")).collect();
    page.ask("open", format!("teas.csv\nEAN,Name,Price\n{rows}"));
    page.ask("choose", choosing("twelve", "ean13", false));
    page.ask("print", json!({ "ticket": "a", "what": { "list": page.checked() } }));
    assert_eq!(page.wait_for_printing()["jobs"][0]["stage"], "stopped");
    (page, mock)
}

#[test]
fn a_job_goes_on_with_the_price_that_was_edited_since_it_stopped() {
    let (page, _mock) = cut_off("");
    page.ask("choose", choosing("cell", "C7=88.00", false));
    page.checked();
    let shown = page.label(json!({ "row": 7 }));
    assert_message(page.resume("a"), Id::JobCompleted, &["all 6"]);
    let last = load(page.scratch.path("out").join(page.scratch.files("out").pop().unwrap())).trimmed();
    assert_eq!(last, shown);
}

#[test]
fn a_job_whose_earlier_rows_have_other_copies_now_still_prints_just_what_is_left() {
    let (page, _mock) = cut_off("");
    wait_until("the printer is on again", || page.scratch.run("status").out.contains("ready"));
    page.ask("choose", choosing("row_copies", "2=5", false));
    let before = page.printed().len();
    page.ask("steer", again("a", json!([["from", "4"]])));
    page.state_when("it asks or ends", |state| {
        ["asking", "done"].contains(&state["jobs"][0]["stage"].as_str().unwrap())
    });
    page.ask("steer", json!({ "ticket": "a", "to": "confirm" }));
    page.wait_for_printing();
    assert!(page.printed()[before..] == [5, 6, 7].map(|row| page.preview(row)));
}

#[test]
fn labels_that_may_have_come_twice_are_still_named_after_a_second_stop() {
    let (page, _mock) = cut_off("--fault power-loss@135000+0.2");
    let said = page.resume("a");
    assert_eq!(said.matches(Id::MayBePrintedTwice.as_str()).count(), 2, "{said}");
}

#[test]
fn printing_a_stopped_list_afresh_leaves_no_way_to_resume_it() {
    let (page, _mock) = cut_off("");
    wait_until("the printer is on again", || page.scratch.run("status").out.contains("ready"));
    page.ask("print", json!({ "ticket": "b", "what": { "list": page.checked() } }));
    page.state_when("it asks", |state| state["jobs"][1]["stage"] == "asking");
    page.ask("steer", json!({ "ticket": "b", "to": "confirm" }));
    let jobs = page.wait_for_printing()["jobs"].to_string();
    assert!(jobs.contains("Printed 6 labels") && !jobs.contains("Resume"), "{jobs}");
}

#[test]
fn a_typed_weight_is_priced_afresh_whatever_the_list_says() {
    let page = Page::with_a_mock();
    page.ask("open", format!("l.csv\n{LIST}"));
    let label = |fields: Value| page.label(json!({ "typed": { "code": "9520000013851", "fields": fields } }));
    page.checked();
    assert_eq!(
        label(json!({ "weight": "0.5", "price_per_kg": "9.00" })),
        label(json!({ "weight": "0.5", "price_per_kg": "9.00", "price": "4.50" }))
    );
}

#[test]
fn starting_again_gives_the_same_page_until_that_is_quit() {
    let mut page = Page::start(Scratch::new(), "");
    let address = format!("http://{}/{}/\n", page.host, page.secret);
    assert_eq!(page.scratch.run("serve --no-open").exits(0).reports(Id::AlreadyRunning, &[]).out, address);
    page.ask("quit", "");
    assert!(page.server.0.wait().unwrap().success());
    assert_ne!(Page::start(page.scratch, "").secret, page.secret);
}

#[test]
fn on_the_network_it_keeps_its_secret_and_warns() {
    let mut page = Page::start(Scratch::new(), "--listen 0.0.0.0:0");
    page.host = format!("127.0.0.1:{}", page.host.rsplit(':').next().unwrap());
    assert_eq!(page.exchange(&format!("GET / HTTP/1.1\r\nHost: {}\r\n\r\n", page.host)).0, 403);
    assert!(page.ask("tablet", "").as_str().unwrap().starts_with("data:image/png"));
    page.ask("quit", "");
    let said = std::io::read_to_string(page.server.0.stderr.take().unwrap()).unwrap();
    assert_message(said, Id::LinkNotEncrypted, &[]);
}

#[test]
fn rows_that_the_sheet_hides_start_unticked() {
    let page = Page::with_a_mock();
    let workbook = std::fs::read(fixture("cases/workbooks/filtered-rows.xlsx")).unwrap();
    let body = [b"list.xlsx\n".as_slice(), &workbook].concat();
    let mut stream = TcpStream::connect(&page.host).unwrap();
    write!(stream, "{}Content-Length: {}\r\n\r\n", page.head("POST", "open"), body.len()).unwrap();
    stream.write_all(&body).unwrap();
    assert_eq!(answer_on(stream).0, 200);
    page.checked();
    let list = &page.ask("state", 0)["list"];
    assert_eq!((&list["check"]["total"], &page.ask("marks", 0)["ticked"]), (&json!(2), &json!([2, 5])));
    assert_message(&list["warnings"], Id::HiddenRowsNotTicked, &["2"]);
    assert!(!list.to_string().contains("skip-hidden"));

    // A tick outlasts the next reading.
    page.ask("tick", json!({ "rows": [3], "is_ticked": true }));
    page.ask("choose", json!({ "changes": [["bar_height", "10"]], "is_remembered": false }));
    page.checked();
    assert_eq!(page.ask("state", 0)["list"]["check"]["total"], 3);
}
