//! From a prepared job to PDF bytes, or to pages for the screen.

use std::collections::BTreeSet;

use serde_json::Value;

use super::complaints::explain;
use super::hash::hash;
use super::left_out;
use super::prepared::Prepared;
use super::printed::{PRINTED_KEY, Printed};
use super::seal::OpenSeal;
use super::stages::{Stages, context};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::job::Job;
use crate::pdf::{self, Attachment, Complaint, Document, Fonts, Inspected, Picture, Standard};
use crate::render::Design;

/// The app shows no more pages than this.
const MAX_PICTURES: usize = 20;
/// A last page that ends above this share of its height is nearly empty.
const NEARLY_EMPTY: f64 = 0.3;
const UNKNOWN_FONT: &str = "unknown font family: ";

/// How far to go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Upto {
    Source,
    Pictures,
    Pdf,
}

/// As far as typesetting got. A template's author wants the context and the source most when it failed.
#[derive(Default)]
pub struct Made {
    pub context: Option<Value>,
    pub source: Option<String>,
    pub pdf: Option<Vec<u8>>,
    pub pictures: Vec<Picture>,
    pub page_count: usize,
}

pub(super) fn date(context: &Value) -> (i32, u8, u8) {
    let part = |name: &str| context["document"][name].as_u64().unwrap_or(1);
    (part("year") as i32, part("month") as u8, part("day") as u8)
}

/// A filled template, with all that goes into its pages.
#[derive(Clone, Copy)]
struct Filled<'a> {
    job: &'a Job,
    design: &'a Design,
    context: &'a Value,
    source: &'a str,
    attachments: &'a [Attachment],
}

impl Filled<'_> {
    fn explain(&self, complaints: &[Complaint], kind: fn(String) -> Diagnostic) -> Vec<Diagnostic> {
        explain(complaints, kind, self.design, self.context, self.source)
    }
}

/// Lets the app tell which point a row of the page is.
fn add_anchors(context: &mut Value) {
    for (index, series) in context["series"].as_array_mut().into_iter().flatten().enumerate() {
        for (point, row) in series["table"]["rows"].as_array_mut().into_iter().flatten().enumerate() {
            row["anchor"] = format!("{index} {point}").into();
        }
    }
}

impl Stages {
    /// Problems are added to `prepared`.
    pub fn make(&mut self, prepared: &mut Prepared, upto: Upto) -> Made {
        let Some((design, fonts)) = self.equip(prepared) else { return Made::default() };
        let json = prepared.certificate.to_json();
        let results = (upto == Upto::Pdf).then(|| json.clone());
        let Some(mut context) = context(prepared, json, &fonts) else { return Made::default() };
        if upto == Upto::Pictures {
            add_anchors(&mut context);
        }
        let source = prepared.problems.take(design.render(&context));
        prepared.problems.extend(source.iter().flat_map(|source| left_out::warnings(&design, &context, source)));
        let mut made = Made::default();
        if let Some(source) = source.as_deref().filter(|_| upto != Upto::Source) {
            let attachments = results.map_or_else(Vec::new, |mut results| {
                results[PRINTED_KEY] = serde_json::json!(Printed::of(prepared, &context, &design));
                prepared.attachments(&results)
            });
            let filled =
                Filled { job: &prepared.job, design: &design, context: &context, source, attachments: &attachments };
            match self.typeset(filled, upto, &[]) {
                Ok((output, warnings)) => {
                    made = output;
                    prepared.problems.extend(warnings);
                }
                Err(errors) => prepared.problems.extend(errors),
            }
        }
        Made { context: Some(context), source, ..made }
    }

