//! Sheets of labels for an office printer. The known ones are in `data/sheets.toml`.

use std::str::FromStr;

use super::Profile;
use crate::base::diagnostic::{input_error, quote, suggest};
use crate::base::error::{Error, Result};
use crate::base::remedy::named;
use crate::base::stored::{Document, Entry};
use crate::bitmap::Bitmap;
use crate::units::{Dots, Millimetres, Size};

const FORMAT: usize = 1;
const FILE: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/data/sheets.toml"));
/// Office printers have 300 or 600 dpi, or a multiple. A label printer's language keeps every dot as it is.
const OFFICE_PRINTER: &str =
    "format = 1\ndescription = \"Office printer\"\nlanguage = \"zpl\"\ndpi = 300\nhead_dots = 2600";
const PAPERS: [(&str, [f64; 2]); 2] = [("a4", [210.0, 297.0]), ("letter", [215.9, 279.4])];
/// No office printer is sure to reach nearer to the edge of the paper.
const PAPER_EDGE: f64 = 4.5;
/// Sheets differ a little from their figures, and printers feed them a little askew. A template's margin adds to this.
const LABEL_EDGE: f64 = 0.8;
/// Figures that are rounded may reach this far past the paper.
const TOLERANCE: f64 = 0.5;
const RULE_LEN: usize = 100;

/// Labels in a grid on a page. Each pair is across and then down, in millimetres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct LabelSheet {
    paper: [f64; 2],
    pub(crate) counts: [u8; 2],
    label: [f64; 2],
    corner: [f64; 2],
    pitch: [f64; 2],
    /// How many labels at the start of the first sheet are gone.
    pub(crate) used: usize,
}

/// A sheet that can be bought.
pub(crate) struct KnownSheet {
    /// Each maker's name and number for it.
    pub(crate) names: Vec<String>,
    pub(crate) sheet: LabelSheet,
}

impl KnownSheet {
    pub(crate) fn all() -> Result<Vec<Self>> {
        let document = Document::new("sheets.toml", FILE);
        let file = document.open(FORMAT, &["format", "sheet"])?;
        let read = |entry: Entry<'_>| {
            let table = entry.section(&["names", "grid"])?;
            Ok(Self {
                names: table.texts("names")?,
                sheet: LabelSheet::of_grid(&table.texts("grid")?.concat())?,
            })
        };
        file.get("sheet").map(Entry::list).unwrap_or_default().into_iter().map(read).collect()
    }

    /// What it is called in a setting, such as `avery-l7160`.
    pub(crate) fn key(&self) -> String {
        self.names.first().map(|name| key_of(name)).unwrap_or_default()
    }
}

fn key_of(name: &str) -> String {
    name.trim().to_lowercase().replace(' ', "-")
}

/// Reads a product's name or only its number, or a grid.
impl FromStr for LabelSheet {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.contains(',') {
            return Self::of_grid(text);
        }
        let wanted = key_of(text);
        let is_it = |name: &String| key_of(name) == wanted || key_of(name).ends_with(&format!("-{wanted}"));
        let all = KnownSheet::all()?;
        if let Some(known) = all.iter().find(|known| known.names.iter().any(is_it)) {
            return Ok(known.sheet);
        }
        let keys: Vec<String> = all.iter().map(KnownSheet::key).collect();
        Err(input_error!(UnknownLabelSheet, name = quote(text))
            .with_hint(suggest(&wanted, keys.iter().map(String::as_str))))
    }
}

impl LabelSheet {
    /// Reads `a4,3x8,70x36`, which may go on with the first label's corner and the pitch. Without them, the labels touch
    /// and are in the middle of the page.
    fn of_grid(text: &str) -> Result<Self> {
        let wrong = || input_error!(NotASheetGrid, text = quote(text));
        let text = text.to_lowercase().replace(' ', "");
        let (paper, rest) = text.split_once(',').ok_or_else(wrong)?;
        let (_, paper) = PAPERS.into_iter().find(|(name, _)| *name == paper).ok_or_else(wrong)?;
        let pairs: Vec<[f64; 2]> = rest.split(',').map(pair).collect::<Option<_>>().ok_or_else(wrong)?;
        let (counts, label, corner, pitch) = match pairs[..] {
            [counts, label] => (counts, label, None, label),
            [counts, label, corner] => (counts, label, Some(corner), label),
            [counts, label, corner, pitch] => (counts, label, Some(corner), pitch),
            _ => return Err(wrong()),
        };
        if counts.iter().any(|count| count.fract() != 0.0 || !(1.0..=50.0).contains(count)) {
            return Err(wrong());
        }
        let extent = [0, 1].map(|way| pitch[way] * (counts[way] - 1.0) + label[way]);
        let corner = corner.unwrap_or([0, 1].map(|way| (paper[way] - extent[way]).max(0.0) / 2.0));
        let fits =
            |way: usize| pitch[way] >= label[way] && corner[way] + extent[way] <= paper[way] + TOLERANCE;
        if !fits(0) || !fits(1) {
            return Err(input_error!(GridDoesNotFit));
        }
        Ok(Self { paper, counts: counts.map(|count| count as u8), label, corner, pitch, used: 0 })
    }

    pub(crate) fn size(&self) -> Size {
        Size::new(Millimetres(self.label[0]), Millimetres(self.label[1]))
    }

    pub(crate) fn labels(&self) -> usize {
        usize::from(self.counts[0]) * usize::from(self.counts[1])
    }

    pub(crate) fn is_letter(&self) -> bool {
        self.paper == PAPERS[1].1
    }

