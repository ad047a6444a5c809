//! Strings and fonts.

use crate::spreadsheet::font::{Font, Position, is_symbol};
use crate::spreadsheet::rich_text::RichText;
use crate::spreadsheet::xml::Element;

/// A shared or an inline string, without its phonetic runs.
pub fn rich(string: &Element) -> RichText {
    RichText::new(string.children().filter_map(|child| match child.local_name() {
        "t" => Some((piece(child), None)),
        "r" => Some((child.all("t").map(piece).collect(), child.child("rPr").map(font))),
        _ => None,
    }))
}

fn piece(element: &Element) -> String {
    let text = element.text();
    unescaped(if element.get("space").as_deref() == Some("preserve") { &text } else { text.trim_ascii() })
}

/// `_x000D_` stands for the character U+000D.
pub fn unescaped(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let digits = digits.filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()));
        plain += before;
        match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(c) => {
                plain.push(c);
                text = &after[5..];
            }
            None => {
                plain += "_x";
                text = after;
            }
        }
    }
    plain + text
}

/// A style's font, or a run's.
pub fn font(font: &Element) -> Font {
    let value = |name| font.child(name).and_then(|child| child.get("val"));
    let position = match value("vertAlign").as_deref() {
        Some("superscript") => Position::Raised,
        Some("subscript") => Position::Lowered,
        _ => Position::Baseline,
    };
    let is_symbol = value("name").or_else(|| value("rFont")).is_some_and(|name| is_symbol(&name));
    Font { is_symbol, position, is_struck: struck(font) == Some(true) }
}

pub fn struck(font: &Element) -> Option<bool> {
    font.child("strike").map(|strike| strike.get("val").is_none() || strike.is_set("val"))
}
