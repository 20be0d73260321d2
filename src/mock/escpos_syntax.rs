//! Where each ESC/POS command ends, for those that we draw and those that we only step over.

pub(super) const DLE: u8 = 0x10;
pub(super) const DC2: u8 = 0x12;
pub(super) const ESC: u8 = 0x1b;
pub(super) const FS: u8 = 0x1c;
pub(super) const GS: u8 = 0x1d;

/// Commands of a fixed length: the first byte, the possible second bytes, and the parameter bytes.
const FIXED: &[(u8, &[u8], usize)] = &[
    (ESC, b"@2<LSim\x0c", 0),
    (ESC, b" !%-3=?EGJKMRTUVadert{", 1),
    (ESC, b"$\\Bc", 2),
    (ESC, b"7p", 3),
    (ESC, b"W", 8),
    (GS, b":\x0c", 0),
    (GS, b"!/BHIabfhrw|", 1),
    (GS, b"$LPW\\", 2),
    (FS, b"&.", 0),
    (FS, b"!-C", 1),
    (FS, b"Sp", 2),
    (DLE, b"\x04\x05", 1),
    (DC2, b"#", 1),
];

/// A number with its low byte first.
pub(super) fn number(bytes: &[u8]) -> usize {
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

fn fixed_length(first: u8, second: u8) -> Option<usize> {
    FIXED
        .iter()
        .find(|(known, seconds, _)| *known == first && seconds.contains(&second))
        .map(|(.., parameters)| 2 + parameters)
}

pub(super) fn is_known(command: &[u8]) -> bool {
    command.len() > 2 || matches!(command, &[first, second] if fixed_length(first, second).is_some())
}

pub(super) fn length(bytes: &[u8]) -> Option<usize> {
    let count = |at: usize, width: usize| bytes.get(at..at + width).map(number);
    let first = *bytes.first()?;
    if ![DLE, DC2, ESC, FS, GS].contains(&first) {
        return Some(1);
    }
    Some(match (first, *bytes.get(1)?) {
        (GS, b'v') => count(4, 2)?.saturating_mul(count(6, 2)?).saturating_add(8),
        (GS, b'8') => count(3, 4)?.saturating_add(7),
        (GS | FS | ESC, b'(') => 5 + count(3, 2)?,
        (GS, b'*') => 4 + count(2, 1)? * count(3, 1)? * 8,
        (GS, b'V') => 3 + usize::from(count(2, 1)? >= 65),
        (GS, b'k') if count(2, 1)? >= 65 => 4 + count(3, 1)?,
        (GS, b'k') | (ESC, b'D') => 4 + bytes.get(3..)?.iter().position(|&byte| byte == 0)?,
        (ESC, b'*') => 5 + count(3, 2)? * if count(2, 1)? >= 32 { 3 } else { 1 },
        (DLE, 0x14) => match count(2, 1)? {
            1 | 2 => 5,
            3 => 8,
            8 => 10,
            _ => 4,
        },
        (first, second) => fixed_length(first, second).unwrap_or(2),
    })
}
