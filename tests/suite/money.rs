//! One amount is read, worked out, shown, encoded and compared.

use guardbar::code::InStoreLayout;
use guardbar::diagnostic::Id;
use guardbar::job::{Journal, PrintSettings};
use guardbar::list::{List, ListOptions};
use guardbar::{Design, Designer, Item, Job, MoneyStyle, Template};

use crate::support::{Scratch, code, job, load, previews, profile, second_opinion};

fn showing(text: &str, money: &MoneyStyle) -> Design {
    let toml = format!("format = 1\n[[row]]\ntext = \"{text}\"\n[[row]]\nsymbol = true");
    let mut design = Design::new().with_template(Template::parse("t.toml", &toml).unwrap());
    design.money = money.clone();
    design
}

/// Each row's price as its label shows it, then the kinds of its warnings.
fn shown_from(cells: &[&str]) -> Vec<String> {
    let rows: String = cells.iter().map(|cell| format!("9520000013851;{cell}\n")).collect();
    let list = List::read("list", format!("EAN;Price\n{rows}").as_bytes(), &ListOptions::default()).unwrap();
    let show = |row: guardbar::list::Row| {
        let is_rounded = row.warnings.iter().any(|warning| warning.kind == "price rounded");
        let item = row.into_item().unwrap();
        let price = item.price().map_or("-".to_owned(), |price| MoneyStyle::default().show(price));
        price.replace('\u{a0}', " ") + if is_rounded { " rounded" } else { "" }
    };
    list.rows().map(show).collect()
}

#[test]
fn a_column_settles_its_marks_and_its_decimals() {
    assert_eq!(shown_from(&["$ 4.990", "$ 350"]), ["$4.990", "$350"]);
    assert_eq!(shown_from(&["1,295", "350"]), ["1,295", "350"]);
    assert_eq!(shown_from(&["1.295", "3"]), ["-", "3"]);
    assert_eq!(shown_from(&["1.290", "1500"]), ["-", "1500"]);
    assert_eq!(shown_from(&["450", "45"]), ["450", "45"]);
    assert_eq!(shown_from(&["450", "4.5"]), ["450.00", "4.50"]);
    assert_eq!(shown_from(&["4,50", "59,078"]), ["4,50", "59,08 rounded"]);
    assert_eq!(shown_from(&["0.375", "2.500"]), ["0.375", "2.500"]);
    assert_eq!(shown_from(&["0.350", "12.900"]), ["0.35", "12.90"]);
    assert_eq!(shown_from(&["¥128", "¥12.80"]), ["¥128", "¥12.80"]);
    assert_eq!(shown_from(&["1,23,456.00", "12.50"]), ["1,23,456.00", "12.50"]);
}

#[test]
fn the_price_shown_is_the_price_in_the_bars() {
    // How a price is written, the shop's currency, and the decimals of the minor unit.
    let currencies = [
        ("{} €", None, 2),
        ("${}", None, 2),
        ("{}", Some("CHF"), 2),
        ("KD {}", None, 3),
        ("{}", Some("BHD"), 3),
        ("{} JPY", None, 0),
        ("${}", Some("CLP"), 0),
        ("{} Ft", None, 0),
    ];
    // The layout, where its price starts, and its decimals if it fixes them.
    let layouts = [
        ("de-price", 7, Some(2)),
        ("se-price", 8, Some(2)),
        ("23.....{NNDDD}", 7, Some(3)),
        ("24IIIIPPPPPP.C", 6, Some(0)),
        ("24IIIPPPPPPPC", 5, None),
    ];
    let (mut rng, mut agreed) = (fastrand::Rng::with_seed(11), 0);
    for _ in 0..400 {
        let ((written, currency, minor), (layout, start, fixed)) =
            (rng.choice(currencies).unwrap(), rng.choice(layouts).unwrap());
        let mut money = MoneyStyle::default();
        money.currency = currency.map(str::to_owned);
        money.decimals = rng.choice([None, None, None, Some(0), Some(1)]).unwrap();
        let (rate, grams) = (rng.u64(10_000..900_000), if rng.bool() { 1000 } else { rng.u64(50..1000) });
        let rate_text = written.replace("{}", &format!("{}.{:04}", rate / 10_000, rate % 10_000));
        let mut item = Item::new(code("200000000000"));
        if grams == 1000 {
            item = item.with_field_in("price", &rate_text, &money).unwrap();
        } else {
            // Without the style, as programs have always done it.
            item = item.with_field("weight", &format!("{grams} g"), None).unwrap();
            item = item.with_field("price_per_kg", &rate_text, None).unwrap();
        }
        let decimals = money.decimals.map_or(minor, u32::from);
        let step = 10_u64.pow(7 - decimals);
        let in_steps = (rate * grams + step / 2) / step;

        let price = item.charged(&money).unwrap();
        let Ok(made) = layout.parse::<InStoreLayout>().unwrap().code("12", price.as_ref(), None) else {
            continue;
        };
        let item = item.with_code(made);
        let label =
            previews(&mut job(vec![item.clone()], &profile("generic-58"), showing("{price}", &money)));
        let in_bars: u64 = second_opinion(&label[0]).unwrap()[start..12].parse().unwrap();
        assert_eq!(in_bars * 10_u64.pow(7 - fixed.unwrap_or(minor)), in_steps * step, "{rate_text} {layout}");

        let shown = money.show(&price.unwrap());
        let digits: String = shown.matches(|c: char| c.is_ascii_digit()).collect();
        assert_eq!(digits.parse::<u64>().unwrap(), in_steps, "{rate_text} {grams} g is shown as {shown}");
        let spelled_out = Designer::new(showing(&shown, &money), &profile("generic-58")).unwrap().draw(&item);
        let filled_in =
            Designer::new(showing("{price}", &money), &profile("generic-58")).unwrap().draw(&item);
        assert_eq!(filled_in, spelled_out);
        agreed += 1;
    }
    assert!(agreed > 250, "only {agreed} prices fitted their layouts");
}

