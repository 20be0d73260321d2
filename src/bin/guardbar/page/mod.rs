//! The page: a second front end over `settings` and `batch`, for a browser on this computer or a tablet.
//!
//! All that a user has done is on one [`AppState`], which is saved in the history after each change. One thread
//! answers the browser, one checks the list after each change, and one prints. The routes are the page's
//! own, and may change in any release.

mod app;
mod assets;
mod catalogue;
mod checker;
mod checkup;
mod choices;
mod comparison;
mod continuation;
mod controls;
mod counter;
mod designs;
mod draft;
mod draft_rows;
mod gate;
mod http;
mod job_view;
mod label;
mod list;
mod lost_edits;
mod note;
mod numbers;
mod open_list;
mod parsed;
mod past;
mod persistence;
mod print_worker;
mod printers;
mod printing;
mod proposal;
mod queue;
mod review;
mod review_view;
mod routes;
mod running;
mod saved;
mod shared_history;
mod table;
mod text;
mod ticks;
mod undo;
mod view;
mod words;
mod work;

use std::net::{SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use guardbar::Result;
use guardbar::diagnostic::input_error;
use guardbar::job::Stop;

use app::AppState;
use gate::Gate;
pub use running::Running;

/// How soon a request to stop is seen.
const TICK: Duration = Duration::from_millis(100);

/// A page that is being served.
pub struct Page {
    app: Arc<AppState>,
    address: String,
}

impl Page {
    pub fn start(listen: SocketAddr) -> Result<Self> {
        let refusal = |cause: std::io::Error| {
            input_error!(CannotListen, address = listen.to_string(), cause = &cause).caused_by(cause)
        };
        let listener = TcpListener::bind(listen).map_err(refusal)?;
        let gate = Gate::new()?;
        let bound = listener.local_addr().map_err(refusal)?;
        let address = gate.address(bound);
        let app = Arc::new(AppState::new((!bound.ip().is_loopback()).then(|| address.clone())));

        persistence::restore(&app);

        let for_checker = app.clone();
        let for_print_worker = app.clone();
        let for_routes = app.clone();
        let server = http::Server::new(listener, gate, move |request| routes::answer(&for_routes, request));
        let server = server.map_err(refusal)?;
        spawn(move || checker::run(&for_checker))?;
        spawn(move || print_worker::run(&for_print_worker))?;
        spawn(move || server.run())?;
        Ok(Self { app, address })
    }

    /// With the secret.
    pub fn address(&self) -> &str {
        &self.address
    }

    /// Until the page's user quits or `interrupt` is requested. A label that is being sent is finished first.
    pub fn wait(&self, interrupt: &Stop) {
        while !interrupt.is_requested() && !self.app.lock().is_closing {
            std::thread::sleep(TICK);
        }
        self.app.change(|state| {
            state.is_closing = true;
            state.queue.stop_printing();
        });
        // The browser gets a moment to hear of it.
        std::thread::sleep(TICK);
        drop(self.app.wait_until(Duration::from_secs(15), |state| !state.queue.is_printing()));
        persistence::save(&self.app);
    }
}

fn spawn(work: impl FnOnce() + Send + 'static) -> Result<()> {
    match std::thread::Builder::new().spawn(work) {
        Ok(_) => Ok(()),
        Err(cause) => Err(input_error!(PageCannotStart, cause = &cause).caused_by(cause)),
    }
}
