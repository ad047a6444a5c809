//! Reading a finished PDF: its attachments, keywords and pages.

use indexmap::IndexMap;
use lopdf::{Dictionary, Document, Object};

use super::{MAX_STREAM, damage, page_text};
use crate::diagnostic::{Diagnostic, Fallible};

const MAX_TREE_DEPTH: usize = 8;

pub struct Inspected {
    pub attachments: IndexMap<String, Vec<u8>>,
    pub title: String,
    /// The program that made it, with its version.
    pub creator: String,
    pub keywords: String,
    /// Each page's text, with [`super::RUN_BREAK`] between the runs it is set in.
    pub pages: Vec<String>,
    /// The pages stand in the order in which they were tagged.
    pub in_order: bool,
}

fn damaged(cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("the file is damaged, or is not a PDF ({cause})")).hint("ask for the original file")
}

/// Whether the file holds a signature, sound or not. Its dictionary is never compressed, and stands beside its value.
pub fn is_signed(bytes: &[u8]) -> bool {
    memchr::memmem::find_iter(bytes, b"/ByteRange").any(|at| bytes[at + 10..].trim_ascii_start().starts_with(b"["))
}

impl Inspected {
    pub fn read(bytes: &[u8]) -> Fallible<Self> {
        if !bytes[bytes.len().saturating_sub(1024)..].windows(5).any(|window| window == b"%%EOF") {
            return Err(damaged("its end is missing"));
        }
        let document = Document::load_mem(bytes).map_err(damaged)?;
        if document.is_encrypted() {
            return Err(Diagnostic::error("the PDF is protected by a password").hint("ask for the original file"));
        }
        if let Some(flaw) = damage::find(&document, bytes) {
            return Err(damaged(flaw));
        }
        let mut attachments = IndexMap::new();
        let catalog = document.catalog().map_err(damaged)?;
        if let Ok(tree) =
            inner(&document, catalog, b"Names").and_then(|names| inner(&document, names, b"EmbeddedFiles"))
        {
            files(&document, tree, 0, &mut attachments)?;
        }
        let pages = document
            .page_iter()
            .map(|page| page_text::of(&document, page))
            .collect::<lopdf::Result<_>>()
            .map_err(damaged)?;
        let tags = document
            .page_iter()
            .filter_map(|page| document.get_dictionary(page).ok()?.get(b"StructParents").ok()?.as_i64().ok());
        let property = |key: &[u8]| {
            let info = inner(&document, &document.trailer, b"Info");
            info.and_then(|info| lopdf::decode_text_string(info.get_deref(key, &document)?)).unwrap_or_default()
        };
        Ok(Self {
            attachments,
            title: property(b"Title"),
            creator: property(b"Creator"),
            keywords: property(b"Keywords"),
            pages,
            in_order: tags.is_sorted_by(|a, b| a < b),
        })
    }
}

fn inner<'a>(document: &'a Document, outer: &'a Dictionary, key: &[u8]) -> lopdf::Result<&'a Dictionary> {
    outer.get_deref(key, document)?.as_dict()
}

fn files(document: &Document, node: &Dictionary, depth: usize, found: &mut IndexMap<String, Vec<u8>>) -> Fallible<()> {
    let array = |key: &[u8]| node.get_deref(key, document).and_then(Object::as_array).map_or(&[][..], Vec::as_slice);
    for pair in array(b"Names").chunks_exact(2) {
        let read = || -> lopdf::Result<_> {
            let stream = inner(document, document.dereference(&pair[1])?.1.as_dict()?, b"EF")?
                .get_deref(b"F", document)?
                .as_stream()?;
            Ok((lopdf::decode_text_string(&pair[0])?, stream.get_plain_content_with_limit(MAX_STREAM)?))
        };
        let (name, bytes) = read().map_err(damaged)?;
        // Viewers could show the one that was not checked.
        if found.insert(name, bytes).is_some() {
            return Err(damaged("two attachments have one name"));
        }
    }
    for kid in array(b"Kids").iter().filter(|_| depth < MAX_TREE_DEPTH) {
        files(
            document,
            document.dereference(kid).and_then(|(_, kid)| kid.as_dict()).map_err(damaged)?,
            depth + 1,
            found,
        )?;
    }
    Ok(())
}
