//! The prices of a list. What one cell cannot tell, its column can: the decimal mark, the minor
//! unit, and whether prices are whole.

use rust_decimal::Decimal;

use super::codes::cell::{is_missing, unwrapped};
use super::columns::Columns;
use super::dates::SERIAL_NUMBERS;
use super::file::table::{Record, Value};
use super::headers::Meaning;
use super::price_text::{PriceText, read};
use super::problem::Problem;
use super::question::{Answer, Findings, Question, Subject};
use super::sheet::Sheet;
use crate::amount::{DecimalMark, MoneyStyle, Price, Quantity, Unread};
use crate::base::diagnostic::{Sentence, input_error, note, quote, sentence};
use crate::base::error::Result;
use crate::base::remedy::{named, set};
use crate::field::Field;

/// How the prices of one list are written.
#[derive(Debug)]
pub(super) struct Prices {
    money: MoneyStyle,
    /// What a price without a sign is in: the currency that its header names, or else the shop's.
    currency: Option<String>,
    mark: Option<DecimalMark>,
    are_in_cents: bool,
    are_whole: bool,
    /// Most are under 100, so one in the thousands stands out.
    are_small: bool,
    /// For prices whose sign does not tell it.
    minor_digits: u32,
}

/// What one cell says of a price.
#[derive(Debug, Clone)]
pub(super) struct PriceCell {
    /// As the list's owner sees it.
    pub(super) shown: Price,
    /// With the decimals that a workbook's format hides. Tax and weights are worked out from this.
    pub(super) stored: Price,
    /// The measure that it is for, unless it is for one item.
    pub(super) per: Option<Quantity>,
    /// Whether its format shows something else than its number, which could not be read.
    has_unread_format: bool,
}

impl PriceCell {
    fn plain(PriceText { price, per }: PriceText) -> Self {
        Self { shown: price.clone(), stored: price, per, has_unread_format: false }
    }

    fn map(self, change: impl Fn(Price) -> Price) -> Self {
        Self { shown: change(self.shown), stored: change(self.stored), ..self }
    }

    /// Whether the format hides some of its decimals.
    pub(super) fn is_rounded(&self) -> bool {
        self.shown.amount() != self.stored.amount()
    }
}

/// The text of a cell that should hold an amount, unless it is empty.
pub(super) fn amount_text(record: Record<'_>, column: usize) -> Option<&str> {
    Some(unwrapped(record.text(column)).trim_start_matches('\'')).filter(|cell| !is_missing(cell))
}

impl Prices {
    pub(super) fn settle(
        sheet: &Sheet,
        chosen: &Columns,
        money: MoneyStyle,
        findings: &mut Findings,
    ) -> Self {
        let columns = [
            chosen.price,
            chosen.rate.as_ref().map(|(_, column)| *column),
            chosen.sale.reduced,
            chosen.sale.prior,
        ];
        let columns: Vec<usize> = columns.into_iter().flatten().collect();
        let cells = || sheet.records().flat_map(|record| columns.iter().map(move |&column| (record, column)));
        let named = columns.iter().find_map(|&column| sheet.headings[column].words.currency());
        let currency = named.or(money.home().map(str::to_owned));
        let mut marks = Marks::default();
        for (record, column) in cells().filter(|&(record, column)| record.value(column) == Value::Text) {
            if let Some(text) = amount_text(record, column) {
                marks.add(text, currency.as_deref());
            }
        }
        let mark = marks.shown().or(money.decimal_mark()).or_else(|| marks.implied());
        let mark = mark.or_else(|| (marks.ambiguous > 0).then(|| shown_by_other_prices(sheet))?);
        if mark.is_none() && marks.ambiguous > 0 {
            let texts: Vec<&str> =
                cells().filter_map(|(record, column)| amount_text(record, column)).collect();
            findings.questions.push(decimal_mark_question(&texts, currency.as_deref()));
        }
        let notes = &mut findings.notes;
        match mark {
            _ if marks.ambiguous == 0 => {}
            Some(DecimalMark::Comma) => notes.push(note!(ReadWithDecimalComma)),
            Some(DecimalMark::Point) => notes.push(note!(ReadWithDecimalPoint)),
            None => notes.push(
                note!(AmbiguousDecimalMark, count = marks.ambiguous)
                    .with_remedy(set("decimal", "comma"))
                    .with_remedy(set("decimal", "point"))
                    .in_field(&Field::Price),
            ),
        }

        let mut prices = Self {
            money,
            currency,
            mark,
            are_in_cents: chosen.are_in_cents,
            are_whole: false,
            are_small: false,
            minor_digits: 2,
        };
        let mut decimals = Decimals::default();
        for (record, column) in cells() {
            if let Some(Ok(cell)) = prices.as_written(record, column) {
                decimals.add(&cell.shown, prices.currency.as_deref());
            }
        }
        prices.are_whole = decimals.with_any == 0;
        prices.minor_digits = decimals.minor_digits();
        prices.are_small = 2 * decimals.under_a_hundred > decimals.all;
        prices
    }

