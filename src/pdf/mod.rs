//! Typst source into PDF/A bytes, and back to attachments and page text. It knows nothing of certificates.

mod damage;
mod drawn;
mod extent;
mod font_names;
mod fonts;
mod inspect;
mod page_text;
mod world;

use std::collections::BTreeSet;
use std::path::Path;

use typst::WorldExt;
use typst::diag::{SourceDiagnostic, Warned};
use typst::foundations::{Datetime, Smart};
use typst_layout::{Page, PagedDocument};
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};
use typst_svg::SvgOptions;

pub use fonts::{FOLDER as FONT_FOLDER, FontSet, Fonts};
pub use inspect::{Inspected, is_signed};
pub use page_text::{RUN_BREAK, unified, visible};
use world::Sandbox;

/// Typst's cache keeps what one of the last so many documents used. Without eviction it grows for ever.
const CACHE_AGE: usize = 2;
/// The most that a stream of a PDF may unpack to.
const MAX_STREAM: usize = 256 << 20;

pub struct Attachment {
    pub name: &'static str,
    pub mime_type: &'static str,
    pub description: &'static str,
    /// As PDF/A-3 names it: `source`, `data` or `alternative`.
    pub relationship: &'static str,
    pub bytes: Vec<u8>,
}

pub struct Document<'a> {
    pub source: &'a str,
    pub attachments: &'a [Attachment],
    /// The only folder that the source may read from.
    pub root: Option<&'a Path>,
    /// Year, month and day: the PDF's date and Typst's `today()`.
    pub date: (i32, u8, u8),
    pub identifier: &'a str,
}

/// What Typst has to say, and where in the document's source.
#[derive(Clone, Debug)]
pub struct Complaint {
    pub message: String,
    pub hints: Vec<String>,
    pub offset: Option<usize>,
    /// File and line, where it is in another file.
    pub elsewhere: Option<String>,
}

#[derive(Clone, Copy)]
pub enum Standard {
    /// PDF/A-3a with PDF/UA-1.
    Accessible,
    /// PDF/A-3b.
    Basic,
}

/// A page for the screen.
#[derive(serde::Serialize)]
pub struct Picture {
    pub svg: String,
    /// The anchor of each row that has one, and how far down the page it stands, from 0 to 1.
    rows: Vec<(String, f64)>,
}

/// Laid out, and ready to export.
pub struct Typeset<'a> {
    sandbox: Sandbox<'a>,
    pages: PagedDocument,
    drawn: drawn::Drawn,
    pub warnings: Vec<Complaint>,
}

pub fn typeset<'a>(document: &'a Document<'a>, fonts: &'a FontSet) -> Result<Typeset<'a>, Vec<Complaint>> {
    typst::comemo::evict(CACHE_AGE);
    let sandbox = Sandbox::new(document, fonts);
    let Warned { output, warnings } = typst::compile::<PagedDocument>(&sandbox);
    let pages = output.map_err(|errors| complaints(&sandbox, &errors))?;
    Ok(Typeset { warnings: complaints(&sandbox, &warnings), sandbox, drawn: drawn::of(&pages), pages })
}

impl Typeset<'_> {
    /// The lab's files that went into the pages, fonts among them, as paths from the root.
    pub fn files_used(&self) -> BTreeSet<String> {
        let fonts = self.drawn.fonts.iter().filter_map(|font| self.sandbox.fonts.lab_file(font));
        self.sandbox.files_read().into_iter().chain(fonts.map(Into::into)).collect()
    }

    /// Each page's [`visible`] text, if that is certain before the export.
    pub fn page_texts(&self) -> Option<&[String]> {
        self.drawn.pages.as_deref()
    }

    pub fn page_count(&self) -> usize {
        self.pages.pages().len()
    }

    /// The first text that lies beyond the paper, with the number of its page.
    pub fn off_the_page(&self) -> Option<(usize, String)> {
        extent::off_the_page(&self.pages)
    }

    /// How far down the last page the end mark stands, from 0 to 1.
    pub fn end(&self) -> Option<f64> {
        let marks = extent::marks(&self.pages.pages().last()?.frame, "end-mark");
        marks.first().map(|(_, height)| *height)
    }

    /// The first so many pages.
    pub fn pictures(&self, most: usize) -> Vec<Picture> {
        let picture = |page: &Page| Picture {
            svg: typst_svg::svg(page, &SvgOptions::default()),
            rows: extent::marks(&page.frame, "row"),
        };
        self.pages.pages().iter().take(most).map(picture).collect()
    }

    pub fn add_keyword(&mut self, keyword: &str) {
        self.pages.info_mut().keywords.push(keyword.into());
    }

    pub fn export(&self, standard: Standard) -> Result<Vec<u8>, Vec<Complaint>> {
        let document = self.sandbox.document;
        let standards: &[_] = match standard {
            Standard::Accessible => &[PdfStandard::A_3a, PdfStandard::Ua_1],
            Standard::Basic => &[PdfStandard::A_3b],
        };
        let (year, month, day) = document.date;
        let options = PdfOptions {
            ident: Smart::Custom(document.identifier.into()),
            creator: Smart::Custom(Some(concat!("calcert ", env!("CARGO_PKG_VERSION")).into())),
            timestamp: Datetime::from_ymd_hms(year, month, day, 0, 0, 0).map(Timestamp::new_utc),
            standards: PdfStandards::new(standards).expect("these standards go together"),
            ..PdfOptions::default()
        };
        let mut bytes = typst_pdf::pdf(&self.pages, &options).map_err(|errors| complaints(&self.sandbox, &errors))?;
        // Without a line end, what a signer appends would start on the line of `%%EOF`, which PDF/A forbids.
        bytes.push(b'\n');
        Ok(bytes)
    }
}

fn complaints(sandbox: &Sandbox, diagnostics: &[SourceDiagnostic]) -> Vec<Complaint> {
    let complaint = |diagnostic: &SourceDiagnostic| {
        let (file, start) = (diagnostic.span.id(), sandbox.range(diagnostic.span).map(|range| range.start));
        let is_own = file.is_some_and(|file| sandbox.is_document(file));
        Complaint {
            message: diagnostic.message.to_string(),
            hints: diagnostic
                .hints
                .iter()
                .map(|hint| hint.v.to_string())
                .filter(|hint| !hint.contains("--root"))
                .collect(),
            offset: start.filter(|_| is_own),
            elsewhere: file.zip(start).filter(|_| !is_own).and_then(|(file, start)| sandbox.describe(file, start)),
        }
    };
    diagnostics.iter().map(complaint).collect()
}
