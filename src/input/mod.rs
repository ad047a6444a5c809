//! TOML, workbooks, CSV and layouts into a `Job`.
//!
//! [`find`] makes one located [`tree`] from any file. [`typed`] checks it against the [`keys`] and makes the job.

mod cell_units;
mod encoding;
mod evidence;
mod file;
mod find;
mod keys;
mod recognise;
pub mod starter;
mod tree;
mod typed;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use file::{
    MAX_FILE, Unsaved, check_inside, confine, folder_of, is_confined, outside_the_folder, patiently,
    read as read_bytes, read_text, too_large,
};
pub use find::procedure::FOLDER as PROCEDURE_FOLDER;
pub use find::procedure::built_in::ALL as PROCEDURES;
pub use find::source::{REPORT_COLUMNS, is_report_workbook, layout_beside, starts_like_a_report};
pub use find::used::address;
pub use recognise::Recognised;
use serde::{Deserialize, Serialize};
pub use typed::languages::FOLDER as LANGUAGE_FOLDER;
pub use typed::profile::{FILE_NAME as PROFILE_NAME, find as find_profile};
pub use typed::register::is_register;
pub use typed::schema;

use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located, Location};
use crate::job::{FORMAT, Job, Language};

use find::layout::form::Landmarks;
use find::propose::{self, Proposal};
use find::source::{self, Source};
use find::used::Used;
use find::{split, toml_tree};
use tree::{Node, Raw};
use typed::check::{self, Checked};
use typed::decode::Decoder;
use typed::fields::Fields;
use typed::profile::{self, LabFile};
use typed::{languages, limits, numerals, record, register};

pub const MAX_POINTS: usize = 10_000;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Options {
    pub lab: Option<PathBuf>,
    pub layout: Option<PathBuf>,
    pub language: Option<String>,
    pub draft: bool,
    pub unsaved: Unsaved,
}

impl Options {
    pub fn draft() -> Self {
        Self { draft: true, ..Self::default() }
    }
}

/// A job as far as it could be read. It is whole only if `problems` has no error.
#[derive(Clone)]
pub struct Read {
    pub job: Job,
    pub problems: Diagnostics,
}

/// What a file holds.
pub enum Contents {
    Jobs(Box<Jobs>),
    /// A layout, a procedure, a file of points or a report: what it is, and what to do with it instead.
    Other(Diagnostic),
}

/// The certificates of one file. Each is decoded when it is asked for, so a large file costs little memory.
pub struct Jobs {
    trees: Vec<Node>,
    source: Source,
    lab: Arc<LabFile>,
    options: Options,
}

/// Reads files, and each `lab.toml` only once.
pub struct Reader {
    options: Options,
    labs: HashMap<Option<PathBuf>, Result<Arc<LabFile>, Vec<Diagnostic>>>,
}

impl Reader {
    pub fn new(options: Options) -> Self {
        Self { options, labs: HashMap::new() }
    }

    fn lab(&mut self, input: &Path) -> Result<Arc<LabFile>, Vec<Diagnostic>> {
        let found = self.options.lab.clone().or_else(|| profile::find(input));
        let read = |path: &Option<PathBuf>| {
            path.as_deref()
                .map_or_else(|| Ok(LabFile::empty()), |path| LabFile::read(path, &self.options.unsaved))
                .map(Arc::new)
        };
        self.labs.entry(found).or_insert_with_key(read).clone()
    }

    /// A layout for a lab's own workbook, which gives a job that has no `first_error`.
    pub fn propose(
        &mut self,
        path: &Path,
        first_error: &dyn Fn(Read) -> Option<Diagnostic>,
    ) -> Result<Proposal, Vec<Diagnostic>> {
        let lab = self.lab(path)?;
        if lab.problems.has_errors() {
            return Err(lab.problems.clone().into_vec());
        }
        let (workbook, source) = Source::open(path, &file::read(path)?, lab.encoding)?;
        let tried = |text: &str| {
            let (tree, source) = source.trial(text, &workbook)?;
            let jobs = Jobs::new(tree, source, lab.clone(), self.options.clone())?;
            (0..jobs.len()).find_map(|index| first_error(jobs.get(index))).map_or(Ok(()), |error| Err(vec![error]))
        };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Ok(propose::propose(&workbook, &name, &|text| tried(text).err()?.first().map(Diagnostic::summary))?)
    }