    pub(super) fn mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    pub(super) fn money(&self) -> &MoneyStyle {
        &self.money
    }

    /// The price in a cell, unless it is empty.
    pub(super) fn cell(&self, record: Record<'_>, column: usize) -> Option<Result<PriceCell>> {
        let in_this_list = |price: Price| {
            let home = self.currency.as_deref();
            let by_sign = price.minor_digits(home).filter(|_| price.sign().or(home) != Some("¥"));
            let price = price.with_minor_digits(by_sign.or(Some(self.minor_digits)));
            if self.are_whole { price.bare() } else { price }
        };
        Some(self.as_written(record, column)?.map(|cell| cell.map(in_this_list)))
    }

    /// What a till can charge for `price`, which comes from a cell, with a warning if that is another amount.
    pub(super) fn charged(&self, price: &Price, cell_text: &str, warnings: &mut Vec<Problem>) -> Price {
        let charged = self.money.charged(price);
        if charged.amount() == price.amount() {
            return charged;
        }
        let shown = self.money.show(&charged);
        let error = if self.money.decimals.is_some() {
            let given = self.money.without_decimals().show_exactly(price);
            input_error!(RoundedBySetting, given, shown)
        } else {
            input_error!(RoundedForTill, given = quote(cell_text), shown)
        };
        warnings.push(Problem::in_field(
            &Field::Price,
            "price rounded",
            error.with_remedy(named("decimals")),
        ));
        charged
    }

    /// Why a cell that is printed as it is shown may not be what its owner means.
    pub(super) fn doubts(&self, cell: &PriceCell, record: Record<'_>, column: usize) -> Vec<Problem> {
        let mut doubts = Vec::new();
        let charged = self.money.charged(&cell.shown);
        if self.money.charged(&cell.stored).amount() != charged.amount() {
            let shown = self.money.show(&charged);
            let error = input_error!(RoundedBySheet, shown, stored = cell.stored.amount().to_string());
            doubts.push(Problem::in_field(&Field::Price, "price rounded", error));
        }
        if cell.has_unread_format {
            let text = quote(record.text(column));
            doubts.push(Problem::doubtful_price(sentence!(PriceFormatNotRead, text)));
        }
        doubts.extend(self.outlier(record, column, &charged));
        doubts
    }

    /// A large price among small ones, if a slip would explain it.
    fn outlier(&self, record: Record<'_>, column: usize, price: &Price) -> Option<Problem> {
        if !self.are_small || price.amount() < Decimal::ONE_THOUSAND {
            return None;
        }
        let text = amount_text(record, column)?;
        // A spreadsheet takes 4.10 for a date.
        let slip = if text.parse().is_ok_and(|days| SERIAL_NUMBERS.contains(&days)) {
            sentence!(PriceMayBeADate)
        } else if record.value(column) == Value::Text
            && read(text, None, self.currency.as_deref()) == Err(Unread::Ambiguous)
        {
            sentence!(PriceMayHaveDecimals)
        } else {
            return None;
        };
        let problem = sentence!(
            PriceFarAboveOthers,
            text = quote(text),
            amount = price.amount().to_string(),
            reason = slip
        );
        Some(Problem::doubtful_price(problem))
    }

