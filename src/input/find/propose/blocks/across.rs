//! Tables whose points run across.

use std::collections::BTreeSet;

use super::lines::{is_fact, names_columns, numbers};
use super::{Block, title};
use crate::input::find::propose::spots::Spots;
use crate::input::find::propose::vocabulary::Role;

/// So many rows above the numbers may name the points.
const MAX_HEADINGS: usize = 3;

/// Rows that each start with a label, and go on with numbers in the same columns.
/// The blocks are in the terms of the sheet's columns.
pub fn across(rows: &Spots) -> Vec<Block> {
    let labelled = |line: u32| {
        let columns = numbers(rows, line);
        let first = *columns.first()?;
        let has_label = rows.line(line).iter().any(|spot| spot.position < first && spot.is_words());
        (has_label && !is_fact(rows, line)).then_some(columns)
    };
    let (mut blocks, mut from, mut floor) = (Vec::new(), 0, 0);
    while let Some(top) =
        rows.lines(from..u32::MAX).find(|line| labelled(*line).is_some_and(|columns| columns.len() >= 2))
    {
        // Readings may be numbered in a column of their own, so the first row says which columns are points.
        let columns = labelled(top).unwrap_or_default();
        let goes_on = |line: &u32| {
            let own = numbers(rows, *line);
            let is_of_units = rows.own(*line).filter(|spot| spot.as_unit().is_some()).count() >= 2;
            let is_of_words = columns.iter().all(|column| rows.at(*line, *column).is_some())
                && own.is_empty()
                && !names_columns(rows, *line);
            2 * own.intersection(&columns).count() > columns.len() || is_of_units || is_of_words
        };
        let mut bottom = top;
        while let Some(next) =
            rows.lines(bottom + 1..bottom + 3).next().filter(goes_on).filter(|next| !repeats(rows, top, *next))
        {
            bottom = next;
        }
        from = bottom + 1;
        // The first row may have one cell for several points, such as their range.
        let filled = |column: &u32| rows.lines(top..from).filter(|line| numbers(rows, *line).contains(column)).count();
        let is_point =
            |column: &u32| Some(column) > columns.first() && 2 * filled(column) > rows.lines(top..from).count();
        let further: BTreeSet<u32> = rows.lines(top..from).flat_map(|line| numbers(rows, line)).collect();
        let columns: BTreeSet<u32> = further.into_iter().filter(is_point).chain(columns.iter().copied()).collect();
        let has_units = |line: &u32| {
            columns.iter().all(|column| rows.at(*line, *column).is_some_and(|spot| spot.as_unit().is_some()))
        };
        let top = top.checked_sub(1).filter(has_units).unwrap_or(top);
        let header: Vec<u32> = (0..columns.first().copied().unwrap_or(0)).collect();
        let label_roles = |line: u32| {
            rows.line(line)
                .iter()
                .filter(|spot| header.contains(&spot.position))
                .find_map(|spot| spot.roles.first().copied())
        };
        let roles: BTreeSet<Role> =
            rows.lines(top..from).filter_map(label_roles).filter(|role| role.is_of_results()).collect();
        if roles.len() >= 2 {
            // What stands over the points heads them, and not the table.
            let heads_points = |line: &u32| rows.own(*line).any(|spot| columns.contains(&spot.position));
            let headings = rows
                .lines(floor..top)
                .rev()
                .take(MAX_HEADINGS)
                .take_while(|line| heads_points(line) && !is_fact(rows, *line));
            let title = title(rows, floor..headings.last().unwrap_or(top));
            blocks.push(Block {
                header,
                data: columns.into_iter().collect(),
                positions: top..from,
                title,
                lead: floor..top,
            });
            floor = from;
        }
    }
    blocks
}

/// Whether a row starts the next table of the same form.
fn repeats(rows: &Spots, first: u32, line: u32) -> bool {
    let label = |line: u32| rows.own(line).find(|spot| spot.is_words()).map(|spot| &spot.text);
    label(line).is_some() && label(line) == label(first)
}
