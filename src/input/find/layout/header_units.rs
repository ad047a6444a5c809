//! The units that stand above a table.

use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::cell_units;
use crate::input::find::declared::Declared;
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::{Field, Table, UnitSource, looks_numeric, unit_alone};
use crate::input::tree::Node;
use crate::number::Unit;

/// How far above a table its header may stand.
const HEADER_LINES: u32 = 4;

/// The cell above the table with `[mV]`, `(mV)`, `in mV` or a unit alone.
pub fn cell(table: &Table, position: u32) -> Option<Node> {
    let above = (table.first.saturating_sub(HEADER_LINES)..table.first)
        .rev()
        .filter_map(|line| table.grid.covering(line, position));
    let has_unit =
        |text: &str| cell_units::split_unit(text).is_some() || Unit::is_known_text(cell_units::unit_in_cell(text));
    above.filter(|cell| !looks_numeric(cell)).find(|cell| cell.as_text().is_some_and(has_unit))
}

pub fn unit_in_header(table: &Table, position: u32) -> Option<String> {
    Some(cell_units::unit_in_cell(cell(table, position)?.as_text()?).to_owned())
}

/// For `unit_at = "header"`.
pub fn of_field(table: &Table, field: &Field) -> Fallible<Vec<(u32, UnitSource)>> {
    let missing = |position: u32| {
        Diagnostic::error("the header names no unit")
            .at(&table.grid.location(table.first.saturating_sub(1), position))
            .hint("it is looked for as [mV], (mV), `in mV` or `/ mV`; or give the field a `unit`")
    };
    let unit = |position: u32| unit_in_header(table, position).map(UnitSource::Fixed).ok_or_else(|| missing(position));
    field.positions.iter().map(|(position, _)| Ok((*position, unit(*position)?))).collect()
}

/// A line of units between the header and the points counts for the numbers that have no other unit.
pub fn take_line_of_units(table: &mut Table, declared: &Declared) {
    let (grid, first, last) = (table.grid, table.first, table.last);
    let Some(line) = first.checked_sub(1).filter(|line| *line > 0 && table.holds_units(*line)) else { return };
    // Without a header above them, `m` and `T` are the header.
    let is_under_header = table.looks_like_header(line - 1);
    if !is_under_header || table.fields.iter().any(|field| field.path[0] == "unit") {
        return;
    }
    for field in &mut table.fields {
        let is_extra = field.path[0] == "extra";
        if !is_extra && !field.is_in_unit_of_series() {
            continue;
        }
        let expected = match declared.quantity(&field.path[0]).and_then(|own| own.unit.as_deref()) {
            _ if is_extra => None,
            own => own.or(declared.unit.as_deref()).map(Unit::new),
        };
        let must_convert = field.is_reading();
        for (position, source) in field.positions.iter_mut().filter(|(_, source)| matches!(source, UnitSource::None)) {
            let Some(cell) = grid.covering(line, *position) else { continue };
            let Some(text) = unit_alone(&cell) else { continue };
            // `/ g` under `Mass` is in grams, and `/min` under `Speed` is not in minutes.
            let is_expected = |unit: &&str| expected.as_ref().is_some_and(|own| Unit::new(unit).factor_to(own).is_ok());
            let text = text.strip_prefix('/').map(str::trim).filter(is_expected).unwrap_or(text);
            let unit = Unit::new(text);
            let has_own_unit = |line: u32| grid.node(line, *position).is_some_and(|cell| cell.unit.is_some());
            if expected.as_ref() == Some(&unit) || grid.lines(first, last).any(has_own_unit) {
                continue;
            }
            let is_foreign = |expected: &&Unit| !unit.is_percentage() && unit.factor_to(expected).is_err();
            // Such as `L1` or `A`, which name a reading. The header's unit is then warned of.
            if must_convert && expected.as_ref().is_some_and(|expected| is_foreign(&expected)) {
                continue;
            }
            *source = UnitSource::Fixed(text.into());
        }
    }
}
