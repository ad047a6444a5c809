//! Forms that give each point a card of its own: `Nominal | 10`, the readings, `Mean | 10.02`, `U | 0.01`, and so again.

use indexmap::IndexMap;

use super::blocks::Block;
use super::columns::{self, Column};
use super::places::Part;
use super::spots::{Spot, Spots};
use super::{fields, tables, vocabulary};

/// A label, and the one number that follows it.
type Labelled<'a> = (&'a Spot, &'a Spot);

/// The cards of a sheet as one table, with a column for each label. Its block's positions are the rows that they take up.
pub fn of(rows: &Spots) -> Option<Part> {
    let mut by_label: IndexMap<String, Vec<Labelled>> = IndexMap::new();
    for (label, value) in rows.lines(0..u32::MAX).flat_map(|line| labelled(rows, line)) {
        let name = vocabulary::plain(&label.text.replace(|c: char| c.is_ascii_digit(), ""));
        by_label.entry(name).or_default().push((label, value));
    }
    let is_result = |all: &&Vec<Labelled>| {
        all[0].0.roles.first().is_some_and(|role| role.is_of_results() && !role.is_of_readings())
    };
    let count = by_label.values().filter(is_result).map(Vec::len).max().filter(|count| *count >= 2)?;
    let fields: Vec<&Vec<Labelled>> = by_label.values().filter(|all| all.len() == count).collect();
    let lines: Vec<u32> = fields[0].iter().map(|(label, _)| label.line).collect();
    let is_in_turn = |all: &&Vec<Labelled>| all.iter().zip(&lines[1..]).all(|((label, _), next)| label.line < *next);
    if !fields.iter().all(is_in_turn) {
        return None;
    }
    let columns: Vec<Column> = (0..).zip(&fields).map(|(place, all)| columns::of_cards(rows, place, all)).collect();
    let strand = tables::with_roles(columns).into_iter().next()?;
    let reading = fields::read(rows, &lines, strand.columns, None).filter(|reading| reading.is_comparison)?;
    let last = fields.iter().map(|all| all[count - 1].0.line).max()?;
    let block = Block {
        header: Vec::new(),
        positions: lines[0]..last + 1,
        title: None,
        lead: 0..lines[0],
        data: vec![lines[0], last],
    };
    Some(Part { block, reading })
}

fn labelled<'a>(rows: &'a Spots, line: u32) -> Vec<Labelled<'a>> {
    let cells: Vec<&Spot> = rows.own(line).filter(|spot| spot.text.contains(char::is_alphanumeric)).collect();
    let is_number = |index: usize| cells.get(index).is_some_and(|spot| spot.value().is_some());
    let is_unit = |index: usize| cells.get(index).is_some_and(|spot| spot.as_unit().is_some());
    let has_more = |index: usize| is_number(index + 1) || (is_unit(index + 1) && is_number(index + 2));
    let starts =
        (0..cells.len()).filter(|index| cells[*index].is_words() && is_number(index + 1) && !has_more(index + 1));
    starts.map(|index| (cells[index], cells[index + 1])).collect()
}
