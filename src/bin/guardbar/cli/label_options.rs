//! Options for how labels look and how the paper moves.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;
use guardbar::for_cli::{quoted, suggestion};
use guardbar::job::{Cut, PrintSettings, Stock, Wire};
use guardbar::{
    DecimalMark, Design, Dots, Error, Item, Millimetres, MoneyStyle, Result, Rotation, Side, Size, Template,
};

use super::options::{keyword, pair, parsed};
use super::say;

/// A size, or `auto` to set a saved one aside.
#[derive(Clone, Copy)]
pub struct SizeOrAuto(pub Option<Size>);

impl FromStr for SizeOrAuto {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        (text != "auto").then(|| text.parse()).transpose().map(Self)
    }
}

fn offset(text: &str) -> std::result::Result<Millimetres, String> {
    Millimetres::parse_signed(text).map_err(|error| say::in_one_line(&error))
}

#[derive(Args)]
#[command(next_help_heading = "Paper")]
pub struct PaperOptions {
    /// The label's size in millimetres, width first: 40x30 [default: auto, for continuous paper]
    #[arg(long, value_name = "WxH", value_parser = parsed::<SizeOrAuto>, help_heading = None::<&str>)]
    size: Option<SizeOrAuto>,
    /// The gap or mark between labels
    #[arg(long, value_name = "MM", value_parser = parsed::<Millimetres>)]
    gap: Option<Millimetres>,
    /// What is on the roll [default: gap, given a size and either a gap or a sensor]
    #[arg(long, value_parser = keyword::<Stock>(Stock::KEYWORDS))]
    stock: Option<Stock>,
    /// Move the print to the right, or if negative to the left
    #[arg(long, value_name = "MM", value_parser = offset, allow_hyphen_values = true)]
    offset_x: Option<Millimetres>,
    /// Left blank at the top of each label, or if negative at the bottom
    #[arg(long, value_name = "MM", value_parser = offset, allow_hyphen_values = true)]
    offset_y: Option<Millimetres>,
    /// When to cut [default: each, if there is a cutter]
    #[arg(long, value_name = "WHEN", value_parser = keyword::<Cut>(Cut::KEYWORDS))]
    cut: Option<Cut>,
    /// From 0 to 100 of the printer's range
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(0..=100))]
    darkness: Option<u8>,
    /// From 1, the slowest, to 9; inches a second on label printers
    #[arg(long, value_name = "LEVEL", value_parser = clap::value_parser!(u8).range(1..=9))]
    speed: Option<u8>,
    /// Whether to send the same dots in fewer bytes [default: auto, compact on serial lines]
    #[arg(long, value_parser = keyword::<Wire>(Wire::KEYWORDS), help_heading = "Connection")]
    wire: Option<Wire>,
}

impl PaperOptions {
    pub fn design(&self) -> Design {
        let mut design = Design::new();
        design.size = self.size.and_then(|size| size.0);
        design.offset_x = self.offset_x.unwrap_or_default();
        design.offset_y = self.offset_y.unwrap_or_default();
        design
    }

    pub fn settings(&self) -> PrintSettings {
        let mut settings = PrintSettings::default();
        settings.stock = self.stock;
        settings.gap = self.gap;
        settings.cut = self.cut;
        settings.darkness = self.darkness;
        settings.speed = self.speed;
        settings.wire = self.wire.unwrap_or_default();
        settings
    }
}

#[derive(Args)]
pub struct LabelOptions {
    #[command(flatten)]
    pub paper: PaperOptions,

    /// barcode, product, shelf, produce, or a file [default: by the fields given]
    #[arg(long, value_name = "NAME", help_heading = "Label")]
    template: Option<String>,
    /// A value for a field of the template, such as lot=A12
    #[arg(long, value_name = "KEY=VALUE", value_parser = pair, help_heading = "Label")]
    field: Vec<(String, String)>,
    /// A PNG, JPEG or PBM for the template's logo
    #[arg(long, value_name = "FILE", help_heading = "Label")]
    logo: Option<PathBuf>,
    /// A font to prefer to the built-in one
    #[arg(long, value_name = "FILE", help_heading = "Label")]
    pub font: Vec<PathBuf>,
    /// Turn the label clockwise
    #[arg(long, value_name = "DEGREES", value_parser = keyword::<Rotation>(Rotation::KEYWORDS), help_heading = "Label")]
    rotate: Option<Rotation>,
    /// Show a best-before date this many days from today
    #[arg(long, value_name = "DAYS", help_heading = "Label")]
    best_before: Option<u16>,
    /// The day to take for today, as 2026-12-20
    #[arg(long, help_heading = "Label")]
    date: Option<String>,
    /// How to write dates, as for strftime: %d/%m/%Y [default: %Y-%m-%d]
    #[arg(long, value_name = "FORMAT", help_heading = "Label")]
    pub date_format: Option<String>,

