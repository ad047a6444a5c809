//! What a run leaves out although it may hold certificates. That is always said.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::Plan;
use super::discover::{has_extension, is_passed_over};
use crate::diagnostic::Diagnostic;
use crate::input::{read_bytes, starts_like_a_report};

const WORKBOOKS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];
const MAX_NAMED: usize = 10;

fn named(paths: &[impl AsRef<Path>]) -> String {
    let mut names: Vec<String> = paths.iter().take(MAX_NAMED).map(|path| path.as_ref().display().to_string()).collect();
    if paths.len() > MAX_NAMED {
        names.push(format!("and {} more", paths.len() - MAX_NAMED));
    }
    names.join(", ")
}

/// A warning if a folder that is taken for the lab's templates, fonts or languages holds what look like jobs.
pub fn jobs_in(folder: &Path) -> Option<Diagnostic> {
    let names_a_certificate = |path: &Path| {
        let is_heading =
            |line: &[u8]| line.trim_ascii().eq_ignore_ascii_case(b"[certificate]") || line.starts_with(b"certificate.");
        read_bytes(path).is_ok_and(|bytes| bytes.split(|byte| *byte == b'\n').any(is_heading))
    };
    let is_job = |path: &PathBuf| {
        has_extension(path, &WORKBOOKS) || (has_extension(path, &["toml", "csv", "tsv"]) && names_a_certificate(path))
    };
    let entries =
        WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(|entry| !is_passed_over(entry.path()));
    let jobs: Vec<PathBuf> = entries.flatten().map(walkdir::DirEntry::into_path).filter(is_job).collect();
    (!jobs.is_empty()).then(|| {
        Diagnostic::warning(format!(
            "passed over, because {} is a folder for the lab's own files: {}",
            folder.display(),
            named(&jobs)
        ))
        .hint("to build them, name these files themselves, or rename the folder")
    })
}

/// Takes out the files that other jobs extend, with a warning for those that have a certificate's number.
pub fn take_procedures(plans: &mut Vec<(&Path, Plan)>, extended: &HashSet<PathBuf>) -> Option<Diagnostic> {
    let extended: HashSet<PathBuf> = extended.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let is_extended =
        |path: &Path| !extended.is_empty() && path.canonicalize().is_ok_and(|path| extended.contains(&path));
    let taken = plans.extract_if(.., |(path, _)| is_extended(path));
    let mut numbered: Vec<&Path> = taken.filter(|(_, plan)| plan.number.is_some()).map(|(path, _)| path).collect();
    numbered.dedup();
    (!numbered.is_empty()).then(|| {
        Diagnostic::warning(format!("passed over, because another job extends it: {}", named(&numbered)))
            .hint("to build it, name this file alone; move what the jobs share into a procedure")
    })
}

/// A warning for the CSV files among `others` that no job of this run names.
pub fn unused_tables(others: &[&Path], points_files: &[PathBuf]) -> Option<Diagnostic> {
    let used: HashSet<PathBuf> = points_files.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let is_unused = |path: &&&Path| {
        has_extension(path, &["csv", "tsv", "txt"])
            && !path.canonicalize().is_ok_and(|path| used.contains(&path))
            && !read_bytes(path).is_ok_and(|bytes| starts_like_a_report(&bytes))
    };
    let unused: Vec<&&Path> = others.iter().filter(is_unused).collect();
    (!unused.is_empty()).then(|| {
        Diagnostic::warning(format!("passed over, because no job names it and it has no layout: {}", named(&unused)))
            .hint("name it in a job, as points = \"readings.csv\"; or put NAME.layout.toml beside it")
    })
}
