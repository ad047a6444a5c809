//! `[series.table]`: what a table reads, and how tables make series.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::fields::{self, Context, Planned};
use super::form::Survey;
use super::joined::Joined;
use super::{check_keys, choices, doubts, extent, header_units, sheet, text};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::find::declared::Declared;
use crate::input::find::headers::Column;
use crate::input::find::rows::{Block, Field, Log, Table, Unexplained, UnitSource, declare_quantities};
use crate::input::tree::{Node, Raw, folded};
use crate::spreadsheet::{Axis, Workbook, span};

const KEYS: &[&str] =
    &["sheet", "rows", "columns", "below", "until", "block", "split_by", "skip", "where", "marks", "fields"];
/// The key under which a point carries its `split_by` value, until the table is split.
const SPLIT: &str = "split_by";

/// One of the tables of a series.
struct Part<'a> {
    table: Table<'a>,
    joined: Vec<Joined<'a>>,
    /// Also those on other sheets.
    fields: Vec<Field>,
}

/// Each series with the points of its tables, if it has any.
pub fn read_all(
    all: Vec<(Node, Declared, Vec<Node>)>,
    workbook: &Workbook,
    survey: &mut Survey,
    log: &mut Log,
) -> Vec<Node> {
    let mut located: Vec<Fallible<Vec<Part>>> = Vec::new();
    for (_, declared, tables) in &all {
        let part = |table: &Node| locate(table, workbook, declared, log).map_err(|error| error.at(&table.at));
        located.push(tables.iter().map(part).collect());
    }
    let found: Vec<&Table> = located.iter().flatten().flatten().map(|part| &part.table).collect();
    found.iter().for_each(|table| doubts::warn_about_neighbours(table, &found, log));
    let reaches: Vec<_> = found.iter().map(|table| table.reach_among(&found)).collect();
    located.iter_mut().flatten().flatten().zip(reaches).for_each(|(part, reach)| part.table.reach = reach);

    add_landmarks(&all, &located, survey);
    let (mut read, mut unexplained) = (Vec::new(), Unexplained::default());
    for ((mut series, declared, tables), parts) in all.into_iter().zip(located) {
        if tables.is_empty() {
            read.push(series);
            continue;
        }
        match parts.and_then(|parts| points(&mut series, &parts, &declared, &mut unexplained, log)) {
            Ok(points) => read.extend(split(&series, points)),
            Err(error) => {
                let at = series.at.clone();
                series.push("points", &at, Node::fault(error, &at));
                read.push(series);
            }
        }
    }
    unexplained.warn(log);
    read
}

fn add_landmarks(all: &[(Node, Declared, Vec<Node>)], located: &[Fallible<Vec<Part>>], survey: &mut Survey) {
    let found: Vec<&Table> = located.iter().flatten().flatten().map(|part| &part.table).collect();
    let mut first = 1;
    for ((series, _, tables), parts) in all.iter().zip(located) {
        for (number, part) in (first..).zip(parts.iter().flatten()) {
            survey.add_headers(number, &part.table, &found);
            series.get("unit").into_iter().for_each(|unit| survey.add_unit(number, unit, &part.table));
        }
        first += tables.len();
    }
}

/// The points of all parts, in their order.
fn points(
    series: &mut Node,
    parts: &[Part],
    declared: &Declared,
    unexplained: &mut Unexplained,
    log: &mut Log,
) -> Fallible<Vec<Node>> {
    let mut paths = HashSet::new();
    let fields = parts.iter().flat_map(|part| &part.fields).filter(|field| paths.insert(&field.path));
    declare_quantities(series, &fields.cloned().collect::<Vec<_>>(), declared);
    let (mut all, mut cells) = (Vec::new(), HashSet::new());
    for Part { table, joined, .. } in parts {
        doubts::warn_about_header_units(table, declared, log);
        let mut points = table.points_by_line(unexplained, log)?;
        joined.iter().try_for_each(|field| field.add_to(&mut points, table.grid))?;
        if parts.len() > 1 {
            let readings = table.fields.iter().filter(|field| field.is_reading());
            let positions: Vec<u32> = readings.map(|field| field.positions[0].0).collect();
            let place = |line: u32| (table.grid.describe(line, line), positions.clone());
            if let Some((_, point)) = points.iter().find(|(line, _)| !cells.insert(place(*line))) {
                return Err(Diagnostic::error("two tables of the series read this point")
                    .at(&point.at)
                    .hint("give each its own rows or fields, or end the first with `until`"));
            }
        }
        all.extend(points.into_iter().map(|(_, point)| point));
    }
    Ok(all)
}