#[test]
fn a_label_never_disagrees_with_its_code_or_its_weight() {
    let scratch = Scratch::new();
    let carried = |options: &str| {
        let ran = scratch.run(&format!("print 1234 {options} --dry-run l.png")).exits(0);
        (second_opinion(&load(scratch.path("l.png"))).unwrap()[7..12].to_owned(), ran)
    };
    assert_eq!(carried("--in-store de-price --price 99¢").0, "00099");
    let (digits, ran) = carried("--in-store de-price --price 1.49 --decimals 0");
    assert_eq!(digits, "00100");
    assert_eq!(
        ran.reports(Id::RoundedBySetting, &["1.49"]).err.matches("1.49").count(),
        1,
        "it is said once"
    );
    assert_eq!(
        carried("--in-store 24IIIIIPPPPPC --weight 0.333 --price-per-kg 1.250 --currency KWD").0,
        "00416"
    );
    assert_eq!(carried("--in-store 24IIIIIPPPPPC --weight 0.333 --price-per-kg ¥1,280").0, "00426");
    scratch
        .run("print 471951200288 --weight 1.250 --price-per-kg 6,90 --price 9,99 --dry-run x.png")
        .exits(1)
        .reports(Id::PriceAndWeightDisagree, &["8,63", "9,99"]);
    for rounded_otherwise in ["8,62", "8,65"] {
        let given = format!("--weight 1.250 --price-per-kg 6,90 --price {rounded_otherwise}");
        scratch.run(&format!("print 471951200288 {given} --dry-run x.png")).exits(0);
    }
    scratch
        .run("print 471951200288 --price 0,125€ --dry-run x.png")
        .exits(0)
        .reports(Id::RoundedForTill, &["0,13"]);

    let price = "1.49".parse().unwrap();
    let made = "de-price".parse::<InStoreLayout>().unwrap().code("1234", Some(&price), None).unwrap();
    let mut design = Design::new();
    design.money.decimals = Some(0);
    let items = vec![Item::new(made).with_price(price)];
    let refusal = Job::new(items, &profile("generic-58"), design, PrintSettings::default()).err().unwrap();
    assert!(refusal.to_string().contains("would show 1, but"), "{refusal}");
}

#[test]
fn another_currency_is_a_change() {
    let scratch = Scratch::new();
    let list = |price: &str| format!("ean,name,price\n9520000013851,Tea,{price}");
    for (old, new, changes) in [("99¢", "$99", 1), ("€99", "$99", 1), ("$99.00", "$99", 0)] {
        scratch.write("old.csv", list(old)).write("new.csv", list(new));
        let ran = scratch.run("check --list new.csv --changed-since old.csv --json").exits(0);
        assert_eq!(ran.json().len(), changes, "{old} to {new}");
    }

    let priced = |price: &str| {
        let item = Item::new(code("9520000013851")).with_price(price.parse().unwrap()).with_copies(3);
        job(vec![item], &profile("generic-58"), Design::new())
    };
    let printer = format!("mock:{}", scratch.path("out").display()).parse().unwrap();
    let open = || Journal::open(scratch.path("state"), "list", &printer).unwrap();
    let stop = guardbar::job::Stop::default();
    let control = guardbar::job::Control::new().with_journal(open()).with_stop(stop.clone());
    priced("€99").print(&printer, &mut control.on_event(|_| stop.request())).unwrap_err();
    assert_eq!((open().changes(&priced("€99")).len(), open().changes(&priced("$99")).len()), (0, 1));
}

#[test]
fn a_mark_for_thousands_is_used_or_explained() {
    let scratch = Scratch::new();
    scratch.run("print 471951200288 --price 12400.00 --thousands . --dry-run a.png").exits(0);
    scratch.run("print 471951200288 --price 12.400,00 --dry-run b.png").exits(0);
    assert_eq!(load(scratch.path("a.png")), load(scratch.path("b.png")));
    scratch
        .run("print 471951200288 --price 12400 --thousands . --decimal point --dry-run a.png")
        .exits(0)
        .reports(Id::UnusedSameMark, &["--thousands"]);
}
