//! The room that one item has on its label, and the symbols that fit into it.

use crate::base::diagnostic::input_error;
use crate::base::error::Error;
use crate::base::remedy::unset;
use crate::font::Ink;
use crate::label::design::Design;
use crate::label::template::Template;
use crate::label::{Item, LayoutWarning};
use crate::rasterizer::{Geometry, MIN_BAR_HEIGHT, NOMINAL_MODULE};
use crate::units::{Dots, Millimetres, Resolution};

/// Shorter bars than these need careful aim, and get a warning.
const EASY_BARS: Millimetres = Millimetres(9.0);
const CONVEYOR_MODULE: Millimetres = Millimetres(0.495);
/// Text beside a symbol gets at least this width.
const MIN_TEXT_WIDTH: Millimetres = Millimetres(10.0);
/// A module is widened to suit a large label only while the bars keep this share of the standard's height.
const MIN_BAR_SHARE_IF_WIDENED: f64 = 0.4;

/// One item on one label.
pub(super) struct Room<'a> {
    pub(super) item: &'a Item,
    pub(super) template: &'a Template,
    pub(super) design: &'a Design,
    pub(super) resolution: Resolution,
    /// Inside any frame.
    pub(super) width: Dots,
    /// `None` on continuous paper.
    pub(super) height: Option<Dots>,
    /// Best first. Empty if the label has no symbol.
    pub(super) symbols: Vec<Geometry>,
    /// Whether the user has set the height of the bars, which then never changes.
    pub(super) has_chosen_bars: bool,
    /// The QR code of a Digital Link.
    pub(super) link: Option<Ink>,
}

impl Room<'_> {
    /// The best symbol that scans easily within this height. A large label gets a wider module, up to `scale` times the usual.
    pub(super) fn symbol_within(&self, height: Option<Dots>, scale: f64) -> Option<Geometry> {
        let fitting = || self.symbols.iter().filter_map(|&symbol| self.cut_to(symbol, height));
        let usual = fitting()
            .min_by_key(|&symbol| (self.is_hard_to_aim_at(symbol), self.is_short_for_conveyors(symbol)))?;
        if !self.template.follows_the_label || self.height.is_none() {
            return Some(usual);
        }
        let is_tall_enough = |symbol: &Geometry| {
            if self.has_chosen_bars {
                true
            } else if self.is_a_case() {
                symbol.bars >= usual.bars
            } else {
                symbol.bars.0 as f64 >= symbol.standard_bars.0 as f64 * MIN_BAR_SHARE_IF_WIDENED
            }
        };
        let is_wider = |symbol: &Geometry| {
            symbol.module > usual.module
                && self.resolution.millimetres(symbol.module) <= NOMINAL_MODULE * scale
        };
        fitting().filter(is_wider).filter(is_tall_enough).max_by_key(|symbol| symbol.module).or(Some(usual))
    }

    /// With bars no taller than the template wants, unless the user or the kind of code asks for more.
    pub(super) fn lowered(&self, mut symbol: Geometry, scale: f64) -> Geometry {
        let wanted = self.template.symbol().and_then(|place| place.height);
        if let Some(wanted) = wanted.filter(|_| !self.is_a_case()) {
            let bars = self.resolution.dots(wanted * scale).max(self.resolution.dots(EASY_BARS));
            symbol.bars = symbol.bars.min(bars.max(self.min_bars(symbol)));
        }
        symbol
    }

    /// The best symbol that leaves the text half the label's width, and scans easily.
    pub(super) fn symbol_for_half(&self) -> Option<Geometry> {
        let height = self.height.map(|height| height - self.resolution.dots(self.template.margin) * 2);
        let is_easy =
            |symbol: Geometry| self.cut_to(symbol, height).is_some_and(|cut| !self.is_hard_to_aim_at(cut));
        let symbol =
            self.symbols.iter().copied().find(|&symbol| symbol.width * 2 <= self.width && is_easy(symbol));
        symbol.filter(|&symbol| self.leaves_room_for_text(symbol))
    }

    /// The narrowest symbol, if that leaves any room beside it.
    pub(super) fn narrowest_symbol(&self) -> Option<Geometry> {
        let symbol = self.symbols.iter().copied().min_by_key(|symbol| symbol.width);
        symbol.filter(|&symbol| self.leaves_room_for_text(symbol))
    }

    fn leaves_room_for_text(&self, symbol: Geometry) -> bool {
        self.width - symbol.width >= self.resolution.dots(MIN_TEXT_WIDTH)
    }

    /// The symbol with its bars cut down to fit a height, if they may be.
    pub(super) fn cut_to(&self, mut symbol: Geometry, height: Option<Dots>) -> Option<Geometry> {
        let min_bars = self.min_bars(symbol);
        if let Some(height) = height {
            symbol.bars = symbol.bars - (symbol.height() - height);
        }
        (symbol.bars >= min_bars).then_some(symbol)
    }

    fn min_bars(&self, symbol: Geometry) -> Dots {
        if self.design.strict {
            symbol.standard_bars.max(symbol.bars)
        } else if self.has_chosen_bars {
            symbol.bars
        } else {
            self.resolution.dots_at_least(MIN_BAR_HEIGHT)
        }
    }

    fn is_a_case(&self) -> bool {
        self.item.code().symbology().is_for_cases()
    }

    pub(super) fn is_hard_to_aim_at(&self, symbol: Geometry) -> bool {
        !self.has_chosen_bars && symbol.bars < self.resolution.dots(EASY_BARS)
    }

    pub(super) fn is_short_for_conveyors(&self, symbol: Geometry) -> bool {
        self.is_a_case() && symbol.bars < symbol.standard_bars
    }

    pub(super) fn is_narrow_for_conveyors(&self, symbol: Geometry) -> bool {
        self.is_a_case() && self.resolution.millimetres(symbol.module) < CONVEYOR_MODULE
    }

    /// Where a symbol is smaller than its scanners would like.
    pub(super) fn symbol_warnings(&self, symbol: Geometry) -> Vec<LayoutWarning> {
        let height = self.resolution.millimetres(symbol.bars);
        let mut warnings = Vec::new();
        if self.is_narrow_for_conveyors(symbol) {
            warnings.push(LayoutWarning::NarrowForConveyors {
                module: self.resolution.millimetres(symbol.module),
            });
        }
        if self.is_short_for_conveyors(symbol) {
            warnings.push(LayoutWarning::ShortForConveyors { height });
        } else if symbol.bars < self.resolution.dots(EASY_BARS) {
            warnings.push(LayoutWarning::ShortBars {
                height,
                standard: self.resolution.millimetres(symbol.standard_bars),
            });
        }
        warnings
    }

    /// The refusal of a label that is too low for its text and its shortest bars.
    pub(super) fn too_low(&self) -> Error {
        let Some(min_bars) = self.symbols.iter().map(|&symbol| self.min_bars(symbol)).min() else {
            return input_error!(NoRoomForText);
        };
        let code = self.item.code();
        let height = self.resolution.millimetres(min_bars).rounded(1);
        if self.design.strict {
            return input_error!(NoRoomForFullBars, code, height).with_remedy(unset("strict"));
        }
        match &self.link {
            Some(link) => input_error!(
                NoRoomForBarcodeAndQr,
                code,
                height,
                side = self.resolution.millimetres(link.width).rounded(1)
            ),
            None => input_error!(NoRoomForBarcode, code, height),
        }
    }
}
