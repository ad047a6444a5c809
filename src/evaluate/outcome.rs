//! The result of a point: which quantity it is, in which unit, and rounded once.

use super::measurement::Measurement;
use super::readings;
use super::size::Scale;
use super::statistics::dof_text;
use super::uncertainty::{Uncertainty, dominant_coverage};
use crate::certificate::{Figure, Outcome, Rounding, UncertaintyKind};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Amount, ReadingKey, RelativeTo, ResultKind, Settings, Source};
use crate::number::{Digits, Interval, Pair, Rational, Real, Rule, Unit, abs, approximate, power_of_ten};

/// Digits trusted in a value that was carried to 60. Cutting there lets an exact tie be one.
const TRUSTED_DIGITS: i32 = 40;

/// The unrounded result, in its own unit.
pub struct Exact {
    pub kind: ResultKind,
    pub unit: Unit,
    pub value: Rational,
    pub uncertainty: Option<Real>,
    /// Takes a difference in the point's unit to the result's. Positive.
    pub factor: Rational,
}

impl Exact {
    pub fn of(measurement: &Measurement, uncertainty: Option<&Uncertainty>) -> Fallible<Self> {
        let settings = &measurement.point.settings;
        let kind = settings.result.as_deref().copied().unwrap_or(match &measurement.error {
            Some(_) if measurement.sides.iter().any(|side| side.is_relative) => ResultKind::RelativeError,
            Some(_) if measurement.side(ReadingKey::Correction).is_some() => ResultKind::Correction,
            Some(_) => ResultKind::Error,
            None => ResultKind::Value,
        });
        let (quantity, needs) = match kind {
            ResultKind::Value => (measurement.value.clone(), "`measured` or `indication`"),
            ResultKind::Hysteresis => (measurement.hysteresis.clone(), "`rising` and `falling`"),
            ResultKind::Correction => (measurement.error.as_ref().map(|error| -error), "a `reference` or a `nominal`"),
            ResultKind::Error | ResultKind::RelativeError => {
                (measurement.error.clone(), "a `reference` or a `nominal`")
            }
        };
        let quantity = quantity.ok_or_else(|| {
            Diagnostic::error(format!("the `result` that is asked for needs {needs}"))
                .hint("add that to the point, or choose another `result`")
        })?;
        let is_relative = kind == ResultKind::RelativeError;
        let unit = match (settings.result_unit.as_deref(), kind) {
            (Some(unit), _) => unit.clone(),
            (None, ResultKind::RelativeError) => Unit::percent(),
            (None, ResultKind::Value) => measurement.unit.clone(),
            (None, _) => measurement.unit.of_difference(),
        };
        let at = settings.result_unit.as_ref().map_or(&measurement.point.at, |unit| &unit.at);
        let located = |error: Diagnostic| error.at_key(at, "result_unit");
        let from = if is_relative { &Unit::new("1") } else { &measurement.unit };
        let mut factor = from.factor_to(&unit).map_err(located)?;
        if is_relative {
            factor /= denominator(measurement)?;
        }
        let value = match kind {
            ResultKind::Value => from.convert(&quantity, &unit).map_err(located)?,
            _ => quantity * &factor,
        };
        let trusted =
            |value: Rational| if measurement.is_approximate() { approximate(&value, TRUSTED_DIGITS) } else { value };
        let uncertainty = uncertainty.map(|u| Real::root(trusted(u.expanded.square() * factor.sqr())));
        Ok(Self { kind, unit, value: trusted(value), uncertainty, factor: abs(&factor) })
    }
}

fn denominator(measurement: &Measurement) -> Fallible<Rational> {
    let base = Scale { magnitude: measurement.base.as_ref(), ..measurement.scale() }.relative_to()?;
    if base.is_zero() {
        return Err(Diagnostic::error("a relative error is undefined at a reference of zero")
            .hint("give this point result = \"error\", or use relative_to = \"full-scale\""));
    }
    Ok(base)
}

