//! What a person does after a stop. None of it may lose a label.

use guardbar::diagnostic::Id;

use crate::support::{Background, Ran, Scratch, numbered_codes, wait_until};

struct Stopped {
    scratch: Scratch,
    _mock: Background,
    batch: String,
    codes: Vec<String>,
}

impl Stopped {
    /// Five of ten labels are printed, from rows 2 to 6.
    fn new() -> Self {
        let scratch = Scratch::new();
        let (mock, address) = scratch.mock("--listen 127.0.0.1:0 --fault power-loss@84000+0.05");
        let codes = numbered_codes(10).iter().map(ToString::to_string).collect();
        let stopped = Self { scratch, _mock: mock, batch: format!("batch l.csv --printer {address}"), codes };
        stopped.write(|_| {});
        stopped.run("").exits(3).reports(Id::PrintedSoFar, &["5 of 10"]);
        let status = format!("status --printer {address}");
        wait_until("the printer is back", || stopped.scratch.run(&status).out.starts_with("ready"));
        std::fs::remove_dir_all(stopped.scratch.path("out"))
            .and(std::fs::create_dir(stopped.scratch.path("out")))
            .unwrap();
        stopped
    }

    fn write(&self, change: impl Fn(&mut Vec<String>)) {
        let mut rows: Vec<String> = self.codes.iter().map(|code| format!("{code},1.00")).collect();
        change(&mut rows);
        self.scratch.write("l.csv", format!("EAN,Price\n{}", rows.join("\n")));
    }

    fn run(&self, options: &str) -> Ran {
        self.scratch.run(&format!("{} {options}", self.batch))
    }

    /// Runs each command that a refusal gives.
    fn follow(&self, refusal: &Ran) {
        for command in refusal.err.lines().filter_map(|line| line.split_once(": guardbar ")) {
            self.scratch.run(command.1).exits(0);
        }
    }
}

#[test]
fn rows_that_were_not_yet_printed_may_change() {
    let stopped = Stopped::new();
    stopped.write(|rows| {
        rows[5] = rows[5].replace("1.00", "2.00");
        rows.pop();
    });
    stopped.run("--resume").exits(0).reports(Id::Resuming, &["5", "9"]);
    assert_eq!(stopped.scratch.read_labels("out"), stopped.codes[5..9]);
}

#[test]
fn a_change_to_printed_rows_gets_the_commands_that_print_exactly_what_is_left() {
    let stopped = Stopped::new();
    stopped.write(|rows| {
        rows[2] = rows[2].replace("1.00", "2.00");
        rows.remove(0);
    });
    stopped.follow(&stopped.run("--resume").exits(1).says("--from 5").says("--rows 3"));
    assert_eq!(stopped.scratch.read_labels("out"), [&stopped.codes[2..3], &stopped.codes[5..]].concat());
}

#[test]
fn a_job_is_not_resumed_in_another_layout() {
    let stopped = Stopped::new();
    for (option, change) in [
        ("--date-format %d.%m.%Y", ["date format", "default", "%d.%m.%Y"]),
        ("--unit-price-per 100g", ["unit price base", "default", "100"]),
        ("--profile generic-80 --size 35x25 --across 2", ["labels across", "1", "2"]),
        ("--column-gap 3", ["column gap", "default", "3 mm"]),
    ] {
        stopped.run(&format!("{option} --resume")).exits(1).reports(Id::SettingHasChanged, &change);
    }
    assert_eq!(stopped.scratch.files("out"), [""; 0]);
}

#[cfg(target_os = "linux")]
#[test]
fn the_command_that_resumes_works_in_a_shell_with_any_file_name() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    for name in [&b"--from"[..], b"-Tom's $5 list.txt", b"caf\xe9 100%.txt", b"two\nlines\\n\x1b.txt"] {
        let scratch = Scratch::new();
        let name = OsStr::from_bytes(name);
        scratch.write_codes(3);
        std::fs::rename(scratch.path("codes.txt"), scratch.path("").join(name)).unwrap();
        let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --fault power-loss@20000+0.01");
        let batch = scratch.command(&format!("batch --printer {address} --")).arg(name).output().unwrap();
        let stopped = Ran::from(batch).exits(3);
        let status = format!("status --printer {address}");
        wait_until("the printer is back", || scratch.run(&status).out.starts_with("ready"));

        let (_, arguments) = stopped.err.rsplit_once(": guardbar ").unwrap();
        let mut shell = scratch.program("sh", "-c");
        shell.arg(format!("\"$0\" {arguments}")).arg(crate::support::GUARDBAR);
        Ran::from(shell.output().unwrap()).exits(0).shows("completes all 3");
    }
}

