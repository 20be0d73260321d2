//! Options that several commands share: codes, lists and the printer.

use std::io;
use std::path::Path;
use std::str::FromStr;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use guardbar::code::{InStoreLayout, Kind, Parser, Twelve};
use guardbar::for_cli::field_key;
use guardbar::job::Control;
use guardbar::list::{List, ListOptions, RowRanges, Selection};
use guardbar::transport::{Address, Flow};
use guardbar::{Code, Error, ErrorKind, Item, MoneyStyle, Price, Profile, Result};

use super::label_options::LabelOptions;
use super::stopped::shell_word;
use super::{config, say};

/// A value that the library parses, with its remedy kept in the message.
pub fn parsed<T: FromStr<Err = Error>>(text: &str) -> std::result::Result<T, String> {
    text.parse().map_err(|error: Error| say::in_one_line(&error))
}

/// One of the library's keywords, so that help and completions can list them.
pub fn keyword<T>(words: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(words).try_map(|word| word.parse::<T>())
}

pub fn pair(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (key, value) =
        text.split_once('=').filter(|(key, _)| !key.is_empty()).ok_or("write it as NAME=VALUE")?;
    Ok((key.to_owned(), value.to_owned()))
}

pub fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("give a number of seconds")
}

#[derive(Args)]
#[command(next_help_heading = "Codes")]
pub struct CodeOptions {
    /// What the numbers are, where their length leaves doubt
    #[arg(long, value_name = "KIND", value_parser = keyword::<Kind>(Kind::KEYWORDS))]
    symbology: Option<Kind>,
    /// Whether twelve digits lack their check digit (ean13) or are complete (upc-a)
    #[arg(long, value_name = "KIND", value_parser = keyword::<Twelve>(Twelve::KEYWORDS))]
    pub twelve: Option<Twelve>,
}

impl CodeOptions {
    pub fn parser(&self) -> Parser {
        Parser::new().kind(self.symbology).twelve(self.twelve)
    }

    /// A typed code, with a note if it could have been read another way.
    pub fn read(&self, text: &str) -> Result<Code> {
        let code = self.parser().parse(text)?;
        self.parser().doubt(text).into_iter().for_each(say::note);
        Ok(code)
    }
}

/// Ways to make codes instead of giving them.
#[derive(Args)]
#[command(next_help_heading = "Codes")]
pub struct MadeCodeOptions {
    /// Put --price or --weight inside the code; CODE is then the till's item number
    ///
    /// The layout is de-price, de-weight, uk-price, se-price, se-weight, odoo-price, odoo-weight, or a
    /// pattern such as 28IIIIVWWWWWC (I item, V verifier, W weight, P price, C check digit).
    #[arg(long, value_name = "LAYOUT", conflicts_with = "sequence")]
    in_store: Option<String>,
    /// This many consecutive numbers from CODE on, each with its check digit
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..))]
    sequence: Option<u32>,
}

impl MadeCodeOptions {
    pub fn is_in_store(&self) -> bool {
        self.in_store.is_some()
    }

