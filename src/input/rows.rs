//! Reading a table of points from a sheet. Native workbooks, CSV files and layouts all come through here.
//!
//! A *line* is a row, or a column where points run across.

use std::collections::HashSet;

use super::headers::{self, Column};
use super::tree::{Node, Raw, folded};
use super::workbook::Grid;
use crate::diagnostic::{Diagnostic, Location};
use crate::number::Unit;

/// What a row that sums up the others is called.
const SUMMARIES: [&str; 11] =
    ["total", "sum", "mean", "average", "max", "maximum", "summe", "gesamt", "mittelwert", "合计", "平均值"];

/// What reading a file has to say besides the tree.
#[derive(Clone, Default)]
pub struct Log {
    /// For `check --explain`.
    pub notes: Vec<String>,
    pub problems: Vec<Diagnostic>,
}

#[derive(Clone)]
pub enum UnitSource {
    None,
    Fixed(String),
    /// At this position of the same line.
    Beside(u32),
}

#[derive(Clone)]
pub struct Field {
    pub path: Vec<String>,
    /// Where its key is written.
    pub at: Location,
    pub positions: Vec<(u32, UnitSource)>,
    pub fill_down: bool,
}

impl Field {
    pub fn is_reading(&self) -> bool {
        Column::is_reading(&self.path)
    }

    fn name(&self) -> String {
        self.path.join(".")
    }

    /// What the lab set up beforehand, as against what it then observed.
    fn is_set_point(&self) -> bool {
        matches!(self.path[0].as_str(), "reference" | "nominal")
    }
}

/// How many lines make a point.
#[derive(Clone, Copy)]
pub enum Block {
    Lines(u32),
    /// A new point starts wherever this field is filled.
    StartedBy(usize),
}

pub struct Table<'a> {
    pub grid: Grid<'a>,
    pub fields: Vec<Field>,
    pub first: u32,
    pub last: u32,
    pub block: Block,
    /// Lines with a cell that starts with one of these are passed over.
    pub skip: Vec<String>,
}

/// Whether a cell could be data: anything but a text that does not start like a number.
pub fn looks_numeric(node: &Node) -> bool {
    let Raw::Text(text) = &node.raw else { return true };
    text.trim_start_matches(|c: char| c.is_whitespace() || "+-−–±.,<>".contains(c))
        .starts_with(|c: char| c.is_ascii_digit())
}

