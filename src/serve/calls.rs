//! Every call of the app is `POST /api/NAME`. A refusal is status 422 with the problems.

use std::collections::HashMap;
use std::sync::Arc;

use axum::Json;
use axum::body::{Body, to_bytes};
use axum::extract::{Path, Query, State};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};

use super::app::{Answer, Answered, App, Call};
use super::{certificates, files, jobs, workbooks};
use crate::diagnostic::{Diagnostic, Location};
use crate::input::{MAX_FILE, too_large};

type Function = fn(&App, Call) -> Answered;

const CALLS: &[(&str, Function)] = &[
    ("about", files::about),
    ("built-in", files::built_in),
    ("read", files::read),
    ("edit", files::edit),
    ("save", files::save),
    ("logo", files::logo),
    ("stamp", files::stamp),
    ("upload", workbooks::upload),
    ("sheets", workbooks::sheets),
    ("layout", workbooks::layout),
    ("propose", workbooks::propose),
    ("save-form", workbooks::save_form),
    ("launch", workbooks::launch),
    ("jobs", jobs::survey),
    ("preview", jobs::preview),
    ("start", jobs::start),
    ("set-aside", jobs::set_aside),
    ("issue", jobs::issue),
    ("progress", jobs::progress),
    ("report", jobs::report),
    ("certificates", certificates::list),
    ("pdf", certificates::pdf),
    ("label", certificates::label),
    ("sign", certificates::sign),
    ("verify", certificates::verify),
];

pub async fn answer(
    State(app): State<Arc<App>>,
    Path(name): Path<String>,
    Query(mut query): Query<HashMap<String, String>>,
    body: Body,
) -> Response {
    let Some((_, function)) = CALLS.iter().find(|(own, _)| *own == name) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let file_name = query.remove("name").unwrap_or_default();
    let answered = match to_bytes(body, MAX_FILE as usize).await {
        Ok(body) => {
            let done = tokio::task::spawn_blocking(move || function(&app, Call { body: body.into(), file_name })).await;
            done.unwrap_or_else(|error| Err(Diagnostic::panicked(&error.to_string()).into()))
        }
        Err(_) => Err(too_large(MAX_FILE).at(&Location::file(file_name)).into()),
    };
    match answered {
        Ok(Answer::Json(json)) => ([(CONTENT_TYPE, "application/json")], json).into_response(),
        Ok(Answer::File(kind, bytes)) => ([(CONTENT_TYPE, kind)], bytes).into_response(),
        Err(problems) => (StatusCode::UNPROCESSABLE_ENTITY, Json(problems)).into_response(),
    }
}
