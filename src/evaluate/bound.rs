//! A point whose reading is only a bound, such as `> 2 GΩ`. It has no result, and a verdict only where the bound decides.

use super::limit::{Acceptance, Judged};
use super::measurement::Measurement;
use super::outcome::Exact;
use super::side::Side;
use super::specification;
use crate::certificate::{Conformity, Verdict};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::Compare;
use crate::number::{Rational, Real, Relation};

/// The result at the bound, and on which side of that the true one lies.
pub fn result(measurement: &Measurement, side: &Side, bound: Relation) -> Fallible<(Exact, Relation)> {
    let at_bound = Exact::of(measurement, None)?;
    let further = &side.sample.mean + Rational::ONE;
    let rises = Exact::of(&measurement.with_only(&[(side.key, &further)])?, None)?.value > at_bound.value;
    Ok((at_bound, if rises { bound } else { bound.mirrored() }))
}

/// `None` for a point without a specification. With no U, there is no guard band.
pub fn judge(
    measurement: &Measurement,
    side: &Side,
    bound: Relation,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Option<(Conformity, Option<Verdict>)>> {
    let Some(specification) = &measurement.point.settings.specification else { return Ok(None) };
    let (exact, bound) = result(measurement, side, bound)?;
    let place = side.readings[0].quantity.place_in(&measurement.unit)? + Real::from(&exact.factor).magnitude();
    let at_bound = Judged { value: exact.value.clone(), uncertainty: None };
    let (limits, conformity) =
        specification::limits(specification, measurement, (&exact, &Acceptance::SIMPLE), (&at_bound, place), warnings)?;
    let decided: Vec<_> =
        limits.iter().map(|limit| bound.decides(limit.relation(), exact.value.cmp(&limit.value))).collect();
    // One limit that fails decides, even where the other is left open.
    let holds = if decided.contains(&Some(false)) {
        Some(false)
    } else if decided.contains(&None) {
        None
    } else {
        Some(true)
    };
    if holds.is_none() {
        warnings.push(
            Diagnostic::warning("the reading is a bound that does not decide, so the point has no verdict")
                .hint("the certificate says that it was not assessed"),
        );
    }
    Ok(Some((Conformity { compare: Compare::Exact, ..conformity }, holds.map(Verdict::of_test))))
}
