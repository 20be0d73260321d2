//! The panels of the test page.

use super::Designer;
use crate::base::diagnostic::input_error;
use crate::base::error::Result;
use crate::base::remedy::{named, set};
use crate::bitmap::Bitmap;
use crate::code::Code;
use crate::font::{Align, Frame, Weight, Wording};
use crate::rasterizer::{Rasterizer, SymbolStyle};
use crate::units::{Dots, Millimetres};

/// From GS1's range for demonstrations, so that no till knows it.
const SAMPLE: &str = "9520123456788";
const SAMPLE_BARS: Millimetres = Millimetres(10.0);

/// One part of the test page, as wide as the label.
pub(crate) struct Panel {
    pub(crate) ink: Bitmap,
    /// The code of the symbol on it.
    pub(crate) code: Option<Code>,
}

impl Designer {
    /// A ruler with a solid line, then a symbol at each module width that fits.
    pub(crate) fn test_panels(&mut self, title: &str) -> Result<Vec<Panel>> {
        let mut panels = vec![Panel { ink: self.ruler(title)?, code: None }];
        let code: Code = SAMPLE.parse()?;
        let width = self.area.canvas(self.design.size).across;
        for module in SymbolStyle::modules(self.resolution) {
            let style =
                SymbolStyle { module: Some(module), bar_height: Some(SAMPLE_BARS), ..self.design.symbol };
            let Ok(symbol) = Rasterizer::new(self.resolution, style)
                .and_then(|mut rasterizer| rasterizer.draw(&code, width))
            else {
                continue;
            };
            let mut ink = self.captioned(&format!(
                "{}: {:.3}",
                set("module", module.0),
                self.resolution.millimetres(module)
            ))?;
            let top = ink.height();
            ink.lengthen(symbol.height() + self.millimetre());
            ink.draw(&symbol, Align::Centre.indent(symbol.width(), width), top);
            panels.push(Panel { ink, code: Some(code.clone()) });
        }
        Ok(panels)
    }

    /// How long a page can be, on labels of a set size.
    pub(crate) fn page_length(&self) -> Option<Dots> {
        self.area.canvas(self.design.size).along.map(|along| self.area.length_of(along))
    }

    /// A panel that holds only a line or two of text.
    pub(crate) fn captioned(&mut self, text: &str) -> Result<Bitmap> {
        let width = self.area.canvas(self.design.size).across;
        let margin = self.millimetre();
        let words = self.small_text(text, width - margin * 2)?;
        let mut panel = Bitmap::new(width, words.height() + margin * 2);
        panel.draw(&words, Align::Centre.indent(words.width(), width), margin);
        Ok(panel)
    }

    fn millimetre(&self) -> Dots {
        self.resolution.dots(Millimetres(1.0))
    }

    fn small_text(&mut self, text: &str, width: Dots) -> Result<Bitmap> {
        let [size, smallest] = [2.4, 1.9].map(|size| self.resolution.dots(Millimetres(size)));
        let frame = Frame {
            is_condensed: false,
            has_price_font: false,
            width,
            lines: 2,
            size,
            smallest,
            weight: Weight::Regular,
            align: Align::Centre,
            further_lines: 0,
        };
        let block = self
            .fonts
            .set(Wording { text, spans: &[], may_break_words: true, kept_words: Some(&[]) }, frame)?;
        block
            .map(|block| block.ink.painted())
            .ok_or_else(|| input_error!(TooNarrowForTestPage).with_remedy(named("size")))
    }

    fn ruler(&mut self, title: &str) -> Result<Bitmap> {
        let resolution = self.resolution;
        let millimetre = self.millimetre();
        let mut panel = self.captioned(title)?;
        let width = panel.width();
        let top = panel.height();
        panel.lengthen(millimetre * 9);
        for mark in (0..=resolution.millimetres(width).0 as usize).rev() {
            let x = resolution.dots(Millimetres(mark as f64)).min(width - Dots(2));
            let length = [10, 5, 1].into_iter().filter(|step| mark % step == 0).count();
            panel.fill(x, top, Dots(2), millimetre * length);
            if mark % 10 == 0 {
                let number = self.small_text(&mark.to_string(), width)?;
                panel.draw(
                    &number,
                    (x - number.width() / 2).min(width - number.width()),
                    top + millimetre * 7 / 2,
                );
            }
        }
        panel.fill(Dots(0), top + millimetre * 7, width, millimetre * 2);
        panel.append(&self.captioned("A white streak above is a dead dot")?);
        Ok(panel)
    }
}
