//! The command as a newcomer meets it.

use std::fs;

use guardbar::diagnostic::Id;
use guardbar::mock;

use crate::support::{Ran, Scratch, load, profile, second_opinion};

#[test]
fn a_dry_run_writes_a_one_bit_png_with_its_resolution() {
    let scratch = Scratch::new();
    scratch
        .run("print 471951200288 --dry-run label.png")
        .exits(0)
        .shows("saved 1 label")
        .says("may bleed 0.11 mm");
    assert_eq!(second_opinion(&load(scratch.path("label.png"))).unwrap(), "4719512002889");
    let reader = png::Decoder::new(std::io::Cursor::new(fs::read(scratch.path("label.png")).unwrap()))
        .read_info()
        .unwrap();
    assert_eq!((reader.info().bit_depth, reader.info().pixel_dims.unwrap().xppu), (png::BitDepth::One, 8000));
}

#[test]
fn every_kind_of_output_has_the_same_dots() {
    let scratch = Scratch::new();
    for output in [
        "--dry-run l.png",
        "--dry-run l.pbm",
        "--dry-run l.bin",
        "--dry-run folder",
        "--printer file:f.bin",
        "--printer mock:mock",
    ] {
        scratch.run(&format!("print 471951200288 --name Crème --copies 2 {output}")).exits(0);
    }
    assert_eq!(
        scratch.files("."),
        ["f.bin", "folder", "l-0001.png", "l-0002.png", "l.bin", "l.pbm", "mock", "state"]
    );
    let (label, bytes) = (load(scratch.path("l-0002.png")), fs::read(scratch.path("l.bin")).unwrap());
    assert_eq!(
        [load(scratch.path("folder/label-0001.png")), load(scratch.path("mock/label-0002.png"))],
        [label.clone(), label.clone()]
    );
    assert_eq!(
        fs::read(scratch.path("l.pbm")).unwrap(),
        [format!("P4\n384 {}\n", label.height().0).as_bytes(), label.as_bytes()].concat().repeat(2)
    );
    assert!(
        mock::print(&profile("generic-58"), &bytes)
            .unwrap()
            .paper()
            .as_bytes()
            .starts_with(&label.as_bytes().repeat(2))
    );
    assert_eq!(fs::read(scratch.path("f.bin")).unwrap(), bytes);
    assert_eq!(
        scratch.command("print 471951200288 --name Crème --copies 2 --printer -").output().unwrap().stdout,
        bytes
    );
}

#[test]
fn the_preview_shows_every_dot_and_opens_no_printer() {
    let scratch = Scratch::new();
    let preview = scratch.run("print 471951200288 --preview --printer mock:out --dry-run l.png").exits(0).out;
    let shown: u32 = preview
        .chars()
        .filter(|c| ('\u{2800}'..='\u{28ff}').contains(c))
        .map(|c| (c as u8).count_ones())
        .sum();
    assert_eq!(
        shown,
        load(scratch.path("l.png")).as_bytes().iter().map(|byte| byte.count_ones()).sum::<u32>()
    );
    assert_eq!(scratch.files("."), ["l.png"]);
}

#[test]
fn each_kind_of_failure_has_its_status_and_leaves_nothing_behind() {
    let scratch = Scratch::new();
    scratch.run("print 471951200288 4006381333936 --dry-run l.png").exits(1).says("4006381333931");
    scratch.run("print 471951200288 --price 1,250 --dry-run l.png").exits(1).says("--decimal");
    scratch
        .run("print 471951200288 --module 4 --dry-run l.png")
        .exits(1)
        .reports(Id::BarcodeTooWide, &["56.5"]);
    scratch
        .run("print 471951200288 --copies 10001 --dry-run l.png")
        .exits(1)
        .reports(Id::TooManyCopies, &["10000"]);
    scratch
        .run("print 471951200288 --profile epson-t20iii --dry-run l.png")
        .exits(1)
        .reports(Id::DidYouMean, &["epson-tm-t20iii"]);
    scratch
        .run("print 471951200288 --dry-run nowhere/l.png")
        .exits(1)
        .reports(Id::FileUnwritable, &["nowhere"]);
    scratch.run("print 471951200288").exits(2).says("--printer").says("--dry-run");
    scratch.run("print 471951200288 --dry-run l.jpg").exits(2).says(".png");
    scratch.run("print 471951200288 --printer label.bin").exits(2).says("file:PATH");
    scratch.run("print 471951200288 --profile zebra-203 --dry-run l.png").exits(2).says("--size");
    assert_eq!(scratch.files("."), [""; 0]);
}

