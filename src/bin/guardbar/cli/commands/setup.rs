use clap::Args;
use guardbar::diagnostic::{input_error, list_of, note, quote, sentence};
use guardbar::settings::{SettingsFile, Topic};
use guardbar::transport::{Address, Found, discover};
use guardbar::words::printable;
use guardbar::{Batch, Error, ErrorKind, Profile, Result, job};

use super::printers::not_sure;
use crate::cli::flags::{Flags, Takes};
use crate::cli::{Exit, country, say};

/// Choose a printer, its profile, the label size, the currency and the measures, and remember them
///
/// With no options it asks. Afterwards `guardbar print CODE` is enough.
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar setup
  guardbar setup --printer usb: --profile generic-58 --size 40x30 --gap 2 --currency €")]
pub struct Setup {
    #[command(flatten)]
    flags: Flags<Self>,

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
    /// The endless roll in a Brother QL that cannot be asked, such as 62, or none
    #[arg(long)]
    roll: Option<String>,
    /// The gap between labels
    #[arg(long, value_name = "MM")]
    gap: Option<String>,
    /// The currency's sign or code, or none
    #[arg(long, value_name = "SIGN")]
    currency: Option<String>,
    /// The decimal mark to show: comma or point
    #[arg(long, value_name = "MARK")]
    decimal: Option<String>,
    /// Write money and dates, and measure, as shops in this country do, such as FR or US
    #[arg(long, value_name = "CODE")]
    country: Option<String>,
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

impl Takes for Setup {
    const TOPICS: &[Topic] = &[Topic::Address];
}

impl Setup {
    pub(super) fn run(self) -> Result<Exit> {
        let mut file = SettingsFile::open()?;
        // A broken file is for its owner to fix, not to be written over.
        let mut settings = file.settings()?;
        let Choices {
            profile,
            size,
            roll,
            gap,
            currency,
            decimal,
            country,
            test_page,
            find_baud,
            try_savings,
        } = self.choices;
        let given =
            [("size", size), ("roll", roll), ("gap", gap), ("currency", currency), ("decimal", decimal)];
        let is_asking = self.flags.given.is_empty()
            && profile.is_none()
            && country.is_none()
            && given.iter().all(|(_, value)| value.is_none())
            && !find_baud
            && !try_savings;
        if is_asking {
            interview(&mut file)?;
        } else {
            self.flags.apply_to(&mut settings)?;
            if !self.flags.given.is_empty() {
                file.choose("printer", &settings.printer()?.to_string())?;
            }
            if let Some(profile) = profile {
                choose_model(&mut file, &profile)?;
            }
            let answered = find_baud.then(|| search_baud(&mut file)).transpose()?;
            if file.get("profile").is_none() && file.get("printer").is_some() {
                let found =
                    answered.or_else(|| job::recognise(&saved_printer(&file).ok()?, &discover().ok()?));
                match found.and_then(sure_profile) {
                    Some(profile) => choose_model(&mut file, &profile)?,
                    None => say::diagnostic(&note!(DefaultModelUsed, model = Profile::DEFAULT)),
                }
            }
            if let Some(country) = country {
                country::save(&country::named(&country)?, &mut file)?;
            }
            // These come last, because a change of model would remove some of them.
            for (key, value) in given {
                if let Some(value) = value {
                    file.choose(key, &value)?;
                }
            }
        }
        say::result(format!("saved {}", file.save()?.display()))?;
        let mut exit = Exit::Done;
        if test_page || (is_asking && say::confirm("Print a test page?")?) {
            // From the saved file, which proves that it is enough.
            exit = crate::cli::run_with(["guardbar", "test-page"].map(Into::into))?;
        }
        let profile = file.settings()?.profile()?;
        let could_be_faster = profile.savings_to_try() > 0
            && !profile.has_savings()
            && saved_printer(&file).is_ok_and(|printer| printer.is_serial());
        let question =
            "A serial line is slow. Try the faster commands? A printer that lacks one prints some garbage.";
        if try_savings || (is_asking && could_be_faster && say::confirm(question)?) {
            save_savings(&mut file, &profile)?;
        }
        Ok(exit)
    }
}

fn choose_model(file: &mut SettingsFile, profile: &str) -> Result<()> {
    let removed = file.choose_model(profile)?;
    if !removed.is_empty() {
        say::diagnostic(&note!(SettingsOfOldModelRemoved, keys = list_of(removed)));
    }
    Ok(())
}

fn saved_printer(file: &SettingsFile) -> Result<Address> {
    file.settings()?.printer()
}

fn search_baud(file: &mut SettingsFile) -> Result<Found> {
    let printer = saved_printer(file)?;
    say::diagnostic(&note!(TryingBaudRates));
    let found = job::find_baud(&printer)?;
    say::diagnostic(&note!(AnswersAt, address = found.address.to_string()));
    file.choose("printer", &found.address.to_string()).map(|()| found)
}

fn sure_profile(found: Found) -> Option<String> {
    let profile = found.profile.clone().unwrap_or_else(|| not_sure(&found.candidates));
    say::summary(format!("{} is {}; its profile: {profile}", found.address, found.name()));
    found.profile
}

fn save_savings(file: &mut SettingsFile, profile: &Profile) -> Result<()> {
    // On plain paper, whatever labels are saved.
    let mut plain = file.settings()?;
    for key in ["size", "across", "column_gap", "gap", "stock", "cut"] {
        plain.unset(key)?;
    }
    let mut trial = Batch::savings_trial(&plain)?;
    let printer = plain.printer()?;
    trial.print(&printer, &mut trial.control(trial.plan(Some(&printer))?))?;
    say::diagnostic(&note!(RestartAfterGarbage));
    let question = "Which figures look exactly like the first? Their numbers, all or none";
    ask(question, Some("none"), |answer| {
        let numbers = answer.split([' ', ',']).filter(|word| !word.is_empty()).map(str::parse);
        let passed: Vec<usize> = match answer {
            "all" => (1..=profile.savings_to_try()).collect(),
            "none" => Vec::new(),
            _ => numbers
                .collect::<std::result::Result<_, _>>()
                .map_err(|_| input_error!(NotAListOfFigures, text = quote(answer)))?,
        };
        say::result(format!("saved {}", file.save_savings(&passed)?.display()))
    })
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
            .ok_or_else(|| Error::of(ErrorKind::Usage, sentence!(AnswerNeeded)))
            .and_then(&mut accept);
        match outcome {
            Err(error) if answer.is_some() => say::error(&error),
            outcome => return outcome,
        }
    }
}

