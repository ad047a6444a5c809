//! Statistics, budgets and conformity: a `Job` into a `Certificate`. No I/O.

mod budget;
mod conformity;
mod correlation;
mod dates;
mod differentiate;
mod explain;
mod measurement;
mod model;
mod outcome;
mod point;
mod size;
mod statistics;
mod uncertainty;

use indexmap::IndexMap;

use crate::certificate::{Certificate, Series, Stage};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::job::{self, FORMAT, Job};
use measurement::Measurement;

/// Evaluates every point that can be. The certificate is whole only if no error was added to `problems`.
pub fn evaluate(job: &Job, explain: bool, problems: &mut Diagnostics) -> Certificate {
    dates::check(&job.facts, problems);
    let mut series: Vec<Series> =
        job.series.iter().map(|series| evaluate_series(series, job.draft, explain, problems)).collect();
    for index in 0..series.len() {
        series[index].superseded = is_superseded(&series[index], &series);
    }
    let worst = |counts: fn(&Series) -> bool| {
        series.iter().filter(|series| counts(series)).filter_map(|series| series.verdict).max()
    };
    let adjusted = series.iter().any(|series| series.superseded);
    Certificate {
        format: FORMAT,
        draft: job.draft,
        lab: job.profile.lab.clone(),
        facts: job.facts.clone(),
        verdict: worst(|series| !series.superseded),
        verdict_as_found: worst(|series| series.stage == Some(Stage::AsFound)).filter(|_| adjusted),
        series,
    }
}

fn evaluate_series(series: &job::Series, draft: bool, explain: bool, problems: &mut Diagnostics) -> Series {
    let measurements: Vec<Measurement> =
        series.points.iter().filter_map(|point| problems.take(Measurement::of(point))).collect();
    let pool = statistics::Pool::of(&measurements);
    let mut warnings = Vec::new();
    let points: Vec<_> = measurements
        .iter()
        .filter_map(|measurement| problems.take(point::evaluate(measurement, &pool, draft, explain, &mut warnings)))
        .collect();
    problems.extend(once_each(warnings));
    Series {
        title: series.title.clone(),
        stage: series.points.first().and_then(|point| point.settings.stage),
        remarks: series.remarks.clone(),
        verdict: points.iter().filter_map(|point| point.verdict).max(),
        superseded: false,
        points,
    }
}

/// A warning that many points share is given once, at the first.
fn once_each(warnings: Vec<Diagnostic>) -> impl Iterator<Item = Diagnostic> {
    let mut groups: IndexMap<String, (Diagnostic, usize)> = IndexMap::new();
    for warning in warnings {
        groups.entry(warning.message.clone()).or_insert((warning, 0)).1 += 1;
    }
    groups.into_values().map(|(mut warning, count)| {
        if count > 1 {
            warning.message += &format!(" (at {count} points of the series)");
        }
        warning
    })
}

/// As-left results replace the as-found ones of the same title or, where titles do not pair up, of the same quantity.
/// A function that was never measured again keeps its as-found verdict.
fn is_superseded(found: &Series, all: &[Series]) -> bool {
    let at = |stage| all.iter().filter(move |series| series.stage == Some(stage));
    let quantity = |series: &Series| {
        let point = series.points.first()?;
        Some(point.base().and_then(|(_, base)| base.unit.as_ref()).unwrap_or(&point.result.unit).dimension())
    };
    let same_title = |a: &Series, b: &Series| a.title.is_some() && a.title == b.title;
    found.stage == Some(Stage::AsFound)
        && at(Stage::AsLeft).any(|left| {
            same_title(left, found)
                || (!at(Stage::AsFound).any(|other| same_title(left, other)) && quantity(left) == quantity(found))
        })
}
