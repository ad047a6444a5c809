//! xlsx and xlsm, through calamine's streaming reader.

use std::collections::HashSet;
use std::io::Cursor;
use std::sync::Arc;

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx};

use super::format::Format;
use super::{Area, Content, Entry, Properties, Sheet, Workbook, damaged};
use crate::diagnostic::Fallible;

pub fn read(bytes: &[u8], workbook: &mut Workbook) -> Fallible<()> {
    let mut file = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    workbook.names = file.defined_names().to_vec();
    let mut formats: Vec<Arc<Format>> = Vec::new();
    for (name, hidden) in worksheets(file.sheets_metadata()) {
        let mut sheet = workbook.new_sheet(&name, Properties { hidden, from_1904: file.has_1904_epoch() });
        // calamine gives a cell's formula or its style, but not both in one pass.
        let mut formulas = HashSet::new();
        let mut cells = file.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            if cell.formula.is_some() {
                formulas.insert(cell.pos);
                if cell.value == DataRef::Empty {
                    sheet.put(cell.pos.0, cell.pos.1, Content::Uncalculated, Entry::Formula)?;
                }
            }
        }
        drop(cells);
        let mut cells = file.worksheet_cells_reader(&name).map_err(damaged)?;
        if formats.is_empty() {
            let code = |style: &calamine::Style| {
                Format::parse(style.number_format.as_ref().map_or("", |format| &format.format_code))
            };
            formats = cells.styles().iter().map(|style| Arc::new(code(style))).collect();
        }
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = cell.get_position();
            if let Some(content) = content(cell.get_value(), formats.get(style)) {
                sheet.put(row, column, content, Entry::formula_if(formulas.contains(&(row, column))))?;
            }
        }
        drop(cells);
        merge(&mut sheet, &file.merge_cells_by_sheet_name(&name).map_err(damaged)?)?;
        workbook.sheets.push(sheet);
    }
    Ok(())
}

/// Each worksheet's name and whether it is hidden. Charts and macro sheets hold no data.
pub fn worksheets(sheets: &[calamine::Sheet]) -> Vec<(String, bool)> {
    let sheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| (sheet.name.clone(), sheet.visible != SheetVisible::Visible)).collect()
}

pub fn merge(sheet: &mut Sheet, ranges: &[Dimensions]) -> Fallible<()> {
    ranges.iter().try_for_each(|range| {
        sheet.merge(Area { top: range.start.0, left: range.start.1, bottom: range.end.0, right: range.end.1 })
    })
}

pub fn content(value: &DataRef, format: Option<&Arc<Format>>) -> Option<Content> {
    let number = |value: f64| Content::Number(value, format.cloned().unwrap_or_default());
    Some(match value {
        DataRef::Empty => return None,
        DataRef::Int(value) => number(*value as f64),
        DataRef::Float(value) => number(*value),
        DataRef::DateTime(serial) => Content::Number(serial.as_f64(), Arc::new(Format::parse("yyyy"))),
        DataRef::String(text) | DataRef::DurationIso(text) => Content::Text(text.as_str().into()),
        DataRef::SharedString(text) => Content::Text((*text).into()),
        DataRef::DateTimeIso(text) => text
            .get(..10)
            .and_then(|day| day.parse().ok())
            .map_or_else(|| Content::Text(text.as_str().into()), Content::Date),
        DataRef::Bool(value) => Content::Bool(*value),
        DataRef::Error(error) => Content::Error(error.to_string().into()),
    })
}
