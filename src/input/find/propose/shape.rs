//! What the numbers say where the words do not: a counter, readings near their reference, a mean, a difference.

use super::columns::Column;
use super::spots::{Kind, Spot};
use super::vocabulary::{self, Role, TextKind};
use crate::number::Unit;

/// Readings lie within this share of the largest reference value.
const NEAR: f64 = 0.08;

pub type Values = Vec<Option<f64>>;

/// In the unit of `base`, with the step of each one's last digit.
pub fn in_unit_of(column: &Column, base: &Column) -> Vec<Option<(f64, f64)>> {
    let converts = !column.is_relative() || base.is_relative();
    let convert = |(cell, other): (&Option<Spot>, &Option<Spot>)| {
        let cell = cell.as_ref()?;
        let Kind::Number { value, step } = cell.kind else { return None };
        let other = other.as_ref().or(base.filled().next()).and_then(|other| other.size);
        let factor = cell.size.zip(other).filter(|_| converts).map_or(1.0, |(own, other)| own / other);
        Some((value * factor, step * factor))
    };
    column.cells.iter().zip(&base.cells).map(convert).collect()
}

pub fn mean(columns: &[&Column], base: &Column) -> Values {
    let all: Vec<_> = columns.iter().map(|column| in_unit_of(column, base)).collect();
    let at = |line: usize| {
        let values: Vec<f64> = all.iter().filter_map(|column| Some(column[line]?.0)).collect();
        (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
    };
    (0..base.cells.len()).map(at).collect()
}

/// Whether the column is `expected`, rounded at its last digit. Its finest digit counts, since zeros at the end get lost.
pub fn equals(column: &Column, base: &Column, expected: &Values) -> bool {
    let own = in_unit_of(column, base);
    let pairs: Vec<_> = own.iter().zip(expected).filter_map(|(own, expected)| own.zip(*expected)).collect();
    let scale = base.largest();
    let finest = pairs.iter().map(|((_, step), _)| *step).fold(f64::INFINITY, f64::min);
    let allowed = |value: f64, step: f64| 0.51 * if value == 0.0 { finest } else { step } + 1e-13 * scale;
    !pairs.is_empty()
        && pairs.iter().all(|((value, step), expected)| (value - expected).abs() <= allowed(*value, *step))
}

/// From -1 to 1: how far the column goes with `expected`, or against it.
pub fn agreement(column: &Column, base: &Column, expected: &Values) -> f64 {
    let own = in_unit_of(column, base);
    let signs = own
        .iter()
        .zip(expected)
        .filter_map(|(own, expected)| Some((*own)?.0 * (*expected)?))
        .filter(|product| product.abs() > 1e-24);
    signs.clone().map(f64::signum).sum::<f64>() / signs.count().max(1) as f64
}

/// The finest last digit in a column, in the unit of `base`.
pub fn finest_step(column: &Column, base: &Column) -> f64 {
    in_unit_of(column, base).into_iter().flatten().map(|(_, step)| step).fold(f64::INFINITY, f64::min)
}

/// Unless their units say that they measure different things.
pub fn is_of_one_kind(a: &Column, b: &Column) -> bool {
    let dimension = |column: &Column| {
        let unit = Unit::parse(column.unit.text()?).ok().filter(|unit| unit.is_known() && unit.level().is_none())?;
        Some(unit.dimension().of_difference())
    };
    dimension(a).zip(dimension(b)).is_none_or(|(a, b)| a == b)
}

/// Whether most of a column's numbers lie within this share of the largest in `base`.
pub fn is_within(column: &Column, base: &Column, share: f64) -> bool {
    let own = in_unit_of(column, base);
    let largest = base.largest();
    let distances: Vec<f64> =
        own.iter().zip(base.values()).filter_map(|(own, base)| Some(((*own)?.0 - base?).abs())).collect();
    let near = distances.iter().filter(|distance| **distance <= share * largest).count();
    !distances.is_empty() && 5 * near >= 4 * distances.len() && is_of_one_kind(column, base)
}

pub fn is_near(column: &Column, base: &Column) -> bool {
    is_within(column, base, NEAR)
}

/// And not a share of the range, or the number of the point.
pub fn is_nominal_of(column: &Column, base: &Column) -> bool {
    is_near(column, base) && column.is_relative() == base.is_relative()
}

/// Corrects the roles that the numbers contradict.
pub fn check_words(columns: &mut [Column]) {
    for column in columns.iter_mut().take(2) {
        if counts_up(column) && column.unit.text().is_none() && matches!(column.role, None | Some(Role::Label)) {
            column.role = Some(Role::Counter);
        }
    }
    doubt_words(columns);
}

/// Gives a role to the columns of numbers whose words give none, in a table that has no sum to go by.
pub fn guess(columns: &mut [Column]) {
    part_strangers(columns);
    let is_open = |column: &Column| column.role.is_none() && column.is_numeric();
    let named = |columns: &[Column], roles: &[Role]| {
        columns.iter().position(|column| column.is_numeric() && column.role.is_some_and(|role| roles.contains(&role)))
    };
    let has_neighbour = |index: &usize| {
        (0..columns.len())
            .any(|other| other != *index && columns[other].is_numeric() && is_near(&columns[other], &columns[*index]))
    };
    let open: Vec<usize> = (0..columns.len()).filter(|index| is_open(&columns[*index])).collect();
    let has_own_result = named(columns, &[Role::Error, Role::Correction]).is_some();
    let is_before_readings = |index: &usize| {
        named(columns, &[Role::Indication, Role::Measured, Role::Mean, Role::Rising]).is_none_or(|first| *index < first)
            || has_own_result
    };
    let guessed = open
        .iter()
        .copied()
        .find(has_neighbour)
        .or(open.first().copied().filter(|_| has_own_result))
        .filter(|index| is_before_readings(index) || has_neighbour(index));
    let Some(base) = named(columns, &[Role::Reference, Role::Nominal]).or(guessed) else { return };
    let has_readings = named(columns, &[Role::Indication, Role::Measured, Role::Rising]).is_some();
    for index in open {
        let role = match index {
            _ if index == base => Role::Reference,
            _ if is_near(&columns[index], &columns[base]) && !has_readings => Role::Indication,
            _ => continue,
        };
        (columns[index].role, columns[index].is_guessed) = (Some(role), true);
    }
    guess_mean(columns, base);
}

/// `Point 1, 2, 3` only counts, and `U` may be a voltage.
fn doubt_words(columns: &mut [Column]) {
    let numeric: Vec<Column> = columns.iter().filter(|column| column.is_numeric()).cloned().collect();
    for column in columns.iter_mut() {
        let has_neighbour = numeric.iter().any(|other| {
            other.position != column.position
                && matches!(other.role, Some(Role::Reference | Role::Nominal | Role::Indication | Role::Measured))
                && is_near(other, column)
        });
        let before = numeric.iter().rfind(|other| other.position < column.position);
        match column.role {
            // The last of the readings `a` to `e`.
            Some(Role::Error) if is_lettered(column, "e") && before.is_some_and(|d| is_lettered(d, "d")) => {
                column.role = before.and_then(|d| d.role)
            }
            // `Reading no.` starts again at each point.
            Some(Role::Indication | Role::Measured)
                if counts_up(column)
                    && !has_neighbour
                    && column.values().filter(|value| *value == Some(1.0)).count() > 1 =>
            {
                column.role = Some(Role::Counter)
            }
            // `Channel 2`
            Some(Role::Label)
                if has_neighbour
                    && column.is_numeric()
                    && !counts_up(column)
                    && vocabulary::says(&column.heading(), TextKind::Channel) =>
            {
                column.role = Some(Role::Indication)
            }
            Some(Role::Nominal) if counts_up(column) && !has_neighbour && column.unit.text().is_none() => {
                column.role = Some(Role::Counter)
            }
            Some(Role::Uncertainty | Role::Counter | Role::Label | Role::Range | Role::Frequency)
                if has_neighbour
                    && !counts_up(column)
                    && !numeric.iter().any(|other| matches!(other.role, Some(Role::Reference | Role::Nominal))) =>
            {
                column.role = None
            }
            _ => {}
        }
    }
}

/// Columns of one role are averaged, so one whose numbers lie far from the first's is something else.
fn part_strangers(columns: &mut [Column]) {
    for role in [Role::Nominal, Role::Reference, Role::Indication, Role::Measured] {
        let mut alike = columns.iter_mut().filter(|column| column.is(role) && column.is_numeric() && !column.is_mean);
        let Some(first) = alike.next() else { continue };
        alike.filter(|other| !is_near(other, first)).for_each(|other| other.role = Some(Role::Other));
    }
}

/// The last of the guessed readings may be their mean.
fn guess_mean(columns: &mut [Column], base: usize) {
    let base = columns[base].clone();
    let is_reading =
        |column: &&mut Column| matches!(column.role, Some(Role::Indication | Role::Measured)) && !column.is_mean;
    let mut readings: Vec<&mut Column> = columns.iter_mut().filter(is_reading).collect();
    if let [others @ .., last] = &mut readings[..]
        && others.len() >= 2
        && last.is_guessed
    {
        let others: Vec<&Column> = others.iter().map(|column| &**column).collect();
        last.is_mean = equals(last, &base, &mean(&others, &base));
    }
}

/// Small positive numbers may as well be a tolerance or a spread. They are taken for U only if something else says so.
pub fn guess_uncertainty(columns: &mut [Column], is_wordless: bool) {
    let is_base =
        |column: &&Column| column.is_numeric() && matches!(column.role, Some(Role::Reference | Role::Nominal));
    let Some(base) = columns.iter().rfind(is_base).cloned() else { return };
    let is_small = |column: &Column| {
        let is_a_factor =
            column.unit.text().is_none() && column.values().flatten().all(|value| (1.9..=3.4).contains(&value));
        column.role.is_none()
            && column.is_numeric()
            && column.position > base.position
            && !is_a_factor
            && column.values().flatten().all(|value| value > 0.0)
            && !is_near(column, &base)
    };
    let is_u = |index: &usize| {
        let is_before_k = columns.get(index + 1).is_some_and(|next| next.is(Role::CoverageFactor));
        let name = columns[*index].name();
        let has_symbol = name.split(' ').any(|word| word.starts_with('u') && word.len() <= 4);
        is_small(&columns[*index]) && (is_wordless || is_before_k || has_symbol || name.is_empty())
    };
    if !columns.iter().any(|column| column.is(Role::Uncertainty))
        && let Some(index) = (0..columns.len()).rfind(is_u)
    {
        (columns[index].role, columns[index].is_guessed) = (Some(Role::Uncertainty), true);
    }
}

pub fn difference(a: &Values, b: &Values) -> Values {
    a.iter().zip(b).map(|(a, b)| Some((*a)? - (*b)?)).collect()
}

fn is_lettered(column: &Column, letter: &str) -> bool {
    column.headers.iter().any(|header| header.text == letter)
}

/// 1, 2, 3, perhaps from a later start or starting again.
fn counts_up(column: &Column) -> bool {
    let is_whole =
        column.filled().all(|cell| cell.text.trim_end_matches('.').bytes().all(|byte| byte.is_ascii_digit()));
    let mut values: Vec<f64> = column.values().flatten().collect();
    values.dedup();
    is_whole
        && (values.len() >= 2 || values == [1.0])
        && values[0] >= 1.0
        && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0 || pair[1] == 1.0)
}
