//! What a resumed job must share with the one that stopped.
//!
//! The keys, and the way that their values are written, are part of the journal's format.

use std::collections::BTreeMap;
use std::hash::Hasher;

use crate::amount::{DecimalMark, MoneyStyle};
use crate::base::diagnostic::{Sentence, sentence};
use crate::job::Job;
use crate::label::Design;
use crate::rasterizer::SymbolStyle;

pub(super) type Fingerprint = BTreeMap<String, String>;

/// The keys that stand for the items. All others are of the layout.
pub(super) const LIST_KEYS: [&str; 2] = ["list", "list's currency"];

/// FNV-1a over lines, which is the same on every system and in every release.
fn hash(lines: impl IntoIterator<Item = impl AsRef<str>>) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    for line in lines {
        hasher.write(line.as_ref().as_bytes());
        hasher.write(b"\n");
    }
    hasher.finish()
}

pub(in crate::job) fn digest(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    format!("{:016x}", hash(lines))
}

/// The copies of one label.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Run {
    pub(super) hash: u64,
    pub(super) copies: usize,
}

pub(super) fn runs(job: &Job) -> impl Iterator<Item = Run> {
    let money = &job.renderer.designer.design().money;
    job.items
        .iter()
        .map(|item| Run { hash: hash([item.content(), item.currencies(money)]), copies: item.copies() })
}

/// What has changed. A key that only one of them has is from another release, and no change.
pub(super) fn changes(before: &Fingerprint, now: &Fingerprint) -> Vec<Sentence> {
    let change = |(key, was): (&String, &String)| {
        let is = now.get(key).filter(|is| *is != was)?;
        Some(match key.as_str() {
            key if LIST_KEYS.contains(&key) => {
                sentence!(ListHasChanged)
            }
            "template" => sentence!(LayoutHasChanged),
            _ => sentence!(SettingHasChanged, name = key, before = was, now = is),
        })
    };
    let mut changes: Vec<Sentence> = before.iter().filter_map(change).collect();
    changes.dedup();
    changes
}

/// A setting's value, or the word for one that is not set.
fn or_default(setting: Option<impl ToString>) -> String {
    setting.map_or("default".to_owned(), |value| value.to_string())
}

fn listed(values: impl Iterator<Item = String>) -> Option<String> {
    values.reduce(|list, value| format!("{list}, {value}"))
}

/// As [`of`], without the keys that stand for the items.
pub(super) fn of_layout(job: &Job) -> Fingerprint {
    let mut fingerprint = of(job);
    fingerprint.retain(|key, _| !LIST_KEYS.contains(&key.as_str()));
    fingerprint
}

pub(super) fn of(job: &Job) -> Fingerprint {
    let design = job.renderer.designer.design();
    let setup = &job.renderer.setup;
    // These patterns have no `..`, so a new field does not compile until it is listed below.
    let Design {
        template,
        size,
        offset_x,
        offset_y,
        rotation,
        symbol: SymbolStyle { module, bar_height, bar_reduction },
        // It refuses a label, and never changes one.
        strict: _,
        money: money @ MoneyStyle { currency, side, mark, thousands, decimals },
        fonts,
        logo,
        today,
        shelf_life_days,
        dates,
        date_format,
        across,
        column_gap,
        language,
        unit_price_per,
        first_number,
        digital_link,
    } = design;
    let template = template.as_ref().map(|template| {
        template.built_in_name().map_or_else(|| digest(template.toml().lines()), str::to_owned)
    });
    let mut fonts = fonts.iter().map(|font| font.display().to_string());
    let bases = unit_price_per.iter().map(|base| base.show_as_base(DecimalMark::Point, "piece"));
    let dates = dates.iter().map(|(field, date)| format!("{field}={date}"));
    let facts = [
        (LIST_KEYS[0], digest(job.items.iter().map(|item| format!("{}\n{}", item.copies(), item.content())))),
        (LIST_KEYS[1], digest(job.items.iter().map(|item| item.currencies(money)))),
        ("profile", setup.profile.name().to_owned()),
        ("size", or_default(*size)),
        ("roll", or_default(setup.profile.loaded.map(|loaded| loaded.roll))),
        ("stock", setup.stock.keyword().to_owned()),
        ("gap", setup.gap.to_string()),
        ("number of labels across", across.unwrap_or(1).to_string()),
        ("column gap", or_default(*column_gap)),
        ("offset", format!("{offset_x} by {offset_y}")),
        ("template", or_default(template)),
        ("rotation", or_default(rotation.map(|rotation| rotation.keyword()))),
        ("module", or_default(*module)),
        ("bar height", or_default(*bar_height)),
        ("bar reduction", bar_reduction.to_string()),
        ("currency", or_default(currency.as_ref())),
        ("currency side", or_default(side.map(|side| side.keyword()))),
        ("decimal mark", or_default(mark.map(|mark| mark.keyword()))),
        ("decimals", or_default(*decimals)),
        ("thousands separator", or_default(*thousands)),
        ("unit price base", or_default(listed(bases))),
        ("logo", or_default(logo.as_ref().map(|logo| logo.display()))),
        ("font", or_default(fonts.next())),
        ("list of further fonts", or_default(listed(fonts))),
        ("date", or_default(today.as_ref())),
        ("date format", or_default(date_format.as_ref())),
        ("digital link", or_default(digital_link.as_ref())),
        ("language", or_default(language.as_ref())),
        ("first number", or_default(first_number.as_ref())),
        ("shelf life", or_default(*shelf_life_days)),
        ("list of other dates", or_default(listed(dates))),
    ];
    facts.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}
