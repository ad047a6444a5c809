//! A point's specification and decision rule, worked out in the unit of its result.

use super::limit::{Acceptance, Band, Edge, Judged, Limit, at_place};
use super::measurement::Measurement;
use super::outcome::Exact;
use super::size::Scale;
use super::tolerance::Tolerance;
use crate::certificate::{Conformity, Piece, statements};
use crate::diagnostic::{Diagnostic, Fallible, Located};
use crate::formula::{FormulaLimits, Meaning};
use crate::job::{Compare, DecisionRule, Given, GuardBand, ResultKind, Specification};
use crate::number::{Basis, Bound, Bounded, Decimal, Rational, Real, Terms, Unit};

/// A limit or a band that is worked out shows at most so many digits beyond the result's.
const FURTHER_DIGITS: i32 = 2;

type Sides = (Option<Bound>, Option<Bound>);

pub fn acceptance(measurement: &Measurement, exact: &Exact) -> Fallible<Acceptance> {
    let settings = &measurement.point.settings;
    let band = match &settings.guard_band {
        _ if settings.decision_rule == DecisionRule::Simple => return Ok(Acceptance::SIMPLE),
        GuardBand::Factor(factor) => Band::TimesU(factor.to_rational()),
        GuardBand::Size(size) => {
            if let Some(formula) = size.formula()
                && measurement.formulas.value(formula, &size.at, "guard_band")?.is_bare()
            {
                return Err(Diagnostic::error("the guard band's formula has no unit")
                    .at_key(&size.at, "guard_band")
                    .hint("write = 0.8 * U for a multiple of U, or give the number its unit, as in 0.02[mV]"));
            }
            let scale = Scale { magnitude: measurement.base.as_ref(), ..measurement.scale() };
            Band::Fixed(scale.size(size, "guard_band")? * &exact.factor)
        }
    };
    Ok(Acceptance { rule: settings.decision_rule, band })
}

/// The limits, and what the certificate says of them beside a result that prints as `printed`, down to `place`.
pub fn limits(
    specification: &Specification,
    measurement: &Measurement,
    (exact, acceptance): (&Exact, &Acceptance),
    (printed, place): (&Judged, i32),
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<(Vec<Limit>, Conformity)> {
    let described = |sides: Sides| described(sides, measurement, (exact, acceptance), place);
    let (sides, at) = match specification {
        Specification::Tolerance(given) => {
            let tolerance = Tolerance::of(given, measurement, exact, warnings)?;
            let shown = tolerance.shown(place, printed, acceptance);
            let (lower, upper) = tolerance.bounds(&shown, place);
            let conformity = Conformity {
                specification: given.typed().map(|terms| with_units(terms, measurement)),
                tolerance: Some(shown),
                ..described((Some(lower), Some(upper)))
            };
            return Ok((tolerance.limits(), conformity));
        }
        Specification::Limits(limits) => {
            let bounded = if exact.kind == ResultKind::Value { Bounded::Value } else { Bounded::Difference };
            (limits.bounds(&exact.unit, bounded), &limits.at)
        }
        Specification::FormulaLimits(limits) => (worked_out(limits, measurement, exact, place), &limits.at),
    };
    let (lower, upper) = sides.map_err(|error| error.at_key(at, "limits"))?;
    let is_converted = lower.iter().chain(&upper).any(|bound| bound.converted.is_some());
    if measurement.point.settings.compare == Compare::LimitDigits && is_converted {
        return Err(Diagnostic::error(
            "compare = \"limit-digits\" needs a limit with written digits, and this one is converted or calculated",
        )
        .at_key(at, "limits")
        .hint("write the limits as numbers, and give the result their unit with `result_unit`"));
    }
    let lower_limit = lower.iter().map(|bound| Limit::written(Edge::Lower, bound));
    let upper_limit = upper.iter().map(|bound| Limit::written(Edge::Upper, bound));
    Ok((lower_limit.chain(upper_limit).collect(), described((lower, upper))))
}

fn shown(value: &Rational, place: i32) -> Decimal {
    at_place(&Real::from(value), place - FURTHER_DIGITS).trimmed().padded(place.min(0))
}

fn worked_out(
    limits: &Located<FormulaLimits>,
    measurement: &Measurement,
    exact: &Exact,
    place: i32,
) -> Fallible<Sides> {
    let meaning = if exact.kind == ResultKind::Value { Meaning::Value } else { Meaning::Difference };
    let (mut lower, mut upper) = (None, None);
    for (relation, formula) in &limits.sides {
        let value = measurement.formulas.value(formula, &limits.at, "limits")?.number_in(&exact.unit, meaning)?;
        let bound = Bound { value: shown(&value, place), inclusive: relation.is_inclusive(), converted: Some(value) };
        if relation.direction().is_gt() {
            lower = Some(bound);
        } else {
            upper = Some(bound);
        }
    }
    if lower.as_ref().zip(upper.as_ref()).is_some_and(|(lower, upper)| lower.crosses(upper)) {
        return Err(Diagnostic::error("the limits are crossed at this point").hint("the lower limit comes first"));
    }
    Ok((lower, upper))
}

fn described(
    (lower, upper): Sides,
    measurement: &Measurement,
    (exact, acceptance): (&Exact, &Acceptance),
    place: i32,
) -> Conformity {
    let settings = &measurement.point.settings;
    let band = Some(&settings.guard_band).filter(|_| acceptance.rule != DecisionRule::Simple);
    let (guard_band, guard_band_size, guard_band_text): (_, _, Option<Piece>) = match (band, &acceptance.band) {
        (Some(GuardBand::Factor(factor)), _) => (Some(factor.clone()), None, None),
        (Some(GuardBand::Size(given)), Band::Fixed(size)) => {
            let text = if let Given::Typed(terms) = &given.value { Some(statements::sum(terms)) } else { None };
            (None, Some(shown(size, place)), text)
        }
        _ => (None, None, None),
    };
    Conformity {
        specification: None,
        formula: None,
        unit: exact.unit.clone(),
        tolerance: None,
        lower,
        upper,
        decision_rule: acceptance.rule,
        guard_band,
        guard_band_size,
        guard_band_text,
        compare: settings.compare,
        borderline: None,
        judged: None,
        decisive: None,
    }
}

/// The tolerance as written, with the point's unit wherever that is meant.
fn with_units(terms: &Terms, measurement: &Measurement) -> Terms {
    let mut terms = terms.clone();
    for term in &mut terms.0 {
        let is_own_percent = measurement.unit.is_percentage() && term.basis == Basis::Unit(Unit::percent());
        if term.basis == Basis::Bare || is_own_percent {
            term.basis = Basis::Unit(measurement.unit.of_difference());
        }
    }
    terms
}
