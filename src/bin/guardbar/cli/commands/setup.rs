use std::path::Path;

use clap::Args;
use guardbar::for_cli::{quoted, write_whole};
use guardbar::job;
use guardbar::transport::{Address, Found, discover};
use guardbar::{DecimalMark, Design, Designer, Error, ErrorKind, Job, Millimetres, Profile, Result};

use super::printers::not_sure;
use crate::cli::config::{self, Config};
use crate::cli::label_options::SizeOrAuto;
use crate::cli::options::{AddressOptions, PatienceOptions, no_printer};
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
    /// Find a serial printer's baud rate by trying each; a wrong one prints a few stray letters
    #[arg(long, conflicts_with = "baud")]
    find_baud: bool,
    /// Print the trial of the commands that make serial printing faster, and ask which figures look right
    #[arg(long)]
    try_savings: bool,
}

impl Setup {
    pub(super) fn run(self) -> Result<Exit> {
        let mut config = Config::load()?;
        let Choices { profile, size, gap, currency, decimal, test_page, find_baud, try_savings } =
            self.choices;
        let given = [
            ("profile", profile),
            ("size", size),
            ("gap", gap),
            ("currency", currency),
            ("decimal", decimal),
        ];
        let is_asking = self.address.or(None).is_none()
            && !self.address.sets_the_line()
            && given.iter().all(|(_, value)| value.is_none())
            && !find_baud
            && !try_savings;
        if is_asking {
            interview(&mut config)?;
        } else {
            let saved = config.get("printer").map(str::parse).transpose()?;
            let printer = self.address.or(saved).map(|printer| printer.to_string());
            for (key, value) in [("printer", printer)].into_iter().chain(given) {
                value.map_or(Ok(()), |value| choose(&mut config, key, &value))?;
            }
            let answered = find_baud.then(|| search_baud(&mut config)).transpose()?;
            if config.get("profile").is_none() && config.get("printer").is_some() {
                let found = answered.or_else(|| look_up(&saved_printer(&config).ok()?, &discover().ok()?));
                match found.and_then(sure_profile) {
                    Some(profile) => choose(&mut config, "profile", &profile)?,
                    None => say::note(format!("{} is used until --profile says otherwise", Profile::DEFAULT)),
                }
            }
        }
        check_together(&config)?;
        say::result(format!("saved {}", config.save()?.display()))?;
        let mut exit = Exit::Done;
        if test_page || (is_asking && say::confirm("Print a test page?")?) {
            // From the saved file, which proves that it is enough.
            exit = crate::cli::run_with(["guardbar", "test-page"].map(Into::into))?;
        }
        let profile = saved_profile(&config)?;
        let could_be_faster = profile.savings_to_try() > 0
            && !profile.has_savings()
            && saved_printer(&config).is_ok_and(|printer| printer.is_serial());
        let question =
            "A serial line is slow. Try the faster commands? A printer that lacks one prints some garbage.";
        if try_savings || (is_asking && could_be_faster && say::confirm(question)?) {
            save_savings(&mut config, &profile)?;
        }
        Ok(exit)
    }
}

fn saved_printer(config: &Config) -> Result<Address> {
    config.get("printer").ok_or_else(no_printer)?.parse()
}

fn saved_profile(config: &Config) -> Result<Profile> {
    Profile::find(config.get("profile").unwrap_or(Profile::DEFAULT))
}

fn search_baud(config: &mut Config) -> Result<Found> {
    let printer = saved_printer(config)?;
    say::note("trying each baud rate; at a wrong one, the printer may print a few stray letters");
    let found = job::find_baud(&printer)?;
    say::note(format!("it answers at {}", found.address));
    choose(config, "printer", &found.address.to_string()).map(|()| found)
}

/// What the system knows of a printer or, if that is not enough, what it says when asked.
fn look_up(printer: &Address, discovered: &[Found]) -> Option<Found> {
    let listed = discovered.iter().find(|found| found.address == *printer).cloned();
    if listed.as_ref().is_some_and(|found| found.profile.is_some()) {
        return listed;
    }
    // It may well be switched off while it is set up.
    job::identify(printer).ok().flatten().or(listed)
}

