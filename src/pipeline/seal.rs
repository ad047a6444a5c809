//! What a PDF remembers of its inputs, so that a later run can tell whether anything changed; and of its own
//! attachments and pages, for `verify`.
//!
//! The seal is one of the PDF's keywords: `calcert-seal:1:INPUTS:FILES:ATTACHMENTS:PAGES`. PDF/A keeps those uncompressed, so it is
//! found without parsing. The hash of the inputs covers only the user's files, never calcert's version or its built-in designs.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path};

use sha2::{Digest, Sha256};

use crate::job::Job;
use crate::pdf::{Attachment, only_letters};
use crate::render::Design;

const MARKER: &str = "calcert-seal:1:";

pub struct Inputs<'a> {
    pub job: &'a Job,
    pub design: &'a Design,
    /// The hash of the lab's fonts.
    pub fonts: &'a str,
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn unhex(text: &str) -> Option<String> {
    let bytes = (0..text.len()).step_by(2).map(|at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok());
    String::from_utf8(bytes.collect::<Option<_>>()?).ok()
}

/// A hash of parts, each with its length so that they cannot run together.
pub fn hash<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> String {
    let add =
        |hasher: Sha256, part: T| hasher.chain_update((part.as_ref().len() as u64).to_le_bytes()).chain_update(part);
    hex(&parts.into_iter().fold(Sha256::new(), add).finalize()[..20])
}

impl Inputs<'_> {
    /// `files` are those that the templates read: logos, signatures and the like.
    pub fn hash(&self, files: &BTreeSet<String>) -> String {
        let (job, profile) = (self.job, &self.job.profile);
        let own = [
            job.record.given.as_str(),
            &profile.record,
            if profile.raw_data { "raw data" } else { "" },
            &self.design.name,
            self.fonts,
        ];
        let languages = job.languages.iter().map(|language| language.record.as_str());
        let templates = self.design.own.iter().flat_map(|(name, source)| [name.as_str(), source]);
        let is_inside = |file: &&String| Path::new(file).components().all(|part| matches!(part, Component::Normal(_)));
        let read = |file: &String| {
            profile.folder.as_ref().and_then(|folder| std::fs::read(folder.join(file)).ok()).unwrap_or_default()
        };
        let texts = own.into_iter().chain(languages).chain(templates).map(|text| text.as_bytes().to_vec());
        hash(texts.chain(files.iter().filter(is_inside).map(read)))
    }

    /// `letters` are those of each page, where they are known.
    pub fn seal(&self, files: &BTreeSet<String>, attachments: &[Attachment], letters: &[Option<String>]) -> String {
        let names: Vec<String> = files.iter().map(|file| hex(file.as_bytes())).collect();
        let attached = attachments_hash(attachments.iter().map(|file| (file.name, file.bytes.as_slice())));
        let pages: Vec<String> =
            letters.iter().map(|letters| letters.as_deref().map_or("0".into(), page_hash)).collect();
        format!("{MARKER}{}:{}:{attached}:{}", self.hash(files), names.join("."), pages.join("."))
    }

    /// Whether `pdf` is whole and was made from these inputs.
    pub fn made(&self, pdf: &[u8]) -> bool {
        let is_whole = pdf[pdf.len().saturating_sub(32)..].windows(5).any(|window| window == b"%%EOF");
        let matches = |seal: Seal| {
            let files: Option<BTreeSet<String>> =
                seal.files.split('.').filter(|name| !name.is_empty()).map(unhex).collect();
            files.is_some_and(|files| self.hash(&files) == seal.inputs)
        };
        is_whole && Seal::find(pdf).is_some_and(matches)
    }
}

fn attachments_hash<'a>(files: impl Iterator<Item = (&'a str, &'a [u8])>) -> String {
    hash(files.collect::<BTreeMap<_, _>>().into_iter().flat_map(|(name, bytes)| [name.as_bytes(), bytes]))
}

fn page_hash(letters: &str) -> String {
    hash([letters])[..8].into()
}

pub struct Seal<'a> {
    inputs: &'a str,
    files: &'a str,
    attachments: &'a str,
    pages: &'a str,
}

impl<'a> Seal<'a> {
    /// The last seal in `bytes`.
    pub fn find(bytes: &'a [u8]) -> Option<Self> {
        let rest =
            &bytes[bytes.windows(MARKER.len()).rposition(|window| window == MARKER.as_bytes())? + MARKER.len()..];
        let length = rest.iter().take_while(|byte| byte.is_ascii_hexdigit() || b":.".contains(byte)).count();
        let mut parts = std::str::from_utf8(&rest[..length]).ok()?.split(':');
        Some(Self { inputs: parts.next()?, files: parts.next()?, attachments: parts.next()?, pages: parts.next()? })
    }

    pub fn page_count(&self) -> usize {
        self.pages.split('.').count()
    }

    /// The numbers of the pages whose letters and digits are not the sealed ones.
    pub fn changed_pages(&self, pages: &[String]) -> Vec<usize> {
        let is_changed = |(sealed, text): &(&str, &String)| *sealed != "0" && *sealed != page_hash(&only_letters(text));
        (1..)
            .zip(self.pages.split('.').zip(pages))
            .filter(|(_, page)| is_changed(page))
            .map(|(number, _)| number)
            .collect()
    }

    pub fn holds_for<'b>(&self, attachments: impl Iterator<Item = (&'b str, &'b [u8])>) -> bool {
        attachments_hash(attachments) == self.attachments
    }
}
