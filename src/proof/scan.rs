//! What each symbology's reader gives.

use crate::code::Symbology;

/// Reads a symbol that starts at the first of these edges.
pub(super) type Reader = fn(&[usize]) -> Option<(Symbology, Scan)>;

/// What one line across a symbol gave.
#[derive(Debug, Clone)]
pub(super) struct Scan {
    /// What a scanner would send.
    pub(super) digits: String,
    /// How many edges the symbol has.
    pub(super) edges: usize,
    /// In dots, from the first bar's leading edge to the last one's.
    pub(super) module: f64,
    /// The least margin of any digit, where 1 is perfect and 0 is a misread.
    pub(super) decodability: f64,
    /// For stripes that are no whole number of modules: whether they are exact, and the bars' growth in dots.
    pub(super) off_grid: Option<(bool, f64)>,
}
