//! Flags that were typed, and that mean nothing without another.

use clap::parser::ValueSource;
use clap::{ArgMatches, Args, Command};

use super::commands::ListCheck;
use super::options::ReadingOptions;
use super::say;

pub fn warn(matches: &ArgMatches) {
    let (for_lists, given) = match matches.subcommand() {
        Some(("check", given)) => (ListCheck::augment_args(Command::new("")), given),
        Some(("scan", given)) => (ReadingOptions::augment_args(Command::new("")), given),
        _ => return,
    };
    if given.contains_id("list") {
        return;
    }
    for flag in for_lists.get_arguments() {
        if given.value_source(flag.get_id().as_str()) == Some(ValueSource::CommandLine) {
            say::warning(format!("--{} is not used without --list", flag.get_long().unwrap_or_default()));
        }
    }
}
