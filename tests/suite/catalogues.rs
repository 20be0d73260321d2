//! Each language's messages, held against the English ones, and the ids that the page asks for.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use guardbar::Field;
use guardbar::code::InStoreLayout;
use intl_pluralrules::{PluralRuleType, PluralRules};
use serde_json::Value;

use crate::layers::modules;
use crate::support::fixture;

/// What one text of a message uses.
#[derive(Debug, Default)]
struct Uses {
    shown: BTreeSet<String>,
    /// The variables that choose between plural forms. A language without any needs none of these.
    counts: BTreeSet<String>,
    /// The keys of each choice between plural forms.
    plurals: Vec<BTreeSet<String>>,
}

/// The texts of the Fluent files in a folder and below it. The command's own stay in English.
fn files_in(folder: &Path) -> Vec<String> {
    let mut texts = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            texts.extend(files_in(&path));
        } else if path.extension().is_some_and(|ending| ending == "ftl") && !path.ends_with("command.ftl") {
            texts.push(fs::read_to_string(path).unwrap());
        }
    }
    texts
}

fn add_uses(pattern: &Pattern<&str>, file: &str, uses: &mut Uses) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        match expression {
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                uses.shown.insert(id.name.to_owned());
            }
            Expression::Inline(InlineExpression::StringLiteral { value }) if !value.contains('\\') => {}
            Expression::Inline(InlineExpression::TermReference { id, .. }) => {
                assert!(file.lines().any(|line| line.starts_with(&format!("-{} =", id.name))), "{id:?}");
            }
            Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
                uses.counts.insert(id.name.to_owned());
                let mut keys = BTreeSet::new();
                for variant in variants {
                    if let VariantKey::Identifier { name } = variant.key {
                        assert_eq!(variant.default, name == "other", "{variant:?}");
                        keys.insert(name.to_owned());
                    }
                    add_uses(&variant.value, file, uses);
                }
                uses.plurals.push(keys);
            }
            _ => panic!("the page cannot show {expression:?}"),
        }
    }
}

/// By `id` or `id.attribute`.
fn texts_in(folder: &str) -> BTreeMap<String, Uses> {
    let mut texts = BTreeMap::new();
    for file in files_in(&fixture("../locales").join(folder)) {
        let resource = fluent_syntax::parser::parse_runtime(file.as_str())
            .unwrap_or_else(|(_, errors)| panic!("{folder}: {errors:?}"));
        for entry in &resource.body {
            let Entry::Message(message) = entry else { continue };
            let id = message.id.name;
            let advice = message.attributes.iter().map(|it| (format!("{id}.{}", it.id.name), &it.value));
            for (key, pattern) in message.value.iter().map(|value| (id.to_owned(), value)).chain(advice) {
                let mut uses = Uses::default();
                add_uses(pattern, &file, &mut uses);
                assert!(texts.insert(key, uses).is_none(), "{folder} has {id} twice");
            }
        }
    }
    texts
}

/// The forms that counts and lengths can take in a language.
fn plural_forms(language: &str) -> BTreeSet<String> {
    let tag = language.split('-').next().unwrap().parse().unwrap();
    let rules =
        PluralRules::create::<unic_langid::LanguageIdentifier>(tag, PluralRuleType::CARDINAL).unwrap();
    let numbers = (0..=200).map(f64::from).chain([2.5]);
    numbers.map(|number| format!("{:?}", rules.select(number).unwrap()).to_lowercase()).collect()
}

#[test]
fn every_translation_has_the_english_ids_and_variables_and_its_own_plural_forms() {
    let english = texts_in("en");
    let mut translated = 0;
    for folder in fs::read_dir(fixture("../locales")).unwrap().map(|entry| entry.unwrap().path()) {
        if !folder.is_dir() || files_in(&folder).is_empty() {
            continue;
        }
        let language = folder.file_name().unwrap().to_str().unwrap();
        let forms = plural_forms(language);
        for (key, uses) in texts_in(language) {
            let original = english.get(&key).unwrap_or_else(|| panic!("{language}: English has no {key}"));
            let given = &original.shown | &original.counts;
            assert!(uses.shown.is_superset(&original.shown), "{language}: {key} lacks a variable");
            assert!(
                given.is_superset(&(&uses.shown | &uses.counts)),
                "{language}: {key} has an unknown variable"
            );
            for keys in &uses.plurals {
                assert_eq!(keys, &forms, "{language}: {key}");
            }
        }
        translated += 1;
    }
    assert!(translated >= 11);
}

