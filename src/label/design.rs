//! Everything that decides how labels look.

use std::path::PathBuf;

use super::rotation::Rotation;
use super::template::Template;
use super::vocabulary::built_in_name;
use crate::amount::{MoneyStyle, Quantity};
use crate::base::diagnostic::{input_error, quote};
use crate::base::error::Result;
use crate::date::DateSetting;
use crate::date::names::has_names;
use crate::field::Field;
use crate::font::HanForms;
use crate::rasterizer::SymbolStyle;
use crate::units::{Millimetres, Size};

const DEFAULT_COLUMN_GAP: Millimetres = Millimetres(2.0);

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
    /// Overrides the template's.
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
    /// Days to `{best_before}`, from an item's packing date or else from today. An item's own date goes first.
    pub shelf_life_days: Option<u16>,
    /// The other dates for items that have none of their own.
    pub(crate) dates: Vec<(Field, DateSetting)>,
    /// How dates are written, in the notation of `strftime`. By default `%Y-%m-%d`.
    pub date_format: Option<String>,
    /// How many labels stand side by side on the roll. [`Design::size`] is then that of one.
    pub across: Option<u8>,
    /// Between those labels. By default 2 mm.
    pub column_gap: Option<Millimetres>,
    /// The language of fixed words such as "Best before", and of the names in dates: a code such as `fr`, or a file. By default English.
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

    /// Whether the labels show this field, or something that is worked out from it.
    pub fn shows(&self, field: &str) -> bool {
        let field = Field::named(field);
        self.templates().iter().any(|template| template.uses(&field))
    }

    pub(crate) fn shows_as_money(&self, field: &Field) -> bool {
        self.templates().iter().any(|template| template.money_fields().any(|shown| shown == field))
    }

    pub(super) fn date_setting(&self, field: &Field) -> Option<&DateSetting> {
        self.dates.iter().find(|(own, _)| own == field).map(|(_, setting)| setting)
    }

    /// Whether it gives this date to items that have none of their own.
    pub(crate) fn gives(&self, field: &Field) -> bool {
        self.date_setting(field).is_some() || (*field == Field::BestBefore && self.shelf_life_days.is_some())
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

    /// A shop that writes its currency in one of these scripts writes its products in the same way.
    pub(super) fn han_forms(&self) -> Option<HanForms> {
        let of_the_currency = || match self.money.currency.as_deref()? {
            "円" | "JPY" => Some(HanForms::Japanese),
            "원" | "₩" | "KRW" => Some(HanForms::Korean),
            "CNY" => Some(HanForms::SimplifiedChinese),
            "NT$" | "TWD" | "HK$" | "HKD" => Some(HanForms::TraditionalChinese),
            _ => None,
        };
        self.han_forms_of_language().or_else(of_the_currency)
    }

    pub(super) fn han_forms_of_language(&self) -> Option<HanForms> {
        HanForms::of_language(built_in_name(self.language.as_deref()?))
    }

    /// Whether its dates show the name of a month or a weekday.
    pub(super) fn has_date_names(&self) -> bool {
        self.date_format.as_deref().is_some_and(has_names)
    }

    pub(crate) fn labels_across(&self) -> usize {
        self.across.map_or(1, usize::from).max(1)
    }

    pub(super) fn gap_across(&self) -> Millimetres {
        self.column_gap.unwrap_or(DEFAULT_COLUMN_GAP)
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
            None => Err(input_error!(NotAFirstNumber, text = quote(first))),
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

    /// Whether no two labels are alike.
    pub(crate) fn is_numbered(&self) -> bool {
        self.template.as_ref().is_some_and(|template| template.shows(&Field::Number))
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
