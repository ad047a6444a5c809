//! Which files among the inputs may be jobs.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::Config;
use crate::diagnostic::Diagnostic;
use crate::input::{LANGUAGE_FOLDER, PROFILE_NAME, folder_of, is_register};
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
    is_passed_over(entry.path()) || entry.metadata().is_ok_and(|data| data.file_attributes() & 2 != 0)
}

#[cfg(not(windows))]
fn is_hidden(entry: &DirEntry) -> bool {
    is_passed_over(entry.path())
}

/// `templates`, `fonts` and `languages` belong to the lab whose `lab.toml` lies beside them.
fn is_labs_own(folder: &Path) -> bool {
    let name = name(folder);
    name == TEMPLATE_FOLDER
        || ([FONT_FOLDER, LANGUAGE_FOLDER].contains(&name.as_str()) && folder.with_file_name(PROFILE_NAME).is_file())
}

pub struct Found {
    /// Each file once, in a fixed order, with the error if it could not be reached.
    pub files: Vec<(PathBuf, Option<Diagnostic>)>,
    /// The folders that were not searched because they are the lab's own.
    pub labs_folders: Vec<PathBuf>,
}

pub fn find(inputs: &[PathBuf], output: Option<&Path>, config: &Config) -> Found {
    let layout = config.read.layout.as_deref();
    let output = output.and_then(|folder| folder.canonicalize().ok());
    let mut seen: HashSet<PathBuf> = layout.and_then(|layout| layout.canonicalize().ok()).into_iter().collect();
    let (mut found, mut labs_folders) = (Vec::new(), Vec::new());
    for input in inputs.iter().flat_map(|input| expand(input)) {
        let is_wanted = |entry: &DirEntry| match (entry.depth(), entry.file_type().is_dir()) {
            (_, true) if is_labs_own(entry.path()) => {
                labs_folders.push(entry.path().to_path_buf());
                false
            }
            (0, true) => true,
            (0, false) => !name(entry.path()).starts_with("~$") && !has_extension(entry.path(), &NEVER_JOBS),
            (_, true) => !is_hidden(entry) && entry.path().canonicalize().ok() != output,
            (_, false) => !is_hidden(entry) && has_extension(entry.path(), &EXTENSIONS),
        };
        for entry in WalkDir::new(&input)
            .follow_links(config.root.is_none())
            .sort_by_file_name()
            .into_iter()
            .filter_entry(is_wanted)
        {
            match entry {
                Ok(entry) => {
                    let (path, name) = (entry.path(), name(entry.path()));
                    let is_job = entry.file_type().is_file() && name != PROFILE_NAME && !name.ends_with(".layout.toml");
                    if is_job && !is_register(path) && seen.insert(path.canonicalize().unwrap_or_else(|_| path.into()))
                    {
                        found.push((entry.into_path(), None));
                    }
                }
                // A link back into the tree holds nothing new.
                Err(error)
                    if error.loop_ancestor().is_some()
                        || (error.depth() > 0 && error.path().is_some_and(is_passed_over)) => {}
                Err(error) => {
                    let path = error.path().unwrap_or(&input).to_path_buf();
                    found.extend(
                        error.io_error().map(|cause| (path.clone(), Some(Diagnostic::io("read", &path, cause)))),
                    );
                }
            }
        }
    }
    Found { files: found, labs_folders }
}

/// Windows' shells leave `*.xlsx` to the program.
pub fn expand(input: &Path) -> Vec<PathBuf> {
    let pattern = name(input);
    let glob = globset::GlobBuilder::new(&pattern)
        .case_insensitive(true)
        .build()
        .ok()
        .filter(|_| pattern.contains(['*', '?']) && !input.exists());
    let Some(glob) = glob.map(|glob| glob.compile_matcher()) else { return vec![input.into()] };
    let folder = folder_of(input);
    let names = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
    let mut matches: Vec<PathBuf> = names
        .filter(|name| glob.is_match(name) && !is_passed_over(name.as_ref()))
        .map(|name| input.with_file_name(name))
        .collect();
    matches.sort();
    if matches.is_empty() { vec![input.into()] } else { matches }
}
