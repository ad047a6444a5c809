//! The unit in which a table's errors, uncertainties and tolerances read well: 45 Ω, and not 0.000 045 MΩ.

use super::typography::Notation;
use crate::certificate::{Outcome, ResultKind, Series};
use crate::number::Unit;

/// A number of this magnitude or less starts with too many zeros.
const TOO_SMALL: i32 = -5;
/// In a unit for the whole column, each row's magnitude lies within this.
const IN_A_COLUMN: std::ops::RangeInclusive<i32> = -3..=3;

/// What a row's unit is chosen by: the U, and the result unless that is a measured value.
struct Row<'a> {
    result: &'a Outcome,
    magnitude: i32,
    place: i32,
}

impl<'a> Row<'a> {
    /// `None` where the lab has named the unit, or there is no number to go by.
    fn of(result: &'a Outcome) -> Option<Self> {
        let difference =
            Some(result.value.decimal()).filter(|value| result.kind != ResultKind::Value && !value.is_zero());
        let magnitude = difference
            .into_iter()
            .chain(result.uncertainty.as_ref().map(|u| u.decimal()))
            .map(|number| number.magnitude())
            .max();
        let place = result.value.decimal().place();
        let follows_its_value = result.kind == ResultKind::Value && result.value.decimal().is_tiny();
        let is_named = result.has_named_unit || result.uncertainty_as_printed.is_some();
        let is_open = !is_named && !follows_its_value && result.unit.sexagesimal_fields().is_none();
        let magnitude = magnitude.or((result.kind != ResultKind::Value).then_some(place))?;
        is_open.then_some(Self { result, magnitude, place })
    }

    fn is_too_small(&self) -> bool {
        self.result.uncertainty.as_ref().map_or(self.magnitude, |u| u.decimal().magnitude()) <= TOO_SMALL
    }

    /// The largest prefix that leaves a digit before the decimal mark, unless that would need padding zeros.
    fn own_unit(&self) -> Option<Unit> {
        Some(self.result.unit.with_larger_prefix((self.magnitude - 2).max(self.place))?.0)
    }

    fn reads_well_in(&self, unit: &Unit) -> bool {
        unit.shift_to(&self.result.unit)
            .is_some_and(|shift| self.place <= shift && IN_A_COLUMN.contains(&(self.magnitude - shift)))
    }
}

/// How a series writes each point's U and, unless the result is a measured value, its result and tolerance.
pub struct Prefixes {
    is_wanted: bool,
    common: Option<Unit>,
}

impl Prefixes {
    pub fn of(series: &Series) -> Self {
        let rows: Vec<Row> = series.results().filter_map(Row::of).collect();
        let is_wanted = rows.iter().any(Row::is_too_small);
        let mut candidates: Vec<Unit> = Vec::new();
        let is_of_one_kind = rows.iter().all(|row| row.result.kind == rows[0].result.kind);
        for unit in rows.iter().filter(|_| is_wanted && is_of_one_kind).filter_map(Row::own_unit) {
            if !candidates.contains(&unit) {
                candidates.push(unit);
            }
        }
        // The smallest has the fewest leading zeros.
        candidates.sort_by_key(Unit::size);
        Self { is_wanted, common: candidates.into_iter().find(|unit| rows.iter().all(|row| row.reads_well_in(unit))) }
    }

    /// `None` where the result's own unit stays.
    pub fn notation(&self, result: &Outcome) -> Option<Notation> {
        let row = Row::of(result).filter(|_| self.is_wanted)?;
        if self.common.is_none() && !row.is_too_small() {
            return None;
        }
        match self.common.clone().or_else(|| row.own_unit()) {
            Some(unit) => Notation::in_unit(&result.unit, unit),
            None => Notation::for_tiny(row.magnitude, row.place, &result.unit),
        }
    }
}
