//! How lines divide into points, and points into series.

use super::Chooser;
use crate::diagnostic::quoted;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::shape::Values;
use crate::input::find::propose::spots::Spot;
use crate::input::find::propose::vocabulary::Role;

impl Chooser<'_> {
    /// Which lines are points, and which of them lack a value.
    pub(super) fn divide(&mut self, keys: &[(&str, Vec<&Column>)], base: &Column, observed: &[&Column]) {
        let blocks = self.blocks_by_result(keys).or_else(|| self.blocks_by_set_value(keys, observed));
        let (block, starts) = blocks.unzip();
        let is_in_blocks = block.is_some();
        self.reading.division.extend(block);
        let starts: Vec<usize> = starts.unwrap_or_else(|| (0..self.lines.len()).collect());
        let used = self.lines.len() - unused_at_the_end(base, observed);
        // One set value may stand once for several points.
        let is_carried = !is_in_blocks && self.has_result_in_each_line() && base.starts_at(0);
        let has_base = |index: usize| base.cells[index].as_ref().map_or(is_carried, |cell| cell.value().is_some());
        let is_whole =
            |index: usize| index < used && observed.iter().any(|column| column.starts_at(index)) && has_base(index);
        let lines = |whole: bool| {
            starts.iter().filter(|index| is_whole(**index) == whole).map(|index| self.lines[*index]).collect()
        };
        (self.reading.points, self.reading.incomplete) = (lines(true), lines(false));
        let digits = |value: f64| format!("{value:.3e}");
        self.reading.fingerprint =
            starts.iter().filter_map(|index| base.cells[*index].as_ref()?.value()).map(digits).collect();
    }

    /// Such lines are points, also where they share a set value.
    fn has_result_in_each_line(&self) -> bool {
        let is_in_each = |column: &Column| column.starts().count() == self.lines.len();
        let has_u_once = self.with_role(&[Role::Uncertainty]).first().is_some_and(|u| !is_in_each(u));
        self.own_result().is_some_and(is_in_each) && !has_u_once
    }

    /// The lab's own result stands in the first of several lines of readings. Gives `block`, and those first lines.
    fn blocks_by_result(&self, keys: &[(&str, Vec<&Column>)]) -> Option<(Entry, Vec<usize>)> {
        let starts: Vec<usize> = self.own_result()?.starts().collect();
        let is_read_more_often =
            keys.iter().flat_map(|(_, columns)| columns).any(|column| column.starts().count() >= 2 * starts.len());
        if starts.first() != Some(&0) || !is_read_more_often {
            return None;
        }
        let uncertainty = ("uncertainty", self.with_role(&[Role::Uncertainty]));
        let starts_alike = |(_, columns): &&(&str, Vec<&Column>)| matches!(columns[..], [only] if only.starts().eq(starts.iter().copied()));
        let size = self.lines.len() / starts.len();
        let entry = match keys.iter().chain([&uncertainty]).find(starts_alike) {
            Some((key, _)) => by_field(key),
            None if (0..self.lines.len()).step_by(size).eq(starts.iter().copied()) => {
                Entry::new("block", size.to_string(), "so many rows have one result, and are taken as one point")
            }
            None => return None,
        };
        Some((entry, starts))
    }

    /// The same where the set value stands once for several lines, or is repeated in each.
    fn blocks_by_set_value(&self, keys: &[(&str, Vec<&Column>)], observed: &[&Column]) -> Option<(Entry, Vec<usize>)> {
        let (key, leading, count) = (keys[0].0, keys[0].1[0], self.lines.len());
        if self.has_result_in_each_line() {
            return None;
        }
        let is_filled = |index: &usize| {
            let is_merged = leading.cells[*index].as_ref().is_some_and(|cell| cell.value().is_some());
            is_merged || observed.iter().any(|column| column.starts_at(*index))
        };
        let goes_on = (0..count).filter(|index| !leading.starts_at(*index)).filter(is_filled).count();
        if goes_on > 0 && 2 * goes_on >= count - goes_on {
            return Some((by_field(key), leading.starts().collect()));
        }
        let values: Values = leading.values().collect();
        let runs: Vec<usize> = values.chunk_by(|a, b| a == b).map(<[_]>::len).collect();
        let u_once =
            self.with_role(&[Role::Uncertainty]).first().is_none_or(|u| u.values().flatten().count() == runs.len());
        let is_repeated = runs.len() > 1 && runs[0] > 1 && runs.iter().all(|length| *length == runs[0]) && u_once;
        let has_other_keys = self.columns.iter().any(|column| {
            matches!(column.role, Some(Role::Frequency | Role::Label | Role::Range))
                && column.filled().count() > runs.len()
        });
        let entry = || {
            Entry::new("block", runs[0].to_string(), "so many rows have the same set value, and are taken as one point")
        };
        (is_repeated && !has_other_keys).then(|| (entry(), (0..count).step_by(runs[0]).collect()))
    }

    /// A text that holds for runs of lines names their series.
    pub(super) fn split_by(&mut self, column: &Column) -> bool {
        let mut names: Vec<&Spot> = column.filled().collect();
        names.dedup_by(|a, b| a.text == b.text);
        let has_runs =
            names.len() >= 2 && 2 * names.len() <= self.reading.points.len() + 1 && column.cells[0].is_some();
        let is_leftmost = self.used.iter().all(|used| *used > column.position);
        let is_split_already = self.reading.division.iter().any(|entry| entry.key == "split_by");
        if !has_runs || !is_leftmost || is_split_already {
            return false;
        }
        let comment = format!(
            "{}: a series for each of its values, such as {}",
            self.named(column),
            names.first().map(|first| quoted(&first.text)).unwrap_or_default()
        );
        let entry = Entry::new("split_by", self.place(&[column]), comment);
        self.reading.division.push(entry);
        true
    }
}

/// Formulas that were copied down show 0 in lines that are not in use. One such line may be a return to zero.
fn unused_at_the_end(base: &Column, observed: &[&Column]) -> usize {
    let is_computed_zero = |column: &Column, index: usize| {
        column.cells[index].as_ref().is_none_or(|cell| cell.is_computed && cell.value() == Some(0.0))
    };
    let is_unused = |index: &usize| {
        is_computed_zero(base, *index) && observed.iter().all(|column| is_computed_zero(column, *index))
    };
    let count = (0..base.cells.len()).rev().take_while(is_unused).count();
    let starts_at_zero = base.values().next() == Some(Some(0.0));
    if count == 1 && starts_at_zero { 0 } else { count }
}

fn by_field(key: &str) -> Entry {
    Entry::text("block", key, "the readings of a point run down, and this starts the next")
}
