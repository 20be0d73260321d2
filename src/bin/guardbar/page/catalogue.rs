//! The Fluent files of `locales`, in a form that a browser can use without a parser.

use std::collections::BTreeMap;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use fluent_syntax::parser::parse_runtime;
use serde::Serialize;

use super::app::AppState;

/// Each folder that has messages, with the texts of its files. `build.rs` finds them.
const CATALOGUES: &[(&str, &[&str])] = include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

/// The messages of one language, by `id` or `id.attribute`.
pub type Catalogue = BTreeMap<String, Vec<Piece>>;

type Terms<'a> = BTreeMap<&'a str, &'a Pattern<&'static str>>;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Piece {
    Words(&'static str),
    Variable { variable: &'static str },
    Plural { selector: &'static str, forms: BTreeMap<&'static str, Vec<Piece>> },
}

#[derive(Serialize)]
pub struct Languages {
    offered: Vec<&'static str>,
    /// `None` leaves it to the browser.
    chosen: Option<String>,
}

pub fn languages() -> impl Iterator<Item = &'static str> {
    CATALOGUES.iter().map(|(language, _)| *language)
}

pub fn to_choose_from(app: &AppState) -> Languages {
    let settings = app.lock().settings.clone().unwrap_or_default();
    Languages {
        offered: languages().collect(),
        chosen: settings.get("page_language").pop().map(str::to_owned),
    }
}

/// A message that cannot be read is left out, so that the browser shows it in English.
pub fn of(language: &str) -> Catalogue {
    let mut catalogue = Catalogue::new();
    for (_, files) in CATALOGUES.iter().filter(|(known, _)| *known == language) {
        for file in *files {
            add_file(file, &mut catalogue);
        }
    }
    catalogue
}

fn add_file(file: &'static str, catalogue: &mut Catalogue) {
    let resource = parse_runtime(file).unwrap_or_else(|(readable, _)| readable);
    let mut terms = Terms::new();
    for entry in &resource.body {
        if let Entry::Term(term) = entry {
            terms.insert(term.id.name, &term.value);
        }
    }
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let id = message.id.name;
        let mut patterns = Vec::from_iter(message.value.as_ref().map(|value| (id.to_owned(), value)));
        for attribute in &message.attributes {
            patterns.push((format!("{id}.{}", attribute.id.name), &attribute.value));
        }
        for (key, pattern) in patterns {
            catalogue.extend(pieces(pattern, &terms).map(|pieces| (key, pieces)));
        }
    }
}

/// `None` if it uses more of Fluent than the page knows. A term may not use another.
fn pieces(pattern: &Pattern<&'static str>, terms: &Terms) -> Option<Vec<Piece>> {
    let mut all = Vec::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => all.push(Piece::Words(value)),
            PatternElement::Placeable { expression } => all.extend(pieces_in_braces(expression, terms)?),
        }
    }
    Some(all)
}

fn pieces_in_braces(expression: &Expression<&'static str>, terms: &Terms) -> Option<Vec<Piece>> {
    match expression {
        Expression::Inline(InlineExpression::StringLiteral { value }) if !value.contains('\\') => {
            Some(vec![Piece::Words(value)])
        }
        Expression::Inline(InlineExpression::VariableReference { id }) => {
            Some(vec![Piece::Variable { variable: id.name }])
        }
        Expression::Inline(InlineExpression::TermReference { id, .. }) => {
            pieces(terms.get(id.name)?, &Terms::new())
        }
        Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
            let mut forms = BTreeMap::new();
            for variant in variants {
                let (VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key }) =
                    variant.key;
                forms.insert(if variant.default { "other" } else { key }, pieces(&variant.value, terms)?);
            }
            Some(vec![Piece::Plural { selector: id.name, forms }])
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn terms_are_filled_in_and_what_cannot_be_read_is_left_out() {
        let file = "-till = caisse\nat = à la { -till }\n  .help = { $n ->\n  [one] un\n *[other] { $n }\n }\n\
                    unknown-term = { -shop }\nfunction = { NUMBER($n) }\nbroken = { \n";
        let mut catalogue = Catalogue::new();
        add_file(file, &mut catalogue);
        let plural = json!([{ "selector": "n", "forms": { "one": ["un"], "other": [{ "variable": "n" }] } }]);
        assert_eq!(json!(catalogue), json!({ "at": ["à la ", "caisse"], "at.help": plural }));
    }
}
