//! A sheet's cells as nodes of the tree.

use crate::input::tree::{Node, Raw};
use crate::spreadsheet::{Cell, Grid, Value};

impl From<Cell> for Node {
    fn from(Cell { value, at, unit, doubt, computed }: Cell) -> Self {
        let mut shown_date = None;
        let raw = match value {
            Value::Text(text) => Raw::Text(text),
            Value::Number { value, shown, date } => Raw::Number { value, shown, date },
            Value::Bool(value) => Raw::Bool(value),
            Value::Date { day, shown } => {
                shown_date = shown;
                Raw::Date(day)
            }
            Value::Fault(error) => Raw::Fault(error),
        };
        Self { raw, at, unit, computed, shown_date, doubt: doubt.map(Box::new) }
    }
}

pub trait Nodes {
    /// See [`Grid::cell`].
    fn node(self, line: u32, position: u32) -> Option<Node>;
    /// See [`Grid::covering_cell`].
    fn covering(self, line: u32, position: u32) -> Option<Node>;
    /// Every filled cell of the line, with its position.
    fn nodes(self, line: u32) -> impl Iterator<Item = (u32, Node)>;
}

impl Nodes for Grid<'_> {
    fn node(self, line: u32, position: u32) -> Option<Node> {
        self.cell(line, position).map(Node::from)
    }

    fn covering(self, line: u32, position: u32) -> Option<Node> {
        self.covering_cell(line, position).map(Node::from)
    }

    fn nodes(self, line: u32) -> impl Iterator<Item = (u32, Node)> {
        self.positions(line).filter_map(move |position| Some((position, self.node(line, position)?)))
    }
}
