//! One block that holds several tables.

use super::Column;
use crate::input::cell_units;
use crate::input::find::propose::spots::Spot;
use crate::input::find::propose::vocabulary::{self, Role};
use crate::job::Stage;

/// Halves side by side: the header of the first column of values comes again.
pub fn halves(columns: Vec<Column>) -> Vec<Vec<Column>> {
    let name = |column: &Column| {
        let lowest = column.headers.iter().rfind(|header| header.is_words())?;
        let without_unit = cell_units::split_unit(&lowest.text)
            .filter(|(_, unit)| vocabulary::is_unit(unit))
            .map_or(lowest.text.clone(), |(name, _)| name);
        // One half may be rising, and the other falling.
        let role = column.role.filter(|role| !matches!(role, Role::Rising | Role::Falling));
        Some((role, vocabulary::plain(&without_unit)))
    };
    let is_base =
        |column: &&Column| column.is_numeric() && matches!(column.role, None | Some(Role::Nominal | Role::Reference));
    let is_first = |column: &Column| column.is_numeric() && column.role.is_some_and(Role::is_of_readings);
    let base = columns.iter().position(|column| is_base(&column) && name(column).is_some());
    let Some(base) = base.or_else(|| columns.iter().position(is_first)) else {
        return vec![columns];
    };
    let is_again = |index: &usize| {
        let is_same = |offset: usize| {
            columns.get(index + offset).zip(columns.get(base + offset)).is_some_and(|(a, b)| name(a) == name(b))
        };
        is_same(0)
            && is_same(1)
            && name(&columns[index - 1]) != name(&columns[base])
            && name(&columns[index + 1]) != name(&columns[base])
    };
    // What stands before the values, such as a counter, may come again too.
    let start = |again: usize| {
        (0..=base)
            .map(|lead| again.saturating_sub(lead))
            .take_while(|index| *index > base && name(&columns[*index]) == name(&columns[base - (again - index)]))
            .last()
    };
    let starts: Vec<usize> = (base + 2..columns.len()).filter(is_again).filter_map(start).collect();
    let ends = starts.iter().copied().chain([columns.len()]);
    let bounds = [0].into_iter().chain(starts.iter().copied()).zip(ends);
    share_last_columns(bounds.map(|(start, end)| columns[start..end].to_vec()).collect())
}

/// A U after the last half holds for those that have none.
fn share_last_columns(mut halves: Vec<Vec<Column>>) -> Vec<Vec<Column>> {
    if let [others @ .., last] = &mut halves[..] {
        for column in last.iter().filter(|column| may_be_shared(column)) {
            let lacking = others.iter_mut().filter(|half| half.iter().all(|own| own.role != column.role));
            lacking.for_each(|half| half.push(column.clone()));
        }
    }
    halves
}

fn may_be_shared(column: &Column) -> bool {
    matches!(column.role, Some(Role::Uncertainty | Role::Tolerance | Role::CoverageFactor))
}

/// As found and as left in one row: each with the columns that they share.
pub fn stages(mut columns: Vec<Column>) -> Vec<(Option<Stage>, Vec<Column>)> {
    pass_stages_on(&mut columns);
    let has = |stage: Stage| columns.iter().any(|column| column.stage == Some(stage));
    if !has(Stage::AsFound) || !has(Stage::AsLeft) {
        let is_read = |column: &&Column| {
            column.role.is_none_or(|role| role.is_of_readings() || matches!(role, Role::Error | Role::Correction))
        };
        return vec![(columns.iter().filter(is_read).find_map(|column| column.stage), columns)];
    }
    let of = |stage: Stage| {
        // A heading that is not merged seems to reach over the shared columns after it.
        let is_shared = |column: &Column| {
            let has_twin = columns
                .iter()
                .any(|other| other.role == column.role && other.stage.is_some() && other.stage != column.stage);
            column.stage.is_none() || (!has_twin && may_be_shared(column))
        };
        let mut own: Vec<Column> =
            columns.iter().filter(|column| column.stage == Some(stage) || is_shared(column)).cloned().collect();
        let first_unnamed =
            own.iter_mut().find(|column| column.stage == Some(stage) && column.role.is_none() && column.is_numeric());
        if let Some(column) = first_unnamed {
            column.role = Some(Role::Indication);
        }
        (Some(stage), own)
    };
    vec![of(Stage::AsFound), of(Stage::AsLeft)]
}

/// In `Before | Error | After | Error`, each error is of the stage to its left.
fn pass_stages_on(columns: &mut [Column]) {
    let before = |index: usize| columns[..=index].iter().rev().find_map(|column| column.stage);
    let has_twin = |index: usize| {
        let is_twin = |other: usize| columns[other].heading() == columns[index].heading() && before(other).is_some();
        (0..columns.len()).any(|other| is_twin(other) && before(other) != before(index))
    };
    let stages: Vec<Option<Stage>> =
        (0..columns.len()).map(|index| before(index).filter(|_| has_twin(index))).collect();
    columns.iter_mut().zip(stages).for_each(|(column, stage)| column.stage = column.stage.or(stage));
}

/// Lines of readings, each run followed by a line of their means that alone has the results.
pub struct Means {
    /// A cell that says `Mean`, or has some other word where the readings are counted.
    pub key: Spot,
    pub lines: Vec<usize>,
}

pub fn lines_of_means(columns: &[Column]) -> Option<Means> {
    let of = |column: &Column| {
        let last = column.cells.last()?.as_ref().filter(|cell| cell.is_words())?;
        let ends_a_count =
            column.is_numeric() && columns.iter().any(|other| other.is_numeric() && other.cells[0].is_none());
        let key = Some(last.clone()).filter(|last| last.roles == [Role::Mean] || ends_a_count)?;
        let is_mean = |index: &usize| column.cells[*index].as_ref().is_some_and(|cell| cell.text == key.text);
        let lines: Vec<usize> = (0..column.cells.len()).filter(is_mean).collect();
        (2 * lines.len() < column.cells.len() && lines[0] > 0).then_some(Means { key, lines })
    };
    columns.iter().find_map(of)
}
