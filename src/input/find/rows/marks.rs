//! Footnote marks in a point's lines, and the settings that they stand for.

use indexmap::IndexMap;

use super::{Log, Table};
use crate::diagnostic::{Diagnostic, Location, quoted};
use crate::input::find::nodes::Nodes;
use crate::input::tree::{Entry, Node, key_form};
use crate::spreadsheet::without_footnote;

const SIGNS: [char; 3] = ['*', '†', '‡'];

/// Each mark that nothing explains, with its first cell and the number of its points.
#[derive(Default)]
pub struct Unexplained(IndexMap<String, (Location, usize)>);

impl Unexplained {
    pub fn warn(self, log: &mut Log) {
        for (mark, (at, count)) in self.0 {
            let points = if count == 1 { "1 point".into() } else { format!("{count} points") };
            let warning = Diagnostic::warning(format!("the mark {} at {points} is not explained", quoted(&mark)));
            log.problems.push(warning.at(&at).hint(format!(
                "say what it means in a layout, as in marks = {{ \"{mark}\" = {{ accredited = false }} }}, or with {{}} that it means nothing; in a native sheet, replace it by a column such as `accredited`"
            )));
        }
    }
}

/// The text before its last customary mark, and that mark. `**` is one mark, and `*†` two.
fn split_customary(text: &str) -> Option<(&str, &str)> {
    let last = text.chars().next_back()?;
    if SIGNS.contains(&last) {
        return Some(text.split_at(text.trim_end_matches(last).len()));
    }
    let end = text[without_footnote(text).len()..].trim_start();
    let number = end.trim_start_matches(|c: char| c.is_whitespace() || SIGNS.contains(&c));
    let mark = if number == ")" { end } else { number };
    let body = &text[..text.len() - mark.len()];
    // In `1.0021)`, nobody can tell where the number ends.
    let cuts_number = mark.starts_with(|c: char| c.is_ascii_digit()) && body.ends_with(['.', ',']);
    (mark.chars().count() > 1 && !cuts_number).then_some((body, mark))
}

impl Table<'_> {
    fn meaning(&self, mark: &str) -> Option<&Entry> {
        self.marks.iter().find(|known| known.key.trim() == mark)
    }

    /// The same for any mark, also one of the lab's own such as `#`.
    fn split_mark<'t>(&self, text: &'t str) -> Option<(&'t str, &'t str)> {
        let text = text.trim();
        let own = |known: &Entry| {
            let mark = known.key.trim();
            let body = text.strip_suffix(mark)?;
            let cuts_word = mark.starts_with(char::is_alphanumeric) && body.ends_with(|c: char| !c.is_whitespace());
            (!cuts_word).then(|| text.split_at(body.len()))
        };
        split_customary(text).or_else(|| self.marks.iter().filter_map(own).max_by_key(|(_, mark)| mark.len()))
    }

    pub(super) fn without_known_marks<'t>(&self, mut text: &'t str) -> &'t str {
        while let Some((body, _)) = self.split_mark(text).filter(|(_, mark)| self.meaning(mark).is_some()) {
            text = body.trim_end();
        }
        text
    }

    fn marks_in<'t>(&self, text: &'t str) -> Vec<&'t str> {
        // `[mV*]` has its mark inside.
        let inside = text.strip_suffix(']').or_else(|| text.strip_suffix(')').filter(|rest| rest.contains('(')));
        let mut rest = inside.filter(|_| self.split_mark(text).is_none()).unwrap_or(text);
        let mut marks = Vec::new();
        while let Some((body, mark)) = self.split_mark(rest) {
            // `1)` alone numbers its row, unless the layout says otherwise.
            let is_counter = body.is_empty() && mark.starts_with(|c: char| c.is_ascii_digit());
            if !is_counter || self.meaning(mark).is_some() {
                marks.push(mark);
            }
            rest = body;
        }
        marks
    }

    /// Gives the point the settings of the marks in its lines and in the headers of its units.
    pub(super) fn apply_marks(&self, point: &mut Node, lines: &[u32], carried: &[Node], unexplained: &mut Unexplained) {
        let filled = lines.iter().flat_map(|line| self.grid.nodes(*line));
        let within_reach = filled.filter(|(position, _)| self.reach.contains(position)).map(|(_, cell)| cell);
        let merged = self.positions().filter_map(|position| self.grid.node(lines[0], position));
        let own: Vec<Node> = within_reach.chain(merged).collect();
        let mut found: IndexMap<&str, &Location> = IndexMap::new();
        for cell in self.unit_headers.iter().chain(carried).chain(&own) {
            for mark in self.marks_in(cell.as_text().unwrap_or_default()) {
                found.entry(mark).or_insert(&cell.at);
            }
        }
        for (mark, at) in found {
            let Some(meaning) = self.meaning(mark) else {
                unexplained.0.entry(mark.into()).or_insert_with(|| (at.clone(), 0)).1 += 1;
                continue;
            };
            meaning.node.entries().iter().for_each(|setting| add_setting(point, &[], setting));
        }
    }
}

/// A setting that contradicts the point stands twice, which is an error when the tree is checked.
fn add_setting(point: &mut Node, path: &[String], setting: &Entry) {
    let path = [path, std::slice::from_ref(&setting.key)].concat();
    if path == ["extra"] {
        return setting.node.entries().iter().for_each(|inner| add_setting(point, &path, inner));
    }
    let known = path.iter().try_fold(&*point, |node, key| node.get(&key_form(key)));
    if !known.is_some_and(|known| known.same_as(&setting.node)) {
        point.insert(&path, &setting.at, setting.node.clone());
    }
}
