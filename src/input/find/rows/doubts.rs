//! Tables that can be read, but perhaps not as the lab meant.

use std::collections::HashSet;

use super::{Field, Log, Table, looks_numeric, summaries};
use crate::diagnostic::Diagnostic;
use crate::input::find::nodes::Nodes;
use crate::input::tree::{Node, Raw, folded};

impl Table<'_> {
    /// `used` are the positions that hold a reading at some point.
    pub(super) fn warn_of_doubts(&self, blocks: &[Vec<u32>], used: &HashSet<u32>, log: &mut Log) {
        self.warn_if_shifted(blocks, used, log);
        let lines =
            || blocks.iter().flatten().copied().filter(|line| self.readings(*line).any(|cell| looks_numeric(&cell)));
        self.warn_of_summaries(&lines().collect::<Vec<_>>(), log);
        for field in &self.fields {
            let numbers = || {
                lines().flat_map(|line| self.cells(line, field)).filter(|cell| matches!(cell.raw, Raw::Number { .. }))
            };
            if let Some(plain) = numbers()
                .find(|cell| cell.unit.is_none())
                .filter(|_| numbers().any(|cell| cell.unit.as_deref() == Some("%")))
            {
                let warning = Diagnostic::warning(format!(
                    "{} is read as it stands, while other cells of `{}` are percentages",
                    plain.describe(),
                    field.name()
                ));
                log.problems.push(
                    warning.at(&plain.at).hint("if it has lost its format, restore that: 0.8 % is stored as 0.008"),
                );
            }
        }
        let mut sizes: Vec<usize> = blocks.iter().map(Vec::len).collect();
        sizes.sort_unstable();
        let usual = sizes.get(sizes.len().saturating_sub(1) / 2).copied().unwrap_or(1);
        for block in blocks.iter().filter(|block| block.len() >= 2 * usual) {
            let warning = Diagnostic::warning(format!(
                "{} are read as one point, while others take {usual}",
                self.grid.describe(block[0], block[block.len() - 1])
            ));
            log.problems.push(
                warning
                    .at(&self.grid.location(block[usual], self.fields[0].positions[0].0))
                    .hint("if another point starts here, fill in its first cell"),
            );
        }
    }

    fn warn_of_summaries(&self, lines: &[u32], log: &mut Log) {
        let name = |line: &u32| {
            let is_name = |(index, cell): &(usize, Node)| match &cell.raw {
                Raw::Text(text) => summaries::is_name(text) || (*index == 0 && summaries::is_leading_name(text)),
                _ => false,
            };
            self.whole_line(*line).enumerate().find(is_name).map(|(_, cell)| cell)
        };
        let names: Vec<Node> = lines.iter().filter_map(name).collect();
        // What every row says, such as an instrument's mode `Average`, sets none apart.
        let text = |cell: &Node| cell.as_text().map(folded);
        if lines.len() > 1 && names.len() == lines.len() && names.iter().all(|cell| text(cell) == text(&names[0])) {
            return;
        }
        for cell in names {
            let warning = Diagnostic::warning(format!("the row {} is read as a point", cell.describe())).at(&cell.at);
            log.problems
                .push(warning.hint("if it sums up the rows above it, remove it, or name it in the layout's `skip`"));
        }
    }

    /// An empty position among the readings, with numbers just past the table, is what an inserted column leaves.
    fn warn_if_shifted(&self, blocks: &[Vec<u32>], used: &HashSet<u32>, log: &mut Log) {
        let positions = |field: &Field| field.positions.iter().map(|(position, _)| *position).collect::<Vec<_>>();
        let mut of_readings = self.fields.iter().filter(|field| field.is_reading()).flat_map(positions);
        let empty = of_readings.find(|position| !used.contains(position));
        let last = self.fields.iter().flat_map(positions).max();
        let (Some(empty), Some(last), Some(first)) = (empty, last, blocks.first()) else { return };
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
}
