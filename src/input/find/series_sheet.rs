//! A series in the native form, on a sheet or in a CSV file: settings, a header row, and the points.

use super::cells::{row, unknown};
use super::declared::Declared;
use super::headers::{self, Column};
use super::nodes::Nodes;
use super::preamble;
use super::rows::{Field, Log, Table, UnitSource, declare_quantities, looks_numeric};
use crate::diagnostic::Diagnostic;
use crate::input::cell_units;
use crate::input::keys::{self, ABOVE_HEADER, DERIVED, Kind, POINT};
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::spreadsheet::{Grid, Sheet};

/// How far down a header is looked for.
const HEADER_ROWS: usize = 1000;

/// How many cells of the row are headers of points; 0 unless one is of readings.
pub fn header_score(cells: &[&str], declared: &Declared) -> usize {
    let columns: Vec<Column> = cells.iter().filter_map(|text| headers::column(text, declared)).collect();
    let is_header = columns.iter().any(Column::is_measured) && !is_setting(cells, declared);
    if is_header { columns.len() } else { 0 }
}

/// Whether the row is a key with its value, although it has the name of a column.
fn is_setting(cells: &[&str], declared: &Declared) -> bool {
    let [first, second, rest @ ..] = cells else { return false };
    let is_number = second.trim_start().starts_with(|c: char| c.is_ascii_digit() || "-+".contains(c));
    // `result | error` and `title | Indication`.
    let takes_the_word = |key: &keys::Key| {
        key.name == "title" || matches!(key.kind, Kind::Choice(names) if names.contains(&folded(second).as_str()))
    };
    if rest.is_empty() && (is_number || keys::find(ABOVE_HEADER, &key_form(first)).is_some_and(takes_the_word)) {
        return true;
    }
    let Some(Column { path, .. }) = headers::setting(first, declared) else { return false };
    let is_column = headers::column(first, declared).is_some_and(|column| column.is_measured());
    let is_derived = keys::find(&[DERIVED], &path[0]).is_some() && (path.len() > 1 || rest.is_empty());
    // `unit | m`, where a quantity has that name.
    let is_pair = rest.iter().all(|text| text.starts_with('(')) && headers::quantity(second, declared).is_some();
    is_number || second.trim_start().starts_with(['=', '(']) || (!is_column && (is_derived || is_pair))
}

/// How well a CSV file's line reads with some separator. It may declare the quantities that its header names.
pub fn line_score(cells: &[&str], declared: &Declared) -> usize {
    let is_definition = |setting: Column| {
        let is_word = |part: &String| part.chars().all(|c| c.is_alphanumeric() || c == '_');
        setting.path.len() > 2 && keys::find(&[DERIVED], &setting.path[0]).is_some() && setting.path.iter().all(is_word)
    };
    let declares = cells.len() > 1 && headers::setting(cells[0], declared).is_some_and(is_definition);
    header_score(cells, declared).max(if declares { 2 } else { 0 })
}

fn top_lines(grid: Grid<'_>) -> impl Iterator<Item = u32> {
    grid.lines(0, u32::MAX).take(HEADER_ROWS)
}

pub fn id(sheet: &Sheet) -> Option<String> {
    preamble::id(sheet.rows(), top_lines(sheet.rows()))
}

/// What the sheet's own rows add to the names that are known.
pub fn declarations(sheet: &Sheet, outer: &Declared) -> Declared {
    let grid = sheet.rows();
    let has_key = |line: &u32| grid.nodes(*line).next().is_some_and(|(_, cell)| !looks_numeric(&cell));
    preamble::declarations(grid, top_lines(grid).filter(has_key), outer)
}

pub fn find_header(grid: Grid, declared: &Declared) -> Option<u32> {
    let score = |line: u32| {
        let cells = row(grid, line);
        let texts: Vec<&str> = cells.iter().map(|(_, cell)| cell.as_text().unwrap_or("0")).collect();
        let has_key = texts.first().is_some_and(|text| headers::setting(text, declared).is_some());
        let score = header_score(&texts, declared);
        (score > 0 || !has_key).then_some((line, score))
    };
    let scores: Vec<(u32, usize)> =
        top_lines(grid).filter_map(score).skip_while(|(_, score)| *score == 0).take(12).collect();
    // A title such as `Indication`, or an instrument's line `Reference,Fluke`, can look like a header of one column.
    let first = scores.first()?;
    let may_be_title = row(grid, first.0).len() == 1 || grid.is_csv();
    Some(scores.iter().find(|(_, score)| *score > 1 && may_be_title).unwrap_or(first).0)
}

