//! xls (BIFF8, [MS-XLS]). calamine hides its number formats and holds a sheet densely, so the records are read here.

use std::collections::HashMap;
use std::sync::Arc;

use super::binary::Bytes;
use super::format::{self, Format};
use super::{Area, Content, Entry, Properties, Sheet, Workbook, damaged, password};
use crate::diagnostic::{Fallible, column_letters};

const FORMULA: u16 = 0x06;
const END: u16 = 0x0a;
const EXTERN_SHEET: u16 = 0x17;
const NAME: u16 = 0x18;
const DATE_1904: u16 = 0x22;
const FILE_PASS: u16 = 0x2f;
const CONTINUE: u16 = 0x3c;
const BOUND_SHEET: u16 = 0x85;
const MULTIPLE_RK: u16 = 0xbd;
const RICH_LABEL: u16 = 0xd6;
const STYLE: u16 = 0xe0;
const MERGED_CELLS: u16 = 0xe5;
const SHARED_STRINGS: u16 = 0xfc;
const SHARED_LABEL: u16 = 0xfd;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const BOOL_OR_ERROR: u16 = 0x205;
const FORMULA_STRING: u16 = 0x207;
const RK: u16 = 0x27e;
const FORMAT: u16 = 0x41e;
const BEGIN: u16 = 0x809;

/// A record's body, and the bodies of the records that continue it.
struct Record<'a> {
    kind: u16,
    body: Bytes<'a>,
    more: std::vec::IntoIter<&'a [u8]>,
}

impl<'a> Record<'a> {
    fn read(stream: &mut Bytes<'a>) -> Fallible<Self> {
        let body = |stream: &mut Bytes<'a>| stream.u16().and_then(|size| stream.take(size.into()));
        let (kind, first, mut more) = (stream.u16()?, body(stream)?, Vec::new());
        while stream.0.starts_with(&CONTINUE.to_le_bytes()) {
            stream.take(2)?;
            more.push(body(stream)?);
        }
        Ok(Self { kind, body: Bytes(first), more: more.into_iter() })
    }

    /// Moves on to the next body if this one is used up, and says whether it did.
    fn advance(&mut self) -> Fallible<bool> {
        let is_used_up = self.body.0.is_empty();
        if is_used_up {
            self.body = Bytes(self.more.next().ok_or_else(|| damaged("a text is cut short"))?);
        }
        Ok(is_used_up)
    }

    /// A string of `length` characters. It may change between one and two bytes a character where a record ends.
    fn string(&mut self, length: usize) -> Fallible<String> {
        let flags = self.body.u8()?;
        let runs = if flags & 8 != 0 { usize::from(self.body.u16()?) * 4 } else { 0 };
        let mut trailer = runs + if flags & 4 != 0 { self.body.u32()? as usize } else { 0 };
        let (mut units, mut is_wide) = (Vec::new(), flags & 1 != 0);
        while units.len() < length {
            if self.advance()? {
                is_wide = self.body.u8()? & 1 != 0;
            }
            units.push(if is_wide { self.body.u16()? } else { self.body.u8()?.into() });
        }
        while trailer > 0 {
            self.advance()?;
            trailer -= self.body.take(trailer.min(self.body.0.len()))?.len();
        }
        Ok(String::from_utf16_lossy(&units))
    }

    fn counted_string(&mut self) -> Fallible<String> {
        self.advance()?;
        let length = self.body.u16()?;
        self.string(length.into())
    }
}

/// What the records before the first sheet say.
#[derive(Default)]
struct Globals {
    from_1904: bool,
    formats: Vec<Arc<Format>>,
    strings: Vec<Arc<str>>,
    /// Name, offset, whether hidden, whether a worksheet.
    sheets: Vec<(String, usize, bool, bool)>,
    /// The sheet that each index in a reference stands for.
    references: Vec<u16>,
    names: Vec<(String, u16, Area)>,
}

pub fn read(stream: &[u8], workbook: &mut Workbook) -> Fallible<()> {
    let globals = globals(Bytes(stream))?;
    for (name, offset, hidden, _) in globals.sheets.iter().filter(|(.., is_worksheet)| *is_worksheet) {
        let mut sheet = workbook.new_sheet(name, Properties { hidden: *hidden, from_1904: globals.from_1904 });
        cells(Bytes(stream.get(*offset..).unwrap_or_default()), &globals, &mut sheet)?;
        workbook.sheets.push(sheet);
    }
    let reference = |(name, index, area): &(String, u16, Area)| {
        let (sheet, ..) = globals.sheets.get(usize::from(*globals.references.get(usize::from(*index))?))?;
        let cell = |row: u32, column: u32| format!("{}{}", column_letters(column), row + 1);
        Some((
            name.clone(),
            format!("'{}'!{}:{}", sheet.replace('\'', "''"), cell(area.top, area.left), cell(area.bottom, area.right)),
        ))
    };
    workbook.names = globals.names.iter().filter_map(reference).collect();
    Ok(())
}

