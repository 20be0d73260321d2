//! Scripts rely on every flag and JSON field that has been released. `tests/released.txt` lists them.

use crate::support::{Scratch, fixture};

/// The arguments and the names on each line of one kind.
fn released(kind: &str) -> Vec<(String, Vec<String>)> {
    let text = std::fs::read_to_string(fixture("released.txt")).unwrap();
    let lines = text.lines().filter_map(|line| line.strip_prefix(kind)?.rsplit_once(": "));
    let all: Vec<_> = lines
        .map(|(arguments, names)| (arguments.to_owned(), names.split(' ').map(str::to_owned).collect()))
        .collect();
    assert!(all.len() > 5);
    all
}

#[test]
fn no_released_flag_is_gone() {
    for (command, flags) in released("flags ") {
        let help = Scratch::new().run(&format!("{command} --help")).exits(0).out;
        let headings = help.lines().filter(|line| line.starts_with("  -") || line.starts_with("      --"));
        let offered: Vec<&str> = headings.flat_map(|line| line.split([' ', ','])).collect();
        for flag in flags {
            assert!(offered.contains(&flag.as_str()), "{command} has lost {flag}");
        }
    }
}

#[test]
fn no_released_json_field_is_gone() {
    let scratch = Scratch::new();
    scratch.write("l.csv", "ean,name,price\n9520000013851,Figs,1.00\n");
    for (arguments, fields) in released("json ") {
        let object = scratch.run(&format!("{arguments} --json")).exits(0).json().remove(0);
        for field in fields {
            assert!(object.get(&field).is_some(), "{arguments} has lost {field}");
        }
    }
}
