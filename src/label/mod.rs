//! A template and an item to the bitmap of one label.

mod area;
mod arrangement;
mod boxes;
mod calendar;
mod choice;
mod content;
mod dates;
mod design;
mod distinguishing_words;
pub(crate) mod field_value;
mod gs1;
mod item;
mod layout;
mod layout_error;
mod logos;
mod marks;
mod refusal;
mod rotation;
mod rows;
mod template;
mod test_page;
mod text;
mod url;
mod values;
mod vocabulary;
mod warnings;

pub use boxes::{Element, Layout, LayoutBox};
pub use content::{Describer, Difference, LabelContent};
pub use design::Design;
pub(crate) use distinguishing_words::{DistinguishingWords, MIN_LONG_NAME_LEN};
pub(crate) use gs1::with_gs1_fields;
pub use item::Item;
pub(crate) use item::mark_distinguishing_words;
pub use rotation::Rotation;
pub use template::Template;
pub(crate) use test_page::Panel;
pub(crate) use vocabulary::{built_in_name, date_names, in_every_language, languages};
pub(crate) use warnings::job_warnings;

use crate::base::diagnostic::sentence;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::remedy::set;
use crate::bitmap::Bitmap;
use crate::code::CodeWarning;
use crate::font::Fonts;
use crate::profile::Profile;
use crate::rasterizer::Rasterizer;
use crate::units::{Dots, Millimetres, Resolution};
use area::Area;
use arrangement::Arrangement;
use calendar::Calendar;
use choice::Templates;
use layout::Changes;
use layout_error::LayoutError;
use logos::Logos;
use refusal::DoesNotFit;
use vocabulary::Vocabulary;

/// Where a label departs from what was asked for.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum LayoutWarning {
    ShortBars {
        height: Millimetres,
        standard: Millimetres,
    },
    Shortened {
        text: String,
        shown: String,
    },
    WithoutEmoji {
        emoji: String,
    },
    WithoutLink,
    Code(CodeWarning),
    NarrowForConveyors {
        module: Millimetres,
    },
    ShortForConveyors {
        height: Millimetres,
    },
    /// `is_chosen` says that the design has set the number of decimals.
    Rounded {
        given: String,
        shown: String,
        is_chosen: bool,
    },
}

/// A label, and what its proof and its viewer need to know of it.
pub(crate) struct Drawn {
    pub(crate) bitmap: Bitmap,
    pub(crate) rotation: Rotation,
    pub(crate) qr_codes: Vec<PlacedQr>,
}

/// Where a QR code lies on a finished label, with its quiet zone.
pub(crate) struct PlacedQr {
    pub(crate) text: String,
    pub(crate) left: Dots,
    pub(crate) top: Dots,
    pub(crate) side: Dots,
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
    templates: Templates,
    vocabulary: Vocabulary,
    calendar: Calendar,
    rasterizer: Rasterizer,
    fonts: Fonts,
    logos: Logos,
}

impl Designer {
    /// Checks the design against the printer, and loads its fonts and logo.
    ///
    /// # Errors
    ///
    /// Fails if the printer cannot take the design's labels, or if a font, the logo or a setting of the
    /// design cannot be used.
    pub fn new(design: Design, profile: &Profile) -> Result<Self> {
        let resolution = profile.resolution();
        let profile = &profile.for_labels(design.row_size(), false)?;
        let area = Area::new(profile, &design)?;
        design.running_number(0)?;
        design.digital_link.as_deref().map(url::link_base).transpose()?;
        match design.size {
            Some(size) => area.check(size)?,
            None if design.labels_across() > 1 => {
                let sentence = sentence!(AcrossNeedsSize);
                return Err(Error::of(ErrorKind::Usage, sentence).with_remedy(set("size", "35x22")));
            }
            None if profile.knows_its_roll() => profile.missing_roll().map_or(Ok(()), Err)?,
            None if profile.abilities().is_for_labels => {
                let sentence = sentence!(LabelPrinterNeedsSize, model = profile.name());
                return Err(Error::of(ErrorKind::Usage, sentence).with_remedy(set("size", "50x30")));
            }
            None => {}
        }
        Ok(Self {
            resolution,
            area,
            templates: Templates::new(&design)?,
            vocabulary: Vocabulary::find(design.language.as_deref().unwrap_or("en"))?,
            calendar: Calendar::new(&design)?,
            rasterizer: Rasterizer::new(resolution, design.symbol)?,
            fonts: Fonts::new(&design.fonts)?.with_han_forms(design.han_forms()),
            logos: Logos::new(design.logo.as_deref())?,
            design,
        })
    }

