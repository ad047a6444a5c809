//! One series: its points, and then all that is derived from them.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::derived::{self, Engine, Place};
use super::measurement::Measurement;
use super::pooling::Pool;
use super::{Steps, point};
use crate::certificate::{Classified, Point, Series};
use crate::diagnostic::{Diagnostic, Diagnostics};

pub fn evaluate(engine: &Engine, index: usize, steps: Steps, problems: &mut Diagnostics) -> Series {
    let place = engine.series(index);
    let given = place.series();
    let mut series = Series {
        id: given.id.clone(),
        title: given.title.clone(),
        stage: given.settings.stage,
        remarks: given.remarks.clone(),
        verdict: None,
        superseded: false,
        points: Vec::new(),
        quantities: given.quantities.keys().cloned().collect(),
        summary: IndexMap::new(),
        criteria: Vec::new(),
        classified: Classified::default(),
        fit: None,
        figures: given.figures.clone(),
        steps: Vec::new(),
    };
    let mut found = Diagnostics::default();
    derived::check_names(place, &mut found);
    if !found.has_errors() {
        derived::check_preconditions(place, &mut found);
    }
    if !found.has_errors() {
        series.points = points(place, engine.job.draft, steps, &mut found);
    }
    if !found.has_errors() {
        derived::add(place, &mut series, steps, &mut found);
    }
    problems.extend(once_each(found.into_vec()));
    let of_points = series.points.iter().map(|point| point.verdict);
    series.verdict = of_points.chain(series.criteria.iter().map(|criterion| criterion.verdict)).flatten().max();
    series
}

/// Those that can be evaluated.
fn points(series: Place, draft: bool, steps: Steps, problems: &mut Diagnostics) -> Vec<Point> {
    let places: Vec<Place> = series.points().collect();
    let given = || places.iter().zip(&series.series().points);
    if series.series().is_plain {
        return given().filter_map(|(place, given)| problems.take(place.located(point::plain(given, place)))).collect();
    }
    let (places, measurements): (Vec<&Place>, Vec<Measurement>) = given()
        .filter_map(|(place, given)| Some((place, problems.take(place.located(Measurement::of(given, place)))?)))
        .unzip();
    let (pool, mut warnings) = (Pool::of(&measurements), Vec::new());
    let evaluate = |(place, measurement): (&Place, &Measurement)| {
        problems.take(place.located(point::evaluate(measurement, &pool, draft, steps, &mut warnings)))
    };
    let points = places.into_iter().zip(&measurements).filter_map(evaluate).collect();
    problems.extend(warnings);
    points
}

/// What many points share is given once, at the first.
fn once_each(problems: Vec<Diagnostic>) -> impl Iterator<Item = Diagnostic> {
    let (mut errors, warnings): (Vec<_>, Vec<_>) = problems.into_iter().partition(Diagnostic::is_error);
    let mut seen = HashSet::new();
    errors.retain(|error| seen.insert((error.message.clone(), error.location.clone())));
    let mut groups: IndexMap<String, (Diagnostic, usize)> = IndexMap::new();
    for warning in warnings {
        groups.entry(warning.message.clone()).or_insert((warning, 0)).1 += 1;
    }
    let mut distinct = Diagnostics::default();
    distinct.extend(errors);
    distinct.once_each().into_iter().chain(groups.into_values().map(|(mut warning, count)| {
        if count > 1 {
            warning.message += &format!(" (at {count} points of the series)");
        }
        warning
    }))
}
