//! Everything that decides how labels look.

use std::path::PathBuf;

use super::item::field_key;
use super::template::Template;
use crate::amount::MoneyStyle;
use crate::base::keyword::keywords;
use crate::base::message::{Message, message};
use crate::base::remedy::named;
use crate::rasterizer::SymbolStyle;
use crate::units::{Millimetres, Size};

keywords! {
    /// A clockwise turn of the whole label.
    pub enum Rotation: "rotation" {
        /// Bars along the roll, which prints their widths most exactly.
        Upright = "0",
        /// A quarter turn.
        Right = "90",
        /// Half a turn.
        UpsideDown = "180",
        /// Three quarters of a turn.
        Left = "270",
    }
}

impl Rotation {
    pub(super) fn quarter_turns(self) -> u8 {
        self as u8
    }

    pub(super) fn is_sideways(self) -> bool {
        matches!(self, Self::Right | Self::Left)
    }
}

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
            _ => &[],
        };
        // With a weight, the default is `produce`, which shows all that the others do but a quantity.
        let default = Template::find("produce").ok();
        let Some(template) = self.template.as_ref().or(default.as_ref()) else {
            return false;
        };
        template.fields().iter().any(|shown| *shown == field_key(field) || shown_in.contains(shown))
    }

    /// The files that it was made from.
    pub(crate) fn files(&self) -> Vec<PathBuf> {
        let of_template = self.template.iter().flat_map(Template::files);
        of_template.chain(self.logo.clone()).chain(self.fonts.iter().cloned()).collect()
    }

    /// Its own settings that would have no effect, in words.
    pub(crate) fn unused(&self) -> Vec<Message> {
        let mut unused = Vec::new();
        if self.shelf_life_days.is_some() && !self.shows("best_before") {
            unused.push(message!(
                "{} is not used, because the template does not show {{best_before}}",
                named("best_before")
            ));
        }
        let shows_a_date =
            self.shows("today") || (self.shelf_life_days.is_some() && self.shows("best_before"));
        if self.today.is_some() && !shows_a_date {
            unused.push(message!("{} is not used, because the template shows no date", named("date")));
        }
        if self.logo.is_some() && self.template.as_ref().is_some_and(|template| !template.has_a_logo_slot()) {
            unused.push(message!("{} is not used, because the template has no place for one", named("logo")));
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
