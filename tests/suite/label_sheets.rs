//! Sheets of labels for an office printer.

use guardbar::diagnostic::Id;
use guardbar::settings::StockSize;
use guardbar::{Batch, Bitmap, Dots, Settings};

use crate::support::{Scratch, load, second_opinion};

fn pages(scratch: &Scratch, file: &str) -> usize {
    let pdf = String::from_utf8_lossy(&std::fs::read(scratch.path(file)).unwrap()).into_owned();
    pdf.split("/Count ").last().unwrap().split(' ').next().unwrap().parse().unwrap()
}

#[test]
fn every_known_sheet_takes_a_label() {
    let office_printer = Settings::default().with("label_sheet", "l7160").unwrap().profile().unwrap();
    for sheet in StockSize::usual(&office_printer).unwrap() {
        let mut settings = Settings::default().with("label_sheet", &sheet.settings[0].1).unwrap();
        settings = settings.with("name", "Tea").unwrap().with("price", "4.35").unwrap();
        if sheet.height.unwrap().0 < 15.0 {
            settings.set("bar_height", "6").unwrap();
        }
        let mut batch = Batch::of_codes(&["9520000013851"], &settings)
            .unwrap_or_else(|error| panic!("{}: {error}", sheet.name));
        assert!(batch.job_mut().label(1).unwrap().unwrap().reading.is_some());
    }
}

#[test]
fn a_used_sheet_is_filled_from_its_first_free_label_and_no_file_is_replaced() {
    let scratch = Scratch::new();
    scratch.write_codes(21);
    scratch.run("batch codes.txt --label-sheet avery-l7160").exits(0).reports(Id::PrintAtActualSize, &[]);
    scratch.run("batch codes.txt --label-sheet 4677 --start-at 2").exits(0);
    assert_eq!([pages(&scratch, "labels.pdf"), pages(&scratch, "labels-2.pdf")], [1, 2]);
    scratch.run("batch codes.txt --label-sheet l7160 --start-at 22").reports(Id::StartIsOffTheSheet, &["21"]);
    scratch.run("batch codes.txt --start-at 2 --dry-run a.pdf").reports(Id::StartNeedsSheet, &[]);
}

#[test]
fn a_sheet_and_a_roll_printer_are_never_mixed_in_silence() {
    let scratch = Scratch::new();
    scratch
        .run("print 9520000013851 --label-sheet l7160 --size 50x30")
        .exits(2)
        .reports(Id::SettingsConflict, &[]);
    scratch.write("config.toml", "format = 1\nlabel_sheet = \"l7160\"\nsize = \"40x30\"\n");
    scratch.run("print 9520000013851").exits(0).shows("labels.pdf");
    scratch.run("print 9520000013851 --printer mock:out").exits(0);
    assert_eq!(load(scratch.path("out/label-0001.png")).height(), Dots(240));
}

#[test]
fn a_sheet_gets_no_advice_that_is_for_a_roll() {
    let scratch = Scratch::new();
    scratch.write("list.csv", "EAN;Name;Price\n9520000000011;Ceylon;12.50\n");
    let ran = scratch.run("batch list.csv --label-sheet avery-5167").exits(1).says("--bar-height");
    assert!(!ran.err.contains("--size") && !ran.err.contains("m of paper"), "{}", ran.err);
}

/// The first page, as Poppler and as Ghostscript draw it.
fn drawn(scratch: &Scratch, dpi: usize) -> [Bitmap; 2] {
    scratch.outside("pdftoppm", &format!("-r {dpi} -gray -singlefile sheet.pdf poppler"));
    scratch.outside("gs", &format!("-q -sDEVICE=pbmraw -r{dpi} -dLastPage=1 -o ghostscript.pbm sheet.pdf"));
    ["poppler.pgm", "ghostscript.pbm"].map(|file| load(scratch.path(file)))
}

#[test]
#[ignore = "needs Poppler and Ghostscript"]
fn every_code_of_a_sheet_reads_in_its_own_place_and_within_the_printers_reach() {
    // The labels across and down; their size, the first one's corner and the pitch, from LibreOffice's table.
    for (sheet, [across, down], size, corner, pitch) in [
        ("avery-l7160", [3, 7], [63.5, 38.1], [7.2, 15.15], [66.04, 38.1]),
        ("zweckform-3474", [3, 8], [70.0, 37.1], [0.0, 0.0], [70.0, 37.1]),
        ("avery-5160", [3, 10], [66.68, 25.4], [4.78, 12.7], [69.85, 25.4]),
    ] {
        let scratch = Scratch::new();
        let codes = scratch.write_codes(across * down - 1);
        scratch
            .run(&format!("batch codes.txt --label-sheet {sheet} --start-at 2 --dry-run sheet.pdf"))
            .exits(0);
        for (dpi, page) in [300, 600].into_iter().flat_map(|dpi| drawn(&scratch, dpi).map(|page| (dpi, page)))
        {
            let dots = |length: f64| Dots((length / 25.4 * dpi as f64).round() as usize);
            let inside = |index: usize, edge: f64| {
                let steps = [index % across, index / across];
                let [left, top] = [0, 1].map(|way| dots(corner[way] + pitch[way] * steps[way] as f64 + edge));
                page.crop(left, top, dots(size[0] - 2.0 * edge), dots(size[1] - 2.0 * edge))
            };
            assert_eq!(inside(0, 0.0).trimmed().width(), Dots(0));
            for (index, code) in codes.iter().enumerate() {
                let label = inside(index + 1, 0.0);
                assert_eq!(second_opinion(&label).as_ref(), Some(code), "{sheet} at {dpi}");
                assert!(
                    label.trimmed() == inside(index + 1, 1.4).trimmed(),
                    "{sheet}: ink is at a label's edge"
                );
            }
            let edge = dots(4.5);
            assert!(
                page.trimmed()
                    == page.crop(edge, edge, page.width() - edge * 2, page.height() - edge * 2).trimmed()
            );
        }
    }
}

#[test]
#[ignore = "needs Poppler and Ghostscript"]
fn the_alignment_page_has_the_outlines_and_a_rule_of_100_mm() {
    let scratch = Scratch::new();
    scratch.run("test-page --label-sheet a4,1x1,50.8x50.8 --offset-x 2.54 --dry-run sheet.pdf").exits(0);
    for page in drawn(&scratch, 300) {
        let row =
            |y: usize| (0..page.width().0).filter(|&x| page.is_black(Dots(x), Dots(y))).collect::<Vec<_>>();
        let outline = row(1754);
        assert!(
            outline[0].abs_diff(970) <= 1 && (outline[outline.len() - 1] - outline[0]).abs_diff(599) <= 1
        );
        assert!(page.trimmed().width().0.abs_diff(1183) <= 1);
    }
}
