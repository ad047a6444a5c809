//! The zip container of xlsx, xlsb and ods files.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use encoding_rs::{Encoding, UTF_8};
use zip::ZipArchive;

use super::damaged;
use super::xml::Xml;
use crate::diagnostic::{Diagnostic, Fallible, quoted};

const MAX_UNPACKED_MB: u64 = 256;

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// Each part's index, by its [`key`].
    parts: HashMap<String, usize>,
}

/// A part that another one refers to.
pub struct Relation {
    /// The last word of its type, such as `worksheet`.
    pub kind: String,
    pub part: String,
}

/// Writers differ in letter case and in the slash.
fn key(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}

impl<'a> Package<'a> {
    /// Refuses what unpacks beyond the limit: by the sizes it declares, and then by the real ones.
    pub fn open(bytes: &'a [u8]) -> Fallible<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let too_large = || {
            Diagnostic::error(format!("the workbook unpacks to more than the limit of {MAX_UNPACKED_MB} MB"))
                .hint("remove what the certificate does not need")
        };
        let mut room = MAX_UNPACKED_MB << 20;
        if archive.decompressed_size().is_some_and(|size| size > u128::from(room)) {
            return Err(too_large());
        }
        let mut parts = HashMap::new();
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            parts.insert(key(&part.name().map_err(damaged)?), index);
            let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
            room = room.checked_sub(size).ok_or_else(too_large)?;
        }
        Ok(Self { archive, parts })
    }

    pub fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&key(name))
    }

    pub fn part(&mut self, name: &str) -> Fallible<Vec<u8>> {
        let index = self.parts.get(&key(name)).ok_or_else(|| damaged(format!("it has no part {}", quoted(name))))?;
        let mut bytes = Vec::new();
        self.archive.by_index(*index).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
        Ok(bytes)
    }

    /// An XML part, in the encoding that it declares.
    pub fn text(&mut self, name: &str) -> Fallible<String> {
        let bytes = self.part(name)?;
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(100)]);
        let declared = head.split_once("encoding=").and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
        let encoding = declared.and_then(|label| Encoding::for_label(label.as_bytes())).unwrap_or(UTF_8);
        match encoding.output_encoding().decode(&bytes) {
            (text, _, false) => Ok(text.into_owned()),
            _ => Err(damaged(format!("{} is not text", quoted(name)))),
        }
    }

    /// What a part refers to, by id. The empty name stands for the package itself.
    pub fn relations(&mut self, name: &str) -> Fallible<HashMap<String, Relation>> {
        let (folder, file) = name.rsplit_once('/').unwrap_or(("", name));
        let text = self.text(&format!("{folder}/_rels/{file}.rels"))?;
        let (mut xml, mut relations) = (Xml::new(&text), HashMap::new());
        while let Some(element) = xml.open()? {
            if let Some((id, target)) = element.get("Id").zip(element.get("Target")) {
                let kind = element.get("Type").unwrap_or_default().rsplit('/').next().unwrap_or_default().into();
                relations.insert(id.into(), Relation { kind, part: self.resolved(folder, &target) });
            }
        }
        Ok(relations)
    }

    fn resolved(&self, folder: &str, target: &str) -> String {
        let mut path = Vec::new();
        let start = if target.starts_with('/') { "" } else { folder };
        for step in start.split('/').chain(target.split(['/', '\\'])) {
            match step {
                "" | "." => {}
                ".." => drop(path.pop()),
                _ => path.push(step),
            }
        }
        let path = path.join("/");
        // Some writers leave out the slash before a whole path.
        if !self.has(&path) && self.has(target) { target.into() } else { path }
    }

    /// The related part of this kind, or else the one with the usual name.
    pub fn find(&self, relations: &HashMap<String, Relation>, kind: &str, usual: &str) -> Option<String> {
        let related = relations.values().filter(|relation| relation.kind == kind).map(|relation| &*relation.part).min();
        related.into_iter().chain([usual]).find(|part| self.has(part)).map(Into::into)
    }
}

/// The part of a sheet; `None` for charts and macro sheets, which hold no data. No part serves two sheets.
pub fn take_worksheet(relations: &mut HashMap<String, Relation>, id: &str) -> Fallible<Option<String>> {
    let Relation { kind, part } = relations.remove(id).ok_or_else(|| damaged("a sheet has no part"))?;
    let names = format!("{kind} {}", part.rsplit_once('/').unwrap_or_default().0).to_lowercase();
    let is_other = ["chartsheet", "dialogsheet", "macrosheet"].iter().any(|other| names.contains(other));
    Ok(Some(part).filter(|_| !is_other))
}
