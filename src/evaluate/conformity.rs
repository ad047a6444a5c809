//! Judging a result against its limits (ILAC G8; GB/T 8170, 4.3).

use std::cmp::Ordering;

use super::measurement::Measurement;
use super::outcome::Exact;
use super::size::Scale;
use crate::certificate::{Borderline, Conformity, Outcome, Verdict};
use crate::diagnostic::{Diagnostic, Fallible, Located};
use crate::job::{Compare, DecisionRule, ReadingKey, RelativeTo, ResultKind, Settings, Specification};
use crate::number::{Basis, Bound, Decimal, Interval, Mode, Named, Rational, Real, Terms, Unit};

/// How many digits beyond the result's place are tried to make a verdict plain to see.
const EXTRA_DIGITS: i32 = 30;

/// One limit, in the result's unit.
#[derive(Clone)]
pub struct Limit {
    pub upper: bool,
    pub value: Rational,
    pub inclusive: bool,
    /// The digits it was written with; none if it was calculated.
    pub written: Option<Decimal>,
}

/// The numbers that one method of comparison judges.
pub struct Judged {
    pub value: Rational,
    pub uncertainty: Option<Real>,
}

pub struct Judgement {
    pub conformity: Conformity,
    pub verdict: Verdict,
    pub limits: Vec<Limit>,
    pub judged: Judged,
}

/// The guard band w, in the result's unit.
pub fn guard_band(settings: &Settings, uncertainty: Option<&Real>) -> Real {
    let u = uncertainty.filter(|_| settings.decision_rule != DecisionRule::Simple);
    u.map_or(Real::root(Rational::ZERO), |u| u.scaled(&settings.guard_band.to_rational()))
}

impl Limit {
    /// The value as it meets this limit: under `limit-digits`, rounded to even at the limit's last digit.
    pub fn compared(&self, value: &Rational, compare: Compare) -> Option<Decimal> {
        let place = self.written.as_ref().filter(|_| compare == Compare::LimitDigits)?.place();
        Some(Interval::at(place).round(&value.into(), Mode::HalfEven).decimal().clone())
    }

    /// A boundary belongs to the better verdict unless the limit is exclusive.
    fn verdict(&self, judged: &Judged, compare: Compare, settings: &Settings) -> Verdict {
        let value = self.compared(&judged.value, compare).map_or(judged.value.clone(), |rounded| rounded.to_rational());
        let margin = if self.upper { &self.value - value } else { value - &self.value };
        let band = guard_band(settings, judged.uncertainty.as_ref());
        let holds = |order: Ordering| order.is_gt() || (order.is_eq() && self.inclusive);
        match settings.decision_rule {
            _ if holds(band.compare(&margin).reverse()) => Verdict::Pass,
            DecisionRule::NonBinary if holds(margin.cmp(&Rational::ZERO)) => Verdict::ConditionalPass,
            DecisionRule::NonBinary if holds(band.compare(&-margin)) => Verdict::ConditionalFail,
            _ => Verdict::Fail,
        }
    }
}

fn verdict(limits: &[Limit], judged: &Judged, compare: Compare, settings: &Settings) -> Verdict {
    limits.iter().map(|limit| limit.verdict(judged, compare, settings)).fold(Verdict::Pass, Verdict::max)
}

fn as_judged(value: &Decimal, uncertainty: Option<&Decimal>) -> Judged {
    Judged { value: value.to_rational(), uncertainty: uncertainty.map(|u| Real::from(&u.to_rational())) }
}

fn at_place(value: &Real, place: i32) -> Decimal {
    Interval::at(place).round(value, Mode::HalfAway).decimal().clone()
}

