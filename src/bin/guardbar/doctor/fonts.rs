//! Whether the fonts have the letters that a shop's labels need.

use guardbar::diagnostic::Id;
use guardbar::{Design, Designer, Item, Profile, Result, Settings, Template};

use super::finding::{Check, Finding};

/// The common scripts that no built-in font has, each with one of its letters.
const SCRIPTS: [(&str, &str); 5] =
    [("Han", "中"), ("Kana", "あ"), ("Hangul", "한"), ("Thai", "ก"), ("Devanagari", "क")];
const TEMPLATE: &str = r#"
format = 3
row = [{ text = "{word:best_before} {name}", lines = 4 }, { symbol = true }]
"#;

/// The finding, and the scripts that no font has. Only the label's language and its currency must have a font.
pub(super) fn check(settings: &Settings) -> (Finding, Vec<&'static str>) {
    match missing_scripts(settings) {
        Ok(scripts) => (Finding::passed(Check::Fonts), scripts),
        Err(error) => (Finding::failed(Check::Fonts, &error), Vec::new()),
    }
}

fn missing_scripts(settings: &Settings) -> Result<Vec<&'static str>> {
    let mut design = Design::new().with_template(Template::parse("the font check", TEMPLATE)?);
    design.fonts = settings.get("font").into_iter().map(Into::into).collect();
    design.language = settings.get("language").first().map(|&language| language.to_owned());
    let mut designer = Designer::new(design, &Profile::find(Profile::DEFAULT)?)?;
    let mut draw = |text: &str| designer.draw(&Item::without_code().with_name(text));
    draw(&format!("1 {}", settings.get("currency").concat()))?;
    let is_missing = |&(_, letter): &(&str, &str)| {
        draw(letter).is_err_and(|error| error.diagnostic().id() == Id::MissingCharacter)
    };
    Ok(SCRIPTS.into_iter().filter(is_missing).map(|(script, _)| script).collect())
}
