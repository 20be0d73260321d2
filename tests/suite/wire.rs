//! Codes to bytes to the mock's paper.

use guardbar::code::Kind;
use guardbar::job::{Cut, PrintSettings, Stock, Wire};
use guardbar::{Bitmap, Design, Dots, Item, Job, Language, Millimetres, Profile, Template, mock};

use crate::support::{Scratch, bytes_of, code, grey, job, previews, profile, random_code, second_opinion};

fn settings(change: impl FnOnce(&mut PrintSettings)) -> PrintSettings {
    let mut settings = PrintSettings::default();
    change(&mut settings);
    settings
}

fn sized(size: &str) -> Design {
    Design::new().with_size(size.parse().unwrap())
}

fn bytes(printer: &str, design: Design, copies: usize, settings: PrintSettings) -> Vec<u8> {
    let items = vec![Item::new(code("471951200288")).with_copies(copies)];
    bytes_of(&mut Job::new(items, &profile(printer), design, settings).unwrap())
}

fn count(bytes: &[u8], command: &[u8]) -> usize {
    bytes.windows(command.len()).filter(|window| *window == command).count()
}

/// The built-in profiles, and the combinations that only a user's file has.
fn every_profile() -> Vec<Profile> {
    let variants = [
        "extends = \"generic-58\"\nraster = \"esc-star\"\nmotion = \"dot\"",
        "extends = \"epson-tm-t88v\"\nraster = \"esc-star\"",
        "extends = \"epson-tm-t20iii\"\nraster = \"gs-l\"\nhead_dots = 420",
        "extends = \"generic-80\"\nstore = \"gs-star\"\nsensor = \"gs-ff\"",
    ];
    let mut profiles = Profile::built_in().unwrap();
    profiles.extend(variants.map(|keys| Profile::parse(keys, &format!("format = 1\n{keys}")).unwrap()));
    profiles
}

#[test]
fn every_profile_prints_a_symbol_that_rxing_reads_and_that_measures_right() {
    let mut rng = fastrand::Rng::with_seed(9);
    for profile in every_profile() {
        let (_, code) = random_code(&mut rng, Kind::Ean13, 0);
        let design = match profile.language() {
            Language::EscPos => Design::new(),
            Language::BrotherQl => sized("62x42"),
            Language::Dymo450 | Language::Dymo550 => {
                let mut design = sized("54x70");
                // So large a label would get a wider module than the nominal one.
                design.symbol.module = Some(Dots(4));
                design
            }
            _ => sized("60x40"),
        };
        let mut job = job(vec![Item::new(code.clone())], &profile, design);
        let paper = mock::print(&profile, &bytes_of(&mut job)).unwrap().paper();
        assert_eq!(
            second_opinion(&paper).as_deref(),
            Some(code.digits().trim_start_matches('0')),
            "{}",
            profile.name()
        );
        assert_eq!(paper.trimmed(), previews(&mut job)[0].trimmed());

        let reading = guardbar::proof::prove(&paper, &code, profile.resolution()).unwrap();
        let (module, bars) = match profile.resolution().dpi().round() {
            180.0 => (2, 139),
            203.0 => (3, 208),
            _ => (4, 277),
        };
        assert_eq!((reading.dots_per_module(), reading.bar_height()), (module as f64, Dots(bars)));
        let ink = paper.trimmed();
        let guard = (0..).map(Dots).find(|&x| ink.is_black(x, Dots(0))).unwrap();
        assert_eq!((0..).take_while(|&y| ink.is_black(guard, Dots(y))).count(), bars + 5 * module);
    }
}