fn sure_profile(found: Found) -> Option<String> {
    let profile = found.profile.clone().unwrap_or_else(|| not_sure(&found.candidates));
    say::note(format!("{} is {}; its profile: {profile}", found.address, found.identity));
    found.profile
}

fn save_savings(config: &mut Config, profile: &Profile) -> Result<()> {
    let path = config::own_profile_path()
        .ok_or_else(|| Error::input("there is no home folder to keep a profile in"))?;
    let (design, settings) = (Design::new(), job::PrintSettings::default());
    let mut trial = Job::savings_trial(profile, design, settings)?;
    trial.print(&saved_printer(config)?, &mut PatienceOptions::default().control())?;
    say::note("if any garbage came out, switch the printer off and on before you print again");
    let question = "Which figures look exactly like the first? Their numbers, all or none";
    ask(question, Some("none"), |answer| {
        let numbers = answer.split([' ', ',']).filter(|word| !word.is_empty()).map(str::parse);
        let passed: Vec<usize> = match answer {
            "all" => (1..=profile.savings_to_try()).collect(),
            "none" => Vec::new(),
            _ => numbers.collect::<std::result::Result<_, _>>().map_err(|_| {
                Error::input(format!("{} is not a list of figures", quoted(answer)))
                    .with_help("write it like 1 2 4")
            })?,
        };
        write_whole(&path, profile.toml_with_savings(&passed)?.as_bytes())
    })?;
    config.set("profile", path.display().to_string());
    config.save()?;
    say::result(format!("saved {}", path.display()))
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
    Designer::new(design, &saved_profile(config)?).map(drop)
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
            .ok_or_else(|| {
                Error::new(ErrorKind::Usage, "this needs an answer")
                    .with_help("`guardbar printers` and `guardbar profiles` list the choices")
            })
            .and_then(&mut accept);
        match outcome {
            Err(error) if answer.is_some() => say::error(&error),
            outcome => return outcome,
        }
    }
}

fn interview(config: &mut Config) -> Result<()> {
    let (found, earlier) = (discover()?, saved_printer(config).ok());
    let is_same_printer = |printer: &Address| earlier.as_ref() == Some(printer);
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
    ask(question, config.get("printer").map(str::to_owned).as_deref(), |answer| {
        let listed = answer.parse::<usize>().ok().and_then(|number| found.get(number.checked_sub(1)?));
        listed.into_iter().filter_map(|printer| printer.obstacle.as_ref()).for_each(say::error);
        choose(config, "printer", &listed.map_or(answer.to_owned(), |printer| printer.address.to_string()))
    })?;
    let printer = saved(config, "printer", "");
    let mut answered = None;
    if printer.starts_with("serial:") && !printer.contains('?') {
        let question =
            "Baud rate from the printer's self-test, or find (a wrong rate prints a few stray letters)";
        ask(question, Some("9600"), |baud| match baud {
            "find" => search_baud(config).map(|found| answered = Some(found)),
            _ => choose(config, "printer", &format!("{printer}?baud={baud}")),
        })?;
    }
    let printer = saved_printer(config)?;
    let sure = answered.or_else(|| look_up(&printer, &found)).and_then(sure_profile);
    let known = config.get("profile").filter(|_| is_same_printer(&printer)).map(str::to_owned).or(sure);
    if known.is_none() && printer.is_direct() {
        say::note("not sure which printer this is: a wrong profile can make bars that do not scan");
    }
    // A person must then say. A script's empty line keeps its meaning.
    let fallback =
        (!say::is_attended() || !printer.is_direct()).then(|| saved(config, "profile", Profile::DEFAULT));
    ask("Profile, from `guardbar profiles`", known.or(fallback).as_deref(), |answer| {
        choose(config, "profile", answer)
    })?;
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
