//! How a PDF in the output folder stands to a job.

use std::path::Path;

use serde_json::Value;

use super::difference::{self, shown};
use super::issued::Issued;
use crate::diagnostic::Fallible;
use crate::input;
use crate::job::Job;
use crate::pipeline::{Bytes, Inputs, JOB_NAME, PRINTED_KEY, Prepared, Seal, Stages};

#[derive(Debug, PartialEq, Eq)]
pub enum Standing {
    /// From this job and this lab.
    Same,
    /// From this job, but these parts of the lab have changed since.
    LabChanged(Vec<String>),
    /// From this job, in that language.
    Translation(String),
    /// From another job with this number. Each entry names a difference.
    OtherJob(Vec<String>),
    OtherNumber(String),
    /// Not calcert's, or no longer whole. This says which.
    Unusable(String),
}

pub fn of(path: &Path, prepared: &Prepared, stages: &mut Stages) -> Fallible<Standing> {
    let (bytes, job) = (input::read_bytes(path)?, &prepared.job);
    let design = stages.design(job)?;
    // The usual case needs no parsing.
    if let Some(seal) = Seal::find(&bytes).filter(|seal| seal.compare_bytes(&bytes) == Bytes::Same)
        && let Inputs::Apart(sealed) = &seal.inputs
    {
        let now = stages.hasher.origin(job, &design, &seal.files);
        if sealed.number.is_some() && sealed.origin.job == now.job {
            return Ok(of_same_job(&sealed.origin.language, sealed.origin.lab_changes(&now), job));
        }
    }

    let issued = match Issued::read(&bytes) {
        Ok(issued) => issued,
        Err(error) => return Ok(Standing::Unusable(error.message)),
    };
    let seal = match (&issued.seal, issued.changes().into_iter().next()) {
        _ if issued.is_draft() => return Ok(Standing::Unusable("it is a draft".into())),
        (Some(seal), None) => seal,
        (_, change) => return Ok(Standing::Unusable(format!("it is damaged: {}", change.unwrap_or_default()))),
    };
    if issued.number() != job.facts.certificate.number() {
        return Ok(Standing::OtherNumber(issued.number().unwrap_or_default().into()));
    }
    let language = issued.results["certificate"]["language"].as_str().unwrap_or_default();
    let (is_sealed_job, lab_changes) = match &seal.inputs {
        Inputs::Everything(sealed) if stages.hasher.is_everything(sealed, job, &design, &seal.files) => {
            return Ok(Standing::Same);
        }
        Inputs::Everything(_) => (None, vec![first_version_change(&issued, prepared)]),
        Inputs::Apart(sealed) => {
            let now = stages.hasher.origin(job, &design, &seal.files);
            (Some(sealed.origin.job == now.job), sealed.origin.lab_changes(&now))
        }
    };
    let differences = match (is_sealed_job, attached_job(&issued)) {
        (Some(true), _) => Vec::new(),
        (_, Some(attached)) => describe(attached, input::record_values(&job.record.resolved).unwrap_or_default()),
        (is_sealed_job, None) => {
            let mut printed = describe_results(issued.results.clone(), prepared.certificate.to_json());
            if printed.is_empty() && is_sealed_job == Some(false) {
                printed.push("raw data that the PDF does not carry".into());
            }
            printed
        }
    };
    Ok(if differences.is_empty() { of_same_job(language, lab_changes, job) } else { Standing::OtherJob(differences) })
}

fn of_same_job(language: &str, lab_changes: Vec<&str>, job: &Job) -> Standing {
    if language != job.facts.certificate.language {
        Standing::Translation(language.into())
    } else if lab_changes.is_empty() {
        Standing::Same
    } else {
        Standing::LabChanged(lab_changes.into_iter().map(Into::into).collect())
    }
}

/// A seal of version 1 does not say which part changed, but the attached results show the lab's details.
fn first_version_change(issued: &Issued, prepared: &Prepared) -> &'static str {
    if issued.results["lab"] == prepared.certificate.to_json()["lab"] {
        "wording, template, logo or fonts"
    } else {
        "name, address or contact"
    }
}

/// Read and written again, so that it has the form and the defaults of this version.
fn attached_job(issued: &Issued) -> Option<Value> {
    let text = issued.attachment(JOB_NAME).ok()??;
    let read = input::read_record(text, JOB_NAME, input::Options::default()).ok()?;
    input::record_values(&read.job.record.resolved).ok()
}

fn describe_results(mut issued: Value, mut now: Value) -> Vec<String> {
    for results in [&mut issued, &mut now].into_iter().filter_map(Value::as_object_mut) {
        results.retain(|key, _| !["lab", "format", PRINTED_KEY].contains(&key.as_str()));
    }
    describe(issued, now)
}

/// All that differs but the language.
fn describe(issued: Value, now: Value) -> Vec<String> {
    let differences =
        difference::between(&issued, &now).into_iter().filter(|found| found.path != ["certificate", "language"]);
    let described = |found: difference::Difference| {
        format!("{} was {} and is {} now", found.place(&now), shown(found.issued), shown(found.now))
    };
    differences.map(described).collect()
}
