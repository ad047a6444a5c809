//! The unit that a value would be written in. The check of units goes by dimensions, and does not need this.

use super::expression::Operator;
use crate::number::Unit;

#[derive(Clone)]
pub enum Written {
    /// Made of bare numbers alone, so it is in whichever unit is wanted.
    Bare,
    In(Unit),
    Unclear,
}

impl From<Option<Unit>> for Written {
    fn from(unit: Option<Unit>) -> Self {
        unit.map_or(Self::Unclear, Self::In)
    }
}

impl Written {
    /// Of values that are added or stand in one list.
    pub fn or(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::In(own), Self::In(unit)) if own.text() == "1" && unit.is_ratio() => other.clone(),
            (Self::In(_), _) | (_, Self::Bare) => self.clone(),
            _ => other.clone(),
        }
    }

    /// For any operator but a power.
    pub fn combined(&self, operator: Operator, other: &Self) -> Self {
        let exponent = if operator == Operator::Divide { -1 } else { 1 };
        let is_factor = |unit: &Unit| unit.text() == "1" || unit.is_fraction();
        match (self, other) {
            _ if matches!(operator, Operator::Add | Operator::Subtract) => self.or(other),
            (_, Self::Bare) => self.clone(),
            (Self::Unclear, _) | (_, Self::Unclear) => Self::Unclear,
            (Self::Bare, Self::In(_)) if exponent == 1 => other.clone(),
            (Self::Bare, Self::In(unit)) => Unit::one().times(unit, -1).into(),
            (Self::In(a), Self::In(b)) if exponent == -1 && a.text() == b.text() => Self::In(Unit::one()),
            (Self::In(a), Self::In(_)) if a.text() == "1" && exponent == 1 => other.clone(),
            (Self::In(_), Self::In(b)) if is_factor(b) => self.clone(),
            (Self::In(a), Self::In(_)) if is_factor(a) && exponent == 1 => other.clone(),
            (Self::In(a), Self::In(b)) if exponent == -1 && a.dimension() == b.dimension() => Self::In(Unit::one()),
            (Self::In(a), Self::In(b)) => a.times(b, exponent).into(),
        }
    }

    pub fn map(&self, change: impl Fn(&Unit) -> Option<Unit>) -> Self {
        match self {
            Self::In(unit) => change(unit).into(),
            _ => self.clone(),
        }
    }
}
