//! The files of `web/page`, as they are written.

use super::http::Reply;

macro_rules! embedded {
    ($($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/web/page/", $name)))),+]
    };
}

#[rustfmt::skip]
const FILES: &[(&str, &str)] = embedded!(
    "design.js", "editor.css", "editor.js", "editor-add.js", "editor-canvas.js", "editor-part.js", "editor-rows.js",
    "editor-store.js", "parts.js", "sheets.js", "numbers.js", "in-store.js",
    "api.js", "bars.svg", "base.css", "cell.js", "changes.js", "columns.js", "dialogs.js", "dom.js", "fields.js",
    "files.js", "history.css", "history.js", "icon.svg", "index.html", "jobs.js", "label.js", "layout.css",
    "layouts.js", "list.js", "main.js", "notes.js", "nudge.js", "offer.js", "one.js", "options.js", "print.js",
    "recent.js", "review.css", "review.js", "row.js", "rows.js", "scans.js", "screens.js", "scroller.js",
    "setup.css", "setup.js", "small.css", "stock.js", "store.js", "table.css", "table.js",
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
