//! EAN and UPC, as ISO/IEC 15420 lays them out.

use super::{Character, Module, Symbol};
use crate::code::{Code, Symbology};

/// Number set A, seven modules a digit. Set C is its negative, and set B is C backwards.
const SET_A: [u8; 10] = [
    0b000_1101, 0b001_1001, 0b001_0011, 0b011_1101, 0b010_0011, 0b011_0001, 0b010_1111, 0b011_1011,
    0b011_0111, 0b000_1011,
];

/// The sets of an EAN-13's left half, which are all that carries its first digit.
const EAN_13_SETS: [&str; 10] =
    ["AAAAAA", "AABABB", "AABBAB", "AABBBA", "ABAABB", "ABBAAB", "ABBBAA", "ABABAB", "ABABBA", "ABBABA"];
/// The sets of a UPC-E, which carry its check digit.
const UPC_E_SETS: [&str; 10] =
    ["BBBAAA", "BBABAA", "BBAABA", "BBAAAB", "BABBAA", "BAABBA", "BAAABB", "BABABA", "BABAAB", "BAABAB"];
/// By the add-on's value modulo 4.
const ADD_ON_2_SETS: [&str; 4] = ["AA", "AB", "BA", "BB"];
/// By the add-on's checksum.
const ADD_ON_5_SETS: [&str; 10] =
    ["BBAAA", "BABAA", "BAABA", "BAAAB", "ABBAA", "AABBA", "AAABB", "ABABA", "ABAAB", "AABAB"];

pub(crate) const MODULES_PER_DIGIT: usize = 7;

/// The white that a symbol needs to its left and right, in modules.
pub(crate) fn quiet_zones(symbology: Symbology) -> (usize, usize) {
    match symbology {
        Symbology::Ean8 => (7, 7),
        Symbology::UpcA => (9, 9),
        Symbology::UpcE => (9, 7),
        _ => (11, 7),
    }
}

pub(super) fn encode(code: &Code) -> Symbol {
    let digits = values(code.digits());
    let mut symbol = Symbol { modules: Vec::with_capacity(160), characters: Vec::with_capacity(17) };
    symbol.push_pattern("101", Module::LongBar);
    match code.symbology() {
        Symbology::Ean8 => symbol.push_halves(&digits, "AAAA", Module::Bar),
        Symbology::UpcA => symbol.push_halves(&digits, "AAAAAA", Module::LongBar),
        Symbology::UpcE => {
            for (&digit, set) in digits[1..].iter().zip(UPC_E_SETS[usize::from(digits[7])].chars()) {
                symbol.push_digit(digit, set, Module::Bar);
            }
            symbol.push_pattern("010101", Module::LongBar);
        }
        _ => symbol.push_halves(&digits[1..], EAN_13_SETS[usize::from(digits[0])], Module::Bar),
    }
    if let Some(add_on) = code.add_on() {
        let (_, gap) = quiet_zones(code.symbology());
        symbol.push_stripe(gap, Module::Space);
        symbol.push_add_on(&values(add_on));
    }
    symbol
}

fn values(digits: &str) -> Vec<u8> {
    digits.bytes().map(|digit| digit - b'0').collect()
}

impl Symbol {
    fn push_pattern(&mut self, pattern: &str, ink: Module) {
        self.modules.extend(pattern.bytes().map(|module| if module == b'1' { ink } else { Module::Space }));
    }

    fn push_digit(&mut self, digit: u8, set: char, ink: Module) {
        let in_set_a = SET_A[usize::from(digit)];
        let bits = match set {
            'A' => in_set_a,
            'B' => (!in_set_a).reverse_bits() >> 1,
            _ => !in_set_a,
        };
        self.characters.push(Character { digit, set, start: self.modules.len(), ink });
        self.modules.extend(
            (0..MODULES_PER_DIGIT).rev().map(|bit| if bits >> bit & 1 == 1 { ink } else { Module::Space }),
        );
    }

    /// `outer` is the ink of the first and last digit, whose bars are long in a UPC-A.
    fn push_halves(&mut self, digits: &[u8], left_sets: &str, outer: Module) {
        let sets = left_sets.chars().chain(std::iter::repeat('C'));
        for (index, (&digit, set)) in digits.iter().zip(sets).enumerate() {
            if index == left_sets.len() {
                self.push_pattern("01010", Module::LongBar);
            }
            self.push_digit(
                digit,
                set,
                if index == 0 || index == digits.len() - 1 { outer } else { Module::Bar },
            );
        }
        self.push_pattern("101", Module::LongBar);
    }

    fn push_add_on(&mut self, digits: &[u8]) {
        let weighed = |weights: [usize; 2]| -> usize {
            digits
                .iter()
                .zip(weights.iter().cycle())
                .map(|(&digit, weight)| usize::from(digit) * weight)
                .sum()
        };
        let sets = if digits.len() == 2 {
            ADD_ON_2_SETS[weighed([10, 1]) % 4]
        } else {
            ADD_ON_5_SETS[weighed([3, 9]) % 10]
        };
        for (index, (&digit, set)) in digits.iter().zip(sets.chars()).enumerate() {
            self.push_pattern(if index == 0 { "1011" } else { "01" }, Module::AddOnBar);
            self.push_digit(digit, set, Module::AddOnBar);
        }
    }
}
