//! A PDF of whole pages, with labels in their places on each.

use std::path::Path;

use pdf_writer::{Content, Filter, Finish, Name, Rect, Ref};

use super::pdf::{Pdf, points};
use super::rectangles;
use crate::base::error::Result;
use crate::bitmap::Bitmap;
use crate::units::{Dots, Resolution};

pub(crate) struct SheetPdf {
    pdf: Pdf,
    resolution: Resolution,
    paper: [Dots; 2],
    /// The top left corner of each label's picture on a page.
    places: Vec<[Dots; 2]>,
    next_place: usize,
    /// The pictures of the page that is being filled, each with its corner.
    page: Vec<(Ref, [Dots; 2])>,
}

impl SheetPdf {
    /// The first `used` places of the first page stay blank.
    pub(crate) fn create(
        path: &Path,
        resolution: Resolution,
        paper: [Dots; 2],
        places: Vec<[Dots; 2]>,
        used: usize,
    ) -> Result<Self> {
        Ok(Self { pdf: Pdf::create(path)?, resolution, paper, places, next_place: used, page: Vec::new() })
    }

    pub(crate) fn pack(label: &Bitmap) -> Vec<u8> {
        miniz_oxide::deflate::compress_to_vec_zlib(rectangles::operators(label).as_bytes(), 1)
    }

    /// Adds the copies of a picture from [`SheetPdf::pack`]. One that is as large as the paper is a page of its own.
    pub(crate) fn add(&mut self, packed: &[u8], size: [Dots; 2], copies: usize) -> Result<()> {
        let picture = self.pdf.object(|chunk, id| {
            let mut form = chunk.form_xobject(id, packed);
            form.filter(Filter::FlateDecode);
            form.bbox(Rect::new(0.0, 0.0, size[0].0 as f32, size[1].0 as f32));
        })?;
        for _ in 0..copies {
            let place = self.places.get(self.next_place).filter(|_| size != self.paper);
            self.page.push((picture, place.copied().unwrap_or_default()));
            self.next_place += 1;
            if self.next_place >= self.places.len() || size == self.paper {
                self.end_page()?;
            }
        }
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Result<()> {
        if !self.page.is_empty() {
            self.end_page()?;
        }
        self.pdf.finish()
    }

    fn end_page(&mut self) -> Result<()> {
        let pictures = std::mem::take(&mut self.page);
        self.next_place = 0;
        let names: Vec<String> = (0..pictures.len()).map(|index| format!("L{index}")).collect();
        let [width, height] = self.paper.map(|length| points(length, self.resolution));
        let dot = points(Dots(1), self.resolution);
        let mut drawing = Content::new();
        // From here on, a unit is one dot, and down is down.
        drawing.transform([dot, 0.0, 0.0, -dot, 0.0, height]);
        for (name, (_, [left, top])) in names.iter().zip(&pictures) {
            drawing.save_state().transform([1.0, 0.0, 0.0, 1.0, left.0 as f32, top.0 as f32]);
            drawing.x_object(Name(name.as_bytes())).restore_state();
        }
        let content = self.pdf.object(|chunk, id| chunk.stream(id, &drawing.finish()).finish())?;
        let named = names.iter().zip(&pictures).map(|(name, (picture, _))| (Name(name.as_bytes()), *picture));
        self.pdf.add_page([width, height], content, named)
    }
}
