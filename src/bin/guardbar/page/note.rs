//! A message as the page shows it. A browser shows each part only as text, never as markup.

use serde::Serialize;

use super::text::Text;

/// A setting's key and its new value. An empty value is the default.
pub type NewValue = (&'static str, String);

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Note {
    pub tone: Tone,
    /// The id of the diagnostic, by which the page's scripts know a particular note.
    pub id: &'static str,
    pub lines: Vec<Vec<Part>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    Error,
    Warning,
    Note,
    Plain,
}

/// A piece of a line: text, or one of three kinds of button.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Part {
    Text(Text),
    /// Changes settings.
    Set {
        label: Text,
        changes: Vec<NewValue>,
    },
    /// Shows the control of a setting.
    Open {
        label: Text,
        opens: &'static str,
    },
    /// Prints the job again with other settings. The user first types a value for the setting `asks`.
    Retry {
        label: Text,
        again: Vec<NewValue>,
        asks: Option<&'static str>,
    },
}
