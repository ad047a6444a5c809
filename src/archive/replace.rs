//! Replacing a certificate: the old PDF and the files beside it move to `replaced/`. Nothing issued is destroyed.

use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::{folder_of, patiently};

pub const FOLDER: &str = "replaced";

/// Files that have been moved, each from where to where.
#[derive(Default)]
pub struct Moves(Vec<(PathBuf, PathBuf)>);

impl Moves {
    pub fn set_aside(&mut self, files: &[PathBuf]) -> Fallible<PathBuf> {
        self.move_into(&folder_of(&files[0]).join(FOLDER), files)
    }

    /// Moves files that belong together to names that are free, keeping their endings. Returns the first one's.
    pub fn move_into(&mut self, folder: &Path, files: &[PathBuf]) -> Fallible<PathBuf> {
        let first = &files[0];
        let stem = first.file_stem().unwrap_or_default().to_string_lossy();
        let target = |file: &PathBuf, count: usize| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            let counted = if count == 1 { stem.to_string() } else { format!("{stem} ({count})") };
            folder.join(name.replacen(&*stem, &counted, 1))
        };
        // A name is taken also by a PDF of that name, or these files would seem to belong to it.
        let pdf = first.with_extension("pdf");
        let is_free =
            |count: &usize| files.iter().chain([&pdf]).all(|file| target(file, *count).symlink_metadata().is_err());
        let count = (1..).find(is_free).unwrap_or(1);
        std::fs::create_dir_all(folder).map_err(|error| Diagnostic::io("write", folder, &error))?;
        for file in files {
            patiently(|| std::fs::rename(file, target(file, count)))
                .map_err(|error| Diagnostic::io("move", file, &error))?;
            self.0.push((file.clone(), target(file, count)));
        }
        Ok(target(first, count))
    }

    /// Puts everything back, after a failure. What cannot go back is still safe where it is.
    pub fn undo(self) {
        for (from, to) in self.0.into_iter().rev().filter(|(from, _)| !from.exists()) {
            patiently(|| std::fs::rename(&to, &from)).ok();
            std::fs::remove_dir(folder_of(&to)).ok();
        }
    }
}
