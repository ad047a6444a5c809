//! Sizes, as sums of terms or as formulas, worked out at one point.

use super::formulas::Formulas;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::{Meaning, Value};
use crate::job::{Amount, Given, RelativeTo, ResultKind, Settings, Size};
use crate::number::{Basis, Rational, Terms, Unit, abs};

/// What the terms of a size refer to, all in `unit`.
#[derive(Clone, Copy)]
pub struct Scale<'a> {
    pub unit: &'a Unit,
    /// What a bare `%` is of.
    pub magnitude: Option<&'a Rational>,
    pub reading: Option<&'a Rational>,
    pub settings: &'a Settings,
    pub formulas: &'a Formulas<'a>,
}

impl<'a> Scale<'a> {
    pub fn new(unit: &'a Unit, settings: &'a Settings, formulas: &'a Formulas<'a>) -> Self {
        Self { unit, magnitude: None, reading: None, settings, formulas }
    }

    /// A size such as an uncertainty: fractions are of magnitudes.
    pub fn size(self, size: &Size, key: &str) -> Fallible<Rational> {
        let amount = self.amount(size, key, abs)?;
        if amount < Rational::ZERO {
            return Err(Diagnostic::error(format!("`{key}` must not be negative, and its formula is at this point"))
                .at_key(&size.at, key)
                .hint("it is a size, and has no sign; abs(..) takes one off"));
        }
        Ok(amount)
    }

    /// A correction: fractions follow the sign of what they correct.
    pub fn signed(self, size: &Size, key: &str) -> Fallible<Rational> {
        self.amount(size, key, Rational::clone)
    }

    fn amount(self, size: &Size, key: &str, treat: fn(&Rational) -> Rational) -> Fallible<Rational> {
        let amount = match &size.value {
            Given::Typed(terms) => self.sum(terms, treat),
            Given::Formula(formula) => {
                self.formulas.required(formula, &size.at, key).and_then(|value| self.worked_out(&value, treat))
            }
        };
        amount.map_err(|error| error.at_key(&size.at, key))
    }

    /// A percentage is of whatever a relative result is of.
    fn worked_out(self, value: &Value, treat: fn(&Rational) -> Rational) -> Fallible<Rational> {
        match value.unit().filter(Unit::is_fraction) {
            Some(fraction)
                if self.unit.text() == "1" && self.settings.result.as_deref() != Some(&ResultKind::RelativeError) =>
            {
                Err(Diagnostic::error(format!(
                    "the formula gives `{fraction}`, which could be absolute or relative where the unit is `1`"
                ))
                .hint("for a share of the reference, write 0.001 * reference"))
            }
            Some(fraction) if self.is_relative(&fraction)? => {
                let is_relative = self.settings.result.as_deref() == Some(&ResultKind::RelativeError);
                let whole = if is_relative && self.magnitude.is_some() { self.relative_to()? } else { self.whole()? };
                Ok(value.number_in(&Unit::one(), Meaning::Difference)? * treat(&whole))
            }
            Some(fraction) if self.unit.is_percentage() => value.number_in(&fraction, Meaning::Difference),
            _ => value.number_in(self.unit, Meaning::Difference),
        }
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

    pub fn span(self) -> Fallible<Rational> {
        self.unit.refuse_level()?;
        self.setting(self.settings.span.as_ref(), "span")
    }

    /// What a relative error refers to (TGL 0-1319, 8.2).
    pub fn relative_to(self) -> Fallible<Rational> {
        match self.settings.relative_to {
            RelativeTo::Reference => self.whole(),
            RelativeTo::FullScale => self.full_scale(),
            RelativeTo::Span => self.span(),
        }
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

    /// A setting that is greater than zero.
    pub fn setting(self, amount: Option<&Amount>, key: &str) -> Fallible<Rational> {
        let missing = || {
            Diagnostic::error(format!("`{key}` is needed here, and missing"))
                .hint(format!("add `{key}` to the series or the point"))
        };
        let amount = amount.ok_or_else(missing)?;
        let value = match &amount.value {
            Given::Typed(quantity) => quantity.difference_in(self.unit),
            Given::Formula(formula) => {
                self.formulas.value(formula, &amount.at, key)?.number_in(self.unit, Meaning::Difference)
            }
        };
        let positive = |value: Rational| match value > Rational::ZERO {
            true => Ok(value),
            false => Err(Diagnostic::error(format!("`{key}` must be greater than zero")).hint("check its formula")),
        };
        value.and_then(positive).map_err(|error| error.at_key(&amount.at, key))
    }

    fn sum(self, terms: &Terms, treat: fn(&Rational) -> Rational) -> Fallible<Rational> {
        terms.0.iter().try_fold(Rational::ZERO, |sum, term| {
            let each = match &term.basis {
                Basis::Bare => Rational::ONE,
                Basis::Unit(unit) if self.is_relative(unit)? => unit.size() * treat(&self.whole()?),
                Basis::Unit(unit) => unit.factor_to(self.unit)?,
                Basis::Reading(ratio) => ratio.size() * treat(&self.known(self.reading)?),
                Basis::FullScale(ratio) => ratio.size() * self.full_scale()?,
                Basis::Span(ratio) => ratio.size() * self.span()?,
                Basis::Digits => self.resolution()?,
            };
            Ok(sum + term.amount.to_rational() * each)
        })
    }
}
