use clap::Args;
use guardbar::{Job, Result};

use crate::cli::label_options::PaperOptions;
use crate::cli::output::OutputOptions;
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
    output: OutputOptions,
    #[command(flatten)]
    paper: PaperOptions,
}

impl TestPage {
    pub(super) fn run(self) -> Result<Exit> {
        let profile = self.output.profile.load()?;
        let make = if self.savings { Job::savings_trial } else { Job::test_page };
        let mut job = make(&profile, self.paper.design(), self.paper.settings())?;
        let exit = self.output.run(&mut job, self.output.control(), |error, _, _| error)?;
        if self.savings {
            say::note(
                "`guardbar setup --try-savings` prints this too, and saves which figures look like the first",
            );
        } else if profile.savings_to_try() > 0 {
            say::note(
                "on a serial line, `guardbar setup --try-savings` shows whether this printer can go faster",
            );
        }
        Ok(exit)
    }
}