    fn as_written(&self, record: Record<'_>, column: usize) -> Option<Result<PriceCell>> {
        if let Some(error) = record.error(column) {
            return Some(Err(error));
        }
        let text = amount_text(record, column)?;
        if self.are_in_cents {
            return Some(self.in_cents(unwrapped(record.exact(column)).trim_start_matches('\'')));
        }
        let price = match record.value(column) {
            Value::Number(exact) => self.in_a_workbook(text, exact),
            _ => read(text, self.mark, self.currency.as_deref()).map(PriceCell::plain),
        };
        Some(price.map_err(|unread| unread.for_price(text)))
    }

    fn in_cents(&self, text: &str) -> Result<PriceCell> {
        let refusal = || input_error!(NotCents, text = quote(text));
        let cents: u32 = text.parse().map_err(|_| refusal())?;
        let amount = Decimal::new(cents.into(), 2).to_string();
        let price = Price::read(&amount, Some(DecimalMark::Point), None).map_err(|_| refusal())?;
        Ok(PriceCell::plain(PriceText { price: price.with_mark(self.mark), per: None }))
    }

    /// As the sheet shows it, with its currency and its measure, if that is the stored number. Else the number itself.
    fn in_a_workbook(&self, shown: &str, exact: &str) -> Result<PriceCell, Unread> {
        let stored = Price::read(exact, Some(DecimalMark::Point), None)?;
        let as_shown = |mark: DecimalMark| {
            let PriceText { price, per } = read(shown, Some(mark), None).ok()?;
            let last_digit = Decimal::new(1, price.written_decimals());
            // The format 0\.00 shows 435 cents as 4.35.
            let is_in_cents = price.written_decimals() <= 2 && stored.amount() * last_digit == price.amount();
            // The format 0".99" shows 4 as 4.99.
            let has_fixed_cents = price.written_decimals() <= 2 && stored.amount() == price.amount().trunc();
            let amount = if is_in_cents || has_fixed_cents { price.amount() } else { stored.amount() };
            let is_the_same_number = (price.amount() - amount).abs() < last_digit;
            let stored = price.clone().with_amount(amount);
            is_the_same_number.then_some(PriceCell { shown: price, stored, per, has_unread_format: false })
        };
        let cell = match as_shown(DecimalMark::Point).or_else(|| as_shown(DecimalMark::Comma)) {
            Some(cell) => cell,
            // It is for some measure, and which is not known.
            None if shown.contains('/') => return Err(Unread::Malformed),
            None => {
                let has_unread_format = shown != exact;
                PriceCell { has_unread_format, ..PriceCell::plain(PriceText { price: stored, per: None }) }
            }
        };
        // A format's point stands for whichever mark its owner's computer writes.
        Ok(cell.map(|price| {
            if price.mark() == Some(DecimalMark::Comma) { price } else { price.with_mark(self.mark) }
        }))
    }
}

/// Shows the first prices that are in doubt as each mark would read them.
fn decimal_mark_question(texts: &[&str], home: Option<&str>) -> Question {
    let answer = |mark: DecimalMark, sentence: Sentence| {
        let in_doubt = texts.iter().filter(|text| read(text, None, home) == Err(Unread::Ambiguous));
        let as_read =
            |text: &&str| Some(format!("{text} = {}", read(text, Some(mark), home).ok()?.price.amount()));
        Answer::new(sentence, set("decimal", mark.keyword())).with_samples(in_doubt.filter_map(as_read))
    };
    let answers = vec![
        answer(DecimalMark::Comma, sentence!(AnswerComma)),
        answer(DecimalMark::Point, sentence!(AnswerPoint)),
    ];
    Question { has_default: false, ..Question::new(Subject::DecimalMark, sentence!(AskDecimalMark), answers) }
}

