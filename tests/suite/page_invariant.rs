//! A label that is sent equals what the page shows for its row, or the row says that it differs.

use guardbar::Bitmap;
use guardbar::diagnostic::Id;
use serde_json::{Value, json};

use crate::page_rig::{Page, again, choosing};
use crate::support::{Background, Scratch, numbered_codes, second_opinion, wait_until};
use crate::wording::assert_message;

/// It prints a label whole or not at all.
const ZEBRA: &str = "--profile zebra-gk420d --size 50x30";
/// It says at once that its paper is out.
const EPSON: &str = "--profile epson-tm-t20iii";
const PRODUCTS: usize = 6;

/// The products in this order, all at this price.
fn list(name: &str, order: impl IntoIterator<Item = usize>, price: &str) -> String {
    let codes = numbered_codes(PRODUCTS);
    let rows: String =
        order.into_iter().map(|index| format!("{},Tea {index},{price}\n", codes[index])).collect();
    format!("{name}\nEAN,Name,Price\n{rows}")
}

/// A page with a list open. Each fault is a kind, the number of labels before it, and its seconds.
fn shop(printer: &str, faults: &[(&str, f64, f64)]) -> (Page, Background) {
    let scratch = Scratch::new();
    let teas = list("teas.csv", 0..PRODUCTS, "15.25");
    scratch
        .run_with_input(&format!("batch - {printer} --dry-run job.bin"), teas.split_once('\n').unwrap().1)
        .exits(0);
    let label_size = scratch.path("job.bin").metadata().unwrap().len() as f64 / PRODUCTS as f64;
    let mut options = format!("--listen 127.0.0.1:0 {printer} --paper-speed 250");
    for (kind, labels, seconds) in faults {
        options += &format!(" --fault {kind}@{}+{seconds}", (labels * label_size) as u64);
    }
    let (mock, address) = scratch.mock(&options);
    scratch.run(&format!("setup --printer {address} {printer}")).exits(0);
    let page = Page::start(scratch, "");
    page.ask("open", teas);
    page.checked();
    (page, mock)
}

fn wait_for_the_printer(page: &Page) {
    wait_until("the printer is idle", || page.scratch.run("status").out.starts_with("ready"));
}

fn problems_of(marks: &Value, row: u32) -> String {
    let problems = marks["problems"].as_array().unwrap().iter().filter(|problem| problem["row"] == row);
    problems.map(|problem| problem["note"].to_string()).collect()
}

#[test]
fn a_price_that_is_edited_while_the_paper_is_out_is_the_one_that_prints() {
    let (page, _mock) = shop(EPSON, &[("paper-out", 1.5, 3.0)]);
    page.print("a");
    let halted = page.state_when("the paper is out", |state| state["jobs"][0]["stage"] == "halted");
    let in_the_printer = halted["jobs"][0]["done"].as_u64().unwrap() as u32 + 2;
    for row in [in_the_printer, 7] {
        page.ask("choose", choosing("cell", &format!("C{row}=9.99"), false));
    }
    let marks = page.marks();
    assert_message(problems_of(&marks, in_the_printer), Id::JobHasOtherLabel, &["15.25 → 9.99"]);
    assert_eq!(problems_of(&marks, 7), "");

    let job = page.wait_for_printing()["jobs"][0].clone();
    assert!(
        job["done"] == 6 && job["reprint"].is_string(),
        "the labels that the fault may have spoiled stay known"
    );
    let printed = page.printed();
    assert!(printed.len() == 6 && printed[5] == page.preview(7));
    assert!(page.marks()["ticked"].as_array().unwrap().contains(&json!(in_the_printer)));
}

#[test]
fn an_edit_and_its_job_survive_a_kill() {
    let (page, _mock) = shop(EPSON, &[("paper-out", 2.5, 1.0)]);
    page.ask("choose", choosing("cell", "C7=9.99", false));
    page.ask("tick", json!({ "rows": [6], "is_ticked": false }));
    let shown = page.preview(7);
    page.print("a");
    page.state_when("the paper is out", |state| state["jobs"][0]["stage"] == "halted");

    let page = page.restarted();
    assert_message(&page.ask("state", 0)["jobs"], Id::JobWasCutOff, &[]);
    assert!(page.preview(7) == shown && page.marks()["ticked"] == json!([2, 3, 4, 5, 7]));
    assert_message(page.resume("a"), Id::JobCompleted, &["all 5"]);
    assert!(page.printed().last() == Some(&shown));
    assert_eq!(page.restarted().ask("state", 0)["jobs"], json!([]));
}

#[test]
fn a_job_resumes_from_the_corrected_file_in_whatever_order_that_is() {
    let (page, _mock) = shop(ZEBRA, &[("power-loss", 3.5, 0.1)]);
    page.print("a");
    let done = page.wait_for_printing()["jobs"][0]["done"].as_u64().unwrap() as usize;
    wait_for_the_printer(&page);
    let before = page.printed().len();
    page.ask("open", list("teas (1).csv", [5, 3, 2, 1, 0], "9.99"));
    page.checked();
    assert_message(&page.ask("state", 0)["jobs"], Id::ContinuesWithOpenList, &["teas (1).csv"]);

    page.ask("steer", again("a", json!([["resume", "true"]])));
    assert_message(&page.wait_for_printing()["jobs"], Id::NotInOpenList, &["1"]);
    let left: Vec<Bitmap> = (2..).take(5 - done).map(|row| page.preview(row)).collect();
    assert!(done > 0 && page.printed()[before..] == left);
    assert!(page.scratch.files("state").iter().all(|name| !name.ends_with(".journal")));
}

