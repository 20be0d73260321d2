//! What the settings mean to each part of the library.

use std::time::Duration;

use super::Settings;
use crate::amount::MoneyStyle;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::message::message;
use crate::base::remedy::{Remedy, Task, choose, set};
use crate::code::Parser;
use crate::job::Control;
use crate::label::{Design, Template};
use crate::language::PrintSettings;
use crate::list::ListOptions;
use crate::profile::Profile;
use crate::transport::Address;
use crate::units::Dots;

const SHORTEST_TIMEOUT: Duration = Duration::from_millis(100);

impl Settings {
    /// The printer's address, with the speed and flow control of its line. There is no default.
    pub fn printer(&self) -> Result<Address> {
        let Some(printer) = self.values.printer.clone() else {
            let (printers, setup) = (Remedy::Run(Task::Printers), Remedy::Run(Task::Setup));
            return Err(Error::new(ErrorKind::Usage, "no printer is chosen")
                .with_advice(message!(
                    "add {} ({} lists them), or run {} once",
                    choose("printer", "ADDRESS"),
                    printers,
                    setup
                ))
                .with_advice(message!(
                    "without a printer, try {} or {}",
                    Remedy::Run(Task::DryRun),
                    set("printer", "mock:labels")
                )));
        };
        Ok(printer.with_line(self.values.baud.map(|baud| baud.0), self.values.flow))
    }

    /// The printer's model.
    pub fn profile(&self) -> Result<Profile> {
        Profile::find(self.values.profile.as_deref().unwrap_or(Profile::DEFAULT))
    }

    /// How codes are read.
    pub fn parser(&self) -> Parser {
        Parser::new().kind(self.values.symbology).twelve(self.values.twelve)
    }

    /// How labels look.
    pub fn design(&self) -> Result<Design> {
        let values = &self.values;
        let mut design = self.paper_design();
        design.template = values.template.as_deref().map(Template::find).transpose()?;
        design.logo = values.logo.clone();
        design.fonts = values.font.clone();
        design.rotation = values.rotate;
        design.shelf_life_days = values.best_before.map(|days| days.0);
        design.today = values.date.clone();
        design.date_format = values.date_format.clone();
        design.money = self.money();
        design.symbol.module = values.module.map(|dots| Dots(dots.0));
        design.symbol.bar_height = values.bar_height;
        design.symbol.bar_reduction = Dots(values.bar_reduction.map_or(0, |dots| dots.0));
        design.strict = values.strict;
        Ok(design)
    }

    /// How the paper is handled.
    pub fn print_settings(&self) -> PrintSettings {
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

    /// How patient a job is, and where it keeps its state.
    pub fn control<'a>(&self) -> Control<'a> {
        let mut control = Control::new();
        if let Some(wait) = self.values.wait {
            control = control.with_wait(wait);
        }
        if let Some(timeout) = self.values.timeout {
            control = control.with_timeout(timeout.max(SHORTEST_TIMEOUT));
        }
        if let Some(file) = &self.file {
            control = control.protecting(file);
        }
        if let Some(folder) = &self.state_folder {
            control = control.with_state_folder(folder);
        }
        control
    }

    /// Where labels lie, and nothing of what they show.
    pub(crate) fn paper_design(&self) -> Design {
        Design {
            size: self.values.size.and_then(|size| size.0),
            offset_x: self.values.offset_x.map(|offset| offset.0).unwrap_or_default(),
            offset_y: self.values.offset_y.map(|offset| offset.0).unwrap_or_default(),
            ..Design::new()
        }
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
        let is_weighed = values.column.iter().any(|(field, _)| field == "weight");
        let template = Template::find(values.template.as_deref().unwrap_or(if is_weighed {
            "produce"
        } else {
            "product"
        }))?;
        let mut fields: Vec<String> = template.fields().into_iter().map(str::to_owned).collect();
        // Unasked, a column that happens to be called "origin" stays off the label.
        if values.template.is_none() && !is_weighed {
            fields.retain(|field| field != "origin");
        }
        Ok(ListOptions {
            parser: self.parser(),
            encoding: values.encoding.clone(),
            sheet: values.sheet.clone(),
            columns: values.column.clone(),
            money: self.money(),
            date_format: values.date_format.clone(),
            fonts: values.font.clone(),
            fields,
            ..ListOptions::default()
        })
    }
}