#[test]
fn another_job_leaves_the_unfinished_one_alone() {
    let stopped = Stopped::new();
    stopped.run("--rows 2").exits(0);
    let (_other, address) = stopped.scratch.mock("--listen 127.0.0.1:0");
    stopped
        .scratch
        .run(&format!("batch l.csv --printer {address} --resume"))
        .exits(1)
        .says(&format!("{} --resume", stopped.batch))
        .says(&format!("{address} --from 6"));
    stopped.run("--resume").exits(0).reports(Id::Resuming, &["5 of 10"]);
    assert_eq!(stopped.scratch.read_labels("out"), [&stopped.codes[..1], &stopped.codes[5..]].concat());
}

#[test]
fn passing_over_a_missing_label_is_warned_of() {
    Stopped::new().run("--from 7").exits(0).reports(Id::SkipsLabel, &["6 ("]);
    Stopped::new().run("--from 9").exits(0).reports(Id::SkipsLabels, &["8 ("]).shows("from label 9 of 10");
}

#[test]
fn chosen_rows_that_may_have_moved_are_warned_of() {
    let scratch = Scratch::new();
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --fault power-loss@30000+0.05");
    let codes = scratch.write_codes(8);
    let batch = format!("batch l.txt --rows 2-6 --printer {address}");
    scratch.write("l.txt", codes[1..].join("\n")).run(&batch).exits(3);
    scratch
        .write("l.txt", codes.join("\n"))
        .run(&format!("{batch} --resume"))
        .exits(1)
        .reports(Id::RowsHaveMoved, &[]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_person_is_asked_before_an_unfinished_job_starts_again() {
    use std::io::Write;
    use std::os::fd::AsRawFd;

    let (stopped, (mut keyboard, terminal)) = (Stopped::new(), serialport::TTYPort::pair().unwrap());
    let open = || {
        let path = format!("/proc/self/fd/{}", terminal.as_raw_fd());
        std::fs::File::options().read(true).write(true).open(path).unwrap()
    };
    keyboard.write_all(b"n\n").unwrap();
    Ran::from(stopped.scratch.command(&stopped.batch).stdin(open()).stderr(open()).output().unwrap())
        .exits(130);
    stopped.run("--resume").exits(0).reports(Id::Resuming, &["5 of 10"]);
}

#[test]
fn a_journal_that_is_damaged_or_cannot_be_written_costs_only_the_resuming() {
    let stopped = Stopped::new();
    let journal = stopped.scratch.files("state").into_iter().find(|name| name.ends_with(".journal")).unwrap();
    let journal = format!("state/{journal}");
    stopped.scratch.write(&journal, "{\"form");
    stopped.run("--resume").exits(1).reports(Id::JournalUnreadable, &[]).says("--from N");
    stopped.run("--from 10").exits(0).shows("printed 1 label");
    assert_eq!(stopped.scratch.files("state"), ["history.sqlite"]);

    std::fs::create_dir(stopped.scratch.path(&journal)).unwrap();
    stopped.run("--from 9").exits(0).reports(Id::CannotBeResumedLater, &[]).shows("printed 2 labels");

    let scratch = Scratch::new();
    scratch.write("state", "a file in the folder's place").write_codes(3);
    let (_mock, address) = scratch.mock("--listen 127.0.0.1:0 --fault power-loss@20000+0.01");
    let ran = scratch.run(&format!("batch codes.txt --printer {address}")).exits(3).says("--from 2");
    assert!(!ran.err.contains(&format!("{address} --resume")), "{}", ran.err);
}
