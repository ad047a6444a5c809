//! The text that a page draws, in the order it is drawn.

use std::collections::BTreeMap;

use lopdf::content::Content;
use lopdf::{Document, Object, ObjectId};

use super::MAX_STREAM;

/// Stands between two runs of text: two cells, two lines, or two fonts within one number.
pub const RUN_BREAK: char = '\u{1f}';

pub fn of(document: &Document, page: ObjectId) -> lopdf::Result<String> {
    let fonts = document.get_page_fonts(page)?;
    let encodings: BTreeMap<_, _> = fonts
        .iter()
        .filter_map(|(name, font)| Some((name.as_slice(), font.get_font_encoding(document).ok()?)))
        .collect();
    let content = Content::decode(&document.get_page_content_with_limit(page, MAX_STREAM)?)?;
    let (mut text, mut encoding) = (String::new(), None);
    for operation in &content.operations {
        match (operation.operator.as_str(), operation.operands.as_slice()) {
            ("Tf", [Object::Name(font), ..]) => encoding = encodings.get(font.as_slice()),
            ("ET", _) => text.push(RUN_BREAK),
            ("Tj" | "TJ", [shown]) => {
                // The glyphs count, not any replacement text: they are what a reader sees.
                let strings = shown
                    .as_array()
                    .map_or(std::slice::from_ref(shown), Vec::as_slice)
                    .iter()
                    .filter_map(|item| item.as_str().ok());
                text.extend(strings.filter_map(|bytes| Document::decode_text(encoding?, bytes).ok()));
            }
            _ => {}
        }
    }
    Ok(text)
}

/// The same character for each of the code points that fonts draw alike.
pub fn unified(c: char) -> char {
    match c {
        '\u{3bc}' => '\u{b5}',
        '\u{2126}' => '\u{3a9}',
        _ => c,
    }
}

/// Every character of `text` that leaves ink. Issued PDFs hold hashes of this, so it must not change.
pub fn visible(text: &str) -> String {
    text.chars().filter(|c| *c != RUN_BREAK && !c.is_whitespace()).map(unified).collect()
}
