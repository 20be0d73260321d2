//! Finding out what a printer is, and how fast its line, by asking it.

use std::time::Duration;

use crate::base::diagnostic::{input_error, printer_error};
use crate::base::error::{Error, Result};
use crate::base::remedy::named;
use crate::language::QUESTIONS;
use crate::profile::Profile;
use crate::transport::{self, Address, Found, Transport, snmp};

const ANSWER_TIME: Duration = Duration::from_millis(500);
/// An answer is over when the line has been quiet for this long.
const PAUSE: Duration = Duration::from_millis(150);
const MAX_ANSWER_LEN: usize = 512;
/// The speeds that serial printers use, which [`find_baud`] tries. The commonest is first, and is the default.
#[doc(hidden)]
pub const BAUD_RATES: &[u32] = &[transport::DEFAULT_BAUD, 19_200, 38_400, 115_200, 57_600, 4800, 2400];

/// Asks a printer what it is, in each language in turn and then over SNMP. `None` means that it did not say.
///
/// The questions print nothing, unless the baud rate is wrong.
///
/// # Errors
///
/// Fails if the printer cannot be reached.
pub fn identify(printer: &Address) -> Result<Option<Found>> {
    if !printer.is_direct() {
        return Ok(None);
    }
    let found = ask_in_each_language(printer)?;
    let profiles = Profile::built_in()?;
    let over_snmp = || {
        let name = String::from_utf8_lossy(&snmp::get(printer, snmp::DESCRIPTION)?).into_owned();
        Some(Found::new(&profiles, printer.clone(), &name, None))
    };
    Ok(found.or_else(over_snmp))
}

fn ask_in_each_language(printer: &Address) -> Result<Option<Found>> {
    let mut link = transport::connect(printer, |_| Err(Error::printer("a mock has no identity")))?;
    if !link.is_two_way() {
        return Ok(None);
    }
    let connecting_time = link.connecting_time();
    answer(link.as_mut(), Duration::ZERO)?;
    for (index, question) in QUESTIONS.iter().enumerate() {
        let mut unsent = question.bytes;
        let time = ANSWER_TIME + if index == 0 { connecting_time } else { Duration::ZERO };
        while !unsent.is_empty() {
            match link.write(unsent, time)? {
                0 => return Ok(None),
                written => unsent = &unsent[written..],
            }
        }
        if let Some(identity) = (question.read)(&answer(link.as_mut(), time)?) {
            return Ok(Some(Found::new(&Profile::built_in()?, printer.clone(), &identity, None)));
        }
    }
    Ok(None)
}

/// What the system knows of a printer or, if that leaves its profile open, what it says when asked.
///
/// `discovered` is from [`transport::discover`]. A printer that is switched off is no error.
pub fn recognise(printer: &Address, discovered: &[Found]) -> Option<Found> {
    let listed = discovered.iter().find(|found| found.address == *printer).cloned();
    if listed.as_ref().is_some_and(|found| found.profile.is_some()) {
        return listed;
    }
    identify(printer).ok().flatten().or(listed)
}

/// Tries each usual baud rate until the printer answers. The address that it gives has that rate.
///
/// At each wrong rate, a printer may print a few stray letters.
///
/// # Errors
///
/// Fails if the address is not a serial port, if the port cannot be opened, or if the printer answers at no
/// rate.
pub fn find_baud(printer: &Address) -> Result<Found> {
    if !printer.is_serial() {
        return Err(input_error!(NotASerialPort, printer = printer.to_string()).with_remedy(named("printer")));
    }
    for &baud in BAUD_RATES {
        if let Some(found) = identify(&printer.clone().with_line(Some(baud), None))? {
            return Ok(found);
        }
    }
    Err(printer_error!(NoBaudRateAnswers))
}

fn answer(link: &mut dyn Transport, time: Duration) -> Result<Vec<u8>> {
    let mut answer = Vec::new();
    let mut buffer = [0; MAX_ANSWER_LEN];
    let mut deadline = link.now() + time;
    loop {
        let count = link.read(&mut buffer, PAUSE.min(time))?;
        if count > 0 {
            answer.extend(&buffer[..count]);
            deadline = link.now() + PAUSE;
        }
        if link.now() >= deadline || answer.len() >= MAX_ANSWER_LEN {
            return Ok(answer);
        }
    }
}
