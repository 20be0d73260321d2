//! The part of a label that the printer can reach, and where that lies under the head.

use super::design::{Design, row_of};
use crate::base::diagnostic::{input_error, sentence};
use crate::base::error::Result;
use crate::base::remedy::{Remedy, named};
use crate::bitmap::Bitmap;
use crate::profile::Profile;
use crate::units::{Dots, Millimetres, Size};

/// How much wider than the head a label may be: a 58 mm roll has a 48 mm head.
const UNPRINTED_EDGES: Millimetres = Millimetres(12.0);

/// The room that a layout has.
#[derive(Debug, Clone, Copy)]
pub(super) struct Canvas {
    pub(super) across: Dots,
    /// `None` on continuous paper.
    pub(super) along: Option<Dots>,
}

/// An offset, as the blank that it leaves on one side or the other.
#[derive(Debug, Clone, Copy)]
struct Nudge {
    forward: Dots,
    back: Dots,
}

impl Nudge {
    fn new(offset: Millimetres, setting: Remedy, profile: &Profile) -> Result<Self> {
        let length = profile.resolution().dots(Millimetres(offset.0.abs()).checked_for(setting)?);
        Ok(if offset.0 < 0.0 {
            Self { forward: Dots(0), back: length }
        } else {
            Self { forward: length, back: Dots(0) }
        })
    }

    fn length(self) -> Dots {
        self.forward + self.back
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Area {
    profile: Profile,
    x: Nudge,
    y: Nudge,
    across: usize,
    column_gap: Millimetres,
}

impl Area {
    pub(super) fn new(profile: &Profile, design: &Design) -> Result<Self> {
        Ok(Self {
            profile: profile.clone(),
            x: Nudge::new(design.offset_x, named("offset_x"), profile)?,
            y: Nudge::new(design.offset_y, named("offset_y"), profile)?,
            across: design.labels_across(),
            column_gap: design.gap_across().checked_for(named("column_gap"))?,
        })
    }

    /// The blank to send left and right of a label. A head that centres what it is sent moves a label
    /// by half of what is added to one side.
    pub(crate) fn padding(&self) -> (Dots, Dots) {
        if self.profile.centres_roll {
            (self.x.forward * 2, self.x.back * 2)
        } else {
            (self.x.forward, Dots(0))
        }
    }

    pub(super) fn is_a_strip(&self) -> bool {
        self.profile.has_a_strip()
    }

    pub(super) fn takes_any_size(&self) -> bool {
        !self.profile.knows_its_roll() && self.profile.labels_on_sheet().is_none()
    }

    /// The widest that any label's picture can be.
    fn widest(&self) -> Dots {
        let (left, right) = self.padding();
        self.profile.head_width() - left - right
    }

    /// The room on one label. What the head cannot reach of the outer ones, all of them give up on both sides.
    pub(super) fn canvas(&self, size: Option<Size>) -> Canvas {
        let Some(label) = size.filter(|_| self.across > 1) else { return self.row_canvas(size) };
        let row = row_of(label, self.across, self.column_gap);
        let resolution = self.profile.resolution();
        let whole = self.row_canvas(Some(row));
        Canvas { across: resolution.dots(label.width) - (resolution.dots(row.width) - whole.across), ..whole }
    }

    /// How wide the picture of a whole row is, and where each label's starts in it.
    pub(crate) fn columns(&self, label: Size) -> (Dots, Vec<Dots>) {
        let width = self.row_canvas(Some(row_of(label, self.across, self.column_gap))).across;
        let pitch = label.width + self.column_gap;
        let last = width - self.canvas(Some(label)).across;
        (
            width,
            (0..self.across)
                .map(|column| self.profile.resolution().dots(pitch * column as f64).min(last))
                .collect(),
        )
    }

    fn row_canvas(&self, size: Option<Size>) -> Canvas {
        let (width, length) = self.profile.print_area(size);
        let across = if self.profile.centres_roll {
            width.min(self.widest())
        } else if self.profile.has_label_edges() {
            // The print area is fixed to the label, so any offset comes out of it.
            width - self.x.forward - self.x.back * 2
        } else {
            // Nothing can start left of the head, so the middle moves by taking from the right.
            width.min(self.widest()) - self.x.back * 2
        };
        Canvas { across, along: length.map(|length| length - self.y.length()) }
    }

    /// The paper that a picture of this length takes.
    pub(super) fn length_of(&self, picture: Dots) -> Dots {
        picture + self.y.length()
    }

    pub(super) fn blank_above(&self) -> Dots {
        self.y.forward
    }

    /// With the blank that an offset along the roll leaves.
    pub(super) fn lengthened(&self, picture: Bitmap) -> Bitmap {
        let mut label = picture.shifted(Dots(0), self.y.forward);
        label.lengthen(self.y.back);
        label
    }

    /// As it is sent.
    pub(crate) fn padded(&self, label: Bitmap) -> Bitmap {
        match self.padding() {
            (left, Dots(0)) => label.shifted(left, Dots(0)),
            (_, right) => label.crop(Dots(0), Dots(0), label.width() + right, label.height()),
        }
    }

    pub(super) fn check(&self, size: Size) -> Result<()> {
        let printable = self.profile.resolution().millimetres(self.widest());
        size.height.checked_for(named("size"))?;
        size.width.checked_for(named("size"))?;
        let width = row_of(size, self.across, self.column_gap).width;
        if width <= printable + UNPRINTED_EDGES {
            return Ok(());
        }
        let model = self.profile.name();
        let max = printable.rounded(0);
        let error = match self.across {
            count @ 2.. => input_error!(RowOfLabelsTooWide, count, width, model, max),
            _ => input_error!(LabelTooWide, width, model, max),
        };
        Err(error
            .with_hint(sentence!(WidthComesFirst))
            .with_hint(sentence!(ChooseYourModel).with_remedy(named("profile"))))
    }
}
