//! A symbol's dimensions in dots, from the GS1 General Specifications.

use std::ops::RangeInclusive;

use crate::base::error::{Error, Result};
use crate::base::message::{Message, message};
use crate::base::remedy::named;
use crate::code::{Code, Symbology};
use crate::encoder::quiet_zones;
use crate::units::{Dots, Millimetres, Resolution};

pub(crate) const NOMINAL_MODULE: Millimetres = Millimetres(0.330);
/// 80 % of nominal. Thermal printers may go lower, if the symbol keeps this size's height and room.
const SMALLEST_USUAL_MODULE: Millimetres = Millimetres(0.264);
const SMALLEST_MODULE: Millimetres = Millimetres(0.249);
const LARGEST_MODULE: Millimetres = Millimetres(0.660);
/// Bars give way to text on a small label, but not below this.
pub(crate) const SHORTEST_BARS: Millimetres = Millimetres(8.0);
const CHOSEN_BAR_HEIGHTS: RangeInclusive<Millimetres> = Millimetres(4.0)..=Millimetres(200.0);
const QUIET_AFTER_ADD_ON: usize = 5;

/// Choices about the bars. The default suits a till.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct SymbolStyle {
    /// The width of one module. By default the allowed width nearest 0.33 mm that fits.
    pub module: Option<Dots>,
    /// The height of the bars, without the guards' extension. By default the standard's.
    pub bar_height: Option<Millimetres>,
    /// Taken off every bar and given to the next space, for a printer that bleeds.
    pub bar_reduction: Dots,
}

impl SymbolStyle {
    /// The module widths that the standard allows at this resolution.
    pub(crate) fn modules(resolution: Resolution) -> impl Iterator<Item = Dots> {
        let narrowest = resolution.dots_at_least(SMALLEST_MODULE).0.max(2);
        (narrowest..).map(Dots).take_while(move |&module| resolution.millimetres(module) <= LARGEST_MODULE)
    }

    /// A bar must keep two dots, and more than half a module, or digits are misread.
    fn bears_reduction(self, module: Dots) -> bool {
        module - self.bar_reduction >= Dots(2) && self.bar_reduction * 2 < module
    }

    fn usable_modules(self, resolution: Resolution) -> impl Iterator<Item = Dots> {
        Self::modules(resolution).filter(move |&module| {
            self.module.is_none_or(|chosen| chosen == module) && self.bears_reduction(module)
        })
    }

    pub(super) fn check(self, resolution: Resolution) -> Result<()> {
        let allowed: Vec<String> = Self::modules(resolution).map(|module| module.0.to_string()).collect();
        if allowed.is_empty() {
            return Err(Error::input(format!("{resolution} is too coarse for a barcode"))
                .with_help("use a finer printer"));
        }
        if let Some(module) = self.module.filter(|module| !allowed.contains(&module.0.to_string())) {
            let width = resolution.millimetres(module);
            return Err(Error::input(format!(
                "a module of {module} is {width:.3} at {resolution}; the standard allows {SMALLEST_MODULE} to {LARGEST_MODULE}"
            ))
            .with_advice(message!("choose {} from {}", named("module"), allowed.join(", "))));
        }
        if self.usable_modules(resolution).next().is_none() {
            return Err(Error::input(format!(
                "a bar reduction of {} would leave the bars too thin",
                self.bar_reduction
            ))
            .with_advice(message!(
                "a bar must keep two dots and more than half a module: widen {}, or reduce less",
                named("module")
            )));
        }
        match self.bar_height.filter(|height| !CHOSEN_BAR_HEIGHTS.contains(height)) {
            Some(height) => Err(Error::input(format!("a bar height of {height} is out of range"))
                .with_help(format!("give {} to {}", CHOSEN_BAR_HEIGHTS.start(), CHOSEN_BAR_HEIGHTS.end()))),
            None => Ok(()),
        }
    }

    pub(super) fn choices(self, code: &Code, resolution: Resolution, room: Dots) -> Result<Vec<Geometry>> {
        let mut choices: Vec<Geometry> =
            self.usable_modules(resolution).map(|module| self.geometry(code, resolution, module)).collect();
        let needed = choices.first().map_or(Dots(0), |narrowest| narrowest.width);
        choices.retain(|geometry| geometry.width <= room);
        if choices.is_empty() {
            let (needed_length, room_length) = (resolution.millimetres(needed), resolution.millimetres(room));
            let millimetres = needed_length.0.ceil();
            let remedy = if self.module.is_some() {
                message!("choose a smaller {}, or ", named("module"))
            } else {
                Message::default()
            };
            return Err(Error::input(format!(
                "{code} needs {needed} ({needed_length:.1}) with its quiet zones, but there are {room} ({room_length:.1})"
            ))
            .with_advice(message!("{}use a label and a printer at least {millimetres} mm wide", remedy)));
        }
        let distance =
            |geometry: &Geometry| (resolution.millimetres(geometry.module).0 - NOMINAL_MODULE.0).abs();
        choices.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        Ok(choices)
    }

    fn geometry(self, code: &Code, resolution: Resolution, module: Dots) -> Geometry {
        let (left, gap) = quiet_zones(code.symbology());
        let (main, nominal_height) = match code.symbology() {
            Symbology::Ean13 | Symbology::UpcA => (95, Millimetres(22.85)),
            Symbology::UpcE => (51, Millimetres(22.85)),
            Symbology::None => (0, Millimetres(0.0)),
            Symbology::Ean8 => (67, Millimetres(18.23)),
        };
        let add_on = code.add_on().map_or(0, |digits| 9 * digits.len() + 2 + QUIET_AFTER_ADD_ON);
        let modules = left + main + gap + add_on;
        let reckoned = Millimetres(resolution.millimetres(module).0.max(SMALLEST_USUAL_MODULE.0));
        let width = resolution.dots_at_least(reckoned * modules as f64);
        let standard_bars = resolution.dots_at_least(nominal_height * (reckoned.0 / NOMINAL_MODULE.0));
        Geometry {
            module,
            width,
            quiet_left: module * left + (width - module * modules) / 2,
            main: module * main,
            caption: if code.caption().is_some() { module * 9 } else { Dots(0) },
            bars: self.bar_height.map_or(standard_bars, |height| resolution.dots(height)),
            standard_bars,
        }
    }
}

/// The dimensions of one symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Geometry {
    pub(crate) module: Dots,
    /// With the quiet zones.
    pub(crate) width: Dots,
    pub(super) quiet_left: Dots,
    /// From the first guard to the last, without any add-on.
    pub(super) main: Dots,
    /// The room above the bars.
    pub(super) caption: Dots,
    pub(crate) bars: Dots,
    pub(crate) standard_bars: Dots,
}

impl Geometry {
    pub(crate) fn height(self) -> Dots {
        self.caption + self.bars + self.module + self.digit_height()
    }

    /// 2 mm at the narrowest module, which is the least that GS1 asks for.
    pub(super) fn digit_height(self) -> Dots {
        self.module * 8
    }

    pub(super) fn guard_drop(self) -> Dots {
        self.module * 5
    }

    /// Add-on bars end level with the guards, and are 66.36 modules tall beside bars of 69.24.
    pub(super) fn add_on_drop(self) -> Dots {
        (self.module * 788 / 100).min(self.bars - Dots(1))
    }
}
