//! Many jobs: finding them, running each in a worker process, and reporting.

mod discover;
mod issue;
mod message;
mod passed_over;
mod pool;
pub mod preview;
mod report;
mod run;
mod shown;
mod summary;
mod task;
pub mod worker;

use std::num::NonZero;
use std::path::{Path, PathBuf};

pub use discover::{EXTENSIONS, has_extension, is_passed_over};
pub use report::{
    Format as ReportFormat, bytes as report_bytes, check_target as check_report_target, write as write_report,
};
pub use run::run;
use serde::{Deserialize, Serialize};

pub use crate::archive::sidecar::Emit;
use crate::diagnostic::{Diagnostic, Location};
use crate::input;

/// The limits for each certificate, unless a flag says otherwise.
pub const SECONDS: NonZero<u64> = NonZero::new(60).unwrap();
pub const MEGABYTES: NonZero<usize> = NonZero::new(2048).unwrap();

/// One for each core.
pub fn usual_workers() -> usize {
    std::thread::available_parallelism().map_or(1, NonZero::get)
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Config {
    pub read: input::Options,
    pub template: Option<String>,
    pub action: Action,
    /// For each certificate.
    pub seconds: u64,
    /// For each worker.
    pub megabytes: usize,
    /// A canonical folder outside of which nothing is read.
    pub root: Option<PathBuf>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Action {
    Build(Build),
    /// Says what this build would do, and writes nothing.
    Survey(Build),
    Check {
        json: bool,
        explain: bool,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Build {
    pub folder: PathBuf,
    pub force: bool,
    pub emit: Vec<Emit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Built,
    Unchanged,
    Checked,
    /// In a survey: only `force` would build it.
    InTheWay,
    Failed,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Built => "built",
            Self::Unchanged => "unchanged",
            Self::Checked => "checked",
            Self::InTheWay | Self::Failed => "failed",
        }
    }
}

/// What became of one job.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub input: String,
    pub number: Option<String>,
    /// Its description and serial number.
    pub item: Vec<String>,
    pub status: Status,
    pub verdict: Option<String>,
    pub out_of_tolerance: bool,
    pub output: Option<String>,
    pub problems: Vec<Diagnostic>,
    /// What happened to other files on the way.
    pub notices: Vec<Diagnostic>,
    /// The parts of the lab that have changed since an unchanged certificate was made.
    pub lab_changes: Vec<String>,
    /// What `check` prints.
    pub text: Option<String>,
}

impl Outcome {
    fn failed(input: &Path, number: Option<String>, problems: Vec<Diagnostic>) -> Self {
        let problems = problems.into_iter().map(|problem| problem.at(&Location::file(input))).collect();
        Self {
            input: input.display().to_string(),
            number,
            item: Vec::new(),
            status: Status::Failed,
            verdict: None,
            out_of_tolerance: false,
            output: None,
            problems,
            notices: Vec::new(),
            lab_changes: Vec::new(),
            text: None,
        }
    }
}

/// One certificate, as the first pass found it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Plan {
    /// Its place among the certificates of its file.
    index: usize,
    number: Option<String>,
    /// Where the number is written.
    at: String,
    /// The output's name without `.pdf`.
    stem: Option<String>,
    /// Set where nothing is left to do.
    settled: Option<Outcome>,
}

pub trait Progress {
    /// Something about the run as a whole.
    fn notice(&mut self, notice: Diagnostic);
    /// How many certificates there are, once all files are read.
    fn start(&mut self, total: usize);
    /// In the order of the inputs.
    fn finish(&mut self, outcome: Outcome);
}
