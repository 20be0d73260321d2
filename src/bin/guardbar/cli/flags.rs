//! The library's settings as flags.

use std::ffi::OsString;
use std::marker::PhantomData;

use clap::builder::{OsStringValueParser, PossibleValuesParser, TypedValueParser};
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use guardbar::diagnostic::warning;
use guardbar::settings::{Setting, Topic};
use guardbar::words::printable;
use guardbar::{Remedy, Result, Settings};

use super::say;

/// The settings that a command has flags for. No other has any effect on it.
pub trait Takes {
    const TOPICS: &[Topic];
    /// Single settings of other topics.
    const KEYS: &[&str] = &[];

    /// The settings that `-h` shows, if the command has too many to show all. `--help` shows the rest too.
    const COMMON_KEYS: Option<&[&str]> = None;

    /// For a flag that means something narrower in this command.
    fn adjust(_key: &str, flag: Arg) -> Arg {
        flag
    }

    fn takes(setting: &Setting) -> bool {
        Self::TOPICS.contains(&setting.topic) || Self::KEYS.contains(&setting.key)
    }
}

/// The flags that were typed for the command `T`.
pub struct Flags<T> {
    pub given: Vec<(&'static Setting, Vec<OsString>)>,
    command: PhantomData<T>,
}

impl<T: Takes> Flags<T> {
    /// A flag wins over a variable, and that over the file.
    pub fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::load()?;
        for other in Setting::all().iter().filter(|setting| !T::takes(setting)) {
            settings.unset(other.key)?;
        }
        self.apply_to(&mut settings)?;
        Ok(settings)
    }

    pub fn apply_to(&self, settings: &mut Settings) -> Result<()> {
        for (setting, values) in &self.given {
            settings.unset(setting.key)?;
            for value in values {
                settings.add(setting.key, value)?;
            }
        }
        Ok(())
    }

    /// For a command that was given no list.
    pub fn warn_of_those_for_lists(&self, is_for_lists: impl Fn(Topic) -> bool) {
        for (setting, _) in self.given.iter().filter(|(setting, _)| is_for_lists(setting.topic)) {
            say::diagnostic(&warning!(UnusedWithoutList, setting = Remedy::Unset(setting.key)));
        }
    }
}

impl<T: Takes> Args for Flags<T> {
    fn augment_args(command: Command) -> Command {
        let taken = Setting::all().iter().filter(|setting| T::takes(setting));
        command.args(taken.map(|setting| {
            let is_rare = T::COMMON_KEYS.is_some_and(|common| !common.contains(&setting.key));
            T::adjust(setting.key, flag(setting)).hide_short_help(is_rare)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<T: Takes> FromArgMatches for Flags<T> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for setting in Setting::all().iter().filter(|setting| T::takes(setting)) {
            // clap gives a switch that was not typed the value "false".
            let is_typed = matches.value_source(setting.key) == Some(ValueSource::CommandLine);
            if let Some(values) = matches.get_many::<OsString>(setting.key).filter(|_| is_typed) {
                given.push((setting, values.cloned().collect()));
            }
        }
        Ok(Self { given, command: PhantomData })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

/// The commands with this user's saved values in their help. The manual pages and completions have none.
pub fn with_saved_values(commands: Command, settings: &Settings) -> Command {
    commands.mut_subcommands(|command| command.mut_args(|flag| with_saved_value(flag, settings)))
}

fn with_saved_value(mut flag: Arg, settings: &Settings) -> Arg {
    let values = settings.get(flag.get_id().as_str());
    if values.is_empty() {
        return flag;
    }
    let yours = format!("[yours: {}]", printable(&values.join(", ")));
    if let Some(help) = flag.get_help().cloned() {
        flag = flag.help(format!("{help} {yours}"));
    }
    if let Some(help) = flag.get_long_help().cloned() {
        flag = flag.long_help(format!("{help} {yours}"));
    }
    flag
}

fn long_name(key: &str) -> String {
    key.replace('_', "-")
}

fn flag(setting: &'static Setting) -> Arg {
    let mut flag = Arg::new(setting.key).long(long_name(setting.key)).help_heading(heading(setting));
    flag = match setting.help.split_once("\n\n") {
        Some((line, more)) => {
            flag.help(line).long_help(format!("{line}\n\n{}", more.trim().replace('\n', "")))
        }
        None => flag.help(setting.help),
    };
    let checked = |value: OsString| {
        setting.check(&value).map(|()| value).map_err(|error| say::in_one_line(error.diagnostic()))
    };
    flag = match setting.choices {
        [] => flag.value_parser(OsStringValueParser::new().try_map(checked)),
        words => flag.value_parser(PossibleValuesParser::new(words).map(OsString::from)),
    };
    flag = match setting.pattern {
        "" => flag.num_args(0).default_missing_value("true"),
        pattern if setting.is_repeatable => flag.value_name(pattern).action(ArgAction::Append),
        pattern => flag.value_name(pattern),
    };
    match setting.key {
        "name" | "offset_x" | "offset_y" => flag.allow_hyphen_values(true),
        "prices_in_cents" => flag.num_args(0..=1).require_equals(true).value_name("false"),
        "thousands" => flag.hide_possible_values(true),
        "profile" => {
            flag.help("The printer's model: a name from `guardbar profiles`, or a file [default: generic-58]")
        }
        "logo" | "font" | "changed_since" => flag.value_hint(clap::ValueHint::AnyPath),
        "sequence" => flag.conflicts_with("in_store"),
        "resume" => flag.conflicts_with_all(["from", "dry_run", "preview"]),
        _ => flag,
    }
}

/// The flags that nearly everyone needs have none, and come first.
fn heading(setting: &Setting) -> Option<&'static str> {
    Some(match (setting.key, setting.topic) {
        ("resume" | "from", _) => "Resuming after a stop",
        ("printer" | "size", _) => return None,
        ("wire", _) | (_, Topic::Address | Topic::Patience) => "Connection",
        (_, Topic::Paper) => "Paper",
        (_, Topic::Product | Topic::Label) => "Label",
        (_, Topic::Prices) => "Prices",
        (_, Topic::Bars) => "Bars",
        (_, Topic::Codes | Topic::MadeCodes) => "Codes",
        (_, Topic::Reading) => "Reading the list",
        (_, Topic::Rows) => "Choosing rows",
        _ => return None,
    })
}