/// `None` for a point without a specification.
pub fn judge(
    measurement: &Measurement,
    exact: &Exact,
    outcome: &Outcome,
    draft: bool,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Option<Judgement>> {
    let settings = &measurement.point.settings;
    let Some(specification) = &settings.specification else { return Ok(None) };
    if settings.decision_rule != DecisionRule::Simple && exact.uncertainty.is_none() {
        let missing =
            Diagnostic::error("a guard band needs an uncertainty").hint("add one, or use decision_rule = \"simple\"");
        return if draft { Ok(None) } else { Err(missing) };
    }
    let place = outcome.value.decimal().place();
    let printed = as_judged(outcome.value.decimal(), outcome.uncertainty.as_ref().map(|u| u.decimal()));
    let (limits, mut conformity) = match specification {
        Specification::Tolerance(terms) => {
            let tolerance = Tolerance::of(terms, measurement, exact, warnings)?;
            let shown = tolerance.shown(place, &printed, settings);
            let centre =
                tolerance.written_centre.clone().unwrap_or_else(|| at_place(&Real::from(&tolerance.centre), place));
            let bound = |offset: Decimal| {
                Some(Bound { value: if centre.is_zero() { offset } else { centre.plus(&offset) }, inclusive: true })
            };
            let conformity = Conformity {
                specification: Some(with_units(terms, measurement)),
                tolerance: Some(shown.clone()),
                ..described(bound(shown.negated()), bound(shown), settings)
            };
            (tolerance.limits(&tolerance.size), conformity)
        }
        Specification::Limits(limits) => {
            let (lower, upper) = limits
                .bounds(&exact.unit, exact.kind != ResultKind::Value)
                .map_err(|error| error.at_key(&limits.at, "limits"))?;
            let limit = |upper, bound: &Bound| Limit {
                upper,
                value: bound.value.to_rational(),
                inclusive: bound.inclusive,
                written: Some(bound.value.clone()),
            };
            let both = lower
                .iter()
                .map(|bound| limit(false, bound))
                .chain(upper.iter().map(|bound| limit(true, bound)))
                .collect();
            (both, described(lower, upper, settings))
        }
    };
    let unrounded = Judged { value: exact.value.clone(), uncertainty: exact.uncertainty.clone() };
    let (by_exact, by_print) = (
        verdict(&limits, &unrounded, Compare::Exact, settings),
        verdict(&limits, &printed, Compare::Printed, settings),
    );
    let judged = if settings.compare == Compare::Printed { printed } else { unrounded };
    let decided = verdict(&limits, &judged, settings.compare, settings);
    if by_exact != by_print {
        let message = format!("the printed digits give `{}`, the exact values `{}`", by_print.name(), by_exact.name());
        warnings.push(
            Diagnostic::warning(message)
                .hint(format!("compare = \"{}\" decides, and the certificate has a footnote", settings.compare.name())),
        );
    }
    conformity.borderline = match settings.compare {
        Compare::LimitDigits if decided != by_print || by_exact != by_print => {
            let nearest = limits.iter().min_by_key(|limit| (&limit.value - &exact.value).sqr());
            let value = nearest.and_then(|limit| limit.compared(&exact.value, settings.compare));
            value.map(|value| Borderline { other_verdict: by_print, value, uncertainty: None })
        }
        _ if by_exact == by_print => None,
        compare => {
            let digits = |extra: i32| {
                (
                    at_place(&Real::from(&exact.value), place - extra),
                    exact.uncertainty.as_ref().map(|u| at_place(u, place - extra)),
                )
            };
            let is_plain = |(value, u): &(Decimal, Option<Decimal>)| {
                verdict(&limits, &as_judged(value, u.as_ref()), Compare::Exact, settings) == by_exact
            };
            let (value, uncertainty) = (2..EXTRA_DIGITS).map(digits).find(is_plain).unwrap_or_else(|| digits(2));
            Some(Borderline {
                other_verdict: if compare == Compare::Exact { by_print } else { by_exact },
                value,
                uncertainty,
            })
        }
    };
    warn_about_width(&limits, exact, settings, warnings);
    Ok(Some(Judgement { conformity, verdict: decided, limits, judged }))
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
    }
}

