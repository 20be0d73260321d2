//! Settings that outlast one command.
//!
//! A `GUARDBAR_*` variable or, failing that, the config file becomes the default of the flag of
//! the same name. So a flag wins, and one parser checks all three.

use std::collections::BTreeMap;
use std::path::PathBuf;

use clap::{Arg, Command};
use directories::ProjectDirs;
use guardbar::for_cli::{Document, create_folder, write_whole};
use guardbar::{Error, Result};

const FORMAT: usize = 1;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "printer", "profile", "size", "gap", "stock", "offset_x", "offset_y", "cut", "darkness", "speed", "wire",
    "wait", "timeout", "template", "logo", "font", "rotate", "module", "bar_height", "bar_reduction",
    "currency", "currency_side", "decimal", "thousands", "decimals", "date_format", "twelve",
];

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

fn folders() -> Option<ProjectDirs> {
    ProjectDirs::from("", "", "guardbar")
}

/// Where journals are kept.
pub fn state_folder() -> Option<PathBuf> {
    let usual =
        || folders().map(|folders| folders.state_dir().unwrap_or(folders.data_local_dir()).to_owned());
    variable("GUARDBAR_STATE_DIR").map(PathBuf::from).or_else(usual)
}

pub fn path() -> Option<PathBuf> {
    variable("GUARDBAR_CONFIG")
        .map(PathBuf::from)
        .or_else(|| Some(folders()?.config_dir().join("config.toml")))
}

/// Where `setup` keeps the profile that it writes.
pub fn own_profile_path() -> Option<PathBuf> {
    std::path::absolute(path()?.with_file_name("my-printer.toml")).ok()
}

struct Setting {
    value: String,
    /// The line or the variable that it came from.
    place: String,
}

#[derive(Default)]
pub struct Config(BTreeMap<&'static str, Setting>);

impl Config {
    pub fn load() -> Result<Self> {
        let Some(path) = path().filter(|path| path.exists()) else {
            return Ok(Self::default());
        };
        let document = Document::read(&path)?;
        let file = document.open(FORMAT, &[KEYS, &["format"]].concat())?;
        let setting = |key: &'static str| {
            Some(file.get(key)?)
                .map(|entry| Ok((key, Setting { value: entry.scalar()?, place: entry.place() })))
        };
        KEYS.iter().copied().filter_map(setting).collect::<Result<_>>().map(Self)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(|setting| setting.value.as_str())
    }

    /// An empty value takes the setting out.
    pub fn set(&mut self, key: &'static str, value: String) {
        if value.is_empty() {
            self.0.remove(key);
        } else {
            self.0.insert(key, Setting { value, place: String::new() });
        }
    }

    pub fn save(&self) -> Result<PathBuf> {
        let path = path().ok_or_else(|| {
            Error::input("there is no home folder to keep settings in")
                .with_help("set GUARDBAR_CONFIG to a file's path")
        })?;
        let line = |key: &&str| Some(format!("{key} = {}\n", toml::Value::from(self.get(key)?)));
        let text = format!("format = {FORMAT}\n{}", KEYS.iter().filter_map(line).collect::<String>());
        path.parent().map_or(Ok(()), create_folder)?;
        write_whole(&path, text.as_bytes()).map(|()| path)
    }

    pub fn into_defaults_of(mut self, mut command: Command) -> Result<Command> {
        for &key in KEYS {
            let place = format!("GUARDBAR_{}", key.to_uppercase());
            self.0.extend(variable(&place).map(|value| (key, Setting { value, place })));
        }
        for (key, Setting { value, place }) in self.0 {
            let is_its_flag = |flag: &Arg| flag.get_id() == key;
            let flag = command
                .find_subcommand("print")
                .and_then(|print| print.get_arguments().find(|flag| is_its_flag(flag)));
            flag.map_or(Ok(()), |flag| check(flag, &value)).map_err(|error| error.at(place))?;
            let with_default =
                |flag: Arg| if is_its_flag(&flag) { flag.default_value(value.clone()) } else { flag };
            // `setup` must tell what it was given from what it saved before.
            command = command.mut_subcommands(|command| {
                if command.get_name() == "setup" { command } else { command.mut_args(with_default) }
            });
        }
        Ok(command)
    }
}

fn check(flag: &Arg, value: &str) -> Result<()> {
    let alone =
        Command::new("").arg(Arg::new("value").long("value").value_parser(flag.get_value_parser().clone()));
    alone.try_get_matches_from(["", &format!("--value={value}")]).map(drop).map_err(|usage| {
        let name = flag.get_long().unwrap_or_default();
        Error::input(format!("{value:?} is not a value for --{name}")).with_help(
            match std::error::Error::source(&usage) {
                Some(cause) => cause.to_string(),
                None => format!("`guardbar print --help` lists what --{name} takes"),
            },
        )
    })
}
