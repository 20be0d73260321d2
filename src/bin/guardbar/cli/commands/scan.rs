use std::collections::HashMap;
use std::path::PathBuf;

use clap::Args;
use guardbar::code::Twelve;
use guardbar::job::Control;
use guardbar::list::Row;
use guardbar::{Code, ErrorKind, Item, Job, Profile, Result};

use crate::cli::label_options::LabelOptions;
use crate::cli::options::{CodeOptions, ReadingOptions};
use crate::cli::output::{Destination, OutputOptions};
use crate::cli::{Exit, say};

/// Print each code that is typed or scanned, until the end of input
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar scan --printer usb:
  guardbar scan --list products.xlsx --template shelf --size 50x30")]
pub struct Scan {
    /// Look up each code's name and price in this list
    #[arg(long)]
    list: Option<PathBuf>,
    /// How many of each label
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..), help_heading = "Label")]
    copies: u16,
    #[command(flatten)]
    output: OutputOptions,
    #[command(flatten)]
    reading: ReadingOptions,
    #[command(flatten)]
    codes: CodeOptions,
    #[command(flatten)]
    label: LabelOptions,
}

/// By GTIN, so that a UPC-A matches with or without its zero.
type Catalogue = HashMap<String, Item>;

impl Scan {
    pub(super) fn run(self) -> Result<Exit> {
        self.label.warn_of_unused_fields(self.reading.chosen_fields())?;
        let profile = self.output.profile.load()?;
        // A file is written once, whole. A printer is opened for each label, and is free in between.
        let is_gathered = match self.output.destination()? {
            Destination::Printer(printer) => printer.is_file(),
            Destination::DryRun(_) => true,
            Destination::PreviewOnly => false,
        };
        self.job(Vec::new(), &profile)?;
        let catalogue = self.catalogue()?;
        let (mut gathered, mut exit) = (Vec::new(), Exit::Done);
        while let Some(line) = say::ask("Code (Ctrl-D ends):")? {
            let outcome = (!line.is_empty()).then(|| {
                let item = self.item(&line, catalogue.as_ref())?;
                let job = self.job(vec![item.clone()], &profile)?;
                if !is_gathered {
                    return self.print(job).map(drop);
                }
                gathered.push(item);
                Ok(())
            });
            match outcome {
                Some(Err(error)) if error.kind() == ErrorKind::Input => say::error(&error),
                // A person can load paper and scan again. Without one, every later code would be lost too.
                Some(Err(error)) if error.kind() == ErrorKind::Printer && say::is_attended() => {
                    say::error(&error);
                    exit = Exit::PrinterTrouble;
                }
                Some(Err(error)) => return Err(error),
                Some(Ok(())) | None => {}
            }
        }
        if !gathered.is_empty() {
            return self.print(self.job(gathered, &profile)?);
        }
        if is_gathered {
            self.output.tell_nothing(&self.output.destination()?)?;
        }
        Ok(exit)
    }

    fn catalogue(&self) -> Result<Option<Catalogue>> {
        let Some(path) = &self.list else { return Ok(None) };
        let list = self.reading.open(path, &self.codes, &self.label)?;
        list.notes().iter().for_each(say::note);
        let mut catalogue = Catalogue::new();
        for row in list.rows() {
            row.warnings.iter().for_each(|problem| {
                say::warning(format!("{}, row {}: {}", list.name(), row.number, problem.error))
            });
            if let Some(item) = Row::into_item(row) {
                catalogue.entry(item.code().gtin()).or_insert(item);
            }
        }
        Ok(Some(catalogue))
    }

    /// A scanner sends whole numbers, so twelve digits that pass as a UPC-A are one.
    fn code(&self, line: &str, catalogue: Option<&Catalogue>) -> Result<Code> {
        let is_listed = |code: &Code| catalogue.is_some_and(|catalogue| catalogue.contains_key(&code.gtin()));
        let scanned = self
            .codes
            .parser()
            .twelve(Twelve::UpcA)
            .parse(line)
            .ok()
            .filter(|code| code.digits().len() == 12);
        match scanned {
            Some(upc) if is_listed(&upc) => Ok(upc),
            Some(upc)
                if self.codes.twelve.is_none()
                    && !self.codes.parser().parse(line).is_ok_and(|code| is_listed(&code)) =>
            {
                say::note(format!("{upc} is read as a complete UPC-A; --twelve ean13 overrules"));
                Ok(upc)
            }
            _ => self.codes.read(line),
        }
    }

    fn item(&self, line: &str, catalogue: Option<&Catalogue>) -> Result<Item> {
        let code = self.code(line, catalogue)?;
        let item = match catalogue.map(|catalogue| catalogue.get(&code.gtin())) {
            Some(Some(listed)) if code.add_on().is_none() => listed.clone(),
            Some(Some(listed)) => listed.clone().with_code(code),
            Some(None) => {
                say::warning(format!("{code} is not in the list, so its label has no name or price"));
                Item::new(code)
            }
            None => Item::new(code),
        };
        self.label.with_fields(item.with_copies(self.copies.into()))
    }

    fn job(&self, items: Vec<Item>, profile: &Profile) -> Result<Job> {
        Job::new(items, profile, self.label.design()?, self.label.paper.settings())
    }

    fn print(&self, mut job: Job) -> Result<Exit> {
        self.output.run(
            &mut job,
            self.list.iter().fold(self.output.control(), Control::protecting),
            |error, _, _| error.with_help("scan that code again"),
        )
    }
}
