//! What the settings mean to each part of the library.

use std::time::Duration;

use super::Settings;
use crate::amount::MoneyStyle;
use crate::base::diagnostic::{input_error, printer_error, sentence};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::remedy::{Remedy, Task, choose, set, unset};
use crate::code::{Kind, Parser};
use crate::date::DateSetting;
use crate::date::names::has_names;
use crate::date::period::Period;
use crate::field::Field;
use crate::job::{self, Control};
use crate::label::{Design, Template, date_names};
use crate::language::PrintSettings;
use crate::list::ListOptions;
use crate::profile::{LabelSheet, Profile};
use crate::transport::{Address, list_the_printers};
use crate::units::Dots;
use crate::units::Millimetres;

/// These mean nothing for a sheet of labels.
const OF_A_ROLL_PRINTER: [&str; 12] = [
    "printer",
    "profile",
    "size",
    "roll",
    "gap",
    "across",
    "column_gap",
    "stock",
    "cut",
    "darkness",
    "speed",
    "wire",
];
const MIN_TIMEOUT: Duration = Duration::from_millis(100);

impl Settings {
    /// The printer's address, with the speed and flow control of its line. There is no default.
    ///
    /// # Errors
    ///
    /// Fails if no printer is chosen.
    pub fn printer(&self) -> Result<Address> {
        let Some(printer) = self.values.printer.clone() else {
            let sentence = sentence!(NoPrinter);
            return Err(Error::of(ErrorKind::Usage, sentence)
                .with_remedy(choose("printer", "ADDRESS"))
                .with_remedy(Remedy::Run(Task::Setup))
                .with_hint(list_the_printers())
                .with_hint(
                    sentence!(TryWithoutPrinter)
                        .with_remedy(Remedy::Run(Task::DryRun))
                        .or(set("printer", "mock:labels")),
                ));
        };
        Ok(printer.with_line(self.values.baud.map(|baud| baud.0), self.values.flow))
    }

    /// The printer's model, with any roll that is chosen by name.
    ///
    /// # Errors
    ///
    /// Fails as [`Profile::find`] does, or if the printer does not take the chosen roll.
    pub fn profile(&self) -> Result<Profile> {
        if let Some(sheet) = self.label_sheet() {
            OF_A_ROLL_PRINTER
                .iter()
                .filter(|key| self.is_given(key))
                .try_for_each(|key| self.check_apart("label_sheet", key))?;
            let start = self.values.start_at.map_or(1, |start| start.0 as usize);
            return Profile::of_sheet(sheet, start, self.offsets().into());
        }
        if self.has("start_at") {
            return Err(input_error!(StartNeedsSheet).with_remedy(unset("start_at")));
        }
        let profile = Profile::find(self.values.profile.as_deref().unwrap_or(Profile::DEFAULT))?;
        match &self.values.roll {
            // One that was saved is for another printer.
            Some(name) if profile.knows_its_roll() || !self.saved.contains(&"roll") => {
                profile.with_roll(name)
            }
            _ => Ok(profile),
        }
    }

    /// A saved sheet gives way to a printer or a roll that is given for one job.
    fn label_sheet(&self) -> Option<LabelSheet> {
        let is_overridden =
            !self.is_given("label_sheet") && OF_A_ROLL_PRINTER.iter().any(|key| self.is_given(key));
        self.values.label_sheet.filter(|_| !is_overridden)
    }

    /// Whether a setting was given for this job, and is not the shop's saved one.
    fn is_given(&self, key: &str) -> bool {
        self.has(key) && !self.saved.contains(&key)
    }

