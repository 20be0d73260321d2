//! The words that a profile uses to describe a printer.

use std::fmt;
use std::str::FromStr;

use crate::base::diagnostic::{input_error, quote};
use crate::base::error::{Error, Result};
use crate::base::keyword::keywords;

keywords! {
    /// A printer's command language.
    pub enum Language {
        /// Receipt printers and their clones.
        EscPos = "escpos",
        /// Zebra label printers.
        Zpl = "zpl",
        /// TSC, Xprinter, Munbyn and many other label printers.
        Tspl = "tspl",
        /// Brother's QL label printers.
        BrotherQl = "brother-ql",
        /// The DYMO LabelWriter 450.
        Dymo450 = "dymo-450",
        /// The DYMO LabelWriter 550.
        Dymo550 = "dymo-550",
        /// Niimbot's B1 and B21.
        Niimbot = "niimbot",
    }
}

keywords! {
    /// The ESC/POS command that carries pictures.
    pub(crate) enum Raster {
        Rows = "gs-v-0",
        Graphics = "gs-l",
        Columns = "esc-star",
    }
}

keywords! {
    /// How far one unit of `ESC J` moves the paper.
    pub(crate) enum Motion {
        /// Feed with blank rows, which is exact on any printer.
        Unknown = "unknown",
        Dot = "dot",
        HalfDot = "half-dot",
        /// Set to one dot with `GS P`, whatever the factory value is.
        Pinned = "gs-p",
    }
}

keywords! {
    /// How an ESC/POS printer tells that a label is finished.
    pub(crate) enum Confirm {
        None = "none",
        PaperStatus = "gs-r",
        ProcessId = "gs-h",
    }
}

keywords! {
    /// The ESC/POS command that feeds to the next gap or mark.
    pub(crate) enum Sensor {
        None = "none",
        LabelFunctions = "fs-l",
        MarkFeed = "gs-ff",
    }
}

keywords! {
    /// The ESC/POS command that sets darkness.
    pub(crate) enum Darkness {
        None = "none",
        Epson = "gs-k",
        Panel = "dc2",
    }
}

keywords! {
    /// The ESC/POS commands that keep a picture in RAM.
    pub(crate) enum Store {
        None = "none",
        Single = "gs-star",
        Keyed = "gs-l",
    }
}

/// The ways in which a printer can take the same dots in fewer bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Savings {
    pub(crate) motion: Motion,
    pub(crate) margin: bool,
    pub(crate) double_height: bool,
    pub(crate) store: Store,
}

impl Savings {
    pub(crate) const NONE: Self =
        Self { motion: Motion::Unknown, margin: false, double_height: false, store: Store::None };
}

/// A USB vendor and product, written `04b8:0e28`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UsbId {
    pub(crate) vendor: u16,
    pub(crate) product: u16,
}

impl fmt::Display for UsbId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04x}:{:04x}", self.vendor, self.product)
    }
}

impl FromStr for UsbId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let hex = |part: &str| u16::from_str_radix(part, 16).ok();
        let id = text
            .split_once(':')
            .and_then(|(vendor, product)| Some(Self { vendor: hex(vendor)?, product: hex(product)? }));
        id.ok_or_else(|| input_error!(NotAUsbId, text = quote(text)))
    }
}
