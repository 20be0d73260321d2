//! Printers that people ask for and guardbar cannot drive, with what to try instead.

use crate::base::diagnostic::{Id, Sentence, input_error, sentence};
use crate::base::error::Error;
use crate::base::remedy::{Remedy, Task, set};

struct Family {
    /// A name that holds one of these means it.
    words: &'static [&'static str],
    name: &'static str,
    /// A profile with the same resolution, whose pictures suit it.
    stand_in: &'static str,
    other_way: Id,
}

const FAMILIES: [Family; 2] = [
    Family { words: &["phomemo"], name: "Phomemo", stand_in: "zebra-203", other_way: Id::PrintFromApp },
    Family {
        words: &["epl", "lp2844"],
        name: "EPL",
        stand_in: "zebra-203",
        other_way: Id::PrintThroughDriverOrZpl,
    },
];

pub(super) fn refusal(name: &str) -> Option<Error> {
    let letters: String = name.to_lowercase().matches(char::is_alphanumeric).collect();
    let Family { name, stand_in, other_way, .. } =
        FAMILIES.iter().find(|family| family.words.iter().any(|word| letters.contains(word)))?;
    let error = input_error!(UnsupportedPrinter, name = *name)
        .with_remedy(set("profile", stand_in))
        .with_hint(sentence!(SaveAsPictures).with_remedy(Remedy::Run(Task::DryRun)))
        .with_hint(Sentence::new(*other_way, Vec::new()));
    Some(error)
}
