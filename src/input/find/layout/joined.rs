//! A field on another sheet: which of its lines belongs to which point.

use std::collections::HashMap;

use super::fields::{Partner, Planned};
use super::header_units;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::{Table, is_value};
use crate::input::tree::{Node, Raw, folded};
use crate::spreadsheet::Grid;

pub struct Joined<'a> {
    /// It has just the one field.
    there: Table<'a>,
    keys: Option<(Vec<u32>, Vec<u32>)>,
}

impl<'a> Joined<'a> {
    pub fn new(planned: &Planned, partner: &Partner<'a>) -> Fallible<Self> {
        let (first, last) = partner.lines;
        let mut there = Table { last, ..Table::new(partner.grid, vec![planned.field.clone()], first) };
        if planned.unit_in_header {
            let has_number = |line: &u32| there.value(*line, &there.fields[0]).is_some_and(|cell| is_value(&cell));
            let start = there.grid.lines(first, last).find(has_number).unwrap_or(first);
            there.first = start;
            there.fields[0].positions = header_units::of_field(&there, &there.fields[0])?;
            there.first = first;
        }
        Ok(Self { there, keys: partner.keys.clone() })
    }

    /// Gives the field to each of the points, which come with their first lines in `here`.
    pub fn add_to(&self, points: &mut [(u32, Node)], here: Grid) -> Fallible<()> {
        let (there, field) = (&self.there, &self.there.fields[0]);
        let lines = match &self.keys {
            Some((own, other)) => self.lines_by_key(points, here, own, other)?,
            None => self.lines_in_order(points.len())?,
        };
        for ((_, point), line) in points.iter_mut().zip(lines) {
            if there.is_blank(line) && !field.may_be_empty {
                return Err(Diagnostic::error(format!("the cell for `{}` is empty", field.name()))
                    .at(&there.grid.location(line, field.positions[0].0))
                    .hint("fill it in; --- marks a cell that is empty on purpose"));
            }
            if let Some(value) = there.value(line, field) {
                point.insert(&field.path, &field.at, value);
            }
        }
        Ok(())
    }

    fn lines_in_order(&self, points: usize) -> Fallible<Vec<u32>> {
        let (there, field) = (&self.there, &self.there.fields[0]);
        let lines: Vec<u32> = there.grid.lines(there.first, there.last).filter(|line| !there.is_blank(*line)).collect();
        if lines.len() == points {
            return Ok(lines);
        }
        let (sheet, name) = (there.grid.sheet().location().short(), field.name());
        Err(Diagnostic::error(format!(
            "the counts differ: {points} of points, but {} of `{name}` in {sheet}",
            lines.len()
        ))
        .at(&field.at)
        .hint("correct the field's range, or pair the two with match = { here = \"A\", there = \"A\" }"))
    }

    fn lines_by_key(&self, points: &[(u32, Node)], here: Grid, own: &[u32], other: &[u32]) -> Fallible<Vec<u32>> {
        let grid = self.there.grid;
        let mut by_key: HashMap<Vec<String>, Vec<u32>> = HashMap::new();
        for line in grid.lines(self.there.first, self.there.last) {
            by_key.entry(key(grid, line, other)).or_default().push(line);
        }
        let doubled = |key: &str, grid: Grid, [first, second]: [u32; 2], position: u32| {
            Diagnostic::error(format!("the key `{key}` stands twice, first in {}", grid.describe(first, first)))
                .at(&grid.location(second, position))
                .hint("narrow the range, or match by several columns, as in \"A, B\"")
        };
        let (mut seen, mut lines) = (HashMap::new(), Vec::new());
        for (line, _) in points {
            let (key, at) = (key(here, *line, own), here.location(*line, own[0]));
            if key.iter().all(String::is_empty) {
                return Err(Diagnostic::error("the point has no key to match").at(&at).hint("fill in this cell"));
            }
            let shown = key.join(", ");
            if let Some(first) = seen.insert(key.clone(), *line) {
                return Err(doubled(&shown, here, [first, *line], own[0]));
            }
            match by_key.get(&key).map_or(&[][..], Vec::as_slice) {
                [one] => lines.push(*one),
                [first, second, ..] => return Err(doubled(&shown, grid, [*first, *second], other[0])),
                [] => {
                    let message = format!("the key `{shown}` is not in {}", grid.sheet().location().short());
                    return Err(Diagnostic::error(message).at(&at).hint("add the point there, or correct `match`"));
                }
            }
        }
        Ok(lines)
    }
}

/// Numbers match by value, whatever digits they show.
fn key(grid: Grid, line: u32, positions: &[u32]) -> Vec<String> {
    let text = |cell: Node| match &cell.raw {
        Raw::Number { value, .. } => {
            let digits = value.to_string();
            let has_decimals = digits.contains('.') && !digits.contains(['e', 'E']);
            let digits = if has_decimals { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
            format!("{digits} {}", cell.unit.as_deref().unwrap_or_default()).trim().to_owned()
        }
        // `1 mV` is not `1 MV`.
        Raw::Text(text) if is_value(&cell) => text.split_whitespace().collect::<Vec<_>>().join(" "),
        Raw::Text(text) => folded(text),
        Raw::Fault(_) => String::new(),
        _ => cell.describe(),
    };
    positions.iter().map(|position| grid.covering(line, *position).map(text).unwrap_or_default()).collect()
}
