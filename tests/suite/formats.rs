//! Files written in a released format keep opening. The samples in `tests/formats` never change.

use guardbar::diagnostic::Id;
use guardbar::job::Journal;
use guardbar::{Design, Designer, Dots, Item, Profile, Template};

use crate::support::{Scratch, code, fixture, job, load, previews, profile};
use crate::wording::assert_message;

#[test]
fn a_profile_and_a_template_of_format_1() {
    let profile = Profile::open(fixture("formats/profile-1.toml")).unwrap();
    let design = Design::new().with_template(Template::open(fixture("formats/template-1.toml")).unwrap());
    let label = previews(&mut job(vec![Item::new(code("471951200288")).with_name("Tea")], &profile, design))
        .remove(0);
    assert_eq!(label.width(), Dots(432));
    assert_eq!(guardbar::proof::survey(&label, None)[0].quarter_turns(), 2);
}

#[test]
fn a_template_of_format_2() {
    let design = Design::new().with_template(Template::open(fixture("formats/template-2.toml")).unwrap());
    let item = Item::new(code("471951200288"))
        .with_name("**Tea**\nbags")
        .with_price("2.50".parse().unwrap())
        .with_field("was", "3", None)
        .unwrap();
    let label = previews(&mut job(vec![item], &profile("generic-58"), design)).remove(0);
    // The frame's upright runs down the whole label.
    assert!((8..label.height().0 - 8).all(|y| label.is_black(Dots(6), Dots(y))));
}

#[test]
fn a_template_of_format_3() {
    let template = Template::open(fixture("formats/template-3.toml")).unwrap();
    assert_eq!(template.name(), "Corner shop");
    let item = Item::new(code("471951200288")).with_name("Tea").with_price("5,11 €".parse().unwrap());
    let mut designer = Designer::new(Design::new().with_template(template), &profile("generic-58")).unwrap();
    // The logo, the name, both prices and the symbol.
    assert_eq!(designer.layout(&item).unwrap().boxes.len(), 5);
}

#[test]
fn a_label_language_of_format_1() {
    let draw = |language: String, field: &str| {
        let mut design = Design::new();
        design.language = Some(language);
        let item = Item::new(code("471951200288")).with_field(field, "2027-01-31", None).unwrap();
        previews(&mut job(vec![item], &profile("generic-58"), design))
    };
    let sample = fixture("formats/language-1.toml").display().to_string();
    assert!(draw(sample.clone(), "best_before") == draw("fr".to_owned(), "best_before"));
    // A word that the file is too old to have stays English.
    assert!(draw(sample, "use_by") == draw("en".to_owned(), "use_by"));
}

#[test]
fn a_config_of_format_1() {
    let scratch = Scratch::new();
    scratch.write("config.toml", std::fs::read(fixture("formats/config-1.toml")).unwrap());
    scratch.run("print 471951200288 --price 1000").exits(0).shows("printed 1 label on mock:out");
    assert_eq!(load(scratch.path("out/label-0001.png")).width(), Dots(576));
}

#[test]
fn a_journal_of_format_1_with_a_torn_last_line() {
    let journal = Journal::open(fixture("formats"), "-", &"tcp://127.0.0.1:9100".parse().unwrap()).unwrap();
    let progress = journal.unfinished().unwrap();
    assert_eq!((progress.done, progress.started, progress.total, progress.is_confirmed), (2, 4, 12, true));
    let item =
        Item::new(code("9520000013851")).with_name("Tea").with_price("4,35".parse().unwrap()).with_copies(12);
    assert_eq!(journal.changes(&job(vec![item.clone()], &profile("generic-58"), Design::new())), [""; 0]);
    let resized = job(vec![item], &profile("generic-58"), Design::new().with_size("40x30".parse().unwrap()));
    assert_message(journal.changes(&resized).concat(), Id::SettingHasChanged, &["size", "default", "40x30"]);
}

#[test]
fn a_journal_of_format_3_with_a_spoiled_label() {
    let journal = Journal::open(fixture("formats"), "-", &"tcp://127.0.0.1:9103".parse().unwrap()).unwrap();
    let progress = journal.unfinished().unwrap();
    assert_eq!((progress.done, progress.started, progress.is_confirmed), (3, 5, true));
    assert_eq!(progress.interrupted, [2]);
}
