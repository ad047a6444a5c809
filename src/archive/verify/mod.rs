//! Recomputing a certificate from the data inside its PDF.

mod data;
mod pages;

use serde_json::Value;

use crate::certificate::Certificate;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::pdf::Inspected;
use crate::pipeline::{DCC_NAME, JOB_NAME, RESULTS_NAME, Seal};
use crate::{evaluate, input};

pub struct Verified {
    pub certificate: Certificate,
    pub has_dcc: bool,
}

pub fn verify(pdf: &Inspected) -> Result<Verified, Vec<Diagnostic>> {
    let results = text(pdf, RESULTS_NAME)?.ok_or_else(|| {
        Diagnostic::error("the PDF carries no calcert data")
            .hint("it was not made by calcert, or was printed or converted since; ask for the original file")
    })?;
    let job = text(pdf, JOB_NAME)?.ok_or_else(|| {
        Diagnostic::error("the PDF carries no raw data, so it cannot be recomputed")
            .hint("the laboratory may have turned that off; --extract still writes the results out")
    })?;
    let results: Value = serde_json::from_str(results).map_err(|error| unreadable(RESULTS_NAME, &error))?;
    let options = input::Options { draft: results["draft"] == true, ..input::Options::default() };
    let input::Read { job, mut problems } = input::read_record(job, JOB_NAME, options)?;
    let certificate = evaluate::evaluate(&job, evaluate::Steps::Dropped, &mut problems);
    if problems.has_errors() {
        let within =
            |error: &Diagnostic| mismatch(format!("the attached job cannot be evaluated: {}", error.summary()));
        return Err(problems.iter().filter(|problem| problem.is_error()).map(within).collect());
    }
    let dcc = text(pdf, DCC_NAME)?;
    let faults = [
        data::compare_results(&certificate, &results),
        data::compare_dcc(&certificate, &results, dcc)?,
        pages::compare(&certificate, pdf),
    ]
    .concat();
    // The seal catches more, but cannot name a point.
    let faults = if faults.is_empty() { compare_seal(pdf) } else { faults };
    if faults.is_empty() { Ok(Verified { certificate, has_dcc: dcc.is_some() }) } else { Err(faults) }
}

fn compare_seal(pdf: &Inspected) -> Vec<Diagnostic> {
    let Some(seal) = Seal::find(pdf.keywords.as_bytes()) else {
        return vec![mismatch("the PDF's keywords have lost calcert's seal".into())];
    };
    let ours = pdf.attachments.iter().filter(|(name, _)| [JOB_NAME, RESULTS_NAME, DCC_NAME].contains(&name.as_str()));
    let attachments = (!seal.holds_for(ours.map(|(name, bytes)| (name.as_str(), bytes.as_slice()))))
        .then(|| "an attachment was changed or removed".into());
    let pages = seal
        .changed_pages(&pdf.pages)
        .into_iter()
        .map(|page| format!("the text of page {page} is not the one that was made with this data"));
    attachments.into_iter().chain(pages).map(mismatch).collect()
}

fn text<'a>(pdf: &'a Inspected, name: &str) -> Fallible<Option<&'a str>> {
    pdf.attachments
        .get(name)
        .map(|bytes| std::str::from_utf8(bytes).map_err(|error| unreadable(name, &error)))
        .transpose()
}

fn unreadable(name: &str, cause: &dyn std::fmt::Display) -> Diagnostic {
    mismatch(format!("the attachment {name} is damaged ({cause})"))
}

fn mismatch(message: String) -> Diagnostic {
    Diagnostic::error(message).hint("the file is not as it was issued; ask the laboratory for the original")
}

/// `series 2 (DC voltage), point 3`; `series` counts from 0 and `number` from 1.
fn point_name(certificate: &Certificate, series: usize, number: usize) -> String {
    let title =
        certificate.series.get(series).and_then(|series| series.title.as_ref()).map(|title| format!(" ({title})"));
    format!("series {}{}, point {number}", series + 1, title.unwrap_or_default())
}
