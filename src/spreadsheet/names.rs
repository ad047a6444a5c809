//! Defined names.

use super::Area;
use super::binary::Bytes;
use super::tokens::Dialect;
use crate::diagnostic::{Fallible, column_letters};

/// What a name refers to if it points out of this workbook. No sheet can be called so, and so it is refused.
pub const ELSEWHERE: &str = "'[in another workbook]'!A1";

/// The sheets that a reference in xls or xlsb means by an index.
pub struct Link {
    pub book: usize,
    pub first_sheet: usize,
    pub last_sheet: usize,
}

/// The names of an xls or xlsb file.
#[derive(Default)]
pub struct Table {
    /// For each workbook that links may lead to.
    pub is_own_book: Vec<bool>,
    pub links: Vec<Link>,
    names: Vec<(String, usize, Area)>,
}

impl Table {
    /// Keeps a name whose formula is a cell or a range.
    pub fn define(&mut self, name: String, formula: &[u8], dialect: Dialect) {
        if let Ok(Some((link, area))) = plain_reference(Bytes(formula), dialect) {
            self.names.push((name, link, area));
        }
    }

    pub fn references(&self, sheets: &[&str]) -> Vec<(String, String)> {
        let reference = |link: usize, area: &Area| {
            let link = self.links.get(link)?;
            if self.is_own_book.get(link.book) == Some(&false) {
                return Some(ELSEWHERE.into());
            }
            let sheet = sheets.get(link.first_sheet).filter(|_| link.first_sheet == link.last_sheet)?;
            let cell = |row: u32, column: u32| format!("{}{}", column_letters(column), u64::from(row) + 1);
            let (first, last) = (cell(area.top, area.left), cell(area.bottom, area.right));
            Some(format!("'{}'!{first}:{last}", sheet.replace('\'', "''")))
        };
        self.names.iter().filter_map(|(name, link, area)| Some((name.clone(), reference(*link, area)?))).collect()
    }
}

fn plain_reference(mut formula: Bytes, dialect: Dialect) -> Fallible<Option<(usize, Area)>> {
    let (token, link, top) = (formula.u8()? & 0x1f, formula.u16()?, dialect.row(&mut formula)?);
    let is_range = match token {
        0x1a => false,
        0x1b => true,
        _ => return Ok(None),
    };
    let bottom = if is_range { dialect.row(&mut formula)? } else { top };
    let left = u32::from(formula.u16()? & 0x3fff);
    let right = if is_range { u32::from(formula.u16()? & 0x3fff) } else { left };
    Ok(formula.0.is_empty().then_some((link.into(), Area { top, left, bottom, right })))
}
