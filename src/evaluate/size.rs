//! Sums of terms, worked out at one point.

use crate::diagnostic::{Diagnostic, Fallible, Located};
use crate::job::Settings;
use crate::number::{Basis, Quantity, Rational, Terms, Unit, abs};

/// What the terms of a size refer to, all in `unit`.
#[derive(Clone, Copy)]
pub struct Scale<'a> {
    pub unit: &'a Unit,
    /// What a bare `%` is of.
    pub magnitude: Option<&'a Rational>,
    pub reading: Option<&'a Rational>,
    pub settings: &'a Settings,
}

impl Scale<'_> {
    /// A size such as an uncertainty: fractions are of magnitudes.
    pub fn size(self, terms: &Located<Terms>, key: &str) -> Fallible<Rational> {
        self.sum(terms, abs).map_err(|error| error.at_key(&terms.at, key))
    }

    /// A correction: fractions follow the sign of what they correct.
    pub fn signed(self, terms: &Located<Terms>, key: &str) -> Fallible<Rational> {
        self.sum(terms, Rational::clone).map_err(|error| error.at_key(&terms.at, key))
    }

    /// Whether an amount in `unit` is a fraction of the magnitude, and not a quantity.
    pub fn is_relative(self, unit: &Unit) -> Fallible<bool> {
        if !unit.is_fraction() {
            return Ok(unit.is_ratio() && !self.unit.is_ratio());
        }
        if self.unit.is_percentage() && !unit.is_percentage() {
            return Err(Diagnostic::error(format!(
                "`{unit}` could be absolute or relative where the unit is `{}`",
                self.unit
            ))
            .hint(format!("write `{unit} of reading`, or give the amount in %")));
        }
        Ok(!self.unit.is_percentage() && unit.text() != self.unit.text())
    }

    pub fn full_scale(self) -> Fallible<Rational> {
        self.unit.refuse_level()?;
        self.setting(self.settings.full_scale.as_ref(), "full_scale")
    }

    pub fn resolution(self) -> Fallible<Rational> {
        self.setting(self.settings.resolution.as_ref(), "resolution")
    }

    /// What a bare `%` is of.
    pub fn whole(self) -> Fallible<Rational> {
        self.known(self.magnitude)
    }

    fn known(self, value: Option<&Rational>) -> Fallible<Rational> {
        self.unit.refuse_level()?;
        value.cloned().ok_or_else(|| {
            Diagnostic::error("a relative amount needs a value to refer to")
                .hint("give the point its `reference`; a measure may have a `nominal` instead")
        })
    }

    fn setting(self, quantity: Option<&Located<Quantity>>, key: &str) -> Fallible<Rational> {
        let missing = || {
            Diagnostic::error(format!("`{key}` is needed here, and missing"))
                .hint(format!("add `{key}` to the series or the point"))
        };
        let quantity = quantity.ok_or_else(missing)?;
        quantity.difference_in(self.unit).map_err(|error| error.at_key(&quantity.at, key))
    }

    fn sum(self, terms: &Terms, treat: fn(&Rational) -> Rational) -> Fallible<Rational> {
        terms.0.iter().try_fold(Rational::ZERO, |sum, term| {
            let each = match &term.basis {
                Basis::Bare => Rational::ONE,
                Basis::Unit(unit) if self.is_relative(unit)? => unit.size() * treat(&self.whole()?),
                Basis::Unit(unit) => unit.factor_to(self.unit)?,
                Basis::Reading(ratio) => ratio.size() * treat(&self.known(self.reading)?),
                Basis::FullScale(ratio) => ratio.size() * self.full_scale()?,
                Basis::Digits => self.resolution()?,
            };
            Ok(sum + term.amount.to_rational() * each)
        })
    }
}
