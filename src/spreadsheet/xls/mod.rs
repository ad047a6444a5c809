//! xls (BIFF8, [MS-XLS]).

mod record;
mod rules;

use std::collections::HashMap;

use super::binary::{self, Bytes, rk};
use super::draft::{Draft, Drafts};
use super::font::Font;
use super::names::{self, Link};
use super::protection::Protection;
use super::rich_text::{RichText, SharedTexts};
use super::style::{Style, Styles};
use super::tokens::{self, Dialect, Owner};
use super::{Content, Entry, Properties, damaged, too_old};
use crate::diagnostic::Fallible;
use record::Record;
use rules::Rules;

const FORMULA: u16 = 0x06;
const END: u16 = 0x0a;
const EXTERN_SHEET: u16 = 0x17;
const NAME: u16 = 0x18;
const DATE_1904: u16 = 0x22;
const FILE_PASS: u16 = 0x2f;
const FONT: u16 = 0x31;
const UNCALCULATED: u16 = 0x5e;
const BOUND_SHEET: u16 = 0x85;
const MULTIPLE_RK: u16 = 0xbd;
const RICH_LABEL: u16 = 0xd6;
const STYLE: u16 = 0xe0;
const MERGED_CELLS: u16 = 0xe5;
const SHARED_STRINGS: u16 = 0xfc;
const SHARED_LABEL: u16 = 0xfd;
const SUPPORTING_BOOK: u16 = 0x1ae;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const BOOL_OR_ERROR: u16 = 0x205;
const FORMULA_STRING: u16 = 0x207;
const RK: u16 = 0x27e;
const FORMAT: u16 = 0x41e;
const BEGIN: u16 = 0x809;

/// What the records before the first sheet say.
#[derive(Default)]
struct Globals {
    from_1904: bool,
    styles: Styles,
    strings: SharedTexts,
    sheets: Vec<BoundSheet>,
    names: names::Table,
}

/// A BoundSheet8 record.
struct BoundSheet {
    name: String,
    /// Where its records start in the stream.
    offset: usize,
    hidden: bool,
    is_worksheet: bool,
}

pub fn read(stream: &[u8], drafts: &mut Drafts) -> Fallible<()> {
    let mut globals = globals(Bytes(stream))?;
    let sheets = std::mem::take(&mut globals.sheets);
    for sheet in sheets.iter().filter(|sheet| sheet.is_worksheet) {
        let mut draft = drafts.start(&sheet.name, Properties { hidden: sheet.hidden, from_1904: globals.from_1904 });
        cells(Bytes(stream.get(sheet.offset..).unwrap_or_default()), &mut globals, &mut draft)?;
        drafts.add(draft)?;
    }
    let sheet_names: Vec<&str> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    drafts.workbook.names = globals.names.references(&sheet_names);
    Ok(())
}

fn globals(mut stream: Bytes) -> Fallible<Globals> {
    let (mut globals, mut custom, mut fonts, mut styles) = (Globals::default(), HashMap::new(), Vec::new(), Vec::new());
    loop {
        let mut record = Record::read(&mut stream)?;
        match record.kind {
            BEGIN if record.body.u16()? != 0x600 => return Err(too_old()),
            FILE_PASS => return Err(Protection::Unknown.error()),
            DATE_1904 => globals.from_1904 = record.body.u16()? == 1,
            FORMAT => drop(custom.insert(record.body.u16()?, record.counted_string()?)),
            FONT => {
                // No font has the index 4.
                if fonts.len() == 4 {
                    fonts.push(Font::default());
                }
                let (head, length) = (record.body.take(14)?, record.body.u8()?);
                fonts.push(Font::from_record(&record.string(length.into()).unwrap_or_default(), head[2], head[8]));
            }
            STYLE => {
                let (font, format) = (record.body.u16()?, record.body.u16()?);
                styles.push((format, font.into()));
            }
            BOUND_SHEET => {
                let (offset, state, kind, length) =
                    (record.body.u32()?, record.body.u8()?, record.body.u8()?, record.body.u8()?);
                globals.sheets.push(BoundSheet {
                    name: record.string(length.into())?,
                    offset: offset as usize,
                    hidden: state & 3 != 0,
                    is_worksheet: kind == 0,
                });
            }
            SHARED_STRINGS => {
                record.body.take(8)?;
                while !record.is_used_up() {
                    let (units, runs) = record.counted_units()?;
                    globals.strings.push(RichText::from_runs(&units, &runs, &fonts));
                }
            }
            SUPPORTING_BOOK => globals.names.is_own_book.push(record.body.0.get(2..4) == Some(&[1, 4])),
            EXTERN_SHEET => {
                let entries = record.joined();
                for entry in entries.get(2..).unwrap_or_default().chunks_exact(6) {
                    let field = |at: usize| usize::from(u16::from_le_bytes([entry[at], entry[at + 1]]));
                    globals.names.links.push(Link { book: field(0), first_sheet: field(2), last_sheet: field(4) });
                }
            }
            // A name that is not a plain reference is of no use here, and does no harm.
            NAME => drop(defined_name(&mut record, &mut globals.names)),
            END => return Ok(Globals { styles: Styles::new(&styles, custom, fonts), ..globals }),
            _ => {}
        }
    }
}

