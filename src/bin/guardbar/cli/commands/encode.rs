use clap::{Arg, Args};
use guardbar::settings::Topic;
use guardbar::{Result, batch, encode};
use serde_json::json;

use crate::cli::flags::{Flags, Takes};
use crate::cli::{Exit, say};

/// Show the full number, then its modules as 0 and 1
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar encode 471951200288
  guardbar encode 29000012 --sequence 50 --no-modules")]
pub struct Encode {
    /// An EAN-13, EAN-8, UPC, ISBN or ISSN; an add-on follows a +
    code: String,
    /// Show only the numbers
    #[arg(long)]
    no_modules: bool,
    /// Give one JSON object a line
    #[arg(long, conflicts_with = "no_modules")]
    json: bool,
    #[command(flatten)]
    flags: Flags<Self>,
}

impl Takes for Encode {
    const TOPICS: &[Topic] = &[Topic::Codes, Topic::MadeCodes];
    const KEYS: &[&str] = &["price", "weight", "quantity", "currency", "decimal", "decimals"];

    fn adjust(key: &str, flag: Arg) -> Arg {
        match key {
            "price" => flag.requires("in_store").help("The price for --in-store").help_heading("Codes"),
            "weight" => flag
                .requires("in_store")
                .help("The weight for --in-store, in kilograms unless it says")
                .help_heading("Codes"),
            "quantity" => flag
                .requires("in_store")
                .help("The pieces for --in-store, such as '6 pcs'")
                .help_heading("Codes"),
            _ => flag,
        }
    }
}

impl Encode {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.flags.settings()?;
        let items = say::with_notices(|notices| batch::items(&self.code, &settings, notices))?;
        // The numbers of a sequence share their prefix, and so their warnings.
        if let Some(first) = items.first() {
            for warning in first.code().warnings() {
                say::diagnostic(&warning.diagnostic());
            }
        }
        for item in items {
            let code = item.code();
            let modules = encode(item.code()).to_string();
            if self.json {
                say::json(
                    &json!({ "code": code.digits(), "add_on": code.add_on(), "symbology": code.symbology().keyword(), "modules": modules }),
                )?;
                continue;
            }
            say::result(code)?;
            if !self.no_modules {
                say::result(modules)?;
            }
        }
        Ok(Exit::Done)
    }
}
