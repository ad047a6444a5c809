//! The styles part.

use std::collections::HashMap;

use super::text;
use crate::diagnostic::Fallible;
use crate::spreadsheet::conditional::Effect;
use crate::spreadsheet::style::Styles;
use crate::spreadsheet::xml::{Element, Xml};

pub struct Stylesheet {
    pub styles: Styles,
    /// What conditional formatting may set.
    pub effects: Vec<Effect>,
}

impl Stylesheet {
    pub fn read(part: &str) -> Fallible<Self> {
        let (mut xml, mut codes, mut fonts, mut styles) = (Xml::new(part), HashMap::new(), Vec::new(), Vec::new());
        let mut differences = None;
        while let Some(element) = xml.open()? {
            match element.local_name() {
                "numFmt" => codes.extend(element.parsed("numFmtId").zip(code(&element))),
                "fonts" => fonts = xml.tree(element)?.children().map(text::font).collect(),
                "cellXfs" => {
                    let ids = |xf: &Element| (xf.parsed("numFmtId").unwrap_or(0), xf.parsed("fontId").unwrap_or(0));
                    styles = xml.tree(element)?.all("xf").map(ids).collect();
                }
                "dxfs" => differences = Some(xml.tree(element)?),
                "extLst" => xml.skip()?,
                _ => {}
            }
        }
        let styles = Styles::new(&styles, codes, fonts);
        let effects = differences.iter().flat_map(Element::children).map(|dxf| effect(dxf, &styles)).collect();
        Ok(Self { styles, effects })
    }
}

fn code(format: &Element) -> Option<String> {
    format.get("formatCode").filter(|code| !code.is_empty()).map(Into::into)
}

pub fn effect(dxf: &Element, styles: &Styles) -> Effect {
    let format = dxf.child("numFmt").and_then(|format| match code(format) {
        Some(code) => Some(code.as_str().into()),
        None => format.parsed("numFmtId").map(|id| styles.numbered(id)),
    });
    Effect { format, struck: dxf.child("font").and_then(text::struck) }
}
