//! `calcert verify`

use std::path::{Path, PathBuf};

use serde_json::json;

use super::{Done, terminal};
use crate::archive::verify::{Report, verify};
use crate::archive::{file_name, write};
use crate::certificate::without_nulls;
use crate::diagnostic::{Diagnostic, Fallible, Location, printable};
use crate::input;
use crate::pdf::Inspected;

/// Recomputes certificates from the data inside them, and checks the pages against it
#[derive(clap::Args)]
#[command(after_help = "\
This shows that a certificate is consistent, not who issued it. Only a digital signature shows that.

Example:
  calcert verify K-2026-0142.pdf --extract data")]
pub struct Arguments {
    /// Certificates that calcert made
    #[arg(required = true, value_name = "PDF")]
    files: Vec<PathBuf>,
    /// Write the attachments to this folder; for several PDFs, to one folder each within it
    #[arg(long, value_name = "DIR")]
    extract: Option<PathBuf>,
    /// Print one line of JSON for each PDF
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Done {
    let mut failed = 0;
    for path in &arguments.files {
        let checked = std::panic::catch_unwind(|| check(path, arguments));
        let (report, errors) = match checked.unwrap_or_else(|payload| Err(Diagnostic::panicked(&*payload))) {
            Ok(report) => {
                let errors = report.errors.clone();
                (Some(report), errors)
            }
            Err(error) => (None, vec![error]),
        };
        failed += usize::from(!errors.is_empty());
        errors.iter().for_each(|error| terminal::problem(&error.clone().at(&Location::file(path))));
        terminal::result(&match report {
            report if arguments.json => as_json(path, report, &errors),
            Some(report) if errors.is_empty() => printable(&format!("{}: {}", path.display(), describe(&report))),
            _ => printable(&format!("{}: FAILED", path.display())),
        })?;
    }
    if failed < arguments.files.len() && !arguments.json {
        terminal::result(
            "This shows that a certificate is consistent, not who issued it. Only a digital signature shows that.",
        )?;
    }
    Ok(failed == 0)
}

fn check(path: &Path, arguments: &Arguments) -> Fallible<Report> {
    let bytes = input::read_bytes(path)?;
    match &arguments.extract {
        Some(folder) if arguments.files.len() == 1 => extract(&bytes, folder)?,
        Some(folder) => extract(&bytes, &folder.join(path.file_stem().unwrap_or_default()))?,
        None => {}
    }
    verify(&bytes)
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

fn as_json(path: &Path, report: Option<Report>, errors: &[Diagnostic]) -> String {
    let mut json = report.map_or(json!({}), |report| json!(report));
    json["file"] = path.display().to_string().into();
    json["consistent"] = errors.is_empty().into();
    json["errors"] = errors.iter().map(|error| error.message.clone()).collect();
    without_nulls(json).to_string()
}