/// Rounds the result. The pair comes back too, where a rule made one.
pub fn round(
    exact: &Exact,
    measurement: &Measurement,
    uncertainty: Option<&Uncertainty>,
    draft: bool,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<(Outcome, Option<Pair>)> {
    let settings = &measurement.point.settings;
    let floor = uncertainty.and_then(|u| u.cmc.as_ref()).map(|cmc| cmc * &exact.factor);
    let (value, rounding, pair) = match &exact.uncertainty {
        Some(u) => {
            let pair = settings.rounding.round(digits_of(u, settings), &exact.value, u, floor.as_ref())?;
            let digits = Some(settings.digits).filter(|_| settings.rounding != Rule::Din1333);
            (pair.value.clone(), Rounding::Rule { rule: settings.rounding, digits }, Some(pair))
        }
        None => {
            let (interval, mode) = (
                interval(exact, measurement, draft, warnings)?,
                settings.mode.unwrap_or(settings.rounding.value_mode()),
            );
            (
                interval.round(&Real::from(&exact.value), mode),
                Rounding::Interval { interval: interval.size(), mode },
                None,
            )
        }
    };
    let relative_to = Some(settings.relative_to).filter(|_| exact.kind == ResultKind::RelativeError);
    let whole = |kind: RelativeTo, amount: &Option<Amount>| match amount.as_ref().filter(|_| relative_to == Some(kind))
    {
        Some(amount) => as_figure(amount, measurement).map(Some),
        None => Ok(None),
    };
    let relative_uncertainty = pair
        .as_ref()
        .filter(|_| settings.show_relative)
        .and_then(|pair| relative_uncertainty(exact, pair, floor.as_ref(), measurement));
    let was_below_cmc = uncertainty.is_some_and(|u| u.below_cmc.is_some());
    let raised_to_cmc = was_below_cmc || pair.as_ref().is_some_and(|pair| pair.floored);
    let outcome = Outcome {
        mark: value.mark(&exact.value).filter(|_| settings.mark && pair.is_none()),
        value,
        uncertainty: pair.as_ref().map(|pair| pair.uncertainty.clone()),
        unit: exact.unit.clone(),
        has_named_unit: settings.result_unit.is_some(),
        k: uncertainty.and_then(|u| u.k.clone()),
        coverage: match uncertainty.map(|u| u.kind) {
            Some(UncertaintyKind::Dominant) => Some(dominant_coverage(settings)),
            kind => settings.coverage.clone().filter(|_| kind.is_some() && settings.combine.is_none()),
        },
        dof: uncertainty.and_then(|u| u.dof.as_ref()).map(dof_text),
        effective_coverage: uncertainty.and_then(Uncertainty::effective_coverage),
        kind: exact.kind,
        relative_to,
        full_scale: whole(RelativeTo::FullScale, &settings.full_scale)?,
        span: whole(RelativeTo::Span, &settings.span)?,
        uncertainty_as_printed: in_uncertainty_unit(exact, pair.as_ref(), floor.as_ref(), measurement)?,
        uncertainty_kind: uncertainty.map(|u| u.kind),
        relative_uncertainty,
        raised_to_cmc,
        rounding,
    };
    Ok((outcome, pair))
}

/// A stated U keeps its one digit only if no more than its prefix changed on the way to the result.
fn digits_of(u: &Real, settings: &Settings) -> Digits {
    let Some(Source::Stated(size)) = &settings.source else { return settings.digits };
    let Some([term]) = size.typed().map(|terms| &terms.0[..]) else { return settings.digits };
    let moved = term.amount.to_rational() * power_of_ten(u.magnitude() - term.amount.magnitude());
    if u.compare(&moved).is_eq() { settings.digits.for_stated(&term.amount) } else { settings.digits }
}

/// The full scale or the span that a relative error refers to.
fn as_figure(amount: &Amount, measurement: &Measurement) -> Fallible<Figure> {
    Ok(match amount.typed() {
        Some(typed) => Figure::typed(typed.number.clone(), typed.unit.as_ref().or(Some(&measurement.unit))),
        None => Figure::typed(readings::shown(&measurement.scale().relative_to()?), Some(&measurement.unit)),
    })
}

/// The same digits under another prefix. In any other unit, U is rounded from its exact value.
fn in_uncertainty_unit(
    exact: &Exact,
    pair: Option<&Pair>,
    cmc: Option<&Rational>,
    measurement: &Measurement,
) -> Fallible<Option<Figure>> {
    let settings = &measurement.point.settings;
    let (Some(unit), Some(pair), Some(u)) = (&settings.uncertainty_unit, pair, &exact.uncertainty) else {
        return Ok(None);
    };
    if let Some(shift) = exact.unit.difference_shift_to(unit) {
        return Ok(Some(Figure::calculated(pair.uncertainty.decimal().shifted(shift), Some(unit))));
    }
    let located = |error: Diagnostic| error.at_key(&unit.at, "uncertainty_unit");
    if let Some(shift) = Unit::percent().shift_to(unit) {
        let percent = relative_uncertainty(exact, pair, cmc, measurement).ok_or_else(|| {
            located(Diagnostic::error(format!("U cannot be stated in `{}` at this point", unit.value))).hint(
                "a relative uncertainty needs a value other than zero; give this point another `uncertainty_unit`",
            )
        })?;
        return Ok(Some(Figure::calculated(percent.value.shifted(shift), Some(unit))));
    }
    let factor = exact.unit.factor_to(unit).map_err(located)?;
    Ok(as_uncertainty(&u.scaled(&factor), unit, cmc.map(|cmc| cmc * &factor).as_ref(), settings))
}

/// The fixed interval, in the result's unit. A draft without one shows the digits of its readings.
fn interval(
    exact: &Exact,
    measurement: &Measurement,
    draft: bool,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Interval> {
    if let Some(size) = &measurement.point.settings.interval {
        return Scale { unit: &exact.unit, ..measurement.scale() }
            .setting(Some(size), "interval")
            .and_then(|size| Interval::of_size(&size))
            .map_err(|error| error.at_key(&size.at, "interval"));
    }
    let missing = Diagnostic::incomplete("the point has no `uncertainty`", draft)
        .hint("add an `uncertainty` or a `budget`; or an `interval`, for a result that has none");
    if !draft {
        return Err(missing);
    }
    warnings.push(missing);
    let readings = measurement.sides.iter().flat_map(|side| side.readings.iter());
    let finest = readings.filter_map(|reading| reading.quantity.place_in(&measurement.unit).ok()).min();
    Ok(Interval::at(finest.unwrap_or(0) + Real::from(&exact.factor).magnitude()))
}

/// U as a percentage. DIN 1333 starts from the rounded numbers; the other rules from the exact ones.
fn relative_uncertainty(
    exact: &Exact,
    pair: &Pair,
    cmc: Option<&Rational>,
    measurement: &Measurement,
) -> Option<Figure> {
    let settings = &measurement.point.settings;
    if measurement.unit.level().is_some() || exact.kind == ResultKind::RelativeError {
        return None;
    }
    let is_din = settings.rounding == Rule::Din1333;
    let whole = match exact.kind {
        ResultKind::Value if is_din => pair.value.decimal().to_rational(),
        ResultKind::Value => exact.value.clone(),
        _ => measurement.scale().magnitude? * &exact.factor,
    };
    let u = if is_din { Real::from(&pair.uncertainty.decimal().to_rational()) } else { exact.uncertainty.clone()? };
    if whole.is_zero() {
        return None;
    }
    let factor = Rational::from(100) / abs(&whole);
    as_uncertainty(&u.scaled(&factor), &Unit::percent(), cmc.map(|cmc| cmc * &factor).as_ref(), settings)
}

/// `size` rounded by the rule for U, and not below `floor`; `None` for zero.
pub fn as_uncertainty(size: &Real, unit: &Unit, floor: Option<&Rational>, settings: &Settings) -> Option<Figure> {
    let pair = settings.rounding.round(settings.digits, &Rational::ZERO, size, floor).ok()?;
    Some(Figure::calculated(pair.uncertainty.decimal().clone(), Some(unit)))
}