/// A new language may start with a part. These the manual promises whole.
#[test]
fn the_ten_translations_lack_nothing() {
    let english = texts_in("en");
    for language in ["ar", "de", "es", "fr", "id", "it", "ja", "pt", "ru", "zh"] {
        let own = texts_in(language);
        let missing: Vec<&String> = english.keys().filter(|key| !own.contains_key(*key)).collect();
        assert!(missing.is_empty(), "{language} lacks {missing:?}");
    }
}

#[test]
fn the_page_asks_for_just_the_messages_that_there_are() {
    let mut code = String::new();
    for entry in fs::read_dir(fixture("../web/page")).unwrap() {
        code += &fs::read_to_string(entry.unwrap().path()).unwrap();
    }
    code.extend(modules("src/bin/guardbar/page").into_values());
    let english = texts_in("en");
    let starts = ["(t(", " t(", "[t(", "{t(", ".format(", "Text::message(", "Self::message(", "data-text="];
    for start in starts.into_iter().chain(["data-aria-label=", "data-placeholder=", "data-alt="]) {
        for rest in code.split(start).skip(1).filter_map(|rest| rest.trim_start().strip_prefix('"')) {
            let id = rest.split('"').next().unwrap();
            assert!(english.contains_key(id), "there is no message {id}");
        }
    }
    let made_from_a_key = ["control-", "choice-", "field-title-", "in-store-layout-", "model-"];
    for id in texts_in("en/page").keys() {
        let is_used =
            code.contains(&format!("\"{id}\"")) || made_from_a_key.iter().any(|it| id.starts_with(it));
        assert!(is_used, "{id} is not used");
    }
}

#[test]
fn the_page_names_fields_and_in_store_layouts_as_the_command_does() {
    for field in Field::of_columns() {
        let id = format!("field-title-{}", field.key().replace('_', "-"));
        assert_eq!(english(&id, &FluentArgs::new()).unwrap(), field.title());
    }
    for (name, description) in InStoreLayout::descriptions() {
        assert_eq!(english(&format!("in-store-layout-{name}"), &FluentArgs::new()).unwrap(), description);
    }
}

fn english(key: &str, values: &FluentArgs) -> Option<String> {
    static BUNDLE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
        let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().unwrap()]);
        bundle.set_use_isolating(false);
        for file in files_in(&fixture("../locales/en")) {
            bundle.add_resource_overriding(FluentResource::try_new(file).unwrap());
        }
        bundle
    });
    let pattern = match key.split_once('.') {
        Some((id, attribute)) => BUNDLE.get_message(id)?.get_attribute(attribute)?.value(),
        None => BUNDLE.get_message(key)?.value()?,
    };
    let mut errors = Vec::new();
    let text = BUNDLE.format_pattern(pattern, Some(values), &mut errors).into_owned();
    assert!(errors.is_empty(), "{key}: {errors:?}");
    Some(text)
}

/// An answer of the page's server, with each text in words as an English browser shows it.
pub fn in_english(answer: Value) -> Value {
    let plain = |value: Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let object = match answer {
        Value::Array(parts) => return parts.into_iter().map(in_english).collect(),
        Value::Object(parts) => {
            Value::Object(parts.into_iter().map(|(key, part)| (key, in_english(part))).collect())
        }
        _ => return answer,
    };
    if let Some(key) = object["message"].as_str() {
        let mut values = FluentArgs::new();
        for (name, value) in object["values"].as_object().into_iter().flatten() {
            match value.as_f64() {
                Some(number) => values.set(name, number),
                None => values.set(name, plain(value.clone())),
            }
        }
        let otherwise = object["otherwise"].as_str().map(str::to_owned);
        english(key, &values).or(otherwise).unwrap_or_else(|| panic!("there is no message {key}")).into()
    } else if let Some(text) = object["quoted"].as_str() {
        format!("\"{text}\"").into()
    } else if let Some(texts) = object["listed"].as_array() {
        texts.iter().cloned().map(plain).collect::<Vec<_>>().join(", ").into()
    } else if let Some(length) = object["millimetres"].as_f64() {
        format!("{length} mm").into()
    } else {
        object
    }
}
