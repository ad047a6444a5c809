//! Whether the lab's own error or correction agrees with the two values that stand beside it.

use super::measurement::Measurement;
use super::readings::{self, Read};
use super::side::Side;
use super::size::Scale;
use crate::diagnostic::Diagnostic;
use crate::job::ReadingKey::{Correction, Nominal, Reference};
use crate::number::{Named, Rational, abs, power_of_ten, sum};

/// A workbook's binary arithmetic may be off by this power of ten of its values.
const NOISE: i32 = -13;

/// A warning if they differ by more than half the last digit of each.
pub fn warning(measurement: &Measurement) -> Option<Diagnostic> {
    let own = measurement.sides.iter().find(|side| side.key.is_labs_own()).filter(|_| measurement.has_both_values())?;
    let (value, base) = (measurement.value.as_ref()?, measurement.base.as_ref()?);
    let of_values = if own.key == Correction { base - value } else { value - base };
    let is_used = |side: &&Side| side.key != Nominal || !measurement.point.has(Reference);
    let sides = || measurement.sides.iter().filter(is_used);
    let step = |side: &Side| side.readings.iter().filter_map(|read| last_digit(measurement, side, read)).min();
    let finest = sides().filter_map(step).min()?;
    // A whole number is mostly a set value, or has lost its zeros. Half a unit would hide a wrong sign.
    let has_decimals = |side: &Side| side.readings.iter().any(|read| read.quantity.number.place() < 0);
    let steps = sides().map(|side| step(side).filter(|_| has_decimals(side)).unwrap_or_else(|| finest.clone()));
    let allowed = sum(steps) / Rational::from(2) + abs(base) * power_of_ten(NOISE);
    (abs(&(&of_values - own.corrected())) > allowed).then(|| {
        let (key, unit) = (own.key.name(), measurement.unit.of_difference());
        let (stated, of_values) = (readings::shown(&own.corrected()), readings::shown(&of_values));
        Diagnostic::warning(format!("the lab's own `{key}` does not agree with the values beside it"))
            .hint(format!("it is {stated} {unit} and is printed as the result, but they give {of_values} {unit}"))
            .hint("check the columns; a correction has the opposite sign of an error")
    })
}

/// In the point's unit.
fn last_digit(measurement: &Measurement, side: &Side, read: &Read) -> Option<Rational> {
    let (step, unit) = (power_of_ten(read.quantity.number.place()), &measurement.unit);
    let factor = match &read.quantity.unit {
        Some(own) if side.is_relative => {
            Scale { magnitude: measurement.base.as_ref(), ..measurement.scale() }.relative_to().ok()? * own.size()
        }
        Some(own) => own.factor_to(unit).ok()?,
        None if side.scaled => measurement.point.settings.scale_constant.as_ref()?.difference_in(unit).ok()?,
        None => Rational::ONE,
    };
    Some(abs(&(step * factor)))
}