impl Table<'_> {
    fn cells<'f>(&'f self, line: u32, field: &'f Field) -> impl Iterator<Item = Node> + 'f {
        field.positions.iter().filter_map(move |(position, _)| self.grid.node(line, *position))
    }

    fn readings(&self, line: u32) -> impl Iterator<Item = Node> + '_ {
        self.fields.iter().filter(|field| field.is_reading()).flat_map(move |field| self.cells(line, field))
    }

    /// Whether the line has a number wherever a point has readings.
    pub fn looks_like_point(&self, line: u32) -> bool {
        self.fields
            .iter()
            .filter(|field| field.is_reading())
            .all(|field| self.cells(line, field).any(|cell| looks_numeric(&cell)))
    }

    /// Whether the line could be a header: its reading cells hold words or nothing.
    pub fn looks_like_header(&self, line: u32) -> bool {
        self.readings(line).all(|cell| !looks_numeric(&cell) && !cell.is_dash()) && self.readings(line).next().is_some()
    }

    pub fn is_blank(&self, line: u32) -> bool {
        self.fields.iter().all(|field| self.cells(line, field).next().is_none())
    }

    /// One node for each point. A line that cannot be read gives a fault; one that is passed over, a note.
    pub fn points(&self, log: &mut Log) -> Vec<Node> {
        let mut carried: Vec<Vec<Node>> = vec![Vec::new(); self.fields.len()];
        let blocks = self.blocks(log);
        let is_used = |field: &Field, position: u32| {
            blocks.iter().flatten().any(|line| field.is_reading() && self.grid.node(*line, position).is_some())
        };
        let used: HashSet<u32> = self
            .fields
            .iter()
            .flat_map(|field| {
                field.positions.iter().map(|(position, _)| *position).filter(|position| is_used(field, *position))
            })
            .collect();
        self.warn_if_shifted(&blocks, &used, log);
        blocks.iter().filter_map(|lines| self.point(lines, &used, &mut carried, log)).collect()
    }

    /// An empty position among the readings, with numbers just past the table, is what an inserted column leaves.
    fn warn_if_shifted(&self, blocks: &[Vec<u32>], used: &HashSet<u32>, log: &mut Log) {
        let positions = |only_readings: bool| {
            self.fields
                .iter()
                .filter(move |field| field.is_reading() || !only_readings)
                .flat_map(|field| &field.positions)
                .map(|(position, _)| *position)
        };
        let Some(((empty, last), first)) =
            positions(true).find(|position| !used.contains(position)).zip(positions(false).max()).zip(blocks.first())
        else {
            return;
        };
        if blocks
            .iter()
            .all(|lines| self.grid.node(lines[0], last + 1).is_some_and(|cell| looks_numeric(&cell) && !cell.computed))
        {
            let warning =
                Diagnostic::warning("this reading is empty at every point, and numbers stand just past the table");
            log.problems.push(
                warning
                    .at(&self.grid.location(first[0], empty))
                    .hint("if a row or a column was inserted, correct the layout"),
            );
        }
    }

    /// The lines of each point.
    fn blocks(&self, log: &mut Log) -> Vec<Vec<u32>> {
        let above: HashSet<String> =
            self.grid.texts().filter(|(line, ..)| *line < self.first).map(|(.., text)| folded(text)).collect();
        let (mut blocks, mut next, mut room) = (Vec::<Vec<u32>>::new(), self.first, 0u32);
        for line in self.grid.lines(self.first, self.last) {
            if line > next {
                log.notes.push(format!("{}: skipped, empty", self.grid.describe(next, line - 1)));
            }
            room = room.saturating_sub(line - next);
            next = line + 1;
            let mapped: Vec<Node> = self.fields.iter().flat_map(|field| self.cells(line, field)).collect();
            let is_repeat = |cell: &Node| matches!(&cell.raw, Raw::Text(text) if above.contains(&folded(text)));
            let is_named = |text: &str| self.skip.iter().any(|start| folded(text).starts_with(start));
            let reason =
                if self.grid.positions(line).any(|position| {
                    self.grid.node(line, position).is_some_and(|cell| cell.as_text().is_some_and(is_named))
                }) {
                    "`skip` names it"
                } else if self.looks_like_header(line) && mapped.iter().all(is_repeat) {
                    "it repeats the title or the header"
                } else if mapped.is_empty() {
                    room = room.saturating_sub(1);
                    "nothing in the table's cells"
                } else {
                    let starts = match self.block {
                        Block::Lines(_) => room == 0,
                        Block::StartedBy(index) => {
                            self.cells(line, &self.fields[index]).any(|cell| self.grid.line_of(&cell) == line)
                        }
                    };
                    match blocks.last_mut().filter(|_| !starts) {
                        Some(block) => block.push(line),
                        None => blocks.push(vec![line]),
                    }
                    room = if let (Block::Lines(size), true) = (self.block, starts) {
                        size - 1
                    } else {
                        room.saturating_sub(1)
                    };
                    continue;
                };
            log.notes.push(format!("{}: skipped, {reason}", self.grid.describe(line, line)));
        }
        blocks
    }

    /// The field's filled cells in these lines, each with its unit. A merged cell counts once.
    fn gather(&self, lines: &[u32], field: &Field) -> Vec<Node> {
        let mut nodes: Vec<Node> = Vec::new();
        for (line, (position, source)) in
            lines.iter().flat_map(|line| field.positions.iter().map(move |position| (*line, position)))
        {
            let is_new =
                |node: &Node| self.grid.line_of(node) == line || !nodes.iter().any(|known| known.at == node.at);
            if let Some(node) = self.grid.node(line, *position).filter(is_new) {
                nodes.push(if node.is_dash() { node } else { self.with_unit(node, source, line, lines[0]) });
            }
        }
        nodes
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
                    Some((_, Some(text))) => headers::unit_in_cell(text).to_owned(),
                    Some((cell, None)) => {
                        return Node::fault(cell.unexpected("a unit", "write the unit as text"), &cell.at);
                    }
                    None if node.unit.is_some()
                        || node.as_text().is_some_and(|text| !text.ends_with(|c: char| c.is_ascii_digit())) =>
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
            Some(own) if own != "%" && Unit::new(own) != Unit::new(&unit) => {
                let message = format!("the cell's format shows `{own}`, but its unit is given as `{unit}`");
                node.raw = Raw::Fault(Diagnostic::error(message).hint("make the two agree"));
            }
            Some(_) => {}
            None => node.unit = Some(unit),
        }
        node
    }

    fn point(&self, lines: &[u32], used: &HashSet<u32>, carried: &mut [Vec<Node>], log: &mut Log) -> Option<Node> {
        let own: Vec<Vec<Node>> = self.fields.iter().map(|field| self.gather(lines, field)).collect();
        for ((field, cells), carried) in self.fields.iter().zip(&own).zip(carried.iter_mut()) {
            if field.fill_down && !cells.is_empty() {
                carried.clone_from(cells);
            }
        }
        let of = |keep: fn(&Field) -> bool| {
            self.fields.iter().zip(&own).filter(move |(field, _)| keep(field)).flat_map(|(_, cells)| cells)
        };
        let place = self.grid.describe(lines[0], lines[lines.len() - 1]);
        let observed: Vec<&Node> = of(|field| field.is_reading() && !field.is_set_point()).collect();
        let Some(at) = of(Field::is_reading).find(|cell| !cell.is_dash()).map(|cell| cell.at.clone()) else {
            // Formulas that were copied down show zeros and errors in rows that are not in use.
            let typed = of(|field| field.path[0] == "uncertainty" && !field.fill_down)
                .find(|cell| !cell.is_dash() && !cell.computed && self.grid.line_of(cell) == lines[0]);
            if let Some(cell) = typed.filter(|_| observed.is_empty()) {
                return Some(Node::fault(half_filled("an uncertainty but no readings"), &cell.at));
            }
            log.notes.push(format!("{place}: skipped, no readings"));
            return None;
        };
        if !observed.is_empty() && observed.iter().all(|cell| cell.is_dash()) {
            log.notes.push(format!("{place}: skipped, its readings are dashes"));
            log.problems.push(
                Diagnostic::warning("this point is left out, because its readings are dashes")
                    .at(&at)
                    .hint("fill them in if it was measured"),
            );
            return None;
        }

        if let Some(cell) = of(|field| !field.is_reading())
            .find(|cell| cell.as_text().is_some_and(|text| SUMMARIES.contains(&folded(text).as_str())))
        {
            log.problems.push(
                Diagnostic::warning(format!("the row {} is read as a point", cell.describe()))
                    .at(&cell.at)
                    .hint("if it sums up the rows above it, remove it, or name it in the layout's `skip`"),
            );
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
        let has = |keys: &[&str]| keys.iter().any(|key| filled.contains(key));
        let is_observed = has(&["indication", "measured", "rising", "falling", "error", "correction", "inputs"]);
        match field.path[0].as_str() {
            "unit" | "stage" => true,
            "k" => has(&["uncertainty"]),
            "reference" => !has(&["nominal", "measured"]) || has(&["indication", "rising"]),
            "nominal" => {
                !has(&["reference", "indication"]) && !self.fields.iter().any(|other| other.path[0] == "reference")
            }
            "rising" | "falling" => has(&["rising", "falling"]) || !is_observed,
            _ => field.is_reading() && !is_observed,
        }
    }
}

fn half_filled(what: &str) -> Diagnostic {
    Diagnostic::error(format!("the row is half filled: it has {what}"))
        .hint("complete it or clear it; --- marks a cell that is empty on purpose, and a layout's fill_down = true repeats the cell above")
}

/// The field's value from its cells; `None` if all are dashes.
fn value(field: &Field, cells: &[Node]) -> Option<Node> {
    let cells: Vec<Node> = cells.iter().filter(|cell| !cell.is_dash()).cloned().collect();
    let first = cells.first()?;
    let is_list = field.is_reading() || field.path[0] == "weights";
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
                Diagnostic::error(message).hint("keep one; in a layout, check `block` and the field's columns"),
                &other.at,
            )
        }
        _ => Node::new(Raw::List(cells.clone()), &first.at),
    })
}
