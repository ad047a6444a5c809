//! The unit of a product, a quotient or a power.

use indexmap::IndexMap;

use super::Unit;
use super::unit_text::{SUPERSCRIPTS, factors};

/// Each symbol with its exponent.
fn powers(unit: &Unit) -> impl Iterator<Item = (String, i32)> {
    factors(unit.text())
        .into_iter()
        .filter(|factor| factor.symbol != "1")
        .map(|factor| (factor.symbol, factor.exponent))
}

/// `None` where it cannot be written so that it reads back.
fn written(powers: IndexMap<String, i32>) -> Option<Unit> {
    let side = |sign: i32| -> Option<Vec<String>> {
        let own = powers.iter().filter(|(_, exponent)| exponent.signum() == sign);
        own.map(|(symbol, exponent)| match exponent.unsigned_abs() {
            1 => Some(symbol.clone()),
            size => Some(format!("{symbol}{}", SUPERSCRIPTS.chars().nth(size as usize)?)),
        })
        .collect()
    };
    let (above, below) = (side(1)?, side(-1)?);
    let above = if above.is_empty() { "1".into() } else { above.join("·") };
    let text = match &below[..] {
        [] => above,
        [one] => format!("{above}/{one}"),
        several => format!("{above}/({})", several.join("·")),
    };
    Unit::parse(&text).ok()
}

impl Unit {
    pub fn one() -> Self {
        Self::new("1")
    }

    /// `self` × `other`^`exponent`.
    pub fn times(&self, other: &Self, exponent: i32) -> Option<Self> {
        let mut all = IndexMap::new();
        let raised = powers(other).map(|(symbol, own)| (symbol, own.saturating_mul(exponent)));
        for (symbol, power) in powers(self).chain(raised) {
            let sum: &mut i32 = all.entry(symbol).or_default();
            *sum = sum.saturating_add(power);
        }
        written(all).filter(|unit| unit.dimension() == self.dimension().times(&other.dimension(), exponent))
    }

    pub fn square_root(&self) -> Option<Self> {
        written(
            powers(self)
                .map(|(symbol, power)| (power % 2 == 0).then_some((symbol, power / 2)))
                .collect::<Option<_>>()?,
        )
    }

    /// Made of several symbols.
    pub fn is_compound(&self) -> bool {
        powers(self).count() > 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symbols_are_gathered() {
        for (a, b, exponent, expected) in
            [("mV/V", "kN", -2, "mV/(V·kN²)"), ("Ω", "°C", -1, "Ω/°C"), ("1", "g", -1, "1/g"), ("mg/µl", "µl", 1, "mg")]
        {
            assert_eq!(Unit::new(a).times(&Unit::new(b), exponent).unwrap().text(), expected);
        }
        assert!(Unit::one().times(&Unit::new("m"), 10).is_none());
    }
}