    pub fn read(&mut self, path: &Path) -> Result<Contents, Vec<Diagnostic>> {
        let bytes = self.options.unsaved.read(path)?;
        let lab = self.lab(path)?;
        match source::read(path, &bytes, &self.options, &lab.profile, lab.encoding)? {
            Ok((tree, source)) => Ok(Contents::Jobs(Jobs::new(tree, source, lab, self.options.clone())?.into())),
            Err(other) => Ok(Contents::Other(other)),
        }
    }
}

/// Where a job comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    File,
    /// It brings no lab, and its languages need no files because only its figures are compared.
    Record,
}

/// Reads the job that a PDF carries. It needs no lab, and opens no file.
pub fn read_record(text: &str, name: &str, options: Options) -> Result<Read, Vec<Diagnostic>> {
    let at = Location::file(name);
    let tree = toml_tree::parse(text, &at)?;
    let jobs = Jobs::new(tree, Source::new(&at), Arc::new(LabFile::empty()), options)?;
    Ok(jobs.decode(0, Origin::Record))
}

/// Reads a job that comes with calcert. It needs no lab, and may extend a built-in procedure.
pub fn read_example(text: &str, name: &str, options: Options) -> Result<Read, Vec<Diagnostic>> {
    let lab = Arc::new(LabFile::empty());
    let (tree, source) = source::read(Path::new(name), text.as_bytes(), &options, &lab.profile, None)??;
    Ok(Jobs::new(tree, source, lab, options)?.decode(0, Origin::Record))
}

impl Jobs {
    fn new(tree: Node, mut source: Source, lab: Arc<LabFile>, options: Options) -> Fallible<Self> {
        check_format(&tree)?;
        source.locale = lab.locale.clone();
        for settings in [source.procedure.get("workbook"), tree.get("workbook")].into_iter().flatten() {
            let own = check::check(settings, &[keys::WORKBOOK], source.locale.clone(), &mut source.evidence);
            source.locale = profile::locale(&own.fields).or(source.locale);
        }
        let trees = split::certificates(tree)?;
        // What any number in the file shows about its locale holds for those before it too.
        if source.has_cells {
            for tree in &trees {
                check::check_part(tree, keys::JOB, &source.procedure, source.locale.clone(), &mut source.evidence);
            }
        }
        Ok(Self { trees, source, lab, options })
    }

    pub fn len(&self) -> usize {
        self.trees.len()
    }

    pub fn points_files(&self) -> &[PathBuf] {
        &self.source.points_files
    }

    /// The lab's procedures that these jobs extend.
    pub fn procedure_files(&self) -> impl Iterator<Item = &PathBuf> {
        self.source.procedure.files.iter().map(|(path, _)| path)
    }

    /// From now on, what a certificate lacks is only a warning.
    pub fn accept_drafts(&mut self) {
        self.options.draft = true;
    }

    pub fn used_cells(&self, index: usize) -> Used {
        Used::of(&self.trees[index])
    }

    /// What a layout's `[form]` would hold for this workbook.
    pub fn landmarks(&self) -> &Landmarks {
        &self.source.landmarks
    }

    pub fn get(&self, index: usize) -> Read {
        self.decode(index, Origin::File)
    }

