use std::path::PathBuf;

use clap::Args;
use guardbar::code::{CodeWarning, Issuer, Parser, weighted_digits};
use guardbar::diagnostic::input_error;
use guardbar::encoder::Module;
use guardbar::settings::Topic;
use guardbar::{Code, Diagnostic, Error, Result, Symbology, encode};
use serde_json::json;

use super::check_list;
use crate::cli::flags::{Flags, Takes};
use crate::cli::questions::{AnswerOptions, OpenList, open_list};
use crate::cli::{Exit, json, say};

/// Validate and explain numbers, or check a list without printing it
#[derive(Args)]
#[command(after_help = "\
Examples:
  guardbar check 4006381333931 --explain
  guardbar check '3292?45812357'
  guardbar check --list products.xlsx")]
pub struct Check {
    /// A number; ? or _ stands for an unreadable digit
    #[arg(value_name = "CODE", required_unless_present = "list", conflicts_with = "list")]
    numbers: Vec<String>,
    /// Check every row of a list, and that its label can be drawn
    #[arg(long)]
    list: Option<PathBuf>,
    /// Show the check sum step by step, and each digit's set and modules
    #[arg(long, conflicts_with_all = ["list", "json"])]
    explain: bool,
    /// Give one JSON object a line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags<Self>,
    #[command(flatten)]
    answers: AnswerOptions,
}

impl Takes for Check {
    const TOPICS: &[Topic] = &[
        Topic::Model,
        Topic::Paper,
        Topic::Label,
        Topic::Prices,
        Topic::Bars,
        Topic::Codes,
        Topic::Reading,
        Topic::Rows,
    ];
    const KEYS: &[&str] = &["in_store"];
    const COMMON_KEYS: Option<&[&str]> = Some(&[
        "profile",
        "size",
        "template",
        "currency",
        "symbology",
        "twelve",
        "column",
        "sheet",
        "rows",
        "changed_since",
    ]);
}

/// What became of one number.
enum Finding {
    Valid(Code),
    Recovered(Code),
    NotUnique(Vec<Code>),
    Invalid { error: Error, swaps: Vec<Code> },
}

impl Check {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = self.flags.settings()?;
        if let Some(list) = &self.list {
            let OpenList { source, settings, .. } = open_list(list, settings, self.answers, !self.json)?;
            return if self.json {
                check_list::as_json_lines(&source)
            } else {
                check_list::in_words(source, &settings)
            };
        }
        self.answers.warn_if_given();
        self.flags.warn_of_those_for_lists(|topic| topic != Topic::Codes);
        let mut is_failed = false;
        for text in &self.numbers {
            let finding = examine(text, &self.numbers, settings.parser());
            is_failed |= matches!(finding, Finding::NotUnique(_) | Finding::Invalid { .. });
            let remarks = remarks(text, &finding, settings.parser());
            remarks.iter().for_each(say::diagnostic);
            if self.json { say::json(&as_json(text, &finding, remarks)) } else { self.tell(text, &finding) }?;
        }
        Ok(Exit::failed_if(is_failed))
    }

    fn tell(&self, text: &str, finding: &Finding) -> Result<()> {
        match finding {
            Finding::Valid(code) | Finding::Recovered(code) => {
                let digits_given =
                    text.split('+').next().unwrap_or(text).matches(|c: char| c.is_ascii_digit()).count();
                let how = match finding {
                    Finding::Recovered(_) => format!("{text} can only be {code}"),
                    _ if code.digits() != text && digits_given + 1 == code.digits().len() => {
                        format!("{text} with its check digit is {code}")
                    }
                    _ => code.to_string(),
                };
                let caveat = match code.issuer() {
                    Issuer::Office(_) => " (the issuing office, not the country of origin)",
                    _ => "",
                };
                say::result(format!("{how}: valid {}, {}{caveat}", code.symbology(), code.issuer()))?;
                if self.explain { explain(code) } else { Ok(()) }
            }
            Finding::NotUnique(candidates) => {
                say::result(format!("{text}: the answer is not unique; {} numbers fit:", candidates.len()))?;
                candidates.iter().try_for_each(|code| say::result(format!("  {code}")))
            }
            Finding::Invalid { error, swaps } => {
                say::result(format!("{text}: invalid"))?;
                say::error(error);
                swaps.iter().try_for_each(|code| {
                    say::result(format!(
                        "  suggestion only: with two neighbouring digits swapped, {code} would be valid"
                    ))
                })
            }
        }
    }
}

