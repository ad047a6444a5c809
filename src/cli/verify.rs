//! `calcert verify`

use std::panic::catch_unwind;
use std::path::{Path, PathBuf};

use indexmap::IndexSet;

use super::{Done, pdfs, terminal};
use crate::archive::checked::Checked;
use crate::archive::signing::report::{Kind, Signature};
use crate::archive::signing::trust::Trust;
use crate::archive::verify::Report;
use crate::archive::{file_name, write};
use crate::diagnostic::{Diagnostic, Fallible, Location, printable};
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

pub fn run(mut arguments: Arguments) -> Done {
    arguments.files = pdfs::certificates(&arguments.files);
    let arguments = &arguments;
    let trust = if arguments.trust.is_empty() { None } else { Some(Trust::read(&arguments.trust)?) };
    let (mut failed, mut closings) = (0, IndexSet::new());
    for path in &arguments.files {
        let bytes =
            input::read_bytes(path).and_then(|bytes| extract_if_wanted(&bytes, path, arguments).map(|()| bytes));
        let checked = bytes.map_or_else(Checked::failed, |bytes| Checked::of(&bytes, trust.as_ref()));
        checked.problems.iter().for_each(|problem| terminal::problem(&problem.clone().at(&Location::file(path))));
        if checked.problems.has_errors() {
            failed += 1;
        } else {
            closings.insert(closing(&checked.signatures));
        }
        terminal::result(&if arguments.json { checked.to_json(path).to_string() } else { as_text(path, &checked) })?;
    }
    if !arguments.json {
        closings.into_iter().try_for_each(terminal::result)?;
    }
    Ok(failed == 0)
}

fn extract_if_wanted(bytes: &[u8], path: &Path, arguments: &Arguments) -> Fallible<()> {
    let Some(folder) = &arguments.extract else { return Ok(()) };
    let folder =
        if arguments.files.len() == 1 { folder.clone() } else { folder.join(path.file_stem().unwrap_or_default()) };
    catch_unwind(|| extract(bytes, &folder)).unwrap_or_else(|payload| Err(Diagnostic::panicked(&*payload)))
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
