//! All that Typst can see: the source, the fonts and the lab's folder. No packages, no network, no clock.

use std::collections::BTreeSet;
use std::sync::{LazyLock, Mutex, PoisonError};

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};

use super::{Document, FontSet};

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
/// File ids are never freed, so every document uses the same few.
static MAIN: LazyLock<FileId> = LazyLock::new(|| id("/.calcert-main.typ"));
static DOCUMENT: LazyLock<FileId> = LazyLock::new(|| id("/.calcert-document.typ"));
const ATTACHED: &str = ".calcert/";

fn id(path: &str) -> FileId {
    RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).expect("our paths are well formed")).intern()
}

pub struct Sandbox<'a> {
    pub document: &'a Document<'a>,
    pub fonts: &'a FontSet,
    main: Source,
    source: Source,
    read: Mutex<BTreeSet<String>>,
}

impl<'a> Sandbox<'a> {
    pub fn new(document: &'a Document<'a>, fonts: &'a FontSet) -> Self {
        // The attachments stand outside the document's source, where no template can lose them.
        let attachments = document.attachments.iter().map(|file| {
            let (name, relationship) = (file.name, file.relationship);
            format!("#pdf.attach({name:?}, read(\"/{ATTACHED}{name}\", encoding: none), relationship: {relationship:?}, mime-type: {:?}, description: {:?});", file.mime_type, file.description)
        });
        let main = format!("{}#include {:?}", attachments.collect::<String>(), DOCUMENT.vpath().get_with_slash());
        Self {
            document,
            fonts,
            main: Source::new(*MAIN, main),
            source: Source::new(*DOCUMENT, document.source.into()),
            read: Mutex::default(),
        }
    }

    pub fn is_document(&self, file: FileId) -> bool {
        file == *DOCUMENT
    }

    /// `file:line`
    pub fn describe(&self, file: FileId, offset: usize) -> Option<String> {
        let line = self.source(file).ok()?.lines().byte_to_line(offset)?;
        Some(format!("{}:{}", file.vpath().get_without_slash(), line + 1))
    }

    pub fn files_read(&self) -> BTreeSet<String> {
        self.read.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

impl World for Sandbox<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        *MAIN
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        match [&self.main, &self.source].into_iter().find(|source| source.id() == id) {
            Some(source) => Ok(source.clone()),
            None => Ok(Source::new(
                id,
                self.file(id)?.as_str().map_err(|_| FileError::InvalidUtf8)?.trim_start_matches('\u{feff}').into(),
            )),
        }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let refuse = |reason: &str| FileError::Other(Some(reason.into()));
        if matches!(id.root(), VirtualRoot::Package(_)) {
            return Err(refuse("templates cannot use packages; copy the package's files into the lab's folder"));
        }
        let name = id.vpath().get_without_slash();
        if let Some(file) = self.document.attachments.iter().find(|file| name.strip_prefix(ATTACHED) == Some(file.name))
        {
            return Ok(Bytes::new(file.bytes.clone()));
        }
        let outside = || refuse("templates read only inside the lab's folder");
        let failed = |error| FileError::from_io(error, name.as_ref());
        let root = self.document.root.ok_or_else(outside)?.canonicalize().map_err(failed)?;
        // Links are followed first, so that none leads out.
        let path = id.vpath().realize(&root).map_err(|_| outside())?.canonicalize().map_err(failed)?;
        if !path.starts_with(&root) || !path.is_file() {
            return Err(outside());
        }
        self.read.lock().unwrap_or_else(PoisonError::into_inner).insert(name.into());
        std::fs::read(path).map(Bytes::new).map_err(failed)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        let (year, month, day) = self.document.date;
        Datetime::from_ymd(year, month, day)
    }
}
