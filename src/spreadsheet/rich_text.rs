//! Text in several fonts, as the plain text that says the same.

use std::collections::HashMap;
use std::sync::Arc;

use super::font::{Font, Position, in_symbol};
use super::{Content, damaged, fault};
use crate::diagnostic::{Fallible, quoted};

pub struct RichText {
    text: Arc<str>,
    /// Where each run starts, and its font unless that is the cell's. Empty if all of it is in the cell's font.
    runs: Vec<(usize, Option<Font>)>,
}

pub fn struck_out() -> Content {
    fault("the cell is struck out", "delete it if it does not count, or else remove the strikethrough")
}

pub fn unknown_symbol() -> Content {
    fault(
        "the cell has a character that the Symbol font shows as another",
        "type the character that is meant, in an ordinary font",
    )
}

impl RichText {
    pub fn plain(text: &str) -> Self {
        Self { text: text.into(), runs: Vec::new() }
    }

    pub fn new(pieces: impl IntoIterator<Item = (String, Option<Font>)>) -> Self {
        let (mut text, mut runs) = (String::new(), Vec::new());
        for (piece, font) in pieces {
            if font.is_some() || !runs.is_empty() {
                runs.push((text.len(), font));
            }
            text += &piece;
        }
        Self { text: text.into(), runs }
    }

    /// In xls and xlsb, a run is the index of its first character and that of its font.
    pub fn from_runs(units: &[u16], runs: &[u8], fonts: &[Font]) -> Self {
        let (mut pieces, mut start, mut font) = (Vec::new(), 0, None);
        for run in runs.chunks_exact(4) {
            let field = |at: usize| usize::from(u16::from_le_bytes([run[at], run[at + 1]]));
            let end = field(0).clamp(start, units.len());
            pieces.push((String::from_utf16_lossy(&units[start..end]), font));
            (start, font) = (end, fonts.get(field(2)).copied());
        }
        pieces.push((String::from_utf16_lossy(&units[start..]), font));
        Self::new(pieces)
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    fn is_plain_in(&self, cell_font: Font) -> bool {
        cell_font == Font::default() && self.runs.iter().all(|(_, font)| font.is_none_or(|font| font == cell_font))
    }

    fn characters(&self, cell_font: Font) -> impl Iterator<Item = (char, Font)> {
        self.text.char_indices().map(move |(at, c)| {
            let begun = &self.runs[..self.runs.partition_point(|(start, _)| *start <= at)];
            (c, begun.last().and_then(|(_, font)| *font).unwrap_or(cell_font))
        })
    }

    pub fn content(&self, cell_font: Font) -> Content {
        if self.is_plain_in(cell_font) {
            return Content::Text(self.text.clone());
        }
        let visible = || self.characters(cell_font).filter(|(c, _)| !c.is_whitespace()).map(|(_, font)| font);
        if visible().any(|font| font.is_struck) {
            if visible().all(|font| font.is_struck) {
                return struck_out();
            }
            let message = format!("a part of {} is struck out", quoted(&self.text));
            return fault(&message, "delete that part if it does not count, or else remove the strikethrough");
        }
        let shown = |(c, font): (char, Font)| Some((if font.is_symbol { in_symbol(c)? } else { c }, font.position));
        match self.characters(cell_font).map(shown).collect::<Option<Vec<_>>>() {
            Some(characters) => Content::Text(on_one_line(&characters).into()),
            None => unknown_symbol(),
        }
    }
}

/// Writes raised and lowered characters in Unicode's forms, where the plain ones would say something else.
fn on_one_line(characters: &[(char, Position)]) -> String {
    let mut positions = characters.iter().filter(|(c, _)| !c.is_whitespace()).map(|(_, position)| position);
    let first = positions.next();
    // A text that is raised or lowered as a whole is only set smaller.
    if positions.all(|position| Some(position) == first) {
        return characters.iter().map(|(c, _)| c).collect();
    }
    let (mut line, mut runs) = (String::new(), characters.chunk_by(|a, b| a.1 == b.1).peekable());
    while let Some(run) = runs.next() {
        let (text, position): (String, _) = (run.iter().map(|(c, _)| c).collect(), run[0].1);
        let follows_digit = line.trim_end().ends_with(|c: char| c.is_ascii_digit());
        let precedes_scale = matches!(runs.peek(), Some([('C' | 'F', _), ..]));
        let is_footnote = text.trim_end().ends_with(')') && !text.contains('(');
        match position {
            Position::Raised if precedes_scale && ["o", "O", "0"].contains(&text.trim()) => {
                line += &text.replace(['o', 'O', '0'], "°")
            }
            // Layouts and models spell a label with a footnote mark, or a name with an index, in plain characters.
            Position::Raised if is_footnote && !follows_digit && !line.is_empty() => line += &text,
            Position::Lowered if line.ends_with(char::is_alphabetic) => line += &text,
            _ => line.extend(text.chars().map(|c| position.placed(c))),
        }
    }
    line
}

/// A workbook's table of texts. Each is worked out once for a font, however many cells hold it.
#[derive(Default)]
pub struct SharedTexts {
    texts: Vec<RichText>,
    known: HashMap<(usize, Font), Content>,
}

impl SharedTexts {
    pub fn push(&mut self, text: RichText) {
        self.texts.push(text);
    }

    pub fn content(&mut self, index: usize, cell_font: Font) -> Fallible<Content> {
        let text = self.texts.get(index).ok_or_else(|| damaged("a text is missing"))?;
        if text.runs.is_empty() && text.is_plain_in(cell_font) {
            return Ok(text.content(cell_font));
        }
        Ok(self.known.entry((index, cell_font)).or_insert_with(|| text.content(cell_font)).clone())
    }
}
