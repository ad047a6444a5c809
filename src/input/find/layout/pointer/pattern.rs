//! `text = "({B3} ± {C3}) °C"`: cells as they show, joined by a pattern.

use super::label::without_colon;
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::tree::{Node, Raw, key_form};
use crate::spreadsheet::Area;

/// For these, a date cell gives its day, since `03/04/26` as shown could be read in another order.
const DATE_KEYS: [&str; 6] = ["issued", "calibrated", "received", "recalibration_due", "valid_from", "valid_until"];

pub struct Joined {
    /// `None` if every cell is empty.
    pub text: Option<Node>,
    /// The references of the empty cells.
    pub empty: Vec<String>,
}

pub fn names_a_cell(pattern: &str) -> bool {
    let mut references = pattern.split('{').skip(1).filter_map(|part| part.split_once('}'));
    references.any(|(reference, _)| Area::with_sheet(reference).is_ok())
}

/// A line whose cells are all empty is left out.
pub fn join(pattern: &str, key: &str, cells: &dyn Fn(&str) -> Fallible<Vec<Node>>) -> Fallible<Joined> {
    let (mut lines, mut empty, mut used) = (Vec::new(), Vec::new(), Vec::new());
    for line in pattern.lines() {
        let mut parts = line.split('{');
        let (mut text, used_before) = (parts.next().unwrap_or_default().to_owned(), used.len());
        for part in parts {
            let (reference, after) = part.split_once('}').ok_or_else(|| {
                Diagnostic::error(format!("a brace is not closed in {}", quoted(line))).hint("write a cell as {B1}")
            })?;
            let is_filled = |cell: &Node| !cell.is_dash() && cell.as_text() != Some("");
            let filled: Vec<Node> = cells(reference)?.into_iter().map(without_colon).filter(is_filled).collect();
            if filled.is_empty() {
                empty.push(reference.to_owned());
            }
            text += &filled.iter().map(|cell| shown(cell, key)).collect::<Fallible<Vec<_>>>()?.join(" ");
            text += if filled.is_empty() && text.ends_with(' ') { after.trim_start() } else { after };
            used.extend(filled);
        }
        if used.len() > used_before || !line.contains('{') {
            lines.push(text.trim().to_owned());
        }
    }
    let doubt = used.iter().find_map(|cell| cell.doubt.clone());
    let text = used.first().map(|first| Node { doubt, ..Node::new(Raw::Text(lines.join("\n")), &first.at) });
    Ok(Joined { text, empty })
}

fn shown(cell: &Node, key: &str) -> Fallible<String> {
    match (&cell.raw, cell.as_text()) {
        (Raw::Date(day), _) if DATE_KEYS.contains(&key_form(key).as_str()) => Ok(day.to_string()),
        (Raw::Date(day), _) => Ok(cell.shown_date.clone().unwrap_or_else(|| day.to_string())),
        (_, Some(text)) => Ok(text.into()),
        _ => Err(cell.unexpected("text", "format the cell as text and type it again").at(&cell.at)),
    }
}
