//! A bitmap as filled rectangles. An office printer's driver may smooth or dither a picture, and leaves these as they are.

use std::fmt::Write;

use crate::bitmap::Bitmap;

/// The PDF operators that fill the black dots, in units of one dot from the top left corner.
pub(super) fn operators(bitmap: &Bitmap) -> String {
    let mut text = String::new();
    // The left end, the right end and the top of each rectangle that the last row went on with.
    let mut open: Vec<[usize; 3]> = Vec::new();
    for y in 0..=bitmap.height().0 {
        let runs = if y < bitmap.height().0 { black_runs(bitmap.row(y)) } else { Vec::new() };
        let top_of = |run: [usize; 2]| {
            open.binary_search_by_key(&run, |it| [it[0], it[1]]).map_or(y, |at| open[at][2])
        };
        let next = runs.iter().map(|&run| [run[0], run[1], top_of(run)]).collect();
        for [left, right, top] in open.iter().filter(|it| runs.binary_search(&[it[0], it[1]]).is_err()) {
            // Writing to a string cannot fail.
            let _ = writeln!(text, "{left} {top} {} {} re", right - left, y - top);
        }
        open = next;
    }
    text + "f\n"
}

/// Where each starts and ends, from the left.
fn black_runs(row: &[u8]) -> Vec<[usize; 2]> {
    let mut runs: Vec<[usize; 2]> = Vec::new();
    for (index, byte) in row.iter().enumerate().filter(|(_, byte)| **byte != 0) {
        for x in (0..8).filter(|bit| byte & 0x80 >> bit != 0).map(|bit| index * 8 + bit) {
            match runs.last_mut() {
                Some([_, end]) if *end == x => *end += 1,
                _ => runs.push([x, x + 1]),
            }
        }
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Dots;

    #[test]
    fn the_rectangles_fill_exactly_the_black_dots() {
        let mut rng = fastrand::Rng::with_seed(29);
        let bitmap = Bitmap::from_fn(Dots(37), Dots(40), |x, _| x.0 % 9 < 3 || rng.u8(..9) == 0);
        let mut filled = Bitmap::new(bitmap.width(), bitmap.height());
        for line in operators(&bitmap).lines().filter_map(|line| line.strip_suffix(" re")) {
            let numbers: Vec<Dots> = line.split(' ').map(|number| Dots(number.parse().unwrap())).collect();
            filled.fill(numbers[0], numbers[1], numbers[2], numbers[3]);
        }
        assert!(filled == bitmap);
    }
}
