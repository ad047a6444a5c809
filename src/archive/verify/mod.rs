//! Recomputing a certificate from the data inside its PDF. Meaning is compared, not form.

mod cells;
mod dcc;
mod pages;
mod report;
mod results;
mod search;

pub use report::Report;

use super::issued::{Issued, mismatch};
use crate::certificate::Certificate;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::pipeline::{Bytes, DCC_NAME, JOB_NAME, Seal};
use crate::{evaluate, input};
use report::Findings;

/// An `Err` says that the file is no certificate that could be looked into at all.
pub fn verify(bytes: &[u8]) -> Fallible<Report> {
    let issued = Issued::read(bytes)?;
    let changes = issued.changes();
    let mut findings = Findings::new(&issued, changes.is_empty());
    match issued.attachment(JOB_NAME)? {
        Some(job) => recompute(&issued, job, &mut findings)?,
        None => findings.lacks_raw_data(),
    }
    // The seal catches more, but cannot name a point.
    if !findings.has_mismatch() {
        findings.errors.extend(changes.into_iter().map(mismatch));
    }
    issued.seal.iter().for_each(|seal| describe_seal(seal, issued.bytes, &mut findings));
    Ok(findings.into_report(&issued))
}

fn recompute(issued: &Issued, job: &str, findings: &mut Findings) -> Fallible<()> {
    let certificate = match evaluate_record(job, issued) {
        Ok(certificate) => certificate,
        Err(errors) => {
            errors.iter().for_each(|error| findings.cannot_evaluate(error));
            return Ok(());
        }
    };
    results::compare(&certificate, &issued.results, findings);
    if let Some(xml) = issued.attachment(DCC_NAME)? {
        dcc::compare(&certificate, &issued.results, xml, findings)?;
    }
    // Where a later version corrected a result, the pages rightly show the old one.
    if !findings.has_correction() {
        pages::compare(&certificate, issued, findings)?;
    }
    Ok(())
}

fn evaluate_record(job: &str, issued: &Issued) -> Result<Certificate, Vec<Diagnostic>> {
    let options = input::Options { draft: issued.is_draft(), ..input::Options::default() };
    let input::Read { job, mut problems } = input::read_record(job, JOB_NAME, options)?;
    let certificate = evaluate::evaluate(&job, evaluate::Steps::Dropped, &mut problems);
    let errors: Vec<Diagnostic> = problems.into_vec().into_iter().filter(Diagnostic::is_error).collect();
    if errors.is_empty() { Ok(certificate) } else { Err(errors) }
}

fn describe_seal(seal: &Seal, bytes: Bytes, findings: &mut Findings) {
    findings.sealed.push("the attachments".into());
    match seal.unsealed_pages() {
        _ if seal.covers_every_character() => findings.sealed.push("every character of every page".into()),
        0 => {
            findings.sealed.push("the ASCII letters and digits of every page".into());
            findings.not_compared("the pages' signs, decimal marks and other scripts, which that version did not seal");
        }
        count => {
            findings.not_compared(format!("the rest of the text of {count} pages, which that version did not seal"))
        }
    }
    match bytes {
        Bytes::Same => findings.sealed.push("every byte of the file".into()),
        Bytes::Appended => {
            findings.sealed.push("every byte of the file as it was made".into());
            findings.not_compared("anything but text and attachments in what was appended since, as by signing");
        }
        Bytes::Rewritten => findings.not_compared("fonts and drawings, since another program has saved the file anew"),
        Bytes::NotSealed | Bytes::Damaged => findings.not_compared("fonts and drawings"),
    }
}
