//! Which cells a tree's values come from.

use serde::Serialize;

use crate::diagnostic::{Location, Place};
use crate::input::tree::{Node, Raw};

/// A sheet's name, a row and a column.
pub type Address = (String, u32, u32);

pub fn address(at: &Location) -> Option<Address> {
    match &at.place {
        Place::Cell { sheet, row, column } => Some((sheet.to_string(), *row, *column)),
        Place::Field { row, column } => Some((String::new(), *row, *column)),
        _ => None,
    }
}

pub struct UsedCell {
    /// Such as `item.serial` or `indication`.
    pub key: String,
    pub at: Location,
}

/// All that a certificate takes from cells, each under its key.
#[derive(Serialize)]
pub struct Used {
    facts: Vec<(String, Address)>,
    points: Vec<UsedPoint>,
}

#[derive(Serialize)]
struct UsedPoint {
    /// Of the layout, counted from 0. One that `split_by` divides counts once.
    series: usize,
    cells: Vec<(String, Address)>,
}

/// Without those of the points.
pub fn cells_below(node: &Node, key: &str) -> Vec<UsedCell> {
    let within = |inner: &str| if key.is_empty() { inner.into() } else { format!("{key}.{inner}") };
    match &node.raw {
        Raw::Table(entries) => {
            let others = entries.iter().filter(|entry| entry.key != "points");
            others.flat_map(|entry| cells_below(&entry.node, &within(&entry.key))).collect()
        }
        Raw::List(items) => items.iter().flat_map(|item| cells_below(item, key)).collect(),
        _ => Vec::from_iter(node.at.is_tabular().then(|| UsedCell { key: key.into(), at: node.at.clone() })),
    }
}

impl Used {
    pub fn of(tree: &Node) -> Self {
        let addressed = |node: &Node| {
            cells_below(node, "").into_iter().filter_map(|cell| Some((cell.key, address(&cell.at)?))).collect()
        };
        let all = tree.get("series").map_or(&[][..], Node::items);
        let mut points = Vec::new();
        for (series, parts) in all.chunk_by(|a, b| a.at == b.at).enumerate() {
            let own = parts.iter().filter_map(|part| part.get("points")).flat_map(Node::items);
            points.extend(own.map(|point| UsedPoint { series, cells: addressed(point) }));
        }
        Self { facts: addressed(tree), points }
    }
}