fn locate<'a>(node: &Node, workbook: &'a Workbook, declared: &Declared, log: &mut Log) -> Fallible<Part<'a>> {
    check_keys(node, KEYS)?;
    let sheet = sheet(workbook, text(node, "sheet")?)?;
    let (below, until) = (text(node, "below")?, text(node, "until")?);
    let (grid, (first, last)) = match (text(node, "rows")?, text(node, "columns")?, below) {
        (Some(rows), None, None) => (sheet.rows(), span(rows, Axis::Rows)?),
        (None, Some(columns), None) => (sheet.columns(), span(columns, Axis::Columns)?),
        (None, None, Some(_)) => (sheet.rows(), (0, u32::MAX)),
        _ => {
            return Err(Diagnostic::error("a table needs one of `rows`, `columns` and `below`")
                .hint("write rows = \"12:30\", or below = \"text\" and until = \"text\""));
        }
    };
    let context = Context { workbook, grid, declared };
    let all = node.get("fields").map(|fields| fields::plan(fields, &[], context)).transpose()?.unwrap_or_default();
    let fields = all.iter().map(|planned| planned.field.clone()).collect();
    let joined = all.iter().filter_map(|planned| Some(Joined::new(planned, planned.partner.as_ref()?)));
    let joined = joined.collect::<Fallible<_>>()?;
    let mut planned: Vec<Planned> = all.into_iter().filter(|planned| planned.partner.is_none()).collect();
    if !planned.iter().any(|planned| planned.field.is_reading()) {
        return Err(Diagnostic::error("the table has no field of readings")
            .hint("add [series.table.fields] with, say, reference = \"E\" and indication = \"G:K\""));
    }
    if let Some(key) = node.get("split_by") {
        let mut key = fields::one(key, &Column { path: vec![SPLIT.into()], unit: None }, &key.at, context)?;
        if key.partner.is_some() {
            return Err(Diagnostic::error("`split_by` cannot be on another sheet").hint("name a column of the table"));
        }
        key.field.fill_down = true;
        planned.push(key);
    }
    let mut table = Table {
        last,
        block: block(node, &planned)?,
        skip: starts_to_skip(node, log),
        filters: choices::filters(node, grid)?,
        marks: choices::marks(node)?,
        ..Table::new(grid, planned.iter().map(|planned| planned.field.clone()).collect(), first)
    };
    extent::narrow(&mut table, below, until, log)?;
    for (index, _) in planned.iter().enumerate().filter(|(_, planned)| planned.unit_in_header) {
        table.fields[index].positions = header_units::of_field(&table, &table.fields[index])?;
    }
    header_units::take_line_of_units(&mut table, declared);
    let positions = table.fields.iter().flat_map(|field| &field.positions);
    let own_units = positions.filter(|(_, source)| !matches!(source, UnitSource::Beside(_)));
    let headers = own_units.filter_map(|(position, _)| header_units::cell(&table, *position));
    table.unit_headers = headers.chain(planned.into_iter().filter_map(|planned| planned.unit_cell)).collect();
    Ok(Part { table, joined, fields })
}

fn block(node: &Node, planned: &[Planned]) -> Fallible<Block> {
    let Some(size) = text(node, "block")? else { return Ok(Block::Lines(1)) };
    let by_field = || planned.iter().position(|planned| planned.field.path.join(".") == size).map(Block::StartedBy);
    size.parse().ok().filter(|size| *size > 0).map(Block::Lines).or_else(by_field).ok_or_else(|| {
        Diagnostic::error(format!("{} is neither a number of rows nor a field", quoted(size)))
            .hint("write block = 3, or block = \"reference\" where that starts each point")
    })
}

/// One series for each value of the `split_by` column, or just one.
fn split(series: &Node, points: Vec<Node>) -> Vec<Node> {
    let mut groups: IndexMap<Option<String>, (Option<Node>, Vec<Node>)> = IndexMap::new();
    for mut point in points {
        let key = point.remove(SPLIT);
        let name =
            key.as_ref().map(|key| format!("{}{:?}", key.as_text().map_or_else(|| key.describe(), folded), key.unit));
        groups.entry(name).or_insert((key, Vec::new())).1.push(point);
    }
    if groups.is_empty() {
        groups.insert(None, (None, Vec::new()));
    }
    let with_points = |(key, points): (Option<Node>, Vec<Node>)| {
        let mut series = series.clone();
        if let Some(key) = key {
            let title = series.remove("title").map_or(key.clone(), |title| titled(title, &key));
            series.push("title", &key.at, title);
        }
        series.push("points", &series.at.clone(), Node::new(Raw::List(points), &series.at));
        series
    };
    groups.into_values().map(with_points).collect()
}

/// `Voltage` and the key `AC` give `Voltage: AC`, in each language.
fn titled(mut title: Node, key: &Node) -> Node {
    let Some(name) = key.as_text() else { return key.clone() };
    match &mut title.raw {
        Raw::Text(text) => {
            *text = format!("{text}: {name}{}", key.unit.as_ref().map(|unit| format!(" {unit}")).unwrap_or_default())
        }
        Raw::Table(entries) => entries.iter_mut().for_each(|entry| entry.node = titled(entry.node.clone(), key)),
        _ => {}
    }
    title
}

fn starts_to_skip(table: &Node, log: &mut Log) -> Vec<String> {
    let entries = table.get("skip").map_or(&[][..], Node::one_or_more);
    for entry in entries.iter().filter(|entry| entry.as_text().is_none()) {
        let warning = Diagnostic::warning("`skip` holds something other than text, which skips no row");
        log.problems.push(warning.at(&entry.at).hint("write how the rows start, as in skip = [\"Page\"]"));
    }
    entries.iter().filter_map(Node::as_text).map(folded).filter(|start| !start.is_empty()).collect()
}
