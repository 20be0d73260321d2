use clap::Args;
use guardbar::{Code, DecimalMark, Item, MoneyStyle, Result, encode};
use serde_json::json;

use crate::cli::options::{CodeOptions, MadeCodeOptions, keyword};
use crate::cli::{Exit, say};

/// Show the full number, then its modules as 0 and 1
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar encode 471951200288
  guardbar encode 200000000001 --sequence 50 --no-modules")]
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
    codes: CodeOptions,
    #[command(flatten)]
    made: MadeCodeOptions,
    /// The price for --in-store
    #[arg(long, requires = "in_store")]
    price: Option<String>,
    /// The weight for --in-store, in kilograms unless it says
    #[arg(long, requires = "in_store")]
    weight: Option<String>,
    /// The currency of a price that is written without one
    #[arg(long, value_name = "SIGN")]
    currency: Option<String>,
    /// The decimal mark, which settles a price such as 1,250
    #[arg(long, value_name = "MARK", value_parser = keyword::<DecimalMark>(DecimalMark::KEYWORDS))]
    decimal: Option<DecimalMark>,
}

impl Encode {
    pub(super) fn run(self) -> Result<Exit> {
        let mut money = MoneyStyle::default();
        (money.currency, money.mark) = (self.currency.clone(), self.decimal);
        let describe = |code: Code| {
            let mut given = [("price", &self.price), ("weight", &self.weight)]
                .into_iter()
                .filter_map(|(key, value)| Some((key, value.as_ref()?)));
            given.try_fold(Item::new(code), |item, (key, value)| item.with_field_in(key, value, &money))
        };
        for item in self.made.items(&self.code, &self.codes, &money, describe)? {
            let (code, modules) = (item.code(), encode(item.code()).to_string());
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
