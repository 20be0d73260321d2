//! How shops in a country write money and dates, from `data/countries.txt`, and what they measure in.

use super::measures::{LengthUnit, SheetPaper, WeightUnit};
use super::table::Setting;
use crate::amount::decimals_of_sign;

const COUNTRIES: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/data/countries.txt"));
const ON_LETTER_PAPER: [&str; 14] =
    ["BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE"];
const IN_US_MEASURES: [&str; 2] = ["LR", "US"];
/// Two currencies are in daily use, so none is proposed.
const WITH_TWO_CURRENCIES: [&str; 7] = ["BT", "HT", "LS", "NA", "PA", "PS", "ZW"];

/// The settings that suit a shop in one country. They are a guess, so save them only once the user has accepted.
///
/// ```
/// let proposal = guardbar::settings::Proposal::new("CA", "fr").unwrap();
/// assert_eq!(proposal.get("currency_side"), Some("after"));
/// assert_eq!(proposal.get("sheet_paper"), Some("letter"));
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proposal {
    /// Each setting's key and its value. An empty value stands for the default.
    pub settings: Vec<(&'static str, String)>,
}

/// A line of the table. The first for a country is in its main language.
struct Customs {
    country: &'static str,
    language: &'static str,
    currency: &'static str,
    side: &'static str,
    decimals: &'static str,
    decimal: &'static str,
    thousands: &'static str,
    date_format: &'static str,
}

fn table() -> impl Iterator<Item = Customs> {
    COUNTRIES.lines().filter(|line| !line.starts_with('#')).filter_map(|line| {
        let cells: [&str; 8] = line.split('\t').collect::<Vec<_>>().try_into().ok()?;
        let [country, language, currency, side, decimals, decimal, thousands, date_format] = cells;
        Some(Customs { country, language, currency, side, decimals, decimal, thousands, date_format })
    })
}

impl Proposal {
    /// The two-letter codes of the countries that there are proposals for.
    pub fn countries() -> Vec<&'static str> {
        let mut countries: Vec<&str> = table().map(|customs| customs.country).collect();
        countries.dedup();
        countries
    }

    /// For a country such as `CH`, or `None` if it is not known.
    ///
    /// The user's language, such as `fr`, counts only if it is one of that country's: labels are for its customers.
    pub fn new(country: &str, language: &str) -> Option<Self> {
        let in_the_country = || table().filter(|customs| customs.country == country);
        let in_the_language = in_the_country().find(|customs| customs.language == language);
        let customs = in_the_language.or_else(|| in_the_country().next())?;
        let label_languages = Setting::find("language").ok()?.built_in();
        let has_label_words = label_languages.contains(&customs.language);
        let has_one_currency = !WITH_TWO_CURRENCIES.contains(&country);
        // A sign such as $ or ¥ does not say how many decimals this country's currency has.
        let needs_decimals = decimals_of_sign(customs.currency).to_string() != customs.decimals;
        let only_if = |is_so: bool, value: &'static str| if is_so { value } else { "" };
        let settings = [
            ("currency", only_if(has_one_currency, customs.currency)),
            ("currency_side", customs.side),
            ("decimal", customs.decimal),
            ("thousands", if customs.thousands == "space" { " " } else { customs.thousands }),
            ("decimals", only_if(has_one_currency && needs_decimals, customs.decimals)),
            ("date_format", customs.date_format),
            ("language", only_if(has_label_words, customs.language)),
            ("length_unit", only_if(IN_US_MEASURES.contains(&country), LengthUnit::Inches.keyword())),
            ("weight_unit", only_if(IN_US_MEASURES.contains(&country), WeightUnit::Pounds.keyword())),
            ("sheet_paper", only_if(ON_LETTER_PAPER.contains(&country), SheetPaper::Letter.keyword())),
        ];
        Some(Self { settings: settings.map(|(key, value)| (key, value.to_owned())).to_vec() })
    }

    /// The proposed value of a setting, unless that is its default.
    pub fn get(&self, key: &str) -> Option<&str> {
        let (_, value) = self.settings.iter().find(|(own, _)| *own == key)?;
        Some(value.as_str()).filter(|value| !value.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Batch, Settings};

    fn values(country: &str, language: &str) -> String {
        let proposal = Proposal::new(country, language).unwrap();
        proposal.settings.into_iter().map(|(_, value)| value).collect::<Vec<_>>().join("|")
    }

    #[test]
    fn the_country_decides_and_the_language_only_among_its_own() {
        assert_eq!(values("DE", "en"), "€|after|comma|.||%d.%m.%Y|de|||");
        assert_eq!(values("US", "de"), "$|before|point|,||%m/%d/%Y|en|in|lb|letter");
        assert_eq!(values("CA", "fr"), "$|after|comma| ||%Y-%m-%d|fr|||letter");
        assert_eq!(values("JP", "ja"), "¥|before|point|,||%Y/%m/%d|ja|||");
        assert_eq!(Proposal::new("XX", "en"), None);
    }

    #[test]
    fn a_shared_sign_keeps_the_decimals_of_its_own_currency() {
        let decimals = |country| Proposal::new(country, "").unwrap().get("decimals").map(str::to_owned);
        assert_eq!(["CN", "CL", "MX"].map(decimals), [Some("2".into()), Some("0".into()), None]);
        assert_eq!(Proposal::new("BG", "").unwrap().get("currency"), Some("€"));
        assert_eq!(Proposal::new("PA", "es").unwrap().get("currency"), None);
    }

    #[test]
    fn every_proposal_is_taken_and_its_sign_can_be_printed() {
        assert_eq!(table().count(), COUNTRIES.lines().filter(|line| !line.starts_with('#')).count());
        let mut signs = std::collections::BTreeSet::new();
        for customs in table() {
            let mut settings = Settings::default().with("price", "4").unwrap();
            for (key, value) in Proposal::new(customs.country, customs.language).unwrap().settings {
                if !value.is_empty() {
                    settings.set(key, value).unwrap();
                }
            }
            if signs.insert(customs.currency) {
                let batch = Batch::of_codes(&["9520000013851"], &settings);
                batch.unwrap_or_else(|error| panic!("{}: {error}", customs.country));
            }
        }
    }
}
