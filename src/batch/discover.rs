//! Which files among the inputs may be jobs.

use std::collections::HashSet;
use std::fs::DirEntry;
use std::path::{Path, PathBuf};

use super::Config;
use crate::diagnostic::Diagnostic;
use crate::input::{LANGUAGE_FOLDER, PROFILE_NAME, is_register};
use crate::pdf::FONT_FOLDER;
use crate::render::TEMPLATE_FOLDER;

pub const EXTENSIONS: [&str; 8] = ["toml", "xlsx", "xlsm", "xlsb", "xls", "ods", "csv", "tsv"];
/// What a shell's `*` also picks up in a lab's folder.
const NEVER_JOBS: [&str; 9] = ["pdf", "typ", "json", "xml", "png", "jpg", "jpeg", "svg", "md"];

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn has_extension(path: &Path, known: &[&str]) -> bool {
    path.extension().is_some_and(|own| known.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

/// Hidden files, and the lock files of an open workbook.
pub fn is_passed_over(path: &Path) -> bool {
    name(path).starts_with('.') || name(path).starts_with("~$")
}

#[cfg(windows)]
fn is_hidden(entry: &DirEntry) -> bool {
    use std::os::windows::fs::MetadataExt;
    is_passed_over(&entry.path()) || entry.metadata().is_ok_and(|data| data.file_attributes() & 2 != 0)
}

#[cfg(not(windows))]
fn is_hidden(entry: &DirEntry) -> bool {
    is_passed_over(&entry.path())
}

/// `templates`, `fonts` and `languages` belong to the lab whose `lab.toml` lies beside them.
fn is_labs_own(folder: &Path) -> bool {
    let name = name(folder);
    name == TEMPLATE_FOLDER
        || ([FONT_FOLDER, LANGUAGE_FOLDER].contains(&name.as_str()) && folder.with_file_name(PROFILE_NAME).is_file())
}

#[derive(Default)]
pub struct Found {
    /// Each file once, in a fixed order, with the error if it could not be reached.
    pub files: Vec<(PathBuf, Option<Diagnostic>)>,
    /// The folders that were not searched because they are the lab's own.
    pub labs_folders: Vec<PathBuf>,
}

pub fn find(inputs: &[PathBuf], output: Option<&Path>, config: &Config) -> Found {
    let layout = config.read.layout.as_deref().and_then(|layout| layout.canonicalize().ok());
    let mut search = Search {
        found: Found::default(),
        seen: layout.into_iter().collect(),
        output: output.and_then(|folder| folder.canonicalize().ok()),
        follows_links: config.root.is_none(),
    };
    for input in inputs {
        match input.metadata() {
            Err(error) => search.unreachable(input, &error),
            Ok(data) if data.is_dir() => search.folder(input),
            Ok(data) if data.is_file() && !name(input).starts_with("~$") && !has_extension(input, &NEVER_JOBS) => {
                search.file(input)
            }
            Ok(_) => {}
        }
    }
    search.found
}

/// It opens nothing that is hidden. Windows keeps hidden folders that nobody may open.
struct Search {
    found: Found,
    /// Canonical, so that a link back into the tree brings nothing twice.
    seen: HashSet<PathBuf>,
    output: Option<PathBuf>,
    follows_links: bool,
}

impl Search {
    fn is_new(&mut self, path: &Path) -> bool {
        self.seen.insert(path.canonicalize().unwrap_or_else(|_| path.into()))
    }

    fn unreachable(&mut self, path: &Path, error: &std::io::Error) {
        self.found.files.push((path.into(), Some(Diagnostic::io("read", path, error))));
    }

    fn file(&mut self, path: &Path) {
        let is_job = name(path) != PROFILE_NAME && !name(path).ends_with(".layout.toml") && !is_register(path);
        if is_job && self.is_new(path) {
            self.found.files.push((path.into(), None));
        }
    }

    fn folder(&mut self, folder: &Path) {
        if is_labs_own(folder) {
            return self.found.labs_folders.push(folder.into());
        }
        if !self.is_new(folder) {
            return;
        }
        let mut entries: Vec<DirEntry> = match std::fs::read_dir(folder).and_then(Iterator::collect) {
            Ok(entries) => entries,
            Err(error) => return self.unreachable(folder, &error),
        };
        entries.retain(|entry| !is_hidden(entry) && (self.follows_links || !entry.path().is_symlink()));
        entries.sort_by_key(DirEntry::file_name);
        for path in entries.iter().map(DirEntry::path) {
            match path.metadata() {
                Err(error) => self.unreachable(&path, &error),
                Ok(data) if data.is_dir() && (self.output.is_none() || path.canonicalize().ok() != self.output) => {
                    self.folder(&path)
                }
                Ok(data) if data.is_file() && has_extension(&path, &EXTENSIONS) => self.file(&path),
                Ok(_) => {}
            }
        }
    }
}
