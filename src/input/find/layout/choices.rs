//! `where` and `marks`, as a layout writes them.

use super::{check_keys, switch};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::find::rows::Filter;
use crate::input::tree::{Entry, Node, Raw};
use crate::spreadsheet::{Grid, span};

/// The entries of the table under `key`, if there is one.
pub fn entries<'a>(node: &'a Node, key: &str, example: &str) -> Fallible<&'a [Entry]> {
    match node.get(key) {
        None => Ok(&[]),
        Some(Node { raw: Raw::Table(entries), .. }) => Ok(entries),
        Some(other) => Err(other.unexpected("a table", &format!("write {key} = {example}")).at(&other.at)),
    }
}

pub fn filters(table: &Node, grid: Grid) -> Fallible<Vec<Filter>> {
    let filter = |entry: &Entry| {
        check_keys(&entry.node, &["is", "fill_down"])?;
        let (position, last) = span(&entry.key, grid.position_axis())?;
        let wanted = entry.node.get("is").unwrap_or(&entry.node).one_or_more();
        let texts: Option<Vec<String>> = wanted.iter().map(|text| text.as_text().map(Into::into)).collect();
        let texts = texts.filter(|texts| !texts.is_empty() && position == last).ok_or_else(|| {
            Diagnostic::error("`where` takes one column and its texts").hint("write where = { A = [\"DC\", \"AC\"] }")
        })?;
        Ok(Filter { position, texts, fill_down: switch(&entry.node, "fill_down")?, at: entry.at.clone() })
    };
    let all = entries(table, "where", "{ A = \"DC\" }")?;
    all.iter().map(|entry| filter(entry).map_err(|error: Diagnostic| error.at(&entry.at))).collect()
}

pub fn marks(table: &Node) -> Fallible<Vec<Entry>> {
    let example = "{ \"*\" = { accredited = false } }";
    let marks = entries(table, "marks", example)?;
    match marks.iter().find(|mark| mark.key.trim().is_empty() || !matches!(mark.node.raw, Raw::Table(_))) {
        Some(mark) => Err(Diagnostic::error("`marks` takes a mark and a table of settings")
            .at(&mark.at)
            .hint(format!("write marks = {example}"))),
        None => Ok(marks.to_vec()),
    }
}
