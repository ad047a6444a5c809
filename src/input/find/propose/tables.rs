//! The tables of results within one block: halves side by side, as found and as left, and a result for each direction.

use super::blocks::Block;
use super::columns::{self, Column};
use super::fields::{self, Reading};
use super::guesses;
use super::labelled;
use super::sides::{self, Strand};
use super::spots::{Spot, Spots};
use super::vocabulary::{self, Role};
use crate::job::Stage;

pub struct Found {
    pub title: Option<Spot>,
    pub strand: Option<String>,
    pub stage: Option<Stage>,
    pub reading: Reading,
}

/// `spots` are the sheet's `rows`, or its columns where points run across.
pub fn of(spots: &Spots, block: &Block, rows: &Spots) -> Vec<Found> {
    let halves = columns::halves(columns::of(spots, block));
    let top = |half: &[Column]| {
        let numeric = half.iter().filter(|column| column.is_numeric() && !column.is(Role::Counter));
        numeric.filter_map(|column| column.headers.first()).min_by_key(|header| header.line).cloned()
    };
    let tops: Vec<Option<Spot>> = halves.iter().map(|half| top(half)).collect();
    let has_own_titles =
        tops.windows(2).any(|pair| pair[0].as_ref().map(|top| &top.text) != pair[1].as_ref().map(|top| &top.text));
    let mut found = Vec::new();
    for (half, top) in halves.into_iter().zip(tops) {
        let is_a_title = |top: &Spot| {
            has_own_titles
                && half.iter().all(|column| column.headers.last().is_none_or(|own| own.address != top.address))
        };
        let title = top.filter(is_a_title).or(block.title.clone());
        for (stage, mut columns) in columns::stages(half) {
            let stage = stage.or(title.as_ref().and_then(|title| vocabulary::stage(&title.text)));
            let (lines, key) = keep_points(&mut columns, &block.data);
            columns.splice(0..0, labelled::set_value(block, &columns, rows));
            for Strand { name: strand, columns } in with_roles(columns) {
                let reading =
                    fields::read(spots, &lines, columns, key.as_ref()).filter(|reading| !reading.points.is_empty());
                found.extend(reading.map(|reading| Found { title: title.clone(), strand, stage, reading }));
            }
        }
    }
    found
}

/// Drops the empty lines at the end of a shorter half, and the readings above lines of means. Gives the lines that are
/// left, and the cell that tells a line of means.
fn keep_points(columns: &mut Vec<Column>, lines: &[u32]) -> (Vec<u32>, Option<Spot>) {
    let means = columns::lines_of_means(columns);
    let is_point =
        |index: usize| has_value(columns, index) && means.as_ref().is_none_or(|means| means.lines.contains(&index));
    let is_used: Vec<bool> = (0..lines.len()).map(is_point).collect();
    let key = means.map(|means| means.key);
    columns.retain(|column| key.as_ref().is_none_or(|key| column.position != key.position));
    columns.iter_mut().for_each(|column| column.cells = kept(&column.cells, &is_used));
    (kept(lines, &is_used), key)
}

/// By the table's sums if it has any, and else by its words and the shape of its numbers.
pub fn with_roles(mut columns: Vec<Column>) -> Vec<Strand> {
    let is_wordless = columns.iter().all(|column| column.role.is_none());
    if is_wordless && columns.iter().all(|column| column.cells.len() < 3) {
        return Vec::new();
    }
    guesses::check_words(&mut columns);
    let mut strands = sides::strands(&columns);
    if strands.is_empty() {
        guesses::guess(&mut columns);
        strands = sides::without_sums(columns);
    }
    strands.iter_mut().for_each(|strand| guesses::guess_uncertainty(&mut strand.columns, is_wordless));
    strands
}

/// Whether the line with this index has a number that does more than count.
fn has_value(columns: &[Column], index: usize) -> bool {
    columns
        .iter()
        .filter(|column| !column.is(Role::Counter))
        .any(|column| column.cells[index].as_ref().is_some_and(|cell| cell.value().is_some()))
}

fn kept<T: Clone>(items: &[T], is_used: &[bool]) -> Vec<T> {
    items.iter().zip(is_used).filter(|(_, is_used)| **is_used).map(|(item, _)| item.clone()).collect()
}
