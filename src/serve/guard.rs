//! The one guard before every route. It keeps out other programs on this computer, and the pages of other sites.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderValue, Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::assets;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::pipeline::hash;

const TOKEN_HEADER: &str = "x-calcert-token";
/// Pages are pictures from `blob:` addresses, in which no script runs. So are the PDFs that the app opens.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' blob: data:; \
    object-src blob:; frame-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const HEADERS: [(&str, &str); 5] = [
    ("content-security-policy", POLICY),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub struct Guard {
    port: u16,
    token: String,
}

impl Guard {
    pub fn new(port: u16) -> Fallible<Self> {
        let mut random = [0; 32];
        getrandom::fill(&mut random)
            .map_err(|error| Diagnostic::error(format!("cannot get random numbers: {error}")))?;
        Ok(Self { port, token: hash([random]) })
    }

    /// A browser sends the part after `#` to nobody.
    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/#token={}", self.port, self.token)
    }

    fn check(&self, request: &Request) -> Result<(), StatusCode> {
        let header = |name: &str| request.headers().get(name).map(HeaderValue::as_bytes);
        let hosts = ["127.0.0.1", "localhost"].map(|name| format!("{name}:{}", self.port));
        let host = hosts.iter().find(|host| header("host") == Some(host.as_bytes())).ok_or(StatusCode::FORBIDDEN)?;
        if header("origin").is_some_and(|origin| origin != format!("http://{host}").as_bytes()) {
            return Err(StatusCode::FORBIDDEN);
        }
        // The app's own files are the same for everyone, and a browser asks for them before it can send a token.
        let is_public = request.method() == Method::GET && assets::find(request.uri().path()).is_some();
        // Hashes are compared, so that the time this takes tells nothing of the token.
        let has_token = header(TOKEN_HEADER).is_some_and(|token| hash([token]) == hash([&self.token]));
        if is_public || has_token { Ok(()) } else { Err(StatusCode::UNAUTHORIZED) }
    }
}

pub async fn admit(State(guard): State<Arc<Guard>>, request: Request, next: Next) -> Response {
    let mut response = match guard.check(&request) {
        Ok(()) => next.run(request).await,
        Err(status) => status.into_response(),
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}
