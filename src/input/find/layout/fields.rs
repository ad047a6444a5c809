//! `[series.table.fields]`: which column or row holds which key.

use super::{check_keys, choices, sheet, switch, text};
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::input::cell_units;
use crate::input::find::declared::Declared;
use crate::input::find::headers::{self, Column};
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::{Field, UnitSource};
use crate::input::keys::{self, FACTS, POINT};
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::spreadsheet::{Area, Axis, Grid, Workbook, span};

const KEYS: &[&str] = &["at", "unit", "unit_at", "fill_down", "map", "sheet", "rows", "columns", "match"];
const MAX_POSITIONS: usize = 1000;

#[derive(Clone, Copy)]
pub struct Context<'a, 'd> {
    pub workbook: &'a Workbook,
    /// The table's own.
    pub grid: Grid<'a>,
    pub declared: &'d Declared,
}

pub struct Planned<'a> {
    pub field: Field,
    /// Its unit is read once the table's start is known.
    pub unit_in_header: bool,
    /// The one cell that `unit_at` names.
    pub unit_cell: Option<Node>,
    pub partner: Option<Partner<'a>>,
}

/// Where a field stands that is not in its table's own lines.
pub struct Partner<'a> {
    pub grid: Grid<'a>,
    pub lines: (u32, u32),
    /// The positions to match: in the table, and there.
    pub keys: Option<(Vec<u32>, Vec<u32>)>,
}

/// Every field below `node`, with dotted keys such as `extra.range`.
pub fn plan<'a>(node: &Node, path: &[String], context: Context<'a, '_>) -> Fallible<Vec<Planned<'a>>> {
    let declared = context.declared;
    let mut planned: Vec<Planned> = Vec::new();
    for entry in node.entries() {
        let parts = entry.key.split('.').map(str::to_owned);
        let mut path: Vec<String> = path.iter().cloned().chain(parts).collect();
        if let Some(column) = headers::quantity(&path.join("."), declared) {
            let new = one(&entry.node, &column, &entry.at, context)?;
            // `"m 1"` and `"m 2"` are one list.
            let is_same = |own: &&mut Planned| {
                own.field.path == new.field.path
                    && own.partner.is_none()
                    && new.partner.is_none()
                    && own.field.map.is_empty()
                    && new.field.map.is_empty()
                    && (own.unit_in_header, own.field.fill_down) == (new.unit_in_header, new.field.fill_down)
            };
            match planned.iter_mut().find(is_same) {
                Some(own) => own.field.positions.extend(new.field.positions),
                None => planned.push(new),
            }
            continue;
        }
        path[0] = key_form(&path[0]);
        if path == ["remarks"] {
            path.insert(0, "extra".into());
        }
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
            planned.extend(plan(&entry.node, &path, context)?);
        } else {
            planned.push(one(&entry.node, &Column { path, unit: None }, &entry.at, context)?);
        }
    }
    Ok(planned)
}

/// `"G:K"`, or `{ at = "L", unit_at = "M", fill_down = true }`.
pub fn one<'a>(node: &Node, column: &Column, at: &Location, context: Context<'a, '_>) -> Fallible<Planned<'a>> {
    let read = || {
        check_keys(node, KEYS)?;
        let partner = partner(node, context)?;
        let grid = partner.as_ref().map_or(context.grid, |partner| partner.grid);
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
        let map = choices::entries(node, "map", "{ \"i.O.\" = \"pass\" }")?;
        let map = map.iter().map(|entry| (folded(&entry.key), entry.clone())).collect();
        let fill_down = switch(node, "fill_down")?;
        let area = unit_at.filter(|_| !unit_in_header).and_then(|place| Area::with_sheet(place).ok());
        Ok(Planned {
            field: Field { positions, fill_down, map, ..Field::new(column, at, context.declared) },
            unit_in_header,
            unit_cell: area.and_then(|(_, area)| grid.sheet().rows().covering(area.top, area.left)),
            partner,
        })
    };
    read().map_err(|error: Diagnostic| error.at(at))
}

fn partner<'a>(node: &Node, context: Context<'a, '_>) -> Fallible<Option<Partner<'a>>> {
    let (name, matched) = (text(node, "sheet")?, node.get("match"));
    let sheet = if name.is_some() { sheet(context.workbook, name)? } else { context.grid.sheet() };
    let hint = "write rows = \"2:9\", or match = { here = \"A\", there = \"B\" }";
    let (grid, lines) = match (text(node, "rows")?, text(node, "columns")?, matched) {
        (None, None, None) if name.is_none() => return Ok(None),
        (Some(rows), None, _) => (sheet.rows(), span(rows, Axis::Rows)?),
        (None, Some(columns), _) => (sheet.columns(), span(columns, Axis::Columns)?),
        (None, None, Some(_)) => (sheet.rows(), (0, u32::MAX)),
        _ => return Err(Diagnostic::error("a field on another sheet needs `rows`, `columns` or `match`").hint(hint)),
    };
    if switch(node, "fill_down")? {
        return Err(Diagnostic::error("a field on another sheet cannot be filled down").hint("merge its cells instead"));
    }
    let keys = |matched: &Node| {
        check_keys(matched, &["here", "there"])?;
        let both = matched.get("here").zip(matched.get("there"));
        let (here, there) = both.ok_or_else(|| Diagnostic::error("`match` needs `here` and `there`").hint(hint))?;
        let (here, there) = (positions(here, context.grid)?, positions(there, grid)?);
        if here.len() != there.len() {
            return Err(Diagnostic::error("`here` and `there` differ in their number of cells").hint(hint));
        }
        Ok((here, there))
    };
    Ok(Some(Partner { grid, lines, keys: matched.map(keys).transpose()? }))
}

/// `"E"`, `"G:K"`, `"F, H, J"` or a list of those; row numbers where points run across.
fn positions(node: &Node, grid: Grid) -> Fallible<Vec<u32>> {
    let hint = "write a column such as \"E\" or \"G:K\"; where points run across, a row such as \"4\" or \"5:6\"";
    let items = node.one_or_more();
    let mut positions = Vec::new();
    for item in items {
        for part in item.as_text().ok_or_else(|| item.unexpected("a place in the table", hint))?.split(',') {
            if part.contains('!') {
                return Err(Diagnostic::error(format!("{} names a sheet", quoted(part)))
                    .hint("write { sheet = \"Budget\", at = \"A\", rows = \"2:9\" }"));
            }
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
