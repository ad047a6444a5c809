//! OpenDocument spreadsheets. calamine does not tell a percentage from a number here, so the XML is read directly.

use std::collections::HashSet;
use std::sync::Arc;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::format::Format;
use super::package::{Package, attribute};
use super::{Area, Content, Entry, Properties, Sheet, Workbook, damaged, password};
use crate::diagnostic::Fallible;

type Xml<'a> = Reader<&'a [u8]>;

pub fn read(package: &mut Package, workbook: &mut Workbook) -> Fallible<()> {
    if package.text("META-INF/manifest.xml")?.contains("encryption-data") {
        return Err(password());
    }
    let text = package.text("content.xml")?;
    let mut xml = Reader::from_str(&text);
    xml.config_mut().expand_empty_elements = true;
    let (mut style, mut hidden_styles, mut from_1904) = (None, HashSet::new(), false);
    loop {
        let element = match xml.read_event().map_err(damaged)? {
            Event::Start(element) => element,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        let get = |name: &str| attribute(&element, name);
        match element.name().as_ref() {
            "style:style" => style = get("style:name"),
            "style:table-properties" if get("table:display").as_deref() == Some("false") => {
                hidden_styles.extend(style.clone())
            }
            "table:null-date" => from_1904 = get("table:date-value").is_some_and(|date| date.starts_with("1904")),
            "table:named-range" => workbook.names.extend(named_range(&element)),
            "table:table" => {
                let hidden = get("table:style-name").is_some_and(|style| hidden_styles.contains(&style));
                let mut sheet =
                    workbook.new_sheet(&get("table:name").unwrap_or_default(), Properties { hidden, from_1904 });
                table(&mut xml, &mut sheet, &mut workbook.names)?;
                workbook.sheets.push(sheet);
            }
            _ => {}
        }
    }
}

/// `$Report.$D$2:.$D$4` as `Report!$D$2:$D$4`.
fn named_range(element: &BytesStart) -> Option<(String, String)> {
    let address = attribute(element, "table:cell-range-address")?;
    let (first, last) =
        address.rsplit_once(':').filter(|(first, _)| first.contains('.')).unwrap_or((&address, &address));
    let (sheet, first) = first.trim_start_matches('$').rsplit_once('.')?;
    Some((attribute(element, "table:name")?, format!("{sheet}!{first}:{}", last.rsplit('.').next()?)))
}

fn count(element: &BytesStart, name: &str) -> u32 {
    attribute(element, name).and_then(|text| text.parse().ok()).unwrap_or(1).max(1)
}

fn table(xml: &mut Xml, sheet: &mut Sheet, names: &mut Vec<(String, String)>) -> Fallible<()> {
    let (mut row, mut rows, mut column, mut merged) = (0u32, 0u32, 0u32, Vec::new());
    loop {
        match xml.read_event().map_err(damaged)? {
            Event::Start(element) => match element.name().as_ref() {
                "table:table-row" => {
                    (row, rows, column) = (row.saturating_add(rows), count(&element, "table:number-rows-repeated"), 0)
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let next = column.saturating_add(count(&element, "table:number-columns-repeated"));
                    let is_formula = attribute(&element, "table:formula").is_some();
                    // Empty cells are repeated by the million, and cost nothing.
                    if let Some(content) = content(&element, shown_text(xml)?, is_formula)? {
                        for (row, column) in (row..row.saturating_add(rows))
                            .flat_map(|row| (column..next).map(move |column| (row, column)))
                        {
                            sheet.put(row, column, content.clone(), Entry::formula_if(is_formula))?;
                        }
                        let last = |first: u32, name| first.saturating_add(count(&element, name) - 1);
                        let area = Area {
                            top: row,
                            left: column,
                            bottom: last(row, "table:number-rows-spanned"),
                            right: last(column, "table:number-columns-spanned"),
                        };
                        merged.extend(Some(area).filter(|area| (area.bottom, area.right) != (row, column)));
                    }
                    column = next;
                }
                "table:named-range" => names.extend(named_range(&element)),
                "table:shapes" => _ = xml.read_to_end(element.name()).map_err(damaged)?,
                _ => {}
            },
            Event::End(element) if element.name().as_ref() == "table:table" => {
                return merged.into_iter().try_for_each(|area| sheet.merge(area));
            }
            Event::Eof => return Err(damaged("a sheet is cut short")),
            _ => {}
        }
    }
}

/// The text that a cell shows, without its comments and drawings; `None` if it has no paragraph.
fn shown_text(xml: &mut Xml) -> Fallible<Option<String>> {
    let (mut paragraphs, mut depth) = (Vec::<String>::new(), 0);
    loop {
        let piece = match xml.read_event().map_err(damaged)? {
            Event::Start(element) if !element.name().as_ref().starts_with("text:") => {
                xml.read_to_end(element.name()).map_err(damaged)?;
                continue;
            }
            Event::Start(element) => {
                depth += 1;
                match element.name().as_ref() {
                    "text:p" => paragraphs.push(String::new()),
                    "text:s" | "text:tab" => paragraphs
                        .last_mut()
                        .into_iter()
                        .for_each(|text| *text += &" ".repeat(count(&element, "text:c").min(100) as usize)),
                    "text:line-break" => paragraphs.push(String::new()),
                    _ => {}
                }
                continue;
            }
            Event::End(_) if depth == 0 => return Ok((!paragraphs.is_empty()).then(|| paragraphs.join("\n"))),
            Event::End(_) => {
                depth -= 1;
                continue;
            }
            Event::Text(text) => text.xml10_content().into_owned(),
            Event::CData(text) => text.xml10_content().into_owned(),
            Event::GeneralRef(entity) => {
                quick_xml::escape::unescape(&format!("&{};", entity.xml10_content())).map_err(damaged)?.into_owned()
            }
            Event::Eof => return Err(damaged("a cell is cut short")),
            _ => continue,
        };
        if let Some(text) = paragraphs.last_mut().filter(|_| depth > 0) {
            *text += &piece;
        }
    }
}

fn content(cell: &BytesStart, shown: Option<String>, is_formula: bool) -> Fallible<Option<Content>> {
    let value = |name: &str| attribute(cell, name).unwrap_or_default();
    let text = shown.as_deref().unwrap_or_default();
    Ok(Some(match value("office:value-type").as_str() {
        _ if value("calcext:value-type") == "error" || (is_formula && text.starts_with('#')) => {
            Content::Error(text.into())
        }
        kind @ ("float" | "percentage" | "currency") => {
            let number = value("office:value").parse().map_err(damaged)?;
            Content::Number(number, Arc::new(Format::from_shown(number, text, kind == "percentage")))
        }
        "date" => Content::Date(value("office:date-value").get(..10).unwrap_or_default().parse().map_err(damaged)?),
        "time" => Content::Number(0.0, Arc::new(Format::parse("hh:mm"))),
        "boolean" => Content::Bool(value("office:boolean-value") == "true"),
        "" if is_formula && shown.is_none() => Content::Uncalculated,
        _ if text.trim().is_empty() => return Ok(None),
        _ => Content::Text(text.into()),
    }))
}
