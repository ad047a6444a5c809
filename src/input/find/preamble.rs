//! The rows above a series' header: its settings, summary values and definitions.

use super::cells::{row, unknown, with_cells_beside};
use super::declared::Declared;
use super::headers::{self, Column};
use super::rows::{Log, is_value, looks_numeric};
use crate::diagnostic::Diagnostic;
use crate::input::cell_units;
use crate::input::keys::{self, ABOVE_HEADER, DERIVED, READINGS};
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::job::Judge;
use crate::number::Named;
use crate::spreadsheet::Grid;

/// Settings whose names an instrument may write above its readings with another meaning, as in `Span,10`.
const COMMON_WORDS: [&str; 5] = ["span", "judge", "paired", "second_order", "uncertainty_unit"];
/// Lists that a sheet writes with numbers, and whose order counts.
const NUMBERED: [&str; 5] = ["require", "preconditions", "classes", "figures", "checks"];

/// The value in a row `id`. In a CSV file, `ID` is the instrument's.
pub fn id(grid: Grid, mut lines: impl Iterator<Item = u32>) -> Option<String> {
    let is_id = |key: &str| if grid.is_csv() { key == "id" } else { folded(key) == "id" };
    lines.find_map(|line| match &row(grid, line)[..] {
        [(_, key), (_, value), ..] if key.as_text().is_some_and(is_id) => value.as_text().map(Into::into),
        _ => None,
    })
}

/// What these rows say, apart from their faults.
pub fn declarations(grid: Grid, lines: impl Iterator<Item = u32>, outer: &Declared) -> Declared {
    let mut series = Node::table(&grid.sheet().location());
    for line in lines {
        let cells = row(grid, line);
        let key = cells.first().and_then(|(_, key)| key.as_text()).unwrap_or_default();
        let is_formula = cells.get(1).is_some_and(|(_, value)| value.is_formula());
        // `quantities.M1 | quantities.M2` is a header.
        let is_header = headers::column(key, outer).is_some() && !cells.get(1).is_some_and(|(_, cell)| is_value(cell));
        if is_formula || !is_header {
            read_row(grid, line, outer, &mut series, &mut Log::default());
        }
    }
    outer.clone().with(&series)
}

pub fn read(grid: Grid, lines: impl Iterator<Item = u32>, declared: &Declared, log: &mut Log) -> Node {
    let mut series = Node::table(&grid.sheet().location());
    lines.for_each(|line| read_row(grid, line, declared, &mut series, log));
    sort_numbered(&mut series);
    series
}

/// `classes.2.name` comes after `classes.1.name`, wherever their rows stand.
pub fn sort_numbered(table: &mut Node) {
    for key in NUMBERED {
        let Some(list) = table.get_mut(key).filter(|list| !list.entries().is_empty()) else { continue };
        let numbered = list.entries().iter().map(|entry| Some((entry.key.parse::<usize>().ok()?, entry.node.clone())));
        let mut items = numbered.collect::<Option<Vec<_>>>().unwrap_or_else(|| vec![(1, list.clone())]);
        items.sort_by_key(|(number, _)| *number);
        items.iter_mut().for_each(|(_, item)| sort_numbered(item));
        list.raw = Raw::List(items.into_iter().map(|(_, item)| item).collect());
    }
}

fn read_row(grid: Grid, line: u32, declared: &Declared, series: &mut Node, log: &mut Log) {
    let cells = row(grid, line);
    let setting = match &cells[..] {
        [(_, key), (_, value), ..] => key.as_text().and_then(|text| {
            headers::setting(text, declared)
                .filter(|setting| !grid.is_csv() || is_meant(text, &setting.path, value, declared))
        }),
        _ => None,
    };
    match (&cells[..], setting) {
        ([(_, key), rest @ ..], Some(Column { path, unit })) => {
            if let Some(value) = value(&path, unit, rest, log) {
                series.insert(&path, &key.at, value);
            }
        }
        ([(_, first), _, ..], None)
            if looks_numeric(first)
                && first.as_text().is_some_and(|text| text.replace(',', ".").parse::<f64>().is_ok()) =>
        {
            log.problems.push(
                Diagnostic::error("this row of numbers stands above the header")
                    .at(&first.at)
                    .hint("move it below the header row"),
            );
        }
        ([(_, key), _, ..], None) if !grid.is_csv() || is_near_a_key(key, declared) => {
            let own = declared.summary.iter().map(|own| own.name.as_str());
            log.problems.push(unknown("key", key, own.chain(keys::all(keys::SERIES).map(|key| key.name))))
        }
        _ => log.notes.push(format!("{}: skipped, above the header and not a setting", grid.describe(line, line))),
    }
}

