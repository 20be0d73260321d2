//! What a shop measures in. Only the page asks: the command takes a unit with each value.

use crate::base::keyword::keywords;

keywords! {
    /// What the page shows lengths in.
    pub(crate) enum LengthUnit {
        Millimetres = "mm",
        Inches = "in",
    }
}

keywords! {
    /// What a weight that is typed on the page is in.
    pub(crate) enum WeightUnit {
        Kilograms = "kg",
        Pounds = "lb",
    }
}

keywords! {
    /// The sheets of labels that the page offers first.
    pub(crate) enum SheetPaper {
        A4 = "a4",
        Letter = "letter",
    }
}
