//! A worksheet's part.

use super::styles::Stylesheet;
use super::{rules, text};
use crate::diagnostic::{Fallible, quoted};
use crate::spreadsheet::cells::Place;
use crate::spreadsheet::draft::Draft;
use crate::spreadsheet::rich_text::{RichText, SharedTexts};
use crate::spreadsheet::style::Style;
use crate::spreadsheet::xml::{Element, Tag, Xml};
use crate::spreadsheet::{Area, Content, Entry, damaged};

pub fn read(part: &str, stylesheet: &Stylesheet, strings: &mut SharedTexts, draft: &mut Draft) -> Fallible<()> {
    let mut xml = Xml::new(part);
    while let Some(element) = xml.open()? {
        match element.local_name() {
            "sheetData" => rows(&mut xml, stylesheet, strings, draft)?,
            "sheetCalcPr" => draft.awaits_calculation |= element.is_set("fullCalcOnLoad"),
            "mergeCell" => draft.merged.extend(element.get("ref").and_then(|range| area(&range).ok())),
            "conditionalFormatting" => draft.rules.extend(rules::read(&xml.tree(element)?, stylesheet)),
            _ => {}
        }
    }
    Ok(())
}

fn area(range: &str) -> Fallible<Area> {
    Area::with_sheet(range).map(|(_, area)| area).map_err(|_| damaged("a cell lies outside the sheet"))
}

/// A row or a cell that does not say where it is follows the one before.
fn rows(xml: &mut Xml, stylesheet: &Stylesheet, strings: &mut SharedTexts, draft: &mut Draft) -> Fallible<()> {
    let (mut row, mut column) = (0u32, 0u32);
    while let Some(tag) = xml.tag()? {
        match tag {
            Tag::Open(element) if element.local_name() == "row" => {
                row = element.parsed::<u32>("r").map_or(row, |number| number.wrapping_sub(1));
            }
            Tag::Open(element) if element.local_name() == "c" => {
                let cell = xml.tree(element)?;
                if let Some(reference) = cell.get("r") {
                    Area { top: row, left: column, .. } = area(&reference)?;
                }
                if !cell.nodes.is_empty() {
                    put(&cell, (row, column), stylesheet.styles.get(cell.parsed("s").unwrap_or(0)), strings, draft)?;
                }
                column = column.saturating_add(1);
            }
            Tag::Open(_) => {}
            Tag::Close(end) => match end.local_name().as_ref() {
                "row" => (row, column) = (row.saturating_add(1), 0),
                "sheetData" => break,
                _ => {}
            },
        }
    }
    Ok(())
}

fn put(cell: &Element, place: Place, style: &Style, strings: &mut SharedTexts, draft: &mut Draft) -> Fallible<()> {
    let content = content(cell, style, strings)?;
    let Some(formula) = cell.child("f") else {
        return content.map_or(Ok(()), |content| draft.put(place, content, style, Entry::Typed));
    };
    // Each cell of a shared formula says so itself, and its range may also hold typed cells.
    if matches!(formula.get("t").as_deref(), Some("array" | "dataTable")) {
        draft.arrays.extend(formula.get("ref").and_then(|range| area(&range).ok()));
    }
    draft.put_result(place, content.unwrap_or(Content::Uncalculated), style, || Some(formula.text()))
}

fn content(cell: &Element, style: &Style, strings: &mut SharedTexts) -> Fallible<Option<Content>> {
    if let Some(inline) = cell.child("is") {
        return Ok(Some(text::rich(inline).content(style.font)));
    }
    let Some(saved) = cell.child("v").map(Element::text) else { return Ok(None) };
    let as_text = || RichText::plain(&text::unescaped(&saved)).content(style.font);
    let unreadable = || damaged(format!("a cell holds {}", quoted(&saved)));
    Ok(Some(match (cell.get("t").as_deref(), saved.trim()) {
        (Some("str"), _) => as_text(),
        (_, "") => return Ok(None),
        (Some("inlineStr"), _) => as_text(),
        (Some("s"), index) => strings.content(index.parse().map_err(|_| unreadable())?, style.font)?,
        (Some("b"), truth) => match truth.to_lowercase().as_str() {
            "1" | "true" => Content::Bool(true),
            "0" | "false" => Content::Bool(false),
            _ => return Err(unreadable()),
        },
        (Some("e"), error) => Content::Error(error.into()),
        (Some("d"), moment) => moment.get(..10).and_then(|day| day.parse().ok()).map_or_else(as_text, Content::Date),
        (Some("n"), number) => style.number(number.parse().map_err(|_| unreadable())?),
        (None, number) => number.parse().map_or_else(|_| as_text(), |number| style.number(number)),
        _ => return Err(unreadable()),
    }))
}
