//! What a certificate was made from, as hashes. They cover only the user's files, never calcert's version or its
//! built-in designs.

use std::collections::{BTreeSet, HashMap};
use std::path::{Component, Path, PathBuf};

use super::hash::hash;
use crate::job::Job;
use crate::pdf::Fonts;
use crate::render::Design;

/// What a lab may change without making the job another, in the order of [`Origin::lab`].
const LAB_PARTS: [&str; 5] =
    ["name, address or contact", "wording", "style or output", "template", "logo, font or other file"];

#[derive(Clone, Debug)]
pub struct Origin {
    /// In whichever language.
    pub job: String,
    pub language: String,
    pub lab: Vec<String>,
}

impl Origin {
    /// The names of the lab's parts that differ.
    pub fn lab_changes(&self, other: &Self) -> Vec<&'static str> {
        let differs = |index: &usize| self.lab.get(*index) != other.lab.get(*index);
        (0..LAB_PARTS.len()).filter(differs).map(|index| LAB_PARTS[index]).collect()
    }
}

/// Hashes each of the lab's files once.
#[derive(Default)]
pub struct Hasher {
    files: HashMap<PathBuf, String>,
    font_folders: HashMap<Option<PathBuf>, String>,
}

/// Those of `files` that lie inside the lab's folder. Their names may come from a PDF.
fn paths<'a>(job: &'a Job, files: &'a BTreeSet<String>) -> impl Iterator<Item = PathBuf> + 'a {
    let is_inside = |file: &&String| Path::new(file).components().all(|part| matches!(part, Component::Normal(_)));
    files.iter().filter(is_inside).filter_map(|file| Some(job.profile.folder.as_ref()?.join(file)))
}

fn templates(design: &Design) -> impl Iterator<Item = &str> {
    design.own.iter().flat_map(|(name, source)| [name.as_str(), source])
}

fn languages(job: &Job) -> impl Iterator<Item = &str> {
    job.languages.iter().map(|language| language.record.as_str())
}

fn raw_data(job: &Job) -> &'static str {
    if job.profile.raw_data { "raw data" } else { "" }
}

impl Hasher {
    /// `files` are those that went into the pages: logos, signatures, fonts and the like.
    pub fn origin(&mut self, job: &Job, design: &Design, files: &BTreeSet<String>) -> Origin {
        let record = &job.profile.record;
        // A file that is gone has changed.
        let of_file = |path: &PathBuf| hash(std::fs::read(path));
        let contents = paths(job, files).map(|path| self.files.entry(path).or_insert_with_key(of_file).clone());
        let lab: [String; LAB_PARTS.len()] = [
            hash([&record.details]),
            hash(languages(job).chain([record.wording.as_str()])),
            hash([&record.style, raw_data(job)]),
            hash(templates(design).chain([design.name.as_str()])),
            hash(contents.chain([record.images.clone()])),
        ];
        Origin {
            job: hash([&job.record.in_any_language]),
            language: job.facts.certificate.language.clone(),
            lab: lab.map(|part| part[..10].to_owned()).into(),
        }
    }

    /// Whether `sealed`, the one hash in a seal of version 1, is that of this job and this lab.
    pub fn is_everything(&mut self, sealed: &str, job: &Job, design: &Design, files: &BTreeSet<String>) -> bool {
        let of_fonts = |folder: &Option<PathBuf>| {
            hash(Fonts::files(folder.as_deref()).iter().filter_map(|file| std::fs::read(file).ok()))
        };
        let with_fonts = |fonts: &str| {
            let own = [job.record.given.as_str(), &job.profile.record.whole, raw_data(job), &design.name, fonts];
            let texts =
                own.into_iter().chain(languages(job)).chain(templates(design)).map(|text| text.as_bytes().to_vec());
            hash(texts.chain(paths(job, files).map(|path| std::fs::read(path).unwrap_or_default())))
        };
        let fonts = self.font_folders.entry(job.profile.folder.clone()).or_insert_with_key(of_fonts);
        // It covers all of the lab's fonts. If there were none then, the certificate uses none of today's.
        with_fonts(fonts) == sealed || with_fonts(&of_fonts(&None)) == sealed
    }
}
