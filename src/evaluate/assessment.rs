//! One result against its specification, and what a reader needs to follow the verdict.

use super::limit::{EXTRA_DIGITS, Edge, Judged, Limit, at_place, guard_band};
use super::measurement::Measurement;
use super::outcome::Exact;
use super::tolerance::Tolerance;
use crate::certificate::{Borderline, Conformity, Verdict};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Compare, DecisionRule, ResultKind, Settings, Specification};
use crate::number::{Basis, Bound, Bounded, Decimal, Named, Rational, Real, Terms, Unit};

pub struct Judgement {
    pub conformity: Conformity,
    pub verdict: Verdict,
    pub limits: Vec<Limit>,
    pub judged: Judged,
}

/// Judges one result, which prints as `value` with `u`.
pub fn assess(
    measurement: &Measurement,
    specification: &Specification,
    exact: &Exact,
    (value, u): (&Decimal, Option<&Decimal>),
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Judgement> {
    let settings = &measurement.point.settings;
    let (place, printed) = (value.place(), Judged::printed(value, u));
    let (limits, mut conformity) = match specification {
        Specification::Tolerance(terms) => {
            let tolerance = Tolerance::of(terms, measurement, exact, warnings)?;
            let shown = tolerance.shown(place, &printed, settings);
            let (lower, upper) = tolerance.bounds(&shown, place);
            let conformity = Conformity {
                specification: Some(with_units(terms, measurement)),
                tolerance: Some(shown),
                ..described(Some(lower), Some(upper), settings)
            };
            (tolerance.limits(), conformity)
        }
        Specification::Limits(limits) => {
            let bounded = if exact.kind == ResultKind::Value { Bounded::Value } else { Bounded::Difference };
            let (lower, upper) =
                limits.bounds(&exact.unit, bounded).map_err(|error| error.at_key(&limits.at, "limits"))?;
            if settings.compare == Compare::LimitDigits
                && lower.iter().chain(&upper).any(|bound| bound.converted.is_some())
            {
                return Err(Diagnostic::error(
                    "compare = \"limit-digits\" needs a limit with written digits, and this one is converted",
                )
                .at_key(&limits.at, "limits")
                .hint("give the result the limits' unit, with `result_unit`"));
            }
            let lower_limit = lower.iter().map(|bound| Limit::written(Edge::Lower, bound));
            let upper_limit = upper.iter().map(|bound| Limit::written(Edge::Upper, bound));
            (lower_limit.chain(upper_limit).collect(), described(lower, upper, settings))
        }
    };

    let unrounded = Judged { value: exact.value.clone(), uncertainty: exact.uncertainty.clone() };
    let by_exact = unrounded.verdict(&limits, Compare::Exact, settings);
    let by_print = printed.verdict(&limits, Compare::Printed, settings);
    let judged = if settings.compare == Compare::Printed { printed } else { unrounded };
    let verdict = judged.verdict(&limits, settings.compare, settings);
    if by_exact != by_print {
        let message = format!("the printed digits give `{}`, the exact values `{}`", by_print.name(), by_exact.name());
        warnings.push(
            Diagnostic::warning(message)
                .hint(format!("compare = \"{}\" decides, and the certificate has a footnote", settings.compare.name())),
        );
    }
    conformity.borderline = match settings.compare {
        _ if by_exact == by_print && verdict == by_print => None,
        Compare::LimitDigits => as_compared(&limits, exact, by_print),
        Compare::Exact => Some(with_more_digits(&limits, exact, place, settings, by_print)),
        Compare::Printed => Some(with_more_digits(&limits, exact, place, settings, by_exact)),
    };
    warn_about_width(&limits, exact, settings, warnings);
    Ok(Judgement { conformity, verdict, limits, judged })
}

/// The value at the last digit of the nearest limit.
fn as_compared(limits: &[Limit], exact: &Exact, other_verdict: Verdict) -> Option<Borderline> {
    let nearest = limits.iter().min_by_key(|limit| (&limit.value - &exact.value).sqr())?;
    let value = nearest.compared(&exact.value, Compare::LimitDigits)?;
    Some(Borderline { other_verdict, value, uncertainty: None })
}

/// Value and U with the fewest digits from which a reader gets the exact verdict.
fn with_more_digits(
    limits: &[Limit],
    exact: &Exact,
    place: i32,
    settings: &Settings,
    other_verdict: Verdict,
) -> Borderline {
    let with = |extra: i32| Borderline {
        other_verdict,
        value: at_place(&Real::from(&exact.value), place - extra),
        uncertainty: exact.uncertainty.as_ref().map(|u| at_place(u, place - extra)),
    };
    let verdict = |judged: Judged| judged.verdict(limits, Compare::Exact, settings);
    let by_exact = verdict(Judged { value: exact.value.clone(), uncertainty: exact.uncertainty.clone() });
    let is_plain = |shown: &Borderline| verdict(Judged::printed(&shown.value, shown.uncertainty.as_ref())) == by_exact;
    (2..EXTRA_DIGITS).map(with).find(is_plain).unwrap_or_else(|| with(2))
}

fn described(lower: Option<Bound>, upper: Option<Bound>, settings: &Settings) -> Conformity {
    let guard_band = Some(settings.guard_band.clone()).filter(|_| settings.decision_rule != DecisionRule::Simple);
    Conformity {
        specification: None,
        tolerance: None,
        lower,
        upper,
        decision_rule: settings.decision_rule,
        guard_band,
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

fn warn_about_width(limits: &[Limit], exact: &Exact, settings: &Settings, warnings: &mut Vec<Diagnostic>) {
    let ([lower, upper], Some(u)) = (limits, &exact.uncertainty) else { return };
    let part = |divisor: u8| (&upper.value - &lower.value) / Rational::from(divisor);
    let band = guard_band(settings, Some(u));
    if !band.is_zero() && band.compare(&part(2)).is_ge() {
        warnings.push(
            Diagnostic::warning("the guard band leaves no room to pass")
                .hint("lower the uncertainty or `guard_band`, or agree on another decision rule"),
        );
    } else if u.compare(&part(3)).is_gt() {
        warnings.push(
            Diagnostic::warning("U is more than a third of the width between the limits")
                .hint("the verdict says little; see TGL 0-1319, 12.2"),
        );
    }
}