/// A series from a sheet or a CSV file: settings as keys and values, a header, and the points.
pub fn series(sheet: &Sheet, outer: &Declared, log: &mut Log) -> Node {
    let grid = sheet.rows();
    let declared = declarations(sheet, outer);
    let Some(header) = find_header(grid, &declared) else { return without_points(sheet, &declared, log) };
    let mut series = preamble::read(grid, grid.lines(0, header).filter(|line| *line < header), &declared, log);
    let declared = outer.clone().with(&series);
    let points = match fields(grid, header, &declared, log) {
        Some(fields) => {
            declare_quantities(&mut series, &fields, &declared);
            let mut table = Table::new(grid, fields, header + 1);
            take_row_of_units(&mut table);
            table.unit_headers =
                (header..table.first).flat_map(|line| grid.nodes(line)).map(|(_, cell)| cell).collect();
            check_unnamed_cells(&table, header, log);
            Raw::List(table.points(log))
        }
        None => Raw::Fault(log.problems.pop().unwrap_or_else(|| Diagnostic::error("the header cannot be read"))),
    };
    series.push("points", &sheet.location(), Node::new(points, &sheet.location()));
    series
}

/// A sheet of summary values needs no header.
fn without_points(sheet: &Sheet, declared: &Declared, log: &mut Log) -> Node {
    let grid = sheet.rows();
    let starts_with_number = |line: u32| grid.nodes(line).next().is_some_and(|(_, cell)| looks_numeric(&cell));
    if !declared.summary.is_empty() && !grid.lines(0, u32::MAX).any(starts_with_number) {
        return preamble::read(grid, grid.lines(0, u32::MAX), declared, log);
    }
    let to_give = declared.quantities.iter().filter(|own| !own.has_formula).map(|own| own.name.as_str());
    let hint = match to_give.collect::<Vec<_>>().join(", ") {
        names if names.is_empty() => "name the columns in one row, such as: reference, indication, uncertainty [mV]; hide a sheet that holds no series".into(),
        names => format!("name the columns in one row; letter case counts in the quantities {names}"),
    };
    Node::fault(Diagnostic::error("found no header row of points").hint(hint), &sheet.location())
}

/// Adds what a CSV file holds to its series in the job. Both may say something of one quantity.
pub fn add_to(table: &mut Node, from_file: Node) {
    fn add(table: &mut Node, from_file: Node, is_shared: &dyn Fn(&str) -> bool, depth: u32) {
        let (Raw::Table(own), Raw::Table(entries)) = (&mut table.raw, from_file.raw) else { return };
        let is_table = |node: &Node| matches!(node.raw, Raw::Table(_));
        for entry in entries {
            match own.iter_mut().find(|own| own.key == entry.key && is_table(&own.node) && is_table(&entry.node)) {
                Some(own) if depth > 0 && is_shared(&entry.key) => add(&mut own.node, entry.node, &|_| true, depth - 1),
                _ => own.push(entry),
            }
        }
    }
    add(table, from_file, &|key| ["quantities", "summary", "fit"].contains(&key), 2);
}

/// `None` if a column is unknown, which is then the last of the log's problems.
fn fields(grid: Grid, header: u32, declared: &Declared, log: &mut Log) -> Option<Vec<Field>> {
    let (mut fields, mut is_whole) = (Vec::<Field>::new(), true);
    let text = |position: u32| grid.node(header, position).and_then(|cell| cell.as_text().map(folded));
    let is_same_header = |a: u32, b: u32| text(a) == text(b);
    for (position, cell) in row(grid, header) {
        let Some(column) = cell.as_text().and_then(|text| headers::column(text, declared)) else {
            if !cell.as_text().is_some_and(headers::is_counter) {
                is_whole = false;
                let hint = format!("to print it as it is, name it extra.{}", cell.as_text().unwrap_or("NAME"));
                let own = declared.quantities.iter().map(|own| own.name.as_str());
                log.problems.push(unknown("column", &cell, own.chain(keys::all(POINT).map(|key| key.name))).hint(hint));
            }
            continue;
        };
        let unit = column.unit.clone().map_or(UnitSource::None, UnitSource::Fixed);
        let new = Field::new(&column, &cell.at, declared);
        let positions = (position..grid.next_position(header, position)).map(|position| (position, unit.clone()));
        match fields.iter_mut().find(|field| field.path == new.path) {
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
            None => fields.push(Field { positions: positions.collect(), ..new }),
        }
    }
    // Formulas pair lists element by element, so `m 2` comes second wherever it stands.
    for field in fields.iter_mut().filter(|field| field.is_quantity) {
        field.positions.sort_by_key(|(position, _)| headers::number(grid.covering(header, *position)?.as_text()?));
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
            } else if cell.as_text().is_some_and(|text| header_score(&[text], &Declared::default()) > 0) {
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