fn globals(mut stream: Bytes) -> Fallible<Globals> {
    let (mut globals, mut custom, mut ids) = (Globals::default(), HashMap::new(), Vec::new());
    loop {
        let mut record = Record::read(&mut stream)?;
        match record.kind {
            BEGIN if record.body.u16()? != 0x600 => return Err(damaged("it is older than Excel 97")),
            FILE_PASS => return Err(password()),
            DATE_1904 => globals.from_1904 = record.body.u16()? == 1,
            FORMAT => drop(custom.insert(record.body.u16()?, record.counted_string()?)),
            STYLE => ids.push((record.body.u32()? >> 16) as u16),
            BOUND_SHEET => {
                let (offset, state, kind, length) =
                    (record.body.u32()?, record.body.u8()?, record.body.u8()?, record.body.u8()?);
                globals.sheets.push((record.string(length.into())?, offset as usize, state & 3 != 0, kind == 0));
            }
            SHARED_STRINGS => {
                record.body.take(8)?;
                while !record.body.0.is_empty() || record.more.len() > 0 {
                    globals.strings.push(record.counted_string()?.into());
                }
            }
            EXTERN_SHEET => {
                globals.references = record
                    .body
                    .0
                    .get(2..)
                    .unwrap_or_default()
                    .chunks_exact(6)
                    .map(|entry| u16::from_le_bytes([entry[2], entry[3]]))
                    .collect()
            }
            // A name that is not a plain reference is of no use here, and does no harm.
            NAME => globals.names.extend(defined_name(&mut record).ok().flatten()),
            END => return Ok(Globals { formats: format::of_styles(&ids, &custom), ..globals }),
            _ => {}
        }
    }
}

fn defined_name(record: &mut Record) -> Fallible<Option<(String, u16, Area)>> {
    let head = record.body.take(14)?;
    let name = record.string(head[3].into())?;
    let (size, token, index) = (u16::from_le_bytes([head[4], head[5]]), record.body.u8()? & 0x1f, record.body.u16()?);
    let mut next = || record.body.u16().map(u32::from);
    let (top, bottom, left, right) = match (token, size) {
        (0x1a, 7) => next().and_then(|row| next().map(|column| (row, row, column, column)))?,
        (0x1b, 11) => (next()?, next()?, next()?, next()?),
        _ => return Ok(None),
    };
    Ok(Some((name, index, Area { top, left: left & 0x3fff, bottom, right: right & 0x3fff })))
}

fn cells(mut stream: Bytes, globals: &Globals, sheet: &mut Sheet) -> Fallible<()> {
    let number = |value: f64, style: u16| {
        Content::Number(value, globals.formats.get(usize::from(style)).cloned().unwrap_or_default())
    };
    let (mut depth, mut awaits_string, mut merged) = (0, None, Vec::new());
    loop {
        let mut record = Record::read(&mut stream)?;
        let body = &mut record.body;
        match record.kind {
            // Charts nest their own records inside a sheet's.
            BEGIN => depth += 1,
            END if depth <= 1 => return merged.into_iter().try_for_each(|area| sheet.merge(area)),
            END => depth -= 1,
            _ if depth != 1 => {}
            MERGED_CELLS => {
                for _ in 0..body.u16()? {
                    let (top, bottom, left, right) =
                        (body.u16()?.into(), body.u16()?.into(), body.u16()?.into(), body.u16()?.into());
                    merged.push(Area { top, left, bottom, right });
                }
            }
            MULTIPLE_RK => {
                let (row, first) = (body.u16()?, body.u16()?);
                for column in (u32::from(first)..).take(body.0.len() / 6) {
                    let style = body.u16()?;
                    sheet.put(row.into(), column, number(rk(body.u32()?), style), Entry::Typed)?;
                }
            }
            FORMULA_STRING => {
                if let Some((row, column)) = awaits_string.take() {
                    sheet.put(row, column, Content::Text(record.counted_string()?.into()), Entry::Formula)?;
                }
            }
            kind @ (NUMBER | RK | SHARED_LABEL | LABEL | RICH_LABEL | BOOL_OR_ERROR | FORMULA) => {
                let (row, column, style) = (body.u16()?.into(), body.u16()?.into(), body.u16()?);
                let content = match (kind, body.0) {
                    (FORMULA, [tag, _, value, _, _, _, 0xff, 0xff, ..]) if matches!(tag, 1 | 2) => {
                        bool_or_error(*value, *tag == 2)
                    }
                    (FORMULA, [tag, _, _, _, _, _, 0xff, 0xff, ..]) => {
                        awaits_string = (*tag == 0).then_some((row, column));
                        continue;
                    }
                    (NUMBER | FORMULA, _) => number(body.f64()?, style),
                    (RK, _) => number(rk(body.u32()?), style),
                    (SHARED_LABEL, _) => Content::Text(
                        globals.strings.get(body.u32()? as usize).ok_or_else(|| damaged("a text is missing"))?.clone(),
                    ),
                    (BOOL_OR_ERROR, _) => bool_or_error(body.u8()?, body.u8()? != 0),
                    _ => Content::Text(record.counted_string()?.into()),
                };
                sheet.put(row, column, content, Entry::formula_if(kind == FORMULA))?;
            }
            _ => {}
        }
    }
}

/// A number packed into 30 bits, as an integer or the top of a float, and perhaps times 100.
fn rk(packed: u32) -> f64 {
    let value =
        if packed & 2 != 0 { f64::from(packed as i32 >> 2) } else { f64::from_bits(u64::from(packed & !3) << 32) };
    if packed & 1 != 0 { value / 100.0 } else { value }
}

fn bool_or_error(value: u8, is_error: bool) -> Content {
    let names =
        [(0x00, "#NULL!"), (0x07, "#DIV/0!"), (0x0f, "#VALUE!"), (0x17, "#REF!"), (0x1d, "#NAME?"), (0x24, "#NUM!")];
    let name = names.iter().find(|(code, _)| *code == value).map_or("#N/A", |(_, name)| name);
    if is_error { Content::Error(name.into()) } else { Content::Bool(value != 0) }
}