    /// Adds the roll that the printer says is in it. The printer is asked only if it can tell, and neither a
    /// size nor a roll is chosen.
    ///
    /// # Errors
    ///
    /// Fails if the printer has to be asked, and cannot be reached or names no roll that its profile knows.
    pub fn with_loaded_roll(self) -> Result<Self> {
        let profile = self.profile()?;
        if !profile.tells_its_roll() || self.has("roll") || self.paper_design().size.is_some() {
            return Ok(self);
        }
        let status = job::status(&self.printer()?, &profile, &mut self.control())?.unwrap_or_default();
        match (status.roll, status.faults.first()) {
            (Some(roll), _) if profile.clone().with_roll(&roll.to_string()).is_ok() => {
                self.with(roll.setting(), roll.to_string())
            }
            (Some(roll), _) => {
                Err(printer_error!(RollNotInProfile, model = profile.name(), roll = roll.description()))
            }
            (None, Some(fault)) => Err(fault.error()),
            (None, None) => Ok(self),
        }
    }

    /// How codes are read.
    pub fn parser(&self) -> Parser {
        Parser::new()
            .kind(self.values.symbology)
            .twelve(self.values.twelve)
            .packaging(self.values.packaging.map(|digit| digit.0))
    }

    /// The design of the labels.
    ///
    /// # Errors
    ///
    /// Fails if the template cannot be found or is invalid.
    pub fn design(&self) -> Result<Design> {
        let values = &self.values;
        let mut design = self.with_dates(self.paper_design());
        design.template = self.template()?;
        design.logo = values.logo.clone();
        design.fonts = values.font.clone();
        design.rotation = values.rotate;
        design.money = self.money();
        design.symbol.module = values.module.map(|dots| Dots(dots.0));
        design.symbol.bar_height = values.bar_height;
        design.symbol.bar_reduction = Dots(values.bar_reduction.map_or(0, |dots| dots.0));
        design.strict = values.strict;
        design.digital_link = values.digital_link.clone();
        design.language = values.language.clone();
        design.unit_price_per = values.unit_price_per.clone();
        design.first_number = values.first_number.clone();
        Ok(design)
    }

    /// How the paper is handled.
    pub fn print_settings(&self) -> PrintSettings {
        if self.label_sheet().is_some() {
            return PrintSettings::default();
        }
        let values = &self.values;
        PrintSettings {
            stock: values.stock,
            gap: values.gap,
            cut: values.cut,
            darkness: values.darkness.map(|percent| percent.0),
            speed: values.speed.map(|level| level.0),
            wire: values.wire.unwrap_or_default(),
        }
    }

    /// The control for a job: how long it waits, and where it keeps its state.
    pub fn control<'a>(&self) -> Control<'a> {
        let mut control = Control::new();
        if let Some(wait) = self.values.wait {
            control = control.with_wait(wait);
        }
        if let Some(timeout) = self.values.timeout {
            control = control.with_timeout(timeout.max(MIN_TIMEOUT));
        }
        if let Some(file) = &self.file {
            control = control.protecting(file);
        }
        if let Some(folder) = &self.state_folder {
            control = control.with_state_folder(folder);
        }
        control
    }

    /// How far the print is moved to the right, and how far down. Either may be negative.
    #[doc(hidden)]
    pub fn offsets(&self) -> (Millimetres, Millimetres) {
        let right = self.values.offset_x.map(|offset| offset.0).unwrap_or_default();
        let down = self.values.offset_y.map(|offset| offset.0).unwrap_or_default();
        (right, down)
    }

    /// Where labels lie, and nothing of what they show.
    pub(crate) fn paper_design(&self) -> Design {
        if let Some(sheet) = self.label_sheet() {
            return Design::new().with_size(sheet.size());
        }
        let (offset_x, offset_y) = self.offsets();
        Design {
            size: self.values.size.and_then(|size| size.0),
            offset_x,
            offset_y,
            across: self.values.across.map(|count| count.0),
            column_gap: self.values.column_gap,
            ..Design::new()
        }
    }

    /// Only what decides an item's dates.
    pub(crate) fn date_design(&self) -> Design {
        self.with_dates(Design::new())
    }

    fn with_dates(&self, mut design: Design) -> Design {
        design.today = self.values.date.clone();
        design.date_format = self.values.date_format.clone();
        match &self.values.best_before {
            Some(DateSetting::After(Period::Days(days))) => design.shelf_life_days = Some(*days),
            Some(setting) => design.dates.push((Field::BestBefore, setting.clone())),
            None => {}
        }
        if let Some(setting) = &self.values.use_by {
            design.dates.push((Field::UseBy, setting.clone()));
        }
        design
    }

