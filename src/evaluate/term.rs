//! One line of an uncertainty budget.

use super::model::Estimate;
use super::statistics::Dof;
use crate::certificate::{Figure, Repeated};
use crate::job::{Distribution, Text};
use crate::number::{Rational, Real, Unit, significant};

/// One line of a budget.
pub struct Term {
    pub name: Option<Text>,
    pub readings: Option<Repeated>,
    pub distribution: Option<Distribution>,
    /// In `unit`, squared.
    pub variance: Rational,
    pub unit: Unit,
    /// In the point's unit per `unit`.
    pub sensitivity: Rational,
    pub shown_sensitivity: Figure,
    pub dof: Dof,
}

impl Term {
    /// The square of the contribution, in the point's unit.
    pub fn contribution(&self) -> Rational {
        self.sensitivity.sqr() * &self.variance
    }

    /// A term of a model's input.
    pub fn of_input(
        x: &Estimate,
        point_unit: &Unit,
        variance: Rational,
        distribution: Option<Distribution>,
        dof: Dof,
    ) -> Self {
        let bracketed =
            |unit: &Unit| if unit.text().contains(['/', '·', ' ']) { format!("({unit})") } else { unit.to_string() };
        let per = if x.unit.text() == "1" {
            point_unit.clone()
        } else {
            Unit::new(&format!("{point_unit}/{}", bracketed(&x.unit)))
        };
        let digits = significant(&Real::from(&x.sensitivity), 4);
        let digits =
            if digits.to_rational() == x.sensitivity { digits.trimmed().padded(digits.place().max(0)) } else { digits };
        Self {
            name: Some(Text::Plain(x.name.into())),
            readings: None,
            distribution,
            variance,
            unit: x.unit.of_difference(),
            sensitivity: x.sensitivity.clone(),
            shown_sensitivity: Figure::typed(digits, Some(&per).filter(|_| x.unit != *point_unit)),
            dof,
        }
    }
}
