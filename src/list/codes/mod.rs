//! The codes of a list: each cell by itself, and then beside the others.

pub(super) mod cell;
pub(super) mod kin;
