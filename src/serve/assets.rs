//! The files of `app/`, which are inside the binary.

use axum::http::header::CONTENT_TYPE;
use axum::http::{StatusCode, Uri};
use axum::response::{IntoResponse, Response};

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/app.rs"));

pub fn find(path: &str) -> Option<&'static (&'static str, &'static str)> {
    let name = if path == "/" { "index.html" } else { path.strip_prefix('/')? };
    FILES.iter().find(|(own, _)| *own == name)
}

pub async fn file(address: Uri) -> Response {
    let Some((name, text)) = find(address.path()) else { return StatusCode::NOT_FOUND.into_response() };
    let kind = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };
    ([(CONTENT_TYPE, kind)], *text).into_response()
}
