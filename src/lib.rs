//! Barcode and price labels, from one code or a shop's whole spreadsheet. Each label is read back before it is sent.
//!
//! The crate draws EAN, UPC, Code 128, ITF-14, GS1-128 and QR codes. It drives ESC/POS, ZPL, TSPL, Brother QL,
//! DYMO and Niimbot printers, and makes PDF sheets for an office printer. No physical printer has been tried.
//!
//! ```
//! use guardbar::job::{Control, PrintSettings};
//! use guardbar::{Design, Item, Job, Profile};
//!
//! # let folder = tempfile::tempdir().unwrap();
//! # let path = folder.path().join("label.png");
//! let item = Item::new("9520000013851".parse()?).with_name("Abricots secs").with_price("4,35 €".parse()?);
//! let design = Design::new().with_size("40x30".parse()?);
//! let mut job = Job::new(vec![item], &Profile::find("generic-58")?, design, PrintSettings::default())?;
//! job.dry_run(path, &mut Control::new())?;
//! # Ok::<(), guardbar::Error>(())
//! ```
//!
//! A [`Batch`] turns a list and [`Settings`] into a report and a [`Job`], which does everything from items
//! to paper. The steps can also be used alone:
//!
//! | Step | Turns |
//! |---|---|
//! | [`list`] | a spreadsheet into [`Item`]s |
//! | [`code`] | text into a valid [`Code`] |
//! | [`encode`] | a code into modules |
//! | [`Rasterizer`] | a code into the dots of its symbol |
//! | [`Designer`] | an item into a whole label, by a [`Template`] |
//! | [`proof`] | a [`Bitmap`] into what it reads as |
//! | [`transport`] | an address into a connection |
//! | [`mock`] | printer bytes into paper |
//!
//! All three features are on by default. Without them, the crate needs no argument, terminal, server or
//! database crates.
//!
//! | Feature | Adds |
//! |---|---|
//! | `history` | each product's last label, to print only what changed; past jobs; numbers for products that have none |
//! | `cli` | the `guardbar` command, with `guardbar doctor` to check a printer |
//! | `page` | `guardbar serve`: a browser page in eleven languages, with the week's changes in one click, a label editor and a deli counter |
//!
//! Every later release keeps what these pages show. An item that they hide is for guardbar's own command, and may change.
//!
//! The package's `README.md` leads to the manual. `CHANGELOG.md` and `CONTRIBUTING.md` are beside it.

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod amount;
mod base;
pub mod batch;
mod bitmap;
pub mod code;
mod date;
mod deprecated;
pub mod encoder;
mod field;
mod font;
#[cfg(feature = "history")]
pub mod history;
mod inspect;
pub mod job;
mod label;
mod language;
pub mod list;
pub mod mock;
mod picture;
mod profile;
pub mod proof;
mod rasterizer;
pub mod settings;
pub mod transport;
mod units;

pub use amount::{DecimalMark, MoneyStyle, Price, Quantity, Side};
pub use base::diagnostic::Diagnostic;
pub use base::error::{Error, ErrorKind, Result};
pub use base::message::Message;
pub use base::notice::Notice;
pub use base::remedy::{Remedy, Task};
pub use batch::Batch;
pub use bitmap::Bitmap;
pub use code::{Code, Symbology};
pub use encoder::encode;
pub use field::Field;
pub use inspect::{Inspection, inspect};
pub use job::Job;
pub use label::{Describer, Design, Designer, Difference, Item, LabelContent, Rotation, Template};
pub use profile::{Language, Profile, Roll, UsbId};
pub use rasterizer::{Rasterizer, SymbolStyle};
pub use settings::Settings;
pub use units::{Dots, Millimetres, Resolution, Size};

/// The parts of a [`Diagnostic`].
pub mod diagnostic {
    pub use crate::base::diagnostic::{Argument, Hint, Id, Sentence, Severity};
    #[doc(hidden)]
    pub use crate::base::diagnostic::{
        input_error, list_of, note, printer_error, quote, sentence, suggest, warning,
    };
}

/// Where the parts of a template lie on a label, as [`Designer::layout`] gives it.
pub mod layout {
    pub use crate::label::{Element, Layout, LayoutBox};
}

/// Putting counts and a user's text into messages.
pub mod words {
    pub use crate::base::words::{counted, printable, quoted, ranges, shortened, suggestion};
}
