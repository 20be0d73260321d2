//! Which column fills which field.

mod chooser;
pub(super) mod code;
mod copies;
mod further;
mod name;
mod own_codes;
mod price;
mod quantity;
mod sale;
mod sales_unit;
mod tax;
mod weighed;

use super::codes::Announced;
use super::codes::cell::{Shape, shape};
use super::file::table::Record;
use super::headers::Words;
use super::options::{ListOptions, WithoutCode};
use super::question::{Findings, MAX_CANDIDATES};
use super::sheet::Sheet;
use crate::base::diagnostic::{Diagnostic, input_error, list_of, note, sentence};
use crate::base::error::{Error, Result};
use crate::base::remedy::choose;
use crate::code::Kind;
use crate::field::Field;
#[cfg(feature = "history")]
pub(super) use chooser::Candidates;
use chooser::{Choice, Chooser};
use sale::Sale;
use sales_unit::SalesUnit;
pub(super) use tax::{TAX_KEY, Tax};

#[derive(Debug)]
pub(super) struct Columns {
    /// A row's code is in the first of these that is not empty.
    codes: Vec<(usize, Announced)>,
    /// Whether the codes are the shop's own, of which a number format may write a part.
    are_own_codes: bool,
    /// For the rows that have none there.
    pub(super) sku: Option<usize>,
    pub(super) name: Option<usize>,
    pub(super) copies: Option<usize>,
    pub(super) price: Option<usize>,
    pub(super) quantity: Option<usize>,
    /// The unit of a quantity that is only a number.
    pub(super) quantity_unit: Option<usize>,
    pub(super) drained_weight: Option<usize>,
    pub(super) weight: Option<usize>,
    /// The price per kilogram or per pound.
    pub(super) rate: Option<(Field, usize)>,
    /// The till's item number, in a list whose codes are made from it.
    pub(super) plu: Option<usize>,
    pub(super) sale: Sale,
    pub(super) sales_unit: Option<SalesUnit>,
    pub(super) tax: Option<Tax>,
    /// The further fields that are text or dates.
    pub(super) texts: Vec<(Field, usize)>,
    /// The further fields that are money.
    pub(super) amounts: Vec<(Field, usize)>,
    /// Whether the prices are whole numbers of the currency's smallest coin.
    pub(super) are_in_cents: bool,
}

impl Columns {
    /// Doubt about the code is left in `findings` as a refusal, and the other columns are still chosen.
    pub(super) fn choose(sheet: &Sheet, options: &ListOptions, findings: &mut Findings) -> Result<Self> {
        let first_note = findings.notes.len();
        let mut chooser = Chooser::new(sheet, &options.columns, findings)?;
        let plu = options.in_store.as_ref().and_then(|_| weighed::plu(&mut chooser));
        chooser.codes = match options.in_store {
            Some(_) => plu.into_iter().collect(),
            None => code_columns(&mut chooser, options),
        };
        let sku = (options.without_code == WithoutCode::Sku)
            .then(|| own_codes::required_sku_column(&chooser))
            .transpose()?;
        let shown: Vec<Field> = options.fields.iter().map(|name| Field::named(name)).collect();
        let weight = weighed::weight(&chooser, options.in_store.is_some() || shown.contains(&Field::Weight));
        let mut rate = weighed::rate(&chooser, |field| shown.contains(field));
        if let Some(column) = sheet.visible_headed(Field::Weight.key())
            && weight.is_none()
            && options.has_gs1_fields
        {
            chooser.note(
                note!(MayBeShippingWeight, column = sheet.title(column))
                    .with_remedy(choose("column", "weight=HEADER")),
            );
        }
        let name = name::choose(&mut chooser).column();
        let notes_before_price = chooser.findings.notes.len();
        let questions_before_price = chooser.findings.questions.len();
        let (price, are_in_cents) = selling_price(&mut chooser, options).unzip();
        if price.is_none() && (weight.is_some() || plu.is_some()) {
            rate = weighed::rate(&chooser, |_| true);
            // The price is worked out, so it is not missing.
            if rate.is_some() {
                chooser.findings.notes.truncate(notes_before_price);
                chooser.findings.questions.truncate(questions_before_price);
            }
        }
        let tax = options.add_tax.as_deref().map(|text| tax::find(text, sheet, price)).transpose()?;
        let is_money = |field: &Field| options.money_fields.contains(field);
        let sale = sale::choose(&mut chooser, price, is_money(&Field::Was));
        let sales_unit = price.and_then(|_| sales_unit::choose(&mut chooser, weight));
        let (quantity, quantity_unit) = quantity::choose(&mut chooser);
        let copies = copies::choose(&mut chooser).column();
        let mut further = further::choose(&mut chooser, &shown, options.date_format.as_deref());
        if is_money(&Field::Was) {
            further.retain(|(field, _)| !matches!(field, Field::Was | Field::SalePrice));
        }
        further.retain(|(field, _)| *field != Field::SalesUnit || shown.contains(field));
        further.retain(|(field, _)| *field != Field::Plu || plu.is_none());
        let drained_weight =
            further.extract_if(.., |(field, _)| *field == Field::DrainedWeight).last().map(|it| it.1);
        let (amounts, texts) = further.into_iter().partition(|(field, _)| is_money(field));
        // Until here the PLU has stood for the code, which kept other fields from taking its column.
        chooser.codes.retain(|column| Some(*column) != plu);
        code::note_unused(&mut chooser);
        let columns = Self {
            codes: chooser
                .codes
                .iter()
                .map(|&column| (column, sheet.headings[column].words.announced()))
                .collect(),
            are_own_codes: options.parser.chosen_kind() == Some(Kind::Code128),
            sku,
            name,
            price,
            quantity,
            quantity_unit,
            drained_weight,
            copies,
            weight,
            rate,
            plu,
            sale,
            sales_unit,
            tax,
            texts,
            amounts,
            are_in_cents: are_in_cents.or(options.prices_in_cents).unwrap_or(false),
        };
        let described = (sheet.has_header() || sheet.headings.len() > 1).then(|| columns.describe(sheet));
        findings
            .notes
            .splice(first_note..first_note, described.into_iter().chain(columns.hidden_note(sheet)));
        Ok(columns)
    }

