//! Builds in every language under `locales` and the page's files. It also turns the English message catalogue into
//! the `Id` enum, so that the compiler checks each use of a message.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Message, Pattern, PatternElement};

const LOCALES: &str = "locales";
const PAGE: &str = "web/page";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed={LOCALES}");
    println!("cargo::rerun-if-changed={PAGE}");
    let output = PathBuf::from(env::var("OUT_DIR")?);
    let languages = languages()?;
    fs::write(output.join("catalogues.rs"), catalogues(&languages)?)?;
    fs::write(output.join("label_words.rs"), each_file("labels.toml", &languages)?)?;
    fs::write(output.join("header_words.rs"), each_file("headers.toml", &languages)?)?;
    fs::write(output.join("page_files.rs"), page_files()?)?;
    write_ids(&output)
}

/// The names of the folders in `locales`, sorted.
fn languages() -> Result<Vec<String>> {
    let folders = entries(Path::new(LOCALES))?.into_iter().filter(|path| path.is_dir());
    Ok(folders.filter_map(|path| Some(path.file_name()?.to_str()?.to_owned())).collect())
}

fn entries(folder: &Path) -> Result<BTreeSet<PathBuf>> {
    folder.read_dir()?.map(|entry| Ok(entry?.path())).collect()
}

fn is_fluent(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "ftl")
}

/// The `.ftl` files in a folder and in its subfolders.
fn fluent_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in entries(folder)? {
        if path.is_dir() {
            files.extend(fluent_files(&path)?);
        } else if is_fluent(&path) {
            files.push(path);
        }
    }
    Ok(files)
}

/// An expression for the text of a file, whose path starts at the crate's root.
fn include(path: &Path) -> String {
    format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {:?}))"#, path.to_string_lossy())
}

/// A `&[(&str, &str)]`: each language that has a file of this name, and its text.
fn each_file(name: &str, languages: &[String]) -> Result<String> {
    let mut rows = String::new();
    for language in languages {
        let path = Path::new(LOCALES).join(language).join(name);
        if path.is_file() {
            writeln!(rows, "({language:?}, {}),", include(&path))?;
        }
    }
    Ok(format!("&[\n{rows}]\n"))
}

/// A `&[(&str, &[&str])]`: each language that has messages, and its files but for the command's own.
fn catalogues(languages: &[String]) -> Result<String> {
    let mut rows = String::new();
    for language in languages {
        let files = fluent_files(&Path::new(LOCALES).join(language))?;
        if files.is_empty() {
            continue;
        }
        let texts: Vec<_> =
            files.iter().filter(|path| !path.ends_with("command.ftl")).map(|path| include(path)).collect();
        writeln!(rows, "({language:?}, &[{}]),", texts.join(", "))?;
    }
    Ok(format!("&[\n{rows}]\n"))
}

/// A `&[(&str, &str)]`: the name and the text of each file of the page.
fn page_files() -> Result<String> {
    let mut rows = String::new();
    for path in entries(Path::new(PAGE))? {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if [".html", ".css", ".js", ".svg"].iter().any(|ending| name.ends_with(ending)) {
            writeln!(rows, "({name:?}, {}),", include(&path))?;
        }
    }
    Ok(format!("&[\n{rows}]\n"))
}

/// Writes the English messages and their ids. Files in subfolders get no ids.
fn write_ids(output: &Path) -> Result<()> {
    let mut texts = Vec::new();
    let mut ids = String::new();
    for path in entries(&Path::new(LOCALES).join("en"))?.into_iter().filter(|path| is_fluent(path)) {
        let text = fs::read_to_string(&path)?;
        let resource = fluent_syntax::parser::parse_runtime(text.as_str())
            .map_err(|(_, errors)| format!("{}: {errors:?}", path.display()))?;
        for entry in &resource.body {
            if let Entry::Message(message) = entry {
                writeln!(ids, "{}", id_entry(message, texts.len()))?;
            }
        }
        texts.push(text);
    }
    fs::write(output.join("english.rs"), format!("&{texts:?}"))?;
    fs::write(output.join("ids.rs"), format!("ids! {{\n{ids}}}\n"))?;
    Ok(())
}

/// One entry for the `ids!` macro: the variant, the id, its file's index, its arguments and its attributes.
fn id_entry(message: &Message<&str>, file: usize) -> String {
    let mut arguments = BTreeSet::new();
    let mut attributes = Vec::new();
    if let Some(pattern) = &message.value {
        add_arguments(pattern, &mut arguments);
    }
    for attribute in &message.attributes {
        add_arguments(&attribute.value, &mut arguments);
        attributes.push(attribute.id.name);
    }
    let id = message.id.name;
    format!("{} = {id:?}, {file}, {:?}, {attributes:?};", variant_name(id), Vec::from_iter(arguments))
}

/// `not-a-price` gives `NotAPrice`.
fn variant_name(id: &str) -> String {
    let mut name = String::new();
    for word in id.split('-') {
        let mut letters = word.chars();
        name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        name.extend(letters);
    }
    name
}

fn add_arguments<'a>(pattern: &Pattern<&'a str>, arguments: &mut BTreeSet<&'a str>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let value = match expression {
            Expression::Inline(value) => value,
            Expression::Select { selector, variants } => {
                for variant in variants {
                    add_arguments(&variant.value, arguments);
                }
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = value {
            arguments.insert(id.name);
        }
    }
}