    /// Whether an item's lot, dates and weight go into a symbol.
    pub(crate) fn has_gs1_fields(&self) -> bool {
        self.values.digital_link.is_some() || self.values.symbology == Some(Kind::Gs1_128)
    }

    pub(crate) fn money(&self) -> MoneyStyle {
        let values = &self.values;
        MoneyStyle {
            currency: values.currency.clone(),
            side: values.currency_side,
            mark: values.decimal,
            thousands: values.thousands.map(|separator| separator.0),
            decimals: values.decimals.map(|decimals| decimals.0),
        }
    }

    pub(crate) fn copies(&self) -> usize {
        self.values.copies.map_or(1, |copies| copies.0 as usize)
    }

    pub(crate) fn list_options(&self) -> Result<ListOptions> {
        let values = &self.values;
        let is_weighed = self.has_column(&Field::Weight) || values.in_store.is_some();
        let usual = if is_weighed { "produce" } else { "product" };
        let chosen = self.template()?;
        let is_chosen = chosen.is_some();
        let template = chosen.map_or_else(|| Template::find(usual), Ok)?;
        let (fields, money_fields) = self.fields_to_read(&template, is_chosen)?;
        let has_date_names = values.date_format.as_deref().is_some_and(has_names);
        Ok(ListOptions {
            money_fields,
            add_tax: values.add_tax.clone(),
            prices_in_cents: values.prices_in_cents,
            prices_include_tax: values.prices_include_tax,
            without_code: values.without_code.unwrap_or_default(),
            parser: self.parser(),
            encoding: values.encoding.clone(),
            sheet: values.sheet.clone(),
            columns: values.column.clone(),
            cells: values.cell.clone(),
            money: self.money(),
            date_format: values.date_format.clone(),
            date_names: date_names(values.language.as_deref().filter(|_| has_date_names))?,
            in_store: values.in_store.as_deref().map(str::parse).transpose()?,
            is_all_food: template.shows(&Field::Ingredients),
            has_gs1_fields: self.has_gs1_fields(),
            fields: fields.iter().map(Field::to_string).collect(),
            ..ListOptions::default()
        })
    }

    fn has_column(&self, field: &Field) -> bool {
        self.values.column.iter().any(|(name, _)| Field::named(name) == *field)
    }

    /// The fields that a list's columns may fill unasked, and those of them that are money.
    fn fields_to_read(&self, template: &Template, is_chosen: bool) -> Result<(Vec<Field>, Vec<Field>)> {
        let chosen = is_chosen.then(|| template.built_in_name().unwrap_or_default());
        // These show a field if it is given, but a column that happens to be called so may mean something else.
        let unasked: &[Field] = match chosen {
            None if !self.has_column(&Field::Weight) && !self.has("in_store") => &[Field::Origin],
            Some("sale" | "carton") => &[Field::Origin, Field::Weight],
            Some("food") => &[Field::Was, Field::Weight],
            _ => &[],
        };
        let is_asked = |field: &&Field| !unasked.contains(field);
        let mut fields: Vec<Field> = template.shown_fields().filter(is_asked).cloned().collect();
        let may_get_food_label = chosen.is_none() || template.is_only_for_some();
        for field in Field::built_in() {
            // Only a weight that is asked for goes into a symbol, since a list's may be a shipping weight.
            let is_in_symbol =
                self.has_gs1_fields() && field.gs1_identifier().is_some() && *field != Field::Weight;
            if is_in_symbol || (may_get_food_label && field.is_food_text()) {
                fields.push(field.clone());
            }
        }
        let mut money_fields: Vec<Field> = template.money_fields().filter(is_asked).cloned().collect();
        if self.has_column(&Field::SalePrice)
            || (self.has_column(&Field::Was) && self.design()?.shows_as_money(&Field::Was))
        {
            money_fields.push(Field::Was);
        }
        Ok((fields, money_fields))
    }
}
