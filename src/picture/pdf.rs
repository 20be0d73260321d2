//! A PDF with one page a label, at true size.
//!
//! It is written as it is made. Its index and its list of pages come last in the file, so they wait in
//! files of their own, and memory does not grow with the labels.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::{Path, PathBuf};

use pdf_writer::{Chunk, Content, Filter, Finish, Name, Rect, Ref};

use crate::base::diagnostic::input_error;
use crate::base::error::Result;
use crate::base::files::{self, WholeFile};
use crate::bitmap::Bitmap;
use crate::units::{Dots, Resolution};

const HEADER: &[u8] = b"%PDF-1.7\n%\x80\x80\x80\x80\n";
const PAGE_TREE: Ref = Ref::new(2);
const PICTURE: Name<'static> = Name(b"L");
const POINTS_PER_INCH: f64 = 72.0;
/// An offset in the index has ten digits.
const MAX_FILE_SIZE: u64 = 9_999_999_999;

pub(crate) struct Pdf {
    file: WholeFile,
    path: PathBuf,
    length: u64,
    /// For the objects from the third on.
    index: BufWriter<File>,
    pages: BufWriter<File>,
    page_count: usize,
    unused: Ref,
}

pub(super) fn points(length: Dots, resolution: Resolution) -> f32 {
    (length.0 as f64 / resolution.dpi() * POINTS_PER_INCH) as f32
}

fn index_entry(offset: u64) -> String {
    format!("{offset:010} 00000 n\r\n")
}

impl Pdf {
    pub(crate) fn create(path: &Path) -> Result<Self> {
        let file = WholeFile::create(path)?;
        let spill = || {
            tempfile::tempfile_in(file.folder())
                .map(BufWriter::new)
                .map_err(|cause| files::unwritable(path, cause))
        };
        let index = spill()?;
        let pages = spill()?;
        let mut pdf =
            Self { file, path: path.to_owned(), length: 0, index, pages, page_count: 0, unused: Ref::new(3) };
        pdf.write(HEADER).map(|()| pdf)
    }

    pub(crate) fn pack(label: &Bitmap) -> Vec<u8> {
        miniz_oxide::deflate::compress_to_vec_zlib(label.inverted().as_bytes(), 3)
    }

    /// Adds a page for each copy. They share one picture, which is from [`Pdf::pack`].
    pub(crate) fn add(
        &mut self,
        packed: &[u8],
        (across, along): (Dots, Dots),
        resolution: Resolution,
        copies: usize,
    ) -> Result<()> {
        let [width, height] = [across, along].map(|length| points(length, resolution));

        let picture = self.object(|chunk, id| {
            let mut picture = chunk.image_xobject(id, packed);
            picture.filter(Filter::FlateDecode);
            picture.width(across.0 as i32).height(along.0 as i32);
            picture.bits_per_component(1).interpolate(false).color_space().device_gray();
        })?;
        let mut drawing = Content::new();
        drawing.transform([width, 0.0, 0.0, height, 0.0, 0.0]).x_object(PICTURE);
        let content = self.object(|chunk, id| chunk.stream(id, &drawing.finish()).finish())?;

        (0..copies).try_for_each(|_| self.add_page([width, height], content, [(PICTURE, picture)]))
    }

    pub(super) fn add_page<'a>(
        &mut self,
        [width, height]: [f32; 2],
        content: Ref,
        pictures: impl IntoIterator<Item = (Name<'a>, Ref)>,
    ) -> Result<()> {
        let page = self.object(|chunk, id| {
            let mut page = chunk.page(id);
            page.parent(PAGE_TREE).media_box(Rect::new(0.0, 0.0, width, height)).contents(content);
            page.resources().x_objects().pairs(pictures);
        })?;
        self.page_count += 1;
        writeln!(self.pages, "{} 0 R", page.get()).map_err(|cause| files::unwritable(&self.path, cause))
    }

    pub(crate) fn finish(mut self) -> Result<()> {
        let catalog = self.length;
        // A viewer that fits the page to its paper would resample the bars.
        let preferences = "/PrintScaling /None /PickTrayByPDFSize true /Duplex /Simplex";
        self.write(
            format!(
                "1 0 obj\n<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << {preferences} >> >>\nendobj\n"
            )
            .as_bytes(),
        )?;
        let page_tree = self.length;
        self.write(format!("2 0 obj\n<< /Type /Pages /Count {} /Kids [\n", self.page_count).as_bytes())?;
        self.copy_in(|pdf| &mut pdf.pages)?;
        self.write(b"] >>\nendobj\n")?;

        let index = self.length;
        let size = self.unused.get();
        let first_entries =
            ["0000000000 65535 f\r\n", &index_entry(catalog), &index_entry(page_tree)].concat();
        self.write(format!("xref\n0 {size}\n{first_entries}").as_bytes())?;
        self.copy_in(|pdf| &mut pdf.index)?;
        self.write(
            format!("trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{index}\n%%EOF\n").as_bytes(),
        )?;
        self.file.commit()
    }

    pub(super) fn object(&mut self, fill: impl FnOnce(&mut Chunk, Ref)) -> Result<Ref> {
        let mut chunk = Chunk::new();
        let id = self.unused.bump();
        fill(&mut chunk, id);
        self.index
            .write_all(index_entry(self.length).as_bytes())
            .map_err(|cause| files::unwritable(&self.path, cause))?;
        self.write(chunk.as_bytes()).map(|()| id)
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.length += bytes.len() as u64;
        if self.length > MAX_FILE_SIZE {
            return Err(input_error!(PdfTooLarge));
        }
        self.file.write(bytes)
    }

    fn copy_in(&mut self, spill: fn(&mut Self) -> &mut BufWriter<File>) -> Result<()> {
        let path = self.path.clone();
        let mut buffer = vec![0; 1 << 16];
        let failed = |cause: io::Error| files::unwritable(&path, cause);
        spill(self).rewind().map_err(failed)?;
        loop {
            match spill(self).get_mut().read(&mut buffer).map_err(failed)? {
                0 => return Ok(()),
                count => self.write(&buffer[..count])?,
            }
        }
    }
}
