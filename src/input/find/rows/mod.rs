//! Reading a table of points from a sheet. Native workbooks, CSV files and layouts all come through here.
//!
//! A *line* is a row, or a column where points run across.

mod doubts;
mod filter;
mod lines;
mod marks;
mod point;
mod summaries;

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

pub use filter::Filter;
pub use lines::unit_alone;
pub use marks::Unexplained;

use super::declared::{Declared, Name};
use super::headers::Column;
use super::nodes::Nodes;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::tree::{Entry, Node, Raw};
use crate::job::ReadingKey;
use crate::number::{Named, Relation};
use crate::spreadsheet::Grid;

pub use summaries::is_name as is_name_of_a_summary;

/// One table may hold many certificates.
const MAX_ROWS: usize = 200_000;

/// What reading a file has to say besides the tree.
#[derive(Clone, Default)]
pub struct Log {
    /// For `check --explain`.
    pub notes: Vec<String>,
    pub problems: Vec<Diagnostic>,
}

#[derive(Clone)]
pub enum UnitSource {
    None,
    Fixed(String),
    /// At this position of the same line.
    Beside(u32),
}

#[derive(Clone)]
pub struct Field {
    pub path: Vec<String>,
    /// Where its key is written.
    pub at: Location,
    pub positions: Vec<(u32, UnitSource)>,
    pub fill_down: bool,
    /// What its texts stand for, by their folded form.
    pub map: HashMap<String, Entry>,
    pub is_quantity: bool,
    /// The series has a formula or a value for it, or it is optional.
    pub may_be_empty: bool,
}

/// A column `quantities.NAME` needs no other declaration.
pub fn declare_quantities(series: &mut Node, fields: &[Field], declared: &Declared) {
    for field in fields.iter().filter(|field| field.is_quantity && declared.quantity(&field.path[0]).is_none()) {
        series.insert(&["quantities".into(), field.path[0].clone()], &field.at, Node::table(&field.at));
    }
}

impl Field {
    /// Without positions as yet.
    pub fn new(column: &Column, at: &Location, declared: &Declared) -> Self {
        let (path, may_be_empty) = match column.quantity() {
            Some(name) => (vec![name.into()], declared.quantity(name).is_some_and(Name::may_be_left_out)),
            None => (column.path.clone(), declared.formulas.contains(&column.path[0].as_str())),
        };
        let is_quantity = column.quantity().is_some();
        Self {
            path,
            at: at.clone(),
            positions: Vec::new(),
            fill_down: false,
            map: HashMap::new(),
            is_quantity,
            may_be_empty,
        }
    }

    pub fn is_reading(&self) -> bool {
        self.is_quantity || Column::is_reading(&self.path)
    }

    /// Unless it has a unit of its own.
    pub fn is_in_unit_of_series(&self) -> bool {
        self.path.len() == 1 && (self.is_reading() || ["uncertainty", "tolerance"].contains(&self.path[0].as_str()))
    }

    pub fn name(&self) -> String {
        self.path.join(".")
    }

    fn reading_key(&self) -> Option<ReadingKey> {
        ReadingKey::from_name(&self.path[0])
    }

    fn is_set_point(&self) -> bool {
        self.reading_key().is_some_and(ReadingKey::is_set_point)
    }
}

/// How many lines make a point.
#[derive(Clone, Copy)]
pub enum Block {
    Lines(u32),
    /// A new point starts wherever this field is filled.
    StartedBy(usize),
}

pub struct Table<'a> {
    pub grid: Grid<'a>,
    pub fields: Vec<Field>,
    pub first: u32,
    pub last: u32,
    pub block: Block,
    /// Lines with a cell that starts with one of these are passed over.
    pub skip: Vec<String>,
    pub repeated_titles: HashSet<u32>,
    pub filters: Vec<Filter>,
    /// Each mark with its settings.
    pub marks: Vec<Entry>,
    /// A mark in one of these holds for every point.
    pub unit_headers: Vec<Node>,
    /// The positions in which a mark belongs to this table.
    pub reach: RangeInclusive<u32>,
}

/// Whether a cell could be data: anything but a text that does not start like a number.
pub fn looks_numeric(node: &Node) -> bool {
    let Raw::Text(text) = &node.raw else { return true };
    text.trim_start_matches(|c: char| c.is_whitespace() || "+-−–±.,<>".contains(c))
        .starts_with(|c: char| c.is_ascii_digit())
}

/// The same, or a formula, or a bound such as `≥ 2`.
pub fn is_value(node: &Node) -> bool {
    let bound = node.as_text().and_then(Relation::parse_prefix);
    let is_number = |text: &str| looks_numeric(&Node::new(Raw::Text(text.into()), &node.at));
    let is_formula = node.is_formula() && node.as_text().is_some_and(|text| text.contains(char::is_alphanumeric));
    looks_numeric(node) || is_formula || bound.is_some_and(|(_, number)| is_number(number))
}

