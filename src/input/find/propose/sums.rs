//! The lab's own arithmetic: which column is the difference of which two. That holds in any language.

use super::columns::Column;
use super::shape::{self, Values};
use super::vocabulary::Role;

/// The two sides of a difference lie within this share of the larger value.
pub const APART: f64 = 0.35;
/// With more columns of numbers, only the first are searched.
const MAX_COLUMNS: usize = 40;
/// So many lines show which sum it is. Whether all follow it is asked later.
const MAX_LINES: usize = 60;

/// What a difference is a share of.
#[derive(Clone, Copy, PartialEq)]
pub enum Basis {
    Absolute,
    Subtrahend,
    Minuend,
    FullScale(f64),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// As if the sheet showed rounded figures, and worked with more digits.
    Loose,
    Exact,
}

/// `result` = `minuend` − `subtrahend`, each side being the mean of its columns. All are indices of columns.
#[derive(Clone)]
pub struct Sum {
    pub result: usize,
    pub minuend: Vec<usize>,
    pub subtrahend: Vec<usize>,
    pub basis: Basis,
    pub fit: Fit,
}

/// For each column that is a difference, the best account of it.
pub fn find(columns: &[Column]) -> Vec<Sum> {
    let first_lines =
        |column: &Column| Column { cells: column.cells.iter().take(MAX_LINES).cloned().collect(), ..column.clone() };
    let columns: &[Column] = &columns.iter().map(first_lines).collect::<Vec<_>>();
    let numeric: Vec<usize> =
        (0..columns.len()).filter(|index| columns[*index].is_numeric()).take(MAX_COLUMNS).collect();
    let sides = sides(columns, &numeric);
    let is_apart = |a: &[usize], b: &[usize]| a.iter().all(|index| !b.contains(index));
    let pairs = sides.iter().flat_map(|a| sides.iter().map(move |b| (a, b))).filter(|(a, b)| is_apart(a, b));
    let pairs: Vec<_> = pairs.filter(|(a, b)| shape::is_within(&columns[a[0]], &columns[b[0]], APART)).collect();
    let best = |result: usize| {
        // Without a header that says so, a column among the readings is no difference of them.
        let is_another_reading =
            |other: &&usize| !is_named_result(&columns[result]) && shape::is_near(&columns[result], &columns[**other]);
        let alike: Vec<&usize> = numeric.iter().filter(is_another_reading).collect();
        let accounts =
            pairs.iter().filter(|(a, b)| !a.contains(&result) && !b.contains(&result) && !alike.contains(&&b[0]));
        let sums = accounts.filter_map(|(minuend, subtrahend)| {
            let (basis, fit) = account(&columns[result], &of(columns, minuend), &of(columns, subtrahend))?;
            Some(Sum { result, minuend: minuend.to_vec(), subtrahend: subtrahend.to_vec(), basis, fit })
        });
        sums.filter(|sum| is_named_result(&columns[result]) || is_convincing(sum, columns))
            .max_by_key(|sum| rank(sum, columns))
    };
    let may_be_result = |index: &usize| {
        let column = &columns[*index];
        let is_free = matches!(
            column.role,
            None | Some(Role::Indication | Role::Measured | Role::Mean | Role::Rising | Role::Falling)
        );
        (is_named_result(column) || is_free) && column.largest() > 0.0
    };
    numeric.iter().copied().filter(may_be_result).filter_map(best).collect()
}

pub fn is_named_result(column: &Column) -> bool {
    matches!(column.role, Some(Role::Error | Role::Correction))
}

fn of<'a>(columns: &'a [Column], indices: &[usize]) -> Vec<&'a Column> {
    indices.iter().map(|index| &columns[*index]).collect()
}

/// Without a header that calls it a result, the numbers alone must rule out chance.
fn is_convincing(sum: &Sum, columns: &[Column]) -> bool {
    let result = &columns[sum.result];
    let is_small = sum.basis != Basis::Absolute || !shape::is_within(result, &columns[sum.subtrahend[0]], APART);
    let is_plain = matches!(sum.basis, Basis::Absolute | Basis::Subtrahend);
    let is_of_readings = sum.minuend.iter().chain(&sum.subtrahend).all(|index| !columns[*index].is(Role::Other));
    sum.fit == Fit::Exact
        && is_of_readings
        && is_small
        && is_plain
        && result.values().flatten().filter(|value| *value != 0.0).count() >= 2
}

