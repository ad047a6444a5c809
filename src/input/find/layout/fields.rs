//! `[series.table.fields]`: which column or row holds which key.

use super::{check_keys, switch, text};
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::input::cell_units;
use crate::input::find::declared::Declared;
use crate::input::find::headers::{self, Column};
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::{Field, Table, UnitSource, looks_numeric};
use crate::input::keys::{self, FACTS, POINT};
use crate::input::tree::{Node, Raw, key_form};
use crate::number::Unit;
use crate::spreadsheet::{Area, Grid, span};

const KEYS: &[&str] = &["at", "unit", "unit_at", "fill_down"];
const MAX_POSITIONS: usize = 1000;
/// How far above a table its header may stand.
const HEADER_LINES: u32 = 4;

/// A field whose unit stands in its header, which is read once the table's start is known.
pub struct Planned {
    pub field: Field,
    pub unit_in_header: bool,
}

/// Every field below `node`, with dotted keys such as `extra.range`.
pub fn plan(node: &Node, path: &[String], grid: Grid, declared: &Declared) -> Fallible<Vec<Planned>> {
    let mut planned: Vec<Planned> = Vec::new();
    for entry in node.entries() {
        let parts = entry.key.split('.').map(str::to_owned);
        let mut path: Vec<String> = path.iter().cloned().chain(parts).collect();
        if let Some(column) = headers::quantity(&path.join("."), declared) {
            let new = one(&entry.node, &column, &entry.at, grid, declared)?;
            // `"m 1"` and `"m 2"` are one list.
            let is_same = |own: &&mut Planned| {
                own.field.path == new.field.path
                    && (own.unit_in_header, own.field.fill_down) == (new.unit_in_header, new.field.fill_down)
            };
            match planned.iter_mut().find(is_same) {
                Some(own) => own.field.positions.extend(new.field.positions),
                None => planned.push(new),
            }
            continue;
        }
        path[0] = key_form(&path[0]);
        let is_group = matches!(entry.node.raw, Raw::Table(_)) && entry.node.get("at").is_none();
        let is_of_quantities = is_group && path == ["quantities"];
        if !is_of_quantities && keys::find(POINT, &path[0]).or(keys::find(&[FACTS], &path[0])).is_none() {
            let own = declared.quantities.iter().map(|own| own.name.as_str());
            let known = own.chain(keys::all(POINT).chain(FACTS).map(|key| key.name));
            return Err(Diagnostic::error(format!("unknown key {}", quoted(&entry.key)))
                .at(&entry.at)
                .suggest(&entry.key, known));
        }
        if is_group && (path.len() > 1 || headers::point_key(&path[0]).is_none()) {
            planned.extend(plan(&entry.node, &path, grid, declared)?);
        } else {
            planned.push(one(&entry.node, &Column { path, unit: None }, &entry.at, grid, declared)?);
        }
    }
    Ok(planned)
}

/// `"G:K"`, or `{ at = "L", unit_at = "M", fill_down = true }`.
pub fn one(node: &Node, column: &Column, at: &Location, grid: Grid, declared: &Declared) -> Fallible<Planned> {
    let read = || {
        check_keys(node, KEYS)?;
        let positions = positions(node.get("at").unwrap_or(node), grid)?;
        let unit_at = text(node, "unit_at")?;
        let unit_in_header = unit_at.is_some_and(|place| place.eq_ignore_ascii_case("header"));
        let unit = match (text(node, "unit")?.or(column.unit.as_deref()), unit_at) {
            (Some(unit), _) if column.unit.as_deref().is_some_and(|own| own != unit) => {
                return Err(Diagnostic::error("the field has two units").hint("keep one of them"));
            }
            (Some(_), Some(_)) => {
                return Err(Diagnostic::error("both `unit` and `unit_at` are given").hint("keep one of them"));
            }
            (Some(unit), None) => UnitSource::Fixed(unit.into()),
            (None, Some(place)) if !unit_in_header => unit_source(place, grid)?,
            _ => UnitSource::None,
        };
        let positions = positions.into_iter().map(|position| (position, unit.clone())).collect();
        Ok(Planned {
            field: Field { positions, fill_down: switch(node, "fill_down")?, ..Field::new(column, at, declared) },
            unit_in_header,
        })
    };
    read().map_err(|error: Diagnostic| error.at(at))
}

/// `"E"`, `"G:K"`, `"F, H, J"` or a list of those; row numbers where points run across.
fn positions(node: &Node, grid: Grid) -> Fallible<Vec<u32>> {
    let hint = "write a column such as \"E\" or \"G:K\"; where points run across, a row such as \"4\" or \"5:6\"";
    let items = node.one_or_more();
    let mut positions = Vec::new();
    for item in items {
        for part in item.as_text().ok_or_else(|| item.unexpected("a place in the table", hint))?.split(',') {
            let (first, last) = span(part, grid.position_axis())?;
            positions.extend((first..=last).take(MAX_POSITIONS + 1));
        }
    }
    if positions.is_empty() || positions.len() > MAX_POSITIONS {
        return Err(Diagnostic::error(format!("a field takes 1 to {MAX_POSITIONS} cells of a row")).hint(hint));
    }
    Ok(positions)
}

/// A column, whose unit may change by row; or one cell, such as a header.
fn unit_source(place: &str, grid: Grid) -> Fallible<UnitSource> {
    let Ok((None, area)) = Area::with_sheet(place) else {
        return Ok(UnitSource::Beside(span(place, grid.position_axis())?.0));
    };
    let cell = grid.sheet().rows().covering(area.top, area.left);
    let text = cell
        .as_ref()
        .and_then(Node::as_text)
        .ok_or_else(|| Diagnostic::error(format!("the cell {place} holds no unit")).hint("correct `unit_at`"))?;
    Ok(UnitSource::Fixed(cell_units::unit_in_cell(text).into()))
}

/// Reads `[mV]`, `(mV)`, `in mV` or a unit alone from the lines above the table.
pub fn unit_in_header(table: &Table, position: u32) -> Option<String> {
    let above = (table.first.saturating_sub(HEADER_LINES)..table.first)
        .rev()
        .filter_map(|line| table.grid.covering(line, position));
    above.filter(|cell| !looks_numeric(cell)).find_map(|cell| {
        let (text, unit) = cell.as_text().map(|text| (text, cell_units::unit_in_cell(text)))?;
        (cell_units::split_unit(text).is_some() || Unit::is_known_text(unit)).then(|| unit.to_owned())
    })
}

pub fn units_from_header(table: &Table, field: &Field) -> Fallible<Vec<(u32, UnitSource)>> {
    let missing = |position: u32| {
        Diagnostic::error("the header names no unit")
            .at(&table.grid.location(table.first.saturating_sub(1), position))
            .hint("it is looked for as [mV], (mV), `in mV` or `/ mV`; or give the field a `unit`")
    };
    let unit = |position: u32| unit_in_header(table, position).map(UnitSource::Fixed).ok_or_else(|| missing(position));
    field.positions.iter().map(|(position, _)| Ok((*position, unit(*position)?))).collect()
}
