//! Facts by cell, by defined name, or beside a label.

use super::{check_keys, sheet, switch, text};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::cell_units;
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::Log;
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::spreadsheet::{Area, ELSEWHERE, Sheet, Workbook};

const KEYS: &[&str] = &["cell", "defined_name", "label", "sheet", "below", "unit", "default", "optional"];
/// A range of more cells than this is a table.
const MAX_CELLS: u64 = 10_000;

pub struct Resolver<'a> {
    workbook: &'a Workbook,
    /// Every label that the layout looks for. One is never another's value.
    labels: Vec<String>,
}

fn is_pointer(node: &Node) -> bool {
    KEYS[..4].iter().any(|key| node.get(key).is_some())
}

impl<'a> Resolver<'a> {
    pub fn new(workbook: &'a Workbook, layout: &Node) -> Self {
        fn labels(node: &Node) -> Vec<String> {
            let own = node.get("label").and_then(Node::as_text).map(folded);
            own.into_iter()
                .chain(node.entries().iter().map(|entry| &entry.node).chain(node.items()).flat_map(labels))
                .collect()
        }
        Self { workbook, labels: labels(layout) }
    }

    /// A summary value's label is not the value of the one before it either.
    pub fn add_labels(&mut self, summary: &Node) {
        self.labels.extend(Self::new(self.workbook, summary).labels);
    }

    /// Replaces the pointers among the values of `table`. One that finds an empty cell goes away.
    pub fn resolve(&self, table: &mut Node, log: &mut Log) {
        let Raw::Table(entries) = &mut table.raw else { return };
        entries.retain_mut(|entry| match &mut entry.node.raw {
            // A point has a `label` of its own.
            Raw::List(points) if key_form(&entry.key) == "points" => {
                points.iter_mut().for_each(|point| self.resolve(point, log));
                true
            }
            // Their keys are the lab's own names, such as `cell`.
            Raw::Table(names)
                if ["summary", "quantities"].contains(&key_form(&entry.key).as_str())
                    && names.iter().all(|name| !matches!(name.node.raw, Raw::Text(_))) =>
            {
                self.resolve(&mut entry.node, log);
                true
            }
            _ => self.value(&entry.key, &mut entry.node, log),
        });
    }

    fn value(&self, key: &str, node: &mut Node, log: &mut Log) -> bool {
        if !is_pointer(node) {
            match &mut node.raw {
                Raw::List(items) => items.retain_mut(|item| self.value(key, item, log)),
                _ => self.resolve(node, log),
            }
            return true;
        }
        match self.follow(key, node, log) {
            Ok(Some(found)) => {
                log.notes.push(format!("{key}: from {}", found.at.short()));
                *node = found;
            }
            Ok(None) => return false,
            Err(error) => node.raw = Raw::Fault(error),
        }
        true
    }

    fn follow(&self, key: &str, pointer: &Node, log: &mut Log) -> Fallible<Option<Node>> {
        check_keys(pointer, KEYS)?;
        let (name, default, optional) = (text(pointer, "sheet")?, pointer.get("default"), switch(pointer, "optional")?);
        let found = match (text(pointer, "cell")?, text(pointer, "defined_name")?, text(pointer, "label")?) {
            (Some(reference), None, None) => self.cells(reference, name)?,
            (None, Some(defined), None) => self.cells(self.defined(defined)?, None)?,
            (None, None, Some(label)) => {
                self.beside(label, name, switch(pointer, "below")?, optional || default.is_some(), log)?
            }
            _ => {
                return Err(Diagnostic::error("a pointer needs one of `cell`, `defined_name` and `label`")
                    .hint("write { cell = \"Report!D2\" }"));
            }
        };
        let unit = text(pointer, "unit")?;
        let mut found: Vec<Node> =
            found.into_iter().map(without_colon).filter(|cell| !cell.is_dash() && cell.as_text() != Some("")).collect();
        found.iter_mut().for_each(|cell| cell.unit = cell_units::combined(cell.unit.take(), unit));
        if found.is_empty() && default.is_none() && !optional {
            let warning =
                Diagnostic::warning(format!("the cell for `{key}` is empty in {}", self.workbook.at)).at(&pointer.at);
            log.problems.push(warning.hint("fill it in, or give the pointer a `default` or optional = true"));
        }
        Ok(match found.len() {
            0 => default.cloned(),
            1 => found.pop(),
            _ => Some(Node::new(Raw::List(found.clone()), &found[0].at)),
        })
    }

    fn defined(&self, name: &str) -> Fallible<&str> {
        let names = &self.workbook.names;
        match names.iter().filter(|(own, _)| folded(own) == folded(name)).collect::<Vec<_>>()[..] {
            [(_, reference)] if reference == ELSEWHERE => {
                Err(Diagnostic::error(format!("the name {} points to a cell in another workbook", quoted(name)))
                    .hint("make it name a cell of this workbook, or point to the `cell` instead"))
            }
            [(_, reference)] => Ok(reference),
            [] => Err(Diagnostic::error(format!("{} has no defined name {}", self.workbook.at, quoted(name)))
                .suggest(name, names.iter().map(|(own, _)| own.as_str()))
                .hint("it must name a cell or a range")),
            _ => Err(Diagnostic::error(format!(
                "the name {} is defined more than once in {}",
                quoted(name),
                self.workbook.at
            ))
            .hint("point to the `cell` instead")),
        }
    }