    /// The sign or code for prices that are written without one
    #[arg(long, value_name = "SIGN", help_heading = "Prices")]
    currency: Option<String>,
    /// Where the currency stands [default: after a decimal comma, before a point]
    #[arg(long, value_name = "SIDE", value_parser = keyword::<Side>(Side::KEYWORDS), help_heading = "Prices")]
    currency_side: Option<Side>,
    /// The decimal mark to show; it also settles a price such as 1,250
    #[arg(long, value_name = "MARK", value_parser = keyword::<DecimalMark>(DecimalMark::KEYWORDS), help_heading = "Prices")]
    decimal: Option<DecimalMark>,
    /// What to put between thousands [default: as each price is written]
    #[arg(long, value_name = "CHARACTER", value_parser = [" ", ".", ",", "'"], hide_possible_values = true, help_heading = "Prices")]
    thousands: Option<String>,
    /// Round prices to this many decimals [default: those of the currency]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(0..=4), help_heading = "Prices")]
    decimals: Option<u8>,

    /// The width of the narrowest bar [default: the nearest to 0.33 mm that fits]
    #[arg(long, value_name = "DOTS", help_heading = "Bars")]
    module: Option<u8>,
    /// The height of the bars [default: the standard's, or what the label has room for]
    #[arg(long, value_name = "MM", value_parser = parsed::<Millimetres>, help_heading = "Bars")]
    bar_height: Option<Millimetres>,
    /// Thin every bar, for a printer that bleeds
    #[arg(long, value_name = "DOTS", help_heading = "Bars")]
    bar_reduction: Option<u8>,
    /// Refuse bars shorter than the standard's
    #[arg(long, help_heading = "Bars")]
    strict: bool,
}

impl LabelOptions {
    fn template(&self) -> Result<Option<Template>> {
        self.template.as_deref().map(Template::find).transpose()
    }

    /// The fields of the chosen template, or else of this built-in one.
    fn template_fields(&self, otherwise: &str) -> Result<Vec<String>> {
        let template = Template::find(self.template.as_deref().unwrap_or(otherwise))?;
        Ok(template.fields().into_iter().map(str::to_owned).collect())
    }

    /// Unasked, a column that happens to be called "origin" stays off the label.
    pub fn fields_from_a_list(&self, is_weighed: bool) -> Result<Vec<String>> {
        let mut fields = self.template_fields(if is_weighed { "produce" } else { "product" })?;
        if self.template.is_none() && !is_weighed {
            fields.retain(|field| field != "origin");
        }
        Ok(fields)
    }

    /// A mistyped key would otherwise leave its value off the label in silence.
    pub fn warn_of_unused_fields<'a>(&'a self, others: impl IntoIterator<Item = &'a str>) -> Result<()> {
        let design = self.design()?;
        for key in self.field.iter().map(|(key, _)| key.as_str()).chain(others) {
            if !design.shows(key) {
                let known = BTreeSet::from_iter(self.template_fields("produce")?);
                let remedy = if known.is_empty() {
                    "choose another with --template".to_owned()
                } else {
                    suggestion(key, known.iter().map(String::as_str))
                };
                say::warning(format!("the template does not show the field {}; {remedy}", quoted(key)));
            }
        }
        Ok(())
    }

    pub fn money(&self) -> MoneyStyle {
        let mut money = MoneyStyle::default();
        money.currency.clone_from(&self.currency);
        money.side = self.currency_side;
        money.mark = self.decimal;
        money.thousands =
            self.thousands.as_ref().and_then(|separator| separator.replace(' ', "\u{a0}").chars().next());
        money.decimals = self.decimals;
        money
    }

    pub fn design(&self) -> Result<Design> {
        let mut design = self.paper.design();
        design.template = self.template()?;
        design.logo.clone_from(&self.logo);
        design.fonts.clone_from(&self.font);
        design.rotation = self.rotate;
        design.shelf_life_days = self.best_before;
        design.today.clone_from(&self.date);
        design.date_format.clone_from(&self.date_format);
        design.money = self.money();
        design.symbol.module = self.module.map(|dots| Dots(dots.into()));
        design.symbol.bar_height = self.bar_height;
        design.symbol.bar_reduction = Dots(self.bar_reduction.unwrap_or(0).into());
        design.strict = self.strict;
        Ok(design)
    }

    pub fn with_fields(&self, item: Item) -> Result<Item> {
        self.field.iter().try_fold(item, |item, (key, value)| item.with_field_in(key, value, &self.money()))
    }
}
