//! A PDF with one page a label, at true size.

use pdf_writer::{Content, Filter, Finish, Name, Rect, Ref};

use crate::{Bitmap, Dots, Resolution};

const CATALOG: Ref = Ref::new(1);
const PAGE_TREE: Ref = Ref::new(2);
const PICTURE: Name<'static> = Name(b"L");
const POINTS_PER_INCH: f64 = 72.0;

pub(crate) struct Pdf {
    file: pdf_writer::Pdf,
    pages: Vec<Ref>,
    unused: Ref,
}

impl Pdf {
    pub(crate) fn new() -> Self {
        Self { file: pdf_writer::Pdf::new(), pages: Vec::new(), unused: Ref::new(3) }
    }

    /// Adds a page for each copy. They share one picture.
    pub(crate) fn add(&mut self, label: &Bitmap, resolution: Resolution, copies: usize) {
        let points = |length: Dots| (length.0 as f64 / resolution.dpi() * POINTS_PER_INCH) as f32;
        let (width, height) = (points(label.width()), points(label.height()));
        let (picture_id, content_id) = (self.unused.bump(), self.unused.bump());

        let packed = miniz_oxide::deflate::compress_to_vec_zlib(label.inverted().as_bytes(), 3);
        let mut picture = self.file.image_xobject(picture_id, &packed);
        picture.filter(Filter::FlateDecode);
        picture.width(label.width().0 as i32).height(label.height().0 as i32);
        picture.bits_per_component(1).interpolate(false).color_space().device_gray();
        picture.finish();

        let mut content = Content::new();
        content.transform([width, 0.0, 0.0, height, 0.0, 0.0]).x_object(PICTURE);
        self.file.stream(content_id, &content.finish());

        for _ in 0..copies {
            let page_id = self.unused.bump();
            let mut page = self.file.page(page_id);
            page.parent(PAGE_TREE).media_box(Rect::new(0.0, 0.0, width, height)).contents(content_id);
            page.resources().x_objects().pair(PICTURE, picture_id);
            self.pages.push(page_id);
        }
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        // A viewer that fits the page to its paper would resample the bars.
        self.file
            .catalog(CATALOG)
            .pages(PAGE_TREE)
            .viewer_preferences()
            .pair(Name(b"PrintScaling"), Name(b"None"));
        self.file.pages(PAGE_TREE).count(self.pages.len() as i32).kids(self.pages);
        self.file.finish()
    }
}
