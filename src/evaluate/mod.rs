//! Statistics, budgets and conformity: a `Job` into a `Certificate`. No I/O.

mod adjustment;
mod assessment;
mod budget;
mod conformity;
mod correlation;
mod dates;
mod explain;
mod figures;
mod form;
mod limit;
mod measurement;
mod model;
mod noise;
mod outcome;
mod paired;
mod point;
mod pooling;
mod scatter;
mod second_order;
mod singles;
mod size;
mod statistics;
mod term;
mod tolerance;
mod type_b;
mod uncertainty;
mod unused;

use indexmap::IndexMap;

use crate::certificate::{Certificate, Series, Stage};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::job::{self, FORMAT, Job};
use measurement::Measurement;

/// Whether each point keeps the steps that `check --explain` shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Steps {
    #[default]
    Dropped,
    Kept,
}

/// Evaluates every point that can be. The certificate is whole only if no error was added to `problems`.
pub fn evaluate(job: &Job, steps: Steps, problems: &mut Diagnostics) -> Certificate {
    dates::check(&job.facts, problems);
    let mut series: Vec<Series> =
        job.series.iter().map(|series| evaluate_series(series, job.draft, steps, problems)).collect();
    adjustment::supersede(&mut series, job, problems);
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

fn evaluate_series(series: &job::Series, draft: bool, steps: Steps, problems: &mut Diagnostics) -> Series {
    let measurements: Vec<Measurement> =
        series.points.iter().filter_map(|point| problems.take(Measurement::of(point))).collect();
    let pool = pooling::Pool::of(&measurements);
    let mut warnings = Vec::new();
    let points: Vec<_> = measurements
        .iter()
        .filter_map(|measurement| problems.take(point::evaluate(measurement, &pool, draft, steps, &mut warnings)))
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
