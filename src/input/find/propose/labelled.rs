//! A value that follows its label outside the tables.

use super::blocks::Block;
use super::columns::{self, Column, Place};
use super::plan::{inline, pointer, string};
use super::spots::{Spot, Spots};
use super::vocabulary::{self, Role};
use super::{sentences, shape, sums};
use crate::input::cell_units;

/// How many filled lines above a header the set value of all its points may stand.
const SET_VALUE_WITHIN: usize = 3;

/// `key | value | unit` as a pointer.
pub fn to_value(rows: &Spots, key: &Spot, sheet: &str) -> Option<String> {
    let mut after = rows
        .own(key.line)
        .filter(|spot| spot.position > key.position && (spot.text.contains(char::is_alphanumeric) || spot.text == "%"));
    let value = after.next()?;
    let unit = after
        .next()
        .and_then(Spot::as_unit)
        .or(cell_units::split_unit(&key.text).map(|(_, unit)| unit).filter(|unit| vocabulary::is_unit(unit)));
    let unit = unit.filter(|_| value.value().is_some()).map(|unit| ("unit", string(unit)));
    Some(inline(&[("cell", pointer(sheet, &value.address))].into_iter().chain(unit).collect::<Vec<_>>()))
}

/// `Selected volume | 20` above a table that has no reference of its own, as a column with that value in each line.
pub fn set_value(block: &Block, columns: &[Column], rows: &Spots) -> Option<Column> {
    let is_base = |role: &Role| matches!(role, Role::Nominal | Role::Reference);
    if columns.iter().any(|column| column.is_numeric() && column.role.as_ref().is_some_and(is_base)) {
        return None;
    }
    let (sheet, lines) = (&rows.grid.sheet().name, columns.first()?.cells.len());
    let column = |label: &Spot| {
        let (value, pointer) = match (rows.number_after(label), sentences::amount(&label.text)) {
            (Some(value), _) => (value.clone(), to_value(rows, label, sheet)?),
            (None, Some(part)) => (rows.within(label, part.value())?, part.pointer(sheet, &label.address)),
            (None, None) => return None,
        };
        // It starts anew in each line.
        let cells = (0..lines as u32).map(|line| Some(Spot { line, ..value.clone() })).collect();
        let column =
            columns::with_own_unit(Column::new(Place::Once(pointer), u32::MAX, vec![label.clone()], cells), rows);
        let named = label.roles.iter().copied().find(is_base);
        let is_read = |other: &Column| other.is_numeric() && shape::is_near(other, &column);
        columns.iter().any(is_read).then_some(Column {
            role: named.or(Some(Role::Nominal)),
            is_guessed: named.is_none(),
            ..column
        })
    };
    let labels = rows
        .lines(block.lead.clone())
        .rev()
        .take(SET_VALUE_WITHIN)
        .flat_map(|line| rows.own(line))
        .filter(|spot| spot.is_words());
    let has_result = columns.iter().any(sums::is_named_result)
        && columns.iter().all(|column| !column.is_numeric() || column.role.is_some());
    labels.filter(|label| has_result || label.roles.iter().any(is_base)).find_map(column)
}
