//! What a printer can do because of the language that it speaks.

use super::features::Language;

/// Code outside `language` and `mock` asks these, and never which language it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Abilities {
    /// It prints whole labels, whose size it must be told, and has a sensor.
    pub(crate) is_for_labels: bool,
    pub(crate) sets_darkness: bool,
    pub(crate) sets_speed: bool,
    /// Its roll must be one that the profile lists.
    pub(crate) has_own_rolls: bool,
    pub(crate) tells_its_roll: bool,
    /// A wrong model could be harmed, so it prints only over a link on which it can say what it is.
    pub(crate) must_answer: bool,
    /// It has commands for the same dots in fewer bytes, which only a trial can show to work.
    pub(crate) has_savings_to_try: bool,
}

const RECEIPT_PRINTER: Abilities = Abilities {
    is_for_labels: false,
    sets_darkness: false,
    sets_speed: false,
    has_own_rolls: false,
    tells_its_roll: false,
    must_answer: false,
    has_savings_to_try: true,
};

const LABEL_PRINTER: Abilities =
    Abilities { is_for_labels: true, sets_darkness: true, has_savings_to_try: false, ..RECEIPT_PRINTER };

impl Language {
    pub(super) fn abilities(self) -> Abilities {
        match self {
            Self::EscPos => RECEIPT_PRINTER,
            Self::Zpl | Self::Tspl => Abilities { sets_speed: true, ..LABEL_PRINTER },
            Self::BrotherQl => {
                Abilities { sets_darkness: false, has_own_rolls: true, tells_its_roll: true, ..LABEL_PRINTER }
            }
            Self::Dymo450 => Abilities { has_own_rolls: true, ..LABEL_PRINTER },
            Self::Dymo550 => Abilities { has_own_rolls: true, tells_its_roll: true, ..LABEL_PRINTER },
            Self::Niimbot => Abilities { must_answer: true, ..LABEL_PRINTER },
        }
    }
}
