//! Reading a table of points from a sheet. Native workbooks, CSV files and layouts all come through here.
//!
//! A *line* is a row, or a column where points run across.

mod doubts;
mod lines;
mod point;
mod summaries;

use std::collections::HashSet;

use super::declared::{Declared, Name};
use super::headers::Column;
use super::nodes::Nodes;
use crate::diagnostic::{Diagnostic, Location};
use crate::input::tree::{Node, Raw};
use crate::job::ReadingKey;
use crate::number::{Named, Relation};
use crate::spreadsheet::Grid;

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
        Self { path, at: at.clone(), positions: Vec::new(), fill_down: false, is_quantity, may_be_empty }
    }

    pub fn is_reading(&self) -> bool {
        self.is_quantity || Column::is_reading(&self.path)
    }

    fn name(&self) -> String {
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

impl Table<'_> {
    fn cells<'f>(&'f self, line: u32, field: &'f Field) -> impl Iterator<Item = Node> + 'f {
        field.positions.iter().filter_map(move |(position, _)| self.grid.node(line, *position))
    }

    fn readings(&self, line: u32) -> impl Iterator<Item = Node> + '_ {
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
        let mut carried: Vec<Vec<Node>> = vec![Vec::new(); self.fields.len()];
        let blocks = self.blocks(log);
        if let Some(first) = blocks.get(MAX_ROWS) {
            let error = Diagnostic::error(format!("the table has more than the limit of {MAX_ROWS} points"))
                .hint("split the file");
            return vec![Node::fault(error, &self.grid.location(first[0], self.fields[0].positions[0].0))];
        }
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
        blocks.iter().filter_map(|lines| self.point(lines, &used, &mut carried, log)).collect()
    }
}
