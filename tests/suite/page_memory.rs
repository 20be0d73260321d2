//! What the page remembers from week to week, and across a restart.

use guardbar::diagnostic::Id;
use serde_json::{Value, json};

use crate::page_rig::{Page, choosing};
use crate::support::{Scratch, fixture};
use crate::wording::assert_message;

const WEEK_1: &str = "1.csv\nEAN,Name,Price,Was\n9520000013851,Tea,3.50,\n9520000014599,Jam,2.00,\n";
const WEEK_2: &str = "2.csv\nEAN,Name,Price,Was\n9520000014599,Jam,2.00,2.50\n9520000013851,Tea,3.99,\n9520000000011,Oats,1.20,\n";

fn open(page: &Page, list: &str) {
    page.ask("open", list);
    page.checked();
    page.ask("accept", "");
}

fn after_week_1() -> Page {
    let page = Page::with_a_mock();
    open(&page, WEEK_1);
    page.print("a");
    page.wait_for_printing();
    page
}

fn counts(page: &Page) -> Value {
    page.checked();
    let comparison = &page.ask("state", 0)["list"]["comparison"];
    json!([comparison["changed"], comparison["new"], comparison["same"]])
}

#[test]
fn the_next_week_opens_with_its_changes_ticked_and_ends_with_none() {
    let page = after_week_1().restarted();
    page.ask("open", WEEK_2);
    assert_eq!(counts(&page), json!([1, 1, 1]));
    assert_eq!(page.marks()["changes"], json!([[3, ["Price: 3.50 → 3.99"]], [4, []]]));
    let shown = [3, 4].map(|row| page.preview(row));
    page.print("b");
    page.wait_for_printing();
    assert!(page.printed()[2..] == shown);
    assert_eq!((counts(&page), &page.marks()["ticked"]), (json!([0, 0, 3]), &json!([])));
}

#[test]
fn the_ticks_follow_a_later_change_of_layout_also_beside_an_older_file() {
    for has_an_older_file in [false, true] {
        let page = if has_an_older_file { Page::with_a_mock() } else { after_week_1() };
        open(&page, WEEK_2);
        if has_an_older_file {
            page.ask("compare", WEEK_1);
        }
        assert_eq!(page.marks()["ticked"], json!([3, 4]));
        page.ask("choose", choosing("template", "sale", false));
        assert_eq!(page.marks()["ticked"], json!([2, 3, 4]));
    }
}

#[test]
fn what_the_command_prints_or_the_shelf_has_counts_and_a_trial_does_not() {
    let page = Page::with_a_mock();
    open(&page, WEEK_1);
    page.ask("printer", json!("practice"));
    page.print("a");
    page.wait_for_printing();
    assert_eq!(counts(&page), json!([0, 2, 0]));
    page.scratch.run("print 9520000013851 --name Tea --price 3.50").exits(0);
    assert_eq!(counts(&page), json!([0, 1, 1]));
    page.ask("on-shelf", page.checked());
    assert_eq!((counts(&page), page.printed().len()), (json!([0, 0, 2]), 1));
}

#[test]
fn a_delivery_that_counts_its_own_labels_stays_ticked() {
    let page = after_week_1();
    page.ask("open", "delivery.csv\nEAN,Name,Price,Copies\n9520000013851,Tea,3.50,4\n");
    assert_eq!((counts(&page), &page.marks()["ticked"]), (json!([0, 0, 1]), &json!([2])));
}

#[test]
fn a_tenfold_price_is_marked_and_asked_about() {
    let page = after_week_1();
    page.ask("choose", choosing("cell", "C2=35.00", false));
    assert_message(&page.marks()["problems"], Id::PriceFarFromLast, &["3.50", "35.00"]);
    page.print("b");
    let asking = page.state_when("it asks", |state| state["jobs"][0]["stage"] == "asking");
    assert_message(&asking["jobs"], Id::LabelsFarFromLast, &["1"]);
    assert_eq!(page.printed().len(), 2);
}

#[test]
fn a_file_that_is_no_list_leaves_the_open_one() {
    let page = Page::with_a_mock();
    open(&page, WEEK_1);
    page.ask("choose", choosing("cell", "C2=9.99", false));
    for wrong in [
        format!("photo.png\n\u{89}PNG{}", "\0\u{1}".repeat(99)),
        "a.pdf\n%PDF-1.7".to_owned(),
        "empty\n".to_owned(),
    ] {
        let (status, refusal) = page.post("open", wrong);
        assert_eq!(status, 400);
        assert_message(refusal, Id::ListStaysOpen, &[]);
    }
    assert_eq!(page.ask("state", 0)["values"]["cell"], json!(["C2=9.99"]));
}

