//! Which certificates a folder holds, read from its PDFs.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::cache::{self, Stamp};
use super::issued::Issued;
use super::record::Record;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::read_bytes;
use crate::pdf::is_signed;
use crate::pipeline::{Bytes, Inputs, Seal};

/// So few PDFs are read again in no time.
const WORTH_CACHING: usize = 10;

/// How much is wanted of each PDF.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    Number,
    Record,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Content {
    /// A draft, or not a certificate of calcert's.
    Other,
    /// Only the seal has been read.
    Numbered(String),
    Whole(Box<Record>),
    Damaged {
        number: Option<String>,
        cause: String,
    },
}

impl Content {
    fn of(bytes: &[u8], depth: Depth) -> Self {
        let seal = Seal::find(bytes);
        let sealed_number = match &seal {
            Some(seal @ Seal { inputs: Inputs::Apart(details), .. }) => {
                let is_intact = matches!(seal.compare_bytes(bytes), Bytes::Same | Bytes::Appended);
                match &details.number {
                    Some(number) if is_intact && depth == Depth::Number => return Self::Numbered(number.clone()),
                    None if is_intact => return Self::Other,
                    number => number.clone(),
                }
            }
            _ => None,
        };
        match Issued::read(bytes) {
            Ok(issued) if issued.is_draft() => Self::Other,
            Ok(issued) => match issued.changes().into_iter().next() {
                Some(cause) => Self::Damaged { number: issued.number().map(Into::into), cause },
                None => Record::of(&issued, is_signed(bytes)).map_or(Self::Other, |record| Self::Whole(record.into())),
            },
            // A whole PDF that has no seal is someone else's.
            Err(_) if seal.is_none() && bytes.trim_ascii_end().ends_with(b"%%EOF") => Self::Other,
            Err(error) => Self::Damaged { number: sealed_number, cause: error.message },
        }
    }

    fn number(&self) -> Option<&str> {
        match self {
            Self::Other => None,
            Self::Numbered(number) => Some(number),
            Self::Whole(record) => Some(&record.number),
            Self::Damaged { number, .. } => number.as_deref(),
        }
    }
}

/// The files of each number that lie directly in `folder`.
pub fn holders(folder: &Path) -> Fallible<HashMap<String, Vec<PathBuf>>> {
    let mut holders: HashMap<String, Vec<PathBuf>> = HashMap::new();
    if !folder.is_dir() {
        return Ok(holders);
    }
    for (path, content) in read(folder, Depth::Number)? {
        // A PDF that cannot be opened just now could hold any number.
        if let Some(number) = content?.number() {
            holders.entry(number.into()).or_default().push(path);
        }
    }
    Ok(holders)
}

/// Each PDF that lies directly in `folder`, in the order of their names.
pub fn contents(folder: &Path) -> Fallible<Vec<(PathBuf, Fallible<Content>)>> {
    read(folder, Depth::Record)
}

fn read(folder: &Path, depth: Depth) -> Fallible<Vec<(PathBuf, Fallible<Content>)>> {
    let mut known: HashMap<String, (Stamp, Content)> = cache::load(folder).unwrap_or_default();
    let files = pdfs(folder)?;
    let cached = known.len();
    let recall = |(path, stamp): (PathBuf, Option<Stamp>)| {
        let is_enough = |content: &Content| depth == Depth::Number || !matches!(content, Content::Numbered(_));
        let entry = name(&path).and_then(|name| known.remove(name));
        let content =
            entry.filter(|(own, content)| Some(*own) == stamp && is_enough(content)).map(|(_, content)| content);
        (path, stamp, content)
    };
    let files: Vec<(PathBuf, Option<Stamp>, Option<Content>)> = files.into_iter().map(recall).collect();
    let has_changed = cached != files.len() || files.iter().any(|(.., content)| content.is_none());
    let look_into = |(path, stamp, content): (PathBuf, Option<Stamp>, Option<Content>)| {
        let content = match (content, stamp) {
            (Some(content), _) => Ok(content),
            (None, Some([size, ..])) if size > crate::input::MAX_FILE => Ok(Content::Other),
            (None, _) => read_bytes(&path).map(|bytes| Content::of(&bytes, depth)),
        };
        (path, stamp, content)
    };
    let files: Vec<_> = files.into_par_iter().map(look_into).collect();
    if has_changed && files.len() >= WORTH_CACHING {
        let entries =
            files.iter().filter_map(|(path, stamp, content)| Some((name(path)?, ((*stamp)?, content.as_ref().ok()?))));
        cache::store(folder, &entries.collect::<HashMap<_, _>>());
    }
    Ok(files.into_iter().map(|(path, _, content)| (path, content)).collect())
}

fn name(path: &Path) -> Option<&str> {
    path.file_name()?.to_str()
}

fn pdfs(folder: &Path) -> Fallible<Vec<(PathBuf, Option<Stamp>)>> {
    let failed = |error| Diagnostic::io("read", folder, &error);
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder).map_err(failed)? {
        let entry = entry.map_err(failed)?;
        let path = entry.path();
        // macOS keeps a hidden `._NAME.pdf` beside each file on a shared drive.
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        if is_hidden || !path.extension().is_some_and(|own| own.eq_ignore_ascii_case("pdf")) {
            continue;
        }
        let data = entry.metadata().and_then(|data| if data.is_symlink() { path.metadata() } else { Ok(data) });
        if let Some(data) = data.ok().filter(|data| data.is_file()) {
            found.push((path, cache::stamp(&data)));
        }
    }
    found.sort_by(|(a, _), (b, _)| a.as_os_str().cmp(b.as_os_str()));
    Ok(found)
}
