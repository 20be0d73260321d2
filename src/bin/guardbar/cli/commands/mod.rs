//! One file a command.

mod assign;
mod batch;
mod check;
mod check_list;
mod doctor;
mod encode;
mod history;
mod inspect;
mod manual;
mod mock;
mod print;
mod printers;
mod profiles;
mod scan;
#[cfg(feature = "page")]
mod serve;
mod setup;
mod status;
mod templates;
mod test_page;

use clap::Subcommand;
use guardbar::Result;

use super::Exit;

#[derive(Subcommand)]
pub enum Command {
    #[cfg(feature = "page")]
    Serve(serve::Serve),
    Print(print::Print),
    Batch(batch::Batch),
    Scan(scan::Scan),
    Assign(assign::Assign),
    History(history::History),
    Check(check::Check),
    Encode(encode::Encode),
    Inspect(inspect::Inspect),
    Setup(setup::Setup),
    Printers(printers::Printers),
    Status(status::Status),
    Doctor(doctor::Doctor),
    TestPage(test_page::TestPage),
    Profiles(profiles::Profiles),
    Templates(templates::Templates),
    Mock(mock::Mock),
    Completions(manual::Completions),
    Man(manual::Man),
}

impl Command {
    pub(super) fn run(self) -> Result<Exit> {
        match self {
            #[cfg(feature = "page")]
            Self::Serve(command) => command.run(),
            Self::Print(command) => command.run(),
            Self::Batch(command) => command.run(),
            Self::Scan(command) => command.run(),
            Self::Assign(command) => command.run(),
            Self::History(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Encode(command) => command.run(),
            Self::Inspect(command) => command.run(),
            Self::Setup(command) => command.run(),
            Self::Printers(command) => command.run(),
            Self::Status(command) => command.run(),
            Self::Doctor(command) => command.run(),
            Self::TestPage(command) => command.run(),
            Self::Profiles(command) => command.run(),
            Self::Templates(command) => command.run(),
            Self::Mock(command) => command.run(),
            Self::Completions(command) => command.run(),
            Self::Man(command) => command.run(),
        }
    }
}