#[test]
fn a_recent_list_reopens_with_its_edits_and_ticks() {
    let page = Page::with_a_mock();
    open(&page, WEEK_1);
    page.ask("choose", choosing("cell", "C2=9.99", false));
    page.ask("tick", json!({ "rows": [3], "is_ticked": false }));
    let shown = page.preview(2);
    for number in 0..9 {
        page.ask("open", format!("other {number}.txt\n471951200288"));
    }
    page.ask("close", "");

    let page = page.restarted();
    page.ask("reopen", &page.ask("state", 0)["recent"][9]["file"]);
    assert!(page.preview(2) == shown && page.marks()["ticked"] == json!([2]));
    page.ask("open", "one more.txt\n471951200288");
    assert_eq!(page.ask("close", "")["recent"].as_array().unwrap().len(), 10);
}

#[test]
fn an_answer_that_was_only_proposed_is_asked_again_after_a_restart() {
    let page = Page::with_a_mock();
    page.ask("open", "l.csv\nEAN,Name,SRP,Web\n9520000013851,Tea,4.50,4.10\n9520000014599,Jam,3.20,2.90\n");
    page.checked();
    page.ask("tick", json!({ "rows": [3], "is_ticked": false }));
    let page = page.restarted();
    page.refuses(
        "print",
        json!({ "ticket": "a", "what": { "list": page.checked() } }),
        Id::ColumnsNotAccepted,
    );
}

#[test]
fn a_new_file_says_which_edits_it_would_undo() {
    let page = Page::with_a_mock();
    open(&page, WEEK_1);
    for edit in ["B2=Green tea", "C2=3,99", "C3=2.20"] {
        page.ask("choose", choosing("cell", edit, false));
    }
    page.ask("open", WEEK_2);
    let problems = page.marks()["problems"].clone();
    assert_eq!(problems.as_array().unwrap().len(), 2, "the new file has the price of 3.99 itself");
    assert_message(problems, Id::EditIsLost, &["2.20", "2.00"]);
    let kept = page.ask("lost-edits", true);
    assert_eq!(
        (&kept["values"]["cell"], &kept["list"]["lost_edits"]),
        (&json!(["B3=Green tea", "C2=2.20"]), &json!(0))
    );
}

#[test]
fn edits_and_ticks_are_undone_and_redone_one_by_one() {
    let page = Page::with_a_mock();
    open(&page, WEEK_1);
    page.ask("choose", choosing("cell", "C2=1.00", false));
    page.ask("tick", json!({ "rows": [3], "is_ticked": false }));
    page.ask("choose", choosing("cell", "C2=2.00", false));
    let mut steps = Vec::new();
    for action in ["undo", "undo", "undo", "undo", "redo"] {
        steps.push(json!([page.ask(action, "")["values"]["cell"][0], page.marks()["ticked"]]));
    }
    let both = [2, 3];
    assert_eq!(
        json!(steps),
        json!([["C2=1.00", [2]], ["C2=1.00", both], [null, both], [null, both], ["C2=1.00", both]])
    );
}

#[test]
fn a_past_label_prints_as_its_preview_and_forgetting_leaves_only_the_open_list() {
    let page = after_week_1();
    page.ask("open", WEEK_2);
    let job = page.ask("past-jobs", json!(""))["shown"][0]["id"].clone();
    let labels = page.ask("past-labels", json!({ "job": job, "search": "jam" }));
    let past = json!({ "past": { "job": job, "label": labels["shown"][0]["number"] } });
    page.ask("print", json!({ "ticket": "b", "what": past }));
    page.wait_for_printing();
    let printed = page.printed();
    assert!(printed[2..] == [page.label(past)] && printed[2] == printed[1]);

    page.ask("forget", "");
    let page = page.restarted();
    assert_eq!((counts(&page), &page.ask("state", 0)["recent"]), (json!([0, 3, 0]), &json!([])));
}

#[test]
fn with_a_damaged_history_the_page_warns_and_prints() {
    let scratch = Scratch::new();
    scratch.run("setup --printer mock:out --profile generic-58").exits(0);
    std::fs::create_dir_all(scratch.path("state")).unwrap();
    scratch.write("state/history.sqlite", "not a database, but someone's notes");
    let page = Page::start(scratch, "");
    assert_message(&page.ask("state", 0)["notes"], Id::PageNotSaved, &[]);
    page.ask("open", WEEK_1);
    page.print("a");
    page.wait_for_printing();
    assert_eq!(page.printed().len(), 2);
}

#[test]
fn a_saved_page_of_format_1() {
    let scratch = Scratch::new();
    scratch.run("setup --printer mock:out --profile generic-58").exits(0);
    std::fs::create_dir_all(scratch.path("state")).unwrap();
    std::fs::copy(fixture("formats/history-2-page-1.sqlite"), scratch.path("state/history.sqlite")).unwrap();
    let page = Page::start(scratch, "");
    let state = page.ask("state", 0);
    assert_eq!((&state["list"]["name"], &state["recent"][0]["edits"]), (&json!("2.csv"), &json!(1)));
    assert_eq!((&state["values"]["cell"], &page.marks()["ticked"]), (&json!(["C4=1.30"]), &json!([3, 4])));
    page.ask("steer", crate::page_rig::again("a", json!([])));
    page.wait_for_printing();
    assert!(page.printed() == [3, 4].map(|row| page.preview(row)));
}
