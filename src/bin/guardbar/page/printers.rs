//! Choosing the printer and what is in it.

use guardbar::diagnostic::{input_error, quote};
use guardbar::settings::{Setting, StockSize};
use guardbar::transport::{Address, discover};
use guardbar::{Result, Size, job};
use serde::{Deserialize, Serialize};

use super::app::AppState;
use super::choices::OF_A_ROLL;
use super::note::{NewValue, Note};
use super::text::Text;
use super::words;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Chosen {
    /// One that was found, or a host on the network.
    Address(String),
    /// The speed of the serial printer that is chosen already.
    Baud(u32),
    Practice,
}

#[derive(Serialize)]
pub struct PrinterView {
    address: String,
    name: Text,
    /// Why it cannot be used yet.
    obstacle: Option<Note>,
}

/// A roll of labels to choose. Its lengths are in millimetres.
#[derive(Serialize)]
pub struct StockView {
    name: Text,
    /// Of one label. `None` for continuous paper.
    size: Option<Text>,
    is_in_inches: bool,
    width: f64,
    height: Option<f64>,
    across: u8,
    down: Option<u8>,
    changes: Vec<NewValue>,
}

pub fn found() -> Result<Vec<PrinterView>> {
    let mut all = Vec::new();
    for found in discover()? {
        all.push(PrinterView {
            address: found.address.to_string(),
            name: (&found.title()).into(),
            obstacle: found.obstacle.as_ref().map(words::error),
        });
    }
    Ok(all)
}

pub fn stock(app: &AppState) -> Result<Vec<StockView>> {
    let profile = app.lock().settings.clone()?.profile()?;
    let mut all = Vec::new();
    for StockSize { name, width, height, across, down, settings, sentence, .. } in StockSize::usual(&profile)?
    {
        let size = height.map(|height| Size::new(width, height));
        let name = match (sentence, size) {
            (Some(sentence), _) => sentence.into(),
            (None, Some(size)) if down.is_none() => Text::of_size(size),
            _ => Text::Plain(name),
        };
        all.push(StockView {
            name,
            size: size.map(Text::of_size),
            is_in_inches: size.is_some_and(|size| size.in_inches().is_some()),
            width: width.0,
            height: height.map(|height| height.0),
            across,
            down,
            changes: settings,
        });
    }
    Ok(all)
}

/// A port is a file too, so it must be one that the system lists, or the one that is saved.
pub fn permit(text: &str, app: &AppState) -> Result<Address> {
    let is_saved = || app.lock().settings.as_ref().is_ok_and(|settings| settings.get("printer") == [text]);
    if Setting::find("printer")?.names_a_file(text)
        && !is_saved()
        && !discover()?.iter().any(|found| found.address.to_string() == text)
    {
        return Err(input_error!(PrinterNotInList, name = quote(text)));
    }
    text.parse()
}

pub fn choose(app: &AppState, chosen: Chosen) -> Result<()> {
    // Whatever is chosen here takes the place of an office printer.
    if app.lock().settings.as_ref().is_ok_and(|settings| settings.has("label_sheet")) {
        app.change(|state| state.choose(&[("label_sheet".to_owned(), None)], true))?;
    }
    let printer = match chosen {
        Chosen::Address(text) => permit(&text, app)?,
        Chosen::Baud(baud) => {
            let settings = app.lock().settings.clone()?;
            settings.with("baud", baud.to_string())?.printer()?
        }
        Chosen::Practice => {
            app.change(|state| state.choices.is_practice = true);
            return Ok(());
        }
    };
    let is_saved = app.lock().settings.clone()?.printer().is_ok_and(|saved| saved == printer);
    if is_saved {
        app.change(|state| state.choices.is_practice = false);
        return Ok(());
    }
    if app.lock().queue.is_printing() {
        return Err(input_error!(JobIsPrinting));
    }
    // A host that was typed has to be there, or a slip of the finger would be saved.
    let listed = discover()?;
    let found = if printer.is_serial() || listed.iter().any(|found| found.address == printer) {
        job::recognise(&printer, &listed)
    } else {
        job::identify(&printer)?
    };
    app.change(|state| {
        state.choices.choose_printer(&printer, found.and_then(|found| found.profile));
        state.reload();
    });
    ask_for_the_roll(app);
    Ok(())
}

/// If the printer cannot say, its owner is asked to choose, as for any other.
pub fn ask_for_the_roll(app: &AppState) {
    let chosen = app.lock().choices.without_the_loaded_roll();
    let Ok(chosen) = chosen else { return };
    let Ok(completed) = chosen.clone().with_loaded_roll() else { return };
    let said = OF_A_ROLL.into_iter().filter(|key| !chosen.has(key));
    let said = said.filter_map(|key| Some((key, completed.get(key).pop()?.to_owned()))).collect();
    app.change(|state| {
        state.choices.loaded_roll = said;
        state.reload();
    });
}
