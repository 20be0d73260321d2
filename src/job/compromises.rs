//! What a job's labels gave up in order to fit, gathered so that each thing is said once.

use crate::base::message::{Message, message};
use crate::base::remedy::{named, switch_on};
use crate::base::words::{counted, quoted};
use crate::label::Compromise;
use crate::units::Millimetres;

#[derive(Default)]
pub(super) struct Compromises {
    /// The shortest bars, and the standard's height for them.
    shortest: Option<(Millimetres, Millimetres)>,
    first_shortened: Option<String>,
    shortened: usize,
    first_rounded: Option<Message>,
    first_emoji: Option<Message>,
}

impl Compromises {
    pub(super) fn extend(&mut self, compromises: Vec<Compromise>) {
        for compromise in compromises {
            self.add(compromise);
        }
    }

    fn add(&mut self, compromise: Compromise) {
        match compromise {
            Compromise::ShortBars { height, standard }
                if self.shortest.is_none_or(|(shortest, _)| height < shortest) =>
            {
                self.shortest = Some((height, standard));
            }
            Compromise::ShortBars { .. } => {}
            Compromise::Shortened { text } => {
                self.first_shortened.get_or_insert(text);
                self.shortened += 1;
            }
            Compromise::WithoutEmoji { emoji } => {
                self.first_emoji.get_or_insert_with(|| {
                    format!("no font has {}, so it is left out", quoted(&emoji)).into()
                });
            }
            Compromise::Rounded { given, shown } => {
                self.first_rounded.get_or_insert_with(|| {
                    message!(
                        "no till can charge {given}, so the label shows {shown}; {} overrules",
                        named("decimals")
                    )
                });
            }
        }
    }

    pub(super) fn warnings(self) -> impl Iterator<Item = Message> {
        let bars = self.shortest.map(|(height, standard)| {
            message!("bars are as short as {height:.1} where the standard asks for {standard:.1}, so they need more careful aim; {} refuses this", switch_on("strict"))
        });
        let texts = self.first_shortened.map(|text| match self.shortened - 1 {
            0 => format!("{} is too long, and is shortened", quoted(&text)),
            others => format!(
                "{} and {} are too long, and are shortened",
                quoted(&text),
                counted(others, "other text")
            ),
        });
        bars.into_iter().chain(texts.map(Message::from)).chain(self.first_rounded).chain(self.first_emoji)
    }
}
