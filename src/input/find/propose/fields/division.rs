//! How lines divide into points, and points into series.

use super::Chooser;
use crate::diagnostic::quoted;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::shape::Values;
use crate::input::find::propose::spots::Spot;
use crate::input::find::propose::vocabulary::Role;

impl Chooser<'_> {
    /// Which lines start a point. Readings run down where the set value stands once for several.
    pub(super) fn divide(&mut self, leading: &Column, base: &Column, observed: &[&Column]) {
        let all: Vec<usize> = (0..self.lines.len()).collect();
        let is_read = |index: usize| observed.iter().any(|column| column.starts_at(index));
        let is_merged = |index: usize| leading.cells[index].as_ref().is_some_and(|cell| cell.value().is_some());
        let goes_on =
            all.iter().filter(|index| !leading.starts_at(**index) && (is_read(**index) || is_merged(**index))).count();
        let values: Values = leading.values().collect();
        let runs: Vec<usize> = values.chunk_by(|a, b| a == b).map(<[_]>::len).collect();
        let u_once =
            self.with_role(&[Role::Uncertainty]).first().is_none_or(|u| u.values().flatten().count() == runs.len());
        let is_repeated = runs.len() > 1 && runs[0] > 1 && runs.iter().all(|length| *length == runs[0]) && u_once;
        let has_other_keys = self.columns.iter().any(|column| {
            matches!(column.role, Some(Role::Frequency | Role::Label | Role::Range))
                && column.filled().count() > runs.len()
        });
        let starts: Vec<usize> = if goes_on > 0 && 2 * goes_on >= all.len() - goes_on {
            let key = if leading.is(Role::Nominal)
                && (leading.position != base.position || !observed[0].is(Role::Indication))
            {
                "nominal"
            } else {
                "reference"
            };
            self.reading.division.push(Entry::text(
                "block",
                key,
                "the readings of a point run down, and this starts the next",
            ));
            all.into_iter().filter(|index| leading.starts_at(*index)).collect()
        } else if is_repeated && !has_other_keys {
            self.reading.division.push(Entry::new(
                "block",
                runs[0].to_string(),
                "so many rows have the same set value, and are taken as one point",
            ));
            all.into_iter().step_by(runs[0]).collect()
        } else {
            all
        };
        let used = self.lines.len() - unused_at_the_end(base, observed);
        let is_whole = |index: &usize| {
            *index < used && is_read(*index) && (base.cells[*index].as_ref()).is_some_and(|cell| cell.value().is_some())
        };
        self.reading.points = starts.iter().filter(|index| is_whole(index)).map(|index| self.lines[*index]).collect();
        self.reading.incomplete =
            starts.iter().filter(|index| !is_whole(index)).map(|index| self.lines[*index]).collect();
        let digits = |value: f64| format!("{value:.3e}");
        self.reading.fingerprint =
            starts.iter().filter_map(|index| base.cells[*index].as_ref()?.value()).map(digits).collect();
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
