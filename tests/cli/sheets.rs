//! Made-up workbooks, written as text.
//!
//! `## Name` starts a sheet, and `|` separates cells. A cell is a number, `'text` that stays text, `0.008@0.0%` with a
//! format, `=formula>value` with its saved value, `<` or `^` to merge with the cell to the left or above, or text.

use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Format, Formula, Workbook};

pub const CERTIFICATE: &str = "## Certificate
certificate.number | K-1
certificate.issued | 46085@yyyy-mm-dd
certificate.calibrated | 46083@yyyy-mm-dd
certificate.approved_by | Head of laboratory
customer.name | Test Customer
customer.address | 2 Test Road
item.description | Test item
item.serial | S-1
method.procedure | Comparison
method.traceability | By test
environment.temperature | 23 °C
";

pub fn xlsx(text: &str) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for part in text.split("## ").skip(1) {
        let (name, body) = part.split_once('\n').unwrap();
        let sheet = workbook.add_worksheet().set_name(name.trim_end_matches(" (hidden)")).unwrap();
        sheet.set_hidden(name.ends_with("(hidden)"));
        let grid: Vec<Vec<&str>> =
            body.lines().map(|line| line.split('|').map(|cell| cell.trim_matches(' ')).collect()).collect();
        let at = |row: u32, column: u16| grid.get(row as usize).and_then(|line| line.get(usize::from(column))).copied();
        for (row, column, cell) in
            (0..).zip(&grid).flat_map(|(row, line)| (0..).zip(line).map(move |(column, cell)| (row, column, *cell)))
        {
            if ["", "<", "^"].contains(&cell) {
                continue;
            }
            let right = (column + 1..).take_while(|next| at(row, *next) == Some("<")).last().unwrap_or(column);
            let bottom = (row + 1..).take_while(|next| at(*next, column) == Some("^")).last().unwrap_or(row);
            if (bottom, right) != (row, column) {
                sheet.merge_range(row, column, bottom, right, "", &Format::new()).unwrap();
            }
            let (content, code) = cell.split_once('@').unwrap_or((cell, "General"));
            let format = Format::new().set_num_format(code);
            match (content.parse::<f64>(), content.split_once('>').filter(|_| content.starts_with('='))) {
                (Ok(number), _) => sheet.write_number_with_format(row, column, number, &format),
                (_, Some((formula, value))) => {
                    sheet.write_formula_with_format(row, column, Formula::new(formula).set_result(value), &format)
                }
                _ if cell == "TRUE" => sheet.write_boolean(row, column, true),
                _ if content.starts_with('\'') && content != cell => {
                    sheet.write_string_with_format(row, column, &content[1..], &format)
                }
                _ => sheet.write_string(row, column, cell.strip_prefix('\'').unwrap_or(cell)),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

/// The same zip file with a text replaced in its parts.
pub fn patched(zip: &[u8], from: &str, to: &str) -> Vec<u8> {
    let (mut archive, mut writer) =
        (zip::ZipArchive::new(Cursor::new(zip)).unwrap(), zip::ZipWriter::new(Cursor::new(Vec::new())));
    let mut found = false;
    for index in 0..archive.len() {
        let (mut part, mut text) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        found |= text.contains(from);
        writer.start_file(part.name().unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(text.replace(from, to).as_bytes()).unwrap();
    }
    assert!(found, "`{from}` is in no part");
    writer.finish().unwrap().into_inner()
}