    fn cells(&self, reference: &str, default_sheet: Option<&str>) -> Fallible<Vec<Node>> {
        let (name, area) = Area::with_sheet(reference)?;
        if area.size() > MAX_CELLS {
            return Err(Diagnostic::error(format!("{} has more than {MAX_CELLS} cells", quoted(reference)))
                .hint("read points with [series.table]"));
        }
        let grid = sheet(self.workbook, name.as_deref().or(default_sheet))?.rows();
        let mut cells: Vec<Node> = area.cells().filter_map(|(row, column)| grid.covering(row, column)).collect();
        cells.dedup_by(|a, b| a.at == b.at);
        Ok(cells)
    }

    /// The next filled cell to the right of the label, or the one below it.
    fn beside(
        &self,
        label: &str,
        name: Option<&str>,
        below: bool,
        optional: bool,
        log: &mut Log,
    ) -> Fallible<Vec<Node>> {
        let sheets: Vec<&Sheet> =
            if name.is_some() { vec![sheet(self.workbook, name)?] } else { self.workbook.sheets.iter().collect() };
        let wanted = folded(label);
        let texts = || {
            sheets
                .iter()
                .flat_map(|sheet| sheet.rows().texts().map(move |(row, column, text)| (*sheet, row, column, text)))
        };
        let mut found: Vec<_> = texts().filter(|(.., text)| folded(text) == wanted).collect();
        let in_one_cell = found.is_empty();
        if in_one_cell {
            found = texts()
                .filter(|(.., text)| text.split_once([':', '：']).is_some_and(|(start, _)| folded(start) == wanted))
                .collect();
        }
        let (sheet, row, column, text) = match found[..] {
            [one] => one,
            [] if optional => return Ok(Vec::new()),
            [] => {
                let missing = Diagnostic::error(format!("the label {} is not in {}", quoted(label), self.workbook.at));
                return Err(missing
                    .suggest(label, texts().map(|(.., text)| text.trim()).filter(|text| text.len() < 80).take(5000))
                    .hint("it must be the whole text of a cell"));
            }
            _ => {
                let places: Vec<String> = found
                    .iter()
                    .take(5)
                    .map(|(sheet, row, column, _)| sheet.rows().location(*row, *column).short())
                    .collect();
                let message = format!(
                    "the label {} is found {} times in {}: {}",
                    quoted(label),
                    found.len(),
                    self.workbook.at,
                    places.join(", ")
                );
                return Err(Diagnostic::error(message).hint("point to the `cell`, or make the label unique"));
            }
        };
        let grid = sheet.rows();
        if in_one_cell {
            let value = text.split_once([':', '：']).map_or("", |(_, value)| value);
            return Ok(vec![Node::new(Raw::Text(value.into()), &grid.location(row, column))]);
        }
        let is_label = |cell: &Node| {
            cell.as_text().is_some_and(|text| text.ends_with([':', '：']) || self.labels.contains(&folded(text)))
        };
        if below {
            return Ok(grid
                .node(sheet.columns().next_position(column, row), column)
                .into_iter()
                .filter(|cell| !is_label(cell))
                .collect());
        }
        let is_colon = |cell: &Node| cell.as_text().is_some_and(|text| folded(text).is_empty());
        let mut cells = grid.nodes(row).filter(|(position, cell)| *position > column && !is_colon(cell));
        let (Some((position, value)), next) = (cells.next().filter(|(_, cell)| !is_label(cell)), cells.next()) else {
            return Ok(Vec::new());
        };
        // Past an empty cell, words with a value of their own are more likely the next label.
        let is_past_gap =
            (grid.next_position(row, column)..position).any(|between| grid.covering(row, between).is_none());
        let could_be_label = |text: &str| {
            !text.starts_with([':', '：'])
                && (text.contains([':', '：']) || (next.is_some() && !text.contains(|c: char| c.is_ascii_digit())))
        };
        if is_past_gap && value.as_text().is_some_and(could_be_label) {
            let warning = Diagnostic::warning(format!(
                "{} is taken as the value of {}, but looks like a label",
                value.describe(),
                quoted(label)
            ));
            log.problems.push(warning.at(&value.at).hint("fill in the empty cell before it, or point to the `cell`"));
        }
        let value = without_colon(value);
        let unit = next
            .filter(|(at, _)| *at == grid.next_position(row, position))
            .and_then(|(_, cell)| cell_units::unit_beside(&value, &cell));
        Ok(vec![Node { unit: unit.or(value.unit.clone()), ..value }])
    }
}

/// Forms often print `: K-2026-0101`.
fn without_colon(mut cell: Node) -> Node {
    if let Raw::Text(text) = &mut cell.raw
        && let Some(value) = text.trim_start().strip_prefix([':', '：'])
    {
        *text = value.trim().into();
    }
    cell
}