    /// With the warnings. `families` are those of the system's fonts that the template has turned out to name.
    fn typeset(
        &mut self,
        filled: Filled,
        upto: Upto,
        families: &[String],
    ) -> Result<(Made, Vec<Diagnostic>), Vec<Diagnostic>> {
        let Filled { job, design, context, source, attachments } = filled;
        let fonts = self.fonts(job, Some(design), families)?;
        let origin = self.hasher.origin(job, design, &BTreeSet::new());
        let identifier = hash([&origin.job, &origin.language].into_iter().chain(&origin.lab));
        let document = Document {
            source,
            attachments,
            root: job.profile.folder.as_deref(),
            date: date(context),
            identifier: &identifier,
        };
        let mut typeset =
            pdf::typeset(&document, &fonts).map_err(|errors| filled.explain(&errors, Diagnostic::error))?;
        let unknown: BTreeSet<String> = typeset
            .warnings
            .iter()
            .filter_map(|warning| warning.message.strip_prefix(UNKNOWN_FONT).map(Into::into))
            .collect();
        if families.is_empty() && !unknown.is_empty() {
            return self.typeset(filled, upto, &Vec::from_iter(unknown));
        }
        let mut warnings = filled.explain(&typeset.warnings, Diagnostic::warning);
        let closer = is_worth_tightening(&typeset).then(|| tight_source(design, context)).flatten();
        let closer = closer.as_deref().map(|source| Document { source, ..document });
        let shorter = closer.as_ref().and_then(|document| pdf::typeset(document, &fonts).ok());
        if let Some(shorter) = shorter.filter(|shorter| shorter.page_count() < typeset.page_count()) {
            typeset = shorter;
        }
        warnings.extend(check_edges(&typeset, design)?);
        let mut made = Made { page_count: typeset.page_count(), ..Made::default() };
        match upto {
            Upto::Pictures => made.pictures = typeset.pictures(MAX_PICTURES),
            Upto::Pdf | Upto::Source => made.pdf = Some(self.seal_and_export(typeset, filled, &mut warnings)?),
        }
        Ok((made, warnings))
    }

    fn seal_and_export(
        &mut self,
        mut typeset: pdf::Typeset,
        filled: Filled,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Vec<u8>, Vec<Diagnostic>> {
        let Filled { job, design, attachments, .. } = filled;
        let (files, number) = (typeset.files_used(), job.facts.certificate.number().filter(|_| !job.draft));
        let origin = self.hasher.origin(job, design, &files);
        let seal = OpenSeal::new(&origin, number, &files, attachments, typeset.page_count());
        typeset.add_keyword(&seal.keyword());
        let mut bytes = match typeset.export(Standard::Accessible) {
            Ok(bytes) => bytes,
            Err(lacks) => {
                let lack = filled.explain(&lacks[..lacks.len().min(1)], Diagnostic::warning).into_iter();
                warnings.extend(
                    lack.map(|warning| warning.hint("the certificate is PDF/A-3b, and not PDF/A-3a with PDF/UA-1")),
                );
                typeset.export(Standard::Basic).map_err(|errors| filled.explain(&errors, Diagnostic::error))?
            }
        };
        let pages = match typeset.page_texts() {
            Some(pages) => pages.into(),
            None => Inspected::read(&bytes)?.pages,
        };
        seal.close(&mut bytes, &pages);
        Ok(bytes)
    }
}

/// Text beyond the paper is an error, but a lab's own template may mean it.
fn check_edges(typeset: &pdf::Typeset, design: &Design) -> Fallible<Option<Diagnostic>> {
    let Some((page, text)) = typeset.off_the_page() else { return Ok(None) };
    let message = format!("text runs off page {page}: {}", quoted(&text));
    let hint = "shorten that text, or move it to `remarks`";
    if design.own.is_empty() {
        Err(Diagnostic::error(message).hint(hint))
    } else {
        Ok(Some(Diagnostic::warning(message).hint(hint)))
    }
}

fn is_worth_tightening(typeset: &pdf::Typeset) -> bool {
    // A whole job on one sheet is worth more.
    let least = if typeset.page_count() == 2 { NEARLY_EMPTY * 1.5 } else { NEARLY_EMPTY };
    typeset.page_count() > 1 && typeset.end().is_some_and(|end| end < least)
}

fn tight_source(design: &Design, context: &Value) -> Option<String> {
    let mut context = context.clone();
    context["document"]["is_tight"] = true.into();
    design.render(&context).ok()
}

/// The PDF of `calcert self-test`, from its context.
pub fn self_test_record(mut context: Value) -> Result<Vec<u8>, Vec<Diagnostic>> {
    let characters = context.to_string().chars().collect();
    let (design, fonts) = (Design::self_test()?, Fonts::default().set(None, None, &[], &characters)?);
    context["style"]["fonts"] = fonts.families.clone().into();
    let source = design.render(&context)?;
    let document =
        Document { source: &source, attachments: &[], root: None, date: date(&context), identifier: &source };
    pdf::typeset(&document, &fonts)
        .and_then(|typeset| typeset.export(Standard::Accessible))
        .map_err(|errors| explain(&errors, Diagnostic::error, &design, &context, &source))
}
