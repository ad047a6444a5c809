//! One point, from its measurement to what the certificate prints.

use indexmap::IndexMap;

use super::measurement::Measurement;
use super::outcome::{self, Exact};
use super::pooling::Pool;
use super::uncertainty::Uncertainty;
use super::{Steps, conformity, explain, figures, noise, scatter, unused};
use crate::certificate::Point;
use crate::diagnostic::{Diagnostic, Fallible};

pub fn evaluate(
    measurement: &Measurement,
    pool: &Pool,
    draft: bool,
    steps: Steps,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Point> {
    let at = &measurement.point.at;
    let mut own = Vec::new();
    let point = assemble(measurement, pool, draft, steps, &mut own).map_err(|error| error.at(at))?;
    warnings.extend(own.into_iter().map(|warning| warning.at(at)));
    Ok(point)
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
    warnings.extend(unused::warnings(measurement, &result, uncertainty.as_ref().is_some_and(|u| u.budget.is_some())));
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
    Ok(Point {
        label: point.label.clone(),
        extra: point.extra.clone(),
        figures: figures::of_point(measurement, &exact, &result),
        has_means: measurement.sides.iter().any(|side| side.sample.n > 1),
        readings: if settings.show_readings { figures::single_readings(measurement) } else { IndexMap::new() },
        weighted: point.weights.as_ref().map(|_| true),
        scale_constant: figures::scale_constant(measurement),
        model: figures::model(measurement),
        conditions: settings.conditions,
        statistics: if settings.show_statistics { scatter::statistics(measurement, pool)? } else { None },
        confidence: settings
            .confidence
            .as_ref()
            .map(|percent| scatter::confidence(percent, measurement, pool))
            .transpose()?,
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
