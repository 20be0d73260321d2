//! The files of `web/page`, as they are written.

use super::http::Reply;

macro_rules! embedded {
    ($($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/web/page/", $name)))),+]
    };
}

#[rustfmt::skip]
const FILES: &[(&str, &str)] = embedded!(
    "api.js", "bars.svg", "base.css", "cell.js", "changes.js", "columns.js", "country.js", "design.js", "dialogs.js",
    "doctor.js", "dom.js", "editor-add.js", "editor-canvas.js", "editor-part.js", "editor-rows.js", "editor-store.js",
    "editor.css", "editor.js", "fields.js", "files.js", "history.css", "history.js", "icon.svg", "in-store.js",
    "index.html", "jobs.js", "label.js", "language.js",
    "language-menu.js", "layout.css", "layouts.js", "list.js", "main.js",
    "messages.js", "notes.js", "nudge.js", "numbers.js", "offer.js", "one.js", "options.js", "parts.js",
    "print.js", "proposal.js", "recent.js", "review.css", "review.js", "row.js", "rows.js", "scans.js",
    "screens.js", "scroller.js", "setup.css", "setup.js", "sheets.js", "small.css", "stock.js", "store.js",
    "table.css", "table.js",
);

pub fn find(path: &str) -> Option<Reply> {
    let wanted = if path.is_empty() { "index.html" } else { path };
    let (name, text) = FILES.iter().find(|(name, _)| *name == wanted)?;
    let kind = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    Some(Reply::new(kind, *text))
}