/// Of accounts that fit alike: the plainer, the one from single readings, the one that the words bear out, the nearer.
fn rank(sum: &Sum, columns: &[Column]) -> impl Ord + use<> {
    let sides = || sum.minuend.iter().chain(&sum.subtrahend);
    let count = |is: &dyn Fn(&Column) -> bool| sides().filter(|index| is(&columns[**index])).count();
    let is_left_of_result = sides().all(|index| *index < sum.result);
    (
        sum.fit,
        count(&|column| column.is(Role::Other)) == 0,
        !matches!(sum.basis, Basis::FullScale(_)),
        is_left_of_result,
        count(&|column| !column.is_mean),
        count(&|column| matches!(column.role, Some(Role::Reference | Role::Indication))),
        sum.basis != Basis::Minuend,
        sides().sum::<usize>(),
    )
}

/// Each column alone, and those that may be repeated readings of one value.
fn sides(columns: &[Column], numeric: &[usize]) -> Vec<Vec<usize>> {
    let may_be_read = |index: &usize| {
        let column = &columns[*index];
        column.role.is_none_or(|role| {
            role.is_of_readings() || matches!(role, Role::Range | Role::Frequency | Role::Label | Role::Other)
        })
    };
    let readings: Vec<usize> = numeric.iter().copied().filter(may_be_read).collect();
    let is_kin = |a: &usize, b: &usize| {
        let (a, b) = (&columns[*a], &columns[*b]);
        let is_direction = |column: &Column| column.is(Role::Rising) || column.is(Role::Falling);
        !a.is(Role::Other)
            && (a.role == b.role || (is_direction(a) && is_direction(b)))
            && a.is_mean == b.is_mean
            && shape::is_within(a, b, APART)
    };
    let mut sides: Vec<Vec<usize>> = readings.iter().map(|index| vec![*index]).collect();
    for run in readings.chunk_by(is_kin) {
        // Where words are lacking, the reference may lead the run, and a mean end it.
        let ranges = (0..run.len().min(3))
            .flat_map(|start| (run.len().saturating_sub(2)..=run.len()).map(move |end| start..end));
        sides.extend(ranges.filter(|range| range.len() >= 2).map(|range| run[range].to_vec()));
    }
    for first in &readings {
        let has_same_name = |other: &usize| is_kin(first, other) && columns[*other].name() == columns[*first].name();
        sides.push(readings.iter().copied().filter(has_same_name).collect());
    }
    sides.sort();
    sides.dedup();
    sides.retain(|side| !side.is_empty() && !ends_in_its_mean(&of(columns, side)));
    sides
}

fn ends_in_its_mean(side: &[&Column]) -> bool {
    let [others @ .., last] = side else { return false };
    others.len() >= 2 && last.name() != others[0].name() && shape::equals(last, last, &shape::mean(others, last))
}

/// How `result` follows from the two sides, if it does.
pub fn account(result: &Column, minuend: &[&Column], subtrahend: &[&Column]) -> Option<(Basis, Fit)> {
    let base = subtrahend[0];
    let sides = [shape::mean(minuend, base), shape::mean(subtrahend, base)];
    let step =
        minuend.iter().chain(subtrahend).map(|column| shape::finest_step(column, base)).fold(f64::INFINITY, f64::min);
    let has_blocks = result.starts().count() < result.cells.len();
    let in_blocks = has_blocks.then(|| sides.clone().map(|values| mean_of_blocks(&values, result)));
    let accounts = [Some(sides), in_blocks].into_iter().flatten().flat_map(|[a, b]| {
        let fit = |basis: Basis| Some((basis, fit(result, base, (&a, &b), basis, step)?));
        bases(result, base, (&a, &b)).into_iter().filter_map(fit).collect::<Vec<_>>()
    });
    // Of equals, the first.
    accounts.rev().max_by_key(|(_, fit)| *fit)
}

