//! One SNMP question to a printer on the network, for those that say nothing on their printing port.
//!
//! It goes only to the address that the user gave, and reads one value. That needs too little of SNMP for a crate.

use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs, UdpSocket};
use std::time::Duration;

use super::address::{Address, Place};

const ANSWER_TIME: Duration = Duration::from_millis(400);
/// The printer's description, 1.3.6.1.2.1.25.3.2.1.3.1, as SNMP writes it.
pub(crate) const DESCRIPTION: &[u8] = b"\x2b\x06\x01\x02\x01\x19\x03\x02\x01\x03\x01";

const INTEGER: u8 = 0x02;
const TEXT: u8 = 0x04;
const NOTHING: u8 = 0x05;
const NAME: u8 = 0x06;
const SEQUENCE: u8 = 0x30;
const GET: u8 = 0xa0;
const RESPONSE: u8 = 0xa2;

/// The bytes of the value with this name. `None` if the printer does not give them in time, for whatever reason.
pub(crate) fn get(printer: &Address, name: &[u8]) -> Option<Vec<u8>> {
    let Place::Tcp { host, snmp_port, .. } = &printer.0 else { return None };
    let peer = (host.trim_matches(['[', ']']), (*snmp_port)?).to_socket_addrs().ok()?.next()?;
    let any: SocketAddr =
        if peer.is_ipv4() { (Ipv4Addr::UNSPECIFIED, 0).into() } else { (Ipv6Addr::UNSPECIFIED, 0).into() };
    let socket = UdpSocket::bind(any).ok()?;
    // A connected socket hears no other sender.
    socket.connect(peer).ok()?;
    socket.set_read_timeout(Some(ANSWER_TIME)).ok()?;
    socket.send(&request(name)).ok()?;
    let mut answer = [0; 1500];
    let length = socket.recv(&mut answer).ok()?;
    value_in(&answer[..length], name).map(<[u8]>::to_vec)
}

/// In version 1, with the community `public`. All its parts are shorter than 128 bytes.
fn request(name: &[u8]) -> Vec<u8> {
    let part = |tag: u8, contents: &[u8]| [&[tag, contents.len() as u8], contents].concat();
    let binding = part(SEQUENCE, &[part(NAME, name), part(NOTHING, &[])].concat());
    let get =
        [part(INTEGER, &[1]), part(INTEGER, &[0]), part(INTEGER, &[0]), part(SEQUENCE, &binding)].concat();
    part(SEQUENCE, &[part(INTEGER, &[0]), part(TEXT, b"public"), part(GET, &get)].concat())
}

fn value_in<'a>(mut answer: &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    let mut message = take(&mut answer, SEQUENCE)?;
    let _version = take(&mut message, INTEGER)?;
    let _community = take(&mut message, TEXT)?;
    let mut response = take(&mut message, RESPONSE)?;
    let _request_id = take(&mut response, INTEGER)?;
    let error = take(&mut response, INTEGER)?;
    let _error_index = take(&mut response, INTEGER)?;
    let mut binding = take(&mut take(&mut response, SEQUENCE)?, SEQUENCE)?;
    let is_the_answer = error == [0] && take(&mut binding, NAME)? == name;
    take(&mut binding, TEXT).filter(|_| is_the_answer)
}

/// The contents of the first part, which must have this tag. `bytes` is left with what follows it.
fn take<'a>(bytes: &mut &'a [u8], tag: u8) -> Option<&'a [u8]> {
    let (length, rest) = match bytes.strip_prefix(&[tag])? {
        [0x82, high, low, rest @ ..] => (usize::from(u16::from_be_bytes([*high, *low])), rest),
        [0x81, length, rest @ ..] | [length @ 0..=0x7f, rest @ ..] => (usize::from(*length), rest),
        _ => return None,
    };
    let (contents, after) = rest.split_at_checked(length)?;
    *bytes = after;
    Some(contents)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_read_only_from_a_whole_answer_to_the_question() {
        let answer =
            b"\x30\x82\x00\x28\x02\x01\x00\x04\x06public\xa2\x81\x1a\x02\x01\x01\x02\x01\x00\x02\x01\x00\
            \x30\x0f\x30\x0d\x06\x03\x2b\x06\x01\x04\x06QL-800";
        assert_eq!(value_in(answer, b"\x2b\x06\x01"), Some(&b"QL-800"[..]));
        assert_eq!(value_in(answer, DESCRIPTION), None);
        assert!((0..answer.len()).all(|length| value_in(&answer[..length], b"\x2b\x06\x01").is_none()));
        assert_eq!(value_in(&request(DESCRIPTION), DESCRIPTION), None);
    }
}
