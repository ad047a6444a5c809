//! The ASCII letters and digits that a laid-out page draws, as a reader of the PDF will find them.

use std::collections::HashMap;

use typst::layout::{Frame, FrameItem};
use typst::text::TextItem;
use typst::visualize::{ImageKind, Paint};
use typst_layout::PagedDocument;

/// Each page's letters; `None` for a page where the PDF may tell otherwise.
pub fn of_pages(document: &PagedDocument) -> Vec<Option<String>> {
    let mut walker = Walker { fonts: Vec::new(), is_faithful: true };
    let pages = document.pages().iter().map(|page| {
        let mut letters = String::new();
        walker.frame(&page.frame, &mut letters).then_some(letters)
    });
    let pages: Vec<_> = pages.collect();
    pages.into_iter().map(|letters| letters.filter(|_| walker.is_faithful)).collect()
}

pub fn only_letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).collect()
}

struct Walker<'a> {
    /// For each font, by a text that uses it: what each glyph stood for first.
    fonts: Vec<(&'a TextItem, HashMap<u16, &'a str>)>,
    /// A PDF maps each glyph to one text, so a glyph that stands for two cannot be read back.
    is_faithful: bool,
}

impl<'a> Walker<'a> {
    /// False if the frame holds something that may draw text of its own.
    fn frame(&mut self, frame: &'a Frame, letters: &mut String) -> bool {
        let mut is_plain = true;
        for (_, item) in frame.items() {
            is_plain &= match item {
                FrameItem::Group(group) => self.frame(&group.frame, letters),
                FrameItem::Text(text) => {
                    self.text(text, letters);
                    text.stroke.is_none() && matches!(text.fill, Paint::Solid(_))
                }
                FrameItem::Image(image, ..) => match image.kind() {
                    ImageKind::Raster(_) => true,
                    ImageKind::Svg(svg) => {
                        // Its text shares the fonts, and so their maps, with every page.
                        self.is_faithful &= !svg.tree().has_text_nodes();
                        true
                    }
                    ImageKind::Pdf(_) => false,
                },
                _ => true,
            };
        }
        is_plain
    }

    fn text(&mut self, text: &'a TextItem, letters: &mut String) {
        let index = self.fonts.iter().position(|(known, _)| known.font == text.font).unwrap_or_else(|| {
            self.fonts.push((text, HashMap::new()));
            self.fonts.len() - 1
        });
        let mut previous = None;
        for glyph in &text.glyphs {
            let own = text.text.get(glyph.range()).unwrap_or_default();
            let first = *self.fonts[index].1.entry(glyph.id).or_insert(own);
            let is_shared = previous.replace(glyph.range()) == Some(glyph.range());
            let has_letters = |text: &str| text.bytes().any(|byte| byte.is_ascii_alphanumeric());
            self.is_faithful &= !((first != own || is_shared) && (has_letters(first) || has_letters(own)));
            letters.extend(own.chars().filter(char::is_ascii_alphanumeric));
        }
    }
}
