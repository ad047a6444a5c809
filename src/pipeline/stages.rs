//! The design and the fonts of a job, kept from one job to the next.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::origin::Hasher;
use super::prepared::Prepared;
use crate::diagnostic::{Diagnostic, Fallible, Located, Location};
use crate::input::{self, Unsaved};
use crate::job::Job;
use crate::pdf::{FONT_FOLDER, FontSet, Fonts};
use crate::render::{self, Design};

#[derive(Default)]
pub struct Stages {
    /// In place of the profile's.
    template: Option<String>,
    unsaved: Unsaved,
    designs: HashMap<(Option<PathBuf>, String), Fallible<Arc<Design>>>,
    pub hasher: Hasher,
    fonts: Fonts,
}

impl Stages {
    pub fn new(template: Option<String>) -> Self {
        Self { template, ..Self::default() }
    }

    /// Forgets all that came from the lab's files, which may have changed.
    pub fn start_afresh(&mut self, unsaved: Unsaved) {
        let mut fonts = std::mem::take(&mut self.fonts);
        fonts.forget_the_labs();
        *self = Self { unsaved, fonts, ..Self::default() };
    }

    pub fn design(&mut self, job: &Job) -> Fallible<Arc<Design>> {
        let named = |value: &str| Located { value: value.into(), at: Location::file("--template") };
        let name = self
            .template
            .as_deref()
            .map(named)
            .or(job.profile.style.template.clone())
            .unwrap_or_else(|| named("standard"));
        let folder = &job.profile.folder;
        self.designs
            .entry((folder.clone(), name.value.clone()))
            .or_insert_with(|| {
                Design::load(&name, folder.as_deref(), |path| template_text(path, folder.as_deref(), &self.unsaved))
                    .map(Arc::new)
            })
            .clone()
    }

    /// Fonts for every character of the job and its wording, and for the `other` families that a template names.
    pub(super) fn fonts(
        &mut self,
        job: &Job,
        design: Option<&Design>,
        other: &[String],
    ) -> Result<Arc<FontSet>, Vec<Diagnostic>> {
        if input::is_confined() {
            Fonts::files(job.profile.folder.as_deref()).iter().try_for_each(|file| input::check_inside(file))?;
        }
        let style = &job.profile.style;
        let wording = job.languages.iter().flat_map(|language| language.words.values().map(String::as_str));
        let templates = design.iter().flat_map(|design| design.own.values().map(String::as_str));
        let texts = job.texts.iter().map(|text| text.as_str()).chain(wording).chain(templates);
        let characters: BTreeSet<char> = texts.flat_map(str::chars).filter(|c| !c.is_ascii()).collect();
        let fonts = self.fonts.set(
            job.profile.folder.as_deref(),
            style.font.as_ref().map(|font| font.as_str()),
            other,
            &characters,
        )?;

        let where_to = format!("put a font file into {FONT_FOLDER}/ beside lab.toml");
        let chinese = format!(
            "for Chinese, {where_to}, or install Noto Sans CJK SC (Debian: fonts-noto-cjk or fonts-wqy-microhei; Windows: Microsoft YaHei)"
        );
        let lacking = |text: &str| text.chars().find(|c| !c.is_ascii() && !fonts.has(*c));
        let no_glyph = |c: char| {
            let hint = if ('\u{2e80}'..='\u{9fff}').contains(&c) {
                chinese.clone()
            } else {
                format!("replace it, or {where_to}")
            };
            Diagnostic::error(format!("no font has the character `{c}` (U+{:04X})", c as u32)).hint(hint)
        };
        let unknown = style.font.iter().filter(|font| !fonts.has_family(font)).map(|font| {
            Diagnostic::error(format!("the font `{}` was not found", font.value)).at(&font.at).hint(format!("{where_to}, or install it; built in are Noto Sans, DejaVu Sans, Libertinus Serif and New Computer Modern"))
        });
        let in_wording = job.languages.iter().filter_map(|language| {
            let error = no_glyph(language.words.values().find_map(|word| lacking(word))?);
            Some(
                Diagnostic {
                    message: format!("{}, which the language `{}` needs", error.message, language.code),
                    ..error
                }
                .at(&job.at),
            )
        });
        let in_texts = job.texts.iter().filter_map(|text| Some(no_glyph(lacking(text)?).at(&text.at)));
        let errors: Vec<Diagnostic> = unknown.chain(in_wording).chain(in_texts).collect();
        if errors.is_empty() { Ok(fonts) } else { Err(errors) }
    }

    /// The design and the fonts; `None` if the job has an error by now.
    pub(super) fn equip(&mut self, prepared: &mut Prepared) -> Option<(Arc<Design>, Arc<FontSet>)> {
        let design = prepared.problems.take(self.design(&prepared.job));
        let fonts =
            self.fonts(&prepared.job, design.as_deref(), &[]).map_err(|errors| prepared.problems.extend(errors)).ok();
        design.zip(fonts).filter(|_| !prepared.problems.has_errors())
    }
}

/// `None` if the lab has no such template.
pub(super) fn template_text(path: &Path, lab: Option<&Path>, unsaved: &Unsaved) -> Fallible<Option<String>> {
    if let Some(text) = unsaved.get(path) {
        return Ok(Some(text));
    }
    let Some(found) = path.canonicalize().ok().filter(|found| found.is_file()) else { return Ok(None) };
    if !lab.and_then(|lab| lab.canonicalize().ok()).is_some_and(|lab| found.starts_with(lab)) {
        return Err(Diagnostic::error("the template lies outside the lab's folder")
            .at(&Location::file(path))
            .hint("copy it into templates/"));
    }
    input::read_text(path).map(Some)
}

/// The template's context. A table that will be set very small gets a warning.
pub(super) fn context(prepared: &mut Prepared, json: serde_json::Value, fonts: &FontSet) -> Option<serde_json::Value> {
    const MANY_COLUMNS: usize = 14;
    let context = render::context(&prepared.certificate, json, prepared.words(), &fonts.families);
    let mut context = prepared.problems.take(context)?;
    for (index, series) in prepared.job.series.iter().enumerate() {
        let columns = context["series"][index]["table"]["columns"].as_array().map_or(0, Vec::len);
        if let Some(first) = series.points.first().filter(|_| columns >= MANY_COLUMNS) {
            let warning = Diagnostic::warning(format!("the table has {columns} columns, so its type will be small"))
                .at(&first.at);
            prepared
                .problems
                .push(warning.hint("split the series, or leave columns out with `hide_columns` in lab.toml"));
        }
    }
    // Without their places, which would make the bytes depend on the working folder.
    context["warnings"] = prepared.problems.iter().map(|problem| problem.message.clone()).collect();
    Some(context)
}
