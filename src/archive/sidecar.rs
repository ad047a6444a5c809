//! The files that calcert writes again and again: those beside a PDF, drafts and the validation record. Each may take
//! the place only of an earlier one of its kind.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::issued::Issued;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::read_bytes;
use crate::pdf::{Inspected, is_signed};
use crate::pipeline::is_label;

/// A file beside the PDF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Emit {
    /// The generated Typst source
    Typ,
    /// All that the template sees
    Json,
    /// The Digital Calibration Certificate
    Dcc,
    /// The calibration sticker
    Label,
}

impl Emit {
    pub fn beside(self, pdf: &Path) -> PathBuf {
        pdf.with_extension(match self {
            Self::Typ => "typ",
            Self::Json => "json",
            Self::Dcc => "xml",
            Self::Label => "label.pdf",
        })
    }

    fn made(self, bytes: &[u8]) -> bool {
        let text = String::from_utf8_lossy(bytes);
        match self {
            Self::Typ => text.starts_with("#set document(") && text.contains("number-width: \"tabular\""),
            Self::Json => serde_json::from_slice::<Value>(bytes)
                .is_ok_and(|json| ["format", "statements", "words"].iter().all(|key| json.get(key).is_some())),
            Self::Label => is_label(bytes),
            Self::Dcc => text.contains("<dcc:digitalCalibrationCertificate") && text.contains(">calcert</dcc:content>"),
        }
    }

    pub fn check_target(self, pdf: &Path) -> Fallible<()> {
        check(&self.beside(pdf), |bytes| self.made(bytes), "one that --emit wrote")
    }
}

/// A PDF, and what calcert wrote beside it.
pub fn with_those_beside(pdf: &Path) -> Vec<PathBuf> {
    let is_there = |emit: &&Emit| read_bytes(&emit.beside(pdf)).is_ok_and(|bytes| emit.made(&bytes));
    let beside = <Emit as clap::ValueEnum>::value_variants().iter().filter(is_there).map(|emit| emit.beside(pdf));
    [pdf.to_path_buf()].into_iter().chain(beside).collect()
}

pub fn check_draft_target(path: &Path) -> Fallible<()> {
    let is_draft = |bytes: &[u8]| !is_signed(bytes) && Issued::read(bytes).is_ok_and(|issued| issued.is_draft());
    check(path, is_draft, "an unsigned draft")
}

/// `title` is how the title of a record begins.
pub fn check_record_target(path: &Path, title: &str) -> Fallible<()> {
    let is_record = |pdf: Inspected| {
        pdf.creator.starts_with("calcert") && pdf.title.starts_with(title) && pdf.attachments.is_empty()
    };
    check(
        path,
        |bytes| !is_signed(bytes) && Inspected::read(bytes).is_ok_and(is_record),
        "an unsigned validation record",
    )
}

fn check(path: &Path, is_of_its_kind: impl Fn(&[u8]) -> bool, kind: &str) -> Fallible<()> {
    if path.symlink_metadata().is_err() {
        return Ok(());
    }
    let bytes = read_bytes(path)?;
    if bytes.is_empty() || is_of_its_kind(&bytes) {
        return Ok(());
    }
    Err(Diagnostic::error(format!("the file exists and is not {kind}"))
        .at(&Location::file(path))
        .hint("calcert does not overwrite it; move it away, or choose another name or folder with -o"))
}
