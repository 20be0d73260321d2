//! The money and the measures that the first run proposes. Nothing here changes a setting.

use guardbar::settings::Proposal;
use guardbar::{Batch, Result, Settings};
use serde::Deserialize;

use super::choices::put;
use super::controls;
use super::label::{self, EXAMPLE_CODE, LabelView};
use super::note::NewValue;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Place {
    country: String,
    language: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sample {
    name: String,
    settings: Vec<(String, String)>,
}

/// Empty for a country that is not known.
pub fn settings(Place { country, language }: Place) -> Vec<NewValue> {
    Proposal::new(&country, &language).map(|proposal| proposal.settings).unwrap_or_default()
}

/// A label that shows the proposed settings. It has room for them all, whatever the printer holds.
pub fn sample(Sample { name, settings: proposed }: Sample) -> Result<LabelView> {
    let mut settings = Settings::default().with("profile", "zebra-300")?.with("size", "58x40")?;
    for (key, value) in &proposed {
        controls::permit(key, value)?;
        put(&mut settings, key, value)?;
    }
    for (key, value) in label::example_fields(&name, &settings) {
        put(&mut settings, key, value)?;
    }
    // The 31st shows which number is the day.
    let next_year = jiff::ZonedDateTime::now().year() + 1;
    settings.set("best_before", format!("{next_year}-12-31"))?;
    label::first_of(Batch::of_codes(&[EXAMPLE_CODE], &settings)?, &settings)
}
