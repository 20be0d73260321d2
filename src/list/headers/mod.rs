//! What headers mean.

pub(super) mod words;
