//! Every setting, declared once. Its flag, its variable and its line in the file all follow from here.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::time::Duration;

use super::measures::{LengthUnit, SheetPaper, WeightUnit};
use super::value::{Count, Integer, Offset, Pair, RowCopies, Separator, SizeOrAuto, Slot};
use crate::amount::{DecimalMark, Quantity, Side};
use crate::base::diagnostic::{quote, sentence, suggest};
use crate::base::error::{Error, ErrorKind, Result};
use crate::code::{Kind, NumberRange, PackagingDigit, Twelve};
use crate::date::DateSetting;
use crate::label::Rotation;
use crate::language::{Cut, Stock, Wire};
use crate::list::{RowRanges, WithoutCode};
use crate::profile::LabelSheet;
use crate::transport::{Address, Flow};
use crate::units::Millimetres;

/// What a setting is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// Where the printer is.
    Address,
    /// What it is.
    Model,
    /// How long to wait for it.
    Patience,
    /// What is in it.
    Paper,
    /// What a typed code stands for.
    Product,
    /// What a label shows.
    Label,
    /// How money is written.
    Prices,
    /// How the symbol is drawn.
    Bars,
    /// How numbers are read.
    Codes,
    /// How numbers are made.
    MadeCodes,
    /// How a list is read.
    Reading,
    /// Which of its rows are taken.
    Rows,
    /// Which labels are printed, and how often.
    Run,
    /// Which numbers a shop gives to its own products.
    OwnNumbers,
    /// What the browser page speaks and measures in.
    Page,
}

/// What a front end needs in order to offer a setting.
#[derive(Debug)]
#[non_exhaustive]
pub struct Setting {
    /// The setting's name, such as `bar_height`.
    pub key: &'static str,
    /// What it is about.
    pub topic: Topic,
    /// A line for the user, and perhaps more after a blank one.
    pub help: &'static str,
    /// What its value looks like, such as `MM`. Empty for a switch.
    pub pattern: &'static str,
    /// Every value that it takes, if they are few.
    pub choices: &'static [&'static str],
    /// Whether it holds several values.
    pub is_repeatable: bool,
    /// Whether the file and a variable may hold it. The others belong to one job.
    pub is_saved: bool,
    pub(super) is_a_path: bool,
    pub(super) put: fn(&mut Values, &OsStr) -> Result<()>,
    pub(super) clear: fn(&mut Values),
    pub(super) is_filled: fn(&Values) -> bool,
}

impl Setting {
    /// Every setting, in the order to show them.
    pub fn all() -> &'static [Self] {
        TABLE
    }

    /// The setting with this key.
    ///
    /// # Errors
    ///
    /// Fails if there is none. The error suggests the nearest key.
    pub fn find(key: &str) -> Result<&'static Self> {
        TABLE.iter().find(|setting| setting.key == key).ok_or_else(|| {
            Error::of(ErrorKind::Usage, sentence!(UnknownSetting, name = quote(key)))
                .with_hint(suggest(key, TABLE.iter().map(|setting| setting.key)))
        })
    }

    /// Checks a value for this setting.
    ///
    /// # Errors
    ///
    /// Fails if the setting would not take the value.
    pub fn check(&self, value: impl AsRef<OsStr>) -> Result<()> {
        (self.put)(&mut Values::default(), value.as_ref())
    }
}

const SAVED: bool = true;
const ONE_JOB: bool = false;