    /// The items for one argument. `describe` gives a bare code its name, price and other fields.
    pub fn items(
        &self,
        text: &str,
        codes: &CodeOptions,
        money: &MoneyStyle,
        describe: impl Fn(Code) -> Result<Item>,
    ) -> Result<Vec<Item>> {
        if let Some(layout) = &self.in_store {
            if codes.symbology.is_some_and(|kind| kind != Kind::Ean13) {
                say::warning("--symbology is not used, because an in-store code is always an EAN-13");
            }
            // The code depends on the fields, so they are read with a stand-in for it.
            let item = describe("200000000000".parse()?)?;
            let (layout, price) = (layout.parse::<InStoreLayout>()?, item.charged(money)?);
            layout.caveat().into_iter().for_each(say::warning);
            let code = layout.code(text, price.as_ref(), item.weight())?;
            if let Some((given, charged)) = item.price().map(Price::to_string).zip(price)
                && given != charged.to_string()
            {
                say::note(format!("the price {given} is rounded to {}", money.show(&charged)));
            }
            return Ok(vec![item.with_code(code)]);
        }
        let first = codes.read(text)?;
        let Some(count) = self.sequence else {
            return Ok(vec![describe(first)?]);
        };
        if first.issuer() != guardbar::code::Issuer::InStore {
            say::warning(format!(
                "{first} is not an in-store number ({}); unless this range is yours, start at 200000000001",
                first.issuer()
            ));
        }
        first.sequence(count as usize)?.into_iter().map(describe).collect()
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading the list")]
pub struct ReadingOptions {
    /// Fill a field from a column, given by header or letter; FIELD= leaves it off
    ///
    /// The fields are code, name, price, copies, quantity, weight, price_per_kg, and any that the
    /// template shows.
    #[arg(long, value_name = "FIELD=HEADER", value_parser = pair)]
    column: Vec<(String, String)>,
    /// The workbook's sheet, by name or number [default: the first that holds codes]
    #[arg(long)]
    sheet: Option<String>,
    /// The encoding of a text file, such as windows-1252 [default: found from its content]
    #[arg(long)]
    encoding: Option<String>,
}

impl ReadingOptions {
    /// The fields that the user has given a column, and that only a label could use.
    pub fn chosen_fields(&self) -> impl Iterator<Item = &str> {
        let chosen = self.column.iter().filter(|(_, header)| !header.is_empty());
        chosen
            .map(|(field, _)| field.as_str())
            .filter(|field| !["code", "copies"].contains(&field_key(field).as_str()))
    }

    /// `-` is standard input.
    pub fn open(&self, path: &Path, codes: &CodeOptions, label: &LabelOptions) -> Result<List> {
        let mut options = ListOptions::default();
        options.parser = codes.parser();
        options.columns.clone_from(&self.column);
        options.sheet.clone_from(&self.sheet);
        options.encoding.clone_from(&self.encoding);
        options.money = label.money();
        options.fonts.clone_from(&label.font);
        options.date_format.clone_from(&label.date_format);
        let is_weighed = self.column.iter().any(|(field, _)| field == "weight");
        options.fields = label.fields_from_a_list(is_weighed)?;
        if path == Path::new("-") {
            List::read("standard input", io::stdin().lock(), &options)
        } else {
            List::open(path, &options)
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Choosing rows")]
pub struct RowOptions {
    /// Only these rows, as the spreadsheet numbers them: 2-40,55,90-
    #[arg(long, value_name = "RANGES", value_parser = parsed::<RowRanges>)]
    rows: Option<RowRanges>,
    /// Only the rows with this value in this column
    #[arg(long = "where", value_name = "HEADER=VALUE", value_parser = pair)]
    values: Vec<(String, String)>,
    /// Only what is new, or differs from this older list
    #[arg(long, value_name = "OLD_LIST")]
    pub changed_since: Option<std::path::PathBuf>,
}

impl RowOptions {
    /// These options in words, for the journal. Empty if every row is taken.
    pub fn part(&self) -> String {
        let mut words: Vec<String> = self.rows.iter().map(|rows| format!("--rows {rows}")).collect();
        words.extend(
            self.values
                .iter()
                .map(|(header, value)| format!("--where {}", shell_word(&format!("{header}={value}")))),
        );
        words.extend(self.changed_since.iter().map(|old| {
            format!(
                "--changed-since {}",
                shell_word(&old.canonicalize().unwrap_or(old.clone()).to_string_lossy())
            )
        }));
        words.join(" ")
    }

    pub fn is_narrowed(&self) -> bool {
        self.rows.is_some() || !self.values.is_empty() || self.changed_since.is_some()
    }

    pub fn selection(&self, open: impl FnOnce(&Path) -> Result<List>) -> Result<Selection> {
        let mut selection = Selection::default();
        selection.rows.clone_from(&self.rows);
        selection.values.clone_from(&self.values);
        selection.changed_since = self.changed_since.as_deref().map(open).transpose()?;
        Ok(selection)
    }
}

#[derive(Args)]
#[command(next_help_heading = None::<&str>)]
pub struct ProfileOption {
    /// The printer's model: a name from `guardbar profiles`, or a file [default: generic-58]
    #[arg(long, value_name = "NAME")]
    pub profile: Option<String>,
}

impl ProfileOption {
    pub fn load(&self) -> Result<Profile> {
        Profile::find(self.profile.as_deref().unwrap_or(Profile::DEFAULT))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Connection")]
pub struct AddressOptions {
    /// Where to print: usb:, /dev/usb/lp0, serial:PORT, tcp://HOST, cups:QUEUE, file:PATH, mock:FOLDER or -
    #[arg(long, value_name = "ADDRESS", value_parser = parsed::<Address>, help_heading = None::<&str>)]
    printer: Option<Address>,
    /// The speed of a serial line [default: 9600]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    baud: Option<u32>,
    /// The flow control of a serial line [default: none]
    #[arg(long, value_parser = keyword::<Flow>(Flow::KEYWORDS))]
    flow: Option<Flow>,
}

impl AddressOptions {
    /// `saved` stands in if no printer was given.
    pub fn or(&self, saved: Option<Address>) -> Option<Address> {
        self.printer.clone().or(saved).map(|printer| printer.with_line(self.baud, self.flow))
    }

    pub fn sets_the_line(&self) -> bool {
        self.baud.is_some() || self.flow.is_some()
    }

    pub fn required(&self) -> Result<Address> {
        self.or(None).ok_or_else(no_printer)
    }
}

pub fn no_printer() -> Error {
    Error::new(ErrorKind::Usage, "no printer is chosen")
        .with_help("add --printer ADDRESS (`guardbar printers` lists them), or run `guardbar setup` once")
        .with_help("without a printer, try --dry-run label.png or --printer mock:labels")
}

#[derive(Args, Default)]
#[command(next_help_heading = "Connection")]
pub struct PatienceOptions {
    /// How long to wait for paper or a closed cover; 0 stops at once [default: no limit on a terminal, else 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    wait: Option<Duration>,
    /// How long the printer may be silent or take nothing [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

impl PatienceOptions {
    pub fn control<'a>(&self) -> Control<'a> {
        let mut control = Control::new();
        if let Some(wait) = self.wait.or(say::is_attended().then_some(Duration::MAX)) {
            control = control.with_wait(wait);
        }
        if let Some(timeout) = self.timeout {
            control = control.with_timeout(timeout.max(Duration::from_millis(100)));
        }
        // A list on standard input may come from a file too.
        control = config::path().into_iter().chain(["/dev/stdin".into()]).fold(control, Control::protecting);
        match config::state_folder() {
            Some(folder) => control.with_state_folder(folder),
            None => control,
        }
    }
}