/// One program wrote the whole list, so a cost of `0.850` tells what a price of `7.990` is.
fn shown_by_other_prices(sheet: &Sheet) -> Option<DecimalMark> {
    let mut marks = Marks::default();
    for (column, words) in sheet.filled_columns() {
        if words.has(&[Meaning::Price, Meaning::Cost, Meaning::Recommended]) {
            let texts = sheet.records().filter(|record| record.value(column) == Value::Text);
            texts.for_each(|record| marks.add(record.text(column), None));
        }
    }
    marks.shown()
}

/// What a column's cells say of the decimal mark.
#[derive(Default)]
struct Marks {
    shown: Vec<DecimalMark>,
    /// Cells such as `4.990`, the marks that they would leave if they were thousands, and whether one ends in 0.
    ambiguous: usize,
    left_free: Vec<DecimalMark>,
    has_a_last_zero: bool,
    /// The least and the greatest price that has no mark at all.
    plain: Option<(Decimal, Decimal)>,
}

fn add_once(marks: &mut Vec<DecimalMark>, mark: DecimalMark) {
    if !marks.contains(&mark) {
        marks.push(mark);
    }
}

fn only(marks: &[DecimalMark]) -> Option<DecimalMark> {
    if let [mark] = marks { Some(*mark) } else { None }
}

impl Marks {
    fn add(&mut self, text: &str, home: Option<&str>) {
        match read(text, None, home) {
            Ok(PriceText { price, .. }) => match price.mark() {
                Some(mark) => add_once(&mut self.shown, mark),
                None if price.amount().is_zero() => {}
                None => {
                    let (least, greatest) = self.plain.unwrap_or((price.amount(), price.amount()));
                    self.plain = Some((least.min(price.amount()), greatest.max(price.amount())));
                }
            },
            Err(Unread::Ambiguous) => {
                self.ambiguous += 1;
                for mark in [DecimalMark::Comma, DecimalMark::Point] {
                    if let Ok(PriceText { price, .. }) = read(text, Some(mark), home)
                        && price.is_grouped()
                    {
                        add_once(&mut self.left_free, mark);
                        self.has_a_last_zero |= (price.amount() % Decimal::TEN).is_zero();
                    }
                }
            }
            Err(Unread::Malformed) => {}
        }
    }

    fn shown(&self) -> Option<DecimalMark> {
        only(&self.shown)
    }

    /// `4.990` beside `350` is thousands: a program that writes no zeros after 350 would write 4.99.
    fn implied(&self) -> Option<DecimalMark> {
        let (least, greatest) = self.plain?;
        let are_thousands =
            greatest < Decimal::ONE_THOUSAND && (self.has_a_last_zero || least >= Decimal::ONE_HUNDRED);
        only(&self.left_free).filter(|_| are_thousands && self.shown.is_empty())
    }
}

/// How many of a column's prices have which decimals.
#[derive(Default)]
struct Decimals {
    all: usize,
    with_any: usize,
    under_a_hundred: usize,
    /// Written with three, of which the last is 0 or 5, as the coins of a dinar go.
    like_dinars: usize,
    needing_three: usize,
    in_whole_currency: usize,
}

impl Decimals {
    fn add(&mut self, price: &Price, home: Option<&str>) {
        let amount = price.amount();
        let half_cent = Decimal::new(5, 3);
        self.all += 1;
        self.under_a_hundred += usize::from(amount < Decimal::ONE_HUNDRED);
        self.with_any += usize::from(price.written_decimals() > 0);
        self.like_dinars += usize::from(price.written_decimals() == 3 && (amount % half_cent).is_zero());
        self.needing_three += usize::from(amount.scale() == 3);
        self.in_whole_currency += usize::from(price.minor_digits(home) == Some(0));
    }

    fn minor_digits(&self) -> u32 {
        if self.like_dinars == self.all && self.needing_three > 0 {
            3
        } else if self.with_any == 0 && 2 * self.in_whole_currency > self.all {
            0
        } else {
            2
        }
    }
}
