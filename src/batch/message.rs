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
    Finish { path: OsString, index: usize, stem: Option<String> },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Planned(Vec<Plan>),
    /// The file is no job.
    PassedOver(Diagnostic),
    Done(Box<Outcome>),
    Failed(Vec<Diagnostic>),
}

pub fn changed_meanwhile() -> Diagnostic {
    Diagnostic::error("the file changed while calcert was running").hint("run again")
}
