//! `[series.table]`: where a table starts and ends, and how it divides into points and series.

use indexmap::IndexMap;

use super::fields::{self, Planned};
use super::{check_keys, doubts, sheet, text};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::find::declared::Declared;
use crate::input::find::headers::Column;
use crate::input::find::rows::{Block, Log, Table, declare_quantities};
use crate::input::tree::{Node, Raw, folded};
use crate::spreadsheet::{Axis, Grid, Workbook, span};

const KEYS: &[&str] = &["sheet", "rows", "columns", "below", "until", "block", "split_by", "skip", "fields"];
/// The key under which a point carries its `split_by` value, until the table is split.
const SPLIT: &str = "split_by";

/// Each series with the points of its table, if it has one.
pub fn read_all(all: Vec<(Node, Declared, Option<Node>)>, workbook: &Workbook, log: &mut Log) -> Vec<Node> {
    let tables: Vec<Option<Fallible<Table>>> = all
        .iter()
        .map(|(_, declared, table)| {
            table.as_ref().map(|table| locate(table, workbook, declared, log).map_err(|error| error.at(&table.at)))
        })
        .collect();
    let found: Vec<&Table> = tables.iter().flatten().flatten().collect();
    found.iter().for_each(|table| doubts::warn_about_neighbours(table, &found, log));
    let mut read = Vec::new();
    for ((mut series, declared, _), table) in all.into_iter().zip(&tables) {
        let at = series.at.clone();
        match table {
            None => read.push(series),
            Some(Ok(table)) => {
                doubts::warn_about_header_units(table, &declared, log);
                declare_quantities(&mut series, &table.fields, &declared);
                read.extend(split(&series, table.points(log)));
            }
            Some(Err(error)) => {
                series.push("points", &at, Node::fault(error.clone(), &at));
                read.push(series);
            }
        }
    }
    read
}

fn locate<'a>(node: &Node, workbook: &'a Workbook, declared: &Declared, log: &mut Log) -> Fallible<Table<'a>> {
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
    let mut planned =
        node.get("fields").map(|fields| fields::plan(fields, &[], grid, declared)).transpose()?.unwrap_or_default();
    if !planned.iter().any(|planned| planned.field.is_reading()) {
        return Err(Diagnostic::error("the table has no field of readings")
            .hint("add [series.table.fields] with, say, reference = \"E\" and indication = \"G:K\""));
    }
    if let Some(key) = node.get("split_by") {
        let mut key = fields::one(key, &Column { path: vec![SPLIT.into()], unit: None }, &key.at, grid, declared)?;
        key.field.fill_down = true;
        planned.push(key);
    }
    let skip = node
        .get("skip")
        .map_or(&[][..], |skip| if skip.as_text().is_some() { std::slice::from_ref(skip) } else { skip.items() });
    let skip = skip.iter().filter_map(Node::as_text).map(folded).filter(|start| !start.is_empty()).collect();
    let mut table = Table {
        grid,
        fields: planned.iter().map(|planned| planned.field.clone()).collect(),
        first,
        last,
        block: block(node, &planned)?,
        skip,
    };

    let starts = below.map(|text| lines_with(&table, text, 0)).transpose()?.unwrap_or_default();
    table.first = starts.first().map_or(first, |line| line + 1);
    if let Some(text) = until {
        table.last = table.last.min(lines_with(&table, text, table.first)?[0].saturating_sub(1));
    }
    // A title may be repeated at a page break, but only inside the table.
    if let Some(second) = starts.iter().skip(1).find(|line| until.is_none() || **line > table.last) {
        let message = format!(
            "the text {} is found in both {} and {}",
            quoted(below.unwrap_or_default()),
            grid.describe(starts[0], starts[0]),
            grid.describe(*second, *second)
        );
        return Err(Diagnostic::error(message)
            .hint("choose a text that stands once; if it repeats at a page break, end the table with `until`"));
    }
    if below.is_some() {
        let headers: Vec<u32> = grid
            .lines(table.first, table.last)
            .take_while(|line| table.looks_like_header(*line) || table.is_blank(*line))
            .collect();
        log.notes.extend(headers.iter().map(|line| format!("{}: skipped, header", grid.describe(*line, *line))));
        table.first = headers.last().map_or(table.first, |line| line + 1);
    }
    for (index, _) in planned.iter().enumerate().filter(|(_, planned)| planned.unit_in_header) {
        table.fields[index].positions = fields::units_from_header(&table, &table.fields[index])?;
    }
    Ok(table)
}

fn block(node: &Node, planned: &[Planned]) -> Fallible<Block> {
    let Some(size) = text(node, "block")? else { return Ok(Block::Lines(1)) };
    let by_field = || planned.iter().position(|planned| planned.field.path.join(".") == size).map(Block::StartedBy);
    size.parse().ok().filter(|size| *size > 0).map(Block::Lines).or_else(by_field).ok_or_else(|| {
        Diagnostic::error(format!("{} is neither a number of rows nor a field", quoted(size)))
            .hint("write block = 3, or block = \"reference\" where that starts each point")
    })
}

/// The lines, from `first` on, with a cell that is `text` or, failing that, starts with it. Never empty.
/// Where tables stand side by side, the cells in this one's columns count first.
fn lines_with(table: &Table, text: &str, first: u32) -> Fallible<Vec<u32>> {
    let (grid, wanted): (Grid, _) = (table.grid, folded(text));
    let texts: Vec<(u32, u32, String)> = grid
        .texts()
        .filter(|(line, ..)| *line >= first)
        .map(|(line, position, text)| (line, position, folded(text)))
        .collect();
    let is_whole = texts.iter().any(|(.., text)| *text == wanted);
    let found: Vec<_> =
        texts.iter().filter(|(.., text)| if is_whole { *text == wanted } else { text.starts_with(&wanted) }).collect();
    let is_own =
        |position: u32| table.fields.iter().any(|field| field.positions.iter().any(|(own, _)| *own == position));
    let any_own = found.iter().any(|(_, position, _)| is_own(*position));
    let mut lines: Vec<u32> =
        found.iter().filter(|(_, position, _)| !any_own || is_own(*position)).map(|(line, ..)| *line).collect();
    lines.sort_unstable();
    lines.dedup();
    if lines.is_empty() {
        let missing = Diagnostic::error(format!("the text {} is not in {}", quoted(text), grid.sheet().location()));
        return Err(missing.hint("`below` and `until` look for a cell that is this text or starts with it; `until` looks after the table's start"));
    }
    Ok(lines)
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
