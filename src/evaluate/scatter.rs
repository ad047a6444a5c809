//! What a certificate says of repeated readings: n, s and confidence limits.

use super::measurement::Measurement;
use super::outcome::as_uncertainty;
use super::pooling::Pool;
use super::statistics::student_t;
use crate::certificate::{Confidence, Figure, Statistics};
use crate::diagnostic::Fallible;
use crate::number::{Decimal, Rational, Real, Unit, significant};

/// n and s. Rising and falling readings count together, each scattering about its own mean.
pub fn statistics(measurement: &Measurement, pool: &Pool) -> Fallible<Option<Statistics>> {
    let sides = measurement.scattering();
    if sides.is_empty() {
        return Ok(None);
    }
    let (mut squares, mut degrees, mut pooled) = (Rational::ZERO, 0, false);
    for side in &sides {
        let Some(scatter) = pool.scatter(measurement, side)? else { continue };
        let own_degrees = (scatter.n - 1).max(1);
        squares += scatter.variance * Rational::from(own_degrees);
        degrees += own_degrees;
        pooled |= scatter.pooled;
    }
    let s = (degrees > 0).then(|| significant(&Real::root(squares / Rational::from(degrees)), 2));
    Ok(Some(Statistics {
        n: sides.iter().map(|side| side.sample.n).sum(),
        s: s.map(|s| Figure::calculated(s, Some(&measurement.unit.of_difference()))),
        pooled,
    }))
}

/// TGL 0-1319, 9.3 and 9.4: ± t s/√n, absolute and relative to the mean.
pub fn confidence(percent: &Decimal, measurement: &Measurement, pool: &Pool) -> Fallible<Confidence> {
    let (settings, unit) = (&measurement.point.settings, &measurement.unit.of_difference());
    let scatter = pool.required(measurement, "`confidence`")?;
    let t = student_t(percent, scatter.dof.as_ref())?;
    let size = Real::root(scatter.variance_of_mean()).scaled(&t.to_rational());
    let zero = || Figure::typed(Decimal::new(0, 0), Some(unit));
    let half_width = as_uncertainty(&size, unit, None, settings).unwrap_or_else(zero);
    let relative = match measurement.scattering().first() {
        Some(side) if settings.show_relative && measurement.unit.level().is_none() && !side.sample.mean.is_zero() => {
            let in_percent = size.scaled(&(Rational::from(100) / &side.sample.mean));
            as_uncertainty(&in_percent, &Unit::percent(), None, settings)
        }
        _ => None,
    };
    Ok(Confidence { probability: percent.clone(), t, half_width, relative })
}
