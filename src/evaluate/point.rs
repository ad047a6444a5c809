//! One point, from its measurement to what the certificate prints.

use indexmap::IndexMap;

use super::measurement::{Measurement, Side};
use super::outcome::{self, Exact};
use super::pooling::Pool;
use super::statistics::student_t;
use super::uncertainty::Uncertainty;
use super::{conformity, explain, unused};
use crate::certificate::{Confidence, Figure, Model, Outcome, Point, Rounding, Statistics, UncertaintyKind};
use crate::diagnostic::{Diagnostic, Fallible, Place};
use crate::job::{Reading, ResultKind};
use crate::number::{Decimal, Interval, Mode, Rational, Real, Unit, power_of_ten, significant};

/// A workbook's value this many places below the last digit from a rounding boundary may belong on it.
const NOISE_PLACES: i32 = 5;

pub fn evaluate(
    measurement: &Measurement,
    pool: &Pool,
    draft: bool,
    explain: bool,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Point> {
    let at = &measurement.point.at;
    let mut own = Vec::new();
    let point = assemble(measurement, pool, draft, explain, &mut own).map_err(|error| error.at(at))?;
    warnings.extend(own.into_iter().map(|warning| warning.at(at)));
    Ok(point)
}

fn assemble(
    measurement: &Measurement,
    pool: &Pool,
    draft: bool,
    explain: bool,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Point> {
    let (point, unit) = (measurement.point, &measurement.unit);
    let settings = &point.settings;
    let uncertainty = Uncertainty::of(measurement, pool, warnings)?;
    let exact = Exact::of(measurement, uncertainty.as_ref())?;
    let (result, pair) = outcome::round(&exact, measurement, uncertainty.as_ref(), draft, warnings)?;
    let judgement = conformity::judge(measurement, &exact, &result, draft, warnings)?;
    if matches!(unit.text(), "MV" | "MA") {
        warnings.push(
            Diagnostic::warning(format!("`{unit}` is read as mega, not milli")).hint("letter case matters in units"),
        );
    }
    warnings.extend(unused::warnings(measurement, &result, uncertainty.as_ref().is_some_and(|u| u.budget.is_some())));
    warnings.extend(beside_boundary(measurement, &exact, &result));
    let steps = if explain {
        explain::steps(measurement, pool, uncertainty.as_ref(), &exact, &result, pair.as_ref(), judgement.as_ref())
    } else {
        Vec::new()
    };
    let budget = uncertainty
        .as_ref()
        .filter(|_| settings.show_budget)
        .and_then(|u| Some(u.budget.as_ref()?.rounded(unit, u.kind == UncertaintyKind::WorstCase)));
    Ok(Point {
        label: point.label.clone(),
        extra: point.extra.clone(),
        figures: figures(measurement, &exact, &result),
        means: measurement.sides.iter().filter(|side| side.sample.n > 1).map(|side| side.key).collect(),
        readings: if settings.show_readings { single_readings(measurement) } else { IndexMap::new() },
        weighted: point.weights.as_ref().map(|_| true),
        scale_constant: settings
            .scale_constant
            .as_ref()
            .filter(|_| measurement.sides.iter().any(|side| side.scaled))
            .map(|c| Figure::typed(c.number.clone(), c.unit.as_ref().or(Some(unit)))),
        model: model(measurement),
        conditions: settings.conditions,
        statistics: if settings.show_statistics { statistics(measurement, pool)? } else { None },
        confidence: settings.confidence.as_ref().map(|percent| confidence(percent, measurement, pool)).transpose()?,
        result,
        budget,
        verdict: judgement.as_ref().map(|judgement| judgement.verdict),
        conformity: judgement.map(|judgement| judgement.conformity),
        accredited: settings.accredited,
        provider: settings.provider.clone(),
        plot: settings.plot,
        steps,
    })
}

fn typed(reading: &Reading, unit: Option<&Unit>) -> Figure {
    let quantity = &reading.quantity;
    Figure { mark: quantity.mark, ..Figure::typed(quantity.number.clone(), quantity.unit.as_ref().or(unit)) }
}

/// Readings as typed, and intermediates at the result's place.
fn figures(measurement: &Measurement, exact: &Exact, result: &Outcome) -> IndexMap<&'static str, Figure> {
    let (unit, settings) = (&measurement.unit, &measurement.point.settings);
    let absolute = |size: &Real| size.scaled(&(Rational::ONE / &exact.factor));
    let by_uncertainty = exact
        .uncertainty
        .as_ref()
        .filter(|_| exact.kind == ResultKind::RelativeError)
        .and_then(|u| outcome::as_uncertainty(&absolute(u), unit, None, settings));
    let last_digit = Real::from(&power_of_ten(result.value.decimal().place()));
    let place = by_uncertainty.map_or(absolute(&last_digit).magnitude(), |u| u.value.place());
    let intermediate = |value: &Rational, own: Option<&Unit>| {
        let (shown, shift) = own.and_then(|own| Some((own, unit.shift_to(own).ok()?))).unwrap_or((unit, 0));
        let rounded = Interval::at(place).round(&value.into(), settings.rounding.value_mode());
        Figure::calculated(rounded.decimal().shifted(shift), Some(shown))
    };
    let figure = |side: &Side| match &side.readings[..] {
        [reading] if !reading.computed && !side.scaled => typed(reading, Some(unit)),
        readings => intermediate(&side.sample.mean, readings[0].quantity.unit.as_ref()),
    };
    // The result is not printed a second time with other digits.
    let is_result = |key: &str| {
        matches!(key, "error" | "correction")
            || (exact.kind == ResultKind::Value && matches!(key, "measured" | "indication"))
    };
    let mut figures = IndexMap::new();
    for side in &measurement.sides {
        if !is_result(side.key) {
            figures.insert(side.key, figure(side));
        }
        if let Some(correction) = &side.correction {
            figures.insert(
                if side.key == "reference" { "reference_correction" } else { "known_correction" },
                intermediate(correction, None),
            );
        }
    }
    if let Some((key, model)) = measurement.model.as_ref().filter(|(key, _)| !is_result(key)) {
        figures.insert(*key, intermediate(&model.value, None));
    }
    if let Some(hysteresis) = measurement.hysteresis.as_ref().filter(|_| exact.kind != ResultKind::Hysteresis) {
        figures.insert("hysteresis", intermediate(hysteresis, None));
    }
    figures
}

fn single_readings(measurement: &Measurement) -> IndexMap<String, Vec<Figure>> {
    let list =
        |readings: &[Reading], unit: Option<&Unit>| readings.iter().map(|reading| typed(reading, unit)).collect();
    let shown = |side: &&Side| {
        side.sample.n > 1 || side.scaled || measurement.scattering().iter().any(|own| own.key == side.key)
    };
    let sides = measurement
        .sides
        .iter()
        .filter(shown)
        .map(|side| (side.key.into(), list(side.readings, Some(&measurement.unit).filter(|_| !side.scaled))));
    let inputs = measurement.model.iter().flat_map(|(_, model)| &model.inputs).filter(|x| x.sample.n > 1);
    let weights =
        measurement.point.weights.iter().map(|weights| {
            ("weights".into(), weights.iter().map(|weight| Figure::typed(weight.clone(), None)).collect())
        });
    sides
        .chain(inputs.map(|x| (format!("inputs.{}", x.name), list(x.readings, Some(&x.unit)))))
        .chain(weights)
        .collect()
}

fn model(measurement: &Measurement) -> Option<Model> {
    let (formula, (_, model)) = measurement.point.settings.model.as_ref().zip(measurement.model.as_ref())?;
    let inputs = model.inputs.iter().map(|x| {
        let figure = match &x.readings[..] {
            [reading] => typed(reading, Some(&x.unit)),
            readings => {
                // A mean shows one digit more than its readings.
                let places = readings
                    .iter()
                    .filter_map(|reading| reading.quantity.difference_in(&x.unit).ok())
                    .map(|number| number.place());
                let rounded = Interval::at(places.min().unwrap_or(0) - 1)
                    .round(&Real::from(&x.sample.mean), measurement.point.settings.rounding.value_mode());
                Figure::calculated(rounded.decimal().clone(), Some(&x.unit))
            }
        };
        (x.name.to_owned(), figure)
    });
    Some(Model {
        formula: formula.text.clone(),
        inputs: inputs.collect(),
        corrected: model.inputs.iter().any(|x| x.input.error.is_some()),
    })
}

/// n and s. Rising and falling readings count together, each scattering about its own mean.
fn statistics(measurement: &Measurement, pool: &Pool) -> Fallible<Option<Statistics>> {
    let sides = measurement.scattering();
    let (mut squares, mut weight, mut pooled) = (Rational::ZERO, 0, false);
    for side in &sides {
        if let Some(scatter) = pool.scatter(measurement, side)? {
            let degrees = (scatter.n - 1).max(1);
            squares += scatter.variance * Rational::from(degrees);
            weight += degrees;
            pooled |= scatter.pooled;
        }
    }
    let s = (weight > 0).then(|| {
        Figure::calculated(significant(&Real::root(squares / Rational::from(weight)), 2), Some(&measurement.unit))
    });
    Ok((!sides.is_empty()).then(|| Statistics { n: sides.iter().map(|side| side.sample.n).sum(), s, pooled }))
}

/// TGL 0-1319, 9.3 and 9.4: ± t s/√n, absolute and relative to the mean.
fn confidence(percent: &Decimal, measurement: &Measurement, pool: &Pool) -> Fallible<Confidence> {
    let (settings, unit) = (&measurement.point.settings, &measurement.unit);
    let scatter = pool.required(measurement, "`confidence`")?;
    let t = student_t(percent, scatter.dof.as_ref())?;
    let size = Real::root(scatter.variance_of_mean()).scaled(&t.to_rational());
    let mean = measurement.scattering().first().map(|side| &side.sample.mean).filter(|_| settings.show_relative);
    Ok(Confidence {
        probability: percent.clone(),
        t,
        half_width: outcome::as_uncertainty(&size, unit, None, settings)
            .unwrap_or_else(|| Figure::typed(Decimal::new(0, 0), Some(unit))),
        relative: mean.filter(|mean| !mean.is_zero()).and_then(|mean| {
            outcome::as_uncertainty(&size.scaled(&(Rational::from(100) / mean)), &Unit::percent(), None, settings)
        }),
    })
}

/// A workbook calculates in binary, so `=100.0025-100` arrives as 0.00249999999999773.
fn beside_boundary(measurement: &Measurement, exact: &Exact, result: &Outcome) -> Option<Diagnostic> {
    if !matches!(measurement.point.at.place, Place::Cell { .. }) || measurement.is_approximate() {
        return None;
    }
    let place = result.value.decimal().place();
    let is_beside = |value: &Real, on_multiples: bool| {
        let near = Interval::at(place - NOISE_PLACES).round(value, Mode::HalfAway).decimal().to_rational();
        let halves = &near * Rational::from(2) / power_of_ten(place);
        let is_boundary = halves.is_int() && (&halves / Rational::from(2)).is_int() == on_multiples;
        is_boundary && value.compare(&near).is_ne()
    };
    let (value_is_directed, u_is_directed) = match &result.rounding {
        Rounding::Rule { rule, .. } => (false, rule.is_directed()),
        Rounding::Interval { mode, .. } => (mode.is_directed(), false),
    };
    let is_marked =
        measurement.sides.iter().flat_map(|side| side.readings.iter()).any(|reading| reading.quantity.mark.is_some());
    let value = !is_marked && is_beside(&Real::from(&exact.value), value_is_directed);
    (value || exact.uncertainty.as_ref().is_some_and(|u| is_beside(u, u_is_directed))).then(|| {
        Diagnostic::warning(format!("the {} lies just beside a rounding boundary", if value { "result" } else { "uncertainty" }))
            .hint("a formula in the workbook may have missed it by binary arithmetic; check the last digit, or give calcert the readings")
    })
}
