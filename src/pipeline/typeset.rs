//! From a prepared job to PDF bytes, with Typst's complaints traced back to the templates.

use std::collections::BTreeSet;

use serde_json::Value;

use super::hash::hash;
use super::left_out;
use super::prepared::Prepared;
use super::printed::{PRINTED_KEY, Printed};
use super::seal::OpenSeal;
use super::stages::{Stages, context};
use crate::diagnostic::{Diagnostic, Location, quoted};
use crate::job::Job;
use crate::pdf::{self, Attachment, Complaint, Document, Fonts, Inspected, Standard};
use crate::render::Design;

const MAX_COMPLAINTS: usize = 10;
/// A last page that ends above this share of its height is nearly empty.
const NEARLY_EMPTY: f64 = 0.3;
const UNKNOWN_FONT: &str = "unknown font family: ";

/// How far to go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Upto {
    Source,
    Pdf,
}

/// As far as typesetting got. A template's author wants the context and the source most when it failed.
#[derive(Default)]
pub struct Made {
    pub context: Option<Value>,
    pub source: Option<String>,
    pub pdf: Option<Vec<u8>>,
}

pub(super) fn date(context: &Value) -> (i32, u8, u8) {
    let part = |name: &str| context["document"][name].as_u64().unwrap_or(1);
    (part("year") as i32, part("month") as u8, part("day") as u8)
}

impl Stages {
    /// Problems are added to `prepared`.
    pub fn make(&mut self, prepared: &mut Prepared, upto: Upto) -> Made {
        let Some((design, fonts)) = self.equip(prepared) else { return Made::default() };
        let json = prepared.certificate.to_json();
        let results = (upto == Upto::Pdf).then(|| json.clone());
        let Some(context) = context(prepared, json, &fonts) else { return Made::default() };
        let source = prepared.problems.take(design.render(&context));
        prepared.problems.extend(source.iter().flat_map(|source| left_out::warnings(&design, &context, source)));
        let mut pdf = None;
        if let Some((source, mut results)) = source.as_ref().zip(results) {
            results[PRINTED_KEY] = serde_json::json!(Printed::of(prepared, &context, &design));
            let attachments = prepared.attachments(&results);
            let (bytes, problems) = self.typeset(&prepared.job, &design, &context, source, &attachments, &[]);
            prepared.problems.extend(problems);
            pdf = bytes;
        }
        Made { context: Some(context), source, pdf }
    }

    fn typeset(
        &mut self,
        job: &Job,
        design: &Design,
        context: &Value,
        source: &str,
        attachments: &[Attachment],
        families: &[String],
    ) -> (Option<Vec<u8>>, Vec<Diagnostic>) {
        let explain = |complaints: &[Complaint], kind: fn(String) -> Diagnostic| {
            explain(complaints, kind, design, context, source)
        };
        let fonts = match self.fonts(job, Some(design), families) {
            Ok(fonts) => fonts,
            Err(errors) => return (None, errors),
        };
        let origin = self.hasher.origin(job, design, &BTreeSet::new());
        let identifier = hash([&origin.job, &origin.language].into_iter().chain(&origin.lab));
        let document = Document {
            source,
            attachments,
            root: job.profile.folder.as_deref(),
            date: date(context),
            identifier: &identifier,
        };
        let mut typeset = match pdf::typeset(&document, &fonts) {
            Ok(typeset) => typeset,
            Err(errors) => return (None, explain(&errors, Diagnostic::error)),
        };
        // Only now is it known that a template wants one of the system's fonts.
        let unknown: BTreeSet<String> = typeset
            .warnings
            .iter()
            .filter_map(|warning| warning.message.strip_prefix(UNKNOWN_FONT).map(Into::into))
            .collect();
        if families.is_empty() && !unknown.is_empty() {
            return self.typeset(job, design, context, source, attachments, &Vec::from_iter(unknown));
        }
        let closer = is_worth_tightening(&typeset).then(|| tight_source(design, context)).flatten();
        let closer = closer.as_deref().map(|source| Document { source, ..document });
        let shorter = closer.as_ref().and_then(|document| pdf::typeset(document, &fonts).ok());
        if let Some(shorter) = shorter.filter(|shorter| shorter.page_count() < typeset.page_count()) {
            typeset = shorter;
        }
        let (files, number) = (typeset.files_used(), job.facts.certificate.number().filter(|_| !job.draft));
        let origin = self.hasher.origin(job, design, &files);
        let seal = OpenSeal::new(&origin, number, &files, attachments, typeset.page_count());
        typeset.add_keyword(&seal.keyword());
        let mut warnings = explain(&typeset.warnings, Diagnostic::warning);
        if let Some((page, text)) = typeset.off_the_page() {
            let message = format!("text runs off page {page}: {}", quoted(&text));
            let hint = "shorten that text, or move it to `remarks`";
            // A lab's own template may mean it.
            if design.own.is_empty() {
                return (None, vec![Diagnostic::error(message).hint(hint)]);
            }
            warnings.push(Diagnostic::warning(message).hint(hint));
        }
        let exported = typeset.export(Standard::Accessible).or_else(|lacks| {
            let bytes = typeset.export(Standard::Basic)?;
            let lacks = explain(&lacks[..lacks.len().min(1)], Diagnostic::warning).into_iter();
            warnings.extend(
                lacks.map(|warning| warning.hint("the certificate is PDF/A-3b, and not PDF/A-3a with PDF/UA-1")),
            );
            Ok::<_, Vec<Complaint>>(bytes)
        });
        let mut bytes = match exported {
            Ok(bytes) => bytes,
            Err(errors) => return (None, explain(&errors, Diagnostic::error)),
        };
        match typeset
            .page_texts()
            .map_or_else(|| Inspected::read(&bytes).map(|pdf| pdf.pages), |pages| Ok(pages.into()))
        {
            Ok(pages) => seal.close(&mut bytes, &pages),
            Err(error) => return (None, vec![error]),
        }
        (Some(bytes), warnings)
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

pub(super) fn explain(
    complaints: &[Complaint],
    kind: fn(String) -> Diagnostic,
    design: &Design,
    context: &Value,
    source: &str,
) -> Vec<Diagnostic> {
    let complaints = &complaints[..complaints.len().min(MAX_COMPLAINTS)];
    if complaints.is_empty() {
        return Vec::new();
    }
    let offsets: Vec<usize> = complaints.iter().map(|complaint| complaint.offset.unwrap_or(0)).collect();
    let explained = complaints.iter().zip(design.origins(context, &offsets)).map(|(complaint, origin)| {
        let place = complaint
            .elsewhere
            .clone()
            .or(origin.filter(|_| complaint.offset.is_some()))
            .unwrap_or_else(|| design.name.clone());
        let line = complaint.offset.and_then(|offset| source.get(..offset)).map(|before| before.matches('\n').count());
        let generated = line.map(|line| {
            format!(
                "generated line {} is: {}",
                line + 1,
                source.lines().nth(line).unwrap_or_default().trim().chars().take(200).collect::<String>()
            )
        });
        let hints = generated
            .into_iter()
            .chain(complaint.hints.iter().cloned())
            .chain(["`--emit typ` writes the generated source".into()]);
        hints.fold(kind(format!("Typst: {}", complaint.message)).at(&Location::file(place)), Diagnostic::hint)
    });
    // One unclosed bracket upsets all that follows it; the lab's own line is the one to look at.
    let mut explained: Vec<Diagnostic> = explained.collect();
    explained.sort_by_key(|problem| problem.location.as_ref().is_some_and(|place| place.starts_with("builtin/")));
    explained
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
