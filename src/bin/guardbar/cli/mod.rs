//! The command line as a whole: parsing it, and turning the outcome into an exit status.

mod again;
mod commands;
mod country;
mod flags;
mod interrupts;
mod json;
mod list_report;
mod mock_port;
mod output;
mod preview;
mod questions;
mod say;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use guardbar::words::printable;
use guardbar::{ErrorKind, Result, Settings};

use commands::Command;

/// The exit statuses, which scripts rely on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done = 0,
    /// Bad input or a failed check.
    Failed = 1,
    Usage = 2,
    PrinterTrouble = 3,
    Interrupted = 130,
}

impl Exit {
    fn failed_if(is_failed: bool) -> Self {
        if is_failed { Self::Failed } else { Self::Done }
    }
}

/// Print barcode and price labels on thermal printers
#[derive(Parser)]
#[command(
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  guardbar print 471951200288 --dry-run label.png
  guardbar setup
  guardbar batch products.xlsx

Exit status: 0 done, 1 bad input or a failed check, 2 usage, 3 printer trouble, 130 interrupted."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

pub fn run() -> ExitCode {
    let exit = run_with(std::env::args_os()).unwrap_or_else(|error| {
        say::error(&error);
        match error.kind() {
            ErrorKind::Usage => Exit::Usage,
            ErrorKind::Printer => Exit::PrinterTrouble,
            ErrorKind::Interrupted => Exit::Interrupted,
            _ => Exit::Failed,
        }
    });
    ExitCode::from(exit as u8)
}

fn run_with(arguments: impl IntoIterator<Item = OsString>) -> Result<Exit> {
    let arguments: Vec<OsString> = arguments.into_iter().collect();
    match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli.command.run(),
        // The message repeats what was typed, which may hold anything.
        Err(usage) if usage.use_stderr() => {
            usage.render().to_string().lines().for_each(|line| say::aside(printable(line)));
            Ok(Exit::Usage)
        }
        Err(help) => say::written(personal_help(&arguments).unwrap_or(help).print()).map(|()| Exit::Done),
    }
}

/// Help is wanted most when the settings are broken, so it then goes without them.
fn personal_help(arguments: &[OsString]) -> Option<clap::Error> {
    flags::with_saved_values(Cli::command(), &Settings::load().ok()?).try_get_matches_from(arguments).err()
}
