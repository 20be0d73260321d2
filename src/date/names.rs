//! The names of months and weekdays in one language, and dates that are written with them.

use jiff::civil::Date;
use unicode_normalization::UnicodeNormalization;
use unicode_script::{Script, UnicodeScript};

use crate::base::error::Result;
use crate::base::stored::Section;

/// One set of names that a `strftime` format can ask for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum NameSet {
    Months,
    ShortMonths,
    Weekdays,
    ShortWeekdays,
}

impl NameSet {
    const ALL: [Self; 4] = [Self::Months, Self::ShortMonths, Self::Weekdays, Self::ShortWeekdays];

    fn of_directive(directive: &str) -> Option<Self> {
        match directive.strip_prefix('%')?.chars().next_back()? {
            'B' => Some(Self::Months),
            'b' | 'h' => Some(Self::ShortMonths),
            'A' => Some(Self::Weekdays),
            'a' => Some(Self::ShortWeekdays),
            _ => None,
        }
    }

    fn key(self) -> &'static str {
        match self {
            Self::Months => "months",
            Self::ShortMonths => "short_months",
            Self::Weekdays => "weekdays",
            Self::ShortWeekdays => "short_weekdays",
        }
    }

    fn count(self) -> usize {
        match self {
            Self::Months | Self::ShortMonths => 12,
            Self::Weekdays | Self::ShortWeekdays => 7,
        }
    }

    fn index(self, date: Date) -> usize {
        let index = match self {
            Self::Months | Self::ShortMonths => date.month() - 1,
            Self::Weekdays | Self::ShortWeekdays => date.weekday().to_monday_zero_offset(),
        };
        usize::from(index.unsigned_abs())
    }
}

/// A language's names for months and weekdays. A set that it lacks is English, and the default lacks all.
#[derive(Debug, Clone, Default)]
pub(crate) struct DateNames(Vec<(NameSet, Vec<String>)>);

impl DateNames {
    /// The keys that hold the names in a language's file.
    pub(crate) fn keys() -> [&'static str; 4] {
        NameSet::ALL.map(NameSet::key)
    }

    pub(crate) fn read(file: &Section<'_>) -> Result<Self> {
        let mut sets = Vec::new();
        for set in NameSet::ALL {
            let Some(entry) = file.get(set.key()) else { continue };
            let names = file.texts(set.key())?;
            if names.len() != set.count() {
                return Err(entry.error(format!("{} must have {} names", set.key(), set.count())));
            }
            sets.push((set, names));
        }
        Ok(Self(sets))
    }

    /// A date in a `strftime` format.
    pub(crate) fn show(&self, format: &str, date: Date) -> Result<String, jiff::Error> {
        let mut with_names = String::new();
        for piece in pieces(format) {
            match self.name(piece, date) {
                Some(name) => with_names.push_str(&name.replace('%', "%%")),
                None => with_names.push_str(piece),
            }
        }
        jiff::fmt::strtime::format(with_names.as_str(), date)
    }

    fn name(&self, directive: &str, date: Date) -> Option<String> {
        let wanted = NameSet::of_directive(directive)?;
        let (_, names) = self.0.iter().find(|(set, _)| *set == wanted)?;
        let name = names.get(wanted.index(date))?;
        Some(if directive.contains('^') { self.in_capitals(name) } else { name.clone() })
    }

    /// Greek capitals have no accents, and a language with a dotless `ı` keeps the dot of its `i`.
    fn in_capitals(&self, name: &str) -> String {
        let has_dotless_i = self.0.iter().flat_map(|(_, names)| names).any(|name| name.contains('ı'));
        if has_dotless_i {
            name.replace('i', "İ").to_uppercase()
        } else if name.chars().any(|letter| letter.script() == Script::Greek) {
            name.to_uppercase().nfd().filter(|&mark| mark != '\u{301}').nfc().collect()
        } else {
            name.to_uppercase()
        }
    }
}

/// Whether a `strftime` format shows the name of a month or a weekday.
pub(crate) fn has_names(format: &str) -> bool {
    pieces(format).any(|piece| NameSet::of_directive(piece).is_some())
}

/// A format, cut into its directives, such as `%^b`, and the text between them.
fn pieces(mut format: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let end = match format.strip_prefix('%') {
            Some(rest) => rest.find(|c: char| c == '%' || c.is_ascii_alphabetic()).map(|letter| letter + 2),
            None => format.find('%'),
        };
        let (piece, rest) = format.split_at(end.unwrap_or(format.len()));
        format = rest;
        (!piece.is_empty()).then_some(piece)
    })
}
