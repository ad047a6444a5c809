//! What verifying found, and exactly what it looked at.

use serde::Serialize;

use crate::archive::issued::{Issued, mismatch};
use crate::diagnostic::Diagnostic;

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// More than this many errors say nothing new.
const MAX_ERRORS: usize = 12;

#[derive(Serialize)]
pub struct Report {
    pub number: Option<String>,
    pub draft: bool,
    /// The version of calcert that made the PDF.
    pub issued_with: Option<String>,
    pub points: usize,
    /// What was held against the attached job.
    pub compared: Vec<String>,
    /// What was held against the seal.
    pub sealed: Vec<String>,
    pub not_compared: Vec<String>,
    #[serde(skip)]
    pub errors: Vec<Diagnostic>,
    /// The lab kept the job out, and nothing else is wrong. That is still among the errors.
    #[serde(skip)]
    pub only_lacks_raw_data: bool,
}

pub struct Findings {
    /// The version that made the PDF, if it is another than this and the file is as that one made it.
    other_version: Option<String>,
    has_raw_data: bool,
    pub compared: Vec<String>,
    pub sealed: Vec<String>,
    not_compared: Vec<String>,
    pub errors: Vec<Diagnostic>,
}

/// `0.10.2-dev` as 0, 10 and 2.
fn numbers(version: &str) -> Vec<u32> {
    version.split(['.', '-']).map_while(|part| part.parse().ok()).collect()
}

impl Findings {
    pub fn new(issued: &Issued, is_intact: bool) -> Self {
        Self {
            other_version: issued.version().filter(|version| is_intact && *version != VERSION).map(Into::into),
            has_raw_data: true,
            compared: Vec::new(),
            sealed: Vec::new(),
            not_compared: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// Such a PDF may hold parts that this version has never heard of.
    pub fn is_from_later_version(&self) -> bool {
        self.other_version.as_ref().is_some_and(|version| numbers(version) > numbers(VERSION))
    }

    pub fn not_compared(&mut self, what: impl Into<String>) {
        let what = what.into();
        if !self.not_compared.contains(&what) {
            self.not_compared.push(what);
        }
    }

    pub fn has_mismatch(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn has_correction(&self) -> bool {
        self.has_mismatch() && self.other_version.is_some()
    }

    pub fn lacks_raw_data(&mut self) {
        self.has_raw_data = false;
    }

    /// An attachment has `issued` where the job gives `now`.
    pub fn differs(&mut self, place: &str, attachment: &str, issued: &str, now: &str) {
        let error = match &self.other_version {
            None => mismatch(format!("{place}: the job gives {now}, but {attachment} has {issued}")),
            Some(version) => self.between_versions(format!(
                "{place}: calcert {version} issued {issued}, and calcert {VERSION} gives {now}"
            )),
        };
        self.errors.push(error);
    }

    pub fn cannot_evaluate(&mut self, cause: &Diagnostic) {
        let error = match &self.other_version {
            None => mismatch(format!("the attached job cannot be evaluated: {}", cause.summary())),
            Some(version) => self.between_versions(format!(
                "calcert {version} issued this from a job that calcert {VERSION} refuses: {}",
                cause.summary()
            )),
        };
        self.errors.push(error);
    }

    fn between_versions(&self, message: String) -> Diagnostic {
        Diagnostic::error(message).hint(if self.is_from_later_version() {
            "the file is as it was issued; install that version of calcert, or a later one"
        } else {
            "the file is as it was issued, and calcert has been corrected since; ask the laboratory for a replacement"
        })
    }

    pub fn into_report(mut self, issued: &Issued) -> Report {
        let only_lacks_raw_data = !self.has_raw_data && self.errors.is_empty();
        if !self.has_raw_data {
            self.errors.push(
                Diagnostic::error("the PDF carries no raw data, so it cannot be recomputed")
                    .hint("the laboratory may have turned that off; --extract still writes the results out"),
            );
        }
        self.errors.truncate(MAX_ERRORS);
        let series = issued.results["series"].as_array().into_iter().flatten();
        Report {
            number: issued.number().map(Into::into),
            draft: issued.is_draft(),
            issued_with: issued.version().map(Into::into),
            points: series.filter_map(|series| series["points"].as_array()).map(Vec::len).sum(),
            compared: self.compared,
            sealed: self.sealed,
            not_compared: self.not_compared,
            errors: self.errors,
            only_lacks_raw_data,
        }
    }
}