    /// Names the columns that hold something and that no label shows. `in_names` are those that add to the names.
    pub(super) fn unused_note(&self, sheet: &Sheet, in_names: &[usize]) -> Option<Diagnostic> {
        const MAX_NAMED: usize = 40;
        let used = self.fields();
        let is_unused =
            |column: &usize| !in_names.contains(column) && used.iter().all(|(_, own)| own != column);
        let unused: Vec<usize> = sheet.filled_columns().map(|(column, _)| column).filter(is_unused).collect();
        match unused.split_at_checked(MAX_NAMED) {
            Some((named, further)) if !further.is_empty() => {
                Some(note!(ManyColumnsNotUsed, count = further.len(), columns = sheet.titles(named)))
            }
            _ => (!unused.is_empty()).then(|| note!(ColumnsNotUsed, columns = sheet.titles(&unused))),
        }
    }

    /// The cell that holds a row's code, and what its header says of it.
    pub(super) fn code<'a>(&self, record: Record<'a>) -> (&'a str, Announced) {
        let mut cells =
            self.codes.iter().map(|&(column, announced)| (self.code_text(record, column), announced));
        cells.find(|(cell, _)| shape(cell) != Shape::Empty).unwrap_or_default()
    }

    #[cfg(feature = "history")]
    pub(super) fn first_code(&self) -> Option<usize> {
        self.codes.first().map(|(column, _)| *column)
    }

    fn code_text<'a>(&self, record: Record<'a>, column: usize) -> &'a str {
        let exact = record.exact(column);
        if record.is_merged_copy(column) {
            // The rows under one merged code are one product, and get one label.
            ""
        } else if self.are_own_codes || (record.text(column) != exact && shape(exact) < Shape::Plausible) {
            record.literal(column)
        } else {
            exact
        }
    }

    /// Why the cell that holds a row's code has no value, if it is broken. A failed look-up, `#N/A`, is just no code.
    pub(super) fn code_error(&self, record: Record<'_>) -> Option<Error> {
        let mut columns = self.codes.iter().map(|&(column, _)| column).chain(self.sku);
        let column = columns.find(|&column| shape(self.code_text(record, column)) != Shape::Empty)?;
        record.error(column)
    }

    /// Names the hidden columns that would otherwise have been candidates for the code, the name or the price.
    fn hidden_note(&self, sheet: &Sheet) -> Option<Diagnostic> {
        let used = self.fields();
        let is_passed_over = |&(column, words): &(usize, &Words)| {
            let is_a_candidate = words.says_barcode() || words.name().is_some() || words.may_be_the_price();
            sheet.headings[column].is_hidden && is_a_candidate && used.iter().all(|(_, own)| *own != column)
        };
        let hidden = sheet.filled_columns_even_hidden().filter(is_passed_over);
        let hidden: Vec<usize> = hidden.map(|(column, _)| column).take(MAX_CANDIDATES).collect();
        (!hidden.is_empty()).then(|| {
            note!(HiddenColumns, columns = sheet.titles(&hidden))
                .with_remedy(choose("column", "FIELD=HEADER"))
        })
    }

    /// Each field that has a column, with that column. The code may have several.
    pub(super) fn fields(&self) -> Vec<(String, usize)> {
        let single = [
            (Field::Name, self.name),
            (Field::Copies, self.copies),
            (Field::Price, self.price),
            (Field::Quantity, self.quantity),
            (Field::Quantity, self.quantity_unit),
            (Field::DrainedWeight, self.drained_weight),
            (Field::Weight, self.weight),
            (Field::Plu, self.plu),
            (Field::Sku, self.sku),
            (Field::SalePrice, self.sale.reduced),
            (Field::Was, self.sale.prior),
            (Field::SalesUnit, self.sales_unit.as_ref().map(|unit| unit.column)),
        ];
        let mut fields: Vec<_> =
            self.codes.iter().map(|&(column, _)| (Field::Code.to_string(), column)).collect();
        for (field, column) in single {
            fields.extend(column.map(|column| (field.to_string(), column)));
        }
        if let Some(Tax::Column(column)) = self.tax {
            fields.push((TAX_KEY.to_owned(), column));
        }
        for (field, column) in self.rate.iter().chain(&self.texts).chain(&self.amounts) {
            fields.push((field.to_string(), *column));
        }
        fields
    }

    fn describe(&self, sheet: &Sheet) -> Diagnostic {
        let mut columns = Vec::new();
        if self.codes.is_empty() && self.plu.is_none() {
            columns.push(sentence!(FieldWithoutColumn, key = Field::Code.key()));
        }
        for (index, (key, column)) in self.fields().into_iter().enumerate() {
            let column = sheet.title(column);
            let is_a_fallback = (1..self.codes.len()).contains(&index);
            columns.push(if is_a_fallback {
                sentence!(FallbackColumn, column)
            } else {
                sentence!(FieldAndColumn, key, column)
            });
        }
        note!(ColumnsUsed, columns = list_of(columns))
    }
}

