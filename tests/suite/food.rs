//! Dates and allergens. A label is compared with one whose template spells out the right text.

use guardbar::diagnostic::Id;
use guardbar::list::{List, ListOptions};
use guardbar::{Field, Item, Template};

use crate::support::{Ran, Scratch, fixture, load, locale_files};

const CODE: &str = "9520000001001";
const LABEL: &str = "--profile zebra-203 --size 58x40 --date 2027-01-10";
/// Every date that a built-in template can show.
const DATES: &str = r#"["{word:packed} {packed:date?}", "{word:best_before} {best_before:date}",
    "{word:use_by} {use_by:date?}", "{word:expiry} {expiry:date?}"]"#;

fn case(name: &str) -> String {
    std::fs::read_to_string(fixture("cases/food").join(name)).unwrap()
}

fn list_of(header: &str, cells: &[&str]) -> String {
    let rows: Vec<String> = cells.iter().map(|cell| format!("{CODE};Ham;{cell}\n")).collect();
    format!("Barcode;Name;{header}\n{}", rows.concat())
}

fn template(text: &str) -> String {
    format!("format = 2\n[[row]]\ntext = {text}\nlines = 4\n[[row]]\nsymbol = true")
}

/// The dates on the label of a list's first product.
#[track_caller]
fn assert_dates(list: &str, options: &str, expected: &[&str]) -> Ran {
    let scratch = Scratch::new();
    let spelled_out = if expected.is_empty() { "''".to_owned() } else { format!("{expected:?}") };
    scratch
        .write("list", list)
        .write("dates.toml", template(DATES))
        .write("expected.toml", template(&spelled_out));
    let draw = |template: &str| {
        scratch.run(&format!(
            "batch list --rows 2 {LABEL} {options} --template {template}.toml --dry-run {template}.png"
        ))
    };
    let ran = draw("dates").exits(0);
    draw("expected").exits(0);
    assert!(load(scratch.path("dates.png")) == load(scratch.path("expected.png")), "{list}{}", ran.err);
    ran
}

fn check(list: &str, options: &str) -> Ran {
    Scratch::new().write("list", list).run(&format!("check --list list --date 2027-01-10 {options}"))
}

/// What each row's GS1-128 holds after its GTIN, or `error`.
fn elements(list: &str, options: &str) -> Vec<String> {
    let rows = check(list, &format!("--symbology gs1-128 --json {options}")).json();
    let after_gtin =
        |row: &serde_json::Value| row["code"].as_str().map_or("error", |code| &code[18..]).to_owned();
    rows.iter().map(after_gtin).collect()
}

#[test]
fn a_use_by_date_is_never_worded_as_best_before() {
    assert_dates(&case("use-by.csv"), "", &["Use by 2027-01-12"]);
    assert_dates(&case("use-by-fr.csv"), "--language fr", &["À consommer jusqu'au 12/01/2027"]);
    assert_dates(&list_of("MHD", &["12.01.2027"]), "--language de", &["Mindestens haltbar bis 12.01.2027"]);
    assert_eq!(elements(&case("use-by-ja.csv"), ""), ["(17)270112"]);
    assert_eq!(elements(&list_of("賞味期限", &["2027/01/12"]), ""), ["(15)270112"]);
}

#[test]
fn months_are_named_in_the_labels_language() {
    let list = list_of("Use by", &["2027-03-12"]);
    assert_dates(&list, "--language de --date-format %d.%B", &["Zu verbrauchen bis 12.März"]);

    let scratch = Scratch::new();
    scratch.write("list.csv", list_of("Due", &["2027-03-12"]));
    let draw = |text: &str, options: &str| {
        scratch.write("t.toml", template(text));
        scratch.run(&format!("batch list.csv {LABEL} --template t.toml --dry-run l.pbm {options}"))
    };
    let label = |text: &str, options: &str| {
        draw(text, options).exits(0);
        std::fs::read(scratch.path("l.pbm")).unwrap()
    };
    assert!(label("'{due}'", "--language cs --date-format %d.%B") == label("'12.března'", ""));

    scratch.write("own.toml", "format = 1\nlot = 'L'");
    assert!(label("'{due}'", "--language own.toml --date-format %d.%B") == label("'12.March'", ""));
    scratch.write("own.toml", "format = 1\nmonths = ['one']");
    draw("'{due}'", "--language own.toml --date-format %d.%B").exits(1).says("12 names");
}

