//! One point, from its measurement to what the certificate prints.

use indexmap::IndexMap;

use super::formulas::Formulas;
use super::measurement::Measurement;
use super::outcome::{self, Exact};
use super::pooling::Pool;
use super::side::Side;
use super::size::Scale;
use super::uncertainty::Uncertainty;
use super::{Steps, agreement, bound, conformity, explain, figures, form, noise, scatter, unused};
use crate::certificate::Point;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::Scope;
use crate::job;
use crate::number::Relation;

pub fn evaluate(
    measurement: &Measurement,
    pool: &Pool,
    draft: bool,
    steps: Steps,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Point> {
    let at = &measurement.point.at;
    let mut own = Vec::new();
    let point = match measurement.bounded() {
        Some((side, bound)) => of_a_bound(measurement, (side, bound), steps, &mut own),
        None => assemble(measurement, pool, draft, steps, &mut own),
    };
    let point = point.map_err(|error| error.at(at))?;
    warnings.extend(own.into_iter().map(|warning| warning.at(at)));
    Ok(point)
}

/// What every point has, with or without a result.
fn described(point: &job::Point) -> Point {
    Point {
        label: point.label.clone(),
        extra: point.extra.clone(),
        accredited: point.settings.accredited,
        provider: point.settings.provider.clone(),
        plot: point.settings.plot,
        ..Point::default()
    }
}

/// A row of a plain table: at most a reference or a nominal value, besides its quantities.
pub fn plain(point: &job::Point, scope: &dyn Scope) -> Fallible<Point> {
    if point.readings.is_empty() {
        return Ok(described(point));
    }
    let (unit, formulas) = (form::unit(point).map_err(|error| error.at(&point.at))?, Formulas::new(scope));
    let scale = Scale::new(&unit, &point.settings, &formulas);
    let sides = point
        .readings()
        .map(|(key, readings)| Side::read(point, key, readings, scale))
        .collect::<Fallible<Vec<_>>>()?;
    Ok(Point {
        figures: figures::without_result(&sides, &unit, point.settings.rounding.value_mode()),
        has_means: sides.iter().any(|side| side.sample.n > 1),
        ..described(point)
    })
}

fn of_a_bound(
    measurement: &Measurement,
    (side, bound): (&Side, Relation),
    steps: Steps,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Point> {
    let (conformity, verdict) = bound::judge(measurement, side, bound, warnings)?.unzip();
    let mode = measurement.point.settings.rounding.value_mode();
    Ok(Point {
        figures: figures::without_result(&measurement.sides, &measurement.unit, mode),
        conformity,
        verdict: verdict.flatten(),
        verdict_by_limits: verdict.flatten(),
        steps: if steps == Steps::Kept { explain::inputs(measurement, &Pool::default()) } else { Vec::new() },
        ..described(measurement.point)
    })
}

fn has_own_definition(point: &job::Point) -> bool {
    point.readings().any(|(key, readings)| key.is_labs_own() && readings[0].given.formula().is_some())
}

fn assemble(
    measurement: &Measurement,
    pool: &Pool,
    draft: bool,
    steps: Steps,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Point> {
    let (point, unit) = (measurement.point, &measurement.unit);
    let settings = &point.settings;
    warnings.extend(measurement.model.iter().flat_map(|(_, model)| model.warnings.clone()));
    let uncertainty = Uncertainty::of(measurement, pool, warnings)?;
    let exact = Exact::of(measurement, uncertainty.as_ref())?;
    let (result, pair) = outcome::round(&exact, measurement, uncertainty.as_ref(), draft, warnings)?;
    let judgement = conformity::judge(measurement, uncertainty.as_ref(), (&exact, &result), draft, warnings)?;
    if matches!(unit.text(), "MV" | "MA") {
        warnings.push(
            Diagnostic::warning(format!("`{unit}` is read as mega, not milli")).hint("letter case matters in units"),
        );
    }
    let has_budget = uncertainty.as_ref().is_some_and(|u| u.budget.is_some());
    warnings.extend(unused::warnings(measurement, &result, has_budget));
    warnings.extend(agreement::warning(measurement));
    warnings.extend(noise::beside_boundary(measurement, &exact, &result));
    let steps = if steps == Steps::Kept {
        explain::steps(measurement, pool, uncertainty.as_ref(), &exact, &result, pair.as_ref(), judgement.as_ref())
    } else {
        Vec::new()
    };
    let budget = match &uncertainty {
        Some(Uncertainty { budget: Some(budget), kind, .. }) if settings.show_budget => {
            Some(budget.rounded(&unit.of_difference(), *kind))
        }
        _ => None,
    };
    let readings =
        if settings.show_readings { figures::single_readings(measurement, &exact, &result) } else { IndexMap::new() };
    let statistics = if settings.show_statistics { scatter::statistics(measurement, pool)? } else { None };
    let confidence = match &settings.confidence {
        Some(percent) => Some(scatter::confidence(percent, measurement, pool)?),
        None => None,
    };
    let verdict = judgement.as_ref().map(|judgement| judgement.verdict);
    Ok(Point {
        figures: figures::of_point(measurement, &exact, &result),
        has_means: measurement.sides.iter().any(|side| side.sample.n > 1),
        has_own_definition: has_own_definition(point),
        readings,
        weighted: point.weights.as_ref().map(|_| true),
        scale_constant: figures::scale_constant(measurement),
        model: figures::model(measurement),
        conditions: settings.conditions,
        statistics,
        confidence,
        result: Some(result),
        budget,
        verdict,
        verdict_by_limits: verdict,
        conformity: judgement.map(|judgement| judgement.conformity),
        steps,
        ..described(point)
    })
}
