//! ITF-14, as ISO/IEC 16390 lays it out. A wide stripe counts as three modules.

use super::{Module, Symbol};
use crate::code::Code;

pub(crate) const WIDE: usize = 3;
/// Which of each digit's five stripes are wide.
const DIGITS: [&[u8; 5]; 10] =
    [b"nnWWn", b"WnnnW", b"nWnnW", b"WWnnn", b"nnWnW", b"WnWnn", b"nWWnn", b"nnnWW", b"WnnWn", b"nWnWn"];

pub(super) fn encode(code: &Code) -> Symbol {
    let mut stripes = b"nnnn".to_vec();
    // One digit of a pair is in the bars, and the other in the spaces between them.
    for pair in code.digits().as_bytes().chunks_exact(2) {
        let [bars, spaces] = [pair[0], pair[1]].map(|digit| DIGITS[usize::from(digit - b'0')]);
        stripes.extend(bars.iter().zip(spaces).flat_map(|(bar, space)| [bar, space]));
    }
    stripes.extend(b"Wnn");
    let mut symbol = Symbol::default();
    for (stripe, ink) in stripes.into_iter().zip([Module::Bar, Module::Space].into_iter().cycle()) {
        symbol.push_stripe(if stripe == b'W' { WIDE } else { 1 }, ink);
    }
    symbol
}