fn with_units(terms: &Terms, measurement: &Measurement) -> Terms {
    let mut terms = terms.clone();
    terms
        .0
        .iter_mut()
        .filter(|term| {
            term.basis == Basis::Bare
                || (measurement.unit.is_percentage() && term.basis == Basis::Unit(Unit::percent()))
        })
        .for_each(|term| term.basis = Basis::Unit(measurement.unit.clone()));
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

/// Limits that are symmetric about zero error, in the result's unit.
struct Tolerance {
    size: Rational,
    written: Option<Decimal>,
    /// It is the same at every point.
    is_constant: bool,
    centre: Rational,
    written_centre: Option<Decimal>,
}

impl Tolerance {
    fn of(
        terms: &Located<Terms>,
        measurement: &Measurement,
        exact: &Exact,
        warnings: &mut Vec<Diagnostic>,
    ) -> Fallible<Self> {
        let settings = &measurement.point.settings;
        let refuse = |message: &str, hint: &str| Diagnostic::error(message).at_key(&terms.at, "tolerance").hint(hint);
        let (centre, written_centre) = match (exact.kind, &measurement.base) {
            (ResultKind::Value, Some(base)) => {
                let centre = base * &exact.factor;
                let side = measurement.side(ReadingKey::Reference).or(measurement.side(ReadingKey::Nominal));
                let typed = side.map(|side| &side.readings[0].quantity.number);
                let written = typed.and_then(|typed| same_digits(typed, &centre));
                (centre, written)
            }
            (ResultKind::Value, None) => {
                return Err(refuse(
                    "a `tolerance` needs a `nominal` or a `reference` to lie around",
                    "add one, or bound the value with `limits`",
                ));
            }
            _ => (Rational::ZERO, Some(Decimal::new(0, 0))),
        };
        let scale = Scale { magnitude: measurement.base.as_ref(), ..measurement.scale() };
        let size = scale.size(terms, "tolerance")? * &exact.factor;
        let is_fraction = |basis: &Basis| matches!(basis, Basis::Unit(unit) if scale.is_relative(unit) == Ok(true));
        let is_relative = exact.kind == ResultKind::RelativeError;
        if is_relative
            && settings.relative_to == RelativeTo::FullScale
            && terms.0.iter().any(|term| is_fraction(&term.basis))
        {
            warnings.push(
                Diagnostic::warning("a bare % in the tolerance is of the reference, while the error is of full scale")
                    .at_key(&terms.at, "tolerance")
                    .hint("for an accuracy class, write `% of full scale`"),
            );
        }
        // One term that only changes its prefix on the way to the result keeps the digits it was written with.
        let written = match &terms.0[..] {
            [term]
                if is_relative == (is_fraction(&term.basis) || matches!(term.basis, Basis::FullScale(_)))
                    && !matches!(term.basis, Basis::Reading(_) | Basis::Digits) =>
            {
                same_digits(&term.amount, &size)
            }
            _ => None,
        };
        if settings.compare == Compare::LimitDigits && (written.is_none() || written_centre.is_none()) {
            return Err(refuse(
                "compare = \"limit-digits\" needs a limit with written digits, and this one is calculated",
                "give the tolerance as one number, or use `limits`",
            ));
        }
        let is_constant = !is_relative
            && !terms.0.iter().any(|term| is_fraction(&term.basis) || matches!(term.basis, Basis::Reading(_)));
        Ok(Self { size, written, is_constant, centre, written_centre })
    }

    fn limits(&self, size: &Rational) -> Vec<Limit> {
        let limit = |upper: bool| {
            let offset = self.written.as_ref().map(|size| if upper { size.clone() } else { size.negated() });
            let written = offset
                .zip(self.written_centre.as_ref())
                .map(|(offset, centre)| if centre.is_zero() { offset } else { centre.plus(&offset) });
            Limit {
                upper,
                value: if upper { &self.centre + size } else { &self.centre - size },
                inclusive: true,
                written,
            }
        };
        vec![limit(false), limit(true)]
    }

    /// As written, or with all its digits if it is a constant; else at the result's place, with more digits where fewer would suggest another verdict.
    fn shown(&self, place: i32, printed: &Judged, settings: &Settings) -> Decimal {
        let by = |size: &Rational| verdict(&self.limits(size), printed, Compare::Printed, settings);
        let digits = |extra: i32| at_place(&Real::from(&self.size), place - extra);
        let is_fair =
            |size: &Decimal| size.is_zero() == self.size.is_zero() && by(&size.to_rational()) == by(&self.size);
        let constant =
            Some(digits(EXTRA_DIGITS).trimmed()).filter(|size| self.is_constant && size.to_rational() == self.size);
        self.written
            .clone()
            .or(constant.map(|size| size.padded(place.max(0))))
            .or_else(|| (0..EXTRA_DIGITS).map(digits).find(is_fair))
            .unwrap_or_else(|| digits(0))
    }
}

/// `written` moved by a power of ten to equal `value`, if that can be done.
fn same_digits(written: &Decimal, value: &Rational) -> Option<Decimal> {
    let moved = written.shifted(Real::from(value).magnitude() - Real::from(&written.to_rational()).magnitude());
    (moved.to_rational() == *value).then_some(moved)
}
