//! Where what is known of a folder is kept between runs. It lies with the user, so the folder holds only what was
//! issued, and may be read-only. Losing it costs only time.

use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::write;
use crate::pipeline::hash;

/// Changes whenever the file does.
pub type Stamp = [u64; 3];

pub fn stamp(data: &Metadata) -> Option<Stamp> {
    let modified = data.modified().ok()?.duration_since(UNIX_EPOCH).ok()?;
    Some([data.len(), modified.as_nanos() as u64, changed(data)])
}

/// A time that copying cannot set back.
#[cfg(unix)]
fn changed(data: &Metadata) -> u64 {
    use std::os::unix::fs::MetadataExt;
    (data.ctime() as u64).wrapping_mul(1_000_000_000).wrapping_add(data.ctime_nsec() as u64)
}

#[cfg(not(unix))]
fn changed(data: &Metadata) -> u64 {
    let created = data.created().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
    created.map_or(0, |time| time.as_nanos() as u64)
}

/// Each version keeps its own, since it may know more of a PDF.
fn file(folder: &Path) -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let home = variable("XDG_CACHE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(variable("HOME")?.join(".cache")))?;
    let folder = folder.canonicalize().ok()?;
    let name = hash([env!("CARGO_PKG_VERSION").as_bytes(), folder.as_os_str().as_encoded_bytes()]);
    Some(home.join("calcert").join(name).with_extension("json"))
}

pub fn load<T: DeserializeOwned>(folder: &Path) -> Option<T> {
    serde_json::from_slice(&std::fs::read(file(folder)?).ok()?).ok()
}

/// A cache that cannot be written is only missed.
pub fn store(folder: &Path, known: &impl Serialize) {
    if let (Some(file), Ok(bytes)) = (file(folder), serde_json::to_vec(known)) {
        write::replace(&file, &bytes).ok();
    }
}
