//! A PDF that calcert made, and whether it is still as it was sealed.

use serde_json::Value;

use crate::diagnostic::{Diagnostic, Fallible};
use crate::pdf::Inspected;
use crate::pipeline::{Bytes, DCC_NAME, JOB_NAME, RESULTS_NAME, Seal};

pub struct Issued {
    pub pdf: Inspected,
    pub results: Value,
    /// `None` if the keywords have lost it.
    pub seal: Option<Seal>,
    pub bytes: Bytes,
}

pub fn mismatch(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(message).hint("the file is not as it was issued; ask the laboratory for the original")
}

pub fn unreadable(name: &str, cause: &dyn std::fmt::Display) -> Diagnostic {
    mismatch(format!("the attachment {name} is damaged ({cause})"))
}

impl Issued {
    pub fn read(bytes: &[u8]) -> Fallible<Self> {
        // The file may be anyone's, and a library that trips over it must not end a whole run.
        let pdf = std::panic::catch_unwind(|| Inspected::read(bytes))
            .map_err(|payload| Diagnostic::panicked(&*payload))??;
        let results = pdf.attachments.get(RESULTS_NAME).ok_or_else(|| {
            Diagnostic::error("the PDF carries no calcert data")
                .hint("it was not made by calcert, or was printed or converted since; ask for the original file")
        })?;
        let results: Value = serde_json::from_slice(results).map_err(|error| unreadable(RESULTS_NAME, &error))?;
        if !results.is_object() {
            return Err(unreadable(RESULTS_NAME, &"it holds no certificate"));
        }
        let seal = Seal::find(pdf.keywords.as_bytes());
        let bytes = seal.as_ref().map_or(Bytes::NotSealed, |seal| seal.compare_bytes(bytes));
        Ok(Self { pdf, results, seal, bytes })
    }

    pub fn attachment(&self, name: &str) -> Fallible<Option<&str>> {
        let text = |bytes| std::str::from_utf8(bytes).map_err(|error| unreadable(name, &error));
        self.pdf.attachments.get(name).map(|bytes| text(bytes)).transpose()
    }

    pub fn is_draft(&self) -> bool {
        self.results["draft"] == true
    }

    pub fn number(&self) -> Option<&str> {
        self.results["certificate"]["number"].as_str()
    }

    /// The version of calcert that made it.
    pub fn version(&self) -> Option<&str> {
        self.pdf.creator.strip_prefix("calcert ")
    }

    /// Pages that are missing, added or out of order.
    pub fn page_fault(&self) -> Option<String> {
        let (made, now) = (self.seal.as_ref()?.page_count(), self.pdf.pages.len());
        if made != now {
            return Some(format!("the certificate was made with {made} pages, and has {now} now"));
        }
        (!self.pdf.in_order).then(|| "the pages are not in their original order".into())
    }

    /// All that the seal shows to have changed.
    pub fn changes(&self) -> Vec<String> {
        let Some(seal) = &self.seal else { return vec!["the PDF's keywords have lost calcert's seal".into()] };
        if let Some(fault) = self.page_fault() {
            return vec![fault];
        }
        let is_ours = |(name, _): &(&String, _)| [JOB_NAME, RESULTS_NAME, DCC_NAME].contains(&name.as_str());
        let ours = self.pdf.attachments.iter().filter(is_ours).map(|(name, bytes)| (name.as_str(), bytes.as_slice()));
        let mut changes = Vec::new();
        if !seal.holds_for(ours) {
            changes.push("an attachment was changed or removed".into());
        }
        for page in seal.changed_pages(&self.pdf.pages) {
            changes.push(format!("the text of page {page} is not the one that was made with this data"));
        }
        if changes.is_empty() && self.bytes == Bytes::Damaged {
            changes.push("some of the file's bytes have changed since it was made".into());
        }
        changes
    }
}
