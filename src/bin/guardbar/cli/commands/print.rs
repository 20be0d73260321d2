use clap::Args;
use guardbar::{Code, Item, Job, Result};

use crate::cli::label_options::LabelOptions;
use crate::cli::options::{CodeOptions, MadeCodeOptions};
use crate::cli::output::OutputOptions;
use crate::cli::stopped::{self, FromOption};
use crate::cli::{Exit, say};

/// Print labels for one or more codes
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar print 471951200288 --dry-run label.png
  guardbar print 9520000013851 --name 'Abricots secs' --price '4,35 €' --printer usb:
  guardbar print 1234 --in-store de-weight --weight 1.250 --price-per-kg 6,90 --preview")]
pub struct Print {
    /// An EAN-13, EAN-8, UPC, ISBN or ISSN; an add-on follows a +
    #[arg(value_name = "CODE", required = true)]
    numbers: Vec<String>,
    /// The product's name
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, help_heading = "Label")]
    name: Option<String>,
    /// The selling price: 4,35 or 4.35 or '4,35 €'
    #[arg(long, help_heading = "Label")]
    price: Option<String>,
    /// The net quantity, for the price per kilogram or litre: '250 g', '6 x 33 cl'
    #[arg(long, help_heading = "Label")]
    quantity: Option<String>,
    /// The weight of weighed goods, in kilograms unless it says
    #[arg(long, help_heading = "Label")]
    weight: Option<String>,
    /// With --weight, works out the price
    #[arg(long, value_name = "PRICE", help_heading = "Label")]
    price_per_kg: Option<String>,
    /// How many of each label
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    copies: u32,
    #[command(flatten)]
    output: OutputOptions,
    #[command(flatten)]
    label: LabelOptions,
    #[command(flatten)]
    codes: CodeOptions,
    #[command(flatten)]
    made: MadeCodeOptions,
    #[command(flatten)]
    from: FromOption,
}

impl Print {
    pub(super) fn run(self) -> Result<Exit> {
        let is_in_the_code = |key: &str| key != "name" && key != "quantity" && self.made.is_in_store();
        self.label
            .warn_of_unused_fields(self.fields().map(|(key, _)| key).filter(|key| !is_in_the_code(key)))?;
        let money = self.label.money();
        let items = self
            .numbers
            .iter()
            .map(|text| self.made.items(text, &self.codes, &money, |code| self.describe(code)));
        let items = items.collect::<Result<Vec<_>>>()?.concat();
        let mut job =
            Job::new(items, &self.output.profile.load()?, self.label.design()?, self.label.paper.settings())?;
        self.output.destination()?;
        if job.numbered_items().count() == 1 {
            tell_proof(&mut job)?;
        }
        let control = match self.from.skipped(&job)? {
            Some(skipped) => self.output.control().resuming_after(skipped),
            None => self.output.control(),
        };
        self.output.run(&mut job, control, stopped::advise)
    }

    fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        let fields = [
            ("name", &self.name),
            ("price", &self.price),
            ("quantity", &self.quantity),
            ("weight", &self.weight),
            ("price_per_kg", &self.price_per_kg),
        ];
        fields.into_iter().filter_map(|(key, value)| Some((key, value.as_deref()?)))
    }

    fn describe(&self, code: Code) -> Result<Item> {
        let item = Item::new(code).with_copies(self.copies as usize);
        self.label.with_fields(
            self.fields()
                .try_fold(item, |item, (key, value)| item.with_field_in(key, value, &self.label.money()))?,
        )
    }
}

fn tell_proof(job: &mut Job) -> Result<()> {
    let reading = job.labels().next().transpose()?.and_then(|label| label.reading);
    if let Some((reading, module, bleed)) = reading
        .as_ref()
        .and_then(|reading| Some((reading, reading.module_width()?, reading.bleed_tolerance()?)))
    {
        let (symbology, dots) = (reading.symbology(), reading.dots_per_module());
        say::note(format!(
            "proved {symbology} {reading}: {dots} dots a module ({module:.3}); each bar may bleed {bleed:.2}"
        ));
    }
    Ok(())
}
