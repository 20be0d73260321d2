//! What labels say: names, reductions, tax, unit prices, ingredients and fixed words.

use guardbar::diagnostic::Id;
use guardbar::{Bitmap, Dots};

use crate::support::{Scratch, load};
use crate::wording::has_message;

const HAT: &str = "print 9520000013851 --name Hat";

/// The pictures that a command draws.
fn drawn(scratch: &Scratch, command: &str) -> Vec<Bitmap> {
    let _ = std::fs::remove_dir_all(scratch.path("out"));
    scratch.run(&format!("{command} --dry-run out/")).exits(0);
    scratch.files("out").iter().map(|file| load(scratch.path(&format!("out/{file}")))).collect()
}

/// A template of one text over the symbol.
fn of_text(scratch: &Scratch, cell: &str, options: &str) -> Vec<Bitmap> {
    scratch.write("t.toml", format!("format = 2\n[[row]]\n{cell}\n[[row]]\nsymbol = true"));
    drawn(scratch, &format!("print 9520000013851 --template t.toml {options}"))
}

fn prices(scratch: &Scratch, options: &str) -> Vec<String> {
    let rows = scratch.run(&format!("check --list l.csv --json {options}")).json();
    rows.iter().map(|row| row["price"].as_str().unwrap_or("-").to_owned()).collect()
}

#[test]
fn a_long_name_loses_whole_words_and_keeps_its_numbers_and_what_tells_it_apart() {
    let scratch = Scratch::new();
    let name = |colour: &str| {
        format!(
            "Peinture acrylique extra fine fluide pour artistes, toile et bois - Pot : 473 ml - teinte {colour} brillante et très couvrante, séchage rapide (sur commande)"
        )
    };
    scratch.write(
        "l.csv",
        format!("ean;name;price\n9520000013851;{};1\n9520000014223;{};1\n", name("carmin"), name("outremer")),
    );
    let ran = scratch.run("check --list l.csv --size 32x25").exits(0).reports(Id::NamesShortened, &["2-3: "]);
    let warning = ran.err.lines().find(|line| has_message(line, Id::NamesShortened)).unwrap();
    let shown = warning.rsplit('"').nth(1).unwrap();
    assert!(shown.starts_with("Peinture") && shown.contains("473 ml") && shown.contains("carmin"), "{shown}");
    let whole = name("carmin").replace(',', "");
    for word in shown.split([' ', '…', ',']).filter(|word| !word.is_empty()) {
        assert!(whole.split(' ').any(|own| own == word), "{word} in {shown}");
    }
}

#[test]
fn both_kinds_of_sale_list_give_the_sale_label_and_leave_other_rows_ordinary() {
    let scratch = Scratch::new();
    let typed = [
        drawn(&scratch, &format!("{HAT} --price 14.50 --was 20 --size 50x30")),
        drawn(&scratch, "print 9520000014223 --name Scarf --price 30.00 --size 50x30"),
    ];
    assert_ne!(typed[0], drawn(&scratch, &format!("{HAT} --price 14.50 --was 21 --size 50x30")));
    for (header, hat, scarf, unasked) in [
        ("Sale price,Regular price", "14.5,20", ",30", "20.00"),
        ("Variant Price,Variant Compare At Price", "14.50,20.00", "30.00,30.00", "14.50"),
    ] {
        scratch.write(
            "l.csv",
            format!("Name,Barcode,{header}\nHat,9520000013851,{hat}\nScarf,9520000014223,{scarf}\n"),
        );
        assert_eq!(drawn(&scratch, "batch l.csv --template sale --size 50x30"), typed.concat(), "{header}");
        assert_eq!(prices(&scratch, ""), [unasked, "30.00"]);
    }
    scratch.run(&format!("{HAT} --price 5 --was 4 --dry-run l.png")).exits(0).reports(Id::NoReduction, &[]);
}

