//! `below` and `until`: where a table starts and ends, and its title where a page break repeats it.

use std::collections::BTreeSet;

use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::{Log, Table};
use crate::input::tree::folded;
use crate::spreadsheet::Grid;

/// Cells as they are compared: position and text.
type Texts = BTreeSet<(u32, String)>;

pub fn narrow(table: &mut Table, below: Option<&str>, until: Option<&str>, log: &mut Log) -> Fallible<()> {
    let grid = table.grid;
    let starts = below.map(|text| lines_with(table, text, 0)).transpose()?.unwrap_or_default();
    table.first = starts.first().map_or(table.first, |line| line + 1);
    if let Some(text) = until {
        table.last = table.last.min(lines_with(table, text, table.first)?[0].saturating_sub(1));
    }
    let (Some(below), [start, repeats @ ..]) = (below, &starts[..]) else { return Ok(()) };
    let headers = header_lines(table, *start, repeats.first());
    let (first_title, first_header) = (title(table, *start, below), texts(table, &headers));
    let has_header = headers.iter().chain([start]).any(|line| table.looks_like_header(*line));
    for (index, &line) in repeats.iter().enumerate() {
        let header = texts(table, &header_lines(table, line, repeats.get(index + 1)));
        let has_same_title = title(table, line, below) == first_title;
        let goes_on = match until {
            Some(_) => line <= table.last && header.is_subset(&first_header),
            None => has_same_title && has_header && header == first_header,
        };
        if !goes_on {
            let (first, second) = (grid.describe(*start, *start), grid.describe(line, line));
            return Err(Diagnostic::error(format!("the text {} is found in both {first} and {second}", quoted(below)))
                .hint("choose a text that stands once; a table goes on after a page break only under the same title and header, or up to `until`"));
        }
        if has_same_title {
            table.repeated_titles.insert(line);
        }
    }
    log.notes.extend(headers.iter().map(|line| format!("{}: skipped, header", grid.describe(*line, *line))));
    table.first = headers.last().map_or(table.first, |line| line + 1);
    if let Some(line) = grid.lines(table.first, table.last).next().filter(|line| table.counts_readings(*line)) {
        let warning = Diagnostic::warning(format!(
            "{} is read as a point, but may only number the readings",
            grid.describe(line, line)
        ));
        let at = grid.location(line, table.fields[0].positions[0].0);
        log.problems.push(warning.at(&at).hint("say where the points start with `rows`"));
    }
    Ok(())
}

/// The lines between a title and its first point.
fn header_lines(table: &Table, title: u32, next_title: Option<&u32>) -> Vec<u32> {
    let last = next_title.map_or(table.last, |next| table.last.min(next - 1));
    let is_header = |line: &u32| table.looks_like_header(*line) || table.is_blank(*line) || table.holds_units(*line);
    table.grid.lines(title + 1, last).take_while(is_header).collect()
}

fn texts(table: &Table, lines: &[u32]) -> Texts {
    let lines = lines.iter().filter(|line| !table.is_named_in_skip(**line));
    let places = lines.flat_map(|line| table.positions().map(move |position| (*line, position)));
    places
        .filter_map(|(line, position)| Some((position, folded(table.grid.node(line, position)?.as_text()?))))
        .collect()
}

/// The cell that `below` found, and what else the line has in the table's cells.
fn title(table: &Table, line: u32, below: &str) -> Texts {
    let all = table.grid.nodes(line).filter_map(|(position, cell)| Some((position, folded(cell.as_text()?))));
    all.filter(|(_, text)| text.starts_with(&folded(below))).chain(texts(table, &[line])).collect()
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
