//! The terms that a lab states (GUM, 4.3).

use super::measurement::Measurement;
use super::readings;
use super::size::Scale;
use super::statistics;
use super::term::Term;
use crate::certificate::Figure;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::Meaning;
use crate::job::{Component, Distribution, Given, SizeKey, Spread};
use crate::number::{Basis, Decimal, Named, Rational, Unit, abs, significant};

pub fn term(component: &Component, measurement: &Measurement) -> Fallible<Term> {
    let scale = measurement.scale();
    let (sensitivity, shown) = sensitivity(component, scale)?;
    let own_unit = own_unit(&component.spread, scale)?;
    // The term keeps the unit it was written in; `factor` takes it, times the sensitivity, to the point's.
    let (unit, factor, (variance, distribution)) = match (&shown.unit, &own_unit) {
        (Some(per), Some(own)) if !per.is_ratio() => {
            let own_scale = Scale { unit: own, magnitude: None, reading: None, ..scale };
            (own, product_factor(own, per, scale)?, variance(&component.spread, own_scale)?)
        }
        (Some(per), None) if !per.is_ratio() => {
            return Err(Diagnostic::error(format!("the sensitivity is in `{per}`, but the term has no unit"))
                .hint("write the term's size with its unit"));
        }
        (per, own) => {
            let own = own.as_ref().filter(|own| !own.is_ratio()).unwrap_or(scale.unit);
            let hint = format!("or give the `sensitivity` with its unit, such as \"0.5 {}/{own}\"", scale.unit);
            let factor = own.factor_to(scale.unit).map_err(|error| error.hint(hint))?;
            let (variance, distribution) = variance(&component.spread, scale)?;
            let in_own_unit = variance / factor.sqr();
            (own, factor * per.as_ref().map_or(Rational::ONE, Unit::size), (in_own_unit, distribution))
        }
    };
    Ok(Term {
        name: Some(component.name.clone()),
        readings: None,
        distribution: Some(distribution),
        variance,
        unit: unit.of_difference(),
        sensitivity: sensitivity * factor,
        shown_sensitivity: shown,
        dof: statistics::dof(component.spread.dof.as_ref(), scale.formulas)?,
    })
}

/// Exact, and as printed.
fn sensitivity(component: &Component, scale: Scale) -> Fallible<(Rational, Figure)> {
    let Some(given) = &component.sensitivity else {
        return Ok((Rational::ONE, Figure::typed(Decimal::new(1, 0), None)));
    };
    match &given.value {
        Given::Typed(typed) => {
            Ok((typed.number.to_rational(), Figure::typed(typed.number.clone(), typed.unit.as_ref())))
        }
        Given::Formula(formula) => {
            let value = scale.formulas.value(formula, &given.at, "sensitivity")?;
            let located = |error: Diagnostic| error.at_key(&given.at, "sensitivity");
            let unit = readings::own_unit(&value).map_err(located)?;
            let exact = value.number_in(&unit, Meaning::Difference).map_err(located)?;
            let shown =
                Figure::calculated(significant(&(&exact).into(), 4), Some(&unit).filter(|unit| unit.text() != "1"));
            Ok((exact, shown))
        }
    }
}

/// The unit that the term's size is written in, or that its formula gives.
fn own_unit(spread: &Spread, scale: Scale) -> Fallible<Option<Unit>> {
    let Some((key, size)) = spread.sizes().into_iter().next() else { return Ok(None) };
    Ok(match &size.value {
        Given::Typed(terms) => terms.0.first().and_then(|term| match &term.basis {
            Basis::Unit(unit) => Some(unit.clone()),
            _ => None,
        }),
        Given::Formula(formula) => {
            let value = scale.formulas.value(formula, &size.at, key.name())?;
            let is_the_points = |unit: &Unit| value.is_bare() || (unit.is_compound() && value.fits(scale.unit));
            value.unit().filter(|unit| !is_the_points(unit))
        }
    })
}

/// `own` times `per`, in the point's unit. K times ppm/K is a fraction of the point's magnitude.
fn product_factor(own: &Unit, per: &Unit, scale: Scale) -> Fallible<Rational> {
    let product = own.dimension().times(&per.dimension(), 1).of_difference();
    let size = own.size() * per.size();
    let numerator = Unit::new(per.text().split('/').next().unwrap_or_default());
    if product.is_one() && numerator.is_fraction() && !scale.is_relative(&numerator)? {
        Ok(size * numerator.factor_to(scale.unit)? / numerator.size())
    } else if product.is_one() && (numerator.is_fraction() || !scale.unit.is_ratio()) {
        Ok(size * abs(&scale.whole()?))
    } else if product == scale.unit.dimension().of_difference() {
        Ok(size / scale.unit.size())
    } else {
        Err(Diagnostic::error(format!("`{own}` times `{per}` does not convert to `{}`", scale.unit))
            .hint("check the unit of the sensitivity"))
    }
}

/// The square of the standard uncertainty.
pub fn variance(spread: &Spread, scale: Scale) -> Fallible<(Rational, Distribution)> {
    use Distribution::{Normal, Rectangular, Resolution, Triangular, UShaped};
    let refuse = |message: &str| {
        Err(Diagnostic::error(message).hint(
            "give `standard`; or `expanded` with its `k`; or `half_width` with a rectangular, triangular or u-shaped \
             `distribution`; or distribution = \"resolution\" with a `step`",
        ))
    };
    let (key, size) = match spread.sizes()[..] {
        [] if spread.distribution == Some(Resolution) => (SizeKey::Step, scale.resolution()?),
        [] => return refuse("the term has no size"),
        [(key, size)] => (key, scale.size(size, key.name())?),
        _ => return refuse("the term has more than one size"),
    };
    let (divisor, distribution) = match (key, spread.distribution, &spread.k) {
        (SizeKey::Expanded, distribution, Some(k)) => (k.to_rational().sqr(), distribution.unwrap_or(Normal)),
        (SizeKey::Expanded, _, None) => return refuse("`expanded` needs its `k`"),
        (_, _, Some(_)) => return refuse("a term's `k` belongs with `expanded`"),
        (SizeKey::Standard, distribution, _) => (Rational::ONE, distribution.unwrap_or(Normal)),
        (SizeKey::HalfWidth, Some(Rectangular), _) => (Rational::from(3), Rectangular),
        (SizeKey::HalfWidth, Some(Triangular), _) => (Rational::from(6), Triangular),
        (SizeKey::HalfWidth, Some(UShaped), _) => (Rational::from(2), UShaped),
        (SizeKey::Step, Some(Resolution) | None, _) => (Rational::from(12), Resolution),
        _ => return refuse(&format!("`{}` needs a `distribution` that fits it", key.name())),
    };
    Ok((size.sqr() / divisor, distribution))
}