#[test]
fn each_languages_label_word_heads_its_own_field() {
    for file in locale_files("labels.toml") {
        let words: toml::Table = std::fs::read_to_string(file).unwrap().parse().unwrap();
        for (key, element) in
            [("best_before", "(15)270112"), ("use_by", "(17)270112"), ("packed", "(13)270112")]
        {
            let header = words[key].as_str().unwrap();
            let mut options = ListOptions::default();
            options.fields = vec![key.to_owned()];
            let list = List::read("list", list_of(header, &["2027-01-12"]).as_bytes(), &options).unwrap();
            let item = list.rows().next().unwrap().into_item().unwrap();
            assert_eq!(item.field(&Field::named(key)), Some("2027-01-12"), "{header} is not {element}");
        }
    }
}

#[test]
fn a_header_that_can_mean_either_is_printed_as_it_stands() {
    for header in ["Expiry", "Exp. date", "Use by / Best before", "Ablaufdatum", "Validade"] {
        assert_dates(&list_of(header, &["2027-01-12"]), "", &[&format!("{header} 2027-01-12")]);
    }
    assert_dates(&list_of("Expiry (days)", &["2"]), "", &["Expiry 2027-01-12"]);
    assert_dates(&list_of("Expiry", &["2027-01-12"]), "--column use_by=Expiry", &["Use by 2027-01-12"]);
}

#[test]
fn every_built_in_template_that_shows_a_date_shows_them_all() {
    for name in Template::names() {
        let template = Template::find(name).unwrap();
        let shown = ["produced", "packed", "best_before", "use_by", "expiry"]
            .map(|it| template.fields().contains(&it));
        assert!(shown == [true; 5] || shown == [false; 5], "{name}");
    }
}

#[test]
fn a_bare_number_is_a_serial_number_or_no_date() {
    assert_dates(&case("date-serial.csv"), "--row-copies 2=1", &["Best before 2027-03-04"])
        .says("46450 is 2027-03-04");
    assert_dates(&case("exp-time.csv"), "", &[]).reports(Id::ColumnWithoutDates, &["\"Expiration Time\""]);
    let cells = ["2027-01-12", "2027-01-13", "2027-01-14", "20270115", "365", "31/02/2027", "0000-00-00"];
    assert_eq!(
        elements(&list_of("Use by", &cells), ""),
        ["(17)270112", "(17)270113", "(17)270114", "(17)270115", "error", "error", ""]
    );
    // These are days, months and years, of which one has lost its zero.
    let unparted = list_of("Best before", &["120127", "50127", "230127"]);
    assert_eq!(elements(&unparted, "--column best_before=C"), ["error"; 3]);

    let print = format!("print {CODE} --preview");
    Scratch::new()
        .run(&format!("{print} --field best_before=365"))
        .exits(1)
        .reports(Id::NotADate, &["\"365\""]);
    Scratch::new().run(&format!("{print} --best-before 46450")).exits(2).reports(Id::NotADateOrPeriod, &[]);
}

#[test]
fn day_and_month_are_swapped_only_on_evidence() {
    let column = |cells: &[&str], options: &str| elements(&list_of("Use by", cells), options);
    assert_eq!(column(&["03/04/2027"], ""), ["error"]);
    assert_eq!(column(&["03/04/2027"], "--date-format %d/%m/%Y"), ["(17)270403"]);
    assert_eq!(column(&["03/04/2027", "25/04/2027"], ""), ["(17)270403", "(17)270425"]);
    assert_eq!(column(&["03/04/2027", "04/25/2027"], "--date-format %d/%m/%Y"), ["(17)270304", "(17)270425"]);
    assert_eq!(column(&["03/04/2027", "04/25/2027", "25/04/2027"], "--date-format %d/%m/%Y")[0], "error");

    let unclear = list_of("Use by", &["03/04/2027"]);
    assert_dates(&unclear, "--date-format %Y-%m-%d", &["Use by 03/04/2027"]).reports(Id::AmbiguousDate, &[]);
}

