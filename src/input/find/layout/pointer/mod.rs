//! Facts by cell, by defined name, beside a label, or joined by a pattern.

mod label;
mod pattern;

use super::{check_keys, sheet, switch, text};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::cell_units;
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::Log;
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::spreadsheet::{Area, Axis, ELSEWHERE, Workbook, span};
use label::{Search, without_colon};

const KEYS: &[&str] = &[
    "cell",
    "defined_name",
    "label",
    "sheet",
    "text",
    "column",
    "below",
    "after",
    "before",
    "unit",
    "default",
    "optional",
];
/// A range of more cells than this is a table.
const MAX_CELLS: u64 = 10_000;

pub struct Resolver<'a> {
    workbook: &'a Workbook,
    /// Every label that the layout looks for. One is never another's value.
    labels: Vec<String>,
}

fn is_pointer(node: &Node) -> bool {
    // A criterion has a `text` of its own, beside other keys.
    let is_pattern = node.get("text").and_then(Node::as_text).is_some_and(pattern::names_a_cell);
    KEYS[..4].iter().any(|key| node.get(key).is_some()) || (is_pattern && check_keys(node, KEYS).is_ok())
}

fn column(pointer: &Node) -> Fallible<Option<u32>> {
    let Some(letters) = text(pointer, "column")? else { return Ok(None) };
    match span(letters, Axis::Columns)? {
        (first, last) if first == last && pointer.get("label").is_some() => Ok(Some(first)),
        _ => Err(Diagnostic::error("`column` takes one column, and goes with a `label`")
            .hint("write { label = \"Serial no.\", column = \"C\" }")),
    }
}

/// The part of a cell between two texts: `K-7` of `Certificate no. K-7, page 2`.
fn part(cell: Node, after: Option<&str>, before: Option<&str>) -> Fallible<Node> {
    if after.is_none() && before.is_none() {
        return Ok(cell);
    }
    let lacks = |text: &str| {
        Diagnostic::error(format!("{} is not in {}", quoted(text), cell.describe()))
            .at(&cell.at)
            .hint("`after` and `before` look for their text in the cell, in that order; letter case and spacing count")
    };
    let mut rest = cell.as_text().unwrap_or_default();
    if let Some(text) = after {
        rest = rest.split_once(text).ok_or_else(|| lacks(text))?.1;
    }
    if let Some(text) = before {
        // The full stop that ends `U = 2.5 µm.` is the second.
        let cuts_number = |at: &usize| {
            let is_digit = |c: char| c.is_ascii_digit();
            rest[..*at].ends_with(is_digit) && rest[*at..].trim_start_matches(['.', ',']).starts_with(is_digit)
        };
        let end = rest.match_indices(text).map(|(at, _)| at).find(|at| !cuts_number(at)).ok_or_else(|| lacks(text))?;
        rest = &rest[..end];
    }
    Ok(Node { raw: Raw::Text(rest.trim().into()), ..cell.clone() })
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
        let may_be_empty = optional || default.is_some();
        let (label, column) = (text(pointer, "label")?, column(pointer)?);
        let empty = format!("the cell for `{key}` is empty in {}", self.workbook.at);
        let hint = "fill it in, or give the pointer a `default` or optional = true";
        let found = match (text(pointer, "cell")?, text(pointer, "defined_name")?, label, text(pointer, "text")?) {
            (Some(reference), None, None, None) => self.cells(reference, name)?,
            (None, Some(defined), None, None) => self.cells(self.defined(defined, name)?, None)?,
            (None, None, Some(label), None) => {
                let below = switch(pointer, "below")?;
                let search = Search { label, sheet: name, column, below, may_be_absent: may_be_empty };
                match search.run(self.workbook, &self.labels, log)? {
                    label::Found::Value(cell) => cell.into_iter().collect(),
                    label::Found::NextLabel(next) => {
                        let doubt = format!(
                            "{} in {} is taken for another label; say with `column` where the value stands",
                            next.describe(),
                            next.at.short()
                        );
                        log.problems.push(Diagnostic::warning(empty).at(&pointer.at).hint(doubt));
                        return Ok(default.cloned());
                    }
                }
            }
            (None, None, None, Some(text)) => {
                let joined = pattern::join(text, key, &|reference| self.cells(reference, name))?;
                if joined.text.is_some() && !joined.empty.is_empty() && !may_be_empty {
                    let message = format!("{empty}: {}", joined.empty.join(", "));
                    log.problems.push(Diagnostic::warning(message).at(&pointer.at).hint(hint));
                }
                joined.text.into_iter().collect()
            }
            _ => {
                return Err(Diagnostic::error("a pointer needs one of `cell`, `defined_name`, `label` and `text`")
                    .hint("write { cell = \"Report!D2\" }"));
            }
        };
        let (after, before) = (text(pointer, "after")?, text(pointer, "before")?);
        let found: Vec<Node> = found.into_iter().map(|cell| part(cell, after, before)).collect::<Fallible<_>>()?;
        let may_be_empty = may_be_empty || found.iter().any(|cell| without_colon(cell.clone()).is_dash());
        let unit = text(pointer, "unit")?;
        let mut found: Vec<Node> =
            found.into_iter().map(without_colon).filter(|cell| !cell.is_dash() && cell.as_text() != Some("")).collect();
        found.iter_mut().for_each(|cell| cell.unit = cell_units::combined(cell.unit.take(), unit));
        if found.is_empty() && !may_be_empty {
            log.problems.push(Diagnostic::warning(empty).at(&pointer.at).hint(hint));
        }
        Ok(match found.len() {
            0 => default.cloned(),
            1 => found.pop(),
            _ => Some(Node::new(Raw::List(found.clone()), &found[0].at)),
        })
    }

    /// Each sheet may define the same name. Of those, the one that points into the given sheet is meant.
    fn defined(&self, name: &str, sheet_name: Option<&str>) -> Fallible<&str> {
        let names = &self.workbook.names;
        let (prefix, bare) = name.rsplit_once('!').map_or((None, name), |(sheet, bare)| (Some(sheet), bare));
        let mut found: Vec<_> = names.iter().filter(|(own, _)| folded(own) == folded(bare)).collect();
        let prefix = prefix.map(|sheet| sheet.trim_matches('\'').replace("''", "'"));
        if let Some(scope) = prefix.as_deref().or(sheet_name.filter(|_| found.len() > 1)) {
            let scope = &*sheet(self.workbook, Some(scope))?.name;
            found.retain(|(_, reference)| {
                Area::with_sheet(reference).is_ok_and(|(own, _)| own.as_deref() == Some(scope))
            });
        }
        match found[..] {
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
            .hint("name its `sheet`, or point to the `cell` instead")),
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
}
