//! The native workbook: a sheet `Certificate`, a sheet `Standards`, and a sheet for each series.

use std::path::Path;

use super::cells::{is_note, records, row, unknown, with_cells_beside};
use super::declared::{Declared, in_each_language};
use super::nodes::Nodes;
use super::procedure::{Procedure, Series};
use super::rows::{Log, looks_numeric};
use super::series_sheet::{self, header_score};
use super::{checks, headers, preamble};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::keys;
use crate::input::tree::{Node, Raw, folded};
use crate::job::Language;
use crate::spreadsheet::{Sheet, Workbook};

fn is_named(sheet: &Sheet, names: &[&str], wording: &str) -> bool {
    names.contains(&folded(&sheet.name).as_str()) || headers::wording_keys(&sheet.name).contains(&wording)
}

/// A path as it is typed in a command.
fn argument(path: &Path) -> String {
    let text = path.display().to_string();
    if text.contains([' ', '(', '&']) { format!("\"{text}\"") } else { text }
}

fn certificate_sheet(workbook: &Workbook) -> Fallible<&Sheet> {
    let is_certificate = |sheet: &Sheet| is_named(sheet, &["certificate", "zertifikat", "证书"], "title");
    workbook.sheets.iter().find(|sheet| is_certificate(sheet)).ok_or_else(|| {
        let file = Path::new(&*workbook.at.file);
        let layout = file.with_extension("layout.toml");
        Diagnostic::error("the workbook has no sheet `Certificate`")
            .at(&workbook.at)
            .hint(format!(
                "a lab's own workbook needs a layout; run `calcert layout {} -o {}`",
                argument(file),
                argument(&layout)
            ))
            .hint("--layout FILE names one that you have; `calcert init` makes a native workbook")
    })
}

/// What the sheet `Certificate` says. It names the procedure, so it is read first.
pub fn read_facts(workbook: &Workbook, log: &mut Log) -> Fallible<Node> {
    let certificate = certificate_sheet(workbook)?;
    let mut root = Node::table(&certificate.location());
    facts(certificate, &mut root, log);
    preamble::sort_numbered(&mut root);
    Ok(root)
}

/// Adds the other sheets to the facts in `root`.
pub fn read(workbook: &Workbook, mut root: Node, procedure: &Procedure, log: &mut Log) -> Fallible<Node> {
    let certificate = certificate_sheet(workbook)?;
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
        } else if let Some(header) =
            checks::header(sheet, || series_sheet::find_header(sheet.rows(), &Declared::default()))
        {
            let list = Raw::List(checks::read(sheet, header, log));
            root.push("checks", &sheet.location(), Node::new(list, &sheet.location()));
        } else {
            all.extend(series(sheet, procedure, log));
        }
    }
    checks::standardise_results(&mut root);
    root.push("series", &workbook.at, Node::new(Raw::List(all), &workbook.at));
    Ok(root)
}

fn series(sheet: &Sheet, procedure: &Procedure, log: &mut Log) -> Option<Node> {
    let own_id = series_sheet::id(sheet);
    let is_meant =
        |series: &Series| own_id.as_deref().is_none_or(|id| series.id() == Some(id)) && is_named_after(sheet, *series);
    let named: Vec<Series> = procedure.all_series().into_iter().filter(is_meant).collect();
    let at = sheet.location();
    if named.iter().any(|series| series.id() != named[0].id()) {
        let error = Diagnostic::error("several series of the procedure have the sheet's name");
        return Some(Node::fault(error.hint("say which in a row `id` above the header"), &at));
    }
    let id = own_id.as_deref().or(named.first().and_then(|series| series.id()));
    let declared = Declared::inherited(procedure, id);
    if named.is_empty() && is_prose(sheet, &declared) {
        let warning = Diagnostic::warning("the sheet holds no numbers and no header, so it is not read");
        log.problems.push(warning.at(&at).hint("hide it to silence this warning"));
        return None;
    }
    let mut series = series_sheet::series(sheet, &declared, log);
    let title = Some(&*sheet.name).filter(|_| named.is_empty());
    for (key, text) in [("id", id.filter(|_| own_id.is_none())), ("title", title)] {
        if let Some(text) = text.filter(|_| series.get(key).is_none()) {
            series.push(key, &at, Node::new(Raw::Text(text.into()), &at));
        }
    }
    Some(series)
}

/// Whether the sheet has the series' id or title as its name. A copy adds ` (2)` to that.
fn is_named_after(sheet: &Sheet, series: Series) -> bool {
    let name = folded(&sheet.name);
    let copied = name.strip_suffix(')').and_then(|name| name.rsplit_once(" ("));
    let original = copied.filter(|(_, number)| number.parse::<u32>().is_ok()).map(|(original, _)| original);
    let mut own = ["id", "title"].into_iter().filter_map(|key| series.0.get(key)).flat_map(in_each_language);
    own.any(|own| folded(&own) == name || Some(&*folded(&own)) == original)
}

/// Such as a sheet of instructions.
fn is_prose(sheet: &Sheet, declared: &Declared) -> bool {
    let grid = sheet.rows();
    let is_word = |cell: &Node| {
        cell.as_text()
            .is_some_and(|text| (!looks_numeric(cell) || text.len() > 24) && header_score(&[text], declared) == 0)
    };
    let own = series_sheet::declarations(sheet, &Declared::default());
    own.summary.is_empty()
        && own.quantities.is_empty()
        && grid.lines(0, u32::MAX).all(|line| row(grid, line).iter().all(|(_, cell)| is_word(cell)))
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
                let value = match second {
                    Some(last) => Node::new(Raw::List(vec![value.clone(), last]), &value.at),
                    None => with_cells_beside(value, cells.get(2..).unwrap_or_default(), log),
                };
                root.insert(&path, &key.at, value);
            }
            (Some(key), Some(_), None) if cells.get(1).is_some_and(|(_, cell)| !is_note(cell)) => {
                log.problems.push(
                    Diagnostic::warning(format!("{} has no value in the next cell", key.describe()))
                        .at(&key.at)
                        .hint("cells further right are not read; put a note there in brackets"),
                );
            }
            // Ids from the register, one in each cell.
            (Some(key), None, Some(value))
                if line > first && key.as_text().map(folded).as_deref() == Some("standards") =>
            {
                let id = |(_, cell): &(u32, Node)| match cell.as_text() {
                    Some(text) => Node::new(Raw::Text(text.into()), &cell.at),
                    None => cell.clone(),
                };
                let ids = cells[1..].iter().filter(|(_, cell)| !is_note(cell)).map(id).collect();
                root.push("standards", &key.at, Node::new(Raw::List(ids), &value.at));
            }
            (Some(key), None, Some(_))
                if line > first || key.as_text().is_some_and(|text| text.contains('.') && !text.contains(' ')) =>
            {
                let labels = fact_labels();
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

/// Each fact's English label and its dotted key, to suggest from.
fn fact_labels() -> Vec<String> {
    let english = Language::english();
    let mut labels = Vec::new();
    for key in english.words.keys() {
        let dotted = key.replacen('_', ".", 1);
        if headers::fact(&dotted).is_some() {
            labels.push(english.word(key).unwrap_or_default().to_owned());
            labels.push(dotted);
        }
    }
    labels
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
    records(grid, header, &columns)
}
