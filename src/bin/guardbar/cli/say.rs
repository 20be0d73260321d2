//! Words for the user. Results go to standard output, and all else to standard error.
//!
//! Everything passes through here, so nothing that a user or a device wrote can act on the terminal.

use std::fmt::Display;
use std::io::{self, BufRead, IsTerminal, Read, Write};

use console::{StyledObject, style};
use guardbar::for_cli::printable;
use guardbar::{Error, Result};

/// No answer or code is anywhere near this long.
const LONGEST_LINE: u64 = 4096;

/// A closed pipe is no error: the reader has seen enough.
pub fn written(outcome: io::Result<()>) -> Result<()> {
    match outcome {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::input(format!("cannot write the result: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Text of our own making, which may have colours and line breaks.
pub fn verbatim(text: impl Display) -> Result<()> {
    written(writeln!(io::stdout(), "{text}"))
}

pub fn result(line: impl Display) -> Result<()> {
    verbatim(printable(&line.to_string()))
}

pub fn json(value: &serde_json::Value) -> Result<()> {
    // JSON allows some characters raw that terminals act on.
    let escape = |c: char| match printable(c.encode_utf8(&mut [0; 4])) {
        same if same.starts_with(c) => same,
        _ => format!("\\u{:04x}", u32::from(c)),
    };
    let text = value.to_string();
    if printable(&text) == text {
        verbatim(text)
    } else {
        verbatim(text.chars().map(escape).collect::<String>())
    }
}

/// With standard error gone there is nobody left to tell.
pub fn aside(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

fn tagged(tag: StyledObject<&str>, line: impl Display) {
    aside(format_args!("{}: {}", tag.for_stderr().bold(), printable(&line.to_string())));
}

pub fn note(line: impl Display) {
    tagged(style("note"), line);
}

pub fn warning(line: impl Display) {
    tagged(style("warning").yellow(), line);
}

pub fn help(error: &Error) {
    error.help().into_iter().flat_map(str::lines).for_each(|line| tagged(style("help").cyan(), line));
}

pub fn error(error: &Error) {
    tagged(style("error").red(), error);
    help(error);
}

/// The problem and its remedy, for where there is room for only one line.
pub fn in_one_line(error: &Error) -> String {
    error
        .help()
        .into_iter()
        .flat_map(str::lines)
        .fold(error.to_string(), |line, help| format!("{line}; {help}"))
}

/// Whether a person is there to ask.
pub fn is_attended() -> bool {
    io::stdin().is_terminal() && io::stderr().is_terminal()
}

/// The next line of input, or `None` at its end. The prompt is shown only to a person.
pub fn ask(prompt: &str) -> Result<Option<String>> {
    if io::stdin().is_terminal() {
        let _ = write!(io::stderr(), "{} ", printable(prompt));
    }
    let unreadable = |cause: io::Error| Error::input(format!("cannot read standard input: {cause}"));
    let (mut input, mut line) = (io::stdin().lock(), Vec::new());
    if input.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).map_err(unreadable)? as u64
        == LONGEST_LINE
    {
        return Err(Error::input(format!("a line of input is longer than {LONGEST_LINE} bytes"))
            .with_help("give one answer or code a line"));
    }
    Ok((!line.is_empty()).then(|| {
        String::from_utf8_lossy(&line).trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}').to_owned()
    }))
}

pub fn confirm(question: &str) -> Result<bool> {
    Ok(ask(&format!("{question} [y/N]"))?.is_some_and(|answer| answer.to_lowercase().starts_with('y')))
}
