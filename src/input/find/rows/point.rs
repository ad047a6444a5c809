//! One point from its lines: each field's cells, with their units.

use std::collections::HashSet;

use super::{Field, Log, Table, UnitSource, is_value};
use crate::diagnostic::{Diagnostic, quoted};
use crate::input::cell_units;
use crate::input::find::headers::Column;
use crate::input::find::nodes::Nodes;
use crate::input::tree::{Node, Raw, folded};
use crate::job::ReadingKey;
use crate::number::Named;

impl Table<'_> {
    /// The field's filled cells in these lines, each with its unit. A merged cell counts once.
    fn gather(&self, lines: &[u32], field: &Field) -> Vec<Node> {
        let mut nodes: Vec<Node> = Vec::new();
        for (line, (position, source)) in
            lines.iter().flat_map(|line| field.positions.iter().map(move |position| (*line, position)))
        {
            let is_new =
                |node: &Node| self.grid.line_of(&node.at) == line || !nodes.iter().any(|known| known.at == node.at);
            if let Some(node) = self.grid.node(line, *position).filter(is_new).and_then(|node| self.unmarked(node)) {
                let node = translated(node, field);
                nodes.push(if node.is_dash() {
                    node
                } else {
                    without_brackets(self.with_unit(node, source, line, lines[0]), field)
                });
            }
        }
        nodes
    }

    /// The cell without the marks that are explained; `None` if that is all it has.
    fn unmarked(&self, mut node: Node) -> Option<Node> {
        if let Raw::Text(text) = &mut node.raw
            && self.without_known_marks(text).len() < text.len()
        {
            *text = Some(self.without_known_marks(text)).filter(|rest| !rest.is_empty())?.to_owned();
        }
        Some(node)
    }

    /// The field's value in one line.
    pub fn value(&self, line: u32, field: &Field) -> Option<Node> {
        value(field, &self.gather(&[line], field))
    }

    /// Keeps what these lines hold for the fields that are filled down.
    pub(super) fn carry(&self, lines: &[u32], carried: &mut [Vec<Node>]) {
        for (field, carried) in self.fields.iter().zip(carried).filter(|(field, _)| field.fill_down) {
            let cells = self.gather(lines, field);
            if !cells.is_empty() {
                *carried = cells;
            }
        }
    }

    fn with_unit(&self, mut node: Node, source: &UnitSource, line: u32, first: u32) -> Node {
        let unit = match source {
            UnitSource::None => return node,
            UnitSource::Fixed(unit) => unit.clone(),
            UnitSource::Beside(position) => {
                let cell = self
                    .grid
                    .node(line, *position)
                    .or_else(|| self.grid.node(first, *position))
                    .filter(|cell| !cell.is_dash());
                match cell.as_ref().map(|cell| (cell, cell.as_text())) {
                    Some((_, Some(text))) => cell_units::unit_in_cell(self.without_known_marks(text)).to_owned(),
                    Some((cell, None)) => {
                        return Node::fault(cell.unexpected("a unit", "write the unit as text"), &cell.at);
                    }
                    None if node.unit.is_some()
                        || matches!(&node.raw, Raw::Text(text) if !text.trim().ends_with(|c: char| c.is_ascii_digit())) =>
                    {
                        return node;
                    }
                    None => {
                        return Node::fault(
                            Diagnostic::error("the unit's cell is empty")
                                .hint(format!("fill in the unit of {}", node.at.short())),
                            &self.grid.location(line, *position),
                        );
                    }
                }
            }
        };
        match &node.unit {
            Some(own) if !cell_units::agree(own, &unit) => {
                let message = format!("the cell's format shows `{own}`, but its unit is given as `{unit}`");
                node.raw = Raw::Fault(Diagnostic::error(message).hint("make the two agree"));
            }
            _ => node.unit = cell_units::combined(node.unit.take(), Some(&unit)),
        }
        node
    }

    pub(super) fn point(
        &self,
        lines: &[u32],
        used: &HashSet<u32>,
        carried: &[Vec<Node>],
        log: &mut Log,
    ) -> Option<Node> {
        let own: Vec<Vec<Node>> = self.fields.iter().map(|field| self.gather(lines, field)).collect();
        let of = |keep: fn(&Field) -> bool| {
            self.fields.iter().zip(&own).filter(move |(field, _)| keep(field)).flat_map(|(_, cells)| cells)
        };
        let place = self.grid.describe(lines[0], lines[lines.len() - 1]);
        let observed: Vec<&Node> = of(|field| field.is_reading() && !field.is_set_point()).collect();
        let Some(at) = of(Field::is_reading).find(|cell| !cell.is_dash()).map(|cell| cell.at.clone()) else {
            // Formulas that were copied down show zeros and errors in rows that are not in use.
            let typed = of(|field| field.path[0] == "uncertainty" && !field.fill_down)
                .find(|cell| !cell.is_dash() && !cell.computed && self.grid.line_of(&cell.at) == lines[0]);
            if let Some(cell) = typed.filter(|_| observed.is_empty()) {
                return Some(Node::fault(half_filled("an uncertainty but no readings"), &cell.at));
            }
            log.notes.push(format!("{place}: skipped, no readings"));
            return None;
        };
        let lacks_a_reading =
            of(|field| field.is_reading() && !field.is_set_point() && !field.may_be_empty).next().is_some();
        if lacks_a_reading && observed.iter().all(|cell| cell.is_dash()) {
            log.notes.push(format!("{place}: skipped, its readings are dashes"));
            log.problems.push(
                Diagnostic::warning("this point is left out, because its readings are dashes")
                    .at(&at)
                    .hint("fill them in if it was measured"),
            );
            return None;
        }

        let is_filled = |index: &usize| !own[*index].is_empty() || !carried[*index].is_empty();
        let filled: Vec<&str> =
            (0..own.len()).filter(is_filled).map(|index| self.fields[index].path[0].as_str()).collect();
        let mut point = Node::table(&at);
        for ((field, own), carried) in self.fields.iter().zip(&own).zip(carried.iter()) {
            let cells = if own.is_empty() { carried } else { own };
            if cells.is_empty() {
                if self.is_needed(field, &filled) {
                    let empty = self.grid.location(lines[0], field.positions[0].0);
                    point.insert(
                        &field.path,
                        &field.at,
                        Node::fault(half_filled(&format!("no `{}`", field.name())), &empty),
                    );
                }
            } else if let Some(value) = value(field, cells) {
                point.insert(&field.path, &field.at, value);
            }
            let blank = field
                .positions
                .iter()
                .find(|(position, _)| used.contains(position) && self.grid.node(lines[0], *position).is_none());
            if let Some((position, _)) = blank.filter(|_| !own.is_empty() && lines.len() == 1) {
                let warning = Diagnostic::warning(format!(
                    "a reading of `{}` is empty, so this point has fewer than others",
                    field.name()
                ));
                log.problems.push(
                    warning
                        .at(&self.grid.location(lines[0], *position))
                        .hint("fill it in, or write --- if it was not taken"),
                );
            }
        }
        Some(point)
    }

    /// Whether an empty cell of this field leaves the line half filled, given the keys that are `filled`.
    fn is_needed(&self, field: &Field, filled: &[&str]) -> bool {
        use ReadingKey::{Falling, Indication, Measured, Nominal, Reference, Rising};
        let has = |keys: &[ReadingKey]| keys.iter().any(|key| filled.contains(&key.name()));
        let is_observed =
            filled.contains(&"inputs") || ReadingKey::ALL.iter().any(|key| !key.is_set_point() && has(&[*key]));
        let table_has_reference = self.fields.iter().any(|other| other.reading_key() == Some(Reference));
        match (field.reading_key(), field.path[0].as_str()) {
            _ if field.may_be_empty => false,
            _ if field.is_quantity => true,
            (Some(Reference), _) => !has(&[Nominal, Measured]) || has(&[Indication, Rising]),
            (Some(Nominal), _) => !has(&[Reference, Indication]) && !table_has_reference,
            (Some(Rising | Falling), _) => has(&[Rising, Falling]) || !is_observed,
            (None, "unit" | "stage") => true,
            (None, "k") => filled.contains(&"uncertainty"),
            _ => field.is_reading() && !is_observed,
        }
    }
}

