//! What the tests share.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, Instant};

use guardbar::code::{Kind, Parser};
use guardbar::diagnostic::Id;
use guardbar::job::{Control, PrintSettings};
use guardbar::{Bitmap, Code, Design, Dots, Item, Job, Profile};
use tempfile::TempDir;

use crate::wording::assert_message;

pub const GUARDBAR: &str = env!("CARGO_BIN_EXE_guardbar");

pub fn fixture(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(path)
}

/// The file of this name in each language's folder that has one.
pub fn locale_files(name: &str) -> Vec<PathBuf> {
    let files = fs::read_dir(fixture("../locales")).unwrap().map(|folder| folder.unwrap().path().join(name));
    let files: Vec<PathBuf> = files.filter(|file| file.exists()).collect();
    assert!(files.len() >= 25);
    files
}

pub fn code(text: &str) -> Code {
    text.parse().unwrap()
}

pub fn profile(name: &str) -> Profile {
    Profile::find(name).unwrap()
}

pub fn digits(rng: &mut fastrand::Rng, count: usize) -> String {
    (0..count).map(|_| rng.digit(10)).collect()
}

/// Digits without their check digit, and the code that they make.
pub fn random_code(rng: &mut fastrand::Rng, kind: Kind, add_on: usize) -> (String, Code) {
    let length = match kind {
        Kind::Ean8 => 7,
        Kind::UpcA => 11,
        Kind::UpcE => 6,
        _ => 12,
    };
    loop {
        let text =
            format!("{}+{}", digits(rng, length), digits(rng, add_on)).trim_end_matches('+').to_owned();
        if let Ok(code) = Parser::new().kind(kind).parse(&text) {
            return (text, code);
        }
    }
}

/// Each symbology, with each length of add-on that it takes.
pub fn every_kind() -> impl Iterator<Item = (Kind, usize)> {
    let with_add_ons = [Kind::Ean13, Kind::UpcA, Kind::UpcE]
        .into_iter()
        .flat_map(|kind| [0, 2, 5].map(|add_on| (kind, add_on)));
    with_add_ons.chain([(Kind::Ean8, 0)])
}

pub fn numbered_codes(count: usize) -> Vec<Code> {
    code("952000000001").sequence(count).unwrap()
}

pub fn job(items: Vec<Item>, profile: &Profile, design: Design) -> Job {
    Job::new(items, profile, design, PrintSettings::default()).unwrap()
}

pub fn previews(job: &mut Job) -> Vec<Bitmap> {
    job.labels().map(Result::unwrap).flat_map(|label| vec![label.bitmap; label.copies]).collect()
}

pub fn bytes_of(job: &mut Job) -> Vec<u8> {
    let scratch = Scratch::new();
    job.dry_run(scratch.path("job.bin"), &mut Control::new()).unwrap();
    fs::read(scratch.path("job.bin")).unwrap()
}

/// The codes on the paper that these bytes give.
pub fn codes_in(bytes: &[u8]) -> Vec<String> {
    let paper = guardbar::mock::print(&profile("generic-58"), bytes).unwrap().paper();
    guardbar::proof::survey(&paper, None).iter().map(ToString::to_string).collect()
}

pub fn grey(bitmap: &Bitmap) -> image::GrayImage {
    let shade = |x: u32, y: u32| {
        image::Luma([if bitmap.is_black(Dots(x as usize), Dots(y as usize)) { 0 } else { 255 }])
    };
    image::GrayImage::from_fn(bitmap.width().0 as u32, bitmap.height().0 as u32, shade)
}

pub fn load(path: impl AsRef<Path>) -> Bitmap {
    let picture = image::open(path).unwrap().into_luma8();
    let (width, height) = (Dots(picture.width() as usize), Dots(picture.height() as usize));
    Bitmap::from_fn(width, height, |x, y| picture.get_pixel(x.0 as u32, y.0 as u32).0[0] < 128)
}

/// What rxing reads, without leading zeros: it calls any EAN-13 that starts with one a UPC-A.
pub fn second_opinion(label: &Bitmap) -> Option<String> {
    let picture = grey(label);
    let (width, height) = picture.dimensions();
    let found = rxing::helpers::detect_in_luma(picture.into_raw(), width, height, None).ok()?;
    Some(found.getText().trim_start_matches('0').to_owned())
}

