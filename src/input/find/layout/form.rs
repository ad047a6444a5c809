//! `[form]`: the texts that a layout was made for. A copy of the form in which they differ is refused, not misread.

use std::collections::HashSet;

use indexmap::IndexMap;

use crate::diagnostic::{Diagnostic, Located, Location, Place, column_letters, quoted};
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::Table;
use crate::input::find::used::{UsedCell, cells_below};
use crate::input::keys::FACTS;
use crate::input::tree::{Node, folded};
use crate::spreadsheet::{Axis, Workbook};

const MAX_HEADER_LINES: u32 = 9;
const LABEL: &str = "label of ";

/// Each text, under the name of its place.
pub type Landmarks = IndexMap<String, Located<String>>;

pub struct Survey<'a> {
    workbook: &'a Workbook,
    /// The cells that facts come from. What they hold changes from copy to copy.
    facts: Vec<UsedCell>,
    pub landmarks: Landmarks,
}

impl<'a> Survey<'a> {
    /// Starts with the label to the left of each fact.
    pub fn new(workbook: &'a Workbook, layout: &Node) -> Self {
        let mut survey = Self { workbook, facts: cells_below(layout, ""), landmarks: Landmarks::new() };
        let is_single = |fact: &&UsedCell| FACTS.iter().any(|table| fact.key.split('.').next() == Some(table.name));
        for fact in survey.facts.iter().filter(is_single) {
            if let Some(label) = survey.label(&fact.at) {
                survey.landmarks.entry(format!("{LABEL}{}", fact.key)).or_insert(label);
            }
        }
        survey
    }

    fn label(&self, at: &Location) -> Option<Located<String>> {
        let Place::Cell { sheet, row, column } = &at.place else { return None };
        let grid = self.workbook.sheets.iter().find(|own| own.name == *sheet)?.rows();
        let to_the_left = grid.nodes(*row).take_while(|(position, _)| position < column).map(|(_, cell)| cell);
        let label = to_the_left.filter(|cell| cell.as_text().is_some_and(|text| !folded(text).is_empty())).last()?;
        let is_value = self.facts.iter().any(|fact| fact.at == label.at) || label.as_text()?.contains(char::is_numeric);
        (!is_value).then(|| Located { value: label.as_text().unwrap_or_default().into(), at: label.at })
    }

    /// What stands above each of the table's columns, up to an empty line, a fact or another table.
    pub fn add_headers(&mut self, number: usize, table: &Table, all: &[&Table]) {
        let (grid, is_across) = (table.grid, table.grid.position_axis() == Axis::Rows);
        let on_sheet = |at: &Location| {
            matches!(&at.place, Place::Cell { sheet, .. } if *sheet == grid.sheet().name) || grid.is_csv()
        };
        let of_facts: HashSet<u32> = self
            .facts
            .iter()
            .filter(|fact| !is_across && on_sheet(&fact.at))
            .map(|fact| grid.line_of(&fact.at))
            .collect();
        let is_others = |line: u32| {
            let above = |other: &&&Table| {
                std::ptr::eq(other.grid.sheet(), grid.sheet()) && (other.first..=other.last).contains(&line)
            };
            all.iter().filter(above).any(|other| other.looks_like_point(line))
        };
        let reach = match (is_across, table.positions().min(), table.positions().max()) {
            (true, Some(first), Some(last)) => first..=last + 1,
            _ => table.reach.clone(),
        };
        let cells = |line: u32| grid.nodes(line).filter(|(position, _)| reach.contains(position)).collect::<Vec<_>>();
        let lines = (table.first.saturating_sub(MAX_HEADER_LINES)..table.first).rev();
        let lines = lines.take_while(|line| !of_facts.contains(line) && !is_others(*line)).map(cells);
        let header: Vec<_> = lines.skip_while(Vec::is_empty).take_while(|cells| !cells.is_empty()).collect();
        for (position, cell) in header.into_iter().rev().flatten() {
            let place = if is_across {
                format!("row {}", position + 1)
            } else {
                format!("column {}", column_letters(position))
            };
            let text = cell.as_text().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
            let known = self.landmarks.entry(format!("table {number}, {place}"));
            known
                .and_modify(|above| above.value += &format!(" {text}"))
                .or_insert(Located { value: text, at: cell.at });
        }
    }

    /// A unit that the layout names, where the sheet names it too.
    pub fn add_unit(&mut self, number: usize, unit: &Node, table: &Table) {
        let Some(own) = unit.as_text().filter(|_| !unit.at.is_tabular()) else { return };
        let names_it =
            |text: &str| text.split(|c: char| c.is_whitespace() || "()[]（）:：,".contains(c)).any(|word| word == own);
        if let Some((line, position, _)) = table.grid.texts().find(|(.., text)| names_it(text)) {
            let at = table.grid.location(line, position);
            self.landmarks.insert(format!("table {number}, unit"), Located { value: own.into(), at });
        }
    }
}

/// How a workbook stands to the form that its layout was made for.
#[derive(Clone, Default)]
pub struct Likeness {
    /// The share of the expected texts that it has.
    pub share: f64,
    pub differences: Vec<Diagnostic>,
}

pub fn compare(expected: &Node, found: &Landmarks, workbook: &Workbook) -> Likeness {
    let expected: IndexMap<&String, &str> =
        expected.entries().iter().map(|entry| (&entry.key, entry.node.as_text().unwrap_or_default())).collect();
    let shown = |text: Option<&str>| text.map_or("empty".into(), quoted);
    let (mut same, mut differences) = (0, Vec::new());
    for place in expected.keys().copied().chain(found.keys().filter(|place| !expected.contains_key(place))) {
        let (then, now) = (expected.get(place).copied(), found.get(place));
        // Letter case counts, as in mV and MV.
        if then.zip(now).is_some_and(|(then, now)| then == now.value) {
            same += 1;
        } else if !place.starts_with(LABEL) || (then.is_some() && now.is_some()) {
            let message = format!(
                "the form has changed: {place} was {} and is {} now",
                shown(then),
                shown(now.map(|now| now.as_str()))
            );
            let hint =
                "check that the layout still reads the right cells; then correct or remove this line of its [form]";
            differences.push(Diagnostic::error(message).at(now.map_or(&workbook.at, |now| &now.at)).hint(hint));
        }
    }
    Likeness { share: f64::from(same) / expected.len().max(1) as f64, differences }
}
