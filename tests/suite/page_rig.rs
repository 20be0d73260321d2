//! The page's server, and the requests that a browser would send it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;

use base64::prelude::{BASE64_STANDARD, Engine};
use guardbar::Bitmap;
use guardbar::diagnostic::Id;
use serde_json::{Value, json};

use crate::catalogues::in_english;
use crate::support::{Background, Scratch, load, wait_until};
use crate::wording::has_message;

pub struct Page {
    pub server: Background,
    pub scratch: Scratch,
    pub host: String,
    pub secret: String,
}

impl Page {
    pub fn start(scratch: Scratch, options: &str) -> Self {
        let mut child = scratch.command(&format!("serve --no-open {options}")).spawn().unwrap();
        let mut address = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut address).unwrap();
        let parts: Vec<&str> = address.split('/').collect();
        Self { server: Background(child), scratch, host: parts[2].to_owned(), secret: parts[3].to_owned() }
    }

    pub fn with_a_mock() -> Self {
        let scratch = Scratch::new();
        scratch.run("setup --printer mock:out --profile generic-58").exits(0);
        Self::start(scratch, "")
    }

    /// Kills the server, and starts another with the same history.
    pub fn restarted(self) -> Self {
        drop(self.server);
        Self::start(self.scratch, "")
    }

    /// The status, and then all that follows it.
    pub fn exchange(&self, request: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        answer_on(stream)
    }

    pub fn head(&self, method: &str, path: &str) -> String {
        let Self { host, secret, .. } = self;
        format!("{method} /{secret}/{path} HTTP/1.1\r\nHost: {host}\r\nOrigin: http://{host}\r\n")
    }

    pub fn post(&self, path: &str, body: impl ToString) -> (u16, Value) {
        let (head, body) = (self.head("POST", path), body.to_string());
        let (status, rest) = self.exchange(&format!("{head}Content-Length: {}\r\n\r\n{body}", body.len()));
        (status, in_english(serde_json::from_str(rest.split_once("\r\n\r\n").unwrap().1).unwrap_or_default()))
    }

    #[track_caller]
    pub fn ask(&self, path: &str, body: impl ToString) -> Value {
        let (status, answer) = self.post(path, body);
        assert_eq!(status, 200, "{answer}");
        answer
    }

    #[track_caller]
    pub fn refuses(&self, path: &str, body: Value, id: Id) {
        let (status, answer) = self.post(path, &body);
        assert!(status == 400 && answer["id"] == id.as_str(), "{body} gave {status} {answer}");
    }

    pub fn state_when(&self, what: &str, is_so: impl Fn(&Value) -> bool) -> Value {
        let mut state = Value::Null;
        wait_until(what, || {
            state = self.ask("state", 0);
            is_so(&state)
        });
        state
    }

    /// The revision that is checked.
    pub fn checked(&self) -> Value {
        self.state_when("the list is checked", |state| state["list"]["is_checked"] == true)["revision"]
            .clone()
    }

    pub fn wait_for_printing(&self) -> Value {
        let is_over = |order: &Value| ["done", "stopped"].contains(&order["stage"].as_str().unwrap());
        self.state_when("all is printed", |state| state["jobs"].as_array().unwrap().iter().all(is_over))
    }

    /// Until the printer is on again, and all is printed. It gives all that the cards then say.
    pub fn resume(&self, ticket: &str) -> String {
        wait_until("the job is resumed", || {
            self.ask("steer", again(ticket, json!([["resume", "true"]])));
            has_message(&self.wait_for_printing()["jobs"].to_string(), Id::JobCompleted)
        });
        self.ask("state", 0)["jobs"].to_string()
    }

    pub fn print(&self, ticket: &str) {
        self.ask("print", json!({ "ticket": ticket, "what": { "list": self.checked() } }));
    }

    pub fn marks(&self) -> Value {
        self.checked();
        self.ask("marks", "")
    }

    /// The labels that the mock has put out, in order.
    pub fn printed(&self) -> Vec<Bitmap> {
        let names = self.scratch.files("out").into_iter().filter(|name| name.ends_with(".png"));
        names.map(|name| load(self.scratch.path("out").join(name)).trimmed()).collect()
    }

    pub fn preview(&self, row: u32) -> Bitmap {
        self.checked();
        self.label(json!({ "row": row }))
    }

    pub fn label(&self, of: Value) -> Bitmap {
        let label = self.ask("label", json!({ "of": of }));
        let png = BASE64_STANDARD.decode(label["picture"].as_str().unwrap().split_once(',').unwrap().1);
        load(self.scratch.write("shown.png", png.unwrap()).path("shown.png")).trimmed()
    }
}

pub fn answer_on(mut stream: TcpStream) -> (u16, String) {
    let mut answer = Vec::new();
    // A refusal may be followed by a reset, for what was never read.
    let _ = stream.read_to_end(&mut answer);
    let answer = String::from_utf8_lossy(&answer);
    (answer[9..12].parse().unwrap(), answer[12..].to_owned())
}

pub fn choosing(key: &str, value: &str, is_remembered: bool) -> Value {
    json!({ "changes": [[key, value]], "is_remembered": is_remembered })
}

pub fn again(ticket: &str, changes: Value) -> Value {
    json!({ "ticket": ticket, "to": { "again": changes } })
}
