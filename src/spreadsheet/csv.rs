//! CSV and TSV files, as a sheet.

use super::sheet::{Content, Entry, Sheet};
use crate::diagnostic::{Diagnostic, Fallible, Location, Place};

/// In order of preference: a comma may also be a decimal mark.
const SEPARATORS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_LINES: usize = 200;

/// How much a line's fields look like a header; 0 if not at all.
pub type HeaderScore<'a> = &'a dyn Fn(&[&str]) -> usize;

pub struct Csv {
    pub sheet: Sheet,
    /// Commas separate the fields and stand in no number, so a point is the decimal mark.
    pub has_decimal_points: bool,
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::StringRecord> {
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Reading UTF-8 from memory with a flexible length cannot fail.
    reader.into_records().map_while(Result::ok)
}

/// The separator that shows a header or, without one, that gives most lines the same number of fields.
fn separator(text: &str, header_score: HeaderScore) -> u8 {
    let merit = |separator: &u8| {
        let sample: Vec<_> = records(text, *separator).take(SAMPLE_LINES).collect();
        let header = sample
            .iter()
            .map(|record| header_score(&record.iter().filter(|field| !field.trim().is_empty()).collect::<Vec<_>>()))
            .max()
            .unwrap_or(0);
        let alike = |length: usize| sample.iter().filter(|record| length > 1 && record.len() == length).count();
        (header, if header > 0 { 0 } else { sample.iter().map(|record| alike(record.len())).max().unwrap_or(0) })
    };
    SEPARATORS.into_iter().rev().max_by_key(merit).unwrap_or(b',')
}

/// A field with a line break stands in quotation marks. Without the closing one, the reader goes on into later rows.
fn swallows_lines(field: &str, from_its_row: &str) -> bool {
    let is_closed = |field: &str| from_its_row.contains(&format!("\"{}\"", field.replace('"', "\"\"")));
    field.trim().contains('\n') && !is_closed(field) && !is_closed(field.trim_end_matches(' '))
}

/// Excel's own way to name the separator: a first line such as `sep=;`.
fn declared_separator(text: &str, file: &Location) -> Fallible<Option<u8>> {
    let named = text.lines().next().and_then(|line| line.trim_matches('"').strip_prefix("sep=")?.chars().next());
    match named {
        Some(sign) if !sign.is_ascii() => Err(Diagnostic::error(format!("`{sign}` cannot separate the fields"))
            .at(&file.with(Place::Field { row: 0, column: 0 }))
            .hint("save the file with semicolons, commas or tabs")),
        _ => Ok(named.map(|sign| sign as u8)),
    }
}

pub fn read(text: &str, file: &Location, header_score: HeaderScore) -> Fallible<Csv> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let declared = declared_separator(&text, file)?;
    let separator = declared.unwrap_or_else(|| separator(&text, header_score));
    let (mut sheet, mut has_comma) = (Sheet::csv(file), false);
    for record in records(&text, separator).skip(usize::from(declared.is_some())) {
        // The position is that of the empty lines before the record.
        let (start, line) =
            record.position().map_or((0, 1), |position| (position.byte() as usize, position.line() as usize));
        let row = (line - 1 + text[start..].bytes().take_while(|byte| *byte == b'\n').count()) as u32;
        for (column, field) in (0..).zip(&record) {
            if swallows_lines(field, &text[start..]) {
                return Err(Diagnostic::error("a quotation mark is never closed")
                    .at(&file.with(Place::Field { row, column }))
                    .hint("close it, or remove it"));
            }
            has_comma |= field.as_bytes().windows(2).any(|pair| pair[0] == b',' && pair[1].is_ascii_digit());
            // `="004711"` keeps Excel from dropping zeros.
            let field = field.trim().strip_prefix("=\"").and_then(|inner| inner.strip_suffix('"')).unwrap_or(field);
            sheet.put(row, column, Content::Text(field.into()), Entry::Typed).map_err(|error| error.at(file))?;
        }
    }
    Ok(Csv { sheet, has_decimal_points: separator == b',' && !has_comma })
}
