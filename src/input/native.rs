//! The native workbook: a sheet `Certificate`, a sheet `Standards`, and a sheet for each series.

use super::headers::{self, Column};
use super::keys::{self, Kind, POINT, SERIES};
use super::rows::{Block, Field, Log, Table, UnitSource, looks_numeric};
use super::tree::{Node, Raw, folded, key_form};
use super::workbook::{Grid, Sheet, Workbook};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::job::Language;

/// How far down a header is looked for.
const HEADER_ROWS: usize = 1000;

pub fn read(workbook: &Workbook, log: &mut Log) -> Fallible<Node> {
    let is_named = |sheet: &Sheet, names: &[&str], wording| {
        names.contains(&folded(&sheet.name).as_str()) || headers::wording_keys(&sheet.name).contains(&wording)
    };
    let is_certificate = |sheet: &Sheet| is_named(sheet, &["certificate", "zertifikat", "证书"], "title");
    let certificate = workbook.sheets.iter().find(|sheet| is_certificate(sheet)).ok_or_else(|| {
        Diagnostic::error("the workbook has no sheet `Certificate`")
            .at(&workbook.at)
            .hint("a lab's own workbook needs a layout: --layout FILE, or NAME.layout.toml beside it; `calcert init` makes a native one")
    })?;
    let mut root = Node::table(&certificate.location());
    facts(certificate, &mut root, log);
    let mut all = Vec::new();
    for sheet in workbook.sheets.iter().filter(|sheet| !std::ptr::eq(*sheet, certificate)) {
        if is_named(sheet, &["standards", "normale", "标准器"], "section_standards") {
            root.push("standards", &sheet.location(), Node::new(Raw::List(standards(sheet, log)), &sheet.location()));
        } else if sheet.hidden || sheet.is_empty() {
            log.notes.push(format!(
                "{}: skipped, {}",
                sheet.location().short(),
                if sheet.hidden { "hidden" } else { "empty" }
            ));
        } else if is_prose(sheet) {
            log.problems.push(
                Diagnostic::warning("the sheet holds no numbers and no header, so it is not read")
                    .at(&sheet.location())
                    .hint("hide it to silence this warning"),
            );
        } else {
            let mut series = series(sheet, log);
            if series.get("title").is_none() {
                series.push(
                    "title",
                    &sheet.location(),
                    Node::new(Raw::Text(sheet.name.to_string()), &sheet.location()),
                );
            }
            all.push(series);
        }
    }
    root.push("series", &workbook.at, Node::new(Raw::List(all), &workbook.at));
    Ok(root)
}

/// Such as a sheet of instructions.
fn is_prose(sheet: &Sheet) -> bool {
    let grid = sheet.rows();
    let is_word = |cell: &Node| {
        cell.as_text().is_some_and(|text| (!looks_numeric(cell) || text.len() > 24) && header_score(&[text]) == 0)
    };
    grid.lines(0, u32::MAX).all(|line| row(grid, line).iter().all(|(_, cell)| is_word(cell)))
}

fn row(grid: Grid, line: u32) -> Vec<(u32, Node)> {
    grid.positions(line).filter_map(|position| Some((position, grid.node(line, position)?))).collect()
}

fn unknown<'a>(what: &str, cell: &Node, known: impl IntoIterator<Item = &'a str>) -> Diagnostic {
    let text = cell.as_text().unwrap_or_default();
    Diagnostic::error(format!("unknown {what} {}", cell.describe()))
        .at(&cell.at)
        .suggest(&headers::split_unit(text).map_or(text.into(), |(name, _)| name), known)
}

fn facts(sheet: &Sheet, root: &mut Node, log: &mut Log) {
    let grid = sheet.rows();
    // The keys' column is that of the first key.
    let Some((first, column, _)) = grid.texts().find(|(.., text)| headers::fact(text).is_some()) else { return };
    for line in grid.lines(0, u32::MAX) {
        let cells: Vec<_> = row(grid, line).into_iter().filter(|(position, _)| *position >= column).collect();
        let key = cells.first().filter(|(position, _)| *position == column).map(|(_, cell)| cell);
        let value = grid.node(line, grid.next_position(line, column));
        match (key, key.and_then(Node::as_text).and_then(headers::fact), value) {
            (Some(key), Some(path), Some(value)) => {
                let second = grid
                    .node(line, column + 2)
                    .filter(|cell| path == ["certificate", "calibrated"] && looks_numeric(cell));
                let value =
                    second.map_or(value.clone(), |last| Node::new(Raw::List(vec![value.clone(), last]), &value.at));
                root.insert(&path, &key.at, value);
            }
            (Some(key), Some(_), None)
                if cells.get(1).is_some_and(|(_, cell)| !cell.as_text().is_some_and(|text| text.starts_with('('))) =>
            {
                log.problems.push(
                    Diagnostic::warning(format!("{} has no value in the next cell", key.describe()))
                        .at(&key.at)
                        .hint("cells further right are not read; put a note there in brackets"),
                );
            }
            (Some(key), None, Some(_))
                if line > first || key.as_text().is_some_and(|text| text.contains('.') && !text.contains(' ')) =>
            {
                let known = Language::english()
                    .words
                    .keys()
                    .filter(|key| headers::fact(&key.replacen('_', ".", 1)).is_some())
                    .map(|key| key.replacen('_', ".", 1));
                let labels: Vec<String> = known
                    .flat_map(|key| {
                        [Language::english().word(&key.replacen('.', "_", 1)).unwrap_or_default().to_owned(), key]
                    })
                    .collect();
                log.problems.push(unknown("key", key, labels.iter().map(String::as_str)));
            }
            (None, _, Some(value)) if line > first => {
                log.problems.push(
                    Diagnostic::error(format!("{} has no key", value.describe()))
                        .at(&value.at)
                        .hint("write its key in the cell to the left; Alt+Enter makes a second line in one cell"),
                );
            }
            _ => log.notes.push(format!("{}: skipped, not a key with a value", grid.describe(line, line))),
        }
    }
}

