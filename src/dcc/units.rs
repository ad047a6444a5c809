//! Units in D-SI.

use crate::number::{Decimal, Interval, Mode, Rational, Real, Temperature, Unit, in_full};

/// The SI units that others are converted to, where one fits.
const COHERENT: [&str; 8] = ["Pa", "N", "N·m", "m", "kg", "K", "W", "m/s"];

/// A temperature counts from its scale's zero, and a difference does not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Value,
    Difference,
}

fn is_relative_humidity(unit: &Unit) -> bool {
    let letters: String = unit.text().chars().filter(|c| c.is_alphabetic()).collect();
    unit.text().starts_with('%') && ["rh", "rf", "hr"].contains(&letters.to_lowercase().as_str())
}

/// The unit that the same digits are stated in: K for a difference in °C, and % for %rh.
pub fn stated(unit: &Unit, sense: Sense) -> Unit {
    match unit.temperature() {
        Some(Temperature::Celsius) if sense == Sense::Difference => Unit::new("K"),
        _ if is_relative_humidity(unit) => Unit::percent(),
        _ => unit.clone(),
    }
}

/// The way from a unit that has no D-SI name to one that has.
pub struct ToSi {
    from: Unit,
    pub unit: Unit,
}

impl ToSi {
    /// `None` for an SI unit, and for one that converts to none.
    pub fn of(unit: &Unit) -> Option<Self> {
        if is_relative_humidity(unit) {
            return Some(Self { from: Unit::percent(), unit: Unit::one() });
        }
        let dimension = unit.dimension().of_difference();
        let named = COHERENT.map(Unit::new).into_iter().chain([Unit::new(&dimension.to_string())]);
        let si = named.into_iter().find(|si| si.dimension() == dimension && si.si_names().is_some())?;
        (unit.si_names().is_none() && unit.is_known() && unit.level().is_none())
            .then(|| Self { from: unit.clone(), unit: si })
    }

    /// Exact where that takes few digits, and else to two more than the number had.
    pub fn convert(&self, number: &Decimal, sense: Sense) -> Decimal {
        let factor = self.from.factor_to(&self.unit).unwrap_or(Rational::ONE);
        let scaled = number.to_rational() * &factor;
        let value = if sense == Sense::Value {
            self.from.convert(&number.to_rational(), &self.unit).unwrap_or(scaled)
        } else {
            scaled
        };
        let place = number.place() + Real::from(&factor).magnitude();
        let exact = in_full(&value).filter(|exact| exact.place() >= place - 2 || exact.is_zero());
        exact.map_or_else(
            || Interval::at(place - 2).round(&Real::from(&value), Mode::HalfAway).decimal().clone(),
            |exact| exact.padded(place.min(0)),
        )
    }
}

/// `\milli\volt`; or `|psi` for a unit that has no D-SI form.
pub fn d_si(unit: &Unit) -> String {
    let Some(mut factors) = unit.si_names() else { return format!("|{}", unit.text().replace(' ', "\u{a0}")) };
    if factors.len() > 1 {
        factors.retain(|(_, name, exponent)| *name != "one" || *exponent != 1);
    }
    let factor = |(prefix, name, exponent): &(&str, &str, i32)| {
        let symbol = match (*prefix, *name) {
            ("kilo", "gram") => r"\kilogram".into(),
            ("", name) => format!(r"\{name}"),
            (prefix, name) => format!(r"\{prefix}\{name}"),
        };
        if *exponent == 1 { symbol } else { format!(r"{symbol}\tothe{{{exponent}}}") }
    };
    if factors.is_empty() { r"\one".into() } else { factors.iter().map(factor).collect() }
}

/// Whether some version of calcert writes `unit` as `name`.
pub fn is_spelling_of(name: &str, unit: &Unit) -> bool {
    let is_as_typed = name.strip_prefix('|').is_some_and(|text| text.replace('\u{a0}', " ") == unit.text());
    is_as_typed
        || name == d_si(unit)
        || name == d_si(&unit.of_difference())
        || name == d_si(&stated(unit, Sense::Value))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_take_their_d_si_names() {
        for (unit, name) in [
            ("mV", r"\milli\volt"),
            ("°C", r"\degreecelsius"),
            ("N·m", r"\newton\metre"),
            ("m/s", r"\metre\second\tothe{-1}"),
            ("kg/m³", r"\kilogram\metre\tothe{-3}"),
            ("mg", r"\milli\gram"),
            ("1/min", r"\minute\tothe{-1}"),
            ("%", r"\percent"),
            ("1", r"\one"),
            ("psi", "|psi"),
            ("bar g", "|bar\u{a0}g"),
            ("mV/g", "|mV/g"),
            ("%rh", "|%rh"),
        ] {
            assert_eq!(d_si(&Unit::new(unit)), name);
        }
    }
}
