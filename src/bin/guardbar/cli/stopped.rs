//! Words for a job that stopped: how far it got, and how to go on.

use clap::Args;
use guardbar::code::{Parser, Twelve};
use guardbar::for_cli::quoted;
use guardbar::job::{Control, Progress, Rest};
use guardbar::{Error, ErrorKind, Job, Result};

use super::list_report::ranges;

/// No job has ten million labels, and no code is shorter.
const SHORTEST_CODE: usize = 8;

#[derive(Args)]
pub struct FromOption {
    /// Start at label N, counting copies, or at the first label that shows this barcode
    #[arg(long, value_name = "N", help_heading = "Going on after a stop")]
    pub from: Option<String>,
}

impl FromOption {
    /// How many labels to leave out.
    pub fn skipped(&self, job: &Job) -> Result<Option<usize>> {
        let Some(from) = &self.from else { return Ok(None) };
        let number = if from.len() < SHORTEST_CODE {
            from.parse().ok().filter(|number| (1..=job.total()).contains(number))
        } else {
            let gtin = Parser::new().twelve(Twelve::UpcA).parse(from).map(|code| code.gtin()).ok();
            let mut items = job.numbered_items();
            items
                .find(|(_, item)| item.code().digits() == from || Some(item.code().gtin()) == gtin)
                .map(|(number, _)| number)
        };
        number.map(|number| Some(number - 1)).ok_or_else(|| {
            Error::input(format!("the job has no label {}", quoted(from)))
                .with_help(format!("give a number from 1 to {}, or the barcode on a label", job.total()))
        })
    }
}

/// `label 213 (9520000013851 Abricots)`.
pub fn label(job: &Job, number: usize) -> String {
    let item = job.numbered_items().take_while(|(first, _)| *first <= number).last().map(|(_, item)| item);
    let name = item.and_then(|item| item.name()).map_or(String::new(), |name| format!(" {}", quoted(name)));
    item.map_or(format!("label {number}"), |item| format!("label {number} ({}{name})", item.code()))
}

/// The labels that were on their way, if any.
pub fn in_doubt(job: &Job, progress: &Progress) -> Option<String> {
    let (first, last) = (label(job, progress.done + 1), label(job, progress.started));
    match progress.started - progress.done {
        0 => None,
        1 => Some(first),
        2 => Some(format!("{first} and {last}")),
        _ => Some(format!("{first} to {last}")),
    }
}

/// For a printer that confirms nothing, only its owner can see where it stopped.
pub fn ask_to_look(error: Error, job: &Job, progress: &Progress) -> Error {
    error
        .with_help(format!(
            "sending got as far as {} of {}, but this printer does not confirm what it prints",
            label(job, progress.started),
            progress.total
        ))
        .with_help(format!(
            "find the first label that is spoiled or missing, and give its number or barcode: {} --from N",
            this_command(&[])
        ))
}

/// Adds the count and the command that goes on.
pub fn advise(error: Error, job: &Job, control: &Control<'_>) -> Error {
    let progress = control.progress();
    let was_orderly = error.kind() == ErrorKind::Interrupted && progress.done == progress.started;
    if !progress.is_confirmed && !was_orderly {
        return ask_to_look(error, job, progress);
    }
    let Progress { done, total, .. } = progress;
    let doubt =
        in_doubt(job, progress).map_or(String::new(), |labels| format!("; {labels} may or may not be"));
    let error = error.with_help(format!(
        "{done} of {total} labels are {}{doubt}",
        if progress.is_confirmed { "printed" } else { "sent" }
    ));
    match control.is_recorded() {
        _ if done == total => error,
        true => error.with_help(format!("to go on: {} --resume", this_command(&[]))),
        false => error.with_help(format!("to go on: {} --from {}", this_command(&[]), done + 1)),
    }
}

/// The commands that print what is left, and lose nothing.
pub fn advise_rest(mut error: Error, rest: &Rest) -> Error {
    if let Some(from) = rest.from {
        error = error.with_help(format!("to print the rest: {} --from {from}", this_command(&[])));
    }
    if !rest.rows.is_empty() {
        let rows = ranges(&rest.rows).replace(' ', "");
        error = error.with_help(format!(
            "to print the rows that changed: {} --rows {rows}",
            this_command(&["--rows"])
        ));
    }
    if rest.from.is_none() && rest.rows.is_empty() {
        error.with_help("every label of the list is printed")
    } else {
        error
    }
}

/// Safe to paste into a shell.
pub fn shell_word(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_./:=,+@".contains(c));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// As it was typed, without `--resume`, `--from` and these flags that take a value.
pub fn this_command(without: &[&str]) -> String {
    let mut arguments = std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned());
    let is_left_out = |flag: &str| flag == "--from" || without.contains(&flag);
    let mut words = vec!["guardbar".to_owned()];
    while let Some(argument) = arguments.next() {
        if is_left_out(&argument) {
            arguments.next();
        } else if argument != "--resume"
            && !argument.split_once('=').is_some_and(|(flag, _)| is_left_out(flag))
        {
            words.push(shell_word(&argument));
        }
    }
    words.join(" ")
}
