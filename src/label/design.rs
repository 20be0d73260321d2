//! Everything that decides how labels look.

use std::path::PathBuf;

use super::item::{Item, field_key};
use super::rotation::Rotation;
use super::template::Template;
use crate::amount::{MoneyStyle, Quantity};
use crate::base::error::{Error, Result};
use crate::base::message::{Message, message};
use crate::base::remedy::named;
use crate::base::words::quoted;
use crate::rasterizer::SymbolStyle;
use crate::units::{Millimetres, Size};

const USUAL_COLUMN_GAP: Millimetres = Millimetres(2.0);

/// How labels look. Start from [`Design::new`] and change what you need.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Design {
    /// By default each item gets the built-in template that suits its fields.
    pub template: Option<Template>,
    /// By default the head's width, and as long as the content needs.
    pub size: Option<Size>,
    /// Moves the print to the right, or if negative to the left. For a narrow roll under a wide head
    /// that does not centre it, this is the way from the head's left edge to the label's.
    pub offset_x: Millimetres,
    /// Left blank at the top of each label, for a printer that starts too early. If negative, at the bottom.
    pub offset_y: Millimetres,
    /// Overrules the template's.
    pub rotation: Option<Rotation>,
    /// The bars.
    pub symbol: SymbolStyle,
    /// Refuse bars shorter than the standard's, instead of warning.
    pub strict: bool,
    /// Currency and separators.
    pub money: MoneyStyle,
    /// Fonts to prefer to the embedded one.
    pub fonts: Vec<PathBuf>,
    /// A picture for the template's logo slot.
    pub logo: Option<PathBuf>,
    /// The day that `{today}` shows, as `2026-12-20`. By default the clock's.
    pub today: Option<String>,
    /// Days from today to `{best_before}`.
    pub shelf_life_days: Option<u16>,
    /// In the notation of `strftime`. By default `%Y-%m-%d`.
    pub date_format: Option<String>,
    /// How many labels stand side by side on the roll. [`Design::size`] is then that of one.
    pub across: Option<u8>,
    /// Between those labels. By default 2 mm.
    pub column_gap: Option<Millimetres>,
    /// The language of fixed words such as "Best before": a code such as `fr`, or a file. By default English.
    pub language: Option<String>,
    /// What unit prices are for, such as 100 g: one each for weights, volumes, lengths and pieces.
    pub unit_price_per: Vec<Quantity>,
    /// The `{number}` of a job's first label, with any zeros in front. By default 1.
    pub first_number: Option<String>,
    /// Adds a QR code with a GS1 Digital Link that starts with this, such as `https://example.com`.
    pub digital_link: Option<String>,
}

impl Design {
    /// The default design.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether its labels show this field, or something that is worked out from it.
    pub fn shows(&self, field: &str) -> bool {
        let shown_in: &[&str] = match field_key(field).as_str() {
            "quantity" | "price" => &["unit_price"],
            "weight" | "price_per_kg" => &["unit_price", "price"],
            "today" => &["packed"],
            "sale_price" => &["price"],
            _ => &[],
        };
        let is_shown = |shown: &&str| *shown == field_key(field) || shown_in.contains(shown);
        self.templates().iter().any(|template| template.fields().iter().any(is_shown))
    }

    pub(crate) fn shows_as_money(&self, key: &str) -> bool {
        self.templates().iter().any(|template| template.money_fields().any(|field| field == key))
    }

