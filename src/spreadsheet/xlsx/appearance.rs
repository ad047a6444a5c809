//! How an xlsx file looks: widths, bold type, fills, borders and alignment.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;

use super::{Book, USUAL_PART};
use crate::diagnostic::Fallible;
use crate::spreadsheet::Area;
use crate::spreadsheet::package::{Package, take_worksheet};
use crate::spreadsheet::xml::{Element, Xml};

/// Beyond so many cells with a look of their own, the rest of a sheet is drawn plain.
const MAX_LOOKS: usize = 300_000;
/// The colours of Office's usual theme, in the order in which cells count them.
const THEME: [u32; 10] =
    [0xffffff, 0x000000, 0xe7e6e6, 0x44546a, 0x4472c4, 0xed7d31, 0xa5a5a5, 0xffc000, 0x5b9bd5, 0x70ad47];

#[derive(Clone, Default, PartialEq, Serialize)]
pub struct Look {
    bold: bool,
    italic: bool,
    border: bool,
    wraps: bool,
    /// Red, green and blue.
    fill: Option<[u8; 3]>,
    align: Option<&'static str>,
}

#[derive(Default)]
pub struct SheetAppearance {
    pub widths: Vec<(u32, u32, f32)>,
    /// By row and column.
    pub looks: BTreeMap<(u32, u32), usize>,
}

#[derive(Default)]
pub struct Appearance {
    pub sheets: HashMap<String, SheetAppearance>,
    pub looks: Vec<Look>,
}

impl Appearance {
    pub fn read(bytes: &[u8]) -> Fallible<Self> {
        let mut package = Package::open(bytes)?;
        let book = Book::read(&package.text(USUAL_PART)?)?;
        let mut relations = package.relations(USUAL_PART)?;
        let mut appearance = Self { sheets: HashMap::new(), looks: looks(&package.text("xl/styles.xml")?)? };
        for (name, id, _) in book.sheets {
            if let Some(part) = take_worksheet(&mut relations, &id)? {
                appearance.sheets.insert(name, sheet(&package.text(&part)?, &appearance.looks)?);
            }
        }
        Ok(appearance)
    }
}

fn sheet(part: &str, looks: &[Look]) -> Fallible<SheetAppearance> {
    let (mut xml, mut sheet) = (Xml::new(part), SheetAppearance::default());
    let width = |column: &Element| {
        let index = |key| column.parsed::<u32>(key)?.checked_sub(1);
        Some((index("min")?, index("max")?, column.parsed("width")?))
    };
    let look = |cell: &Element| {
        let index =
            cell.parsed("s").filter(|index: &usize| looks.get(*index).is_some_and(|look| *look != Look::default()))?;
        let (_, area) = Area::with_sheet(&cell.get("r")?).ok()?;
        Some(((area.top, area.left), index))
    };
    while let Some(element) = xml.open()?.filter(|_| sheet.looks.len() < MAX_LOOKS) {
        match element.local_name() {
            "col" => sheet.widths.extend(width(&element)),
            "c" => sheet.looks.extend(look(&element)),
            _ => {}
        }
    }
    Ok(sheet)
}

fn looks(part: &str) -> Fallible<Vec<Look>> {
    let mut xml = Xml::new(part);
    let Some(root) = xml.open()? else { return Ok(Vec::new()) };
    let root = xml.tree(root)?;
    let list = |name| root.child(name).into_iter().flat_map(Element::children).collect::<Vec<_>>();
    let (fonts, fills, borders) = (list("fonts"), list("fills"), list("borders"));
    let look = |format: &Element| {
        let index = |key| format.parsed::<usize>(key).unwrap_or(0);
        let has = |name| {
            let switch = fonts.get(index("fontId")).and_then(|font| font.child(name));
            switch.is_some_and(|switch| switch.get("val").is_none() || switch.is_set("val"))
        };
        let alignment = format.child("alignment");
        let side = alignment.and_then(|alignment| alignment.get("horizontal")).unwrap_or_default();
        Look {
            bold: has("b"),
            italic: has("i"),
            border: borders
                .get(index("borderId"))
                .is_some_and(|sides| sides.children().any(|side| side.get("style").is_some())),
            wraps: alignment.is_some_and(|alignment| alignment.is_set("wrapText")),
            fill: fills.get(index("fillId")).and_then(|own| fill(own)),
            align: ["left", "center", "right"].into_iter().find(|known| side.starts_with(known)),
        }
    };
    Ok(list("cellXfs").into_iter().map(look).collect())
}

fn fill(fill: &Element) -> Option<[u8; 3]> {
    let pattern = fill.child("patternFill").filter(|pattern| pattern.get("patternType").as_deref() == Some("solid"))?;
    let colour = pattern.child("fgColor")?;
    let typed = colour.get("rgb").and_then(|digits| u32::from_str_radix(&digits, 16).ok());
    let [_, channels @ ..] = typed.or_else(|| THEME.get(colour.parsed::<usize>("theme")?).copied())?.to_be_bytes();
    // A tint moves the colour towards white, or below zero towards black.
    let tint: f32 = colour.parsed("tint").unwrap_or(0.0);
    let towards = if tint > 0.0 { 255.0 } else { 0.0 };
    Some(channels.map(|channel| (f32::from(channel) * (1.0 - tint.abs()) + towards * tint.abs()) as u8))
}
