//! Choosing a table's points by a key column.

use std::collections::{BTreeMap, HashSet};

use indexmap::IndexSet;

use super::{Log, Table};
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::input::find::nodes::Nodes;
use crate::input::tree::{Node, Raw};

/// How many of a column's texts a message lists.
const LISTED: usize = 12;

pub struct Filter {
    pub position: u32,
    pub texts: Vec<String>,
    pub fill_down: bool,
    pub at: Location,
}

/// Letter case counts, since a key may be `mV` or `MV`.
fn spaced(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Table<'_> {
    /// The first lines of the blocks that the filters leave out.
    pub(super) fn left_out(&self, blocks: &[Vec<u32>], log: &mut Log) -> Fallible<HashSet<u32>> {
        let mut left_out = HashSet::new();
        let has_readings = |lines: &&Vec<u32>| lines.iter().any(|line| self.readings(*line).next().is_some());
        for filter in &self.filters {
            let keys = self.keys(filter.position);
            let wanted: Vec<String> = filter.texts.iter().map(|text| spaced(text)).collect();
            let (mut found, mut without_key) = (IndexSet::new(), Vec::new());
            for lines in blocks.iter().filter(has_readings) {
                let key = self.key(filter, &keys, lines)?;
                if !wanted.contains(&key) {
                    left_out.insert(lines[0]);
                    without_key.extend(key.is_empty().then_some(lines[0]));
                }
                found.insert(key);
            }
            if let Some(missing) = wanted.iter().find(|text| !found.contains(*text)) {
                let there: Vec<String> =
                    found.iter().filter(|text| !text.is_empty()).take(LISTED).map(|text| quoted(text)).collect();
                let there = if there.is_empty() { "nothing".into() } else { there.join(", ") };
                let message = format!("`where` finds no point with {}", quoted(missing));
                let none_is_found = !wanted.iter().any(|text| found.contains(text));
                let problem = if none_is_found { Diagnostic::error(message) } else { Diagnostic::warning(message) };
                let problem = problem.at(&filter.at).hint(format!("the table has {there} there"));
                if none_is_found {
                    return Err(problem);
                }
                log.problems.push(problem);
            }
            if let Some(line) = without_key.first() {
                let message = format!("`where` leaves out points whose key is empty, {} in all", without_key.len());
                log.problems.push(
                    Diagnostic::warning(message)
                        .at(&self.grid.location(*line, filter.position))
                        .hint("if the key above holds for them, write it as { is = \"TEXT\", fill_down = true }"),
                );
            }
        }
        match self.filters.first() {
            Some(filter) if blocks.iter().filter(has_readings).all(|lines| left_out.contains(&lines[0])) => {
                Err(Diagnostic::error("no point meets all of `where`").at(&filter.at).hint("drop one of its columns"))
            }
            _ => Ok(left_out),
        }
    }

    /// The filled cells at this position, by line, without those of headers.
    fn keys(&self, position: u32) -> BTreeMap<u32, Node> {
        let is_passed_over = |line: u32| {
            self.repeated_titles.contains(&line) || self.looks_like_header(line) || self.is_named_in_skip(line)
        };
        let lines = self.grid.lines(self.first, self.last).filter(|line| !is_passed_over(*line));
        lines.filter_map(|line| Some((line, self.grid.covering(line, position)?))).collect()
    }

    /// What a point shows at the filter's position; empty if nothing.
    fn key(&self, filter: &Filter, keys: &BTreeMap<u32, Node>, lines: &[u32]) -> Fallible<String> {
        let own: Vec<Node> = lines.iter().filter_map(|line| self.grid.covering(*line, filter.position)).collect();
        let above = || keys.range(..lines[0]).next_back().map(|(_, cell)| cell).filter(|_| filter.fill_down);
        let Some(cell) = own.first().or_else(above) else { return Ok(String::new()) };
        if let Some(other) = own.iter().skip(1).find(|other| !other.same_as(cell)) {
            let message = format!("one point has two keys: {} and {}", cell.describe(), other.describe());
            return Err(Diagnostic::error(message).at(&other.at).hint("check `block` and `where`"));
        }
        match (cell.as_text(), &cell.raw) {
            (Some(text), _) => Ok(spaced(self.without_known_marks(text))),
            (None, Raw::Bool(value)) => Ok(value.to_string()),
            (None, Raw::Date(day)) => Ok(day.to_string()),
            _ => Err(cell.unexpected("a key", "write it as text").at(&cell.at)),
        }
    }
}
