//! From a path to what answers it.

use guardbar::Result;
use guardbar::diagnostic::input_error;
use guardbar::settings::Proposal;
use hyper::{Method, StatusCode};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::app::AppState;
use super::choices::{Change, OF_A_ROLL};
use super::http::{Reply, Request};
use super::undo::UndoStack;
use super::{
    assets, catalogue, checkup, controls, counter, designs, draft, label, list, numbers, past, persistence,
    printers, printing, proposal, table, view, words,
};

const JSON: &str = "application/json";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Choose {
    changes: Vec<Change>,
    is_remembered: bool,
}

pub fn answer(app: &AppState, request: Request) -> Reply {
    let reply = match request.method {
        Method::GET => Ok(assets::find(&request.path)),
        Method::POST => question(app, &request),
        _ => return Reply::refusal(StatusCode::METHOD_NOT_ALLOWED, "the page takes only GET and POST"),
    };
    match reply {
        Ok(Some(reply)) => reply,
        Ok(None) => Reply::refusal(StatusCode::NOT_FOUND, "the page has no such part"),
        Err(error) => Reply { status: StatusCode::BAD_REQUEST, ..json(&words::error(&error)) },
    }
}

/// Those that are answered with something other than the state.
fn question(app: &AppState, request: &Request) -> Result<Option<Reply>> {
    Ok(Some(match request.path.as_str() {
        "state" => json(&view::after(app, read(request)?)),
        "controls" => json(&controls::all()?),
        "languages" => json(&catalogue::to_choose_from(app)),
        "catalogue" => json(&catalogue::of(&read::<String>(request)?)),
        "countries" => json(&Proposal::countries()),
        "proposal" => json(&proposal::settings(read(request)?)),
        "sample" => json(&proposal::sample(read(request)?)?),
        "doctor" => json(&checkup::advance(app, read(request)?)?),
        "printers" => json(&printers::found()?),
        "stock" => json(&printers::stock(app)?),
        "table" => Reply::new(JSON, table::cells(app)),
        "marks" => json(&table::marks(app)),
        "find" => json(&table::find(app, read(request)?)),
        "copy" => json(&table::copy(app)?),
        "past-jobs" => json(&past::jobs(app, read(request)?)?),
        "past-labels" => json(&past::labels(app, read(request)?)?),
        "export" => Reply::new("text/csv; charset=utf-8", past::export(app)?),
        "label" => json(&label::draw(app, read(request)?)?),
        "tablet" => json(&label::tablet_code(app)?),
        "pdf" => Reply::new("application/pdf", printing::pdf(app, read(request)?)?),
        "numbers" => json(&numbers::preview(app)?),
        "give-numbers" => {
            let given = numbers::give(app, read(request)?)?;
            persistence::save(app);
            json(&given)
        }
        "counter" => json(&counter::products(app)),
        "pattern" => json(&counter::pattern_of(read(request)?)?),
        "design" => json(&designs::open(app, read(request)?)?),
        "import-design" => json(&designs::import(&request.body)?),
        "export-design" => Reply::new("application/toml", designs::export(&read(request)?)?),
        "logo" => json(&designs::logo(&request.body)?),
        "draft" => json(&draft::draw(app, read(request)?)?),
        "trial" => json(&draft::try_on_the_list(app, &read(request)?)?),
        _ => return action(app, request),
    }))
}

/// Each is answered with the state that it leaves, once that is saved.
fn action(app: &AppState, request: &Request) -> Result<Option<Reply>> {
    match request.path.as_str() {
        "choose" => {
            let Choose { changes, is_remembered } = read(request)?;
            let layout_before = designs::chosen(app);
            app.change(|state| state.choose(&changes, is_remembered))?;
            if designs::chosen(app) != layout_before {
                designs::remember(app)?;
            }
            if changes.iter().any(|(key, _)| key == "profile" || OF_A_ROLL.contains(&key.as_str())) {
                printers::ask_for_the_roll(app);
            }
        }
        "printer" => printers::choose(app, read(request)?)?,
        "open" => list::open(app, &request.body)?,
        "reopen" => list::reopen(app, read(request)?)?,
        "save-design" => designs::save(app, &read(request)?)?,
        "delete-design" => designs::delete(app, read(request)?)?,
        "review" => list::review(app),
        "accept" => list::accept(app)?,
        "compare" => list::compare(app, &request.body)?,
        "compare-with-history" => list::compare_with_history(app),
        "on-shelf" => list::put_on_shelf(app, read(request)?)?,
        "close" => list::close(app),
        "tick" => table::tick(app, read(request)?),
        "tick-changed" => table::tick_changed(app),
        "join" => table::join(app, read(request)?)?,
        "lost-edits" => table::settle_lost_edits(app, read(request)?)?,
        "undo" => app.change(|state| state.go_back(UndoStack::undo)),
        "redo" => app.change(|state| state.go_back(UndoStack::redo)),
        "forget" => past::forget(app)?,
        "print" => printing::enqueue(app, read(request)?)?,
        "steer" => printing::steer(app, read(request)?)?,
        "quit" => app.change(|state| state.is_closing = true),
        _ => return Ok(None),
    }
    persistence::save(app);
    Ok(Some(json(&view::of(&app.lock()))))
}

fn read<T: DeserializeOwned>(request: &Request) -> Result<T> {
    serde_json::from_slice(&request.body)
        .map_err(|cause| input_error!(RequestNotUnderstood, detail = cause.to_string()).caused_by(cause))
}

fn json(value: &impl Serialize) -> Reply {
    match serde_json::to_string(value) {
        Ok(text) => Reply::new(JSON, text),
        Err(_) => {
            Reply::refusal(StatusCode::INTERNAL_SERVER_ERROR, "the answer could not be written as JSON")
        }
    }
}
