//! What kind of quantity a unit measures.

use std::collections::BTreeMap;
use std::fmt;

use super::unit_table::LEVELS;

/// A product of powers of base units.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dimension(BTreeMap<String, i32>);

impl Dimension {
    pub(super) fn add(&mut self, base: &str, exponent: i32) {
        let sum = self.0.remove(base).unwrap_or(0).saturating_add(exponent);
        if sum != 0 {
            self.0.insert(base.to_owned(), sum);
        }
    }

    /// `self` × `other`^`exponent`.
    pub fn times(mut self, other: &Self, exponent: i32) -> Self {
        other.0.iter().for_each(|(base, power)| self.add(base, power.saturating_mul(exponent)));
        self
    }

    /// The `degree`th root, if every exponent divides.
    pub fn root(&self, degree: i32) -> Option<Self> {
        let divided = self.0.iter().map(|(base, power)| (power % degree == 0).then(|| (base.clone(), power / degree)));
        divided.collect::<Option<_>>().map(Self)
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    /// As the dimension of a difference, where °C is K and dBm is dB.
    pub fn of_difference(mut self) -> Self {
        for (scale, difference) in LEVELS.map(|level| (level, "dB")).into_iter().chain([("°C", "K")]) {
            if let Some(exponent) = self.0.remove(scale) {
                self.add(difference, exponent);
            }
        }
        self
    }

    /// Whether this is `base` and nothing else.
    pub fn is(&self, base: &str) -> bool {
        self.0.len() == 1 && self.0.get(base) == Some(&1)
    }

    /// As a formula sees it: °C counts as K, and a radian is a pure number.
    pub fn in_formula(mut self) -> Self {
        self.0.remove("rad");
        self.of_difference()
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let factor =
            |(base, power): (&String, &i32)| if *power == 1 { base.clone() } else { format!("{base}^{power}") };
        let factors: Vec<String> = self.0.iter().map(factor).collect();
        f.write_str(&if factors.is_empty() { "1".into() } else { factors.join("·") })
    }
}
