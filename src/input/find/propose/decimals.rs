//! Whether the numbers that a workbook stores as text have a decimal point or a decimal comma.

use super::plan::{Entry, Plan};
use super::question::Topic;
use crate::diagnostic::quoted;
use crate::input::find::nodes::Nodes;
use crate::input::tree::Raw;
use crate::job::DecimalMark;
use crate::spreadsheet::{Sheet, without_footnote};

/// Adds the setting to the plan where it is needed, and a question where no cell tells.
pub fn choose(sheets: &[&Sheet], plan: &mut Plan) -> DecimalMark {
    let texts = || {
        sheets.iter().flat_map(|sheet| sheet.rows().texts().map(move |(row, column, text)| (sheet, row, column, text)))
    };
    let showing = |mark: char| texts().filter(|(.., text)| shows_decimal(text, mark)).count();
    let (commas, points) = (showing(','), showing('.'));
    if commas > points {
        plan.facts.push(Entry::text("workbook.decimal", ",", "numbers that are stored as text have decimal commas"));
        return DecimalMark::Comma;
    }
    let is_text = |sheet: &Sheet, row, column| {
        sheet.rows().node(row, column).is_some_and(|cell| matches!(cell.raw, Raw::Text(_)))
    };
    let mut stored_as_text = texts().filter(|(sheet, row, column, _)| points == 0 && is_text(sheet, *row, *column));
    let Some((example, mark)) = stored_as_text.find_map(|(.., text)| Some((text, doubtful_mark(text)?))) else {
        return DecimalMark::Point;
    };
    let other = if mark == "," { "." } else { "," };
    let text = format!(
        "Is `{mark}` the decimal mark in {}? It is taken so; otherwise set decimal = \"{other}\".",
        quoted(example)
    );
    plan.questions.push(Topic::DecimalMark.ask(example, text));
    plan.facts.push(Entry::text("workbook.decimal", mark, format!("for {}", quoted(example))));
    if mark == "," { DecimalMark::Comma } else { DecimalMark::Point }
}

/// That of `2.032` or `2,032 V`, which may as well be two thousand.
fn doubtful_mark(text: &str) -> Option<&'static str> {
    let number = without_footnote(text).trim_start_matches(['±', '+', '-', '−', ' ']).split(' ').next()?;
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let parts_so = |mark: &&str| {
        number.split_once(*mark).is_some_and(|(whole, rest)| {
            (1..=3).contains(&whole.len()) && rest.len() == 3 && is_digits(whole) && is_digits(rest)
        })
    };
    [".", ","].into_iter().find(parts_so)
}

/// Whether a text can only be a number with a decimal comma, or only one with a decimal point.
fn shows_decimal(text: &str, mark: char) -> bool {
    let number =
        text.trim_start_matches([':', '±', '+', '-', '−', '(', ' ']).split([' ', '\u{a0}']).next().unwrap_or_default();
    let Some((whole, decimals)) = number.split_once(mark) else { return false };
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = whole.contains(['.', ',']);
    is_digits(decimals)
        && is_digits(&whole.replace(['.', ','], ""))
        && (decimals.len() != 3 || whole == "0" || is_grouped)
}
