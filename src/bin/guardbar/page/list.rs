//! What a browser asks of the list as a whole: to open it, to accept its columns, and to compare it.

use guardbar::batch::{ListFile, Source};
use guardbar::diagnostic::{input_error, sentence};
use guardbar::words::printable;
use guardbar::{Describer, Result, Settings};
use hyper::body::Bytes;

use super::app::{AppState, READING_TIME, State};
use super::comparison::Standing;
use super::open_list::{List, Reading};
use super::persistence;
use super::review::Review;
use super::saved::{SavedFile, Values};
use super::ticks::Tick;

const MAX_NAME_LEN: usize = 1024;
/// A file that is dropped again keeps its edits and the way that it is read, but no date or lot from last time.
const OF_THE_FILE: [&str; 4] = ["cell", "sheet", "encoding", "column"];

/// The file's name is the first line, and the rest is the file.
pub fn name_and_contents(body: &Bytes) -> Result<(String, &[u8])> {
    let Some(end) = body.iter().take(MAX_NAME_LEN).position(|&byte| byte == b'\n') else {
        return Err(input_error!(FileNameTooLong));
    };
    Ok((printable(&String::from_utf8_lossy(&body[..end])), &body[end + 1..]))
}

fn upload(body: &Bytes) -> Result<ListFile> {
    let (name, contents) = name_and_contents(body)?;
    ListFile::read(&name, contents)
}

/// A file that is no list at all does not take the place of the open one.
pub fn open(app: &AppState, body: &Bytes) -> Result<()> {
    let file = upload(body)?;
    let saved = SavedFile::of(&file);
    if app.wait_until(READING_TIME, State::is_read).list.is_some() {
        file.cells(&Settings::default())
            .map_err(|error| error.at(file.name()).with_hint(sentence!(ListStaysOpen)))?;
    }
    app.change(|state| {
        state.replace_list(None, Values::new());
        let mut list = List::new(file);
        let mut choices = Values::new();
        if let Some(earlier) = state.recent.iter().find(|recent| recent.list.file == saved) {
            list.lost_edits.clone_from(&earlier.list.lost_edits);
            choices = earlier.choices.clone();
            choices.retain(|key, _| OF_THE_FILE.contains(&key.as_str()));
        }
        state.replace_list(Some(list), choices);
    });
    Ok(())
}

/// Opens a recent list as it was left.
pub fn reopen(app: &AppState, file: SavedFile) -> Result<()> {
    let state = app.wait_until(READING_TIME, State::is_read);
    // The second click of a double one finds it open.
    let Some(recent) = state.recent.iter().find(|recent| recent.list.file == file).cloned() else {
        return Ok(());
    };
    drop(state);
    let list = persistence::list_of(app, recent.list)?;
    app.change(|state| state.replace_list(Some(list), recent.choices));
    Ok(())
}

pub fn close(app: &AppState) {
    drop(app.wait_until(READING_TIME, State::is_read));
    app.change(|state| state.replace_list(None, Values::new()));
}

/// Shows the columns again.
pub fn review(app: &AppState) {
    app.change(|state| state.list.iter_mut().for_each(|list| list.review.is_open = true));
}

/// Accepts the columns and the answers as they stand, and remembers them for lists with the same headers.
pub fn accept(app: &AppState) -> Result<()> {
    let state = app.wait_until(READING_TIME, State::is_read);
    let Some(list) = &state.list else { return Ok(()) };
    let Some(parsed) = state.parsed().filter(|_| state.is_read()) else {
        return Err(input_error!(LabelsChanged));
    };
    if let Some(question) = parsed.questions().iter().find(|question| question.is_open) {
        return Err(input_error!(AnswerFirst, question = question.sentence.clone()));
    }
    parsed.error.clone().map_or(Ok(()), Err)?;
    let file = list.file.clone();
    let settings = state.settings.clone()?;
    let revision = state.revision.parsed;
    drop(state);

    let failure = file.remember(&settings).err();
    app.change(|state| {
        if let Some(list) = state.list.as_mut().filter(|_| state.revision.parsed == revision) {
            let warnings =
                failure.iter().map(|error| error.to_warning().with_hint(sentence!(AnswersNotSaved)));
            list.review = Review { is_looked_up: true, warnings: warnings.collect(), ..Review::default() };
        }
    });
    Ok(())
}

/// Compares the list with an older file in place of the history, and ticks what differs.
pub fn compare(app: &AppState, body: &Bytes) -> Result<()> {
    let older = upload(body)?;
    let mut settings = app.lock().settings.clone()?.without_state_folder();
    settings.unset("cell")?;
    settings.unset("row_copies")?;
    Source::new(&older, &settings)?;
    app.change(|state| {
        state.list.as_mut().ok_or_else(|| input_error!(NoListToCompare))?.older = Some(older);
        state.change_ticks(|list| list.tick_visible(Tick::IfChanged));
        state.compare_again();
        Ok(())
    })
}

pub fn compare_with_history(app: &AppState) {
    app.change(|state| {
        state.list.iter_mut().for_each(|list| list.older = None);
        state.compare_again();
    });
}

/// Records the labels of this revision as the last ones of their products, without printing them.
pub fn put_on_shelf(app: &AppState, revision: u64) -> Result<()> {
    let state = app.wait_until(READING_TIME, |state| state.list.is_none() || state.is_compared());
    let list = state.list.as_ref().filter(|_| state.revision.job == revision);
    let Some((list, Some(Reading { parsed, comparison }))) = list.map(|list| (list, list.reading.clone()))
    else {
        return Err(input_error!(ListChangedMeanwhile));
    };
    if !list.review.doubts.is_empty() {
        return Err(input_error!(ColumnsNotAccepted));
    }
    let is_against_history = list.older.is_none();
    let describer = Describer::new(state.settings.clone()?.design()?)?;
    drop(state);

    let mut labels = Vec::new();
    for (row, standing) in parsed.rows.iter().zip(&comparison.rows) {
        let is_recorded = is_against_history && *standing == Standing::Same;
        if let Some(item) = parsed.item(row.number).filter(|_| !is_recorded && !row.is_hidden) {
            labels.extend(describer.describe(item).ok());
        }
    }
    app.history.write(|history| history.record_on_shelf(&labels))?;
    app.change(|state| {
        state.change_ticks(|list| {
            list.older = None;
            list.tick_visible(Tick::IfChanged);
        });
        state.compare_again();
    });
    Ok(())
}
