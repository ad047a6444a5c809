//! The styles part.

use std::collections::HashMap;

use super::record::{records, string};
use crate::diagnostic::Fallible;
use crate::spreadsheet::binary::Bytes;
use crate::spreadsheet::conditional::Effect;
use crate::spreadsheet::font::Font;
use crate::spreadsheet::style::Styles;

const FONT: u32 = 43;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const DIFFERENCE: u32 = 507;
const BEGIN_CELL_STYLES: u32 = 617;
const END_CELL_STYLES: u32 = 618;

/// The cell styles, and what conditional formatting may set.
pub fn read(part: &[u8]) -> Fallible<(Styles, Vec<Effect>)> {
    let (mut codes, mut fonts, mut styles, mut differences) = (HashMap::new(), Vec::new(), Vec::new(), Vec::new());
    let mut in_cell_styles = false;
    records(part, |kind, mut body| {
        match kind {
            FORMAT => drop(codes.insert(body.u16()?, string(&mut body)?)),
            FONT => {
                let head = body.take(21)?;
                fonts.push(Font::from_record(&string(&mut body)?, head[2], head[6]));
            }
            BEGIN_CELL_STYLES | END_CELL_STYLES => in_cell_styles = kind == BEGIN_CELL_STYLES,
            STYLE if in_cell_styles => {
                let (_parent, format, font) = (body.u16()?, body.u16()?, body.u16()?);
                styles.push((format, font.into()));
            }
            DIFFERENCE => differences.push(body),
            _ => {}
        }
        Ok(())
    })?;
    let styles = Styles::new(&styles, codes, fonts);
    let effects = differences.into_iter().map(|body| effect(body, &styles)).collect::<Fallible<_>>()?;
    Ok((styles, effects))
}

fn effect(mut body: Bytes, styles: &Styles) -> Fallible<Effect> {
    const STRUCK: u16 = 29;
    const CODE: u16 = 38;
    const FORMAT_ID: u16 = 41;
    let mut effect = Effect::default();
    body.take(4)?;
    for _ in 0..body.u16()? {
        let (kind, size) = (body.u16()?, body.u16()?);
        let mut property = Bytes(body.take(size.saturating_sub(4).into())?);
        match kind {
            STRUCK => effect.struck = Some(property.u8()? != 0),
            CODE => {
                let length = property.u16()?;
                effect.format = Some(String::from_utf16_lossy(&property.utf16(length.into())?).as_str().into());
            }
            FORMAT_ID if effect.format.is_none() => effect.format = Some(styles.numbered(property.u16()?)),
            _ => {}
        }
    }
    Ok(effect)
}
