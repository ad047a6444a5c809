//! `calcert verify`

use std::path::{Path, PathBuf};

use super::{Done, terminal};
use crate::archive::verify::{Verified, verify};
use crate::archive::{file_name, write};
use crate::diagnostic::{Diagnostic, Location, printable};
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
}

pub fn run(arguments: &Arguments) -> Done {
    let mut failed = 0;
    for path in &arguments.files {
        let own = |folder: &PathBuf| {
            if arguments.files.len() == 1 { folder.clone() } else { folder.join(path.file_stem().unwrap_or_default()) }
        };
        let checked = std::panic::catch_unwind(|| check(path, arguments.extract.as_ref().map(own)));
        let line = match checked.unwrap_or_else(|payload| Err(vec![Diagnostic::panicked(&*payload)])) {
            Ok(Verified { certificate, has_dcc }) => format!(
                "consistent: in {}{}, the job, the results{} and the pages agree (points: {})",
                certificate.facts.certificate.number().unwrap_or("no number"),
                if certificate.draft { " (a draft)" } else { "" },
                if has_dcc { ", the DCC" } else { "" },
                certificate.points().count(),
            ),
            Err(errors) => {
                failed += 1;
                errors.into_iter().for_each(|error| terminal::problem(&error.at(&Location::file(path))));
                "FAILED".into()
            }
        };
        terminal::result(&printable(&format!("{}: {line}", path.display())))?;
    }
    if failed < arguments.files.len() {
        terminal::result(
            "This shows that a certificate is consistent, not who issued it. Only a digital signature shows that.",
        )?;
    }
    Ok(failed == 0)
}

fn check(path: &Path, extract: Option<PathBuf>) -> Result<Verified, Vec<Diagnostic>> {
    let pdf = Inspected::read(&input::read_bytes(path)?)?;
    for (target, bytes) in extract
        .iter()
        .flat_map(|folder| pdf.attachments.iter().map(|(name, bytes)| (folder.join(file_name::safe(name)), bytes)))
    {
        if std::fs::read(&target).is_ok_and(|existing| existing != *bytes) {
            return Err(vec![
                Diagnostic::error("the file exists and differs from the attachment")
                    .at(&Location::file(target))
                    .hint("extract into a new folder"),
            ]);
        }
        write::replace(&target, bytes)?;
    }
    verify(&pdf)
}
