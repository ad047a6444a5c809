//! All that can be found out about one PDF: whether it follows from its data, and its signatures.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use serde_json::{Value, json};

use super::signing::check;
use super::signing::report::Signature;
use super::signing::trust::Trust;
use super::verify::{Report, verify};
use crate::certificate::without_nulls;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Severity};

#[derive(Default)]
pub struct Checked {
    pub report: Option<Report>,
    pub signatures: Vec<Signature>,
    pub problems: Diagnostics,
}

impl Checked {
    pub fn failed(error: Diagnostic) -> Self {
        let mut checked = Self::default();
        checked.problems.push(error);
        checked
    }

    pub fn of(bytes: &[u8], trust: Option<&Trust>) -> Self {
        let mut checked = Self::default();
        let done = catch_unwind(AssertUnwindSafe(|| checked.look_into(bytes, trust)));
        checked.problems.take(done.unwrap_or_else(|payload| Err(Diagnostic::panicked(&*payload))));
        checked
    }

    fn look_into(&mut self, bytes: &[u8], trust: Option<&Trust>) -> Fallible<()> {
        self.report = self.problems.take(verify(bytes));
        self.problems.extend(self.report.iter().flat_map(|report| report.errors.clone()));
        let signatures = check::check(bytes, trust)?;
        self.signatures = signatures.list;
        self.problems.extend(signatures.problems);
        Ok(())
    }

    /// What `verify --json` prints.
    pub fn to_json(&self, path: &Path) -> Value {
        let messages = |severity| {
            let problems = self.problems.iter().filter(|problem| problem.severity == severity);
            problems.map(|problem| problem.message.clone()).collect()
        };
        let mut json = self.report.as_ref().map_or(json!({}), |report| json!(report));
        json["file"] = path.display().to_string().into();
        json["consistent"] = (!self.problems.has_errors()).into();
        json["signatures"] = json!(self.signatures);
        json["errors"] = messages(Severity::Error);
        json["warnings"] = messages(Severity::Warning);
        without_nulls(json)
    }
}
