//! A worksheet's part.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::record::{area, records, rich_text, sized, string};
use crate::diagnostic::Fallible;
use crate::spreadsheet::binary::{self, Bytes, rk};
use crate::spreadsheet::cells::Place;
use crate::spreadsheet::conditional::{Effect, Rule};
use crate::spreadsheet::draft::Draft;
use crate::spreadsheet::rich_text::{RichText, SharedTexts};
use crate::spreadsheet::style::Styles;
use crate::spreadsheet::tokens::{self, Dialect, Owner};
use crate::spreadsheet::{Area, Content, Entry, damaged};

const ROW: u32 = 0;
const BLANK: u32 = 1;
const RK: u32 = 2;
const ERROR: u32 = 3;
const BOOL: u32 = 4;
const REAL: u32 = 5;
const STRING: u32 = 6;
const SHARED_STRING: u32 = 7;
const FORMULA_STRING: u32 = 8;
const FORMULA_REAL: u32 = 9;
const FORMULA_BOOL: u32 = 10;
const FORMULA_ERROR: u32 = 11;
/// The cells from [`BLANK`] to [`SHARED_STRING`], without their column.
const SHORT_CELLS: RangeInclusive<u32> = 12..=18;
/// These enclose records of later versions, in which the same types mean other things.
const BEGIN_FUTURE: u32 = 35;
const END_FUTURE: u32 = 36;
const RICH_STRING: u32 = 62;
const BEGIN_CELLS: u32 = 145;
const END_CELLS: u32 = 146;
const MERGED_CELLS: u32 = 176;
const ARRAY: u32 = 426;
const RULE_GROUP: u32 = 461;
const RULE: u32 = 463;

pub fn read(
    part: &[u8],
    styles: &Styles,
    effects: &[Effect],
    strings: &mut SharedTexts,
    draft: &mut Draft,
) -> Fallible<()> {
    let (mut row, mut next, mut in_cells, mut future_depth) = (0, 0u32, false, 0u32);
    let mut areas: Arc<[Area]> = Arc::default();
    records(part, |kind, mut body| {
        match kind {
            BEGIN_FUTURE => future_depth += 1,
            END_FUTURE => future_depth = future_depth.saturating_sub(1),
            BEGIN_CELLS | END_CELLS => (in_cells, future_depth) = (kind == BEGIN_CELLS, 0),
            _ if future_depth > 0 => {}
            MERGED_CELLS => draft.merged.push(area(&mut body)?),
            RULE_GROUP => {
                body.take(8)?;
                areas = (0..body.u32()?).map(|_| area(&mut body)).collect::<Fallible<_>>()?;
            }
            RULE => draft.rules.push(rule(body, areas.clone(), effects)?),
            _ if !in_cells => {}
            ROW => (row, next) = (body.u32()?, 0),
            ARRAY => draft.arrays.push(area(&mut body)?),
            BLANK..=18 | RICH_STRING => {
                let (kind, column) = if SHORT_CELLS.contains(&kind) {
                    (kind - SHORT_CELLS.start() + BLANK, next)
                } else {
                    (kind, body.u32()?)
                };
                next = column.saturating_add(1);
                cell(kind, (row, column), body, styles, strings, draft)?;
            }
            _ => {}
        }
        Ok(())
    })?;
    if in_cells { Err(damaged("a sheet is cut short")) } else { Ok(()) }
}

fn cell(
    kind: u32,
    place: Place,
    mut body: Bytes,
    styles: &Styles,
    strings: &mut SharedTexts,
    draft: &mut Draft,
) -> Fallible<()> {
    let style = styles.get((body.u32()? & 0xff_ffff) as usize);
    let content = match kind {
        RK => style.number(rk(body.u32()?)),
        REAL | FORMULA_REAL => style.number(body.f64()?),
        ERROR | FORMULA_ERROR => binary::error(body.u8()?),
        BOOL | FORMULA_BOOL => Content::Bool(body.u8()? != 0),
        STRING | FORMULA_STRING => RichText::plain(&string(&mut body)?).content(style.font),
        SHARED_STRING => strings.content(body.u32()? as usize, style.font)?,
        RICH_STRING => rich_text(&mut body, &styles.fonts)?.content(style.font),
        _ => return Ok(()),
    };
    if !(FORMULA_STRING..=FORMULA_ERROR).contains(&kind) {
        return draft.put(place, content, style, Entry::Typed);
    }
    draft.put_result(place, content, style, || {
        let _flags = body.u16().ok()?;
        tokens::formula(sized(&mut body).ok()?, Dialect::Xlsb, Owner::Cell)
    })
}

fn rule(mut body: Bytes, areas: Arc<[Area]>, effects: &[Effect]) -> Fallible<Rule> {
    let (test, _template, effect, priority, operator) =
        (body.u32()?, body.u32()?, body.u32()?, body.u32()?, body.u32()?);
    let (_reserved, flags) = (body.take(8)?, body.u16()?);
    let mut condition = || {
        let (_sizes, _text) = (body.take(12).ok()?, string(&mut body).ok()?);
        let (first, _extra) = (sized(&mut body).ok()?, sized(&mut body).ok()?);
        tokens::condition(test, operator, [first, sized(&mut body).unwrap_or_default()], Dialect::Xlsb)
    };
    let effect = effects.get(effect as usize).cloned().unwrap_or_default();
    Ok(Rule { areas, condition: condition(), effect, priority, stops: flags & 2 != 0 })
}
