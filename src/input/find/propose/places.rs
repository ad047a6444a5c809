//! How to say where a table lies: by the texts around it if that reads exactly its points, else by its rows.

use super::blocks::Block;
use super::fields::Reading;
use super::plan::{self, Entry, Plan, Table, string};
use super::spots::{Spot, Spots};
use super::vocabulary;
use crate::diagnostic::{Location, quoted};
use crate::input::find::procedure::Procedure;
use crate::input::find::rows::Log;
use crate::input::find::{layout, toml_tree};
use crate::input::tree::{Node, Raw};
use crate::spreadsheet::Workbook;

/// A block, or one half of it, with what its columns come to.
#[derive(Clone)]
pub struct Part {
    pub block: Block,
    pub reading: Reading,
}

/// A layout's text, applied. `None` if that raises a problem.
pub fn trial(text: &str, workbook: &Workbook) -> Option<(Node, Log)> {
    let mut log = Log::default();
    let tree = layout::apply(
        toml_tree::parse(text, &Location::file("proposal")).ok()?,
        workbook,
        &Procedure::default(),
        &mut log,
    )
    .tree;
    (!has_fault(&tree)).then_some((tree, log))
}

fn has_fault(node: &Node) -> bool {
    matches!(node.raw, Raw::Fault(_))
        || node.items().iter().chain(node.entries().iter().map(|entry| &entry.node)).any(has_fault)
}

pub struct Placer<'a> {
    pub workbook: &'a Workbook,
    pub spots: &'a Spots<'a>,
}

impl Placer<'_> {
    fn table(&self, reading: &Reading, place: Vec<Entry>) -> Table {
        let sheet = (self.workbook.sheets.len() > 1).then(|| Entry::text("sheet", &self.spots.grid.sheet().name, ""));
        Table {
            place: sheet.into_iter().chain(place).chain(reading.division.clone()).collect(),
            fields: reading.fields.clone(),
            remarks: reading.remarks.clone(),
        }
    }

    /// Whether the table reads these points and no others.
    fn reads(&self, table: &Table, points: &[u32]) -> bool {
        let series = plan::Series { tables: vec![table.clone()], ..plan::Series::default() };
        let Some((tree, log)) = trial(&Plan { series: vec![series], ..Plan::default() }.to_toml(), self.workbook)
        else {
            return false;
        };
        let found = tree
            .get("series")
            .into_iter()
            .flat_map(Node::items)
            .filter_map(|series| series.get("points"))
            .flat_map(Node::items);
        let mut lines: Vec<u32> = found.map(|point| self.spots.grid.line_of(&point.at)).collect();
        lines.sort_unstable();
        lines == points
            && !log.problems.iter().any(|problem| problem.is_error() || problem.message.contains("another table"))
    }

    fn span(&self, first: u32, last: u32, why: &str) -> Entry {
        let key = if self.spots.is_across() { "columns" } else { "rows" };
        Entry::text(key, &format!("{}:{}", self.spots.line_name(first), self.spots.line_name(last)), why)
    }

    /// The parts have the same fields, and follow each other down one sheet.
    pub fn tables(&self, parts: &[Part]) -> Vec<Table> {
        let (reading, points) =
            (&parts[0].reading, parts.iter().flat_map(|part| part.reading.points.clone()).collect::<Vec<_>>());
        let by_texts = self
            .by_texts(parts)
            .into_iter()
            .map(|place| self.table(reading, place))
            .find(|table| self.reads(table, &points));
        by_texts.map_or_else(|| parts.iter().flat_map(|part| self.by_lines(part)).collect(), |table| vec![table])
    }

    /// Runs of whole points. What is half filled lies between them.
    fn by_lines(&self, part: &Part) -> Vec<Table> {
        let why = if self.spots.is_across() {
            ""
        } else {
            "no text marks them, so another copy of the form must have the same"
        };
        let Reading { lines, points, incomplete, .. } = &part.reading;
        let is_filtered = part.reading.division.iter().any(|entry| entry.key == "where");
        let whole = [if is_filtered { part.block.data[0] } else { lines[0] }, lines[lines.len() - 1]];
        let all = self.table(&part.reading, vec![self.span(whole[0], whole[1], why)]);
        if incomplete.is_empty() || self.reads(&all, points) {
            return vec![all];
        }
        let is_whole =
            |line: &u32| points.iter().rfind(|start| *start <= line) > incomplete.iter().rfind(|start| *start <= line);
        let runs = lines.split(|line| !is_whole(line)).filter(|run| !run.is_empty());
        runs.map(|run| self.table(&part.reading, vec![self.span(run[0], run[run.len() - 1], why)])).collect()
    }

    /// Ways to say it with `below` and `until`, the most lasting first.
    fn by_texts(&self, parts: &[Part]) -> Vec<Vec<Entry>> {
        let (first, last) = (&parts[0].block, &parts[parts.len() - 1].block);
        if self.spots.is_across() {
            return Vec::new();
        }
        let words = |line: u32| self.spots.own(line).find(|spot| spot.is_words());
        let in_header = first
            .header
            .iter()
            .filter(|line| **line >= first.lead.end)
            .flat_map(|line| self.spots.own(*line))
            .filter(|spot| spot.is_words());
        let starts: Vec<&Spot> = first.title.iter().chain(in_header.take(4)).collect();
        let after = self.spots.lines(last.data[last.data.len() - 1] + 1..u32::MAX).filter_map(words).take(2);
        let ends: Vec<Option<&Spot>> = after.map(Some).chain([None]).collect();
        let is_known = |spot: &&Spot| starts.iter().any(|start| start.text == spot.text);
        let between = parts
            .iter()
            .skip(1)
            .flat_map(|part| self.spots.lines(part.block.lead.clone()))
            .filter_map(words)
            .filter(|spot| !is_known(spot));
        let mut skip: Vec<String> = between.map(|spot| string(before_number(lasting(&spot.text)))).collect();
        skip.sort();
        skip.dedup();
        let skip = (!skip.is_empty())
            .then(|| Entry::new("skip", format!("[{}]", skip.join(", ")), "what stands at the page breaks"));
        let place = |start: &Spot, end: Option<&Spot>| {
            let until = end
                .map(|end| Entry::text("until", lasting(&end.text), format!("{} {}", end.address, quoted(&end.text))));
            [Entry::text("below", &start.text, start.address.as_str())]
                .into_iter()
                .chain(until)
                .chain(skip.clone())
                .collect()
        };
        starts.iter().flat_map(|start| ends.iter().map(|end| place(start, *end))).collect()
    }
}

/// The start of a text that another copy of the form will have too: `Page` of `Page 2 of 3`.
fn lasting(text: &str) -> &str {
    let line = text.lines().next().unwrap_or(text);
    let label = line.split([':', '：']).next().unwrap_or(line);
    let start = label.split(|c: char| c.is_ascii_digit()).next().unwrap_or(label).trim();
    let is_page = vocabulary::is_page_number(text);
    if start.is_empty() || (!is_page && label == line) { line } else { start }
}

/// A page's heading may hold the certificate's number, which the next copy will not have.
fn before_number(text: &str) -> &str {
    const MIN_LENGTH: usize = 8;
    let Some(digit) = text.find(|c: char| c.is_ascii_digit()) else { return text };
    text[..digit].rsplit_once(' ').map(|(words, _)| words).filter(|words| words.len() >= MIN_LENGTH).unwrap_or(text)
}
