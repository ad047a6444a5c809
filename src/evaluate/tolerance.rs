//! A tolerance at one point, and the digits that it prints with.

use super::limit::{Acceptance, EXTRA_DIGITS, Edge, Judged, Limit, at_place};
use super::measurement::Measurement;
use super::outcome::Exact;
use super::size::Scale;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Compare, ReadingKey, RelativeTo, ResultKind, Size};
use crate::number::{Basis, Bound, Decimal, Named, Rational, Real};

/// Limits that are symmetric about zero error, in the result's unit.
pub struct Tolerance {
    size: Rational,
    written: Option<Decimal>,
    /// It is the same at every point.
    is_constant: bool,
    centre: Rational,
    written_centre: Option<Decimal>,
}

impl Tolerance {
    pub fn of(
        given: &Size,
        measurement: &Measurement,
        exact: &Exact,
        warnings: &mut Vec<Diagnostic>,
    ) -> Fallible<Self> {
        let settings = &measurement.point.settings;
        let refuse = |message: &str, hint: &str| Diagnostic::error(message).at_key(&given.at, "tolerance").hint(hint);
        let (centre, written_centre) = match (exact.kind, &measurement.base) {
            (ResultKind::Value, Some(base)) => {
                let centre = measurement.unit.convert(base, &exact.unit)?;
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
        let size = scale.size(given, "tolerance")? * &exact.factor;
        let terms = given.typed().map_or(&[][..], |terms| &terms.0);
        let is_fraction = |basis: &Basis| matches!(basis, Basis::Unit(unit) if scale.is_relative(unit) == Ok(true));
        let is_relative = exact.kind == ResultKind::RelativeError;
        if is_relative
            && settings.relative_to != RelativeTo::Reference
            && terms.iter().any(|term| is_fraction(&term.basis))
        {
            let whole = settings.relative_to.name().replace('-', " ");
            warnings.push(
                Diagnostic::warning(format!(
                    "a bare % in the tolerance is of the reference, while the error is of {whole}"
                ))
                .at_key(&given.at, "tolerance")
                .hint(format!("for an accuracy class, write `% of {whole}`")),
            );
        }
        // One term that only changes its prefix on the way to the result keeps the digits it was written with.
        let only_shifts = |basis: &Basis| match basis {
            Basis::Reading(_) | Basis::Digits => false,
            Basis::FullScale(_) | Basis::Span(_) => is_relative,
            Basis::Bare | Basis::Unit(_) => is_fraction(basis) == is_relative,
        };
        let written = match terms {
            [term] if only_shifts(&term.basis) => same_digits(&term.amount, &size),
            _ => None,
        };
        if settings.compare == Compare::LimitDigits && (written.is_none() || written_centre.is_none()) {
            return Err(refuse(
                "compare = \"limit-digits\" needs a limit with written digits, and this one is calculated",
                "give the tolerance as one number, or use `limits`",
            ));
        }
        let is_constant = !is_relative
            && given.typed().is_some()
            && !terms.iter().any(|term| is_fraction(&term.basis) || matches!(term.basis, Basis::Reading(_)));
        Ok(Self { size, written, is_constant, centre, written_centre })
    }

    pub fn limits(&self) -> Vec<Limit> {
        self.limits_at(&self.size)
    }

    fn limits_at(&self, size: &Rational) -> Vec<Limit> {
        let written = |offset: Option<Decimal>| Some(moved(self.written_centre.as_ref()?, offset?));
        let lower = (Edge::Lower, &self.centre - size, self.written.as_ref().map(Decimal::negated));
        let upper = (Edge::Upper, &self.centre + size, self.written.clone());
        [lower, upper]
            .map(|(edge, value, offset)| Limit { edge, value, inclusive: true, written: written(offset) })
            .into()
    }

    /// The limits that a reader gets from the tolerance as `shown`.
    pub fn bounds(&self, shown: &Decimal, place: i32) -> (Bound, Bound) {
        let centre = self.written_centre.clone().unwrap_or_else(|| at_place(&Real::from(&self.centre), place));
        let bound = |offset| Bound::new(moved(&centre, offset));
        (bound(shown.negated()), bound(shown.clone()))
    }

    /// The size to print, beside a result whose last digit is at `place`.
    pub fn shown(&self, place: i32, printed: &Judged, acceptance: &Acceptance) -> Decimal {
        if let Some(written) = &self.written {
            return written.clone();
        }
        let with_extra = |digits: i32| at_place(&Real::from(&self.size), place - digits);
        let in_full = with_extra(EXTRA_DIGITS).trimmed();
        if self.is_constant && in_full.to_rational() == self.size {
            return in_full.padded(place.max(0));
        }
        // More digits than the result's, where fewer would suggest another verdict.
        let verdict = |size: &Rational| printed.verdict(&self.limits_at(size), Compare::Printed, acceptance);
        let is_fair = |size: &Decimal| {
            size.is_zero() == self.size.is_zero() && verdict(&size.to_rational()) == verdict(&self.size)
        };
        (0..EXTRA_DIGITS).map(with_extra).find(is_fair).unwrap_or_else(|| with_extra(0))
    }
}

/// `written` moved by a power of ten to equal `value`, if that can be done.
fn same_digits(written: &Decimal, value: &Rational) -> Option<Decimal> {
    let moved = written.shifted(Real::from(value).magnitude() - Real::from(&written.to_rational()).magnitude());
    (moved.to_rational() == *value).then_some(moved)
}

/// A centre of zero adds no digits.
fn moved(centre: &Decimal, offset: Decimal) -> Decimal {
    if centre.is_zero() { offset } else { centre.plus(&offset) }
}
