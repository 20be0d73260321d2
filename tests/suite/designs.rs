//! Templates as the editor holds them: whole after a round trip, and never a bad label after any edits.

use guardbar::diagnostic::Id;
use guardbar::job::PrintSettings;
use guardbar::{Design, Designer, Item, Job, Template};
use serde_json::{Value, json};

use crate::layout::assert_apart_and_inside;
use crate::support::{code, fixture, job, previews, profile, second_opinion};

fn tea() -> Item {
    let item =
        Item::new(code("9520000013851")).with_name("Earl Grey tea").with_price("4,35 €".parse().unwrap());
    item.with_field("was", "5", None).unwrap().with_field("quantity", "250 g", None).unwrap()
}

#[test]
fn every_template_looks_the_same_after_the_editor_has_held_it() {
    let stored = (1..=3).map(|format| Template::open(fixture(&format!("formats/template-{format}.toml"))));
    let built_in = ["barcode", "product", "shelf", "sale", "produce"].map(Template::find);
    for template in stored.chain(built_in).map(Result::unwrap) {
        let held = Template::from_json(&template.to_json().unwrap()).unwrap();
        let (imported, warnings) = Template::import("sent.toml", held.toml().as_bytes()).unwrap();
        assert_eq!(warnings, []);
        let draw = |template: &Template| {
            let design = Design::new().with_size("70x60".parse().unwrap()).with_template(template.clone());
            previews(&mut job(vec![tea()], &profile("generic-80"), design))
        };
        assert!(draw(&template) == draw(&imported), "{}", template.name());
    }
}

#[test]
fn a_design_from_elsewhere_reads_no_file() {
    let logo = fixture("cases/logo.png").display().to_string();
    let design =
        json!({ "format": 3, "row": [{ "cells": [{ "cells": [{ "logo": logo }] }] }, { "symbol": true }] });
    assert_eq!(Template::from_json(&design).unwrap_err().diagnostic().id(), Id::DesignNamesAFile);

    let (imported, warnings) =
        Template::import("sent.toml", toml::to_string(&design).unwrap().as_bytes()).unwrap();
    assert_eq!(warnings[0].id(), Id::LogoNotImported);
    assert_eq!(imported.to_json().unwrap()["row"][0]["cells"][0]["logo"], true);
}

fn random_cell(rng: &mut fastrand::Rng, logo: &str) -> Value {
    let texts = ["The Corner Shop", "{today+7}", "{price*1.95583:BGN}", "{name}", "{price}", "متجر {code}"];
    match rng.u8(..6) {
        0 => json!({ "logo": logo, "height": rng.u8(2..14) }),
        1 => json!({ "qr": "https://example.com", "module": 0.4 }),
        _ => json!({ "text": rng.choice(texts), "size": rng.u8(2..9) }),
    }
}

/// One of the things that the editor can do.
fn edit(design: &mut Value, rng: &mut fastrand::Rng, logo: &str) {
    let rows = design["row"].as_array_mut().unwrap();
    let row = rng.usize(..rows.len());
    let other_row = rng.usize(..rows.len());
    let is_the_symbol = rows[row].get("symbol").is_some();
    let cells = rows[row].get_mut("cells").and_then(Value::as_array_mut).filter(|cells| !cells.is_empty());
    match (rng.u8(..9), cells) {
        (0, Some(cells)) => cells.insert(rng.usize(..=cells.len()), random_cell(rng, logo)),
        (1, Some(cells)) => drop(cells.remove(rng.usize(..cells.len()))),
        (2..=4, Some(cells)) => {
            let cell = rng.choice(cells.iter_mut()).unwrap();
            cell["align"] = json!(rng.choice(["left", "center", "right"]));
            if cell.get("text").is_some() {
                cell["size"] = json!(rng.u8(1..20));
                cell["lines"] = json!(rng.u8(1..4));
                cell[rng.choice(["bold", "inverse", "grow", "price_font", "raised_cents"]).unwrap()] =
                    json!(rng.bool());
            }
        }
        (5, _) => rows.insert(row, json!({ "cells": [random_cell(rng, logo)] })),
        (6, _) => rows.insert(row, json!({ "rule": 0.25 })),
        (7, _) => design["frame"] = json!(0.3),
        _ if is_the_symbol => {
            rows[row]["beside"] = json!(rng.choice(["left", "right", "never"]));
            rows[row]["height"] = json!(rng.u8(5..20));
        }
        _ => rows.swap(row, other_row),
    }
}

#[test]
fn no_edits_give_a_label_that_overlaps_leaves_its_paper_or_fails_to_read() {
    let mut rng = fastrand::Rng::with_seed(27);
    let logo = Template::embedded_logo(&std::fs::read(fixture("cases/logo.png")).unwrap()).unwrap();
    let profile = profile("zebra-203");
    let mut kept = 0;
    for _ in 0..20 {
        let size = rng.choice(["40x30", "50x30", "58x40", "76x25", "70x70"]).unwrap();
        let mut design =
            Template::find(rng.choice(["product", "shelf", "sale"]).unwrap()).unwrap().to_json().unwrap();
        let item = tea()
            .with_name(rng.choice(["Tea", "مشمش مجفف", "Extra virgin olive oil from Andalusia"]).unwrap());
        for _ in 0..12 {
            let mut edited = design.clone();
            edit(&mut edited, &mut rng, &logo);
            let draft = Design::new()
                .with_size(size.parse().unwrap())
                .with_template(Template::from_json(&edited).unwrap());
            let Ok(layout) = Designer::new(draft.clone(), &profile).unwrap().layout(&item) else { continue };
            assert_apart_and_inside(&layout, &edited.to_string());

            let mut job = Job::new(vec![item.clone()], &profile, draft, PrintSettings::default()).unwrap();
            let label = job.label(1).unwrap().unwrap_or_else(|error| panic!("{error}: {edited} on {size}"));
            assert_eq!(label.reading.unwrap().to_string(), "9520000013851");
            // rxing gives only the first code that it finds.
            if !edited.to_string().contains("\"qr\"") {
                assert_eq!(
                    second_opinion(&label.bitmap).as_deref(),
                    Some("9520000013851"),
                    "{edited} on {size}"
                );
            }
            design = edited;
            kept += 1;
        }
    }
    assert!(kept > 150, "only {kept} edits fitted");
}
