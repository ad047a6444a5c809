//! Forms as an xlsx file, with the cells to fill in marked.

use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, FormatBorder, Formula, Workbook, Worksheet, XlsxError};

use super::form::{Form, Label, LabelUnit};
use crate::input::tree::{Node, Raw};

const HEADER_COLOUR: u32 = 0xDDE6F0;
const INPUT_COLOUR: u32 = 0xFFFBE6;
const LINE_COLOUR: u32 = 0xB8C0C8;
const NOTE_COLOUR: u32 = 0x666666;
/// Empty rows that are marked below a table.
const SPARE_ROWS: usize = 5;
/// A header further down would freeze most of the window.
const MAX_FROZEN_ROWS: u32 = 12;
/// In characters.
const WIDTHS: (usize, usize) = (16, 62);
const LINE_HEIGHT: usize = 15;

pub fn write(forms: &[Form]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for form in forms {
        let sheet = workbook.add_worksheet().set_name(&form.name)?;
        sheet.set_screen_gridlines(false).set_landscape().set_print_fit_to_pages(1, 0);
        let widths = widths(form);
        for (column, width) in (0..).zip(&widths) {
            sheet.set_column_width(column, *width as f64)?;
        }
        rows(sheet, form)?;
        if !form.columns.is_empty() {
            table(sheet, form, &widths)?;
        }
    }
    workbook.save_to_buffer()
}

fn boxed() -> Format {
    Format::new().set_border(FormatBorder::Thin).set_border_color(LINE_COLOUR).set_align(FormatAlign::VerticalCenter)
}

fn rows(sheet: &mut Worksheet, form: &Form) -> Result<(), XlsxError> {
    let note_format = Format::new().set_italic().set_font_color(NOTE_COLOUR).set_indent(1);
    for (line, row) in (0..).zip(&form.rows) {
        label(sheet, (line, 0), &row.key, form, &boxed().set_background_color(HEADER_COLOUR))?;
        let count = row.values.len().max(1) as u16;
        for column in 1..=count {
            input(sheet, (line, column), row.values.get(usize::from(column) - 1))?;
        }
        if let Some(note) = &row.note {
            sheet.write_string_with_format(line, count + 1, note, &note_format)?;
        }
    }
    Ok(())
}

fn table(sheet: &mut Worksheet, form: &Form, widths: &[usize]) -> Result<(), XlsxError> {
    let header = if form.rows.is_empty() { 0 } else { form.rows.len() as u32 + 1 };
    let format = boxed().set_bold().set_text_wrap().set_align(FormatAlign::Center).set_background_color(HEADER_COLOUR);
    for (column, text) in (0..).zip(&form.columns) {
        label(sheet, (header, column), text, form, &format)?;
    }
    let lines =
        form.columns.iter().zip(widths).map(|(text, width)| shown(text, form).chars().count().div_ceil(width - 4));
    sheet.set_row_height(header, (lines.max().unwrap_or(1) * LINE_HEIGHT + 4) as f64)?;
    let spare = vec![None; form.columns.len()];
    for (line, record) in (header + 1..).zip(form.records.iter().chain([&spare; SPARE_ROWS])) {
        for (column, value) in (0..).zip(record) {
            input(sheet, (line, column), value.as_ref())?;
        }
    }
    sheet.set_freeze_panes(if header < MAX_FROZEN_ROWS { header + 1 } else { 0 }, 1)?;
    Ok(())
}

fn widths(form: &Form) -> Vec<usize> {
    let length = |text: &str| text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
    let of_value = |value: &Node| value.as_text().map_or(0, length);
    let count = form.rows.iter().map(|row| row.values.len() + 2).fold(form.columns.len(), usize::max);
    let width = |column: usize| {
        let in_rows = form.rows.iter().filter_map(|row| match column {
            0 => Some(length(&shown(&row.key, form))),
            _ => row.values.get(column - 1).map(of_value),
        });
        let in_table = form.records.iter().filter_map(|record| record.get(column)?.as_ref().map(of_value));
        (in_rows.chain(in_table).max().unwrap_or(0) + 2).clamp(WIDTHS.0, WIDTHS.1)
    };
    (0..count).map(width).collect()
}

/// The row that gives the label's unit, counted from 1, and that unit.
fn unit_row<'a>(label: &Label, form: &'a Form) -> Option<(usize, &'a str)> {
    let LabelUnit::OfRow(key) = &label.unit else { return None };
    let (number, row) = (1..).zip(&form.rows).find(|(_, row)| row.key.text == *key)?;
    Some((number, row.values.first()?.as_text()?))
}

fn shown(label: &Label, form: &Form) -> String {
    let unit = match &label.unit {
        LabelUnit::Fixed(unit) => Some(unit.as_str()),
        _ => unit_row(label, form).map(|(_, unit)| unit),
    };
    unit.map_or(label.text.clone(), |unit| format!("{} [{unit}]", label.text))
}

fn label(
    sheet: &mut Worksheet,
    (line, column): (u32, u16),
    label: &Label,
    form: &Form,
    format: &Format,
) -> Result<(), XlsxError> {
    let text = shown(label, form);
    match unit_row(label, form) {
        Some((number, _)) => {
            let formula = format!("=\"{} [\"&$B${number}&\"]\"", label.text.replace('"', "\"\""));
            sheet.write_formula_with_format(line, column, Formula::new(formula).set_result(text), format)?
        }
        None => sheet.write_string_with_format(line, column, text, format)?,
    };
    Ok(())
}

fn input(sheet: &mut Worksheet, (line, column): (u32, u16), value: Option<&Node>) -> Result<(), XlsxError> {
    let format = boxed().set_background_color(INPUT_COLOUR).set_align(FormatAlign::Right);
    match value.map(|value| &value.raw) {
        Some(Raw::Number { value, .. }) => {
            // The format keeps the zeros at the end.
            let decimals = "0".repeat(value.place().min(0).unsigned_abs() as usize);
            let code = if decimals.is_empty() { "General".into() } else { format!("0.{decimals}") };
            sheet.write_number_with_format(line, column, value.to_f64(), &format.set_num_format(code))?
        }
        Some(Raw::Date(day)) => {
            let day = ExcelDateTime::from_ymd(day.year() as u16, day.month() as u8, day.day() as u8)?;
            sheet.write_datetime_with_format(line, column, day, &format.set_num_format("yyyy-mm-dd"))?
        }
        Some(Raw::Bool(value)) => sheet.write_boolean_with_format(line, column, *value, &format)?,
        // In a cell for text, `004711` keeps its zeros, and `= a + b` is not the spreadsheet's formula.
        Some(Raw::Text(text)) => {
            sheet.write_string_with_format(line, column, text, &format.set_num_format("@").set_text_wrap())?
        }
        _ => sheet.write_blank(line, column, &format)?,
    };
    Ok(())
}
