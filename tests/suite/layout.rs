//! The ranking of layouts, and the boxes that it gives.

use guardbar::job::PrintSettings;
use guardbar::layout::{Element, Layout, LayoutBox};
use guardbar::{Design, Designer, Item, Job, Millimetres, Size, Template};

use crate::support::{code, profile};

fn size(width: u8, height: u8) -> Size {
    Size::new(Millimetres(width.into()), Millimetres(height.into()))
}

fn priced(name: &str) -> Item {
    Item::new(code("9520000013851")).with_name(name).with_price("14,35 €".parse().unwrap())
}

#[test]
fn a_long_name_is_clean_on_each_of_three_like_labels() {
    let item = priced("Organic extra virgin olive oil from Andalusia, cold pressed, in a glass bottle");
    for height in 21..=23 {
        let design =
            Design::new().with_size(size(58, height)).with_template(Template::find("shelf").unwrap());
        let job =
            Job::new(vec![item.clone()], &profile("zebra-203"), design, PrintSettings::default()).unwrap();
        assert_eq!(job.warnings(), [""; 0], "58x{height}");
    }
}

#[test]
fn each_box_knows_its_part_of_the_template() {
    let design = Design::new().with_size(size(58, 40)).with_template(Template::find("shelf").unwrap());
    let mut designer = Designer::new(design, &profile("zebra-203")).unwrap();
    let layout = designer.layout(&priced("Tea")).unwrap();
    let elements: Vec<Element> = layout.boxes.iter().map(|it| it.element).collect();
    // The logo and the quantity have nothing to show.
    let name_and_price = [Element::Cell { row: 0, cell: 0 }, Element::Cell { row: 1, cell: 1 }];
    assert_eq!(elements, [&name_and_price[..], &[Element::Symbol]].concat());

    let label = designer.draw(&priced("Tea")).unwrap();
    for y in (0..label.height().0).map(guardbar::Dots) {
        for x in (0..label.width().0).map(guardbar::Dots).filter(|&x| label.is_black(x, y)) {
            let holds = |it: &LayoutBox| {
                (it.left..it.left + it.width).contains(&x) && (it.top..it.top + it.height).contains(&y)
            };
            assert!(layout.boxes.iter().any(holds), "no box holds the dot at {x}, {y}");
        }
    }
}

pub fn assert_apart_and_inside(label: &Layout, what: &str) {
    for (index, one) in label.boxes.iter().enumerate() {
        let (right, bottom) = (one.left + one.width, one.top + one.height);
        assert!(right <= label.width && bottom <= label.height, "{what}");
        for other in &label.boxes[..index] {
            let is_beside = one.left >= other.left + other.width || other.left >= right;
            let is_above_or_below = one.top >= other.top + other.height || other.top >= bottom;
            assert!(is_beside || is_above_or_below, "{what}");
        }
    }
}

fn random_design(rng: &mut fastrand::Rng) -> Design {
    let name = rng.choice(["product", "shelf", "produce", "sale", "food"]).unwrap();
    let mut toml = Template::find(name).unwrap().toml().to_owned();
    for (plain, fancy) in [
        ("format = 3", "format = 3\nframe = 0.5"),
        ("\"{price}\",", "\"{price}\", inverse = true,"),
        ("\"{name}\",", "\"{name}\", keep_breaks = true,"),
        ("beside = \"auto\"", "beside = \"left\""),
    ] {
        if rng.u8(..4) == 0 {
            toml = toml.replace(plain, fancy);
        }
    }
    let size = Size::new(Millimetres(rng.u8(28..=72).into()), Millimetres(rng.u8(12..=70).into()));
    Design::new().with_size(size).with_template(Template::parse("random.toml", &toml).unwrap())
}

#[test]
fn nothing_overlaps_or_leaves_the_label() {
    let mut rng = fastrand::Rng::with_seed(4);
    let alphabet: Vec<char> = "WWMij  ÅÉgЖΩ{}ـسلامשלום1,*\n".chars().collect();
    let mut arranged = 0;
    for _ in 0..250 {
        let profile = profile(rng.choice(["generic-80", "epson-tm-t88v", "zebra-300"]).unwrap());
        let design = random_design(&mut rng);
        let size = design.size.unwrap();
        let mut designer = Designer::new(design, &profile).unwrap();
        let name: String = (0..rng.usize(1..150)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
        let price = format!("{},50 €", rng.u32(..) >> rng.u32(10..32));
        let mut item =
            if rng.u8(..5) == 0 { Item::without_code() } else { Item::new("9520000013851".parse().unwrap()) };
        item = item.with_name(&name).with_price(price.parse().unwrap());
        for (key, value) in
            [("quantity", "250 g"), ("was", "99999"), ("ingredients", "**oats**, salt"), ("deposit", "0,25")]
        {
            item = item.with_field(key, value, None).unwrap();
        }

        let Ok(label) = designer.layout(&item) else { continue };
        let drawn = designer.draw(&item).unwrap();
        assert_eq!((label.width, label.height), (drawn.width(), drawn.height()));
        assert_apart_and_inside(&label, &format!("{name} {price} on {size}"));
        arranged += 1;
    }
    assert!(arranged > 120, "only {arranged} labels fitted");
}
