//! What the sheets of the native form share: rows of cells, and keys with their values.

use super::nodes::Nodes;
use super::rows::Log;
use crate::diagnostic::{Diagnostic, Location};
use crate::input::cell_units;
use crate::input::tree::Node;
use crate::spreadsheet::Grid;

pub fn row(grid: Grid, line: u32) -> Vec<(u32, Node)> {
    grid.nodes(line).collect()
}

/// A table for each filled row below the header. A column has its position, its key, and where that stands.
pub fn records(grid: Grid, header: u32, columns: &[(u32, &str, Location)]) -> Vec<Node> {
    let record = |line| {
        let cells: Vec<_> =
            columns.iter().filter_map(|(position, key, at)| Some((*key, at, grid.node(line, *position)?))).collect();
        let mut table = Node::table(&cells.first()?.2.at);
        cells.into_iter().filter(|(.., cell)| !cell.is_dash()).for_each(|(key, at, cell)| table.push(key, at, cell));
        Some(table).filter(|table| !table.entries().is_empty())
    };
    grid.lines(header + 1, u32::MAX).filter_map(record).collect()
}

pub fn unknown<'a>(what: &str, cell: &Node, known: impl IntoIterator<Item = &'a str>) -> Diagnostic {
    let text = cell.as_text().unwrap_or_default();
    Diagnostic::error(format!("unknown {what} {}", cell.describe()))
        .at(&cell.at)
        .suggest(&cell_units::split_unit(text).map_or(text.into(), |(name, _)| name), known)
}

/// A remark in brackets, which is not read.
pub fn is_note(cell: &Node) -> bool {
    cell.as_text().is_some_and(|text| text.starts_with('('))
}

/// A key's value, with the unit from the next cell: `uncertainty | 12 | mV`. What else stands there is not read.
pub fn with_cells_beside(mut value: Node, beside: &[(u32, Node)], log: &mut Log) -> Node {
    let unit = beside.first().and_then(|(_, cell)| cell_units::unit_beside(&value, cell));
    if let Some(cell) =
        beside.iter().skip(usize::from(unit.is_some())).map(|(_, cell)| cell).find(|cell| !is_note(cell))
    {
        let warning = Diagnostic::warning(format!("{} is not read", cell.describe())).at(&cell.at);
        log.problems.push(warning.hint("a row holds one key and its value; put a note in brackets to silence this"));
    }
    value.unit = unit.or(value.unit);
    value
}
