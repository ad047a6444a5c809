//! `calcert verify`

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use indexmap::IndexSet;
use serde_json::json;

use super::{Done, pdfs, terminal};
use crate::archive::signing::report::{Kind, Signature};
use crate::archive::signing::trust::Trust;
use crate::archive::verify::{Report, verify};
use crate::archive::{file_name, signing, write};
use crate::certificate::without_nulls;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Location, Severity, printable};
use crate::input;
use crate::pdf::Inspected;

/// Recomputes certificates from the data inside them, and checks their pages and signatures
#[derive(clap::Args)]
#[command(after_help = "\
This shows that a certificate is consistent, not who issued it. Only a digital signature shows that,
checked with --trust. Revocation is not checked.

Examples:
  calcert verify K-2026-0142.pdf --extract data
  calcert verify K-2026-0142.pdf --trust laboratory.pem")]
pub struct Arguments {
    /// Certificates that calcert made
    #[arg(required = true, value_name = "PDF")]
    files: Vec<PathBuf>,
    /// Write the attachments to this folder; for several PDFs, to one folder each within it
    #[arg(long, value_name = "DIR")]
    extract: Option<PathBuf>,
    /// Require a signature, by these certificates or by those they issued; may be repeated
    #[arg(long, value_name = "FILE.pem")]
    trust: Vec<PathBuf>,
    /// Print one line of JSON for each PDF
    #[arg(long)]
    json: bool,
}

/// All that was found in one file.
#[derive(Default)]
struct Checked {
    report: Option<Report>,
    signatures: Vec<Signature>,
    problems: Diagnostics,
}

pub fn run(mut arguments: Arguments) -> Done {
    arguments.files = pdfs::certificates(&arguments.files);
    let arguments = &arguments;
    let trust = if arguments.trust.is_empty() { None } else { Some(Trust::read(&arguments.trust)?) };
    let (mut failed, mut closings) = (0, IndexSet::new());
    for path in &arguments.files {
        let mut checked = Checked::default();
        let done = catch_unwind(AssertUnwindSafe(|| check(path, arguments, trust.as_ref(), &mut checked)));
        checked.problems.take(done.unwrap_or_else(|payload| Err(Diagnostic::panicked(&*payload))));
        checked.problems.iter().for_each(|problem| terminal::problem(&problem.clone().at(&Location::file(path))));
        if checked.problems.has_errors() {
            failed += 1;
        } else {
            closings.insert(closing(&checked.signatures));
        }
        terminal::result(&if arguments.json { as_json(path, &checked) } else { as_text(path, &checked) })?;
    }
    if !arguments.json {
        closings.into_iter().try_for_each(terminal::result)?;
    }
    Ok(failed == 0)
}

fn check(path: &Path, arguments: &Arguments, trust: Option<&Trust>, checked: &mut Checked) -> Fallible<()> {
    let bytes = input::read_bytes(path)?;
    match &arguments.extract {
        Some(folder) if arguments.files.len() == 1 => extract(&bytes, folder)?,
        Some(folder) => extract(&bytes, &folder.join(path.file_stem().unwrap_or_default()))?,
        None => {}
    }
    checked.report = checked.problems.take(verify(&bytes));
    checked.problems.extend(checked.report.iter().flat_map(|report| report.errors.clone()));
    let signatures = signing::check::check(&bytes, trust)?;
    checked.signatures = signatures.list;
    checked.problems.extend(signatures.problems);
    Ok(())
}

/// What passing shows, and what it does not.
fn closing(signatures: &[Signature]) -> &'static str {
    let intact =
        signatures.iter().find(|signature| signature.kind == Kind::Signature && signature.intact == Some(true));
    match intact.map(|signature| signature.trusted) {
        None => "This shows that a certificate is consistent, not who issued it. Only a digital signature shows that.",
        Some(None) => "Anyone can sign under any name; --trust checks who did. Revocation was not checked.",
        Some(Some(_)) => {
            "Signers were checked against the certificates given with --trust. Revocation was not checked."
        }
    }
}

fn extract(pdf: &[u8], folder: &Path) -> Fallible<()> {
    for (name, bytes) in &Inspected::read(pdf)?.attachments {
        let target = folder.join(file_name::safe(name));
        if !write::create(&target, bytes)? && input::read_bytes(&target)? != *bytes {
            return Err(Diagnostic::error("the file exists and differs from the attachment")
                .at(&Location::file(target))
                .hint("extract into a new folder"));
        }
    }
    Ok(())
}

fn describe(report: &Report) -> String {
    let mut text = format!(
        "consistent: {}{}, made with calcert {} (points: {})",
        report.number.as_deref().unwrap_or("no number"),
        if report.draft { " (a draft)" } else { "" },
        report.issued_with.as_deref().unwrap_or("of an unknown version"),
        report.points,
    );
    let lists = [
        ("follows from the attached job", &report.compared),
        ("is as it was sealed", &report.sealed),
        ("was not compared", &report.not_compared),
    ];
    for (heading, items) in lists.into_iter().filter(|(_, items)| !items.is_empty()) {
        text += &format!("\n  what {heading}: {}", items.join("; "));
    }
    text
}

fn as_text(path: &Path, checked: &Checked) -> String {
    let verdict = checked.report.as_ref().filter(|_| !checked.problems.has_errors()).map_or("FAILED".into(), describe);
    let signatures = checked.signatures.iter().map(|signature| format!("\n  {}", signature.describe()));
    printable(&format!("{}: {verdict}{}", path.display(), String::from_iter(signatures)))
}

fn as_json(path: &Path, checked: &Checked) -> String {
    let messages = |severity| {
        let problems = checked.problems.iter().filter(|problem| problem.severity == severity);
        problems.map(|problem| problem.message.clone()).collect()
    };
    let mut json = checked.report.as_ref().map_or(json!({}), |report| json!(report));
    json["file"] = path.display().to_string().into();
    json["consistent"] = (!checked.problems.has_errors()).into();
    json["signatures"] = json!(checked.signatures);
    json["errors"] = messages(Severity::Error);
    json["warnings"] = messages(Severity::Warning);
    without_nulls(json).to_string()
}