    /// Draws an item's label as it leaves the printer. A [`Job`](crate::Job) draws its own, and also reads it
    /// back.
    ///
    /// # Errors
    ///
    /// Fails if the item does not fit, or lacks a field that the template needs.
    pub fn draw(&mut self, item: &Item) -> Result<Bitmap> {
        Ok(self.draw_at(item, 0)?.bitmap)
    }

    /// Where each part of the template lies on an item's label.
    ///
    /// # Errors
    ///
    /// Fails as [`Designer::draw`] does.
    pub fn layout(&mut self, item: &Item) -> Result<Layout> {
        Ok(self.arrange(item, 0)?.layout(self.resolution))
    }

    /// The template that an item gets: the design's own, or a default one.
    ///
    /// # Errors
    ///
    /// Fails if the item's prior price is no amount.
    #[doc(hidden)]
    pub fn template_for(&self, item: &Item) -> Result<&Template> {
        self.templates.for_item(item, &self.design)
    }

    /// As the label that has `index` others before it in its job.
    pub(crate) fn draw_at(&mut self, item: &Item, index: usize) -> Result<Drawn> {
        let arrangement = self.arrange(item, index)?;
        Ok(Drawn {
            bitmap: self.paint(item, &arrangement),
            rotation: arrangement.rotation,
            qr_codes: self.qr_codes(&arrangement),
        })
    }

    /// One that draws the very same labels, for another thread.
    pub(crate) fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            design: self.design.clone(),
            resolution: self.resolution,
            area: self.area.clone(),
            templates: self.templates.clone(),
            vocabulary: self.vocabulary.clone(),
            calendar: self.calendar.clone(),
            rasterizer: Rasterizer::new(self.resolution, self.design.symbol)?,
            fonts: self.fonts.try_clone()?,
            logos: self.logos.clone(),
        })
    }

    /// It shares this designer's date, also at midnight.
    #[cfg(feature = "history")]
    pub(crate) fn describer(&self) -> Describer {
        Describer {
            design: self.design.clone(),
            templates: self.templates.clone(),
            vocabulary: self.vocabulary.clone(),
            calendar: self.calendar.clone(),
        }
    }

    pub(crate) fn design(&self) -> &Design {
        &self.design
    }

    /// Everything that could refuse a label, without the painting: its length and compromises.
    pub(crate) fn try_out(&mut self, item: &Item, index: usize) -> Result<(Dots, Vec<LayoutWarning>)> {
        let arrangement = self.arrange(item, index)?;
        Ok((self.area.length_of(arrangement.length()), arrangement.layout_warnings))
    }

    pub(crate) fn area(&self) -> &Area {
        &self.area
    }

    fn arrange(&mut self, item: &Item, index: usize) -> Result<Arrangement> {
        match self.arrange_on(item, index, self.area.canvas(self.design.size), Changes::default()) {
            Ok(arrangement) => Ok(arrangement),
            Err(LayoutError::NoRoom(error)) => Err(DoesNotFit { designer: self, item, index }.explain(error)),
            Err(LayoutError::Fatal(error)) => Err(error),
        }
    }

    fn qr_codes(&self, arrangement: &Arrangement) -> Vec<PlacedQr> {
        let mut codes = Vec::new();
        let quarter_turns = arrangement.rotation.quarter_turns();
        for piece in &arrangement.pieces {
            let Some(text) = piece.ink.reads_as.clone() else { continue };
            let side = piece.ink.width;
            // The room left of it, above it, right of it and below it goes round with the label.
            let mut around = [
                piece.left,
                piece.top,
                arrangement.width - piece.left - side,
                arrangement.height - piece.top - side,
            ];
            around.rotate_right(quarter_turns.into());
            codes.push(PlacedQr { text, left: around[0], top: self.area.blank_above() + around[1], side });
        }
        codes
    }

    fn paint(&mut self, item: &Item, arrangement: &Arrangement) -> Bitmap {
        let mut label = Bitmap::new(arrangement.width, arrangement.height);
        if let Some((symbol, (left, top))) = arrangement.symbol {
            self.rasterizer.paint(item.code(), symbol, &mut label, left, top);
        }
        for piece in &arrangement.pieces {
            piece.ink.paint(&mut label, piece.left, piece.top);
        }
        if arrangement.rotation != Rotation::Upright {
            label = label.turned(arrangement.rotation.quarter_turns());
        }
        self.area.lengthened(label)
    }
}
