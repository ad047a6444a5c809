//! A fact as a pointer that will find it in the next copy of the form too.

use super::{Fact, Value, label_of, needs_digits};
use crate::diagnostic::quoted;
use crate::input::cell_units;
use crate::input::find::propose::places::trial;
use crate::input::find::propose::plan::{Entry, inline, pointer, string};
use crate::input::find::propose::sentences::Part;
use crate::input::find::propose::spots::Spot;
use crate::spreadsheet::Workbook;

type Pair = (&'static str, String);

struct Writer<'a> {
    fact: &'a Fact<'a>,
    workbook: &'a Workbook,
}

/// By its label if that finds this very cell, and else by the cell.
pub fn entry(fact: &Fact, workbook: &Workbook) -> Entry {
    let writer = Writer { fact, workbook };
    let doubt = if fact.certainty < 0.5 { "; the label may mean something else" } else { "" };
    let comment = |cell: &Spot| format!("{} {}{doubt}", cell.address, quoted(&fact.value()));
    let entry = match &fact.value {
        Value::Within(part) => Entry::new(&fact.key, writer.to_part(part), comment(fact.label)),
        Value::Cells(cells) if cells.is_empty() => {
            let comment = format!("{} has no value here; say which `column` holds it", fact.label.address);
            Entry::new(&fact.key, writer.by_label(writer.whole_label(), None), comment).off()
        }
        Value::Cells(cells) => Entry::new(&fact.key, writer.to_cells(cells), comment(cells[0])),
    };
    // Digits bear a doubtful label out. Any words would fit it.
    if fact.certainty < 0.5 && !needs_digits(&fact.key) && !fact.identifies() { entry.off() } else { entry }
}

impl Writer<'_> {
    fn sheet(&self) -> &str {
        &self.fact.rows.grid.sheet().name
    }

    fn in_sheet(&self) -> Option<Pair> {
        (self.workbook.sheets.len() > 1).then(|| ("sheet", string(self.sheet())))
    }

    fn whole_label(&self) -> &str {
        self.fact.label.text.trim_end_matches([':', '：', ' '])
    }

    fn by_label(&self, label: &str, more: Option<Pair>) -> String {
        inline(&[("label", string(label))].into_iter().chain(more).chain(self.in_sheet()).collect::<Vec<_>>())
    }

    fn finds(&self, pointer: &str, cell: &Spot) -> bool {
        let wanted = self.fact.rows.grid.location(cell.line, cell.position);
        trial(&format!("fact = {pointer}"), self.workbook).is_some_and(|(tree, log)| {
            log.problems.is_empty() && tree.get("fact").is_some_and(|node| node.at == wanted)
        })
    }

    fn to_part(&self, part: &Part) -> String {
        let cell = self.fact.label;
        let is_all_after_colon = cell.text.split_once([':', '：']).is_some_and(|(_, rest)| rest.trim() == part.value());
        let by_label =
            Some(self.by_label(label_of(cell), None)).filter(|own| is_all_after_colon && self.finds(own, cell));
        by_label.unwrap_or_else(|| part.pointer(self.sheet(), &cell.address))
    }

    fn to_cells(&self, cells: &[&Spot]) -> String {
        let (first, last, rows) = (cells[0], cells[cells.len() - 1], self.fact.rows);
        if cells.len() > 2 || cells.get(1).is_some_and(|second| second.as_unit().is_none()) {
            let between = if self.fact.is_date() { "-" } else { " " };
            let pattern = cells.iter().map(|cell| format!("{{{}}}", cell.address)).collect::<Vec<_>>().join(between);
            return inline(&[("text", string(&pattern))].into_iter().chain(self.in_sheet()).collect::<Vec<_>>());
        }
        let unit = self.label_unit(cells).map(|unit| ("unit", string(unit)));
        let column = ("column", string(&rows.position_name(first.position)));
        let has_more_beyond = rows.own(first.line).any(|spot| spot.position > last.position);
        let ways = match first.line == self.fact.label.line {
            // Left empty in another copy, the value would be the next label.
            true if has_more_beyond && unit.is_none() => vec![Some(column), None],
            true => vec![unit.clone(), Some(column)],
            false => vec![Some(("below", "true".to_owned()))],
        };
        let unit = cells.get(1).and_then(|cell| cell.as_unit()).map(|unit| ("unit", string(unit))).or(unit);
        let by_cell =
            || inline(&[("cell", pointer(self.sheet(), &first.address))].into_iter().chain(unit).collect::<Vec<_>>());
        let mut by_labels = ways.into_iter().map(|more| self.by_label(self.whole_label(), more));
        by_labels.find(|own| self.finds(own, first)).unwrap_or_else(by_cell)
    }

    /// `Temperature [°C]` beside a bare number.
    fn label_unit(&self, cells: &[&Spot]) -> Option<&str> {
        let is_bare = matches!(cells, [only] if only.value().is_some() && only.unit.is_none());
        let unit = cell_units::split_unit(label_of(self.fact.label))?.1;
        (is_bare && self.fact.key.starts_with("environment.") && cell_units::is_unit_or_percentage(unit))
            .then_some(unit)
    }
}
