//! The label editor, through the page's routes.

use guardbar::diagnostic::Id;
use serde_json::{Value, json};

use crate::page_rig::{Page, choosing};
use crate::support::{fixture, load};

const LIST: &str = "Name,Barcode,Price,Supplier,Weight\n\
    Tea,9520000013851,3.50,Hill Farm,0.4\n\
    Extra virgin olive oil from Andalusia,9520000014223,12.90,Aceites del Sur,1.1\n\
    Saffron,9520000000011,124.00,Hill Farm,0.1\n";

fn with_the_list() -> Page {
    let page = Page::with_a_mock();
    page.ask("choose", choosing("size", "50x30", true));
    page.ask("open", format!("list.csv\n{LIST}"));
    page.checked();
    page.ask("accept", "");
    page
}

fn with_supplier(page: &Page) -> Value {
    let opened = page.ask("design", json!({ "row": 2 }));
    let mut design = opened["design"].clone();
    let supplier = json!({ "cells": [{ "text": opened["columns"][3]["placeholder"] }] });
    design["row"].as_array_mut().unwrap().insert(0, supplier);
    design["name"] = "Our shelf".into();
    design
}

#[test]
fn a_saved_design_goes_with_its_lists_headers_also_for_the_command() {
    let page = with_the_list();
    let plain = page.preview(2);
    page.ask("save-design", with_supplier(&page));
    let own = page.preview(2);
    assert!(own != plain);

    page.scratch.write("next.csv", LIST).write("other.csv", LIST.replace("Name", "Product"));
    let first_label = |arguments: &str| {
        page.scratch.run(&format!("batch {arguments} --rows 2 --dry-run one.png")).exits(0);
        load(page.scratch.path("one.png")).trimmed()
    };
    assert!(first_label("next.csv") == own);
    assert!(first_label("other.csv") == plain);
    assert!(first_label("other.csv --template our~shelf") == own);
    page.scratch.run("templates").shows("Our shelf");

    page.ask("open", "other.csv\nCode\n9520000013851\n");
    page.ask("choose", choosing("template", "barcode", false));
    page.ask("open", format!("next.csv\n{LIST}"));
    assert!(page.preview(2) == own);

    page.ask("delete-design", json!("Our shelf"));
    assert!(page.preview(2) == plain && first_label("next.csv") == plain);
}

#[test]
fn the_trial_shows_the_hardest_rows_and_counts_those_that_do_not_fit() {
    let page = with_the_list();
    let mut design = with_supplier(&page);
    let trial = page.ask("trial", &design);
    assert_eq!((&trial["fitting"], &trial["refused"]), (&json!(3), &json!(0)));
    assert_eq!((&trial["hardest"][0]["row"], &trial["hardest"][1]["row"]), (&json!(3), &json!(4)));

    design["row"][0]["cells"][0]["text"] = "{supplier} {supplier} {supplier} {supplier}".into();
    let trial = page.ask("trial", &design);
    assert_eq!((&trial["refused"], &trial["hardest"][0]["reason"]), (&json!(1), &json!("refused")));
}

#[test]
fn no_design_names_a_file_and_no_name_becomes_a_path() {
    let page = with_the_list();
    let mut design = with_supplier(&page);
    for (name, id) in
        [("../config", Id::BadDesignName), ("", Id::BadDesignName), ("Shelf", Id::DesignNameIsBuiltIn)]
    {
        design["name"] = name.into();
        page.refuses("save-design", design.clone(), id);
    }
    design["name"] = "Mine".into();
    design["row"][0]["cells"][0] = json!({ "logo": fixture("cases/logo.png") });
    page.refuses("draft", json!({ "design": design, "of": { "row": 2 } }), Id::DesignNamesAFile);
    for route in ["save-design", "export-design", "trial"] {
        page.refuses(route, design.clone(), Id::DesignNamesAFile);
    }
    assert_eq!(page.post("logo", "logo.png\nnot a picture").1["id"], Id::NotAPicture.as_str());
    assert_eq!(page.scratch.files("templates"), [""; 0]);
}
