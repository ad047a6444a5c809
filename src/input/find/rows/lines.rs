//! Which lines of a table are points, and which are headers or nothing.

use std::collections::HashSet;

use super::{Block, Field, Log, Table, is_value, looks_numeric};
use crate::diagnostic::Diagnostic;
use crate::input::cell_units;
use crate::input::find::nodes::Nodes;
use crate::input::tree::{Node, Raw, folded};

/// What stands in place of a reading that could not be taken. Such a line is a faulty point, not a header.
const NO_READING: [&str; 12] =
    ["ol", "o.l", "o.l.", "open", "offen", "short", "overload", "ovld", "n/a", "n.a.", "nan", "∞"];

/// The unit in a cell that holds nothing else, as `mV`, `(mV)` and `(± mV)` do.
pub fn unit_alone(cell: &Node) -> Option<&str> {
    let text = cell.as_text().filter(|_| !is_value(cell))?;
    let unit = cell_units::unit_in_cell(text).trim_start_matches(['±', ' ']);
    let before = text.split_once(unit)?.0.trim_matches(|c: char| c.is_whitespace() || "[(（±".contains(c));
    (["", "in"].contains(&before) && cell_units::is_unit_or_percentage(unit)).then_some(unit)
}

impl Table<'_> {
    /// Whether the line has units, and nothing else of its own, in the table's cells.
    pub fn holds_units(&self, line: u32) -> bool {
        let own = |field| self.cells(line, field).filter(|cell| self.grid.line_of(&cell.at) == line && !cell.is_dash());
        // A bare `V` in a column that is filled down holds for the points below it.
        let is_unit = |field: &Field, cell: &Node| {
            unit_alone(cell).is_some_and(|unit| !field.fill_down || cell.as_text() != Some(unit))
        };
        self.fields.iter().any(|field| own(field).next().is_some())
            && self.fields.iter().all(|field| own(field).all(|cell| is_unit(field, &cell)))
    }

    fn is_numbered(&self, line: u32, field: &Field) -> bool {
        let counts =
            (1..).zip(self.cells(line, field)).filter(|(count, cell)| cell.as_text() == Some(&format!("{count}")));
        field.positions.len() > 1 && counts.count() == field.positions.len()
    }

    /// Whether the line's readings are all 1, 2, 3.
    pub fn counts_readings(&self, line: u32) -> bool {
        let is_filled = |field: &&Field| field.is_reading() && self.cells(line, field).next().is_some();
        let mut filled = self.fields.iter().filter(is_filled).peekable();
        filled.peek().is_some() && filled.all(|field| self.is_numbered(line, field))
    }

    /// Whether one of the line's cells is merged with a line of words above it.
    fn hangs_from_header(&self, line: u32) -> bool {
        let has_words =
            |above: u32| self.readings(above).next().is_some() && !self.readings(above).any(|cell| is_value(&cell));
        let last = self.positions().max().unwrap_or(0);
        let mut starts =
            (0..=last).filter_map(|position| self.grid.node(line, position)).map(|cell| self.grid.line_of(&cell.at));
        starts.any(|start| start < line && has_words(start))
    }

    pub fn is_named_in_skip(&self, line: u32) -> bool {
        let is_named = |cell: Node| {
            cell.as_text().is_some_and(|text| self.skip.iter().any(|start| folded(text).starts_with(start)))
        };
        !self.skip.is_empty() && self.whole_line(line).any(is_named)
    }

    /// Whether the line could be a header: words where a point has numbers, or readings numbered 1, 2, 3.
    pub fn looks_like_header(&self, line: u32) -> bool {
        let is_word = |cell: Node| {
            let text = folded(cell.as_text().unwrap_or_default());
            let has_decimals = text
                .as_bytes()
                .windows(3)
                .any(|part| part[0].is_ascii_digit() && b".,".contains(&part[1]) && part[2].is_ascii_digit());
            !is_value(&cell)
                && !cell.is_dash()
                && !has_decimals
                && !NO_READING.contains(&text.as_str())
                && !self.fields.iter().any(|field| field.map.contains_key(&text))
        };
        let is_numbered = |field: &Field| self.is_numbered(line, field);
        let is_left_out = |field: &Field| field.may_be_empty && self.cells(line, field).next().is_none();
        let readings = || self.fields.iter().filter(|field| field.is_reading() && !is_left_out(field));
        let has_numbered_u = self
            .fields
            .iter()
            .filter(|field| field.path[0] == "uncertainty")
            .flat_map(|field| self.cells(line, field))
            .any(|cell| looks_numeric(&cell) && self.grid.line_of(&cell.at) == line);
        readings().all(|field| is_numbered(field) || self.cells(line, field).all(is_word))
            && (!readings().all(is_numbered) || (self.counts_readings(line) && self.hangs_from_header(line)))
            && self.readings(line).next().is_some()
            && !has_numbered_u
    }

    /// Every filled cell of the line, also those outside the table's fields.
    pub(super) fn whole_line(&self, line: u32) -> impl Iterator<Item = Node> + '_ {
        self.grid.nodes(line).map(|(_, node)| node)
    }

    /// The lines of each point.
    pub(super) fn blocks(&self, log: &mut Log) -> Vec<Vec<u32>> {
        let above: HashSet<String> =
            self.grid.texts().filter(|(line, ..)| *line < self.first).map(|(.., text)| folded(text)).collect();
        let is_new_text = |cell: &Node| matches!(&cell.raw, Raw::Text(text) if !above.contains(&folded(text)) && !looks_numeric(cell));
        let (mut blocks, mut next, mut room) = (Vec::<Vec<u32>>::new(), self.first, 0u32);
        // A text since the last point, which may be the title of another table.
        let mut title = None;
        for line in self.grid.lines(self.first, self.last) {
            if line > next {
                log.notes.push(format!("{}: skipped, empty", self.grid.describe(next, line - 1)));
            }
            (room, next) = (room.saturating_sub(line - next), line + 1);
            let mapped: Vec<Node> = self.fields.iter().flat_map(|field| self.cells(line, field)).collect();
            let reason = if self.is_named_in_skip(line) {
                if self.looks_like_point(line) && !mapped.iter().any(|cell| cell.computed) {
                    let warning = Diagnostic::warning("`skip` passes over this line, although it has readings");
                    log.problems
                        .push(warning.at(&mapped[0].at).hint("make the text in `skip` more specific if it is a point"));
                }
                "`skip` names it"
            } else if self.repeated_titles.contains(&line) {
                "it repeats the title or the header"
            } else if self.looks_like_header(line) && !mapped.iter().any(is_new_text) {
                log.problems.extend(title.take().map(|title: Node| {
                    Diagnostic::warning(format!("{} stands before a repeated header, so another table may start here", title.describe()))
                        .at(&title.at)
                        .hint("its points are read as part of this one; end the table with `until`, or name the text in `skip`")
                }));
                "it repeats the title or the header"
            } else if mapped.is_empty() {
                title = self.whole_line(line).find(is_new_text).or(title);
                room = room.saturating_sub(1);
                "nothing in the table's cells"
            } else {
                let starts = match self.block {
                    Block::Lines(_) => room == 0,
                    Block::StartedBy(index) => {
                        self.cells(line, &self.fields[index]).any(|cell| self.grid.line_of(&cell.at) == line)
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
                title = mapped.into_iter().find(is_new_text).filter(|_| self.readings(line).next().is_none());
                continue;
            };
            log.notes.push(format!("{}: skipped, {reason}", self.grid.describe(line, line)));
        }
        blocks
    }
}
