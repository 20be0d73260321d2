//! What a mock printer answers over SNMP.

const DESCRIPTION: &[u8] = b"\x06\x0b\x2b\x06\x01\x02\x01\x19\x03\x02\x01\x03\x01\x05\x00";
/// Brother's own name for the 32 bytes of a status.
const STATUS: &[u8] = b"\x06\x0e\x2b\x06\x01\x04\x01\x93\x03\x03\x03\x09\x01\x06\x01\x00\x05\x00";
const HEADER: &[u8] = b"\x02\x01\x00\x04\x06public";
const NUMBERS: &[u8] = b"\x02\x01\x01\x02\x01\x00\x02\x01\x00";

/// It knows only the short requests of version 1 for one value, with the id 1.
pub(super) fn answer(request: &[u8], description: &str, status: Option<&[u8]>) -> Option<Vec<u8>> {
    let part = |tag: u8, contents: &[u8]| [&[tag, contents.len() as u8], contents].concat();
    let message = |kind: u8, binding: &[u8]| {
        part(0x30, &[HEADER, &part(kind, &[NUMBERS, &part(0x30, &part(0x30, binding))].concat())].concat())
    };
    let values = [(DESCRIPTION, Some(description.as_bytes())), (STATUS, status)];
    let (name, value) = values.into_iter().find(|(name, _)| request == message(0xa0, name))?;
    let value = value.filter(|value| value.len() <= 64)?;
    Some(message(0xa2, &[&name[..name.len() - 2], &part(0x04, value)].concat()))
}
