//! Users' text stays text in Typst.

use std::io::{self, Write};

/// Writes `\u{..}` for whatever Typst could take for syntax. That form holds in markup and in strings alike.
pub fn typst(text: &str, out: &mut dyn Write) -> io::Result<()> {
    let bytes = text.as_bytes();
    let mut written = 0;
    for (index, c) in text.char_indices() {
        let (before, after) = (index.checked_sub(1).map(|index| bytes[index]), bytes.get(index + 1).copied());
        let is_inside = |fits: fn(&u8) -> bool| before.as_ref().is_some_and(fits) && after.as_ref().is_some_and(fits);
        let is_harmless = match c {
            // Left as they are inside a word, to keep the source readable and numbers usable in code.
            '.' | '-' | '/' => is_inside(u8::is_ascii_alphanumeric),
            ' ' => is_inside(|byte| *byte != b' '),
            ',' | '%' | '(' | ')' | ';' => before.is_some(),
            '\u{85}' | '\u{2028}' | '\u{2029}' => false,
            _ => !c.is_ascii() || c.is_ascii_alphanumeric(),
        };
        if !is_harmless {
            out.write_all(&bytes[written..index])?;
            write!(out, "\\u{{{:x}}}", c as u32)?;
            written = index + c.len_utf8();
        }
    }
    out.write_all(&bytes[written..])
}

/// The same as a string.
pub fn typst_text(text: &str) -> String {
    let mut escaped = Vec::new();
    typst(text, &mut escaped).expect("a vector takes any bytes");
    String::from_utf8_lossy(&escaped).into_owned()
}