#[test]
fn shelf_life_counts_from_the_packing_date() {
    for name in ["pack-date.csv", "packed.csv"] {
        assert_dates(&case(name), "--best-before 5", &["Packed 2027-01-02", "Best before 2027-01-07"]);
    }
    assert_dates(&case("packed.csv"), "--use-by 1m", &["Packed 2027-01-02", "Use by 2027-02-02"]);
    assert_dates(
        &case("use-by.csv"),
        "--best-before 2027-01-11",
        &["Best before 2027-01-11", "Use by 2027-01-12"],
    );

    let lives = case("shelf-life.csv");
    assert_dates(&lives, "", &["Best before 2027-01-12"]).reports(Id::ShelfLifeIsBestBefore, &[]);
    assert_eq!(elements(&lives, ""), ["(15)270112", "(15)280110"]);
    assert_eq!(elements(&lives, "--column best_before=D"), ["(15)270112", "(15)280110"]);
    assert_eq!(elements(&lives, "--column use_by=D"), ["(17)270112", "(17)280110"]);
    assert_eq!(
        elements(&list_of("Shelf life (months)", &["6", "10 days", "soon"]), ""),
        ["(15)270710", "(15)270120", "error"]
    );
    assert_eq!(elements(&list_of("生产日期;保质期", &["2026-08-31;6个月"]), ""), ["(11)260831(15)270228"]);
    assert_eq!(elements(&list_of("Срок хранения", &["1 год"]), ""), ["(15)280110"]);
    assert_eq!(elements(&list_of("Термін зберігання", &["72 год"]), ""), [""]);
    assert_eq!(elements(&list_of("Packed;Shelf life (days)", &["03/04/2027;2"]), ""), ["error"]);
    assert_eq!(elements(&list_of("Expiry month;Expiry year", &["3;2027"]), ""), [""]);

    let without_unit = list_of("Shelf life", &["12"]);
    assert_dates(&without_unit, "", &[]).reports(Id::ColumnWithoutTimeUnit, &[]);
    assert_dates(&without_unit, "--column shelf_life=C", &["Best before 2027-01-22"]);
}

#[test]
fn a_typed_time_may_be_in_any_language_that_leaves_no_doubt() {
    let list = case("packed.csv");
    for typed in ["3~jours", "3~Tage", "3~дня", "3日", "3天", "3~hari"] {
        assert_dates(&list, &format!("--use-by {typed}"), &["Packed 2027-01-02", "Use by 2027-01-05"]);
    }
    assert_dates(&list, "--use-by 1个月", &["Packed 2027-01-02", "Use by 2027-02-02"]);
    // A year in Russian is an hour in Ukrainian.
    for typed in ["3~год", "48~Stunden", "3~pommes"] {
        let ran = Scratch::new().run(&format!("print 9520000013851 --use-by {typed} --dry-run l.png"));
        ran.exits(2).reports(Id::NotADateOrPeriod, &[]);
    }
}

#[test]
fn a_use_by_date_that_has_passed_gets_a_warning() {
    let list = list_of("Use by", &["2027-01-10", "2027-01-09"]);
    check(&list, "").exits(0).reports(Id::DateHasPassed, &["1", "3"]);
}

#[test]
fn allergens_are_bold_in_any_template() {
    let scratch = Scratch::new();
    scratch.write("list", case("allergens-column.csv"));
    scratch.write("own.toml", template("'{allergens}'"));
    scratch.write("bold.toml", template("'**Wheat, egg, mustard**'\nmarks = true"));
    for name in ["own", "bold"] {
        scratch.run(&format!("batch list {LABEL} --template {name}.toml --dry-run {name}.png")).exits(0);
    }
    assert!(load(scratch.path("own.png")) == load(scratch.path("bold.png")));
    // A template that names the field must not go on without it.
    scratch
        .run(&format!("print {CODE} --template own.toml --preview"))
        .exits(1)
        .reports(Id::FieldWithoutValue, &["\"Allergens\""]);
}

#[test]
fn a_list_of_food_gets_the_food_label_unasked() {
    let scratch = Scratch::new();
    scratch.write("list", case("allergens-column.csv"));
    let label = "--profile zebra-203 --size 58x40 --date 2026-12-24";
    let typed = "print 9520000000509 --name Chicken~roll --price 3.50 --field ingredients=Bread,~chicken,~mayonnaise \
                 --field allergens=Wheat,~egg,~mustard";
    let draw = |command: &str| {
        assert!(!scratch.run(&format!("{command} {label} --dry-run l.png")).exits(0).err.contains("warning"));
        load(scratch.path("l.png"))
    };
    let whole = draw(&format!("{typed} --use-by 2026-12-27"));
    assert!(draw("batch list") == whole && draw("batch list --template food") == whole);
    assert!(draw(&format!("{typed} --use-by 3")) == whole && draw(&format!("{typed} --use-by 4")) != whole);

    let many = ["wheat flour"; 200].join(", ");
    check(&list_of("Allergens", &[&many]), "--profile zebra-203 --size 58x40")
        .exits(1)
        .reports(Id::NoRoomForBarcode, &[]);
}

