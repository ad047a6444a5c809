//! A workbook calculates in binary, so `=100.0025-100` arrives as 0.00249999999999773.

use super::measurement::Measurement;
use super::outcome::Exact;
use crate::certificate::{Outcome, Rounding};
use crate::diagnostic::{Diagnostic, Place};
use crate::number::{Interval, Mode, Rational, Real, power_of_ten};

/// A workbook's value this many places below the last digit from a rounding boundary may belong on it.
const NOISE_PLACES: i32 = 5;

/// Where the outcome of rounding changes.
#[derive(Clone, Copy, PartialEq)]
enum Boundary {
    AtMultiples,
    Halfway,
}

impl Boundary {
    fn is_just_beside(self, value: &Real, place: i32) -> bool {
        let without_noise = Interval::at(place - NOISE_PLACES).round(value, Mode::HalfAway).decimal().to_rational();
        let steps = &without_noise / power_of_ten(place);
        let is_on_boundary = match self {
            Self::AtMultiples => steps.is_int(),
            Self::Halfway => !steps.is_int() && (steps * Rational::from(2)).is_int(),
        };
        is_on_boundary && value.compare(&without_noise).is_ne()
    }
}

/// A warning where such noise may have decided the last digit.
pub fn beside_boundary(measurement: &Measurement, exact: &Exact, result: &Outcome) -> Option<Diagnostic> {
    if !matches!(measurement.point.at.place, Place::Cell { .. }) || measurement.is_approximate() {
        return None;
    }
    let place = result.value.decimal().place();
    let (of_value, of_u) = match &result.rounding {
        Rounding::Rule { rule, .. } if rule.is_directed() => (Boundary::Halfway, Boundary::AtMultiples),
        Rounding::Interval { mode, .. } if mode.is_directed() => (Boundary::AtMultiples, Boundary::Halfway),
        _ => (Boundary::Halfway, Boundary::Halfway),
    };
    // A mark puts a reading beside the boundary on purpose.
    let mut readings = measurement.sides.iter().flat_map(|side| side.readings.iter());
    let is_marked = readings.any(|reading| reading.quantity.mark.is_some());
    let what = if !is_marked && of_value.is_just_beside(&Real::from(&exact.value), place) {
        "result"
    } else if of_u.is_just_beside(exact.uncertainty.as_ref()?, place) {
        "uncertainty"
    } else {
        return None;
    };
    Some(Diagnostic::warning(format!("the {what} lies just beside a rounding boundary")).hint(
        "a formula in the workbook may have missed it by binary arithmetic; check the last digit, or give calcert the \
         readings",
    ))
}