/// Rows that repeat, blank rows, and bytes that would be commands to one printer or another.
fn hostile_picture(rng: &mut fastrand::Rng, width: usize, height: usize) -> Bitmap {
    const BYTES: [u8; 10] = [0x10, 0x10, 0x04, 0x05, 0x14, 0x01, 0x00, 0xe4, 0xde, 0xff];
    let mut rows: Vec<Vec<u8>> = Vec::new();
    while rows.len() < width.max(height) {
        let inked = if rng.bool() { 0..usize::MAX } else { rng.usize(..20)..rng.usize(..40) };
        let row = (0..=width.max(height) / 8)
            .map(|at| if inked.contains(&at) { BYTES[rng.usize(..10)] } else { 0 })
            .collect();
        rows.extend(vec![row; if rng.u8(..8) == 0 { rng.usize(1..70) } else { 1 }]);
    }
    let is_by_column = rng.u8(..3) == 0;
    let bit = |along: usize, across: usize| rows[along][across / 8] & (0x80 >> (across % 8)) != 0;
    Bitmap::from_fn(
        Dots(width),
        Dots(height),
        |x, y| if is_by_column { bit(x.0, y.0) } else { bit(y.0, x.0) },
    )
}

#[test]
fn compact_and_plain_give_the_preview_dot_for_dot_and_hide_no_command() {
    let (mut rng, scratch) = (fastrand::Rng::with_seed(10), Scratch::new());
    let mut defused = 0;
    for profile in every_profile().iter().cycle().take(187) {
        // Its edges would cut into the picture.
        if profile.name() == "epson-tm-l90" || profile.knows_its_roll() {
            continue;
        }
        let (resolution, offset) = (profile.resolution(), Dots(rng.usize(..2) * rng.usize(..20)));
        let left = if profile.language() == Language::EscPos { offset } else { offset * 2 };
        let (width, height) = ((profile.head_width() - left).min(Dots(576)), Dots(rng.usize(30..200)));
        // A logo that fills the label's width at its own size lets any bitmap through a template.
        let picture = hostile_picture(&mut rng, width.0, height.0);
        grey(&picture).save(scratch.path("logo.png")).unwrap();
        let toml = format!(
            "format = 1\nmargin = 0\n[[row]]\nlogo = true\nheight = {}\n[[row]]\nsymbol = true",
            resolution.millimetres(height).0
        );
        let mut design = Design::new().with_template(Template::parse("any", &toml).unwrap());
        design.size = Some(guardbar::Size::new(
            resolution.millimetres(width),
            resolution.millimetres(height + Dots(190)),
        ));
        (design.logo, design.offset_x) = (Some(scratch.path("logo.png")), resolution.millimetres(offset));
        let items =
            vec![Item::new(code("471951200288")).with_copies(rng.usize(1..4)), Item::new(code("95212340"))];

        let papers = [Wire::Plain, Wire::Compact].map(|wire| {
            let settings =
                settings(|settings| (settings.wire, settings.gap) = (wire, Some(Millimetres(3.0))));
            let mut job = Job::new(items.clone(), profile, design.clone(), settings).unwrap();
            let bytes = bytes_of(&mut job);
            let is_real_time = |pair: &[u8]| matches!(pair, [0x10, 0x04 | 0x05 | 0x14]);
            assert!(
                profile.language() != Language::EscPos || !bytes.windows(2).any(is_real_time),
                "{}",
                profile.name()
            );
            let printout =
                mock::print(profile, &bytes).unwrap_or_else(|error| panic!("{}: {error}", profile.name()));
            let preview = previews(&mut job).remove(0);
            let ink_height = preview.height().min(printout.labels().next().unwrap().height());
            assert_eq!(
                printout.paper().crop(left, Dots(0), width, ink_height).trimmed(),
                preview.trimmed(),
                "{}",
                profile.name()
            );
            defused += usize::from(preview.crop(Dots(0), Dots(0), width, height) != picture);
            printout.paper()
        });
        assert_eq!(papers[0], papers[1], "{}", profile.name());
    }
    assert!((40..300).contains(&defused), "{defused} of 320 previews show a defusing dot");
}

