use std::path::Path;

use clap::Args;
use guardbar::transport::{Address, discover};
use guardbar::{DecimalMark, Design, Designer, Error, Millimetres, Profile, Result};

use crate::cli::config::Config;
use crate::cli::label_options::SizeOrAuto;
use crate::cli::options::{AddressOptions, no_printer};
use crate::cli::{Exit, say};

/// Choose a printer, its profile, the label size and the currency, and remember them
///
/// With no options it asks. Afterwards `guardbar print CODE` is enough.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar setup
  guardbar setup --printer usb: --profile generic-58 --size 40x30 --gap 2 --currency €")]
pub struct Setup {
    #[command(flatten)]
    address: AddressOptions,
    #[command(flatten)]
    choices: Choices,
}

#[derive(Args)]
#[command(next_help_heading = None::<&str>)]
struct Choices {
    /// The printer's model: a name from `guardbar profiles`, or a file
    #[arg(long, value_name = "NAME")]
    profile: Option<String>,
    /// The label's size in millimetres, or auto for continuous paper
    #[arg(long, value_name = "WxH")]
    size: Option<String>,
    /// The gap between labels
    #[arg(long, value_name = "MM")]
    gap: Option<String>,
    /// The currency's sign or code, or none
    #[arg(long, value_name = "SIGN")]
    currency: Option<String>,
    /// The decimal mark to show: comma or point
    #[arg(long, value_name = "MARK")]
    decimal: Option<String>,
    /// Print the test page afterwards
    #[arg(long)]
    test_page: bool,
}

impl Setup {
    pub(super) fn run(self) -> Result<Exit> {
        let mut config = Config::load()?;
        let Choices { profile, size, gap, currency, decimal, test_page } = self.choices;
        let given = [
            ("profile", profile),
            ("size", size),
            ("gap", gap),
            ("currency", currency),
            ("decimal", decimal),
        ];
        let is_asking = self.address.or(None).is_none()
            && !self.address.sets_the_line()
            && given.iter().all(|(_, value)| value.is_none());
        if is_asking {
            interview(&mut config)?;
        } else {
            let saved = config.get("printer").map(str::parse).transpose()?;
            let printer = self.address.or(saved).map(|printer| printer.to_string());
            for (key, value) in [("printer", printer)].into_iter().chain(given) {
                value.map_or(Ok(()), |value| choose(&mut config, key, &value))?;
            }
        }
        check_together(&config)?;
        say::result(format!("saved {}", config.save()?.display()))?;
        if test_page || (is_asking && say::confirm("Print a test page?")?) {
            // From the saved file, which proves that it is enough.
            return crate::cli::run_with(["guardbar", "test-page"].map(Into::into));
        }
        Ok(Exit::Done)
    }
}

/// Checks one answer and keeps it, in a form that works from any folder.
fn choose(config: &mut Config, key: &'static str, answer: &str) -> Result<()> {
    let value = match (key, answer) {
        ("size" | "decimal", "auto") | ("gap" | "currency", "none") => String::new(),
        ("printer", _) => answer.parse::<Address>()?.to_string(),
        ("profile", _) if Profile::find(answer)?.name() == answer && !Path::new(answer).is_file() => {
            answer.to_owned()
        }
        ("profile", _) => std::path::absolute(answer).map_err(Error::input)?.display().to_string(),
        ("size", _) => answer.parse::<SizeOrAuto>().map(|_| answer.to_owned())?,
        ("decimal", _) => answer.parse::<DecimalMark>()?.keyword().to_owned(),
        ("gap", _) => answer.parse::<Millimetres>()?.0.to_string(),
        _ => answer.to_owned(),
    };
    config.set(key, value);
    Ok(())
}

fn check_together(config: &Config) -> Result<()> {
    let mut design = Design::new();
    design.size = config.get("size").map(str::parse::<SizeOrAuto>).transpose()?.and_then(|size| size.0);
    Designer::new(design, &Profile::find(config.get("profile").unwrap_or(Profile::DEFAULT))?).map(drop)
}

/// Asks until `accept` takes the answer. An empty line or the end of input gives the default.
fn ask(question: &str, default: Option<&str>, mut accept: impl FnMut(&str) -> Result<()>) -> Result<()> {
    let prompt = default.map_or(format!("{question}:"), |default| format!("{question} [{default}]:"));
    loop {
        let answer = say::ask(&prompt)?;
        let outcome = answer
            .as_deref()
            .filter(|answer| !answer.is_empty())
            .or(default)
            .ok_or_else(no_printer)
            .and_then(&mut accept);
        match outcome {
            Err(error) if answer.is_some() => say::error(&error),
            outcome => return outcome,
        }
    }
}

fn interview(config: &mut Config) -> Result<()> {
    let found = discover()?;
    for (number, printer) in (1..).zip(&found) {
        say::aside(guardbar::for_cli::printable(&format!(
            "{number}. {}  {}",
            printer.address, printer.identity
        )));
    }
    let saved = |config: &Config, key: &str, otherwise: &str| config.get(key).unwrap_or(otherwise).to_owned();
    let question = if found.is_empty() {
        "Printer's address, such as tcp://HOST or mock:labels"
    } else {
        "Printer, by number or address"
    };
    let mut likely = None;
    ask(question, config.get("printer").map(str::to_owned).as_deref(), |answer| {
        let listed = answer.parse::<usize>().ok().and_then(|number| found.get(number.checked_sub(1)?));
        likely = listed.and_then(|printer| printer.profile.clone());
        listed.into_iter().filter_map(|printer| printer.obstacle.as_ref()).for_each(say::error);
        choose(config, "printer", &listed.map_or(answer.to_owned(), |printer| printer.address.to_string()))
    })?;
    let printer = saved(config, "printer", "");
    if printer.starts_with("serial:") && !printer.contains('?') {
        ask("Baud rate, from the printer's self-test page", Some("9600"), |baud| {
            choose(config, "printer", &format!("{printer}?baud={baud}"))
        })?;
    }
    let profile = likely.unwrap_or(saved(config, "profile", Profile::DEFAULT));
    ask("Profile, from `guardbar profiles`", Some(&profile), |answer| choose(config, "profile", answer))?;
    ask(
        "Label size such as 40x30, or auto for plain paper",
        Some(&saved(config, "size", "auto")),
        |answer| choose(config, "size", answer).and_then(|()| check_together(config)),
    )?;
    if config.get("size").is_some() {
        ask("Gap between labels in mm, 0 for plain paper", Some(&saved(config, "gap", "2")), |answer| {
            choose(config, "gap", answer)
        })?;
    } else {
        choose(config, "gap", "none")?;
    }
    ask("Currency such as € or CHF", Some(&saved(config, "currency", "none")), |answer| {
        choose(config, "currency", answer)
    })?;
    ask(
        "Decimal comma or point, or auto to follow each price",
        Some(&saved(config, "decimal", "auto")),
        |answer| choose(config, "decimal", answer),
    )
}
