//! xlsb. calamine reads the values; number formats and which cells are formulas come from the records ([MS-XLSB]).

use std::collections::HashMap;
use std::io::Cursor;
use std::sync::Arc;

use calamine::{Reader, Xlsb};
use quick_xml::events::Event;

use super::binary::Bytes;
use super::format::{self, Format};
use super::package::{Package, attribute};
use super::xlsx::{content, merge, worksheets};
use super::{Entry, Properties, Workbook, damaged};
use crate::diagnostic::Fallible;

const ROW: u32 = 0;
const CELLS: std::ops::RangeInclusive<u32> = 1..=11;
const FORMULAS: std::ops::RangeInclusive<u32> = 8..=11;
/// Cells that leave out their column.
const SHORT_CELLS: std::ops::RangeInclusive<u32> = 12..=18;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const SHEET: u32 = 156;
const BEGIN_CELL_STYLES: u32 = 617;
const END_CELL_STYLES: u32 = 618;

pub fn read(bytes: &[u8], package: &mut Package, workbook: &mut Workbook) -> Fallible<()> {
    let mut file = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    workbook.names = file.defined_names().to_vec();
    let formats = if package.has("xl/styles.bin") { formats(&package.part("xl/styles.bin")?)? } else { Vec::new() };
    let parts = parts(package)?;
    for (name, hidden) in worksheets(file.sheets_metadata()) {
        let mut sheet = workbook.new_sheet(&name, Properties { hidden, from_1904: file.has_1904_epoch() });
        let styles = styles(&package.part(parts.get(&name).ok_or_else(|| damaged("a sheet has no part"))?)?)?;
        let mut cells = file.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            // Without its style, a percentage would pass for a plain number.
            let (style, is_formula) = styles.get(&(row, column)).ok_or_else(|| damaged("a cell has no style"))?;
            if let Some(content) = content(cell.get_value(), formats.get(*style)) {
                sheet.put(row, column, content, Entry::formula_if(*is_formula))?;
            }
        }
        drop(cells);
        merge(&mut sheet, &file.merge_cells_by_sheet_name(&name).map_err(damaged)?)?;
        workbook.sheets.push(sheet);
    }
    Ok(())
}

/// Calls `visit` with the type and the body of each record.
fn records(part: &[u8], mut visit: impl FnMut(u32, Bytes) -> Fallible<()>) -> Fallible<()> {
    fn variable(bytes: &mut Bytes) -> Fallible<u32> {
        let mut value = 0;
        for shift in [0, 7, 14, 21] {
            let byte = bytes.u8()?;
            value |= u32::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                break;
            }
        }
        Ok(value)
    }
    let mut rest = Bytes(part);
    while !rest.0.is_empty() {
        let (kind, size) = (variable(&mut rest)?, variable(&mut rest)?);
        visit(kind, Bytes(rest.take(size as usize)?))?;
    }
    Ok(())
}

fn wide_string(bytes: &mut Bytes) -> Fallible<String> {
    let length = Some(bytes.u32()?).filter(|length| *length != u32::MAX).unwrap_or(0);
    Ok(encoding_rs::UTF_16LE.decode_without_bom_handling(bytes.take(length as usize * 2)?).0.into_owned())
}

fn formats(part: &[u8]) -> Fallible<Vec<Arc<Format>>> {
    let (mut custom, mut ids, mut in_cell_styles) = (HashMap::new(), Vec::new(), false);
    records(part, |kind, mut body| {
        match kind {
            FORMAT => drop(custom.insert(body.u16()?, wide_string(&mut body)?)),
            BEGIN_CELL_STYLES | END_CELL_STYLES => in_cell_styles = kind == BEGIN_CELL_STYLES,
            STYLE if in_cell_styles => ids.push((body.u32()? >> 16) as u16),
            _ => {}
        }
        Ok(())
    })?;
    Ok(format::of_styles(&ids, &custom))
}

/// The part that holds each sheet, by the sheet's name.
fn parts(package: &mut Package) -> Fallible<HashMap<String, String>> {
    let (relations, mut targets) = (package.text("xl/_rels/workbook.bin.rels")?, HashMap::new());
    let mut reader = quick_xml::Reader::from_str(&relations);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) | Event::Empty(element) => {
                targets.extend(attribute(&element, "Id").zip(attribute(&element, "Target")))
            }
            Event::Eof => break,
            _ => {}
        }
    }
    let mut parts = HashMap::new();
    records(&package.part("xl/workbook.bin")?, |kind, mut body| {
        if kind == SHEET {
            body.take(8)?;
            let (id, name) = (wide_string(&mut body)?, wide_string(&mut body)?);
            parts.extend(
                targets
                    .get(&id)
                    .map(|target: &String| (name, target.strip_prefix('/').map_or(format!("xl/{target}"), Into::into))),
            );
        }
        Ok(())
    })?;
    Ok(parts)
}

/// Each cell's style, and whether it is a formula.
fn styles(part: &[u8]) -> Fallible<HashMap<(u32, u32), (usize, bool)>> {
    let (mut styles, mut row, mut next) = (HashMap::new(), 0, 0u32);
    records(part, |kind, mut body| {
        if kind == ROW {
            (row, next) = (body.u32()?, 0);
        } else if CELLS.contains(&kind) || SHORT_CELLS.contains(&kind) {
            let column = if CELLS.contains(&kind) { body.u32()? } else { next };
            next = column.saturating_add(1);
            styles.insert((row, column), ((body.u32()? & 0xff_ffff) as usize, FORMULAS.contains(&kind)));
        }
        Ok(())
    })?;
    Ok(styles)
}