#[test]
fn a_compact_label_meets_its_byte_targets() {
    let compact = |copies: usize| {
        bytes("epson-tm-t20iii", Design::new(), copies, settings(|settings| settings.wire = Wire::Compact))
            .len()
    };
    let ink =
        previews(&mut job(vec![Item::new(code("471951200288"))], &profile("epson-tm-t20iii"), Design::new()))
            [0]
        .trimmed();
    assert!(compact(1) * 5 <= ink.as_bytes().len(), "{} bytes", compact(1));
    assert!((compact(50) - compact(1)) / 49 <= 200 - 11, "with room for each copy's confirmation");
}

#[test]
fn a_thousand_labels_drift_by_less_than_a_dot() {
    for (printer, size, gap) in [
        ("epson-tm-t88v", "40x30", 2.0),
        ("epson-tm-t88v", "40x30", 0.0),
        ("generic-58", "40x25.4", 3.175),
        ("bixolon-srp-350iii", "40x25", 2.5),
    ] {
        let (profile, design) = (profile(printer), sized(size));
        let tear_off = if gap == 0.0 { profile.resolution().dots(Millimetres(15.0)).0 as f64 } else { 0.0 };
        let expected =
            1000.0 * (design.size.unwrap().height.0 + gap) * profile.resolution().dpi() / 25.4 + tear_off;
        let bytes = bytes(
            printer,
            design,
            1000,
            settings(|settings| (settings.gap, settings.cut) = (Some(Millimetres(gap)), Some(Cut::Never))),
        );
        let fed = mock::print(&profile, &bytes).unwrap().paper().height();
        assert!((fed.0 as f64 - expected).abs() < 1.0, "{printer}: {fed}, not {expected}");
    }
}

#[test]
fn an_epsons_feed_counts_half_dots() {
    let bytes = bytes(
        "epson-tm-t88v",
        sized("40x25.4"),
        1,
        settings(|settings| settings.gap = Some(Millimetres(2.54))),
    );
    assert!(bytes.ends_with(&[0x1b, b'J', 36]));
}

#[test]
fn cuts_come_when_asked_and_only_with_a_cutter() {
    let cuts = |printer: &str, cut: Option<Cut>| {
        count(&bytes(printer, Design::new(), 3, settings(|settings| settings.cut = cut)), b"\x1dVB\0")
    };
    assert_eq!(
        [None, Some(Cut::Each), Some(Cut::End), Some(Cut::Never)].map(|cut| cuts("generic-80", cut)),
        [3, 3, 1, 0]
    );
    assert_eq!(cuts("generic-58", Some(Cut::Each)), 0);
}

#[test]
fn sensors_darkness_and_speed_are_used_only_when_asked_and_supported() {
    let asked = settings(|settings| {
        (settings.darkness, settings.speed, settings.stock) = (Some(100), Some(3), Some(Stock::Mark))
    });
    let l90 = bytes("epson-tm-l90", sized("50x30"), 2, asked);
    assert_eq!(
        [&b"\x1d(K\x02\x001\x06"[..], b"\x1d(K\x02\x002\x03", b"\x1c(L\x02\0B0"]
            .map(|command| count(&l90, command)),
        [1, 1, 2]
    );
    assert_eq!(count(&bytes("epson-tm-l90", sized("50x30"), 1, PrintSettings::default()), b"\x1d(K"), 0);
    assert_eq!(count(&bytes("epson-tm-t20iii", sized("50x30"), 1, asked), b"\x1d(K"), 0);

    let zpl = String::from_utf8(bytes("zebra-203", sized("50x30"), 7, asked)).unwrap();
    assert!(
        zpl.starts_with(
            "~SD30\n^XA^MUd,200,200^JMA^PON^PMN^LRN^MCY^MNM^PW400^LL240^LH0,0^PR3^FO0,0^GFA,12000,12000,50,"
        ) && zpl.ends_with("^FS^PQ7^XZ\n"),
        "{zpl}"
    );
    let tspl = bytes("tspl-203", sized("50x30"), 7, asked);
    assert!(tspl.starts_with(b"SIZE 50 mm,30 mm\r\nBLINE 2 mm,0 mm\r\nDIRECTION 1,0\r\nREFERENCE 0,0\r\nDENSITY 15\r\nSPEED 3\r\nCLS\r\nBITMAP 0,0,50,240,0,\xff"));
    assert!(tspl.ends_with(b"\xff\r\nPRINT 1,7\r\n"));
}

