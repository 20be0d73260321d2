//! A user's choices about the bars, and the sizes that they leave open.

use std::ops::RangeInclusive;

use super::{Family, Geometry};
use crate::base::error::{Error, Result};
use crate::base::message::{Message, message};
use crate::base::remedy::named;
use crate::code::Code;
use crate::units::{Dots, Millimetres, Resolution};

const SMALLEST_MODULE: Millimetres = Millimetres(0.249);
const LARGEST_MODULE: Millimetres = Millimetres(0.660);
/// Bars give way to text on a small label, but not below this.
pub(crate) const SHORTEST_BARS: Millimetres = Millimetres(8.0);
const CHOSEN_BAR_HEIGHTS: RangeInclusive<Millimetres> = Millimetres(4.0)..=Millimetres(200.0);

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

    pub(super) fn choices(
        self,
        family: &dyn Family,
        code: &Code,
        resolution: Resolution,
        room: Dots,
    ) -> Result<Vec<Geometry>> {
        let mut choices: Vec<Geometry> =
            self.usable_modules(resolution).map(|module| family.geometry(code, resolution, module)).collect();
        let room = room.min(resolution.dots(family.widest()));
        if let Some(height) = self.bar_height {
            choices.iter_mut().for_each(|geometry| geometry.bars = resolution.dots(height));
        }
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
            |geometry: &Geometry| (resolution.millimetres(geometry.module).0 - family.best_module().0).abs();
        choices.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        Ok(choices)
    }
}
