//! What laid-out pages draw: their characters, as a reader of the PDF will find them, and their fonts.

use std::collections::HashMap;

use typst::layout::{Frame, FrameItem};
use typst::text::{Font, TextItem};
use typst::visualize::{ImageKind, Paint};
use typst_layout::PagedDocument;

use super::page_text::visible;

pub struct Drawn {
    /// Each page's [`visible`] text; `None` if only the exported PDF can tell.
    pub pages: Option<Vec<String>>,
    pub fonts: Vec<Font>,
}

pub fn of(document: &PagedDocument) -> Drawn {
    let mut walker = Walker { fonts: Vec::new(), is_certain: true };
    let mut pages = Vec::new();
    for page in document.pages() {
        let mut text = String::new();
        walker.frame(&page.frame, &mut text);
        pages.push(visible(&text));
    }
    Drawn {
        pages: walker.is_certain.then_some(pages),
        fonts: walker.fonts.iter().map(|(text, _)| text.font.font().clone()).collect(),
    }
}

struct Walker<'a> {
    /// For each font, by a text that uses it: what each glyph stood for first.
    fonts: Vec<(&'a TextItem, HashMap<u16, &'a str>)>,
    is_certain: bool,
}

/// Latin, Greek, Cyrillic, symbols and Chinese: scripts that are drawn one character after the other.
fn is_simple(c: char) -> bool {
    matches!(c, ' '..='\u{2ff}' | '\u{370}'..='\u{52f}' | '\u{2000}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}')
}

impl<'a> Walker<'a> {
    fn frame(&mut self, frame: &'a Frame, drawn: &mut String) {
        for (_, item) in frame.items() {
            match item {
                FrameItem::Group(group) => self.frame(&group.frame, drawn),
                FrameItem::Text(text) => self.text(text, drawn),
                FrameItem::Image(image, ..) => {
                    let may_hold_text = match image.kind() {
                        ImageKind::Raster(_) => false,
                        ImageKind::Svg(svg) => svg.tree().has_text_nodes(),
                        ImageKind::Pdf(_) => true,
                    };
                    self.is_certain &= !may_hold_text;
                }
                _ => {}
            }
        }
    }

    fn text(&mut self, text: &'a TextItem, drawn: &mut String) {
        self.is_certain &= text.stroke.is_none() && matches!(text.fill, Paint::Solid(_));
        let index = self.fonts.iter().position(|(known, _)| known.font == text.font).unwrap_or_else(|| {
            // Such glyphs are exported as pictures.
            let tables = text.font.ttf().tables();
            self.is_certain &=
                tables.colr.is_none() && tables.svg.is_none() && tables.sbix.is_none() && tables.cbdt.is_none();
            self.fonts.push((text, HashMap::new()));
            self.fonts.len() - 1
        });
        let mut previous = None;
        for glyph in &text.glyphs {
            let own = text.text.get(glyph.range()).unwrap_or_default();
            // A PDF maps each glyph to one text.
            let first = *self.fonts[index].1.entry(glyph.id).or_insert(own);
            let is_ambiguous = first != own && visible(first) != visible(own);
            let shares_its_text = previous.replace(glyph.range()) == Some(glyph.range());
            self.is_certain &= !is_ambiguous && !shares_its_text && !own.is_empty() && own.chars().all(is_simple);
            drawn.push_str(own);
        }
    }
}
