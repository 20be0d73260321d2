//! The test page, and the trials that show an owner what more a printer can do.

use super::{Cut, Job, Label, PrintSettings, defused};
use crate::base::error::{Error, Result};
use crate::base::message::message;
use crate::base::remedy::named;
use crate::bitmap::Bitmap;
use crate::label::{Design, Panel};
use crate::profile::{Motion, Profile, Savings, Store};
use crate::proof::{self, Reading};
use crate::units::Dots;

impl Job {
    /// A millimetre ruler, a solid line that shows dead heater dots, and a symbol at each module
    /// width that fits. On labels of a set size it takes as many as it needs.
    pub fn test_page(profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        let mut job = Self::empty(profile, design, settings)?;
        let title = format!("{}, {}", profile.name(), profile.resolution());
        let length = job.designer.page_length();
        let mut pages: Vec<Vec<Panel>> = Vec::new();
        for panel in job.designer.test_panels(&title)? {
            let fits = |page: &&mut Vec<Panel>| {
                length.is_none_or(|length| {
                    page.iter().chain([&panel]).map(|panel| panel.ink.height()).sum::<Dots>() <= length
                })
            };
            match pages.last_mut().filter(fits) {
                Some(page) => page.push(panel),
                None if length.is_none_or(|length| panel.ink.height() <= length) => pages.push(vec![panel]),
                None if panel.code.is_some() => {}
                None => {
                    return Err(Error::input("the labels are too short for the test page")
                        .with_advice(message!("it needs 20 mm; check {}", named("size"))));
                }
            }
        }
        pages.iter().try_for_each(|page| job.add_page(page, length, None))?;
        Ok(job)
    }

    /// One figure printed plainly, and then with each way of saving bytes that ESC/POS has. Where
    /// the figure comes out the same, the line above it can go into a profile.
    pub fn savings_trial(profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        if !profile.abilities().has_savings_to_try {
            return Err(Error::input(format!("{} has no further savings to try", profile.name()))
                .with_help("print the plain test page"));
        }
        // So that a mock made from this profile takes the trials. Each page says for itself what it uses.
        let mut able = profile.clone();
        let motion =
            if profile.savings.motion == Motion::Unknown { Motion::Dot } else { profile.savings.motion };
        able.savings = Savings { motion, margin: true, double_height: true, store: Store::Keyed };
        let mut job = Self::empty(
            &able,
            Design { size: None, ..design },
            PrintSettings { stock: None, gap: None, ..settings },
        )?;
        let figure = figure(job.designer.captioned("-")?.width());
        let reference = ("Each figure should look like this one".to_owned(), Savings::NONE);
        let trials = (1..)
            .zip(profile.trials())
            .map(|(number, it)| (format!("Figure {number}: {}", it.line()), it.savings));
        for (caption, savings) in [reference].into_iter().chain(trials) {
            let caption = Panel { ink: job.designer.captioned(&caption)?, code: None };
            job.add_page(&[caption], None, Some(Savings::NONE))?;
            job.add_page(&[Panel { ink: figure.clone(), code: None }], None, Some(savings))?;
        }
        Ok(job)
    }

    fn empty(profile: &Profile, design: Design, settings: PrintSettings) -> Result<Self> {
        let cut = settings.cut.or((profile.cutter && design.size.is_none()).then_some(Cut::End));
        Self::new(Vec::new(), profile, design, PrintSettings { cut, ..settings })
    }

    fn add_page(&mut self, panels: &[Panel], length: Option<Dots>, savings: Option<Savings>) -> Result<()> {
        let resolution = self.setup.profile.resolution();
        let mut page = Bitmap::new(panels.first().map_or(Dots(0), |panel| panel.ink.width()), Dots(0));
        panels.iter().for_each(|panel| page.append(&panel.ink));
        page.lengthen(length.unwrap_or_default() - page.height());
        let bitmap = defused(page, self.designer.area(), self.defuser.as_ref());

        let (mut top, mut reading): (Dots, Option<Reading>) = (Dots(0), None);
        for Panel { ink, code } in panels {
            let part = bitmap.crop(Dots(0), top, ink.width(), ink.height());
            reading =
                code.as_ref().map(|code| proof::prove(&part, code, resolution)).transpose()?.or(reading);
            top += ink.height();
        }
        self.paper = self.paper + resolution.millimetres(bitmap.height());
        self.ready_made.push(Label { bitmap, copies: 1, reading, savings });
        Ok(())
    }
}

/// A square of stripes, a gap of the same height, and a bar, all in the middle. Each saving that
/// fails spoils one of these in its own way.
fn figure(width: Dots) -> Bitmap {
    const SIDE: Dots = Dots(48);
    let (mut figure, left) = (Bitmap::new(width, SIDE * 2 + Dots(24)), (width - SIDE) / 2);
    (0..SIDE.0).step_by(14).for_each(|x| figure.fill(left + Dots(x), Dots(0), Dots(6), SIDE));
    figure.fill(left, SIDE * 2, SIDE, Dots(8));
    figure
}
