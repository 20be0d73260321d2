//! What one cell cannot tell, and its column can.

use crate::base::words::counted;
use crate::code::{self, Parser, Twelve};
use crate::list::codes::cell::{digits, has_lost_its_zero};
use crate::list::columns::Columns;
use crate::list::sheet::Sheet;
use crate::{Error, Result};

/// One number in ten passes as a UPC-A by chance, so fewer than this prove nothing.
const FEWEST_UPC_A: usize = 4;

/// The parser for this list, with twelve digits decided once for all of it.
pub(crate) fn codes(
    sheet: &Sheet,
    columns: &Columns,
    parser: Parser,
    notes: &mut Vec<String>,
) -> Result<Parser> {
    let (mut twelves, mut passing, mut elevens) = (0, 0, 0);
    for digits in sheet.records().filter_map(|record| digits(columns.code(record).0)) {
        twelves += usize::from(digits.len() == 12);
        passing += usize::from(digits.len() == 12 && code::is_last_in(&digits));
        elevens += usize::from(has_lost_its_zero(&digits));
    }
    if elevens > 0 && !parser.has_kind() {
        notes.push(format!(
            "read as UPC-A with the leading zero put back: {} of eleven digits",
            counted(elevens, "code")
        ));
    }
    if twelves == 0 || parser.is_settled() {
        return Ok(parser);
    }
    let evidence = format!("{passing} of {twelves} pass as UPC-A");
    if 2 * passing <= twelves {
        notes.push(format!(
            "twelve digits are read as EAN-13 without the check digit: {evidence}; --twelve overrules"
        ));
        Ok(parser.twelve(Twelve::Ean13))
    } else if passing >= FEWEST_UPC_A {
        notes.push(format!("twelve digits are read as complete UPC-A codes: {evidence}; --twelve overrules"));
        Ok(parser.twelve(Twelve::UpcA))
    } else {
        Err(Error::input(format!("has too few codes of twelve digits to tell what they are: {evidence}"))
            .with_help(
                "add --twelve upc-a if they are complete, or --twelve ean13 if they lack their check digit",
            ))
    }
}
