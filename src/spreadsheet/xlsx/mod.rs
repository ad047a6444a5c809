//! xlsx and xlsm (ECMA-376, transitional and strict).

pub mod appearance;
mod rules;
mod styles;
mod text;
mod worksheet;

use super::Properties;
use super::draft::Drafts;
use super::names::ELSEWHERE;
use super::package::{Package, take_worksheet};
use super::rich_text::SharedTexts;
use super::xml::Xml;
use crate::diagnostic::Fallible;
use styles::Stylesheet;

const USUAL_PART: &str = "xl/workbook.xml";

pub fn read(package: &mut Package, drafts: &mut Drafts) -> Fallible<()> {
    let of_package = package.relations("").unwrap_or_default();
    let part = package.find(&of_package, "officeDocument", USUAL_PART).unwrap_or(USUAL_PART.into());
    let book = Book::read(&package.text(&part)?)?;
    let mut relations = package.relations(&part)?;
    let mut optional = |kind: &str| match package.find(&relations, kind, &format!("xl/{kind}.xml")) {
        Some(part) => package.text(&part),
        None => Ok(String::new()),
    };
    let stylesheet = Stylesheet::read(&optional("styles")?)?;
    let mut strings = shared_texts(&optional("sharedStrings")?)?;
    for (name, id, hidden) in book.sheets {
        let Some(part) = take_worksheet(&mut relations, &id)? else { continue };
        let mut draft = drafts.start(&name, Properties { hidden, from_1904: book.from_1904 });
        draft.awaits_calculation = book.awaits_calculation;
        worksheet::read(&package.text(&part)?, &stylesheet, &mut strings, &mut draft)?;
        drafts.add(draft)?;
    }
    drafts.workbook.names = book.names;
    Ok(())
}

/// What the workbook's own part says.
#[derive(Default)]
struct Book {
    /// Name, id of the relation, whether hidden.
    sheets: Vec<(String, String, bool)>,
    names: Vec<(String, String)>,
    from_1904: bool,
    awaits_calculation: bool,
}

impl Book {
    fn read(text: &str) -> Fallible<Self> {
        let (mut xml, mut book) = (Xml::new(text), Self::default());
        if xml.open()?.is_none_or(|root| root.local_name() != "workbook") {
            return Err(super::damaged("it is another kind of document"));
        }
        while let Some(element) = xml.open()? {
            let get = |name: &str| element.get(name).unwrap_or_default().into_owned();
            match element.local_name() {
                "workbookPr" => book.from_1904 |= element.is_set("date1904"),
                "calcPr" => book.awaits_calculation = element.is_set("fullCalcOnLoad"),
                "sheet" => {
                    let hidden = ["hidden", "veryHidden"].contains(&get("state").as_str());
                    book.sheets.push((get("name"), get("id"), hidden));
                }
                "definedName" => {
                    let (name, reference) = (get("name"), xml.tree(element)?.text());
                    let is_elsewhere = reference.split_once('!').is_some_and(|(sheet, _)| sheet.contains('['));
                    book.names.push((name, if is_elsewhere { ELSEWHERE.into() } else { reference }));
                }
                "extLst" => xml.skip()?,
                _ => {}
            }
        }
        Ok(book)
    }
}

fn shared_texts(part: &str) -> Fallible<SharedTexts> {
    let (mut xml, mut texts) = (Xml::new(part), SharedTexts::default());
    while let Some(element) = xml.open()? {
        if element.local_name() == "si" {
            texts.push(text::rich(&xml.tree(element)?));
        }
    }
    Ok(texts)
}