fn defined_name(record: &mut Record, names: &mut names::Table) -> Fallible<()> {
    let head = record.body.take(14)?;
    let name = record.string(head[3].into())?;
    names.define(name, record.body.take(u16::from_le_bytes([head[4], head[5]]).into())?, Dialect::Xls);
    Ok(())
}

fn cells(mut stream: Bytes, globals: &mut Globals, draft: &mut Draft) -> Fallible<()> {
    let (mut depth, mut awaits_string, mut rules) = (0, None::<(_, Style)>, Rules::default());
    loop {
        let mut record = Record::read(&mut stream)?;
        let body = &mut record.body;
        match record.kind {
            // Charts nest their own records inside a sheet's.
            BEGIN => depth += 1,
            END if depth <= 1 => {
                draft.rules = rules.list;
                return Ok(());
            }
            END => depth -= 1,
            _ if depth != 1 => {}
            UNCALCULATED => draft.awaits_calculation = true,
            MERGED_CELLS => draft.merged.extend(record::areas(body)?),
            MULTIPLE_RK => {
                let (row, first) = (body.u16()?, body.u16()?);
                for column in (u32::from(first)..).take(body.0.len() / 6) {
                    let style = globals.styles.get(body.u16()?.into());
                    draft.put((row.into(), column), style.number(rk(body.u32()?)), style, Entry::Typed)?;
                }
            }
            FORMULA_STRING => {
                if let Some((place, style)) = awaits_string.take() {
                    draft.put(
                        place,
                        RichText::plain(&record.counted_string()?).content(style.font),
                        &style,
                        Entry::Formula,
                    )?;
                }
            }
            FORMULA => {
                let (place, style) = ((body.u16()?.into(), body.u16()?.into()), globals.styles.get(body.u16()?.into()));
                let content = match *body.take(8)? {
                    [0, .., 0xff, 0xff] => {
                        awaits_string = Some((place, style.clone()));
                        continue;
                    }
                    [1, _, value, .., 0xff, 0xff] => Content::Bool(value != 0),
                    [2, _, code, .., 0xff, 0xff] => binary::error(code),
                    [.., 0xff, 0xff] => {
                        draft.blank_results.extend(formula(*body).map(|formula| (place, formula)));
                        Content::Text("".into())
                    }
                    ref bytes => style.number(Bytes(bytes).f64()?),
                };
                draft.put_result(place, content, style, || formula(*body))?;
            }
            NUMBER | RK | SHARED_LABEL | LABEL | RICH_LABEL | BOOL_OR_ERROR => constant(record, globals, draft)?,
            _ => rules.read(record, &globals.styles)?,
        }
    }
}

/// The text of the formula that follows a cell's result.
fn formula(mut body: Bytes) -> Option<String> {
    body.take(6).ok()?;
    let size = body.u16().ok()?;
    tokens::formula(body.take(size.into()).ok()?, Dialect::Xls, Owner::Cell)
}

fn constant(mut record: Record, globals: &mut Globals, draft: &mut Draft) -> Fallible<()> {
    let body = &mut record.body;
    let (place, style) = ((body.u16()?.into(), body.u16()?.into()), globals.styles.get(body.u16()?.into()));
    let content = match record.kind {
        NUMBER => style.number(body.f64()?),
        RK => style.number(rk(body.u32()?)),
        SHARED_LABEL => globals.strings.content(body.u32()? as usize, style.font)?,
        BOOL_OR_ERROR => match (body.u8()?, body.u8()?) {
            (value, 0) => Content::Bool(value != 0),
            (code, _) => binary::error(code),
        },
        _ => {
            let (units, mut runs) = record.counted_units()?;
            if record.kind == RICH_LABEL {
                runs = record.joined().get(2..).ok_or_else(|| damaged("a text is cut short"))?.into();
            }
            RichText::from_runs(&units, &runs, &globals.styles.fonts).content(style.font)
        }
    };
    draft.put(place, content, style, Entry::Typed)
}
