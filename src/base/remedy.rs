//! What a user can do about a problem, as a value: a command words it as a flag, a page as a button.

use std::fmt::{self, Display};

/// Something that a user can do. It displays as the `guardbar` command words it.
///
/// A setting is named by its key in [`Settings`](crate::Settings).
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Set this setting to that. A switch has an empty value.
    #[non_exhaustive]
    Set {
        /// The setting's key.
        setting: &'static str,
        /// The value, as it would be typed.
        value: String,
    },
    /// Give this setting a value that only the user knows.
    #[non_exhaustive]
    Choose {
        /// The setting's key.
        setting: &'static str,
        /// What the value looks like, such as `code=HEADER`. It may be empty.
        pattern: String,
    },
    /// Leave this setting out.
    Unset(&'static str),
    /// Do the same again, with these changes.
    Again(Vec<Remedy>),
    /// Do something else first.
    Run(Task),
    /// Look at the printer's paper, cover and cable.
    Attend,
}

/// Making a remedy, for guardbar's own front ends.
#[doc(hidden)]
impl Remedy {
    pub fn set(setting: &'static str, value: impl Display) -> Self {
        set(setting, value)
    }

    pub fn named(setting: &'static str) -> Self {
        named(setting)
    }
}

/// Something that any front end offers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Task {
    /// List the printers that are connected.
    Printers,
    /// List the built-in profiles.
    Profiles,
    /// Explain or recover a number.
    Check,
    /// Choose a printer and remember it.
    Setup,
    /// Show the labels on the screen.
    Preview,
    /// Save the labels to a file.
    DryRun,
}

pub(crate) fn set(setting: &'static str, value: impl Display) -> Remedy {
    Remedy::Set { setting, value: value.to_string() }
}

pub(crate) fn switch_on(setting: &'static str) -> Remedy {
    set(setting, "")
}

pub(crate) fn choose(setting: &'static str, pattern: impl Display) -> Remedy {
    Remedy::Choose { setting, pattern: pattern.to_string() }
}

/// The setting alone, with no value in mind.
pub(crate) fn named(setting: &'static str) -> Remedy {
    choose(setting, "")
}

pub(crate) fn unset(setting: &'static str) -> Remedy {
    Remedy::Unset(setting)
}

/// The same job with these changes, wherever it was told to start before.
pub(crate) fn again(changes: impl IntoIterator<Item = Remedy>) -> Remedy {
    Remedy::Again([unset("resume"), unset("from")].into_iter().chain(changes).collect())
}

impl Display for Remedy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Set { setting, value } | Self::Choose { setting, pattern: value } => {
                write!(f, "--{}", setting.replace('_', "-"))?;
                if value.is_empty() { Ok(()) } else { write!(f, " {value}") }
            }
            Self::Unset(setting) => named(setting).fmt(f),
            Self::Again(changes) => {
                let added = changes.iter().filter(|change| !matches!(change, Self::Unset(_)));
                f.write_str(&added.map(Self::to_string).collect::<Vec<_>>().join(" "))
            }
            Self::Run(Task::Printers) => f.write_str("`guardbar printers`"),
            Self::Run(Task::Profiles) => f.write_str("`guardbar profiles`"),
            Self::Run(Task::Check) => f.write_str("`guardbar check`"),
            Self::Run(Task::Setup) => f.write_str("`guardbar setup`"),
            Self::Run(Task::Preview) => f.write_str("--preview"),
            Self::Run(Task::DryRun) => f.write_str("--dry-run label.png"),
            Self::Attend => f.write_str("attend to the printer"),
        }
    }
}