#[test]
fn tax_is_added_once_before_rounding_and_never_to_a_price_that_has_it() {
    let scratch = Scratch::new();
    scratch.write(
        "l.csv",
        "EAN;Nom;Prix HT;TVA\n9520000013851;A;10;5,5\n9520000014223;B;0,8375;20 %\n9520000014599;C;3;\n",
    );
    assert_eq!(prices(&scratch, ""), ["-"; 3]);
    assert_eq!(prices(&scratch, "--add-tax 19"), ["11.90", "1.00", "3.57"]);
    assert_eq!(prices(&scratch, "--add-tax TVA"), ["10.55", "1.01", "-"]);
    scratch
        .run("batch l.csv --add-tax TVA --dry-run l.pdf")
        .exits(1)
        .reports(Id::NotATaxRate, &["row 4", "\"\""]);
    scratch.run("batch l.csv --add-tax 0.2 --dry-run l.pdf").exits(1).says("20% or as 0.2%");
    for (header, cell, doubt) in
        [("VAT", "1.90", Id::TaxAmountsForRates), ("Tax code", "1", Id::TaxCodesForRates)]
    {
        scratch.write("l.csv", format!("EAN,Name,Price,{header}\n9520000013851,A,10.00,{cell}\n"));
        scratch.run("check --list l.csv --add-tax D").exits(1).reports(doubt, &[header]);
    }
    scratch.write("l.csv", "EAN,Name,Price excl. VAT,Sale price incl. VAT\n9520000013851,A,10.00,9.00\n");
    assert_eq!(prices(&scratch, "--add-tax 20 --template sale"), ["9.00"]);
    scratch.write("l.csv", "EAN,Name,Net price\n9520000013851,A,10\n");
    assert_eq!(prices(&scratch, "--add-tax 19"), ["11.90"]);
    scratch.write("l.csv", "EAN,Name,Price incl. VAT\n9520000013851,A,10.00\n");
    assert_eq!(prices(&scratch, "--add-tax 19"), ["-"]);
    assert_eq!(
        drawn(&scratch, &format!("{HAT} --price 10.00 --add-tax 7")),
        drawn(&scratch, &format!("{HAT} --price 10.70"))
    );
}

#[test]
fn fields_are_styled_and_worded_as_if_they_were_typed_that_way() {
    let scratch = Scratch::new();
    for (field, options, expected) in [
        ("{fee:money}", "--price 4,35€ --field fee=0,5", "0,50\u{a0}€"),
        ("{due:date}", "--field due=2027-01-31 --date-format %d.%m.%Y", "31.01.2027"),
        ("{word:was} {word:lot}", "--language de", "Vorher Los"),
        ("{word:was}", "--language vi", "Giá cũ"),
        ("{today}", "--date 2027-03-01 --date-format %a-%d-%B --language pl", "pon.-01-marca"),
        ("{unit_price}", "--price $4.99 --quantity 18oz --unit-price-per oz", "$0.28/oz"),
        (
            "{unit_price}",
            "--price 4,35 --quantity 250g --unit-price-per 100g --unit-price-per 100ml",
            "1,74/100\u{a0}g",
        ),
        ("{unit_price}", "--price 3,60 --quantity 12pcs --language de", "0,30/Stk."),
        ("{unit_price}", "--weight 2 --price-per-kg 6,90 --unit-price-per 100g", "0,69/100\u{a0}g"),
    ] {
        let [made, typed] = [(field, options), (expected, "")]
            .map(|(text, options)| of_text(&scratch, &format!("text = '{text}'"), options));
        assert!(made == typed, "{field} {options}");
    }
}

#[test]
fn a_running_number_counts_copies_and_goes_on_after_a_stop() {
    let scratch = Scratch::new();
    let numbered = of_text(&scratch, "text = '{number}'", "--copies 3 --first-number 009 --from 2");
    assert_eq!(
        numbered,
        ["010", "011"].map(|number| of_text(&scratch, &format!("text = '{number}'"), "")).concat()
    );
}

#[test]
fn line_breaks_are_kept_only_where_the_template_asks() {
    let scratch = Scratch::new();
    scratch.write("l.csv", "ean,name\n9520000013851,\"Tea\r\nbag\"\n");
    let height = |keeps: bool| {
        scratch.write("t.toml", format!("format = 2\n[[row]]\ntext = '{{name}}'\nlines = 2\nkeep_breaks = {keeps}\n[[row]]\nsymbol = true"));
        drawn(&scratch, "batch l.csv --template t.toml")[0].height()
    };
    assert!(height(true) > height(false) + Dots(20));
}

