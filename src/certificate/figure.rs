//! A number with its unit, ready to print.

use serde::Serialize;

use crate::number::{Decimal, Mark, Relation, Unit};

/// A number that is not the result, with the digits to print.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Figure {
    pub value: Decimal,
    pub unit: Option<Unit>,
    pub mark: Option<Mark>,
    /// The value lay beyond this number.
    pub bound: Option<Relation>,
    /// Calculated, so its prefix may change to avoid padding zeros. What was typed stays as it is.
    #[serde(skip)]
    pub calculated: bool,
}

impl Figure {
    pub fn typed(value: Decimal, unit: Option<&Unit>) -> Self {
        Self { value, unit: unit.cloned(), mark: None, bound: None, calculated: false }
    }

    pub fn calculated(value: Decimal, unit: Option<&Unit>) -> Self {
        Self { calculated: true, ..Self::typed(value, unit) }
    }
}
