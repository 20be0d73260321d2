use clap::Args;
use guardbar::diagnostic::note;
use guardbar::settings::Topic;
use guardbar::{Batch, Result};

use crate::cli::flags::{Flags, Takes};
use crate::cli::output::{Output, OutputOptions};
use crate::cli::{Exit, say};

/// Print a ruler, a line that shows dead dots, and a symbol at each module width
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar test-page --printer usb:
  guardbar test-page --savings --printer /dev/ttyUSB0")]
pub struct TestPage {
    /// Try the commands that make serial printing faster; a printer without them prints some garbage
    #[arg(long)]
    savings: bool,
    #[command(flatten)]
    flags: Flags<Self>,
    #[command(flatten)]
    output: OutputOptions,
}

impl Takes for TestPage {
    const TOPICS: &[Topic] = &[Topic::Address, Topic::Model, Topic::Patience, Topic::Paper];
}

impl TestPage {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.output.complete(self.flags.settings()?)?;
        let mut batch =
            if self.savings { Batch::savings_trial(&settings)? } else { Batch::test_page(&settings)? };
        let exit = Output::new(self.output, &settings)?.run(&mut batch)?;
        if self.savings {
            say::diagnostic(&note!(SetupSavesFigures));
        } else if settings.profile()?.labels_on_sheet().is_some() {
            say::diagnostic(&note!(HoldOverTheSheet));
        } else if settings.profile()?.savings_to_try() > 0 {
            say::diagnostic(&note!(TryFasterCommands));
        }
        Ok(exit)
    }
}