#[test]
fn a_users_text_never_reaches_the_terminal_raw() {
    let scratch = Scratch::new();
    scratch.write("l.csv", "ean,name\n47\x1b[2J\u{9b},a\n9520000013851,\x1b]0;x\x07");
    for arguments in [
        "check 4\x1b[2J",
        "check --json 4\u{9b}",
        "check --list l.csv",
        "check --list l.csv --json",
        "batch \x1b[2J",
        "\x1b[2J\u{9b}",
        "print 1 --size \x07\u{9b}",
    ] {
        let Ran { out, err, .. } = scratch.run(arguments);
        assert!(
            !(out.clone() + &err).is_empty() && !(out + &err).contains(|c: char| c.is_control() && c != '\n'),
            "{arguments:?}"
        );
    }
}

#[test]
fn encode_and_check_explain_a_number() {
    let scratch = Scratch::new();
    let encoded = scratch.run("encode 042000010054").exits(0).says("--twelve upc-a").out;
    assert_eq!(encoded.lines().map(str::len).collect::<Vec<_>>(), [13, 95]);
    scratch
        .run("encode 1234 --in-store uk-price --price 1.50")
        .exits(0)
        .reports(Id::InStoreLicensedInUk, &[]);
    scratch.run("encode 1234 --in-store de-weight --weight 1.250").exits(0).shows("2812347012503\n");
    assert_eq!(
        scratch.run("encode 200000000001 --sequence 2 --no-modules").exits(0).out,
        "2000000000015\n2000000000022\n"
    );
    scratch
        .run("check 4006381333931 --explain")
        .exits(0)
        .shows("GS1 Germany")
        .shows("not the country of origin")
        .shows("90 - 89 = 1")
        .shows("ABAABB")
        .shows("0      B    0100111");
    scratch.run("check 3292?45812357").exits(0).shows("3292345812357");
    scratch.run("check 3292??5812357").exits(1).shows("not unique; 10 numbers");
    let found = scratch.run("check --json 9781857982183 4006381339331").exits(1).json();
    assert_eq!((&found[0]["issuer"], &found[1]["valid"]), (&"ISBN (books)".into(), &false.into()));
    assert!(found[1]["suggestions"].as_array().unwrap().contains(&"4006381333931".into()));
}

#[test]
fn ten_digits_are_said_to_be_an_isbn() {
    let scratch = Scratch::new();
    scratch.run("print 1000000001 --dry-run l.png").exits(0).reports(Id::ReadAsIsbn10, &["9781000000009"]);
    scratch.run("print 1000000002 --dry-run l.png").exits(1).reports(Id::WrongIsbnCheckDigit, &["10", "2"]);
    scratch.run("encode ４７１９５１２００２８８").exits(0).shows("4719512002889");
}

