//! What `setup` proposes for a country, and that nothing of it is in force before a person accepts.

use std::fs;

use guardbar::diagnostic::Id;

use crate::support::{Ran, Scratch};

fn saved(scratch: &Scratch) -> String {
    fs::read_to_string(scratch.path("config.toml")).unwrap()
}

#[test]
fn a_named_country_saves_its_customs_and_a_flag_overrides_them() {
    let scratch = Scratch::new();
    scratch.run("setup --country us --currency USD").exits(0);
    for line in ["currency = \"USD\"", "date_format = \"%m/%d/%Y\"", "weight_unit = \"lb\""] {
        assert!(saved(&scratch).contains(line), "{}", saved(&scratch));
    }
    scratch.run("setup --country FR").exits(0);
    assert!(saved(&scratch).contains("currency = \"€\"") && !saved(&scratch).contains("weight_unit"));

    let before = saved(&scratch);
    scratch.run("setup --country France").exits(1).reports(Id::UnknownCountry, &["France"]);
    assert_eq!(saved(&scratch), before);
}

#[test]
fn a_script_gets_nothing_from_the_systems_country() {
    let scratch = Scratch::new();
    let mut command = assert_cmd::Command::from_std(scratch.command("setup"));
    command.env("LC_MONETARY", "de_DE.UTF-8").write_stdin("mock:out\ngeneric-80\nauto\n\n\nn\n");
    Ran::from(command.output().unwrap()).exits(0);
    assert!(!saved(&scratch).contains("currency"), "{}", saved(&scratch));
}

#[cfg(target_os = "linux")]
#[test]
fn a_person_accepts_or_declines_the_systems_country_and_is_asked_only_once() {
    let set_up_in_germany = |scratch: &Scratch, answers: &str| {
        let mut command = scratch.command("setup");
        command.env("LC_MONETARY", "de_DE.UTF-8");
        crate::rigs::run_on_a_terminal(command, &format!("mock:out\ngeneric-80\nauto\n{answers}n\n")).exits(0)
    };
    let accepted = Scratch::new();
    set_up_in_germany(&accepted, "y\n").reports(Id::ProposalForCountry, &["DE"]);
    assert!(
        saved(&accepted)
            .contains("currency = \"€\"\ncurrency_side = \"after\"\ndecimal = \"comma\"\nthousands = \".\"")
    );

    let declined = Scratch::new();
    set_up_in_germany(&declined, "n\nCHF\npoint\n");
    let before = saved(&declined);
    assert!(before.contains("currency = \"CHF\"") && !before.contains("date_format"), "{before}");
    let again = set_up_in_germany(&declined, "\n\n");
    assert!(!crate::wording::has_message(&again.err, Id::ProposalForCountry), "{}", again.err);
    assert_eq!(saved(&declined), before);
}
