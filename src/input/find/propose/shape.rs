//! Comparing columns of numbers, whatever their units.

use super::columns::Column;
use super::spots::{Kind, Spot};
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

pub fn difference(a: &Values, b: &Values) -> Values {
    a.iter().zip(b).map(|(a, b)| Some((*a)? - (*b)?)).collect()
}
