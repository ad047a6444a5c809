//! Files appear whole or not at all.

use std::fs::{File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::{folder_of, patiently};

const PREFIX: &str = ".calcert-";
const SUFFIX: &str = ".tmp";
const ATTEMPTS: usize = 5;

/// What becomes of a file that is in the way.
#[derive(Clone, Copy)]
enum Existing {
    Replaced,
    /// Replaced, and its permissions carry over.
    Updated,
    Kept,
}

/// Writes `path`, in place of any file there.
pub fn replace(path: &Path, bytes: &[u8]) -> Fallible<()> {
    write(path, bytes, Existing::Replaced).map_err(|error| Diagnostic::io("write", path, &error))
}

/// Writes a new version of the file at `path`, with the same permissions.
pub fn update(path: &Path, bytes: &[u8]) -> Fallible<()> {
    write(path, bytes, Existing::Updated).map_err(|error| Diagnostic::io("write", path, &error))
}

/// Writes `path` unless it exists, and says whether it did. Of two runs, only one can win.
pub fn create(path: &Path, bytes: &[u8]) -> Fallible<bool> {
    match write(path, bytes, Existing::Kept) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists && path.exists() => Ok(false),
        other => other.map(|()| true).map_err(|error| Diagnostic::io("write", path, &error)),
    }
}

fn write(path: &Path, bytes: &[u8], existing: Existing) -> io::Result<()> {
    std::fs::create_dir_all(folder_of(path))?;
    // Only in this form does tempfile take a path of more than 260 characters on Windows.
    let folder = &folder_of(path).canonicalize().or_else(|_| std::path::absolute(folder_of(path)))?;
    let path = &folder.join(path.file_name().ok_or(ErrorKind::InvalidFilename)?);
    let attempt = || {
        // Opened here, so that it gets the usual permissions and not tempfile's private ones.
        let open = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
        let mut file = tempfile::Builder::new().prefix(PREFIX).suffix(SUFFIX).make_in(folder, open)?;
        // The lock tells other runs that this is no leftover. Some network drives have none, and then none is cleared.
        file.as_file().lock().ok();
        if matches!(existing, Existing::Updated) {
            file.as_file().set_permissions(path.metadata()?.permissions())?;
        }
        file.write_all(bytes)?;
        file.as_file().sync_data()?;
        persist(file, path, existing)
    };
    // Another run may clear the file away in the instant before it is locked.
    let is_cleared = |result: &io::Result<()>| result.as_ref().is_err_and(|error| error.kind() == ErrorKind::NotFound);
    (1..ATTEMPTS).map(|_| attempt()).find(|result| !is_cleared(result)).unwrap_or_else(attempt)
}

fn persist(file: NamedTempFile, path: &Path, existing: Existing) -> io::Result<()> {
    let mut waiting = Some(file);
    patiently(|| {
        let file = waiting.take().ok_or(ErrorKind::NotFound)?;
        let persisted = match existing {
            Existing::Replaced | Existing::Updated => file.persist(path),
            Existing::Kept => file.persist_noclobber(path),
        };
        persisted.map(drop).map_err(|failure| {
            waiting = Some(failure.file);
            failure.error
        })
    })
}

/// Removes the temporary files of runs that were killed. One that cannot be removed does no harm.
pub fn clear_leftovers(folder: &Path) {
    let is_ours = |name: &str| name.starts_with(PREFIX) && name.ends_with(SUFFIX);
    for entry in std::fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .filter(|entry| entry.file_name().to_str().is_some_and(is_ours))
    {
        if let Ok(file) = File::open(entry.path())
            && file.try_lock().is_ok()
        {
            std::fs::remove_file(entry.path()).ok();
        }
    }
}
