//! An evaluated job, and the attachments that it gives.

use crate::certificate::Certificate;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::evaluate::Steps;
use crate::input::Read;
use crate::job::Job;
use crate::pdf::Attachment;
use crate::render::Words;
use crate::{dcc, evaluate};

pub const JOB_NAME: &str = "job.toml";
pub const RESULTS_NAME: &str = "results.json";
pub const DCC_NAME: &str = "dcc.xml";

/// What is wanted of a job besides its results.
#[derive(Clone, Copy, Default)]
pub struct Wanted {
    pub steps: Steps,
    /// A job that lacks something for the DCC is then an error.
    pub dcc: bool,
}

/// An evaluated job. It can be typeset if `problems` has no error.
#[derive(Clone)]
pub struct Prepared {
    pub job: Job,
    pub certificate: Certificate,
    pub problems: Diagnostics,
}

impl Prepared {
    pub fn new(Read { job, mut problems }: Read, wanted: Wanted) -> Self {
        let certificate = evaluate::evaluate(&job, wanted.steps, &mut problems);
        let missing = dcc::missing(&certificate).join(", ");
        if !missing.is_empty() && !problems.has_errors() {
            let problem = match wanted.dcc {
                true => {
                    Diagnostic::error(format!("a DCC needs {missing}")).hint("add that, or build without --emit dcc")
                }
                false => Diagnostic::warning(format!("no DCC is attached, because it needs {missing}"))
                    .hint("the certificate itself is not affected"),
            };
            problems.push(problem.at(&job.at));
        }
        Self { job, certificate, problems }
    }

    pub fn first_error(read: Read) -> Option<Diagnostic> {
        Self::new(read, Wanted::default()).problems.into_vec().into_iter().find(Diagnostic::is_error)
    }

    pub fn words(&self) -> Words<'_> {
        Words { languages: &self.job.languages, profile: &self.job.profile }
    }

    pub fn dcc(&self) -> Option<String> {
        dcc::missing(&self.certificate)
            .is_empty()
            .then(|| dcc::write(&self.certificate, &|piece| self.words().each(piece)))
    }

    /// The JSON of `check --json`.
    pub fn json(&self) -> serde_json::Value {
        let mut json = self.certificate.to_json();
        json["warnings"] =
            self.problems.iter().filter(|problem| !problem.is_error()).map(Diagnostic::summary).collect();
        json
    }

    /// `json` is the certificate's. Warnings name local files, so they stay out.
    pub(super) fn attachments(&self, json: &serde_json::Value) -> Vec<Attachment> {
        let attach = |name, mime_type, description, relationship, text: String| Attachment {
            name,
            mime_type,
            description,
            relationship,
            bytes: text.into_bytes(),
        };
        let job = self.job.profile.raw_data.then(|| {
            attach(
                JOB_NAME,
                "application/toml",
                "The job as it was read, unrounded",
                "source",
                self.job.record.resolved.clone(),
            )
        });
        let results = attach(
            RESULTS_NAME,
            "application/json",
            "The results as printed",
            "data",
            serde_json::to_string(json).expect("JSON can be written") + "\n",
        );
        let dcc = self.dcc().map(|xml| {
            attach(DCC_NAME, "application/xml", "Digital Calibration Certificate 3.3.0", "alternative", xml)
        });
        job.into_iter().chain([results]).chain(dcc).collect()
    }
}
