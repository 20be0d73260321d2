//! The two front ends, the command and the page: a user's input to library calls, and results to words.

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod cli;
mod doctor;
mod jobs;
#[cfg(feature = "page")]
mod page;

fn main() -> std::process::ExitCode {
    cli::run()
}
