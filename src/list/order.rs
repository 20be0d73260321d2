//! A list's rows in the order of one column.

use jiff::civil::Date;
use rust_decimal::Decimal;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::List;
use super::file::table::{Record, Value};
use crate::amount::Price;
use crate::base::error::Result;
use crate::date::TypedDate;

/// Numbers of up to this many digits within a text are ordered by their value.
const MAX_DIGITS: usize = 20;

/// As in a spreadsheet, numbers come before texts.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SortKey {
    Number(Decimal),
    Day(Date),
    Text(String),
}

impl List {
    /// The numbers of all rows. Equal cells keep their order, and empty ones come last in both directions.
    pub(crate) fn order(&self, column: &str, is_reversed: bool) -> Result<Vec<u32>> {
        let column = self.sheet.column(column).map_err(|error| error.at(&self.name))?;
        let mut filled = Vec::new();
        let mut empty = Vec::new();
        for record in self.sheet.records() {
            if record.text(column).is_empty() {
                empty.push(record.number());
            } else {
                filled.push((self.sort_key(record, column), record.number()));
            }
        }
        filled.sort_by(|(one, _), (other, _)| if is_reversed { other.cmp(one) } else { one.cmp(other) });
        Ok(filled.into_iter().map(|(_, row)| row).chain(empty).collect())
    }

    fn sort_key(&self, record: Record<'_>, column: usize) -> SortKey {
        let text = record.text(column);
        let key = match record.value(column) {
            Value::Number(exact) => exact.parse().ok().map(SortKey::Number),
            Value::Date(day) => day.parse().ok().map(SortKey::Day),
            _ if !text.contains(|c: char| c.is_ascii_digit()) => None,
            _ => match Price::read(text, self.prices.mark(), None) {
                Ok(price) => Some(SortKey::Number(price.amount())),
                Err(_) => TypedDate::read(text, self.options.date_format.as_deref()).day().map(SortKey::Day),
            },
        };
        key.unwrap_or_else(|| SortKey::Text(in_natural_order(text)))
    }
}

/// Without capitals or accents, and with zeros in front of each number, so that `A9` comes before `a10`.
fn in_natural_order(text: &str) -> String {
    let letters: Vec<char> =
        text.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect();
    let mut key = String::new();
    for run in letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.extend(std::iter::repeat_n('0', MAX_DIGITS.saturating_sub(run.len())));
        }
        key.extend(run);
    }
    key
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::list::ListOptions;

    #[test]
    fn cells_are_ordered_by_what_they_mean() {
        for (cells, expected) in [
            ("10,50 €|9,00 €||1.200,00 €", "9,00 €|10,50 €|1.200,00 €|"),
            ("a10|Z|A9|Éclair|fig", "A9|a10|Éclair|fig|Z"),
            ("30.01.2027|28.02.2026|15.12.2026", "28.02.2026|15.12.2026|30.01.2027"),
        ] {
            let cells: Vec<&str> = cells.split('|').collect();
            let rows: String = cells.iter().map(|cell| format!("9520000013851;{cell}\n")).collect();
            let list =
                List::read("l", format!("EAN;Shelf\n{rows}").as_bytes(), &ListOptions::default()).unwrap();
            let sorted = |is_reversed: bool| -> Vec<&str> {
                list.order("Shelf", is_reversed).unwrap().iter().map(|&row| cells[row as usize - 2]).collect()
            };
            assert_eq!(sorted(false).join("|"), expected);
            assert_eq!(sorted(true)[0], expected.trim_end_matches('|').rsplit('|').next().unwrap());
        }
    }
}
