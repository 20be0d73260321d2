//! A template and an item to the bitmap of one label.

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
pub use item::field_key;
pub use template::Template;
pub(crate) use test_page::Panel;

use crate::base::words::quoted;
use crate::font::Fonts;
use crate::{Bitmap, Dots, Error, ErrorKind, Millimetres, Profile, Rasterizer, Resolution, Result, Size};
use layout::{Arrangement, Canvas};
use rows::Logos;
use values::Calendar;

/// How much wider than the head a label may be: a 58 mm roll has a 48 mm head.
const UNPRINTED_EDGES: Millimetres = Millimetres(12.0);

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
    /// The head, less the offset.
    printable: Dots,
    top_offset: Dots,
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
        let printable = profile.head_width() - resolution.dots(design.offset_x.checked("an offset")?);
        match design.size {
            Some(size) => check_size(size, resolution.millimetres(printable), profile)?,
            None if profile.abilities().is_for_labels => {
                return Err(Error::new(
                    ErrorKind::Usage,
                    format!("{} is a label printer, and needs the size of its labels", profile.name()),
                )
                .with_help("add it in millimetres, width first, such as --size 50x30"));
            }
            None => {}
        }
        let template = |default: &str| design.template.clone().map_or_else(|| Template::find(default), Ok);
        Ok(Self {
            resolution,
            printable,
            top_offset: resolution.dots(design.offset_y.checked("an offset")?),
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

    pub(crate) fn design(&self) -> &Design {
        &self.design
    }

    /// Everything that could refuse a label, without the painting: its length and compromises.
    pub(crate) fn try_out(&mut self, item: &Item) -> Result<(Dots, Vec<Compromise>)> {
        let arrangement = self.arrange(item)?;
        Ok((self.top_offset + arrangement.length(), arrangement.compromises))
    }

    fn canvas(&self, size: Option<Size>) -> Canvas {
        Canvas {
            across: size.map_or(self.printable, |size| self.resolution.dots(size.width).min(self.printable)),
            along: size.map(|size| self.resolution.dots(size.height) - self.top_offset),
        }
    }

    fn arrange(&mut self, item: &Item) -> Result<Arrangement> {
        let misfit = match self.arrange_on(item, self.canvas(self.design.size))? {
            Ok(arrangement) => return Ok(arrangement),
            Err(misfit) => misfit,
        };
        Err(match (self.design.size, self.size_that_fits(item)) {
            (Some(_), Some(size)) => misfit.with_help(format!("--size {size} would hold it")),
            (_, _) if misfit.help().is_some() => misfit,
            (_, _) => misfit.with_help("leave something off the label, or use a wider printer"),
        })
    }

    /// The nearest larger size in whole millimetres: first wide enough, then tall enough.
    fn size_that_fits(&mut self, item: &Item) -> Option<Size> {
        const TALLEST: usize = 300;
        let given = self.design.size?;
        let widest = self.resolution.millimetres(self.printable).0.max(given.width.0).ceil() as usize;
        let size =
            |width: usize, height: usize| Size::new(Millimetres(width as f64), Millimetres(height as f64));
        let mut fits = |size: Size| matches!(self.arrange_on(item, self.canvas(Some(size))), Ok(Ok(_)));
        let width = (given.width.0.ceil() as usize..=widest).find(|&width| fits(size(width, TALLEST)))?;
        (given.height.0.ceil() as usize..=TALLEST).map(|height| size(width, height)).find(|&size| fits(size))
    }

    fn paint(&mut self, item: &Item, arrangement: &Arrangement) -> Bitmap {
        let mut label = Bitmap::new(arrangement.width, arrangement.height);
        let (left, top) = arrangement.symbol_corner;
        self.rasterizer.paint(item.code(), arrangement.symbol, &mut label, left, top);
        arrangement.pieces.iter().for_each(|piece| label.draw(&piece.ink, piece.left, piece.top));
        if arrangement.rotation != Rotation::Upright {
            label = label.turned(arrangement.rotation.quarter_turns());
        }
        label.shifted(Dots(0), self.top_offset)
    }
}

fn check_size(size: Size, printable: Millimetres, profile: &Profile) -> Result<()> {
    size.height.checked("a height")?;
    if size.width.checked("a width")? <= printable + UNPRINTED_EDGES {
        return Ok(());
    }
    Err(Error::input(format!(
        "a label {} wide is too wide for {}, which prints {printable:.0}",
        size.width,
        quoted(profile.name())
    ))
    .with_help("give the width across the roll first, or choose your printer with --profile"))
}
