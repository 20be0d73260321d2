//! A CUPS queue, through its own `lp` and `lpstat`. The job is submitted whole or not at all.

use std::fs::File;
use std::io::{self, Seek, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use super::Transport;
use super::address::is_queue_name;
use crate::base::error::{Error, Result};
use crate::base::message::message;
use crate::base::remedy::{Remedy, Task};

const SUBMITTING_TIME: Duration = Duration::from_secs(120);
const LISTING_TIME: Duration = Duration::from_secs(3);

pub(super) struct Cups {
    queue: String,
    spool: File,
}

/// What a CUPS command prints, in English.
fn run(command: &mut Command, limit: Duration) -> io::Result<String> {
    let mut child = command.env("LC_ALL", "C").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let (output, errors) = (child.stdout.take(), child.stderr.take());
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new()
        .spawn(move || sender.send((output.map(io::read_to_string), errors.map(io::read_to_string))))?;
    let Ok((Some(output), Some(errors))) = receiver.recv_timeout(limit) else {
        child.kill().and_then(|()| child.wait())?;
        return Err(io::Error::other("it did not answer in time"));
    };
    if child.wait()?.success() { output } else { Err(io::Error::other(errors?.trim().to_owned())) }
}

/// The queues that are set up here. `lpstat -e` would also browse the network.
pub(super) fn queues() -> Vec<String> {
    let listing =
        run(Command::new("lpstat").arg("-a").stdin(Stdio::null()), LISTING_TIME).unwrap_or_default();
    listing
        .lines()
        .filter_map(|line| line.split(' ').next())
        .filter(|name| is_queue_name(name))
        .map(str::to_owned)
        .collect()
}

fn spool_failure(cause: io::Error) -> Error {
    Error::printer(format!("cannot spool the job: {cause}"))
        .with_help("check that the temporary folder has room")
}

impl Cups {
    pub(super) fn open(queue: &str) -> Result<Self> {
        Ok(Self { queue: queue.to_owned(), spool: tempfile::tempfile().map_err(spool_failure)? })
    }
}

impl Transport for Cups {
    fn write(&mut self, bytes: &[u8], _: Duration) -> Result<usize> {
        self.spool.write(bytes).map_err(spool_failure)
    }

    fn is_two_way(&self) -> bool {
        false
    }

    fn finish(mut self: Box<Self>) -> Result<Option<String>> {
        self.spool.rewind().map_err(spool_failure)?;
        let mut lp = Command::new("lp");
        lp.args(["-d", &self.queue, "-o", "raw", "-t", "guardbar"]).stdin(self.spool);
        let said = run(&mut lp, SUBMITTING_TIME).map_err(|cause| match cause.kind() {
            io::ErrorKind::NotFound => Error::printer("there is no `lp` command")
                .with_help("install the CUPS client (cups-client on Debian)"),
            _ => Error::printer(format!("the queue {} did not take the job: {cause}", self.queue))
                .with_advice(message!(
                    "{} lists the queues, and `lpstat -t` shows their state",
                    Remedy::Run(Task::Printers)
                )),
        })?;
        // "request id is QUEUE-12 (1 file(s))", in whatever language.
        let prefix = format!("{}-", self.queue.split('/').next().unwrap_or_default().to_lowercase());
        Ok(said.split_whitespace().find(|word| word.to_lowercase().starts_with(&prefix)).map(str::to_owned))
    }
}
