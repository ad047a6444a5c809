//! From a certificate's results to the PDF of its label.

use serde_json::Value;

use super::complaints::explain;
use super::stages::{Stages, template_text};
use super::typeset::date;
use crate::diagnostic::{Diagnostic, Location};
use crate::input::Unsaved;
use crate::job::Job;
use crate::pdf::{self, Document, Standard};
use crate::render::{self, Design, Words};

/// The keyword by which a label is known.
const KEYWORD: &str = "calcert-label";

pub fn is_label(pdf: &[u8]) -> bool {
    memchr::memmem::find(pdf, KEYWORD.as_bytes()).is_some()
        && pdf::Inspected::read(pdf).is_ok_and(|pdf| pdf.keywords == KEYWORD && pdf.attachments.is_empty())
}

pub struct Label {
    pub pdf: Vec<u8>,
    pub warning: Option<Diagnostic>,
}

fn due_date_warning(job: &Job, results: &Value) -> Option<Diagnostic> {
    let at = job.facts.certificate.recalibration_due.as_ref().map_or(&job.at, |date| &date.at);
    (render::is_failed(results) && results["certificate"]["recalibration_due"].is_string()).then(|| {
        Diagnostic::warning("the item failed, but has a due date; its label leaves that out")
            .at(at)
            .hint("remove `recalibration_due`, unless the customer wants it on the certificate")
    })
}

impl Stages {
    /// `job` gives the lab and the languages, and `results` is the certificate's JSON.
    pub fn label(&mut self, job: &Job, results: &Value) -> Result<Label, Vec<Diagnostic>> {
        let root = job.profile.folder.as_deref();
        let design = Design::label(root, |path| template_text(path, root, &Unsaved::default()))?;
        let fonts = self.fonts(job, Some(&design), &[])?;
        let words = Words { languages: &job.languages, profile: &job.profile };
        let context = render::label_context(results, words, &fonts.families)?;
        let source = design.render(&context)?;
        if render::is_failed(results) && !shows_failure(&design, &context, &source) {
            return Err(Diagnostic::error("the item failed, but its label would look like that of one that passed")
                .at(&Location::file(&design.name))
                .hint("print `label.status` in the template, or test `label.is_failed`")
                .into());
        }
        let document = Document { source: &source, attachments: &[], root, date: date(&context), identifier: &source };
        let explained = |errors: Vec<pdf::Complaint>| explain(&errors, Diagnostic::error, &design, &context, &source);
        let mut typeset = pdf::typeset(&document, &fonts).map_err(explained)?;
        if typeset.page_count() > 1 || typeset.off_the_page().is_some() {
            let label = &job.profile.label;
            return Err(Diagnostic::error(format!(
                "the text does not fit on a label of {} mm by {} mm",
                label.width, label.height
            ))
            .hint("set a larger `width` and `height` under [label] in lab.toml, or qr = \"none\"")
            .into());
        }
        typeset.add_keyword(KEYWORD);
        let pdf =
            typeset.export(Standard::Accessible).or_else(|_| typeset.export(Standard::Basic)).map_err(explained)?;
        Ok(Label { pdf, warning: due_date_warning(job, results) })
    }
}

/// The template is filled once more as if the item had passed.
fn shows_failure(design: &Design, context: &Value, source: &str) -> bool {
    let mut passed = context.clone();
    passed["verdict"] = "pass".into();
    passed["label"]["is_failed"] = false.into();
    passed["label"]["status"] = context["words"]["label_calibrated"].clone();
    design.render(&passed).is_ok_and(|other| other != source)
}
