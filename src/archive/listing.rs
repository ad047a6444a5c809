//! The certificates in a folder and below it, each with what has become of it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::Serialize;
use walkdir::{DirEntry, WalkDir};

use super::index::{self, Content};
use super::record::Record;
use super::replace;
use crate::diagnostic::{Diagnostic, Fallible, Location};

#[derive(Serialize)]
pub struct Entry {
    #[serde(flatten)]
    pub record: Record,
    #[serde(serialize_with = "as_shown")]
    pub file: PathBuf,
    /// The number of the certificate that replaces this one. For a withdrawn one, that may be its own.
    pub replaced_by: Option<String>,
    /// The item's latest certificate, if that is of a later calibration.
    pub recalibrated_by: Option<String>,
    /// It lies in `replaced/`.
    pub withdrawn: bool,
}

fn as_shown<S: serde::Serializer>(path: &Path, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&path.display())
}

#[derive(Default)]
pub struct Listing {
    /// By date of issue, then by number.
    pub entries: Vec<Entry>,
    /// Drafts and other PDFs.
    pub others: usize,
    pub problems: Vec<Diagnostic>,
}

pub fn of(root: &Path) -> Fallible<Listing> {
    if !root.is_dir() {
        return Err(Diagnostic::error("there is no such folder")
            .at(&Location::file(root))
            .hint("name the folder that holds the certificates; `build` writes them to out"));
    }
    let mut listing = Listing::default();
    let is_open = |entry: &DirEntry| {
        entry.depth() == 0 || (entry.file_type().is_dir() && !entry.file_name().as_encoded_bytes().starts_with(b"."))
    };
    for folder in WalkDir::new(root).into_iter().filter_entry(is_open).flatten() {
        if let Err(error) = listing.add(folder.path()) {
            listing.problems.push(error);
        }
    }
    fn order(entry: &Entry) -> impl Ord {
        (&entry.record.issued, &entry.record.number, !entry.withdrawn, &entry.file)
    }
    listing.entries.sort_by(|a, b| order(a).cmp(&order(b)));
    link(&mut listing.entries);
    Ok(listing)
}

impl Listing {
    fn add(&mut self, folder: &Path) -> Fallible<()> {
        let withdrawn = folder.ends_with(replace::FOLDER);
        for (file, content) in index::contents(folder)? {
            match content {
                Ok(Content::Whole(record)) => {
                    self.entries.push(Entry {
                        record: *record,
                        file,
                        replaced_by: None,
                        recalibrated_by: None,
                        withdrawn,
                    });
                }
                // That may be why it was replaced.
                Ok(Content::Damaged { .. }) if withdrawn => self.others += 1,
                Ok(Content::Damaged { number, cause }) => {
                    let name = number.map_or("this file".into(), |number| format!("the certificate `{number}`"));
                    let error = Diagnostic::error(format!("{name} is not listed: {cause}")).at(&Location::file(file));
                    self.problems.push(error.hint("restore it from a backup, or move it out of the folder"));
                }
                Ok(Content::Other | Content::Numbered(_)) => self.others += 1,
                Err(error) => self.problems.push(error),
            }
        }
        Ok(())
    }
}

fn link(entries: &mut [Entry]) {
    let current = || entries.iter().filter(|entry| !entry.withdrawn).map(|entry| &entry.record);
    let by_number: HashMap<&String, &String> = current().map(|record| (&record.number, &record.number)).collect();
    let replacements: HashMap<&String, &String> =
        current().filter_map(|record| Some((record.replaces.as_ref()?, &record.number))).collect();
    let mut latest: HashMap<_, &Record> = HashMap::new();
    for record in current().filter(|record| !replacements.contains_key(&record.number)) {
        let known = latest.entry(record.identity()).or_insert(record);
        if record.calibrated > known.calibrated {
            *known = record;
        }
    }
    let links = |Entry { record, withdrawn, .. }: &Entry| {
        let reissued = by_number.get(&record.number).filter(|_| *withdrawn);
        let replaced_by = reissued.or(replacements.get(&record.number)).map(|number| (*number).clone());
        let later = latest
            .get(&record.identity())
            .filter(|later| replaced_by.is_none() && later.calibrated > record.calibrated);
        (replaced_by, later.map(|later| later.number.clone()))
    };
    let links: Vec<_> = entries.iter().map(links).collect();
    for (entry, links) in entries.iter_mut().zip(links) {
        (entry.replaced_by, entry.recalibrated_by) = links;
    }
}