/// An extra column prints its unit as it is written, and `(nm)` under a header is `nm`.
fn without_brackets(mut cell: Node, field: &Field) -> Node {
    let inner = cell.unit.as_deref().and_then(|unit| unit.strip_prefix('(')?.strip_suffix(')'));
    if let Some(unit) = inner.filter(|unit| field.path[0] == "extra" && !unit.contains('(')) {
        cell.unit = Some(unit.into());
    }
    cell
}

/// What the field's `map` makes of a text.
fn translated(cell: Node, field: &Field) -> Node {
    let Raw::Text(text) = &cell.raw else { return cell };
    match field.map.get(&folded(text)) {
        Some(entry) => Node::new(entry.node.raw.clone(), &cell.at),
        None if field.map.is_empty() || is_value(&cell) || cell.is_dash() => cell,
        None => {
            let mut known: Vec<String> = field.map.values().map(|entry| quoted(&entry.key)).collect();
            known.sort();
            let error = Diagnostic::error(format!("{} is not in the `map` of `{}`", cell.describe(), field.name()));
            Node::fault(error.hint(format!("correct the cell, or add it to {}", known.join(", "))), &cell.at)
        }
    }
}

fn half_filled(what: &str) -> Diagnostic {
    Diagnostic::error(format!("the point is half filled: it has {what}"))
        .hint("complete it or clear it; --- marks a cell that is empty on purpose, and a layout's fill_down = true repeats the cell before")
}

/// The field's value from its cells; `None` if all are dashes.
fn value(field: &Field, cells: &[Node]) -> Option<Node> {
    let cells: Vec<Node> = cells.iter().filter(|cell| !cell.is_dash()).cloned().collect();
    let first = cells.first()?;
    let is_list = field.is_quantity || Column::is_list(&field.path);
    // A set point that is repeated in every line of a block is one value, not several readings.
    let is_one = (!is_list || field.is_set_point() && field.positions.len() == 1)
        && cells.iter().all(|cell| cell.same_as(first));
    Some(match cells.iter().skip(1).find(|cell| !cell.same_as(first)) {
        _ if is_one || cells.len() == 1 => first.clone(),
        Some(other) if !is_list => {
            let message = format!(
                "`{}` has two values for one point: {} and {}",
                field.name(),
                first.describe(),
                other.describe()
            );
            Node::fault(
                Diagnostic::error(message).hint("keep one; in a layout, check `block` and the field's columns; halves side by side are a [[series.table]] each"),
                &other.at,
            )
        }
        _ => Node::new(Raw::List(cells.clone()), &first.at),
    })
}