/// Whether a CSV file's line is for us, and not an instrument's own, such as `ID,1234` or `Reference,8508A`.
fn is_meant(key: &str, path: &[String], value: &Node, declared: &Declared) -> bool {
    let is_spelled_our_way = key.trim_start_matches('\u{feff}').starts_with(&path[0]);
    let is_name = |name: &String| key.starts_with(name);
    match path[0].as_str() {
        "id" => declared.derives && is_spelled_our_way,
        "span" => declared.derives,
        "judge" => declared.derives || value.as_text().is_some_and(|text| Judge::NAMES.contains(&&*folded(text))),
        name if COMMON_WORDS.contains(&name) => declared.derives || is_spelled_our_way,
        // A line `Temperature,23` must not fill a column's empty cells.
        "quantities" => is_spelled_our_way || path.get(1).is_some_and(is_name),
        name if keys::find(&[DERIVED], name).is_some() => declared.derives || is_spelled_our_way,
        name if keys::find(&[READINGS], name).is_some() => value.is_formula(),
        _ => true,
    }
}

/// Instruments write all sorts of lines above a CSV file's header. Only a misspelt setting is an error there.
fn is_near_a_key(cell: &Node, declared: &Declared) -> bool {
    let typed = cell.as_text().unwrap_or_default();
    let text = key_form(typed);
    let is_near = |text: &str, name: &str| name.len() > 4 && strsim::damerau_levenshtein(text, name) <= 2;
    let mut settings = keys::all(ABOVE_HEADER).filter(|key| declared.derives || !COMMON_WORDS.contains(&key.name));
    let is_near_derived = |(first, _)| DERIVED.iter().any(|key| is_near(first, key.name));
    let name = cell_units::split_unit(typed).map_or(text.clone(), |(name, _)| key_form(&name));
    let mut own =
        declared.summary.iter().flat_map(|own| own.headings.iter().chain([&own.name])).map(|own| key_form(own));
    (!COMMON_WORDS.contains(&text.as_str()) && settings.any(|key| is_near(&text, key.name)))
        || (declared.derives && text.split_once('.').is_some_and(is_near_derived))
        || own.any(|own| own == name || is_near(&name, &own))
}

/// The value in the cells after a key. `None` if it is left empty.
fn value(path: &[String], unit: Option<String>, cells: &[(u32, Node)], log: &mut Log) -> Option<Node> {
    let with_unit = |cell: &Node| Node { unit: cell.unit.clone().or(unit.clone()), ..cell.clone() };
    let parts: Vec<&str> = path.iter().map(String::as_str).collect();
    let value = match parts[..] {
        ["summary" | "quantities", _, "value"] => {
            return numbers(cells.iter().map(|(at, cell)| (*at, with_unit(cell))).collect(), log);
        }
        ["fit", "terms"] => list(cells.iter().map(|(_, cell)| as_formula(cell)).collect())?,
        ["fit", "symbols"] => list(cells.iter().map(|(_, cell)| cell.clone()).collect())?,
        _ => with_cells_beside(with_unit(&cells[0].1), &cells[1..], log),
    };
    let is_formula =
        matches!(parts[..], ["summary" | "quantities", _, "formula"] | ["fit", "y" | "weights"] | [_, .., "test"])
            || keys::find(&[READINGS], parts[0]).is_some();
    Some(if is_formula { as_formula(&value) } else { value }).filter(|value| !value.is_dash())
}

/// `=abs(M2 - M1)` is also a formula of the spreadsheet's, over its cells M1 and M2.
fn as_formula(cell: &Node) -> Node {
    if !cell.computed || matches!(cell.raw, Raw::Text(_)) {
        return cell.clone();
    }
    let error = Diagnostic::error("the spreadsheet has worked this formula out itself")
        .hint("type an apostrophe before the =, so that it stays text");
    Node::fault(error, &cell.at)
}

/// One number or several, and perhaps their unit.
fn numbers(mut cells: Vec<(u32, Node)>, log: &mut Log) -> Option<Node> {
    // `(0.5)` may be a negative number, so only words are a note here.
    let is_remark = |text: &str| text.strip_prefix('(').is_some_and(|note| note.starts_with(char::is_alphabetic));
    let is_unit = |text: &str| cell_units::is_unit_or_percentage(cell_units::unit_in_cell(text));
    let holds = |cell: &Node, test: &dyn Fn(&str) -> bool| !is_value(cell) && cell.as_text().is_some_and(test);
    cells.retain(|(_, cell)| !holds(cell, &|text| is_remark(text) && !is_unit(text)));
    if cells.iter().all(|(_, cell)| holds(cell, &is_unit)) {
        return None;
    }
    let count = cells.iter().rposition(|(_, cell)| is_value(cell) || cell.is_dash()).unwrap_or(0) + 1;
    let mut beside = cells.split_off(count);
    if let Some((_, Node { raw: Raw::Text(text), .. })) = beside.first_mut().filter(|(_, cell)| holds(cell, &is_unit)) {
        *text = cell_units::unit_in_cell(text).to_owned();
    }
    let values = cells.into_iter().map(|(_, cell)| cell).filter(|cell| !cell.is_dash());
    list(values.map(|cell| with_cells_beside(cell, &beside, log)).collect())
}

fn list(mut items: Vec<Node>) -> Option<Node> {
    items.retain(|item| !item.is_dash());
    let at = items.first()?.at.clone();
    if items.len() == 1 { items.pop() } else { Some(Node::new(Raw::List(items), &at)) }
}
