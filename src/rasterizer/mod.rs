//! Modules to dots. Every module is the same whole number of dots, and nothing is resampled.

mod digits;
mod geometry;

pub use geometry::SymbolStyle;
pub(crate) use geometry::{Geometry, NOMINAL_MODULE, SHORTEST_BARS};

use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::code::Code;
use crate::encoder::{Module, Symbol, encode};
use crate::units::{Dots, Resolution};
use digits::Lettering;

/// Draws symbols with their digits and quiet zones.
///
/// ```
/// use guardbar::{Dots, Rasterizer, Resolution, SymbolStyle};
///
/// let mut rasterizer = Rasterizer::new(Resolution::DPI_203, SymbolStyle::default())?;
/// let symbol = rasterizer.draw(&"471951200288".parse()?, Dots(384))?;
/// assert_eq!(symbol.width(), Dots(113 * 3));
/// # Ok::<(), guardbar::Error>(())
/// ```
pub struct Rasterizer {
    resolution: Resolution,
    style: SymbolStyle,
    lettering: Lettering,
}

impl Rasterizer {
    /// Refuses a style that the standard does not allow at this resolution.
    pub fn new(resolution: Resolution, style: SymbolStyle) -> Result<Self> {
        style.check(resolution)?;
        Ok(Self { resolution, style, lettering: Lettering::new()? })
    }

    /// The symbol with the module nearest the nominal 0.33 mm that fits in `room`.
    pub fn draw(&mut self, code: &Code, room: Dots) -> Result<Bitmap> {
        if code.digits().is_empty() {
            return Ok(Bitmap::default());
        }
        let geometry = self.choices(code, room)?[0];
        let mut bitmap = Bitmap::new(geometry.width, geometry.height());
        self.paint(code, geometry, &mut bitmap, Dots(0), Dots(0));
        Ok(bitmap)
    }

    /// Every way to draw the code within `room`, best first. Never empty.
    pub(crate) fn choices(&self, code: &Code, room: Dots) -> Result<Vec<Geometry>> {
        self.style.choices(code, self.resolution, room)
    }

    /// Paints onto rows of `label` that are still blank: they are copied, not merged.
    pub(crate) fn paint(
        &mut self,
        code: &Code,
        geometry: Geometry,
        label: &mut Bitmap,
        left: Dots,
        top: Dots,
    ) {
        let symbol = encode(code);
        let (first_bar, bars_top) = (left + geometry.quiet_left, top + geometry.caption);
        let (add_on_top, bars_end) = (bars_top + geometry.add_on_drop(), bars_top + geometry.bars);
        let stripes: [(Dots, Dots, &[Module]); 3] = [
            (bars_top, add_on_top, &[Module::Bar, Module::LongBar]),
            (add_on_top, bars_end, &[Module::Bar, Module::LongBar, Module::AddOnBar]),
            (bars_end, bars_end + geometry.guard_drop(), &[Module::LongBar, Module::AddOnBar]),
        ];
        let bars: Vec<(usize, usize)> = bars(&symbol).collect();
        for (from, to, inks) in stripes {
            for &(start, length) in bars.iter().filter(|(start, _)| inks.contains(&symbol.modules()[*start]))
            {
                let width = geometry.module * length - self.style.bar_reduction;
                label.fill(first_bar + geometry.module * start, from, width, Dots(1));
            }
            label.repeat_row(from.0, from.0 + 1..to.0);
        }
        self.lettering.paint(code, &symbol, geometry, label, left, top);
    }
}

/// The first module and the length of each bar.
fn bars(symbol: &Symbol) -> impl Iterator<Item = (usize, usize)> {
    let mut next = 0;
    symbol.modules().chunk_by(|a, b| a == b).filter_map(move |run| {
        next += run.len();
        (run[0] != Module::Space).then_some((next - run.len(), run.len()))
    })
}