#[test]
fn ingredients_are_whole_and_legible_or_the_label_is_refused() {
    let scratch = Scratch::new();
    let long =
        "flour, water, yeast, salt, rapeseed oil, cooked chicken, vinegar, ".repeat(5) + "**peanut** oil";
    scratch.write("l.csv", format!("Name;Barcode;Price;Zutaten\nRoll;9520000013851;3.50;{long}\n"));
    scratch
        .run("batch l.csv --template food --size 40x30 --dry-run l.png")
        .exits(1)
        .says("row 2")
        .reports(Id::ItFitsWith, &[]);
    assert_eq!(drawn(&scratch, "batch l.csv --template food").len(), 1);
    scratch.write("t.toml", "format = 1\n[[row]]\ntext = '{zutaten}'\nlines = 4\n[[row]]\nsymbol = true");
    scratch.run("batch l.csv --template t.toml --dry-run l.png").exits(1).reports(Id::TextDoesNotFit, &[]);

    for (profile, least) in [("generic-58", 10), ("zebra-300", 15)] {
        let tiny = |text: &str| {
            let options = format!("--field ingredients={text} --profile {profile} --size 48x50");
            let label = of_text(&scratch, "text = '{ingredients}'\nsize = 1", &options).remove(0).trimmed();
            let has_ink = |y: &usize| (0..label.width().0).any(|x| label.is_black(Dots(x), Dots(*y)));
            label.crop(Dots(0), Dots(0), label.width(), Dots((0..).take_while(has_ink).count())).trimmed()
        };
        assert_eq!(tiny("xxx").height(), Dots(least));
        assert!(tiny("**xxx**").width() > tiny("xxx").width() && tiny("**xxx**") == tiny("_xxx_"));
    }
}

#[test]
fn loose_goods_get_a_label_with_no_symbol_on_request() {
    let scratch = Scratch::new();
    scratch.write("l.csv", "Name,Barcode,Price\nTea,9520000013851,3.50\nRolls,,0.45\nBuns,,0.60\n");
    assert_eq!(drawn(&scratch, "batch l.csv --size 40x30").len(), 1);
    let labels = drawn(&scratch, "batch l.csv --size 40x30 --without-code text");
    assert_eq!(
        labels.iter().map(|label| guardbar::proof::survey(label, None).len()).collect::<Vec<_>>(),
        [1, 0, 0]
    );
    assert_eq!(
        labels[1..2],
        drawn(&scratch, "print --without-code text --name Rolls --price 0.45 --size 40x30")
    );

    let code = guardbar::Item::without_code().code().clone();
    assert_eq!((code.gtin(), guardbar::encode(&code).to_string()), (String::new(), String::new()));
    assert!(guardbar::code::weighted_digits(&code).is_empty() && code.sequence(2).is_err());
    assert_eq!(code.issuer().to_string(), "no number at all");
}

#[test]
fn a_column_that_a_label_would_miss_is_named() {
    let scratch = Scratch::new();
    scratch.write(
        "l.csv",
        "EAN,Name,Price,Size,Ingredients\n9520000013851,A,1.00,6/8 oz,\n9520000014223,B,2.00,12 oz,salt\n",
    );
    scratch
        .run("check --list l.csv --template sale")
        .exits(0)
        .reports(Id::NoSaleColumn, &[])
        .reports(Id::ColumnIsNoQuantity, &["\"Size\""]);
    scratch.run("check --list l.csv --template food").exits(0).reports(Id::NoIngredients, &["row 2"]);
}

#[test]
fn a_unit_price_goes_by_the_drained_weight_or_by_a_size_and_its_unit() {
    use guardbar::batch::Source;
    use guardbar::{Describer, Field, Settings};

    for (list, expected) in [
        ("Name;EAN;Preis;Füllmenge;Abtropfgewicht\nOliven;9520000001001;1,99;340 g;170 g", Some("11,71/kg")),
        (
            "Nom;EAN;Prix;Poids net égoutté (g);Contenance\nOlives;9520000001001;1,99;170;340 g",
            Some("11,71/kg"),
        ),
        ("Name;EAN;Preis;Füllmenge;Abtropfgewicht\nOliven;9520000001001;1,99;340 g;170", None),
        ("Name;EAN;Preis;Füllmenge;Abtropfgewicht\nMehl;9520000001001;1,99;500 g;", Some("3,98/kg")),
        ("Description,EAN,Price,Size,Unit of measure\nOats,9520000001001,4.99,18,OZ", Some("4.44/lb")),
        ("Description,EAN,Price,Size,Unit\nShoes,9520000001001,49.00,42,pcs", None),
        ("Description,EAN,Price,Quantity,Unit\nSoap,9520000001001,4.99,18,ml", None),
    ] {
        let settings = Settings::default().with("template", "shelf").unwrap();
        let source = Source::read("list", list.as_bytes(), &settings).unwrap();
        let item = source.rows().unwrap().next().unwrap().into_item().unwrap();
        let label = Describer::new(settings.design().unwrap()).unwrap().describe(&item).unwrap();
        assert_eq!(label.get(&Field::UnitPrice), expected, "{list}");
    }
}
