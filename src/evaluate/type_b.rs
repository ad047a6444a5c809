//! The terms that a lab states (GUM, 4.3).

use super::measurement::Measurement;
use super::size::Scale;
use super::statistics;
use super::term::Term;
use crate::certificate::Figure;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Component, Distribution, Spread};
use crate::number::{Basis, Decimal, Rational, Unit, abs};

pub fn term(component: &Component, measurement: &Measurement) -> Fallible<Term> {
    let scale = measurement.scale();
    let shown = match &component.sensitivity {
        Some(sensitivity) => Figure::typed(sensitivity.number.clone(), sensitivity.unit.as_ref()),
        None => Figure::typed(Decimal::new(1, 0), None),
    };
    let own_unit = component.spread.sizes().first().and_then(|(_, size)| match &size.0.first()?.basis {
        Basis::Unit(unit) => Some(unit),
        _ => None,
    });
    // The term keeps the unit it was written in; `factor` takes it, times the sensitivity, to the point's.
    let (unit, factor, (variance, distribution)) = match (&shown.unit, own_unit) {
        (Some(per), Some(own)) if !per.is_ratio() => {
            let own_scale = Scale { unit: own, magnitude: None, reading: None, ..scale };
            (own, product_factor(own, per, scale)?, variance(&component.spread, own_scale)?)
        }
        (Some(per), None) if !per.is_ratio() => {
            return Err(Diagnostic::error(format!("the sensitivity is in `{per}`, but the term has no unit"))
                .hint("write the term's size with its unit"));
        }
        (per, own) => {
            let own = own.filter(|own| !own.is_ratio()).unwrap_or(scale.unit);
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
        sensitivity: shown.value.to_rational() * factor,
        shown_sensitivity: shown,
        dof: statistics::dof(component.spread.dof.as_ref()),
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
        [] if spread.distribution == Some(Resolution) => ("step", scale.resolution()?),
        [] => return refuse("the term has no size"),
        [(key, size)] => (key, scale.size(size, key)?),
        _ => return refuse("the term has more than one size"),
    };
    let (divisor, distribution) = match (key, spread.distribution, &spread.k) {
        ("expanded", distribution, Some(k)) => (k.to_rational().sqr(), distribution.unwrap_or(Normal)),
        ("expanded", _, None) => return refuse("`expanded` needs its `k`"),
        (_, _, Some(_)) => return refuse("a term's `k` belongs with `expanded`"),
        ("standard", distribution, _) => (Rational::ONE, distribution.unwrap_or(Normal)),
        ("half_width", Some(Rectangular), _) => (Rational::from(3), Rectangular),
        ("half_width", Some(Triangular), _) => (Rational::from(6), Triangular),
        ("half_width", Some(UShaped), _) => (Rational::from(2), UShaped),
        ("step", Some(Resolution) | None, _) => (Rational::from(12), Resolution),
        _ => return refuse(&format!("`{key}` needs a `distribution` that fits it")),
    };
    Ok((size.sqr() / divisor, distribution))
}