    /// What the user wrote, file by file: the job, and the lab's procedures.
    fn parts<'a>(&'a self, job: &'a Node) -> impl Iterator<Item = Fields> {
        let Source { procedure, locale, evidence, .. } = &self.source;
        let trees = std::iter::once(job).chain(procedure.files.iter().map(|(_, tree)| tree));
        trees.map(|tree| check::check_part(tree, keys::JOB, procedure, locale.clone(), &mut evidence.clone()).fields)
    }

    fn decode(&self, index: usize, origin: Origin) -> Read {
        let (lab, source, draft) = (&self.lab, &self.source, self.options.draft);
        let (tree, mut of_merging) = (&self.trees[index], Vec::new());
        let merged = source.procedure.apply(tree, &mut of_merging);
        let Checked { fields: mut root, problems: own, mut texts } = check::check(
            merged.as_ref().unwrap_or(tree),
            keys::JOB,
            source.locale.clone(),
            &mut source.evidence.clone(),
        );
        let mut problems = lab.problems.clone();
        if lab.profile.folder.is_none() && origin == Origin::File {
            let missing =
                Diagnostic::incomplete("found no lab.toml in this file's folder or above it", draft).at(&source.at);
            problems.push(
                missing.hint(
                    "it holds the lab's name and address: `calcert init DIR` makes one, and --lab FILE names one",
                ),
            );
        }
        problems.extend(source.log.problems.iter().cloned().chain(of_merging).chain(own.into_vec()));
        if origin == Origin::File {
            [&root, &lab.defaults].into_iter().for_each(|fields| limits::check(fields, &mut problems));
        }
        let days = register::days(&root);
        let taken = register::resolve(lab.register.as_ref(), &mut root, &days);
        problems.extend(taken.problems.into_vec());
        texts.extend(lab.texts.iter().cloned().chain(taken.texts));

        let from_flag = self.options.language.clone().map(|value| Located { value, at: Location::file("--language") });
        let asked = from_flag.or(root.table("certificate").located("language"));
        let asks_for_language = asked.is_some();
        let choice = asked.or(lab.profile.style.language.clone());
        problems.extend(choice.iter().filter(|_| origin == Origin::File).flat_map(languages::unknown_codes));
        let languages = match choice {
            Some(choice) if origin == Origin::Record => {
                let named = |code| Arc::new(Language { code, ..Language::clone(Language::english()) });
                problems
                    .take(languages::codes(&choice))
                    .unwrap_or_else(|| vec!["en".into()])
                    .into_iter()
                    .map(named)
                    .collect()
            }
            Some(choice) => languages::load(&choice, lab.profile.folder.as_deref(), &mut problems, &mut texts),
            None => vec![Language::english().clone()],
        };
        let codes: Vec<&str> = languages.iter().map(|language| language.code.as_str()).collect();
        let defaults = Fields::cascade(&[&lab.defaults, &root.table("defaults")]);
        let mut decoder = Decoder {
            draft,
            codes: &codes,
            folder: lab.profile.folder.as_deref(),
            extends: tree.get("extends").map(|name| &name.at),
            problems: &mut problems,
        };
        let profile = Arc::new(lab.in_languages(&mut decoder));
        let (facts, series) = (decoder.facts(&root), decoder.series(&root, &defaults));
        let mut record = record::of_job(root, &defaults, &facts.certificate.language);
        if merged.is_some() {
            let resolved = |mut part: Fields| {
                register::resolve(lab.register.as_ref(), &mut part, &days);
                part
            };
            record =
                record::of_parts(record, self.parts(tree).map(resolved), &lab.defaults, &facts.certificate.language);
        }
        Read {
            job: Job {
                at: source.at.clone(),
                draft,
                languages,
                asks_for_language,
                facts,
                series,
                profile,
                record,
                texts,
                notes: [source.log.notes.clone(), taken.notes].concat(),
            },
            problems,
        }
    }
}

/// A job's record with every value as text, so that two can be compared digit by digit.
pub fn record_values(text: &str) -> Result<serde_json::Value, Vec<Diagnostic>> {
    fn values(node: &Node) -> serde_json::Value {
        match &node.raw {
            Raw::Table(entries) => match node.get("computed").filter(|_| entries.len() == 1) {
                // A formula's result is the same reading as the number typed.
                Some(number) => values(number),
                None => entries.iter().map(|entry| (entry.key.clone(), values(&entry.node))).collect(),
            },
            Raw::List(items) => items.iter().map(values).collect(),
            Raw::Date(date) => date.to_string().into(),
            Raw::Bool(value) => (*value).into(),
            _ => node.as_text().into(),
        }
    }
    Ok(values(&toml_tree::parse(text, &Location::file("job"))?))
}

/// A newer file is refused as a whole, before its keys are called unknown.
fn check_format(tree: &Node) -> Fallible<()> {
    let Some(node) = tree.get("format") else { return Ok(()) };
    match node.as_text().and_then(|text| text.parse::<u32>().ok()) {
        Some(1..=FORMAT) => Ok(()),
        Some(newer @ 1..) => Err(Diagnostic::error(format!(
            "the file has format {newer}, and this calcert reads only up to format {FORMAT}"
        ))
        .at(&node.at)
        .hint("install a newer calcert")),
        _ if matches!(node.raw, Raw::Fault(_)) => Ok(()),
        _ => {
            Err(node.unexpected("a format version", &format!("write format = {FORMAT}, or leave it out")).at(&node.at))
        }
    }
}

fn too_many_points() -> Diagnostic {
    Diagnostic::error(format!("the certificate has more than the limit of {MAX_POINTS} points"))
        .hint("split it into several")
}

/// A number typed on the command line, with a decimal comma turned into a point where that is certain.
pub fn standard_number(text: &str) -> Fallible<String> {
    let standard = numerals::standardise(text, numerals::Mark::Toml, &mut |_| ())?;
    limits::numbers_in(&standard).map(|()| standard)
}