impl<'a> Table<'a> {
    /// A point in each line, to the end of the sheet.
    pub fn new(grid: Grid<'a>, fields: Vec<Field>, first: u32) -> Self {
        Self {
            grid,
            fields,
            first,
            last: u32::MAX,
            block: Block::Lines(1),
            skip: Vec::new(),
            repeated_titles: HashSet::new(),
            filters: Vec::new(),
            marks: Vec::new(),
            unit_headers: Vec::new(),
            reach: 0..=u32::MAX,
        }
    }

    pub fn positions(&self) -> impl Iterator<Item = u32> + '_ {
        self.fields.iter().flat_map(|field| field.positions.iter().map(|(position, _)| *position))
    }

    /// Of tables side by side, each reaches to where the next one starts.
    pub fn reach_among(&self, all: &[&Self]) -> RangeInclusive<u32> {
        let bounds = |table: &Self| (table.positions().min().unwrap_or(0), table.positions().max().unwrap_or(0));
        let shares_lines = |other: &&&Self| {
            std::ptr::eq(other.grid.sheet(), self.grid.sheet()) && other.first <= self.last && self.first <= other.last
        };
        let others = || all.iter().filter(shares_lines).map(|other| bounds(other));
        let (left, right) = bounds(self);
        let start = if others().any(|(_, end)| end < left) { left } else { 0 };
        let next = others().map(|(start, _)| start).filter(|start| *start > right).min();
        start..=next.map_or(u32::MAX, |next| next - 1)
    }

    fn cells<'f>(&'f self, line: u32, field: &'f Field) -> impl Iterator<Item = Node> + 'f {
        field.positions.iter().filter_map(move |(position, _)| self.grid.node(line, *position))
    }

    pub fn readings(&self, line: u32) -> impl Iterator<Item = Node> + '_ {
        self.fields.iter().filter(|field| field.is_reading()).flat_map(move |field| self.cells(line, field))
    }

    /// Whether the line has a number wherever a point has readings.
    pub fn looks_like_point(&self, line: u32) -> bool {
        let mut needed = self.fields.iter().filter(|field| field.is_reading() && !field.may_be_empty);
        needed.all(|field| self.cells(line, field).any(|cell| is_value(&cell)))
            && self.readings(line).any(|cell| is_value(&cell))
    }

    pub fn is_blank(&self, line: u32) -> bool {
        self.fields.iter().all(|field| self.cells(line, field).next().is_none())
    }

    /// One node for each point. A line that cannot be read gives a fault; one that is passed over, a note.
    pub fn points(&self, log: &mut Log) -> Vec<Node> {
        let mut unexplained = Unexplained::default();
        let points = self.points_by_line(&mut unexplained, log);
        unexplained.warn(log);
        match points {
            Ok(points) => points.into_iter().map(|(_, point)| point).collect(),
            Err(error) => vec![Node::fault(error, &self.grid.sheet().location())],
        }
    }

    /// The same, each with its first line.
    pub fn points_by_line(&self, unexplained: &mut Unexplained, log: &mut Log) -> Fallible<Vec<(u32, Node)>> {
        let all = self.blocks(log);
        if let Some(first) = all.get(MAX_ROWS) {
            return Err(Diagnostic::error(format!("the table has more than the limit of {MAX_ROWS} points"))
                .at(&self.grid.location(first[0], self.fields[0].positions[0].0))
                .hint("split the file"));
        }
        let left_out = self.left_out(&all, log)?;
        let blocks: Vec<Vec<u32>> = all.iter().filter(|lines| !left_out.contains(&lines[0])).cloned().collect();
        let is_used = |field: &Field, position: u32| {
            blocks.iter().flatten().any(|line| field.is_reading() && self.grid.node(*line, position).is_some())
        };
        let used: HashSet<u32> = self
            .fields
            .iter()
            .flat_map(|field| {
                field.positions.iter().map(|(position, _)| *position).filter(|position| is_used(field, *position))
            })
            .collect();
        self.warn_of_doubts(&blocks, &used, log);
        let (mut points, mut carried) = (Vec::new(), vec![Vec::new(); self.fields.len()]);
        for lines in &all {
            self.carry(lines, &mut carried);
            if left_out.contains(&lines[0]) {
                let place = self.grid.describe(lines[0], lines[lines.len() - 1]);
                log.notes.push(format!("{place}: skipped, `where` leaves it out"));
            } else if let Some(mut point) = self.point(lines, &used, &carried, log) {
                // As the sheet has them, with their marks.
                let cell =
                    |node: &Node| self.grid.nodes(self.grid.line_of(&node.at)).find(|(_, cell)| cell.at == node.at);
                let above: Vec<Node> = carried.iter().flatten().filter_map(cell).map(|(_, cell)| cell).collect();
                self.apply_marks(&mut point, lines, &above, unexplained);
                points.push((lines[0], point));
            }
        }
        Ok(points)
    }
}
