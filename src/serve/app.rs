//! What the calls share, and the form of a call and its answer.

use std::sync::{Arc, Mutex};

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::folder::Folder;
use super::runs::Run;
use crate::batch::preview::{Previewer, Subject};
use crate::batch::{self, Action, Config};
use crate::diagnostic::{Diagnostic, Fallible};

/// Someone is waiting for a preview, so a runaway template is stopped sooner than in a build.
const PREVIEW_SECONDS: u64 = 20;

pub struct App {
    pub folder: Folder,
    pub previewer: Previewer,
    /// The latest run that issued certificates.
    pub run: Arc<Mutex<Run>>,
    /// Held from comparing a file's version until the new one is written.
    pub saving: Mutex<()>,
}

pub fn config(folder: &Folder, action: Action) -> Config {
    Config {
        read: Default::default(),
        template: None,
        action,
        seconds: batch::SECONDS.get(),
        megabytes: batch::MEGABYTES.get(),
        root: Some(folder.root.clone()),
    }
}

impl App {
    pub fn new(folder: Folder) -> Self {
        let config = config(&folder, Action::Check { json: false, explain: false });
        let previewer = Previewer::new(Config { seconds: PREVIEW_SECONDS, ..config });
        Self { folder, previewer, run: Arc::default(), saving: Mutex::default() }
    }

    pub fn show(&self, subject: Subject) -> Answered {
        self.previewer.show(subject).map(Answer::Json)
    }
}

/// JSON or, for an upload, a file and its name.
pub struct Call {
    pub body: Vec<u8>,
    pub file_name: String,
}

pub fn parse<T: DeserializeOwned>(json: &[u8]) -> Fallible<T> {
    serde_json::from_slice(json)
        .map_err(|error| Diagnostic::error(format!("the request is not understood: {error}")).hint("reload the page"))
}

impl Call {
    pub fn json<T: DeserializeOwned>(&self) -> Fallible<T> {
        parse(&self.body)
    }

    /// The `path` of a call that has nothing else.
    pub fn path(&self) -> Fallible<String> {
        Ok(self.json::<Value>()?["path"].as_str().unwrap_or_default().into())
    }
}

pub enum Answer {
    Json(String),
    /// With its media type.
    File(&'static str, Vec<u8>),
}

pub type Answered = Result<Answer, Vec<Diagnostic>>;

impl From<Value> for Answer {
    fn from(json: Value) -> Self {
        Self::Json(json.to_string())
    }
}
