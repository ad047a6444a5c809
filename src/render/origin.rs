//! Which line of which template a piece of generated source came from.
//!
//! Only after an error, the templates are rendered once more with a marker on each line.

const OPEN: char = '\u{f8f0}';
const CLOSE: char = '\u{f8f1}';

/// Puts a marker before the first literal character of each line, and after each tag. White space is left alone,
/// so that Tera trims it as before.
pub fn mark(name: &str, source: &str) -> String {
    let mut marked = String::new();
    let (mut closing, mut is_due, mut line) = (None, true, 1);
    let mut rest = source;
    while let Some(c) = rest.chars().next() {
        let opening = [("{{", "}}"), ("{%", "%}"), ("{#", "#}")].into_iter().find(|(open, _)| rest.starts_with(open));
        let length = match (closing, opening) {
            (Some(close), _) if rest.starts_with(close) => {
                (closing, is_due) = (None, true);
                2
            }
            (None, Some((_, close))) => {
                closing = Some(close);
                2
            }
            (None, None) if is_due && !c.is_whitespace() => {
                marked += &format!("{OPEN}{name}:{line}{CLOSE}");
                is_due = false;
                c.len_utf8()
            }
            _ => c.len_utf8(),
        };
        line += usize::from(c == '\n');
        is_due |= c == '\n';
        marked += &rest[..length];
        rest = &rest[length..];
    }
    marked
}

/// The last marker at or before `offset`, which counts bytes of the source without markers.
pub fn find(marked: &str, offset: usize) -> Option<&str> {
    let mut parts = marked.split(OPEN);
    let (mut position, mut found) = (parts.next()?.len(), None);
    for (origin, text) in parts.filter_map(|part| part.split_once(CLOSE)) {
        if position > offset {
            break;
        }
        found = Some(origin);
        position += text.len();
    }
    found
}
