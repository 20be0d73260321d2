use std::path::PathBuf;

use clap::Args;
use guardbar::Result;
use guardbar::batch::{ListFile, NewNumber, Numbering};
use guardbar::diagnostic::{note, sentence};
use guardbar::settings::Topic;
use serde_json::json;

use crate::cli::flags::{Flags, Takes};
use crate::cli::{Exit, say};

/// Give barcodes to the products of a list that have none
///
/// It writes a copy of the list with only those cells filled, to import into your till. No number is ever given twice,
/// and a product that comes back without its number gets the same one.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar assign products.xlsx
  guardbar assign products.xlsx --output numbered.xlsx")]
pub struct Assign {
    /// The list, or - for standard input. It is never changed
    list: PathBuf,
    /// The copy to write. Without it, the numbers are only shown, and not given
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Give the numbers without asking first
    #[arg(long, short, requires = "output")]
    yes: bool,
    /// Give one JSON object for each product
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags<Self>,
}

impl Takes for Assign {
    const TOPICS: &[Topic] = &[Topic::OwnNumbers];
    const KEYS: &[&str] = &["column", "sheet", "encoding", "rows"];
}

impl Assign {
    pub(super) fn run(self) -> Result<Exit> {
        let file = ListFile::open(&self.list)?;
        let mut settings = self.flags.settings()?;
        file.remembered(&settings).changes.iter().try_for_each(|change| settings.apply(change))?;
        let numbering = Numbering::new(&file, &settings)?;
        let count = numbering.numbers().len();
        numbering.diagnostics().iter().for_each(say::diagnostic);
        if count == 0 {
            say::diagnostic(&note!(NothingToNumber));
        }
        let Some(output) = &self.output else {
            self.show(numbering.numbers())?;
            say::diagnostic(&note!(NumbersNotGivenYet));
            return Ok(Exit::Done);
        };
        let mut shown = Vec::new();
        if count > 0 && say::is_attended() && !self.yes {
            shown = numbering.numbers().to_vec();
            self.show(&shown)?;
            if !say::confirm(&sentence!(AskToGiveNumbers, count).to_english())? {
                return Ok(Exit::Interrupted);
            }
        }
        let numbered = numbering.give()?;
        let path = numbered.save(output)?;
        if numbered.numbers != shown {
            self.show(&numbered.numbers)?;
        }
        numbered.copy.warning.iter().for_each(say::diagnostic);
        say::diagnostic(&note!(NumbersSaved, count, path = path.as_path()));
        numbered.advice.iter().filter(|_| count > 0).for_each(say::diagnostic);
        Ok(Exit::Done)
    }

    fn show(&self, numbers: &[NewNumber]) -> Result<()> {
        for NewNumber { row, name, code, was_given_before, .. } in numbers {
            if self.json {
                say::json(
                    &json!({ "row": row, "code": code.digits(), "name": name, "given_before": was_given_before }),
                )?;
            } else {
                let remark = if *was_given_before { " (as before)" } else { "" };
                say::result(format!("row {row:<5} {code}  {}{remark}", guardbar::words::printable(name)))?;
            }
        }
        Ok(())
    }
}
