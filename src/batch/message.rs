//! What the parent and its workers say to each other.

use std::ffi::OsString;

use serde::{Deserialize, Serialize};

use super::{Outcome, Plan};
use crate::diagnostic::Diagnostic;

/// Whether a worker goes on after its reply.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Afterwards {
    Serves,
    Ends,
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    Scan(OsString),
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
    Failed(Vec<Diagnostic>),
}

pub fn changed_meanwhile() -> Diagnostic {
    Diagnostic::error("the file changed while calcert was running").hint("run again")
}
