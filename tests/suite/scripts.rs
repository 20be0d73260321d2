//! Labels in other scripts, and the looks of prices and logos, measured on the dots.

use guardbar::layout::{Element, LayoutBox};
use guardbar::{Bitmap, Design, Designer, Dots, Item, Template};

use crate::support::{Scratch, code, fixture, load, profile};

const NAME: Element = Element::Cell { row: 0, cell: 0 };
const PRICE: Element = Element::Cell { row: 1, cell: 1 };

fn shelf(size: &str) -> Design {
    Design::new().with_size(size.parse().unwrap()).with_template(Template::find("shelf").unwrap())
}

fn box_of(element: Element, name: &str, design: Design) -> LayoutBox {
    let item = Item::new(code("9520000013851")).with_name(name).with_price("4.35".parse().unwrap());
    let layout = Designer::new(design, &profile("zebra-203")).unwrap().layout(&item).unwrap();
    *layout.boxes.iter().find(|found| found.element == element).unwrap()
}

/// The ink of one text, drawn with these keys of a template and these flags.
fn ink_of(text: &str, keys: &str, flags: &str) -> Bitmap {
    let scratch = Scratch::new();
    scratch
        .write("t.toml", format!("format = 3\nrow = [{{ text = '{text}', {keys} }}, {{ symbol = true }}]"));
    let command = format!("print --without-code text --name x --template t.toml --dry-run l.png {flags}");
    scratch.run(&command).exits(0);
    load(scratch.path("l.png")).trimmed()
}

fn black_in(bitmap: &Bitmap, columns: std::ops::Range<usize>) -> usize {
    let in_column = |x: usize| (0..bitmap.height().0).filter(|&y| bitmap.is_black(Dots(x), Dots(y))).count();
    columns.map(in_column).sum()
}

#[test]
fn a_label_that_reads_from_the_right_is_mirrored() {
    for name in ["مشمش", "משמש"] {
        assert!(box_of(NAME, name, shelf("50x30")).left > Dots(200));
        assert!(box_of(PRICE, name, shelf("50x30")).left < Dots(20));
    }
    assert!(box_of(NAME, "Tea", shelf("50x30")).left < Dots(20));

    let own = Template::find("shelf").unwrap().toml().replace("mirror = true", "");
    let design = shelf("50x30").with_template(Template::parse("own.toml", &own).unwrap());
    assert!(box_of(NAME, "مشمش", design).left < Dots(20));
}

#[test]
fn a_date_keeps_its_order_after_arabic_words() {
    // The eights have far more ink than the ones, and the date stands at the left end.
    let line = ink_of("قبل 11-11-88", "size = 4", "");
    let two_digits = ink_of("88", "size = 4", "").width().0;
    let date = ink_of("11-11-88", "size = 4", "").width().0;
    assert!(black_in(&line, date - two_digits..date) > black_in(&line, 0..two_digits) * 5 / 4);
}

#[test]
fn a_shelf_price_is_taller_than_the_bars_and_grows_when_they_are_lowered() {
    let height_with_bars = |bars: &str| {
        let scratch = Scratch::new();
        scratch.run(&format!("print 9520000013851 --price 4 --template shelf --size 58x40 --bar-height {bars} --dry-run l.png")).exits(0);
        let label = load(scratch.path("l.png")).trimmed();
        let is_inked = |y: &usize| (0..label.width().0).any(|x| label.is_black(Dots(x), Dots(*y)));
        (0..label.height().0).take_while(is_inked).count()
    };
    assert!(height_with_bars("9") > height_with_bars("20") + 30);
    assert!(box_of(PRICE, "Tea", shelf("50x30")).height > Dots(72));
}

#[test]
fn the_light_part_of_a_coloured_logo_prints_unless_the_threshold_says_otherwise() {
    let width_with = |keys: &str| {
        let scratch = Scratch::new();
        std::fs::copy(fixture("cases/logo.png"), scratch.path("logo.png")).unwrap();
        scratch.write(
            "t.toml",
            format!("format = 3\nrow = [{{ logo = 'logo.png', {keys} }}, {{ symbol = true }}]"),
        );
        scratch.run("print --without-code text --name x --template t.toml --dry-run l.png").exits(0);
        load(scratch.path("l.png")).trimmed().width()
    };
    assert!(width_with("height = 10") > width_with("height = 10, threshold = 50") + Dots(20));
}

#[test]
#[ignore = "needs the Noto CJK fonts installed"]
fn japanese_has_its_own_forms_and_a_system_font_has_bold() {
    let japanese = ink_of("直骨", "size = 8", "--currency 円");
    assert!(japanese != ink_of("直骨", "size = 8", "--language zh"));
    let traditional = ink_of("直骨", "size = 8", "--language zh-TW");
    assert!(traditional == ink_of("直骨", "size = 8", "--currency TWD"));
    assert!(traditional != ink_of("直骨", "size = 8", "--language zh"));
    let bold = ink_of("直骨", "size = 8, bold = true", "--currency 円");
    assert!(black_in(&bold, 0..bold.width().0) > black_in(&japanese, 0..japanese.width().0) * 5 / 4);
}
