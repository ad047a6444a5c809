//! A workbook as a spreadsheet program shows it, for the app to draw.

use std::collections::BTreeMap;

use serde::Serialize;

use super::xlsx::appearance::{Appearance, Look, SheetAppearance};
use super::{Cell, Sheet, Value, Workbook};

#[derive(Serialize)]
pub struct View {
    sheets: Vec<SheetView>,
    looks: Vec<Look>,
}

#[derive(Serialize)]
struct SheetView {
    name: String,
    hidden: bool,
    /// Row, column, text, kind, and an index into the looks.
    cells: Vec<(u32, u32, String, Kind, Option<usize>)>,
    /// Top, left, bottom and right.
    merged: Vec<[u32; 4]>,
    /// The first and the last column, and their width in characters.
    widths: Vec<(u32, u32, f32)>,
}

#[derive(Clone, Copy, Serialize)]
enum Kind {
    #[serde(rename = "t")]
    Text,
    #[serde(rename = "n")]
    Number,
    /// Its text says what is wrong with it.
    #[serde(rename = "f")]
    Fault,
}

fn shown(cell: Cell) -> (String, Kind) {
    let unit = cell.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    match cell.value {
        Value::Text(text) => (text, Kind::Text),
        Value::Number { value, shown, .. } => (shown.unwrap_or_else(|| value.to_string()) + &unit, Kind::Number),
        Value::Bool(value) => (value.to_string().to_uppercase(), Kind::Text),
        Value::Date { day, shown } => (shown.unwrap_or_else(|| day.to_string()), Kind::Number),
        Value::Fault(error) => (error.message, Kind::Fault),
    }
}

impl View {
    /// Only xlsx tells its widths, fonts and fills. Nothing that is read depends on them.
    pub fn of(workbook: &Workbook, bytes: &[u8]) -> Self {
        let Appearance { mut sheets, looks } = Appearance::read(bytes).unwrap_or_default();
        let view = |sheet: &Sheet| SheetView::of(sheet, sheets.remove(&*sheet.name).unwrap_or_default());
        Self { sheets: workbook.sheets.iter().map(view).collect(), looks }
    }
}

impl SheetView {
    fn of(sheet: &Sheet, SheetAppearance { widths, looks }: SheetAppearance) -> Self {
        let mut empty: BTreeMap<(u32, u32), usize> = looks;
        let (grid, mut cells, mut merged) = (sheet.rows(), Vec::new(), Vec::new());
        for (row, column) in
            grid.lines(0, u32::MAX).flat_map(|row| grid.positions(row).map(move |column| (row, column)))
        {
            let area = sheet.merged_at(row, column);
            let is_covered = area.is_some_and(|area| (area.top, area.left) != (row, column));
            let Some((text, kind)) = sheet.cell(row, column).filter(|_| !is_covered).map(shown) else { continue };
            cells.push((row, column, text, kind, empty.remove(&(row, column))));
            merged.extend(area.map(|area| [area.top, area.left, area.bottom, area.right]));
        }
        empty.retain(|(row, column), _| sheet.merged_at(*row, *column).is_none());
        cells.extend(
            empty.into_iter().map(|((row, column), look)| (row, column, String::new(), Kind::Text, Some(look))),
        );
        Self { name: sheet.name.to_string(), hidden: sheet.hidden, cells, merged, widths }
    }
}