/// `where` has to be written `r#where`.
const fn key_of(field: &'static str) -> &'static str {
    if let [b'r', b'#', ..] = field.as_bytes() { field.split_at(2).1 } else { field }
}

macro_rules! settings {
    ($($topic:ident { $($(#[doc = $help:literal])+ $field:ident: $slot:ty, $pattern:literal, $is_saved:ident;)+ })+) => {
        /// Each setting's value, or nothing where its default applies.
        #[derive(Debug, Clone, Default)]
        pub(crate) struct Values {
            $($(pub(crate) $field: $slot,)+)+
        }

        static TABLE: &[Setting] = &[$($(Setting {
            key: key_of(stringify!($field)),
            topic: Topic::$topic,
            help: concat!($($help, "\n"),+).trim_ascii(),
            pattern: $pattern,
            choices: <$slot as Slot>::CHOICES,
            is_repeatable: <$slot as Slot>::IS_REPEATABLE,
            is_saved: $is_saved,
            is_a_path: <$slot as Slot>::IS_A_PATH,
            put: |values, text| values.$field.put(text),
            clear: |values| values.$field = Default::default(),
            is_filled: |values| values.$field.is_filled(),
        },)+)+];
    };
}

settings! {
    Product {
        /// The product's name
        name: Option<String>, "TEXT", ONE_JOB;
        /// The selling price: 4,35 or 4.35 or '4,35 €'
        price: Option<String>, "PRICE", ONE_JOB;
        /// The prior price, which a sale label shows struck through
        was: Option<String>, "PRICE", ONE_JOB;
        /// A deposit, which is shown apart from the price
        deposit: Option<String>, "PRICE", ONE_JOB;
        /// The net quantity, for the price per kilogram or litre: '250 g', '6 x 33 cl', '18 oz', '12 pcs'
        quantity: Option<String>, "QUANTITY", ONE_JOB;
        /// The weight of weighed goods, in kilograms unless it says, or the price is per pound
        weight: Option<String>, "WEIGHT", ONE_JOB;
        /// With a weight, works out the price
        price_per_kg: Option<String>, "PRICE", ONE_JOB;
        /// With a weight, works out the price
        price_per_lb: Option<String>, "PRICE", ONE_JOB;
        /// The weight of the packaging, which is taken off the weight
        tare: Option<String>, "WEIGHT", ONE_JOB;
    }
    Address {
        /// Where to print: spooler:NAME on Windows, usb:, /dev/usb/lp0, serial:PORT, tcp://HOST, cups:QUEUE, file:PATH, mock:FOLDER or -
        printer: Option<Address>, "ADDRESS", SAVED;
        /// The speed of a serial line [default: 9600]
        baud: Option<Count>, "BAUD", ONE_JOB;
        /// The flow control of a serial line [default: none]
        flow: Option<Flow>, "FLOW", ONE_JOB;
    }
    Model {
        /// The printer's model: a built-in profile's name, or a file [default: generic-58]
        profile: Option<String>, "NAME", SAVED;
    }
    Paper {
        /// The label's size, width first: 40x30 in millimetres, or 2x1in [default: auto, for continuous paper]
        size: Option<SizeOrAuto>, "WxH", SAVED;
        /// The endless roll in a Brother QL, by its width: 62, or 62red for black and red [default: ask the printer]
        roll: Option<String>, "ROLL", SAVED;
        /// Make a PDF for sheets in an office printer: a product such as avery-l7160, or a grid such as a4,3x8,70x36
        label_sheet: Option<LabelSheet>, "SHEET", SAVED;
        /// The first free label on a used sheet, counted along the rows [default: 1]
        start_at: Option<Count>, "N", ONE_JOB;
        /// The gap or mark between labels
        gap: Option<Millimetres>, "MM", SAVED;
        /// How many labels stand side by side; the size is that of one [default: 1]
        across: Option<Integer<u8, 1, 8>>, "N", SAVED;
        /// The gap between labels side by side [default: 2]
        column_gap: Option<Millimetres>, "MM", SAVED;
        /// What is on the roll [default: gap, given a size and either a gap or a sensor]
        stock: Option<Stock>, "STOCK", SAVED;
        /// Move the print to the right, or if negative to the left
        offset_x: Option<Offset>, "MM", SAVED;
        /// Left blank at the top of each label, or if negative at the bottom
        offset_y: Option<Offset>, "MM", SAVED;
        /// When to cut [default: each, if there is a cutter]
        cut: Option<Cut>, "WHEN", SAVED;
        /// From 0 to 100 of the printer's range
        darkness: Option<Integer<u8, 0, 100>>, "PERCENT", SAVED;
        /// From 1, the slowest, to 9; inches a second on label printers
        speed: Option<Integer<u8, 1, 9>>, "LEVEL", SAVED;
        /// Whether to send the same dots in fewer bytes [default: auto, compact on serial lines]
        wire: Option<Wire>, "WIRE", SAVED;
    }
    Patience {
        /// How long to wait for paper or a closed cover; 0 stops at once [default: no limit on a terminal, else 30]
        wait: Option<Duration>, "SECONDS", SAVED;
        /// How long the printer may be silent or take nothing [default: 10]
        timeout: Option<Duration>, "SECONDS", SAVED;
    }
    Label {
        /// barcode, product, shelf, sale, produce, food, carton, a saved design, or a file [default: by the fields given]
        template: Option<String>, "NAME", SAVED;
        /// A value for a field of the template, such as lot=A12
        field: Vec<Pair>, "KEY=VALUE", ONE_JOB;
        /// A PNG, JPEG or PBM for the template's logo
        logo: Option<PathBuf>, "FILE", SAVED;
        /// A font to prefer to the built-in one
        font: Vec<PathBuf>, "FILE", SAVED;
        /// Turn the label clockwise
        rotate: Option<Rotation>, "DEGREES", SAVED;
        /// The best-before date: days from packing such as 3, months such as 6m, or a date
        best_before: Option<DateSetting>, "WHEN", ONE_JOB;
        /// The use-by date, after which food is not safe: days from packing, months, or a date
        use_by: Option<DateSetting>, "WHEN", ONE_JOB;
        /// The day to take for today, as 2026-12-20
        date: Option<String>, "DATE", ONE_JOB;
        /// How to write dates, as for strftime: %d/%m/%Y [default: %Y-%m-%d]
        date_format: Option<String>, "FORMAT", SAVED;
        /// The language of fixed words such as "Best before" and of months: de, es, fr and others, or a file [default: en]
        language: Option<String>, "CODE", SAVED;
        /// Where a template's {number} starts, with any zeros in front [default: 1]
        first_number: Option<String>, "N", ONE_JOB;
        /// What a product with no barcode gets: no label, its SKU as Code 128, or only text [default: skip]
        without_code: Option<WithoutCode>, "WHAT", SAVED;
        /// Add a QR code with a GS1 Digital Link to this address, such as https://example.com
        digital_link: Option<String>, "ADDRESS", SAVED;
    }
    Prices {
        /// The sign or code for prices that are written without one
        currency: Option<String>, "SIGN", SAVED;
        /// Where the currency stands [default: after a decimal comma, before a point]
        currency_side: Option<Side>, "SIDE", SAVED;
        /// The decimal mark to show; it also settles a price such as 1,250
        decimal: Option<DecimalMark>, "MARK", SAVED;
        /// What to put between thousands [default: as each price is written]
        thousands: Option<Separator>, "CHARACTER", SAVED;
        /// Round prices to this many decimals [default: those of the currency]
        decimals: Option<Integer<u8, 0, 4>>, "N", SAVED;
        /// What the unit price is for, such as '100 g', '100 ml' or oz [default: kg, l, m, lb, fl oz or piece]
        unit_price_per: Vec<Quantity>, "QUANTITY", SAVED;
        /// Add tax to prices that are without it: a rate such as 19, or a list's column of rates
        add_tax: Option<String>, "RATE", ONE_JOB;
    }
    Bars {
        /// The width of the narrowest bar [default: the nearest to 0.33 mm that fits]
        module: Option<Integer<usize, 0, 255>>, "DOTS", SAVED;
        /// The height of the bars [default: the standard's, or what the label has room for]
        bar_height: Option<Millimetres>, "MM", SAVED;
        /// Thin every bar, for a printer that bleeds
        bar_reduction: Option<Integer<usize, 0, 255>>, "DOTS", SAVED;
        /// Refuse bars shorter than the standard's
        strict: bool, "", ONE_JOB;
    }
    Codes {
        /// What the codes are; mixed is barcodes among a shop's own codes, which become Code 128
        symbology: Option<Kind>, "KIND", ONE_JOB;
        /// Whether twelve digits lack their check digit (ean13) or are complete (upc-a)
        twelve: Option<Twelve>, "KIND", SAVED;
        /// Print the ITF-14 of a case: this digit from 1 to 8, then the unit's number
        packaging: Option<PackagingDigit>, "DIGIT", ONE_JOB;
    }
    MadeCodes {
        /// Put the price or the weight inside the code; CODE, or a list's PLU column, is then the till's item number
        ///
        /// The layout is de-price, de-weight, de-count, uk-price, se-price, se-weight, no-price, no-weight, fi-weight, dk-price,
        /// dk-weight, dk-weight-27, it-price, us-price, odoo-price, odoo-weight, or a
        /// pattern such as 28IIIIVWWWWWC (I item, V verifier, W weight, P price, C check digit).
        in_store: Option<String>, "LAYOUT", ONE_JOB;
        /// This many consecutive numbers from CODE on, each with its check digit
        sequence: Option<Count>, "COUNT", ONE_JOB;
    }
    OwnNumbers {
        /// The numbers to give: a pattern such as 040XXXXXXXXX, or your GS1 company prefix [default: 29XXXXX, an EAN-8]
        number_range: Option<NumberRange>, "RANGE", SAVED;
    }
    Page {
        /// The language of the page, such as fr [default: the browser's]
        page_language: Option<String>, "CODE", SAVED;
        /// What the page shows lengths in [default: mm]
        length_unit: Option<LengthUnit>, "UNIT", SAVED;
        /// What a weight that is typed on the page is in [default: kg]
        weight_unit: Option<WeightUnit>, "UNIT", SAVED;
        /// The sheets of labels that the page offers first [default: a4]
        sheet_paper: Option<SheetPaper>, "PAPER", SAVED;
    }
    Reading {
        /// Fill a field from a column, given by header or letter; FIELD= omits it
        ///
        /// The fields are code, sku, name, price, sale_price, was, copies, quantity, weight, price_per_kg, price_per_lb, plu,
        /// drained_weight, sales_unit, ingredients, allergens, may_contain, produced, packed, best_before, use_by, expiry, shelf_life, lot,
        /// origin, deposit, and any that the template shows.
        column: Vec<Pair>, "FIELD=HEADER", ONE_JOB;
        /// The price column holds cents, such as 499 for 4.99 [default: as the list shows]
        prices_in_cents: Option<bool>, "", ONE_JOB;
        /// Print the prices as they are, though the list or its program suggests that they lack tax
        prices_include_tax: bool, "", ONE_JOB;
        /// Read a cell as if it held this text, such as B14=9520000013851; the file is not changed
        cell: Vec<Pair>, "CELL=TEXT", ONE_JOB;
        /// The workbook's sheet, by name or number [default: the first that holds codes]
        sheet: Option<String>, "SHEET", ONE_JOB;
        /// The encoding of a text file, such as windows-1252 [default: found from its content]
        encoding: Option<String>, "ENCODING", ONE_JOB;
    }
    Rows {
        /// Only these rows, as the spreadsheet numbers them: 2-40,55,90-
        rows: Option<RowRanges>, "RANGES", ONE_JOB;
        /// Only the rows with this value in this column
        r#where: Vec<Pair>, "HEADER=VALUE", ONE_JOB;
        /// Only what is new, or differs from the last label that was printed for it
        changed: bool, "", ONE_JOB;
        /// Only what is new, or differs from this older list
        changed_since: Option<PathBuf>, "OLD_LIST", ONE_JOB;
        /// Leave out the rows that the workbook hides or filters out
        skip_hidden: bool, "", ONE_JOB;
        /// This many labels for one row, whatever else counts them, such as 14=3
        row_copies: Vec<RowCopies>, "ROW=N", ONE_JOB;
    }
    Run {
        /// How many of each label, times any column that counts them [default: 1]
        copies: Option<Count>, "N", ONE_JOB;
        /// Print in the order of this column, given by header or letter
        sort: Option<String>, "HEADER", ONE_JOB;
        /// Sort from the largest to the smallest
        reverse: bool, "", ONE_JOB;
        /// Print the valid rows even if others are not
        skip_invalid: bool, "", ONE_JOB;
        /// Resume from the first label that the printer did not confirm
        resume: bool, "", ONE_JOB;
        /// Start at label N, counting copies, or at the first label that shows this barcode
        from: Option<String>, "N", ONE_JOB;
        /// Print only these labels of the job, counting copies: 3,7-9
        only_labels: Option<String>, "NUMBERS", ONE_JOB;
    }
}
