//! The test labels. They have no words to translate.

use guardbar::settings::{Setting, Topic};
use guardbar::{Design, Item, Job, Result, Rotation, Settings, Template};

const FRAMED: &str = r#"
format = 3
designed_for = "40x30"
frame = 0.4
row = [
    { text = "guardbar", size = 3, min_size = 1.5 },
    { text = "{name}", size = 9, min_size = 2, bold = true },
    { symbol = true },
]
"#;
/// An EAN-13, and an EAN-8 for small labels. Both are from the range that GS1 keeps for examples.
const CODES: [&str; 2] = ["9520123456788", "95200002"];

/// Rows of labels with a frame and a number. They lie upright on the roll, as the offsets do.
pub(super) fn framed(settings: &Settings, rows: usize) -> Result<Job> {
    let mut design = design(settings)?.with_template(Template::parse("the test label", FRAMED)?);
    design.rotation = Some(Rotation::Upright);
    let items =
        (1..=rows * labels_across(&design)).map(|number| Item::without_code().with_name(&number.to_string()));
    job(items.collect(), design, settings)
}

/// One row of labels with a barcode, and its digits. `None` if no barcode fits.
pub(super) fn with_barcode(settings: &Settings) -> Option<(Job, &'static str)> {
    let job_for = |digits: &str| {
        let design = design(settings)?;
        job(vec![Item::new(digits.parse()?).with_copies(labels_across(&design))], design, settings)
    };
    CODES.into_iter().find_map(|digits| Some((job_for(digits).ok()?, digits)))
}

/// The shop's paper and bars, and nothing of what its labels show.
fn design(settings: &Settings) -> Result<Design> {
    let mut plain = settings.clone();
    let is_kept = |setting: &Setting| matches!(setting.topic, Topic::Paper | Topic::Bars);
    for setting in Setting::all().iter().filter(|setting| !is_kept(setting) || setting.key == "strict") {
        plain.unset(setting.key)?;
    }
    plain.design()
}

fn labels_across(design: &Design) -> usize {
    design.across.map_or(1, usize::from)
}

fn job(items: Vec<Item>, design: Design, settings: &Settings) -> Result<Job> {
    Job::new(items, &settings.profile()?, design, settings.print_settings())
}
