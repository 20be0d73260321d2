//! The command line as a whole: parsing it, and turning the outcome into an exit status.

mod commands;
mod config;
mod label_options;
mod list_report;
mod mock_port;
mod options;
mod output;
mod preview;
mod say;
mod stopped;
mod unused;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser};
use guardbar::for_cli::printable;
use guardbar::{ErrorKind, Result};

use commands::Command;
use config::Config;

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

/// Print proved EAN and UPC labels on thermal printers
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
    let matches = match Config::load().and_then(|config| config.into_defaults_of(Cli::command())) {
        Ok(command) => command.try_get_matches_from(&arguments),
        // Help is wanted most when the settings are broken.
        Err(broken) => match Cli::command().try_get_matches_from(&arguments) {
            Ok(matches) if !matches!(matches.subcommand_name(), Some("man" | "completions")) => {
                return Err(broken);
            }
            help => help,
        },
    };
    match matches.inspect(unused::warn).and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => cli.command.run(),
        // The message repeats what was typed, which may hold anything.
        Err(usage) if usage.use_stderr() => {
            usage.render().to_string().lines().for_each(|line| say::aside(printable(line)));
            Ok(Exit::Usage)
        }
        Err(help) => say::written(help.print()).map(|()| Exit::Done),
    }
}