pub fn wait_until(what: &str, mut is_so: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !is_so() {
        assert!(Instant::now() < deadline, "gave up waiting until {what}");
        std::thread::sleep(Duration::from_millis(5));
    }
}

/// An empty folder to run the command in, with settings and state of its own.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn write_codes(&self, count: usize) -> Vec<String> {
        let codes: Vec<String> = numbered_codes(count).iter().map(Code::to_string).collect();
        self.write("codes.txt", codes.join("\n"));
        codes
    }

    pub fn files(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).into_iter().flatten();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// What rxing reads on each picture in a folder.
    pub fn read_labels(&self, folder: &str) -> Vec<String> {
        let pictures = self.files(folder).into_iter().filter(|name| name.ends_with(".png"));
        pictures.filter_map(|name| second_opinion(&load(self.path(folder).join(name)))).collect()
    }

    /// The arguments are split at spaces, and `~` stands for a space within one.
    pub fn program(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .args(arguments.split(' ').filter(|word| !word.is_empty()).map(|word| word.replace('~', " ")));
        for (name, _) in std::env::vars().filter(|(name, _)| name.starts_with("GUARDBAR_")) {
            command.env_remove(name);
        }
        command
            .env("GUARDBAR_CONFIG", self.path("config.toml"))
            .env("GUARDBAR_STATE_DIR", self.path("state"));
        // Setup would propose the country of whoever runs the tests.
        command.env_remove("LC_ALL").env("LC_MONETARY", "C");
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn command(&self, arguments: &str) -> Command {
        self.program(GUARDBAR, arguments)
    }

    pub fn run(&self, arguments: &str) -> Ran {
        self.command(arguments).output().unwrap().into()
    }

    pub fn run_with_input(&self, arguments: &str, input: &str) -> Ran {
        assert_cmd::Command::from_std(self.command(arguments)).write_stdin(input).output().unwrap().into()
    }

    /// Runs an outside program, which must be there and succeed.
    pub fn outside(&self, program: &str, arguments: &str) -> String {
        let output =
            self.program(program, arguments).output().unwrap_or_else(|cause| panic!("{program}: {cause}"));
        Ran::from(output).exits(0).out
    }

    /// Starts `guardbar mock`, which puts its labels in `out`.
    pub fn mock(&self, arguments: &str) -> (Background, String) {
        let mut command = self.command(&format!("mock --out out {arguments}"));
        let mut child = command.stderr(fs::File::create(self.path("mock.log")).unwrap()).spawn().unwrap();
        let mut address = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut address).unwrap();
        (Background(child), address.trim().to_owned())
    }
}

/// Presses Ctrl-C, and waits for the end.
#[cfg(unix)]
pub fn interrupt(child: Child) -> Ran {
    use rustix::process::{Pid, Signal, kill_process};
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    child.wait_with_output().unwrap().into()
}

/// A process that ends with the test.
pub struct Background(pub Child);

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

#[derive(Debug)]
pub struct Ran {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { status: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "\n{}{}", self.out, self.err);
        self
    }

    /// On standard output.
    #[track_caller]
    pub fn shows(self, text: &str) -> Self {
        assert!(self.out.contains(text), "no {text:?} in the output\n{}{}", self.out, self.err);
        self
    }

    /// This message on standard output, with these values in its line.
    #[track_caller]
    pub fn shows_message(self, id: Id, values: &[&str]) -> Self {
        assert_message(&self.out, id, values);
        self
    }

    /// This message on standard error, with these values in its line.
    #[track_caller]
    pub fn reports(self, id: Id, values: &[&str]) -> Self {
        assert_message(&self.err, id, values);
        self
    }

    /// On standard error, a text that is no message's wording: a flag, a path or a summary.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.err.contains(text), "no {text:?} in\n{}", self.err);
        self
    }

    /// One text from each line of JSON, with `-` for none.
    pub fn column(&self, key: &str) -> Vec<String> {
        self.json().iter().map(|row| row[key].as_str().unwrap_or("-").to_owned()).collect()
    }

    pub fn json(&self) -> Vec<serde_json::Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
