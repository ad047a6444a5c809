//! xlsb ([MS-XLSB]).

mod record;
mod styles;
mod worksheet;

use super::Properties;
use super::binary::Bytes;
use super::draft::Drafts;
use super::names::{self, Link};
use super::package::{Package, take_worksheet};
use super::rich_text::SharedTexts;
use super::tokens::Dialect;
use crate::diagnostic::Fallible;
use record::{records, string};

pub const PART: &str = "xl/workbook.bin";

const SHARED_STRING: u32 = 19;
const NAME: u32 = 39;
const PROPERTIES: u32 = 153;
const SHEET: u32 = 156;
const CALCULATION: u32 = 157;
const OTHER_BOOK: u32 = 355;
const OWN_BOOK: u32 = 357;
const SAME_SHEET: u32 = 358;
const EXTERN_SHEET: u32 = 362;
const ADD_IN: u32 = 667;

pub fn read(package: &mut Package, drafts: &mut Drafts) -> Fallible<()> {
    let (mut book, mut relations) = (Book::default(), package.relations(PART)?);
    records(&package.part(PART)?, |kind, body| book.read(kind, body))?;
    let mut optional = |kind: &str| match package.find(&relations, kind, &format!("xl/{kind}.bin")) {
        Some(part) => package.part(&part),
        None => Ok(Vec::new()),
    };
    let ((styles, effects), mut strings) = (styles::read(&optional("styles")?)?, SharedTexts::default());
    records(&optional("sharedStrings")?, |kind, mut body| {
        if kind == SHARED_STRING {
            strings.push(record::rich_text(&mut body, &styles.fonts)?);
        }
        Ok(())
    })?;
    // A module of macros is a sheet without a part.
    for (name, id, hidden) in book.sheets.iter().filter(|(_, id, _)| !id.is_empty()) {
        let Some(part) = take_worksheet(&mut relations, id)? else { continue };
        let mut draft = drafts.start(name, Properties { hidden: *hidden, from_1904: book.from_1904 });
        draft.awaits_calculation = book.awaits_calculation;
        worksheet::read(&package.part(&part)?, &styles, &effects, &mut strings, &mut draft)?;
        drafts.add(draft)?;
    }
    let sheet_names: Vec<&str> = book.sheets.iter().map(|(name, ..)| name.as_str()).collect();
    drafts.workbook.names = book.names.references(&sheet_names);
    Ok(())
}

/// What the workbook's own part says.
#[derive(Default)]
struct Book {
    /// Name, id of the relation, whether hidden.
    sheets: Vec<(String, String, bool)>,
    names: names::Table,
    from_1904: bool,
    awaits_calculation: bool,
}

impl Book {
    fn read(&mut self, kind: u32, mut body: Bytes) -> Fallible<()> {
        match kind {
            PROPERTIES => self.from_1904 = body.u8()? & 1 != 0,
            CALCULATION => self.awaits_calculation = body.0.get(24).is_some_and(|flags| flags & 1 != 0),
            SHEET => {
                let (state, _, id, name) = (body.u32()?, body.u32()?, string(&mut body)?, string(&mut body)?);
                self.sheets.push((name, id, state != 0));
            }
            OWN_BOOK | SAME_SHEET | OTHER_BOOK | ADD_IN => {
                self.names.is_own_book.push(matches!(kind, OWN_BOOK | SAME_SHEET))
            }
            EXTERN_SHEET => {
                let mut next = || body.u32().map(|index| index as usize);
                for _ in 0..next()? {
                    self.names.links.push(Link { book: next()?, first_sheet: next()?, last_sheet: next()? });
                }
            }
            NAME => {
                body.take(9)?;
                self.names.define(string(&mut body)?, record::sized(&mut body)?, Dialect::Xlsb);
            }
            _ => {}
        }
        Ok(())
    }
}
