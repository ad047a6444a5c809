//! Checks as sheets write them: the sheet `Checks`, and the customary words for a result.

use super::cells::{records, row, unknown};
use super::headers;
use super::nodes::Nodes;
use super::rows::Log;
use crate::input::tree::{Node, Raw, folded};
use crate::spreadsheet::Sheet;

const SHEET_NAMES: &[&str] = &["checks", "prüfungen", "sichtprüfung", "检查", "检查项目"];

const COLUMNS: &[(&str, &[&str])] = &[
    ("name", &["name", "check", "prüfung", "bezeichnung", "检查项目", "项目", "名称"]),
    ("result", &["result", "verdict", "ergebnis", "bewertung", "结果", "检查结果", "结论", "判定"]),
    ("remarks", &["remarks", "remark", "bemerkungen", "bemerkung", "备注"]),
];

/// Without spaces and dots. `yes` is not among them, since it may answer "damaged?".
const RESULTS: &[(&str, &[&str])] = &[
    ("pass", &["passed", "ok", "bestanden", "io", "inordnung", "konform", "合格", "通过"]),
    (
        "fail",
        &["failed", "nok", "notok", "nichtbestanden", "nio", "nichtinordnung", "nichtkonform", "不合格", "不通过"],
    ),
    ("not-applicable", &["na", "entfällt", "nichtzutreffend", "nichtanwendbar", "不适用"]),
];

fn look_up(table: &[(&'static str, &[&str])], word: &str) -> Option<&'static str> {
    table.iter().find(|(_, words)| words.contains(&word)).map(|(key, _)| *key)
}

fn column(cell: &Node) -> Option<&'static str> {
    let text = cell.as_text()?;
    let is_printed = || headers::wording_keys(text).contains(&"column_verdict");
    look_up(COLUMNS, &folded(text)).or_else(|| is_printed().then_some("result"))
}

/// The header row, if this is the sheet of checks. A series may have the same name, and then has its own header first.
pub fn header(sheet: &Sheet, series_header: impl FnOnce() -> Option<u32>) -> Option<u32> {
    if sheet.hidden || !SHEET_NAMES.contains(&folded(&sheet.name).as_str()) {
        return None;
    }
    let grid = sheet.rows();
    let has = |line: u32, key| grid.nodes(line).any(|(_, cell)| column(&cell) == Some(key));
    let header = grid.lines(0, u32::MAX).find(|line| has(*line, "name") && has(*line, "result"))?;
    series_header().is_none_or(|line| line > header).then_some(header)
}

pub fn read(sheet: &Sheet, header: u32, log: &mut Log) -> Vec<Node> {
    let grid = sheet.rows();
    let mut columns = Vec::new();
    for (position, cell) in row(grid, header) {
        match column(&cell) {
            Some(key) => columns.push((position, key, cell.at)),
            None if cell.as_text().is_some_and(headers::is_counter) => {}
            None => log.problems.push(unknown("column", &cell, COLUMNS.iter().map(|(key, _)| *key))),
        }
    }
    records(grid, header, &columns)
}

/// Puts our word in place of each customary one, such as `i.O.`.
pub fn standardise_results(root: &mut Node) {
    let Some(Node { raw: Raw::List(checks), .. }) = root.get_mut("checks") else { return };
    for result in checks.iter_mut().filter_map(|check| check.get_mut("result")) {
        let word = result.as_text().map(|text| folded(text).replace([' ', '.'], ""));
        if let Some(ours) = word.and_then(|word| look_up(RESULTS, &word)) {
            result.raw = Raw::Text(ours.into());
        }
    }
}
