//! `--report`: one row for each job, as CSV, XLSX or JSON.

use std::path::Path;

use rust_xlsxwriter::{Format as Style, Workbook, XlsxError};
use serde_json::{Map, Value};

use super::Outcome;
use crate::archive::write;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::{REPORT_COLUMNS as COLUMNS, is_report_workbook, read_bytes, starts_like_a_report};

/// Excel's cells end at 32,767 characters.
const MAX_CELL: usize = 30_000;

#[derive(Clone, Copy)]
pub enum Format {
    Csv,
    Xlsx,
    Json,
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "csv" => Some(Self::Csv),
            "xlsx" => Some(Self::Xlsx),
            "json" => Some(Self::Json),
            _ => None,
        }
    }
}

/// A report may replace an earlier one, but never a workbook or a file of readings.
pub fn check_target(path: &Path, format: Format) -> Fallible<()> {
    // A file that cannot be read just now may be anything.
    let bytes = if path.exists() { read_bytes(path)? } else { Vec::new() };
    if bytes.is_empty() {
        return Ok(());
    }
    let is_report = match format {
        Format::Csv => starts_like_a_report(&bytes),
        Format::Xlsx => is_report_workbook(&bytes, &Location::file(path)),
        Format::Json => serde_json::from_slice::<Value>(&bytes)
            .is_ok_and(|rows| COLUMNS.iter().all(|column| rows[0].get(column).is_some())),
    };
    if is_report {
        Ok(())
    } else {
        Err(Diagnostic::error("the file exists and is not a report")
            .at(&Location::file(path))
            .hint("choose another name for --report"))
    }
}

fn row(outcome: &Outcome) -> [Option<String>; 6] {
    let has_error = outcome.problems.iter().any(Diagnostic::is_error);
    let messages: Vec<String> = outcome
        .problems
        .iter()
        .chain(&outcome.notices)
        .filter(|problem| problem.is_error() == has_error)
        .map(Diagnostic::summary)
        .collect();
    let message = Some(messages.join("; ").chars().take(MAX_CELL).collect()).filter(|_| !messages.is_empty());
    [
        Some(outcome.input.clone()),
        outcome.number.clone(),
        Some(outcome.status.name().into()),
        outcome.verdict.clone(),
        outcome.output.clone(),
        message,
    ]
}

pub fn write(path: &Path, format: Format, outcomes: &[Outcome]) -> Fallible<()> {
    write::replace(path, &bytes(format, outcomes).map_err(|error| error.at(&Location::file(path)))?)
}

pub fn bytes(format: Format, outcomes: &[Outcome]) -> Fallible<Vec<u8>> {
    let rows = outcomes.iter().map(row);
    let failed = |error: &dyn std::fmt::Display| {
        Diagnostic::error(format!("cannot make the report: {error}")).hint("try another format")
    };
    Ok(match format {
        Format::Csv => csv(rows).map_err(|error| failed(&error))?,
        Format::Xlsx => xlsx(rows).map_err(|error| failed(&error))?,
        Format::Json => {
            let object = |row: [Option<String>; 6]| {
                COLUMNS.iter().map(ToString::to_string).zip(row.map(Value::from)).collect::<Map<_, _>>()
            };
            format!("{:#}\n", rows.map(object).collect::<Value>()).into_bytes()
        }
    })
}

/// With the byte-order mark that Excel needs. A leading apostrophe keeps text from being run as a formula.
fn csv(rows: impl Iterator<Item = [Option<String>; 6]>) -> csv::Result<Vec<u8>> {
    let is_formula =
        |text: &str| text.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\t', '\r', '\n']);
    // Where Excel splits at semicolons, each piece of a field could start a cell.
    let inert = |text: String| {
        text.split_inclusive([';', '\n'])
            .map(|piece| if is_formula(piece) { format!("'{piece}") } else { piece.into() })
            .collect::<String>()
    };
    let mut bytes = "\u{feff}".as_bytes().to_vec();
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(&mut bytes);
    writer.write_record(COLUMNS)?;
    rows.into_iter().try_for_each(|row| writer.write_record(row.map(|cell| inert(cell.unwrap_or_default()))))?;
    writer.flush()?;
    drop(writer);
    Ok(bytes)
}

/// Every cell is a string, which a spreadsheet never evaluates.
fn xlsx(rows: impl Iterator<Item = [Option<String>; 6]>) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("calcert report")?;
    sheet.write_row_with_format(0, 0, COLUMNS, &Style::new().set_bold())?.set_freeze_panes(1, 0)?;
    let mut last = 0;
    for row in rows {
        last += 1;
        (0..)
            .zip(row)
            .filter_map(|(column, text)| Some((column, text?)))
            .try_for_each(|(column, text)| sheet.write_string(last, column, text).map(drop))?;
    }
    sheet.autofilter(0, 0, last, COLUMNS.len() as u16 - 1)?.set_autofit_max_width(600).autofit();
    workbook.save_to_buffer()
}
