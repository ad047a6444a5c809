//! What the parent and its workers say to each other.

use std::ffi::OsString;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{Outcome, Plan};
use crate::diagnostic::Diagnostic;
use crate::input::Unsaved;

/// Whether a worker goes on after its reply.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Afterwards {
    Serves,
    Ends,
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    Scan(OsString),
    Show(Subject),
    Finish {
        path: OsString,
        index: usize,
        stem: Option<String>,
        /// The files that have the certificate's number.
        holders: Vec<OsString>,
    },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Planned {
        plans: Vec<Plan>,
        points_files: Vec<OsString>,
        procedure_files: Vec<OsString>,
    },
    /// The file is no job.
    PassedOver(Diagnostic),
    Done(Box<Outcome>),
    /// As JSON.
    Shown(String),
    Failed(Vec<Diagnostic>),
}

/// What the app wants to see. Paths count from the lab's folder.
#[derive(Clone, Serialize, Deserialize)]
pub enum Subject {
    /// Only whether its cells can be read.
    Readable(PathBuf),
    Sheets(PathBuf),
    Recognition {
        workbook: PathBuf,
        forms: Vec<PathBuf>,
    },
    Proposal(PathBuf),
    /// One certificate of a file or, without a file, of a sample job.
    Pages {
        job: Option<PathBuf>,
        index: usize,
        layout: Option<PathBuf>,
        unsaved: Unsaved,
    },
    /// Writes the label of an issued PDF beside it.
    Label(PathBuf),
}

pub fn changed_meanwhile() -> Diagnostic {
    Diagnostic::error("the file changed while calcert was running").hint("run again")
}
