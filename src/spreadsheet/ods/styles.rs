//! The styles of cells, of text and of sheets.

use std::collections::{HashMap, HashSet};

use super::number_style::NumberStyle;
use crate::diagnostic::Fallible;
use crate::spreadsheet::conditional::Effect;
use crate::spreadsheet::font::{Font, Position, is_symbol};
use crate::spreadsheet::style::NumberFormat;
use crate::spreadsheet::xml::{Element, Xml};

/// The style of a cell that names none.
pub const DEFAULT: &str = "Default";
const MAX_ANCESTORS: usize = 32;

/// What a style says itself. The rest comes from its parent.
#[derive(Default)]
struct Declared {
    parent: Option<String>,
    number_style: Option<String>,
    is_symbol: Option<bool>,
    position: Option<Position>,
    is_struck: Option<bool>,
    maps: Vec<Map>,
}

/// Conditional formatting as the standard has it, in a cell's style.
pub struct Map {
    pub condition: String,
    pub style: String,
    pub origin: String,
}

#[derive(Clone, Copy)]
pub enum Family {
    Cell,
    Text,
}

#[derive(Default)]
pub struct Stylesheet {
    cells: HashMap<String, Declared>,
    texts: HashMap<String, Declared>,
    /// The names of cell styles, by the names that the user sees.
    names: HashMap<String, String>,
    numbers: HashMap<String, NumberStyle>,
    formats: HashMap<String, NumberFormat>,
    symbol_faces: HashSet<String>,
    hidden_sheets: HashSet<String>,
    /// Dates count from 1904, and not from 1900.
    pub from_1904: bool,
    pub general: NumberFormat,
}

impl Stylesheet {
    /// Takes in the element that has just opened, if it is a style.
    pub fn read<'a>(&mut self, element: Element<'a>, xml: &mut Xml<'a>) -> Fallible<()> {
        let Some(name) = element.get("style:name").map(String::from) else { return Ok(()) };
        match element.name() {
            "style:font-face" if element.get("font-family").is_some_and(|family| is_symbol(&family)) => {
                self.symbol_faces.insert(name);
            }
            "style:style" => self.declare(name, &xml.tree(element)?),
            kind if kind.starts_with("number:") => {
                self.numbers.insert(name, NumberStyle::read(&xml.tree(element)?));
            }
            _ => {}
        }
        Ok(())
    }

    fn declare(&mut self, name: String, style: &Element) {
        if style.child("table-properties").is_some_and(|table| table.get("display").as_deref() == Some("false")) {
            self.hidden_sheets.insert(name);
            return;
        }
        let text = |name: &str| style.child("text-properties").and_then(|properties| properties.get(name));
        let map = |map: &Element| {
            let get = |name: &str| map.get(name).unwrap_or_default().into();
            Map { condition: get("condition"), style: get("apply-style-name"), origin: get("base-cell-address") }
        };
        let face = text("font-name").or_else(|| text("font-family"));
        let line = text("text-line-through-style").or_else(|| text("text-line-through-type"));
        let declared = Declared {
            parent: style.get("parent-style-name").map(Into::into),
            number_style: style.get("data-style-name").map(Into::into),
            is_symbol: face.map(|face| is_symbol(&face) || self.symbol_faces.contains(&*face)),
            position: text("text-position").map(|offset| position(&offset)),
            is_struck: line.map(|line| line != "none"),
            maps: style.all("map").map(map).collect(),
        };
        if style.get("family").as_deref() == Some("text") {
            self.texts.insert(name, declared);
        } else if matches!(style.get("family").as_deref(), Some("table-cell") | None) {
            self.names.extend(style.get("display-name").map(|shown| (shown.into(), name.clone())));
            self.cells.insert(name, declared);
        }
    }

    pub fn hides_sheet(&self, name: &str) -> bool {
        self.hidden_sheets.contains(name)
    }

    /// A style and its ancestors.
    fn lineage(&self, family: Family, name: &str) -> impl Iterator<Item = (&String, &Declared)> {
        let styles = match family {
            Family::Cell => &self.cells,
            Family::Text => &self.texts,
        };
        let first = styles.get_key_value(name);
        std::iter::successors(first, |(_, style)| styles.get_key_value(style.parent.as_ref()?)).take(MAX_ANCESTORS)
    }

    /// The font that a style makes of the one around it.
    pub fn font(&self, family: Family, name: &str, around: Font) -> Font {
        let styles = || self.lineage(family, name).map(|(_, style)| style);
        Font {
            is_symbol: styles().find_map(|style| style.is_symbol).unwrap_or(around.is_symbol),
            position: styles().find_map(|style| style.position).unwrap_or(around.position),
            is_struck: styles().find_map(|style| style.is_struck).unwrap_or(around.is_struck),
        }
    }

    /// The number format of a cell style, if it has one.
    pub fn format(&mut self, name: &str) -> Option<NumberFormat> {
        self.number_format(self.number_style(name)?.clone())
    }

    fn number_style(&self, name: &str) -> Option<&String> {
        self.lineage(Family::Cell, name).find_map(|(_, style)| style.number_style.as_ref())
    }

    pub fn has_fixed_date(&self, name: &str) -> bool {
        self.number_style(name).and_then(|name| self.numbers.get(name)).is_some_and(|style| style.is_fixed_date)
    }

    fn number_format(&mut self, name: String) -> Option<NumberFormat> {
        let style = self.numbers.get(&name)?;
        let parsed = || style.code(&self.numbers).map_or(NumberFormat::UNKNOWN, |code| code.as_str().into());
        Some(self.formats.entry(name).or_insert_with(parsed).clone())
    }

    pub fn maps(&self, name: &str) -> &[Map] {
        self.cells.get(name).map_or(&[], |style| &style.maps)
    }

    /// What a style changes when a condition applies it.
    pub fn effect(&mut self, name: &str) -> Effect {
        let name = self.names.get(name).map_or(name, String::as_str);
        let styles =
            || self.lineage(Family::Cell, name).take_while(|(name, _)| *name != DEFAULT).map(|(_, style)| style);
        let struck = styles().find_map(|style| style.is_struck);
        let number_style = styles().find_map(|style| style.number_style.clone());
        Effect { format: number_style.and_then(|name| self.number_format(name)), struck }
    }
}

/// `super 58%`, `-33% 58%` or `0% 100%`.
fn position(offset: &str) -> Position {
    let height = offset.split_whitespace().next().unwrap_or_default();
    let percent: f64 = height.trim_end_matches('%').parse().unwrap_or(0.0);
    match height {
        _ if height == "super" || percent > 0.0 => Position::Raised,
        _ if height == "sub" || percent < 0.0 => Position::Lowered,
        _ => Position::Baseline,
    }
}