fn interview(file: &mut SettingsFile) -> Result<()> {
    let found = discover()?;
    let earlier = saved_printer(file).ok();
    let is_same_printer = |printer: &Address| earlier.as_ref() == Some(printer);
    for (number, printer) in (1..).zip(&found) {
        say::aside(printable(&format!("{number}. {}  {}", printer.address, printer.name())));
    }
    let saved =
        |file: &SettingsFile, key: &str, otherwise: &str| file.get(key).unwrap_or(otherwise).to_owned();
    let question = if found.is_empty() {
        "Printer's address, such as tcp://HOST or mock:labels"
    } else {
        "Printer, by number or address"
    };
    ask(question, file.get("printer").map(str::to_owned).as_deref(), |answer| {
        let listed = answer.parse::<usize>().ok().and_then(|number| found.get(number.checked_sub(1)?));
        listed.into_iter().filter_map(|printer| printer.obstacle.as_ref()).for_each(say::error);
        file.choose("printer", &listed.map_or(answer.to_owned(), |printer| printer.address.to_string()))
    })?;
    let printer = saved(file, "printer", "");
    let mut answered = None;
    if printer.starts_with("serial:") && !printer.contains('?') {
        let question =
            "Baud rate from the printer's self-test, or find (a wrong rate prints a few stray letters)";
        ask(question, Some(&job::BAUD_RATES[0].to_string()), |baud| match baud {
            "find" => search_baud(file).map(|found| answered = Some(found)),
            _ => file.choose("printer", &format!("{printer}?baud={baud}")),
        })?;
    }
    let printer = saved_printer(file)?;
    let sure = answered.or_else(|| job::recognise(&printer, &found)).and_then(sure_profile);
    let known = file.get("profile").filter(|_| is_same_printer(&printer)).map(str::to_owned).or(sure);
    if known.is_none() && printer.is_direct() {
        say::diagnostic(&note!(ModelNotRecognised));
    }
    // A person must then say. A script's empty line keeps its meaning.
    let fallback =
        (!say::is_attended() || !printer.is_direct()).then(|| saved(file, "profile", Profile::DEFAULT));
    ask("Profile, from `guardbar profiles`", known.or(fallback).as_deref(), |answer| {
        choose_model(file, answer)
    })?;
    let knows_its_roll = Profile::find(&saved(file, "profile", Profile::DEFAULT))?.knows_its_roll();
    if !knows_its_roll {
        file.choose("roll", "none")?;
    }
    let question = if knows_its_roll {
        "Label size such as 62x29, or auto to ask the printer each time"
    } else {
        "Label size such as 40x30 or 2x1in, or auto for plain paper"
    };
    ask(question, Some(&saved(file, "size", "auto")), |answer| {
        file.choose("size", answer).and_then(|()| file.check())
    })?;
    if file.get("size").is_some() && !knows_its_roll {
        ask("Gap between labels in mm, 0 for plain paper", Some(&saved(file, "gap", "2")), |answer| {
            file.choose("gap", answer)
        })?;
    } else {
        file.choose("gap", "none")?;
    }
    if country::offer(file)? {
        return Ok(());
    }
    ask("Currency such as € or CHF", Some(&saved(file, "currency", "none")), |answer| {
        file.choose("currency", answer)
    })?;
    ask(
        "Decimal comma or point, or auto to follow each price",
        Some(&saved(file, "decimal", "auto")),
        |answer| file.choose("decimal", answer),
    )
}
