//! Reading files within limits.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Duration;

use encoding_rs::Encoding;
use serde::{Deserialize, Serialize};

use super::encoding::{self, Decoded};
use crate::diagnostic::{Diagnostic, Fallible, Location};

const MEGABYTE: u64 = 1 << 20;
pub const MAX_FILE: u64 = 64 * MEGABYTE;
pub const MAX_TEXT: u64 = 8 * MEGABYTE;

/// Set in the app and its workers, whose jobs may name any path.
static ROOT: OnceLock<PathBuf> = OnceLock::new();

/// From now on, this process reads nothing outside `root`, which is canonical.
pub fn confine(root: PathBuf) {
    ROOT.get_or_init(|| root);
}

pub fn is_confined() -> bool {
    ROOT.get().is_some()
}

/// Refuses a file that this process may not read.
pub fn check_inside(path: &Path) -> Fallible<()> {
    let Some(root) = ROOT.get() else { return Ok(()) };
    let real = path.canonicalize().map_err(|error| Diagnostic::io("read", path, &error))?;
    if real.starts_with(root) { Ok(()) } else { Err(outside_the_folder(path)) }
}

pub fn outside_the_folder(path: &Path) -> Diagnostic {
    Diagnostic::error("the file lies outside the lab's folder")
        .at(&Location::file(path))
        .hint("copy it into that folder")
}

/// Files as an editor has them, before they are saved.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Unsaved(pub Vec<(PathBuf, String)>);

impl Unsaved {
    pub fn get(&self, path: &Path) -> Option<String> {
        let path = path.strip_prefix(".").unwrap_or(path);
        self.0.iter().find(|(own, _)| own == path).map(|(_, text)| text.clone())
    }

    /// The unsaved text, or else the file.
    pub fn read(&self, path: &Path) -> Fallible<Vec<u8>> {
        self.get(path).map_or_else(|| read(path), |text| Ok(text.into_bytes()))
    }
}

pub fn read(path: &Path) -> Fallible<Vec<u8>> {
    let failed = |error| Diagnostic::io("read", path, &error);
    check_inside(path)?;
    let file = patiently(|| std::fs::File::open(path)).map_err(failed)?;
    let mut bytes = Vec::new();
    let size = file.metadata().map_err(failed)?.len();
    if size > MAX_FILE || file.take(MAX_FILE + 1).read_to_end(&mut bytes).map_err(failed)? as u64 > MAX_FILE {
        return Err(too_large(MAX_FILE).at(&Location::file(path)));
    }
    Ok(bytes)
}

/// On Windows, a virus scanner or an indexer holds a new file for a moment. This tries again for two seconds.
pub fn patiently<T>(mut action: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    // Access denied, a sharing violation, a lock violation.
    let is_held = |error: &io::Error| cfg!(windows) && matches!(error.raw_os_error(), Some(5 | 32 | 33));
    for milliseconds in [10, 40, 150, 300, 500, 1000] {
        match action() {
            Err(error) if is_held(&error) => std::thread::sleep(Duration::from_millis(milliseconds)),
            done => return done,
        }
    }
    action()
}

/// The folder that a file lies in; `.` for a bare name.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn too_large(limit: u64) -> Diagnostic {
    Diagnostic::error(format!("the file is larger than the limit of {} MB", limit / MEGABYTE))
        .hint("split it, or remove what the certificate does not need")
}

/// For a template or a language file, which no setting covers: a doubtful encoding is not worth the risk.
pub fn read_text(path: &Path) -> Fallible<String> {
    const REMEDY: &str = "save it as UTF-8";
    let at = Location::file(path);
    match decode(&read(path)?, None, &at) {
        Ok(decoded) if decoded.is_doubtful => {
            Err(Diagnostic::error("the file's encoding is uncertain").at(&at).hint(REMEDY))
        }
        Ok(decoded) => Ok(decoded.text),
        Err(error) if error.hints == [encoding::REMEDY] => Err(Diagnostic { hints: vec![REMEDY.into()], ..error }),
        Err(error) => Err(error),
    }
}

pub fn decode(bytes: &[u8], named: Option<&'static Encoding>, at: &Location) -> Fallible<Decoded> {
    if bytes.len() as u64 > MAX_TEXT {
        return Err(too_large(MAX_TEXT).at(at));
    }
    encoding::decode(bytes, named, at)
}
