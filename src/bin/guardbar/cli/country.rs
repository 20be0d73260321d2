//! What `guardbar setup` proposes for the country that the system is set up for.

use std::env;

use guardbar::Result;
use guardbar::diagnostic::{input_error, quote, sentence};
use guardbar::settings::{Proposal, SettingsFile};

use super::say;

/// The variables that say how money is written, in the order that they count. The display language comes after them.
const MONEY_VARIABLES: [&str; 3] = ["LC_ALL", "LC_MONETARY", "LANG"];

/// The language and, if it names one, the country: `fr_CA.UTF-8` and `fr-CA` give `fr` and `CA`.
fn language_and_country(locale: &str) -> (&str, Option<&str>) {
    let mut parts = locale.split(['_', '-', '.', '@']);
    let language = parts.next().unwrap_or_default();
    let country =
        parts.find(|part| part.len() == 2 && part.bytes().all(|letter| letter.is_ascii_uppercase()));
    (language, country)
}

fn system_locale() -> String {
    let mut values = MONEY_VARIABLES.iter().filter_map(|name| env::var(name).ok());
    values.find(|value| !value.is_empty()).or_else(sys_locale::get_locale).unwrap_or_default()
}

pub fn named(country: &str) -> Result<Proposal> {
    let locale = system_locale();
    let (language, _) = language_and_country(&locale);
    Proposal::new(&country.to_uppercase(), language)
        .ok_or_else(|| input_error!(UnknownCountry, name = quote(country)))
}

pub fn save(proposal: &Proposal, file: &mut SettingsFile) -> Result<()> {
    for (key, value) in &proposal.settings {
        file.choose(key, value)?;
    }
    Ok(())
}

/// Whether a person has accepted the system's country, currency and all. A script is never asked, and neither is
/// a shop that has saved any of these settings.
pub fn offer(file: &mut SettingsFile) -> Result<bool> {
    let locale = system_locale();
    let (language, Some(country)) = language_and_country(&locale) else { return Ok(false) };
    let Some(proposal) = Proposal::new(country, language) else { return Ok(false) };
    if !say::is_attended() || proposal.settings.iter().any(|(key, _)| file.get(key).is_some()) {
        return Ok(false);
    }
    say::aside(sentence!(ProposalForCountry, country).to_english());
    for (key, value) in proposal.settings.iter().filter(|(_, value)| !value.is_empty()) {
        say::aside(format!("  {key:<14} {value}"));
    }
    if !say::confirm(&sentence!(AskToAcceptProposal).to_english())? {
        return Ok(false);
    }
    save(&proposal, file)?;
    Ok(proposal.get("currency").is_some())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_language_is_not_a_country() {
        assert_eq!(language_and_country("fr_CA.UTF-8"), ("fr", Some("CA")));
        assert_eq!(language_and_country("zh-Hant-HK"), ("zh", Some("HK")));
        for locale in ["pt", "es-419", "C.UTF-8", ""] {
            assert_eq!(language_and_country(locale).1, None, "{locale}");
        }
    }
}