fn standards(sheet: &Sheet, log: &mut Log) -> Vec<Node> {
    let grid = sheet.rows();
    let Some((header, ..)) = grid.texts().find(|(.., text)| headers::standard(text).is_some()) else {
        let hint = "its first row is: name, id, certificate, valid_until";
        log.problems.extend(
            (!sheet.is_empty())
                .then(|| Diagnostic::error("the table of standards has no header").at(&sheet.location()).hint(hint)),
        );
        return Vec::new();
    };
    let mut columns = Vec::new();
    for (position, cell) in row(grid, header) {
        match cell.as_text().and_then(headers::standard) {
            Some(key) => columns.push((position, key, cell.at)),
            None if cell.as_text().is_some_and(headers::is_counter) => {}
            None => log.problems.push(unknown("column", &cell, keys::STANDARD.iter().map(|key| key.name))),
        }
    }
    let standard = |line| {
        let cells: Vec<_> =
            columns.iter().filter_map(|(position, key, at)| Some((*key, at, grid.node(line, *position)?))).collect();
        let mut table = Node::table(&cells.first()?.2.at);
        cells.into_iter().filter(|(.., cell)| !cell.is_dash()).for_each(|(key, at, cell)| table.push(key, at, cell));
        Some(table).filter(|table| !table.entries().is_empty())
    };
    grid.lines(header + 1, u32::MAX).filter_map(standard).collect()
}

/// How many cells of the row are headers of points; 0 unless one is of readings.
pub fn header_score(cells: &[&str]) -> usize {
    // `result | error` and `title | Indication` are settings.
    let is_setting = |key: &keys::Key| {
        key.name == "title" || matches!(key.kind, Kind::Choice(names) if names.contains(&folded(cells[1]).as_str()))
    };
    if cells.len() == 2 && keys::find(SERIES, &key_form(cells[0])).is_some_and(is_setting) {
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
            let table =
                Table { grid, fields, first: header + 1, last: u32::MAX, block: Block::Lines(1), skip: Vec::new() };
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
            let mut value = value.clone();
            // `uncertainty | 12 | mV`
            let beside = rest.first().and_then(|(_, cell)| cell.as_text()).filter(|text| !text.starts_with('('));
            if let (Some(text), false) = (beside, looks_numeric(&value) && path[0] != "title") {
                log.notes.push(format!("{}: {} is not read", grid.describe(line, line), quoted(text)));
            }
            value.unit = value
                .unit
                .take()
                .or(unit)
                .or(beside.filter(|_| looks_numeric(&value) && path[0] != "title").map(Into::into));
            if !value.is_dash() {
                series.insert(&path, &key.at, value);
            }
        }
        ([(_, key), _, ..], None) if !grid.is_csv() || is_near_a_key(key) => {
            log.problems.push(unknown("key", key, keys::all(SERIES).map(|key| key.name)))
        }
        _ => log.notes.push(format!("{}: skipped, above the header and not a setting", grid.describe(line, line))),
    }
}

/// Instruments write all sorts of lines above a CSV file's header. Only a misspelt setting or data is an error there.
fn is_near_a_key(cell: &Node) -> bool {
    let text = key_form(cell.as_text().unwrap_or_default());
    text.parse::<f64>().is_ok()
        || keys::all(SERIES).any(|key| key.name.len() > 4 && strsim::damerau_levenshtein(&text, key.name) <= 2)
}

/// `None` if a column is unknown, which is then the last of the log's problems.
fn fields(grid: Grid, header: u32, log: &mut Log) -> Option<Vec<Field>> {
    let (mut fields, mut is_whole) = (Vec::<Field>::new(), true);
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
            Some(field) => field.positions.extend(positions),
            None => fields.push(Field { path, at: cell.at, positions: positions.collect(), fill_down: false }),
        }
    }
    is_whole.then_some(fields)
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
            } else {
                log.notes.push(format!("{}: not read, outside the table", cell.at.short()));
            }
        }
    }
}