/// Where a result stands once for several lines of readings.
fn mean_of_blocks(values: &Values, result: &Column) -> Values {
    let starts: Vec<usize> = result.starts().chain([values.len()]).collect();
    let mut means = vec![None; values.len()];
    for pair in starts.windows(2) {
        let own: Vec<f64> = values[pair[0]..pair[1]].iter().flatten().copied().collect();
        means[pair[0]] = (!own.is_empty()).then(|| own.iter().sum::<f64>() / own.len() as f64);
    }
    means
}

/// Those that the result's unit allows, the most usual first.
fn bases(result: &Column, base: &Column, (a, b): (&Values, &Values)) -> Vec<Basis> {
    let may_be_absolute =
        !result.is_relative() || base.is_relative() || base.unit.text().is_some_and(|unit| unit.contains('%'));
    let may_be_relative = result.is_relative() || result.unit.text().is_none();
    let mut bases = Vec::from_iter(may_be_absolute.then_some(Basis::Absolute));
    if may_be_relative {
        bases.extend([Basis::Subtrahend, Basis::Minuend]);
    }
    if result.is_relative() {
        let pairs = shape::difference(a, b)
            .into_iter()
            .zip(result.values())
            .filter_map(|(difference, own)| difference.zip(own));
        let (differences, shares) =
            pairs.fold((0.0, 0.0), |(d, s), (difference, own)| (d + difference.abs(), s + own.abs()));
        let estimate = differences / (shares * share_size(result));
        let rounded = |digits: usize| format!("{estimate:.digits$e}").parse::<f64>().ok();
        let is_a_scale = |scale: &f64| scale.is_finite() && (0.5..=5.0).contains(&(scale / base.largest()));
        bases.extend((0..3).filter_map(rounded).filter(is_a_scale).map(Basis::FullScale));
    }
    bases
}

/// 0.01 for per cent, which a share without a unit is taken to be.
fn share_size(result: &Column) -> f64 {
    result.filled().find_map(|cell| cell.size).filter(|size| *size < 0.01).unwrap_or(0.01)
}

/// `step` is the finest last digit of the sides, in the unit of `base`.
fn fit(result: &Column, base: &Column, (a, b): (&Values, &Values), basis: Basis, step: f64) -> Option<Fit> {
    let own =
        if basis == Basis::Absolute { shape::in_unit_of(result, base) } else { shape::in_unit_of(result, result) };
    let finest = own.iter().flatten().map(|(_, step)| *step).fold(f64::INFINITY, f64::min);
    let (mut lines, mut exact, mut loose, mut telling) = (0, 0, 0, 0);
    for ((own, a), b) in own.iter().zip(a).zip(b) {
        let (Some((value, own_step)), Some(a), Some(b)) = (*own, *a, *b) else { continue };
        let divisor = match basis {
            Basis::Absolute => 1.0,
            Basis::Subtrahend => b.abs() * share_size(result),
            Basis::Minuend => a.abs() * share_size(result),
            Basis::FullScale(scale) => scale * share_size(result),
        };
        if divisor == 0.0 {
            continue;
        }
        let expected = (a - b) / divisor;
        // Below zero, some labs divide by the value and some by its size.
        let is_signless = basis != Basis::Absolute && b < 0.0;
        let miss = if is_signless { value.abs() - expected.abs() } else { value - expected }.abs();
        // Zeros at the end get lost, so 0 may be 0.00.
        let rounding = 0.51 * if value == 0.0 { finest } else { own_step } + 1e-13 * a.abs() / divisor;
        lines += 1;
        exact += usize::from(miss <= rounding);
        loose += usize::from(miss <= rounding + step / divisor);
        telling += usize::from(miss <= rounding + step / divisor && value.abs() > rounding + step / divisor);
    }
    match lines {
        0 => None,
        _ if exact == lines => Some(Fit::Exact),
        _ if 5 * loose >= 4 * lines && 3 * telling >= lines => Some(Fit::Loose),
        _ => None,
    }
}
