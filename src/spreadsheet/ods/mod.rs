//! OpenDocument spreadsheets.

mod cell;
mod number_style;
mod rules;
mod styles;
mod table;

use super::Properties;
use super::draft::Drafts;
use super::names::ELSEWHERE;
use super::package::Package;
use super::protection::Protection;
use super::xml::{Element, Xml};
use crate::diagnostic::Fallible;
use styles::Stylesheet;

pub const MANIFEST: &str = "META-INF/manifest.xml";

pub fn read(package: &mut Package, drafts: &mut Drafts) -> Fallible<()> {
    if package.text(MANIFEST)?.contains("encryption-data") {
        return Err(Protection::Password.error());
    }
    let mut stylesheet = Stylesheet::default();
    if package.has("styles.xml") {
        let text = package.text("styles.xml")?;
        let mut xml = Xml::new(&text);
        while let Some(element) = xml.open()? {
            match element.name() {
                // These serve the page, under names that the content uses too.
                "office:automatic-styles" => xml.skip()?,
                _ => stylesheet.read(element, &mut xml)?,
            }
        }
    }
    let text = package.text("content.xml")?;
    let mut xml = Xml::new(&text);
    while let Some(element) = xml.open()? {
        match element.name() {
            "table:null-date" => {
                stylesheet.from_1904 = element.get("date-value").is_some_and(|date| date.starts_with("1904"))
            }
            "table:named-range" => drafts.workbook.names.extend(named_range(&element)),
            "table:table" => {
                let hidden = element.get("table:style-name").is_some_and(|style| stylesheet.hides_sheet(&style));
                let name = element.get("table:name").unwrap_or_default();
                let mut draft = drafts.start(&name, Properties { hidden, from_1904: stylesheet.from_1904 });
                let names = table::read(&mut xml, &mut stylesheet, &mut draft)?;
                drafts.workbook.names.extend(names.iter().filter_map(named_range));
                drafts.add(draft)?;
            }
            _ => stylesheet.read(element, &mut xml)?,
        }
    }
    Ok(())
}

/// `$Report.$D$2:.$D$4` as `Report!$D$2:$D$4`.
fn named_range(element: &Element) -> Option<(String, String)> {
    let (name, address) = (element.get("table:name")?.into(), element.get("table:cell-range-address")?);
    if address.contains("'#") {
        return Some((name, ELSEWHERE.into()));
    }
    let (first, last) =
        address.rsplit_once(':').filter(|(first, _)| first.contains('.')).unwrap_or((&address, &address));
    let (sheet, first) = first.trim_start_matches('$').rsplit_once('.')?;
    let (last_sheet, last) = last.trim_start_matches('$').rsplit_once('.').unwrap_or(("", last));
    ["", sheet].contains(&last_sheet).then(|| (name, format!("{sheet}!{first}:{last}")))
}
