//! Weighed goods: in-store codes from a list, the counter, a tare, and pounds.

use guardbar::batch::{Scanner, Source};
use guardbar::diagnostic::Id;
use guardbar::{Describer, Field, Result, Settings};

use crate::support::Scratch;

const COUNTER: &str = "Name,PLU,Price per kg,Ingredients,Use by\n\
    Comté,101,24.90,\"milk, salt\",5 days\nBrie,102,16.50,milk,3 days\nBrie with herbs,103,18.00,milk,3 days\n";

/// The code of one label, and the texts of these fields on it.
fn at_the_counter(
    list: &str,
    typed: &str,
    options: &[(&str, &str)],
    fields: &[Field],
) -> Result<Vec<String>> {
    let of_the_list = Settings::default().with("in_store", "de-price")?.with("date", "2027-01-10")?;
    let source = Source::read("deli.csv", list.as_bytes(), &of_the_list)?;
    let scanner = Scanner::new(Some(source), &of_the_list, &mut Vec::new())?;
    let settings =
        options.iter().try_fold(of_the_list, |settings, (key, value)| settings.with(key, value))?;
    let batch = scanner.batch_of(typed, &settings)?;
    let (_, item) = batch.job().numbered_items().next().unwrap();
    let content = Describer::new(settings.design()?)?.describe(item)?;
    let texts = fields.iter().map(|field| content.get(field).unwrap_or("-").replace('\u{a0}', " "));
    Ok([item.code().to_string()].into_iter().chain(texts).collect())
}

#[test]
fn a_product_is_found_by_its_number_or_name_and_weighed() {
    let fields = [Field::Name, Field::Price, Field::Weight, Field::Ingredients, Field::UseBy];
    let expected =
        Scratch::new().run("encode 101 --in-store de-price --price 8.64 --no-modules").exits(0).out;
    for (typed, options) in [
        ("101", &[("weight", "0.347")][..]),
        ("comte", &[("weight", "347 g")]),
        ("0101", &[("weight", "0.362"), ("tare", "15 g")]),
    ] {
        let label = at_the_counter(COUNTER, typed, options, &fields).unwrap();
        assert_eq!(label[..5], [expected.trim(), "Comté", "8.64", "0.347 kg", "milk, salt"]);
        assert!(label[5] != "-");
    }
    assert_eq!(at_the_counter(COUNTER, "Brie", &[("weight", "1")], &[Field::Price]).unwrap()[1], "16.50");
}

#[test]
fn the_counter_refuses_what_it_cannot_be_sure_of() {
    let twice = format!("{COUNTER}Gouda,101,9.90,milk,3 days\n");
    for (list, typed, options, id) in [
        (COUNTER, "Bri", &[("weight", "1")][..], Id::SeveralProductsMatch),
        (COUNTER, "999", &[("weight", "1")], Id::PluNotInList),
        (COUNTER, "101", &[], Id::InStoreNeedsWeight),
        (COUNTER, "101", &[("weight", "0.3"), ("tare", "15")], Id::TareTooHeavy),
        (&twice, "101", &[("weight", "1")], Id::TwoPricesForCode),
    ] {
        assert_eq!(at_the_counter(list, typed, options, &[]).unwrap_err().diagnostic().id(), id);
    }
}

#[test]
fn goods_that_are_priced_by_the_pound_are_weighed_and_shown_in_pounds() {
    let list = "Name,PLU,Price per lb\nSmoked ham,7,$12.99\n";
    for (weight, shown, price) in
        [("0.58", "0.58 lb", "$7.53"), ("9 oz", "0.5625 lb", "$7.31"), ("1 lb 8 oz", "1.50 lb", "$19.49")]
    {
        let label = at_the_counter(
            list,
            "7",
            &[("weight", weight)],
            &[Field::Weight, Field::UnitPrice, Field::Price],
        );
        assert_eq!(label.unwrap()[1..], [shown, "$12.99/lb", price]);
    }
    let scratch = Scratch::new();
    scratch.write("ham.csv", "Barcode,Name,Weight (lb),Price per lb\n036000291452,Smoked ham,0.58,12.99\n");
    assert_eq!(
        scratch.run("check --list ham.csv --template produce --twelve upc-a --json").column("price"),
        ["7.53"]
    );

    // GS1's example of a verifier gives 9 for 2875.
    scratch
        .run("print 12345 --in-store us-price --weight 2.5 --price-per-lb 11.50 --printer mock:out")
        .exits(0)
        .says("UPC-A");
    assert_eq!(scratch.read_labels("out")[0][..11], *"21234592875");
}

#[test]
fn each_row_of_a_list_gets_the_code_of_its_weight() {
    let scratch = Scratch::new();
    let typed = |weight: &str| {
        scratch.run(&format!("encode 1234 --in-store de-weight --weight {weight} --no-modules")).out
    };
    for list in [
        "PLU,Name,Weight,Price per kg\n1234,Gouda,0.312,14.90\n1234,Gouda,0.455,14.90\n1234,Gouda,,14.90\n",
        "Artikel;PLU;Gewicht (g);Preis/kg\nGouda;1234;312;14,90\nGouda;1234;455;14,90\nGouda;1234;;14,90\n",
    ] {
        let rows =
            scratch.write("list.csv", list).run("check --list list.csv --in-store de-weight --json").exits(1);
        assert_eq!(rows.column("code"), [typed("0.312").trim(), typed("0.455").trim(), "-"]);
        assert_eq!(rows.column("price")[0].replace(',', "."), "4.65");
    }
    scratch.write("list.csv", "Name,Price\nGouda,4.65\n");
    scratch.run("batch list.csv --in-store de-price --dry-run out").exits(1).reports(Id::NoPluColumn, &[]);
    scratch.run("encode 12 --in-store de-count --quantity 6~pcs --no-modules").exits(0).shows("00006");
}