#[test]
fn setup_makes_print_enough_and_flags_beat_variables_beat_the_config() {
    let scratch = Scratch::new();
    scratch
        .run_with_input("setup", "nonsense\nmock:out\ngeneric-80\n40x30\n\n€\n\ny\n")
        .exits(0)
        .reports(Id::UnknownAddressForm, &[])
        .shows("printed");
    let expected = "format = 1\nprinter = \"mock:out\"\nprofile = \"generic-80\"\nsize = \"40x30\"\ngap = \"2\"\ncurrency = \"€\"\n";
    assert_eq!(fs::read_to_string(scratch.path("config.toml")).unwrap(), expected);
    scratch.run("print 471951200288").exits(0).shows("printed 1 label on mock:out");

    let width = |variable: &str, flag: &str| {
        Ran::from(
            scratch
                .command(&format!("print 471951200288 --dry-run l.png {flag}"))
                .env("GUARDBAR_SIZE", variable)
                .output()
                .unwrap(),
        )
        .exits(0);
        load(scratch.path("l.png")).width().0
    };
    assert_eq!(
        [width("", ""), width("50x30", ""), width("50x30", "--size 60x30"), width("", "--size auto")],
        [320, 400, 480, 576]
    );

    scratch.run("setup --profile nonsense").exits(1);
    scratch.run("setup --currency none").exits(0);
    assert_eq!(
        fs::read_to_string(scratch.path("config.toml")).unwrap(),
        expected.replace("currency = \"€\"\n", "")
    );
    scratch
        .write("config.toml", "format = 1\nsize = 'big'")
        .run("print 471951200288")
        .exits(1)
        .reports(Id::WrongValue, &["config.toml, line 2"]);
    for help in ["--help", "print --help", "--version", "man"] {
        scratch.run(help).exits(0).shows("guardbar");
    }
}

#[test]
fn a_change_of_model_removes_the_settings_that_were_for_the_earlier_one() {
    let scratch = Scratch::new();
    let saved = || fs::read_to_string(scratch.path("config.toml")).unwrap();
    scratch.write("config.toml", "format = 1\nprofile = 'generic-80'\nsize = '40x30'\noffset_x = '2'\n");

    scratch.run("setup --profile generic-80").exits(0);
    assert!(saved().contains("offset_x"));

    scratch.run("setup --profile zebra-203").exits(0).reports(Id::SettingsOfOldModelRemoved, &["offset_x"]);
    assert!(!saved().contains("offset_x"));
    assert!(saved().contains("40x30"));

    scratch.run("setup --profile brother-ql-700 --size 62x29").exits(0);
    assert!(saved().contains("62x29"));
}

#[test]
fn help_shows_the_saved_values_and_the_manual_does_not() {
    let scratch = Scratch::new();
    scratch.write("config.toml", "format = 1\nsize = '41x31'\ndate_format = \"%d\\u001b[2J\"");
    for help in ["print --help", "batch -h", "help setup"] {
        let shown = scratch.run(help).exits(0).shows("41x31]").out;
        assert!(!shown.contains('\u{1b}'), "{help}");
    }
    for same_for_all in ["man", "completions zsh"] {
        assert!(!scratch.run(same_for_all).exits(0).out.contains("41x31"));
    }
}

#[test]
fn short_help_shows_at_most_twenty_flags_and_long_help_shows_the_rest() {
    let scratch = Scratch::new();
    for command in ["print", "batch", "scan", "check"] {
        let short = scratch.run(&format!("{command} -h")).exits(0).shows("see more with '--help'").out;
        let flags = short.lines().filter(|line| line.starts_with("      --") || line.starts_with("  -"));
        let count = flags.count();
        assert!((10..=20).contains(&count), "{command} shows {count} flags");
        assert!(!short.contains("--darkness"), "{command}");
        scratch.run(&format!("{command} --help")).exits(0).shows("--darkness");
    }
}

#[test]
fn every_command_has_an_example_a_man_page_and_completions() {
    let scratch = Scratch::new();
    let (overview, completions) =
        (scratch.run("--help").exits(0).shows("Examples:").out, scratch.run("completions bash").exits(0).out);
    let listed =
        overview.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .filter(|name| *name != "help")
        .collect();
    assert!(commands.len() >= 15);
    for command in commands {
        scratch.run(&format!("{command} --help")).exits(0).shows(&format!("\n  guardbar {command}"));
        scratch.run(&format!("man {command}")).exits(0).shows(".TH");
        assert!(completions.contains(command));
    }
    assert!(
        scratch
            .run("profiles --json")
            .exits(0)
            .json()
            .iter()
            .filter(|profile| profile["language"] == "escpos")
            .count()
            >= 10
    );
}

#[test]
fn only_a_flag_that_was_typed_is_said_to_be_unused() {
    let scratch = Scratch::new();
    assert_eq!(scratch.run("check 9520000013851").exits(0).err, "");
    scratch.run("check 9520000013851 --strict").reports(Id::UnusedWithoutList, &["--strict"]);
}
