//! Rounding a value together with its expanded uncertainty.

use std::cmp::Ordering;

use super::{Decimal, Interval, Mode, Rational, Real, Rounded, power_of_ten};
use crate::diagnostic::{Diagnostic, Fallible};

named! {
    /// How U is rounded, and so where the value is.
    Rule {
        /// DAkkS-DKD-3, 6.3: to the nearest, but up if U would fall by more than 5 %.
        Dkd3 = "dkd-3" | "dkd-l-13-3",
        /// As DKD-3, with U always rounded up.
        Dkd3Up = "dkd-3-up",
        /// DIN 1333, 6.1: up, at U's first digit if that is 3 to 9, else at its second.
        Din1333 = "din-1333" | "oenorm-a-6403",
        /// GB/T 8170, 3.2: ties go to even; the 5 % guard of DKD-3 applies.
        GbT8170 = "gb-t-8170",
    }
}

named! {
    /// Significant digits of U. DIN 1333 sets its own.
    Digits {
        One = "1",
        Two = "2",
        /// Two, unless U was stated with one.
        AsStated = "as-stated",
    }
}

impl Digits {
    /// The digits for a U that was stated as this number.
    pub fn for_stated(self, u: &Decimal) -> Self {
        if self == Self::AsStated && u.digits().len() == 1 { Self::One } else { self }
    }
}

/// A value and its uncertainty, rounded at one place.
#[derive(Clone, Debug)]
pub struct Pair {
    pub value: Rounded,
    pub uncertainty: Rounded,
    /// The 5 % rule sent U up.
    pub guarded: bool,
    /// U went up so as not to fall below the floor.
    pub floored: bool,
}

impl Rule {
    pub fn clause(self) -> &'static str {
        match self {
            Self::Dkd3 => "DAkkS-DKD-3, 6.3",
            Self::Dkd3Up => "DAkkS-DKD-3, 6.3, with U always rounded up",
            Self::Din1333 => "DIN 1333, 6.1",
            Self::GbT8170 => "GB/T 8170, 3.2, with the 5 % guard of DAkkS-DKD-3, 6.3",
        }
    }

    pub fn value_mode(self) -> Mode {
        if self == Self::GbT8170 { Mode::HalfEven } else { Mode::HalfAway }
    }

    /// Whether U always goes up.
    pub fn is_directed(self) -> bool {
        matches!(self, Self::Dkd3Up | Self::Din1333)
    }

    /// Rounds U, never to below `floor`, and then the value at U's last place.
    pub fn round(self, digits: Digits, value: &Rational, u: &Real, floor: Option<&Rational>) -> Fallible<Pair> {
        if u.is_zero() || u.is_negative() {
            return Err(Diagnostic::error("the uncertainty must be greater than zero")
                .hint("a result without an uncertainty is rounded to an `interval` instead"));
        }
        let first = u.magnitude();
        let digits = match self {
            Self::Din1333 if u.compare(&(power_of_ten(first) * Rational::from(3))) == Ordering::Less => 2,
            Self::Din1333 => 1,
            _ if digits == Digits::One => 1,
            _ => 2,
        };
        let interval = Interval::at(first + 1 - digits);
        let mode = if self.is_directed() { Mode::Up } else { self.value_mode() };
        let nearest = interval.round(u, mode);
        let kept = nearest.decimal().to_rational();
        let guarded = u.scaled(&Decimal::new(95, -2).to_rational()).compare(&kept) == Ordering::Greater;
        let floored = !guarded && floor.is_some_and(|floor| kept < *floor);
        let mut uncertainty = if guarded || floored { interval.round(u, Mode::Up) } else { nearest };
        if self != Self::Din1333 {
            uncertainty = uncertainty.without_carry(digits);
        }
        let value = Interval::at(uncertainty.decimal().place()).round(&value.into(), self.value_mode());
        Ok(Pair { value, uncertainty, guarded, floored })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rounded_root(rule: Rule, square: &str) -> String {
        let u = Real::root(Decimal::parse(square).unwrap().to_rational());
        rule.round(Digits::Two, &Rational::ZERO, &u, None).unwrap().uncertainty.to_string()
    }

    #[test]
    fn a_root_is_decided_exactly() {
        // 0.125² = 0.015625 and 0.8² = 0.64.
        assert_eq!(rounded_root(Rule::Dkd3, "0.015625"), "0.13");
        assert_eq!(rounded_root(Rule::Dkd3, "0.01562499999999999999999999999"), "0.12");
        assert_eq!(rounded_root(Rule::Dkd3Up, "0.64"), "0.80");
        assert_eq!(rounded_root(Rule::Dkd3Up, "0.6400000000000000000000000001"), "0.81");
    }
}
