//! One result against its specification, and what a reader needs to follow the verdict.

use super::limit::{Acceptance, EXTRA_DIGITS, Judged, Limit, at_place};
use super::measurement::Measurement;
use super::outcome::Exact;
use super::specification;
use crate::certificate::{Borderline, Conformity, Verdict};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Compare, Specification};
use crate::number::{Decimal, Named, Rational, Real};

pub struct Judgement {
    pub conformity: Conformity,
    pub verdict: Verdict,
    pub limits: Vec<Limit>,
    pub judged: Judged,
    pub acceptance: Acceptance,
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
    let acceptance = specification::acceptance(measurement, exact)?;
    let (limits, mut conformity) =
        specification::limits(specification, measurement, (exact, &acceptance), (&printed, place), warnings)?;
    let unrounded = Judged { value: exact.value.clone(), uncertainty: exact.uncertainty.clone() };
    let by_exact = unrounded.verdict(&limits, Compare::Exact, &acceptance);
    let by_print = printed.verdict(&limits, Compare::Printed, &acceptance);
    let judged = if settings.compare == Compare::Printed { printed } else { unrounded };
    let verdict = judged.verdict(&limits, settings.compare, &acceptance);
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
        Compare::Exact => Some(with_more_digits(&limits, exact, place, &acceptance, by_print)),
        Compare::Printed => Some(with_more_digits(&limits, exact, place, &acceptance, by_exact)),
    };
    warn_about_width(&limits, exact, &acceptance, warnings);
    Ok(Judgement { conformity, verdict, limits, judged, acceptance })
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
    acceptance: &Acceptance,
    other_verdict: Verdict,
) -> Borderline {
    let with = |extra: i32| Borderline {
        other_verdict,
        value: at_place(&Real::from(&exact.value), place - extra),
        uncertainty: exact.uncertainty.as_ref().map(|u| at_place(u, place - extra)),
    };
    let verdict = |judged: Judged| judged.verdict(limits, Compare::Exact, acceptance);
    let by_exact = verdict(Judged { value: exact.value.clone(), uncertainty: exact.uncertainty.clone() });
    let is_plain = |shown: &Borderline| verdict(Judged::printed(&shown.value, shown.uncertainty.as_ref())) == by_exact;
    (2..EXTRA_DIGITS).map(with).find(is_plain).unwrap_or_else(|| with(2))
}

fn warn_about_width(limits: &[Limit], exact: &Exact, acceptance: &Acceptance, warnings: &mut Vec<Diagnostic>) {
    let ([lower, upper], Some(u)) = (limits, &exact.uncertainty) else { return };
    let part = |divisor: u8| (&upper.value - &lower.value) / Rational::from(divisor);
    let band = acceptance.guard_band(Some(u));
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
