//! Opening a list: with the remembered answers, and with questions if a person is there.

use std::path::Path;

use clap::Args;
use guardbar::batch::{ListFile, Remembered, Source};
use guardbar::code::InStoreLayout;
use guardbar::diagnostic::{Sentence, input_error, list_of, note, quote, sentence, warning};
use guardbar::list::{Answer, Question, Subject};
use guardbar::{Diagnostic, Remedy, Result, Settings};

use super::say;

#[derive(Args, Clone, Copy)]
pub struct AnswerOptions {
    /// Save the columns and the other choices about this list, for lists with the same headers
    #[arg(long, help_heading = "Reading the list")]
    remember: bool,
    /// Do not use the answers that were saved for these headers
    #[arg(long, help_heading = "Reading the list", hide_short_help = true)]
    ask_again: bool,
}

impl AnswerOptions {
    /// For a command that was given no list.
    pub fn warn_if_given(self) {
        for (flag, _) in
            [("--remember", self.remember), ("--ask-again", self.ask_again)].iter().filter(|it| it.1)
        {
            say::diagnostic(&warning!(UnusedWithoutList, setting = *flag));
        }
    }
}

/// A list with every answer in its settings.
pub struct OpenList {
    pub file: ListFile,
    pub settings: Settings,
    pub source: Source,
    /// What has been said about the remembered answers.
    pub diagnostics: Vec<Diagnostic>,
}

/// Asks what is in doubt, if a person is there and the command `may_ask`.
pub fn open_list(
    path: &Path,
    mut given: Settings,
    options: AnswerOptions,
    may_ask: bool,
) -> Result<OpenList> {
    let file = ListFile::open(path)?;
    let may_ask = may_ask && say::is_attended();
    let mut asked: Vec<Subject> = Vec::new();
    loop {
        let remembered = if options.ask_again { Remembered::default() } else { file.remembered(&given) };
        let mut settings = given.clone();
        remembered.changes.iter().try_for_each(|change| settings.apply(change))?;
        let source = Source::new(&file, &settings);
        if may_ask && let Some(question) = next_question(&remembered, &source, &file, &settings, &asked) {
            ask(&question, &mut given)?;
            asked.push(question.subject);
            continue;
        }
        let mut diagnostics = about(remembered);
        diagnostics.iter().for_each(say::diagnostic);
        let source = source?;
        if options.remember
            || (!asked.is_empty() && say::confirm_or_default(&sentence!(AskToRemember).to_english())?)
        {
            let outcome = match file.remember(&settings) {
                Ok(()) => note!(AnswersSaved),
                Err(error) => error.to_warning().with_hint(sentence!(AnswersNotSaved)),
            };
            say::diagnostic(&outcome);
            diagnostics.push(outcome);
        }
        return Ok(OpenList { file, settings, source, diagnostics });
    }
}

fn next_question(
    remembered: &Remembered,
    source: &Result<Source>,
    file: &ListFile,
    settings: &Settings,
    asked: &[Subject],
) -> Option<Question> {
    let cells = match source {
        Ok(source) => source.cells(),
        Err(_) => file.cells(settings).ok()?,
    };
    let mut questions = remembered.questions.iter().chain(cells.questions());
    questions
        .find(|question| {
            question.is_open && !question.answers.is_empty() && !asked.contains(&question.subject)
        })
        .cloned()
}

fn about(remembered: Remembered) -> Vec<Diagnostic> {
    let mut diagnostics = remembered.warnings;
    if !remembered.changes.is_empty() {
        let answers = list_of(remembered.changes.iter().map(say::remedy));
        diagnostics.push(note!(AnswersUsed, answers));
    }
    diagnostics
}

/// Asks until it has an answer that the settings take.
fn ask(question: &Question, settings: &mut Settings) -> Result<()> {
    let reason = question.reason.iter().map(Sentence::to_english);
    let heading: Vec<String> = reason.chain([question.sentence.to_english()]).collect();
    let choices: Vec<String> = question.answers.iter().map(with_samples).collect();
    let answer = &question.answers[say::choose(&heading.join(" "), &choices, question.has_default)?];
    for change in &answer.changes {
        match change {
            Remedy::Choose { setting: "in_store", .. } => ask_for_a_layout(settings)?,
            Remedy::Choose { setting, .. } => ask_for_a_rate(setting, settings)?,
            _ => settings.apply(change)?,
        }
    }
    Ok(())
}

fn with_samples(answer: &Answer) -> String {
    match &answer.samples[..] {
        [] => answer.sentence.to_english(),
        samples => format!("{}: {}", answer.sentence.to_english(), samples.join(" | ")),
    }
}

fn ask_for_a_layout(settings: &mut Settings) -> Result<()> {
    let (names, descriptions): (Vec<&str>, Vec<String>) =
        InStoreLayout::descriptions().map(|(name, description)| (name, description.to_owned())).unzip();
    settings
        .set("in_store", names[say::choose(&sentence!(AskInStoreLayout).to_english(), &descriptions, false)?])
}

fn ask_for_a_rate(setting: &str, settings: &mut Settings) -> Result<()> {
    loop {
        let typed = say::ask_or_stop(&sentence!(AskTaxRate).to_english())?;
        let number = typed.trim_end_matches('%').trim().replace(',', ".").parse::<f64>();
        if number.is_ok_and(|rate| (0.0..=100.0).contains(&rate)) {
            return settings.set(setting, format!("{}%", typed.trim_end_matches('%').trim()));
        }
        say::error(&input_error!(NotATaxRate, text = quote(typed)));
    }
}