#[test]
fn what_another_program_left_is_reset_and_the_owners_calibration_is_not() {
    for (printer, left_behind, calibration) in [
        ("zebra-203", "^XA^POI^JMB^MUm^LH9,9^XZ", ["^LS", "^LT"]),
        ("tspl-203", "DIRECTION 0\r\nREFERENCE 24,16\r\n", ["OFFSET", "SHIFT"]),
    ] {
        let ours = bytes(printer, sized("50x30"), 1, PrintSettings::default());
        let paper = |job: &[u8]| mock::print(&profile(printer), job).unwrap().paper();
        assert_eq!(paper(&[left_behind.as_bytes(), &ours].concat()), paper(&ours), "{printer}");
        assert_eq!(calibration.map(|command| count(&ours, command.as_bytes())), [0, 0]);
    }
}

#[test]
fn the_mock_rejects_what_a_printer_would_choke_on() {
    let too_wide = [&b"\x1dv0\0\x31\0\x01\0"[..], &[0xff; 49]].concat();
    for (printer, job, protocol_error) in [
        ("generic-58", &too_wide[..], "past the printable width"),
        ("generic-58", b"\x1dv0\0\x02\0\x01\0\xff", "middle of a command"),
        ("generic-58", b"\x1dv0\0\x05\0\x01\0\x10\x14\x01\0\x01", "cash drawer"),
        ("generic-58", b"\x1dv0\0\x03\0\x01\0\x10\x04\x01", "hides inside"),
        ("generic-58", b"\x1dv0\0\0\0\0\0", "out of range"),
        ("generic-58", b"\x1dVB\0", "does not support cutting"),
        ("generic-58", b"\x1bJ\x08", "does not support feeding"),
        ("generic-58", b"\x1b\x01", "unknown command"),
        ("generic-80", b"\x1dv0\0\x01\0\x01\0\xff\x1dV\0", "cuts through"),
        ("epson-tm-t20iii", b"\x1d(L\x06\x000UG0\x01\x01", "no picture"),
        ("zebra-203", b"^XA^FO0,0^GFA,2,2,1,FF^FS^XZ", "byte count"),
        ("tspl-203", b"PRINT 1,1\r\n", "before SIZE"),
    ] {
        let error = mock::print(&profile(printer), job).unwrap_err().to_string();
        assert!(error.contains(protocol_error), "{error}");
    }
}

#[test]
fn no_bytes_make_the_mock_panic() {
    let mut rng = fastrand::Rng::with_seed(11);
    for printer in
        ["epson-tm-t20iii", "epson-tm-t88v", "citizen-ct-s310ii", "epson-tm-m30", "zebra-203", "tspl-203"]
    {
        let (good, profile) = (
            bytes(printer, sized("40x16"), 2, settings(|settings| settings.wire = Wire::Compact)),
            profile(printer),
        );
        let mut rejected = 0;
        for round in 0..400 {
            let mut job = if round % 4 == 0 { (0..300).map(|_| rng.u8(..)).collect() } else { good.clone() };
            for _ in 0..rng.usize(1..8) {
                let reach = if rng.bool() { job.len().min(90) } else { job.len() };
                job[rng.usize(..reach)] = if rng.bool() {
                    rng.u8(..)
                } else {
                    rng.choice(*b"\x00\x01\x1b\x1d(Lv*/,^09:-").unwrap()
                };
            }
            rejected += usize::from(mock::print(&profile, &job).is_err());
        }
        assert!(rejected > 100, "{printer} rejected only {rejected}");
    }
}
