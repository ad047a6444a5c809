//! Rounding numbers that come as text, outside any job.

use std::fmt;

use serde::Serialize;

use super::{Digits, Interval, Mark, Mode, Named, Quantity, Rational, Real, Rounded, Rule, Unit, abs};
use crate::diagnostic::{Diagnostic, Fallible};

/// Serialised, it is the JSON of `round --json`.
#[derive(Serialize)]
pub struct Answer {
    pub value: Rounded,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uncertainty: Option<Rounded>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<Unit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<Mark>,
}

/// U may be in another unit than the value, or a percentage of it.
pub fn pair(value: &str, u: &str, rule: Rule, digits: Digits) -> Fallible<Answer> {
    let (value, u) = (Quantity::parse(value)?, Quantity::parse(u)?);
    let is_relative = |own: &Unit| {
        own.is_fraction() && !value.unit.as_ref().is_some_and(|unit| unit.is_fraction() || unit.is_percentage())
    };
    let size = match &u.unit {
        Some(own) if is_relative(own) => u.to_rational() * own.size() * abs(&value.to_rational()),
        _ => u.to_rational() * factor(&u, &value)?,
    };
    let pair = rule.round(digits.for_stated(&u.number), &value.to_rational(), &Real::from(&size), None)?;
    Ok(Answer { value: pair.value, uncertainty: Some(pair.uncertainty), unit: value.unit, mark: None })
}

/// The answer carries GB/T 8170's `+` or `-`, where one is due.
pub fn single(value: &str, interval: &str, mode: Mode) -> Fallible<Answer> {
    let (value, size) = (Quantity::parse(value)?, Quantity::parse(interval)?);
    let rounded = Interval::of_size(&(size.to_rational() * factor(&size, &value)?))?
        .round(&Real::from(&value.to_rational()), mode);
    Ok(Answer { mark: rounded.mark(&value.to_rational()), value: rounded, uncertainty: None, unit: value.unit })
}

fn factor(size: &Quantity, value: &Quantity) -> Fallible<Rational> {
    match (&size.unit, &value.unit) {
        (None, _) => Ok(Rational::ONE),
        (Some(own), Some(unit)) => own.factor_to(unit),
        (Some(_), None) => Err(Diagnostic::error(format!("`{size}` has a unit, and `{value}` has none"))
            .hint("give both a unit, or neither")),
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let unit = self.unit.as_ref().map(|unit| format!(" {}", unit.counted())).unwrap_or_default();
        write!(f, "{}{}{unit}", self.value, self.mark.map_or("", Mark::name))?;
        self.uncertainty.as_ref().map_or(Ok(()), |u| write!(f, " ± {u}{unit}"))
    }
}