#[test]
fn a_job_of_another_list_keeps_its_labels_and_the_rows_say_so() {
    let (page, _mock) = shop(ZEBRA, &[("power-loss", 1.5, 0.1)]);
    let own = page.preview(7);
    page.print("a");
    page.wait_for_printing();
    page.ask("open", list("offers.csv", [5], "9.99"));
    assert_message(problems_of(&page.marks(), 2), Id::JobHasOtherLabel, &["15.25 → 9.99"]);
    page.resume("a");
    assert!(page.printed().last() == Some(&own));
}

/// What the page shows for one product.
#[derive(Clone)]
struct Shown {
    label: Bitmap,
    says_it_differs: bool,
}

fn is_printing(page: &Page) -> bool {
    let is_open = |job: &Value| !["done", "stopped", "asking"].contains(&job["stage"].as_str().unwrap());
    page.ask("state", 0)["jobs"].as_array().unwrap().iter().any(is_open)
}

/// By product. Without a job at the printer, all that it was sent has come out first.
fn look(page: &Page) -> Vec<Shown> {
    if !is_printing(page) {
        wait_for_the_printer(page);
    }
    let marks = page.marks();
    let mut rows: Vec<(u32, Vec<String>)> = serde_json::from_value(page.ask("table", "")).unwrap();
    rows.sort_by_key(|(_, cells)| cells[0].clone());
    let show = |&(row, _): &(u32, Vec<String>)| {
        let problems = problems_of(&marks, row);
        let says_it_differs =
            [Id::JobHasOtherLabel, Id::JobHasOtherOptions].iter().any(|id| problems.contains(id.as_str()));
        Shown { label: page.preview(row), says_it_differs }
    };
    rows.iter().map(show).collect()
}

/// Presses what a job's card offers.
fn continue_jobs(page: &Page) {
    for job in page.ask("state", 0)["jobs"].as_array().unwrap() {
        let ticket = job["ticket"].as_str().unwrap();
        let pieces =
            job["notes"].as_array().unwrap().iter().flat_map(|note| note["lines"].as_array().unwrap());
        let retry = pieces.flat_map(|line| line.as_array().unwrap()).find(|piece| piece["again"].is_array());
        match job["stage"].as_str().unwrap() {
            "asking" => page.ask("steer", json!({ "ticket": ticket, "to": "confirm" })),
            "stopped" if retry.is_some() || job["has_begun"] == false => {
                page.ask("steer", again(ticket, retry.map_or(json!([]), |retry| retry["again"].clone())))
            }
            "stopped" | "done" => page.ask("steer", json!({ "ticket": ticket, "to": "remove" })),
            _ => continue,
        };
    }
}

fn act_at_random(page: Page, rng: &mut fastrand::Rng, step: usize) -> Page {
    let row = rng.u32(2..8);
    let price = format!("{}.{:02}", rng.u8(10..20), rng.u8(..100));
    match rng.u8(..16) {
        0..=3 => page.ask("choose", choosing("cell", &format!("C{row}={price}"), false)),
        4 => page.ask("tick", json!({ "rows": [row], "is_ticked": rng.bool() })),
        5 => page.ask("choose", choosing("template", rng.choice(["", "shelf"]).unwrap(), false)),
        6 => page.ask("choose", choosing("bar_height", rng.choice(["", "8"]).unwrap(), false)),
        7 => page.ask("undo", ""),
        8 => {
            let mut order: Vec<usize> = (0..PRODUCTS).collect();
            rng.shuffle(&mut order);
            page.ask("open", list(&format!("teas ({step}).csv"), order, &price))
        }
        9 => return page.restarted(),
        10..=12 => {
            page.ask("tick", json!({ "rows": [2, 3, 4, 5, 6, 7], "is_ticked": true }));
            page.post("print", json!({ "ticket": step.to_string(), "what": { "list": page.checked() } })).1
        }
        _ => {
            continue_jobs(&page);
            return page;
        }
    };
    page
}

#[test]
fn whatever_is_done_in_any_order_no_label_differs_in_silence() {
    let codes: Vec<String> = numbered_codes(PRODUCTS).iter().map(ToString::to_string).collect();
    for seed in [26, 27] {
        let mut rng = fastrand::Rng::with_seed(seed);
        let fault = |number: u8| {
            (
                rng.choice(["paper-out", "power-loss"]).unwrap(),
                f64::from(number) * 7.0 + rng.f64() * 6.0 + 1.0,
                0.4,
            )
        };
        let (mut page, _mock) = shop(ZEBRA, &(0..5).map(fault).collect::<Vec<_>>());
        let mut looks = vec![look(&page)];
        let mut seen = 0;
        for step in 0..50 {
            page = act_at_random(page, &mut rng, step);
            looks.push(look(&page));
            let wanted = seen + rng.usize(..2);
            wait_until("a label comes out", || {
                page.scratch.files("out").len() >= wanted || !is_printing(&page)
            });
            let printed = page.printed();
            // A label came out at some time since the look before the last.
            for label in &printed[seen..] {
                let code = second_opinion(label).unwrap();
                let product = codes.iter().position(|own| *own == code).unwrap();
                let is_told =
                    |look: &Vec<Shown>| look[product].label == *label || look[product].says_it_differs;
                assert!(
                    looks.iter().rev().take(2).any(is_told),
                    "seed {seed}, step {step}, product {product}"
                );
            }
            seen = printed.len();
        }
        assert!(seen > 2 * PRODUCTS, "seed {seed} printed only {seen}");
    }
}
