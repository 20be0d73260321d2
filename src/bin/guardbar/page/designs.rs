//! Opening, saving, importing and exporting the designs of the label editor.
//!
//! The browser holds a design as JSON with the keys of a template's file. Nothing in it can name a file.

use guardbar::diagnostic::{input_error, quote};
use guardbar::list::Column;
use guardbar::{Designer, Field, Result, Template};
use hyper::body::Bytes;
use serde::Serialize;
use serde_json::Value;

use super::app::AppState;
use super::label::Shown;
use super::note::Note;
use super::parsed::ParsedList;
use super::queue::Stage;
use super::{draft, list, words};

#[derive(Serialize)]
pub struct DesignView {
    design: Value,
    notes: Vec<Note>,
    /// The columns of the open list that a design can show.
    columns: Vec<ColumnView>,
}

#[derive(Serialize)]
struct ColumnView {
    header: String,
    /// The key of the field that shows it.
    key: String,
    /// What a text says to show it.
    placeholder: String,
}

/// The design of the label in view.
pub fn open(app: &AppState, of: Shown) -> Result<DesignView> {
    let (settings, parsed) = {
        let state = app.lock();
        (state.settings.clone()?, state.parsed())
    };
    let item = draft::item(of, &settings, parsed.as_deref())?;
    let chosen = settings.get("template").pop().map(|name| settings.find_template(name)).transpose()?;
    let is_built_in = |template: &Template| Template::names().any(|name| name == template.name());
    let design = match chosen.filter(|template| !is_built_in(template)) {
        Some(own) => named(&own)?,
        None => {
            let designer = Designer::new(settings.design()?, &settings.profile()?)?;
            from_built_in(designer.template_for(&item)?, parsed.as_deref())?
        }
    };
    let columns = parsed.iter().flat_map(|parsed| &parsed.columns).filter_map(column).collect();
    Ok(DesignView { design, notes: Vec::new(), columns })
}

fn named(template: &Template) -> Result<Value> {
    let mut design = template.to_json()?;
    design["name"] = template.name().into();
    Ok(design)
}

/// A design serves every product, and reads every column that it names. So it must not name those that the built-in
/// template leaves alone: a list's weight, for one, may be a shipping weight.
fn from_built_in(template: &Template, list: Option<&ParsedList>) -> Result<Value> {
    let is_unused = |field: &Field| list.is_some_and(|list| list.column_of(field).is_none());
    let unused: Vec<String> = [Field::Origin, Field::Weight, Field::Was]
        .iter()
        .filter(|field| is_unused(field))
        .map(|field| format!("{{{field}"))
        .collect();
    let mut design = template.to_json()?;
    design.as_object_mut().map(|keys| keys.remove("only_with"));
    let rows = design["row"].as_array_mut().into_iter().flatten();
    for cell in rows.filter_map(|row| row.get_mut("cells")?.as_array_mut()).flatten() {
        if let Some(Value::Array(phrases)) = cell.get_mut("text") {
            phrases.retain(|phrase| {
                !unused.iter().any(|it| phrase.as_str().is_some_and(|text| text.contains(it)))
            });
        }
    }
    Ok(design)
}

/// A column that fills a field is shown as that field, so that a price or a date keeps its style.
fn column(column: &Column) -> Option<ColumnView> {
    let by_header = Field::named(&column.header);
    let has_a_name_of_its_own = matches!(by_header, Field::Custom { .. })
        && !by_header.key().is_empty()
        && column.name == column.header;
    let as_text =
        if has_a_name_of_its_own { by_header } else { Field::named(&format!("column {}", column.letter)) };
    let field = match column.fields.first().map(|key| Field::named(key)) {
        Some(Field::Copies) => return None,
        Some(Field::SalePrice) => Field::Price,
        Some(Field::SalesUnit | Field::Sku | Field::ShelfLife) | None => as_text,
        Some(field) => field,
    };
    let style = if matches!(field, Field::Was | Field::Deposit) { ":money" } else { "" };
    Some(ColumnView {
        header: if column.header.is_empty() { column.letter.clone() } else { column.header.clone() },
        key: field.key().to_owned(),
        placeholder: format!("{{{field}{style}?}}"),
    })
}

pub fn import(body: &Bytes) -> Result<DesignView> {
    let (name, contents) = list::name_and_contents(body)?;
    let (template, warnings) = Template::import(&name, contents)?;
    let notes = warnings.iter().map(words::note).collect();
    Ok(DesignView { design: template.to_json()?, notes, columns: Vec::new() })
}

pub fn export(design: &Value) -> Result<String> {
    Ok(Template::from_json(design)?.toml().to_owned())
}

/// An uploaded picture, as the text that holds it in a design.
pub fn logo(body: &Bytes) -> Result<String> {
    let (name, contents) = list::name_and_contents(body)?;
    Template::embedded_logo(contents).map_err(|error| error.at(name))
}

/// Saves a design under its name, and chooses it.
pub fn save(app: &AppState, design: &Value) -> Result<()> {
    let template = Template::from_json(design)?;
    let name = template.name();
    check_that_unused(app, name)?;
    app.lock().settings.clone()?.save_design(&template)?;
    app.change(|state| {
        state.reload_designs();
        state.choose(&[("template".to_owned(), Some(name.to_owned()))], false)
    })?;
    remember(app)
}

pub fn delete(app: &AppState, name: String) -> Result<()> {
    check_that_unused(app, &name)?;
    let is_it = |names: Vec<&str>| names.iter().any(|own| own.to_lowercase() == name.to_lowercase());
    let none = [("template".to_owned(), Some(String::new()))];
    if is_it(guardbar::Settings::load()?.get("template")) {
        app.change(|state| state.choose(&none, true))?;
    }
    let settings = app.lock().settings.clone()?;
    if is_it(settings.get("template")) {
        app.change(|state| state.choose(&none, false))?;
    }
    settings.remove_design(&name)?;
    app.change(|state| state.reload_designs());
    Ok(())
}

/// A job reads its design again when it resumes, and would then print labels that nobody has seen.
fn check_that_unused(app: &AppState, name: &str) -> Result<()> {
    let state = app.lock();
    let open_jobs = state.queue.all().iter().filter(|queued| queued.stage != Stage::Done);
    let mut used = open_jobs.flat_map(|queued| queued.work.settings.get("template"));
    if used.any(|own| own.to_lowercase() == name.to_lowercase()) {
        return Err(input_error!(DesignIsInUse, name = quote(name)));
    }
    Ok(())
}

/// The name of the chosen layout, if that is a saved design.
pub fn chosen(app: &AppState) -> Option<String> {
    let state = app.lock();
    let settings = state.settings.as_ref().ok()?;
    settings.get("template").pop().filter(|name| settings.has_design(name)).map(str::to_owned)
}

/// Lists with the headers of the open one will get the design that is chosen now, or none.
pub fn remember(app: &AppState) -> Result<()> {
    let state = app.lock();
    let Some(file) = state.list.as_ref().map(|list| list.file.clone()) else { return Ok(()) };
    let settings = state.settings.clone()?;
    drop(state);
    file.remember_design(&settings)
}