    /// Every label gives up what the printer cannot reach of the outer ones, so that each looks like its preview.
    fn edge(&self, way: usize) -> Millimetres {
        let end = self.corner[way] + self.pitch[way] * f64::from(self.counts[way] - 1) + self.label[way];
        let to_the_paper_edge = self.corner[way].min(self.paper[way] - end);
        Millimetres(LABEL_EDGE.max(PAPER_EDGE - to_the_paper_edge))
    }
}

fn pair(text: &str) -> Option<[f64; 2]> {
    let (across, down) = text.split_once('x')?;
    let number = |text: &str| text.parse().ok().filter(|number| (0.0..=1000.0).contains(number));
    Some([number(across)?, number(down)?])
}

impl Profile {
    /// An office printer with this sheet in it. Printing starts at the label `start`, counted from 1, and the whole
    /// page is moved right and down by `offsets`.
    pub(crate) fn of_sheet(mut sheet: LabelSheet, start: usize, offsets: [Millimetres; 2]) -> Result<Self> {
        if start > sheet.labels() {
            return Err(input_error!(StartIsOffTheSheet, max = sheet.labels()).with_remedy(named("start_at")));
        }
        let [label_side, label_end] = [0, 1].map(|way| sheet.edge(way));
        sheet.used = start.saturating_sub(1);
        for (way, setting) in ["offset_x", "offset_y"].into_iter().enumerate() {
            if offsets[way].0.abs() > PAPER_EDGE {
                return Err(
                    input_error!(SheetMovedTooFar, max = Millimetres(PAPER_EDGE)).with_remedy(named(setting))
                );
            }
            sheet.corner[way] += offsets[way].0;
        }
        Ok(Self { label_side, label_end, sheet: Some(sheet), ..Self::parse("label-sheet", OFFICE_PRINTER)? })
    }

    /// How many labels stand across and down its sheet, if it is an office printer.
    pub fn labels_on_sheet(&self) -> Option<[u8; 2]> {
        self.sheet.map(|sheet| sheet.counts)
    }

    /// The page of its sheet, and where the picture of each label starts on it, row by row. All are in whole dots.
    pub(crate) fn sheet_places(&self) -> Option<([Dots; 2], Vec<[Dots; 2]>)> {
        let sheet = self.sheet?;
        let edges = [self.label_side, self.label_end];
        let places = corners(&sheet).map(|corner| [0, 1].map(|way| self.dots(corner[way] + edges[way].0)));
        Some((sheet.paper.map(|length| self.dots(length)), places.collect()))
    }

    /// A page to print on plain paper and hold over a sheet: the outline of each label, and a rule of 100 mm.
    pub(crate) fn alignment_page(&self) -> Option<Bitmap> {
        const LINE: Dots = Dots(2);
        let sheet = self.sheet?;
        let [width, height] = sheet.label.map(|length| self.dots(length));
        let mut page = Bitmap::new(self.dots(sheet.paper[0]), self.dots(sheet.paper[1]));
        for corner in corners(&sheet) {
            let [left, top] = corner.map(|length| self.dots(length));
            page.fill(left, top, width, LINE);
            page.fill(left, top + height - LINE, width, LINE);
            page.fill(left, top, LINE, height);
            page.fill(left + width - LINE, top, LINE, height);
        }
        let start = (sheet.paper[0] - RULE_LEN as f64) / 2.0;
        let top = self.dots(sheet.corner[1] + sheet.pitch[1] * f64::from(sheet.counts[1] / 2) + 3.0);
        page.fill(self.dots(start), top, self.dots(RULE_LEN as f64), LINE * 2);
        for millimetre in 0..=RULE_LEN {
            let length = if millimetre % 10 == 0 {
                6.0
            } else if millimetre % 5 == 0 {
                3.5
            } else {
                2.0
            };
            page.fill(self.dots(start + millimetre as f64), top, LINE, self.dots(length));
        }
        Some(page)
    }

    fn dots(&self, length: f64) -> Dots {
        self.resolution.dots(Millimetres(length.max(0.0)))
    }
}

fn corners(sheet: &LabelSheet) -> impl Iterator<Item = [f64; 2]> {
    let across = usize::from(sheet.counts[0]);
    (0..sheet.labels()).map(move |index| {
        let steps = [index % across, index / across];
        [0, 1].map(|way| sheet.corner[way] + sheet.pitch[way] * steps[way] as f64)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_known_grid_is_in_the_middle_of_its_page_and_found_by_its_number() {
        let all = KnownSheet::all().unwrap();
        assert_eq!(all.len(), 21);
        for KnownSheet { names, sheet } in all {
            let last = corners(&sheet).last().unwrap();
            for way in [0, 1] {
                let after = sheet.paper[way] - last[way] - sheet.label[way];
                assert!((after - sheet.corner[way]).abs() <= 1.0, "{names:?}");
            }
            for name in &names {
                assert_eq!(name.rsplit(' ').next().unwrap().parse(), Ok(sheet), "{name}");
            }
        }
    }

    #[test]
    fn a_grid_must_fit_its_paper() {
        assert_eq!("A4, 3x8, 70x36".parse::<LabelSheet>().unwrap().corner, [0.0, 4.5]);
        for text in [
            "a4,3x8",
            "a5,1x1,50x50",
            "a4,4x8,70x36",
            "a4,0x8,70x36",
            "a4,2x2,70x36,0x0,60x36",
            "a4,1.5x2,9x9",
            "a4,1x1,nanx9",
        ] {
            assert!(text.parse::<LabelSheet>().is_err(), "{text}");
        }
    }
}