/// Other symbologies have columns of their own, and a list of loose goods may have none.
fn code_columns(chooser: &mut Chooser<'_>, options: &ListOptions) -> Vec<usize> {
    let sheet = chooser.sheet;
    match chooser.by_user(&Field::Code) {
        Some(Choice::Column(column)) => return vec![column],
        Some(_) => {
            let hint = sentence!(ChooseCodeColumn).with_remedy(choose("column", "code=HEADER"));
            chooser.findings.refuse(input_error!(CodeColumnRequired).with_hint(hint));
            return Vec::new();
        }
        None => {}
    }
    let kind = options.parser.chosen_kind();
    let is_for_cases = matches!(kind, Some(Kind::Itf14 | Kind::Gs1_128)) && !options.parser.has_packaging();
    if let Some(case) = own_codes::case_column(sheet).filter(|_| is_for_cases) {
        return vec![case];
    }
    let has_barcodes =
        code::has_codes(sheet) || sheet.filled_columns().any(|(_, words)| words.says_barcode());
    if !has_barcodes && sheet.headings.len() > 1 {
        if let (Some(Kind::Code128 | Kind::Mixed | Kind::Gs1_128), Some(sku)) =
            (kind, own_codes::sku_column(sheet))
        {
            return vec![sku];
        }
        if options.without_code != WithoutCode::Skip {
            return Vec::new();
        }
    }
    code::choose(chooser)
}

/// The column of the selling price, unless something about it is in doubt, and whether its numbers are cents.
fn selling_price(chooser: &mut Chooser<'_>, options: &ListOptions) -> Option<(usize, bool)> {
    let column = price::choose(chooser, options.add_tax.is_some()).column()?;
    let with_tax = price::check_tax(chooser, column, options);
    let are_in_cents = price::are_in_cents(chooser, column, options);
    with_tax.zip(are_in_cents)
}
