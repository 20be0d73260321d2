//! The label in view.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError};
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use guardbar::batch::Scanner;
use guardbar::batch::Source;
use guardbar::diagnostic::{input_error, sentence};
use guardbar::job::Label;
use guardbar::list::Content;
use guardbar::settings::{Setting, Topic};
use guardbar::words::quoted;
use guardbar::{
    Batch, Bitmap, Dots, Error, Item, Job, Millimetres, MoneyStyle, Resolution, Result, Rotation, Settings,
    Size,
};
use serde::{Deserialize, Serialize};

use super::app::AppState;
use super::choices::put;
use super::note::Note;
use super::open_list::seconds;
use super::parsed::ParsedList;
use super::text::Text;
use super::work::{Subject, Work};
use super::{controls, words};

/// A short list is checked by then, which spares the browser a draft.
const TIME_FOR_THE_CHECK: Duration = Duration::from_millis(25);
pub const EXAMPLE_CODE: &str = "9520000013851";

/// What was typed for one label.
#[derive(Deserialize, Default)]
#[serde(deny_unknown_fields)]
pub struct Typed {
    code: String,
    fields: BTreeMap<String, String>,
    /// The product that the example shows while nothing is typed, in the page's language.
    #[serde(default)]
    example_name: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Shown {
    Row(u32),
    Typed(Typed),
    Past { job: i64, label: usize },
    Test,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wanted {
    of: Shown,
    /// In place of the chosen one, for a thumbnail.
    template: Option<String>,
}

#[derive(Serialize, Default)]
pub struct LabelView {
    /// A PNG, as a `data:` address.
    picture: String,
    /// Its width and its height.
    dots: [usize; 2],
    size: Text,
    /// Clockwise, from the picture to the roll.
    quarter_turns: u8,
    /// What the barcode reads back as.
    verdict: Option<Text>,
    notes: Vec<Note>,
    /// How many labels would print, if it is not of the list.
    total: Option<usize>,
    /// The row of the list that a typed code is in.
    row: Option<u32>,
    /// When the row's product last got a label, in seconds since 1970.
    last_time: Option<u64>,
    /// The list is not checked yet, so the label may still change.
    is_draft: bool,
    is_example: bool,
}

impl Typed {
    /// A code that is in the list gets its row's name and price.
    pub fn work(&self, mut settings: Settings, list: Option<Arc<ParsedList>>) -> Result<Work> {
        settings.unset("copies")?;
        for (key, value) in &self.fields {
            if Setting::find(key)?.topic != Topic::Product && key != "copies" && key != "in_store" {
                return Err(Error::input(format!("{} is not a field of a label", quoted(key))));
            }
            put(&mut settings, key, value.trim())?;
        }
        if let Some(weight) = self.weight_in_pounds(&settings) {
            put(&mut settings, "weight", &weight)?;
        }
        let (scanner, list) = match list {
            Some(list) if list.error.is_none() => (list.scanner()?, Some(list.file.clone())),
            // A list of PLUs cannot be read until it has a layout.
            list => {
                let file = list.map(|list| list.file.clone()).filter(|_| settings.has("in_store"));
                let source = file.as_ref().and_then(|file| Source::new(file, &settings).ok());
                let file = file.filter(|_| source.is_some());
                (Arc::new(Scanner::new(source, &settings, &mut Vec::new())?), file)
            }
        };
        Ok(Work { subject: Subject::Code { scanner, list, line: self.code.trim().to_owned() }, settings })
    }

    /// A weight that was typed without a unit, in a shop that weighs in pounds.
    fn weight_in_pounds(&self, settings: &Settings) -> Option<String> {
        let weight = self.fields.get("weight")?.trim();
        let is_bare = !weight.is_empty() && !weight.contains(char::is_alphabetic);
        (is_bare && settings.get("weight_unit") == ["lb"]).then(|| format!("{weight} lb"))
    }

    /// Until a code is typed: what there is so far, or else a whole product.
    pub fn example(mut self, settings: &Settings) -> Self {
        self.fields.retain(|key, value| {
            !value.is_empty() && !["in_store", "copies", "tare"].contains(&key.as_str())
        });
        if self.fields.is_empty() {
            self.fields = example_fields(&self.example_name, settings)
                .map(|(key, value)| (key.to_owned(), value.to_owned()))
                .into();
        }
        self.fields.insert("in_store".to_owned(), String::new());
        Self { code: EXAMPLE_CODE.to_owned(), ..self }
    }
}

/// A product whose price and contents suit the shop.
pub fn example_fields<'a>(name: &'a str, settings: &Settings) -> [(&'static str, &'a str); 3] {
    let shown = |money: MoneyStyle| Some(money.show(&money.read("4").ok()?));
    let is_whole = settings
        .design()
        .ok()
        .and_then(|design| shown(design.money))
        .is_some_and(|price| !price.contains('0'));
    let price = if is_whole && settings.has("currency") { "1200" } else { "4.35" };
    let quantity = if settings.get("weight_unit") == ["lb"] { "8 oz" } else { "250 g" };
    [("name", name), ("price", price), ("quantity", quantity)]
}

pub fn draw(app: &AppState, Wanted { of, template }: Wanted) -> Result<LabelView> {
    let (mut settings, parsed) = {
        let state = app.lock();
        (state.settings.clone()?, state.parsed())
    };
    if let Some(template) = &template {
        controls::permit("template", template)?;
        put(&mut settings, "template", template)?;
    }
    match of {
        Shown::Row(row) if template.is_some() => thumbnail(app, row, settings),
        Shown::Row(row) => Ok(LabelView { last_time: last_time(app, row), ..of_a_row(app, row)? }),
        Shown::Past { job, label } => {
            picture(Batch::of_past_job(job, Some(label), &settings)?.job_mut(), 1, &settings)
        }
        Shown::Test => first_of(Batch::test_label(&settings)?, &settings),
        Shown::Typed(typed) => match typed.work(settings.clone(), parsed)?.batch() {
            Ok(batch) => first_of(batch, &settings),
            Err(error) if !typed.code.is_empty() => Err(error),
            Err(_) => {
                let mut example =
                    first_of(typed.example(&settings).work(settings.clone(), None)?.batch()?, &settings)?;
                example.is_example = true;
                Ok(example)
            }
        },
    }
}

/// From the very job that would be printed. Until that is checked, a draft from the row as it was last read.
fn of_a_row(app: &AppState, row: u32) -> Result<LabelView> {
    let state = app.wait_until(TIME_FOR_THE_CHECK, |state| state.check().is_some());
    let settings = state.settings.clone()?;
    let parsed = state.parsed();
    let check = state.check();
    drop(state);
    if let Some(Ok(labels)) = check.as_ref().map(|check| &check.labels) {
        let mut batch = labels.batch.lock().unwrap_or_else(PoisonError::into_inner);
        let number =
            batch.job().numbered_items().find(|(_, item)| item.row() == Some(row)).map(|(number, _)| number);
        if let Some(number) = number {
            return picture(batch.job_mut(), number, &settings);
        }
    }
    let item = parsed.as_ref().and_then(|parsed| parsed.item(row)).ok_or_else(|| no_label(row))?;
    let mut draft = alone(item.clone(), &settings)?;
    draft.is_draft = check.is_none();
    Ok(draft)
}

fn last_time(app: &AppState, row: u32) -> Option<u64> {
    app.lock().list.as_ref()?.reading.as_ref()?.comparison.times.get(&row).copied().map(seconds)
}

/// Another template may take other columns, so the row is read afresh.
fn thumbnail(app: &AppState, row: u32, settings: Settings) -> Result<LabelView> {
    let file = app.lock().list.as_ref().map(|list| list.file.clone()).ok_or_else(|| no_label(row))?;
    let content = Source::new(&file, &settings.clone().without_state_folder())?
        .rows()?
        .find(|found| found.number == row)
        .map(|found| found.content);
    match content {
        Some(Content::Item(item)) => alone(item, &settings),
        _ => Err(no_label(row)),
    }
}

pub fn no_label(row: u32) -> Error {
    input_error!(RowWithoutCode, row)
}

pub fn alone(item: Item, settings: &Settings) -> Result<LabelView> {
    let design = settings.design()?;
    let profile = settings.profile()?;
    picture(
        &mut Job::new(vec![item.with_copies(1)], &profile, design, settings.print_settings())?,
        1,
        settings,
    )
}

pub fn first_of(mut batch: Batch, settings: &Settings) -> Result<LabelView> {
    let mut first = picture(batch.job_mut(), 1, settings)?;
    let notices = batch.report().notices.iter().map(|notice| &notice.diagnostic);
    first.notes = notices.chain(batch.job().diagnostics()).map(words::note).collect();
    first.total = Some(batch.job().total());
    first.row = batch.job().numbered_items().next().and_then(|(_, item)| item.row());
    Ok(first)
}

fn picture(job: &mut Job, number: usize, settings: &Settings) -> Result<LabelView> {
    let Label { bitmap, reading, rotation, .. } =
        job.label(number).ok_or_else(|| input_error!(NothingToPrint))??;
    let resolution = settings.profile()?.resolution();
    let [width, height] =
        [bitmap.width(), bitmap.height()].map(|dots| Millimetres(resolution.millimetres(dots).0.round()));
    let size = settings.design()?.size.unwrap_or(Size::new(width, height));
    let verdict = reading.map(|reading| {
        sentence!(LabelReadBack, symbology = reading.symbology(), code = reading.to_string()).into()
    });
    // Its owner checks it by reading, so it is shown as it will be stuck on.
    let bitmap = rotation.undone(&bitmap);
    let caption = match rotation {
        Rotation::Upright => "label-upright",
        Rotation::UpsideDown => "label-upside-down",
        _ => "label-sideways",
    };
    Ok(LabelView {
        picture: data_address(&bitmap, resolution)?,
        dots: [bitmap.width().0, bitmap.height().0],
        size: Text::message(
            caption,
            [("size", Text::of_size(size)), ("dpi", Text::Number(resolution.dpi().round()))],
        ),
        quarter_turns: rotation.quarter_turns(),
        verdict,
        ..LabelView::default()
    })
}

fn data_address(bitmap: &Bitmap, resolution: Resolution) -> Result<String> {
    Ok(format!("data:image/png;base64,{}", BASE64_STANDARD.encode(bitmap.to_png(resolution)?)))
}

/// The page's address as a QR code, since nobody would type its secret on a tablet.
pub fn tablet_code(app: &AppState) -> Result<String> {
    const QUIET: usize = 4;
    let address =
        app.shared_at.as_deref().ok_or_else(|| Error::input("the page is only on this computer"))?;
    let code = qrcode::QrCode::new(address).map_err(Error::input)?;
    let inside = QUIET..QUIET + code.width();
    let side = Dots(code.width() + 2 * QUIET);
    let bitmap = Bitmap::from_fn(side, side, |Dots(x), Dots(y)| {
        inside.contains(&x) && inside.contains(&y) && code[(x - QUIET, y - QUIET)] == qrcode::Color::Dark
    });
    data_address(&bitmap, Resolution::DPI_203)
}
