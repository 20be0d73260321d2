//! What a resumed job must share with the one that stopped.
//!
//! The keys, and the way that their values are written, are part of the journal's format.

use std::collections::BTreeMap;
use std::hash::Hasher;

use super::Job;

pub(super) type Fingerprint = BTreeMap<String, String>;

/// FNV-1a over lines, which is the same on every system and in every release.
pub(super) fn digest(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut hasher = fnv::FnvHasher::default();
    for line in lines {
        hasher.write(line.as_ref().as_bytes());
        hasher.write(b"\n");
    }
    format!("{:016x}", hasher.finish())
}

/// What has changed, in words. A key that only one of them has is from another release, and no change.
pub(super) fn changes(before: &Fingerprint, now: &Fingerprint) -> Vec<String> {
    let change = |(key, was): (&String, &String)| {
        let is = now.get(key).filter(|is| *is != was)?;
        Some(match key.as_str() {
            "list" | "list's currency" => "the list's codes, names, prices or copies have changed".to_owned(),
            "template" => "the template has changed".to_owned(),
            _ => format!("the {key} was {was} and is now {is}"),
        })
    };
    let mut changes: Vec<String> = before.iter().filter_map(change).collect();
    changes.dedup();
    changes
}

impl Job {
    pub(super) fn fingerprint(&self) -> Fingerprint {
        let (design, profile) = (self.designer.design(), &self.setup.profile);
        let or_default = |setting: Option<String>| setting.unwrap_or("default".to_owned());
        let money = &design.money;
        let facts = [
            ("list", digest(self.items.iter().map(|item| format!("{}\n{}", item.copies(), item.content())))),
            ("list's currency", digest(self.items.iter().map(|item| item.currencies(money)))),
            ("profile", profile.name().to_owned()),
            ("size", or_default(design.size.map(|size| size.to_string()))),
            ("gap", self.setup.gap.to_string()),
            ("offset", format!("{} by {}", design.offset_x, design.offset_y)),
            (
                "template",
                or_default(design.template.as_ref().map(|template| {
                    template.built_in_name().map_or_else(|| digest(template.toml().lines()), str::to_owned)
                })),
            ),
            ("rotation", or_default(design.rotation.map(|rotation| rotation.keyword().to_owned()))),
            ("module", or_default(design.symbol.module.map(|module| module.to_string()))),
            ("bar height", or_default(design.symbol.bar_height.map(|height| height.to_string()))),
            ("bar reduction", design.symbol.bar_reduction.to_string()),
            ("currency", or_default(money.currency.clone())),
            ("currency side", or_default(money.side.map(|side| side.keyword().to_owned()))),
            ("decimal mark", or_default(money.mark.map(|mark| mark.keyword().to_owned()))),
            ("decimals", or_default(money.decimals.map(|decimals| decimals.to_string()))),
            ("thousands separator", or_default(money.thousands.map(String::from))),
            ("logo", or_default(design.logo.as_ref().map(|logo| logo.display().to_string()))),
            ("font", or_default(design.fonts.first().map(|font| font.display().to_string()))),
            ("date", or_default(design.today.clone())),
            ("shelf life", or_default(design.shelf_life_days.map(|days| days.to_string()))),
        ];
        facts.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
    }
}
