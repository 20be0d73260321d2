//! A message of the catalogue with the values of its arguments, before it is put into words.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use super::id::Id;
use crate::base::remedy::Remedy;
use crate::field::Field;

/// One message with its arguments. [`Sentence::message`] puts it into English.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sentence {
    pub(super) id: Id,
    pub(super) part: Part,
    pub(super) arguments: Vec<(&'static str, Argument)>,
}

/// Which of the texts under one id is meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    /// What happened.
    Main,
    /// What to do, in words alone.
    Help,
    /// What the remedies are for.
    Remedy,
}

impl Part {
    pub(super) const ALL: [Self; 3] = [Self::Main, Self::Help, Self::Remedy];

    /// The name of the Fluent attribute that holds this text.
    pub(super) fn attribute(self) -> Option<&'static str> {
        match self {
            Self::Main => None,
            Self::Help => Some("help"),
            Self::Remedy => Some("remedy"),
        }
    }
}

impl Sentence {
    /// Use `sentence!`, which checks the names of the arguments.
    #[doc(hidden)]
    pub fn new(id: Id, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self { id, part: Part::Main, arguments }
    }

    /// Which message this is.
    pub fn id(&self) -> Id {
        self.id
    }

    /// Where its words are in a catalogue: the id, and for advice the attribute, as in `not-a-price.help`.
    pub fn key(&self) -> String {
        match self.part.attribute() {
            Some(attribute) => format!("{}.{attribute}", self.id),
            None => self.id.to_string(),
        }
    }

    /// The value of the argument with this name.
    pub fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// Another text under the same id, if the catalogue has it.
    pub(super) fn part(&self, part: Part) -> Option<Self> {
        let exists = part.attribute().is_none_or(|name| self.id.has_attribute(name));
        exists.then(|| Self { part, ..self.clone() })
    }
}

/// A value that a message shows. Its type decides how it is written.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Argument {
    /// A count or a position. It chooses between singular and plural.
    Integer(i64),
    /// A number that may have decimals.
    Number(f64),
    /// A length in millimetres.
    Length(f64),
    /// Text that is shown as it is, such as a code or a file's name.
    Text(String),
    /// A user's text, which is shown in quotes and cut short if it is long.
    Quoted(String),
    /// A field, which is shown by its title in quotes.
    Field(Field),
    /// The same without quotes, at the start of a phrase.
    FieldTitle(Field),
    /// A setting. A command shows its flag, and a page the name of its control.
    Setting(Remedy),
    /// Several values, with commas between them.
    List(Vec<Argument>),
    /// Another message.
    Sentence(Box<Sentence>),
}

/// A message is about a finite number, or else it is only shown and never compared.
impl Eq for Argument {}

/// A user's text, to be shown in quotes.
#[doc(hidden)]
pub fn quote(text: impl ToString) -> Argument {
    Argument::Quoted(text.to_string())
}

/// Values to be shown with commas between them.
#[doc(hidden)]
pub fn list_of(values: impl IntoIterator<Item: Into<Argument>>) -> Argument {
    Argument::List(values.into_iter().map(Into::into).collect())
}

macro_rules! integer_arguments {
    ($($integer:ty),+) => {$(
        impl From<$integer> for Argument {
            fn from(number: $integer) -> Self {
                Self::Integer(i64::try_from(number).unwrap_or(i64::MAX))
            }
        }
    )+};
}

integer_arguments!(u8, u16, u32, u64, usize, i32);

/// Lets each of these types be an argument, which is shown as the type displays.
macro_rules! text_arguments {
    ($($text:ty),+) => {$(
        impl From<$text> for $crate::diagnostic::Argument {
            fn from(text: $text) -> Self {
                Self::Text(text.to_string())
            }
        }
    )+};
}

pub(crate) use text_arguments;

text_arguments!(&str, &String, String, Cow<'_, str>, char);

impl From<f64> for Argument {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&Path> for Argument {
    fn from(path: &Path) -> Self {
        Self::Text(path.display().to_string())
    }
}

impl From<&PathBuf> for Argument {
    fn from(path: &PathBuf) -> Self {
        path.as_path().into()
    }
}

impl From<&Field> for Argument {
    fn from(field: &Field) -> Self {
        Self::Field(field.clone())
    }
}

impl From<Remedy> for Argument {
    fn from(setting: Remedy) -> Self {
        Self::Setting(setting)
    }
}

impl From<Sentence> for Argument {
    fn from(sentence: Sentence) -> Self {
        Self::Sentence(Box::new(sentence))
    }
}

/// What the system refused, in plain words where the kind of error is a common one.
impl From<&io::Error> for Argument {
    fn from(cause: &io::Error) -> Self {
        let id = match cause.kind() {
            io::ErrorKind::NotFound => Id::SystemNotFound,
            io::ErrorKind::PermissionDenied => Id::SystemNoPermission,
            io::ErrorKind::IsADirectory => Id::SystemIsAFolder,
            io::ErrorKind::StorageFull => Id::SystemDiskFull,
            io::ErrorKind::ConnectionRefused => Id::SystemConnectionRefused,
            io::ErrorKind::TimedOut => Id::SystemTimedOut,
            _ => return Sentence::new(Id::SystemError, vec![("text", cause.to_string().into())]).into(),
        };
        Sentence::new(id, Vec::new()).into()
    }
}
