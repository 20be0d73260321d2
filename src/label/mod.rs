//! A template and an item to the bitmap of one label.

mod area;
mod design;
mod item;
mod layout;
mod rows;
mod template;
mod test_page;
mod text;
mod values;

pub use design::{Design, Rotation};
pub use item::Item;
pub(crate) use item::field_key;
pub use template::Template;
pub(crate) use test_page::Panel;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::message::message;
use crate::base::remedy::set;
use crate::bitmap::Bitmap;
use crate::font::Fonts;
use crate::profile::Profile;
use crate::rasterizer::Rasterizer;
use crate::units::{Dots, Millimetres, Resolution, Size};
pub(crate) use area::Area;
use layout::Arrangement;
use rows::Logos;
use values::Calendar;

/// Where a label departs from what was asked for.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Compromise {
    ShortBars { height: Millimetres, standard: Millimetres },
    Shortened { text: String },
    WithoutEmoji { emoji: String },
    Rounded { given: String, shown: String },
}

/// Draws labels of one design for one printer.
///
/// ```
/// use guardbar::{Design, Designer, Dots, Item, Profile};
///
/// let design = Design::new().with_size("40x30".parse()?);
/// let mut designer = Designer::new(design, &Profile::find("generic-58")?)?;
/// let item = Item::new("9520000013851".parse()?).with_name("Abricots secs").with_price("4,35 €".parse()?);
/// assert_eq!(designer.draw(&item)?.height(), Dots(240));
/// # Ok::<(), guardbar::Error>(())
/// ```
pub struct Designer {
    design: Design,
    resolution: Resolution,
    area: Area,
    /// For an item that is bare, one with text, and one that is weighed.
    templates: [Template; 3],
    calendar: Calendar,
    rasterizer: Rasterizer,
    fonts: Fonts,
    logos: Logos,
}

impl Designer {
    /// Checks the design against the printer, and loads its fonts and logo.
    pub fn new(design: Design, profile: &Profile) -> Result<Self> {
        let resolution = profile.resolution();
        let area = Area::new(profile, design.offset_x, design.offset_y)?;
        match design.size {
            Some(size) => area.check(size)?,
            None if profile.abilities().is_for_labels => {
                return Err(Error::new(
                    ErrorKind::Usage,
                    format!("{} is a label printer, and needs the size of its labels", profile.name()),
                )
                .with_advice(message!(
                    "add it in millimetres, width first, such as {}",
                    set("size", "50x30")
                )));
            }
            None => {}
        }
        let template = |default: &str| design.template.clone().map_or_else(|| Template::find(default), Ok);
        Ok(Self {
            resolution,
            area,
            templates: [template("barcode")?, template("product")?, template("produce")?],
            calendar: Calendar::new(&design)?,
            rasterizer: Rasterizer::new(resolution, design.symbol)?,
            fonts: Fonts::new(&design.fonts)?,
            logos: Logos::new(design.logo.as_deref())?,
            design,
        })
    }

    /// The label as it leaves the printer. A [`Job`](crate::Job) draws and proves its own.
    pub fn draw(&mut self, item: &Item) -> Result<Bitmap> {
        let arrangement = self.arrange(item)?;
        Ok(self.paint(item, &arrangement))
    }

    /// One that draws the very same labels, for another thread.
    pub(crate) fn twin(&self) -> Result<Self> {
        Ok(Self {
            design: self.design.clone(),
            resolution: self.resolution,
            area: self.area.clone(),
            templates: self.templates.clone(),
            calendar: self.calendar.clone(),
            rasterizer: Rasterizer::new(self.resolution, self.design.symbol)?,
            fonts: self.fonts.twin()?,
            logos: self.logos.clone(),
        })
    }

    pub(crate) fn design(&self) -> &Design {
        &self.design
    }

    /// Everything that could refuse a label, without the painting: its length and compromises.
    pub(crate) fn try_out(&mut self, item: &Item) -> Result<(Dots, Vec<Compromise>)> {
        let arrangement = self.arrange(item)?;
        Ok((self.area.length_of(arrangement.length()), arrangement.compromises))
    }

    pub(crate) fn area(&self) -> &Area {
        &self.area
    }

    fn arrange(&mut self, item: &Item) -> Result<Arrangement> {
        let misfit = match self.arrange_on(item, self.area.canvas(self.design.size))? {
            Ok(arrangement) => return Ok(arrangement),
            Err(misfit) => misfit,
        };
        Err(match (self.design.size, self.size_that_fits(item)) {
            (Some(_), Some(size)) => misfit.with_advice(message!("{} would hold it", set("size", size))),
            (_, _) if misfit.help().is_some() => misfit,
            (_, _) => misfit.with_help("leave something off the label, or use a wider printer"),
        })
    }

    /// The nearest larger size in whole millimetres: first wide enough, then tall enough.
    fn size_that_fits(&mut self, item: &Item) -> Option<Size> {
        const TALLEST: usize = 300;
        let given = self.design.size?;
        let widest = self.resolution.millimetres(self.area.widest()).0.max(given.width.0).ceil() as usize;
        let size =
            |width: usize, height: usize| Size::new(Millimetres(width as f64), Millimetres(height as f64));
        let mut fits = |size: Size| matches!(self.arrange_on(item, self.area.canvas(Some(size))), Ok(Ok(_)));
        let width = (given.width.0.ceil() as usize..=widest).find(|&width| fits(size(width, TALLEST)))?;
        (given.height.0.ceil() as usize..=TALLEST).map(|height| size(width, height)).find(|&size| fits(size))
    }

    fn paint(&mut self, item: &Item, arrangement: &Arrangement) -> Bitmap {
        let mut label = Bitmap::new(arrangement.width, arrangement.height);
        let (left, top) = arrangement.symbol_corner;
        self.rasterizer.paint(item.code(), arrangement.symbol, &mut label, left, top);
        for piece in &arrangement.pieces {
            piece.ink.paint(&mut label, piece.left, piece.top);
        }
        if arrangement.rotation != Rotation::Upright {
            label = label.turned(arrangement.rotation.quarter_turns());
        }
        self.area.lengthened(label)
    }
}
