//! Units in D-SI.

use crate::number::Unit;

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
    is_as_typed || name == d_si(unit) || name == d_si(&unit.of_difference())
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