    /// The built-in templates that an item may get unasked. None, if the chosen one serves every item.
    pub(super) fn default_templates(&self) -> &'static [&'static str] {
        let serves_all = self.template.as_ref().is_some_and(|template| template.only_with.is_none());
        if serves_all { &[] } else { &Template::DEFAULTS }
    }

    /// Every template that an item may get.
    pub(crate) fn templates(&self) -> Vec<Template> {
        let defaults = self.default_templates().iter().filter_map(|name| Template::find(name).ok());
        self.template.clone().into_iter().chain(defaults).collect()
    }

    pub(crate) fn labels_across(&self) -> usize {
        self.across.map_or(1, usize::from).max(1)
    }

    pub(super) fn gap_across(&self) -> Millimetres {
        self.column_gap.unwrap_or(USUAL_COLUMN_GAP)
    }

    /// The size of a whole row of labels, which is what the printer takes for one.
    pub(crate) fn row_size(&self) -> Option<Size> {
        Some(row_of(self.size?, self.labels_across(), self.gap_across()))
    }

    /// The `{number}` of the label that has `index` others before it.
    pub(super) fn running_number(&self, index: usize) -> Result<String> {
        let first = self.first_number.as_deref().unwrap_or("1");
        match first.parse::<u64>().ok().and_then(|first| first.checked_add(index as u64)) {
            Some(number) => Ok(format!("{number:0width$}", width = first.len())),
            None => Err(Error::input(format!("{} cannot start a running number", quoted(first)))
                .with_help("write it like 1 or 0001")),
        }
    }

    /// The files that it was made from.
    pub(crate) fn files(&self) -> Vec<PathBuf> {
        let of_template = self.template.iter().flat_map(Template::files);
        of_template
            .chain(self.logo.clone())
            .chain(self.fonts.iter().cloned())
            .chain(self.language.iter().map(PathBuf::from))
            .collect()
    }

    /// Its own settings that would have no effect, in words.
    pub(crate) fn unused(&self, items: &[Item]) -> Vec<Message> {
        let mut unused = Vec::new();
        if self.shelf_life_days.is_some() && !self.shows("best_before") {
            unused.push(message!(
                "{} is not used, because the template does not show {{best_before}}",
                named("best_before")
            ));
        }
        let has_its_own = |item: &Item| item.field("best_before").is_some_and(|date| !date.is_empty());
        if self.shelf_life_days.is_some() && items.iter().any(has_its_own) {
            unused.push(message!(
                "{} is not used for an item that has a date of its own",
                named("best_before")
            ));
        }
        // Of the default templates, only the one for weighed goods shows the day of packing.
        let may_show_today =
            self.template.is_some() || items.is_empty() || items.iter().any(|item| item.weight().is_some());
        let shows_a_date = || {
            (may_show_today && self.shows("today"))
                || (self.shelf_life_days.is_some() && self.shows("best_before"))
        };
        if self.today.is_some() && !shows_a_date() {
            unused.push(message!("{} is not used, because the template shows no date", named("date")));
        }
        if self.logo.is_some() && self.template.as_ref().is_some_and(|template| !template.has_a_logo_slot()) {
            unused.push(message!("{} is not used, because the template has no place for one", named("logo")));
        }
        if self.first_number.is_some() && !self.shows("number") {
            unused.push(message!(
                "{} is not used, because the template does not show {{number}}",
                named("first_number")
            ));
        }
        if self.column_gap.is_some() && self.labels_across() == 1 {
            unused.push(message!("{} is not used without {}", named("column_gap"), named("across")));
        }
        if self.language.is_some()
            && self.template.as_ref().is_some_and(|template| !template.has_fixed_words())
        {
            unused
                .push(message!("{} is not used, because the template has no fixed word", named("language")));
        }
        let quantities = || items.iter().filter_map(|item| item.weight().or(item.details().quantity));
        let is_compared = |quantity: Quantity| self.unit_price_per.iter().any(|base| base.is_like(quantity));
        if !self.unit_price_per.is_empty() && quantities().next().is_some() && !quantities().any(is_compared)
        {
            unused.push(message!(
                "{} is not used, because no quantity here is measured that way",
                named("unit_price_per")
            ));
        }
        if self.money.has_one_mark_for_both() {
            unused.push(message!(
                "{} is left out, because {} has the same mark",
                named("thousands"),
                named("decimal")
            ));
        }
        unused
    }

    /// Whether no two labels are alike.
    pub(crate) fn is_numbered(&self) -> bool {
        self.template.as_ref().is_some_and(|template| template.fields().contains(&"number"))
    }

    /// Sets [`Design::size`].
    #[must_use]
    pub fn with_size(self, size: Size) -> Self {
        Self { size: Some(size), ..self }
    }

    /// Sets [`Design::template`].
    #[must_use]
    pub fn with_template(self, template: Template) -> Self {
        Self { template: Some(template), ..self }
    }
}

pub(super) fn row_of(label: Size, across: usize, gap: Millimetres) -> Size {
    Size::new(label.width * across as f64 + gap * (across - 1) as f64, label.height)
}