#[test]
fn no_template_drops_ingredients_or_allergens_in_silence() {
    let list =
        "Name;Barcode;Price;Sale price;Ingredients;Allergens\nRoll;9520000000509;3.50;2.50;Bread, egg;Egg\n";
    for name in Template::names().filter(|name| *name != "food") {
        let ran = check(list, &format!("--template {name} --size 100x60 --profile zebra-203")).exits(0);
        for field in ["\"Ingredients\"", "\"Allergens\""] {
            let warns = |line: &str| line.starts_with("warning") && line.contains(field);
            assert!(ran.err.lines().any(warns), "{name} drops {field}: {}", ran.err);
        }
    }
    check(&list_of("Ingredients;Allergens (EU list)", &["Bread;Wheat"]), "")
        .reports(Id::ColumnNotPrinted, &["warning:", "\"Allergens (EU list)\""]);
    check(&list_of("Allergens", &["yes", "no"]), "")
        .reports(Id::ColumnWithoutList, &["warning:", "\"Allergens\""]);
    assert!(!check(list, "--column ingredients= --column allergens=").exits(0).err.contains("not printed"));
}

#[test]
fn an_item_gives_its_fields_back() {
    let item = Item::new(CODE.parse().unwrap());
    let item =
        item.with_field("Use by", "2027-01-12", None).unwrap().with_field("quantity", "250 g", None).unwrap();
    assert_eq!(item.fields().collect::<Vec<_>>(), [(&Field::UseBy, "2027-01-12")]);
    assert_eq!(item.field(&Field::BestBefore), None);
    assert_eq!(item.quantity().unwrap().to_string(), "250\u{a0}g");
}

#[test]
fn the_order_of_day_and_month_is_one_for_a_whole_list() {
    let format = "--date-format %d/%m/%Y";
    assert_eq!(
        elements(&list_of("Packed;Use by", &["01/25/2027;02/03/2027"]), format),
        ["(13)270125(17)270203"]
    );
    assert_eq!(elements(&list_of("Use by (mm/dd/yyyy)", &["03/04/2027"]), format), ["(17)270304"]);
    assert_eq!(elements(&list_of("Best before", &["271231"]), "--date-format %y%m%d"), ["(15)271231"]);
}

#[test]
fn a_cells_own_wording_must_be_its_columns() {
    assert_dates(&list_of("Use by", &["Use by 2027-01-12"]), "", &["Use by 2027-01-12"]);
    let mixed = list_of("Best before", &["2027-01-12", "Use by 2027-01-12"]);
    assert_eq!(elements(&mixed, ""), ["(15)270112", "error"]);
}

#[test]
fn dates_in_an_impossible_order_get_a_warning() {
    check(&case("use-by.csv"), "--best-before 30").exits(0).reports(Id::DatesOutOfOrder, &[]);
    check(&list_of("Packed;Use by", &["2027-01-20;2027-01-12"]), "")
        .exits(0)
        .reports(Id::DatesOutOfOrder, &[]);
}

#[test]
fn allergens_in_several_columns_are_joined_or_named() {
    let fields =
        |header: &str, cells: &str| check(&list_of(header, &[cells]), "--json").json()[0]["fields"].clone();
    assert_eq!(fields("Allergen 1;Allergen 2;Allergen 3", "Milk;;Wheat")["allergens"], "Milk, Wheat");
    assert_eq!(
        fields("Allergies;May contain allergens", "Egg;nuts"),
        serde_json::json!({ "allergens": "Egg", "may_contain": "nuts" })
    );
    for header in ["Contains", "Enthält", "Gluten", "Contains nuts"] {
        check(&list_of(header, &["Y"]), "").reports(Id::ColumnMayBeAllergens, &["warning:", header]);
    }
    check(&list_of("F. Cad.", &["12/01/2027"]), "").reports(Id::ColumnOfUnknownDates, &[]);
}
