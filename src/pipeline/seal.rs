//! What a PDF remembers of its inputs, so that a later run can tell what changed; and of itself, for `verify`.
//!
//! The seal is one of the PDF's keywords. PDF/A keeps those uncompressed, so it is found without parsing.
//!
//! ```text
//! calcert-seal:1:EVERYTHING:FILES:ATTACHMENTS:PAGES
//! calcert-seal:2:JOB:FILES:ATTACHMENTS:PAGES:LAB:LANGUAGE:NUMBER:LENGTH:BYTES
//! ```
//!
//! Later versions may only add fields at the end.

use std::collections::{BTreeMap, BTreeSet};

use memchr::memmem;

use super::hash::{hash, hex, unhex};
use super::origin::Origin;
use crate::pdf::{Attachment, visible};

const MARKER: &str = "calcert-seal:";

pub struct Seal {
    pub inputs: Inputs,
    /// The lab's files that went into the pages.
    pub files: BTreeSet<String>,
    attachments: String,
    pages: Vec<String>,
}

pub enum Inputs {
    /// Version 1: one hash of the job and the lab.
    Everything(String),
    Apart(Details),
}

/// What version 2 added.
pub struct Details {
    pub origin: Origin,
    /// `None` for a draft.
    pub number: Option<String>,
    /// The size of the file as it was made, and the hash of all its bytes but those of that hash.
    length: usize,
    digest: String,
}

/// How a file's bytes stand to those that were sealed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bytes {
    Same,
    /// They are all there, and more follow, as after signing.
    Appended,
    /// They are there, and some have changed.
    Damaged,
    /// Another program has saved the file in its own way.
    Rewritten,
    NotSealed,
}

fn attachments_hash<'a>(files: impl Iterator<Item = (&'a str, &'a [u8])>) -> String {
    hash(files.collect::<BTreeMap<_, _>>().into_iter().flat_map(|(name, bytes)| [name.as_bytes(), bytes]))
}

fn page_hash(text: &str) -> String {
    hash([visible(text)])[..16].into()
}

/// The hash of `bytes` around each place where `digest` stands.
fn hash_around(bytes: &[u8], digest: &str) -> String {
    let (mut parts, mut start) = (Vec::new(), 0);
    for at in memmem::find_iter(bytes, digest) {
        parts.push(&bytes[start..at]);
        start = at + digest.len();
    }
    parts.push(&bytes[start..]);
    hash(parts)
}

fn overwrite(bytes: &mut [u8], old: &str, new: &str) {
    for at in memmem::find_iter(bytes, old).collect::<Vec<_>>() {
        bytes[at..at + old.len()].copy_from_slice(new.as_bytes());
    }
}

/// A seal for a PDF that is yet to be exported. What only the file can tell has a stand-in of the same length.
pub struct OpenSeal {
    start: String,
    middle: String,
    page_count: usize,
}

impl OpenSeal {
    pub fn new(
        origin: &Origin,
        number: Option<&str>,
        files: &BTreeSet<String>,
        attachments: &[Attachment],
        page_count: usize,
    ) -> Self {
        let files = files.iter().map(hex).collect::<Vec<_>>().join(".");
        let attached = attachments_hash(attachments.iter().map(|file| (file.name, file.bytes.as_slice())));
        Self {
            start: format!("{MARKER}2:{}:{files}:{attached}", origin.job),
            middle: format!("{}:{}:{}", origin.lab.join("."), hex(&origin.language), hex(number.unwrap_or_default())),
            page_count,
        }
    }

    fn stand_in(&self) -> String {
        hash([&self.start])
    }

    fn text(&self, pages: &[String], length: usize) -> String {
        let page = |index: usize| page_hash(pages.get(index).map_or("", String::as_str));
        let pages: Vec<String> = (0..self.page_count).map(page).collect();
        format!("{}:{}:{}:{length:012}:{}", self.start, pages.join("."), self.middle, self.stand_in())
    }

    pub fn keyword(&self) -> String {
        self.text(&[], 0)
    }

    /// Fills the seal in, in a `pdf` that was exported with [`Self::keyword`] and whose pages have these texts.
    pub fn close(&self, pdf: &mut [u8], pages: &[String]) {
        overwrite(pdf, &self.keyword(), &self.text(pages, pdf.len()));
        let digest = hash_around(pdf, &self.stand_in());
        overwrite(pdf, &self.stand_in(), &digest);
    }
}

impl Seal {
    /// The last seal in `bytes`.
    pub fn find(bytes: &[u8]) -> Option<Self> {
        let rest = &bytes[memmem::rfind(bytes, MARKER.as_bytes())? + MARKER.len()..];
        let length = rest.iter().take_while(|byte| byte.is_ascii_hexdigit() || b":.".contains(byte)).count();
        let fields: Vec<&str> = std::str::from_utf8(&rest[..length]).ok()?.split(':').collect();
        let list = |field: &str| field.split('.').filter(|item| !item.is_empty()).map(String::from).collect::<Vec<_>>();
        let [version, first, files, attachments, pages, ref added @ ..] = fields[..] else { return None };
        let inputs = match (version, added) {
            ("1", _) => Inputs::Everything(first.into()),
            ("2", [lab, language, number, length, digest, ..]) if !digest.is_empty() => Inputs::Apart(Details {
                origin: Origin { job: first.into(), language: unhex(language)?, lab: list(lab) },
                number: Some(unhex(number)?).filter(|number| !number.is_empty()),
                length: length.parse().ok()?,
                digest: (*digest).into(),
            }),
            _ => return None,
        };
        let files = list(files).iter().map(|name| unhex(name)).collect::<Option<_>>()?;
        Some(Self { inputs, files, attachments: attachments.into(), pages: list(pages) })
    }

    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    /// Version 1 holds only a page's ASCII letters and digits, and nothing where it could not be sure of them.
    pub fn covers_every_character(&self) -> bool {
        matches!(self.inputs, Inputs::Apart(_))
    }

    pub fn unsealed_pages(&self) -> usize {
        self.pages.iter().filter(|sealed| *sealed == "0").count()
    }

    /// The numbers of the pages whose text is not the sealed one.
    pub fn changed_pages(&self, pages: &[String]) -> Vec<usize> {
        let is_changed = |sealed: &str, text: &str| match self.inputs {
            Inputs::Apart(_) => sealed != page_hash(text),
            Inputs::Everything(_) => {
                let letters: String = text.chars().filter(char::is_ascii_alphanumeric).collect();
                sealed != "0" && sealed != &hash([letters])[..8]
            }
        };
        let numbered = (1..).zip(self.pages.iter().zip(pages));
        numbered.filter(|(_, (sealed, text))| is_changed(sealed, text)).map(|(number, _)| number).collect()
    }

    pub fn holds_for<'b>(&self, attachments: impl Iterator<Item = (&'b str, &'b [u8])>) -> bool {
        attachments_hash(attachments) == self.attachments
    }

    pub fn compare_bytes(&self, bytes: &[u8]) -> Bytes {
        let Inputs::Apart(Details { length, digest, .. }) = &self.inputs else { return Bytes::NotSealed };
        match bytes.get(..*length) {
            Some(sealed) if hash_around(sealed, digest) == *digest => {
                if sealed.len() == bytes.len() {
                    Bytes::Same
                } else {
                    Bytes::Appended
                }
            }
            Some(sealed) if sealed.ends_with(b"%%EOF\n") => Bytes::Damaged,
            _ => Bytes::Rewritten,
        }
    }
}
