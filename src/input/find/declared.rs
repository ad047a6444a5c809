//! The names that a job or its procedure gives to a series' values, which a sheet may then use.

use unicode_normalization::UnicodeNormalization;

use super::procedure::Procedure;
use crate::input::keys::{self, DERIVED, READINGS};
use crate::input::tree::{Node, Raw, folded, key_form};

/// A heading as short as this is a symbol, in which letter case counts.
const SYMBOL_LENGTH: usize = 3;

/// A quantity or a summary value.
#[derive(Clone, Default)]
pub struct Name {
    pub name: String,
    /// One for each language.
    pub headings: Vec<String>,
    pub unit: Option<String>,
    pub has_formula: bool,
    pub has_value: bool,
    pub is_optional: bool,
}

#[derive(Clone, Default)]
pub struct Declared {
    pub quantities: Vec<Name>,
    pub summary: Vec<Name>,
    /// The readings that the series works out by a formula.
    pub formulas: Vec<&'static str>,
    /// The unit of the series' bare numbers.
    pub unit: Option<String>,
    /// The series has a procedure, a formula, or a key that derives something.
    pub derives: bool,
}

impl Name {
    pub fn may_be_left_out(&self) -> bool {
        self.has_formula || self.has_value || self.is_optional
    }

    fn add(&mut self, definition: &Node) {
        let is_short = !matches!(definition.raw, Raw::Table(_));
        self.has_value |= is_short || definition.get("value").is_some();
        self.has_formula |= definition.get("formula").is_some();
        if let Some(switch) = definition.get("optional") {
            self.is_optional = switch.as_switch() == Some(true);
        }
        self.unit = definition.get("unit").and_then(Node::as_text).map(Into::into).or(self.unit.take());
        self.headings.extend(definition.get("heading").map(in_each_language).unwrap_or_default());
    }
}

impl Declared {
    /// What the series with this id has from the job's procedure.
    pub fn inherited(procedure: &Procedure, id: Option<&str>) -> Self {
        let known = Self { derives: !procedure.all_series().is_empty(), ..Self::default() };
        match procedure.series(id) {
            Some(series) => known.with(series.0),
            None => known,
        }
    }

    /// All that is known of a series in a job or a layout.
    pub fn of(series: &Node, procedure: &Procedure) -> Self {
        Self::inherited(procedure, series.get("id").and_then(Node::as_text)).with(series)
    }

    /// Adds what a series says, over what is known.
    pub fn with(mut self, series: &Node) -> Self {
        for (key, names) in [("quantities", &mut self.quantities), ("summary", &mut self.summary)] {
            for entry in series.get(key).map_or(&[][..], Node::entries) {
                let name = plain(&entry.key);
                let index = names.iter().position(|known| known.name == name).unwrap_or_else(|| {
                    names.push(Name { name, ..Name::default() });
                    names.len() - 1
                });
                names[index].add(&entry.node);
            }
        }
        let readings = READINGS.iter().map(|key| key.name);
        self.formulas.extend(readings.filter(|key| series.get(key).is_some_and(Node::is_formula)));
        self.unit = series.get("unit").and_then(Node::as_text).map(Into::into).or(self.unit);
        let is_derived = |key: &str| keys::find(&[DERIVED], &key_form(key)).is_some();
        self.derives |= series.entries().iter().any(|entry| is_derived(&entry.key)) || has_formula_or_span(series);
        self
    }

    pub fn quantity(&self, name: &str) -> Option<&Name> {
        named(&self.quantities, name)
    }
}

fn has_formula_or_span(node: &Node) -> bool {
    let is_of_span = |text: &str| text.contains('%') && text.to_lowercase().contains("span");
    node.is_formula()
        || node.as_text().is_some_and(is_of_span)
        || node.entries().iter().map(|entry| &entry.node).chain(node.items()).any(has_formula_or_span)
}

/// A text, or each of its translations.
pub fn in_each_language(text: &Node) -> Vec<String> {
    let translations = text.entries().iter().map(|entry| &entry.node);
    translations.chain([text]).filter_map(Node::as_text).map(Into::into).collect()
}

/// As [`folded`], but in its own letter case.
fn plain(text: &str) -> String {
    let visible: String = text.nfc().filter(|c| !['\u{feff}', '\u{200b}', '\u{ad}'].contains(c)).collect();
    visible.split_whitespace().collect::<Vec<_>>().join(" ").trim_end_matches([':', '：', ' ']).into()
}

pub fn named<'a>(names: &'a [Name], text: &str) -> Option<&'a Name> {
    let text = plain(text);
    names.iter().find(|own| own.name == text)
}

/// The one of `names` with this heading: in one language, or in two joined by a slash.
pub fn headed<'a>(names: impl Iterator<Item = &'a Name>, text: &str) -> Option<&'a Name> {
    let is_same = |heading: &str, text: &str| match heading.chars().count() {
        ..=SYMBOL_LENGTH => plain(heading) == plain(text),
        _ => folded(heading) == folded(text),
    };
    let has = |name: &Name, text: &str| name.headings.iter().any(|heading| is_same(heading, text));
    let mut found = names.filter(|name| has(name, text) || text.split(" / ").all(|part| has(name, part)));
    found.next().filter(|_| found.next().is_none())
}
