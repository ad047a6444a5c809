//! One value against its limits, by a decision rule (ILAC G8; GB/T 8170, 4.3).

use std::cmp::Ordering;

use crate::certificate::Verdict;
use crate::job::{Compare, DecisionRule};
use crate::number::{Bound, Decimal, Interval, Mode, Rational, Real, Relation};

/// How many digits beyond the result's place are tried to make a verdict plain to see.
pub const EXTRA_DIGITS: i32 = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Lower,
    Upper,
}

/// One limit, in the result's unit.
#[derive(Clone)]
pub struct Limit {
    pub edge: Edge,
    pub value: Rational,
    pub inclusive: bool,
    /// The digits it was written with; none if it was calculated.
    pub written: Option<Decimal>,
}

/// The numbers that one method of comparison judges.
pub struct Judged {
    pub value: Rational,
    pub uncertainty: Option<Real>,
}

impl Judged {
    pub fn printed(value: &Decimal, uncertainty: Option<&Decimal>) -> Self {
        Self { value: value.to_rational(), uncertainty: uncertainty.map(|u| Real::from(&u.to_rational())) }
    }

    /// The worst of the verdicts at each limit.
    pub fn verdict(&self, limits: &[Limit], compare: Compare, acceptance: &Acceptance) -> Verdict {
        limits.iter().map(|limit| limit.verdict(self, compare, acceptance)).fold(Verdict::Pass, Verdict::max)
    }
}

/// The decision rule at one point.
pub struct Acceptance {
    pub rule: DecisionRule,
    pub band: Band,
}

pub enum Band {
    TimesU(Rational),
    /// In the result's unit.
    Fixed(Rational),
}

impl Acceptance {
    pub const SIMPLE: Self = Self { rule: DecisionRule::Simple, band: Band::Fixed(Rational::ZERO) };

    /// The guard band w, in the result's unit.
    pub fn guard_band(&self, uncertainty: Option<&Real>) -> Real {
        match (&self.band, uncertainty) {
            (Band::Fixed(size), _) => size.into(),
            (Band::TimesU(factor), Some(u)) => u.scaled(factor),
            (Band::TimesU(_), None) => Real::root(Rational::ZERO),
        }
    }
}

pub fn at_place(value: &Real, place: i32) -> Decimal {
    Interval::at(place).round(value, Mode::HalfAway).decimal().clone()
}

impl Limit {
    pub fn written(edge: Edge, bound: &Bound) -> Self {
        let written = bound.converted.is_none().then(|| bound.value.clone());
        Self { edge, value: bound.exact(), inclusive: bound.inclusive, written }
    }

    /// How a value must stand to it.
    pub fn relation(&self) -> Relation {
        let upper = if self.inclusive { Relation::AtMost } else { Relation::Below };
        if self.edge == Edge::Upper { upper } else { upper.mirrored() }
    }

    /// The value as it meets this limit: under `limit-digits`, rounded to even at the limit's last digit.
    pub fn compared(&self, value: &Rational, compare: Compare) -> Option<Decimal> {
        if compare != Compare::LimitDigits {
            return None;
        }
        let place = self.written.as_ref()?.place();
        Some(Interval::at(place).round(&value.into(), Mode::HalfEven).decimal().clone())
    }

    /// A boundary belongs to the better verdict unless the limit is exclusive.
    fn verdict(&self, judged: &Judged, compare: Compare, acceptance: &Acceptance) -> Verdict {
        let value = self.compared(&judged.value, compare).map_or(judged.value.clone(), |rounded| rounded.to_rational());
        // Positive inside the limit.
        let margin = match self.edge {
            Edge::Upper => &self.value - value,
            Edge::Lower => value - &self.value,
        };
        let band = acceptance.guard_band(judged.uncertainty.as_ref());
        let holds = |order: Ordering| order.is_gt() || (order.is_eq() && self.inclusive);
        let clears_the_band = holds(band.compare(&margin).reverse());
        let is_inside = holds(margin.cmp(&Rational::ZERO));
        let is_within_the_band_outside = holds(band.compare(&-margin));
        match acceptance.rule {
            _ if clears_the_band => Verdict::Pass,
            DecisionRule::NonBinary if is_inside => Verdict::ConditionalPass,
            DecisionRule::NonBinary if is_within_the_band_outside => Verdict::ConditionalFail,
            _ => Verdict::Fail,
        }
    }
}
