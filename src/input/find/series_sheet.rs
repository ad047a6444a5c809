//! A series in the native form, on a sheet or in a CSV file: settings, a header row, and the points.

use super::cells::{row, unknown, with_cells_beside};
use super::headers::{self, Column};
use super::nodes::Nodes;
use super::rows::{Block, Field, Log, Table, UnitSource, looks_numeric};
use crate::diagnostic::Diagnostic;
use crate::input::cell_units;
use crate::input::keys::{self, ABOVE_HEADER, Kind, POINT};
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::spreadsheet::{Grid, Sheet};

/// How far down a header is looked for.
const HEADER_ROWS: usize = 1000;

/// How many cells of the row are headers of points; 0 unless one is of readings.
pub fn header_score(cells: &[&str]) -> usize {
    // `result | error` and `title | Indication` are settings.
    let is_setting = |key: &keys::Key| {
        key.name == "title" || matches!(key.kind, Kind::Choice(names) if names.contains(&folded(cells[1]).as_str()))
    };
    if cells.len() == 2 && keys::find(ABOVE_HEADER, &key_form(cells[0])).is_some_and(is_setting) {
        return 0;
    }
    let columns: Vec<Column> = cells.iter().filter_map(|text| headers::column(text)).collect();
    let is_value = |text: &&str| text.trim_start().starts_with(|c: char| c.is_ascii_digit() || "-+".contains(c));
    let is_header =
        columns.iter().any(|column| Column::is_reading(&column.path)) && !(cells.len() == 2 && is_value(&cells[1]));
    if is_header { columns.len() } else { 0 }
}

/// A series from a sheet or a CSV file: settings as keys and values, a header, and the points.
pub fn series(sheet: &Sheet, log: &mut Log) -> Node {
    let grid = sheet.rows();
    let score = |line: u32| {
        header_score(&row(grid, line).iter().map(|(_, cell)| cell.as_text().unwrap_or("0")).collect::<Vec<_>>())
    };
    let scores: Vec<(u32, usize)> = grid
        .lines(0, u32::MAX)
        .take(HEADER_ROWS)
        .map(|line| (line, score(line)))
        .skip_while(|(_, score)| *score == 0)
        .take(12)
        .collect();
    // A title such as `Indication` can look like a header of one column.
    let Some((header, _)) = scores
        .iter()
        .find(|(_, score)| *score > 1)
        .filter(|_| row(grid, scores[0].0).len() == 1)
        .or(scores.first())
        .copied()
    else {
        let hint = "name the columns in one row, such as: reference, indication, uncertainty [mV]; hide a sheet that holds no series";
        return Node::fault(Diagnostic::error("found no header row of points").hint(hint), &sheet.location());
    };
    let mut series = Node::table(&sheet.location());
    for line in grid.lines(0, header).filter(|line| *line < header) {
        setting(grid, line, &mut series, log);
    }
    let points = match fields(grid, header, log) {
        Some(fields) => {
            let mut table =
                Table { grid, fields, first: header + 1, last: u32::MAX, block: Block::Lines(1), skip: Vec::new() };
            take_row_of_units(&mut table);
            check_unnamed_cells(&table, header, log);
            Raw::List(table.points(log))
        }
        None => Raw::Fault(log.problems.pop().unwrap_or_else(|| Diagnostic::error("the header cannot be read"))),
    };
    series.push("points", &sheet.location(), Node::new(points, &sheet.location()));
    series
}