fn examine(text: &str, all: &[String], parser: Parser) -> Finding {
    let parsed = parser.parse_among(text, all);
    // In a shop's own code or a lot, these are plain signs.
    if text.contains(['?', '_']) && parsed.is_err() {
        return match parser.recover(text).map(<[Code; 1]>::try_from) {
            Ok(Ok([only])) => Finding::Recovered(only),
            Ok(Err(several)) => Finding::NotUnique(several),
            Err(error) => Finding::Invalid { error, swaps: Vec::new() },
        };
    }
    match parsed {
        Ok(code) => Finding::Valid(code),
        Err(error) => Finding::Invalid { error: error.into(), swaps: parser.swaps(text) },
    }
}

/// The notes and warnings about a valid number.
fn remarks(text: &str, finding: &Finding, parser: Parser) -> Vec<Diagnostic> {
    let Finding::Valid(code) = finding else { return Vec::new() };
    let mut remarks = Vec::from_iter(parser.second_reading(text));
    remarks.extend(code.warnings().iter().map(CodeWarning::diagnostic));
    remarks
}

fn as_json(text: &str, finding: &Finding, mut diagnostics: Vec<Diagnostic>) -> serde_json::Value {
    let texts = |codes: &[Code]| codes.iter().map(Code::to_string).collect::<Vec<_>>();
    let (code, candidates, suggestions, error) = match finding {
        Finding::Valid(code) => (Some(code), Vec::new(), Vec::new(), None),
        Finding::Recovered(code) => (Some(code), vec![code.to_string()], Vec::new(), None),
        Finding::NotUnique(candidates) => {
            let error = input_error!(SeveralNumbersFit, count = candidates.len());
            (None, texts(candidates), Vec::new(), Some(error))
        }
        Finding::Invalid { error, swaps } => (None, Vec::new(), texts(swaps), Some(error.clone())),
    };
    let error = error.as_ref().map(Error::diagnostic);
    diagnostics.extend(error.cloned());
    json!({
        "input": text,
        "valid": code.is_some(),
        "code": code.map(Code::digits),
        "add_on": code.and_then(Code::add_on),
        "symbology": code.map(|code| code.symbology().keyword()),
        "issuer": code.map(|code| code.issuer().to_string()),
        "candidates": candidates,
        "suggestions": suggestions,
    "message": error.map(say::in_one_line),
    "diagnostics": json::diagnostics(&diagnostics),
    })
}

fn explain(code: &Code) -> Result<()> {
    let terms = weighted_digits(code);
    if terms.is_empty() {
        return say::result(format!("  modules  {}", encode(code)));
    }
    let row = |title: &str, cells: Vec<u8>| {
        say::result(format!(
            "  {title:<8}{}",
            cells.iter().map(|cell| format!("{cell:>3}")).collect::<String>()
        ))
    };
    let products: Vec<u8> = terms.iter().map(|term| term.digit * term.weight).collect();
    let sum: u32 = products.iter().copied().map(u32::from).sum();
    say::result("")?;
    if code.symbology() == Symbology::UpcE {
        say::result("  The check digit is that of the UPC-A which it stands for.")?;
    }
    row("digit", terms.iter().map(|term| term.digit).collect())?;
    row("weight", terms.iter().map(|term| term.weight).collect())?;
    row("product", products)?;
    let ten = sum.next_multiple_of(10);
    say::result(format!(
        "  The sum is {sum}, and the next multiple of ten is {ten}. The check digit is {ten} - {sum} = {}.",
        ten - sum
    ))?;

    let symbol = encode(code);
    let modules = symbol.to_string();
    let characters = symbol.characters();
    if characters.is_empty() {
        return say::result(format!("  modules  {modules}"));
    }
    let sets: String = characters.iter().take(6).map(|character| character.set).collect();
    say::result("")?;
    match code.symbology() {
        Symbology::Ean13 => say::result(format!(
            "  The first digit, {}, has no bars: it chooses the sets {sets}.",
            &code.digits()[..1]
        ))?,
        Symbology::UpcE => {
            say::result(format!("  The check digit has no bars: it chooses the sets {sets}."))?
        }
        _ => {}
    }
    say::result("  digit  set  modules")?;
    let mut shown = 0;
    for character in characters {
        if character.start > shown {
            let between = if character.ink == Module::AddOnBar { "joint" } else { "guard" };
            say::result(format!("  {between}       {}", &modules[shown..character.start]))?;
        }
        shown = character.start + 7;
        say::result(format!(
            "  {:<7}{:<5}{}",
            character.digit,
            character.set,
            &modules[character.start..shown]
        ))?;
    }
    if shown < modules.len() { say::result(format!("  guard       {}", &modules[shown..])) } else { Ok(()) }
}
