//! Ctrl-C while a job runs.

use std::sync::{Mutex, Once, PoisonError};

use guardbar::job::Stop;

use super::{Exit, say};

/// The job that Ctrl-C should stop.
static RUNNING: Mutex<Option<Stop>> = Mutex::new(None);

/// While it lives, Ctrl-C asks the job to stop, so that the printer is given back in good order.
pub struct Interrupts(pub Stop);

impl Interrupts {
    pub fn catch() -> Self {
        static HANDLER: Once = Once::new();
        let stop = Stop::default();
        *RUNNING.lock().unwrap_or_else(PoisonError::into_inner) = Some(stop.clone());
        HANDLER.call_once(|| {
            if let Err(cause) = ctrlc::set_handler(interrupt) {
                say::warning(format!("Ctrl-C will stop in the middle of a label: {cause}"));
            }
        });
        Self(stop)
    }
}

fn interrupt() {
    let Some(stop) = &*RUNNING.lock().unwrap_or_else(PoisonError::into_inner) else {
        std::process::exit(Exit::Interrupted as i32);
    };
    if !stop.is_requested() {
        say::note("stopping at the end of the label; Ctrl-C again stops at once");
    }
    stop.request();
}

impl Drop for Interrupts {
    fn drop(&mut self) {
        *RUNNING.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }
}