fn setting(grid: Grid, line: u32, series: &mut Node, log: &mut Log) {
    let cells = row(grid, line);
    match (&cells[..], cells.first().and_then(|(_, key)| headers::setting(key.as_text()?))) {
        ([(_, key), (_, value), rest @ ..], Some(Column { path, unit })) => {
            let value = with_cells_beside(Node { unit: value.unit.clone().or(unit), ..value.clone() }, rest, log);
            if !value.is_dash() {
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
        ([(_, key), _, ..], None) if !grid.is_csv() || is_near_a_key(key) => {
            log.problems.push(unknown("key", key, keys::all(ABOVE_HEADER).map(|key| key.name)))
        }
        _ => log.notes.push(format!("{}: skipped, above the header and not a setting", grid.describe(line, line))),
    }
}

/// Instruments write all sorts of lines above a CSV file's header. Only a misspelt setting is an error there.
fn is_near_a_key(cell: &Node) -> bool {
    let text = key_form(cell.as_text().unwrap_or_default());
    keys::all(ABOVE_HEADER).any(|key| key.name.len() > 4 && strsim::damerau_levenshtein(&text, key.name) <= 2)
}

/// `None` if a column is unknown, which is then the last of the log's problems.
fn fields(grid: Grid, header: u32, log: &mut Log) -> Option<Vec<Field>> {
    let (mut fields, mut is_whole) = (Vec::<Field>::new(), true);
    let text = |position: u32| grid.node(header, position).and_then(|cell| cell.as_text().map(folded));
    let is_same_header = |a: u32, b: u32| text(a) == text(b);
    for (position, cell) in row(grid, header) {
        let Some(Column { path, unit }) = cell.as_text().and_then(headers::column) else {
            if !cell.as_text().is_some_and(headers::is_counter) {
                is_whole = false;
                let hint = format!("to print it as it is, name it extra.{}", cell.as_text().unwrap_or("NAME"));
                log.problems.push(unknown("column", &cell, keys::all(POINT).map(|key| key.name)).hint(hint));
            }
            continue;
        };
        let unit = unit.map_or(UnitSource::None, UnitSource::Fixed);
        let positions = (position..grid.next_position(header, position)).map(|position| (position, unit.clone()));
        match fields.iter_mut().find(|field| field.path == path) {
            // Two tables side by side would otherwise be averaged into points that nobody measured.
            Some(field)
                if field.positions.iter().any(|(own, _)| own + 1 < position && is_same_header(*own, position))
                    && !is_same_header(position - 1, position) =>
            {
                is_whole = false;
                let twice = Diagnostic::error(format!("the column {} stands twice", cell.describe())).at(&cell.at);
                log.problems.push(twice.hint("number repeated readings, as in `indication 2`; a second table needs a sheet of its own, or a layout"));
            }
            Some(field) => field.positions.extend(positions),
            None => fields.push(Field { path, at: cell.at, positions: positions.collect(), fill_down: false }),
        }
    }
    is_whole.then_some(fields)
}

/// The row below the header may give the columns' units.
fn take_row_of_units(table: &mut Table) {
    let (grid, line) = (table.grid, table.first);
    let unit =
        |cell: Node| Some(cell_units::unit_in_cell(cell.as_text().filter(|_| !looks_numeric(&cell))?).to_owned());
    let holds_unit = |(_, cell)| unit(cell).as_deref().is_some_and(cell_units::is_unit_or_percentage);
    if table.looks_like_header(line) && grid.nodes(line).all(holds_unit) {
        for (position, source) in table.fields.iter_mut().flat_map(|field| &mut field.positions) {
            *source = grid.covering(line, *position).and_then(unit).map_or(source.clone(), UnitSource::Fixed);
        }
        table.first += 1;
    }
}

/// A number beside a point, under no header, is a reading that would be lost or a row that has slipped.
fn check_unnamed_cells(table: &Table, header: u32, log: &mut Log) {
    let grid = table.grid;
    let named: Vec<u32> = grid
        .positions(header)
        .chain(table.fields.iter().flat_map(|field| field.positions.iter().map(|(position, _)| *position)))
        .collect();
    let (left, right) = (named.iter().min().copied().unwrap_or(0), named.iter().max().copied().unwrap_or(0));
    for line in grid.lines(table.first, table.last) {
        for (position, cell) in grid
            .positions(line)
            .filter(|position| !named.contains(position))
            .filter_map(|position| Some((position, grid.node(line, position)?)))
        {
            if (left..=right + 1).contains(&position) && looks_numeric(&cell) {
                let hint = if grid.is_csv() {
                    "name the column; with decimal commas, separate the fields by semicolons"
                } else {
                    "name the column, or move the cell away from the table"
                };
                log.problems.push(
                    Diagnostic::error(format!("{} stands in a column that has no header", cell.describe()))
                        .at(&cell.at)
                        .hint(hint),
                );
            } else if cell.as_text().is_some_and(|text| header_score(&[text]) > 0) {
                let warning = Diagnostic::warning(format!(
                    "{} looks like the header of a second table, which is not read",
                    cell.describe()
                ));
                log.problems.push(warning.at(&cell.at).hint("give that table a sheet of its own, or use a layout"));
            } else {
                log.notes.push(format!("{}: not read, outside the table", cell.at.short()));
            }
        }
    }
}
